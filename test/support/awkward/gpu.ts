/** What the awkward GPU says about itself. */
import { vk } from 'vkstrap';

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT, HOST_CACHED, LAZILY_ALLOCATED, PROTECTED } = vk.MemoryPropertyFlags;
const AMD_COHERENT = vk.MemoryPropertyFlags.DEVICE_COHERENT_AMD | vk.MemoryPropertyFlags.DEVICE_UNCACHED_AMD;

/** The index of each memory type. */
export const TYPE = { device: 0, stale: 1, host: 2, cached: 3, bar: 4, lazy: 5, protected: 6, amd: 7 };

/** The first host-visible type is the one that is not coherent. */
export const memoryTypes = [
  { heapIndex: 0, propertyFlags: DEVICE_LOCAL },
  { heapIndex: 1, propertyFlags: HOST_VISIBLE | HOST_CACHED },
  { heapIndex: 1, propertyFlags: HOST_VISIBLE | HOST_COHERENT },
  { heapIndex: 1, propertyFlags: HOST_VISIBLE | HOST_COHERENT | HOST_CACHED },
  { heapIndex: 2, propertyFlags: DEVICE_LOCAL | HOST_VISIBLE | HOST_COHERENT },
  { heapIndex: 0, propertyFlags: DEVICE_LOCAL | LAZILY_ALLOCATED },
  { heapIndex: 0, propertyFlags: DEVICE_LOCAL | PROTECTED },
  { heapIndex: 0, propertyFlags: DEVICE_LOCAL | AMD_COHERENT },
];

export const ATOM = 256;
export const GRANULARITY = 128 * 1024;
export const OFFSET_ALIGNMENT = 256;

/** `usage` has the bytes that are allocated from each heap. */
export function gpuHooks({ heapSizes, maxAllocations }, usage) {
  const memoryHeaps = heapSizes.map((size, index) => ({
    size: BigInt(size),
    flags: index === 1 ? 0 : vk.MemoryHeapFlags.DEVICE_LOCAL,
  }));
  const limits = {
    maxMemoryAllocationCount: maxAllocations,
    bufferImageGranularity: BigInt(GRANULARITY),
    nonCoherentAtomSize: BigInt(ATOM),
    minUniformBufferOffsetAlignment: BigInt(OFFSET_ALIGNMENT),
    minStorageBufferOffsetAlignment: BigInt(OFFSET_ALIGNMENT),
  };

  function discrete(real) {
    return { ...real, deviceType: vk.PhysicalDeviceType.DISCRETE_GPU, limits: { ...real.limits, ...limits } };
  }

  return {
    getPhysicalDeviceProperties: (next, gpu) => discrete(next(gpu)),
    getPhysicalDeviceProperties2(next, ...args) {
      const real = next(...args);
      return { ...real, properties: discrete(real.properties) };
    },
    getPhysicalDeviceMemoryProperties: () => structuredClone({ memoryTypes, memoryHeaps }),
    getPhysicalDeviceMemoryProperties2(next, ...args) {
      const real = next(...args);
      const budget = real.next?.PhysicalDeviceMemoryBudgetPropertiesEXT;
      if (budget) Object.assign(budget, { heapBudget: heapSizes.map(BigInt), heapUsage: usage.map(BigInt) });
      return { ...real, memoryProperties: structuredClone({ memoryTypes, memoryHeaps }) };
    },
  };
}
