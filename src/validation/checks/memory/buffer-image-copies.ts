/** Copies between a buffer and an image. */
import { copiedBlockSize, formatInfo, type FormatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import type { Watchers } from '../topic.js';
import type { BufferFacts, ImageFacts } from './facts.js';
import { boxWithin, layersWithin, transferLayout } from './subresources.js';
import { bytesWithin, refuse, type Uses } from './uses.js';

type Regions = { regions: readonly vk.BufferImageCopy[] };

/** From the first byte that a region touches to its last. */
function bytesOfRegion(region: vk.BufferImageCopy, image: ImageFacts, info: FormatInfo): number {
  const { width = 0, height = 0, depth = 0 } = region.imageExtent ?? {};
  const { aspectMask = 0, baseArrayLayer = 0, layerCount = 0 } = region.imageSubresource ?? {};
  const layers = layerCount === vk.REMAINING_ARRAY_LAYERS ? image.layers - baseArrayLayer : layerCount;
  const block = info.blockExtent;
  const columns = Math.ceil(width / block.width);
  const rows = Math.ceil(height / block.height);
  const slices = Math.ceil(depth / block.depth) * layers;
  if (columns * rows * slices === 0) return 0;
  const rowPitch = Math.ceil((region.bufferRowLength || width) / block.width);
  const slicePitch = Math.ceil((region.bufferImageHeight || height) / block.height) * rowPitch;
  const blocks = (slices - 1) * slicePitch + (rows - 1) * rowPitch + columns;
  return blocks * copiedBlockSize(info, aspectMask);
}

export function bufferImageWatchers(uses: Uses): Watchers {
  function regionFits(
    region: vk.BufferImageCopy,
    buffer: BufferFacts | undefined,
    image: ImageFacts,
    path: string,
  ): void {
    const { bufferOffset = 0, imageSubresource = {}, imageOffset: offset, imageExtent: extent } = region;
    if (image.samples > 1) refuse(path, 'the image is multisampled', 'Resolve it to one with 1 sample, and copy that.');
    layersWithin(image, imageSubresource, `${path}.imageSubresource`);
    boxWithin(image, { level: imageSubresource.mipLevel, offset, extent }, `${path}.imageExtent`);
    const info = formatInfo(image.format);
    if (info?.planes !== 1) return;
    const { aspectMask = 0 } = imageSubresource;
    if (aspectMask & (aspectMask - 1)) {
      refuse(`${path}.imageSubresource.aspectMask`, 'it names several aspects', 'Copy each in a region of its own.');
    }
    for (const [member, side] of [
      ['bufferRowLength', 'width'],
      ['bufferImageHeight', 'height'],
    ] as const) {
      const pitch = region[member];
      if (!pitch || pitch >= (extent?.[side] ?? 0)) continue;
      uses.report('wrong-stride', `${path}.${member}`, `${pitch} is less than the ${side}. Give 0 for packed texels.`);
    }
    bytesWithin(buffer, bufferOffset, bytesOfRegion(region, image, info), path);
    const isColor = info.aspects === vk.ImageAspectFlags.COLOR;
    uses.aligned(bufferOffset, isColor ? info.blockSize : 4, `${path}.bufferOffset`);
  }

  function regionsFit(
    { regions }: Regions,
    buffer: BufferFacts | undefined,
    image: ImageFacts | undefined,
    at: string,
  ): void {
    if (!image) return;
    for (const [index, region] of regions.entries()) {
      // A chained transform turns the region.
      if (!(region as vk.BufferImageCopy2).next) regionFits(region, buffer, image, `${at}regions[${index}]`);
    }
  }

  function upload(info: vk.CopyBufferToImageInfo2, at = ''): void {
    const buffer = uses.buffer(info.srcBuffer, 'TRANSFER_SRC', `${at}srcBuffer`);
    regionsFit(info, buffer, uses.image(info.dstImage, 'TRANSFER_DST', `${at}dstImage`), at);
    transferLayout(uses, info.dstImageLayout, 'DST', `${at}dstImageLayout`);
  }

  function download(info: vk.CopyImageToBufferInfo2, at = ''): void {
    const buffer = uses.buffer(info.dstBuffer, 'TRANSFER_DST', `${at}dstBuffer`);
    regionsFit(info, buffer, uses.image(info.srcImage, 'TRANSFER_SRC', `${at}srcImage`), at);
    transferLayout(uses, info.srcImageLayout, 'SRC', `${at}srcImageLayout`);
  }

  return {
    cmdCopyBufferToImage: {
      before: (_, srcBuffer, dstImage, dstImageLayout, regions) =>
        upload({ srcBuffer, dstImage, dstImageLayout, regions }),
    },
    cmdCopyImageToBuffer: {
      before: (_, srcImage, srcImageLayout, dstBuffer, regions) =>
        download({ srcImage, srcImageLayout, dstBuffer, regions }),
    },
    cmdCopyBufferToImage2: { before: (_, info) => upload(info, 'copyBufferToImageInfo.') },
    cmdCopyImageToBuffer2: { before: (_, info) => download(info, 'copyImageToBufferInfo.') },
  };
}
