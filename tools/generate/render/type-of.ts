/** The TypeScript type of a field, going in and coming out. `scope` is the prefix of Vulkan's names in that file. */
import { isInlineStruct, isMandatory, type Field, type Kind } from '../../../src/vk/schema-types.js';
import type { Model } from '../model.js';

const typedArrays: Partial<Record<Kind, string>> = {
  u8: 'Uint8Array',
  i8: 'Int8Array',
  u16: 'Uint16Array',
  i16: 'Int16Array',
  u32: 'Uint32Array',
  i32: 'Int32Array',
  u64: 'BigUint64Array',
  i64: 'BigInt64Array',
  f32: 'Float32Array',
  f64: 'Float64Array',
};

function group(type: string): string {
  return type.includes(' ') ? `(${type})` : type;
}

function canBeNull(field: Field): boolean {
  if (field.shape === 'value') return ['handle', 'callback', 'address', 'host'].includes(field.kind);
  return !['bits', 'fixed', 'chars'].includes(field.shape);
}

type Scope = (field: Pick<Field, 'kind'>) => string;

export class TypeWriter {
  readonly #model: Model;
  readonly #scope: Scope;

  constructor(model: Model, scope: Scope) {
    this.#model = model;
    this.#scope = scope;
  }

  element(field: Pick<Field, 'kind' | 'ref' | 'sparse'>, output: boolean): string {
    const name = this.#scope(field) + field.ref;
    switch (field.kind) {
      case 'u64':
      case 'i64':
        return output ? 'bigint' : 'number | bigint';
      case 'flags64':
        return output ? name : `${name} | number`;
      case 'bool':
        return 'boolean';
      case 'address':
        return 'bigint';
      case 'host':
        return output ? 'bigint' : 'HostMemory | bigint';
      case 'callback':
        return output ? 'bigint' : `${name} | bigint`;
      case 'struct':
        return output && !this.#model.outputOnly.has(field.ref!) ? `Out<${name}>` : name;
      default:
        if (!field.ref) return 'number';
        return field.sparse ? `${name} | null` : name;
    }
  }

  #list(field: Field, output: boolean): string {
    const plain = `${group(this.element(field, output))}[]`;
    if (output) return plain;
    const typed = typedArrays[field.kind];
    const array = field.written ? plain : `readonly ${plain}`;
    return typed ? `${array} | ${typed}` : array;
  }

  #bare(field: Field, output: boolean): string {
    const nested = (): string => `${output ? '' : 'readonly '}${group(this.#list(field, output))}[]`;
    switch (field.shape) {
      case 'chars':
      case 'string':
        return 'string';
      case 'strings':
        return output ? 'string[]' : 'readonly string[]';
      case 'variant':
        return 'readonly (boolean | number | bigint | string)[]';
      case 'bytes':
        return output ? 'Uint8Array' : 'HostMemory';
      case 'fixed':
        return field.dims!.length > 1 ? nested() : this.#list(field, output);
      case 'arrays':
        return nested();
      case 'array':
      case 'pointers':
        return this.#list(field, output);
      default:
        // A number that the driver fills in comes in an array of one.
        if (field.written && !output && field.kind !== 'struct') return `[${this.element(field, false)}]`;
        return this.element(field, output);
    }
  }

  input(field: Field, siblings: readonly Field[]): string {
    const type = this.#bare(field, false);
    return canBeNull(field) && !isMandatory(field, siblings) ? `${type} | null` : type;
  }

  /** An absent array comes out empty, so only a single thing may come out as null. */
  output(field: Field): string {
    const type = this.#bare(field, true);
    const isSingle = ['value', 'pointer', 'string'].includes(field.shape);
    const isAlwaysThere = field.required || field.role;
    return isSingle && canBeNull(field) && !isAlwaysThere ? `${type} | null` : type;
  }

  /** Whether a value has to be written out: it is required, or is a struct that holds something required. */
  needed(field: Field, siblings: readonly Field[]): boolean {
    const inner = isInlineStruct(field) ? this.#model.structs.get(field.ref!) : undefined;
    if (!inner) return isMandatory(field, siblings);
    return !inner.header.union && inner.fields.some((member) => this.needed(member, inner.fields));
  }
}
