/** What a replay must know about the traced GPU, whether or not the program asks for it. */
import type { DeviceTable, InstanceTable } from '../../vk/dispatch/table-types.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import { API_VERSION_1_1 } from '../../vk/generated/constants.js';
import { ImageCreateFlags } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';

/** Makes a call beneath the layer, records it as a fact, and gives its result. Undefined if it fails. */
export type Ask = (command: keyof InstanceTable | keyof DeviceTable, ...args: unknown[]) => unknown;

export function askAboutGpu(ask: Ask, instance: InstanceTable, gpu: unknown): void {
  const properties = ask('getPhysicalDeviceProperties', gpu) as vk.PhysicalDeviceProperties | undefined;
  if (!properties) return;
  const { apiVersion = 0 } = dispatchOf(instance, 'instance').options;
  const hasIds = Math.min(apiVersion, properties.apiVersion) >= API_VERSION_1_1;
  if (hasIds) ask('getPhysicalDeviceProperties2', gpu, ['PhysicalDeviceIDProperties']);
  ask('getPhysicalDeviceMemoryProperties', gpu);
  ask('getPhysicalDeviceQueueFamilyProperties', gpu);
}

/** The question is invalid for a disjoint image, and for some external ones until they are bound. */
function hasPlainMemory({ flags = 0, next }: vk.ImageCreateInfo): boolean {
  const isDisjoint = (flags & ImageCreateFlags.DISJOINT) !== 0;
  return !isDisjoint && !next?.ExternalMemoryImageCreateInfo && !next?.ImageSwapchainCreateInfoKHR;
}

/** What to ask once a command has succeeded. */
export const questionsAfter: Partial<Record<string, (ask: Ask, args: unknown[], result: unknown) => void>> = {
  createBuffer(ask, _args, buffer) {
    ask('getBufferMemoryRequirements', buffer);
  },
  createImage(ask, [info], image) {
    if (hasPlainMemory(info as vk.ImageCreateInfo)) ask('getImageMemoryRequirements', image);
  },
};
