/** Choosing a memory type by its flags. */
import { err, ok, VulkanError, type Result } from '../errors/index.js';
import { flagNames } from './enum-names.js';
import * as vk from './namespace.js';

/** These must not be allocated from unless their feature is on, so they are never a stand-in. */
const ONLY_ON_REQUEST = vk.MemoryPropertyFlags.PROTECTED | vk.MemoryPropertyFlags.DEVICE_COHERENT_AMD;

function names(flags: number): string {
  return flagNames('MemoryPropertyFlags', flags);
}

/** The first of the types in `typeBits` that has all the wanted flags. A lazily allocated one is the last resort. */
export function chooseMemoryType(types: readonly vk.MemoryType[], typeBits: number, wanted: number): Result<number> {
  const unwanted = ONLY_ON_REQUEST & ~wanted;
  const reasons: string[] = [];
  let lastResort: number | undefined;
  for (const [index, { propertyFlags }] of types.entries()) {
    const isAllowed = (typeBits & (1 << index)) !== 0;
    if (!isAllowed) continue;
    const missing = wanted & ~propertyFlags;
    const surplus = propertyFlags & unwanted;
    if (missing !== 0 || surplus !== 0) {
      reasons.push(`type ${index} has ${names(propertyFlags)}`);
      continue;
    }
    const isLazyUnasked = (propertyFlags & ~wanted & vk.MemoryPropertyFlags.LAZILY_ALLOCATED) !== 0;
    if (!isLazyUnasked) return ok(index);
    lastResort ??= index;
  }
  if (lastResort !== undefined) return ok(lastResort);
  const summary = `no allowed memory type has ${names(wanted)}`;
  const hint = 'Ask for fewer flags: not every GPU has memory that is both DEVICE_LOCAL and HOST_VISIBLE.';
  return err(new VulkanError('memory_type_unavailable', summary, { reasons, hint }));
}

/** Every GPU's nonCoherentAtomSize divides this. */
export const LARGEST_ATOM = 256;
