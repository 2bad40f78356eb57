/** The instance's side of the headless layer: surfaces that are only numbers. */
import type { Hooks, InstanceLayerContext } from '../vk/dispatch/layer.js';
import type { InstanceTable } from '../vk/dispatch/table-types.js';
import { decodeMembers } from '../vk/marshal/decode.js';
import * as vk from '../vk/namespace.js';
import { findStruct } from '../vk/schema.js';
import { inventHandle, withNullHandles } from './handles.js';

const { Format, ImageUsageFlags: Usage, PresentModeKHR: Mode } = vk;

/** As on Wayland, the app says how large the images are. */
const OPEN_EXTENT = { width: 0xffffffff, height: 0xffffffff };

function largestExtent(table: InstanceTable, gpu: vk.PhysicalDevice): { width: number; height: number } {
  const { limits } = table.getPhysicalDeviceProperties(gpu);
  return { width: limits.maxFramebufferWidth, height: limits.maxFramebufferHeight };
}

function capabilities(table: InstanceTable, gpu: vk.PhysicalDevice): vk.SurfaceCapabilitiesKHR {
  return {
    minImageCount: 2,
    maxImageCount: 0,
    currentExtent: { ...OPEN_EXTENT },
    minImageExtent: { width: 1, height: 1 },
    maxImageExtent: largestExtent(table, gpu),
    maxImageArrayLayers: 1,
    supportedTransforms: vk.SurfaceTransformFlagsKHR.IDENTITY,
    currentTransform: vk.SurfaceTransformFlagsKHR.IDENTITY,
    supportedCompositeAlpha: vk.CompositeAlphaFlagsKHR.OPAQUE | vk.CompositeAlphaFlagsKHR.PRE_MULTIPLIED,
    supportedUsageFlags:
      Usage.COLOR_ATTACHMENT |
      Usage.TRANSFER_SRC |
      Usage.TRANSFER_DST |
      Usage.SAMPLED |
      Usage.STORAGE |
      Usage.INPUT_ATTACHMENT,
  };
}

/** Every GPU can draw into these. */
function formats(): vk.SurfaceFormatKHR[] {
  const all = [Format.B8G8R8A8_SRGB, Format.R8G8B8A8_SRGB, Format.B8G8R8A8_UNORM, Format.R8G8B8A8_UNORM];
  return all.map((format) => ({ format, colorSpace: vk.ColorSpaceKHR.SRGB_NONLINEAR }));
}

function presentModes(): vk.PresentModeKHR[] {
  return [Mode.FIFO, Mode.MAILBOX, Mode.IMMEDIATE];
}

/** The structs that were asked for with an output, all zero but for what `known` has. */
function chain(keys: readonly string[] | undefined, known: Record<string, object> = {}): never {
  const filled = (key: string): object => {
    const struct = findStruct(key)!;
    const zeros = new DataView(new ArrayBuffer(struct.size));
    return { ...decodeMembers(struct, zeros, 0), ...known[struct.name] };
  };
  return Object.fromEntries((keys ?? []).map((key) => [key, filled(key)])) as never;
}

export function canPresent(table: InstanceTable, gpu: vk.PhysicalDevice, family: number): boolean {
  const { queueFlags = 0 } = table.getPhysicalDeviceQueueFamilyProperties(gpu)[family] ?? {};
  return (queueFlags & (vk.QueueFlags.GRAPHICS | vk.QueueFlags.COMPUTE)) !== 0;
}

export function surfaceHooks({ vk: table }: InstanceLayerContext, ours: Set<unknown>): Hooks {
  return {
    createHeadlessSurfaceEXT() {
      const invented = inventHandle<'SurfaceKHR'>();
      ours.add(invented);
      return invented;
    },
    destroySurfaceKHR(next, surface) {
      if (ours.has(surface)) ours.delete(surface);
      else if (surface) next(surface);
    },
    getPhysicalDeviceSurfaceSupportKHR: (next, gpu, family, surface) =>
      ours.has(surface) ? canPresent(table, gpu, family) : next(gpu, family, surface),
    getPhysicalDeviceSurfaceCapabilitiesKHR: (next, gpu, surface) =>
      ours.has(surface) ? capabilities(table, gpu) : next(gpu, surface),
    getPhysicalDeviceSurfaceCapabilities2EXT: (next, gpu, surface) =>
      ours.has(surface) ? { ...capabilities(table, gpu), supportedSurfaceCounters: 0 } : next(gpu, surface),
    getPhysicalDeviceSurfaceCapabilities2KHR(next, gpu, info, keys) {
      if (!ours.has(info?.surface)) return next(gpu, info, keys);
      const asked = info.next?.SurfacePresentModeKHR ?? info.next?.SurfacePresentModeEXT;
      const compatible = [asked?.presentMode ?? Mode.FIFO];
      const known = { SurfacePresentModeCompatibilityKHR: { presentModeCount: 1, presentModes: compatible } };
      return { surfaceCapabilities: capabilities(table, gpu), next: chain(keys, known) };
    },
    getPhysicalDeviceSurfaceFormatsKHR: (next, gpu, surface) => (ours.has(surface) ? formats() : next(gpu, surface)),
    getPhysicalDeviceSurfaceFormats2KHR(next, gpu, info, keys) {
      if (!ours.has(info?.surface)) return next(gpu, info, keys);
      return formats().map((surfaceFormat) => ({ surfaceFormat, next: chain(keys) }));
    },
    getPhysicalDeviceSurfacePresentModesKHR: (next, gpu, surface) =>
      ours.has(surface) ? presentModes() : next(gpu, surface),
    getPhysicalDeviceSurfacePresentModes2EXT: (next, gpu, info) =>
      ours.has(info?.surface) ? presentModes() : next(gpu, info),
    getPhysicalDevicePresentRectanglesKHR(next, gpu, surface) {
      if (!ours.has(surface)) return next(gpu, surface);
      return [{ offset: { x: 0, y: 0 }, extent: largestExtent(table, gpu) }];
    },
    submitDebugUtilsMessageEXT: (next, ...args) => next(...withNullHandles('submitDebugUtilsMessageEXT', args)),
    debugReportMessageEXT: (next, ...args) => next(...withNullHandles('debugReportMessageEXT', args)),
  };
}
