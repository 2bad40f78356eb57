/**
 * Compiles the function that writes a command's arguments, and one for each struct.
 *
 * In their source `w` is the ByteWriter and `depth` counts the chains around the struct. Field number 3 has the locals
 * `v3` (its value) and `n3` (its length).
 */
import { invalidArgument } from '../../errors/index.js';
import { explain } from '../../vk/dispatch/exchange.js';
import type { Plain } from '../../vk/marshal/decode.js';
import { byteLength, leastLength, length, numeric } from '../../vk/marshal/support.js';
import { findChainedStruct, structOf, variantsOf, type Command, type Entry, type Struct } from '../../vk/schema.js';
import { isIndirect, isMandatory, isWide, type Field } from '../../vk/schema-types.js';
import type { ByteWriter } from './byte-writer.js';
import { endChain, MOST_CHAIN_DEPTH, writeLink } from './chains.js';
import { commandId } from './command-ids.js';
import { isCommand, perEntry, Scope } from './compiled.js';
import { exceptionOf, placeOf, refusalError, refusalOf, Refused } from './exceptions.js';
import { guardsOf } from './guards.js';
import { scalars } from './scalars.js';
import * as parts from './write-parts.js';

/**
 * Writes the command's id and then its arguments, as a table takes them. It keeps no state. If it throws, `out` is as it
 * was, and the error is the table's own for a bad argument, or one for which `isRefusal` holds.
 */
export type CallWriter = (out: ByteWriter, ...args: unknown[]) => void;
type StructWriter = (out: ByteWriter, value: unknown, depth: number) => void;

const EMPTY = Object.freeze({});

function writeChain(out: ByteWriter, parent: Struct, next: unknown, depth: number): void {
  if (typeof next !== 'object' || Array.isArray(next)) parts.bad();
  if (depth >= MOST_CHAIN_DEPTH) throw invalidArgument(`chains lie more than ${MOST_CHAIN_DEPTH} deep in each other`);
  for (const key in next) {
    const link = findChainedStruct(parent, key) ?? parts.bad();
    const value = (next as Plain)[key];
    if (value == null) continue;
    const several = Array.isArray(value);
    if (several && !link.repeats) parts.bad();
    const write = structWriterOf(link);
    writeLink(out, link);
    if (link.repeats) out.varint(several ? value.length : 1);
    if (!several) write(out, value, depth + 1);
    else for (const each of value) write(out, each, depth + 1);
  }
}

class WriterSource extends Scope {
  readonly #owner: Entry;
  readonly bad = this.call(parts.bad);

  constructor(owner: Entry) {
    super();
    this.#owner = owner;
  }

  local(prefix: 'v' | 'n', name: string): string {
    return prefix + this.#owner.fields.findIndex((field) => field.name === name);
  }

