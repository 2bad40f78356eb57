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
  const surfaces = new Set<bigint>();
  const firstFamilies = new Map<bigint, number>();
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
        return layer
          ? listed
          : completed(listed, (added = lacking(listed, ['VK_KHR_surface', 'VK_EXT_headless_surface'])));
      },
      createInstance: (next, info) => next(without(info, added)),
    },
    forInstance(instance) {
      // The driver's own swapchain extension is of no use without its surface extension.
      const addedFor = (gpu: vk.PhysicalDevice): string[] =>
        added.includes('VK_KHR_surface')
          ? ['VK_KHR_swapchain']
          : lacking(instance.vk.enumerateDeviceExtensionProperties(gpu), ['VK_KHR_swapchain']);
      return {
        ...surfaceHooks(instance, surfaces),
        enumerateDeviceExtensionProperties(next, gpu, layer) {
          const listed = next(gpu, layer);
          return layer ? listed : completed(listed, lacking(listed, ['VK_KHR_swapchain']));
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
