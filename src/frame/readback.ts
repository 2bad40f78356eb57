/** Copying a frame's image to the host. */
import { type Device, type Swapchain } from '../builders/index.js';
import { allocateBufferMemory } from '../resources/index.js';
import { VulkanError } from '../errors/index.js';
import { copyFromMemory } from '../resources/copy-memory.js';
import { enumName } from '../vk/enum-names.js';
import type { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import { Capture } from '../offscreen/capture.js';
import { BYTES_PER_TEXEL, channelsOf, isOpaque, recordCopyToHost, toRgba } from '../offscreen/texels.js';
import type { Frame } from './frame.js';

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

  recordCopyToHost(table, frame.commandBuffer, frame.image, frame.extent, buffer);
  const opaque = isOpaque(swapchain.compositeAlpha);
  return () => {
    const texels = new Uint32Array(copyFromMemory(table, memory, 0, size));
    return new Capture(width, height, toRgba(texels, frame.format, opaque));
  };
}
