/**
 * The source of a writer or a reader: one function for each shape. Members' names are a shader's text, so they never
 * enter it. It has `key0`, `key1` and so on, which are bound to them as values.
 */
import { halfOf } from '../../spirv/constants.js';
import { toHalf } from './scalars.js';
import type { ScalarShape, Shape } from './shapes.js';

export type Compound = Exclude<Shape, ScalarShape>;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Whether an array of vectors or matrices was given as one list of numbers. */
export function isFlat(list: ArrayLike<unknown>): boolean {
  return !Array.isArray(list) || typeof list[0] !== 'object';
}

const helpers = { toHalf, halfOf, isList, isFlat };

/** V8 shares what it learns between equal sources, and blocks of one layout may have different names. */
let serial = 0;

export class Program {
  readonly #keys: string[] = [];
  readonly #names = new Map<Compound, string>();
  readonly #functions: string[] = [];
  readonly #parameters: string;
  readonly #bodyOf: (shape: Compound) => string;

  constructor(parameters: string, bodyOf: (shape: Compound) => string) {
    this.#parameters = parameters;
    this.#bodyOf = bodyOf;
  }

  /** The constant that holds a member's name. */
  key(name: string): string {
    this.#keys.push(name);
    return `key${this.#keys.length - 1}`;
  }

  /** The name of a shape's function. */
  functionFor(shape: Compound): string {
    const known = this.#names.get(shape);
    if (known) return known;
    const name = `shape${this.#names.size}`;
    this.#names.set(shape, name);
    const body = this.#bodyOf(shape);
    this.#functions.push(`function ${name}(${this.#parameters}) {\n${body}\n}`);
    return name;
  }

  compile<T>(root: Compound): T {
    const entry = this.functionFor(root);
    serial++;
    const constants = this.#keys.map((_, index) => `const key${index} = keys[${index}];`);
    const source = [`'use strict'; // ${serial}`, ...constants, ...this.#functions, `return ${entry};`].join('\n');
    // An object's keys are interned, and V8 compares those by their address.
    const keys = this.#keys.map((key) => Object.keys({ [key]: true })[0]);
    return new Function('keys', ...Object.keys(helpers), source)(keys, ...Object.values(helpers)) as T;
  }
}
