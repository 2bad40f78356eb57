/** Which part of an image a view shows, and as what. */
import { expectInteger, expectShape, integer, optional, type Rule } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import { among, count, formatName, type ImageDescription } from './description.js';

const { ImageViewType: View, ImageAspectFlags: Aspect, ImageUsageFlags: Usage } = vk;

/** A part of an image, for `getView`. */
export interface ImageViewRange {
  /** The first mip level. Without it, the view has all the levels. */
  level?: number | undefined;
  /** By default 1 if `level` is given. */
  levelCount?: number | undefined;
  /** The first layer. Without it, the view has all the layers. */
  layer?: number | undefined;
  /** By default 1 if `layer` is given. */
  layerCount?: number | undefined;
  /** By default all that the format has, but depth alone if shaders read the image. */
  aspect?: vk.ImageAspectFlags | undefined;
  /** By default what the layers make: a plain image, an array, a cube or an array of cubes. */
  type?: vk.ImageViewType | undefined;
}

export interface ViewPlan {
  viewType: vk.ImageViewType;
  subresourceRange: Required<vk.ImageSubresourceRange>;
}

/** VUID-VkImageViewCreateInfo-image-04441: an image that is only ever copied can have no view. */
export function canHaveViews({ usage }: ImageDescription): boolean {
  return (usage & ~(Usage.TRANSFER_SRC | Usage.TRANSFER_DST | Usage.HOST_TRANSFER)) !== 0;
}

/** Accepts those of `choices` that the image's format has. */
export function aspectRule(image: ImageDescription, choices: readonly number[]): Rule {
  const present = choices.filter((aspect) => (image.texels.aspects & aspect) === aspect);
  const names = present.map((aspect) => flagNames('ImageAspectFlags', aspect));
  return among(present, `vk.ImageAspectFlags ${names.join(' or ')} for ${formatName(image)}`);
}

/** A descriptor takes one aspect. An attachment ignores the view's, and uses both. */
function defaultAspect({ texels, usage }: ImageDescription): vk.ImageAspectFlags {
  const isReadByShaders = usage & (Usage.SAMPLED | Usage.STORAGE | Usage.INPUT_ATTACHMENT);
  return isReadByShaders && texels.aspects & Aspect.DEPTH ? Aspect.DEPTH : texels.aspects;
}

/** The types that a view of so many layers can have. The first is the default. */
function possibleTypes(
  { type, cube }: ImageDescription,
  layerCount: number,
  hasCubeArrays: boolean,
): vk.ImageViewType[] {
  if (type === vk.ImageType.TYPE_3D) return [View.TYPE_3D];
  const is1D = type === vk.ImageType.TYPE_1D;
  const types: vk.ImageViewType[] = [];
  if (layerCount === 1) types.push(is1D ? View.TYPE_1D : View.TYPE_2D);
  if (cube && layerCount === 6) types.push(View.CUBE);
  if (cube && hasCubeArrays && layerCount % 6 === 0) types.push(View.CUBE_ARRAY);
  types.push(is1D ? View.TYPE_1D_ARRAY : View.TYPE_2D_ARRAY);
  return types;
}

function span(first: number | undefined, length: number | undefined, total: number, what: string): [number, number] {
  const start = first ?? 0;
  const usual = first === undefined ? total : 1;
  return [start, expectInteger(length ?? usual, `getView: range.${what}`, 1, total - start)];
}

export function planView(image: ImageDescription, range: ImageViewRange, hasCubeArrays: boolean): ViewPlan {
  const shape = {
    level: optional(integer(0, image.mipLevels - 1)),
    levelCount: optional(count),
    layer: optional(integer(0, image.layers - 1)),
    layerCount: optional(count),
    aspect: optional(aspectRule(image, [Aspect.COLOR, Aspect.DEPTH, Aspect.STENCIL, Aspect.DEPTH | Aspect.STENCIL])),
    type: optional({ ...integer(View.TYPE_1D, View.CUBE_ARRAY), expected: 'a vk.ImageViewType' }),
  };
  expectShape(range, shape, 'getView: range');
  if (!canHaveViews(image)) {
    throw invalidArgument('an image that is only for copies has no view', 'Create it with a usage such as SAMPLED.');
  }
  const [baseMipLevel, levelCount] = span(range.level, range.levelCount, image.mipLevels, 'levelCount');
  const [baseArrayLayer, layerCount] = span(range.layer, range.layerCount, image.layers, 'layerCount');
  const types = possibleTypes(image, layerCount, hasCubeArrays);
  const viewType = range.type ?? types[0]!;
  if (!types.includes(viewType)) {
    const names = types.map((type) => enumName('ImageViewType', type)).join(' or ');
    throw invalidArgument(`getView: these layers can be seen as ${names}, not ${enumName('ImageViewType', viewType)}`);
  }
  const aspectMask = range.aspect ?? defaultAspect(image);
  return { viewType, subresourceRange: { aspectMask, baseMipLevel, levelCount, baseArrayLayer, layerCount } };
}
