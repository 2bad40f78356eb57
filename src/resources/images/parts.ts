/** The arguments of `write` and `read`, and what stands in their way. */
import type { Queue } from '../../builders/device/device.js';
import { expectShape, integer, optional } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import * as vk from '../../vk/namespace.js';
import { extentText, formatName, type ImageDescription } from './description.js';
import type { Packing, Part } from './pieces.js';
import { imageNotSupported } from './support.js';
import { allows } from './uses.js';
import { aspectRule } from './views.js';

const { COLOR, DEPTH, STENCIL } = vk.ImageAspectFlags;

/** The part of an image that `write` or `read` copies. */
export interface ImagePart {
  /** The mip level. By default 0, from which `write` then makes the others. */
  level?: number | undefined;
  /** One layer, or one face of a cube. By default all of them, one after another. */
  layer?: number | undefined;
  /** Depth and stencil are copied apart. For a format with both, the default is DEPTH. */
  aspect?: vk.ImageAspectFlags | undefined;
}

type Method = 'write' | 'read';

export function choosePart(method: Method, image: ImageDescription, part: ImagePart): Part {
  const shape = {
    level: optional(integer(0, image.mipLevels - 1)),
    layer: optional(integer(0, image.layers - 1)),
    aspect: optional(aspectRule(image, [COLOR, DEPTH, STENCIL])),
  };
  const { level = 0, layer, aspect } = expectShape(part, shape, `image.${method}: part`);
  const { aspects } = image.texels;
  return {
    aspect: aspect ?? (aspects & DEPTH ? DEPTH : aspects),
    level,
    layer: layer ?? 0,
    layerCount: layer === undefined ? image.layers : 1,
  };
}

export function expectCopyable(method: Method, image: ImageDescription, queue: Queue): void {
  if (image.samples > 1) {
    const hint = 'Draw to it, resolve it into an image with one sample, and read that.';
    throw invalidArgument(`image.${method}: Vulkan cannot copy between a multisampled image and a buffer`, hint);
  }
  if (image.usage & vk.ImageUsageFlags.TRANSIENT_ATTACHMENT) {
    const hint = 'Create it without TRANSIENT_ATTACHMENT.';
    throw invalidArgument(`image.${method}: a transient attachment cannot be copied`, hint);
  }
  const summary = `cannot ${method} an image of ${formatName(image)}`;
  if (!allows(image.usage, method === 'write' ? 'copy-to' : 'copy-from')) {
    const usage = method === 'write' ? 'TRANSFER_DST' : 'TRANSFER_SRC';
    throw imageNotSupported(summary, [`the GPU does not allow ${usage} on it`], 'Use another format.');
  }
  if (image.texels.aspects !== COLOR && !(queue.flags & vk.QueueFlags.GRAPHICS)) {
    const reason = "copying depth or stencil needs GRAPHICS, which the allocator's queue lacks";
    throw imageNotSupported(summary, [reason], 'Give AllocatorBuilder a graphics queue.');
  }
}

export function expectLength(length: number, image: ImageDescription, part: Part, packing: Packing): void {
  if (length === packing.size) return;
  const { compression, blockExtent } = image.texels;
  const block = compression ? `${extentText(blockExtent)} block` : 'texel';
  const layers = part.layerCount > 1 ? `${part.layerCount} layers of ` : '';
  throw invalidArgument(
    `image.write: expected ${packing.size} bytes, got ${length}`,
    `Level ${part.level} is ${layers}${extentText(packing.extent)} texels of ${formatName(image)}, ` +
      `at ${packing.blockSize} bytes for each ${block}, with no padding between rows.`,
  );
}

/** 24 bits of depth are copied as 32, and a GPU may leave anything in the other 8. */
export function clearPadding(bytes: Uint8Array, { texels }: ImageDescription, { aspect }: Part): void {
  if (aspect !== DEPTH || texels.components[0]!.bits !== 24) return;
  for (let top = 3; top < bytes.length; top += 4) bytes[top] = 0;
}
