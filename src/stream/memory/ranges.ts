import { overlapOf, type Range } from './pages.js';

/** A set of bytes, as sorted ranges that do not touch. */
export class Ranges {
  readonly #ranges: Range[] = [];

  /** The index of the first range that ends at `offset` or later. */
  #firstReaching(offset: number): number {
    let low = 0;
    let high = this.#ranges.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#ranges[middle]!.end < offset) low = middle + 1;
      else high = middle;
    }
    return low;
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
