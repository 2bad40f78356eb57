import { roundDown, roundUp } from '../../vk/bits.js';
import { MemoryPropertyFlags } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';
import { canViewNative, readNative, viewNative, writeNative } from '../../vk/marshal/host-memory.js';
import type { Malformed } from '../codec/byte-reader.js';
import { forEachRunOf, forEachSpan, rangeOfSpan, writeSpan, type ChangeWriter, type Span } from './changes.js';
import { arePagesEqual, Base, forEachPage, newPage, PAGE_BYTES, type Range } from './pages.js';
import { Ranges } from './ranges.js';
import type { RealDevice, RealMapping } from './real-device.js';
import { untouchedInDrivers } from './untouched.js';

/** A shorter span is quicker to write by its mask than to ask about. */
const LONG_SPAN_BYTES = 16 * 1024;

let scratch: Buffer | undefined;

function addressIn(mapping: RealMapping, offset: number): bigint {
  return mapping.address + BigInt(offset - mapping.start);
}

/** Copies part of a page. The GPU may be writing it, and it may be uncached, so each byte is read once. */
function snapshot(mapping: RealMapping, page: number, from: number, to: number): Buffer {
  const address = addressIn(mapping, page * PAGE_BYTES + from);
  const size = to - from;
  scratch ??= newPage();
  scratch.set(canViewNative() ? new Uint8Array(viewNative(address, size)) : readNative(address, size), from);
  return scratch;
}

function store(mapping: RealMapping, span: Span): void {
  if (span.mask && canViewNative()) {
    const address = addressIn(mapping, rangeOfSpan(span).start);
    writeSpan(span, new Uint8Array(viewNative(address, span.to - span.from)), 0);
  } else {
    forEachRunOf(span, (offset, bytes) => writeNative(addressIn(mapping, offset), bytes));
  }
}

/**
 * One real allocation and its base.
 *
 * Memory that is not coherent is flushed after each write and invalidated before each read. The program's own calls
 * are not enough: it need not invalidate what it only overwrites, and the base has to be right there too.
 */
export class RealMemory {
  readonly base = new Base();

  constructor(
    readonly device: RealDevice,
    readonly handle: bigint,
    /** Infinity if it is not known. */
    readonly size: number,
    readonly flags: number,
  ) {}

  get #isCoherent(): boolean {
    return (this.flags & MemoryPropertyFlags.HOST_COHERENT) !== 0;
  }

  /** The whole atoms of some ranges, as far as they are mapped. */
  #atomsOf(ranges: readonly Range[], mapping: RealMapping): vk.MappedMemoryRange[] {
    const { atomSize } = this.device;
    const down = (offset: number): number => roundDown(offset, atomSize);
    const up = (offset: number): number => roundUp(offset, atomSize);
    const atoms = new Ranges();
    for (const { start, end } of ranges) atoms.add({ start: down(start), end: up(end) });
    const mapped = { start: up(mapping.start), end: mapping.end === this.size ? mapping.end : down(mapping.end) };
    const memory = this.handle as vk.DeviceMemory;
    if (mapped.start >= mapped.end) return [];
    return atoms.take(mapped).map(({ start, end }) => ({ memory, offset: start, size: end - start }));
  }

  #maintain(call: 'flush' | 'invalidate', ranges: readonly Range[], mapping: RealMapping): void {
    const atoms = this.#isCoherent ? [] : this.#atomsOf(ranges, mapping);
    if (atoms.length > 0) this.device[call](atoms);
  }

  /**
   * Writes a piece from the program. Where `isProgramsAlone`, the bytes between the changed ones are written too.
   * That is one copy, which write-combined memory takes far quicker than scattered bytes.
   */
  apply(
    piece: Uint8Array,
    mapping: RealMapping,
    malformed: Malformed,
    isProgramsAlone: (range: Range) => boolean,
  ): void {
    // A driver may flush by copying, so atoms between the spans, which the GPU may be writing, are left out.
    const written: Range[] = [];
    const take = (span: Span): void => {
      const range = rangeOfSpan(span);
      if (range.start < mapping.start) throw malformed('a change to memory starts before its mapping');
      const base = this.base.edit(span.page);
      writeSpan(span, base, span.from);
      const goesWhole = span.mask && span.to - span.from >= LONG_SPAN_BYTES && isProgramsAlone(range);
      if (goesWhole) writeNative(addressIn(mapping, range.start), base.subarray(span.from, span.to));
      else store(mapping, span);
      written.push(range);
    };
    forEachSpan(piece, mapping.end, take, malformed);
    this.#maintain('flush', written, mapping);
  }

  /** Writes down how a range differs from the base, which then has it too. Says whether it differed. */
  collect(range: Range, mapping: RealMapping, writer: ChangeWriter): boolean {
    let differs = false;
    this.#maintain('invalidate', [range], mapping);
    forEachPage(range, (page, from, to) => {
      const now = snapshot(mapping, page, from, to);
      if (arePagesEqual(now, this.base.read(page), from, to)) return;
      writer.add(page, now, this.base.read(page), from, to);
      now.copy(this.base.edit(page), from, from, to);
      writer.sendIfFull();
      differs = true;
    });
    return differs;
  }

  /** Makes a range as the base has it. */
  restore(range: Range, mapping: RealMapping): void {
    const isUntouched = untouchedInDrivers(addressIn(mapping, 0), range);
    // Looking first leaves pages clean, but is slower than writing where reads are not cached.
    const looksFirst = (this.flags & MemoryPropertyFlags.HOST_CACHED) !== 0;
    this.#maintain('invalidate', [range], mapping);
    forEachPage(range, (page, from, to) => {
      if (isUntouched(page) && !this.base.has(page)) return;
      const wanted = this.base.read(page);
      if (looksFirst && arePagesEqual(snapshot(mapping, page, from, to), wanted, from, to)) return;
      writeNative(addressIn(mapping, page * PAGE_BYTES + from), wanted.subarray(from, to));
    });
    this.#maintain('flush', [range], mapping);
  }
}
