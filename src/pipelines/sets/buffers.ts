/** The descriptor of a uniform or a storage buffer. */
import { expectValue } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import { AllocatedBuffer } from '../../resources/buffers/buffer.js';
import { expectBytes } from '../../resources/memory/allocate.js';
import type { StructType } from '../../spirv/types.js';
import * as vk from '../../vk/namespace.js';
import { unwrapBlock } from '../blocks/shapes.js';
import type { SetBinding } from '../layouts/description.js';
import { expectForm, expectUsable, handleOf } from './resource-rules.js';

const { DescriptorType: Type, BufferUsageFlags: Usage } = vk;

const uniform = {
  usage: Usage.UNIFORM_BUFFER,
  alignment: 'minUniformBufferOffsetAlignment',
  longest: 'maxUniformBufferRange',
} as const;
const storage = {
  usage: Usage.STORAGE_BUFFER,
  alignment: 'minStorageBufferOffsetAlignment',
  longest: 'maxStorageBufferRange',
} as const;

function hasRuntimeArray(block: StructType): boolean {
  return unwrapBlock(block).members.some(({ type }) => type.kind === 'array' && type.length === 'runtime');
}

/** The rest of the buffer would leave a dynamic offset no room to move in. */
function dynamicRange(blocks: readonly StructType[], blockSize: number, what: string): number {
  if (blocks.length > 0 && !blocks.some(hasRuntimeArray)) return blockSize;
  const hint = 'Give { buffer, range }, with the bytes that the shader sees from each dynamic offset.';
  throw invalidArgument(`${what} is dynamic and has no fixed size, so it needs a range`, hint);
}

export function bufferInfo(
  resource: unknown,
  { type, variables }: SetBinding,
  limits: vk.PhysicalDeviceLimits,
  what: string,
): vk.DescriptorBufferInfo {
  const kind = type === Type.UNIFORM_BUFFER || type === Type.UNIFORM_BUFFER_DYNAMIC ? uniform : storage;
  const isDynamic = type === Type.UNIFORM_BUFFER_DYNAMIC || type === Type.STORAGE_BUFFER_DYNAMIC;
  const forms = 'an AllocatedBuffer or { buffer, offset?, range? }';
  const form = resource instanceof AllocatedBuffer ? { buffer: resource } : resource;
  const given = expectForm(form, ['buffer', 'offset', 'range'], forms, what);
  const { buffer } = given;

  const offset = expectBytes((given.offset ?? 0) as number, `${what}.offset`, 0);
  const alignment = Number(limits[kind.alignment]);
  if (offset % alignment !== 0) {
    const hint = `Round it up to the GPU's ${kind.alignment}. A multiple of 256 suits every GPU.`;
    throw invalidArgument(`${what}: the offset ${offset} is not a multiple of ${alignment}`, hint);
  }

  const blocks = variables.flatMap(({ block }) => block ?? []);
  // Of several blocks at one binding, the buffer may be meant for any.
  const blockSize = blocks.length > 0 ? Math.min(...blocks.map(({ size }) => size)) : 0;
  const hasRange = given.range !== undefined && given.range !== vk.WHOLE_SIZE;
  let range = hasRange ? expectBytes(given.range as number, `${what}.range`) : undefined;
  if (given.range === undefined && isDynamic) range = dynamicRange(blocks, blockSize, what);

  const longest = limits[kind.longest];
  if (buffer instanceof AllocatedBuffer) {
    expectUsable(buffer, kind.usage, what);
    const rest = buffer.size - offset;
    const needed = range ?? Math.max(1, blockSize);
    if (needed > rest) {
      throw invalidArgument(`${what} needs ${needed} bytes at offset ${offset}, and the buffer has ${buffer.size}`);
    }
    // A uniform block has a fixed size, so nothing is lost when a long buffer is cut.
    range ??= kind === uniform ? Math.min(rest, longest) : rest;
  } else {
    expectValue(buffer, handleOf('VkBuffer or an AllocatedBuffer'), `${what}.buffer`);
  }
  if (range !== undefined && range < blockSize) {
    throw invalidArgument(`${what}: the range of ${range} bytes is less than the block's ${blockSize}`);
  }
  if (range !== undefined && range > longest) {
    const hint = 'Give { buffer, offset, range } with a part of it.';
    throw invalidArgument(`${what}: ${range} bytes are more than the GPU's ${kind.longest} of ${longest}`, hint);
  }
  const handle = buffer instanceof AllocatedBuffer ? buffer.handle : (buffer as vk.Buffer);
  return { buffer: handle, offset, range: range ?? vk.WHOLE_SIZE };
}
