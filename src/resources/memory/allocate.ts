/** The arguments of `Allocator.allocate`. */
import {
  boolean,
  expectFlags,
  expectInteger,
  expectObject,
  expectShape,
  object,
  oneOf,
  optional,
  text,
  type Rule,
} from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import type * as vk from '../../vk/namespace.js';
import type { ResourceContext } from '../context.js';
import type { MemoryPurpose } from './ranking.js';
import { memoryRule, type Request } from './request.js';

/** The options of {@link Allocator.allocate}. */
export interface AllocateOptions {
  /** A purpose, by default `'gpu'`, or the flags that the memory must have. */
  memory?: MemoryPurpose | vk.MemoryPropertyFlags | undefined;
  /** For errors and the report of leaks. */
  name?: string | undefined;
  /** The buffer that it is for. With it, the memory is dedicated where the driver requires or prefers that. */
  buffer?: vk.Buffer | undefined;
  /** The same for an image. */
  image?: vk.Image | undefined;
  /** A buffer is `'linear'`. If neither this nor `buffer` says, the allocation is padded to `bufferImageGranularity`. */
  tiling?: 'linear' | 'optimal' | undefined;
  /** Gives it a `VkDeviceMemory` of its own. */
  dedicated?: boolean | undefined;
  /** Structs for `vkAllocateMemory`, as for exporting. It then has a `VkDeviceMemory` of its own. */
  next?: vk.MemoryAllocateInfoNext | undefined;
}

const handle: Rule = { expected: 'a raw handle', accepts: (value) => typeof value === 'bigint' && value !== 0n };

const optionRules = {
  memory: memoryRule,
  name: optional(text),
  buffer: optional(handle),
  image: optional(handle),
  tiling: optional(oneOf(['linear', 'optimal'])),
  dedicated: optional(boolean),
  next: optional(object),
};

/** A `VkDeviceSize` of at least `least`, as a number. */
export function expectBytes(value: number | bigint, what: string, least = 1, most = Number.MAX_SAFE_INTEGER): number {
  return expectInteger(typeof value === 'bigint' ? Number(value) : value, what, least, most);
}

export function requestOf(
  context: ResourceContext,
  requirements: { size: number | bigint; alignment: number | bigint; memoryTypeBits: number },
  options: AllocateOptions,
): Request {
  expectObject(requirements, 'allocate: requirements');
  const size = expectBytes(requirements.size, 'allocate: requirements.size');
  const alignment = expectBytes(requirements.alignment, 'allocate: requirements.alignment');
  if (2 ** Math.round(Math.log2(alignment)) !== alignment) {
    throw invalidArgument(`allocate: requirements.alignment: expected a power of two, got ${alignment}`);
  }
  const typeBits = expectFlags(requirements.memoryTypeBits, 'allocate: requirements.memoryTypeBits');
  const { memory: purpose = 'gpu', name, buffer, image, next } = expectShape(options, optionRules, 'allocate: options');
  if (buffer && image) throw invalidArgument('allocate: give a buffer or an image, not both');
  const tiling = buffer ? 'linear' : (options.tiling ?? 'unknown');

  let own: Request | undefined;
  if (buffer) own = context.requestFor({ buffer }, tiling, purpose, name);
  if (image) own = context.requestFor({ image }, tiling, purpose, name);
  // Memory that is dedicated to a resource has exactly its size.
  const resource = own?.size === size ? own.resource : undefined;
  if (own?.dedicated === 'required' && !resource) {
    throw invalidArgument(`allocate: the resource needs dedicated memory of exactly ${own.size} bytes, not ${size}`);
  }
  const dedicated = options.dedicated || next ? 'required' : (own?.dedicated ?? 'no');
  return { size, alignment, tiling, typeBits, purpose, name, dedicated, resource, next };
}
