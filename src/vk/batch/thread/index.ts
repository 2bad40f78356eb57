/** The runner that has a worker make the calls, while the caller goes on writing. */
import type { Worker } from 'node:worker_threads';
import { inFlight } from '../../callbacks/pending.js';
import { reentry } from '../../callbacks/registry.js';
import { relayServesWorkers } from '../../callbacks/relay.js';
import { finishers } from '../../exit/watch.js';
import { koffiPath } from '../../koffi.js';
import { Chunk } from '../../marshal/arena.js';
import { startWorker } from '../../workers/start.js';
import type { NativeLoop } from '../loop/index.js';
import type { Runner } from '../runner.js';
import { Ring, RING_BYTES, ringWords, SEGMENTS } from './ring.js';
import type { RingData } from './ring.worker.js';

/** The caller runs fewer segments than this itself, as waking the worker and waiting for it would take longer. */
const WORTH_WAKING = 16;

/** A callback that needs this thread would never be answered while this thread waits for the worker. */
function callbacksAllowWorker(): boolean {
  return !reentry.possible && relayServesWorkers();
}

class ThreadRunner implements Runner {
  readonly memory: Chunk;
  readonly #ring: Ring;
  readonly #finish = (): void => {
    this.#takeBack();
    this.#ring.runQueued();
  };
  /** Whether the worker has been offered calls since the last drain. */
  #hasOffered = false;

  constructor(memory: Chunk, ring: Ring, thread: Worker) {
    this.memory = memory;
    this.#ring = ring;
    finishers.add(this.#finish);
    this.#outlive(thread);
  }

  /** However the worker ends, what it leaves in the ring is run by the caller. */
  #outlive(thread: Worker): void {
    // Without a listener, the worker's error would be an uncaught exception of the app's.
    thread.on('error', () => {});
    thread.on('exit', () => this.#ring.close());
    // An app can reach it through the 'worker' event. If it were stopped in mid-segment, nobody would know which calls it made.
    const terminate = thread.terminate.bind(thread);
    thread.terminate = () => {
      this.close();
      return terminate();
    };
  }

  get mode(): Runner['mode'] {
    return !this.#ring.isClosed && callbacksAllowWorker() ? 'thread' : 'inline';
  }

  submit(first: number, end: number): number {
    if (this.mode === 'inline') return this.drain(first, end);
    const ring = this.#ring;
    const queued = ring.add(first, end);
    if (queued >= WORTH_WAKING) this.#offer();
    if (queued === SEGMENTS) ring.makeRoom();
    return ring.openSegment;
  }

  /** Its calls count as in flight, so that an error which they cause waits for a call to come out of. */
  #offer(): void {
    if (!this.#hasOffered) inFlight.count++;
    this.#hasOffered = true;
    this.#ring.offerTurn();
  }

  #takeBack(): void {
    this.#ring.takeTurn();
    if (this.#hasOffered) inFlight.count--;
    this.#hasOffered = false;
  }

  drain(first: number, end: number): number {
    const ring = this.#ring;
    if (end > first) ring.add(first, end);
    this.#finish();
    ring.rewind();
    return ring.openSegment;
  }

  close(): void {
    this.#takeBack();
    this.#ring.close();
    finishers.delete(this.#finish);
  }
}

/**
 * Undefined if no worker can be started. It waits for the worker, so that the mode is known from the first, and so that an
 * exit does not stop a thread that is loading koffi.
 */
export function threadRunner(loop: NativeLoop): Runner | undefined {
  try {
    const memory = new Chunk(RING_BYTES, new SharedArrayBuffer(RING_BYTES));
    const words = ringWords();
    const data: RingData = { koffiPath: koffiPath(), loopAddress: loop.address, words, segments: memory.u8 };
    const worker = startWorker('vk/batch/thread/ring.worker.ts', data);
    worker.waitUntilReady();
    return new ThreadRunner(memory, new Ring(words, memory.base, loop.run), worker.thread);
  } catch {
    // Workers or shared memory are forbidden, or the system has no thread to give.
    return undefined;
  }
}
