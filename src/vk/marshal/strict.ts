/** The rules for values that a compiled encoder would pass on, wrapped or cut short, without a word. */
import { enumMembers } from '../enum-names.js';
import type { Field, Kind } from '../schema-types.js';
import { Checker, expected, Fault } from './check.js';

const ranges: Partial<Record<Kind, readonly [number, number]>> = {
  u8: [0, 0xff],
  i8: [-0x80, 0x7f],
  u16: [0, 0xffff],
  i16: [-0x8000, 0x7fff],
  u32: [0, 0xffffffff],
  i32: [-0x80000000, 0x7fffffff],
  enum: [-0x80000000, 0x7fffffff],
  // `|` and `~` give a negative number once the top bit is set.
  flags: [-0x80000000, 0xffffffff],
};

const MAX_U64 = 2n ** 64n - 1n;
const MAX_I64 = 2n ** 63n - 1n;
const known = new Map<string, Known>();

/** The values of an enum type, or the bits of a flags type. */
interface Known {
  values: Set<unknown>;
  wide: bigint;
  narrow: number;
}

function knownOf(field: Field): Known {
  if (field.resolved) return field.resolved as Known;
  if (!known.has(field.ref!)) {
    const values = Object.values(enumMembers(field.ref!)).filter((value) => typeof value !== 'string');
    const wide = values.reduce((all: bigint, bits) => all | BigInt(bits), 0n);
    known.set(field.ref!, { values: new Set(values), wide, narrow: Number(BigInt.asIntN(32, wide)) });
  }
  return (field.resolved = known.get(field.ref!)!);
}

function unknownBits({ ref }: Field, bits: bigint): Fault {
  return new Fault(`0x${bits.toString(16)} is not among the bits of vk.${ref}`);
}

function checkWide(field: Field, value: number | bigint): void {
  const signed = field.kind === 'i64';
  if (signed ? value > MAX_I64 || value < -MAX_I64 - 1n : value < 0 || (typeof value === 'bigint' && value > MAX_U64)) {
    throw expected(`${signed ? 'a signed' : 'an unsigned'} 64-bit integer`, value);
  }
  if (field.kind !== 'flags64' || !value) return;
  const { wide } = knownOf(field);
  if ((BigInt(value) | wide) !== wide) throw unknownBits(field, BigInt(value) & ~wide);
}

export function checkValue(field: Field, value: unknown): void {
  const { kind } = field;
  if (typeof value === 'bigint' || kind === 'u64' || kind === 'i64' || kind === 'flags64') {
    return checkWide(field, value as bigint);
  }
  if (typeof value !== 'number') return;
  if (kind === 'f32' || kind === 'f64') {
    if (Number.isNaN(value)) throw expected('a number', value);
    return;
  }
  if (kind === 'u32' && value >>> 0 === value && !field.bits) return;
  const range = kind === 'flags' ? ranges.flags! : kind === 'enum' ? ranges.enum! : ranges[kind]!;
  const most = field.bits ? 2 ** field.bits[1]! - 1 : range[1];
  if (!Number.isInteger(value) || value < range[0] || value > most) {
    throw expected(`a whole number from ${Math.max(range[0], kind === 'flags' ? 0 : -Infinity)} to ${most}`, value);
  }
  // Zero is what an omitted member is, and members that Vulkan ignores may be anything.
  if (value === 0) return;
  if (kind === 'enum' && !knownOf(field).values.has(value)) {
    throw new Fault(`${value} is not a value of vk.${field.ref}`);
  }
  const stray = kind === 'flags' ? value & ~knownOf(field).narrow : 0;
  if (stray !== 0) throw unknownBits(field, BigInt(stray >>> 0));
}

/** Refuses unknown members and values that do not fit, as well as all that an encoder refuses. */
export const strictChecker = new Checker({ value: checkValue, struct: () => undefined });
