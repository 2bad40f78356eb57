/** Writes and copies of descriptors: what they must give, and what they leave in a set. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import type { LayoutBinding, SetLayoutFacts } from '../pipelines/facts.js';
import type { TopicContext } from '../topic.js';
import { bindingOf, descriptorSets, type Descriptor, type SetFacts } from './facts.js';

const { DescriptorType: Type } = vk;

type Member = 'imageInfo' | 'texelBufferView' | 'bufferInfo';

/** The member of a write that holds its descriptors. The types after Vulkan 1.0's have theirs in the chain. */
export function memberFor(type: vk.DescriptorType): Member | undefined {
  if (type > Type.INPUT_ATTACHMENT) return undefined;
  // The enum lists images, texel buffers, buffers.
  if (type <= Type.STORAGE_IMAGE || type === Type.INPUT_ATTACHMENT) return 'imageInfo';
  return type <= Type.STORAGE_TEXEL_BUFFER ? 'texelBufferView' : 'bufferInfo';
}

function countOf(write: vk.WriteDescriptorSet): number {
  const member = memberFor(write.descriptorType ?? Type.SAMPLER);
  return write.descriptorCount ?? (member && write[member]?.length) ?? 0;
}

function existingBinding(layout: SetLayoutFacts, number: number, path: string): LayoutBinding {
  const target = bindingOf(layout, number);
  if (!target) {
    const numbers = layout.bindings.map(({ binding }) => binding).join(', ');
    throw new Fault(`the set's layout has no binding ${number}, only [${numbers}]`, path);
  }
  if (target.count > 0) return target;
  const hint = "Give it a descriptorCount in the set's layout.";
  throw new Fault(`binding ${number} holds no descriptors`, path, 'invalid_argument', hint);
}

/** An update may run on into the bindings that follow. */
function checkRoom(layout: SetLayoutFacts, first: number, end: number, verb: string, path: string): void {
  const reachable = layout.bindings.filter(({ binding }) => binding >= first);
  const room = reachable.reduce((sum, { count }) => sum + count, 0);
  if (end > room) throw new Fault(`it ${verb} up to element ${end - 1}, and the layout has room for ${room}`, path);
}

export function checkFits(write: vk.WriteDescriptorSet, layout: SetLayoutFacts, path: string): void {
  const { dstBinding = 0, dstArrayElement = 0, descriptorType = Type.SAMPLER } = write;
  const { type } = existingBinding(layout, dstBinding, `${path}.dstBinding`);
  if (type !== descriptorType && type !== Type.MUTABLE_EXT) {
    throw new Fault(`binding ${dstBinding} is ${Type[type]}, not ${Type[descriptorType]}`, `${path}.descriptorType`);
  }
  checkRoom(layout, dstBinding, dstArrayElement + countOf(write), 'writes', path);
}

function takesSampler(type: vk.DescriptorType, layout: SetLayoutFacts | undefined, binding: number): boolean {
  if (type !== Type.SAMPLER && type !== Type.COMBINED_IMAGE_SAMPLER) return false;
  return layout !== undefined && bindingOf(layout, binding)?.hasImmutableSamplers === false;
}

/** `layout` is undefined where it is not known. */
export function checkMembers(
  write: vk.WriteDescriptorSet,
  layout: SetLayoutFacts | undefined,
  options: { path: string; allowsNull: boolean },
): void {
  const { descriptorType: type = Type.SAMPLER, dstBinding = 0 } = write;
  const member = memberFor(type);
  if (!member) return;
  const missing = (handle: string, path: string): Fault =>
    new Fault(`expected a Vk${handle} handle, as descriptorType is ${Type[type]}`, path);
  for (let index = 0; index < countOf(write); index++) {
    const path = `${options.path}.${member}[${index}]`;
    if (member === 'imageInfo') {
      const { sampler, imageView } = write.imageInfo![index]!;
      if (!sampler && takesSampler(type, layout, dstBinding)) throw missing('Sampler', `${path}.sampler`);
      if (!imageView && type !== Type.SAMPLER && !options.allowsNull) throw missing('ImageView', `${path}.imageView`);
    } else if (!options.allowsNull) {
      if (member === 'bufferInfo' && !write.bufferInfo![index]!.buffer) throw missing('Buffer', `${path}.buffer`);
      if (member === 'texelBufferView' && !write.texelBufferView![index]) throw missing('BufferView', path);
    }
  }
}

