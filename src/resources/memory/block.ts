/** One `VkDeviceMemory`, and the host's way into it. */
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import * as vk from '../../vk/namespace.js';
import { wholeAtoms } from '../coherence.js';
import type { Heap } from './heaps.js';

export interface MemoryType {
  readonly index: number;
  readonly flags: number;
  readonly heap: Heap;
  /** The unit of a flush, or 1 where none is needed. */
  readonly atom: number;
}

export class Block {
  readonly memory: vk.DeviceMemory;

  constructor(
    readonly table: DeviceTable,
    readonly type: MemoryType,
    readonly size: number,
    next: vk.MemoryAllocateInfo['next'],
  ) {
    this.memory = table.allocateMemory({ allocationSize: size, memoryTypeIndex: type.index, next });
    type.heap.reservedBytes += size;
    type.heap.blocks++;
  }

  /** Maps all of it at the first call, and gives its address. No ArrayBuffer is made, as Electron forbids that. */
  map(): bigint {
    const { mappings } = dispatchOf(this.table, 'device');
    if (mappings.mapped.get(this.memory)?.size !== this.size) {
      mappings.forCopying(this.size, () => this.table.mapMemory(this.memory, 0, this.size));
    }
    // Views are made from the address, so from now on no raw call may unmap or free the block.
    mappings.reserved.add(this.memory);
    return mappings.mapped.get(this.memory)!.address;
  }

  get needsFlushes(): boolean {
    return (this.type.flags & vk.MemoryPropertyFlags.HOST_COHERENT) === 0;
  }

  #atoms(offset: number, size: number): vk.MappedMemoryRange[] {
    this.map();
    return [{ memory: this.memory, ...wholeAtoms(BigInt(offset), size, this.type.atom, BigInt(this.size)) }];
  }

  flush(offset: number, size: number): void {
    if (this.needsFlushes && size > 0) this.table.flushMappedMemoryRanges(this.#atoms(offset, size));
  }

  invalidate(offset: number, size: number): void {
    if (this.needsFlushes && size > 0) this.table.invalidateMappedMemoryRanges(this.#atoms(offset, size));
  }

  /** Freeing unmaps it too. */
  free(): void {
    this.type.heap.reservedBytes -= this.size;
    this.type.heap.blocks--;
    dispatchOf(this.table, 'device').mappings.reserved.delete(this.memory);
    this.table.freeMemory(this.memory);
  }
}
