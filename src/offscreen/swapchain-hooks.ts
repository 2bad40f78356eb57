/** The device's side of the headless layer. Swapchains of real surfaces pass through. */
import { invalidArgument, Location, VulkanError } from '../errors/index.js';
import { callFailed } from '../vk/dispatch/failures.js';
import type { DeviceLayerContext, Hooks, UntypedHook } from '../vk/dispatch/layer.js';
import * as vk from '../vk/namespace.js';
import { findCommand } from '../vk/schema.js';
import { ImageSwapchain } from './image-swapchain.js';
import { inventHandle } from './surface-hooks.js';

/** A copy of arguments in which PRESENT_SRC_KHR is GENERAL. */
function withoutPresentLayout(value: unknown, key = ''): unknown {
  if (Array.isArray(value)) return value.map((each) => withoutPresentLayout(each));
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) {
    return key.endsWith('Layout') && value === vk.ImageLayout.PRESENT_SRC_KHR ? vk.ImageLayout.GENERAL : value;
  }
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withoutPresentLayout(member, name)]));
}

/** For a driver with no VK_KHR_swapchain, which does not know that layout. */
function layoutHook(name: string): UntypedHook | undefined {
  if (!/^(cmdPipelineBarrier|cmdWaitEvents|cmdSetEvent2|createRenderPass)/.test(name)) return undefined;
  return (next, ...args) => next(...(withoutPresentLayout(args) as unknown[]));
}

export function swapchainHooks(device: DeviceLayerContext, surfaces: Set<bigint>, firstFamily: number): Hooks {
  const { vk: table, instance, physicalDevice, extensions } = device;
  const swapchains = new Map<bigint | null | undefined, ImageSwapchain>();
  let firstQueue: vk.Queue | undefined;
  const anyQueue = (): vk.Queue => (firstQueue ??= table.getDeviceQueue(firstFamily, 0));

  function present(queue: vk.Queue, info: vk.PresentInfoKHR): vk.Result {
    const chains = info.swapchains.map((handle) => swapchains.get(handle));
    if (chains.includes(undefined)) {
      throw invalidArgument('one present cannot have both headless and real swapchains', 'Present them one at a time.');
    }
    chains.forEach((chain, at) => chain!.assertAcquired(info.imageIndices[at]!));
    const { waitSemaphores, next } = info;
    const waitDstStageMask = waitSemaphores?.map(() => vk.PipelineStageFlags.ALL_COMMANDS);
    const [fence, ...moreFences] =
      (next?.SwapchainPresentFenceInfoKHR ?? next?.SwapchainPresentFenceInfoEXT)?.fences ?? [];
    table.queueSubmit(queue, [{ waitSemaphores, waitDstStageMask }], fence);
    for (const another of moreFences) table.queueSubmit(queue, [], another);
    for (const [at, chain] of chains.entries()) {
      chain!.release(info.imageIndices[at]!, queue);
      chain!.presentId = BigInt(next?.PresentIdKHR?.presentIds?.[at] || chain!.presentId);
      if (info.results) info.results[at] = vk.Result.SUCCESS;
    }
    return vk.Result.SUCCESS;
  }

  return {
    createSwapchainKHR(next, info) {
      if (!surfaces.has(info?.surface)) return next(info);
      const old = swapchains.get(info.oldSwapchain);
      if (old) old.retired = true;
      if ([...swapchains.values()].some((other) => other.info.surface === info.surface && !other.retired)) {
        throw callFailed('vkCreateSwapchainKHR', vk.Result.ERROR_NATIVE_WINDOW_IN_USE_KHR);
      }
      const handle = inventHandle<'SwapchainKHR'>();
      swapchains.set(
        handle,
        new ImageSwapchain(
          table,
          { ...info },
          instance.vk.getPhysicalDeviceMemoryProperties(physicalDevice!).memoryTypes,
        ),
      );
      return handle;
    },
    destroySwapchainKHR(next, handle) {
      const swapchain = swapchains.get(handle);
      if (swapchains.delete(handle)) swapchain!.lifetime.end();
      else if (handle) next(handle);
    },
    getSwapchainImagesKHR: (next, handle) => swapchains.get(handle)?.images.slice() ?? next(handle),
    acquireNextImageKHR: (next, handle, timeout, semaphore = null, fence = null) =>
      swapchains.get(handle)?.acquire(timeout, semaphore, fence, anyQueue()) ?? next(handle, timeout, semaphore, fence),
    acquireNextImage2KHR: (next, info) =>
      swapchains
        .get(info?.swapchain)
        ?.acquire(info.timeout ?? 0, info.semaphore ?? null, info.fence ?? null, anyQueue()) ?? next(info),
    queuePresentKHR: (next, queue, info) =>
      info?.swapchains?.some((handle) => swapchains.has(handle)) ? present(queue, info) : next(queue, info),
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
      if (!swapchains.has(info?.objectHandle as bigint) && !surfaces.has(info?.objectHandle as bigint)) next(info);
    },
    otherCommands(name) {
      const command = findCommand(name)!;
      // The driver would take an invented handle for a pointer of its own.
      const at = command.visible.findIndex(({ ref }) => ref === 'SwapchainKHR' || ref === 'SurfaceKHR');
      if (at < 0) return extensions.includes('VK_KHR_swapchain') ? undefined : layoutHook(name);
      return (next, ...args) => {
        if (![args[at]].flat().some((handle) => swapchains.has(handle as bigint) || surfaces.has(handle as bigint))) {
          return next(...args);
        }
        throw new VulkanError('command_unavailable', "the headless backend's own swapchain does not have it", {
          location: new Location(command.cName),
        });
      };
    },
  };
}
