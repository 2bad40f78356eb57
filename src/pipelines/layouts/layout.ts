/** Makes a pipeline's layout from its shaders. */
import type { PipelineLayoutFacts } from '../../validation/checks/pipelines/facts.js';
import { pipelineLayoutProblems, pushRangeOf, setLayoutProblems } from '../../validation/checks/pipelines/layouts.js';
import type * as vk from '../../vk/namespace.js';
import { amended, type Amendment } from '../building/amendments.js';
import { refuse } from '../building/refusal.js';
import type { ShaderStage } from '../building/stages.js';
import { declarationsOf, pushOf, type Declaration } from './declarations.js';
import type { LayoutDescription, PushDescription, SetDescription, SetLayout } from './description.js';
import { setLayoutInfos, type BindingOptions } from './set-infos.js';
import type { SharedLayouts } from './shared.js';

export interface LayoutSettings {
  readonly bindings: ReadonlyMap<string, BindingOptions>;
  readonly setLayoutAmendments: readonly Amendment<vk.DescriptorSetLayoutCreateInfo, [set: number]>[];
  readonly layoutAmendments: readonly Amendment<vk.PipelineLayoutCreateInfo>[];
}

/** The key of a set layout that the user made, of which we know only the handle. */
export const FOREIGN = 'foreign';

function foreignLayout(handle: vk.DescriptorSetLayout): SetLayout {
  return { handle, key: FOREIGN, flags: 0, bindings: [], offsetAlignments: [] };
}

function describeSet(layout: SetLayout, index: number, declarations: readonly Declaration[]): SetDescription {
  const bindings = layout.bindings.map((given) => {
    const declaration = declarations.find(({ set, binding }) => set === index && binding === given.binding);
    return { ...given, variables: declaration?.variables ?? [], used: declaration?.used ?? false };
  });
  return { layout, bindings };
}

/** One call can push the block only while one range covers it. */
function amendedPush(push: PushDescription, { pushRanges }: PipelineLayoutFacts): PushDescription | undefined {
  const [range, ...others] = pushRanges.filter(({ offset }) => offset < push.size);
  const covers = range?.offset === 0 && range.size >= push.size && others.length === 0;
  return covers ? { ...push, stages: range.stages } : undefined;
}

export function makeLayout(
  shared: SharedLayouts,
  stages: readonly ShaderStage[],
  settings: LayoutSettings,
): { description: LayoutDescription; facts: PipelineLayoutFacts } {
  const declarations = declarationsOf(stages);
  const push = pushOf(stages);
  const setLayouts = setLayoutInfos(declarations, settings.bindings, shared.gpu).map((derived, index) => {
    const info = amended(derived, 'bindings', settings.setLayoutAmendments, index);
    refuse(setLayoutProblems(info));
    return shared.setLayout(info).handle;
  });
  const pushConstantRanges = push ? [{ stageFlags: push.stages, offset: 0, size: push.size }] : [];
  const derived: vk.PipelineLayoutCreateInfo = { setLayouts, pushConstantRanges };
  const info = amended(derived, 'setLayouts', settings.layoutAmendments);

  const handles = Array.from(info.setLayouts ?? []) as vk.DescriptorSetLayout[];
  const known = handles.map((handle) => shared.find(handle));
  const facts = { flags: info.flags ?? 0, sets: known, pushRanges: (info.pushConstantRanges ?? []).map(pushRangeOf) };
  refuse(pipelineLayoutProblems(info, facts, shared.gpu));
  const sets = handles.map((handle, index) => describeSet(known[index] ?? foreignLayout(handle), index, declarations));
  return { description: { handle: shared.pipelineLayout(info), sets, push: push && amendedPush(push, facts) }, facts };
}
