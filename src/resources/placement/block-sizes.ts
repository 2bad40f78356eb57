/** How large the blocks of a memory type are. */

const MIB = 2 ** 20;
const FIRST_SIZE = 16 * MIB;
const FULL_SIZE = 128 * MIB;

/** Blocks grow from `first` to `full` bytes. */
export interface BlockSizes {
  readonly first: number;
  readonly full: number;
}

function powerOfTwoBelow(value: number): number {
  return 2 ** Math.floor(Math.log2(Math.max(value, 1)));
}

/** By default a block is at most an eighth of its heap, which other memory types need too. */
export function blockSizesFor(heapSize: number, chosen: number | undefined): BlockSizes {
  if (chosen !== undefined) return { first: chosen, full: chosen };
  const full = Math.min(FULL_SIZE, powerOfTwoBelow(heapSize / 8));
  return { first: Math.min(FIRST_SIZE, full), full };
}

/** Growing by a quarter at most keeps the blocks few, and the unused part of the latest small. */
export function nextBlockSize({ first, full }: BlockSizes, reserved: number, needed: number): number {
  const grown = Math.max(first, powerOfTwoBelow(reserved / 4), powerOfTwoBelow(needed * 4));
  return Math.min(grown, full);
}
