/** Where records go. Threads share the file, and each has a Space of its own. */
import { roundUp } from '../../vk/bits.js';
import { MAPPING_ALIGNMENT, type MappedFile, type MappedRange } from '../../vk/mapped-file.js';
import { fileSystem } from '../../vk/require.js';
import { bodyBytesOf, recordBytes } from './format.js';

/** The file grows by whole huge pages, which Linux can map with one fault each. */
const STEP_BYTES = 2 * 1024 * 1024;

export interface Space {
  /** Holds the record from `claim` until `commit`. */
  readonly words: Int32Array;
  /** An offset in the file where a record starts, or where the next one will. */
  readonly position: number;
  /** Takes room for a record, stores its claim, and gives the index of that in `words`. */
  claim(claim: number, bytes: number): number;
  commit(bytes: number): void;
  release(): void;
}

/** The file as memory: a record is safe from a crash once it is stored, at the cost of no system call. */
export class MappedSpace implements Space {
  words = new Int32Array(0);
  position: number;
  readonly #file: MappedFile;
  #range: MappedRange | undefined;
  #start = 0;
  #end = 0;

  constructor(file: MappedFile, position: number) {
    this.#file = file;
    this.position = position;
  }

  /** Maps the next `bytes`, or more. False if the file cannot be mapped. */
  moveWindow(bytes: number): boolean {
    this.release();
    const start = this.position - (this.position % MAPPING_ALIGNMENT);
    const end = roundUp(this.position + bytes, STEP_BYTES);
    this.#range = this.#file.map(start, end - start);
    if (!this.#range) return false;
    this.words = new Int32Array(this.#range.buffer);
    this.#start = start;
    this.#end = end;
    return true;
  }

  /** The space belongs to the thread that stores a claim in it. So there is no lock to die with, and no gap to leave. */
  claim(claim: number, bytes: number): number {
    for (;;) {
      if (this.position + bytes > this.#end && !this.moveWindow(bytes)) throw new Error('it can no longer be mapped');
      const index = (this.position - this.#start) >>> 2;
      const taken = Atomics.compareExchange(this.words, index, 0, claim);
      if (taken === 0) return index;
      this.position += recordBytes(bodyBytesOf(taken));
    }
  }

  commit(bytes: number): void {
    this.position += bytes;
  }

  release(): void {
    this.#range?.unmap();
    this.#end = 0;
  }
}

/** One write for each record, where nothing can be mapped. The system keeps appends whole and in order. */
export class AppendedSpace implements Space {
  words = new Int32Array(0);
  readonly #descriptor: number;

  constructor(file: MappedFile) {
    this.#descriptor = file.descriptor;
  }

  get position(): number {
    return fileSystem().fstatSync(this.#descriptor).size;
  }

  claim(claim: number, bytes: number): number {
    if (this.words.byteLength < bytes) this.words = new Int32Array(bytes / 4);
    this.words[0] = claim;
    return 0;
  }

  commit(bytes: number): void {
    let written = 0;
    while (written < bytes) written += fileSystem().writeSync(this.#descriptor, this.words, written, bytes - written);
    if (bytes > STEP_BYTES) this.release();
  }

  release(): void {
    this.words = new Int32Array(0);
  }
}
