/** From C memory to plain objects. This walks the schema as it goes; flat-outputs.ts compiles the frequent cases. */
import { koffi } from '../koffi.js';
import { elementSize, findStruct, structOf, variantsOf, type Struct } from '../schema.js';
import { CHAIN_HEADER_BYTES, NEXT_OFFSET, POINTER_BYTES, type Field } from '../schema-types.js';
import { readNative } from './host-memory.js';
import { leastLength } from './lengths.js';

export type Plain = Record<string, unknown>;
/** Gives a length that lies outside the struct being read. */
export type OuterCount = (path: string) => number;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export function nativeView(address: bigint, size: number): DataView {
  const bytes = readNative(address, size);
  return new DataView(bytes.buffer, bytes.byteOffset, size);
}

export function readElement(field: Field, view: DataView, at: number, outer?: OuterCount): unknown {
  switch (field.kind) {
    case 'u8':
      return view.getUint8(at);
    case 'i8':
      return view.getInt8(at);
    case 'u16':
      return view.getUint16(at, true);
    case 'i16':
      return view.getInt16(at, true);
    case 'u32':
    case 'flags':
      return view.getUint32(at, true);
    case 'i32':
    case 'enum':
      return view.getInt32(at, true);
    case 'f32':
      return view.getFloat32(at, true);
    case 'f64':
      return view.getFloat64(at, true);
    case 'bool':
      return view.getUint32(at, true) !== 0;
    case 'u64':
    case 'flags64':
      return view.getBigUint64(at, true);
    case 'i64':
      return view.getBigInt64(at, true);
    case 'struct':
      return decodeStruct(structOf(field), view, at, outer);
    default:
      return view.getBigUint64(at, true) || null;
  }
}

export function readElements(field: Field, view: DataView, at: number, length: number): unknown[] {
  const size = elementSize(field);
  const elements: unknown[] = [];
  for (let index = 0; index < length; index++) elements.push(readElement(field, view, at + index * size));
  return elements;
}

/** Follows each of an array of pointers, as a field of the shape `each`. */
function readThroughPointers(field: Field, each: 'string' | 'pointer', address: bigint, length: number): unknown[] {
  const table = readNative(address, length * POINTER_BYTES).slice();
  const element = { ...field, shape: each };
  return Array.from(new BigUint64Array(table.buffer), (pointer) => readIndirect(element, pointer, 1));
}

/** Reads what a pointer field points at. */
export function readIndirect(field: Field, address: bigint, length: number): unknown {
  if (address === 0n) length = 0;
  switch (field.shape) {
    case 'string':
      return address === 0n ? null : koffi.decode.string(address);
    case 'pointer':
      return address === 0n ? null : readElement(field, nativeView(address, elementSize(field)), 0);
    case 'bytes':
      return readNative(address, length);
    case 'strings':
      return readThroughPointers(field, 'string', address, length);
    case 'pointers':
      return readThroughPointers(field, 'pointer', address, length);
    default:
      return readElements(field, nativeView(address, length * elementSize(field)), 0, length);
  }
}

/** Gives the number that another member of the same struct holds. */
type Sibling = (name: string) => number;

function readChars(view: DataView, at: number, room: number): string {
  const bytes = new Uint8Array(view.buffer, view.byteOffset + at, room);
  const end = bytes.indexOf(0);
  return utf8.decode(end === -1 ? bytes : bytes.subarray(0, end));
}

function readFixedArray(field: Field, view: DataView, at: number, sibling: Sibling): unknown[] {
  const [rows = 0, columns] = field.dims!;
  if (columns === undefined) {
    const filled = field.count ? Math.min(rows, sibling(field.count)) : rows;
    return readElements(field, view, at, filled);
  }
  const stride = columns * elementSize(field);
  return Array.from({ length: rows }, (_, row) => readElements(field, view, at + row * stride, columns));
}

function pointeeLength({ count, least }: Field, sibling: Sibling): number {
  if (count) return sibling(count);
  if (!least) return 0;
  const [rule = '', operand = ''] = least;
  return leastLength(rule, rule === 'fixed' ? operand : sibling(operand));
}

function readMember(struct: Struct, field: Field, view: DataView, start: number, outer?: OuterCount): unknown {
  const at = start + field.offset;
  const sibling: Sibling = (name) => {
    const other = struct.byName.get(name);
    if (other) return Number(readElement(other, view, start + other.offset));
    return outer?.(name) ?? 0;
  };
  switch (field.shape) {
    case 'value':
      if (field.selector === undefined) return readElement(field, view, at, outer);
      return decodeUnion(structOf(field), view, at, sibling(field.selector));
    case 'bits': {
      const [shift = 0, width = 0] = field.bits!;
      return (view.getUint32(at, true) >>> shift) % 2 ** width;
    }
    case 'chars':
      return readChars(view, at, field.dims![0]!);
    case 'fixed':
      return readFixedArray(field, view, at, sibling);
    case 'variant': {
      const variant = variantsOf(field)[sibling(field.selector!)] ?? field;
      return readIndirect(variant, view.getBigUint64(at, true), pointeeLength(field, sibling));
    }
    default:
      return readIndirect(field, view.getBigUint64(at, true), pointeeLength(field, sibling));
  }
}

/** Whether reading a field follows no pointer, so that it is harmless when the union holds another member. */
function isSafeToRead(field: Field): boolean {
  if (field.shape === 'pointer' || field.shape === 'string') return false;
  return field.kind !== 'struct' || structOf(field).fields.every(isSafeToRead);
}

/** The member that the selector means. With no selector, every member that is safe to read. */
function decodeUnion(union: Struct, view: DataView, at: number, selector?: number): Plain {
  const value: Plain = {};
  for (const field of union.fields) {
    const isLive = selector === undefined ? isSafeToRead(field) : field.selection?.includes(selector);
    if (isLive) value[field.name] = readMember(union, field, view, at);
  }
  return value;
}

function decodeChain(parent: Struct, first: bigint): Plain {
  const extenders = parent.chain!.map((name) => findStruct(name)!);
  const chain: Plain = {};
  let address = first;
  while (address !== 0n) {
    const header = nativeView(address, CHAIN_HEADER_BYTES);
    const sType = header.getInt32(0, true);
    const struct = extenders.find((extender) => extender.sType === sType);
    if (struct) {
      const value = decodeMembers(struct, nativeView(address, struct.size), 0);
      const earlier = (chain[struct.name] ?? []) as Plain[];
      chain[struct.name] = struct.repeats ? [...earlier, value] : value;
    }
    address = header.getBigUint64(NEXT_OFFSET, true);
  }
  return chain;
}

/** A struct without its chain. */
export function decodeMembers(struct: Struct, view: DataView, at: number, outer?: OuterCount): Plain {
  if (struct.union) return decodeUnion(struct, view, at);
  const value: Plain = {};
  for (const field of struct.visible) {
    if (field.shape !== 'next') value[field.name] = readMember(struct, field, view, at, outer);
  }
  return value;
}

/** A struct, with `next` if it has a chain. Links that do not extend it, such as the loader's own, are passed over. */
export function decodeStruct(struct: Struct, view: DataView, at: number, outer?: OuterCount): Plain {
  const value = decodeMembers(struct, view, at, outer);
  const first = struct.chain ? view.getBigUint64(at + NEXT_OFFSET, true) : 0n;
  if (first !== 0n) value.next = decodeChain(struct, first);
  return value;
}
