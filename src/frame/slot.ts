import type { Device, Queue } from '../builders/index.js';
import { log } from '../validation/log.js';
import { tookEffect } from '../vk/callbacks/pending.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import type { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import { STALL_MS, stalls } from './stalls.js';
import { Stopwatch } from './stopwatch.js';
import { ignoringFailure, signalled } from './waits.js';

/** What one frame in flight needs. */
export class Slot {
  readonly commandBuffer: vk.CommandBuffer;
  /** Signalled when the image can be drawn into. */
  readonly acquired: vk.Semaphore;
  readonly stopwatch: Stopwatch;
  /** Which of the loop's frames it has, or had last. */
  serial = 0;
  /** Runs once the slot's work is known to be done. */
  onDone: (() => void) | undefined;
  readonly #table: DeviceTable;
  readonly #queue: vk.Queue;
  readonly #pool: vk.CommandPool;
  readonly #fence: vk.Fence;
  /** Set only by a submit that reached the queue, so nothing ever waits for a fence that nothing will signal. */
  #pending = false;
  #frame: 'none' | 'open' | 'submitted' = 'none';
  /** Runs before the frame's commands, in a frame that measures something. */
  #prologue: vk.CommandBuffer | undefined;
  #warnAt = Infinity;

  constructor(device: Device, queue: Queue, lifetime: Lifetime) {
    const table = device.vk;
    this.stopwatch = new Stopwatch(device, queue, lifetime);
    this.#table = table;
    this.#queue = queue.handle;
    this.#pool = table.createCommandPool({
      flags: vk.CommandPoolCreateFlags.TRANSIENT,
      queueFamilyIndex: queue.familyIndex,
    });
    lifetime.defer(() => table.destroyCommandPool(this.#pool));
    this.commandBuffer = this.#allocateCommandBuffer();
    this.#fence = table.createFence({});
    lifetime.defer(() => table.destroyFence(this.#fence));
    this.acquired = table.createSemaphore({});
    lifetime.defer(() => table.destroySemaphore(this.acquired));
  }

  /** Whether its frame is being recorded, or was on the GPU when last asked. */
  get isBusy(): boolean {
    return this.#frame === 'open' || this.#pending;
  }

  /** Whether its commands reached the queue, and were on the GPU when last asked. */
  get isPending(): boolean {
    return this.#pending;
  }

  /** Whether its frame is known to have run to its end. */
  get hasDrawn(): boolean {
    return this.#frame === 'submitted' && !this.#pending;
  }

  #allocateCommandBuffer(): vk.CommandBuffer {
    return this.#table.allocateCommandBuffers({ commandPool: this.#pool, commandBufferCount: 1 })[0];
  }

  #begin(commandBuffer: vk.CommandBuffer): void {
    this.#table.beginCommandBuffer(commandBuffer, { flags: vk.CommandBufferUsageFlags.ONE_TIME_SUBMIT });
  }

  #warnIfStalled(): void {
    if (performance.now() <= this.#warnAt) return;
    this.#warnAt = Infinity;
    log.warn(stalls.waiting);
  }

  /** Waits up to `timeout` nanoseconds for the slot's work. */
  isDone(timeout: number): boolean {
    if (this.#pending && !signalled(this.#table, [this.#fence], timeout)) {
      this.#warnIfStalled();
      return false;
    }
    this.#pending = false;
    const done = this.onDone;
    this.onDone = undefined;
    done?.();
    return true;
  }

  record(serial: number): void {
    this.serial = serial;
    this.#frame = 'open';
    this.stopwatch.clear();
    this.#table.resetCommandPool(this.#pool);
    this.#begin(this.commandBuffer);
  }

  #recordPrologue(): vk.CommandBuffer {
    this.#prologue ??= this.#allocateCommandBuffer();
    this.#begin(this.#prologue);
    this.stopwatch.recordResets(this.#prologue);
    this.#table.endCommandBuffer(this.#prologue);
    return this.#prologue;
  }

  submitFrame(semaphores: vk.SubmitInfo): void {
    const before = this.stopwatch.isEmpty ? [] : [this.#recordPrologue()];
    this.#submit({ ...semaphores, commandBuffers: [...before, this.commandBuffer] });
    this.#frame = 'submitted';
  }

  #submit(info: vk.SubmitInfo): void {
    this.#table.resetFences([this.#fence]);
    try {
      this.#table.queueSubmit(this.#queue, [info], this.#fence);
    } catch (error) {
      this.#pending = tookEffect(error);
      throw error;
    }
    this.#pending = true;
    // The first wait is the acquire's. Any other is the app's, and may never end.
    const waitsForApp = (info.waitSemaphores?.length ?? 0) > 1;
    this.#warnAt = waitsForApp ? performance.now() + STALL_MS : Infinity;
  }

  /** Gives up a frame after its acquire. The semaphore has to be waited on before it can be used again or destroyed. */
  abandon(): void {
    this.#frame = 'none';
    // A submit that threw after it reached the queue has that wait, and is using the pool.
    if (this.#pending) return;
    ignoringFailure(() => {
      this.#table.resetCommandPool(this.#pool);
      this.#submit({ waitSemaphores: [this.acquired], waitDstStageMask: [vk.PipelineStageFlags.ALL_COMMANDS] });
    });
  }
}
