/**
 * From plain objects to C memory, by a function compiled for each struct at its first use.
 *
 * In its source `p` is the offset of the struct. source.ts explains the other names.
 */
import { elementSize, findChainedStruct, structOf, type Struct } from '../schema.js';
import { isIndirect, isVisible, type Field } from '../schema-types.js';
import { BAD, type Chunk } from './arena.js';
import { localsOf, SourceWriter } from './source.js';
import * as supportModule from './support.js';

/** Writes every member of `value` at `at`. `tail` is the offset of the struct that follows it in a chain, or 0. */
export type Encoder = (chunk: Chunk, at: number, value: unknown, tail: number) => void;

/** A plain object, because a bundler's stand-in for a module is all getters. */
export const support = { ...supportModule };

const encoders = new Map<Struct, Encoder>();
const EMPTY = Object.freeze({});

export function encoderOf(struct: Struct): Encoder {
  let encoder = encoders.get(struct);
  if (!encoder) {
    encoder = struct.union ? compileUnion(struct) : compileStruct(struct);
    encoders.set(struct, encoder);
  }
  return encoder;
}

export function writerFor(fields: readonly Field[]): SourceWriter {
  return new SourceWriter(fields, (field) => encoderOf(structOf(field)));
}

/** Makes the function that writes a `next` object, each struct in front of the last, and gives the first's offset. */
function chainEncoder(parent: Struct): (chunk: Chunk, next: Record<string, unknown>, tail: number) => number {
  const links = new Map<string, { struct: Struct; encode: Encoder }>();
  return (chunk, next, tail) => {
    if (typeof next !== 'object' || Array.isArray(next)) throw BAD;
    for (const key in next) {
      let link = links.get(key);
      if (!link) {
        const struct = findChainedStruct(parent, key);
        if (!struct) throw BAD;
        link = { struct, encode: encoderOf(struct) };
        links.set(key, link);
      }
      const value = next[key];
      if (value == null) continue;
      const several = Array.isArray(value);
      if (several && !link.struct.repeats) throw BAD;
      for (let index = several ? value.length - 1 : 0; index >= 0; index--) {
        const at = chunk.alloc(link.struct.size);
        link.encode(chunk, at, several ? value[index] : value, tail);
        tail = at;
      }
    }
    return tail;
  };
}

/** Source that stores a `T[n]` or a `T[n][m]`, with zeros where the user gave too few elements. */
function fixedArray(writer: SourceWriter, field: Field, index: number): string {
  const [rows = 0, columns] = field.dims!;
  const { value, length } = localsOf(index);
  const at = `p + ${field.offset}`;
  const rowBytes = (columns ?? 1) * elementSize(field);
  const measure = `const ${length} = ${value} == null ? 0 : s.length(${value});
    if (${length} > ${rows}) bad();`;
  const clear = `m.u8.fill(0, ${at}, ${at} + ${rows * rowBytes});`;
  if (columns === undefined) {
    return `${measure}
      if (${length} < ${rows}) ${clear}
      ${writer.storeAll(field, at, value, length)}`;
  }
  return `${measure}
    ${clear}
    for (let k = 0; k < ${length}; k++) {
      const row = ${value}[k], l = s.length(row);
      if (l > ${columns}) bad();
      ${writer.storeAll(field, `${at} + k * ${rowBytes}`, 'row', 'l')}
    }`;
}

/** Source that stores one member, once its pointee and its count are there. */
function member(writer: SourceWriter, struct: Struct, field: Field, index: number): string {
  const { value, length, offset } = localsOf(index);
  const at = `p + ${field.offset}`;
  switch (field.shape) {
    case 'sType':
      return `m.u32[p >> 2] = ${struct.sType};`;
    case 'next': {
      const encodeChain = writer.bind('chain', chainEncoder(struct));
      return `m.link(${at}, ${value} == null ? tail : ${encodeChain}(m, ${value}, tail));`;
    }
    case 'bits': {
      const [shift = 0, width = 0] = field.bits!;
      const mask = 2 ** width - 1;
      // The first bit field of a word clears the rest of it.
      const assign = shift === 0 ? '=' : '|=';
      return `m.u32[(${at}) >> 2] ${assign} (s.numeric(${value}) & ${mask}) << ${shift};`;
    }
    case 'chars':
      return `s.chars(m, ${at}, ${field.dims![0]}, ${value} ?? '');`;
    case 'fixed':
      // Stored earlier, by fixedArray, because a count may need its length.
      return '';
    case 'value': {
      if (field.counts) return writer.store(field, at, length, false);
      const orEmpty = field.kind === 'struct' ? `${value} ?? ${writer.bind('EMPTY', EMPTY)}` : value;
      return writer.store(field, at, orEmpty, field.required === true);
    }
    default:
      // Bytes that the driver writes stay in the user's memory, so the local holds an address.
      if (field.written && field.shape === 'bytes') return `m.u64[(${at}) >> 3] = ${offset} || 0n;`;
      return `m.link(${at}, ${offset});`;
  }
}

function compileEncoder(writer: SourceWriter, struct: Struct): Encoder {
  const reads: string[] = [];
  for (const [index, field] of struct.fields.entries()) {
    if (isVisible(field)) reads.push(`const ${localsOf(index).value} = value.${field.name};`);
  }
  const body = `return function encode${struct.name}(m, p, value, tail) {
    if (typeof value !== 'object' || value === null) bad();
    ${[...reads, ...writer.lines].join('\n')}
  };`;
  return writer.compile<Encoder>(struct.name, support, body);
}

function compileStruct(struct: Struct): Encoder {
  const writer = writerFor(struct.fields);
  for (const [index, field] of struct.fields.entries()) {
    if (field.shape === 'fixed') writer.lines.push(fixedArray(writer, field, index));
  }
  writer.pointeesAndCounts();
  for (const [index, field] of struct.fields.entries()) writer.lines.push(member(writer, struct, field, index));
  return compileEncoder(writer, struct);
}

/** A union is cleared, and then gets the one member that was given, if any. */
function compileUnion(union: Struct): Encoder {
  const members = union.fields.map((field) => ({ ...field, required: undefined }));
  const writer = writerFor(members);
  writer.pointeesAndCounts();
  const givenCount = members.map((_, index) => `(${localsOf(index).value} != null)`).join(' + ');
  writer.lines.push(`if (${givenCount} > 1) bad();`);
  writer.lines.push(`for (let w = p >> 2; w < (p + ${union.size}) >> 2; w++) m.u32[w] = 0;`);
  for (const [index, field] of members.entries()) {
    const { value, offset } = localsOf(index);
    const isGiven = isIndirect(field) ? `${offset} !== 0` : `${value} != null`;
    const store = field.shape === 'fixed' ? fixedArray(writer, field, index) : member(writer, union, field, index);
    writer.lines.push(`if (${isGiven}) { ${store} }`);
  }
  return compileEncoder(writer, union);
}
