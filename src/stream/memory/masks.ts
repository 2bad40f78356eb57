/** Masks of changed bytes: a bit for each byte, the lowest first. Eight bytes are taken at a time where they can be. */

const ALL_EIGHT = 0xff;
/** After so many groups of eight unchanged bytes, a new span takes less room than going on with the mask. */
const GAP_GROUPS = 4;

/** A bit for each byte of a word that is not zero. */
function nonZeroBytes(word: number): number {
  const topBits = (((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  // The product has the four bits side by side in its top byte.
  return Math.imul(topBits >>> 7, 0x01020408) >>> 24;
}

function groupMask(now: DataView, base: DataView, at: number, to: number): number {
  if (at + 8 <= to) {
    const low = now.getInt32(at, true) ^ base.getInt32(at, true);
    const high = now.getInt32(at + 4, true) ^ base.getInt32(at + 4, true);
    return nonZeroBytes(low) | (nonZeroBytes(high) << 4);
  }
  let bits = 0;
  for (let bit = 0; at + bit < to; bit++) {
    if (now.getUint8(at + bit) !== base.getUint8(at + bit)) bits |= 1 << bit;
  }
  return bits;
}

/** Fills in the mask of the changes that begin at `start`, up to a long gap or `to`. Gives where they end. */
export function fillMask(mask: Uint8Array, now: DataView, base: DataView, start: number, to: number): number {
  let last = 0;
  for (let group = 0; start + group * 8 < to && group <= last + GAP_GROUPS; group++) {
    const bits = groupMask(now, base, start + group * 8, to);
    mask[group] = bits;
    if (bits !== 0) last = group;
  }
  return start + last * 8 + 32 - Math.clz32(mask[last]!);
}

export function countBits(mask: Uint8Array, groups = mask.length): number {
  let count = 0;
  for (let group = 0; group < groups; group++) {
    const bits = mask[group]!;
    const pairs = bits - ((bits >> 1) & 0x55);
    const nibbles = (pairs & 0x33) + ((pairs >> 2) & 0x33);
    count += (nibbles + (nibbles >> 4)) & 0x0f;
  }
  return count;
}

export function isSet(mask: Uint8Array, index: number): boolean {
  return ((mask[index >> 3]! >> (index & 7)) & 1) === 1;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

function copyEight(from: DataView, fromAt: number, to: DataView, toAt: number): void {
  to.setInt32(toAt, from.getInt32(fromAt, true), true);
  to.setInt32(toAt + 4, from.getInt32(fromAt + 4, true), true);
}

/** Bytes, and a place in them. */
type Place = readonly [bytes: DataView, at: number];

/** Copies the masked bytes so that they lie side by side. */
export function pack(mask: Uint8Array, [spread, start]: Place, [packed, first]: Place): void {
  let next = first;
  for (let group = 0; group < mask.length; group++) {
    const at = start + group * 8;
    if (mask[group] === ALL_EIGHT) {
      copyEight(spread, at, packed, next);
      next += 8;
      continue;
    }
    for (let bits = mask[group]!; bits !== 0; bits &= bits - 1) {
      packed.setUint8(next, spread.getUint8(at + lowestBit(bits)));
      next++;
    }
  }
}

/** Puts packed bytes back in their places, and writes no byte between them. */
export function unpack(mask: Uint8Array, packed: DataView, [spread, start]: Place): void {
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
