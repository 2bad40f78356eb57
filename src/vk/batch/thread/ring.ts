/**
 * A queue of segments in shared memory, and whose turn it is to run them. The caller and the worker each have a view of it.
 *
 * Only the thread whose turn it is enters the driver, which keeps the order. Every hand-over is an atomic operation, and
 * those are sequentially consistent. So on a weakly ordered processor too, the thread that takes a segment or the turn sees
 * all that was written before it was given: the records, and the driver's own state.
 */
import type { RunRecords } from '../loop/bind.js';
import { FIRST_SEGMENT, SEGMENT_BYTES } from '../runner.js';

/** 4 MiB, which holds a frame of more than 10,000 objects. */
export const SEGMENTS = 128;
export const RING_BYTES = FIRST_SEGMENT + SEGMENTS * SEGMENT_BYTES;

/** Only the caller offers the turn. So while it is the caller's, the worker touches nothing else. */
const Turn = { caller: 0, offered: 1, worker: 2, recalled: 3, closed: 4 } as const;

// The shared words.
const TURN = 0;
/** How many segments have been added and have not finished running. */
const QUEUED = 1;
/** The number of the first of those. It belongs to the thread whose turn it is. */
const OLDEST = 2;
/** From here on, where the records of each segment start and end. */
const BOUNDS = 16;

/** A writer that has filled the ring sleeps until this many are left, since waking it for each would slow the worker. */
const HALF_FULL = SEGMENTS / 2;
/** The writer then looks whether the worker is still there. */
const LONGEST_SLEEP_MS = 100;
/** About as long as a segment usually runs, which is less than it takes to fall asleep and be woken. */
const LOOKS_BEFORE_SLEEP = 5000;

export function ringWords(): Int32Array {
  return new Int32Array(new SharedArrayBuffer((BOUNDS + 2 * SEGMENTS) * Int32Array.BYTES_PER_ELEMENT));
}

export class Ring {
  readonly #words: Int32Array;
  readonly #base: bigint;
  readonly #run: RunRecords;
  /** The segment that the caller is writing. */
  #open = 0;

  /** `base` is the address of the memory that holds the segments. */
  constructor(words: Int32Array, base: bigint, run: RunRecords) {
    this.#words = words;
    this.#base = base;
    this.#run = run;
  }

  get isClosed(): boolean {
    return Atomics.load(this.#words, TURN) === Turn.closed;
  }

  /** The offset at which the caller writes next. */
  get openSegment(): number {
    return FIRST_SEGMENT + this.#open * SEGMENT_BYTES;
  }

  /** Queues the open segment, and gives the length of the queue. At `SEGMENTS`, the next one is not free yet. */
  add(first: number, end: number): number {
    const words = this.#words;
    words[BOUNDS + 2 * this.#open] = first;
    words[BOUNDS + 2 * this.#open + 1] = end;
    this.#open = (this.#open + 1) % SEGMENTS;
    return Atomics.add(words, QUEUED, 1) + 1;
  }

  /** Wakes the worker, if it is asleep. */
  offerTurn(): void {
    const turn = Atomics.compareExchange(this.#words, TURN, Turn.caller, Turn.offered);
    if (turn === Turn.caller) Atomics.notify(this.#words, TURN);
  }

  /** Takes back an offer that the worker has not yet taken up. False if it is at work. */
  #tryTakeTurn(): boolean {
    return Atomics.compareExchange(this.#words, TURN, Turn.offered, Turn.caller) !== Turn.worker;
  }

  /**
   * Has the worker stop after its present segment, and stay outside the driver until the next offer.
   * A caller that has to wait runs the rest sooner itself, as the records and the driver's memory are in its cache.
   */
  takeTurn(): void {
    if (this.#tryTakeTurn()) return;
    const words = this.#words;
    Atomics.compareExchange(words, TURN, Turn.worker, Turn.recalled);
    for (let looks = 0; Atomics.load(words, TURN) === Turn.recalled; looks++) {
      if (looks > LOOKS_BEFORE_SLEEP) Atomics.wait(words, TURN, Turn.recalled);
    }
  }

  /** Waits for the worker to free half of the ring. If it is not at work, the caller does the work. */
  makeRoom(): void {
    const words = this.#words;
    for (let queued = SEGMENTS; queued > HALF_FULL; queued = Atomics.load(words, QUEUED)) {
      if (this.#tryTakeTurn()) this.runQueued();
      else Atomics.wait(words, QUEUED, queued, LONGEST_SLEEP_MS);
    }
  }

  /** For the thread whose turn it is. */
  runQueued(): void {
    const words = this.#words;
    while (Atomics.load(words, QUEUED) > 0 && Atomics.load(words, TURN) !== Turn.recalled) {
      const oldest = words[OLDEST]!;
      this.#run(this.#base, words[BOUNDS + 2 * oldest]!, words[BOUNDS + 2 * oldest + 1]!);
      words[OLDEST] = (oldest + 1) % SEGMENTS;
      const left = Atomics.sub(words, QUEUED, 1) - 1;
      if (left === HALF_FULL) Atomics.notify(words, QUEUED);
    }
  }

  /** Starts an empty ring over, so that small frames stay in memory that the processor has cached. */
  rewind(): void {
    this.#open = 0;
    this.#words[OLDEST] = 0;
  }

  /** The worker's whole life. A segment that is added just as it stops waits for the next offer, or for the caller. */
  serve(): void {
    const words = this.#words;
    for (;;) {
      const turn = Atomics.compareExchange(words, TURN, Turn.offered, Turn.worker);
      if (turn === Turn.closed) return;
      if (turn === Turn.offered) {
        this.runQueued();
        this.#setTurn(Turn.caller);
      } else {
        Atomics.wait(words, TURN, turn);
      }
    }
  }

  /** Leaves all that is queued, now and later, to the caller. The worker must be outside the driver. */
  close(): void {
    this.#setTurn(Turn.closed);
  }

  #setTurn(turn: number): void {
    Atomics.store(this.#words, TURN, turn);
    Atomics.notify(this.#words, TURN);
  }
}
