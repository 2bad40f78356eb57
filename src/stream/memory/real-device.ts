import type { Callable } from '../../vk/dispatch/compile.js';
import type { Dispatch } from '../../vk/dispatch/dispatch.js';
import type { DeviceLayerContext } from '../../vk/dispatch/layer.js';
import { MemoryPropertyFlags } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';
import { LARGEST_ATOM } from '../../vk/memory-types.js';
import type { Range } from './pages.js';

/** Real memory that is mapped. `address` is that of the range's start. */
export interface RealMapping extends Range {
  readonly address: bigint;
}

/** What the driver's half needs of a device. */
export interface RealDevice {
  readonly atomSize: number;
  /** The property flags of a memory type. */
  flagsOf(typeIndex: number): number;
  mappingOf(memory: bigint): RealMapping | undefined;
  /** Maps memory that is not mapped, and gives the address. */
  map(memory: bigint, size: number): bigint;
  unmap(memory: bigint): void;
  flush(ranges: vk.MappedMemoryRange[]): void;
  invalidate(ranges: vk.MappedMemoryRange[]): void;
  sizeOfImage(image: bigint): number;
}

/** A command of a layer's table, or without one, the driver's own. */
function commandOf(name: string, dispatch: Dispatch, table: object | undefined): Callable {
  return table ? (table as Record<string, Callable>)[name]! : dispatch.driver(name);
}

/**
 * A layer's handles and memory types may be the inventions of a layer beneath it, so its calls go through those.
 * Without a layer they go to the driver.
 */
export function realDeviceOf(dispatch: Dispatch, layer?: DeviceLayerContext): RealDevice {
  const { mappings } = dispatch;
  const { parent, physicalDevice } = dispatch.options;
  const beneath = (name: string): Callable => commandOf(name, dispatch, layer?.vk);
  const ask = (name: string): unknown => physicalDevice && commandOf(name, parent!, layer?.instance.vk)(physicalDevice);
  const properties = ask('getPhysicalDeviceProperties') as vk.PhysicalDeviceProperties | undefined;
  const memoryProperties = ask('getPhysicalDeviceMemoryProperties') as vk.PhysicalDeviceMemoryProperties | undefined;

  return {
    atomSize: Number(properties?.limits.nonCoherentAtomSize || LARGEST_ATOM),
    flagsOf(typeIndex) {
      // To flush memory that needs none does no harm.
      if (!memoryProperties) return MemoryPropertyFlags.HOST_VISIBLE;
      return memoryProperties.memoryTypes[typeIndex]?.propertyFlags ?? 0;
    },
    mappingOf(memory) {
      const mapping = mappings.mapped.get(memory);
      if (!mapping) return undefined;
      const start = Number(mapping.offset);
      return { address: mapping.address, start, end: start + mapping.size };
    },
    map(memory, size) {
      mappings.forCopying(size, () => beneath('mapMemory')(memory, 0, size, 0));
      return mappings.mapped.get(memory)!.address;
    },
    unmap: (memory) => beneath('unmapMemory')(memory),
    flush: (ranges) => beneath('flushMappedMemoryRanges')(ranges),
    invalidate: (ranges) => beneath('invalidateMappedMemoryRanges')(ranges),
    sizeOfImage(image) {
      const { size } = beneath('getImageMemoryRequirements')(image) as vk.MemoryRequirements;
      return Number(size);
    },
  };
}
