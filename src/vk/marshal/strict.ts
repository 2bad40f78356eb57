/** The rules for values that a compiled encoder would pass on, wrapped or cut short, without a word. */
import { enumMembers } from '../enum-names.js';
import { isWide, type Field, type Kind } from '../schema-types.js';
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
const MIN_I64 = -(2n ** 63n);
const knownByType = new Map<string, Known>();

/** The values of an enum type, or the bits of a flags type. */
interface Known {
  values: Set<unknown>;
  /** All the bits together. */
  wide: bigint;
  /** The low 32 of them, as `&` takes them. */
  narrow: number;
}

function knownOfType(type: string): Known {
  let known = knownByType.get(type);
  if (!known) {
    // An enum's object also maps each value back to its name.
    const values = Object.values(enumMembers(type)).filter((value) => typeof value !== 'string');
    const wide = values.reduce((all: bigint, bits) => all | BigInt(bits), 0n);
    known = { values: new Set(values), wide, narrow: Number(BigInt.asIntN(32, wide)) };
    knownByType.set(type, known);
  }
  return known;
}

function knownOf(field: Field): Known {
  field.resolved ??= knownOfType(field.ref!);
  return field.resolved as Known;
}

function unknownBits({ ref }: Field, bits: bigint): Fault {
  return new Fault(`0x${bits.toString(16)} is not among the bits of vk.${ref}`);
}

function checkWide(field: Field, value: number | bigint): void {
  if (field.kind === 'i64') {
    if (value < MIN_I64 || value > MAX_I64) throw expected('a signed 64-bit integer', value);
    return;
  }
  // A number is a safe integer by now, and comparing one with a bigint is slow.
  const isTooLarge = typeof value === 'bigint' && value > MAX_U64;
  if (value < 0 || isTooLarge) throw expected('an unsigned 64-bit integer', value);
  if (field.kind !== 'flags64' || !value) return;
  const { wide } = knownOf(field);
  if ((BigInt(value) | wide) !== wide) throw unknownBits(field, BigInt(value) & ~wide);
}

/** The commonest kinds are read by name, which is quicker than by a key that varies. */
function rangeOf(kind: Kind): readonly [number, number] {
  if (kind === 'flags') return ranges.flags!;
  if (kind === 'enum') return ranges.enum!;
  return ranges[kind]!;
}

function checkRange({ kind, bits }: Field, value: number): void {
  const range = rangeOf(kind);
  const least = range[0];
  const most = bits ? 2 ** bits[1]! - 1 : range[1];
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw expected(`a whole number from ${kind === 'flags' ? 0 : least} to ${most}`, value);
}

export function checkValue(field: Field, value: unknown): void {
  const { kind } = field;
  if (typeof value === 'bigint' || isWide(kind)) return checkWide(field, value as bigint);
  if (typeof value !== 'number') return;
  if (kind === 'f32' || kind === 'f64') {
    if (Number.isNaN(value)) throw expected('a number', value);
    return;
  }
  const isPlainU32 = kind === 'u32' && value >>> 0 === value && !field.bits;
  if (isPlainU32) return;
  checkRange(field, value);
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
