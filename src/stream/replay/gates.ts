/** Work that waits for the host. A replay that stops early must let it go, or the device would never be idle. */
import type { Hooks } from '../../vk/dispatch/layer.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import * as vk from '../../vk/namespace.js';

/** The highest values of a timeline semaphore that work waits for, and that anything signals. */
interface Timeline {
  awaited: bigint;
  signalled: bigint;
}

export class Gates {
  readonly #timelines = new Map<unknown, Timeline>();
  readonly #table: DeviceTable;

  /** `table` is the one beneath the hooks. */
  constructor(table: DeviceTable) {
    this.#table = table;
  }

  #raise(semaphore: unknown, which: keyof Timeline, value: number | bigint | undefined): void {
    const timeline = this.#timelines.get(semaphore);
    if (timeline && value !== undefined && value > timeline[which]) timeline[which] = BigInt(value);
  }

  #noteSubmit({ waitSemaphores, signalSemaphores, next }: vk.SubmitInfo): void {
    const values = next?.TimelineSemaphoreSubmitInfo ?? next?.TimelineSemaphoreSubmitInfoKHR;
    waitSemaphores?.forEach((each, at) => this.#raise(each, 'awaited', values?.waitSemaphoreValues?.[at]));
    signalSemaphores?.forEach((each, at) => this.#raise(each, 'signalled', values?.signalSemaphoreValues?.[at]));
  }

  #noteSubmit2({ waitSemaphoreInfos, signalSemaphoreInfos }: vk.SubmitInfo2): void {
    for (const { semaphore, value } of waitSemaphoreInfos ?? []) this.#raise(semaphore, 'awaited', value);
    for (const { semaphore, value } of signalSemaphoreInfos ?? []) this.#raise(semaphore, 'signalled', value);
  }

  readonly hooks: Hooks = {
    createSemaphore: (next, info) => {
      const semaphore = next(info);
      const type = info.next?.SemaphoreTypeCreateInfo ?? info.next?.SemaphoreTypeCreateInfoKHR;
      if (type?.semaphoreType === vk.SemaphoreType.TIMELINE) {
        this.#timelines.set(semaphore, { awaited: 0n, signalled: BigInt(type.initialValue ?? 0) });
      }
      return semaphore;
    },
    destroySemaphore: (next, semaphore) => {
      next(semaphore);
      this.#timelines.delete(semaphore);
    },
    signalSemaphore: (next, info) => {
      next(info);
      this.#raise(info.semaphore, 'signalled', info.value);
    },
    queueSubmit: (next, queue, submits, fence) => {
      next(queue, submits, fence);
      for (const submit of submits ?? []) this.#noteSubmit(submit);
    },
    queueSubmit2: (next, queue, submits, fence) => {
      next(queue, submits, fence);
      for (const submit of submits ?? []) this.#noteSubmit2(submit);
    },
  };

  /** Whether some work cannot end until the host signals. */
  get holdWork(): boolean {
    return this.#closed().length > 0;
  }

  #closed(): [unknown, Timeline][] {
    return [...this.#timelines].filter(([, { awaited, signalled }]) => awaited > signalled);
  }

  /** Signals each value that is awaited and that nothing else will signal. `reach` waits for a value. */
  async open(reach: (info: vk.SemaphoreWaitInfo) => Promise<void>): Promise<void> {
    const openings = this.#closed().map(async ([handle, { awaited, signalled }]) => {
      const semaphore = handle as vk.Semaphore;
      // The host may not signal past a signal that is still pending.
      await reach({ semaphores: [semaphore], values: [signalled] });
      this.#table.signalSemaphore({ semaphore, value: awaited });
    });
    await Promise.all(openings);
  }
}
