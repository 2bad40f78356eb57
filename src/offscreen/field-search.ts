/** Finds one kind of field in a command's arguments, however deep in structs, arrays and chains the schema allows it. */
import { findChainedStruct, findStruct, structOf, type Command, type Entry, type Struct } from '../vk/schema.js';
import type { Field } from '../vk/schema-types.js';

type Change = (value: unknown) => unknown;

/** The structs that a field can hold. */
function structsIn(owner: Entry, field: Field): Struct[] {
  if (field.shape === 'next') return ((owner as Struct).chain ?? []).map((name) => findStruct(name)!);
  return field.kind === 'struct' ? [structOf(field)] : [];
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Applies `change` to a lone value, or to each element of a list. */
function changeEach(value: unknown, change: Change): unknown {
  if (!Array.isArray(value) && !(value instanceof BigUint64Array)) return change(value);
  const changed = Array.from(value as ArrayLike<unknown>, (element) => changeEach(element, change));
  return changed.some((element, index) => element !== value[index]) ? changed : value;
}

function withMember(object: Record<string, unknown>, name: string, member: unknown): Record<string, unknown> {
  return Object.is(member, object[name]) ? object : { ...object, [name]: member };
}

export class FieldSearch {
  readonly #isWanted: (field: Field) => boolean;
  readonly #leads = new Map<Entry, Field[]>();

  constructor(isWanted: (field: Field) => boolean) {
    this.#isWanted = isWanted;
  }

  /** Whether the arguments of a command can hold such a field at all. */
  reaches(command: Command): boolean {
    return this.#leadsOf(command).length > 0;
  }

  /** The arguments, with `change` applied to each such field. What changes is copied, since it is the app's. */
  rewrite(command: Command, args: unknown[], change: Change): unknown[] {
    const leads = this.#leadsOf(command);
    return args.map((argument, index) => {
      const field = command.visible[index];
      return field && leads.includes(field) ? this.#field(command, field, argument, change) : argument;
    });
  }

  /** What the arguments hold in such fields. */
  values(command: Command, args: unknown[]): unknown[] {
    const found: unknown[] = [];
    this.rewrite(command, args, (value) => {
      found.push(value);
      return value;
    });
    return found;
  }

  /** The fields that are wanted, or that can hold one that is. */
  #leadsOf(entry: Entry): Field[] {
    let leads = this.#leads.get(entry);
    if (!leads) {
      leads = entry.visible.filter((field) => this.#canHold(entry, field, new Set()));
      this.#leads.set(entry, leads);
    }
    return leads;
  }

  #canHold(owner: Entry, field: Field, seen: Set<Struct>): boolean {
    if (this.#isWanted(field)) return true;
    return structsIn(owner, field).some((struct) => {
      if (seen.has(struct)) return false;
      seen.add(struct);
      return struct.visible.some((member) => this.#canHold(struct, member, seen));
    });
  }

  #field(owner: Entry, field: Field, value: unknown, change: Change): unknown {
    if (this.#isWanted(field)) return changeEach(value, change);
    if (field.shape === 'next') return this.#chain(owner as Struct, value, change);
    return changeEach(value, (each) => this.#struct(structOf(field), each, change));
  }

  /** What is malformed is left as it is, for the call itself to refuse. */
  #struct(struct: Struct, value: unknown, change: Change): unknown {
    if (!isObject(value)) return value;
    let result = value;
    for (const field of this.#leadsOf(struct)) {
      const member = this.#field(struct, field, value[field.name], change);
      result = withMember(result, field.name, member);
    }
    return result;
  }

  #chain(owner: Struct, chain: unknown, change: Change): unknown {
    if (!isObject(chain)) return chain;
    let result = chain;
    for (const key in chain) {
      const struct = findChainedStruct(owner, key);
      if (!struct) continue;
      const link = changeEach(chain[key], (each) => this.#struct(struct, each, change));
      result = withMember(result, key, link);
    }
    return result;
  }
}
