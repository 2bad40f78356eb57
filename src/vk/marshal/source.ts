/**
 * Writes the JavaScript that puts fields into the arena. Only names and numbers from the schema enter it.
 *
 * In that source `m` is the Chunk, `s` is support.ts, and field number 3 has the locals `v3` (its value),
 * `n3` (its length) and `o3` (where its elements were put).
 */
import { elementSize, variantsOf } from '../schema.js';
import { isIndirect, isMandatory, kindSize, POINTER_BYTES, type Field } from '../schema-types.js';

/** The names of one field's locals. */
interface Locals {
  value: string;
  length: string;
  offset: string;
}

export function localsOf(index: number): Locals {
  return { value: `v${index}`, length: `n${index}`, offset: `o${index}` };
}

/** An expression for the address of a value that is not a bigint. */
function addressOf(field: Field, value: string): string {
  if (field.kind === 'host') return `s.pin(m, ${value})`;
  if (field.kind === 'callback') return `s.callback(m, '${field.ref}', ${value})`;
  return 'bad()';
}

/** Source that makes an array of pointers. `storeItem` puts `item` into the arena and sets `q` to its offset. */
function pointerTable({ value, length, offset }: Locals, storeItem: string): string {
  return `${length} = s.length(${value});
    if (${length}) ${offset} = m.alloc(${length} * ${POINTER_BYTES});
    for (let k = 0; k < ${length}; k++) {
      const item = ${value}[k];
      let q;
      ${storeItem}
      m.link(${offset} + k * ${POINTER_BYTES}, q);
    }`;
}

export class SourceWriter {
  readonly lines: string[] = [];
  /** What the source refers to by name, besides `s`. */
  readonly bound = new Map<string, unknown>();

  readonly #fields: readonly Field[];
  readonly #encoderFor: (field: Field) => unknown;

  constructor(fields: readonly Field[], encoderFor: (field: Field) => unknown) {
    this.#fields = fields;
    this.#encoderFor = encoderFor;
  }

  bind(name: string, value: unknown): string {
    this.bound.set(name, value);
    return name;
  }

  local(prefix: 'v' | 'n' | 'o', name: string): string {
    return prefix + this.#fields.findIndex((field) => field.name === name);
  }

  /** An expression for a handle, address or callback: a bigint. */
  reference(field: Field, value: string, required: boolean): string {
    const other = addressOf(field, value);
    if (required) return `((typeof ${value} === 'bigint' ? ${value} : ${other}) || bad())`;
    return `(typeof ${value} === 'bigint' ? ${value} : ${value} == null ? 0n : ${other})`;
  }

  /** A statement that stores one element. `value` is a local. */
  store(field: Field, at: string, value: string, required: boolean): string {
    const word = `(${at}) >> 2`;
    const number = `typeof ${value} === 'number' ? ${value} : ${value} == null ? 0 : bad()`;
    switch (field.kind) {
      case 'struct': {
        const encode = this.bind(`encode${field.ref}`, this.#encoderFor(field));
        return `${encode}(m, ${at}, ${value}, 0);`;
      }
      case 'bool':
        return `m.u32[${word}] = ${value} ? 1 : 0;`;
      case 'f32':
        return `m.f32[${word}] = ${number};`;
      case 'f64':
        return `m.f64[(${at}) >> 3] = ${number};`;
      case 'u64':
      case 'i64':
      case 'flags64':
        // A small number goes in as two words, which makes no bigint.
        return `if (typeof ${value} === 'bigint') m.u64[(${at}) >> 3] = ${value};
          else if (${value} == null || ${value} >>> 0 === ${value}) {
            m.u32[${word}] = ${value} ?? 0;
            m.u32[(${word}) + 1] = 0;
          } else m.u64[(${at}) >> 3] = s.wide(${value});`;
      case 'handle':
      case 'address':
      case 'host':
      case 'callback':
        return `m.u64[(${at}) >> 3] = ${this.reference(field, value, required)};`;
      default: {
        const size = kindSize(field.kind);
        return `m.u${size * 8}[(${at}) >> ${Math.log2(size)}] = ${number};`;
      }
    }
  }

  /** A loop that stores the elements of `list` from `start` on. */
  storeAll(field: Field, start: string, list: string, length: string): string {
    const required = field.kind === 'handle' && !field.sparse;
    const store = this.store(field, `${start} + j * ${elementSize(field)}`, 'e', required);
    return `for (let j = 0; j < ${length}; j++) { const e = ${list}[j]; ${store} }`;
  }

  /** A statement that refuses an array shorter than its formula asks for. */
  #least(field: Field, length: string, index = '0'): string {
    if (!field.least) return '';
    const [rule, operand = ''] = field.least;
    const least = rule === 'fixed' ? operand : `s.leastLength('${rule}', ${this.local('v', operand)}, ${index})`;
    return `if (${length} < ${least}) bad();`;
  }

