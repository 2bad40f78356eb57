/** Making each mip level from the one before, by blits. */
import type { Queue } from '../../builders/device/device.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import * as vk from '../../vk/namespace.js';
import { levelExtent, type ImageDescription } from './description.js';
import type { Part } from './pieces.js';
import type { SupportedImage } from './support.js';
import type { UseTracker } from './tracker.js';
import type { ImageUse } from './uses.js';

const { FormatFeatureFlags: Feature, ImageLayout: Layout } = vk;

/** Vulkan never averages integers, depth or stencil in a blit. */
function filterOf({ texels }: ImageDescription): vk.Filter {
  const isAveraged = texels.aspects === vk.ImageAspectFlags.COLOR && texels.numericType === 'float';
  return isAveraged ? vk.Filter.LINEAR : vk.Filter.NEAREST;
}

export function mipmapObstacles(image: SupportedImage, queue: Queue): string[] {
  const { features, texels, usage } = image;
  const found: string[] = [];
  const canBlit = features & Feature.BLIT_SRC && features & Feature.BLIT_DST && usage & vk.ImageUsageFlags.TRANSFER_SRC;
  if (texels.compression) {
    found.push('a GPU cannot compress texels');
  } else if (!canBlit) {
    found.push('the GPU cannot blit this format');
  } else if (filterOf(image) === vk.Filter.LINEAR && !(features & Feature.SAMPLED_IMAGE_FILTER_LINEAR)) {
    found.push('the GPU cannot filter this format');
  }
  if (!(queue.flags & vk.QueueFlags.GRAPHICS)) found.push("blits need GRAPHICS, which the allocator's queue lacks");
  return found;
}

function blitTo(level: number, { extent }: ImageDescription, { aspect, layer, layerCount }: Part): vk.ImageBlit {
  const layers = { aspectMask: aspect, baseArrayLayer: layer, layerCount };
  function corners(mipLevel: number): [vk.Offset3D, vk.Offset3D] {
    const { width, height, depth } = levelExtent(extent, mipLevel);
    return [{}, { x: width, y: height, z: depth }];
  }
  return {
    srcSubresource: { ...layers, mipLevel: level - 1 },
    srcOffsets: corners(level - 1),
    dstSubresource: { ...layers, mipLevel: level },
    dstOffsets: corners(level),
  };
}

interface Target {
  readonly table: DeviceTable;
  readonly handle: vk.Image;
  readonly image: ImageDescription;
  readonly tracker: UseTracker;
}

/** The image is in the use `use` before and after. */
export function recordMipmaps(commandBuffer: vk.CommandBuffer, target: Target, part: Part, use: ImageUse): void {
  const { table, handle, image, tracker } = target;
  function move(baseMipLevel: number, levelCount: number, before: ImageUse, after: ImageUse): void {
    const range = { baseMipLevel, levelCount, baseArrayLayer: part.layer, layerCount: part.layerCount };
    tracker.barrier(commandBuffer, range, before, after);
  }

  move(0, 1, use, 'copy-from');
  move(1, image.mipLevels - 1, use, 'copy-to');
  for (let level = 1; level < image.mipLevels; level++) {
    table.cmdBlitImage(
      commandBuffer,
      handle,
      Layout.TRANSFER_SRC_OPTIMAL,
      handle,
      Layout.TRANSFER_DST_OPTIMAL,
      [blitTo(level, image, part)],
      filterOf(image),
    );
    move(level, 1, 'copy-to', 'copy-from');
  }
  move(0, image.mipLevels, 'copy-from', use);
}
