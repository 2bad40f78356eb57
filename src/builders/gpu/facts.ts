/** What one GPU reports. Anything beyond the basics is asked for when it is first needed. */
import type { InstanceTable } from '../../vk/dispatch/table-types.js';
import * as vk from '../../vk/namespace.js';
import type { Struct } from '../../vk/schema.js';
import { withoutPatch } from '../../vk/version.js';
import { resolveOrigin, type Offer, type Resolution } from '../extensions.js';
import type { Instance } from '../instance/instance.js';

export type Members = Record<string, unknown>;

export class GpuFacts {
  readonly properties: vk.PhysicalDeviceProperties;
  readonly queueFamilies: vk.QueueFamilyProperties[];
  readonly memory: vk.PhysicalDeviceMemoryProperties;
  /** The revision of each extension. */
  readonly extensions = new Map<string, number>();
  readonly offer: Offer;
  readonly #table: InstanceTable;
  readonly #queried = new Map<Struct, Members>();
  readonly #resolved = new Map<Struct, Resolution>();

  constructor(
    readonly instance: Instance,
    readonly handle: vk.PhysicalDevice,
  ) {
    const table = instance.vk;
    this.#table = table;
    this.properties = table.getPhysicalDeviceProperties(handle);
    this.queueFamilies = table.getPhysicalDeviceQueueFamilyProperties(handle);
    this.memory = table.getPhysicalDeviceMemoryProperties(handle);
    // `null` stands for the driver itself.
    for (const layer of [...instance.enabledLayers, null]) {
      for (const { extensionName, specVersion } of table.enumerateDeviceExtensionProperties(handle, layer)) {
        this.extensions.set(extensionName, specVersion);
      }
    }
    this.offer = {
      level: 'device',
      apiVersion: withoutPatch(Math.min(this.properties.apiVersion, instance.apiVersion)),
      available: new Set(this.extensions.keys()),
      instance: {
        apiVersion: Math.min(instance.apiVersion, instance.instanceVersion),
        enabled: new Set(instance.enabledExtensions),
      },
    };
  }

  /** What it takes for this GPU to know a struct of features or properties. */
  reach(struct: Struct): Resolution {
    if (!this.#resolved.has(struct)) this.#resolved.set(struct, this.#resolve(struct));
    return this.#resolved.get(struct)!;
  }

  #resolve(struct: Struct): Resolution {
    // A struct of Vulkan 1.0 comes from no version or extension, and has a query of its own.
    if (!struct.from) return { enable: [] };
    if (!this.#table.has('getPhysicalDeviceFeatures2')) {
      return { lacks: 'Vulkan 1.1 or the instance extension VK_KHR_get_physical_device_properties2' };
    }
    return resolveOrigin(struct.from, this.offer);
  }

  #queryOnce(struct: Struct, query: () => Members): Members {
    if (!this.#queried.has(struct)) this.#queried.set(struct, query());
    return this.#queried.get(struct)!;
  }

  /** A struct of features that is within {@link reach}. */
  features(struct: Struct): Members {
    return this.#queryOnce(struct, () => {
      if (!struct.from) return this.#table.getPhysicalDeviceFeatures(this.handle);
      return linked(this.#table.getPhysicalDeviceFeatures2(this.handle, chainOf(struct)));
    });
  }

  /** A struct of properties that is within {@link reach}. */
  moreProperties(struct: Struct): Members {
    return this.#queryOnce(struct, () => {
      if (!struct.from) return { ...this.properties };
      return linked(this.#table.getPhysicalDeviceProperties2(this.handle, chainOf(struct)));
    });
  }

  /** FormatProperties, or a struct that extends it and is within {@link reach}. */
  formatProperties(format: vk.Format, struct: Struct): Members {
    if (!struct.from) return { ...this.#table.getPhysicalDeviceFormatProperties(this.handle, format) };
    return linked(this.#table.getPhysicalDeviceFormatProperties2(this.handle, format, chainOf(struct)));
  }

  /** For each family, QueueFamilyProperties or a struct that extends it and is within {@link reach}. */
  familyProperties(struct: Struct): Members[] {
    if (!struct.from) return this.queueFamilies.map((family) => ({ ...family }));
    return this.#table.getPhysicalDeviceQueueFamilyProperties2(this.handle, chainOf(struct)).map(linked);
  }

  presents(family: number, surface: vk.SurfaceKHR): boolean {
    return this.#table.getPhysicalDeviceSurfaceSupportKHR(this.handle, family, surface);
  }
}

/** The output chain that asks for one struct. Its name is known only at run time, so the types cannot check it. */
function chainOf(struct: Struct): never[] {
  return [struct.name as never];
}

/** The one struct in the chain of a result. */
function linked({ next }: { next: object }): Members {
  return Object.values(next)[0] as Members;
}
