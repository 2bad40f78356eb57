/** Whether aspects, levels, layers and texels lie within an image. */
import { roundUp } from '../../../vk/bits.js';
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import { extentOfLevel, type ImageFacts } from './facts.js';
import { refuse, type Uses } from './uses.js';

const { COLOR, DEPTH, STENCIL } = vk.ImageAspectFlags;

export const axes = [
  ['x', 'width'],
  ['y', 'height'],
  ['z', 'depth'],
] as const;

export function aspectNames(aspects: vk.ImageAspectFlags): string {
  const names = (['COLOR', 'DEPTH', 'STENCIL'] as const).filter((name) => aspects & vk.ImageAspectFlags[name]);
  return names.join(' | ');
}

/** What is wrong with an aspect mask, if anything. Planes are not modelled. */
export function aspectProblem({ format }: ImageFacts, mask = 0): string | undefined {
  const aspects = formatInfo(format)?.aspects;
  const stray = aspects ? mask & (COLOR | DEPTH | STENCIL) & ~aspects : 0;
  if (!stray) return undefined;
  return `${vk.Format[format]} has no ${aspectNames(stray)} aspect, only ${aspectNames(aspects!)}`;
}

export function aspectsExist(image: ImageFacts, mask: number | undefined, path: string): void {
  const problem = aspectProblem(image, mask);
  if (problem) refuse(`${path}.aspectMask`, problem, "Name an aspect that the image's format has.");
}

/** Levels and layers have the same constant for "the remaining ones". */
function spanWithin(total: number, what: string, path: string, first = 0, count = 0): void {
  const last = count === vk.REMAINING_MIP_LEVELS ? first : first + Math.max(count, 1) - 1;
  if (last < total) return;
  refuse(path, `it reaches ${what} ${last}, and the image has ${total}`, `The first ${what} is 0.`);
}

export function rangeWithin(image: ImageFacts, range: vk.ImageSubresourceRange, path: string): void {
  spanWithin(image.levels, 'mip level', path, range.baseMipLevel, range.levelCount);
  // The layers of a 3D image may stand for its slices.
  const layers = image.type === vk.ImageType.TYPE_3D ? image.extent.depth : image.layers;
  spanWithin(layers, 'array layer', path, range.baseArrayLayer, range.layerCount);
}

export function layersWithin(image: ImageFacts, layers: vk.ImageSubresourceLayers = {}, path = ''): void {
  aspectsExist(image, layers.aspectMask, path);
  spanWithin(image.levels, 'mip level', path, layers.mipLevel, 1);
  spanWithin(image.layers, 'array layer', path, layers.baseArrayLayer, layers.layerCount);
}

export interface Box {
  level: number | undefined;
  offset: vk.Offset3D | undefined;
  extent: vk.Extent3D | undefined;
}

export function boxWithin(image: ImageFacts, { level = 0, offset, extent }: Box, path: string): void {
  const info = formatInfo(image.format);
  if (info?.planes !== 1) return;
  const whole = extentOfLevel(image, level);
  for (const [axis, side] of axes) {
    const start = offset?.[axis] ?? 0;
    const end = start + (extent?.[side] ?? 0);
    const block = info.blockExtent[side];
    if (start >= 0 && end <= roundUp(whole[side], block)) continue;
    refuse(
      path,
      `${axis} runs from ${start} to ${end}, and mip level ${level} of the image has a ${side} of ${whole[side]}`,
      'Keep the region inside the image. Each mip level is half as large as the one before.',
    );
  }
}

export function transferLayout(
  uses: Uses,
  layout: vk.ImageLayout | undefined,
  side: 'SRC' | 'DST',
  path: string,
): void {
  const { GENERAL, SHARED_PRESENT_KHR } = vk.ImageLayout;
  const best = `TRANSFER_${side}_OPTIMAL` as const;
  if (layout === vk.ImageLayout[best] || layout === GENERAL || layout === SHARED_PRESENT_KHR) return;
  const text = `${vk.ImageLayout[layout ?? 0]} is not for this. Move the image to ${best} with a barrier, and name that.`;
  uses.report('wrong-layout', path, text);
}
