/** Masks of changed bytes: a bit for each byte, the lowest first. Eight bytes are taken at a time where they can be. */

import { lowestBit } from '../../vk/bits.js';
import { viewOf } from '../../vk/marshal/host-memory.js';

const ALL_EIGHT = 0xff;
/** After so many groups of eight unchanged bytes, a new span takes less room than going on with the mask. */
const GAP_GROUPS = 4;

/** A bit for each byte of a word that is not zero. */
function nonZeroBytes(word: number): number {
  const topBits = (((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  // The product has the four bits side by side in its top byte.
  return Math.imul(topBits >>> 7, 0x01020408) >>> 24;
}

/** The mask of eight bytes. */
function groupMask(now: DataView, base: DataView, at: number): number {
  const low = now.getInt32(at, true) ^ base.getInt32(at, true);
  const high = now.getInt32(at + 4, true) ^ base.getInt32(at + 4, true);
  return nonZeroBytes(low) | (nonZeroBytes(high) << 4);
}

/** The mask of fewer than eight. */
function tailMask(now: DataView, base: DataView, at: number, to: number): number {
  let bits = 0;
  for (let bit = 0; at + bit < to; bit++) {
    if (now.getUint8(at + bit) !== base.getUint8(at + bit)) bits |= 1 << bit;
  }
  return bits;
}

function hasZeroByte(word: number): boolean {
  return ((word - 0x01010101) & ~word & 0x80808080) !== 0;
}

/** How many groups in a row have changed in every byte. It takes less to tell that than to make their masks. */
function countWholeGroups(now: DataView, base: DataView, start: number, groups: number): number {
  const end = start + groups * 8;
  let at = start;
  while (at < end && !hasZeroByte(now.getInt32(at, true) ^ base.getInt32(at, true))) at += 4;
  return (at - start) >> 3;
}

/** Fills in up to `groups` bytes of a mask, and stops at a long gap. Gives the last that has a change. */
function fillGroups(mask: Uint8Array, now: DataView, base: DataView, start: number, groups: number): number {
  const whole = countWholeGroups(now, base, start, groups);
  if (whole > 0) mask.fill(ALL_EIGHT, 0, whole);
  let last = Math.max(whole - 1, 0);
  for (let group = whole; group < groups && group <= last + GAP_GROUPS; group++) {
    const bits = groupMask(now, base, start + group * 8);
    mask[group] = bits;
    if (bits !== 0) last = group;
  }
  return last;
}

/** Fills in the mask of the changes that begin at `start`, up to a long gap or `to`. Gives where they end. */
export function fillMask(mask: Uint8Array, now: DataView, base: DataView, start: number, to: number): number {
  const groups = (to - start) >> 3;
  let last = fillGroups(mask, now, base, start, groups);
  if (groups <= last + GAP_GROUPS) {
    mask[groups] = tailMask(now, base, start + groups * 8, to);
    if (mask[groups]) last = groups;
  }
  return start + last * 8 + 32 - Math.clz32(mask[last]!);
}

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  const bytes = (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f;
  return Math.imul(bytes, 0x01010101) >>> 24;
}

export function countBits(mask: Uint8Array): number {
  const words = viewOf(mask);
  const inWords = mask.length & ~3;
  let count = 0;
  for (let at = 0; at < inWords; at += 4) count += bitsIn(words.getInt32(at, true));
  for (let at = inWords; at < mask.length; at++) count += bitsIn(mask[at]!);
  return count;
}

export function isSet(mask: Uint8Array, index: number): boolean {
  return ((mask[index >> 3]! >> (index & 7)) & 1) === 1;
}

function copyEight(from: DataView, fromAt: number, to: DataView, toAt: number): void {
  to.setInt32(toAt, from.getInt32(fromAt, true), true);
  to.setInt32(toAt + 4, from.getInt32(fromAt + 4, true), true);
}

/**
 * Stores each byte of a word, and moves on only from those that `bits` has. It gives the next place.
 * Masks of real data are irregular, and a branch for each byte would cost more than the spare stores.
 */
function packWord(word: number, bits: number, packed: Uint8Array, first: number): number {
  let next = first;
  packed[next] = word;
  next += bits & 1;
  packed[next] = word >> 8;
  next += (bits >> 1) & 1;
  packed[next] = word >> 16;
  next += (bits >> 2) & 1;
  packed[next] = word >> 24;
  return next + ((bits >> 3) & 1);
}

/** Copies the masked bytes so that they lie side by side. `packed` is exactly as long as they are. */
export function pack(mask: Uint8Array, spread: DataView, start: number, packed: Uint8Array): void {
  const last = mask.length - 1;
  let next = 0;
  for (let group = 0; group < last; group++) {
    const at = start + group * 8;
    const bits = mask[group]!;
    next = packWord(spread.getInt32(at, true), bits, packed, next);
    next = packWord(spread.getInt32(at + 4, true), bits >> 4, packed, next);
  }
  // The last group may reach beyond the page.
  for (let bits = mask[last]!; bits !== 0; bits &= bits - 1) {
    packed[next] = spread.getUint8(start + last * 8 + lowestBit(bits));
    next++;
  }
}

/** Puts packed bytes back in their places, and writes no byte between them. */
export function unpack(mask: Uint8Array, packed: DataView, spread: DataView, start: number): void {
  let next = 0;
  for (let group = 0; group < mask.length; group++) {
    const at = start + group * 8;
    if (mask[group] === ALL_EIGHT) {
      copyEight(packed, next, spread, at);
      next += 8;
      continue;
    }
    for (let bits = mask[group]!; bits !== 0; bits &= bits - 1) {
      spread.setUint8(at + lowestBit(bits), packed.getUint8(next));
      next++;
    }
  }
}
