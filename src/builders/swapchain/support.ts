/** Asking the driver what a surface supports. */
import { VulkanError } from '../../errors/index.js';
import type { DeviceTable, InstanceTable } from '../../vk/dispatch/table-types.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import * as vk from '../../vk/namespace.js';
import { liveHandle, type SurfaceLike } from '../../vk/roles.js';
import { extensionInfo } from '../../vk/schema.js';
import { isInCore } from '../extensions.js';
import { HOW_TO_ENABLE, unmetByFormat, type Enabled } from './needs.js';
import { isShared, type ModeSupport, type SurfaceSupport } from './plan.js';

export interface Target {
  instance: InstanceTable;
  physicalDevice: vk.PhysicalDevice;
  device: DeviceTable;
  /** Whether the swapchainMaintenance1 feature is on. */
  maintenance: boolean;
  hasFeature(name: vk.FeatureName): boolean;
}

const { ImageUsageFlags: Usage, FormatFeatureFlags: Feature } = vk;
const EVERY_USAGE = ~0;
/** Each usage, and the format features of which it needs one. */
const usageFeatures = [
  [Usage.SAMPLED, Feature.SAMPLED_IMAGE],
  [Usage.STORAGE, Feature.STORAGE_IMAGE],
  [Usage.COLOR_ATTACHMENT, Feature.COLOR_ATTACHMENT],
  [Usage.DEPTH_STENCIL_ATTACHMENT, Feature.DEPTH_STENCIL_ATTACHMENT],
  [Usage.INPUT_ATTACHMENT, Feature.COLOR_ATTACHMENT | Feature.DEPTH_STENCIL_ATTACHMENT],
] as const;
const transferFeatures = [
  [Usage.TRANSFER_SRC, Feature.TRANSFER_SRC],
  [Usage.TRANSFER_DST, Feature.TRANSFER_DST],
] as const;

function formatUsage({ instance, physicalDevice }: Target, format: vk.Format): number {
  const { optimalTilingFeatures: features } = instance.getPhysicalDeviceFormatProperties(physicalDevice, format);
  if (features === 0) return 0;
  // Usage is taken away, not added: Vulkan 1.0 has no feature bits for transfers, which every supported format allows.
  let usage = EVERY_USAGE;
  const reportsTransfers = (features & (Feature.TRANSFER_SRC | Feature.TRANSFER_DST)) !== 0;
  for (const [bit, needs] of reportsTransfers ? [...usageFeatures, ...transferFeatures] : usageFeatures) {
    if ((features & needs) === 0) usage &= ~bit;
  }
  return usage;
}

function modeSupport(
  { instance, physicalDevice, maintenance }: Target,
  surface: vk.SurfaceKHR,
  presentMode: vk.PresentModeKHR,
): ModeSupport {
  const outputs: ('SurfacePresentModeCompatibilityKHR' | 'SharedPresentSurfaceCapabilitiesKHR')[] = [];
  if (maintenance) outputs.push('SurfacePresentModeCompatibilityKHR');
  if (isShared(presentMode)) outputs.push('SharedPresentSurfaceCapabilitiesKHR');
  if (outputs.length === 0) {
    return { capabilities: instance.getPhysicalDeviceSurfaceCapabilitiesKHR(physicalDevice, surface) };
  }

  const info = { surface, next: maintenance ? { SurfacePresentModeKHR: { presentMode } } : {} };
  const { surfaceCapabilities, next } = instance.getPhysicalDeviceSurfaceCapabilities2KHR(
    physicalDevice,
    info,
    outputs,
  );
  if (isShared(presentMode)) {
    surfaceCapabilities.supportedUsageFlags = next.SharedPresentSurfaceCapabilitiesKHR.sharedPresentSupportedUsageFlags;
  }
  return {
    capabilities: surfaceCapabilities,
    compatibleModes: maintenance ? next.SurfacePresentModeCompatibilityKHR.presentModes : undefined,
  };
}

function hasExtension({ instance, device }: Target, name: string): boolean {
  const isOfInstance = extensionInfo(name)?.type === 'instance';
  const { options } = isOfInstance ? dispatchOf(instance, 'instance') : dispatchOf(device, 'device');
  // The extensions of a handle that was made elsewhere may be unknown, and then the caller is trusted.
  if (!options.extensions || options.extensions.includes(name)) return true;
  return isInCore(name, options.apiVersion ?? Infinity);
}

function usableFormats(listed: vk.SurfaceFormatKHR[], enabled: Enabled): vk.SurfaceFormatKHR[] {
  const usable = listed.filter((format) => !unmetByFormat(format, enabled));
  if (usable.length > 0 || listed.length === 0) return usable;
  const summary = `each format of the surface needs something that is off, such as ${unmetByFormat(listed[0]!, enabled)}`;
  throw new VulkanError('swapchain_option_not_supported', summary, { hint: HOW_TO_ENABLE });
}

/** For a device whose queues are unknown: the first family that draws and, unless it presents, the first that does. */
export function likelyFamilies({ instance, physicalDevice }: Target, surface: SurfaceLike): number[] {
  const families = instance.getPhysicalDeviceQueueFamilyProperties(physicalDevice);
  const presents = (index: number): boolean =>
    instance.getPhysicalDeviceSurfaceSupportKHR(physicalDevice, index, liveHandle(surface));
  const drawing = families.findIndex(({ queueFlags }) => queueFlags & vk.QueueFlags.GRAPHICS);
  if (drawing < 0 || presents(drawing)) return [];
  const presenting = [...families.keys()].find(presents);
  return presenting === undefined ? [] : [drawing, presenting];
}

export function querySupport(target: Target, surface: SurfaceLike): SurfaceSupport {
  const { instance, physicalDevice, hasFeature } = target;
  const enabled: Enabled = { hasExtension: (name) => hasExtension(target, name), hasFeature };
  const handle = liveHandle(surface);
  const byMode = new Map<vk.PresentModeKHR, ModeSupport>();
  return {
    ...enabled,
    formats: usableFormats(instance.getPhysicalDeviceSurfaceFormatsKHR(physicalDevice, handle), enabled),
    presentModes: instance.getPhysicalDeviceSurfacePresentModesKHR(physicalDevice, handle),
    forMode: (mode) => {
      if (!byMode.has(mode)) byMode.set(mode, modeSupport(target, handle, mode));
      return byMode.get(mode)!;
    },
    formatUsage: (format) => formatUsage(target, format),
    windowSize: surface.getPixelSize?.(),
  };
}
