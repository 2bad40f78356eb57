/** From C memory to plain objects. Results are rare next to recording, so this walks the schema as it goes. */
import { koffi } from '../koffi.js';
import { elementSize, findStruct, structOf, variantsOf, type Struct } from '../schema.js';
import type { Field } from '../schema-types.js';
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

/** Reads what a pointer field points at. */
export function readIndirect(field: Field, address: bigint, length: number): unknown {
  const addresses = (): bigint[] => [...new BigUint64Array(readNative(address, length * 8).slice().buffer)];
  if (address === 0n) length = 0;
  switch (field.shape) {
    case 'string':
      return address === 0n ? null : koffi.decode.string(address);
    case 'pointer':
      return address === 0n ? null : readElement(field, nativeView(address, elementSize(field)), 0);
    case 'bytes':
      return readNative(address, length);
    case 'strings':
      return addresses().map((each) => readIndirect({ ...field, shape: 'string' }, each, 1));
    case 'pointers':
      return addresses().map((each) => readIndirect({ ...field, shape: 'pointer' }, each, 1));
    default:
      return readElements(field, nativeView(address, length * elementSize(field)), 0, length);
  }
}

function readMember(struct: Struct, field: Field, view: DataView, start: number, outer?: OuterCount): unknown {
  const at = start + field.offset;
  const sibling = (name: string): number => {
    const other = struct.byName.get(name);
    return other ? Number(readElement(other, view, start + other.offset)) : (outer?.(name) ?? 0);
  };
  switch (field.shape) {
    case 'value':
      if (field.selector === undefined) return readElement(field, view, at, outer);
      return decodeUnion(structOf(field), view, at, sibling(field.selector));
    case 'bits': {
      const [shift = 0, width = 0] = field.bits!;
      return (view.getUint32(at, true) >>> shift) % 2 ** width;
    }
    case 'chars': {
      const bytes = new Uint8Array(view.buffer, view.byteOffset + at, field.dims![0]);
      return utf8.decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
    }
    case 'fixed': {
      const [rows = 0, columns] = field.dims!;
      if (columns === undefined) {
        return readElements(field, view, at, Math.min(rows, field.count ? sibling(field.count) : rows));
      }
      const stride = columns * elementSize(field);
      return Array.from({ length: rows }, (_, row) => readElements(field, view, at + row * stride, columns));
    }
    default: {
      const [rule, operand = ''] = field.least ?? [];
      const formula = rule ? leastLength(rule, rule === 'fixed' ? operand : sibling(operand)) : 0;
      const actual = field.shape === 'variant' ? (variantsOf(field)[sibling(field.selector!)] ?? field) : field;
      return readIndirect(actual, view.getBigUint64(at, true), field.count ? sibling(field.count) : formula);
    }
  }
}

/** The member that the selector means. With no selector, every member that can be read without following a pointer. */
function decodeUnion(union: Struct, view: DataView, at: number, selector?: number): Plain {
  const safe = (field: Field): boolean =>
    field.shape !== 'pointer' &&
    field.shape !== 'string' &&
    (field.kind !== 'struct' || structOf(field).fields.every(safe));
  const live = union.fields.filter((field) =>
    selector === undefined ? safe(field) : field.selection?.includes(selector),
  );
  return Object.fromEntries(live.map((field) => [field.name, readMember(union, field, view, at)]));
}

function decodeChain(parent: Struct, first: bigint): Plain {
  const chain: Plain = {};
  for (let address = first; address !== 0n;) {
    const header = nativeView(address, 16);
    const struct = parent.chain
      ?.map((name) => findStruct(name)!)
      .find(({ sType }) => sType === header.getInt32(0, true));
    if (struct) {
      const value = decodeMembers(struct, nativeView(address, struct.size), 0);
      chain[struct.name] = struct.repeats ? [...((chain[struct.name] ?? []) as Plain[]), value] : value;
    }
    address = header.getBigUint64(8, true);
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
  const first = struct.chain ? view.getBigUint64(at + 8, true) : 0n;
  if (first !== 0n) value.next = decodeChain(struct, first);
  return value;
}
