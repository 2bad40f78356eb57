import { constants } from 'node:buffer';
import { VulkanError } from '../../errors/index.js';

/** Makes the error for bytes that make no sense. */
export type Malformed = (reason: string) => Error;

const NOTHING = new Uint8Array(0);
const LAST_VARINT_SHIFT = 28;

function invalidTrace(reason: string): VulkanError {
  return new VulkanError('invalid_trace', `the recorded calls are damaged: ${reason}`);
}

/** Reads what a ByteWriter wrote, and never beyond `end`. */
export class ByteReader {
  bytes: Uint8Array = NOTHING;
  view: DataView = new DataView(NOTHING.buffer);
  at = 0;
  end = 0;
  readonly #malformed: Malformed;

  /** By default the error is `invalid_trace`. */
  constructor(bytes: Uint8Array = NOTHING, malformed: Malformed = invalidTrace) {
    this.#malformed = malformed;
    this.reset(bytes);
  }

  /** Goes on to other bytes. Another part of the same array costs nothing. */
  reset(bytes: Uint8Array, start = 0, end = bytes.length): this {
    if (bytes !== this.bytes) {
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    this.at = start;
    this.end = Math.min(end, bytes.length);
    return this;
  }

  get left(): number {
    return this.end - this.at;
  }

  fail(reason: string): never {
    throw this.#malformed(reason);
  }

  /** Passes over `size` bytes, and gives their offset. */
  skip(size: number): number {
    const { at } = this;
    if (size > this.end - at) this.fail('a value is cut short');
    this.at = at + size;
    return at;
  }

  u8(): number {
    return this.bytes[this.skip(1)]!;
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  u64(): bigint {
    return this.view.getBigUint64(this.skip(8), true);
  }

  f32(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  f64(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  varint(): number {
    const { at } = this;
    const first = this.bytes[at]!;
    if (at >= this.end || first >= 0x80) return this.#longVarint();
    this.at = at + 1;
    return first;
  }

  #longVarint(): number {
    let word = 0;
    for (let shift = 0; shift <= LAST_VARINT_SHIFT; shift += 7) {
      const byte = this.u8();
      word |= (byte & 0x7f) << shift;
      if (byte < 0x80) return word >>> 0;
    }
    return this.fail('a number is too long');
  }

  wide(): bigint {
    const low = BigInt(this.varint());
    const high = this.varint();
    return high === 0 ? low : (BigInt(high) << 32n) | low;
  }

  /** The length of a list whose elements take a byte or more each. */
  count(): number {
    const count = this.varint();
    if (count > this.end - this.at) this.fail('a list is longer than its message');
    return count;
  }

  /** A view of the next `size` bytes. */
  raw(size: number): Uint8Array {
    const at = this.skip(size);
    return new Uint8Array(this.bytes.buffer, this.bytes.byteOffset + at, size);
  }

  /** A view of the bytes behind a length. */
  blob(): Uint8Array {
    return this.raw(this.varint());
  }

  string(): string {
    const { buffer, byteOffset, length } = this.blob();
    if (length > constants.MAX_STRING_LENGTH) this.fail('a string is too long');
    return Buffer.from(buffer, byteOffset, length).toString();
  }
}
