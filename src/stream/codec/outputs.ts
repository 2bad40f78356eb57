/** Values that come from the driver, in the form that vk/marshal/decode.ts gives them. They are few, so the schema is walked. */
import type { HostMemory } from '../../vk/base-types.js';
import type { Plain } from '../../vk/marshal/decode.js';
import { structOf, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import { perEntry } from './compiled.js';
import { scalars } from './scalars.js';

export type MapHandle = (type: string, handle: bigint) => bigint;

const NO_BYTES = new Uint8Array(0);

/** A chain is the caller's request, and so not a member. */
export const membersOf = perEntry((struct: Struct) => struct.visible.filter(({ shape }) => shape !== 'next'));

/** An output parameter that points at one value gives that value. In a struct, the pointer may be null. */
function isNullable({ shape, role }: Field): boolean {
  return shape === 'string' || (shape === 'pointer' && role === undefined);
}

/** How many arrays lie around an element. */
export function rankOf({ shape, dims }: Field): number {
  if (shape === 'fixed') return dims!.length;
  return shape === 'array' || shape === 'pointers' || shape === 'strings' ? 1 : 0;
}

function isText({ shape }: Field): boolean {
  return shape === 'chars' || shape === 'string' || shape === 'strings';
}

/** What is missing counts as zero, as a layer may give less than a driver does. */
export class OutputWriter {
  constructor(
    readonly out: ByteWriter,
    readonly mapHandle?: MapHandle,
  ) {}

  /** A union may hold several members, each a reading of the same bytes. */
  struct(struct: Struct, value: Plain): void {
    for (const field of membersOf(struct)) {
      const isThere = !struct.union || value[field.name] !== undefined;
      if (struct.union) this.out.u8(isThere ? 1 : 0);
      if (isThere) this.field(field, value[field.name]);
    }
  }

  element(field: Field, value: unknown): void {
    const { out, mapHandle } = this;
    const scalar = scalars[field.kind];
    if (isText(field)) out.string((value ?? '') as string);
    else if (field.shape === 'bytes') out.blob((value ?? NO_BYTES) as HostMemory);
    else if (scalar) scalar.write(out, (value ?? 0) as never);
    else if (field.kind === 'struct') this.struct(structOf(field), (value ?? {}) as Plain);
    else if (field.kind === 'handle' && value && mapHandle) out.u64(mapHandle(field.ref!, value as bigint));
    else out.u64((value ?? 0n) as bigint);
  }

  field(field: Field, value: unknown, rank = rankOf(field)): void {
    if (rank > 0) {
      const list = Array.from((value ?? []) as ArrayLike<unknown>);
      this.out.varint(list.length);
      for (const item of list) this.field(field, item, rank - 1);
      return;
    }
    if (isNullable(field)) this.out.u8(value == null ? 0 : 1);
    if (value != null || !isNullable(field)) this.element(field, value);
  }
}

export function readStruct(reader: ByteReader, struct: Struct): Plain {
  const value: Plain = {};
  for (const field of membersOf(struct)) {
    if (!struct.union || reader.u8() !== 0) value[field.name] = readField(reader, field);
  }
  return value;
}

export function readElement(reader: ByteReader, field: Field): unknown {
  if (isText(field)) return reader.string();
  if (field.shape === 'bytes') return reader.blob().slice();
  if (field.kind === 'struct') return readStruct(reader, structOf(field));
  const scalar = scalars[field.kind];
  return scalar ? scalar.read(reader) : reader.u64() || null;
}

export function readList(reader: ByteReader, readItem: () => unknown): unknown[] {
  const count = reader.count();
  const list: unknown[] = [];
  while (list.length < count) list.push(readItem());
  return list;
}

export function readField(reader: ByteReader, field: Field, rank = rankOf(field)): unknown {
  if (rank > 0) return readList(reader, () => readField(reader, field, rank - 1));
  return isNullable(field) && reader.u8() === 0 ? null : readElement(reader, field);
}
