/** The part of selecting that looks at each GPU. */
import { VulkanError, variable } from '../../errors/index.js';
import { enumName } from '../../vk/enum-names.js';
import type * as vk from '../../vk/namespace.js';
import { liveHandle, type SurfaceLike } from '../../vk/roles.js';
import { graphModelWants, needsGraphModel } from '../device/data-graph.js';
import { chooseFamily, describeNeed, familiesOf, type Rule } from '../device/families.js';
import type { Instance } from '../instance/instance.js';
import { joinWants, type Wants } from './enablement.js';
import { GpuFacts } from './facts.js';
import { listGpus } from './list.js';
import { matchesChoice, typeRank } from '../../vk/gpu-order.js';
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
  /** Whether a GPU of another type than the preferred will do. */
  anyType: boolean;
  /** Whether VK_KHR_portability_subset is enabled where it is offered. */
  portability: boolean;
  /** Whether the first GPU is taken whatever it lacks. */
  first: boolean;
  name?: string;
  uuid?: string;
  score?: (gpu: PhysicalDevice) => number;
}

export type Judged = GpuVerdict & { gpu?: PhysicalDevice };

function presentReasons(gpu: GpuFacts, surface: vk.SurfaceKHR): string[] {
  const families = familiesOf(gpu.queueFamilies);
  if (!families.some(({ index }) => gpu.presents(index, surface))) {
    return ['no queue family can present to the surface'];
  }
  const { vk: table } = gpu.instance;
  const formats = table.getPhysicalDeviceSurfaceFormatsKHR(gpu.handle, surface);
  const modes = table.getPhysicalDeviceSurfacePresentModesKHR(gpu.handle, surface);
  return formats.length > 0 && modes.length > 0 ? [] : ['has no format or no present mode for the surface'];
}

function queueReasons(gpu: GpuFacts, criteria: Criteria): string[] {
  const reasons: string[] = [];
  for (const { flags, rule, present } of criteria.queues) {
    const surface = present === true ? criteria.surface : present;
    let families = familiesOf(gpu.queueFamilies);
    if (surface) families = families.filter(({ index }) => gpu.presents(index, liveHandle(surface)));
    if (!chooseFamily(families, flags, rule)) reasons.push(`has no ${describeNeed(flags, rule, Boolean(surface))}`);
  }
  return reasons;
}

function identityReasons(gpu: PhysicalDevice, { name, uuid, anyType, preferredType }: Criteria): string[] {
  const reasons: string[] = [];
  if (name !== undefined && name !== gpu.name) reasons.push(`is not named ${JSON.stringify(name)}`);
  if (uuid !== undefined && uuid !== gpu.uuid?.replaceAll('-', '')) {
    reasons.push(gpu.uuid ? `has the UUID ${gpu.uuid}` : 'has no UUID before Vulkan 1.1');
  }
  const { deviceType } = gpu.properties;
  if (!anyType && deviceType !== preferredType) {
    const own = enumName('PhysicalDeviceType', deviceType);
    const allowed = enumName('PhysicalDeviceType', preferredType);
    reasons.push(`is ${own}, and only ${allowed} is allowed`);
  }
  return reasons;
}

/** What follows from the criteria without having been required by name. */
function impliedRequirements(facts: GpuFacts, criteria: Criteria): Requirements {
  const extensions: string[] = [];
  if (criteria.present) extensions.push('VK_KHR_swapchain');
  // The specification demands the subset wherever it is offered.
  const subset = 'VK_KHR_portability_subset';
  if (criteria.portability && facts.extensions.has(subset)) extensions.push(subset);
  return { extensions, tests: [versionTest(criteria.minimumVersion)] };
}

function withWhatItHas(facts: GpuFacts, wants: Wants, surface: SurfaceLike | undefined): PhysicalDevice {
  const gpu = new PhysicalDevice(facts, joinWants(), surface);
  for (const name of wants.extensions) gpu.enableIfPossible({ extensions: [name] });
  for (const feature of wants.features) gpu.enableIfPossible({ features: [feature] });
  return gpu;
}

/** What the app will want for its surface and queues, though a GPU without it is not turned away. */
function enableWhatHelps(gpu: PhysicalDevice, { surface, deferSurface, queues }: Criteria): void {
  const mayPresent = surface !== undefined || deferSurface || queues.some(({ present }) => present);
  if (mayPresent) gpu.enableIfPossible({ extensions: ['VK_KHR_swapchain'] });
  if (queues.some(({ flags }) => needsGraphModel(gpu.facts, flags))) gpu.enableIfPossible(graphModelWants());
}

function judge(facts: GpuFacts, criteria: Criteria): { gpu: PhysicalDevice; reasons: string[] } {
  const { surface } = criteria;
  const requirements = [impliedRequirements(facts, criteria), ...criteria.requirements];
  const { wants, reasons: unmet } = evaluate(facts, requirements);
  const gpu = criteria.first ? withWhatItHas(facts, wants, surface) : new PhysicalDevice(facts, wants, surface);
  enableWhatHelps(gpu, criteria);
  if (criteria.first) return { gpu, reasons: [] };

  const reasons = [...identityReasons(gpu, criteria), ...unmet, ...queueReasons(facts, criteria)];
  if (criteria.present && surface) reasons.push(...presentReasons(facts, liveHandle(surface)));
  return { gpu, reasons };
}

/** A GPU whose driver fails a query is unsuitable, and does not stop the others. */
function tryToJudge(
  instance: Instance,
  handle: vk.PhysicalDevice,
  criteria: Criteria,
): { gpu?: PhysicalDevice; reasons: string[] } {
  try {
    return judge(new GpuFacts(instance, handle), criteria);
  } catch (error) {
    if (!(error instanceof VulkanError) || error.code !== 'call_failed') throw error;
    return { reasons: [`${error.location} ${error.summary}`] };
  }
}

/** Every GPU in the loader's order. */
export function judgeAll(instance: Instance, criteria: Criteria): Judged[] {
  const handles = listGpus(instance);
  const choice = variable('VKSTRAP_GPU').indexOrText();
  const verdicts: Judged[] = [];
  let firstIsFound = false;
  for (const [index, handle] of handles.entries()) {
    const { deviceName: name, deviceType: type } = instance.vk.getPhysicalDeviceProperties(handle);
    const reasons: string[] = [];
    const isChosen = !choice || matchesChoice(choice, name, index, handles.length);
    if (!isChosen) reasons.push(`is ruled out by VKSTRAP_GPU=${choice}`);
    if (criteria.first && firstIsFound) reasons.push('is not the first');
    if (isChosen) firstIsFound = true;

    const judged = tryToJudge(instance, handle, criteria);
    reasons.push(...judged.reasons);
    verdicts.push({ index, name, type, reasons, suitable: reasons.length === 0, gpu: judged.gpu });
  }
  return verdicts;
}

/** The suitable GPUs, best first. Throws if there is none. */
export function rank(judged: Judged[], { preferredType, score }: Criteria): PhysicalDevice[] {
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
  suitable.sort((a, b) => {
    if (a.score !== b.score) return b.score - a.score;
    return typeRank(a.type, preferredType) - typeRank(b.type, preferredType);
  });
  return suitable.map(({ gpu }) => gpu);
}
