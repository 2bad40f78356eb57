/** Counting the bits of a 32-bit word. */

export function bitCount(bits: number): number {
  const binary = (bits >>> 0).toString(2);
  return binary.replaceAll('0', '').length;
}

/** The position of the lowest bit that is set. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
