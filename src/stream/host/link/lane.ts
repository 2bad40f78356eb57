/** The memory that one thread of the program shares with the link's worker. */
import type { Loss } from './loss.js';
import { Ring } from './ring.js';

type WaitAsync = (words: Int32Array, index: number, value: number) => { value: Promise<string> | string };

/** One shared number. */
export class Word {
  readonly #words: Int32Array;

  constructor(memory: SharedArrayBuffer, index: number) {
    this.#words = new Int32Array(memory, index * Int32Array.BYTES_PER_ELEMENT, 1);
  }

  get value(): number {
    return Atomics.load(this.#words, 0);
  }

  set value(value: number) {
    Atomics.store(this.#words, 0, value);
  }

  /** Changes the number, and wakes whoever waits for that. */
  ring(): void {
    Atomics.add(this.#words, 0, 1);
    Atomics.notify(this.#words, 0);
  }

  /** Whether it has rung since it was `seen`, or does so in time. */
  wait(seen: number, timeoutMs: number): boolean {
    return Atomics.wait(this.#words, 0, seen, timeoutMs) !== 'timed-out';
  }

  /** It does not keep the thread alive. */
  async waitAsync(seen: number): Promise<void> {
    await (Atomics as unknown as { waitAsync: WaitAsync }).waitAsync(this.#words, 0, seen).value;
  }
}

export const LaneState = { joining: 0, starting: 1, open: 2, lost: 3 } as const;
/** What the thread is blocked on. */
export const Need = { nothing: 0, news: 1, progress: 2 } as const;

const WORDS_BYTES = 64;
const LOSS_BYTES = 64 * 1024;
const RINGS_OFFSET = WORDS_BYTES + LOSS_BYTES;

export class Lane {
  readonly memory: SharedArrayBuffer;
  readonly toHost: Ring;
  readonly fromHost: Ring;

  /** The thread rings it. */
  readonly workerBell: Word;
  /** A {@link Need}. */
  readonly need: Word;
  /** 1 while the thread has a Promise that waits for a frame. */
  readonly awaits: Word;
  /** 1 once the thread has closed its end. */
  readonly closed: Word;

  /** The worker rings it. */
  readonly threadBell: Word;
  /** A {@link LaneState}. */
  readonly state: Word;
  /** 1 once the link has a second lane. */
  readonly shared: Word;
  /** 1 while the worker holds bytes back, and so must hear when the thread reads or begins to wait. */
  readonly congested: Word;
  /** It goes up for as long as the worker runs. */
  readonly pulse: Word;
  readonly #lossLength: Word;

  constructor(memory = new SharedArrayBuffer(RINGS_OFFSET + 2 * Ring.BYTES)) {
    this.memory = memory;
    this.toHost = new Ring(memory, RINGS_OFFSET);
    this.fromHost = new Ring(memory, RINGS_OFFSET + Ring.BYTES);
    this.workerBell = new Word(memory, 0);
    this.need = new Word(memory, 1);
    this.awaits = new Word(memory, 2);
    this.closed = new Word(memory, 3);
    this.threadBell = new Word(memory, 4);
    this.state = new Word(memory, 5);
    this.shared = new Word(memory, 6);
    this.congested = new Word(memory, 7);
    this.pulse = new Word(memory, 8);
    this.#lossLength = new Word(memory, 9);
  }

  /** The last change of state. */
  lose(loss: Loss): void {
    if (this.state.value === LaneState.lost) return;
    const text = Buffer.from(JSON.stringify(loss));
    new Uint8Array(this.memory, WORDS_BYTES, LOSS_BYTES).set(text);
    this.#lossLength.value = text.length;
    this.enter(LaneState.lost);
  }

  enter(state: number): void {
    this.state.value = state;
    this.threadBell.ring();
  }

  loss(): Loss | undefined {
    if (this.state.value !== LaneState.lost) return undefined;
    const text = Buffer.from(new Uint8Array(this.memory, WORDS_BYTES, this.#lossLength.value));
    return JSON.parse(text.toString()) as Loss;
  }
}

/** The name of the BroadcastChannel on which a thread gives its lane's memory to the worker. */
export function joiningChannel(linkId: number): string {
  return `vkstrap.link.${linkId}`;
}
