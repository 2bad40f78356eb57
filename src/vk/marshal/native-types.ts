import type { TypeObject } from 'koffi';
import { koffi } from '../koffi.js';
import { isWide, type Field, type Kind } from '../schema-types.js';

const nativeTypes: Partial<Record<Kind | 'result', string>> = {
  u8: 'uint8_t',
  i8: 'int8_t',
  u16: 'uint16_t',
  i16: 'int16_t',
  u32: 'uint32_t',
  bool: 'uint32_t',
  flags: 'uint32_t',
  i32: 'int32_t',
  enum: 'int32_t',
  result: 'int32_t',
  u64: 'uint64_t',
  flags64: 'uint64_t',
  i64: 'int64_t',
  f32: 'float',
  f64: 'double',
};

function nativeType(kind: Kind | 'result'): string {
  return nativeTypes[kind] ?? 'void *';
}

const prototypes = new Map<string, TypeObject>();

/** The koffi prototype of a command or callback. Handles go as pointers: that is koffi's quickest way with a bigint. */
export function prototypeOf({ returns, fields }: { returns?: Kind | 'result'; fields: readonly Field[] }): TypeObject {
  const result = returns === undefined ? 'void' : nativeType(returns);
  const parameters = fields.map(({ kind, shape }) => (shape === 'value' ? nativeType(kind) : 'void *'));
  const key = [result, ...parameters].join();
  let prototype = prototypes.get(key);
  if (!prototype) {
    prototype = koffi.proto(result, parameters);
    prototypes.set(key, prototype);
  }
  return prototype;
}

/** A value as koffi gives it, in the form that users get. */
export function fromNative(kind: Kind, value: unknown): unknown {
  if (kind === 'bool') return value !== 0;
  return isWide(kind) ? BigInt(value as number | bigint) : value;
}
