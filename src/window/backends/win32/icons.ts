import type { Picture } from '../backend.js';
import { offsets, sizes } from './abi.js';
import type { Win32 } from './native.js';

/** A picture as Windows' two bitmaps: BGRA, and a bit for each pixel that is set where it is clear. */
function bitmapsOf({ width, height, data }: Picture): { color: Buffer; mask: Buffer } {
  // A mask's rows are padded to 16 bits.
  const maskStride = Math.ceil(width / 16) * 2;
  const color = Buffer.alloc(width * height * 4);
  const mask = Buffer.alloc(maskStride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(at, at + 4);
      if (alpha === 0) mask[y * maskStride + (x >> 3)]! |= 0x80 >> (x % 8);
      else color.set([blue, green, red, alpha], at);
    }
  }
  return { color, mask };
}

/** Gives a handle for `DestroyIcon`, or null if Windows has no room. */
export function createIcon(api: Win32, kind: 'icon' | 'cursor', picture: Picture): bigint | null {
  const { width, height } = picture;
  const bits = bitmapsOf(picture);
  const color = api.CreateBitmap(width, height, 1, 32, bits.color);
  const mask = api.CreateBitmap(width, height, 1, 1, bits.mask);

  const info = Buffer.alloc(sizes.ICONINFO);
  const at = offsets.ICONINFO;
  info.writeUInt32LE(kind === 'icon' ? 1 : 0, at.fIcon);
  info.writeUInt32LE(picture.hotX, at.xHotspot);
  info.writeUInt32LE(picture.hotY, at.yHotspot);
  info.writeBigUInt64LE(mask ?? 0n, at.hbmMask);
  info.writeBigUInt64LE(color ?? 0n, at.hbmColor);
  const icon = api.CreateIconIndirect(info);
  api.DeleteObject(color);
  api.DeleteObject(mask);
  return icon;
}
