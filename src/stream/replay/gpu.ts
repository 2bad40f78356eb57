/** Choosing the GPU for a traced device, and saying by name what a GPU lacks. */
import { variable, VulkanError } from '../../errors/index.js';
import { alternatives, versionNamed } from '../../vk/condition.js';
import type { InstanceTable } from '../../vk/dispatch/table-types.js';
import { matchesChoice, typeRank } from '../../vk/gpu-order.js';
import * as vk from '../../vk/namespace.js';
import { findStruct, type Struct } from '../../vk/schema.js';
import { shortVersion, withoutPatch } from '../../vk/version.js';
import { dispensable, isDroppedExtension, keptLinks } from './dropped.js';
import { planQueues, type QueuePlan } from './queue-plan.js';

/** What the trace says of one of its GPUs. */
export interface TracedGpu {
  properties?: vk.PhysicalDeviceProperties;
  memory?: vk.PhysicalDeviceMemoryProperties;
  queueFamilies?: vk.QueueFamilyProperties[];
}

/** A traced device, as one GPU would have it. */
export interface DevicePlan {
  gpu: vk.PhysicalDevice;
  properties: vk.PhysicalDeviceProperties;
  info: vk.DeviceCreateInfo;
  queues: QueuePlan;
  /** It has Vulkan 1.3, and the program ran with 1.4. */
  isOlder: boolean;
  lacks: string[];
}

interface Request {
  table: InstanceTable;
  /** The version that the instance asked for. */
  apiVersion: number;
  traced: TracedGpu;
  info: vk.DeviceCreateInfo;
}

/** The part of Vulkan 1.4 that has no feature. */
const LOAD_OP_NONE = ['VK_KHR_load_store_op_none', 'VK_EXT_load_store_op_none'];

type Members = Record<string, unknown>;

export function gpuLacks(summary: string, reasons: string[]): VulkanError {
  const hint = 'Replay it on a GPU that is more like the traced one. VKSTRAP_GPU picks among those of `vkstrap info`.';
  return new VulkanError('no_suitable_device', summary, { reasons, hint });
}

function missingFeatures(wanted: Members, had: Members): string[] {
  const missing = Object.keys(wanted).filter((name) => wanted[name] === true && !had[name]);
  return missing.map((name) => `the feature ${name}`);
}

/** A GPU must not be asked about a struct that it does not know. */
function knows({ from }: Struct, version: number, extensions: readonly string[]): boolean {
  function has(need: string): boolean {
    const needed = versionNamed(need);
    return needed === undefined ? extensions.includes(need) : needed <= version;
  }
  return alternatives(from ?? '').some((needs) => needs.every(has));
}

function lackingFeatures(
  table: InstanceTable,
  gpu: vk.PhysicalDevice,
  info: vk.DeviceCreateInfo,
  isKnown: (struct: Struct) => boolean,
): string[] {
  const basic = table.getPhysicalDeviceFeatures(gpu) as Members;
  const lacks = missingFeatures((info.enabledFeatures ?? {}) as Members, basic);
  for (const [key, wanted] of Object.entries(info.next ?? {}) as [string, Members][]) {
    const struct = findStruct(key)!;
    if (struct.name === 'PhysicalDeviceFeatures2') {
      lacks.push(...missingFeatures(wanted.features as Members, basic));
    } else if (findStruct('PhysicalDeviceFeatures2')!.chain!.includes(struct.name)) {
      const chain = isKnown(struct) ? table.getPhysicalDeviceFeatures2(gpu, [struct.name as never]).next : {};
      const [had = {}] = Object.values<Members>(chain);
      lacks.push(...missingFeatures(wanted, had));
    }
  }
  return lacks;
}

