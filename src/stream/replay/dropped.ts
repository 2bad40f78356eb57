/** What a replay leaves out of a trace: windows, debugging aids, and whatever can name a path or a library. */
import { needsAny } from '../../offscreen/extensions.js';
import { alternatives } from '../../vk/condition.js';
import { findStruct, type Command } from '../../vk/schema.js';

/** The offscreen layer stands in for these, or leaves them to the driver. */
const presenting = ['VK_KHR_swapchain', 'VK_KHR_swapchain_mutable_format'];

const debugging = [
  'VK_EXT_debug_marker',
  'VK_EXT_debug_report',
  'VK_EXT_debug_utils',
  'VK_EXT_device_address_binding_report',
  'VK_EXT_device_memory_report',
  'VK_EXT_layer_settings',
  'VK_EXT_tooling_info',
  'VK_EXT_validation_cache',
  'VK_EXT_validation_features',
  'VK_EXT_validation_flags',
  'VK_LUNARG_direct_driver_loading',
];

/** These only answer questions, or admit to a limit, so a GPU without them does the same work. */
export const dispensable = [
  'VK_EXT_calibrated_timestamps',
  'VK_EXT_memory_budget',
  'VK_EXT_pci_bus_info',
  'VK_EXT_physical_device_drm',
  'VK_KHR_calibrated_timestamps',
  'VK_KHR_driver_properties',
  'VK_KHR_portability_enumeration',
  'VK_KHR_portability_subset',
];

export function isDroppedExtension(name: string): boolean {
  if (presenting.includes(name)) return false;
  return debugging.includes(name) || name === 'VK_KHR_surface' || needsAny(name, ['VK_KHR_surface']);
}

/** Whether a condition of the registry cannot be met without an extension that `isAbsent`. */
function cannotBeMet(condition: string, isAbsent: (extension: string) => boolean): boolean {
  return alternatives(condition).every((needs) => needs.some(isAbsent));
}

export function isDroppedCommand({ names = [] }: Command): boolean {
  return names.every((entry) => cannotBeMet(entry.split(':')[1]!, isDroppedExtension));
}

const droppedStructs = ['DeviceDeviceMemoryReportCreateInfoEXT', 'DeviceGroupDeviceCreateInfo'];

/** A device's chain without the features of the extensions that are left out. */
export function keptLinks(chain: object, isLeftOut: (extension: string) => boolean): Record<string, unknown> {
  const kept = Object.entries(chain).filter(([key]) => {
    const { name, from } = findStruct(key)!;
    if (droppedStructs.includes(name)) return false;
    return !from || !cannotBeMet(from, isLeftOut);
  });
  return Object.fromEntries(kept);
}
