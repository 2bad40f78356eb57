/** Follows descriptor sets from their pool to what is written in them. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { pipelineLayoutFacts, setLayoutFacts, type LayoutBinding, type SetLayoutFacts } from '../pipelines/facts.js';
import { gpuOf } from '../pipelines/gpu.js';
import type { Topic } from '../topic.js';
import { descriptorSets } from './facts.js';
import { checkCapacity, checkFreeing, recordPool } from './pools.js';
import { checkCopy, checkFits, checkMembers, recordCopy, recordWrite } from './updates.js';

function isDynamic({ type }: LayoutBinding): boolean {
  return type === vk.DescriptorType.UNIFORM_BUFFER_DYNAMIC || type === vk.DescriptorType.STORAGE_BUFFER_DYNAMIC;
}

export const descriptors: Topic = (context) => {
  const { get, findings } = context;
  const allowsNull = !gpuOf(context).lacks('nullDescriptor');

  function checkWrite(write: vk.WriteDescriptorSet, layout: SetLayoutFacts | undefined, path: string): void {
    if (layout) checkFits(write, layout, path);
    checkMembers(write, layout, { path, allowsNull });
  }

  return {
    createDescriptorPool: { after: (pool, info) => recordPool(get('DescriptorPool', pool), info) },
    allocateDescriptorSets: {
      after(sets, { descriptorPool, setLayouts }) {
        const layouts = Array.from(setLayouts, (layout) => setLayoutFacts.get(get('DescriptorSetLayout', layout)));
        for (const [index, layout] of layouts.entries()) {
          if (!layout) continue;
          const facts = { layout, written: new Map(), dynamic: layout.bindings.filter(isDynamic), isOpaque: false };
          descriptorSets.set(get('DescriptorSet', sets[index]!), facts);
        }
        checkCapacity(findings, get('DescriptorPool', descriptorPool), layouts);
      },
    },
    freeDescriptorSets: { before: (pool) => checkFreeing(findings, get('DescriptorPool', pool)) },
    updateDescriptorSets: {
      before(writes, copies) {
        for (const [index, write] of (writes ?? []).entries()) {
          const path = `descriptorWrites[${index}]`;
          if (!write.dstSet) throw new Fault('expected a VkDescriptorSet handle', `${path}.dstSet`);
          checkWrite(write, descriptorSets.get(get('DescriptorSet', write.dstSet))?.layout, path);
        }
        for (const [index, copy] of (copies ?? []).entries()) checkCopy(context, copy, `descriptorCopies[${index}]`);
      },
      after(_, writes, copies) {
        for (const write of writes ?? []) recordWrite(context, write);
        for (const copy of copies ?? []) recordCopy(context, copy);
      },
    },
    updateDescriptorSetWithTemplate: {
      after(_, set) {
        const facts = descriptorSets.get(get('DescriptorSet', set));
        if (facts) facts.isOpaque = true;
      },
    },
    cmdPushDescriptorSet: {
      before(_commands, _point, pipelineLayout, set, writes) {
        const layout = pipelineLayoutFacts.get(get('PipelineLayout', pipelineLayout))?.sets[set];
        for (const [index, write] of writes.entries()) checkWrite(write, layout, `descriptorWrites[${index}]`);
      },
    },
  };
};
