/** Specialisation constants, from names to bytes. */
import { boolean, integer, type Rule } from '../../errors/arguments.js';
import { describeValue, nearestNote } from '../../errors/index.js';
import type { ConstantValue, ScalarType, Specialization } from '../../spirv/types.js';
import type * as vk from '../../vk/namespace.js';
import { toHalf } from '../blocks/scalars.js';
import { mismatchError } from './refusal.js';

/** By a constant's name, or by its id as text. */
export type Constants = ReadonlyMap<string, ConstantValue>;

/** Each value gets room for the widest type, so that all are aligned. */
const SLOT = 8;

function ruleFor({ kind, bits }: ScalarType): Rule {
  if (kind === 'bool') return boolean;
  if (kind === 'float') return { expected: 'a number', accepts: (value) => typeof value === 'number' };
  if (bits < 64) return kind === 'int' ? integer(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1) : integer(0, 2 ** bits - 1);
  return {
    expected: `a whole number that fits ${kind}64`,
    accepts(value) {
      if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return false;
      const whole = BigInt(value as bigint | number);
      return whole === (kind === 'int' ? BigInt.asIntN(64, whole) : BigInt.asUintN(64, whole));
    },
  };
}

/** A narrow integer is the first bytes of a wide one, as every machine that we run on is little-endian. */
function write(view: DataView, offset: number, { kind, bits, encoding }: ScalarType, value: ConstantValue): void {
  if (kind !== 'float') view.setBigInt64(offset, BigInt(value), true);
  else if (bits === 64) view.setFloat64(offset, Number(value), true);
  else if (bits === 32) view.setFloat32(offset, Number(value), true);
  else if (bits === 16 && encoding === undefined) view.setUint16(offset, toHalf(Number(value)), true);
  else throw mismatchError('setSpecialization', 'only IEEE 754 floats can be set', 'Give its bytes with amend.');
}

export function expectDeclared(constants: Constants, declared: readonly Specialization[]): void {
  const keys = declared.flatMap(({ name, id }) => [name, String(id)]).filter(Boolean);
  const stray = [...constants.keys()].find((key) => !keys.includes(key));
  if (stray === undefined) return;
  const text = `no shader has the constant ${describeValue(stray)}${nearestNote(stray, keys)}`;
  throw mismatchError('setSpecialization', text, 'Give its name, or the number of its constant_id.');
}

/** Those of the constants that one shader declares: their values by id, and the same for Vulkan. */
export function specialize(
  constants: Constants,
  declared: readonly Specialization[],
): { values: Map<number, ConstantValue>; info: vk.SpecializationInfo | undefined } {
  const values = new Map<number, ConstantValue>();
  const mapEntries: vk.SpecializationMapEntry[] = [];
  const view = new DataView(new ArrayBuffer(declared.length * SLOT));
  for (const { name, id, type } of declared) {
    const value = constants.get(name) ?? constants.get(String(id));
    if (value === undefined || values.has(id)) continue;
    const rule = ruleFor(type);
    if (!rule.accepts(value)) {
      const text = `${describeValue(name || id)} takes ${rule.expected}, not ${describeValue(value)}`;
      throw mismatchError('setSpecialization', text, 'Give a value of the type that the shader declares.');
    }
    const offset = mapEntries.length * SLOT;
    write(view, offset, type, value);
    mapEntries.push({ constantID: id, offset, size: type.kind === 'bool' ? 4 : type.bits / 8 });
    values.set(id, value);
  }
  const data = new Uint8Array(view.buffer, 0, mapEntries.length * SLOT);
  return { values, info: values.size > 0 ? { mapEntries, data } : undefined };
}
