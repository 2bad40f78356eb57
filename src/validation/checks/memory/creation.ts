/** Images and views that the GPU can make. */
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { TopicContext, Watchers } from '../topic.js';
import { bufferFacts, imageFacts, type ImageFacts } from './facts.js';
import type { Gpu } from './gpu.js';
import { factsOfImage } from './record.js';
import { aspectsExist, axes, rangeWithin } from './subresources.js';
import { bytesWithin, refuse, type Uses } from './uses.js';

const { ImageType: Type, ImageViewType: View, ImageCreateFlags: Create } = vk;

const viewTypes: Record<number, vk.ImageViewType[]> = {
  [Type.TYPE_1D]: [View.TYPE_1D, View.TYPE_1D_ARRAY],
  [Type.TYPE_2D]: [View.TYPE_2D, View.TYPE_2D_ARRAY, View.CUBE, View.CUBE_ARRAY],
  [Type.TYPE_3D]: [View.TYPE_3D, View.TYPE_2D, View.TYPE_2D_ARRAY],
};

function hasPossibleShape({ type, extent, levels, layers, samples, flags }: ImageFacts): void {
  const { width, height, depth } = extent;
  if ((type === Type.TYPE_1D && height > 1) || (type !== Type.TYPE_3D && depth > 1)) {
    const problem = `a ${Type[type]} image cannot be ${width} x ${height} x ${depth}`;
    refuse('createInfo.imageType', problem, 'An omitted imageType is TYPE_1D. Layers go in arrayLayers.');
  }
  const mostLevels = 32 - Math.clz32(Math.max(width, height, depth));
  if (levels > mostLevels) {
    const problem = `an image of ${width} x ${height} x ${depth} has at most ${mostLevels} mip levels, not ${levels}`;
    refuse('createInfo.mipLevels', problem, 'Use Math.floor(Math.log2(longestSide)) + 1.');
  }
  if (samples & (samples - 1)) refuse('createInfo.samples', `${samples} is not a power of two`, 'Give 1, or 4.');
  if (samples > 1 && levels > 1) refuse('createInfo.mipLevels', 'a multisampled image has no mipmaps', 'Give 1.');
  if (flags & Create.CUBE_COMPATIBLE && (width !== height || layers < 6)) {
    refuse('createInfo.flags', 'this image cannot be a cube', 'Make it square, with at least 6 arrayLayers.');
  }
}

function isSupported(image: ImageFacts, gpu: Gpu): void {
  const limits = gpu.imageLimits(image);
  const hint = 'getPhysicalDeviceImageFormatProperties tells what the GPU supports.';
  if (limits === 'unsupported') {
    const problem = `the GPU does not support ${vk.Format[image.format]} with this usage, tiling, type and flags`;
    refuse('createInfo.format', problem, `Choose another format, or ask for fewer uses. ${hint}`);
  }
  if (!limits?.maxMipLevels) return;
  const atMost = (member: string, value: number, most: number): void => {
    if (value > most) refuse(`createInfo.${member}`, `${value} is more than the GPU's limit of ${most}`, hint);
  };
  for (const [, side] of axes) atMost(`extent.${side}`, image.extent[side], limits.maxExtent[side]);
  atMost('mipLevels', image.levels, limits.maxMipLevels);
  atMost('arrayLayers', image.layers, limits.maxArrayLayers);
  if (image.samples & limits.sampleCounts) return;
  refuse('createInfo.samples', `the GPU does not support ${image.samples} samples for this image`, hint);
}

