/** What the compilers of writers and readers share. Only names and numbers from the schema enter their source. */
import type { Entry } from '../../vk/schema.js';

/** The values that one generated function refers to. */
export class Scope {
  readonly #names = new Map<unknown, string>();

  /** The name by which the source reaches a value. */
  bind(value: unknown): string {
    if (!this.#names.has(value)) this.#names.set(value, `b${this.#names.size}`);
    return this.#names.get(value)!;
  }

  /** The source of a call of `target`. */
  call(target: (...args: never[]) => unknown, ...args: (string | number | boolean)[]): string {
    return `${this.bind(target)}(${args.join(', ')})`;
  }

  compile<T>(name: string, parameters: string[], body: string): T {
    const source = `'use strict'; return function ${name}(${parameters.join(', ')}) {\n${body}\n};`;
    const make = new Function(...this.#names.values(), `${source}\n//# sourceURL=vkstrap:${name}`);
    return make(...this.#names.keys()) as T;
  }
}

export function isCommand(entry: Entry): boolean {
  return 'cName' in entry;
}

/** Remembers what `make` gives for each struct or command. */
export function perEntry<Key extends Entry, T>(make: (entry: Key) => T): (entry: Key) => T {
  const made = new Map<Key, T>();
  return (entry) => {
    let value = made.get(entry);
    if (value === undefined) {
      value = make(entry);
      made.set(entry, value);
    }
    return value;
  };
}
