/** Cutting tightly packed texels so that each piece of a transfer is one box that the queue can copy. */
import { copiedBlockSize } from '../../vk/formats.js';
import * as vk from '../../vk/namespace.js';
import { levelExtent, type ImageDescription, type ImageExtent } from './description.js';

/** A larger slice is cut into rows, so that it need not fit the staging ring. */
const LARGEST_WHOLE_SLICE = 64 * 1024;

/** One aspect of some layers of one mip level. */
export interface Part {
  readonly aspect: vk.ImageAspectFlags;
  readonly level: number;
  readonly layer: number;
  readonly layerCount: number;
}

/** Bytes of a part that may be cut at any multiple of `unit` from `start`. */
export interface Stretch {
  readonly start: number;
  readonly size: number;
  readonly unit: number;
}

export interface Box {
  readonly imageSubresource: Required<vk.ImageSubresourceLayers>;
  readonly imageOffset: vk.Offset3D;
  readonly imageExtent: ImageExtent;
}

/** How a part lies in host memory. A row is one of texel blocks, and a slice is a layer or a step in depth. */
export class Packing {
  readonly extent: ImageExtent;
  readonly blockSize: number;
  readonly size: number;
  readonly #part: Part;
  readonly #is3D: boolean;
  readonly #blockExtent: ImageExtent;
  readonly #rowSize: number;
  readonly #sliceSize: number;

  constructor(image: ImageDescription, part: Part) {
    const { blockExtent } = image.texels;
    this.#part = part;
    this.#is3D = image.type === vk.ImageType.TYPE_3D;
    this.#blockExtent = blockExtent;
    this.extent = levelExtent(image.extent, part.level);
    this.blockSize = copiedBlockSize(image.texels, part.aspect);
    this.#rowSize = Math.ceil(this.extent.width / blockExtent.width) * this.blockSize;
    this.#sliceSize = Math.ceil(this.extent.height / blockExtent.height) * this.#rowSize;
    this.size = Math.ceil(this.extent.depth / blockExtent.depth) * part.layerCount * this.#sliceSize;
  }

  /** A place in a buffer must be a multiple of the block size, and for depth and on transfer queues also of 4. */
  get alignment(): number {
    return this.blockSize % 4 === 0 ? this.blockSize : this.blockSize * 4;
  }

  /** `granularity` is the queue's minImageTransferGranularity. It counts blocks, and zeros allow only whole levels. */
  stretches(granularity: ImageExtent): Stretch[] {
    const { size } = this;
    const sliceSize = this.#sliceSize;
    const slicesAtOnce = this.#is3D ? granularity.depth || Infinity : 1;
    const slab = Math.min(size, slicesAtOnce * sliceSize);
    const cutsRows = granularity.height > 0 && slab === sliceSize && sliceSize > LARGEST_WHOLE_SLICE;
    if (!cutsRows) return [{ start: 0, size, unit: slab }];
    const unit = Math.min(sliceSize, granularity.height * this.#rowSize);
    return Array.from({ length: size / sliceSize }, (_, slice) => ({
      start: slice * sliceSize,
      size: sliceSize,
      unit,
    }));
  }

  /** The texels of a piece of a stretch, which is whole slices or else rows of one slice. */
  box(start: number, size: number): Box {
    const { aspect, level, layer } = this.#part;
    const { width, height, depth } = this.extent;
    const block = this.#blockExtent;
    const slice = Math.floor(start / this.#sliceSize);
    const slices = Math.ceil(size / this.#sliceSize);
    const y = ((start % this.#sliceSize) / this.#rowSize) * block.height;
    const z = this.#is3D ? slice * block.depth : 0;
    return {
      imageSubresource: {
        aspectMask: aspect,
        mipLevel: level,
        baseArrayLayer: this.#is3D ? 0 : layer + slice,
        layerCount: this.#is3D ? 1 : slices,
      },
      imageOffset: { x: 0, y, z },
      // A block at the edge may reach past the image, and the box must not.
      imageExtent: {
        width,
        height: Math.min(height - y, (size / this.#rowSize) * block.height),
        depth: Math.min(depth - z, slices * block.depth),
      },
    };
  }
}
