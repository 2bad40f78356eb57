/** The queue of one device's recorded calls. */
import type { Chunk } from '../marshal/arena.js';
import type { NativeLoop } from './loop/index.js';
import type { BatchingMode } from './modes.js';
import { FIRST_SEGMENT, SEGMENT_BYTES, type Runner } from './runner.js';

/** A segment is handed over once it has less room than this, so that only a larger record is ever written twice. */
export const SPARE_BYTES = 4096;

/** Calls are written as records. In every other state they are made directly. Shortcuts rely on its being 0. */
export const OPEN = 0;
/** A record is half written, so any call that comes now is from a getter of one of its arguments. */
export const WRITING = 1;
/** The runner is at work, so any call that comes now is from a callback of the driver's. */
const RUNNING = 2;
/** It has stepped aside, or ended. Nothing is queued. */
const ASIDE = 3;

/** Compiled writers use `memory`, `state`, `end` and `full` themselves, and call the methods only for what is rare. */
export class Batch {
  readonly memory: Chunk;
  state = OPEN;
  /** Where the queued records end, and the next goes. */
  end = 0;
  /** A record that ends beyond this goes to {@link commit}. */
  full = 0;
  readonly #runner: Runner;
  readonly #loop: NativeLoop;
  #first = 0;
  /** Whether the runner may have records that it has not run. */
  #submitted = false;
  /** Where to go on, if a getter made the queue run while a record was being written. */
  #segmentAfterGetter: number | undefined;
  #isAside = false;
  #closed = false;

  constructor(runner: Runner, loop: NativeLoop) {
    this.memory = runner.memory;
    this.#runner = runner;
    this.#loop = loop;
    this.#begin(FIRST_SEGMENT);
  }

  get mode(): BatchingMode {
    return this.#isAside ? 'off' : this.#runner.mode;
  }

  /** Whether there may be calls that have not reached the driver. */
  get hasQueued(): boolean {
    return this.end !== this.#first || this.#submitted;
  }

  #begin(segment: number): void {
    this.#first = segment;
    this.end = segment;
    this.full = segment + SEGMENT_BYTES - SPARE_BYTES;
    this.memory.limit = segment + SEGMENT_BYTES;
    // Memory that was given as a host address is held here, though no batched command reads it.
    this.memory.after.length = 0;
    this.#segmentAfterGetter = undefined;
    this.state = this.#isAside ? ASIDE : OPEN;
  }

  /** Gives a free segment. If the runner cannot be called, as at the end of the stack, the records stay queued. */
  #handOver(way: 'submit' | 'drain'): number {
    const { state } = this;
    this.state = RUNNING;
    try {
      const segment = this.#runner[way](this.#first, this.end);
      this.#submitted = way === 'submit';
      return segment;
    } finally {
      this.state = state;
    }
  }

  #submit(): void {
    this.state = OPEN;
    this.#begin(this.#handOver('submit'));
  }

  /** Takes a whole record that fills its segment, or that a getter has interrupted. */
  commit(start: number, end: number): void {
    const segment = this.#segmentAfterGetter;
    if (segment === undefined) {
      this.end = end;
      this.#submit();
      return;
    }
    // Its segment has been given back, but nothing has been written since, and all before it has run.
    this.state = RUNNING;
    this.#loop.run(this.memory.base, start, end);
    this.#begin(segment);
  }

  /** Drops the record that is being written. */
  abandon(): void {
    if (this.#segmentAfterGetter !== undefined) this.#begin(this.#segmentAfterGetter);
    else if (this.state === WRITING) this.state = OPEN;
  }

  /** Goes on in an empty segment. False if that would give no more room. */
  makeRoom(): boolean {
    if (this.end === this.#first) return false;
    this.#submit();
    return true;
  }

  /** Returns when every queued call has been made. */
  flush(): void {
    if (this.hasQueued) this.#drain();
  }

  #drain(): void {
    if (this.state === RUNNING) return;
    const segment = this.#handOver('drain');
    if (this.state !== WRITING) {
      this.#begin(segment);
      return;
    }
    this.#first = this.end;
    this.full = 0;
    this.#segmentAfterGetter = segment;
  }

  /** While it stands aside, every call is made directly. */
  standAside(isAside: boolean): void {
    if (this.#closed) return;
    this.#isAside = isAside;
    if (this.#segmentAfterGetter === undefined) this.#drain();
  }

  close(): void {
    this.standAside(true);
    this.#closed = true;
    this.#runner.close();
  }
}
