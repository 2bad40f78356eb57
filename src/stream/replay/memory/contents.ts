/**
 * The bytes of a host-visible allocation, with the device addresses among them translated. A trace holds only the bytes
 * that changed, so an address may come in parts, or not at all. Each one is therefore remembered, put back as traced
 * before a write touches it, and translated again once the GPU may look.
 */
import { roundDown, roundUp } from '../../../vk/bits.js';
import { viewOf } from '../../../vk/marshal/host-memory.js';
import { forEachRunOf, forEachSpanOf, rangeOfSpan, type Span } from '../../memory/changes.js';
import { overlapOf, type Range } from '../../memory/pages.js';
import { ADDRESS_BYTES, ADDRESS_STEP, type Addresses } from './addresses.js';
import type { Allocation } from './allocation.js';
import type { HostBudget } from './budget.js';
import type { Remains } from './remains.js';

/** What remembering an address is taken to cost. */
const ENTRY_BYTES = 256;
/** The addresses are kept by page, so that a write finds those it touches, and no Map outgrows its limit. */
const PAGE = 4096;
/** It is copied to be searched. */
const LONGEST_UNSETTLED = 2 ** 24;

interface Slot {
  offset: number;
  traced: bigint;
  actual: bigint;
}

function slotRange(offset: number): Range {
  return { start: offset, end: offset + ADDRESS_BYTES };
}

/** Whether a write may belong to an address that the writes before it have begun. */
function follows({ start }: Range, earlier: Range): boolean {
  return start >= earlier.start && start < earlier.end + ADDRESS_BYTES && start < earlier.start + LONGEST_UNSETTLED;
}

export class Contents {
  readonly #allocation: Allocation;
  readonly #remains: Remains;
  readonly #addresses: Addresses;
  readonly #budget: HostBudget;
  readonly #pages = new Map<number, Map<number, Slot>>();
  /** The range of the latest writes. It holds traced addresses. */
  #unsettled: Range | undefined;
  #version: number;

  constructor(allocation: Allocation, remains: Remains, addresses: Addresses, budget: HostBudget) {
    this.#allocation = allocation;
    this.#remains = remains;
    this.#addresses = addresses;
    this.#budget = budget;
    this.#version = addresses.version;
  }