export function creationWatchers({ get }: TopicContext, uses: Uses, gpu: Gpu): Watchers {
  function createImage(info: vk.ImageCreateInfo): void {
    const image = factsOfImage(info);
    hasPossibleShape(image);
    const { UNDEFINED, PREINITIALIZED, ZERO_INITIALIZED_EXT } = vk.ImageLayout;
    if (![UNDEFINED, PREINITIALIZED, ZERO_INITIALIZED_EXT].includes(info.initialLayout ?? UNDEFINED)) {
      uses.report('wrong-layout', 'createInfo.initialLayout', 'an image starts as UNDEFINED. Move it with a barrier.');
    }
    // A chained struct can change what is supported.
    const isPlain = Object.keys(info.next ?? {}).length === 0 && image.tiling <= vk.ImageTiling.LINEAR;
    if (isPlain && image.usage !== 0) isSupported(image, gpu);
  }

  /** A software driver looks the memory up later; a GPU's writes its address into the view. */
  function boundBeforeView(object: Tracked, path: string): void {
    if (!uses.isUnbound(object)) return uses.backed(object, path);
    const text = `${describeTracked(object)} has no memory. Call bind${object.type}Memory before you create a view.`;
    uses.report('not-bound', path, text);
  }

  function viewFormatFits(image: ImageFacts, format: vk.Format): void {
    const own = formatInfo(image.format);
    const viewed = formatInfo(format);
    if (format === image.format || own?.planes !== 1 || !viewed) return;
    const problem = `the view is ${vk.Format[format]}, and its image is ${vk.Format[image.format]}`;
    if (own.blockSize !== viewed.blockSize || own.aspects !== viewed.aspects) {
      refuse('createInfo.format', problem, "Give the image's format.");
    }
    if (image.flags & Create.MUTABLE_FORMAT || image.hasOtherBacking) return;
    uses.report('wrong-format', 'createInfo.format', `${problem}. Give the same, or make the image MUTABLE_FORMAT.`);
  }

  function viewTypeFits(image: ImageFacts, type: vk.ImageViewType, range: vk.ImageSubresourceRange): void {
    const path = 'createInfo.viewType';
    if (!viewTypes[image.type]!.includes(type)) {
      const text = `a ${Type[image.type]} image has no ${View[type]} view. Give vk.ImageViewType.${Type[image.type]}.`;
      uses.report('wrong-view-type', path, text);
    }
    const { baseArrayLayer = 0, layerCount = 0 } = range;
    const layers = layerCount === vk.REMAINING_ARRAY_LAYERS ? image.layers - baseArrayLayer : layerCount;
    const isCube = type === View.CUBE || type === View.CUBE_ARRAY;
    if (isCube && layers % 6 !== 0) refuse(path, `a cube has 6 layers, not ${layers}`, 'Correct the layerCount.');
    if (isCube && !(image.flags & Create.CUBE_COMPATIBLE) && !image.hasOtherBacking) {
      uses.report('wrong-view-type', path, 'a cube needs an image with the flag CUBE_COMPATIBLE. Add it.');
    }
    if (type <= View.TYPE_3D && layers > 1) {
      uses.report('wrong-view-type', path, `a ${View[type]} view has 1 layer, not ${layers}. Use an array type.`);
    }
  }

  function createImageView(info: vk.ImageViewCreateInfo): void {
    const { viewType = 0, format = 0, subresourceRange = {} } = info;
    const object = get('Image', info.image);
    const image = imageFacts.get(object);
    if (!image) return;
    aspectsExist(image, subresourceRange.aspectMask, 'createInfo.subresourceRange');
    rangeWithin(image, subresourceRange, 'createInfo.subresourceRange');
    viewFormatFits(image, format);
    viewTypeFits(image, viewType, subresourceRange);
    boundBeforeView(object, 'createInfo.image');
    const { TRANSFER_SRC, TRANSFER_DST } = vk.ImageUsageFlags;
    if (image.usage & ~(TRANSFER_SRC | TRANSFER_DST)) return;
    const text = 'its usage allows no view. Add what the view is for, such as SAMPLED or COLOR_ATTACHMENT.';
    uses.report('missing-usage', 'createInfo.image', text);
  }

  function createBufferView({ buffer: handle, format = 0, offset = 0, range = 0 }: vk.BufferViewCreateInfo): void {
    const object = get('Buffer', handle);
    const buffer = bufferFacts.get(object);
    const bytes = bytesWithin(buffer, offset, range, 'createInfo');
    boundBeforeView(object, 'createInfo.buffer');
    const { UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER } = vk.BufferUsageFlags;
    if (buffer && !(buffer.usage & (UNIFORM_TEXEL_BUFFER | STORAGE_TEXEL_BUFFER))) {
      const hint = 'Add UNIFORM_TEXEL_BUFFER or STORAGE_TEXEL_BUFFER to its usage.';
      refuse('createInfo.buffer', 'its usage allows no view', hint);
    }
    const info = formatInfo(format);
    if (!info) return;
    if (gpu.format(format)?.bufferFeatures === 0) {
      uses.report('wrong-format', 'createInfo.format', `the GPU has no ${vk.Format[format]} buffers. Choose another.`);
    }
    if (range !== vk.WHOLE_SIZE) uses.aligned(range, info.blockSize, 'createInfo.range', 'the size of a texel');
    const texels = Math.floor(bytes / info.blockSize);
    uses.withinLimit(texels, gpu.limits?.maxTexelBufferElements, 'createInfo.range', 'maxTexelBufferElements');
  }

  return {
    createImage: { before: createImage },
    createImageView: { before: createImageView },
    createBufferView: { before: createBufferView },
    getImageSubresourceLayout: {
      before(handle, subresource) {
        const image = imageFacts.get(get('Image', handle));
        if (!image) return;
        aspectsExist(image, subresource.aspectMask, 'subresource');
        const { mipLevel: baseMipLevel = 0, arrayLayer: baseArrayLayer = 0 } = subresource;
        rangeWithin(image, { baseMipLevel, baseArrayLayer }, 'subresource');
        if (image.tiling !== vk.ImageTiling.OPTIMAL) return;
        uses.report('wrong-tiling', 'image', 'an OPTIMAL image has no known layout. Copy it to a buffer to read it.');
      },
    },
  };
}
