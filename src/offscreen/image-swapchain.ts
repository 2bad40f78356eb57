/** A swapchain made of ordinary images. Nothing shows them, so a present is over once its semaphores are. */
import { VulkanError } from '../errors/index.js';
import { callFailed } from '../vk/dispatch/failures.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';

export class ImageSwapchain {
  readonly images: vk.Image[] = [];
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
    this.lifetime.build(() => {
      for (let index = 0; index < (info.minImageCount ?? 0); index++) {
        this.images.push(this.#createImage());
        this.#free.push({ index });
      }
    });
  }

  #createImage(): vk.Image {
    const table = this.#table;
    const { info } = this;
    const mutable = (info.flags ?? 0) & vk.SwapchainCreateFlagsKHR.MUTABLE_FORMAT;
    const image = table.createImage({
      flags: mutable ? vk.ImageCreateFlags.MUTABLE_FORMAT | vk.ImageCreateFlags.EXTENDED_USAGE : 0,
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
    });
    this.lifetime.defer(() => table.destroyImage(image));
    const { size, memoryTypeBits } = table.getImageMemoryRequirements(image);
    const memoryTypeIndex = this.#chooseMemoryType(memoryTypeBits);
    const memory = table.allocateMemory({ allocationSize: size, memoryTypeIndex });
    this.lifetime.defer(() => table.freeMemory(memory));
    table.bindImageMemory(image, memory, 0);
    return image;
  }

  /** The first allowed type that is local to the device, or else the first allowed one. */
  #chooseMemoryType(allowedBits: number): number {
    const types = this.#memoryTypes;
    const allowed = [...types.keys()].filter((index) => (allowedBits >>> index) & 1);
    if (allowed.length === 0) throw callFailed('vkCreateSwapchainKHR', vk.Result.ERROR_INITIALIZATION_FAILED);
    const local = allowed.find((index) => types[index]!.propertyFlags & vk.MemoryPropertyFlags.DEVICE_LOCAL);
    return local ?? allowed[0]!;
  }

  /** A signal on the queue that presented the image comes after that present, so nothing has to wait on the host. */
  acquire(
    timeout: number | bigint,
    semaphore: vk.Semaphore | null,
    fence: vk.Fence | null,
    anyQueue: vk.Queue,
  ): { result: vk.Result; value: number } {
    const [oldest] = this.#free;
    if (this.retired) return { result: vk.Result.ERROR_OUT_OF_DATE_KHR, value: 0 };
    if (!oldest) return { result: timeout > 0 ? vk.Result.TIMEOUT : vk.Result.NOT_READY, value: 0 };
    const signalSemaphores = semaphore ? [semaphore] : [];
    this.#table.queueSubmit(oldest.queue ?? anyQueue, [{ signalSemaphores }], fence);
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
