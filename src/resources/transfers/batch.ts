/** The transfers that share one submit. */
import type { Queue } from '../../builders/device/device.js';
import { tookEffect } from '../../vk/callbacks/pending.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import type { Barriers, Scope } from './barriers.js';
import type { Job } from './job.js';
import { DisjointRanges } from './ranges.js';
import type { Piece, Staging } from './types.js';

const { PipelineStageFlags: Stage, AccessFlags: Access } = vk;

const earlierCommands: Scope = { stage: Stage.ALL_COMMANDS, access: Access.MEMORY_WRITE };
const earlierCopies: Scope = { stage: Stage.TRANSFER, access: Access.TRANSFER_WRITE };
const laterCopies: Scope = { stage: Stage.TRANSFER, access: Access.TRANSFER_READ | Access.TRANSFER_WRITE };
/** A fence alone does not make writes visible to the host. */
const laterCommandsAndHost: Scope = {
  stage: Stage.ALL_COMMANDS | Stage.HOST,
  access: Access.MEMORY_READ | Access.MEMORY_WRITE | Access.HOST_READ,
};

/** It is used again and again: `begin`, `add`, `submit`, `wait`, `finish`. A failure of the last three goes to its jobs. */
export class Batch {
  /** The bytes of staging that it holds. */
  size = 0;
  readonly #table: DeviceTable;
  readonly #queue: Queue;
  readonly #barriers: Barriers;
  readonly #lifetime = new Lifetime('batch of transfers');
  #pool!: vk.CommandPool;
  #commandBuffer!: vk.CommandBuffer;
  #fence!: vk.Fence;
  #isRunning = false;
  #failure: { error: unknown } | undefined;
  #entries: { job: Job; piece: Piece; staging: Staging }[] = [];
  /** What it gives back to each ring. */
  readonly #marks = new Map<Staging, number>();
  /** What has been copied to or from each buffer since the last barrier. */
  readonly #touched = new Map<object, DisjointRanges>();

  constructor(table: DeviceTable, queue: Queue, barriers: Barriers) {
    this.#table = table;
    this.#queue = queue;
    this.#barriers = barriers;
    this.#lifetime.build(() => {
      const flags = vk.CommandPoolCreateFlags.TRANSIENT;
      this.#pool = table.createCommandPool({ flags, queueFamilyIndex: queue.familyIndex });
      this.#lifetime.defer(() => table.destroyCommandPool(this.#pool));
      this.#fence = table.createFence({});
      this.#lifetime.defer(() => table.destroyFence(this.#fence));
      this.#commandBuffer = table.allocateCommandBuffers({ commandPool: this.#pool, commandBufferCount: 1 })[0];
    });
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** If this throws, the batch has been destroyed. */
  begin(): void {
    this.#lifetime.build(() => {
      this.#table.resetFences([this.#fence]);
      this.#table.resetCommandPool(this.#pool);
      this.#table.beginCommandBuffer(this.#commandBuffer, { flags: vk.CommandBufferUsageFlags.ONE_TIME_SUBMIT });
      // A barrier reaches back over all that the queue was given before, so also over the frames in flight.
      this.#barriers.memory(this.#commandBuffer, earlierCommands, laterCopies);
    });
  }

  /** Takes over a piece whose room has just been taken from the ring. */
  add(job: Job, piece: Piece, staging: Staging): void {
    job.hold();
    this.#entries.push({ job, piece, staging });
    this.#marks.set(staging, staging.ring.mark);
    this.size += piece.size;
    const { resource, offset } = job.transfer;
    try {
      if (job.direction === 'upload') staging.write(bytesOfPiece(job, piece), piece.bufferOffset);
      if (offset !== undefined) this.#orderAfterOverlaps(resource, offset + piece.start, piece.size);
      job.transfer.record(this.#commandBuffer, piece);
    } catch (error) {
      this.#fail(error);
    }
  }

  #orderAfterOverlaps(buffer: object, start: number, size: number): void {
    const ranges = this.#touched.get(buffer);
    if (ranges?.add(start, start + size)) return;
    if (ranges) {
      this.#barriers.memory(this.#commandBuffer, earlierCopies, laterCopies);
      this.#touched.clear();
    }
    const first = new DisjointRanges();
    first.add(start, start + size);
    this.#touched.set(buffer, first);
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    for (const { job } of this.#entries) job.fail(error);
  }

  submit(): void {
    if (this.hasFailed) return;
    let isSubmitting = false;
    try {
      this.#barriers.memory(this.#commandBuffer, earlierCopies, laterCommandsAndHost);
      this.#table.endCommandBuffer(this.#commandBuffer);
      isSubmitting = true;
      this.#table.queueSubmit(this.#queue.handle, [{ commandBuffers: [this.#commandBuffer] }], this.#fence);
      this.#isRunning = true;
    } catch (error) {
      this.#isRunning = isSubmitting && tookEffect(error);
      this.#fail(error);
    }
  }

  /** Whether the GPU is done with it, after at most `timeout` nanoseconds. */
  wait(timeout: number | bigint): boolean {
    if (!this.#isRunning) return true;
    try {
      if (this.#table.waitForFences([this.#fence], true, timeout) === vk.Result.TIMEOUT) return false;
    } catch (error) {
      this.#fail(error);
      this.#waitForQueue();
    }
    this.#isRunning = false;
    return true;
  }

  /** After a wait that failed, the commands may still be running. */
  #waitForQueue(): void {
    try {
      this.#table.queueWaitIdle(this.#queue.handle);
    } catch {
      // The device is lost, and so it is idle.
    }
  }

  /** Hands over what was read, gives back the staging and settles the jobs. */
  finish(): void {
    const entries = this.#entries;
    this.#entries = [];
    for (const { job, piece, staging } of entries) {
      try {
        if (job.direction === 'readback' && !job.hasFailed) staging.read(bytesOfPiece(job, piece), piece.bufferOffset);
      } catch (error) {
        job.fail(error);
      }
    }
    for (const [staging, mark] of this.#marks) staging.ring.releaseUpTo(mark);
    this.#marks.clear();
    this.#touched.clear();
    this.size = 0;
    for (const { job } of entries) job.release();
  }

  destroy(): void {
    this.#lifetime.end();
  }
}

function bytesOfPiece({ bytes }: Job, { start, size }: Piece): Uint8Array {
  return size === bytes.length ? bytes : bytes.subarray(start, start + size);
}
