import { types } from 'node:util';
import { expectInteger, expectObject, expectValue, type Rule } from '../errors/arguments.js';
import { invalidArgument } from '../errors/index.js';
import type { Picture } from './backends/backend.js';
import type { CursorPicture } from './types.js';

/** Larger than any desktop shows an icon or a cursor. */
const longestSide = 1024;

const bytes: Rule = {
  expected: 'a Uint8Array of RGBA bytes',
  accepts: (value) => types.isUint8Array(value) || types.isUint8ClampedArray(value),
};

/** Checks a user's picture, and copies it: native code reads as many bytes as the size says. */
export function checkedPicture(picture: CursorPicture, what: string): Picture {
  const { width, height, data, hotX = 0, hotY = 0 } = expectObject(picture, what);
  expectInteger(width, `${what}.width`, 1, longestSide);
  expectInteger(height, `${what}.height`, 1, longestSide);
  expectInteger(hotX, `${what}.hotX`, 0, width - 1);
  expectInteger(hotY, `${what}.hotY`, 0, height - 1);
  expectValue(data, bytes, `${what}.data`);
  const needed = width * height * 4;
  if (data.length !== needed) {
    throw invalidArgument(
      `${what}.data: expected ${needed} bytes for ${width}x${height} RGBA pixels, got ${data.length}`,
    );
  }
  return { width, height, data: new Uint8Array(data), hotX, hotY };
}
