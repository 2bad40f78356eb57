/**
 * What optimal images leave in host-visible memory. A trace holds only the bytes that the program changed, so a later
 * write is right only over the bytes that were there when it was traced.
 */
import { rangeOfSpan, writeSpan, type Span } from '../../memory/changes.js';
import { Base, forEachPage, overlapOf, PAGE_BYTES, type Range } from '../../memory/pages.js';
import { Ranges } from '../../memory/ranges.js';
import type { Allocation } from './allocation.js';
import { cannotReplay } from './refusals.js';

export class Remains {
  readonly #memory: Allocation;
  readonly #isSameGpu: boolean;
  readonly #bound = new Set<Range>();
  /** On the traced GPU, where images lie in the allocation itself: what would be there without them. */
  #beneath: Base | undefined;
  /** On another GPU: where the traced run kept the bytes of an image, which are not here. */
  #missing: Ranges | undefined;

  constructor(memory: Allocation, isSameGpu: boolean) {
    this.#memory = memory;
    this.#isSameGpu = isSameGpu;
  }

  /** Notes a buffer or a linear image, and gives the function to call when it is destroyed. */
  addLinear(range: Range): () => void {
    this.#bound.add(range);
    return () => this.#bound.delete(range);
  }

  /** The same for an optimal image. The tracer undid its bytes when it was destroyed, unless something aliased it. */
  addOptimal(range: Range, mayAlias: boolean): () => void {
    if (this.#isSameGpu) this.#save(range);
    this.#bound.add(range);
    return () => {
      // Gone already if the memory was freed first.
      if (!this.#bound.delete(range)) return;
      const wasUndone = !mayAlias && ![...this.#bound].some((other) => overlapOf(other, range));
      if (wasUndone && this.#isSameGpu) this.#restore(range);
      if (wasUndone || this.#isSameGpu) return;
      this.#missing ??= new Ranges();
      this.#missing.add(range);
    };
  }

  beforeWrite(span: Span): void {
    const range = rangeOfSpan(span);
    if (this.#missing?.overlaps(range)) {
      throw cannotReplay(`the program writes at offset ${range.start}, over what an aliased image left in its memory`);
    }
    if (this.#beneath) writeSpan(span, this.#beneath.edit(span.page), span.from);
  }

  free(): void {
    this.#bound.clear();
    this.#beneath = undefined;
  }

  #save(range: Range): void {
    this.#beneath ??= new Base();
    const beneath = this.#beneath;
    forEachPage(range, (page, from, to) => {
      const bytes = this.#memory.read(page * PAGE_BYTES + from, to - from);
      // Pages of zeros are not stored.
      const isKnown = beneath.read(page).subarray(from, to).equals(bytes);
      if (!isKnown) beneath.edit(page).set(bytes, from);
    });
  }

  #restore(range: Range): void {
    forEachPage(range, (page, from, to) => {
      this.#memory.write(page * PAGE_BYTES + from, this.#beneath!.read(page).subarray(from, to));
    });
  }
}
