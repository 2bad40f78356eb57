/** The layer that gives any driver VK_EXT_headless_surface and VK_KHR_swapchain. */
import type { DeviceLayerContext, Layer } from '../vk/dispatch/layer.js';
import { keepsBatching } from '../vk/dispatch/stack.js';
import type * as vk from '../vk/namespace.js';
import { forDriver, isListed, offered } from './extensions.js';
import { guarded } from './handles.js';
import type { ImageSwapchain } from './image-swapchain.js';
import { objectHooks } from './object-hooks.js';
import { withoutPresentLayout } from './present-layout.js';
import { queuePlaces, Queues, type QueuePlace } from './queues.js';
import { surfaceHooks } from './surface-hooks.js';
import { swapchainHooks } from './swapchain-hooks.js';
import { windowCommands, windowHooks } from './window-hooks.js';

/** What lets a replay choose the images, as the traced swapchain did, and read them. */
export interface OffscreenDevice {
  readonly device: DeviceLayerContext;
  readonly swapchains: ReadonlyMap<unknown, ImageSwapchain>;
}

/** A new one for each instance. It also stands in for `windowExtensions`, whose windows then stay empty. */
export function offscreenLayer(
  onDevice?: (device: OffscreenDevice) => void,
  windowExtensions: readonly string[] = [],
): Layer {
  /** The live surfaces that this layer invented. */
  const surfaces = new Set<unknown>();
  const queuesByDevice = new Map<bigint, QueuePlace[]>();
  let driverHasSurface = true;

  /**
   * The driver's own headless surface is never used. Its formats differ between drivers, and so would the pictures.
   * Also, the loader lists the extension if any driver has it, and one that does not may crash on such a surface.
   */
  function ourInstanceExtensions(): string[] {
    const kinds = ['VK_EXT_headless_surface', ...windowExtensions];
    return driverHasSurface ? kinds : ['VK_KHR_surface', ...kinds];
  }

  function ourDeviceExtensions(listed: vk.Out<vk.ExtensionProperties>[]): string[] {
    // The driver's own swapchain extension is of no use without its surface extension.
    return driverHasSurface && isListed(listed, 'VK_KHR_swapchain') ? [] : ['VK_KHR_swapchain'];
  }

  const layer: Layer = {
    name: 'headless',
    provides: [
      ...windowCommands(windowExtensions),
      'createHeadlessSurfaceEXT',
      'destroySurfaceKHR',
      'getPhysicalDeviceSurfaceSupportKHR',
      'getPhysicalDeviceSurfaceCapabilitiesKHR',
      'getPhysicalDeviceSurfaceFormatsKHR',
      'getPhysicalDeviceSurfacePresentModesKHR',
      'createSwapchainKHR',
      'destroySwapchainKHR',
      'getSwapchainImagesKHR',
      'acquireNextImageKHR',
      'queuePresentKHR',
    ],
    hooks: {
      enumerateInstanceExtensionProperties(next, layerName) {
        const listed = next(layerName);
        if (layerName) return listed;
        driverHasSurface = isListed(listed, 'VK_KHR_surface');
        return offered(listed, ourInstanceExtensions());
      },
      createInstance: (next, info) => next(forDriver('vkCreateInstance', info, ourInstanceExtensions())),
    },
    forInstance(instance) {
      return guarded(
        {
          ...surfaceHooks(instance, surfaces),
          ...windowHooks(instance, surfaces, windowExtensions),
          enumerateDeviceExtensionProperties(next, gpu, layerName) {
            const listed = next(gpu, layerName);
            return layerName ? listed : offered(listed, ourDeviceExtensions(listed));
          },
          createDevice(next, gpu, info) {
            const ours = ourDeviceExtensions(instance.vk.enumerateDeviceExtensionProperties(gpu));
            const device = next(gpu, forDriver('vkCreateDevice', info, ours));
            queuesByDevice.set(device, queuePlaces(info));
            return device;
          },
        },
        (handle) => surfaces.has(handle),
      );
    },
    forDevice(device) {
      const swapchains = new Map<unknown, ImageSwapchain>();
      const queues = new Queues(device, queuesByDevice.get(device.handle));
      queuesByDevice.delete(device.handle);
      onDevice?.({ device, swapchains });
      const own = {
        ...swapchainHooks(device, { surfaces, swapchains, queues }),
        ...objectHooks(swapchains),
        ...queues.hooks(),
      };
      const hooks = guarded(own, (handle) => surfaces.has(handle) || swapchains.has(handle));
      return device.extensions.includes('VK_KHR_swapchain') ? hooks : withoutPresentLayout(hooks);
    },
  };
  keepsBatching.add(layer);
  return layer;
}
