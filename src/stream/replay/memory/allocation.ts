/**
 * An allocation as the traced program saw it, and where its bytes are here. Most are in its home, at the traced offsets,
 * so that resources which overlap still do. A resource that cannot lie at its offset on this GPU has an annex, which
 * takes the place of that range of the home.
 */
import * as vk from '../../../vk/namespace.js';
import { forEachRunOf, rangeOfSpan, writeSpan, type Span as Change } from '../../memory/changes.js';
import { overlapOf, type Range } from '../../memory/pages.js';
import { firstThat } from '../../memory/ranges.js';
import { clear, type Block, type Place } from './block.js';
import type { Needs, Pool, Purpose } from './pool.js';
import { cannotReplay, contradiction } from './refusals.js';

/** A home is aligned to this and longer by this, which lets most buffers stay in it. */
const HOME_MARGIN = 4096;
const ANY_TYPE: Needs = { size: 0, alignment: 1, typeBits: -1 };

/** A range of the allocation, which begins where `place` does. */
interface Region extends Range {
  place: Place;
  /** The live resources in it. */
  tenants: Set<Range>;
  isDedicated: boolean;
}

/** A range that lies in one block. Without one, nothing has been there yet. */
interface Span extends Range {
  block: Block | undefined;
  /** Where `start` is in the block. */
  offset: number;
}

/** Where a resource is bound here. */
export interface Binding {
  memory: vk.DeviceMemory;
  memoryOffset: number;
  /** For when the resource is destroyed. */
  leave(): void;
}

/** A buffer or a linear image. */
export interface Linear extends Range {
  needs: Needs;
  /** Whether it uses all of `needs.size`. A buffer leaves its padding alone. */
  usesPadding: boolean;
}

export interface AllocationInfo extends Omit<Purpose, 'isOptimal'> {
  size: number;
}

function fits({ place, start, isDedicated }: Region, { needs, ...resource }: Linear): boolean {
  const inside = resource.start - start;
  if (isDedicated || needs.dedicatedTo) return false;
  if (resource.usesPadding && needs.size > resource.end - resource.start) return false;
  const isAllowed = (needs.typeBits & (1 << place.block.typeIndex)) !== 0;
  return isAllowed && (place.offset + inside) % needs.alignment === 0 && inside + needs.size <= place.size;
}

function spanOf(region: Region | undefined, start: number, end: number): Span {
  return { start, end, block: region?.place.block, offset: region ? region.place.offset + start - region.start : 0 };
}

export class Allocation {
  readonly size: number;
  readonly isHostVisible: boolean;
  readonly #info: AllocationInfo;
  readonly #pool: Pool;
  readonly #note: (text: string) => void;
  #home: Region | undefined;
  /** In order, and apart. One outlives its resource, as the next one there may expect its bytes. */
  readonly #annexes: Region[] = [];
  /** The places of optimal images that were made to alias, by traced offset and by needs. */
  readonly #aliased = new Map<string, { place: Place; users: number }>();
  #isFreed = false;

  /** On the traced GPU, `home` is the very allocation that the program asked for. */
  constructor(info: AllocationInfo, pool: Pool, note: (text: string) => void, home?: Place) {
    this.size = info.size;
    this.isHostVisible = (info.flags & vk.MemoryPropertyFlags.HOST_VISIBLE) !== 0;
    this.#info = info;
    this.#pool = pool;
    this.#note = note;
    if (home) this.#home = this.#region(home, { start: 0, end: this.size });
  }

  /** Throws unless the bytes are all inside. `what` says what the trace does with them. */
  assertHolds(what: string, offset: number, size: number): void {
    const isWhole = Number.isSafeInteger(offset) && Number.isSafeInteger(size);
    if (isWhole && offset >= 0 && size >= 0 && offset + size <= this.size) return;
    throw contradiction(`${what} ${size} bytes at offset ${offset} of an allocation of ${this.size} bytes`);
  }

  /** A copy. */
  read(start: number, size: number): Uint8Array {
    const bytes = new Uint8Array(size);
    for (const span of this.#spans({ start, end: start + size })) {
      if (span.block) bytes.set(span.block.read(span.offset, span.end - span.start), span.start - start);
    }
    return bytes;
  }

  write(start: number, bytes: Uint8Array): void {
    for (const span of this.#spans({ start, end: start + bytes.length })) {
      const part = bytes.subarray(span.start - start, span.end - start);
      this.#edit(span, (there) => there.set(part));
    }
  }

  /** Writes the changed bytes and no others, as the GPU may be writing between them. */
  apply(change: Change): void {
    const spans = this.#spans(rangeOfSpan(change));
    if (spans.length > 1) return forEachRunOf(change, (start, bytes) => this.write(start, bytes));
    this.#edit(spans[0]!, (there) => writeSpan(change, there, 0));
  }

  #edit(span: Span, edit: (bytes: Uint8Array) => void): void {
    const { block, offset } = span.block ? span : spanOf(this.#homeFor(ANY_TYPE), span.start, span.end);
    block!.change(offset, span.end - span.start, edit);
  }

