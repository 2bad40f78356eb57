/** Getting the texels of a swapchain's image, and making red, green, blue and alpha of them. */
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import { enumName } from '../vk/enum-names.js';
import * as vk from '../vk/namespace.js';

export const BYTES_PER_TEXEL = 4;
/** Stretches an alpha of two bits to a byte. */
const TWO_BIT_SCALE = 255 / 3;

/** The first bits of red, green and blue in a 32-bit texel, and their width. Alpha takes the rest, at the top. */
interface Channels {
  red: number;
  green: number;
  blue: number;
  bits: 8 | 10;
}

export function channelsOf(format: vk.Format): Channels | undefined {
  const name = enumName('Format', format);
  if (!/_(UNORM|SRGB)/.test(name)) return undefined;
  if (/^(R8G8B8A8|A8B8G8R8)_/.test(name)) return { red: 0, green: 8, blue: 16, bits: 8 };
  if (name.startsWith('B8G8R8A8_')) return { red: 16, green: 8, blue: 0, bits: 8 };
  if (name.startsWith('A2B10G10R10_')) return { red: 0, green: 10, blue: 20, bits: 10 };
  if (name.startsWith('A2R10G10B10_')) return { red: 20, green: 10, blue: 0, bits: 10 };
  return undefined;
}

function alphaOf(texel: number, colorBits: Channels['bits']): number {
  return colorBits === 8 ? texel >>> 24 : (texel >>> 30) * TWO_BIT_SCALE;
}

export function toRgba(texels: Uint32Array, format: vk.Format, opaque: boolean): Uint8Array {
  const { red, green, blue, bits } = channelsOf(format)!;
  // A channel keeps its top eight bits: the shift drops those below, and the store those above.
  const dropped = bits - 8;
  const rgba = new Uint8Array(texels.length * 4);
  for (let index = 0; index < texels.length; index++) {
    const texel = texels[index]!;
    rgba[index * 4] = texel >>> (red + dropped);
    rgba[index * 4 + 1] = texel >>> (green + dropped);
    rgba[index * 4 + 2] = texel >>> (blue + dropped);
    rgba[index * 4 + 3] = opaque ? 255 : alphaOf(texel, bits);
  }
  return rgba;
}

export function isOpaque(compositeAlpha: vk.CompositeAlphaFlagsKHR): boolean {
  const { OPAQUE, INHERIT } = vk.CompositeAlphaFlagsKHR;
  return (compositeAlpha & (OPAQUE | INHERIT)) !== 0;
}

/** Records the copy of an image in TRANSFER_SRC_OPTIMAL to a buffer that the host will read. */
export function recordCopyToHost(
  table: DeviceTable,
  commands: vk.CommandBuffer,
  image: vk.Image,
  { width, height }: vk.Extent2D,
  buffer: vk.Buffer,
): void {
  const region = {
    imageSubresource: { aspectMask: vk.ImageAspectFlags.COLOR, layerCount: 1 },
    imageExtent: { width, height, depth: 1 },
  };
  table.cmdCopyImageToBuffer(commands, image, vk.ImageLayout.TRANSFER_SRC_OPTIMAL, buffer, [region]);
  const toHost = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.HOST_READ };
  const { TRANSFER, HOST } = vk.PipelineStageFlags;
  table.cmdPipelineBarrier(commands, TRANSFER, HOST, 0, [toHost]);
}
