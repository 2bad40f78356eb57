/** Compiles the function that writes a block. It knows only that a value is wrong: `refusal.ts` says which. */
import { Program, type Compound } from './program.js';
import type { Scalar } from './scalars.js';
import type { ArrayShape, NumbersShape, Shape, StructShape } from './shapes.js';

/** Gives false at the first wrong value. The caller makes sure that there is room. */
export type Writer = (view: DataView | undefined, at: number, value: unknown) => boolean;

const refuseUnless = (condition: string): string => `if (!(${condition})) return false;`;

/** A site that has seen only one kind of list reads a float without boxing it, so the usual kind has its own. */
const forEachKindOfList = (steps: string): string =>
  `if (value instanceof Float32Array) {\n${steps}\n} else {\n${refuseUnless('isList(value)')}\n${steps}\n}`;

class WriterSource {
  readonly program = new Program('view, at, value', (shape) => `let x;\n${this.#body(shape)}\nreturn true;`);
  readonly #stores: boolean;

  constructor(stores: boolean) {
    this.#stores = stores;
  }

  #body(shape: Compound): string {
    if (shape.kind === 'struct') return this.#struct(shape);
    if (shape.kind === 'array') return this.#array(shape);
    const refuseLength = refuseUnless(`value.length === ${shape.offsets.length}`);
    return forEachKindOfList(`${refuseLength}\n${this.#numbers(shape, 'at', '0')}`);
  }

  #scalar(scalar: Scalar, at: string, value: string): string {
    return `x = ${value}; ${refuseUnless(scalar.test)} ${this.#stores ? scalar.store(at) : ''}`;
  }

  /** A scalar is written in place, since a float that is passed to a function may be boxed. */
  #value(shape: Shape, at: string, value: string): string {
    if (shape.kind === 'scalar') return this.#scalar(shape.scalar, at, value);
    return refuseUnless(`${this.program.functionFor(shape)}(view, ${at}, ${value})`);
  }

  #numbers({ scalar, offsets }: NumbersShape, at: string, first: string): string {
    const steps = offsets.map((offset, index) =>
      this.#scalar(scalar, `${at} + ${offset}`, `value[${first} + ${index}]`),
    );
    return steps.join('\n');
  }

  #array({ element, length, stride }: ArrayShape): string {
    const at = `at + i * ${stride}`;
    const repeat = (count: string, step: string): string => `const count = ${count};
      ${refuseUnless(length === 'runtime' ? 'Number.isInteger(count)' : `count === ${length}`)}
      ${forEachKindOfList(`for (let i = 0; i < count; i++) { ${step} }`)}`;
    const lines = [refuseUnless('isList(value)')];
    if (element.kind === 'numbers') {
      const each = element.offsets.length;
      const flat = repeat(`value.length / ${each}`, this.#numbers(element, at, `i * ${each}`));
      lines.push(`if (isFlat(value)) {\n${flat}\nreturn true;\n}`);
    }
    lines.push(repeat('value.length', this.#value(element, at, 'value[i]')));
    return lines.join('\n');
  }

  #struct({ fields, isPositional }: StructShape): string {
    const keys = fields.map(({ key }) => this.program.key(key));
    const isKnown = keys.map((key) => `key === ${key}`).join(' || ') || 'false';
    // Unlike Object.keys, for...in makes no array.
    const refuseStrays = `for (const key in value) ${refuseUnless(isKnown)}`;
    const refuseLength = refuseUnless(`value.length === ${fields.length}`);
    return [
      refuseUnless(`typeof value === 'object' && value !== null`),
      isPositional ? `if (Array.isArray(value)) { ${refuseLength} } else ${refuseStrays}` : refuseStrays,
      ...fields.map(({ shape, offset }, index) => this.#value(shape, `at + ${offset}`, `value[${keys[index]}]`)),
    ].join('\n');
  }
}

export function compileWriter(shape: StructShape): Writer {
  return new WriterSource(true).program.compile(shape);
}

/** A writer that stores nothing, and so needs no view. */
export function compileDryRun(shape: StructShape): Writer {
  return new WriterSource(false).program.compile(shape);
}