  bindLinear(resource: Linear): Binding {
    const region = this.#regionFor(resource);
    region.tenants.add(resource);
    const leave = (): void => {
      region.tenants.delete(resource);
      // The memory of a resource's own may not be used once that is gone.
      if (region.isDedicated && !this.#isFreed) this.#giveUp(region);
    };
    const { block, offset } = spanOf(region, resource.start, resource.end);
    return { memory: block!.memory, memoryOffset: offset, leave };
  }

  /** Its bytes mean nothing to any other resource, except to an equal image that aliases it, so it can lie anywhere. */
  bindOptimal(start: number, needs: Needs, mayAlias: boolean): Binding {
    const key = [start, needs.size, needs.alignment, needs.typeBits].join();
    const isShared = mayAlias && !needs.dedicatedTo;
    const flags = this.#info.flags & ~vk.MemoryPropertyFlags.HOST_VISIBLE;
    let entry = isShared ? this.#aliased.get(key) : undefined;
    entry ??= { place: this.#pool.take(needs, { flags, hasAddress: false, isOptimal: true }), users: 0 };
    if (isShared) this.#aliased.set(key, entry);
    entry.users++;
    const leave = (): void => {
      entry.users--;
      if (entry.users > 0) return;
      if (isShared) this.#aliased.delete(key);
      entry.place.release();
    };
    return { memory: entry.place.block.memory, memoryOffset: entry.place.offset, leave };
  }

  free(): void {
    this.#isFreed = true;
    this.#home?.place.release();
    for (const { place } of this.#annexes) place.release();
  }

  #regionFor(resource: Linear): Region {
    const { start, end, needs } = resource;
    const annexes = this.#annexesIn(resource);
    const [first] = annexes;
    if (first && first.start <= start && end <= first.end && fits(first, resource)) {
      // A small resource in a large, empty annex would pin it, and its neighbours might not fit there.
      const isSameRange = first.start === start && first.end === end;
      if (isSameRange || first.tenants.size > 0) return first;
    }
    if (annexes.some(({ tenants }) => tenants.size > 0)) throw this.#aliasRefusal(resource);
    for (const annex of annexes) this.#giveUp(annex);

    const couldStay = start % needs.alignment === 0 && !needs.dedicatedTo;
    const home = couldStay ? this.#homeFor(needs) : this.#home;
    if (home && fits(home, resource)) return home;
    for (const tenant of home?.tenants ?? []) {
      if (overlapOf(tenant, resource)) throw this.#aliasRefusal(resource);
    }
    return this.#addAnnex(resource);
  }

  #aliasRefusal({ start, needs }: Linear): Error {
    const problem = `this GPU cannot bind it there: it needs ${needs.size} bytes, aligned to ${needs.alignment}`;
    return cannotReplay(`the resource at offset ${start} aliases another, and ${problem}`);
  }

  #take(needs: Needs): Place {
    return this.#pool.take(needs, { ...this.#info, isOptimal: false });
  }

  #region(place: Place, { start, end }: Range, isDedicated = false): Region {
    if (this.isHostVisible) clear(place);
    return { start, end, place, tenants: new Set(), isDedicated };
  }

  /** The first use decides its memory type. */
  #homeFor({ alignment, typeBits }: Needs): Region {
    const needs = { size: this.size + HOME_MARGIN, alignment: Math.max(alignment, HOME_MARGIN), typeBits };
    this.#home ??= this.#region(this.#take(needs), { start: 0, end: this.size });
    return this.#home;
  }

  #addAnnex(resource: Linear): Region {
    const { start, end, needs } = resource;
    const annex = this.#region(this.#take(needs), resource, needs.dedicatedTo !== undefined);
    // The program may have written before it bound.
    const contents = this.isHostVisible && this.#home ? this.read(start, end - start) : undefined;
    this.#annexes.splice(this.#firstAnnexAfter(start), 0, annex);
    if (contents) this.write(start, contents);
    if (!this.isHostVisible && this.#home) this.#noteLoss();
    return annex;
  }

  #giveUp(annex: Region): void {
    const contents = this.isHostVisible ? this.read(annex.start, annex.end - annex.start) : undefined;
    this.#annexes.splice(this.#firstAnnexAfter(annex.start), 1);
    annex.place.release();
    if (contents) this.write(annex.start, contents);
    else this.#noteLoss();
  }

  #noteLoss(): void {
    const moved = 'Buffers in memory that is not host-visible were moved to suit this GPU.';
    this.#note(`${moved} One that expects the bytes that a destroyed buffer left there may not find them.`);
  }

  /** The index of the first annex that ends after `offset`. */
  #firstAnnexAfter(offset: number): number {
    return firstThat(this.#annexes, ({ end }) => end > offset);
  }

  #annexesIn({ start, end }: Range): Region[] {
    const afterLast = firstThat(this.#annexes, (annex) => annex.start >= end);
    return this.#annexes.slice(this.#firstAnnexAfter(start), afterLast);
  }

  #spans(range: Range): Span[] {
    const spans: Span[] = [];
    let reached = range.start;
    for (const annex of this.#annexesIn(range)) {
      const start = Math.max(annex.start, range.start);
      spans.push(spanOf(this.#home, reached, start));
      reached = Math.min(annex.end, range.end);
      spans.push(spanOf(annex, start, reached));
    }
    spans.push(spanOf(this.#home, reached, range.end));
    return spans.filter(({ start, end }) => start < end);
  }
}
