/** The batch that is being recorded and those that the GPU has, which finish in order. */
import type { Queue } from '../../builders/device/device.js';
import { asyncCalls } from '../../vk/callbacks/pending.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import type { Barriers } from './barriers.js';
import { Batch } from './batch.js';

/** A small copy is done sooner than a timer fires, so for this long the fence is tried at every turn. */
const EAGER_MS = 2;
const MOST_SPARE_BATCHES = 8;
const CALLS_THAT_HOLD_A_QUEUE = ['vkQueueWaitIdle', 'vkQueuePresentKHR'];

/** Whether another thread is using the queue for the app. Vulkan allows only one at a time. */
function isHeld(queue: Queue): boolean {
  for (const { command, args } of asyncCalls) {
    if (command === 'vkDeviceWaitIdle') return true;
    if (CALLS_THAT_HOLD_A_QUEUE.includes(command) && args[0] === queue.handle) return true;
  }
  return false;
}

export class Submissions {
  readonly #queue: Queue;
  readonly #makeBatch: () => Batch;
  readonly #onProgress: () => void;
  readonly #running: Batch[] = [];
  readonly #spare: Batch[] = [];
  #open: Batch | undefined;
  #isPolling = false;
  #eagerUntil = 0;

  /** `onProgress` is called from the event loop, when batches have finished. */
  constructor(table: DeviceTable, queue: Queue, barriers: Barriers, onProgress: () => void) {
    this.#queue = queue;
    this.#makeBatch = () => new Batch(table, queue, barriers);
    this.#onProgress = onProgress;
  }

  get hasRunning(): boolean {
    return this.#running.length > 0;
  }

  /** The batch to record into. It is submitted at the end of this turn, if not before. */
  open(): Batch {
    if (this.#open) return this.#open;
    const batch = this.#spare.pop() ?? this.#makeBatch();
    batch.begin();
    this.#open = batch;
    // A tick that a microtask asks for comes after all microtasks, so writes on both sides of an `await` share the batch.
    queueMicrotask(() => process.nextTick(() => this.#submitWhenFree()));
    return batch;
  }

  /** The app cannot know when we use the queue from the event loop, so it is for us to keep out of its way. */
  #submitWhenFree(): void {
    if (this.#open && isHeld(this.#queue)) setTimeout(() => this.#submitWhenFree(), 1);
    else this.submit();
  }

  submit(): void {
    const batch = this.#open;
    if (!batch) return;
    this.#open = undefined;
    batch.submit();
    this.#running.push(batch);
    this.#eagerUntil = performance.now() + EAGER_MS;
    this.#pollLater();
  }

  /** Waits at most `timeout` nanoseconds for the oldest batch, and says whether there was one that finished. */
  finishOldest(timeout: number | bigint): boolean {
    const batch = this.#running[0];
    if (!batch?.wait(timeout)) return false;
    this.#running.shift();
    batch.finish();
    if (batch.hasFailed || this.#spare.length >= MOST_SPARE_BATCHES) batch.destroy();
    else this.#spare.push(batch);
    return true;
  }

  /** Unlike a wait on another thread, polling leaves no call under way that would keep the device from being destroyed. */
  #pollLater(): void {
    if (this.#isPolling || this.#running.length === 0) return;
    this.#isPolling = true;
    if (performance.now() < this.#eagerUntil) setImmediate(() => this.#poll());
    else setTimeout(() => this.#poll(), 1);
  }

  #poll(): void {
    this.#isPolling = false;
    try {
      // Progress may lead to a submit.
      while (!isHeld(this.#queue) && this.finishOldest(0)) this.#onProgress();
    } finally {
      this.#pollLater();
    }
  }

  /** All batches must have finished. */
  destroy(): void {
    for (const batch of this.#spare.splice(0)) batch.destroy();
  }
}
