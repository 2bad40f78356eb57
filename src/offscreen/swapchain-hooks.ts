/** The device's side of the headless layer. Swapchains of real surfaces pass through. */
import { invalidArgument, Location, VulkanError } from '../errors/index.js';
import { callFailed } from '../vk/dispatch/failures.js';
import type { DeviceLayerContext, Hooks } from '../vk/dispatch/layer.js';
import * as vk from '../vk/namespace.js';
import { findCommand } from '../vk/schema.js';
import { ImageSwapchain } from './image-swapchain.js';
import { layoutHook } from './present-layout.js';
import { inventHandle } from './surface-hooks.js';

export function swapchainHooks(device: DeviceLayerContext, surfaces: Set<bigint>, firstFamily: number): Hooks {
  const { vk: table, instance, physicalDevice, extensions } = device;
  const swapchains = new Map<bigint | null | undefined, ImageSwapchain>();
  let firstQueue: vk.Queue | undefined;

  function anyQueue(): vk.Queue {
    firstQueue ??= table.getDeviceQueue(firstFamily, 0);
    return firstQueue;
  }

  function isInvented(handle: unknown): boolean {
    return swapchains.has(handle as bigint) || surfaces.has(handle as bigint);
  }

  /** Waits for a present's semaphores on the queue, and then signals its fences. */
  function submitPresent(queue: vk.Queue, { waitSemaphores, next }: vk.PresentInfoKHR): void {
    const waitDstStageMask = waitSemaphores?.map(() => vk.PipelineStageFlags.ALL_COMMANDS);
    const fenceInfo = next?.SwapchainPresentFenceInfoKHR ?? next?.SwapchainPresentFenceInfoEXT;
    const [fence, ...moreFences] = fenceInfo?.fences ?? [];
    table.queueSubmit(queue, [{ waitSemaphores, waitDstStageMask }], fence);
    for (const another of moreFences) table.queueSubmit(queue, [], another);
  }

  function present(queue: vk.Queue, info: vk.PresentInfoKHR): vk.Result {
    const presented = info.swapchains.map((handle) => {
      const swapchain = swapchains.get(handle);
      if (swapchain) return swapchain;
      throw invalidArgument('one present cannot have both headless and real swapchains', 'Present them one at a time.');
    });
    for (const [at, swapchain] of presented.entries()) swapchain.assertAcquired(info.imageIndices[at]!);
    submitPresent(queue, info);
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
      return swapchain.acquire(timeout, semaphore, fence, anyQueue());
    },
    acquireNextImage2KHR(next, info) {
      const swapchain = swapchains.get(info?.swapchain);
      if (!swapchain) return next(info);
      return swapchain.acquire(info.timeout ?? 0, info.semaphore ?? null, info.fence ?? null, anyQueue());
    },
    queuePresentKHR(next, queue, info) {
      const isOurs = info?.swapchains?.some((handle) => swapchains.has(handle));
      return isOurs ? present(queue, info) : next(queue, info);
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
    setDebugUtilsObjectNameEXT(next, info) {
      if (!isInvented(info?.objectHandle)) next(info);
    },
    otherCommands(name) {
      const command = findCommand(name)!;
      // The driver would take an invented handle for a pointer of its own.
      const at = command.visible.findIndex(({ ref }) => ref === 'SwapchainKHR' || ref === 'SurfaceKHR');
      if (at < 0) return extensions.includes('VK_KHR_swapchain') ? undefined : layoutHook(name);
      return (next, ...args) => {
        const given = [args[at]].flat();
        if (!given.some(isInvented)) return next(...args);
        throw new VulkanError('command_unavailable', "the headless backend's own swapchain does not have it", {
          location: new Location(command.cName),
        });
      };
    },
  };
}
