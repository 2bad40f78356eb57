/** A queue of bytes in shared memory, with one writer and one reader. It has no lock, so a thread may be terminated at any point. */

/** A power of two, so that the counts may wrap. */
const CAPACITY = 1024 * 1024;
const COUNTS_BYTES = 64;

/** Counts of bytes, modulo 2^32. The reader takes bytes first, and frees them once it has no more use for their memory. */
const WRITTEN = 0;
const TAKEN = 1;
const FREED = 2;

export class Ring {
  static readonly BYTES = COUNTS_BYTES + CAPACITY;

  readonly #counts: Int32Array;
  readonly #bytes: Buffer;

  constructor(memory: SharedArrayBuffer, offset: number) {
    this.#counts = new Int32Array(memory, offset, 3);
    this.#bytes = Buffer.from(memory, offset + COUNTS_BYTES, CAPACITY);
  }

  get room(): number {
    return CAPACITY - this.#writtenSince(FREED);
  }

  get untaken(): number {
    return this.#writtenSince(TAKEN);
  }

  /** Writes as much as fits, and gives how much that was. */
  write(bytes: Uint8Array): number {
    const length = Math.min(bytes.length, this.room);
    const start = this.#place(WRITTEN);
    const beforeWrap = Math.min(length, CAPACITY - start);
    this.#copy(bytes.subarray(0, beforeWrap), start);
    this.#copy(bytes.subarray(beforeWrap, length), 0);
    Atomics.add(this.#counts, WRITTEN, length);
    return length;
  }

  /** A view of the next bytes, as far as the wrap. It is valid until they are freed. */
  take(): Uint8Array | undefined {
    const start = this.#place(TAKEN);
    const length = Math.min(this.untaken, CAPACITY - start);
    if (length === 0) return undefined;
    Atomics.add(this.#counts, TAKEN, length);
    return this.#bytes.subarray(start, start + length);
  }

  free(length: number): void {
    Atomics.add(this.#counts, FREED, length);
  }

  /** `fill` is a memcpy, whereas `set` goes byte by byte into shared memory unless both sides are aligned alike. */
  #copy(bytes: Uint8Array, at: number): void {
    if (bytes.length > 0) this.#bytes.fill(bytes, at, at + bytes.length);
  }

  #writtenSince(count: number): number {
    return (Atomics.load(this.#counts, WRITTEN) - Atomics.load(this.#counts, count)) | 0;
  }

  #place(count: number): number {
    return Atomics.load(this.#counts, count) & (CAPACITY - 1);
  }
}
