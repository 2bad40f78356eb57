/** Copies, blits and resolves between images, and clears. */
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import type { Watcher, Watchers } from '../topic.js';
import type { ImageFacts } from './facts.js';
import type { Gpu } from './gpu.js';
import { aspectsExist, axes, boxWithin, layersWithin, rangeWithin, transferLayout } from './subresources.js';
import { refuse, type Uses } from './uses.js';

const { COLOR } = vk.ImageAspectFlags;
const sides = ['src', 'dst'] as const;

type Region = vk.ImageCopy & vk.ImageBlit;
type Transfer = Omit<vk.BlitImageInfo2, 'regions' | 'next'> & { regions: readonly Region[] };
type Images = Record<(typeof sides)[number], ImageFacts>;
type Rule = (images: Images, transfer: Transfer, at: string) => void;
type Listed = [bigint, vk.Image, vk.ImageLayout, vk.Image, vk.ImageLayout, readonly Region[], vk.Filter?];

function formatsOf({ src, dst }: Images): string {
  return `the source is ${vk.Format[src.format]}, and the destination is ${vk.Format[dst.format]}`;
}

/** A copy's extent counts the source's texels, and its depth may stand for the other image's layers. */
function extentIn(image: ImageFacts, { src, dst }: Images, extent: vk.Extent3D = {}): vk.Extent3D {
  const from = formatInfo(src.format)?.blockExtent;
  const to = formatInfo(image.format)?.blockExtent;
  if (!from || !to) return {};
  const scaled = (side: keyof vk.Extent3D): number => Math.ceil((extent[side] ?? 0) / from[side]) * to[side];
  const isLayered = src.type !== dst.type && image.type !== vk.ImageType.TYPE_3D;
  return { width: scaled('width'), height: scaled('height'), depth: isLayered ? 1 : scaled('depth') };
}

function boxesWithin(images: Images, { regions }: Transfer, at: string): void {
  for (const [index, region] of regions.entries()) {
    for (const side of sides) {
      const level = region[`${side}Subresource`]?.mipLevel;
      const extent = extentIn(images[side], images, region.extent);
      boxWithin(
        images[side],
        { level, offset: region[`${side}Offset`], extent },
        `${at}regions[${index}].${side}Offset`,
      );
    }
  }
}

const copy: Rule = (images, transfer, at) => {
  const { src, dst } = images;
  if (src.samples !== dst.samples) {
    refuse(`${at}dstImage`, `it has ${dst.samples} samples, and the source ${src.samples}`, 'Use cmdResolveImage.');
  }
  const from = formatInfo(src.format);
  const to = formatInfo(dst.format);
  if (from?.planes !== 1 || to?.planes !== 1) return;
  if (from.aspects === COLOR && to.aspects === COLOR && from.blockSize !== to.blockSize) {
    refuse(`${at}dstImage`, `${formatsOf(images)}, whose texels differ in size`, 'cmdBlitImage converts formats.');
  }
  boxesWithin(images, transfer, at);
};

