/** The part of selecting that looks at each GPU. */
import { VulkanError } from '../../errors/index.js';
import { enumName } from '../../vk/enum-names.js';
import { installHint } from '../../vk/install-hints.js';
import * as vk from '../../vk/namespace.js';
import { liveHandle, type SurfaceLike } from '../../vk/roles.js';
import { chooseFamily, describeNeed, familiesOf, type Rule } from '../device/families.js';
import type { Instance } from '../instance/instance.js';
import { joinWants } from './enablement.js';
import { GpuFacts } from './facts.js';
import { matchesChoice, typeRank } from './order.js';
import { PhysicalDevice } from './physical-device.js';
import { evaluate, versionTest, type Requirements } from './requirements.js';

/** What the selector makes of one GPU. */
export interface GpuVerdict {
  /** Its place in the loader's order, which `VKSTRAP_GPU` takes. */
  readonly index: number;
  /** Its name. */
  readonly name: string;
  /** Its type. */
  readonly type: vk.PhysicalDeviceType;
  /** Whether it can be selected. */
  readonly suitable: boolean;
  /** Every requirement that it does not meet. */
  readonly reasons: readonly string[];
}

export interface Criteria {
  requirements: Requirements[];
  queues: { flags: number; rule: Rule; present: boolean | SurfaceLike }[];
  surface: SurfaceLike | undefined;
  present: boolean;
  deferSurface: boolean;
  minimumVersion: number;
  preferredType: vk.PhysicalDeviceType;
  anyType: boolean;
  portability: boolean;
  first: boolean;
  name?: string;
  uuid?: string;
  score?: (gpu: PhysicalDevice) => number;
}

export type Judged = GpuVerdict & { gpu?: PhysicalDevice };

function presentReasons(gpu: GpuFacts, surface: vk.SurfaceKHR): string[] {
  if (!familiesOf(gpu.queueFamilies).some(({ index }) => gpu.presents(index, surface))) {
    return ['no queue family can present to the surface'];
  }
  const { vk: table } = gpu.instance;
  const formats = table.getPhysicalDeviceSurfaceFormatsKHR(gpu.handle, surface);
  const modes = table.getPhysicalDeviceSurfacePresentModesKHR(gpu.handle, surface);
  return formats.length > 0 && modes.length > 0 ? [] : ['has no format or no present mode for the surface'];
}

function queueReasons(gpu: GpuFacts, { queues, surface }: Criteria): string[] {
  return queues.flatMap(({ flags, rule, present }) => {
    const target = present === true ? surface : present || undefined;
    const families = familiesOf(gpu.queueFamilies).filter(
      ({ index }) => !target || gpu.presents(index, liveHandle(target)),
    );
    return chooseFamily(families, flags, rule) ? [] : `has no ${describeNeed(flags, rule, target !== undefined)}`;
  });
}

function identityReasons(gpu: PhysicalDevice, { name, uuid, anyType, preferredType }: Criteria): string[] {
  const typeName = (type: number): string => enumName('PhysicalDeviceType', type);
  const { deviceType } = gpu.properties;
  return [
    name !== undefined && name !== gpu.name && `is not named ${JSON.stringify(name)}`,
    uuid !== undefined &&
      uuid !== gpu.uuid?.replaceAll('-', '') &&
      `has ${gpu.uuid ? `the UUID ${gpu.uuid}` : 'no UUID before Vulkan 1.1'}`,
    !anyType &&
      deviceType !== preferredType &&
      `is ${typeName(deviceType)}, and only ${typeName(preferredType)} is allowed`,
  ].filter((reason) => reason !== false);
}

function judge(facts: GpuFacts, criteria: Criteria): { gpu: PhysicalDevice; reasons: string[] } {
  const { surface, present, portability, requirements } = criteria;
  // The specification demands the subset wherever it is offered.
  const subset = portability && facts.extensions.has('VK_KHR_portability_subset');
  const extensions = [...(present ? ['VK_KHR_swapchain'] : []), ...(subset ? ['VK_KHR_portability_subset'] : [])];
  const { wants, reasons } = evaluate(facts, [
    { extensions, tests: [versionTest(criteria.minimumVersion)] },
    ...requirements,
  ]);
  if (criteria.first) {
    const gpu = new PhysicalDevice(facts, joinWants(), surface);
    for (const name of wants.extensions) gpu.enableIfPossible({ extensions: [name] });
    for (const feature of wants.features) gpu.enableIfPossible({ features: [feature] });
    return { gpu, reasons: [] };
  }
  const gpu = new PhysicalDevice(facts, wants, surface);
  reasons.unshift(...identityReasons(gpu, criteria));
  reasons.push(
    ...queueReasons(facts, criteria),
    ...(present && surface ? presentReasons(facts, liveHandle(surface)) : []),
  );
  return { gpu, reasons };
}

/** Every GPU in the loader's order. One whose driver fails a query is unsuitable, and does not stop the others. */
export function judgeAll(instance: Instance, criteria: Criteria): Judged[] {
  const handles = listGpus(instance);
  const choice = process.env.VKSTRAP_GPU?.trim();
  let taken = false;
  return handles.map((handle, index): Judged => {
    const { deviceName: name, deviceType: type } = instance.vk.getPhysicalDeviceProperties(handle);
    const reasons =
      choice && !matchesChoice(choice, name, index, handles.length) ? [`is ruled out by VKSTRAP_GPU=${choice}`] : [];
    if (criteria.first && taken) reasons.push('is not the first');
    taken ||= reasons.length === 0;
    try {
      const judged = judge(new GpuFacts(instance, handle), criteria);
      reasons.push(...judged.reasons);
      return { index, name, type, reasons, suitable: reasons.length === 0, gpu: judged.gpu };
    } catch (error) {
      if (!(error instanceof VulkanError) || error.code !== 'call_failed') throw error;
      return { index, name, type, suitable: false, reasons: [...reasons, `${error.location} ${error.summary}`] };
    }
  });
}

function listGpus(instance: Instance): vk.PhysicalDevice[] {
  try {
    return instance.vk.enumeratePhysicalDevices();
  } catch (error) {
    // This is how loaders say that none of their drivers found hardware.
    if (error instanceof VulkanError && error.vkResult === vk.Result.ERROR_INITIALIZATION_FAILED) return [];
    throw error;
  }
}

/** The suitable GPUs, best first. Throws if there is none. */
export function rank(judged: Judged[], { preferredType, score }: Criteria): PhysicalDevice[] {
  if (judged.length === 0) {
    throw new VulkanError('no_physical_devices_found', 'the Vulkan drivers found no GPU', {
      hint: installHint('driver'),
    });
  }
  const suitable = judged
    .filter((each) => each.suitable)
    .map(({ gpu, type }) => ({ gpu: gpu!, type, score: score?.(gpu!) ?? 0 }));
  if (suitable.length === 0) {
    throw new VulkanError('no_suitable_device', 'no GPU meets the requirements', {
      reasons: judged.flatMap(({ index, name, reasons }) =>
        reasons.map((reason) => `GPU ${index}, ${name}: ${reason}`),
      ),
      hint: 'Update the graphics driver, or require less: enableFeaturesIfPresent and enableExtensionIfPresent take what is optional.',
    });
  }
  suitable.sort((a, b) => b.score - a.score || typeRank(a.type, preferredType) - typeRank(b.type, preferredType));
  return suitable.map(({ gpu }) => gpu);
}
