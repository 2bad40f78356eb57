import { Chunk } from '../marshal/arena.js';
import type { NativeLoop } from './loop/index.js';
import { FIRST_SEGMENT, SEGMENT_BYTES, type Runner } from './runner.js';

/** Makes the calls on this thread, as soon as it is given them. So one segment is enough, and it stays in the cache. */
export class InlineRunner implements Runner {
  readonly mode = 'inline';
  readonly memory = new Chunk(FIRST_SEGMENT + SEGMENT_BYTES);
  readonly #loop: NativeLoop;

  constructor(loop: NativeLoop) {
    this.#loop = loop;
  }

  submit(first: number, end: number): number {
    if (end !== first) this.#loop.run(this.memory.base, first, end);
    return FIRST_SEGMENT;
  }

  drain(first: number, end: number): number {
    return this.submit(first, end);
  }

  close(): void {
    // The collector takes the memory.
  }
}
