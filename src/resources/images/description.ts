/** From the options of `createImage` to a full description. What is refused here is wrong on every GPU. */
import { boolean, expectShape, integer, object, optional, text, type Rule } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import { enumName } from '../../vk/enum-names.js';
import { formatInfo, type FormatInfo } from '../../vk/formats.js';
import * as vk from '../../vk/namespace.js';

const { TYPE_1D, TYPE_2D, TYPE_3D } = vk.ImageType;
const Usage = vk.ImageUsageFlags;

/** The options of `Allocator.createImage`. */
export interface ImageOptions {
  /** The format of its texels. */
  format: vk.Format;
  /** In texels. */
  width: number;
  /** Leave it out for a 1D image. */
  height?: number | undefined;
  /** More than 1 makes a 3D image. */
  depth?: number | undefined;
  /** What it is for. Transfer usage is added where the GPU allows it. */
  usage: vk.ImageUsageFlags;
  /** More than 1 makes an array. Each face of a cube is a layer. By default 1, or 6 for a cube. */
  layers?: number | undefined;
  /** Whether each six layers are a cube, in the order +X, -X, +Y, -Y, +Z, -Z. */
  cube?: boolean | undefined;
  /** By default 1. `'all'` goes down to a single texel. */
  mipLevels?: number | 'all' | undefined;
  /** By default 1. */
  samples?: vk.SampleCountFlags | undefined;
  /** For when the size does not tell, as with a 3D image whose depth may be 1. */
  type?: vk.ImageType | undefined;
  /** For validation messages, debuggers and the list of leaks. */
  name?: string | undefined;
  /** Structs to chain to the create-info. */
  next?: vk.ImageCreateInfoNext | undefined;
}

/** A size in texels. */
export interface ImageExtent {
  /** Along x. */
  readonly width: number;
  /** Along y. */
  readonly height: number;
  /** Along z. */
  readonly depth: number;
}

export interface ImageDescription {
  readonly format: vk.Format;
  readonly texels: FormatInfo;
  readonly type: vk.ImageType;
  readonly extent: ImageExtent;
  readonly layers: number;
  readonly cube: boolean;
  readonly mipLevels: number;
  readonly samples: vk.SampleCountFlags;
  readonly usage: vk.ImageUsageFlags;
}

export const ATTACHMENT_USAGE = Usage.COLOR_ATTACHMENT | Usage.DEPTH_STENCIL_ATTACHMENT | Usage.INPUT_ATTACHMENT;

export const count = integer(1, 0xffffffff);

export function among(values: readonly unknown[], expected: string): Rule {
  return { expected, accepts: (value) => values.includes(value) };
}

const shape = {
  format: {
    expected: 'a vk.Format other than UNDEFINED',
    accepts: (value: unknown) => typeof value === 'number' && formatInfo(value) !== undefined,
  },
  width: count,
  height: optional(count),
  depth: optional(count),
  usage: { ...count, expected: 'one or more of vk.ImageUsageFlags' },
  layers: optional(count),
  cube: optional(boolean),
  mipLevels: optional({
    expected: "'all' or a whole number from 1",
    accepts: (value) => value === 'all' || count.accepts(value),
  }),
  samples: optional(among([1, 2, 4, 8, 16, 32, 64], '1, 2, 4, 8, 16, 32 or 64')),
  type: optional(among([TYPE_1D, TYPE_2D, TYPE_3D], 'a vk.ImageType')),
  name: optional(text),
  next: optional(object),
};

function fullLevelCount({ width, height, depth }: ImageExtent): number {
  return 32 - Math.clz32(Math.max(width, height, depth));
}

export function levelExtent({ width, height, depth }: ImageExtent, level: number): ImageExtent {
  const shrink = (size: number): number => Math.max(1, size >>> level);
  return { width: shrink(width), height: shrink(height), depth: shrink(depth) };
}

export function extentText({ width, height, depth }: ImageExtent): string {
  return depth === 1 ? `${width}x${height}` : `${width}x${height}x${depth}`;
}

export function formatName({ format }: ImageDescription): string {
  return enumName('Format', format);
}

function impliedType({ height, depth = 1 }: ImageOptions): vk.ImageType {
  if (depth > 1) return TYPE_3D;
  return height === undefined ? TYPE_1D : TYPE_2D;
}

function contradiction({
  type,
  extent,
  layers,
  cube,
  mipLevels,
  samples,
  usage,
}: ImageDescription): string | undefined {
  if (type === TYPE_1D && extent.height > 1) return 'a 1D image has a height of 1';
  if (type !== TYPE_3D && extent.depth > 1) return 'only a 3D image has a depth above 1';
  if (cube && (type !== TYPE_2D || extent.width !== extent.height)) {
    return `the faces of a cube are 2D and square, and the size is ${extentText(extent)}`;
  }
  if (cube && layers % 6 !== 0) return `a cube has 6 layers, and an array of cubes a multiple of 6, got ${layers}`;
  if (type === TYPE_3D && layers > 1) return 'a 3D image cannot have layers';
  const mostLevels = fullLevelCount(extent);
  if (mipLevels > mostLevels) return `${extentText(extent)} has at most ${mostLevels} mip levels, got ${mipLevels}`;
  if (samples > 1 && (type !== TYPE_2D || cube || mipLevels > 1)) {
    return 'a multisampled image is 2D, is not a cube, and has one mip level';
  }
  const besidesTransient = usage & ~Usage.TRANSIENT_ATTACHMENT;
  const isOnlyAttachment = besidesTransient !== 0 && (besidesTransient & ~ATTACHMENT_USAGE) === 0;
  if (usage & Usage.TRANSIENT_ATTACHMENT && !isOnlyAttachment) {
    return 'TRANSIENT_ATTACHMENT needs an attachment usage, and goes with no other';
  }
  return undefined;
}

export function describeImage(options: ImageOptions): ImageDescription {
  expectShape(options, shape, 'createImage: options');
  const { format, width, height = 1, depth = 1, usage, cube = false, mipLevels = 1, samples = 1 } = options;
  const extent = Object.freeze({ width, height, depth });
  const description = {
    format,
    texels: formatInfo(format)!,
    type: options.type ?? impliedType(options),
    extent,
    layers: options.layers ?? (cube ? 6 : 1),
    cube,
    mipLevels: mipLevels === 'all' ? fullLevelCount(extent) : mipLevels,
    samples,
    usage,
  };
  const problem = contradiction(description);
  if (problem) throw invalidArgument(`createImage: ${problem}`);
  return description;
}

/** A barrier names depth and stencil together, even where only one of them is touched. */
export function wholeRange({ texels, mipLevels, layers }: ImageDescription): vk.ImageSubresourceRange {
  return { aspectMask: texels.aspects, baseMipLevel: 0, levelCount: mipLevels, baseArrayLayer: 0, layerCount: layers };
}
