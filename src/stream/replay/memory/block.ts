/** Memory that the driver at hand has given. */
import { roundDown, roundUp } from '../../../vk/bits.js';
import type { DeviceTable } from '../../../vk/dispatch/table-types.js';
import * as vk from '../../../vk/namespace.js';
import type { HostBudget } from './budget.js';
import type { Gpu } from './gpu.js';
import { shortage } from './refusals.js';

const { HOST_VISIBLE, HOST_COHERENT } = vk.MemoryPropertyFlags;

/** A device of this run. */
export interface Supplier {
  table: DeviceTable;
  gpu: Gpu;
  budget: HostBudget;
  heapBudget: HostBudget;
}

/** A part of a block. */
export interface Place {
  block: Block;
  offset: number;
  size: number;
  release(): void;
}

/** One real allocation. It is mapped, whole, from its first use on. */
export class Block {
  readonly memory: vk.DeviceMemory;
  readonly size: number;
  readonly typeIndex: number;
  readonly #supplier: Supplier;
  readonly #flags: number;
  readonly #hostBytes: number;
  #mapping: ArrayBuffer | undefined;

  constructor(supplier: Supplier, info: vk.MemoryAllocateInfo) {
    const { table, gpu, budget } = supplier;
    this.#supplier = supplier;
    this.size = Number(info.allocationSize ?? 0);
    this.typeIndex = info.memoryTypeIndex ?? 0;
    const { propertyFlags, heapIndex } = gpu.memory.memoryTypes[this.typeIndex]!;
    this.#flags = propertyFlags;
    const heapSize = gpu.memory.memoryHeaps[heapIndex]!.size;
    if (this.size > heapSize) throw shortage([`${this.size} bytes are more than the ${heapSize} of heap ${heapIndex}`]);

    const isDiscrete = gpu.properties.deviceType === vk.PhysicalDeviceType.DISCRETE_GPU;
    this.#hostBytes = isDiscrete && !(propertyFlags & HOST_VISIBLE) ? 0 : this.size;
    budget.take(this.#hostBytes);
    try {
      this.memory = table.allocateMemory(info);
    } catch (error) {
      budget.give(this.#hostBytes);
      throw error;
    }
  }

  /** The bytes as the GPU left them. */
  read(offset: number, size: number): Uint8Array {
    const { table } = this.#supplier;
    this.#mapping ??= table.mapMemory(this.memory, 0, this.size);
    if (!(this.#flags & HOST_COHERENT)) table.invalidateMappedMemoryRanges([this.#atoms(offset, size)]);
    return new Uint8Array(this.#mapping, offset, size);
  }

  /** A flush covers whole atoms, so the rest of them is brought up to date first. */
  change(offset: number, size: number, edit: (bytes: Uint8Array) => void): void {
    edit(this.read(offset, size));
    if (!(this.#flags & HOST_COHERENT)) this.#supplier.table.flushMappedMemoryRanges([this.#atoms(offset, size)]);
  }

  free(): void {
    this.#supplier.table.freeMemory(this.memory);
    this.#supplier.budget.give(this.#hostBytes);
  }

  #atoms(offset: number, size: number): vk.MappedMemoryRange {
    const atom = Number(this.#supplier.gpu.properties.limits.nonCoherentAtomSize);
    const start = roundDown(offset, atom);
    const end = Math.min(roundUp(offset + size, atom), this.size);
    return { memory: this.memory, offset: start, size: end - start };
  }
}

/** A trace holds what differs from zeros. */
export function clear({ block, offset, size }: Place): void {
  block.change(offset, size, (bytes) => bytes.fill(0));
}
