/**
 * Uploads and readbacks, in the order of the calls, through a staging ring for each direction.
 *
 * An upload's data may be changed once the call returns, and no copy of it is kept outside the ring. So an upload that
 * finds the ring full has to block until the GPU has made room. Nothing else blocks: a readback that finds its ring
 * full goes on from the event loop.
 */
import type { Device, Queue } from '../../builders/device/device.js';
import * as vk from '../../vk/namespace.js';
import { Barriers } from './barriers.js';
import { Job } from './job.js';
import { Submissions } from './submissions.js';
import type { Direction, Staging, StagingMaker, Transfer } from './types.js';

/** The host fills one part of a ring while the GPU copies the others. */
const PARTS_OF_A_RING = 4;
/** A queue that makes no room for this long may be waiting for the caller, as for a semaphore that the host signals. */
const PATIENCE_NS = 2e9;

/** The unsettled jobs of one resource, and what is to follow them. */
interface Pending {
  jobs: number;
  next?: () => void;
}

export class Transfers {
  readonly barriers: Barriers;
  readonly #makeStaging: StagingMaker;
  readonly #submissions: Submissions;
  readonly #staging = new Map<Direction, Staging>();
  /** Rings that were replaced while the GPU still had pieces in them. */
  readonly #replaced = new Set<Staging>();
  /** The jobs that have pieces left to record. Between calls, these are all readbacks. */
  readonly #backlog: Job[] = [];
  readonly #pending = new Map<object, Pending>();
  #isStalled = false;

  constructor(device: Device, queue: Queue, makeStaging: StagingMaker) {
    this.barriers = new Barriers(device);
    this.#makeStaging = makeStaging;
    this.#submissions = new Submissions(device.vk, queue, this.barriers, () => this.#onProgress());
  }

  /** Every piece is recorded before this returns. It resolves when the GPU is done. `bytes` must not be empty. */
  upload(bytes: Uint8Array, transfer: Transfer): Promise<void> {
    const job = this.#enqueue('upload', transfer, bytes);
    this.#recordBacklog(true);
    return job.done;
  }

  /** Fills `target`, which must not be empty. Pieces may be recorded later, but before those of any later transfer. */
  readBack(target: Uint8Array, transfer: Transfer): Promise<void> {
    const job = this.#enqueue('readback', transfer, target);
    this.#recordBacklog(false);
    return job.done;
  }

  /** Calls `step` once no transfer uses the resource, which may be at once. It is how a resource is destroyed. */
  afterwards(resource: object, step: () => void): void {
    const pending = this.#pending.size > 0 ? this.#pending.get(resource) : undefined;
    if (pending) pending.next = step;
    else step();
  }

  /** Submits what has been recorded, without waiting for the end of the turn. */
  submit(): void {
    this.#submissions.submit();
  }

  /** Also records the rest of the readbacks first, for which it may block. Then all transfers precede later submits. */
  submitAll(): void {
    this.#recordBacklog(true);
    this.submit();
  }

  /** Blocks until every transfer has settled, then frees the staging. */
  destroy(): void {
    do {
      this.#recordBacklog(false);
      this.submit();
    } while (this.#submissions.finishOldest(vk.UINT64_MAX));
    this.#submissions.destroy();
    for (const direction of [...this.#staging.keys()]) this.#dropStaging(direction);
    this.#freeReplaced();
  }

  #enqueue(direction: Direction, transfer: Transfer, bytes: Uint8Array): Job {
    const { resource } = transfer;
    const pending = this.#pending.get(resource) ?? { jobs: 0 };
    this.#pending.set(resource, pending);
    pending.jobs++;
    const job = new Job(direction, transfer, bytes, () => {
      pending.jobs--;
      if (pending.jobs > 0) return;
      this.#pending.delete(resource);
      pending.next?.();
    });
    this.#backlog.push(job);
    return job;
  }

  #onProgress(): void {
    this.#isStalled = false;
    this.#freeReplaced();
    this.#recordBacklog(false);
  }

  #recordBacklog(mayBlock: boolean): void {
    while (this.#backlog.length > 0) {
      const job = this.#backlog[0]!;
      try {
        while (job.recorded < job.bytes.length && !job.hasFailed) {
          if (this.#recordPiece(job)) continue;
          if (!mayBlock) return;
          this.#makeRoom(job.direction);
        }
      } catch (error) {
        job.fail(error);
      }
      this.#backlog.shift();
      job.release();
    }
  }

  /** False if the ring is full. */
  #recordPiece(job: Job): boolean {
    const { unit = 1, alignment = 4 } = job.transfer;
    const staging = this.#stagingFor(job.direction, unit);
    const part = staging.ring.capacity / PARTS_OF_A_RING;
    const largest = Math.max(1, Math.floor(part / unit)) * unit;
    const size = Math.min(largest, job.bytes.length - job.recorded);
    const bufferOffset = staging.ring.find(size, alignment);
    if (bufferOffset === undefined) return false;
    // Room is taken only once there is a batch to give it back.
    const batch = this.#submissions.open();
    staging.ring.take(bufferOffset, size);
    batch.add(job, { buffer: staging.buffer, bufferOffset, start: job.recorded, size }, staging);
    job.recorded += size;
    if (batch.hasFailed || batch.size + unit > part) this.submit();
    return true;
  }

  #stagingFor(direction: Direction, unit: number): Staging {
    const current = this.#staging.get(direction);
    if (current && current.ring.capacity >= unit) return current;
    this.#dropStaging(direction);
    const staging = this.#makeStaging(direction, unit);
    this.#staging.set(direction, staging);
    return staging;
  }

  /** Where the queue has stalled, a further ring is better than a deadlock. */
  #makeRoom(direction: Direction): void {
    if (!this.#submissions.hasRunning) this.submit();
    this.#isStalled = !this.#submissions.finishOldest(this.#isStalled ? 0 : PATIENCE_NS);
    if (this.#isStalled) this.#dropStaging(direction);
    this.#freeReplaced();
  }

  #dropStaging(direction: Direction): void {
    const staging = this.#staging.get(direction);
    this.#staging.delete(direction);
    if (staging) this.#replaced.add(staging);
  }

  #freeReplaced(): void {
    for (const staging of this.#replaced) {
      if (!staging.ring.isEmpty) continue;
      this.#replaced.delete(staging);
      staging.destroy();
    }
  }
}
