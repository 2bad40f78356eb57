/** Which memory types serve a purpose, and in what order. */
import * as vk from '../../vk/namespace.js';

/**
 * What memory is for: the GPU alone, writing by the host, or reading by the host.
 * @useDeclaredType
 */
export type MemoryPurpose = 'gpu' | 'upload' | 'readback';

/** Staging memory is only copied through, with flushes and invalidations, so it need not be coherent. */
export type Purpose = MemoryPurpose | 'upload-staging' | 'readback-staging' | vk.MemoryPropertyFlags;

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT, HOST_CACHED, LAZILY_ALLOCATED, PROTECTED } = vk.MemoryPropertyFlags;
const { DEVICE_COHERENT_AMD, DEVICE_UNCACHED_AMD } = vk.MemoryPropertyFlags;
const AMD_COHERENT = DEVICE_COHERENT_AMD | DEVICE_UNCACHED_AMD;

/** Without a resizable BAR, the host sees this much of a discrete GPU's memory, and the driver needs some of it. */
const SMALL_BAR = 256 * 2 ** 20;

/** A flag, and whether it is better to have it. */
type Wish = readonly [flag: number, isWanted: boolean];

export function requiredFlags(purpose: Purpose): number {
  if (typeof purpose === 'number') return purpose;
  return purpose === 'gpu' ? 0 : HOST_VISIBLE;
}

/** The weightiest comes first. */
function wishesOf(purpose: Purpose, heap: vk.MemoryHeap): Wish[] {
  switch (purpose) {
    case 'gpu':
      return [
        [DEVICE_LOCAL, true],
        [HOST_VISIBLE, false],
        [HOST_CACHED, false],
      ];
    case 'upload':
      return [
        [DEVICE_LOCAL, heap.size > SMALL_BAR],
        [HOST_CACHED, false],
      ];
    case 'upload-staging':
      return [
        [DEVICE_LOCAL, false],
        [HOST_COHERENT, true],
        [HOST_CACHED, false],
      ];
    case 'readback':
    case 'readback-staging':
      return [
        [HOST_CACHED, true],
        [HOST_COHERENT, true],
        [DEVICE_LOCAL, false],
      ];
    default:
      // The driver lists a type before those that have more flags.
      return [];
  }
}

/** Flags that need a feature, or that change what memory does. */
function forbiddenFlags(required: number): number {
  const asked = required & AMD_COHERENT ? required | AMD_COHERENT : required;
  return (PROTECTED | LAZILY_ALLOCATED | AMD_COHERENT) & ~asked;
}

/** The indices of the types in `typeBits` that can serve, best first. */
export function rankMemoryTypes(
  { memoryTypes, memoryHeaps }: vk.PhysicalDeviceMemoryProperties,
  typeBits: number,
  purpose: Purpose,
): number[] {
  const required = requiredFlags(purpose);
  const forbidden = forbiddenFlags(required);
  const able = [];
  for (const [index, { propertyFlags: flags, heapIndex }] of memoryTypes.entries()) {
    const heap = memoryHeaps[heapIndex]!;
    const isAllowed = (typeBits & (1 << index)) !== 0;
    const hasRightFlags = (flags & required) === required && (flags & forbidden) === 0;
    // Tile memory loses its contents between submits.
    const isTileMemory = (heap.flags & vk.MemoryHeapFlags.TILE_MEMORY_QCOM) !== 0;
    if (!isAllowed || !hasRightFlags || isTileMemory) continue;
    let cost = 0;
    for (const [flag, isWanted] of wishesOf(purpose, heap)) {
      const isMet = Boolean(flags & flag) === isWanted;
      cost = cost * 2 + (isMet ? 0 : 1);
    }
    able.push({ index, flags, cost });
  }
  // A program that uses `mapped` without flushing must work on every GPU, and when memory is short.
  const coherent = able.filter(({ flags }) => flags & HOST_COHERENT);
  const isMappedByUser = purpose === 'upload' || purpose === 'readback';
  const chosen = isMappedByUser && coherent.length > 0 ? coherent : able;
  return chosen.sort((a, b) => a.cost - b.cost).map(({ index }) => index);
}
