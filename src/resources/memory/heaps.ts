/** What an allocator holds of each heap, and how much more it may take. */
import type { PhysicalDevice } from '../../builders/gpu/physical-device.js';

/** What an allocator holds. */
export interface MemoryStatistics {
  /** The bytes of the live allocations. The allocator's own staging memory is reserved, but does not count as used. */
  usedBytes: number;
  /** The bytes that were allocated from Vulkan. */
  reservedBytes: number;
  /** The number of `VkDeviceMemory` objects, dedicated ones included. */
  blocks: number;
  /** The number of live allocations. */
  allocations: number;
}

/** What an allocator holds of one heap. */
export interface HeapStatistics extends MemoryStatistics {
  /** What it can reserve in all: the least of the heap's size, your limit, and what VK_EXT_memory_budget leaves for it. */
  budget: number;
}

/** From {@link Allocator.statistics}. */
export interface AllocatorStatistics extends MemoryStatistics {
  /** By heap index. */
  heaps: HeapStatistics[];
}

export class Heap implements MemoryStatistics {
  usedBytes = 0;
  reservedBytes = 0;
  blocks = 0;
  allocations = 0;

  /** `limit` is never passed. A budget is, when nothing else is left. */
  constructor(
    readonly index: number,
    readonly limit: number,
  ) {}
}

const BUDGET = 'PhysicalDeviceMemoryBudgetPropertiesEXT';

function reportsBudgets(gpu: PhysicalDevice): boolean {
  // The query needs the extension to be there, not to be enabled.
  return gpu.isExtensionPresent('VK_EXT_memory_budget') && gpu.instance.vk.has('getPhysicalDeviceMemoryProperties2');
}

/** Budgets change as other programs run, so they are asked for anew. */
export function budgetsOf(gpu: PhysicalDevice, heaps: readonly Heap[]): number[] {
  if (!reportsBudgets(gpu)) return heaps.map(({ limit }) => limit);
  const { next } = gpu.instance.vk.getPhysicalDeviceMemoryProperties2(gpu.handle, [BUDGET]);
  const { heapBudget, heapUsage } = next[BUDGET];
  return heaps.map(({ index, limit, reservedBytes }) => {
    // Some drivers leave the budget at 0.
    const budget = Number(heapBudget[index]) || limit;
    const usedByOthers = Math.max(0, Number(heapUsage[index]) - reservedBytes);
    return Math.min(limit, Math.max(0, budget - usedByOthers));
  });
}

export function statisticsOf(gpu: PhysicalDevice, heaps: readonly Heap[]): AllocatorStatistics {
  const budgets = budgetsOf(gpu, heaps);
  const all: AllocatorStatistics = { usedBytes: 0, reservedBytes: 0, blocks: 0, allocations: 0, heaps: [] };
  for (const { index, usedBytes, reservedBytes, blocks, allocations } of heaps) {
    all.usedBytes += usedBytes;
    all.reservedBytes += reservedBytes;
    all.blocks += blocks;
    all.allocations += allocations;
    all.heaps.push({ usedBytes, reservedBytes, blocks, allocations, budget: budgets[index]! });
  }
  return all;
}
