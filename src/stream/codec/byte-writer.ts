import { bytesOf } from '../../vk/marshal/host-memory.js';
import type { HostMemory } from '../../vk/base-types.js';

const MOST_VARINT_BYTES = 5;
/** Up to here, copying by words is quicker than making a view of the bytes. */
export const SMALL_BYTES = 256;

/** Floats pass through here, since reading one as a number could change the bits of a NaN. */
const floats = new Float32Array(SMALL_BYTES / 4);
const floatWords = new Uint32Array(floats.buffer);
/** V8 inlines the store of a bigint in a typed array, but makes a call for that of a DataView. */
const bigint = new BigUint64Array(1);
const bigintWords = new Int32Array(bigint.buffer);
const { set } = Float32Array.prototype;

/** Little-endian bytes, in a buffer that grows. `bytes` and `view` are replaced when it does. */
export class ByteWriter {
  bytes: Uint8Array;
  view: DataView;
  /** How much is written. Setting it back discards the rest. */
  length = 0;
  #capacity: number;

  constructor(capacity = 4096) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
    this.#capacity = capacity;
  }

  #grow(needed: number): void {
    const bytes = new Uint8Array(Math.max(needed, this.#capacity * 2));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.#capacity = bytes.length;
  }

  /** Adds `size` bytes for the caller to fill, and gives their offset. Read `bytes` or `view` after this. */
  reserve(size: number): number {
    const at = this.length;
    if (at + size > this.#capacity) this.#grow(at + size);
    this.length = at + size;
    return at;
  }

  /** A view of what is written, which the next write may change. */
  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  u8(value: number): void {
    const at = this.reserve(1);
    this.bytes[at] = value;
  }

  u32(value: number): void {
    const at = this.reserve(4);
    this.view.setUint32(at, value, true);
  }

  u64(value: bigint): void {
    const at = this.reserve(8);
    bigint[0] = value;
    this.view.setInt32(at, bigintWords[0]!, true);
    this.view.setInt32(at + 4, bigintWords[1]!, true);
  }

  f32(value: number): void {
    const at = this.reserve(4);
    this.view.setFloat32(at, value, true);
  }

  f64(value: number): void {
    const at = this.reserve(8);
    this.view.setFloat64(at, value, true);
  }

  /** The low 32 bits of a number, seven to a byte. */
  varint(value: number): void {
    const word = value >>> 0;
    const at = this.length;
    if (word >= 0x80 || at >= this.#capacity) return this.#longVarint(word);
    this.bytes[at] = word;
    this.length = at + 1;
  }

  #longVarint(word: number): void {
    let at = this.reserve(MOST_VARINT_BYTES);
    const { bytes } = this;
    while (word >= 0x80) {
      bytes[at] = word | 0x80;
      at++;
      word >>>= 7;
    }
    bytes[at] = word;
    this.length = at + 1;
  }

  /** 64 bits as two varints, the low word first. A number must be a safe integer. */
  wide(value: bigint | number): void {
    if (typeof value === 'number') {
      this.varint(value);
      this.varint(Math.floor(value / 2 ** 32));
      return;
    }
    this.u64(value);
    this.length -= 8;
    const high = this.view.getUint32(this.length + 4, true);
    this.varint(this.view.getUint32(this.length, true));
    this.varint(high);
  }

  /** Bytes with no length in front. */
  raw(memory: HostMemory): void {
    if (memory instanceof Float32Array && memory.length <= SMALL_BYTES / 4) {
      set.call(floats, memory);
      this.#words(floatWords, memory.length);
    } else if (memory instanceof Uint32Array && memory.length <= SMALL_BYTES / 4) {
      this.#words(memory, memory.length);
    } else {
      const bytes = bytesOf(memory);
      const at = this.reserve(bytes.length);
      this.bytes.set(bytes, at);
    }
  }

  #words(words: Uint32Array, count: number): void {
    const at = this.reserve(count * 4);
    const { view } = this;
    for (let index = 0; index < count; index++) view.setUint32(at + index * 4, words[index]!, true);
  }

  /** Bytes behind their length. */
  blob(memory: HostMemory): void {
    this.varint(memory.byteLength);
    this.raw(memory);
  }

  /** UTF-8 behind its length. */
  string(text: string): void {
    this.blob(Buffer.from(text));
  }
}
