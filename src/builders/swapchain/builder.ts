import { expectFlags, expectInteger, expectObject } from '../../errors/arguments.js';
import { attempt, describeValue, invalidArgument, VulkanError, type Result } from '../../errors/index.js';
import { log } from '../../validation/log.js';
import type { DeviceTable, InstanceTable } from '../../vk/dispatch/table-types.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import { asSurface, liveHandle, type SurfaceLike } from '../../vk/roles.js';
import { checkChain, mergeChains } from '../chains.js';
import { Device } from '../device/device.js';
import { passedOver } from './passed-over.js';
import { chooseFormat, planSwapchain, type SwapchainOptions } from './plan.js';
import { likelyFamilies, querySupport, type Target } from './support.js';
import { Swapchain } from './swapchain.js';

/** A device that was made elsewhere, for {@link SwapchainBuilder}. */
export interface RawDevice {
  /** The table of its instance, from `createInstanceTable`. */
  instance: InstanceTable;
  /** Its GPU. */
  physicalDevice: vk.PhysicalDevice;
  /** Its table, from `createDeviceTable`. */
  device: DeviceTable;
  /** Whether it has the swapchainMaintenance1 feature on. */
  swapchainMaintenance?: boolean;
}

/** @internal What a FrameLoop decides for the swapchains that it builds. */
export interface Overrides {
  surface: SurfaceLike;
  families: number[];
  usage: number;
  optionalUsage: number;
  old: Swapchain | undefined;
  owner: Lifetime;
}

/**
 * Gathers what a swapchain should be like. Setters return the builder, and `build` may be called again.
 * @example
 * ```ts
 * using swapchain = new SwapchainBuilder(device).setDesiredPresentMode(vk.PresentModeKHR.MAILBOX).build().unwrap();
 * ```
 */