export function imageWatchers(uses: Uses, gpu: Gpu): Watchers {
  const resolve: Rule = (images, transfer, at) => {
    if (images.src.samples === 1) refuse(`${at}srcImage`, 'it is not multisampled', 'Use cmdCopyImage.');
    if (images.dst.samples > 1) refuse(`${at}dstImage`, 'it is multisampled', 'Resolve to an image with 1 sample.');
    if (images.src.format !== images.dst.format) {
      uses.report('wrong-format', `${at}dstImage`, `${formatsOf(images)}. Give both the same format.`);
    }
    boxesWithin(images, transfer, at);
  };

  function cornersWithin(
    image: ImageFacts,
    level: number | undefined,
    corners: readonly vk.Offset3D[],
    path: string,
  ): void {
    const offset: vk.Offset3D = {};
    const extent: vk.Extent3D = {};
    for (const [axis, side] of axes) {
      const first = corners[0]?.[axis] ?? 0;
      const second = corners[1]?.[axis] ?? 0;
      offset[axis] = Math.min(first, second);
      extent[side] = Math.abs(first - second);
    }
    boxWithin(image, { level, offset, extent }, path);
    if (extent.depth || image.type === vk.ImageType.TYPE_3D) return;
    uses.report('zero', path, 'the box has no depth, so nothing is blitted. Give the second corner z: 1.');
  }

  function needsFeature(image: ImageFacts, feature: keyof typeof vk.FormatFeatureFlags, path: string): void {
    if (!gpu.lacksFeature(image, vk.FormatFeatureFlags[feature])) return;
    uses.report('wrong-format', path, `the GPU's ${vk.Format[image.format]} lacks ${feature}. Choose another format.`);
  }

  const blit: Rule = (images, { regions, filter }, at) => {
    const from = formatInfo(images.src.format);
    const to = formatInfo(images.dst.format);
    if (to?.compression) refuse(`${at}dstImage`, 'a blit cannot compress', 'Upload each compressed mip level.');
    if (from && to && (from.numericType !== to.numericType || from.aspects !== to.aspects)) {
      refuse(`${at}dstImage`, formatsOf(images), 'A blit does not convert integers or depth. Use a shader.');
    }
    needsFeature(images.src, 'BLIT_SRC', `${at}srcImage`);
    needsFeature(images.dst, 'BLIT_DST', `${at}dstImage`);
    if (filter === vk.Filter.LINEAR) needsFeature(images.src, 'SAMPLED_IMAGE_FILTER_LINEAR', `${at}filter`);
    for (const side of sides) {
      if (images[side].samples > 1) refuse(`${at}${side}Image`, 'it is multisampled', 'Use cmdResolveImage.');
      for (const [index, region] of regions.entries()) {
        const path = `${at}regions[${index}].${side}Offsets`;
        cornersWithin(images[side], region[`${side}Subresource`]?.mipLevel, region[`${side}Offsets`] ?? [], path);
      }
    }
  };

  function checkTransfer(rule: Rule, transfer: Transfer, at = ''): void {
    const src = uses.image(transfer.srcImage, 'TRANSFER_SRC', `${at}srcImage`);
    const dst = uses.image(transfer.dstImage, 'TRANSFER_DST', `${at}dstImage`);
    transferLayout(uses, transfer.srcImageLayout, 'SRC', `${at}srcImageLayout`);
    transferLayout(uses, transfer.dstImageLayout, 'DST', `${at}dstImageLayout`);
    for (const [index, region] of transfer.regions.entries()) {
      if (src) layersWithin(src, region.srcSubresource, `${at}regions[${index}].srcSubresource`);
      if (dst) layersWithin(dst, region.dstSubresource, `${at}regions[${index}].dstSubresource`);
    }
    if (src && dst) rule({ src, dst }, transfer, at);
  }

  /** For the commands of Vulkan 1.0, which list the members of the later struct. */
  const listed = (rule: Rule): Pick<Watcher<Listed>, 'before'> => ({
    before(_, srcImage, srcImageLayout, dstImage, dstImageLayout, regions, filter = vk.Filter.NEAREST) {
      checkTransfer(rule, { srcImage, srcImageLayout, dstImage, dstImageLayout, regions, filter });
    },
  });

  function clear(
    handle: vk.Image,
    layout: vk.ImageLayout,
    ranges: readonly vk.ImageSubresourceRange[],
    asColor: boolean,
  ): void {
    const image = uses.image(handle, 'TRANSFER_DST', 'image');
    transferLayout(uses, layout, 'DST', 'imageLayout');
    const info = image && formatInfo(image.format);
    if (!info) return;
    if ((info.aspects === COLOR) !== asColor) {
      const hint = `Use ${asColor ? 'cmdClearDepthStencilImage' : 'cmdClearColorImage'}.`;
      refuse('image', `its format is ${vk.Format[image.format]}`, hint);
    }
    if (info.compression) refuse('image', 'a compressed image cannot be cleared', 'Copy blocks into it.');
    for (const [index, range] of ranges.entries()) {
      aspectsExist(image, range.aspectMask, `ranges[${index}]`);
      rangeWithin(image, range, `ranges[${index}]`);
    }
  }

  return {
    cmdCopyImage: listed(copy),
    cmdBlitImage: listed(blit),
    cmdResolveImage: listed(resolve),
    cmdCopyImage2: { before: (_, info) => checkTransfer(copy, info, 'copyImageInfo.') },
    cmdBlitImage2: { before: (_, info) => checkTransfer(blit, info, 'blitImageInfo.') },
    cmdResolveImage2: { before: (_, info) => checkTransfer(resolve, info, 'resolveImageInfo.') },
    cmdClearColorImage: { before: (_, image, layout, _value, ranges) => clear(image, layout, ranges, true) },
    cmdClearDepthStencilImage: { before: (_, image, layout, _value, ranges) => clear(image, layout, ranges, false) },
  };
}
