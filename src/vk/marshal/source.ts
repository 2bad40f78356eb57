/**
 * Writes the JavaScript that puts fields into the arena. Only names and numbers from the schema enter it.
 *
 * In that source `m` is the Chunk, `s` is support.ts, and field number 3 has the locals `v3` (its value),
 * `n3` (its length) and `o3` (where its elements were put).
 */
import { elementSize, variantsOf } from '../schema.js';
import { isIndirect, isMandatory, kindSize, type Field } from '../schema-types.js';

export class SourceWriter {
  readonly lines: string[] = [];
  /** What the source refers to by name, besides `s`. */
  readonly bound = new Map<string, unknown>();

  constructor(
    private readonly fields: readonly Field[],
    private readonly encoderFor: (field: Field) => unknown,
  ) {}

  bind(name: string, value: unknown): string {
    this.bound.set(name, value);
    return name;
  }

  local(prefix: 'v' | 'n' | 'o', name: string): string {
    return prefix + this.fields.findIndex((field) => field.name === name);
  }

  /** An expression for a handle, address or callback: a bigint. */
  reference(field: Field, value: string, required: boolean): string {
    const other =
      field.kind === 'host'
        ? `s.pin(m, ${value})`
        : field.kind === 'callback'
          ? `s.callback(m, '${field.ref}', ${value})`
          : 'bad()';
    if (required) return `((typeof ${value} === 'bigint' ? ${value} : ${other}) || bad())`;
    return `(typeof ${value} === 'bigint' ? ${value} : ${value} == null ? 0n : ${other})`;
  }

  /** A statement that stores one element. `value` is a local. */
  store(field: Field, at: string, value: string, required: boolean): string {
    const word = `(${at}) >> 2`;
    const number = `typeof ${value} === 'number' ? ${value} : ${value} == null ? 0 : bad()`;
    switch (field.kind) {
      case 'struct':
        return `${this.bind(`encode${field.ref}`, this.encoderFor(field))}(m, ${at}, ${value}, 0);`;
      case 'bool':
        return `m.u32[${word}] = ${value} ? 1 : 0;`;
      case 'f32':
        return `m.f32[${word}] = ${number};`;
      case 'f64':
        return `m.f64[(${at}) >> 3] = ${number};`;
      case 'u64':
      case 'i64':
      case 'flags64':
        return `if (typeof ${value} === 'bigint') m.u64[(${at}) >> 3] = ${value};
          else if (${value} == null || ${value} >>> 0 === ${value}) { m.u32[${word}] = ${value} ?? 0; m.u32[(${word}) + 1] = 0; }
          else m.u64[(${at}) >> 3] = s.wide(${value});`;
      case 'handle':
      case 'address':
      case 'host':
      case 'callback':
        return `m.u64[(${at}) >> 3] = ${this.reference(field, value, required)};`;
      default: {
        const size = kindSize(field.kind);
        return `m.u${size * 8}[(${at}) >> ${size >> 1}] = ${number};`;
      }
    }
  }

  /** A loop that stores the elements of `list` from `start` on. */
  storeAll(field: Field, start: string, list: string, length: string): string {
    const store = this.store(
      field,
      `${start} + j * ${elementSize(field)}`,
      'e',
      field.kind === 'handle' && !field.sparse,
    );
    return `for (let j = 0; j < ${length}; j++) { const e = ${list}[j]; ${store} }`;
  }

  private least(field: Field, length: string, index = '0'): string {
    if (!field.least) return '';
    const [rule, operand = ''] = field.least;
    const least = rule === 'fixed' ? operand : `s.leastLength('${rule}', ${this.local('v', operand)}, ${index})`;
    return `if (${length} < ${least}) bad();`;
  }

