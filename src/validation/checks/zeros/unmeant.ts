/** Omissions that are legal, but almost surely not meant. A zero that is written out is taken as meant. */
import type * as vk from '../../../vk/namespace.js';

export interface Seen {
  /** Without a depth buffer, the depth range does not matter. */
  depthImage: boolean;
}

/** Gives the text of a warning, if one is due. */
export type Unmeant = (value: never, seen: Seen) => string | undefined;

export function emptyScissor({ extent }: vk.Rect2D): string | undefined {
  if (extent?.width !== undefined && extent.height !== undefined) return undefined;
  return 'its extent is omitted, so nothing is drawn. Give { extent: { width, height } }.';
}

export const unmeant: Partial<Record<string, Unmeant>> = {
  Viewport({ width, height, minDepth, maxDepth }: vk.Viewport, seen) {
    if (width && height === undefined) return 'its height is omitted, so nothing is drawn. Give it in pixels.';
    if (!seen.depthImage || minDepth || maxDepth !== undefined) return undefined;
    return 'maxDepth is omitted, so every fragment has depth 0. Give maxDepth: 1.';
  },
  ImageMemoryBarrier(barrier: vk.ImageMemoryBarrier) {
    if (barrier.oldLayout || barrier.newLayout !== undefined) return undefined;
    return 'newLayout is omitted or misspelt, so the image stays UNDEFINED. Give the layout of its next use.';
  },
  RenderingAttachmentInfo(info: vk.RenderingAttachmentInfo) {
    if (!info.imageView) return undefined;
    if (info.clearValue && info.loadOp === undefined) {
      return 'loadOp is omitted, so clearValue is not used. Give vk.AttachmentLoadOp.CLEAR.';
    }
    if (!info.resolveImageView || info.resolveMode !== undefined) return undefined;
    return 'resolveMode is omitted, so resolveImageView is not written. Give vk.ResolveModeFlags.AVERAGE.';
  },
  MappedMemoryRange({ size }: vk.MappedMemoryRange) {
    return size === undefined ? 'its size is omitted, so it covers nothing. Give vk.WHOLE_SIZE.' : undefined;
  },
};
