/** Finds places on a GPU that is not the traced one. They share blocks, as it may allow far fewer allocations. */
import { VulkanError } from '../../../errors/index.js';
import { flagNames } from '../../../vk/enum-names.js';
import * as vk from '../../../vk/namespace.js';
import { Block, type Place, type Supplier } from './block.js';
import { FreeSpace } from './free-space.js';
import { standIns } from './gpu.js';
import { cannotReplay, shortage } from './refusals.js';

const SMALLEST_BLOCK = 2 ** 22;
const LARGEST_BLOCK = 2 ** 28;
const { ERROR_OUT_OF_DEVICE_MEMORY, ERROR_OUT_OF_HOST_MEMORY, ERROR_TOO_MANY_OBJECTS } = vk.Result;

/** What a resource needs of its memory here. */
export interface Needs {
  size: number;
  alignment: number;
  typeBits: number;
  /** Set if the driver requires an allocation of the resource's own. */
  dedicatedTo?: vk.MemoryDedicatedAllocateInfo | undefined;
}

export interface Purpose {
  /** The flags of the traced memory type. */
  flags: number;
  hasAddress: boolean;
  /** Optimal images share no block with anything else, so bufferImageGranularity never matters. */
  isOptimal: boolean;
}

interface Shared {
  block: Block;
  /** Blocks of one kind can hold the same things. */
  kind: string;
  space: FreeSpace;
}

function isShortage(error: unknown): error is VulkanError {
  if (!(error instanceof VulkanError)) return false;
  const results: unknown[] = [ERROR_OUT_OF_DEVICE_MEMORY, ERROR_OUT_OF_HOST_MEMORY, ERROR_TOO_MANY_OBJECTS];
  return error.code === 'out_of_memory' || results.includes(error.vkResult);
}

export class Pool {
  readonly #supplier: Supplier;
  readonly #blocks = new Set<Shared>();

  constructor(supplier: Supplier) {
    this.#supplier = supplier;
  }

  take(needs: Needs, purpose: Purpose): Place {
    const types = standIns(this.#supplier.gpu, needs.typeBits, purpose.flags);
    if (types.length === 0) {
      const flags = flagNames('MemoryPropertyFlags', purpose.flags);
      throw cannotReplay(`a resource is in memory with ${flags}, and this GPU allows it in no type like that`);
    }
    const reasons = new Set<string>();
    for (const type of types) {
      const place = this.#takeOfType(type, needs, purpose, reasons);
      if (place) return place;
    }
    throw shortage([...reasons]);
  }

  destroy(): void {
    for (const { block } of this.#blocks) block.free();
    this.#blocks.clear();
  }

  #takeOfType(type: number, needs: Needs, purpose: Purpose, reasons: Set<string>): Place | undefined {
    const { dedicatedTo } = needs;
    const kind = dedicatedTo ? 'dedicated' : [type, purpose.hasAddress, purpose.isOptimal].join();
    const alike = dedicatedTo ? [] : [...this.#blocks].filter((shared) => shared.kind === kind);
    for (const shared of alike) {
      const place = this.#placeIn(shared, needs);
      if (place) return place;
    }

    const next: vk.MemoryAllocateInfo['next'] = {};
    if (purpose.hasAddress) next.MemoryAllocateFlagsInfo = { flags: vk.MemoryAllocateFlags.DEVICE_ADDRESS };
    if (dedicatedTo) next.MemoryDedicatedAllocateInfo = dedicatedTo;
    const roomy = dedicatedTo ? needs.size : Math.max(needs.size, this.#blockSize(type, alike.length));
    for (const allocationSize of new Set([roomy, needs.size])) {
      const block = this.#allocate({ allocationSize, memoryTypeIndex: type, next }, reasons);
      if (!block) continue;
      const shared = { block, kind, space: new FreeSpace(block.size) };
      this.#blocks.add(shared);
      return this.#placeIn(shared, needs);
    }
    return undefined;
  }

  /** Each block of a kind is twice the last. */
  #blockSize(type: number, count: number): number {
    const { memoryTypes, memoryHeaps } = this.#supplier.gpu.memory;
    const heapSize = Number(memoryHeaps[memoryTypes[type]!.heapIndex]!.size);
    return Math.min(SMALLEST_BLOCK * 2 ** count, LARGEST_BLOCK, Math.floor(heapSize / 8));
  }

  #allocate(info: vk.MemoryAllocateInfo, reasons: Set<string>): Block | undefined {
    const { maxMemoryAllocationCount } = this.#supplier.gpu.properties.limits;
    if (this.#blocks.size >= maxMemoryAllocationCount) {
      reasons.add(`maxMemoryAllocationCount (${maxMemoryAllocationCount}) is reached`);
      return undefined;
    }
    try {
      return new Block(this.#supplier, info);
    } catch (error) {
      if (!isShortage(error)) throw error;
      reasons.add(`memory type ${info.memoryTypeIndex}: ${error.reasons[0] ?? error.summary}`);
      return undefined;
    }
  }

  #placeIn(shared: Shared, { size, alignment }: Needs): Place | undefined {
    const { block, space } = shared;
    const offset = space.take(size, alignment);
    if (offset === undefined) return undefined;
    const release = (): void => {
      space.give({ start: offset, end: offset + size });
      if (!space.isAllFree) return;
      this.#blocks.delete(shared);
      block.free();
    };
    return { block, offset, size, release };
  }
}
