import { addressOf } from '../../vk/marshal/host-memory.js';
import { PAGE_BYTES, type Range } from './pages.js';

/**
 * Views of a shadow are made from its address, and do not keep it from the collector.
 * So it is held here until it is unmapped, even if the program has dropped its device.
 */
const open = new Set<Shadow>();

/** What the program maps in place of a range of device memory. The system supplies a page when it is first written. */
export class Shadow {
  readonly range: Range;
  /** Of the range's first byte. Less the offset, it is a multiple of a page, which is any minMemoryMapAlignment. */
  readonly address: bigint;
  readonly #firstPage: number;
  readonly #pages: Buffer[];

  constructor(range: Range) {
    this.range = range;
    this.#firstPage = Math.floor(range.start / PAGE_BYTES);
    const length = Math.ceil(range.end / PAGE_BYTES) - this.#firstPage;
    const memory = new ArrayBuffer((length + 1) * PAGE_BYTES);
    const unaligned = addressOf(new Uint8Array(memory, 0, 1));
    const padding = PAGE_BYTES - Number(unaligned % BigInt(PAGE_BYTES));
    this.address = unaligned + BigInt(padding + (range.start % PAGE_BYTES));
    this.#pages = Array.from({ length }, (_, index) => Buffer.from(memory, padding + index * PAGE_BYTES, PAGE_BYTES));
    open.add(this);
  }

  /** A page by its number in the allocation, if any of it is mapped. */
  page(page: number): Buffer | undefined {
    return this.#pages[page - this.#firstPage];
  }

  close(): void {
    open.delete(this);
  }
}
