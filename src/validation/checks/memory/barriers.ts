/** The ranges and layouts of barriers. */
import * as vk from '../../../vk/namespace.js';
import type { Watchers } from '../topic.js';
import { aspectProblem, rangeWithin } from './subresources.js';
import { type ImageUsage, type Uses } from './uses.js';

type BufferBarrier = Pick<vk.BufferMemoryBarrier, 'buffer' | 'offset' | 'size'>;
type ImageBarrier = Pick<vk.ImageMemoryBarrier, 'image' | 'oldLayout' | 'newLayout' | 'subresourceRange'>;
type List<T> = readonly T[] | null | undefined;

const usageOfLayout: Partial<Record<vk.ImageLayout, ImageUsage>> = {
  [vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL]: 'COLOR_ATTACHMENT',
  [vk.ImageLayout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL]: 'DEPTH_STENCIL_ATTACHMENT',
  [vk.ImageLayout.DEPTH_ATTACHMENT_OPTIMAL]: 'DEPTH_STENCIL_ATTACHMENT',
  [vk.ImageLayout.TRANSFER_SRC_OPTIMAL]: 'TRANSFER_SRC',
  [vk.ImageLayout.TRANSFER_DST_OPTIMAL]: 'TRANSFER_DST',
};

export function barrierWatchers(uses: Uses): Watchers {
  function imageBarrier(barrier: ImageBarrier, path: string): void {
    const { oldLayout = 0, newLayout = 0 } = barrier;
    const subresourceRange = barrier.subresourceRange ?? {};
    const usage = oldLayout === newLayout ? undefined : usageOfLayout[newLayout];
    const image = uses.image(barrier.image, usage, `${path}.image`);
    if (!image) return;
    rangeWithin(image, subresourceRange, `${path}.subresourceRange`);
    const problem = aspectProblem(image, subresourceRange.aspectMask);
    if (problem) uses.report('wrong-aspect', `${path}.subresourceRange.aspectMask`, `${problem}. Name that.`);
  }

  function barriers(buffers: List<BufferBarrier>, images: List<ImageBarrier>, at = ''): void {
    buffers?.forEach(({ buffer, offset = 0, size = 0 }, index) => {
      const path = `${at}bufferMemoryBarriers[${index}]`;
      const total = uses.buffer(buffer, undefined, `${path}.buffer`)?.size;
      const end = Number(offset) + (size === vk.WHOLE_SIZE ? 1 : Number(size));
      if (total === undefined || end <= total) return;
      // A barrier reads and writes none of its range.
      uses.report('out-of-range', path, `it ends past the buffer of ${total} bytes. Give offset 0 and vk.WHOLE_SIZE.`);
    });
    images?.forEach((barrier, index) => imageBarrier(barrier, `${at}imageMemoryBarriers[${index}]`));
  }

  function dependency(info: vk.DependencyInfo, at = 'dependencyInfo.'): void {
    barriers(info.bufferMemoryBarriers, info.imageMemoryBarriers, at);
  }

  return {
    cmdPipelineBarrier: { before: (_, _src, _dst, _flags, _memory, buffers, images) => barriers(buffers, images) },
    cmdWaitEvents: { before: (_, _events, _src, _dst, _memory, buffers, images) => barriers(buffers, images) },
    cmdPipelineBarrier2: { before: (_, info) => dependency(info) },
    cmdSetEvent2: { before: (_, _event, info) => dependency(info) },
    cmdWaitEvents2: {
      before: (_, _events, infos) => infos.forEach((info, index) => dependency(info, `dependencyInfos[${index}].`)),
    },
  };
}
