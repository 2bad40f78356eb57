/** The words for memory that cannot be had, and for memory that was not given back. */
import { describeValue, VulkanError } from '../../errors/index.js';
import { flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import type { Allocation } from './allocation.js';
import type { AllocatorStatistics } from './heaps.js';
import type { Request } from './request.js';

const MOST_LISTED = 20;

function describeBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${bytes} bytes` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

function describeRequest({ size, purpose, name }: Request): string {
  const kind = typeof purpose === 'number' ? flagNames('MemoryPropertyFlags', purpose) : `'${purpose}'`;
  const owner = name === undefined ? '' : ` for ${describeValue(name)}`;
  return `${size} bytes of ${kind} memory${owner}`;
}

export function noMemoryType(request: Request, types: readonly vk.MemoryType[]): VulkanError {
  const reasons = types.map(({ propertyFlags }, index) => {
    const verdict = request.typeBits & (1 << index) ? '' : ', and the resource cannot be in it';
    return `type ${index} has ${flagNames('MemoryPropertyFlags', propertyFlags)}${verdict}`;
  });
  const hint =
    "Ask for fewer flags, or for 'gpu'. Protected, lazily allocated and AMD-coherent memory need their flags.";
  return new VulkanError('memory_type_unavailable', `no memory type gives ${describeRequest(request)}`, {
    reasons,
    hint,
  });
}

export function outOfMemory(
  request: Request,
  { heaps }: AllocatorStatistics,
  obstacles: Iterable<string>,
  vkResult: number = vk.Result.ERROR_OUT_OF_DEVICE_MEMORY,
): VulkanError {
  const holdings = heaps.map((heap, index) => {
    const used = `${describeBytes(heap.usedBytes)} used by ${heap.allocations} allocations`;
    const reserved = `${describeBytes(heap.reservedBytes)} reserved in ${heap.blocks} blocks`;
    return `heap ${index}: ${used}, ${reserved}, of a budget of ${describeBytes(heap.budget)}`;
  });
  return new VulkanError('out_of_memory', `there is no room for ${describeRequest(request)}`, {
    vkResult,
    reasons: [...obstacles, ...holdings],
    hint: 'Destroy what you no longer need, or ask for less. The allocator is still usable.',
  });
}

/** One line for each name, the largest first. */
export function describeLeaks(leaked: readonly Allocation[]): string {
  const groups = new Map<string, { count: number; bytes: number }>();
  for (const { name, size } of leaked) {
    const label = name === undefined ? 'without a name' : JSON.stringify(name);
    const { count, bytes } = groups.get(label) ?? { count: 0, bytes: 0 };
    groups.set(label, { count: count + 1, bytes: bytes + size });
  }
  const largestFirst = [...groups].sort(([, a], [, b]) => b.bytes - a.bytes);
  const lines = largestFirst.map(([label, { count, bytes }]) => `  ${count} x ${label}, ${describeBytes(bytes)}`);
  const unlisted = lines.splice(MOST_LISTED);
  if (unlisted.length > 0) lines.push(`  and ${unlisted.length} more names`);
  return [`The allocator is destroyed before ${leaked.length} of its allocations:`, ...lines].join('\n');
}
