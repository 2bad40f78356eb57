import { fileSystem } from '../../vk/require.js';

export const WINDOW_BYTES = 1024 * 1024;

/** A part of a file that is being read, which moves on as it is asked for more. */
export class FileWindow {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  #start = 0;
  #end = 0;

  constructor(
    readonly descriptor: number,
    readonly size: number,
  ) {
    this.words = new Int32Array(Math.ceil(Math.min(size, WINDOW_BYTES) / 4));
    this.bytes = new Uint8Array(this.words.buffer);
  }

  /** Brings a range of at most WINDOW_BYTES into view, and gives its index in `bytes`. */
  show(offset: number, length: number): number {
    if (offset < this.#start || offset + length > this.#end) {
      const available = Math.min(WINDOW_BYTES, this.size - offset);
      this.copy(offset, this.bytes.subarray(0, available));
      this.#start = offset;
      this.#end = offset + available;
    }
    return offset - this.#start;
  }

  /** Shows a range of any length, a part at a time. */
  *parts(offset: number, end: number): Generator<{ at: number; length: number }> {
    for (let next = offset; next < end; next += WINDOW_BYTES) {
      const length = Math.min(WINDOW_BYTES, end - next);
      yield { at: this.show(next, length), length };
    }
  }

  isZero(offset: number, end: number): boolean {
    for (const { at, length } of this.parts(offset, end)) {
      const part = Buffer.from(this.bytes.buffer, at, length);
      const isUniform = part.subarray(1).equals(part.subarray(0, -1));
      if (part[0] !== 0 || !isUniform) return false;
    }
    return true;
  }

  /** What the file has lost since it was opened reads as zeros. */
  copy(offset: number, into: Uint8Array): void {
    let done = 0;
    while (done < into.length) {
      const read = fileSystem().readSync(this.descriptor, into, done, into.length - done, offset + done);
      if (read === 0) break;
      done += read;
    }
    into.fill(0, done);
  }
}