function planDevice({ table, apiVersion, traced, info }: Request, gpu: vk.PhysicalDevice): DevicePlan {
  const properties = table.getPhysicalDeviceProperties(gpu);
  const offered = table.enumerateDeviceExtensionProperties(gpu).map(({ extensionName }) => extensionName);
  const lacks: string[] = [];

  const version = withoutPatch(Math.min(apiVersion, properties.apiVersion));
  const neededVersion = withoutPatch(Math.min(apiVersion, traced.properties?.apiVersion ?? apiVersion));
  // Nearly all that 1.4 adds needs a feature, and those are compared. Earlier versions add SPIR-V and much else that does not.
  const isOlder = version === vk.API_VERSION_1_3 && neededVersion === vk.API_VERSION_1_4;
  if (version < neededVersion && !isOlder) {
    lacks.push(`Vulkan ${shortVersion(neededVersion)} (it has ${shortVersion(version)})`);
  }

  const isLeftOut = (name: string): boolean =>
    isDroppedExtension(name) || (dispensable.includes(name) && !offered.includes(name));
  const extensions = new Set(info.enabledExtensionNames?.filter((name) => !isLeftOut(name)));
  // Vulkan demands it wherever it is offered.
  if (offered.includes('VK_KHR_portability_subset')) extensions.add('VK_KHR_portability_subset');
  const loadOpNone = LOAD_OP_NONE.find((name) => offered.includes(name));
  if (isOlder && loadOpNone) extensions.add(loadOpNone);
  lacks.push(...[...extensions].filter((name) => !offered.includes(name)).map((name) => `the extension ${name}`));

  const families = table.getPhysicalDeviceQueueFamilyProperties(gpu);
  const queues = planQueues(info.queueCreateInfos ?? [], traced.queueFamilies ?? [], families);
  const ours: vk.DeviceCreateInfo = {
    queueCreateInfos: queues.createInfos,
    enabledExtensionNames: [...extensions],
    enabledFeatures: info.enabledFeatures,
    next: keptLinks(info.next ?? {}, isLeftOut),
  };
  // What was core for the program is there only if its extension is enabled.
  const usable = isOlder ? [...extensions] : offered;
  const isKnown = (struct: Struct): boolean => knows(struct, version, usable);
  const features = lackingFeatures(table, gpu, ours, isKnown);
  if (isOlder) ours.next = Object.fromEntries(Object.entries(ours.next!).filter(([key]) => isKnown(findStruct(key)!)));
  return { gpu, properties, info: ours, queues, isOlder, lacks: [...lacks, ...features, ...queues.lacks] };
}

function allowedGpus(table: InstanceTable): vk.PhysicalDevice[] {
  const gpus = table.enumeratePhysicalDevices();
  if (gpus.length === 0) {
    const hint = '`vkstrap doctor` says why.';
    throw new VulkanError('no_physical_devices_found', 'there is no GPU to replay on', { hint });
  }
  const choice = variable('VKSTRAP_GPU').indexOrText();
  if (!choice) return gpus;
  const names = gpus.map((gpu) => table.getPhysicalDeviceProperties(gpu).deviceName);
  const allowed = gpus.filter((_, index) => matchesChoice(choice, names[index]!, index, gpus.length));
  if (allowed.length > 0) return allowed;
  const reasons = names.map((name) => `${name} is ruled out by VKSTRAP_GPU=${choice}`);
  throw gpuLacks('no GPU is left to replay on', reasons);
}

/** The GPU of the traced one's name if there is one, and else the best that lacks nothing. */
export function chooseGpu(request: Request): DevicePlan {
  const group = request.info.next?.DeviceGroupDeviceCreateInfo ?? request.info.next?.DeviceGroupDeviceCreateInfoKHR;
  if ((group?.physicalDevices?.length ?? 0) > 1) throw gpuLacks('a device of several GPUs cannot be replayed', []);

  function rank({ properties }: DevicePlan): number {
    const isSame = properties.deviceName === request.traced.properties?.deviceName;
    return isSame ? -2 : typeRank(properties.deviceType, vk.PhysicalDeviceType.DISCRETE_GPU);
  }
  const plans = allowedGpus(request.table).map((gpu) => planDevice(request, gpu));
  const best = plans.toSorted((a, b) => rank(a) - rank(b)).find(({ lacks }) => lacks.length === 0);
  if (best) return best;
  const reasons = plans.flatMap(({ properties, lacks }) =>
    lacks.map((lack) => `${properties.deviceName} lacks ${lack}`),
  );
  throw gpuLacks('no GPU here has all that the trace needs', reasons);
}
