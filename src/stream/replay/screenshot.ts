/** Reading the image that a replay has just presented. */
import { VulkanError } from '../../errors/index.js';
import { Capture } from '../../offscreen/capture.js';
import type { ImageSwapchain } from '../../offscreen/image-swapchain.js';
import { BYTES_PER_TEXEL, channelsOf, isOpaque, recordCopyToHost, toRgba } from '../../offscreen/texels.js';
import type { DeviceLayerContext } from '../../vk/dispatch/layer.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { enumName } from '../../vk/enum-names.js';
import { Lifetime } from '../../vk/lifetime.js';
import { chooseMemoryType } from '../../vk/memory-types.js';
import * as vk from '../../vk/namespace.js';
import type { Waits } from './waits.js';

export interface Presented {
  swapchain: ImageSwapchain;
  index: number;
  queue: vk.Queue;
  family: number;
}

const { GENERAL, PRESENT_SRC_KHR, TRANSFER_SRC_OPTIMAL } = vk.ImageLayout;

function changeLayout(table: DeviceTable, commands: vk.CommandBuffer, image: vk.Image, from: number, to: number): void {
  const { ALL_COMMANDS } = vk.PipelineStageFlags;
  const barrier = {
    image,
    oldLayout: from,
    newLayout: to,
    srcAccessMask: vk.AccessFlags.MEMORY_WRITE,
    dstAccessMask: vk.AccessFlags.MEMORY_READ,
    subresourceRange: { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 },
  };
  table.cmdPipelineBarrier(commands, ALL_COMMANDS, ALL_COMMANDS, 0, [], [], [barrier]);
}

/** Gives the memory that the copy goes to. */
function submitCopy(device: DeviceLayerContext, presented: Presented, lifetime: Lifetime): vk.DeviceMemory {
  const { vk: table, instance, physicalDevice, extensions } = device;
  const { swapchain, index, queue, family } = presented;
  const { width = 0, height = 0 } = swapchain.info.imageExtent ?? {};
  const size = width * height * BYTES_PER_TEXEL;
  const buffer = table.createBuffer({ size, usage: vk.BufferUsageFlags.TRANSFER_DST });
  lifetime.defer(() => table.destroyBuffer(buffer));
  const needs = table.getBufferMemoryRequirements(buffer);
  const { memoryTypes } = instance.vk.getPhysicalDeviceMemoryProperties(physicalDevice!);
  const { HOST_VISIBLE, HOST_COHERENT } = vk.MemoryPropertyFlags;
  const memoryTypeIndex = chooseMemoryType(memoryTypes, needs.memoryTypeBits, HOST_VISIBLE | HOST_COHERENT).unwrap();
  const memory = table.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  lifetime.defer(() => table.freeMemory(memory));
  table.bindBufferMemory(buffer, memory, 0);

  const commandPool = table.createCommandPool({ queueFamilyIndex: family });
  lifetime.defer(() => table.destroyCommandPool(commandPool));
  const commands = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 })[0]!;
  const image = swapchain.images[index]!;
  // The offscreen layer hides the usual layout from a driver that does not know it.
  const presentLayout = extensions.includes('VK_KHR_swapchain') ? PRESENT_SRC_KHR : GENERAL;
  table.beginCommandBuffer(commands, {});
  changeLayout(table, commands, image, presentLayout, TRANSFER_SRC_OPTIMAL);
  recordCopyToHost(table, commands, image, { width, height }, buffer);
  changeLayout(table, commands, image, TRANSFER_SRC_OPTIMAL, presentLayout);
  table.endCommandBuffer(commands);
  table.queueSubmit(queue, [{ commandBuffers: [commands] }]);
  return memory;
}

/** The copy follows the present on its queue, and so comes after all that the present waited for. */
export async function readPresented(device: DeviceLayerContext, presented: Presented, waits: Waits): Promise<Capture> {
  const { imageFormat: format = 0, imageExtent, compositeAlpha = 0 } = presented.swapchain.info;
  if (!channelsOf(format)) {
    const summary = `frames in ${enumName('Format', format)} cannot be captured`;
    throw new VulkanError('swapchain_option_not_supported', summary, { hint: 'Replay it without a screenshot.' });
  }
  // The frame comes first, so that one that never ends leaves nothing of ours in use.
  await waits.queue(presented.queue);
  const lifetime = new Lifetime('screenshot');
  try {
    const memory = submitCopy(device, presented, lifetime);
    await waits.queue(presented.queue);
    const { width = 0, height = 0 } = imageExtent ?? {};
    // One copy is much quicker than a read of each texel where the memory is not cached.
    const bytes = device.vk.mapMemory(memory, 0, width * height * BYTES_PER_TEXEL).slice(0);
    return new Capture(width, height, toRgba(new Uint32Array(bytes), format, isOpaque(compositeAlpha)));
  } finally {
    lifetime.end();
  }
}