  #array(field: Field, { value, length, offset }: Locals, checkLength: string): string {
    return `${length} = s.length(${value});
      ${checkLength}
      if (${length}) {
        ${offset} = m.alloc(${length} * ${elementSize(field)});
        ${this.storeAll(field, offset, value, length)}
      }`;
  }

  #variant(field: Field, locals: Locals): string {
    const selector = this.local('v', field.selector!);
    const cases = variantsOf(field).map((variant, type) => `case ${type}: ${this.#pointee(variant, locals)} break;`);
    return `switch (${selector} ?? 0) { ${cases.join('\n')} default: bad(); }`;
  }

  /** Source that stores what a pointer field points at, and sets the field's length and offset. */
  #pointee(field: Field, locals: Locals): string {
    const { value, length, offset } = locals;
    const size = elementSize(field);
    switch (field.shape) {
      case 'string':
        return `${offset} = s.string(m, ${value});`;
      case 'strings':
        return pointerTable(locals, 'q = s.string(m, item);');
      case 'pointer':
        // A number that the driver fills in comes in an array of one.
        if (field.written && field.kind !== 'struct') return this.#array(field, locals, `if (${length} !== 1) bad();`);
        return `${length} = 1;
          ${offset} = m.alloc(${size});
          ${this.store(field, offset, value, false)}`;
      case 'pointers':
        return pointerTable(locals, `q = m.alloc(${size}); ${this.store(field, 'q', 'item', true)}`);
      case 'arrays': {
        const storeItem = `const l = s.length(item);
          ${this.#least(field, 'l', 'k')}
          q = m.alloc(l * ${size});
          ${this.storeAll(field, 'q', 'item', 'l')}`;
        return pointerTable(locals, storeItem);
      }
      case 'bytes': {
        const place = field.written ? `s.pin(m, ${value})` : `s.copy(m, ${value}, ${length})`;
        return `${length} = s.byteLength(${value});
          ${this.#least(field, length)}
          if (${length}) ${offset} = ${place};`;
      }
      case 'variant':
        return this.#variant(field, locals);
      default: {
        const least = this.#least(field, length);
        return this.#array(field, locals, field.required ? least : `if (${length}) { ${least} }`);
      }
    }
  }

  /** Puts what a pointer field points at into the arena. */
  #indirect(field: Field, index: number): void {
    const locals = localsOf(index);
    const { value, length, offset } = locals;
    const steps = [this.#pointee(field, locals)];
    if (field.written && field.shape !== 'bytes') {
      const boundField = this.bind(`field${index}`, field);
      steps.push(`s.writeBack(m, ${boundField}, ${offset}, ${length}, ${value});`);
    }
    this.lines.push(`let ${length} = 0, ${offset} = 0;`);
    this.lines.push(`if (${value} != null) { ${steps.join('\n')} }`);
    if (isMandatory(field, this.#fields)) this.lines.push('else bad();');
  }

  /** Sets a count from its arrays, which must agree. An empty array that is not required counts as absent. */
  #count(count: Field, index: number): void {
    const { value, length: agreed } = localsOf(index);
    const arrays = this.#fields.filter((field) => field.count === count.name && !field.role);
    const lengths = arrays.map(({ name }) => this.local('n', name));
    const derived = `(${lengths.join(' || ')})`;
    const chosen = count.counts === 'given' ? `${value} != null ? s.numeric(${value}) : ${derived}` : derived;
    this.lines.push(`const ${agreed} = ${chosen};`);
    if (arrays.length === 1 && count.counts === 'derived') return;
    for (const [position, array] of arrays.entries()) {
      const length = lengths[position];
      const unlessAbsent = array.required ? '' : ` && ${length} !== 0`;
      this.lines.push(`if (${length} !== ${agreed}${unlessAbsent}) bad();`);
    }
  }

  /** Emits the pointees of all the user's fields, then the counts. Fixed arrays must have set their lengths by now. */
  pointeesAndCounts(): void {
    for (const [index, field] of this.#fields.entries()) {
      if (isIndirect(field) && field.shape !== 'next' && !field.role) this.#indirect(field, index);
    }
    for (const [index, field] of this.#fields.entries()) {
      if (field.counts) this.#count(field, index);
    }
  }

  /** Compiles `body`, which must return something, with all that is bound in scope. */
  compile<T>(name: string, support: object, body: string): T {
    const source = `'use strict'; const bad = () => { throw s.BAD; };\n${body}\n//# sourceURL=vkstrap:${name}`;
    const run = new Function('s', ...this.bound.keys(), source);
    return run(support, ...this.bound.values()) as T;
  }
}