export class SwapchainBuilder {
  /** @internal */
  readonly device: Device | undefined;
  readonly #surface: SurfaceLike | undefined;
  readonly #target: Target;
  #old: Swapchain | vk.SwapchainKHR | null = null;
  #viewNext: vk.ImageViewCreateInfoNext = {};
  /** The warnings that it has given, which a resize must not repeat. */
  readonly #warned = new Set<string>();
  readonly #options: SwapchainOptions = {
    formats: [],
    presentModes: [],
    switchableModes: [],
    usage: vk.ImageUsageFlags.COLOR_ATTACHMENT,
    optionalUsage: 0,
    layers: 1,
    clipped: true,
    flags: 0,
    viewFormats: [],
    families: [],
    next: [],
  };

  /** The default surface is the one that the device's GPU was selected for. */
  constructor(device: Device | RawDevice, surface?: SurfaceLike | vk.SurfaceKHR) {
    if (device instanceof Device) {
      const { instance, physicalDevice } = device;
      this.device = device;
      this.#target = {
        instance: instance.vk,
        physicalDevice: physicalDevice.handle,
        device: device.vk,
        maintenance: device.isFeatureEnabled('swapchainMaintenance1'),
        hasFeature: (name) => device.isFeatureEnabled(name),
      };
    } else {
      if (typeof device?.physicalDevice !== 'bigint') {
        throw invalidArgument(
          `SwapchainBuilder: expected a Device or { instance, physicalDevice, device }, got ${describeValue(device)}`,
        );
      }
      // Each throws unless it is given a table of that kind.
      dispatchOf(device.instance, 'instance');
      dispatchOf(device.device, 'device');
      // Its features cannot be known, so an extension that is on is trusted to have them.
      this.#target = { ...device, maintenance: device.swapchainMaintenance === true, hasFeature: () => true };
    }
    if (surface === undefined) {
      this.#surface = this.device?.physicalDevice.surface;
    } else if (this.device) {
      this.#surface = this.device.instance.accept(surface);
    } else {
      this.#surface = asSurface(surface);
    }
  }

  #set(options: Partial<SwapchainOptions>): this {
    Object.assign(this.#options, options);
    return this;
  }

  /** The swapchain that the next one replaces. It is retired by `build`, and stays yours to destroy. */
  setOldSwapchain(old: Swapchain | vk.SwapchainKHR | null): this {
    if (old !== null && typeof old !== 'bigint' && !(old instanceof Swapchain)) {
      throw invalidArgument(`setOldSwapchain: expected a Swapchain, a handle or null, got ${describeValue(old)}`);
    }
    this.#old = old;
    return this;
  }

  /** The size to use where the surface leaves it open, as on Wayland. The default is the window's size in pixels. */
  setDesiredExtent(width: number, height: number): this {
    return this.#set({
      extent: {
        width: expectInteger(width, 'setDesiredExtent: width'),
        height: expectInteger(height, 'setDesiredExtent: height'),
      },
    });
  }

  /** The format to try first. An omitted colour space is SRGB_NONLINEAR. */
  setDesiredFormat(format: { format: vk.Format; colorSpace?: vk.ColorSpaceKHR }): this {
    return this.#set({ formats: [surfaceFormat(format, 'setDesiredFormat'), ...this.#options.formats] });
  }

  /** A format to try after those already given, and before the defaults. */
  addFallbackFormat(format: { format: vk.Format; colorSpace?: vk.ColorSpaceKHR }): this {
    return this.#set({ formats: [...this.#options.formats, surfaceFormat(format, 'addFallbackFormat')] });
  }

  /** Goes back to the default: an 8-bit sRGB format, or else the first that allows the usage. */
  useDefaultFormatSelection(): this {
    return this.#set({ formats: [] });
  }

  /** The present mode to try first. */
  setDesiredPresentMode(mode: vk.PresentModeKHR): this {
    return this.#set({ presentModes: [expectInteger(mode, 'setDesiredPresentMode'), ...this.#options.presentModes] });
  }

  /** A present mode to try after those already given, and before FIFO. */
  addFallbackPresentMode(mode: vk.PresentModeKHR): this {
    return this.#set({ presentModes: [...this.#options.presentModes, expectInteger(mode, 'addFallbackPresentMode')] });
  }

  /** Goes back to FIFO. */
  useDefaultPresentModeSelection(): this {
    return this.#set({ presentModes: [] });
  }

  /** A mode to be able to switch to without recreation, where swapchain maintenance allows. See `Swapchain.presentModes`. */
  addSwitchablePresentMode(mode: vk.PresentModeKHR): this {
    return this.#set({
      switchableModes: [...this.#options.switchableModes, expectInteger(mode, 'addSwitchablePresentMode')],
    });
  }

  /** The usage of the images, which the surface and the format must allow. */
  setImageUsageFlags(usage: vk.ImageUsageFlags): this {
    if (expectFlags(usage, 'setImageUsageFlags') === 0) {
      throw invalidArgument('setImageUsageFlags: an image needs some usage');
    }
    return this.#set({ usage: usage >>> 0 });
  }

  /** More usage. */
  addImageUsageFlags(usage: vk.ImageUsageFlags): this {
    return this.setImageUsageFlags(this.#options.usage | expectFlags(usage, 'addImageUsageFlags'));
  }

  /** Goes back to COLOR_ATTACHMENT. */
  useDefaultImageUsageFlags(): this {
    return this.setImageUsageFlags(vk.ImageUsageFlags.COLOR_ATTACHMENT);
  }

  /** The layers of each image: two for stereo. */
  setImageArrayLayerCount(layers: number): this {
    return this.#set({ layers: expectInteger(layers, 'setImageArrayLayerCount', 1) });
  }

  /** The least number of images, moved into what the surface allows. The default, and 0, is its minimum plus one. */
  setDesiredMinImageCount(count: number): this {
    return this.#set({ desiredImageCount: countOrNone(count, 'setDesiredMinImageCount') });
  }

  /** The least number of images, which the surface must allow. 0 requires nothing. */
  setRequiredMinImageCount(count: number): this {
    return this.#set({ requiredImageCount: countOrNone(count, 'setRequiredMinImageCount') });
  }

  /** Whether hidden parts of the window may be left undrawn. The default is that they may. */
  setClipped(clipped = true): this {
    return this.#set({ clipped: Boolean(clipped) });
  }

  /** The flags of the create-info. */
  setCreateFlags(flags: vk.SwapchainCreateFlagsKHR): this {
    return this.#set({ flags: expectFlags(flags, 'setCreateFlags') });
  }

  /** The transform that the app applies itself. The default is IDENTITY where the surface has it. */
  setPreTransformFlags(transform: vk.SurfaceTransformFlagsKHR): this {
    return this.#set({ transform: expectFlags(transform, 'setPreTransformFlags') });
  }

  /** Takes the display's current transform, which spares the compositor a pass. The app must apply {@link preRotation}. */
  usePreRotation(): this {
    return this.#set({ transform: 'current' });
  }

  /** How alpha is composited. The default is OPAQUE where the surface has it. */
  setCompositeAlphaFlags(alpha: vk.CompositeAlphaFlagsKHR): this {
    return this.#set({ alpha: expectFlags(alpha, 'setCompositeAlphaFlags') });
  }

  /** Makes the format mutable, for views in these formats. It needs VK_KHR_swapchain_mutable_format. */
  setViewFormats(formats: readonly vk.Format[]): this {
    return this.#set({ viewFormats: integers(formats, 'setViewFormats') });
  }

  /** The families that use the images. The default is those of the graphics and the present queue. */
  setQueueFamilies(familyIndices: readonly number[]): this {
    const count = this.#target.instance.getPhysicalDeviceQueueFamilyProperties(this.#target.physicalDevice).length;
    return this.#set({ families: integers(familyIndices, 'setQueueFamilies', count - 1) });
  }

  /** Adds structs to the chain of the create-info. */
  addNext(next: vk.SwapchainCreateInfoKHRNext): this {
    return this.#set({ next: [...this.#options.next, checkChain('addNext', 'SwapchainCreateInfoKHR', next)] });
  }

  /** Adds structs to the chain of each image view, such as an `ImageViewUsageCreateInfo`. */
  addImageViewNext(next: vk.ImageViewCreateInfoNext): this {
    this.#viewNext = mergeChains(this.#viewNext, checkChain('addImageViewNext', 'ImageViewCreateInfo', next));
    return this;
  }

  /**
   * Creates the swapchain and a view of each image.
   * @returns The swapchain, or one of these errors:
   * - `surface_handle_not_provided`: there is no surface.
   * - `surface_zero_extent`: the window has no area, as when it is minimised.
   * - `queue_unavailable`: no queue of the device can present to the surface.
   * - `required_min_image_count_too_low`, `required_min_image_count_too_high`, `required_usage_not_supported`,
   *   `swapchain_option_not_supported`: the surface or the device does not allow what you asked for.
   * - `failed_query_surface_support_details`, `failed_create_swapchain`, `failed_get_swapchain_images`,
   *   `failed_create_swapchain_image_views`: a Vulkan call failed.
   * @throws `object_destroyed` if the device or the surface has been destroyed.
   */
  build(): Result<Swapchain> {
    return attempt('failed_query_surface_support_details', () => {
      const surface = this.requireSurface();
      const options = { ...this.#options, families: this.#chooseFamilies(surface) };
      const lifetime = new Lifetime('Swapchain').within(this.device?.lifetime).within(surface.lifetime);
      return lifetime.build(() => this.#create(options, surface, this.#old, lifetime));
    });
  }

  #chooseFamilies(surface: SurfaceLike): number[] {
    const given = this.#options.families;
    if (!this.device) return given.length > 0 ? given : likelyFamilies(this.#target, surface);
    // This comes first, so that a device that cannot present is refused even where the families were given.
    const presenting = this.device.getPresentQueue(surface).unwrap();
    if (given.length > 0) return given;
    if (presenting.flags & vk.QueueFlags.GRAPHICS) return [presenting.familyIndex];
    const drawing = this.device.getFirstQueue(vk.QueueFlags.GRAPHICS).unwrapOr(presenting);
    return [drawing.familyIndex, presenting.familyIndex];
  }

  /** @internal */
  requireSurface(): SurfaceLike {
    if (this.#surface) return this.#surface;
    const hint = 'Pass it to the SwapchainBuilder, or to PhysicalDeviceSelector.setSurface.';
    throw new VulkanError('surface_handle_not_provided', 'a swapchain needs a surface', { hint });
  }

  #forLoop({ surface, families, usage, optionalUsage }: Overrides): SwapchainOptions {
    const own = this.#options;
    // The loop follows its window, so an extent that was fixed once would be wrong after the first resize.
    return {
      ...own,
      extent: surface.getPixelSize?.() ?? own.extent,
      families: [...own.families, ...families],
      usage: own.usage | usage,
      optionalUsage,
    };
  }

  /** @internal */
  buildFor(overrides: Overrides): Result<Swapchain> {
    const lifetime = new Lifetime('Swapchain').within(overrides.owner);
    const create = (): Swapchain =>
      this.#create(this.#forLoop(overrides), overrides.surface, overrides.old ?? null, lifetime);
    return attempt('failed_query_surface_support_details', () => lifetime.build(create));
  }

  /** @internal The format that {@link buildFor} will choose, which is known even while the window is minimised. */
  formatFor(overrides: Overrides): vk.Format {
    return chooseFormat(this.#forLoop(overrides), querySupport(this.#target, overrides.surface)).format;
  }

  #warnOnce(warnings: string[]): void {
    for (const warning of warnings) {
      if (!this.#warned.has(warning)) log.warn(warning);
      this.#warned.add(warning);
    }
  }

  #create(
    options: SwapchainOptions,
    surface: SurfaceLike,
    old: Swapchain | vk.SwapchainKHR | null,
    lifetime: Lifetime,
  ): Swapchain {
    const { device } = this.#target;
    const support = querySupport(this.#target, surface);
    const plan = planSwapchain(options, support);
    this.#warnOnce(passedOver(options, support, plan));
    const oldSwapchain = replaceableHandle(old);
    // The old one is retired even if this fails, and a retired one must not be passed again.
    if (old instanceof Swapchain) old.retired = true;
    else this.#old = null;
    const create = (): vk.SwapchainKHR =>
      device.createSwapchainKHR({ ...plan, surface: liveHandle(surface), oldSwapchain });
    const handle = attempt('failed_create_swapchain', create).unwrap();
    lifetime.defer(() => device.destroySwapchainKHR(handle));
    return new Swapchain(this.#target, handle, plan, this.#viewNext, lifetime);
  }
}

/** Vulkan takes as the old swapchain only one that is alive and not yet retired. */
function replaceableHandle(old: Swapchain | vk.SwapchainKHR | null): vk.SwapchainKHR | null {
  if (!(old instanceof Swapchain)) return old;
  return old.retired || old.destroyed ? null : old.handle;
}

function countOrNone(count: number, what: string): number | undefined {
  return expectInteger(count, what) === 0 ? undefined : count;
}

function surfaceFormat(given: Partial<vk.SurfaceFormatKHR>, what: string): vk.SurfaceFormatKHR {
  expectObject(given, `${what} takes { format, colorSpace }`, ['format', 'colorSpace']);
  const { format, colorSpace = vk.ColorSpaceKHR.SRGB_NONLINEAR } = given;
  return {
    format: expectInteger(format!, `${what}: format`, 1),
    colorSpace: expectInteger(colorSpace, `${what}: colorSpace`),
  };
}

function integers(list: readonly number[], what: string, most?: number): number[] {
  if (!Array.isArray(list)) throw invalidArgument(`${what}: expected an array, got ${describeValue(list)}`);
  return list.map((each: number) => expectInteger(each, what, 0, most));
}