export function checkCopy({ find }: TopicContext, copy: vk.CopyDescriptorSet, path: string): void {
  const { descriptorCount = 0 } = copy;
  const [from, to] = (['src', 'dst'] as const).map((side) => {
    const layout = descriptorSets.get(find('DescriptorSet', copy[`${side}Set`])!)?.layout;
    if (!layout) return undefined;
    const number = copy[`${side}Binding`] ?? 0;
    const { type } = existingBinding(layout, number, `${path}.${side}Binding`);
    const end = (copy[`${side}ArrayElement`] ?? 0) + descriptorCount;
    checkRoom(layout, number, end, side === 'src' ? 'reads' : 'writes', path);
    return type === Type.MUTABLE_EXT ? undefined : type;
  });
  if (from === undefined || to === undefined || from === to) return;
  throw new Fault(`it copies from a binding of ${Type[from]} to one of ${Type[to]}`, path);
}

interface Slot {
  readonly binding: number;
  readonly element: number;
}

/** The places of `count` consecutive descriptors. */
function slotsOf({ layout }: SetFacts, first: number, firstElement: number, count: number): Slot[] {
  const slots: Slot[] = [];
  let skipped = firstElement;
  for (const { binding, count: length } of layout.bindings) {
    if (binding < first) continue;
    for (let element = skipped; element < length && slots.length < count; element++) slots.push({ binding, element });
    skipped = Math.max(skipped - length, 0);
  }
  return slots;
}

function store({ written }: SetFacts, { binding, element }: Slot, descriptor: Descriptor | undefined): void {
  const elements = written.get(binding) ?? new Map<number, Descriptor>();
  written.set(binding, elements);
  if (descriptor) elements.set(element, descriptor);
  else elements.delete(element);
}

function descriptorAt(
  { find }: TopicContext,
  write: vk.WriteDescriptorSet,
  index: number,
  hasSampler: boolean,
): Descriptor {
  const type = write.descriptorType ?? Type.SAMPLER;
  const member = memberFor(type);
  if (member === 'texelBufferView') return { resource: find('BufferView', write.texelBufferView![index]) };
  if (member === 'bufferInfo') {
    const { buffer, offset = 0, range = 0 } = write.bufferInfo![index]!;
    const isWhole = range === vk.WHOLE_SIZE;
    return { resource: find('Buffer', buffer), offset: Number(offset), range: isWhole ? undefined : Number(range) };
  }
  const { sampler, imageView, imageLayout } = write.imageInfo![index]!;
  return {
    resource: type === Type.SAMPLER ? undefined : find('ImageView', imageView),
    sampler: hasSampler ? find('Sampler', sampler) : undefined,
    imageLayout,
  };
}

export function recordWrite(context: TopicContext, write: vk.WriteDescriptorSet): void {
  const { dstBinding = 0, dstArrayElement = 0, descriptorType = Type.SAMPLER } = write;
  const facts = descriptorSets.get(context.get('DescriptorSet', write.dstSet!));
  if (!facts || !memberFor(descriptorType)) return;
  const hasSampler = takesSampler(descriptorType, facts.layout, dstBinding);
  for (const [index, slot] of slotsOf(facts, dstBinding, dstArrayElement, countOf(write)).entries()) {
    store(facts, slot, descriptorAt(context, write, index, hasSampler));
  }
}

export function recordCopy({ get }: TopicContext, copy: vk.CopyDescriptorSet): void {
  const { srcBinding = 0, srcArrayElement = 0, dstBinding = 0, dstArrayElement = 0, descriptorCount = 0 } = copy;
  const from = descriptorSets.get(get('DescriptorSet', copy.srcSet));
  const to = descriptorSets.get(get('DescriptorSet', copy.dstSet));
  if (!to) return;
  if (!from || from.isOpaque) {
    to.isOpaque = true;
    return;
  }
  const keepsSampler = bindingOf(to.layout, dstBinding)?.hasImmutableSamplers;
  const targets = slotsOf(to, dstBinding, dstArrayElement, descriptorCount);
  for (const [index, { binding, element }] of slotsOf(from, srcBinding, srcArrayElement, descriptorCount).entries()) {
    const descriptor = from.written.get(binding)?.get(element);
    store(to, targets[index]!, descriptor && keepsSampler ? { ...descriptor, sampler: undefined } : descriptor);
  }
}
