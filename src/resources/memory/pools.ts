/** All the memory of an allocator: finding room, retreating when there is none, and giving it back. */
import type { Device } from '../../builders/device/device.js';
import type { PhysicalDevice } from '../../builders/gpu/physical-device.js';
import * as vk from '../../vk/namespace.js';
import { blockSizesFor } from '../placement/block-sizes.js';
import type { Range } from '../placement/free-lists.js';
import { Allocation } from './allocation.js';
import type { Block } from './block.js';
import { budgetsOf, Heap, statisticsOf, type AllocatorStatistics } from './heaps.js';
import { Pool } from './pool.js';
import { rankMemoryTypes, requiredFlags, type Purpose } from './ranking.js';
import { noMemoryType, outOfMemory } from './reports.js';
import type { Request } from './request.js';
import { Supply, type Search } from './supply.js';

const { HOST_VISIBLE, HOST_COHERENT, LAZILY_ALLOCATED } = vk.MemoryPropertyFlags;

export interface PoolSettings {
  readonly blockSize: number | undefined;
  /** By heap index. */
  readonly heapLimits: ReadonlyMap<number, number>;
}

function isStaging({ purpose }: Request): boolean {
  return purpose === 'upload-staging' || purpose === 'readback-staging';
}

function wantsOwnBlock(pool: Pool, request: Request): boolean {
  // Lazy memory is committed for a whole VkDeviceMemory, and staging memory would keep a shared block from going back.
  const isLazy = (pool.type.flags & LAZILY_ALLOCATED) !== 0;
  return request.dedicated !== 'no' || isLazy || isStaging(request) || pool.isLarge(request);
}

export class MemoryPools {
  /** In no order. An array costs less than a Set here, as each allocation knows its slot. */
  readonly live: Allocation[] = [];
  readonly #gpu: PhysicalDevice;
  readonly #supply: Supply;
  readonly #heaps: Heap[];
  readonly #pools: Pool[];
  /** By purpose, then by type bits. */
  readonly #rankings = new Map<Purpose, Map<number, Pool[]>>();

  constructor(device: Device, { blockSize, heapLimits }: PoolSettings) {
    this.#gpu = device.physicalDevice;
    this.#supply = new Supply(device);
    const { memoryHeaps, memoryTypes } = this.#gpu.memoryProperties;
    const { bufferImageGranularity, nonCoherentAtomSize } = this.#gpu.properties.limits;
    this.#heaps = memoryHeaps.map(({ size }, index) => {
      const limit = Math.min(Number(size), heapLimits.get(index) ?? Infinity);
      return new Heap(index, limit);
    });
    this.#pools = memoryTypes.map(({ propertyFlags: flags, heapIndex }, index) => {
      const heap = this.#heaps[heapIndex]!;
      const needsFlushes = (flags & (HOST_VISIBLE | HOST_COHERENT)) === HOST_VISIBLE;
      const atom = needsFlushes ? Number(nonCoherentAtomSize) || 1 : 1;
      const sizes = blockSizesFor(heap.limit, blockSize);
      return new Pool({ index, flags, heap, atom }, sizes, Number(bufferImageGranularity));
    });
  }

  /** Throws what the machine causes too. Memory that was asked to be host-visible is mapped. */
  allocate(request: Request): Allocation {
    const ranked = this.#rank(request);
    const best = ranked[0];
    if (!best) throw noMemoryType(request, this.#gpu.memoryProperties.memoryTypes);
    const range = wantsOwnBlock(best, request) ? undefined : best.place(request);
    const allocation = range ? this.#enter(request, range.block, range) : this.#search(ranked, request);
    try {
      if (requiredFlags(request.purpose) & HOST_VISIBLE) allocation.block.map();
    } catch (error) {
      this.free(allocation);
      throw error;
    }
    return allocation;
  }

  /** A second call does nothing. */
  free(allocation: Allocation): void {
    if (allocation.destroyed) return;
    allocation.detachView();
    const last = this.live.pop()!;
    if (last !== allocation) {
      this.live[allocation.slot] = last;
      last.slot = allocation.slot;
    }
    allocation.slot = -1;
    const { block, range } = allocation;
    if (!allocation.isStaging) {
      block.type.heap.usedBytes -= allocation.size;
      block.type.heap.allocations--;
    }
    if (range) this.#pools[block.type.index]!.release(range);
    else block.free();
  }

  /** Gives back the empty blocks, and says whether there were any. */
  trim(): boolean {
    const trimmed = this.#pools.filter((pool) => pool.trim());
    return trimmed.length > 0;
  }

  statistics(): AllocatorStatistics {
    return statisticsOf(this.#gpu, this.#heaps);
  }

  #rank({ purpose, typeBits }: Request): Pool[] {
    const known = this.#rankings.get(purpose)?.get(typeBits);
    if (known) return known;
    const indices = rankMemoryTypes(this.#gpu.memoryProperties, typeBits, purpose);
    const ranked = indices.map((index) => this.#pools[index]!);
    const byTypeBits = this.#rankings.get(purpose) ?? new Map<number, Pool[]>();
    byTypeBits.set(typeBits, ranked);
    this.#rankings.set(purpose, byTypeBits);
    return ranked;
  }

  /** Tries each type within its budget, and then each beyond it, where the system may page memory out. */
  #search(ranked: readonly Pool[], request: Request): Allocation {
    const search: Search = { budgets: undefined, obstacles: new Set() };
    for (const budgets of [budgetsOf(this.#gpu, this.#heaps), undefined]) {
      search.budgets = budgets;
      for (const pool of ranked) {
        let allocation = this.#fromPool(pool, request, search);
        if (!allocation && this.trim()) allocation = this.#fromPool(pool, request, search);
        if (allocation) return allocation;
      }
    }
    throw outOfMemory(request, this.statistics(), search.obstacles, search.vkResult);
  }

  #fromPool(pool: Pool, request: Request, search: Search): Allocation | undefined {
    if (request.dedicated === 'required') return this.#alone(pool, request, search);
    if (wantsOwnBlock(pool, request) && !this.#supply.isScarce) {
      return this.#alone(pool, request, search) ?? this.#shared(pool, request, search);
    }
    return this.#shared(pool, request, search) ?? this.#alone(pool, request, search);
  }

  #shared(pool: Pool, request: Request, search: Search): Allocation | undefined {
    const range = pool.place(request) ?? pool.grow(request, (size) => this.#supply.reserve(pool.type, size, search));
    return range && this.#enter(request, range.block, range);
  }

  #alone(pool: Pool, request: Request, search: Search): Allocation | undefined {
    const dedication = request.resource && { MemoryDedicatedAllocateInfo: request.resource };
    const block = this.#supply.reserve(pool.type, request.size, search, { ...dedication, ...request.next });
    return block && this.#enter(request, block, undefined);
  }

  #enter(request: Request, block: Block, range: Range<Block> | undefined): Allocation {
    const allocation = new Allocation(this, block, range, request.size, request.name);
    allocation.slot = this.live.length;
    allocation.isStaging = isStaging(request);
    this.live.push(allocation);
    if (!allocation.isStaging) {
      block.type.heap.usedBytes += request.size;
      block.type.heap.allocations++;
    }
    return allocation;
  }
}