  /** An expression for a number that has been checked. Only a parameter may have to be there. */
  #number(field: Field, value: string, mayBeAbsent: boolean): string {
    if (field.kind === 'bool') return mayBeAbsent ? value : `${value} === undefined ? ${this.bad} : ${value}`;
    const checked = isWide(field.kind)
      ? this.call(parts.wide, value)
      : `typeof ${value} === 'number' ? ${value} : ${this.bad}`;
    return mayBeAbsent ? `${value} == null ? 0 : ${checked}` : checked;
  }

  #element(field: Field, value: string, required: boolean, mayBeAbsent = true): string {
    if (field.kind === 'struct') return `${this.call(structWriterOf(structOf(field)), 'w', value, 'depth')};`;
    if (field.kind === 'handle') return `${this.call(parts.handle, 'w', value, required)};`;
    const exception = exceptionOf(this.#owner, field);
    if (typeof exception === 'object') {
      return `${this.call(parts.refuse, this.bind(exception), `'${placeOf(this.#owner, field)}'`)};`;
    }
    return `${this.call(scalars[field.kind]!.write, 'w', this.#number(field, value, mayBeAbsent))};`;
  }

  #elements(field: Field, list: string, count: string): string {
    const required = field.kind === 'handle' && !field.sparse;
    return `for (let j = 0; j < ${count}; j++) { const e = ${list}[j]; ${this.#element(field, 'e', required)} }`;
  }

  /** Refuses an array shorter than its formula asks for. */
  #least({ least }: Field, count: string, index = '0'): string {
    if (!least) return '';
    const [rule, operand = ''] = least;
    const fewest = rule === 'fixed' ? operand : this.call(leastLength, `'${rule}'`, this.local('v', operand), index);
    return `if (${count} < ${fewest}) ${this.bad};`;
  }

  /** What a pointer that is not null points at. It begins with a number that is not 0. */
  #pointee(field: Field, value: string, count: string): string {
    const measure = `${count} = ${this.call(length, value)}; w.varint(${count} + 1);`;
    const eachItem = (write: string): string =>
      `${measure} for (let k = 0; k < ${count}; k++) { const item = ${value}[k]; ${write} }`;
    switch (field.shape) {
      case 'string':
        return `w.u8(1); ${this.call(parts.string, 'w', value)};`;
      case 'strings':
        return eachItem(`${this.call(parts.string, 'w', 'item')};`);
      case 'pointer':
        if (!field.written || field.kind === 'struct') {
          return `${count} = 1; w.u8(1); ${this.#element(field, value, false)}`;
        }
        return `${measure} if (${count} !== 1) ${this.bad}; ${this.#elements(field, value, count)}`;
      case 'pointers':
        return eachItem(this.#element(field, 'item', true));
      case 'arrays':
        return eachItem(`const l = ${this.call(length, 'item')};
          ${this.#least(field, 'l', 'k')}
          w.varint(l);
          ${this.#elements(field, 'item', 'l')}`);
      case 'bytes':
        return `${count} = ${this.call(byteLength, value)};
          ${this.#least(field, count)}
          ${this.call(parts.bytes, 'w', value, count)};`;
      case 'variant': {
        const cases = variantsOf(field).map(
          (each, type) => `case ${type}: ${this.#pointee(each, value, count)} break;`,
        );
        return `switch (${this.local('v', field.selector!)} ?? 0) { ${cases.join('\n')} default: ${this.bad}; }`;
      }
      default: {
        const least = this.#least(field, count);
        return `${measure} ${field.required ? least : `if (${count}) { ${least} }`} ${this.#elements(field, value, count)}`;
      }
    }
  }

  #fixed(field: Field, value: string, count: string): string {
    const [rows, columns] = field.dims!;
    const measure = `${count} = ${value} == null ? 0 : ${this.call(length, value)};
      if (${count} > ${rows}) ${this.bad};
      w.varint(${count});`;
    if (columns === undefined) return `${measure} ${this.#elements(field, value, count)}`;
    return `${measure}
      for (let k = 0; k < ${count}; k++) {
        const row = ${value}[k], l = ${this.call(length, 'row')};
        if (l > ${columns}) ${this.bad};
        w.varint(l);
        ${this.#elements(field, 'row', 'l')}
      }`;
  }

  #value(field: Field, value: string): string {
    const exception = exceptionOf(this.#owner, field);
    if (exception && exception !== 'hiddenHandle') {
      return `${this.call(parts.exceptionWriter(exception, field, placeOf(this.#owner, field)), 'w', value)};`;
    }
    if (field.kind === 'struct') return this.#element(field, `${value} ?? ${this.bind(EMPTY)}`, false);
    const mayBeAbsent = !isCommand(this.#owner) || (field.zero === true && field.kind !== 'bool');
    return this.#element(field, value, field.required === true, mayBeAbsent);
  }

  field(field: Field): string {
    const value = this.local('v', field.name);
    const count = this.local('n', field.name);
    if (field.shape === 'next') {
      const chain = this.call(writeChain, 'w', this.bind(this.#owner), value, 'depth');
      return `if (${value} != null) ${chain}; ${this.call(endChain, 'w')};`;
    }
    if (isIndirect(field)) {
      const absent = isMandatory(field, this.#owner.fields) ? this.bad : 'w.u8(0)';
      return `let ${count} = 0; if (${value} == null) ${absent}; else { ${this.#pointee(field, value, count)} }`;
    }
    if (field.shape === 'fixed') return `let ${count}; ${this.#fixed(field, value, count)}`;
    if (field.shape === 'chars') return `${this.call(parts.string, 'w', `${value} ?? ''`, field.dims![0]!)};`;
    if (field.shape === 'bits') return `w.varint(${this.call(numeric, value)} & ${2 ** field.bits![1]! - 1});`;
    return this.#value(field, value);
  }

  /** Checks that the arrays of a count agree. A count that the user may give travels too. */
  #count(count: Field): string {
    const value = this.local('v', count.name);
    const agreed = this.local('n', count.name);
    const arrays = this.#owner.fields.filter((field) => field.count === count.name && !field.role);
    const derived = arrays.map(({ name }) => this.local('n', name)).join(' || ');
    const isGiven = count.counts === 'given';
    const chosen = isGiven ? `${value} != null ? ${this.call(numeric, value)} : ${derived}` : derived;
    const lines = [`const ${agreed} = ${chosen};`];
    for (const array of arrays) {
      const own = this.local('n', array.name);
      lines.push(`if (${own} !== ${agreed}${array.required ? '' : ` && ${own} !== 0`}) ${this.bad};`);
    }
    if (isGiven) lines.push(this.#element(count, agreed, false));
    return lines.join('\n');
  }

  /** Every field in order, but the counts last. */
  fields(): string {
    const { fields, visible } = this.#owner;
    const values = visible.filter(({ counts }) => !counts).map((field) => this.field(field));
    const counts = fields.filter(({ counts }) => counts).map((count) => this.#count(count));
    return [...values, ...counts].join('\n');
  }
}

/** The position of the one member that was given, from 1, and then that member. */
function unionBody(source: WriterSource, union: Struct): string {
  const given = union.fields.map(({ name }) => `(${source.local('v', name)} != null)`);
  const branches = union.fields.map((field, index) => {
    const member = source.field({ ...field, required: undefined });
    return `if ${given[index]} { w.varint(${index + 1}); ${member} } else `;
  });
  return `if (${given.join(' + ')} > 1) ${source.bad}; ${branches.join('')} w.u8(0);`;
}

const structWriterOf = perEntry((struct: Struct): StructWriter => {
  const source = new WriterSource(struct);
  const lines = [
    `if (typeof value !== 'object' || value === null) ${source.bad};`,
    ...struct.visible.map(({ name }) => `const ${source.local('v', name)} = value.${name};`),
    struct.union ? unionBody(source, struct) : source.fields(),
    ...guardsOf(struct).map((guard) => `${source.call(parts.guard, source.bind(guard), 'value', `'${struct.name}'`)};`),
  ];
  return source.compile(`write${struct.name}`, ['w', 'value', 'depth'], lines.join('\n'));
});

function failure(error: unknown, command: Command, args: unknown[], surplus: unknown): unknown {
  if (error instanceof Refused) return refusalError(error, command.cName);
  return explain(error, command, surplus === undefined ? args : [...args, surplus]);
}

export const callWriterOf = perEntry((command: Command): CallWriter => {
  const refusal = refusalOf(command);
  if (refusal) {
    return () => {
      throw refusalError(new Refused(refusal), command.cName);
    };
  }
  const source = new WriterSource(command);
  const parameters = command.visible.map(({ name }) => source.local('v', name));
  const bound = source.bind(command);
  // `surplus` has the names of the output's chain, or else tells the error of a call in C's style.
  const body = `const start = w.length, depth = 0;
    try {
      w.u32(${commandId(command.name)});
      ${source.fields()}
      ${command.chained ? source.call(parts.chainRequest, 'w', bound, 'surplus') : ''}
    } catch (error) {
      w.length = start;
      throw ${source.call(failure, 'error', bound, `[${parameters.join(', ')}]`, 'surplus')};
    }`;
  return source.compile(`write_${command.name}`, ['w', ...parameters, 'surplus'], body);
});
