/**
 * The bytes in which changes travel and are stored: "Changes to memory" in docs/trace-format.md.
 * A piece is a memory's handle and then spans. One with no spans goes only to a program, and sets its copy back to zeros.
 */
import { viewOf } from '../../vk/marshal/host-memory.js';
import { ByteReader, type Malformed } from '../codec/byte-reader.js';
import { ByteWriter } from '../codec/byte-writer.js';
import { countBits, fillMask, isSet, pack, unpack } from './masks.js';
import { arePagesEqual, forEachPage, PAGE_BYTES, type Range } from './pages.js';

/** Takes a piece, which is valid only during the call. New memory for each would cost more than finding the changes. */
export type Send = (piece: Uint8Array) => void;

/** No piece is longer, however much has changed. */
export const MOST_PIECE_BYTES = 1024 * 1024;
/** A page takes less than two pages to write, in any pattern. */
const FULL_PIECE_BYTES = MOST_PIECE_BYTES - 2 * PAGE_BYTES;

/** A memcmp of so many bytes is quicker than a loop over them. */
const BLOCK_BYTES = 2048;

let scratchMask: Uint8Array | undefined;
/** The last writer that was done with, so that the next need not grow again. */
let spare: ByteWriter | undefined;

/** Changed bytes of one page. It is valid only during the visit. */
export interface Span {
  page: number;
  from: number;
  to: number;
  /** Undefined if every byte has changed. */
  mask: Uint8Array | undefined;
  bytes: Uint8Array;
}

/** A span's place in the allocation. */
export function rangeOfSpan({ page, from, to }: Span): Range {
  return { start: page * PAGE_BYTES + from, end: page * PAGE_BYTES + to };
}

/** Visits an unbroken run of bytes as spans, one for each page. */
export function forEachSpanOf(start: number, bytes: Uint8Array, visit: (span: Span) => void): void {
  forEachPage({ start, end: start + bytes.length }, (page, from, to) => {
    const first = page * PAGE_BYTES - start;
    visit({ page, from, to, mask: undefined, bytes: bytes.subarray(first + from, first + to) });
  });
}

function nextChange(now: Buffer, base: Buffer, from: number, to: number): number {
  let at = from;
  while (at < to) {
    const blockEnd = Math.min(at + BLOCK_BYTES, to);
    for (; at < blockEnd; at++) {
      if (now[at] !== base[at]) return at;
    }
    while (at < to && arePagesEqual(now, base, at, Math.min(at + BLOCK_BYTES, to))) at += BLOCK_BYTES;
  }
  return to;
}

/** Writes the changes of one memory, and sends them in pieces. */
export class ChangeWriter {
  readonly #memory: bigint;
  readonly #send: Send;
  #out: ByteWriter | undefined;
  #lastPage = 0;
  #lastEnd = 0;

  constructor(memory: bigint, send: Send) {
    this.#memory = memory;
    this.#send = send;
  }

  /** Writes how `now` differs from `base` in part of a page. Pages come in rising order, and so do their parts. */
  add(page: number, now: Buffer, base: Buffer, from: number, to: number): void {
    const nowView = viewOf(now);
    const baseView = viewOf(base);
    scratchMask ??= new Uint8Array(PAGE_BYTES / 8 + 1);
    let start = nextChange(now, base, from, to);
    while (start < to) {
      const end = fillMask(scratchMask, nowView, baseView, start, to);
      const mask = scratchMask.subarray(0, Math.ceil((end - start) / 8));
      const changed = countBits(mask);
      const hasMask = changed < end - start;
      const out = this.#startSpan(page, start, end, hasMask);
      if (hasMask) {
        out.raw(mask);
        const at = out.reserve(changed);
        pack(mask, nowView, start, out.bytes.subarray(at, at + changed));
      } else {
        out.raw(now.subarray(start, end));
      }
      start = nextChange(now, base, end, to);
    }
  }

