/** Where things go in the blocks of one memory type. It is arithmetic, and knows nothing of Vulkan. */
import { roundUp } from '../../vk/bits.js';
import { FreeLists, Range } from './free-lists.js';

/** Buffers and linear images are `'linear'`. What is `'unknown'` may be beside neither kind. */
export type Tiling = 'linear' | 'optimal' | 'unknown';

/** What is to be placed. */
export interface Shape {
  readonly size: number;
  readonly alignment: number;
  readonly tiling: Tiling;
}

/** Up to this granularity, padding each image wastes less than a second set of blocks would. */
const LARGEST_PADDED_PAGE = 4096;

/** Cuts a range after `size` bytes, and gives the rest. */
function split<Block>(range: Range<Block>, size: number): Range<Block> {
  const rest = range.lists.make(range.block, range.offset + size, range.size - size);
  rest.before = range;
  rest.after = range.after;
  if (rest.after) rest.after.before = rest;
  range.after = rest;
  range.size = size;
  return rest;
}

function join<Block>(first: Range<Block>, second: Range<Block>): void {
  first.size += second.size;
  first.after = second.after;
  if (first.after) first.after.before = first;
  first.lists.retire(second);
}

export class Placement<Block> {
  readonly #linear = new FreeLists<Block>();
  readonly #optimal: FreeLists<Block>;
  readonly #granularity: number;
  readonly #atom: number;

  /** Linear and optimal things never share a page of `granularity` bytes, and no two things share an `atom`. */
  constructor(granularity: number, atom: number) {
    this.#granularity = granularity;
    this.#atom = atom;
    this.#optimal = granularity > LARGEST_PADDED_PAGE ? new FreeLists() : this.#linear;
  }

  #listsFor({ tiling }: Shape): FreeLists<Block> {
    return tiling === 'optimal' ? this.#optimal : this.#linear;
  }

  /** A thing starts and ends at a multiple of this. */
  #unitOf(shape: Shape): number {
    const isAmongLinear = shape.tiling !== 'linear' && this.#listsFor(shape) === this.#linear;
    return isAmongLinear ? Math.max(this.#granularity, this.#atom) : this.#atom;
  }

  /** The bytes that a thing takes, with its padding. */
  footprint(shape: Shape): number {
    return roundUp(shape.size, this.#unitOf(shape));
  }

  /** Undefined if no block has room. */
  place(shape: Shape): Range<Block> | undefined {
    const lists = this.#listsFor(shape);
    const size = this.footprint(shape);
    const alignment = Math.max(shape.alignment, this.#unitOf(shape));
    let range = lists.find(size, alignment);
    if (!range) return undefined;
    lists.remove(range);
    const gap = roundUp(range.offset, alignment) - range.offset;
    if (gap > 0) {
      const skipped = range;
      range = split(skipped, gap);
      lists.add(skipped);
    }
    if (range.size > size) lists.add(split(range, size));
    return range;
  }

  /** Adds a block of at least the thing's footprint, with the thing at its start. */
  placeInNew(block: Block, blockSize: number, shape: Shape): Range<Block> {
    const range = new Range(this.#listsFor(shape), block, 0, blockSize);
    const size = this.footprint(shape);
    if (blockSize > size) range.lists.add(split(range, size));
    return range;
  }

  /** Frees a range, which must not be used again, and gives the free range that it is now part of. */
  release(range: Range<Block>): Range<Block> {
    const { lists, before, after } = range;
    let merged = range;
    if (after?.isFree) {
      lists.remove(after);
      join(range, after);
    }
    if (before?.isFree) {
      lists.remove(before);
      join(before, range);
      merged = before;
    }
    lists.add(merged);
    return merged;
  }

  /** Takes out the block that a free range covers. */
  removeBlock(whole: Range<Block>): void {
    whole.lists.remove(whole);
  }
}

export function isEmptyBlock<Block>(range: Range<Block>): boolean {
  return range.isFree && !range.before && !range.after;
}
