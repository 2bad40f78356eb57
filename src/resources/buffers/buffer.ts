import { describeValue, invalidArgument, objectDestroyed } from '../../errors/index.js';
import type { HostMemory } from '../../vk/base-types.js';
import { bytesOf, isHostMemory } from '../../vk/marshal/host-memory.js';
import * as vk from '../../vk/namespace.js';
import type { ResourceContext } from '../context.js';
import { expectBytes } from '../memory/allocate.js';
import type { Allocation } from '../memory/allocation.js';

/** A buffer with its memory, from {@link Allocator.createBuffer}. */
export class AllocatedBuffer {
  /** The raw handle. */
  readonly handle: vk.Buffer;
  /** Its size in bytes. */
  readonly size: number;
  /** What it was made for, with the transfer flags. */
  readonly usage: vk.BufferUsageFlags;
  /** Where it is in memory. */
  readonly allocation: Allocation;
  readonly #context: ResourceContext;
  readonly #isMapped: boolean;
  #address: bigint | undefined = undefined;
  #destroyed = false;

  /** @internal */
  constructor(
    context: ResourceContext,
    handle: vk.Buffer,
    size: number,
    usage: number,
    allocation: Allocation,
    isMapped: boolean,
  ) {
    this.handle = handle;
    this.size = size;
    this.usage = usage;
    this.allocation = allocation;
    this.#context = context;
    this.#isMapped = isMapped;
    allocation.owner = this;
  }

  /** The name that it was given. */
  get name(): string | undefined {
    return this.allocation.name;
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#destroyed;
  }

  /**
   * Its address for shaders.
   * @throws `invalid_argument` unless its usage has SHADER_DEVICE_ADDRESS.
   */
  get address(): bigint {
    this.#assertAlive();
    if (!(this.usage & vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS)) {
      throw invalidArgument(`the ${this.#label} has no address`, 'Add SHADER_DEVICE_ADDRESS to its usage.');
    }
    this.#address ??= this.#context.device.vk.getBufferDeviceAddress({ buffer: this.handle });
    return this.#address;
  }

  /**
   * Its bytes, for `'upload'` and `'readback'` memory and for flags with HOST_VISIBLE. Nothing orders their use against
   * the GPU's. The array becomes empty when the buffer is destroyed.
   * @throws `call_failed` where the runtime forbids external ArrayBuffers, as Electron does.
   */
  get mapped(): Uint8Array | undefined {
    if (!this.#isMapped) return undefined;
    if (this.#destroyed) return new Uint8Array(0);
    const view = this.allocation.view(this.size);
    return view.length > this.size ? view.subarray(0, this.size) : view;
  }

  /**
   * Copies `data` into the buffer, after all that the allocator's queue has been given. When it resolves, later commands
   * see the data. `data` may be changed as soon as this returns: to allow that, a write that finds the staging ring
   * full blocks until the GPU has made room.
   * @throws It rejects with `invalid_argument` if the data ends past the buffer, and with `out_of_memory` if there is
   * no room to stage it.
   * @example
   * ```ts
   * await Promise.all([vertices.write(positions), uniforms.write(view)]);
   * ```
   */
  async write(data: HostMemory, offset: number | bigint = 0): Promise<void> {
    this.#assertAlive();
    if (!isHostMemory(data)) {
      throw invalidArgument(`write: expected a typed array or an ArrayBuffer, got ${describeValue(data)}`);
    }
    const range = this.#expectRange('write', offset, data.byteLength);
    if (range.size === 0) return;
    const table = this.#context.device.vk;
    await this.#context.transfers.upload(bytesOf(data), {
      resource: this,
      offset: range.offset,
      record: (commandBuffer, { buffer, bufferOffset, start, size }) => {
        const region = { srcOffset: bufferOffset, dstOffset: range.offset + start, size };
        table.cmdCopyBuffer(commandBuffer, buffer, this.handle, [region]);
      },
    });
    if (this.#isMapped && !this.#destroyed) this.allocation.invalidate(range.offset, range.size);
  }

  /**
   * A copy of its bytes, by default up to the end. It sees earlier writes and all that the allocator's queue has been
   * given, and no later write. Submit no commands of your own that change the bytes until it resolves.
   * @throws It rejects with `invalid_argument` if the range ends past the buffer, and with `out_of_memory` if there is
   * no room to stage it.
   * @example
   * ```ts
   * const bytes = await vertices.read();
   * const floats = new Float32Array(bytes.buffer);
   * ```
   */
  async read(offset: number | bigint = 0, size?: number | bigint): Promise<Uint8Array> {
    this.#assertAlive();
    const range = this.#expectRange('read', offset, size);
    const bytes = new Uint8Array(range.size);
    if (range.size === 0) return bytes;
    const table = this.#context.device.vk;
    await this.#context.transfers.readBack(bytes, {
      resource: this,
      offset: range.offset,
      record: (commandBuffer, piece) => {
        const region = { srcOffset: range.offset + piece.start, dstOffset: piece.bufferOffset, size: piece.size };
        table.cmdCopyBuffer(commandBuffer, this.handle, piece.buffer, [region]);
      },
    });
    return bytes;
  }

  /**
   * Destroys it and frees its memory; its own writes and reads finish first. Your commands must be done with it: see
   * {@link FrameLoop.defer}. A second call does nothing.
   */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.allocation.detachView();
    this.#context.transfers.afterwards(this, () => {
      try {
        this.#context.device.vk.destroyBuffer(this.handle);
      } finally {
        this.#context.free(this.allocation);
      }
    });
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  get #label(): string {
    return this.name === undefined ? 'buffer' : `buffer ${describeValue(this.name)}`;
  }

  #assertAlive(): void {
    if (this.#destroyed) throw objectDestroyed(this.#label);
  }

  #expectRange(what: string, from: number | bigint, length?: number | bigint): { offset: number; size: number } {
    const offset = expectBytes(from, `${what}: offset`, 0);
    const isToTheEnd = length === undefined || length === vk.WHOLE_SIZE;
    const size = isToTheEnd ? Math.max(0, this.size - offset) : expectBytes(length, `${what}: size`, 0);
    if (offset + size <= this.size) return { offset, size };
    throw invalidArgument(
      `${what}: ${size} bytes at offset ${offset} end past the ${this.#label}, which has ${this.size} bytes`,
    );
  }
}
