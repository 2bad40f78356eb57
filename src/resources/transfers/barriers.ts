/** Pipeline barriers on any device: with synchronization2 where that is on, and otherwise as in Vulkan 1.0. */
import type { Device } from '../../builders/device/device.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import * as vk from '../../vk/namespace.js';

/** One side of a barrier, in Vulkan 1.0's flags. Synchronization2 gives those the same values. */
export interface Scope {
  readonly stage: number;
  readonly access: number;
}

export interface ImageScope extends Scope {
  readonly layout: vk.ImageLayout;
}

function masks2(from: Scope, to: Scope): vk.MemoryBarrier2 {
  return {
    srcStageMask: BigInt(from.stage),
    srcAccessMask: BigInt(from.access),
    dstStageMask: BigInt(to.stage),
    dstAccessMask: BigInt(to.access),
  };
}

export class Barriers {
  readonly #table: DeviceTable;
  readonly #hasSynchronization2: boolean;

  constructor(device: Device) {
    this.#table = device.vk;
    this.#hasSynchronization2 = device.isFeatureEnabled('synchronization2');
  }

  memory(commandBuffer: vk.CommandBuffer, from: Scope, to: Scope): void {
    if (this.#hasSynchronization2) {
      this.#table.cmdPipelineBarrier2(commandBuffer, { memoryBarriers: [masks2(from, to)] });
      return;
    }
    const barrier = { srcAccessMask: from.access, dstAccessMask: to.access };
    this.#table.cmdPipelineBarrier(commandBuffer, from.stage, to.stage, 0, [barrier], null, null);
  }

  image(
    commandBuffer: vk.CommandBuffer,
    image: vk.Image,
    subresourceRange: vk.ImageSubresourceRange,
    from: ImageScope,
    to: ImageScope,
  ): void {
    const change = {
      oldLayout: from.layout,
      newLayout: to.layout,
      srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
      dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
      image,
      subresourceRange,
    };
    if (this.#hasSynchronization2) {
      const { srcStageMask, srcAccessMask, dstStageMask, dstAccessMask } = masks2(from, to);
      const barrier = { ...change, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask };
      this.#table.cmdPipelineBarrier2(commandBuffer, { imageMemoryBarriers: [barrier] });
      return;
    }
    const barrier = { ...change, srcAccessMask: from.access, dstAccessMask: to.access };
    this.#table.cmdPipelineBarrier(commandBuffer, from.stage, to.stage, 0, null, null, [barrier]);
  }
}
