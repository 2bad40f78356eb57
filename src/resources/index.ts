export { copyFromMemory, copyToMemory } from './copy-memory.js';
export { allocateBufferMemory, allocateImageMemory } from './one-off-memory.js';
export { submitAndWait } from './submit.js';
export { Allocator } from './allocator.js';
export { AllocatorBuilder } from './allocator-builder.js';
export type { AllocateOptions } from './memory/allocate.js';
export { Allocation } from './memory/allocation.js';
export type { AllocatorStatistics, HeapStatistics, MemoryStatistics } from './memory/heaps.js';
export type { MemoryPurpose } from './memory/ranking.js';
