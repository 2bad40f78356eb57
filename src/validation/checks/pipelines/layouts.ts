/** Descriptor set layouts and pipeline layouts, each by itself. */
import * as vk from '../../../vk/namespace.js';
import type { LayoutBinding, PipelineLayoutFacts, PushRange, SetLayoutFacts } from './facts.js';
import { withinLimit, type Gpu } from './gpu.js';
import { problemsAbout, repeatsIn, stageNames, within, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('layout');
const Type = vk.DescriptorType;

export function describeSetLayout(info: vk.DescriptorSetLayoutCreateInfo): SetLayoutFacts {
  const { next } = info;
  const chained = next?.DescriptorSetLayoutBindingFlagsCreateInfo ?? next?.DescriptorSetLayoutBindingFlagsCreateInfoEXT;
  const bindings = (info.bindings ?? []).map((binding, index): LayoutBinding => ({
    binding: binding.binding ?? 0,
    type: binding.descriptorType ?? Type.SAMPLER,
    count: binding.descriptorCount ?? binding.immutableSamplers?.length ?? 0,
    stages: binding.stageFlags ?? 0,
    flags: chained?.bindingFlags?.[index] ?? 0,
    hasImmutableSamplers: Boolean(binding.immutableSamplers?.length),
  }));
  return { flags: info.flags ?? 0, bindings: bindings.sort((a, b) => a.binding - b.binding) };
}

export function* setLayoutProblems(info: vk.DescriptorSetLayoutCreateInfo): Problems {
  const bindings = info.bindings ?? [];
  for (const index of repeatsIn(bindings, ({ binding }) => binding ?? 0)) {
    const text = `binding ${bindings[index]!.binding ?? 0} is in the list twice`;
    yield invalid(`bindings[${index}].binding`, text, 'Give each its own number: one that is left out is 0.');
  }
}

export function pushRangeOf({ stageFlags = 0, offset = 0, size = 0 }: vk.PushConstantRange): PushRange {
  return { stages: stageFlags, offset, size };
}

function* pushRangeProblems(range: PushRange, earlierStages: number, gpu: Gpu): Problems {
  for (const member of ['offset', 'size'] as const) {
    if (range[member] % 4 !== 0) yield invalid(member, `${range[member]} is not a multiple of 4`, 'Count in bytes.');
  }
  yield* withinLimit(gpu, 'maxPushConstantsSize', range.offset + range.size, 'size');
  const repeated = range.stages & earlierStages;
  if (repeated && gpu.lacks('pushConstantBank')) {
    const text = `an earlier range is for ${stageNames(repeated)} too`;
    yield invalid('stageFlags', text, 'Give each stage one range, which covers all that it reads.');
  }
}

const uniformBuffers = [Type.UNIFORM_BUFFER, Type.UNIFORM_BUFFER_DYNAMIC];
const storageBuffers = [Type.STORAGE_BUFFER, Type.STORAGE_BUFFER_DYNAMIC];
const sampledImages = [Type.COMBINED_IMAGE_SAMPLER, Type.SAMPLED_IMAGE, Type.UNIFORM_TEXEL_BUFFER];

export const stageLimits = [
  ['maxPerStageDescriptorSamplers', [Type.SAMPLER, Type.COMBINED_IMAGE_SAMPLER]],
  ['maxPerStageDescriptorUniformBuffers', uniformBuffers],
  ['maxPerStageDescriptorStorageBuffers', storageBuffers],
  ['maxPerStageDescriptorSampledImages', sampledImages],
  ['maxPerStageDescriptorStorageImages', [Type.STORAGE_IMAGE, Type.STORAGE_TEXEL_BUFFER]],
] as const;

function countOf(bindings: readonly LayoutBinding[], types: readonly vk.DescriptorType[]): number {
  return bindings.filter(({ type }) => types.includes(type)).reduce((sum, { count }) => sum + count, 0);
}

function* descriptorLimitProblems({ sets }: PipelineLayoutFacts, gpu: Gpu): Problems {
  // Layouts with flags, such as those that are updated after binding, have limits of their own.
  const bindings = sets.flatMap((set) => (set?.flags === 0 ? set.bindings : []));
  for (const stage of [vk.ShaderStageFlags.VERTEX, vk.ShaderStageFlags.FRAGMENT, vk.ShaderStageFlags.COMPUTE]) {
    const seen = bindings.filter(({ stages }) => stages & stage);
    for (const [limit, types] of stageLimits) yield* withinLimit(gpu, limit, countOf(seen, types), 'setLayouts');
  }
  const uniforms = countOf(bindings, [Type.UNIFORM_BUFFER_DYNAMIC]);
  const storages = countOf(bindings, [Type.STORAGE_BUFFER_DYNAMIC]);
  if (!gpu.lacks('maintenance7')) return;
  yield* withinLimit(gpu, 'maxDescriptorSetUniformBuffersDynamic', uniforms, 'setLayouts');
  yield* withinLimit(gpu, 'maxDescriptorSetStorageBuffersDynamic', storages, 'setLayouts');
}

export function* pipelineLayoutProblems(
  info: vk.PipelineLayoutCreateInfo,
  layout: PipelineLayoutFacts,
  gpu: Gpu,
): Problems {
  yield* withinLimit(gpu, 'maxBoundDescriptorSets', layout.sets.length, 'setLayouts');
  const gap = (info.setLayouts ?? []).findIndex((handle) => !handle);
  if (gap >= 0 && gpu.lacks('VK_EXT_graphics_pipeline_library')) {
    const hint = 'For a set that is not used, give a layout with no bindings.';
    yield fatal(`setLayouts[${gap}]`, 'expected a VkDescriptorSetLayout handle', hint);
  }
  yield* descriptorLimitProblems(layout, gpu);
  let earlierStages = 0;
  for (const [index, range] of layout.pushRanges.entries()) {
    yield* within(`pushConstantRanges[${index}]`, pushRangeProblems(range, earlierStages, gpu));
    earlierStages |= range.stages;
  }
}
