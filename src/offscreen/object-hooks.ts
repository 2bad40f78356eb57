/** Commands that take one of our handles in passing: to name it, to attach data to it, or to alias its images. */
import { invalidArgument } from '../errors/index.js';
import type { Hooks } from '../vk/dispatch/layer.js';
import type * as vk from '../vk/namespace.js';
import { isInvented } from './handles.js';
import type { ImageSwapchain } from './image-swapchain.js';

export function objectHooks(swapchains: ReadonlyMap<unknown, ImageSwapchain>): Hooks {
  function withOurMemory(bind: vk.BindImageMemoryInfo): vk.BindImageMemoryInfo {
    const { BindImageMemorySwapchainInfoKHR: target, ...next } = bind?.next ?? {};
    const swapchain = swapchains.get(target?.swapchain);
    if (!swapchain) return bind;
    const index = target?.imageIndex ?? 0;
    const memory = swapchain.memories[index];
    if (!memory) throw invalidArgument(`the swapchain has no image ${index}`);
    return { ...bind, memory, memoryOffset: 0, next };
  }

  return {
    // Only native tools read names and tags, and they never see these objects.
    setDebugUtilsObjectNameEXT(next, info) {
      if (!isInvented(info?.objectHandle)) next(info);
    },
    setDebugUtilsObjectTagEXT(next, info) {
      if (!isInvented(info?.objectHandle)) next(info);
    },
    debugMarkerSetObjectNameEXT(next, info) {
      if (!isInvented(info?.object)) next(info);
    },
    debugMarkerSetObjectTagEXT(next, info) {
      if (!isInvented(info?.object)) next(info);
    },

    setPrivateData(next, type, handle, slot, data) {
      const swapchain = swapchains.get(handle);
      if (swapchain) swapchain.privateData.set(slot, BigInt(data));
      else next(type, handle, slot, data);
    },
    getPrivateData(next, type, handle, slot) {
      const swapchain = swapchains.get(handle);
      if (!swapchain) return next(type, handle, slot);
      return swapchain.privateData.get(slot) ?? 0n;
    },
    destroyPrivateDataSlot(next, slot) {
      next(slot);
      // The driver may give the same handle to the next slot.
      for (const swapchain of swapchains.values()) swapchain.privateData.delete(slot!);
    },

    createImage(next, info) {
      const { ImageSwapchainCreateInfoKHR: target, ...others } = info?.next ?? {};
      if (!target) return next(info);
      // With no swapchain the struct says nothing, and the driver may not know it.
      if (!target.swapchain) return next({ ...info, next: others });
      // Vulkan has the app repeat the swapchain's parameters, and an alias needs exactly ours.
      return next(swapchains.get(target.swapchain)?.imageInfo ?? info);
    },
    bindImageMemory2: (next, binds) => next(Array.isArray(binds) ? binds.map(withOurMemory) : binds),
  };
}
