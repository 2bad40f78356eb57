/** The layout changes around a frame, in Vulkan 1.0's terms so that they work on every device. */
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import * as vk from '../vk/namespace.js';

const { PipelineStageFlags: Stage, AccessFlags: Access, ImageLayout: Layout } = vk;

/** How an image is used on one side of a barrier. */
export interface ImageUse {
  layout: vk.ImageLayout;
  stage: number;
  access: number;
}

/** How a frame may first touch an image in a layout. Work in earlier stages need not wait for the image. */
export function firstUse(layout: vk.ImageLayout): ImageUse {
  if (layout !== Layout.COLOR_ATTACHMENT_OPTIMAL) {
    return { layout, stage: Stage.ALL_COMMANDS, access: Access.MEMORY_READ | Access.MEMORY_WRITE };
  }
  return {
    layout,
    stage: Stage.COLOR_ATTACHMENT_OUTPUT,
    access: Access.COLOR_ATTACHMENT_READ | Access.COLOR_ATTACHMENT_WRITE,
  };
}

/** What the image held is discarded. `stage` is the one that waits for the acquire's semaphore. */
export function justAcquired(stage: number): ImageUse {
  return { layout: Layout.UNDEFINED, stage, access: 0 };
}

/** The loop does not know what the app did with the image. */
export function anyUse(layout: vk.ImageLayout): ImageUse {
  return { layout, stage: Stage.ALL_COMMANDS, access: Access.MEMORY_WRITE };
}

export const copying: ImageUse = {
  layout: Layout.TRANSFER_SRC_OPTIMAL,
  stage: Stage.TRANSFER,
  access: Access.TRANSFER_READ,
};

export const presenting: ImageUse = { layout: Layout.PRESENT_SRC_KHR, stage: Stage.BOTTOM_OF_PIPE, access: 0 };

/** For a message about the barrier that takes the image over from the app's commands. */
export const lastBarrierAdvice =
  'FrameLoop recorded this barrier after your commands. If they leave the image in another layout than they ' +
  'found it in, as a render pass may, say which with frame.setLayout(layout). They must also end any rendering.';

export function transition(
  table: DeviceTable,
  commandBuffer: vk.CommandBuffer,
  image: vk.Image,
  from: ImageUse,
  to: ImageUse,
): void {
  table.cmdPipelineBarrier(commandBuffer, from.stage, to.stage, 0, null, null, [
    {
      srcAccessMask: from.access,
      dstAccessMask: to.access,
      oldLayout: from.layout,
      newLayout: to.layout,
      srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
      dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
      image,
      subresourceRange: { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: vk.REMAINING_ARRAY_LAYERS },
    },
  ]);
}
