/** Makes the offscreen layer's swapchains behave as the traced ones did: as many images, handed out in the same order. */
import { invalidArgument } from '../../errors/index.js';
import type { ImageSwapchain } from '../../offscreen/image-swapchain.js';
import type { OffscreenDevice } from '../../offscreen/layer.js';
import * as vk from '../../vk/namespace.js';

/** Far more than any window has. */
const MOST_IMAGES = 64;

function expectImageCount(count: number): number {
  if (count > MOST_IMAGES) throw invalidArgument(`a swapchain has at most ${MOST_IMAGES} images, not ${count}`);
  return count;
}

/** Without what only a display cares about. */
export function offscreenInfo(info: vk.SwapchainCreateInfoKHR, isRead: boolean): vk.SwapchainCreateInfoKHR {
  const { minImageCount = 0, flags = 0, imageUsage = 0, next } = info;
  return {
    ...info,
    minImageCount: expectImageCount(minImageCount),
    flags: flags & vk.SwapchainCreateFlagsKHR.MUTABLE_FORMAT,
    imageUsage: isRead ? imageUsage | vk.ImageUsageFlags.TRANSFER_SRC : imageUsage,
    next: { ImageFormatListCreateInfo: next?.ImageFormatListCreateInfo },
  };
}

export function swapchainOf({ swapchains }: OffscreenDevice, handle: unknown): ImageSwapchain {
  const swapchain = swapchains.get(handle);
  if (!swapchain) throw invalidArgument('the swapchain is destroyed, or belongs to another device');
  return swapchain;
}

export function giveImages(swapchain: ImageSwapchain, count: number): void {
  swapchain.growTo(expectImageCount(count));
}

/** False for an acquire that gave no image, and so did nothing. */
export function steerAcquire(swapchain: ImageSwapchain, traced: unknown): boolean {
  const { result, value: index = 0 } = (traced ?? {}) as { result?: vk.Result; value?: number };
  if (result !== vk.Result.SUCCESS && result !== vk.Result.SUBOPTIMAL_KHR) return false;
  giveImages(swapchain, index + 1);
  if (!swapchain.putFirst(index)) throw invalidArgument(`image ${index} of the swapchain is acquired already`);
  return true;
}
