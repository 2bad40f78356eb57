/**
 * A program goes by what a wait or a status told it, and this GPU has a pace of its own.
 * So each such call that once said "done" is repeated until it says so again, and any other is skipped.
 */
import { setImmediate, setTimeout } from 'node:timers/promises';
import { VulkanError } from '../../errors/index.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import * as vk from '../../vk/namespace.js';

const { SUCCESS, EVENT_SET } = vk.Result;
/** How long the thread may be held between two turns of the event loop. */
const SLICE_NS = 10_000_000;

export function isTimeout(error: unknown): boolean {
  return error instanceof VulkanError && error.vkResult === vk.Result.TIMEOUT;
}

export class Waits {
  readonly #table: DeviceTable;
  readonly #timeout: number;
  /** Fences of our own that tell when the queues have run dry. They may outlast the poll that made them. */
  #markers: vk.Fence[] = [];

  /** `timeout` is in milliseconds. */
  constructor(table: DeviceTable, timeout: number) {
    this.#table = table;
    this.#timeout = timeout;
  }

  async #until(isDone: () => boolean, pause: () => Promise<unknown> = setImmediate): Promise<void> {
    const deadline = performance.now() + this.#timeout;
    while (!isDone()) {
      if (performance.now() > deadline) {
        const summary = `the GPU did not finish within ${this.#timeout / 1000} s`;
        const hint = 'A slower GPU may need a longer timeout. Otherwise the work waits for something that never comes.';
        throw new VulkanError('call_failed', summary, { vkResult: vk.Result.TIMEOUT, hint });
      }
      await pause();
    }
  }

  /** For what has no wait. The GPU can undo such a state before we look, so the end of all its work counts too. */
  async #poll(isDone: () => boolean, queues: Iterable<vk.Queue>): Promise<void> {
    if (isDone()) return;
    for (const queue of queues) this.#markers.push(this.#mark(queue));
    await this.#until(
      () => isDone() || this.dropMarkers(),
      () => setTimeout(1),
    );
  }

  #mark(queue: vk.Queue): vk.Fence {
    const fence = this.#table.createFence({});
    this.#table.queueSubmit(queue, [], fence);
    return fence;
  }

  /** Destroys those that are signalled, and gives whether none is left. */
  dropMarkers(): boolean {
    const passed = this.#markers.filter((fence) => this.#table.getFenceStatus(fence) === SUCCESS);
    this.#markers = this.#markers.filter((fence) => !passed.includes(fence));
    for (const fence of passed) this.#table.destroyFence(fence);
    return this.#markers.length === 0;
  }

  fences(fences: readonly vk.Fence[], waitAll = true): Promise<void> {
    return this.#until(() => this.#table.waitForFences(fences, waitAll, SLICE_NS) === SUCCESS);
  }

  semaphores(info: vk.SemaphoreWaitInfo): Promise<void> {
    return this.#until(() => this.#table.waitSemaphores(info, SLICE_NS) === SUCCESS);
  }

  /** A wait for idle has no timeout, so a fence goes first. After a failure the fence is left, as it is in use. */
  async queue(queue: vk.Queue): Promise<void> {
    const fence = this.#mark(queue);
    await this.fences([fence]);
    this.#table.queueWaitIdle(queue);
    this.#table.destroyFence(fence);
  }

  async device(queues: Iterable<vk.Queue>): Promise<void> {
    for (const queue of queues) await this.queue(queue);
    this.#table.deviceWaitIdle();
  }

  event(event: vk.Event, queues: Iterable<vk.Queue>): Promise<void> {
    return this.#poll(() => this.#table.getEventStatus(event) === EVENT_SET, queues);
  }

  queries(
    [pool, first, count, data, stride, flags = 0]: Arguments<'getQueryPoolResults'>,
    queues: Iterable<vk.Queue>,
  ): Promise<void> {
    const unwaiting = flags & ~vk.QueryResultFlags.WAIT;
    return this.#poll(
      () => this.#table.getQueryPoolResults(pool, first, count, data, stride, unwaiting) === SUCCESS,
      queues,
    );
  }
}

type Wait = (waits: Waits, args: never, traced: unknown, queues: Iterable<vk.Queue>) => Promise<void> | undefined;
type Arguments<Name extends keyof DeviceTable> = Parameters<DeviceTable[Name]>;

/** No display shows an offscreen frame, so it is over when its work is. */
const waitForPresent: Wait = (waits, _args, traced, queues) => (traced === SUCCESS ? waits.device(queues) : undefined);

/** By command. Each is given what the call returned when it was traced. */
export const waitsByCommand: Partial<Record<string, Wait>> = {
  waitForFences: (waits, [fences, waitAll]: Arguments<'waitForFences'>, traced) =>
    traced === SUCCESS ? waits.fences(fences as vk.Fence[], waitAll) : undefined,
  getFenceStatus: (waits, [fence]: [vk.Fence], traced) => (traced === SUCCESS ? waits.fences([fence]) : undefined),
  waitSemaphores: (waits, [info]: [vk.SemaphoreWaitInfo], traced) =>
    traced === SUCCESS ? waits.semaphores(info) : undefined,
  getSemaphoreCounterValue: (waits, [semaphore]: [vk.Semaphore], traced) =>
    waits.semaphores({ semaphores: [semaphore], values: [traced as bigint] }),
  getEventStatus: (waits, [event]: [vk.Event], traced, queues) =>
    traced === EVENT_SET ? waits.event(event, queues) : undefined,
  getQueryPoolResults: (waits, args: Arguments<'getQueryPoolResults'>, traced, queues) =>
    traced === SUCCESS ? waits.queries(args, queues) : undefined,
  queueWaitIdle: (waits, [queue]: [vk.Queue]) => waits.queue(queue),
  deviceWaitIdle: (waits, _args, _traced, queues) => waits.device(queues),
  waitForPresentKHR: waitForPresent,
  waitForPresent2KHR: waitForPresent,
};