  private pointee(field: Field, v: string, n: string, o: string): string {
    const size = elementSize(field);
    const table = (each: string): string => `${n} = s.length(${v});
      if (${n}) ${o} = m.alloc(${n} * 8);
      for (let k = 0; k < ${n}; k++) { const item = ${v}[k]; let q; ${each} m.link(${o} + k * 8, q); }`;
    const boxed = field.shape === 'pointer' && field.written && field.kind !== 'struct';
    switch (boxed ? 'array' : field.shape) {
      case 'string':
        return `${o} = s.string(m, ${v});`;
      case 'strings':
        return table('q = s.string(m, item);');
      case 'pointer':
        return `${n} = 1; ${o} = m.alloc(${size}); ${this.store(field, o, v, false)}`;
      case 'pointers':
        return table(`q = m.alloc(${size}); ${this.store(field, 'q', 'item', true)}`);
      case 'arrays':
        return table(`const l = s.length(item); ${this.least(field, 'l', 'k')}
          q = m.alloc(l * ${size}); ${this.storeAll(field, 'q', 'item', 'l')}`);
      case 'bytes':
        return `${n} = s.byteLength(${v}); ${this.least(field, n)}
          if (${n}) ${o} = ${field.written ? `s.pin(m, ${v})` : `s.copy(m, ${v}, ${n})`};`;
      case 'variant': {
        const cases = variantsOf(field).map(
          (variant, type) => `case ${type}: ${this.pointee(variant, v, n, o)} break;`,
        );
        return `switch (${this.local('v', field.selector!)} ?? 0) { ${cases.join('\n')} default: bad(); }`;
      }
      default:
        return `${n} = s.length(${v}); ${boxed ? `if (${n} !== 1) bad();` : field.required ? this.least(field, n) : `if (${n}) { ${this.least(field, n)} }`}
          if (${n}) { ${o} = m.alloc(${n} * ${size}); ${this.storeAll(field, o, v, n)} }`;
    }
  }

  /** Puts what a pointer field points at into the arena. */
  private indirect(field: Field, index: number): void {
    const [v, n, o] = [`v${index}`, `n${index}`, `o${index}`];
    const back =
      field.written && field.shape !== 'bytes'
        ? `s.writeBack(m, ${this.bind(`field${index}`, field)}, ${o}, ${n}, ${v});`
        : '';
    this.lines.push(
      `let ${n} = 0, ${o} = 0;`,
      `if (${v} != null) { ${this.pointee(field, v, n, o)} ${back} }${isMandatory(field, this.fields) ? ' else bad();' : ''}`,
    );
  }

  /** Sets a count from its arrays, which must agree. An empty array that is not required counts as absent. */
  private count(count: Field, index: number): void {
    const arrays = this.fields.filter((field) => field.count === count.name && !field.role);
    const lengths = arrays.map(({ name }) => this.local('n', name));
    const n = `n${index}`;
    this.lines.push(
      `const ${n} = ${count.counts === 'given' ? `v${index} != null ? Number(v${index}) : ` : ''}(${lengths.join(' || ')});`,
    );
    if (arrays.length === 1 && count.counts === 'derived') return;
    for (const [at, array] of arrays.entries()) {
      this.lines.push(`if (${lengths[at]} !== ${n}${array.required ? '' : ` && ${lengths[at]} !== 0`}) bad();`);
    }
  }

  /** Emits the pointees of all the user's fields, then the counts. Fixed arrays must have set their lengths by now. */
  pointeesAndCounts(): void {
    for (const [index, field] of this.fields.entries()) {
      if (isIndirect(field) && field.shape !== 'next' && !field.role) this.indirect(field, index);
    }
    for (const [index, field] of this.fields.entries()) if (field.counts) this.count(field, index);
  }

  /** Compiles `body`, which must return something, with all that is bound in scope. */
  compile<T>(name: string, support: object, body: string): T {
    const source = `'use strict'; const bad = () => { throw s.BAD; };\n${body}\n//# sourceURL=vkstrap:${name}`;
    return new Function('s', ...this.bound.keys(), source)(support, ...this.bound.values()) as T;
  }
}
