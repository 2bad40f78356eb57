/** The descriptors that a pipeline's shaders use, at a draw or a dispatch. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { noteUse } from '../command-buffers/facts.js';
import { bindingOf, type SetFacts } from '../descriptors/facts.js';
import { memberFor } from '../descriptors/updates.js';
import { errorIfSure } from '../elsewhere.js';
import { backingOf, viewFacts } from '../memory/facts.js';
import { describeTracked, placeOf, type Tracked } from '../objects.js';
import type { LayoutBinding, PipelineFacts, UsedBinding } from '../pipelines/facts.js';
import type { TopicContext } from '../topic.js';
import { agreeUpTo, areCompatible } from './compatibility.js';
import { checkLayout } from './image-layouts.js';
import type { BindPoint, BoundSet, DrawState } from './state.js';
import { StateFault } from './sure.js';

function describeUse({ set, binding, name }: UsedBinding): string {
  const place = `set ${set}, binding ${binding}`;
  return name ? `${JSON.stringify(name)} (${place})` : place;
}

function useObject(state: DrawState, object: Tracked | undefined, used: UsedBinding): void {
  if (!object) return;
  for (let part: Tracked | undefined = object; part; part = backingOf(part)) {
    if (!part.end) continue;
    throw new Fault(
      `the shaders' ${describeUse(used)} needs ${describeTracked(part)}, which was destroyed${placeOf(part.end.stack)}`,
      'commandBuffer',
      'object_destroyed',
      'Keep it for longer, or write what replaces it into the set with set.update or updateDescriptorSets.',
    );
  }
  noteUse(state.recording, object);
}

/** Any binding flag lets descriptors be missing for now, or for good. */
function mustBeWritten({ type, flags, hasImmutableSamplers }: LayoutBinding): boolean {
  if (flags !== 0 || !memberFor(type)) return false;
  return type !== vk.DescriptorType.SAMPLER || !hasImmutableSamplers;
}

function checkDescriptors(context: TopicContext, state: DrawState, facts: SetFacts, used: UsedBinding): void {
  const binding = bindingOf(facts.layout, used.binding);
  if (!binding || facts.isOpaque || !mustBeWritten(binding)) return;
  const elements = facts.written.get(used.binding);
  if (!elements?.size || (used.count === 1 && !elements.has(0))) {
    throw new StateFault(
      `the shaders use ${describeUse(used)}, which was never written in the bound set`,
      'Write it with updateDescriptorSets before the set is bound.',
    );
  }
  // Of an array with no known length, the shader may use any part.
  for (let element = 0; element < Math.min(used.count, binding.count); element++) {
    const descriptor = elements.get(element);
    if (!descriptor) {
      const text = `element ${element} of ${describeUse(used)} was never written. Write all, or make the binding PARTIALLY_BOUND.`;
      errorIfSure(context, { id: 'vkstrap-descriptor-unwritten', text });
      return;
    }
    const { resource, sampler, imageLayout } = descriptor;
    useObject(state, resource, used);
    useObject(state, sampler, used);
    // A shader may leave alone those images of an array that are in another layout.
    const view = imageLayout && used.count === 1 ? viewFacts.get(resource) : undefined;
    if (view) checkLayout(context, state, view.image, imageLayout!, `the descriptor of ${describeUse(used)}`);
  }
}

function unboundFault(state: DrawState, point: BindPoint, used: UsedBinding): Fault {
  const other = point === state.graphics ? state.compute : state.graphics;
  const hint = other.sets[used.set]
    ? `One is bound at ${other.name}: give cmdBindDescriptorSets the bind point ${point.name}.`
    : 'Call cmdBindDescriptorSets first, or give the sets to pipeline.bind, in each command buffer.';
  return new StateFault(`the shaders use ${describeUse(used)}, and no set ${used.set} is bound at ${point.name}`, hint);
}

function checkSet(
  context: TopicContext,
  state: DrawState,
  pipeline: PipelineFacts,
  facts: SetFacts,
  index: number,
): void {
  const wanted = pipeline.layout?.sets[index];
  for (const used of pipeline.bindings) {
    if (used.set !== index) continue;
    if (wanted && !agreeUpTo(wanted, facts.layout, used.binding)) {
      throw new StateFault(
        `the shaders use ${describeUse(used)}, and the bound set has other bindings than the pipeline's layout`,
        `Bind a set that was allocated with the pipeline's setLayouts[${index}].`,
      );
    }
    checkDescriptors(context, state, facts, used);
  }
}

function checkBoundWith(context: TopicContext, { layout }: BoundSet, pipeline: PipelineFacts, index: number): void {
  if (!layout || !pipeline.layout || areCompatible(layout, pipeline.layout, index)) return;
  errorIfSure(context, {
    id: 'vkstrap-pipeline-layout',
    text: `set ${index} was bound with a layout whose sets or push constants differ from the pipeline's. Bind it with the pipeline's layout.`,
  });
}

export function checkUsedSets(
  context: TopicContext,
  state: DrawState,
  point: BindPoint,
  pipeline: PipelineFacts,
): void {
  for (const used of pipeline.bindings) {
    const bound = point.sets[used.set];
    if (!bound) throw unboundFault(state, point, used);
    const { set, facts } = bound;
    if (!facts || point.passed.get(facts) === used.set) continue;
    useObject(state, set, used);
    checkSet(context, state, pipeline, facts, used.set);
    checkBoundWith(context, bound, pipeline, used.set);
    point.passed.set(facts, used.set);
  }
}
