/** The device addresses of the traced run and of this one, and finding them among other data. */
import { viewOf } from '../../../vk/marshal/host-memory.js';
import { firstThat } from '../../memory/ranges.js';
import { cannotReplay, contradiction } from './refusals.js';

export const ADDRESS_BYTES = 8;
/** A shader may hold an address as two 32-bit numbers, so it can lie at any multiple of this. */
export const ADDRESS_STEP = 4;

/** The addresses of one buffer or acceleration structure. */
export interface AddressRange {
  traced: bigint;
  actual: bigint;
  /** 0 for an acceleration structure, whose address is only ever used whole. */
  size: bigint;
  /** Whether it is replayed on the GPU that it was traced on. */
  isSameGpu: boolean;
}

type Side = 'traced' | 'actual';

function hex(address: bigint): string {
  return `0x${address.toString(16)}`;
}

/** Whether ordinary data is likely to hold this value: it is a small number, or a pair of small ones, such as indices. */
function looksLikeData(address: bigint): boolean {
  return address < 2n ** 40n || (address & 0xffff_0000_ffff_0000n) === 0n;
}

function upperOf(address: bigint): number {
  return Number(address >> 32n);
}

/** Ranges in the order of one side. They may overlap, as buffers may. */
class RangeIndex {
  readonly #side: Side;
  readonly #sorted: AddressRange[];
  /** For each range, the one that reaches furthest of those up to it. */
  readonly #furthest: AddressRange[] = [];
  /** The upper halves that the addresses have. They are few, as a driver's addresses lie close together. */
  readonly #uppers = new Set<number>();
  /** Whether a range has upper halves between those of its ends. */
  readonly #hasVastRange: boolean = false;
  readonly #lowest: number;
  readonly #highest: number;

  constructor(ranges: Iterable<AddressRange>, side: Side) {
    this.#side = side;
    // An acceleration structure comes after a buffer that starts with it, and so is found first.
    this.#sorted = [...ranges].sort((a, b) => Number(a[side] - b[side] || b.size - a.size));
    for (const range of this.#sorted) {
      const best = this.#furthest.at(-1) ?? range;
      this.#furthest.push(this.#endOf(range) > this.#endOf(best) ? range : best);
      this.#uppers.add(upperOf(range[side])).add(upperOf(this.#endOf(range)));
      if (range.size >= 2n ** 32n) this.#hasVastRange = true;
    }
    const last = this.#furthest.at(-1);
    this.#lowest = Number(this.#sorted[0]?.[side] ?? Infinity);
    this.#highest = last ? Number(this.#endOf(last)) : 0;
  }

  /** The address just past a buffer counts as its own, since loops end there. */
  find(address: bigint): AddressRange | undefined {
    const index = firstThat(this.#sorted, (range) => range[this.#side] > address) - 1;
    if (index < 0) return undefined;
    const nearest = this.#sorted[index]!;
    if (address === nearest[this.#side] || address < this.#endOf(nearest)) return nearest;
    const furthest = this.#furthest[index]!;
    return address <= this.#endOf(furthest) ? furthest : undefined;
  }

  /** The offset of the first address at `from` or later, or -1. Most data is ruled out without making a bigint. */
  search(view: DataView, from: number): number {
    const last = view.byteLength - ADDRESS_BYTES;
    const lowest = this.#lowest;
    const highest = this.#highest;
    for (let offset = from; offset <= last; offset += ADDRESS_STEP) {
      const upper = view.getUint32(offset + 4, true);
      const value = upper * 2 ** 32 + view.getUint32(offset, true);
      if (value < lowest || value > highest) continue;
      if (!this.#hasVastRange && !this.#uppers.has(upper)) continue;
      if (this.find(view.getBigUint64(offset, true))) return offset;
    }
    return -1;
  }

  #endOf(range: AddressRange): bigint {
    return range[this.#side] + range.size;
  }
}

export class Addresses {
  /** Goes up when a range is added. */
  version = 0;
  readonly #ranges = new Set<AddressRange>();
  readonly #note: (text: string) => void;
  #indices: Partial<Record<Side, RangeIndex>> = {};

  constructor(note: (text: string) => void) {
    this.#note = note;
  }

  get isEmpty(): boolean {
    return this.#ranges.size === 0;
  }

  add(range: AddressRange): void {
    this.#ranges.add(range);
    this.#indices = {};
    this.version++;
  }

  remove(range: AddressRange): void {
    this.#ranges.delete(range);
    this.#indices = {};
  }

  /** For a value that the schema calls an address. */
  typed(traced: bigint): bigint {
    if (traced === 0n) return 0n;
    const actual = this.toActual(traced);
    if (actual === undefined) throw contradiction(`the device address ${hex(traced)} is in no buffer of the trace`);
    return actual;
  }

  toActual(traced: bigint): bigint | undefined {
    const range = this.#index('traced').find(traced);
    return range && traced - range.traced + range.actual;
  }

  toTraced(actual: bigint): bigint | undefined {
    const range = this.#index('actual').find(actual);
    return range && actual - range.actual + range.traced;
  }

  /** The offsets of the values in `bytes` that are addresses of that side. */
  *offsetsIn(bytes: Uint8Array, side: Side): Generator<number> {
    const index = this.#index(side);
    const view = viewOf(bytes);
    for (let offset = index.search(view, 0); offset >= 0; offset = index.search(view, offset + ADDRESS_BYTES)) {
      yield offset;
    }
  }

  isAnyIn(bytes: Uint8Array, side: Side): boolean {
    return this.#index(side).search(viewOf(bytes), 0) >= 0;
  }

  /** For a value among untyped data that lies in a traced buffer. Refuses one that may as well be a number. */
  untyped(traced: bigint, where: string): bigint {
    const range = this.#index('traced').find(traced)!;
    const actual = this.typed(traced);
    if (actual === traced || !looksLikeData(traced)) return actual;
    // That data should equal one of the few addresses that the driver gave out is too unlikely, unless that is round.
    const isGivenOut = traced === range.traced && traced % 2n ** 16n !== 0n;
    const isTiny = traced < 2n ** 20n;
    if (isGivenOut && !isTiny) return actual;
    if (!range.isSameGpu || isTiny) {
      throw cannotReplay(`${hex(traced)}, in ${where}, may be a device address, but is too small to be told from data`);
    }
    this.#note('Device addresses in this trace are small. Data that looks like one was translated as one.');
    return actual;
  }

  /** The same bytes if they hold no address, and otherwise a translated copy. */
  translate(bytes: Uint8Array, where: string): Uint8Array {
    if (this.isEmpty) return bytes;
    let translated = bytes;
    for (const offset of this.offsetsIn(bytes, 'traced')) {
      if (translated === bytes) translated = new Uint8Array(bytes);
      const actual = this.untyped(viewOf(bytes).getBigUint64(offset, true), where);
      viewOf(translated).setBigUint64(offset, actual, true);
    }
    return translated;
  }

  #index(side: Side): RangeIndex {
    this.#indices[side] ??= new RangeIndex(this.#ranges, side);
    return this.#indices[side];
  }
}
