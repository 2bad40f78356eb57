import type { Dispatch } from '../../vk/dispatch/dispatch.js';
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

/** A device beneath all layers, which therefore see none of these calls. */
export function realDeviceOf(dispatch: Dispatch): RealDevice {
  const { mappings } = dispatch;
  const { parent, physicalDevice } = dispatch.options;
  const ask = (command: string): unknown => physicalDevice && parent!.driver(command)(physicalDevice);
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
      mappings.forCopying(size, () => dispatch.driver('mapMemory')(memory, 0, size, 0));
      return mappings.mapped.get(memory)!.address;
    },
    unmap: (memory) => dispatch.driver('unmapMemory')(memory),
    flush: (ranges) => dispatch.driver('flushMappedMemoryRanges')(ranges),
    invalidate: (ranges) => dispatch.driver('invalidateMappedMemoryRanges')(ranges),
    sizeOfImage(image) {
      const { size } = dispatch.driver('getImageMemoryRequirements')(image) as vk.MemoryRequirements;
      return Number(size);
    },
  };
}
