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

/** The first bits of red, green and blue in a 32-bit texel, and their width. Alpha takes the rest, at the top. */
function channelsOf(format: vk.Format): { shifts: number[]; bits: number } | undefined {
  const name = enumName('Format', format);
  if (!/_(UNORM|SRGB)/.test(name)) return undefined;
  if (/^(R8G8B8A8|A8B8G8R8)_/.test(name)) return { shifts: [0, 8, 16], bits: 8 };
  if (name.startsWith('B8G8R8A8_')) return { shifts: [16, 8, 0], bits: 8 };
  if (name.startsWith('A2B10G10R10_')) return { shifts: [0, 10, 20], bits: 10 };
  return name.startsWith('A2R10G10B10_') ? { shifts: [20, 10, 0], bits: 10 } : undefined;
}

export function toRgba(texels: Uint32Array, format: vk.Format, opaque: boolean): Uint8Array {
  const { shifts, bits } = channelsOf(format)!;
  const [red = 0, green = 0, blue = 0] = shifts.map((shift) => shift + bits - 8);
  const rgba = new Uint8Array(texels.length * 4);
  for (let index = 0; index < texels.length; index++) {
    const texel = texels[index]!;
    rgba[index * 4] = texel >>> red;
    rgba[index * 4 + 1] = texel >>> green;
    rgba[index * 4 + 2] = texel >>> blue;
    rgba[index * 4 + 3] = opaque ? 255 : bits === 8 ? texel >>> 24 : (texel >>> 30) * 85;
  }
  return rgba;
}

/** Why a swapchain's images cannot be captured, if they cannot. */
export function captureObstacle({ imageUsage, format }: Swapchain): VulkanError | undefined {
  const hint = 'Render into an 8-bit image of your own, and read that.';
  if (!(imageUsage & vk.ImageUsageFlags.TRANSFER_SRC)) {
    return new VulkanError('required_usage_not_supported', 'this surface does not let its images be read', { hint });
  }
  const summary = `frames in ${enumName('Format', format)} cannot be captured`;
  return channelsOf(format) ? undefined : new VulkanError('swapchain_option_not_supported', summary, { hint });
}

/** Records the copy of an image in TRANSFER_SRC_OPTIMAL, and gives the function that reads it once the GPU is done. */
export function recordReadback(device: Device, swapchain: Swapchain, frame: Frame, lifetime: Lifetime): () => Capture {
  const { vk: table } = device;
  const { width, height } = frame.extent;
  const size = width * height * 4;
  const buffer = table.createBuffer({ size, usage: vk.BufferUsageFlags.TRANSFER_DST });
  lifetime.defer(() => table.destroyBuffer(buffer));
  const { HOST_VISIBLE, HOST_COHERENT, HOST_CACHED } = vk.MemoryPropertyFlags;
  const cached = allocateBufferMemory(device, buffer, HOST_VISIBLE | HOST_COHERENT | HOST_CACHED);
  const memory = (cached.ok ? cached : allocateBufferMemory(device, buffer, HOST_VISIBLE | HOST_COHERENT)).unwrap();
  lifetime.defer(() => table.freeMemory(memory));

  const region = {
    imageSubresource: { aspectMask: vk.ImageAspectFlags.COLOR, layerCount: 1 },
    imageExtent: { width, height, depth: 1 },
  };
  table.cmdCopyImageToBuffer(frame.commandBuffer, frame.image, vk.ImageLayout.TRANSFER_SRC_OPTIMAL, buffer, [region]);
  const toHost = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.HOST_READ };
  table.cmdPipelineBarrier(frame.commandBuffer, vk.PipelineStageFlags.TRANSFER, vk.PipelineStageFlags.HOST, 0, [
    toHost,
  ]);
  return () => {
    const opaque = Boolean(
      swapchain.compositeAlpha & (vk.CompositeAlphaFlagsKHR.OPAQUE | vk.CompositeAlphaFlagsKHR.INHERIT),
    );
    return new Capture(
      width,
      height,
      toRgba(new Uint32Array(copyFromMemory(table, memory, 0, size)), frame.format, opaque),
    );
  };
}
