/** Byte ranges that do not overlap. Two copies need a barrier between them only if theirs do. */
export class DisjointRanges {
  /** The start and the end of each range, in ascending order. */
  readonly #edges: number[] = [];

  /** False, and nothing is added, if the range overlaps one that is there. */
  add(start: number, end: number): boolean {
    const edges = this.#edges;
    const index = this.#edgesUpTo(start);
    const startsInside = index % 2 === 1;
    if (startsInside || end > (edges[index] ?? Infinity)) return false;
    if (index > 0 && edges[index - 1] === start) edges[index - 1] = end;
    else edges.splice(index, 0, start, end);
    return true;
  }

  #edgesUpTo(position: number): number {
    let low = 0;
    let high = this.#edges.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#edges[middle]! <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
