/** How much memory a host image copy touches, by the specification's addressing of buffer and image copies. */
import { copiedBlockSize, formatInfo, type FormatInfo } from '../../vk/formats.js';
import { REMAINING_ARRAY_LAYERS } from '../../vk/generated/constants.js';
import { ImageAspectFlags, type Format } from '../../vk/generated/enums.js';
import type { Out } from '../../vk/base-types.js';
import type * as vk from '../../vk/generated/types.js';

export interface ImageFacts {
  format: Format;
  arrayLayers: number;
}

export type CopyRegion = Out<Omit<vk.MemoryToImageCopy, 'hostPointer'>> & { hostPointer: Uint8Array | null };

function blockBytes(info: FormatInfo, aspect: ImageAspectFlags): number {
  if (info.planes === 1) return copiedBlockSize(info, aspect);
  const componentBytes = Math.ceil(info.components[0]!.bits / 8);
  const holdsBothChromas = info.planes === 2 && aspect !== ImageAspectFlags.PLANE_0;
  return holdsBothChromas ? 2 * componentBytes : componentBytes;
}

/** Infinite for a format that the registry does not describe. */
export function copiedBytes(image: ImageFacts, region: CopyRegion): number {
  const info = formatInfo(image.format);
  if (!info) return Infinity;
  const { width, height, depth } = region.imageExtent;
  const { aspectMask, baseArrayLayer, layerCount } = region.imageSubresource;
  const block = info.planes === 1 ? info.blockExtent : { width: 1, height: 1, depth: 1 };
  const layers = layerCount === REMAINING_ARRAY_LAYERS ? image.arrayLayers - baseArrayLayer : layerCount;

  const rowPitch = Math.ceil(Math.max(region.memoryRowLength, width) / block.width);
  const rowsPerSlice = Math.ceil(Math.max(region.memoryImageHeight, height) / block.height);
  const lastSlice = Math.max(Math.ceil(depth / block.depth), 1) * Math.max(layers, 1) - 1;
  const lastRow = lastSlice * rowsPerSlice + Math.max(Math.ceil(height / block.height), 1) - 1;
  const blocks = lastRow * rowPitch + Math.ceil(width / block.width);
  return blocks * blockBytes(info, aspectMask);
}
