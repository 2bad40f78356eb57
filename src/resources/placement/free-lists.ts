/** Free ranges by size, in the two levels of TLSF: a power of two, then one of 32 steps within it. */
import { lowestBit, roundUp } from '../../vk/bits.js';

const STEP_BITS = 5;
const STEPS = 1 << STEP_BITS;
/** Enough for 2^35 bytes. */
const LEVELS = 31;

/** How many ranges are kept to be used again. */
const MOST_RETIRED = 256;

/** The most that one block may hold. */
export const LARGEST_BLOCK = 2 ** 31;

/** A part of a block, free or taken. The ranges of a block cover it, and no two free ones touch. */
export class Range<Block> {
  isFree = false;
  /** Its neighbours in the block. */
  before: Range<Block> | undefined = undefined;
  after: Range<Block> | undefined = undefined;
  /** Its neighbours in a free list. */
  previous: Range<Block> | undefined = undefined;
  next: Range<Block> | undefined = undefined;

  constructor(
    readonly lists: FreeLists<Block>,
    public block: Block,
    public offset: number,
    public size: number,
  ) {}
}

function listOf(size: number): number {
  if (size < STEPS) return size;
  const shift = 31 - Math.clz32(size) - STEP_BITS;
  return shift * STEPS + (size >>> shift);
}

/** Every method takes constant time, however many blocks and ranges there are. */
export class FreeLists<Block> {
  readonly #heads = new Array<Range<Block> | undefined>(LEVELS * STEPS).fill(undefined);
  /** A bit for each level that has a range, and for each level a bit for each step that has one. */
  #levels = 0;
  readonly #steps = new Int32Array(LEVELS);
  /** A range lives long enough for the collector to copy it twice, so an old one costs much less than a new one. */
  readonly #retired: Range<Block>[] = [];

  /** A taken range that is in no list. The caller sets its neighbours in the block. */
  make(block: Block, offset: number, size: number): Range<Block> {
    const range = this.#retired.pop();
    if (!range) return new Range(this, block, offset, size);
    range.block = block;
    range.offset = offset;
    range.size = size;
    return range;
  }

  /** Takes back a range that is in no list, and has become part of its neighbour. */
  retire(range: Range<Block>): void {
    if (this.#retired.length < MOST_RETIRED) this.#retired.push(range);
  }

  add(range: Range<Block>): void {
    const list = listOf(range.size);
    const head = this.#heads[list];
    range.isFree = true;
    range.previous = undefined;
    range.next = head;
    if (head) head.previous = range;
    this.#heads[list] = range;
    const level = list >> STEP_BITS;
    this.#steps[level]! |= 1 << (list % STEPS);
    this.#levels |= 1 << level;
  }

  remove(range: Range<Block>): void {
    const { previous, next } = range;
    range.isFree = false;
    if (next) next.previous = previous;
    if (previous) {
      previous.next = next;
      return;
    }
    const list = listOf(range.size);
    this.#heads[list] = next;
    if (next) return;
    const level = list >> STEP_BITS;
    this.#steps[level]! &= ~(1 << (list % STEPS));
    if (this.#steps[level] === 0) this.#levels &= ~(1 << level);
  }

  /** A range that holds `size` bytes at a multiple of `alignment`. */
  find(size: number, alignment: number): Range<Block> | undefined {
    if (size > LARGEST_BLOCK) return undefined;
    // The first list may hold smaller ranges, and the next may lose too much to alignment. The last is sure to fit.
    const list = listOf(size);
    return (
      this.#fitting(list, size, alignment) ??
      this.#fitting(list + 1, size, alignment) ??
      this.#fitting(listOf(Math.min(size + alignment - 1, LARGEST_BLOCK)) + 1, size, alignment)
    );
  }

  #fitting(list: number, size: number, alignment: number): Range<Block> | undefined {
    const range = this.#firstFrom(list);
    if (!range) return undefined;
    const fits = roundUp(range.offset, alignment) + size <= range.offset + range.size;
    return fits ? range : undefined;
  }

  #firstFrom(list: number): Range<Block> | undefined {
    let level = list >> STEP_BITS;
    let steps = this.#steps[level]! & (-1 << (list % STEPS));
    if (steps === 0) {
      const higher = this.#levels & (-2 << level);
      if (higher === 0) return undefined;
      level = lowestBit(higher);
      steps = this.#steps[level]!;
    }
    return this.#heads[level * STEPS + lowestBit(steps)];
  }
}