  /** Call this after each page, once its base is up to date, as sending may take in replies. */
  sendIfFull(): void {
    if (this.#out && this.#out.length >= FULL_PIECE_BYTES) this.finish();
  }

  #startSpan(page: number, start: number, end: number, hasMask: boolean): ByteWriter {
    this.#out ??= startPiece(this.#memory);
    this.#out.varint(page - this.#lastPage);
    this.#out.varint(page === this.#lastPage ? start - this.#lastEnd : start);
    this.#out.varint((end - start) * 2 + Number(hasMask));
    this.#lastPage = page;
    this.#lastEnd = end;
    return this.#out;
  }

  /** Sends what is left. */
  finish(): void {
    const out = this.#out;
    this.#out = undefined;
    this.#lastPage = 0;
    this.#lastEnd = 0;
    if (!out) return;
    this.#send(out.written());
    spare = out;
  }
}

function startPiece(memory: bigint): ByteWriter {
  const out = spare ?? new ByteWriter();
  spare = undefined;
  out.length = 0;
  out.u64(memory);
  return out;
}

/** The piece with no spans. */
export function startOver(memory: bigint): Uint8Array {
  return new Uint8Array(BigUint64Array.of(memory).buffer);
}

/** The handle of the memory that a piece is about, as the program knows it. */
export function memoryOf(piece: Uint8Array, malformed?: Malformed): bigint {
  return new ByteReader(piece, malformed).u64();
}

/** Visits the spans of a piece, and gives their number. It refuses one that ends beyond `limit`. */
export function forEachSpan(
  piece: Uint8Array,
  limit: number,
  visit: (span: Span) => void,
  malformed?: Malformed,
): number {
  const input = new ByteReader(piece, malformed);
  input.u64();
  let page = 0;
  let to = 0;
  let count = 0;
  for (; input.left > 0; count++) {
    const step = input.varint();
    page += step;
    const from = (step === 0 ? to : 0) + input.varint();
    const lengthAndFlag = input.varint();
    const length = lengthAndFlag >>> 1;
    to = from + length;
    if (length === 0 || to > PAGE_BYTES) input.fail('a change to memory is not within one page');
    const end = page * PAGE_BYTES + to;
    if (end > limit || !Number.isSafeInteger(end)) input.fail('a change to memory ends beyond its allocation');
    const mask = lengthAndFlag & 1 ? input.raw(Math.ceil(length / 8)) : undefined;
    const usedBits = length % 8 || 8;
    if (mask && mask.at(-1)! >> usedBits !== 0) input.fail('a change to memory has a mask that is too long');
    visit({ page, from, to, mask, bytes: input.raw(mask ? countBits(mask) : length) });
  }
  return count;
}

/** Writes a span's changed bytes, and no others, into `target` from `at`. */
export function writeSpan({ mask, bytes }: Span, target: Uint8Array, at: number): void {
  if (mask) unpack(mask, viewOf(bytes), viewOf(target), at);
  else target.set(bytes, at);
}

/** Visits each unbroken run of a span's changed bytes, with its offset in the allocation. */
export function forEachRunOf(span: Span, visit: (offset: number, bytes: Uint8Array) => void): void {
  const { page, from, to, mask, bytes } = span;
  const offset = page * PAGE_BYTES + from;
  if (!mask) return visit(offset, bytes);
  let next = 0;
  for (let start = 0; start < to - from; start++) {
    let end = start;
    while (end < to - from && isSet(mask, end)) end++;
    if (end > start) visit(offset + start, bytes.subarray(next, next + end - start));
    next += end - start;
    start = end;
  }
}

/**
 * Visits each unbroken run of changed bytes in a piece, with its offset in the allocation. The piece may be any bytes:
 * what makes no sense, or ends beyond `limit`, throws `invalid_trace` or what `malformed` makes.
 */
export function forEachRun(
  piece: Uint8Array,
  limit: number,
  visit: (offset: number, bytes: Uint8Array) => void,
  malformed?: Malformed,
): void {
  forEachSpan(piece, limit, (span) => forEachRunOf(span, visit), malformed);
}
