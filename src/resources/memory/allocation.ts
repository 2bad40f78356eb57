import { expectInteger } from '../../errors/arguments.js';
import { invalidArgument, messageOf, objectDestroyed, VulkanError } from '../../errors/index.js';
import { detach } from '../../vk/dispatch/mappings.js';
import { readNative, viewNative, writeNative } from '../../vk/marshal/host-memory.js';
import * as vk from '../../vk/namespace.js';
import type { Range } from '../placement/free-lists.js';
import type { Block } from './block.js';
import type { MemoryPools } from './pools.js';

function viewOf(address: bigint, size: number): ArrayBuffer {
  try {
    return viewNative(address, size);
  } catch (cause) {
    const hint = "Use a buffer's write and read, or copyToMemory and copyFromMemory, which also work in Electron.";
    const summary = `mapped: this runtime cannot view the memory as an ArrayBuffer (${messageOf(cause)})`;
    throw new VulkanError('call_failed', summary, { hint, cause });
  }
}

/** The buffer or image that lives in an allocation. */
export interface AllocationOwner {
  /** Called when the allocator ends first, with the GPU idle. It must destroy its handles at once. */
  destroy(): void;
}

/** A part of a `VkDeviceMemory`, from an {@link Allocator}. Others share that memory, so never map or free it yourself. */
export class Allocation {
  /** The memory to bind. */
  readonly memory: vk.DeviceMemory;
  /** Where it starts in that memory. */
  readonly offset: number;
  /** Its size in bytes. */
  readonly size: number;
  /** The name that a report of leaks gives it. */
  readonly name: string | undefined;
  /** @internal */
  owner: AllocationOwner | undefined = undefined;
  /** @internal Its place in the list of live allocations, or -1 once it is freed. */
  slot = -1;
  /** @internal Whether it is the allocator's own. */
  isStaging = false;
  /** @internal */
  readonly pools: MemoryPools;
  /** @internal */
  readonly block: Block;
  /** @internal Undefined if it has the block to itself. */
  readonly range: Range<Block> | undefined;
  #view: Uint8Array<ArrayBuffer> | undefined = undefined;

  /** @internal */
  constructor(pools: MemoryPools, block: Block, range: Range<Block> | undefined, size: number, name?: string) {
    this.memory = block.memory;
    this.offset = range ? range.offset : 0;
    this.size = size;
    this.name = name;
    this.pools = pools;
    this.block = block;
    this.range = range;
  }

  /** The index of its memory type. */
  get memoryTypeIndex(): number {
    return this.block.type.index;
  }

  /** The flags of its memory type. */
  get memoryFlags(): vk.MemoryPropertyFlags {
    return this.block.type.flags;
  }

  /** Whether it has been freed. */
  get destroyed(): boolean {
    return this.slot < 0;
  }

  /** @internal */
  get isHostVisible(): boolean {
    return (this.memoryFlags & vk.MemoryPropertyFlags.HOST_VISIBLE) !== 0;
  }

  /**
   * Its bytes, if the host can see them. The array becomes empty when the allocation is freed.
   * @throws `call_failed` where the runtime forbids external ArrayBuffers, as Electron does.
   */
  get mapped(): Uint8Array | undefined {
    return this.isHostVisible ? this.view(this.size) : undefined;
  }

  /** @internal The first `size` bytes, over an ArrayBuffer of just those. There is one view, so the first size holds. */
  view(size: number): Uint8Array {
    if (this.destroyed) return this.#view ?? new Uint8Array(0);
    this.#view ??= new Uint8Array(viewOf(this.#addressOf('mapped', 0, size), size));
    return this.#view;
  }

  /** @internal Empties the view, so that a late write cannot reach whatever gets these bytes next. */
  detachView(): void {
    if (this.#view) detach(this.#view.buffer);
  }

  #expectRange(what: string, offset: number, size: number): void {
    if (this.destroyed) throw objectDestroyed('allocation');
    if (!this.isHostVisible) {
      throw invalidArgument(`${what}: the host cannot see this memory`, "Ask for 'upload' or 'readback' memory.");
    }
    expectInteger(offset, `${what}: offset`, 0, this.size);
    expectInteger(size, `${what}: size`, 0, this.size - offset);
  }

  #addressOf(what: string, offset: number, size: number): bigint {
    this.#expectRange(what, offset, size);
    return this.block.map() + BigInt(this.offset + offset);
  }

  /** Shows the GPU what you wrote to `mapped`. Only memory that is not HOST_COHERENT needs it. */
  flush(offset = 0, size: number = this.size - offset): void {
    this.#expectRange('flush', offset, size);
    this.block.flush(this.offset + offset, size);
  }

  /** Shows in `mapped` what the GPU wrote. Only memory that is not HOST_COHERENT needs it. */
  invalidate(offset = 0, size: number = this.size - offset): void {
    this.#expectRange('invalidate', offset, size);
    this.block.invalidate(this.offset + offset, size);
  }

  /** @internal Copies and flushes, with no view. */
  copyIn(bytes: Uint8Array, offset: number): void {
    const address = this.#addressOf('write', offset, bytes.length);
    if (bytes.length === 0) return;
    const { block } = this;
    const start = this.offset + offset;
    const end = start + bytes.length;
    // Atoms are flushed whole, so the bytes beside the written ones must not be stale.
    if (start % block.type.atom !== 0) block.invalidate(start, 1);
    if (end % block.type.atom !== 0) block.invalidate(end - 1, 1);
    writeNative(address, bytes);
    block.flush(start, bytes.length);
  }

  /** @internal Invalidates and copies, with no view. */
  copyOut(offset: number, size: number): Uint8Array {
    const address = this.#addressOf('read', offset, size);
    this.block.invalidate(this.offset + offset, size);
    return readNative(address, size);
  }

  /** The same as {@link Allocator.free}. */
  destroy(): void {
    if (this.owner && !this.destroyed) {
      throw invalidArgument('this allocation belongs to a buffer or image of the allocator', 'Destroy that instead.');
    }
    this.pools.free(this);
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
