/** From declarations to the create-infos of set layouts. It calls no Vulkan. */
import { describeValue, nearestNote } from '../../errors/index.js';
import { needsFeature, withinLimit, type Gpu } from '../../validation/checks/pipelines/gpu.js';
import { stageLimits } from '../../validation/checks/pipelines/layouts.js';
import { variableName } from '../../validation/checks/pipelines/problem.js';
import * as vk from '../../vk/namespace.js';
import { mismatchError, refuse } from '../building/refusal.js';
import type { Declaration } from './declarations.js';

/** What a shader cannot say about a binding. */
export interface BindingOptions {
  /** Makes a uniform or storage buffer take an offset at each `bind`. */
  dynamic?: boolean | undefined;
  /** The room in an array that the shader gives no length. The default is 1024, or less if the GPU allows less. */
  count?: number | undefined;
}

interface Planned {
  readonly declaration: Declaration;
  readonly type: vk.DescriptorType;
  /** Undefined for an unbounded array that takes the default. */
  readonly count: number | undefined;
  readonly unbounded: boolean;
}

const Type = vk.DescriptorType;
const { PARTIALLY_BOUND, UPDATE_AFTER_BIND, UPDATE_UNUSED_WHILE_PENDING } = vk.DescriptorBindingFlags;
const DEFAULT_ROOM = 1024;

const dynamicTypes = new Map([
  [Type.UNIFORM_BUFFER, Type.UNIFORM_BUFFER_DYNAMIC],
  [Type.STORAGE_BUFFER, Type.STORAGE_BUFFER_DYNAMIC],
]);

/** Uniform buffers are left out: many GPUs allow very few of them to be updated after binding. */
const afterBindFeatures = new Map<vk.DescriptorType, vk.FeatureName>([
  [Type.SAMPLER, 'descriptorBindingSampledImageUpdateAfterBind'],
  [Type.COMBINED_IMAGE_SAMPLER, 'descriptorBindingSampledImageUpdateAfterBind'],
  [Type.SAMPLED_IMAGE, 'descriptorBindingSampledImageUpdateAfterBind'],
  [Type.STORAGE_IMAGE, 'descriptorBindingStorageImageUpdateAfterBind'],
  [Type.STORAGE_BUFFER, 'descriptorBindingStorageBufferUpdateAfterBind'],
  [Type.UNIFORM_TEXEL_BUFFER, 'descriptorBindingUniformTexelBufferUpdateAfterBind'],
  [Type.STORAGE_TEXEL_BUFFER, 'descriptorBindingStorageTexelBufferUpdateAfterBind'],
]);

/** A stripped shader has no names, so 'set.binding' is one too. */
function namesOf({ set, binding, variables }: Declaration): string[] {
  return [...variables.map(({ name }) => name).filter(Boolean), `${set}.${binding}`];
}

function expectNamed(options: ReadonlyMap<string, BindingOptions>, declarations: readonly Declaration[]): void {
  const names = declarations.flatMap(namesOf);
  const stray = [...options.keys()].find((name) => !names.includes(name));
  if (stray === undefined) return;
  const text = `no shader has the binding ${describeValue(stray)}${nearestNote(stray, names)}`;
  throw mismatchError('setBinding', text, "Give its variable's name, or its set and binding, as in '0.2'.");
}

function plan(declaration: Declaration, { dynamic, count }: BindingOptions, gpu: Gpu): Planned {
  const { variables, used } = declaration;
  const name = variableName(variables[0]!.name);
  const type = dynamic ? dynamicTypes.get(declaration.type) : declaration.type;
  if (type === undefined) {
    const text = `${name} is a ${Type[declaration.type]}, which cannot be dynamic`;
    throw mismatchError('setBinding', text, 'Only uniform and storage buffers take dynamic offsets.');
  }
  const least = Math.max(...variables.map((variable) => variable.count));
  const isOpen = variables.some((variable) => variable.count === 0);
  if (count === undefined && !isOpen) return { declaration, type, count: least, unbounded: false };
  if (!variables.some(({ isArray }) => isArray)) {
    throw mismatchError('setBinding', `${name} is not an array`, 'Leave out its count.');
  }
  if (count !== undefined && count < least) {
    throw mismatchError('setBinding', `${name} has ${least} elements, which is more than ${count}`, 'Raise its count.');
  }
  if (count === undefined && dynamic) {
    throw mismatchError('setBinding', `${name} is dynamic and has no length`, 'Give it a count.');
  }
  if (count === undefined && used) {
    const what = `with no count from setBinding, the unbounded array ${name}`;
    refuse(needsFeature(gpu, 'descriptorBindingPartiallyBound', 'stages', what));
  }
  return { declaration, type, count, unbounded: true };
}

