/** The members that may not be zero, which is what an omitted member or a misspelt constant becomes. */
import * as vk from '../../../vk/namespace.js';
import { chains } from '../memory/record.js';

export interface NonZero {
  /** A driver divides by these, indexes with them, or allocates too little. */
  refused?: string[];
  /** With these, a driver does nothing, or does not look. */
  reported?: string[];
  unless?(value: never): unknown;
}

const extent2D = (member: string): string[] => [`${member}.width`, `${member}.height`];
const extent3D = (member: string): string[] => [...extent2D(member), `${member}.depth`];
const range = ['subresourceRange.aspectMask', 'subresourceRange.levelCount', 'subresourceRange.layerCount'];
const betweenImages = {
  refused: ['srcSubresource.aspectMask', 'dstSubresource.aspectMask'],
  reported: ['srcSubresource.layerCount', 'dstSubresource.layerCount'],
};
const chained = (name: RegExp) => (value: { next?: object }) => chains(value, name);

/** A struct whose name ends in 2 has the rules of the first one. */
export const nonZero: Partial<Record<string, NonZero[]>> = {
  MemoryAllocateInfo: [{ refused: ['allocationSize'], unless: chained(/Import|Export/) }],
  BufferCreateInfo: [{ reported: ['size'] }, { reported: ['usage'], unless: chained(/UsageFlags2/) }],
  BufferViewCreateInfo: [{ refused: ['format'], reported: ['range'] }],
  ImageCreateInfo: [
    { refused: ['format'], unless: chained(/ExternalFormat/) },
    { refused: [...extent3D('extent'), 'mipLevels', 'arrayLayers', 'samples'] },
    { reported: ['usage'], unless: chained(/UsageFlags2/) },
  ],
  ImageViewCreateInfo: [{ refused: ['format'], unless: chained(/Ycbcr/) }, { refused: range }],
  SamplerCreateInfo: [{ reported: ['maxAnisotropy'], unless: (info: vk.SamplerCreateInfo) => !info.anisotropyEnable }],
  SwapchainCreateInfoKHR: [
    {
      refused: ['imageFormat', ...extent2D('imageExtent'), 'imageArrayLayers'],
      reported: ['minImageCount', 'preTransform', 'compositeAlpha'],
    },
    { reported: ['imageUsage'], unless: chained(/UsageFlags2/) },
  ],
  QueryPoolCreateInfo: [
    { reported: ['queryCount'] },
    {
      reported: ['pipelineStatistics'],
      unless: (info: vk.QueryPoolCreateInfo) => info.queryType !== vk.QueryType.PIPELINE_STATISTICS,
    },
  ],
  DescriptorPoolCreateInfo: [
    {
      reported: ['maxSets'],
      unless: ({ flags = 0 }: vk.DescriptorPoolCreateInfo) =>
        flags & vk.DescriptorPoolCreateFlags.ALLOW_OVERALLOCATION_SETS_NV,
    },
  ],
  DescriptorPoolSize: [{ reported: ['descriptorCount'] }],
  PushConstantRange: [{ reported: ['stageFlags', 'size'] }],
  AttachmentDescription: [
    { refused: ['format'], unless: chained(/ExternalFormat/) },
    { reported: ['samples', 'finalLayout'] },
  ],
  AttachmentReference: [
    { reported: ['layout'], unless: ({ attachment }: vk.AttachmentReference) => attachment === vk.ATTACHMENT_UNUSED },
  ],
  FramebufferCreateInfo: [{ refused: ['layers'], reported: ['width', 'height'] }],
  RenderPassBeginInfo: [{ reported: extent2D('renderArea.extent'), unless: chained(/DeviceGroup/) }],
  RenderingInfo: [
    { reported: extent2D('renderArea.extent'), unless: chained(/DeviceGroup/) },
    { refused: ['layerCount'], unless: (info: vk.RenderingInfo) => info.viewMask },
  ],
  RenderingAttachmentInfo: [
    { reported: ['imageLayout'], unless: (info: vk.RenderingAttachmentInfo) => !info.imageView },
    {
      reported: ['resolveImageLayout'],
      unless: (info: vk.RenderingAttachmentInfo) => !info.imageView || !info.resolveMode || !info.resolveImageView,
    },
  ],
  Viewport: [{ reported: ['width'] }],
  ClearAttachment: [{ reported: ['aspectMask'] }],
  ClearRect: [{ reported: [...extent2D('rect.extent'), 'layerCount'] }],
  BufferCopy: [{ reported: ['size'] }],
  BufferImageCopy: [
    { refused: ['imageSubresource.aspectMask'], reported: ['imageSubresource.layerCount', ...extent3D('imageExtent')] },
  ],
  ImageCopy: [betweenImages, { reported: extent3D('extent') }],
  ImageResolve: [betweenImages, { reported: extent3D('extent') }],
  ImageBlit: [betweenImages],
  BufferMemoryBarrier: [{ reported: ['size'] }],
  ImageMemoryBarrier: [
    { reported: ['newLayout'], unless: (barrier: vk.ImageMemoryBarrier) => !barrier.oldLayout },
    { reported: range },
  ],
  ImageSubresourceRange: [{ reported: ['aspectMask', 'levelCount', 'layerCount'] }],
};

const advice: [member: RegExp, text: string][] = [
  [/format$/i, 'Give a vk.Format, such as R8G8B8A8_UNORM.'],
  [/usage$/i, 'Give the flags of its uses; their names have no _BIT.'],
  [/aspectMask$/, 'Give vk.ImageAspectFlags.COLOR, or DEPTH for a depth format.'],
  [/layout$/i, 'Give the vk.ImageLayout for how the image is used.'],
  [/stageFlags$/, 'Give the vk.ShaderStageFlags of the shaders that read it.'],
  [/(size|range)$/i, 'Give a number of bytes.'],
  [/(width|height)$/, 'Give a number of pixels.'],
  [/preTransform$/, "Give the surface's currentTransform."],
  [/compositeAlpha$/, 'Give vk.CompositeAlphaFlagsKHR.OPAQUE.'],
  [/pipelineStatistics$/, 'Give the vk.QueryPipelineStatisticFlags to count.'],
];

export function adviceFor(member: string): string {
  return advice.find(([pattern]) => pattern.test(member))?.[1] ?? 'Give 1 or more.';
}
