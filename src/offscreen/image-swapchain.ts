/** A swapchain made of ordinary images. Nothing shows them, so a present is over once its semaphores are. */
import { invalidArgument, VulkanError } from '../errors/index.js';
import { callFailed } from '../vk/dispatch/failures.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import { Lifetime } from '../vk/lifetime.js';
import { chooseMemoryType } from '../vk/memory-types.js';
import * as vk from '../vk/namespace.js';
import { FOR_EVER, type Queues } from './queues.js';

function imageInfoFor(table: DeviceTable, info: vk.SwapchainCreateInfoKHR): vk.ImageCreateInfo {
  let flags = 0;
  if ((info.flags ?? 0) & vk.SwapchainCreateFlagsKHR.MUTABLE_FORMAT) {
    flags |= vk.ImageCreateFlags.MUTABLE_FORMAT | vk.ImageCreateFlags.EXTENDED_USAGE;
  }
  // With this command, the app may bind an image of its own to the memory of one of ours.
  if (table.has('bindImageMemory2')) flags |= vk.ImageCreateFlags.ALIAS;
  return {
    flags,
    imageType: vk.ImageType.TYPE_2D,
    format: info.imageFormat,
    extent: { ...info.imageExtent, depth: 1 },
    mipLevels: 1,
    arrayLayers: info.imageArrayLayers,
    samples: vk.SampleCountFlags.TYPE_1,
    usage: info.imageUsage,
    sharingMode: info.imageSharingMode,
    queueFamilyIndices: info.queueFamilyIndices,
    next: {
      ImageFormatListCreateInfo: info.next?.ImageFormatListCreateInfo ?? info.next?.ImageFormatListCreateInfoKHR,
    },
  };
}

/** What an acquire gives when it has no image. */
function noImage(timeout: number | bigint): { result: vk.Result; value: number } {
  return { result: timeout > 0 ? vk.Result.TIMEOUT : vk.Result.NOT_READY, value: 0 };
}

export class ImageSwapchain {
  readonly images: vk.Image[] = [];
  /** The memory of each image. */
  readonly memories: vk.DeviceMemory[] = [];
  readonly imageInfo: vk.ImageCreateInfo;
  readonly privateData = new Map<vk.PrivateDataSlot, bigint>();
  readonly lifetime = new Lifetime('swapchain');
  retired = false;
  presentId = 0n;
  /** The images that can be acquired, oldest first, each with the queue that presented it. */
  readonly #free: { index: number; queue?: vk.Queue | undefined }[] = [];
  readonly #table: DeviceTable;
  readonly #memoryTypes: readonly vk.MemoryType[];

  constructor(
    table: DeviceTable,
    readonly info: vk.SwapchainCreateInfoKHR,
    memoryTypes: readonly vk.MemoryType[],
  ) {
    this.#table = table;
    this.#memoryTypes = memoryTypes;
    this.imageInfo = imageInfoFor(table, info);
    this.lifetime.build(() => this.growTo(info.minImageCount ?? 0));
  }

  growTo(count: number): void {
    for (let index = this.images.length; index < count; index++) {
      this.images.push(this.#createImage());
      this.#free.push({ index });
    }
  }

  /** Has the next acquire give this image. False if the app holds it, or there is no such image. */
  putFirst(index: number): boolean {
    const at = this.#free.findIndex((image) => image.index === index);
    if (at < 0) return false;
    this.#free.unshift(...this.#free.splice(at, 1));
    return true;
  }

  #createImage(): vk.Image {
    const table = this.#table;
    const image = table.createImage(this.imageInfo);
    this.lifetime.defer(() => table.destroyImage(image));
    const { size, memoryTypeBits } = table.getImageMemoryRequirements(image);
    const memoryTypeIndex = this.#chooseMemoryType(memoryTypeBits);
    const memory = table.allocateMemory({ allocationSize: size, memoryTypeIndex });
    this.lifetime.defer(() => table.freeMemory(memory));
    table.bindImageMemory(image, memory, 0);
    this.memories.push(memory);
    return image;
  }

  /** The first allowed type that is local to the device, or else the first allowed one. */
  #chooseMemoryType(allowedBits: number): number {
    const types = this.#memoryTypes;
    const local = chooseMemoryType(types, allowedBits, vk.MemoryPropertyFlags.DEVICE_LOCAL);
    const chosen = local.ok ? local : chooseMemoryType(types, allowedBits, 0);
    if (!chosen.ok) throw callFailed('vkCreateSwapchainKHR', vk.Result.ERROR_INITIALIZATION_FAILED);
    return chosen.value;
  }

  /** A signal on the queue that presented the image comes after that present, so nothing has to wait on the host. */
  acquire(
    timeout: number | bigint,
    semaphore: vk.Semaphore | null,
    fence: vk.Fence | null,
    queues: Queues,
  ): { result: vk.Result; value: number } {
    const [oldest] = this.#free;
    if (this.retired) return { result: vk.Result.ERROR_OUT_OF_DATE_KHR, value: 0 };
    if (!oldest) return noImage(timeout);
    const queue = oldest.queue ?? queues.usual();
    if (queues.isHeld(queue)) {
      if (timeout < FOR_EVER) return noImage(timeout);
      const problem = 'a headless acquire needs a queue that an async call is still using';
      throw invalidArgument(problem, 'Await that call first, or acquire with a finite timeout and try again.');
    }
    const signalSemaphores = semaphore ? [semaphore] : [];
    this.#table.queueSubmit(queue, [{ signalSemaphores }], fence);
    this.#free.shift();
    return { result: vk.Result.SUCCESS, value: oldest.index };
  }

  /** Throws unless the app holds the image. */
  assertAcquired(index: number): void {
    const isFree = this.#free.some((image) => image.index === index);
    if (index < this.images.length && !isFree) return;
    throw new VulkanError('invalid_argument', `image ${index} of the swapchain has not been acquired`);
  }

  release(index: number, queue?: vk.Queue): void {
    this.#free.push({ index, queue });
  }
}
