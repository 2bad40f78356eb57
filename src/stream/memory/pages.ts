/** Memory in pages, of which only those that were ever written exist. No array has to span an allocation. */

/** Part of the stored format of changes: a span lies within one page. */
export const PAGE_BYTES = 64 * 1024;

/** Bytes from `start` up to `end`, counted from the start of an allocation. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export const EVERYTHING: Range = { start: 0, end: Infinity };

export function overlapOf(one: Range, other: Range): Range | undefined {
  const start = Math.max(one.start, other.start);
  const end = Math.min(one.end, other.end);
  return start < end ? { start, end } : undefined;
}

/** Visits each page of a range, with the part of it that is in the range. */
export function forEachPage({ start, end }: Range, visit: (page: number, from: number, to: number) => void): void {
  for (let page = Math.floor(start / PAGE_BYTES); page * PAGE_BYTES < end; page++) {
    const first = page * PAGE_BYTES;
    visit(page, Math.max(start - first, 0), Math.min(end - first, PAGE_BYTES));
  }
}

/** Whether two pages are the same between `from` and `to`. This is a memcmp. */
export function arePagesEqual(one: Buffer, other: Buffer, from: number, to: number): boolean {
  return one.compare(other, from, to, from, to) === 0;
}

export function newPage(): Buffer {
  return Buffer.from(new ArrayBuffer(PAGE_BYTES));
}

let zeros: Buffer | undefined;

/** What both sides are known to have in one allocation. It starts as zeros. */
export class Base {
  readonly #pages = new Map<number, Buffer>();

  has(page: number): boolean {
    return this.#pages.has(page);
  }

  /** A page that must not be written to. */
  read(page: number): Buffer {
    zeros ??= newPage();
    return this.#pages.get(page) ?? zeros;
  }

  /** A page to write to. */
  edit(page: number): Buffer {
    if (!this.has(page)) this.#pages.set(page, newPage());
    return this.read(page);
  }

  clear(): void {
    this.#pages.clear();
  }
}
