import { Location, messageOf, VulkanError } from '../../errors/index.js';
import { WHOLE_SIZE } from '../generated/constants.js';
import { viewNative } from '../marshal/host-memory.js';

/** Makes every view of a buffer empty, so that a late write cannot reach memory that is gone. */
export function detach(buffer: ArrayBuffer & { transfer?: (length: number) => unknown }): void {
  if (buffer.byteLength === 0) return;
  if (buffer.transfer) {
    buffer.transfer(0);
    return;
  }
  // Node 20 has no `transfer`, but a byte stream takes over what it is given.
  new ReadableStream({ type: 'bytes', start: (stream) => stream.enqueue(new Uint8Array(buffer)) });
}

export interface Mapping {
  address: bigint;
  offset: bigint;
  size: number;
  buffer: ArrayBuffer;
}

/** Gives the program other memory to map than the driver's. Traces and hosts do, to learn what it writes. */
export interface Shadowing {
  /** A range has been mapped at `address`. Gives the address to use in its place. */
  open(memory: bigint, range: { start: number; end: number }, address: bigint): bigint;
  /** It is about to be unmapped. This may come for memory that is not open. */
  close(memory: bigint): void;
  /** It is about to be freed, mapped or not. */
  forget(memory: bigint): void;
}

/** The allocations of one device and the parts of them that are mapped. */
export class Mappings {
  readonly sizes = new Map<bigint, bigint>();
  readonly typeIndices = new Map<bigint, number>();
  readonly mapped = new Map<bigint, Mapping>();
  /** JavaScript memory that the driver uses as its own, and that must outlive the allocation. */
  readonly imported = new Map<bigint, unknown>();
  /** The blocks that an allocator has mapped. Its resources hold views of them, which a raw unmap or free would leave dangling. */
  readonly reserved = new Set<bigint>();
  /** From the driver upwards. */
  readonly shadowings: Shadowing[] = [];
  /** While a mapping is made for copying through: how many bytes the copy reaches. */
  #copyBytes: number | undefined;

  /** Runs a call that maps memory, so that it makes no view. Electron forbids those. `bytes` of it will be used. */
  forCopying<T>(bytes: number, map: () => T): T {
    const outer = this.#copyBytes;
    this.#copyBytes = bytes;
    try {
      return map();
    } finally {
      this.#copyBytes = outer;
    }
  }

  /** The bytes that a mapping covers. Throws if they are not all inside the allocation. */
  span(command: string, memory: bigint, offset: bigint, size: bigint): number {
    const refuse = (path: string, problem: string): never => {
      throw new VulkanError('invalid_argument', problem, { location: new Location(command, path) });
    };
    const total = this.sizes.get(memory);
    if (size === WHOLE_SIZE && total === undefined) {
      refuse('size', 'give a size: this table did not allocate the memory');
    }
    const startsPastEnd = total !== undefined && offset >= total;
    if (offset < 0n || startsPastEnd) refuse('offset', `${offset} is outside the allocation`);
    const bytes = size === WHOLE_SIZE ? total! - offset : size;
    if (bytes <= 0n) refuse('size', `expected more than 0 bytes, got ${bytes}`);
    if (total !== undefined && offset + bytes > total) {
      refuse('size', `${bytes} bytes at offset ${offset} end past the allocation of ${total} bytes`);
    }
    return Number(bytes);
  }

  /** `call` maps the memory and gives its address. `undo` unmaps it, should no view be possible. */
  map(
    command: string,
    memory: bigint,
    offset: bigint,
    size: bigint,
    call: () => bigint,
    undo: () => void,
  ): ArrayBuffer {
    const location = new Location(command, 'memory');
    if (this.mapped.has(memory)) throw new VulkanError('invalid_argument', 'it is mapped already', { location });
    // A copy makes no view, so it need not know where the memory ends.
    const copyBytes = this.#copyBytes;
    const isCopy = copyBytes !== undefined;
    const isOpenEnded = isCopy && size === WHOLE_SIZE && !this.sizes.has(memory);
    const bytes = isOpenEnded ? copyBytes : this.span(command, memory, offset, size);
    let address = call();
    try {
      const range = { start: Number(offset), end: Number(offset) + bytes };
      for (const shadowing of this.shadowings) address = shadowing.open(memory, range, address);
      const buffer = isCopy ? new ArrayBuffer(0) : viewNative(address, bytes);
      this.mapped.set(memory, { address, offset, size: bytes, buffer });
      return buffer;
    } catch (cause) {
      undo();
      if (cause instanceof VulkanError) throw cause;
      const hint = 'Map a smaller range, or use copyToMemory and copyFromMemory, which also work in Electron.';
      const summary = `this runtime cannot view the mapping as an ArrayBuffer (${messageOf(cause)})`;
      throw new VulkanError('call_failed', summary, { location, hint, cause });
    }
  }

  assertNotReserved(command: string, memory: bigint): void {
    if (!this.reserved.has(memory)) return;
    throw new VulkanError('invalid_argument', "it is an allocator's, and other resources may live in it", {
      location: new Location(command, 'memory'),
      hint: 'Destroy the buffer or image, or give the allocation to allocator.free. The allocator maps and frees its memory.',
    });
  }

  unmap(memory: bigint): void {
    this.#dropView(memory);
    for (const shadowing of [...this.shadowings].reverse()) shadowing.close(memory);
  }

  #dropView(memory: bigint): void {
    const mapping = this.mapped.get(memory);
    this.mapped.delete(memory);
    if (mapping) detach(mapping.buffer);
  }

  /** Drops what is known of an allocation, whose handle the driver may give to another. */
  forget(memory: bigint): void {
    this.#dropView(memory);
    for (const shadowing of this.shadowings) shadowing.forget(memory);
    this.reserved.delete(memory);
    this.sizes.delete(memory);
    this.typeIndices.delete(memory);
  }

  clear(): void {
    for (const memory of [...this.mapped.keys(), ...this.typeIndices.keys()]) this.forget(memory);
    this.imported.clear();
  }
}
