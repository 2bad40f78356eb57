/** Arithmetic on bits and alignments. */

export function bitCount(bits: number): number {
  const binary = (bits >>> 0).toString(2);
  return binary.replaceAll('0', '').length;
}

/** The position of the lowest bit that is set. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export function roundDown(value: number, step: number): number {
  return value - (value % step);
}

export function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}