/** The unbounded arrays share what the other bindings leave of each limit. */
function defaultRoom({ type }: Planned, all: readonly Planned[], { limits }: Gpu): number {
  const shareOf = (most: number, rivals: readonly Planned[]): number => {
    const taken = rivals.reduce((sum, { count = 0 }) => sum + count, 0);
    return Math.floor((most - taken) / rivals.filter(({ count }) => count === undefined).length);
  };
  let room = Math.min(DEFAULT_ROOM, shareOf(limits!.maxPerStageResources - limits!.maxColorAttachments, all));
  for (const [limit, types] of stageLimits) {
    const counts = (each: vk.DescriptorType): boolean => (types as readonly vk.DescriptorType[]).includes(each);
    const rivals = all.filter((planned) => counts(planned.type));
    if (counts(type)) room = Math.min(room, shareOf(limits![limit], rivals));
  }
  return Math.max(room, 1);
}

/** An unbounded array gets each freedom that the device has the feature for. */
function flagsOf({ type, unbounded }: Planned, set: readonly Planned[], gpu: Gpu): vk.DescriptorBindingFlags {
  if (!unbounded) return 0;
  let flags = 0;
  if (!gpu.lacks('descriptorBindingPartiallyBound')) flags |= PARTIALLY_BOUND;
  if (!gpu.lacks('descriptorBindingUpdateUnusedWhilePending')) flags |= UPDATE_UNUSED_WHILE_PENDING;
  // VUID-VkDescriptorSetLayoutCreateInfo-descriptorType-03001
  const hasDynamic = set.some((planned) => planned.type !== planned.declaration.type);
  const feature = afterBindFeatures.get(type);
  if (feature && !gpu.lacks(feature) && !hasDynamic) flags |= UPDATE_AFTER_BIND;
  return flags;
}

function infoOf(set: readonly Planned[], all: readonly Planned[], gpu: Gpu): vk.DescriptorSetLayoutCreateInfo {
  const bindingFlags = set.map((planned) => flagsOf(planned, set, gpu));
  const bindings = set.map((planned, index) => {
    const isAfterBind = bindingFlags[index]! & UPDATE_AFTER_BIND;
    // Every stage sees a binding, so that the layout does not depend on which of them use it.
    const stageFlags = planned.type === Type.INPUT_ATTACHMENT ? vk.ShaderStageFlags.FRAGMENT : vk.ShaderStageFlags.ALL;
    const descriptorCount = planned.count ?? (isAfterBind ? DEFAULT_ROOM : defaultRoom(planned, all, gpu));
    return { binding: planned.declaration.binding, descriptorType: planned.type, descriptorCount, stageFlags };
  });
  if (!bindingFlags.some(Boolean)) return { flags: 0, bindings };
  const hasAfterBind = bindingFlags.some((flags) => flags & UPDATE_AFTER_BIND);
  const flags = hasAfterBind ? vk.DescriptorSetLayoutCreateFlags.UPDATE_AFTER_BIND_POOL : 0;
  return { flags, bindings, next: { DescriptorSetLayoutBindingFlagsCreateInfo: { bindingFlags } } };
}

/** One for each set up to the last that is declared. */
export function setLayoutInfos(
  declarations: readonly Declaration[],
  options: ReadonlyMap<string, BindingOptions>,
  gpu: Gpu,
): vk.DescriptorSetLayoutCreateInfo[] {
  expectNamed(options, declarations);
  const last = declarations.at(-1);
  if (!last) return [];
  refuse(withinLimit(gpu, 'maxBoundDescriptorSets', last.set + 1, variableName(last.variables[0]!.name)));
  const all = declarations.map((declaration) => {
    const given = namesOf(declaration).map((name) => options.get(name));
    return plan(declaration, given.find(Boolean) ?? {}, gpu);
  });
  return Array.from({ length: last.set + 1 }, (_, index) => {
    const set = all.filter(({ declaration }) => declaration.set === index);
    return infoOf(set, all, gpu);
  });
}
