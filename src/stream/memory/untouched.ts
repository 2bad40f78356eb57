/**
 * Finds the pages that nothing has touched. They hold zeros, and reading them to learn that is slow and can make them
 * resident. Linux tells in /proc/self/pagemap. Only on x86-64 do we know the size of its pages.
 */
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { addressOf } from '../../vk/marshal/host-memory.js';
import { PAGE_BYTES, type Range } from './pages.js';

const SYSTEM_PAGE_BYTES = 4096;
const ENTRY_BYTES = 8;
/** In the high word of an entry. */
const PRESENT_OR_SWAPPED = 0xc0000000;
/** Less than this is quicker to compare than to ask about. */
const LEAST_BYTES = 1024 * 1024;
const ENTRIES_AT_ONCE = 8192;

/** Whether a page of an allocation is known to hold only zeros. */
export type Untouched = (page: number) => boolean;

export const NONE_UNTOUCHED: Untouched = () => false;

let words: Uint32Array | undefined;
let isTrusted: boolean | undefined;

/** Visits the address of each system page in use, from `start` up to `end`. */
function forEachInUse(start: number, end: number, visit: (address: number) => void): void {
  words ??= new Uint32Array(ENTRIES_AT_ONCE * 2);
  const entries = words;
  const last = Math.ceil(end / SYSTEM_PAGE_BYTES);
  const file = openSync('/proc/self/pagemap', 'r');
  try {
    for (let first = Math.floor(start / SYSTEM_PAGE_BYTES); first < last; first += ENTRIES_AT_ONCE) {
      const count = Math.min(last - first, ENTRIES_AT_ONCE);
      const bytes = count * ENTRY_BYTES;
      if (readSync(file, entries, 0, bytes, first * ENTRY_BYTES) !== bytes) throw new Error('the page map is short');
      for (let index = 0; index < count; index++) {
        if (entries[index * 2 + 1]! & PRESENT_OR_SWAPPED) visit((first + index) * SYSTEM_PAGE_BYTES);
      }
    }
  } finally {
    closeSync(file);
  }
}

/** A sandbox or an emulator may have the file, and not the facts. */
function seesWrittenPages(): boolean {
  const written = new Uint8Array(4 * SYSTEM_PAGE_BYTES).fill(1);
  const start = Number(addressOf(written));
  let count = 0;
  forEachInUse(start, start + written.length, () => {
    count++;
  });
  return count >= 4;
}

function isWorthAsking({ start, end }: Range): boolean {
  return end - start >= LEAST_BYTES && process.platform === 'linux' && process.arch === 'x64';
}

/** For memory of the process's own. `origin` is the address that the allocation's first byte would have. */
export function untouchedIn(origin: bigint, range: Range): Untouched {
  if (!isWorthAsking(range)) return NONE_UNTOUCHED;
  const zero = Number(origin);
  const firstPage = Math.floor(range.start / PAGE_BYTES);
  const touched = new Uint8Array(Math.ceil(range.end / PAGE_BYTES) - firstPage);
  const touch = (address: number): void => {
    touched[Math.floor((address - zero) / PAGE_BYTES) - firstPage] = 1;
  };
  try {
    isTrusted ??= seesWrittenPages();
    if (!isTrusted) return NONE_UNTOUCHED;
    forEachInUse(zero + range.start, zero + range.end, (address) => {
      touch(address);
      touch(address + SYSTEM_PAGE_BYTES - 1);
    });
  } catch {
    return NONE_UNTOUCHED;
  }
  return (page) => touched[page - firstPage] === 0;
}

/** A page of a file or a device has contents even if it is not present. */
function isAnonymous(start: bigint, end: bigint): boolean {
  try {
    const regions = readFileSync('/proc/self/maps', 'latin1').matchAll(/^(\w+)-(\w+) rw-p \w+ 00:00 0 /gm);
    return [...regions].some(([, from, to]) => BigInt(`0x${from}`) <= start && end <= BigInt(`0x${to}`));
  } catch {
    return false;
  }
}

/** For memory from a driver, which is the process's own only if the driver works in software. */
export function untouchedInDrivers(origin: bigint, range: Range): Untouched {
  const isOwn = isWorthAsking(range) && isAnonymous(origin + BigInt(range.start), origin + BigInt(range.end));
  return isOwn ? untouchedIn(origin, range) : NONE_UNTOUCHED;
}
