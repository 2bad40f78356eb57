/**
 * Whether edited shaders fit the running program. Its sets, buffers and pushes were made for the first shaders, so a
 * reload keeps their layout. An edit may use less of that, but nothing else.
 */
import { isDeepStrictEqual } from 'node:util';
import type { VulkanError } from '../../errors/index.js';
import type { Binding, StructType } from '../../spirv/types.js';
import { stageNames, variableName } from '../../validation/checks/pipelines/problem.js';
import type * as vk from '../../vk/namespace.js';
import { unwrapBlock } from '../blocks/shapes.js';
import { mismatchError } from '../building/refusal.js';
import type { ShaderStage } from '../building/stages.js';
import type { LayoutDescription } from '../layouts/description.js';
import { hasGap } from '../sets/gaps.js';

function misfit(text: string): VulkanError {
  return mismatchError('the edit does not fit the running program', text, 'Undo it, or start the program again.');
}

function expectKnownMembers(what: string, block: StructType, originals: readonly StructType[]): void {
  const known = originals.flatMap((original) => unwrapBlock(original).members);
  const changed = unwrapBlock(block).members.find((member) => !known.some((each) => isDeepStrictEqual(each, member)));
  if (changed) {
    throw misfit(`the member ${variableName(changed.name)} of ${what} is new, or has another type or offset`);
  }
}

function isSameKind(a: Binding, b: Binding): boolean {
  return a.descriptorType === b.descriptorType && isDeepStrictEqual(a.image, b.image);
}

function expectKnownBinding(variable: Binding, { sets }: LayoutDescription): void {
  const what = `${variableName(variable.name)} at set ${variable.set}, binding ${variable.binding}`;
  const set = sets[variable.set];
  const binding = set?.bindings.find((each) => each.binding === variable.binding);
  const namesakes = binding?.variables.filter(({ name }) => name === variable.name) ?? [];
  if (!set || !binding || namesakes.length === 0) throw misfit(`${what} is new`);
  if (!namesakes.some((original) => isSameKind(original, variable))) throw misfit(`${what} has another type`);
  if (!binding.used && hasGap(set.layout, binding.binding)) {
    throw misfit(`${what} is now used, and a set was made without it`);
  }
  const blocks = namesakes.flatMap(({ block }) => block ?? []);
  if (variable.block) expectKnownMembers(what, variable.block, blocks);
}

function expectKnownPush({ entryPoint: { stage, pushConstants } }: ShaderStage, { push }: LayoutDescription): void {
  if (!pushConstants) return;
  if (!push || !(push.stages & stage)) throw misfit(`the ${stageNames(stage)} shader now uses push constants`);
  const blocks = push.blocks.map(({ block }) => block);
  expectKnownMembers('the push constants', pushConstants.block, blocks);
}

/** Throws if the stages do not fit. Otherwise it gives the same layout, in which later sets must have what they use. */
export function keptLayout(layout: LayoutDescription, stages: readonly ShaderStage[]): LayoutDescription {
  const variables = stages.flatMap(({ entryPoint }) => entryPoint.bindings);
  for (const variable of variables) expectKnownBinding(variable, layout);
  for (const stage of stages) expectKnownPush(stage, layout);
  const sets = layout.sets.map((set, index) => {
    const used = variables.filter((variable) => variable.set === index).map(({ binding }) => binding);
    const bindings = set.bindings.map((each) => ({ ...each, used: each.used || used.includes(each.binding) }));
    return { ...set, bindings };
  });
  return { ...layout, sets };
}

export type VertexInput = vk.GraphicsPipelineCreateInfo['vertexInputState'];

function isAmong(part: ArrayLike<unknown> | null | undefined, whole: ArrayLike<unknown> | null | undefined): boolean {
  const known = Array.from(whole ?? []);
  return Array.from(part ?? []).every((item) => known.some((each) => isDeepStrictEqual(each, item)));
}

export function expectSameVertices(original: VertexInput, edited: VertexInput): void {
  const hasBuffers = isAmong(edited?.vertexBindingDescriptions, original?.vertexBindingDescriptions);
  const hasAttributes = isAmong(edited?.vertexAttributeDescriptions, original?.vertexAttributeDescriptions);
  if (!hasBuffers || !hasAttributes) throw misfit('the vertex inputs need another layout of the vertex buffers');
}
