import * as vk from '../../vk/namespace.js';

/** How to draw into a swapchain whose images the display shows turned or mirrored. */
export interface PreRotation {
  /** A column-major 4x4 matrix to apply to clip-space positions last. */
  readonly matrix: Float32Array;
  /** The given extent, with its sides swapped for a quarter turn: a window's size becomes the images', and theirs the window's. */
  readonly extent: { width: number; height: number };
}

/** For no turn, and for one, two and three quarters. */
const turns = [
  { cos: 1, sin: 0 },
  { cos: 0, sin: 1 },
  { cos: -1, sin: 0 },
  { cos: 0, sin: -1 },
];

/** The bits run IDENTITY, ROTATE_90, _180, _270, then the same four after a horizontal mirror. INHERIT follows. */
function decodeTransform(transform: number): { quarterTurns: number; mirrored: boolean } {
  const isKnown = transform > 0 && transform < vk.SurfaceTransformFlagsKHR.INHERIT;
  const bitIndex = isKnown ? 31 - Math.clz32(transform) : 0;
  return { quarterTurns: bitIndex % turns.length, mirrored: bitIndex >= turns.length };
}

function withoutNegativeZero(value: number): number {
  return value === 0 ? 0 : value;
}

/**
 * The matrix and extent for a swapchain's `preTransform`.
 * @example
 * ```ts
 * const { matrix, extent } = preRotation(swapchain.preTransform, swapchain.extent);
 * const aspectRatio = extent.width / extent.height;
 * ```
 */
export function preRotation(
  transform: vk.SurfaceTransformFlagsKHR,
  { width, height }: { width: number; height: number },
): PreRotation {
  const { quarterTurns, mirrored } = decodeTransform(transform);
  const { cos, sin } = turns[quarterTurns]!;
  const mirror = mirrored ? -1 : 1;
  const columns = [
    [cos * mirror, sin * mirror, 0, 0],
    [-sin, cos, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  const isSideways = quarterTurns % 2 === 1;
  return {
    matrix: Float32Array.from(columns.flat(), withoutNegativeZero),
    extent: isSideways ? { width: height, height: width } : { width, height },
  };
}
