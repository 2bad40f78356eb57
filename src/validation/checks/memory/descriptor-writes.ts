/** The buffers and views that descriptors are given. */
import * as vk from '../../../vk/namespace.js';
import type { TopicContext, Watchers } from '../topic.js';
import type { Gpu } from './gpu.js';
import { bytesWithin, type ImageUsage, type Uses } from './uses.js';

const { DescriptorType: Type, ImageLayout: Layout } = vk;

const uniform = {
  usage: 'UNIFORM_BUFFER',
  alignment: 'minUniformBufferOffsetAlignment',
  most: 'maxUniformBufferRange',
} as const;
const storage = {
  usage: 'STORAGE_BUFFER',
  alignment: 'minStorageBufferOffsetAlignment',
  most: 'maxStorageBufferRange',
} as const;
type BufferKind = typeof uniform | typeof storage;

const bufferKinds: Partial<Record<vk.DescriptorType, BufferKind>> = {
  [Type.UNIFORM_BUFFER]: uniform,
  [Type.UNIFORM_BUFFER_DYNAMIC]: uniform,
  [Type.STORAGE_BUFFER]: storage,
  [Type.STORAGE_BUFFER_DYNAMIC]: storage,
};

const imageUsages: Partial<Record<vk.DescriptorType, ImageUsage>> = {
  [Type.COMBINED_IMAGE_SAMPLER]: 'SAMPLED',
  [Type.SAMPLED_IMAGE]: 'SAMPLED',
  [Type.STORAGE_IMAGE]: 'STORAGE',
  [Type.INPUT_ATTACHMENT]: 'INPUT_ATTACHMENT',
};

const unreadableLayouts = [
  Layout.UNDEFINED,
  Layout.COLOR_ATTACHMENT_OPTIMAL,
  Layout.TRANSFER_SRC_OPTIMAL,
  Layout.TRANSFER_DST_OPTIMAL,
  Layout.PRESENT_SRC_KHR,
];

export function descriptorWatchers({ find, layer }: TopicContext, uses: Uses, gpu: Gpu): Watchers {
  function bufferFits(
    { buffer, offset = 0, range = 0 }: vk.DescriptorBufferInfo,
    kind: BufferKind,
    path: string,
  ): void {
    if (!buffer) return;
    const bytes = bytesWithin(uses.buffer(buffer, kind.usage, `${path}.buffer`), offset, range, path);
    if (!range) uses.report('zero', `${path}.range`, 'it is 0 or omitted. Give a size in bytes, or vk.WHOLE_SIZE.');
    const alignment = gpu.limits?.[kind.alignment];
    uses.aligned(offset, alignment, `${path}.offset`, `the GPU's ${kind.alignment}`);
    if (layer.extensions.includes('VK_EXT_shader_64bit_indexing')) return;
    uses.withinLimit(bytes, gpu.limits?.[kind.most], `${path}.range`, kind.most);
  }

  function imageFits({ imageView, imageLayout = 0 }: vk.DescriptorImageInfo, usage: ImageUsage, path: string): void {
    const [view] = uses.view(imageView, usage, `${path}.imageView`) ?? [];
    if (!view) return;
    const { DEPTH, STENCIL } = vk.ImageAspectFlags;
    if (view.aspects === (DEPTH | STENCIL)) {
      uses.report('wrong-aspect', `${path}.imageView`, 'a shader reads depth or stencil. Create a view of just one.');
    }
    const isWritable = imageLayout === Layout.GENERAL || imageLayout === Layout.SHARED_PRESENT_KHR;
    const isWrong =
      usage === 'STORAGE'
        ? !isWritable && imageLayout <= Layout.PREINITIALIZED
        : unreadableLayouts.includes(imageLayout);
    if (!isWrong) return;
    const wanted = usage === 'STORAGE' ? 'GENERAL' : 'SHADER_READ_ONLY_OPTIMAL';
    uses.report(
      'wrong-layout',
      `${path}.imageLayout`,
      `a shader cannot use it as ${Layout[imageLayout]}. Give ${wanted}.`,
    );
  }

  function writeFits(write: vk.WriteDescriptorSet, path: string): void {
    const { descriptorType: type = Type.SAMPLER } = write;
    const kind = bufferKinds[type];
    const usage = imageUsages[type];
    // Elements past a given count are not read.
    const written = <T>(list: readonly T[] | null | undefined): T[] => list?.slice(0, write.descriptorCount) ?? [];
    if (kind) written(write.bufferInfo).forEach((info, at) => bufferFits(info, kind, `${path}.bufferInfo[${at}]`));
    if (usage) written(write.imageInfo).forEach((info, at) => imageFits(info, usage, `${path}.imageInfo[${at}]`));
    if (type !== Type.UNIFORM_TEXEL_BUFFER && type !== Type.STORAGE_TEXEL_BUFFER) return;
    for (const [at, handle] of written(write.texelBufferView).entries()) {
      const view = find('BufferView', handle);
      if (view) uses.backed(view, `${path}.texelBufferView[${at}]`);
    }
  }

  function writesFit(writes: readonly vk.WriteDescriptorSet[] | null | undefined, at = ''): void {
    writes?.forEach((write, index) => writeFits(write, `${at}descriptorWrites[${index}]`));
  }

  return {
    updateDescriptorSets: { before: (writes) => writesFit(writes) },
    cmdPushDescriptorSet: { before: (_, _point, _layout, _set, writes) => writesFit(writes) },
    cmdPushDescriptorSet2: { before: (_, info) => writesFit(info.descriptorWrites, 'pushDescriptorSetInfo.') },
  };
}
