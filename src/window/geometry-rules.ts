import { between, integer } from '../errors/arguments.js';
import { invalidArgument } from '../errors/index.js';
import type { WindowSize } from './types.js';

/** SDL's limit for a side, kept on every backend. */
export const longest = 16384;

/** A width or a height. */
export const length = integer(1, longest);

/** X11 has 16 bits for a position. */
export const coordinate = integer(-32768, 32767);

/** A place within a window. It may have a fraction, as a mouse position does. */
export const offset = between(-32768, 32767);

/** A caret may have no width. */
export const extent = between(0, longest);

/** The limit for a backend, which is none if it is the longest on both sides. */
export function limitOf(size: WindowSize): WindowSize | undefined {
  return size.width < longest || size.height < longest ? size : undefined;
}

/** The nearest size that a window's limits allow. */
export function sizeWithin(size: WindowSize, least: WindowSize, most: WindowSize | undefined): WindowSize {
  return {
    width: Math.min(Math.max(size.width, least.width), most?.width ?? Infinity),
    height: Math.min(Math.max(size.height, least.height), most?.height ?? Infinity),
  };
}

export function expectOrdered(least: WindowSize, most: WindowSize | undefined, what: string): void {
  if (!most || (least.width <= most.width && least.height <= most.height)) return;
  throw invalidArgument(
    `${what}: the minimum size, ${least.width}x${least.height}, exceeds the maximum size, ${most.width}x${most.height}`,
  );
}
