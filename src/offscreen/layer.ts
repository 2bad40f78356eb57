/** The layer that gives any driver VK_EXT_headless_surface and VK_KHR_swapchain. */
import type { Layer } from '../vk/dispatch/layer.js';
import type * as vk from '../vk/namespace.js';
import { surfaceHooks } from './surface-hooks.js';
import { swapchainHooks } from './swapchain-hooks.js';

type Listed = vk.Out<vk.ExtensionProperties>[];

function lacking(listed: Listed, wanted: string[]): string[] {
  return wanted.filter((name) => !listed.some(({ extensionName }) => extensionName === name));
}

function completed(listed: Listed, added: string[]): Listed {
  return [...listed, ...added.map((extensionName) => ({ extensionName, specVersion: 1 }))];
}

function without<Info extends { enabledExtensionNames?: readonly string[] | null }>(info: Info, added: string[]): Info {
  return { ...info, enabledExtensionNames: info.enabledExtensionNames?.filter((name) => !added.includes(name)) };
}

/** A new one for each instance. */
export function offscreenLayer(): Layer {
  /** The surfaces that this layer invented. */
  const surfaces = new Set<bigint>();
  /** For each device, a family that it has a queue of. */
  const firstFamilies = new Map<bigint, number>();
  /** The instance extensions that the driver lacks, and so must not be asked for. */
  let added: string[] = [];
  return {
    name: 'headless',
    provides: [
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
      enumerateInstanceExtensionProperties(next, layer) {
        const listed = next(layer);
        if (layer) return listed;
        added = lacking(listed, ['VK_KHR_surface', 'VK_EXT_headless_surface']);
        return completed(listed, added);
      },
      createInstance: (next, info) => next(without(info, added)),
    },
    forInstance(instance) {
      function addedFor(gpu: vk.PhysicalDevice): string[] {
        // The driver's own swapchain extension is of no use without its surface extension.
        if (added.includes('VK_KHR_surface')) return ['VK_KHR_swapchain'];
        return lacking(instance.vk.enumerateDeviceExtensionProperties(gpu), ['VK_KHR_swapchain']);
      }
      return {
        ...surfaceHooks(instance, surfaces),
        enumerateDeviceExtensionProperties(next, gpu, layer) {
          const listed = next(gpu, layer);
          if (layer) return listed;
          return completed(listed, lacking(listed, ['VK_KHR_swapchain']));
        },
        createDevice(next, gpu, info) {
          const device = next(gpu, without(info, addedFor(gpu)));
          firstFamilies.set(device, info.queueCreateInfos?.[0]?.queueFamilyIndex ?? 0);
          return device;
        },
      };
    },
    forDevice: (device) => swapchainHooks(device, surfaces, firstFamilies.get(device.handle) ?? 0),
  };
}
