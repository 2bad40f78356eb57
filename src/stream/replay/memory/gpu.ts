/** What matters about a GPU's memory, and which of its types stand in for one of another GPU. */
import * as vk from '../../../vk/namespace.js';

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT, HOST_CACHED } = vk.MemoryPropertyFlags;
const { LAZILY_ALLOCATED, PROTECTED, DEVICE_COHERENT_AMD } = vk.MemoryPropertyFlags;

export interface Gpu {
  properties: vk.Out<vk.PhysicalDeviceProperties>;
  memory: vk.Out<vk.PhysicalDeviceMemoryProperties>;
}

/** The sizes of heaps are left out, as they follow the machine's memory. */
function fingerprint({ properties, memory }: Gpu): string {
  const { vendorID, deviceID, driverVersion, pipelineCacheUUID, limits } = properties;
  const types = memory.memoryTypes.map(({ propertyFlags }) => propertyFlags);
  return [vendorID, deviceID, driverVersion, ...pipelineCacheUUID, limits.bufferImageGranularity, ...types].join();
}

/** Whether resources need the same of their memory on both. */
export function isSameGpu(a: Gpu, b: Gpu): boolean {
  return fingerprint(a) === fingerprint(b);
}

/** The types in `typeBits` that can do the work of one with the flags `traced`, the best first. */
export function standIns({ memory }: Gpu, typeBits: number, traced: number): number[] {
  const required = traced & (HOST_VISIBLE | PROTECTED);
  const unwanted = DEVICE_COHERENT_AMD | ((LAZILY_ALLOCATED | PROTECTED) & ~traced);
  // A replay reads what it has written, so cached memory serves it best. The weightiest wish comes first.
  const wishes = traced & HOST_VISIBLE ? [HOST_COHERENT, HOST_CACHED] : [DEVICE_LOCAL];

  function merit(flags: number): number {
    return wishes.reduce((sum, wish) => sum * 2 + (flags & wish ? 1 : 0), 0);
  }

  return memory.memoryTypes
    .map(({ propertyFlags: flags }, index) => ({ flags, index }))
    .filter(({ flags, index }) => typeBits & (1 << index) && (flags & required) === required && !(flags & unwanted))
    .sort((a, b) => merit(b.flags) - merit(a.flags))
    .map(({ index }) => index);
}
