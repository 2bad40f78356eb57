/** Binding descriptor sets, with their dynamic offsets. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { descriptorSets, type Descriptor, type SetFacts } from '../descriptors/facts.js';
import { errorIfSure } from '../elsewhere.js';
import { bufferFacts } from '../memory/facts.js';
import { describeTracked, type Tracked } from '../objects.js';
import { pipelineLayoutFacts, type PipelineLayoutFacts } from '../pipelines/facts.js';
import { gpuOf } from '../pipelines/gpu.js';
import type { Topic } from '../topic.js';
import { areIdentical } from './compatibility.js';
import { current, type BindPoint, type BoundSet } from './state.js';
import { refuseIfSure, StateFault } from './sure.js';

type Sets = readonly (vk.DescriptorSet | null)[];

const pushed: BoundSet = { set: undefined, facts: undefined, layout: undefined };
const graphicsStages = vk.ShaderStageFlags.ALL_GRAPHICS | vk.ShaderStageFlags.TASK_EXT | vk.ShaderStageFlags.MESH_EXT;

export const bindSets: Topic = (context) => {
  const { find, findings } = context;
  const { limits, lacks } = gpuOf(context);
  const allowsNull = !lacks('graphicsPipelineLibrary');

  function layoutOf(handle: vk.PipelineLayout | null | undefined): PipelineLayoutFacts | undefined {
    const layout = find('PipelineLayout', handle);
    return layout && pipelineLayoutFacts.get(layout);
  }

  function checkOffset(type: vk.DescriptorType, descriptor: Descriptor | undefined, offset: number, at: number): void {
    const isUniform = type === vk.DescriptorType.UNIFORM_BUFFER_DYNAMIC;
    const limit = isUniform ? 'minUniformBufferOffsetAlignment' : 'minStorageBufferOffsetAlignment';
    if (limits && offset % Number(limits[limit]) !== 0) {
      const text = `dynamicOffsets[${at}] is ${offset}. Make it a multiple of the GPU's ${limit}, ${limits[limit]}.`;
      findings.error({ id: 'vkstrap-dynamic-offset-alignment', text });
    }
    const size = bufferFacts.get(descriptor?.resource)?.size;
    if (!descriptor || size === undefined || offset === 0) return;
    const { resource, offset: start = 0, range } = descriptor;
    if (start + offset + (range ?? 1) > size) {
      const problem = `${offset} moves the descriptor's range past the ${size} bytes of ${describeTracked(resource!)}`;
      refuseIfSure(context, new StateFault(problem, 'Count it in bytes.', `dynamicOffsets[${at}]`));
    }
    if (range !== undefined) return;
    const text = `dynamicOffsets[${at}] moves a range of WHOLE_SIZE past its buffer. Write the size of one element as the range.`;
    errorIfSure(context, { id: 'vkstrap-dynamic-offset-range', text, objects: [resource!] });
  }

  /** Returns how many offsets have been taken, with this set's. */
  function checkOffsets(facts: SetFacts, offsets: ArrayLike<number> | null | undefined, taken: number): number {
    let at = taken;
    for (const { binding, type, count, flags } of facts.dynamic) {
      const isKnown = !facts.isOpaque && flags === 0;
      for (let element = 0; element < count; element++) {
        checkOffset(type, isKnown ? facts.written.get(binding)?.get(element) : undefined, offsets?.[at] ?? 0, at);
        at++;
      }
    }
    return at;
  }

  function checkOffsetCount(needed: number, given: number): void {
    if (given === needed) return;
    const problem = `expected ${needed} dynamic offsets, one for each dynamic descriptor of the sets, got ${given}`;
    if (given < needed) throw new Fault(problem, 'dynamicOffsets');
    findings.error({ id: 'vkstrap-dynamic-offset-count', text: `${problem}. Only the …_DYNAMIC types take one.` });
  }

  function reportLayout(set: Tracked, index: number): void {
    findings.error({
      id: 'vkstrap-set-layout',
      text: `the set's layout differs from the pipeline layout's setLayouts[${index}]. Allocate it with that one.`,
      objects: [set],
    });
  }

  function check(
    layout: PipelineLayoutFacts | undefined,
    first: number,
    sets: Sets,
    offsets?: ArrayLike<number> | null,
  ): void {
    if (layout && first + sets.length > layout.sets.length) {
      const problem = `set ${first + sets.length - 1} is out of range: the pipeline layout has ${layout.sets.length} setLayouts`;
      throw new Fault(problem, 'firstSet');
    }
    let taken = 0;
    for (let index = 0; index < sets.length; index++) {
      const set = find('DescriptorSet', sets[index]);
      if (!set && !allowsNull) throw new Fault('expected a VkDescriptorSet handle', `descriptorSets[${index}]`);
      const facts = set && descriptorSets.get(set);
      // The offsets of the sets that follow cannot be told apart from this one's.
      if (!facts) return;
      if (!areIdentical(facts.layout, layout?.sets[first + index])) reportLayout(set, first + index);
      taken = checkOffsets(facts, offsets, taken);
    }
    checkOffsetCount(taken, offsets?.length ?? 0);
  }

  function bind(
    point: BindPoint | undefined,
    layout: PipelineLayoutFacts | undefined,
    first: number,
    sets: Sets,
  ): void {
    if (!point) return;
    for (let index = 0; index < sets.length; index++) {
      const set = find('DescriptorSet', sets[index]);
      point.sets[first + index] = { set, facts: set && descriptorSets.get(set), layout };
    }
  }

  function pointsOf(stages: vk.ShaderStageFlags): BindPoint[] {
    const state = current(context);
    const points: BindPoint[] = [];
    if (state && stages & graphicsStages) points.push(state.graphics);
    if (state && stages & vk.ShaderStageFlags.COMPUTE) points.push(state.compute);
    return points;
  }

  function push(set = 0, stages: vk.ShaderStageFlags = vk.ShaderStageFlags.ALL): void {
    for (const point of pointsOf(stages)) point.sets[set] = pushed;
  }

  return {
    cmdBindDescriptorSets: {
      before: (_commands, _point, layout, first, sets, offsets) => check(layoutOf(layout), first, sets, offsets),
      after: (_, _commands, point, layout, first, sets) =>
        bind(current(context)?.point(point), layoutOf(layout), first, sets),
    },
    cmdBindDescriptorSets2: {
      before: (_commands, info) =>
        check(layoutOf(info.layout), info.firstSet ?? 0, info.descriptorSets, info.dynamicOffsets),
      after(_, _commands, { stageFlags = 0, layout, firstSet = 0, descriptorSets: sets }) {
        for (const point of pointsOf(stageFlags)) bind(point, layoutOf(layout), firstSet, sets);
      },
    },
    cmdPushDescriptorSet: {
      after(_, _commands, bindPoint, _layout, set) {
        const point = current(context)?.point(bindPoint);
        if (point) point.sets[set] = pushed;
      },
    },
    cmdPushDescriptorSet2: { after: (_, _commands, { set, stageFlags }) => push(set, stageFlags) },
    cmdPushDescriptorSetWithTemplate: { after: (_, _commands, _template, _layout, set) => push(set) },
    cmdPushDescriptorSetWithTemplate2: { after: (_, _commands, { set }) => push(set) },
  };
};
