/** Asking the driver what a surface supports. */
import type { DeviceTable, InstanceTable } from '../../vk/dispatch/table-types.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import * as vk from '../../vk/namespace.js';
import { liveHandle, type SurfaceLike } from '../../vk/roles.js';
import { isShared, type ModeSupport, type SurfaceSupport } from './plan.js';

export interface Target {
  instance: InstanceTable;
  physicalDevice: vk.PhysicalDevice;
  device: DeviceTable;
  /** Whether the swapchainMaintenance1 feature is on. */
  maintenance: boolean;
}

const { ImageUsageFlags: Usage, FormatFeatureFlags: Feature } = vk;
const EVERY_USAGE = ~0;
/** Each usage, and the format features of which it needs one. */
const usageNeeds = [
  [Usage.SAMPLED, Feature.SAMPLED_IMAGE],
  [Usage.STORAGE, Feature.STORAGE_IMAGE],
  [Usage.COLOR_ATTACHMENT, Feature.COLOR_ATTACHMENT],
  [Usage.DEPTH_STENCIL_ATTACHMENT, Feature.DEPTH_STENCIL_ATTACHMENT],
  [Usage.INPUT_ATTACHMENT, Feature.COLOR_ATTACHMENT | Feature.DEPTH_STENCIL_ATTACHMENT],
] as const;

function formatUsage({ instance, physicalDevice }: Target, format: vk.Format): number {
  const { optimalTilingFeatures: features } = instance.getPhysicalDeviceFormatProperties(physicalDevice, format);
  if (features === 0) return 0;
  // Usage is taken away, not added: Vulkan 1.0 has no feature bits for transfers, which every supported format allows.
  let usage = EVERY_USAGE;
  for (const [bit, needs] of usageNeeds) {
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

export function querySupport(target: Target, surface: SurfaceLike): SurfaceSupport {
  const { instance, physicalDevice, device } = target;
  const handle = liveHandle(surface);
  const byMode = new Map<vk.PresentModeKHR, ModeSupport>();
  return {
    formats: instance.getPhysicalDeviceSurfaceFormatsKHR(physicalDevice, handle),
    presentModes: instance.getPhysicalDeviceSurfacePresentModesKHR(physicalDevice, handle),
    forMode: (mode) => {
      if (!byMode.has(mode)) byMode.set(mode, modeSupport(target, handle, mode));
      return byMode.get(mode)!;
    },
    formatUsage: (format) => formatUsage(target, format),
    hasExtension: (name) => {
      const { extensions } = dispatchOf(device, 'device').options;
      // The extensions of a device that was made elsewhere may be unknown, and then the caller is trusted.
      return extensions?.includes(name) ?? true;
    },
    windowSize: surface.getPixelSize?.(),
  };
}
