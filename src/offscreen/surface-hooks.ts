/** The instance's side of the headless layer: surfaces that are only numbers. */
import type { Hooks, InstanceLayerContext } from '../vk/dispatch/layer.js';
import type { InstanceTable } from '../vk/dispatch/table-types.js';
import { decodeMembers } from '../vk/marshal/decode.js';
import * as vk from '../vk/namespace.js';
import { findStruct } from '../vk/schema.js';

/** Its upper half spells HEAD, which marks these handles in a dump. */
let lastHandle = 0x4845_4144_0000_0000n;

/** Far from any address, so that it cannot be mistaken for a driver's. */
export function inventHandle<Name extends string>(): vk.Handle<Name> {
  lastHandle++;
  return lastHandle as vk.Handle<Name>;
}

const { Format, ImageUsageFlags: Usage, PresentModeKHR: Mode } = vk;

/** As on Wayland, the app says how large the images are. */
const OPEN_EXTENT = { width: 0xffffffff, height: 0xffffffff };

function capabilities(table: InstanceTable, gpu: vk.PhysicalDevice): vk.SurfaceCapabilitiesKHR {
  const { maxFramebufferWidth: width, maxFramebufferHeight: height } = table.getPhysicalDeviceProperties(gpu).limits;
  return {
    minImageCount: 2,
    maxImageCount: 0,
    currentExtent: { ...OPEN_EXTENT },
    minImageExtent: { width: 1, height: 1 },
    maxImageExtent: { width, height },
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

/** The structs that were asked for with an output, all zero but for what `known` has. */
function chain(keys: readonly string[] | undefined, known: Record<string, object> = {}): never {
  const filled = (key: string): object => {
    const struct = findStruct(key)!;
    const zeros = new DataView(new ArrayBuffer(struct.size));
    return { ...decodeMembers(struct, zeros, 0), ...known[struct.name] };
  };
  return Object.fromEntries((keys ?? []).map((key) => [key, filled(key)])) as never;
}

/**
 * The loader lists an extension if any driver has it, and a driver without it may crash on such a surface.
 * So the real one is used only where every GPU has the same driver, and can present to it.
 */
function nativeSurface(table: InstanceTable, create: () => vk.SurfaceKHR): vk.SurfaceKHR | undefined {
  if (!table.has('createHeadlessSurfaceEXT')) return undefined;
  const gpus = table.enumeratePhysicalDevices();
  const drivers = gpus
    .map((gpu) => table.getPhysicalDeviceProperties(gpu))
    .map(({ vendorID, driverVersion }) => `${vendorID} ${driverVersion}`);
  if (new Set(drivers).size !== 1) return undefined;
  const surface = create();
  const presents = (gpu: vk.PhysicalDevice): boolean => {
    const families = table.getPhysicalDeviceQueueFamilyProperties(gpu);
    return families.some((_, family) => table.getPhysicalDeviceSurfaceSupportKHR(gpu, family, surface));
  };
  let usable = false;
  try {
    usable = gpus.every(presents);
  } finally {
    if (!usable) table.destroySurfaceKHR(surface);
  }
  return usable ? surface : undefined;
}

type MaybeSurface = bigint | null | undefined;

export function surfaceHooks({ vk: table }: InstanceLayerContext, ours: Set<bigint>): Hooks {
  const isOurs = (surface: MaybeSurface): boolean => ours.has(surface!);
  /** The driver's own headless surfaces. */
  const natives = new Set<MaybeSurface>();

  /** SwiftShader reports 1280x720, where the specification wants the extent left open, and takes any size. */
  function withOpenExtent(surface: MaybeSurface, reported: vk.SurfaceCapabilitiesKHR): vk.SurfaceCapabilitiesKHR {
    if (!natives.has(surface)) return reported;
    return { ...reported, currentExtent: { ...OPEN_EXTENT } };
  }

  return {
    createHeadlessSurfaceEXT(next, info) {
      const native = nativeSurface(table, () => next(info));
      if (native) {
        natives.add(native);
        return native;
      }
      const invented = inventHandle<'SurfaceKHR'>();
      ours.add(invented);
      return invented;
    },
    destroySurfaceKHR(next, surface) {
      natives.delete(surface);
      if (isOurs(surface)) ours.delete(surface!);
      else next(surface);
    },
    getPhysicalDeviceSurfaceSupportKHR(next, gpu, family, surface) {
      if (!isOurs(surface)) return next(gpu, family, surface);
      const { queueFlags = 0 } = table.getPhysicalDeviceQueueFamilyProperties(gpu)[family] ?? {};
      return (queueFlags & (vk.QueueFlags.GRAPHICS | vk.QueueFlags.COMPUTE)) !== 0;
    },
    getPhysicalDeviceSurfaceCapabilitiesKHR: (next, gpu, surface) =>
      isOurs(surface) ? capabilities(table, gpu) : withOpenExtent(surface, next(gpu, surface)),
    getPhysicalDeviceSurfaceCapabilities2KHR(next, gpu, info, keys) {
      if (!isOurs(info?.surface)) {
        const reported = next(gpu, info, keys);
        return { ...reported, surfaceCapabilities: withOpenExtent(info.surface, reported.surfaceCapabilities) };
      }
      const asked = info.next?.SurfacePresentModeKHR ?? info.next?.SurfacePresentModeEXT;
      const presentModes = [asked?.presentMode ?? Mode.FIFO];
      const known = { SurfacePresentModeCompatibilityKHR: { presentModeCount: 1, presentModes } };
      return { surfaceCapabilities: capabilities(table, gpu), next: chain(keys, known) };
    },
    getPhysicalDeviceSurfaceFormatsKHR: (next, gpu, surface) => (isOurs(surface) ? formats() : next(gpu, surface)),
    getPhysicalDeviceSurfaceFormats2KHR(next, gpu, info, keys) {
      if (!isOurs(info?.surface)) return next(gpu, info, keys);
      return formats().map((surfaceFormat) => ({ surfaceFormat, next: chain(keys) }));
    },
    getPhysicalDeviceSurfacePresentModesKHR: (next, gpu, surface) =>
      isOurs(surface) ? [Mode.FIFO, Mode.MAILBOX, Mode.IMMEDIATE] : next(gpu, surface),
  };
}
