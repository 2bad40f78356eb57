import { attempt, VulkanError } from '../../errors/index.js';
import { installHint } from '../../vk/install-hints.js';
import * as vk from '../../vk/namespace.js';
import { diagnose, explained } from '../installation/diagnosis.js';
import type { Instance } from '../instance/instance.js';

/** The GPUs in the loader's order. With none it throws, and says what the loader knows of the cause. */
export function listGpus(instance: Instance): vk.PhysicalDevice[] {
  const listed = attempt('call_failed', () => instance.vk.enumeratePhysicalDevices());
  if (listed.ok && listed.value.length > 0) return listed.value;

  const failure = listed.ok ? undefined : listed.error;
  if (failure?.code === 'host_lost') throw failure;
  // Loaders give this result both when a driver fails and when no driver finds hardware.
  const foundNone = !failure || failure.vkResult === vk.Result.ERROR_INITIALIZATION_FAILED;
  if (!foundNone) throw explained(failure, diagnose(instance.source));
  const error = new VulkanError('no_physical_devices_found', 'the Vulkan drivers found no GPU', {
    vkResult: failure?.vkResult,
    reasons: failure ? [`${failure.location} ${failure.summary}`] : [],
    hint: installHint('driver'),
  });
  throw explained(error, diagnose(instance.source));
}
