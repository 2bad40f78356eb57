/**
 * Heaps that run out, and memory that is not coherent. That is two real allocations: the app maps one, resources are
 * bound to its twin, and only a flush or an invalidation copies between them.
 */
import { copyFromMemory, copyToMemory, vk, VulkanError } from 'vkstrap';
import { ATOM, memoryTypes, TYPE } from './gpu.js';

/** What the host reads from memory that it has neither written nor invalidated. */
export const STALE_BYTE = 0xcd;

export function memoryHooks(table, allocations, { heapSizes, maxAllocations, usage, demand }) {
  function allocateMemory(next, info) {
    const type = info.memoryTypeIndex ?? 0;
    const size = Number(info.allocationSize);
    demand(type in memoryTypes, `there is no memory type ${type}`);
    demand(type !== TYPE.protected && type !== TYPE.amd, `memory type ${type} needs a feature that is off`);
    demand(allocations.size < maxAllocations, `more than ${maxAllocations} allocations`);
    const { heapIndex } = memoryTypes[type];
    if (usage[heapIndex] + size > heapSizes[heapIndex]) {
      const vkResult = vk.Result.ERROR_OUT_OF_DEVICE_MEMORY;
      throw new VulkanError('call_failed', `heap ${heapIndex} is full`, { vkResult });
    }
    const backing = next({ ...info, memoryTypeIndex: 0 });
    let memory = backing;
    if (type === TYPE.stale) {
      memory = next({ allocationSize: size });
      copyToMemory(table, memory, new Uint8Array(size).fill(STALE_BYTE));
    }
    const dedicated = info.next?.MemoryDedicatedAllocateInfo ?? info.next?.MemoryDedicatedAllocateInfoKHR;
    const dedicatedTo = dedicated?.image || dedicated?.buffer;
    allocations.set(memory, { type, size, backing, dedicatedTo, linear: new Set(), optimal: new Set() });
    usage[heapIndex] += size;
    return memory;
  }

  function freeMemory(next, memory) {
    const allocation = allocations.get(memory);
    next(memory);
    if (!allocation) return;
    if (allocation.backing !== memory) next(allocation.backing);
    usage[memoryTypes[allocation.type].heapIndex] -= allocation.size;
    allocations.delete(memory);
  }

  function map({ memory, offset = 0, size }, call) {
    const allocation = allocations.get(memory);
    const isVisible = memoryTypes[allocation.type].propertyFlags & vk.MemoryPropertyFlags.HOST_VISIBLE;
    demand(isVisible, 'memory that is not HOST_VISIBLE is mapped');
    const view = call();
    const start = Number(offset);
    allocation.mapped = { start, end: size === vk.WHOLE_SIZE ? allocation.size : start + Number(size) };
    return view;
  }

  function unmap(memory, call) {
    call();
    allocations.get(memory).mapped = undefined;
  }

  function synchronise(ranges, direction) {
    for (const { memory, offset = 0, size } of ranges) {
      const { mapped, backing, size: total } = allocations.get(memory);
      demand(mapped, `${direction} of memory that is not mapped`);
      const start = Number(offset);
      const end = size === vk.WHOLE_SIZE ? mapped.end : start + Number(size);
      demand(start >= mapped.start && end <= mapped.end, `${direction} outside the mapping`);
      demand(start % ATOM === 0 && (end % ATOM === 0 || end === total), `${direction} of part of an atom`);
      if (backing === memory) continue;
      const [from, to] = direction === 'flush' ? [memory, backing] : [backing, memory];
      copyToMemory(table, to, copyFromMemory(table, from, start, end - start), start);
    }
  }

  return {
    allocateMemory,
    freeMemory,
    mapMemory: (next, memory, offset, size, flags) =>
      map({ memory, offset, size }, () => next(memory, offset, size, flags)),
    mapMemory2: (next, info) => map(info, () => next(info)),
    unmapMemory: (next, memory) => unmap(memory, () => next(memory)),
    unmapMemory2: (next, info) => unmap(info.memory, () => next(info)),
    flushMappedMemoryRanges: (_, ranges) => synchronise(ranges, 'flush'),
    invalidateMappedMemoryRanges: (_, ranges) => synchronise(ranges, 'invalidation'),
  };
}
