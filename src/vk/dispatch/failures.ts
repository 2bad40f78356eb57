import { Location, VulkanError } from '../../errors/index.js';
import { describeCondition } from '../condition.js';
import { enumName } from '../enum-names.js';
import { Result } from '../generated/enums.js';
import { installHint } from '../install-hints.js';
import type { Command } from '../schema.js';

const hints: Partial<Record<number, string>> = {
  [Result.ERROR_OUT_OF_HOST_MEMORY]: 'The process is out of memory: look for objects that are never destroyed.',
  [Result.ERROR_OUT_OF_DEVICE_MEMORY]: 'Free device memory, allocate less, or use a memory type of another heap.',
  [Result.ERROR_DEVICE_LOST]: 'Destroy the device and build a new one. Validation layers often show the cause.',
  [Result.ERROR_MEMORY_MAP_FAILED]: 'Only memory of a HOST_VISIBLE type can be mapped.',
  [Result.ERROR_LAYER_NOT_PRESENT]: 'SystemInfo lists the layers that are installed.',
  [Result.ERROR_EXTENSION_NOT_PRESENT]: 'SystemInfo and PhysicalDevice list the extensions that exist.',
  [Result.ERROR_FEATURE_NOT_PRESENT]: 'Ask for features through PhysicalDeviceSelector.requireFeatures.',
  [Result.ERROR_OUT_OF_POOL_MEMORY]: 'Make the pool larger, or allocate from a new one.',
  [Result.ERROR_FRAGMENTED_POOL]: 'Reset the pool, or allocate from a new one.',
  [Result.ERROR_SURFACE_LOST_KHR]: 'The window or its display is gone: make a new surface.',
  [Result.ERROR_NATIVE_WINDOW_IN_USE_KHR]: 'A window has one swapchain at a time: pass the old one, or destroy it.',
  [Result.ERROR_OUT_OF_DATE_KHR]: 'The surface has changed: recreate the swapchain.',
};

const LOADER_COMMAND = /^vk(CreateInstance|EnumerateInstance|EnumeratePhysicalDevice(s$|Groups))/;

function hintFor(command: string, vkResult: number): string {
  const didNotStart = vkResult === Result.ERROR_INITIALIZATION_FAILED || vkResult === Result.ERROR_UNKNOWN;
  if (command === 'vkCreateDevice' && (didNotStart || vkResult === Result.ERROR_DEVICE_LOST)) {
    return 'This GPU, its driver or an overlay is failing. `vkstrap doctor` tries each GPU, and VKSTRAP_GPU picks another.';
  }
  // Older loaders report a manifest that is not JSON as a lack of memory.
  const mayBeBroken = didNotStart || vkResult === Result.ERROR_OUT_OF_HOST_MEMORY || vkResult === Result.INCOMPLETE;
  if (mayBeBroken && LOADER_COMMAND.test(command)) {
    return 'A driver, a layer or a manifest may be broken. `vkstrap doctor` looks for it.';
  }
  if (vkResult === Result.ERROR_INCOMPATIBLE_DRIVER) return installHint('driver');
  return hints[vkResult] ?? 'Run with validation layers on to see whether the call was valid.';
}

export function callFailed(command: string, vkResult: number): VulkanError {
  const name = enumName('Result', vkResult);
  const isUnknown = name === String(vkResult);
  const summary = isUnknown ? `failed with VkResult ${vkResult}` : `failed with VK_${name}`;
  return new VulkanError('call_failed', summary, {
    location: new Location(command),
    vkResult,
    hint: hintFor(command, vkResult),
  });
}

/** How a program writes each table. */
const tableNames = { global: 'loadVulkan().unwrap()', instance: 'instance.vk', device: 'device.vk' };

function unavailable({ cName, names = [] }: Command, why: string, hint: string): VulkanError {
  // Each entry is `name:condition`, and any one of the conditions will do.
  const condition = names.map((entry) => `(${entry.split(':')[1]})`).join(',');
  return new VulkanError('command_unavailable', `${why}: it needs ${describeCondition(condition)}`, {
    location: new Location(cName),
    hint,
  });
}

export function commandUnavailable(command: Command): VulkanError {
  const test = `${tableNames[command.level]}.has('${command.name}')`;
  const hint = `Ask for it with requireApiVersion, enableExtension or addRequiredExtension, or test for it with ${test}.`;
  return unavailable(command, 'is not enabled', hint);
}

/** The instance's `has` cannot tell, as the answer differs from GPU to GPU. */
export function commandNotOnGpu(command: Command): VulkanError {
  const hint = 'Select the GPU with addRequiredExtension, or test it with physicalDevice.isExtensionPresent(name).';
  return unavailable(command, 'is not offered by this GPU', hint);
}
