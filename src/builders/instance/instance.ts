import type { DriverSource } from '../../stream/host/client/options.js';
import type { ChecksLayer } from '../../validation/checks/layer.js';
import type { DebugMessenger } from '../../validation/messenger.js';
import type { InstanceTable } from '../../vk/dispatch/table-types.js';
import type { Lifetime } from '../../vk/lifetime.js';
import type * as vk from '../../vk/namespace.js';
import { asSurface, type InstanceLike, type SurfaceLike } from '../../vk/roles.js';

type Parts = Omit<
  Instance,
  'destroyed' | 'destroy' | 'accept' | 'isExtensionEnabled' | 'isLayerEnabled' | typeof Symbol.dispose
>;

/**
 * A Vulkan instance, from {@link InstanceBuilder}.
 * @example
 * ```ts
 * for (const handle of instance.vk.enumeratePhysicalDevices()) {
 *   console.log(instance.vk.getPhysicalDeviceProperties(handle).deviceName);
 * }
 * ```
 */
export class Instance implements InstanceLike {
  /** The raw handle. */
  declare readonly handle: vk.Instance;
  /** The commands of the instance and of its physical devices. */
  declare readonly vk: InstanceTable;
  /** The version that it asked for, packed. No GPU counts as later than this. */
  declare readonly apiVersion: number;
  /** The loader's version, packed. */
  declare readonly instanceVersion: number;
  /** The native layers that are enabled. */
  declare readonly enabledLayers: readonly string[];
  /** The extensions that are enabled, dependencies included. */
  declare readonly enabledExtensions: readonly string[];
  /** Whether it was built for no window. */
  declare readonly headless: boolean;
  /** Its messenger, if one was asked for. */
  declare readonly messenger: DebugMessenger | undefined;
  /** Its `checks` layer, if that is on: for adopting handles and counting objects. */
  declare readonly checks: ChecksLayer | undefined;
  /** @internal The version that a GPU must have unless the selector says otherwise. */
  declare readonly requiredVersion: number;
  /** @internal The loader and the host that were asked for. */
  declare readonly source: DriverSource;
  /** @internal Whether it listed a GPU when it was made. */
  declare readonly listsGpus: boolean;
  /** @internal */
  declare readonly lifetime: Lifetime;

  /** @internal */
  constructor(parts: Parts) {
    Object.assign(this, parts);
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /** Whether an extension is enabled. */
  isExtensionEnabled(name: string): boolean {
    return this.enabledExtensions.includes(name);
  }

  /** Whether a native layer is enabled. */
  isLayerEnabled(name: string): boolean {
    return this.enabledLayers.includes(name);
  }

  /** @internal A surface that was given to a builder, perhaps raw. */
  accept(given: SurfaceLike | vk.SurfaceKHR): SurfaceLike {
    const surface = asSurface(given);
    if (!surface.lifetime) this.checks?.adoptSurface(surface.handle, this.handle);
    return surface;
  }

  /** Destroys its devices and surfaces, then itself. A second call does nothing. */
  destroy(): void {
    this.lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
