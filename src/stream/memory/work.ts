import type * as vk from '../../vk/generated/types.js';
import type { Binding } from './allocation.js';

interface LastSubmit {
  readonly number: number;
  readonly fence: unknown;
}

/** Follows a device's queues, to know whether the GPU can have written, and which transfers can be running. */
export class Work {
  /** How many submits there have been. */
  submits = 0;
  readonly #busyQueues = new Map<unknown, LastSubmit>();
  /** What each command buffer's transfers write, if that is host-visible. */
  readonly #destinations = new Map<unknown, Set<Binding>>();
  /** Those of these command buffers that are not known to have finished. */
  readonly #running = new Set<unknown>();

  get isBusy(): boolean {
    return this.#busyQueues.size > 0;
  }

  recordTransfer(commandBuffer: unknown, destination: Binding): void {
    const destinations = this.#destinations.get(commandBuffer) ?? new Set();
    this.#destinations.set(commandBuffer, destinations.add(destination));
  }

  recordExecution(primary: unknown, secondaries: Iterable<unknown>): void {
    for (const secondary of secondaries) {
      for (const destination of this.#destinations.get(secondary) ?? []) this.recordTransfer(primary, destination);
    }
  }

  /** A command buffer that is begun again or freed has finished, and the program has waited for that. */
  forgetCommands(commandBuffer: unknown): void {
    this.#destinations.delete(commandBuffer);
    this.#running.delete(commandBuffer);
  }

  forgetDestination(binding: Binding): void {
    for (const [commandBuffer, destinations] of this.#destinations) {
      destinations.delete(binding);
      if (destinations.size === 0) this.forgetCommands(commandBuffer);
    }
  }

  submit(queue: unknown, batches: readonly (vk.SubmitInfo & vk.SubmitInfo2)[], fence: unknown): void {
    this.submits++;
    this.#busyQueues.set(queue, { number: this.submits, fence });
    for (const { commandBuffers, commandBufferInfos } of batches) {
      for (const commandBuffer of commandBuffers ?? commandBufferInfos?.map((info) => info.commandBuffer) ?? []) {
        if (this.#destinations.has(commandBuffer)) this.#running.add(commandBuffer);
      }
    }
  }

  markRunningTransfers(): void {
    for (const commandBuffer of this.#running) {
      for (const binding of this.#destinations.get(commandBuffer)!) binding.allocation.stale.add(binding);
    }
  }

  /** Takes the queues for which `isDone` holds as idle, unless they were given more after the wait began. */
  finish(submitsBefore: number, isDone: (queue: unknown, lastFence: unknown) => boolean): void {
    for (const [queue, { number, fence }] of this.#busyQueues) {
      if (number <= submitsBefore && isDone(queue, fence)) this.#busyQueues.delete(queue);
    }
    if (!this.isBusy) this.#running.clear();
  }
}
