import { overlapOf, type Range } from './pages.js';

/** The index of the first item that passes, or the length. All the items after one that passes must pass too. */
export function firstThat<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A set of bytes, as sorted ranges that do not touch. */
export class Ranges {
  readonly #ranges: Range[] = [];

  /** The index of the first range that ends at `offset` or later. */
  #firstReaching(offset: number): number {
    return firstThat(this.#ranges, ({ end }) => end >= offset);
  }

  overlaps(range: Range): boolean {
    const first = this.#ranges[this.#firstReaching(range.start + 1)];
    return first !== undefined && first.start < range.end;
  }

  /** Removes the ranges that overlap or touch this one, and gives them. */
  #extract({ start, end }: Range): Range[] {
    const first = this.#firstReaching(start);
    let last = first;
    while (last < this.#ranges.length && this.#ranges[last]!.start <= end) last++;
    return this.#ranges.splice(first, last - first);
  }

  add(range: Range): void {
    const met = this.#extract(range);
    const start = Math.min(range.start, met[0]?.start ?? Infinity);
    const end = Math.max(range.end, met.at(-1)?.end ?? 0);
    this.#ranges.splice(this.#firstReaching(start), 0, { start, end });
  }

  /** Removes the bytes that are within a range, and gives them. */
  take(within: Range): Range[] {
    const met = this.#extract(within);
    for (const { start, end } of met) {
      if (start < within.start) this.add({ start, end: within.start });
      if (end > within.end) this.add({ start: within.end, end });
    }
    return met.flatMap((range) => overlapOf(range, within) ?? []);
  }
}
