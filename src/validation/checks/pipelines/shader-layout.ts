/** A shader against a pipeline layout. */
import type { Binding, EntryPoint } from '../../../spirv/types.js';
import * as vk from '../../../vk/namespace.js';
import type { PipelineLayoutFacts, PushRange } from './facts.js';
import { problemsAbout, stageNames, variableName, type Problem, type Problems } from './problem.js';

const bindings = problemsAbout('shader-binding');
const pushes = problemsAbout('shader-push-constants');
const Type = vk.DescriptorType;

/** The other types that a layout may give what a shader declares. */
const standIns: Partial<Record<number, vk.DescriptorType[]>> = {
  [Type.SAMPLER]: [Type.COMBINED_IMAGE_SAMPLER],
  [Type.SAMPLED_IMAGE]: [Type.COMBINED_IMAGE_SAMPLER, Type.SAMPLE_WEIGHT_IMAGE_QCOM, Type.BLOCK_MATCH_IMAGE_QCOM],
  [Type.UNIFORM_BUFFER]: [Type.UNIFORM_BUFFER_DYNAMIC, Type.INLINE_UNIFORM_BLOCK],
  [Type.STORAGE_BUFFER]: [Type.STORAGE_BUFFER_DYNAMIC],
  [Type.ACCELERATION_STRUCTURE_KHR]: [Type.ACCELERATION_STRUCTURE_NV, Type.PARTITIONED_ACCELERATION_STRUCTURE_NV],
};

function typeServes(given: vk.DescriptorType, declared: number | undefined): boolean {
  if (declared === undefined || given === declared || given === Type.MUTABLE_EXT) return true;
  return standIns[declared]?.includes(given) ?? false;
}

function bindingProblem(used: Binding, stage: number, layout: PipelineLayoutFacts): Problem | undefined {
  const use = `the ${stageNames(stage)} shader uses ${variableName(used.name)} at set ${used.set}, binding ${used.binding}`;
  const refuse = (but: string, hint: string): Problem => bindings.fatal('layout', `${use}, but ${but}`, hint);
  const declaredType = Type[used.descriptorType ?? -1] ?? 'descriptor';
  if (used.set >= layout.sets.length) {
    return refuse(`the layout has ${layout.sets.length} set layouts`, `Give it setLayouts[${used.set}].`);
  }
  const set = layout.sets[used.set];
  if (!set) return undefined;
  const given = set.bindings.find(({ binding }) => binding === used.binding);
  if (!given) {
    const numbers = set.bindings.map(({ binding }) => binding).join(', ');
    return refuse(`that set's layout has only the bindings [${numbers}]`, `Add a ${declaredType} binding to it.`);
  }
  if (!typeServes(given.type, used.descriptorType)) {
    return refuse(`it is a ${declaredType} and the layout has a ${Type[given.type]}`, 'Make the two agree.');
  }
  const needed = Math.max(used.count, 1);
  if (given.count < needed) {
    return refuse(`the layout's descriptorCount is ${given.count}`, `Make it at least ${needed}.`);
  }
  if (given.stages & stage) return undefined;
  return refuse(`the layout gives it to ${stageNames(given.stages)}`, `Add ${stageNames(stage)} to its stageFlags.`);
}

/** One range for each member that the shader reads. */
export function pushedBytesOf({ stage, pushConstants }: EntryPoint): PushRange[] {
  return (pushConstants?.usedMembers ?? []).map(({ offset, size }) => ({ stages: stage, offset, size }));
}

function* pushConstantProblems({ stage, pushConstants }: EntryPoint, layout: PipelineLayoutFacts): Problems {
  if (!pushConstants) return;
  const ranges = layout.pushRanges.filter(({ stages }) => stages & stage);
  const shader = stageNames(stage);
  const hint = `Give the layout a range for ${shader} that covers the block's ${pushConstants.block.size} bytes.`;
  if (ranges.length === 0) {
    yield pushes.invalid('layout', `the ${shader} shader reads push constants, but no range is for that stage`, hint);
    return;
  }
  const outside = pushConstants.usedMembers.find(({ offset, size }) => {
    return !ranges.some((range) => range.offset <= offset && offset + size <= range.offset + range.size);
  });
  if (!outside) return;
  const bytes = `${outside.size} bytes at offset ${outside.offset}`;
  const text = `the ${shader} shader reads ${variableName(outside.name)}, ${bytes}, outside its push constant range`;
  yield pushes.invalid('layout', text, hint);
}

export function* shaderLayoutProblems(entryPoint: EntryPoint, layout: PipelineLayoutFacts): Problems {
  for (const used of entryPoint.bindings) {
    const problem = bindingProblem(used, entryPoint.stage, layout);
    if (problem) yield problem;
  }
  yield* pushConstantProblems(entryPoint, layout);
}
