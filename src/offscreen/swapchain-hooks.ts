/** The device's side of the headless layer. Swapchains of real surfaces pass through. */
import { invalidArgument } from '../errors/index.js';
import { callFailed } from '../vk/dispatch/failures.js';
import type { DeviceLayerContext, Hooks } from '../vk/dispatch/layer.js';
import * as vk from '../vk/namespace.js';
import { inventHandle } from './handles.js';
import { ImageSwapchain } from './image-swapchain.js';
import type { Queues } from './queues.js';

/** The live objects that a device's hooks share. */
interface Shared {
  surfaces: ReadonlySet<unknown>;
  swapchains: Map<unknown, ImageSwapchain>;
  queues: Queues;
}

export function swapchainHooks(device: DeviceLayerContext, { surfaces, swapchains, queues }: Shared): Hooks {
  const { vk: table, instance, physicalDevice } = device;
  const { LOCAL } = vk.DeviceGroupPresentModeFlagsKHR;

  /** Waits for a present's semaphores on the queue, and then signals its fences. */
  function submitPresent(queue: vk.Queue, { waitSemaphores, next }: vk.PresentInfoKHR): void {
    const waitDstStageMask = waitSemaphores?.map(() => vk.PipelineStageFlags.ALL_COMMANDS);
    const fenceInfo = next?.SwapchainPresentFenceInfoKHR ?? next?.SwapchainPresentFenceInfoEXT;
    const [fence, ...moreFences] = fenceInfo?.fences ?? [];
    table.queueSubmit(queue, [{ waitSemaphores, waitDstStageMask }], fence);
    for (const another of moreFences) table.queueSubmit(queue, [], another);
  }

  function present(queue: vk.Queue, info: vk.PresentInfoKHR): vk.Result {
    const presented = Array.from(info.swapchains, (handle) => {
      const swapchain = swapchains.get(handle);
      if (swapchain) return swapchain;
      throw invalidArgument('one present cannot have both headless and real swapchains', 'Present them one at a time.');
    });
    for (const [at, swapchain] of presented.entries()) swapchain.assertAcquired(info.imageIndices[at]!);
    submitPresent(queue, info);
    queues.presenting = queue;
    for (const [at, swapchain] of presented.entries()) {
      swapchain.release(info.imageIndices[at]!, queue);
      const presentId = info.next?.PresentIdKHR?.presentIds?.[at];
      if (presentId) swapchain.presentId = BigInt(presentId);
      if (info.results) info.results[at] = vk.Result.SUCCESS;
    }
    return vk.Result.SUCCESS;
  }

  return {
    createSwapchainKHR(next, info) {
      if (!surfaces.has(info?.surface)) return next(info);
      const old = swapchains.get(info.oldSwapchain);
      if (old) old.retired = true;
      const inUse = [...swapchains.values()].some((other) => other.info.surface === info.surface && !other.retired);
      if (inUse) throw callFailed('vkCreateSwapchainKHR', vk.Result.ERROR_NATIVE_WINDOW_IN_USE_KHR);
      const handle = inventHandle<'SwapchainKHR'>();
      const { memoryTypes } = instance.vk.getPhysicalDeviceMemoryProperties(physicalDevice!);
      swapchains.set(handle, new ImageSwapchain(table, { ...info }, memoryTypes));
      return handle;
    },
    destroySwapchainKHR(next, handle) {
      const swapchain = swapchains.get(handle);
      swapchains.delete(handle);
      if (swapchain) swapchain.lifetime.end();
      else if (handle) next(handle);
    },
    getSwapchainImagesKHR(next, handle) {
      const swapchain = swapchains.get(handle);
      if (!swapchain) return next(handle);
      return [...swapchain.images];
    },
    acquireNextImageKHR(next, handle, timeout, semaphore = null, fence = null) {
      const swapchain = swapchains.get(handle);
      if (!swapchain) return next(handle, timeout, semaphore, fence);
      return swapchain.acquire(timeout, semaphore, fence, queues);
    },
    acquireNextImage2KHR(next, info) {
      const swapchain = swapchains.get(info?.swapchain);
      if (!swapchain) return next(info);
      return swapchain.acquire(info.timeout ?? 0, info.semaphore ?? null, info.fence ?? null, queues);
    },
    queuePresentKHR(next, queue, info) {
      const isOurs = info?.swapchains?.some?.((handle) => swapchains.has(handle));
      return isOurs ? present(queue, info) : queues.realPresent(queue, next(queue, info));
    },
    releaseSwapchainImagesKHR(next, info) {
      const swapchain = swapchains.get(info?.swapchain);
      if (!swapchain) return next(info);
      for (const index of info.imageIndices) {
        swapchain.assertAcquired(index);
        swapchain.release(index);
      }
    },
    waitForPresentKHR(next, handle, id, timeout) {
      const swapchain = swapchains.get(handle);
      if (!swapchain) return next(handle, id, timeout);
      return id <= swapchain.presentId ? vk.Result.SUCCESS : vk.Result.TIMEOUT;
    },
    getSwapchainStatusKHR(next, handle) {
      const swapchain = swapchains.get(handle);
      if (!swapchain) return next(handle);
      return swapchain.retired ? vk.Result.ERROR_OUT_OF_DATE_KHR : vk.Result.SUCCESS;
    },
    setHdrMetadataEXT(next, handles, metadata) {
      if (!handles?.some?.((handle) => swapchains.has(handle))) return next(handles, metadata);
      // It is a hint for a display, and ours have none.
      for (const [at, handle] of handles.entries()) {
        if (!swapchains.has(handle)) next([handle], [metadata[at]!]);
      }
    },
    getDeviceGroupSurfacePresentModesKHR: (next, surface) => (surfaces.has(surface) ? LOCAL : next(surface)),
    getDeviceGroupSurfacePresentModes2EXT: (next, info) => (surfaces.has(info?.surface) ? LOCAL : next(info)),
  };
}
