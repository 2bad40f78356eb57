/**
 * An acquire signals by a submit, although Vulkan lets another thread use any queue meanwhile.
 * So async calls are kept from holding a queue where that can be done, and are counted where it cannot.
 */
import type { DeviceLayerContext, Hooks } from '../vk/dispatch/layer.js';
import type * as vk from '../vk/namespace.js';
import { canPresent } from './surface-hooks.js';

export const FOR_EVER = 0xffff_ffff_ffff_ffffn;

/** One queue that a device was created with. */
export type QueuePlace = Required<Pick<vk.DeviceQueueInfo2, 'flags' | 'queueFamilyIndex' | 'queueIndex'>>;

export function queuePlaces({ queueCreateInfos }: vk.DeviceCreateInfo): QueuePlace[] {
  return (queueCreateInfos ?? []).flatMap(({ flags = 0, queueFamilyIndex = 0, queuePriorities }) =>
    Array.from(queuePriorities, (_, queueIndex) => ({ flags, queueFamilyIndex, queueIndex })),
  );
}

export class Queues {
  /** The queue of the latest present. */
  presenting: vk.Queue | undefined;
  /** A fence does not wait for a real present or a sparse binding, as a wait for idle does. */
  #fenceCoversAll = true;
  /** What each running async call holds. */
  readonly #holds = new Set<{ queue: vk.Queue | 'all' }>();
  readonly #device: DeviceLayerContext;
  /** Unknown for a device that was made elsewhere. */
  readonly #places: QueuePlace[] | undefined;

  constructor(device: DeviceLayerContext, places: QueuePlace[] | undefined) {
    this.#device = device;
    this.#places = places;
  }

  /** The queue for an image that was never presented: the likeliest to be the one that this thread draws with. */
  usual(): vk.Queue {
    const { instance, physicalDevice } = this.#device;
    const presents = (place: QueuePlace): boolean => canPresent(instance.vk, physicalDevice!, place.queueFamilyIndex);
    const first = this.#places?.[0] ?? { flags: 0, queueFamilyIndex: 0, queueIndex: 0 };
    this.presenting ??= this.#get(this.#places?.find(presents) ?? first);
    return this.presenting;
  }

  isHeld(queue: vk.Queue): boolean {
    return [...this.#holds].some((hold) => hold.queue === queue || hold.queue === 'all');
  }

  /** Takes the result of a present to a real swapchain. */
  realPresent<T>(queue: vk.Queue, result: T): T {
    this.#fenceCoversAll = false;
    return this.#heldUntil(queue, result);
  }

  hooks(): Hooks {
    const table = this.#device.vk;
    return {
      queueWaitIdle: (next, queue) => {
        const isAsync = next === table.queueWaitIdleAsync;
        if (isAsync && this.#fenceCoversAll && typeof queue === 'bigint') return this.#drain([queue]);
        return this.#heldUntil(queue, next(queue));
      },
      deviceWaitIdle: (next) => {
        const isAsync = next === table.deviceWaitIdleAsync;
        const places = this.#places ?? [];
        if (isAsync && this.#fenceCoversAll && places.length > 0) {
          return this.#drain(places.map((place) => this.#get(place)));
        }
        return this.#heldUntil('all', next());
      },
      queueBindSparse: (next, ...args) => {
        this.#fenceCoversAll = false;
        return next(...args);
      },
    };
  }

  #get(place: QueuePlace): vk.Queue {
    const table = this.#device.vk;
    // vkGetDeviceQueue does not find a queue that was created with flags.
    return place.flags ? table.getDeviceQueue2(place) : table.getDeviceQueue(place.queueFamilyIndex, place.queueIndex);
  }

  #heldUntil<T>(queue: vk.Queue | 'all', result: T): T {
    if (!(result instanceof Promise)) return result;
    const hold = { queue };
    this.#holds.add(hold);
    return result.finally(() => this.#holds.delete(hold)) as T;
  }

  /** Waits for all that the queues have been given, and leaves them free meanwhile. */
  async #drain(queues: vk.Queue[]): Promise<void> {
    const table = this.#device.vk;
    const fences: vk.Fence[] = [];
    try {
      for (const queue of queues) {
        const fence = table.createFence({});
        fences.push(fence);
        table.queueSubmit(queue, [], fence);
      }
      await table.waitForFencesAsync(fences, true, FOR_EVER);
    } finally {
      for (const fence of fences) table.destroyFence(fence);
    }
  }
}
