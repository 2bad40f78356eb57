import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { rankMemoryTypes } from '../../../src/resources/memory/ranking.js';

const { DEVICE_LOCAL: LOCAL, HOST_VISIBLE: VISIBLE, HOST_COHERENT, HOST_CACHED: CACHED } = vk.MemoryPropertyFlags;
const { LAZILY_ALLOCATED: LAZY, PROTECTED, DEVICE_COHERENT_AMD, DEVICE_UNCACHED_AMD } = vk.MemoryPropertyFlags;
const HOST = VISIBLE | HOST_COHERENT;
const AMD = DEVICE_COHERENT_AMD | DEVICE_UNCACHED_AMD;
const ALL = 0xffffffff;

/** Heap sizes in MiB, the flags of each type, and the heap of each type. */
function layout(heaps, flags, heapIndices = flags.map(() => 0)) {
  return {
    memoryHeaps: heaps.map((size) => ({ size: BigInt(size * 2 ** 20), flags: 0 })),
    memoryTypes: flags.map((propertyFlags, index) => ({ propertyFlags, heapIndex: heapIndices[index] })),
  };
}

const nvidia = [0, LOCAL, HOST, HOST | CACHED, LOCAL | HOST];
const amd = [LOCAL, HOST, LOCAL | HOST, HOST | CACHED];
const amdWithCoherent = [...amd, ...amd.map((flags) => flags | AMD)];
const smallBar = layout([8192, 16384, 246], nvidia, [1, 0, 1, 1, 2]);
const radeon = layout([16384, 16384], amdWithCoherent, [0, 1, 0, 1, 0, 1, 0, 1]);
const mali = layout([4096], [LOCAL | HOST, LOCAL | VISIBLE | CACHED, LOCAL | LAZY, LOCAL | PROTECTED]);
const adreno = layout(
  [4096],
  [LOCAL, LOCAL | VISIBLE | CACHED, LOCAL | HOST | CACHED, LOCAL | HOST, LOCAL | PROTECTED],
);

const purposes = ['gpu', 'upload', 'readback', 'upload-staging', 'readback-staging'];

describe.each([
  ['NVIDIA with a small BAR', smallBar, [1, 2, 3, 2, 3]],
  ['NVIDIA with a large BAR', layout([12288, 16384], nvidia, [1, 0, 1, 1, 0]), [1, 4, 3, 2, 3]],
  ['AMD with a small BAR', layout([7936, 16384, 256], amd, [0, 1, 2, 1]), [0, 1, 3, 1, 3]],
  ['AMD with a large BAR', radeon, [0, 2, 3, 1, 3]],
  ['integrated Intel', layout([8192], [LOCAL, LOCAL | HOST, LOCAL | HOST | CACHED]), [0, 1, 2, 1, 2]],
  ['Apple', layout([16384], [LOCAL, LOCAL | HOST | CACHED, LOCAL | LAZY]), [0, 1, 1, 1, 1]],
  ['Mali', mali, [0, 0, 0, 0, 1]],
  ['Adreno', adreno, [0, 3, 2, 3, 2]],
  ['a software driver', layout([2048], [LOCAL | HOST | CACHED]), [0, 0, 0, 0, 0]],
])('%s', (_, memory, best) => {
  const flagsFor = (purpose) =>
    rankMemoryTypes(memory, ALL, purpose).map((index) => memory.memoryTypes[index].propertyFlags);

  test('each purpose gets its best type', () => {
    expect(purposes.map((purpose) => rankMemoryTypes(memory, ALL, purpose)[0])).toEqual(best);
  });

  test('protected, lazy and AMD-coherent memory is not even a last resort', () => {
    const offered = [...purposes, 0, LOCAL].flatMap(flagsFor);
    expect(offered.filter((flags) => flags & (PROTECTED | LAZY | AMD))).toEqual([]);
  });

  test('what users map needs no flush', () => {
    const offered = ['upload', 'readback'].flatMap(flagsFor);
    expect(offered.filter((flags) => (flags & HOST) !== HOST)).toEqual([]);
  });
});

test("the GPU's memory is followed by its BAR, then by the host's", () => {
  expect(rankMemoryTypes(smallBar, ALL, 'gpu')).toEqual([1, 4, 0, 2, 3]);
});

test('only the types that a resource allows are offered', () => {
  expect(rankMemoryTypes(mali, 0b1110, 'upload')).toEqual([1]);
  expect(rankMemoryTypes(mali, 0b1100, 'gpu')).toEqual([]);
});

test('raw flags reach the special types', () => {
  expect(rankMemoryTypes(mali, ALL, LAZY)).toEqual([2]);
  expect(rankMemoryTypes(mali, ALL, PROTECTED)).toEqual([3]);
  expect(rankMemoryTypes(radeon, ALL, LOCAL | DEVICE_COHERENT_AMD)).toEqual([4, 6]);
});

test('tile memory is never offered', () => {
  const tiled = layout([8, 4096], [LOCAL, LOCAL], [0, 1]);
  tiled.memoryHeaps[0].flags = vk.MemoryHeapFlags.TILE_MEMORY_QCOM;
  expect(rankMemoryTypes(tiled, ALL, 'gpu')).toEqual([1]);
});
