import { koffi } from '../../../vk/koffi.js';
import type { Picture } from '../backend.js';
import { offsets, sizes } from './abi.js';

/** Lends `use` a `GLFWimage`. GLFW copies the pixels before it returns. */
export function withImage<T>({ width, height, data }: Picture, use: (image: Buffer) => T): T {
  const pixels = koffi.alloc('uint8_t', data.length) as bigint;
  try {
    koffi.encode(pixels, 'uint8_t', data, data.length);
    const image = Buffer.alloc(sizes.GLFWimage);
    image.writeInt32LE(width, offsets.GLFWimage.width);
    image.writeInt32LE(height, offsets.GLFWimage.height);
    image.writeBigUInt64LE(pixels, offsets.GLFWimage.pixels);
    return use(image);
  } finally {
    koffi.free(pixels);
  }
}
