/** How each kind of number is written and read. */
import type { Kind } from '../../vk/schema-types.js';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';

export interface ScalarCodec {
  readonly write: (out: ByteWriter, value: never) => void;
  readonly read: (reader: ByteReader) => unknown;
}

const writeVarint = (out: ByteWriter, value: number): void => out.varint(value);
const writeWide = (out: ByteWriter, value: number | bigint): void => out.wide(value);

const unsigned: ScalarCodec = { write: writeVarint, read: (reader) => reader.varint() };
const signed: ScalarCodec = { write: writeVarint, read: (reader) => reader.varint() | 0 };
const wide: ScalarCodec = { write: writeWide, read: (reader) => reader.wide() };

export const scalars: Partial<Record<Kind, ScalarCodec>> = {
  u8: { write: writeVarint, read: (reader) => reader.varint() & 0xff },
  u16: { write: writeVarint, read: (reader) => reader.varint() & 0xffff },
  i8: { write: writeVarint, read: (reader) => (reader.varint() << 24) >> 24 },
  i16: { write: writeVarint, read: (reader) => (reader.varint() << 16) >> 16 },
  u32: unsigned,
  flags: unsigned,
  i32: signed,
  enum: signed,
  u64: wide,
  flags64: wide,
  i64: { write: writeWide, read: (reader) => BigInt.asIntN(64, reader.wide()) },
  f32: { write: (out, value: number) => out.f32(value), read: (reader) => reader.f32() },
  f64: { write: (out, value: number) => out.f64(value), read: (reader) => reader.f64() },
  bool: { write: (out, value: unknown) => out.u8(value ? 1 : 0), read: (reader) => reader.u8() !== 0 },
};
