/** The shared blocks of one memory type. */
import { nextBlockSize, type BlockSizes } from '../placement/block-sizes.js';
import type { Range } from '../placement/free-lists.js';
import { isEmptyBlock, Placement, type Shape } from '../placement/placement.js';
import type { Block, MemoryType } from './block.js';

/** How often a block that cannot be had is halved. */
const HALVINGS = 3;

export class Pool {
  readonly #placement: Placement<Block>;
  readonly #sizes: BlockSizes;
  #reserved = 0;
  /** One empty block is kept, so that making and destroying one thing in each frame does not reach the driver. */
  #spare: Range<Block> | undefined;

  constructor(
    readonly type: MemoryType,
    sizes: BlockSizes,
    granularity: number,
  ) {
    this.#sizes = sizes;
    this.#placement = new Placement(granularity, type.atom);
  }

  /** Whether a thing would leave too little of a block for others. */
  isLarge(shape: Shape): boolean {
    return this.#placement.footprint(shape) > this.#sizes.full / 2;
  }

  place(shape: Shape): Range<Block> | undefined {
    const range = this.#placement.place(shape);
    if (range && range.block === this.#spare?.block) this.#spare = undefined;
    return range;
  }

  /** Places a thing in a new block, the largest that `reserve` gives. */
  grow(shape: Shape, reserve: (size: number) => Block | undefined): Range<Block> | undefined {
    const needed = this.#placement.footprint(shape);
    let size = nextBlockSize(this.#sizes, this.#reserved, needed);
    for (let halvings = 0; halvings <= HALVINGS && size >= needed; halvings++) {
      const block = reserve(size);
      if (block) {
        this.#reserved += size;
        return this.#placement.placeInNew(block, size, shape);
      }
      size = Math.floor(size / 2);
    }
    return undefined;
  }

  release(range: Range<Block>): void {
    const free = this.#placement.release(range);
    if (!isEmptyBlock(free)) return;
    const spare = this.#spare;
    if (spare && spare.size <= free.size) {
      this.#giveBack(free);
      return;
    }
    this.#spare = free;
    if (spare) this.#giveBack(spare);
  }

  /** Gives back the empty block, and says whether there was one. */
  trim(): boolean {
    const spare = this.#spare;
    if (!spare) return false;
    this.#spare = undefined;
    this.#giveBack(spare);
    return true;
  }

  #giveBack(whole: Range<Block>): void {
    this.#placement.removeBlock(whole);
    this.#reserved -= whole.size;
    whole.block.free();
  }
}
