/**
 * Compiles the function that reads a command's arguments, and one for each struct. They follow write-call.ts.
 *
 * They leave to the marshaller what it checks anyway, such as lengths that must agree. In their source `r` is the
 * ByteReader, `far` the FarSide, and `v3` the value of field number 3.
 */
import type { Plain } from '../../vk/marshal/decode.js';
import { namesOfStruct, structOf, variantsOf, type Command, type Entry, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { ByteReader } from './byte-reader.js';
import { MOST_CHAIN_DEPTH, readLink } from './chains.js';
import { isCommand, perEntry, Scope } from './compiled.js';
import { exceptionOf, placeOf, refusalOf } from './exceptions.js';
import { finisherOf, type FarSide } from './far-side.js';
import { guardsOf } from './guards.js';
import * as parts from './read-parts.js';
import { scalars } from './scalars.js';

export type Target = (...args: never[]) => unknown;
/** With `lend`, small byte arrays among the arguments are good only until `call` returns. */
type CallReader = (reader: ByteReader, far: FarSide, call: Target, lend: boolean) => unknown;
type StructReader = (reader: ByteReader, far: FarSide, depth: number) => Plain;

/** A longer list gets its room as its elements come, so that a false length costs nothing. */
const SHORT_LIST = 16;

/** A user can put a struct into a chain a second time under an alias. */
function freeKey(reader: ByteReader, chain: Plain, link: Struct): string {
  if (!Object.hasOwn(chain, link.name)) return link.name;
  const alias = namesOfStruct(link).find((name) => !Object.hasOwn(chain, name));
  return alias ?? reader.fail(`${link.name} is in a chain twice`);
}

function readChain(reader: ByteReader, far: FarSide, parent: Struct, depth: number): Plain | undefined {
  let chain: Plain | undefined;
  for (let link = readLink(reader, parent); link; link = readLink(reader, parent)) {
    if (depth >= MOST_CHAIN_DEPTH) reader.fail('chains lie too deep in each other');
    chain ??= {};
    const key = freeKey(reader, chain, link);
    const read = structReaderOf(link);
    const count = link.repeats ? reader.count() : 1;
    const values: Plain[] = [];
    while (values.length < count) values.push(read(reader, far, depth + 1));
    chain[key] = count === 1 ? values[0] : values;
  }
  return chain;
}

class ReaderSource extends Scope {
  readonly #owner: Entry;

  constructor(owner: Entry) {
    super();
    this.#owner = owner;
  }

  local(name: string): string {
    return `v${this.#owner.fields.findIndex((field) => field.name === name)}`;
  }

  /** An expression that reads one element. */
  #element(field: Field): string {
    const place = placeOf(this.#owner, field);
    const exception = exceptionOf(this.#owner, field);
    if (exception && exception !== 'hiddenHandle') {
      return this.call(parts.exceptionReader(exception, field, place), 'r', 'far');
    }
    if (field.kind === 'struct') return this.call(structReaderOf(structOf(field)), 'r', 'far', 'depth');
    if (field.kind === 'handle') return `${this.bind(new parts.HandleSite(field.ref!))}.read(r, far)`;
    if (field.deviceAddress) return this.call(parts.deviceAddress, 'r', 'far', `'${place}'`);
    return this.call(scalars[field.kind]!.read, 'r');
  }

  /** Statements that read `count` elements into `target`. `fill` gives those that read one of them. */
  #list(target: string, count: string, index: string, fill: (slot: string) => string): string {
    return `if (${count} > r.left) r.fail('a list is longer than its message');
      ${target} = new Array(${count} > ${SHORT_LIST} ? 0 : ${count});
      for (let ${index} = 0; ${index} < ${count}; ${index}++) { ${fill(`${target}[${index}]`)} }`;
  }

  #elements(field: Field, target: string, count: string): string {
    return this.#list(target, count, 'j', (slot) => `${slot} = ${this.#element(field)};`);
  }

  #rows(field: Field, target: string): string {
    return this.#list(target, 'n', 'k', (slot) => `const l = r.varint(); ${this.#elements(field, slot, 'l')}`);
  }

  /** What a pointer that is not null points at. `n` is its length. */
  #pointee(field: Field, target: string): string {
    switch (field.shape) {
      case 'string':
        return `${target} = r.string();`;
      case 'strings':
        return this.#list(target, 'n', 'j', (slot) => `${slot} = r.string();`);
      case 'pointer':
        if (field.written && field.kind !== 'struct') return this.#elements(field, target, 'n');
        return `${target} = ${this.#element(field)};`;
      case 'arrays':
        return this.#rows(field, target);
      case 'bytes': {
        const copy = this.call(parts.bytes, 'r', 'n');
        if (!isCommand(this.#owner) || field.written) return `${target} = ${copy};`;
        return `${target} = lend ? ${this.call(parts.lentBytes, 'r', 'n')} : ${copy};`;
      }
      case 'variant': {
        const cases = variantsOf(field).map((each, type) => `case ${type}: ${this.#pointee(each, target)} break;`);
        return `switch (${this.local(field.selector!)}) { ${cases.join('\n')} default: r.fail('a setting has no type'); }`;
      }
      default:
        // A refused list travels only if it is empty.
        if (exceptionOf(this.#owner, field)) return `${target} = [];`;
        return this.#elements(field, target, 'n');
    }
  }

  /** Statements that declare and read the field's local. */
  field(field: Field): string {
    const value = this.local(field.name);
    switch (field.shape) {
      case 'next':
        return `const ${value} = ${this.call(readChain, 'r', 'far', this.bind(this.#owner), 'depth')};`;
      case 'value':
        return `const ${value} = ${this.#element(field)};`;
      case 'bits':
        return `const ${value} = r.varint();`;
      case 'chars':
        return `const ${value} = r.string();`;
      case 'fixed': {
        const read = field.dims!.length === 1 ? this.#elements(field, value, 'n') : this.#rows(field, value);
        return `let ${value}; { const n = r.varint(); ${read} }`;
      }
      default:
        return `let ${value}; { const n = r.varint() - 1; if (n >= 0) { ${this.#pointee(field, value)} } }`;
    }
  }

  /** Every field in order, but the counts last. */
  fields(): string {
    const { visible } = this.#owner;
    const ordered = [...visible.filter(({ counts }) => !counts), ...visible.filter(({ counts }) => counts)];
    return ordered.map((field) => this.field(field)).join('\n');
  }

  /** Statements that gather the locals in the object `value`, and check and complete that. */
  gather(): string {
    const { name, visible } = this.#owner;
    const members = visible.map((field) => `${field.name}: ${this.local(field.name)}`);
    const steps = guardsOf(this.#owner).map((guard) =>
      this.call(parts.guard, 'r', this.bind(guard), 'value', `'${name}'`),
    );
    const finish = finisherOf(this.#owner);
    if (finish) steps.push(this.call(finish, 'r', 'far', 'value'));
    return [`const value = { ${members.join(', ')} }`, ...steps, ''].join(';\n');
  }
}

function unionBody(source: ReaderSource, union: Struct): string {
  const cases = union.fields.map(
    (field, index) =>
      `case ${index + 1}: { ${source.field(field)} return { ${field.name}: ${source.local(field.name)} }; }`,
  );
  return `switch (r.varint()) { case 0: return {}; ${cases.join('\n')} default: r.fail('${union.name} has no such member'); }`;
}

const structReaderOf = perEntry((struct: Struct): StructReader => {
  const source = new ReaderSource(struct);
  const body = struct.union ? unionBody(source, struct) : `${source.fields()} ${source.gather()} return value;`;
  return source.compile(`read${struct.name}`, ['r', 'far', 'depth'], body);
});

export const callReaderOf = perEntry((command: Command): CallReader => {
  const refusal = refusalOf(command);
  if (refusal) return (reader) => parts.refuse(reader, refusal, command.cName);
  const source = new ReaderSource(command);
  const isGathered = finisherOf(command) !== undefined;
  const args = command.visible.map(({ name }) => (isGathered ? `value.${name}` : source.local(name)));
  if (command.chained) args.push(source.call(parts.chainRequest, 'r', source.bind(command)));
  const body = `const depth = 0;
    ${source.fields()}
    ${isGathered ? source.gather() : ''}
    return call(${args.join(', ')});`;
  return source.compile(`read_${command.name}`, ['r', 'far', 'call', 'lend'], body);
});
