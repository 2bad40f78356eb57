/** Push constants by name: the blocks of all stages are written as one. */
import type { Device } from '../../builders/device/device.js';
import { invalidArgument } from '../../errors/index.js';
import type { Member, PushConstants, StructType } from '../../spirv/types.js';
import type * as vk from '../../vk/namespace.js';
import type { LayoutDescription } from '../layouts/description.js';
import type { BlockValues } from './block.js';
import { refusal } from './refusal.js';
import { structShapeOf, unwrapBlock } from './shapes.js';
import { compileWriter } from './writer.js';

export type Push = (commandBuffer: vk.CommandBuffer, values: BlockValues) => void;

function overlap(first: Member, second: Member): boolean {
  return first.offset < second.offset + second.size && second.offset < first.offset + first.size;
}

/** Bytes that two stages declare are asked for once, and by the name of a stage that uses them. */
function mergeBlocks(blocks: readonly PushConstants[]): StructType {
  const declared = blocks.flatMap(({ block }) => unwrapBlock(block).members);
  const unused = new Set(blocks.flatMap(({ block }) => block.members));
  for (const member of blocks.flatMap(({ usedMembers }) => usedMembers)) unused.delete(member);
  const members: Member[] = [];
  for (const member of declared.filter((each) => !unused.has(each))) {
    const isRepeat = members.some(({ offset, size }) => offset === member.offset && size === member.size);
    if (!isRepeat) members.push(member);
  }
  for (const member of declared.filter((each) => unused.has(each))) {
    if (!members.some((other) => overlap(member, other))) members.push(member);
  }
  members.sort((first, second) => first.offset - second.offset);
  return { kind: 'struct', name: '', members, size: Math.max(...blocks.map(({ block }) => block.size)) };
}

/** It throws if there is nothing that it could write, so call it at the first push and not at the build. */
export function compilePush(device: Device, { handle, push }: LayoutDescription): Push {
  if (!push || push.blocks.length === 0) {
    const hint = 'Declare a layout(push_constant) block in a shader, and read from it.';
    throw invalidArgument("push: the pipeline's shaders use no push constants", hint);
  }
  const { stages } = push;
  const block = mergeBlocks(push.blocks);
  const shape = structShapeOf(block, 'push');
  const write = compileWriter(shape);
  // The table copies this kind of array the fastest, and bit for bit.
  const words = new Float32Array(Math.ceil(block.size / Float32Array.BYTES_PER_ELEMENT));
  const view = new DataView(words.buffer);

  return (commandBuffer, values) => {
    if (!write(view, 0, values)) throw refusal(shape, values, 'push');
    device.vk.cmdPushConstants(commandBuffer, handle, stages, 0, words);
  };
}
