/** From plain objects to C memory, by a function compiled for each struct at its first use. */
import { elementSize, findChainedStruct, structOf, type Struct } from '../schema.js';
import { isIndirect, isVisible, type Field } from '../schema-types.js';
import { BAD, type Chunk } from './arena.js';
import { SourceWriter } from './source.js';
import * as supportModule from './support.js';

/** Writes every member of `value` at `at`. `tail` is the offset of the struct that follows it in a chain, or 0. */
export type Encoder = (memory: Chunk, at: number, value: unknown, tail: number) => void;

/** A plain object, because a bundler's stand-in for a module is all getters. */
export const support = { ...supportModule };

const encoders = new Map<Struct, Encoder>();
const EMPTY = Object.freeze({});

export function encoderOf(struct: Struct): Encoder {
  let encoder = encoders.get(struct);
  if (!encoder) encoders.set(struct, (encoder = struct.union ? compileUnion(struct) : compileStruct(struct)));
  return encoder;
}

export function writerFor(fields: readonly Field[]): SourceWriter {
  return new SourceWriter(fields, (field) => encoderOf(structOf(field)));
}

/** Makes the function that writes a `next` object, each struct in front of the last, and gives the first's offset. */
function chainEncoder(parent: Struct): (memory: Chunk, next: Record<string, unknown>, tail: number) => number {
  const links = new Map<string, { struct: Struct; encode: Encoder }>();
  return (memory, next, tail) => {
    if (typeof next !== 'object' || Array.isArray(next)) throw BAD;
    for (const key in next) {
      let link = links.get(key);
      if (!link) {
        const struct = findChainedStruct(parent, key);
        if (!struct) throw BAD;
        links.set(key, (link = { struct, encode: encoderOf(struct) }));
      }
      const value = next[key];
      if (value == null) continue;
      const several = Array.isArray(value);
      if (several && !link.struct.repeats) throw BAD;
      for (let index = several ? value.length - 1 : 0; index >= 0; index--) {
        const at = memory.alloc(link.struct.size);
        link.encode(memory, at, several ? value[index] : value, tail);
        tail = at;
      }
    }
    return tail;
  };
}

function fixedArray(writer: SourceWriter, field: Field, index: number): string {
  const [rows = 0, columns] = field.dims!;
  const size = elementSize(field);
  const [v, n, at] = [`v${index}`, `n${index}`, `p + ${field.offset}`];
  const row = `const row = ${v}[k], l = s.length(row); if (l > ${columns}) bad();`;
  const elements = columns
    ? `for (let k = 0; k < ${n}; k++) { ${row} ${writer.storeAll(field, `${at} + k * ${columns * size}`, 'row', 'l')} }`
    : writer.storeAll(field, at, v, n);
  return `const ${n} = ${v} == null ? 0 : s.length(${v}); if (${n} > ${rows}) bad();
    if (${columns ? 'true' : `${n} < ${rows}`}) m.u8.fill(0, ${at}, ${at} + ${rows * (columns ?? 1) * size});
    ${elements}`;
}

function member(writer: SourceWriter, struct: Struct, field: Field, index: number): string {
  const [v, at] = [`v${index}`, `p + ${field.offset}`];
  switch (field.shape) {
    case 'sType':
      return `m.u32[p >> 2] = ${struct.sType};`;
    case 'next':
      return `m.link(${at}, ${v} == null ? tail : ${writer.bind('chain', chainEncoder(struct))}(m, ${v}, tail));`;
    case 'bits': {
      const [shift = 0, width = 0] = field.bits!;
      return `m.u32[(${at}) >> 2] ${shift === 0 ? '=' : '|='} (${v} & ${2 ** width - 1}) << ${shift};`;
    }
    case 'chars':
      return `s.chars(m, ${at}, ${field.dims![0]}, ${v} ?? '');`;
    case 'fixed':
      return '';
    case 'value':
      if (field.counts) return writer.store(field, at, `n${index}`, false);
      return writer.store(
        field,
        at,
        field.kind === 'struct' ? `${v} ?? ${writer.bind('EMPTY', EMPTY)}` : v,
        field.required === true,
      );
    default:
      if (field.written && field.shape === 'bytes') return `m.u64[(${at}) >> 3] = o${index} || 0n;`;
      return `m.link(${at}, o${index});`;
  }
}

function finish(writer: SourceWriter, struct: Struct): Encoder {
  const reads = struct.fields.flatMap((field, index) =>
    isVisible(field) ? `const v${index} = value.${field.name};` : [],
  );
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
  writer.lines.push(...struct.fields.map((field, index) => member(writer, struct, field, index)));
  return finish(writer, struct);
}

function compileUnion(union: Struct): Encoder {
  const optional = union.fields.map((field) => ({ ...field, required: undefined }));
  const writer = writerFor(optional);
  writer.pointeesAndCounts();
  writer.lines.push(
    `if (${optional.map((_, index) => `(v${index} != null)`).join(' + ')} > 1) bad();`,
    `for (let w = p >> 2; w < (p + ${union.size}) >> 2; w++) m.u32[w] = 0;`,
    ...optional.map((field, index) => {
      const store = field.shape === 'fixed' ? fixedArray(writer, field, index) : member(writer, union, field, index);
      return `if (${isIndirect(field) ? `o${index} !== 0` : `v${index} != null`}) { ${store} }`;
    }),
  );
  return finish(writer, union);
}