  write(span: Span): void {
    if (this.#addresses.isEmpty && this.#pages.size === 0) return this.#store(span);
    const range = rangeOfSpan(span);
    // Runs can be very many, and only an address that is there already needs them one by one.
    if (span.mask && this.#holdsAddress(range)) {
      return forEachRunOf(span, (start, bytes) => forEachSpanOf(start, bytes, (run) => this.write(run)));
    }
    this.#unsettle(range);
    this.#store(span);
  }

  #holdsAddress(range: Range): boolean {
    if (this.#slotsIn(range).length > 0) return true;
    const { start, end } = this.#around(range);
    const bytes = this.#allocation.read(start, end - start);
    return this.#addresses.isAnyIn(bytes, 'actual') || this.#addresses.isAnyIn(bytes, 'traced');
  }

  /** Translates what was written. It must be called before the GPU may read. */
  settle(): void {
    if (this.#version !== this.#addresses.version) this.#followNewBuffers();
    const range = this.#unsettled;
    this.#unsettled = undefined;
    if (range) this.#translate(range);
  }

  /** The bytes as the traced program would have read them. Those that the GPU put there may hold addresses too. */
  readAsTraced(start: number, size: number, withGpuAddresses: boolean): Uint8Array {
    if (this.#addresses.isEmpty && this.#pages.size === 0) return this.#allocation.read(start, size);
    const window = this.#around({ start, end: start + size });
    const bytes = this.#allocation.read(window.start, window.end - window.start);
    const view = viewOf(bytes);
    const inside = this.#slotsIn({ start, end: start + size });
    const intact = inside.filter(({ offset, actual }) => view.getBigUint64(offset - window.start, true) === actual);
    for (const offset of withGpuAddresses ? this.#addresses.offsetsIn(bytes, 'actual') : []) {
      view.setBigUint64(offset, this.#addresses.toTraced(view.getBigUint64(offset, true))!, true);
    }
    for (const { offset, traced } of intact) view.setBigUint64(offset - window.start, traced, true);
    return bytes.subarray(start - window.start, start - window.start + size);
  }

  free(): void {
    for (const slot of this.#allSlots()) this.#forget(slot);
  }

  #unsettle(range: Range): void {
    if (this.#unsettled && !follows(range, this.#unsettled)) this.settle();
    const last = this.#unsettled;
    // The GPU may have put an address where the write begins or ends, and the write may keep some of its bytes.
    for (const edge of [range.start, range.end]) {
      const offset = roundDown(edge, ADDRESS_BYTES);
      const isTraced = last && overlapOf(last, slotRange(offset));
      if (offset !== edge && !isTraced) this.#adopt(offset);
    }
    const touched = { ...range };
    for (const slot of this.#slotsIn(range)) {
      if (this.#isIntact(slot)) this.#put(slot.offset, slot.traced);
      this.#forget(slot);
      touched.start = Math.min(touched.start, slot.offset);
      touched.end = Math.max(touched.end, slot.offset + ADDRESS_BYTES);
    }
    const { start, end } = last ?? touched;
    this.#unsettled = { start: Math.min(start, touched.start), end: Math.max(end, touched.end) };
  }

  /** Remembers an address of this run that the GPU wrote. */
  #adopt(offset: number): void {
    if (offset + ADDRESS_BYTES > this.#allocation.size) return;
    const actual = this.#get(offset);
    const traced = this.#addresses.toTraced(actual);
    if (traced === undefined) return;
    const known = this.#slotsIn(slotRange(offset));
    if (known.some((slot) => this.#isIntact(slot))) return;
    for (const slot of known) this.#forget(slot);
    this.#remember({ offset, traced, actual });
  }

  /** A new buffer may have the traced address of a destroyed one. Writing that again changed nothing in the trace. */
  #followNewBuffers(): void {
    this.#version = this.#addresses.version;
    for (const slot of this.#allSlots()) {
      const actual = this.#addresses.toActual(slot.traced) ?? slot.actual;
      if (actual === slot.actual || !this.#isIntact(slot)) continue;
      slot.actual = actual;
      this.#put(slot.offset, actual);
    }
  }

  #translate(range: Range): void {
    const { start, end } = this.#around(range);
    const bytes = this.#allocation.read(start, end - start);
    const view = viewOf(bytes);
    for (const found of this.#addresses.offsetsIn(bytes, 'traced')) {
      const offset = start + found;
      const isTranslated = this.#slotsIn(slotRange(offset)).length > 0;
      if (isTranslated) continue;
      const traced = view.getBigUint64(found, true);
      const actual = this.#addresses.untyped(traced, 'mapped memory');
      this.#remember({ offset, traced, actual });
      this.#put(offset, actual);
    }
  }

  /** The range, with the rest of every address that could overlap it. */
  #around({ start, end }: Range): Range {
    const overhang = ADDRESS_BYTES - ADDRESS_STEP;
    return {
      start: Math.max(roundDown(start, ADDRESS_STEP) - overhang, 0),
      end: Math.min(roundUp(end, ADDRESS_STEP) + overhang, this.#allocation.size),
    };
  }

  /** False once the GPU has written over it. */
  #isIntact({ offset, actual }: Slot): boolean {
    return this.#get(offset) === actual;
  }

  #get(offset: number): bigint {
    return viewOf(this.#allocation.read(offset, ADDRESS_BYTES)).getBigUint64(0, true);
  }

  #put(offset: number, address: bigint): void {
    const bytes = new Uint8Array(BigUint64Array.of(address).buffer);
    forEachSpanOf(offset, bytes, (span) => this.#store(span));
  }

  #store(span: Span): void {
    this.#remains.beforeWrite(span);
    this.#allocation.apply(span);
  }

  #slotsIn(range: Range): Slot[] {
    const slots: Slot[] = [];
    let offset = this.#around(range).start;
    while (offset < range.end) {
      const page = this.#pages.get(roundDown(offset, PAGE));
      const slot = page?.get(offset);
      if (slot) slots.push(slot);
      offset = page ? offset + ADDRESS_STEP : roundDown(offset, PAGE) + PAGE;
    }
    return slots;
  }

  #allSlots(): Slot[] {
    return [...this.#pages.values()].flatMap((page) => [...page.values()]);
  }

  #remember(slot: Slot): void {
    this.#budget.take(ENTRY_BYTES);
    const key = roundDown(slot.offset, PAGE);
    const page = this.#pages.get(key) ?? new Map<number, Slot>();
    this.#pages.set(key, page.set(slot.offset, slot));
  }

  #forget({ offset }: Slot): void {
    this.#budget.give(ENTRY_BYTES);
    const key = roundDown(offset, PAGE);
    const page = this.#pages.get(key)!;
    page.delete(offset);
    if (page.size === 0) this.#pages.delete(key);
  }
}
