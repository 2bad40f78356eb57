import type { Range } from '../../memory/pages.js';
import { roundUp } from '../../../vk/bits.js';
import { firstThat } from '../../memory/ranges.js';

/** The free ranges of a block, in order. */
export class FreeSpace {
  readonly #size: number;
  readonly #free: Range[];

  constructor(size: number) {
    this.#size = size;
    this.#free = [{ start: 0, end: size }];
  }

  get isAllFree(): boolean {
    const [first] = this.#free;
    return first?.start === 0 && first.end === this.#size;
  }

  /** Gives the offset of the first place that fits. */
  take(size: number, alignment: number): number | undefined {
    const index = this.#free.findIndex(({ start, end }) => roundUp(start, alignment) + size <= end);
    const gap = this.#free[index];
    if (!gap) return undefined;
    const offset = roundUp(gap.start, alignment);
    const before = { start: gap.start, end: offset };
    const after = { start: offset + size, end: gap.end };
    this.#free.splice(index, 1, ...[before, after].filter(({ start, end }) => start < end));
    return offset;
  }

  give({ start, end }: Range): void {
    const first = firstThat(this.#free, (gap) => gap.end >= start);
    const afterLast = firstThat(this.#free, (gap) => gap.start > end);
    const touching = this.#free.slice(first, afterLast);
    const joined = {
      start: Math.min(start, touching[0]?.start ?? start),
      end: Math.max(end, touching.at(-1)?.end ?? end),
    };
    this.#free.splice(first, touching.length, joined);
  }
}
