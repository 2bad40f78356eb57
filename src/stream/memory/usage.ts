/** What the GPU can do to the memory of a resource, by how it was created. */
import { BufferUsageFlags2, ImageCreateFlags, ImageTiling, ImageUsageFlags } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';

/**
 * - `never`: the GPU only reads it.
 * - `by-transfer`: only a command that names it as its destination writes it.
 * - `any-time`: any work may write it.
 * - `opaque`: an image whose bytes mean nothing to the program.
 */
export type Writing = 'never' | 'by-transfer' | 'any-time' | 'opaque';

/** The lists name what only reads, so that a usage that is newer than they are counts as writing. */
export function writingOfBuffer(info: vk.BufferCreateInfo): Writing {
  const flags = BufferUsageFlags2;
  const reading =
    flags.TRANSFER_SRC |
    flags.UNIFORM_TEXEL_BUFFER |
    flags.UNIFORM_BUFFER |
    flags.INDEX_BUFFER |
    flags.VERTEX_BUFFER |
    flags.INDIRECT_BUFFER |
    flags.CONDITIONAL_RENDERING_EXT |
    flags.SHADER_BINDING_TABLE_KHR |
    flags.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR |
    flags.MICROMAP_BUILD_INPUT_READ_ONLY_EXT |
    flags.VIDEO_DECODE_SRC_KHR;
  const newer = info.next?.BufferUsageFlags2CreateInfo ?? info.next?.BufferUsageFlags2CreateInfoKHR;
  const writing = BigInt((newer ?? info).usage ?? 0) & ~reading;
  if (writing === 0n) return 'never';
  return writing === flags.TRANSFER_DST ? 'by-transfer' : 'any-time';
}

export function writingOfImage({ tiling = ImageTiling.OPTIMAL, flags = 0, usage = 0 }: vk.ImageCreateInfo): Writing {
  // What an image with ALIAS leaves behind is there for the next one.
  if (tiling === ImageTiling.OPTIMAL) return flags & ImageCreateFlags.ALIAS ? 'any-time' : 'opaque';
  const reading = ImageUsageFlags.TRANSFER_SRC | ImageUsageFlags.SAMPLED;
  return usage !== 0 && (usage & ~reading) === 0 ? 'never' : 'any-time';
}
