import type { Device, Queue } from '../builders/index.js';
import { dispatchOf } from '../vk/dispatch/tables.js';
import type { Lifetime } from '../vk/lifetime.js';
import { Deferred } from './deferred.js';
import { queriesMayBlock } from './present-order.js';
import { Slot } from './slot.js';
import type { Timings } from './stopwatch.js';
import { ignoringFailure, inSlices, SLICE_NS } from './waits.js';

/** The frames in flight of a loop, and what waits for their ends: deferred steps and timings. */
export class Slots {
  readonly all: readonly Slot[];
  readonly #device: Device;
  readonly #lifetime: Lifetime;
  readonly #isHosted: boolean;
  readonly #deferred = new Deferred();
  /** How many frames have been opened, the abandoned ones too. Each has this count as its serial. */
  #opened = 0;
  #timed: { serial: number; timings: Timings } = { serial: 0, timings: Object.freeze({}) };
  #isClosed = false;

  constructor(device: Device, queue: Queue, count: number, lifetime: Lifetime) {
    this.#device = device;
    this.#lifetime = lifetime;
    this.#isHosted = dispatchOf(device.vk, 'device').isRemote;
    this.all = Array.from({ length: count }, () => new Slot(device, queue, lifetime));
  }

  /** Starts the recording of a frame. */
  open(slot: Slot): void {
    this.#opened++;
    slot.record(this.#opened);
  }

  /** Waits until the GPU is done with the slots. False if `giveUp` said so first. */
  waitFor(slots: readonly Slot[], giveUp: () => boolean = () => this.#lifetime.ended): Promise<boolean> {
    return inSlices(() => slots.every((slot) => slot.isDone(SLICE_NS)), giveUp);
  }

  /** Whether the GPU is done with them all, after up to `timeout` nanoseconds for each. */
  areDone(timeout: number): boolean {
    return this.all.every((slot) => slot.isDone(timeout));
  }

  /** Waits for every frame, and then does all that waited for them. */
  async drain(): Promise<void> {
    if (!this.#lifetime.ended) await this.waitFor(this.all);
    this.collect();
  }

  /** The serial of the oldest frame that is open or on the GPU. Infinity if there is none. */
  get #oldestBusy(): number {
    return Math.min(...this.all.filter((slot) => slot.isBusy).map((slot) => slot.serial));
  }

  defer(step: () => void): void {
    const nothingIsAhead = this.#deferred.isEmpty && (this.#isClosed || this.#oldestBusy === Infinity);
    if (nothingIsAhead) step();
    else this.#deferred.add(step, this.#opened);
  }

  get timings(): Timings {
    // A lost device is for the next frame to report.
    if (!this.#isClosed) ignoringFailure(() => this.#updateTimings());
    return this.#timed.timings;
  }

  /** Through a host each look is a round trip, so there a frame's end is learned from the wait for its slot. */
  #poll(): void {
    if (this.#isHosted) return;
    for (const slot of this.all) slot.isDone(0);
  }

  #updateTimings(): void {
    if (queriesMayBlock(this.#device)) return;
    if (this.all.some((slot) => !slot.stopwatch.isEmpty)) this.#poll();
    const unread = this.all.filter((slot) => slot.hasDrawn && slot.serial > this.#timed.serial);
    const [latest] = unread.sort((a, b) => b.serial - a.serial);
    if (latest) this.#timed = { serial: latest.serial, timings: latest.stopwatch.read() };
  }

  /** Does what waited for the frames that have finished. A deferred step may throw, or destroy the loop. */
  collect(): void {
    if (this.#isClosed) return;
    this.#updateTimings();
    if (this.#deferred.isEmpty) return;
    this.#poll();
    this.#deferred.runBefore(this.#oldestBusy);
  }

  /** The same, for when no frame is coming that would wait for a slot. */
  collectWhileIdle(): void {
    if (this.#isHosted && !this.#isClosed) this.areDone(0);
    this.collect();
  }

  /** For the loop's end, when the queue is idle or the device is lost. */
  close(): void {
    this.#isClosed = true;
    this.#deferred.runBefore(Infinity);
  }
}
