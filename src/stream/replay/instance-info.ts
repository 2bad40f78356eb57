/** The create-info of a replay's instance. No layer, setting or chained struct of the trace's gets into it. */
import { VulkanError } from '../../errors/index.js';
import type { GlobalTable } from '../../vk/dispatch/table-types.js';
import { installHint } from '../../vk/install-hints.js';
import * as vk from '../../vk/namespace.js';
import { dispensable, isDroppedExtension } from './dropped.js';

const VALIDATION_LAYER = 'VK_LAYER_KHRONOS_validation';
const PORTABILITY = 'VK_KHR_portability_enumeration';
/** For the offscreen layer, for asking about features, and so that the loader does not hide MoltenVK. */
const helpful = ['VK_KHR_surface', 'VK_EXT_headless_surface', 'VK_KHR_get_physical_device_properties2', PORTABILITY];

function underValidation(vulkan: GlobalTable, info: vk.InstanceCreateInfo): vk.InstanceCreateInfo {
  if (!vulkan.enumerateInstanceLayerProperties().some(({ layerName }) => layerName === VALIDATION_LAYER)) {
    const details = { reasons: [VALIDATION_LAYER], hint: installHint('validation') };
    throw new VulkanError('requested_layers_not_present', 'the validation layer is not installed', details);
  }
  const enabledValidationFeatures = [vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION];
  return {
    ...info,
    enabledLayerNames: [VALIDATION_LAYER],
    enabledExtensionNames: [...info.enabledExtensionNames!, 'VK_EXT_debug_utils', 'VK_EXT_validation_features'],
    next: { ValidationFeaturesEXT: { enabledValidationFeatures } },
  };
}

export function instanceInfo(
  vulkan: GlobalTable,
  traced: vk.InstanceCreateInfo,
  validate: boolean,
): vk.InstanceCreateInfo {
  const offered = vulkan.enumerateInstanceExtensionProperties().map(({ extensionName }) => extensionName);
  const isNeeded = (name: string): boolean =>
    !isDroppedExtension(name) && !dispensable.includes(name) && !helpful.includes(name);
  const needed = traced.enabledExtensionNames?.filter(isNeeded) ?? [];
  const reasons = needed.filter((name) => !offered.includes(name));
  if (reasons.length > 0) {
    const hint = 'Replay it on a machine that is more like the traced one. `vkstrap info` lists what is here.';
    const summary = 'the trace needs instance extensions that are not available';
    throw new VulkanError('requested_extensions_not_present', summary, { reasons, hint });
  }
  const info = {
    flags: offered.includes(PORTABILITY) ? vk.InstanceCreateFlags.ENUMERATE_PORTABILITY_KHR : 0,
    applicationInfo: traced.applicationInfo,
    enabledExtensionNames: [...needed, ...helpful.filter((name) => offered.includes(name))],
  };
  return validate ? underValidation(vulkan, info) : info;
}
