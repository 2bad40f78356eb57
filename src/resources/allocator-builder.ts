import { Device, type Queue } from '../builders/device/device.js';
import { expectInstance, expectInteger } from '../errors/arguments.js';
import { attempt, type Result } from '../errors/index.js';
import * as vk from '../vk/namespace.js';
import { Allocator } from './allocator.js';
import { ResourceContext } from './context.js';
import { expectBytes } from './memory/allocate.js';
import { LARGEST_BLOCK } from './placement/free-lists.js';
import { expectQueue } from './submit.js';

/** Mipmaps need graphics, and most programs use their resources on the first queue that has it. */
function defaultQueue(device: Device): Queue {
  const { GRAPHICS, COMPUTE, TRANSFER } = vk.QueueFlags;
  for (const flags of [GRAPHICS, COMPUTE]) {
    const queue = device.getFirstQueue(flags);
    if (queue.ok) return queue.value;
  }
  return device.getFirstQueue(TRANSFER).unwrap();
}

/**
 * Builds an {@link Allocator}.
 * @example
 * ```ts
 * using allocator = new AllocatorBuilder(device).build().unwrap();
 * ```
 */
export class AllocatorBuilder {
  readonly #device: Device;
  readonly #heapLimits = new Map<number, number>();
  #blockSize: number | undefined;
  #queue: Queue | undefined;

  /** The allocator dies with this device. */
  constructor(device: Device) {
    this.#device = expectInstance(device, Device, 'AllocatorBuilder: expected a Device');
  }

  /**
   * The size of each shared block. What is larger than half of it gets memory of its own.
   * By default blocks grow from 16 to 128 MiB, and none is more than an eighth of its heap.
   */
  setBlockSize(bytes: number | bigint): this {
    this.#blockSize = expectBytes(bytes, 'setBlockSize', 1, LARGEST_BLOCK);
    return this;
  }

  /** The queue that will use the resources. The default is the first with graphics, or else with compute. */
  setQueue(queue: Queue): this {
    this.#queue = expectQueue(this.#device, queue, 'setQueue');
    return this;
  }

  /** The most that it may reserve of a heap. Beyond that it turns to other heaps, as it does when one is full. */
  setHeapLimit(heapIndex: number, bytes: number | bigint): this {
    const { memoryHeaps } = this.#device.physicalDevice.memoryProperties;
    expectInteger(heapIndex, 'setHeapLimit: the heap', 0, memoryHeaps.length - 1);
    this.#heapLimits.set(heapIndex, expectBytes(bytes, 'setHeapLimit: the limit', 0));
    return this;
  }

  /** It reserves no memory yet. It fails with `queue_unavailable` if no queue of the device can copy. */
  build(): Result<Allocator> {
    const device = this.#device;
    device.lifetime.assertAlive();
    return attempt('call_failed', () => {
      const settings = { blockSize: this.#blockSize, heapLimits: this.#heapLimits };
      return new Allocator(new ResourceContext(device, this.#queue ?? defaultQueue(device), settings));
    });
  }
}
