/** The small interfaces through which windows and builders meet. */
import { expectInteger } from '../errors/arguments.js';
import { describeValue, invalidArgument, VulkanError } from '../errors/index.js';
import type { Layer } from './dispatch/layer.js';
import type { InstanceTable } from './dispatch/table-types.js';
import { Result } from './generated/enums.js';
import type * as vk from './generated/types.js';
import type { Lifetime } from './lifetime.js';

/** A window, as far as `InstanceBuilder.forWindow` is concerned. */
export interface WindowLike {
  /** The instance extensions that a surface for it needs. Where there is a choice, it is made from `available`. */
  getRequiredExtensions(available?: readonly string[]): string[];
  /** @internal Makes a layer that stands in for what the driver lacks. */
  makeLayer?(): Layer | undefined;
}

/** An instance and its table, whoever made them. */
export interface InstanceLike {
  /** The raw handle. */
  readonly handle: vk.Instance;
  /** Its commands. */
  readonly vk: InstanceTable;
  /** @internal */
  readonly lifetime?: Lifetime;
}

/** @internal Tells when a present in a FIFO mode would not block. */
export interface FramePacer {
  /** Just before a present. */
  arm(): void;
  /** When that present did not reach the window system. */
  disarm(): void;
  isReady(waitMs: number): boolean;
  destroy(): void;
}

/** A surface, whoever made it. */
export interface SurfaceLike {
  /** The raw handle. */
  readonly handle: vk.SurfaceKHR;
  /** The size of its window, which decides the extent where the surface leaves that open. */
  getPixelSize?(): { width: number; height: number } | undefined;
  /** @internal */
  makePacer?(): FramePacer | undefined;
  /** @internal */
  readonly lifetime?: Lifetime;
}

/** A GPU and the instance that it belongs to. */
export interface PhysicalDeviceLike {
  /** The raw handle. */
  readonly handle: vk.PhysicalDevice;
  /** Its instance. */
  readonly instance: InstanceLike;
}

export function asSurface(surface: SurfaceLike | vk.SurfaceKHR): SurfaceLike {
  const wrapped = typeof surface === 'bigint' ? { handle: surface } : surface;
  if (typeof wrapped?.handle !== 'bigint' || wrapped.handle === 0n) {
    throw invalidArgument(`expected a Surface or a VkSurfaceKHR, got ${describeValue(surface)}`);
  }
  return wrapped;
}

/** The handle of a surface that has not been destroyed. */
export function liveHandle(surface: SurfaceLike): vk.SurfaceKHR {
  surface.lifetime?.assertAlive();
  return surface.handle;
}

/** Drivers read past their arrays for a family that does not exist. */
export function expectFamily(gpu: PhysicalDeviceLike, familyIndex: number): number {
  if (!gpu?.instance) {
    throw invalidArgument(`expected a PhysicalDevice or { handle, instance }, got ${describeValue(gpu)}`);
  }
  const count = gpu.instance.vk.getPhysicalDeviceQueueFamilyProperties(gpu.handle).length;
  return expectInteger(familyIndex, 'the queue family', 0, count - 1);
}

/** Nothing can present to a lost surface. */
export function canPresent(gpu: PhysicalDeviceLike, familyIndex: number, surface: vk.SurfaceKHR): boolean {
  const family = expectFamily(gpu, familyIndex);
  try {
    return gpu.instance.vk.getPhysicalDeviceSurfaceSupportKHR(gpu.handle, family, surface);
  } catch (error) {
    if (error instanceof VulkanError && error.vkResult === Result.ERROR_SURFACE_LOST_KHR) return false;
    throw error;
  }
}
