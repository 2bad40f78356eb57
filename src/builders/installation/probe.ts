/** Asking the loader what is wrong. It only tells a messenger, so this makes an instance that has one and little else. */
import { attempt, type VulkanError } from '../../errors/index.js';
import { openVulkan } from '../../stream/host/client/open.js';
import type { DriverSource } from '../../stream/host/client/options.js';
import { severityBits, typeBits } from '../../validation/message.js';
import type { RawMessage } from '../../vk/callbacks/native-callbacks.js';
import { subscribe, type Subscription } from '../../vk/callbacks/relay.js';
import type { GlobalTable } from '../../vk/dispatch/table-types.js';
import { createInstanceTable } from '../../vk/dispatch/tables.js';
import * as vk from '../../vk/namespace.js';

export interface LoaderMessage {
  text: string;
  isError: boolean;
}

export interface Probe {
  /** Whether an instance was made, and listed a GPU. */
  works: boolean;
  /** The call that failed, if one did. */
  error: VulkanError | undefined;
  messages: LoaderMessage[];
}

const DEBUG_UTILS = 'VK_EXT_debug_utils';
const PORTABILITY = 'VK_KHR_portability_enumeration';

function extensionsToEnable(vulkan: GlobalTable): string[] {
  const listed = attempt('call_failed', () => vulkan.enumerateInstanceExtensionProperties());
  // The loader has this one itself, even when a broken manifest keeps it from saying so.
  if (!listed.ok) return [DEBUG_UTILS];
  const names = listed.value.map(({ extensionName }) => extensionName);
  return [DEBUG_UTILS, PORTABILITY].filter((name) => names.includes(name));
}

function countGpus(vulkan: GlobalTable, layers: string[], { callbacks, token }: Subscription): number {
  const extensions = extensionsToEnable(vulkan);
  const canListen = extensions.includes(DEBUG_UTILS);
  const listener = {
    messageSeverity: severityBits.error | severityBits.warning | severityBits.info,
    messageType: typeBits.general,
    pfnUserCallback: callbacks[0],
    userData: token,
  };
  const handle = vulkan.createInstance({
    flags: extensions.includes(PORTABILITY) ? vk.InstanceCreateFlags.ENUMERATE_PORTABILITY_KHR : 0,
    enabledLayerNames: layers,
    enabledExtensionNames: extensions,
    next: canListen ? { DebugUtilsMessengerCreateInfoEXT: listener } : {},
  });
  const table = createInstanceTable(vulkan, handle);
  let messenger: vk.DebugUtilsMessengerEXT | undefined;
  try {
    if (canListen) messenger = table.createDebugUtilsMessengerEXT(listener);
    return table.enumeratePhysicalDevices().length;
  } finally {
    if (messenger) table.destroyDebugUtilsMessengerEXT(messenger);
    table.destroyInstance();
  }
}

/** Makes an instance with these native layers, lists its GPUs, and gives what the loader said meanwhile. */
export function probe({ library, host }: DriverSource, layers: string[] = []): Probe {
  const vulkan = openVulkan({ library, host }).unwrap();
  const messages: LoaderMessage[] = [];
  const subscription = subscribe((sent: RawMessage[]) => {
    for (const { text = '', severity } of sent) {
      messages.push({ text: text.trim(), isError: severity === severityBits.error });
    }
  });
  try {
    const count = attempt('call_failed', () => countGpus(vulkan, layers, subscription));
    return { works: count.unwrapOr(0) > 0, error: count.ok ? undefined : count.error, messages };
  } finally {
    subscription.close();
  }
}
