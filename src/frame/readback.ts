/** Copying a frame's image to the host. */
import { type Device, type Swapchain } from '../builders/index.js';
import { allocateBufferMemory } from '../resources/index.js';
import { VulkanError } from '../errors/index.js';
import { copyFromMemory } from '../resources/copy-memory.js';
import { enumName } from '../vk/enum-names.js';
import type { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import { Capture } from './capture.js';
import type { Frame } from './frame.js';

const BYTES_PER_TEXEL = 4;
/** Stretches an alpha of two bits to a byte. */
const TWO_BIT_SCALE = 255 / 3;

/** The first bits of red, green and blue in a 32-bit texel, and their width. Alpha takes the rest, at the top. */
interface Channels {
  red: number;
  green: number;
  blue: number;
  bits: 8 | 10;
}

function channelsOf(format: vk.Format): Channels | undefined {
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

/** Why a swapchain's images cannot be captured, if they cannot. */
export function captureObstacle({ imageUsage, format }: Swapchain): VulkanError | undefined {
  const hint = 'Render into an 8-bit image of your own, and read that.';
  if (!(imageUsage & vk.ImageUsageFlags.TRANSFER_SRC)) {
    return new VulkanError('required_usage_not_supported', 'this surface does not let its images be read', { hint });
  }
  if (!channelsOf(format)) {
    const summary = `frames in ${enumName('Format', format)} cannot be captured`;
    return new VulkanError('swapchain_option_not_supported', summary, { hint });
  }
  return undefined;
}

/** The host reads cached memory much faster, but not every GPU has any. */
function allocateReadable(device: Device, buffer: vk.Buffer): vk.DeviceMemory {
  const { HOST_VISIBLE, HOST_COHERENT, HOST_CACHED } = vk.MemoryPropertyFlags;
  const cached = allocateBufferMemory(device, buffer, HOST_VISIBLE | HOST_COHERENT | HOST_CACHED);
  if (cached.ok) return cached.value;
  return allocateBufferMemory(device, buffer, HOST_VISIBLE | HOST_COHERENT).unwrap();
}

/** Records the copy of an image in TRANSFER_SRC_OPTIMAL, and gives the function that reads it once the GPU is done. */
export function recordReadback(device: Device, swapchain: Swapchain, frame: Frame, lifetime: Lifetime): () => Capture {
  const { vk: table } = device;
  const { width, height } = frame.extent;
  const size = width * height * BYTES_PER_TEXEL;
  const buffer = table.createBuffer({ size, usage: vk.BufferUsageFlags.TRANSFER_DST });
  lifetime.defer(() => table.destroyBuffer(buffer));
  const memory = allocateReadable(device, buffer);
  lifetime.defer(() => table.freeMemory(memory));

  const region = {
    imageSubresource: { aspectMask: vk.ImageAspectFlags.COLOR, layerCount: 1 },
    imageExtent: { width, height, depth: 1 },
  };
  table.cmdCopyImageToBuffer(frame.commandBuffer, frame.image, vk.ImageLayout.TRANSFER_SRC_OPTIMAL, buffer, [region]);
  const toHost = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.HOST_READ };
  const { TRANSFER, HOST } = vk.PipelineStageFlags;
  table.cmdPipelineBarrier(frame.commandBuffer, TRANSFER, HOST, 0, [toHost]);

  const { OPAQUE, INHERIT } = vk.CompositeAlphaFlagsKHR;
  const opaque = (swapchain.compositeAlpha & (OPAQUE | INHERIT)) !== 0;
  return () => {
    const texels = new Uint32Array(copyFromMemory(table, memory, 0, size));
    return new Capture(width, height, toRgba(texels, frame.format, opaque));
  };
}
