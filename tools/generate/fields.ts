/** Turns C declarations into the fields that users see. */
import { typeName } from '../../src/vk/naming.js';
import type { Field, Kind, Shape } from '../../src/vk/schema-types.js';
import { fieldExceptions, primitiveKinds } from './exceptions.js';
import { canonical, type Declaration, type Registry } from './registry.js';

export interface ModelField extends Field {
  c: Declaration;
}

/** How a C type is held, or nothing for `void` and for types of other libraries. */
export function kindOf(registry: Registry, cName: string): { kind: Kind; ref?: string } | undefined {
  const primitive = primitiveKinds.get(cName);
  if (primitive) return { kind: primitive };
  const type = registry.types.get(canonical(registry, cName));
  if (!type) return undefined;
  const ref = typeName(type.name);
  if (type.category === 'bitmask' || type.name.includes('FlagBits')) {
    const flags = registry.types.get(type.name.replace('FlagBits', 'Flags'));
    return { kind: flags?.base === 'VkFlags64' ? 'flags64' : 'flags', ref };
  }
  const kinds: Partial<Record<string, Kind>> = {
    enum: 'enum',
    handle: 'handle',
    struct: 'struct',
    union: 'struct',
    funcpointer: 'callback',
  };
  const kind = kinds[type.category];
  return kind && { kind, ref };
}

function shortName(cName: string): string {
  const bare = /^pp?([A-Z].*)/.exec(cName)?.[1];
  return bare === undefined ? cName : bare.replace(/^[A-Z]+$|^[A-Z]/, (start) => start.toLowerCase());
}

/** The user's name for each declaration. Where two collide, the one with more pointers keeps its C name. */
function names(declarations: Declaration[]): Map<string, string> {
  const result = new Map<string, string>();
  for (const { name } of [...declarations].sort((a, b) => a.name.length - b.name.length)) {
    result.set(name, [...result.values()].includes(shortName(name)) ? name : shortName(name));
  }
  return result;
}

function shapeOf(c: Declaration, known: boolean, counted: boolean): Shape {
  if (c.name === 'sType' && c.attributes.values) return 'sType';
  if (c.name === 'pNext') return 'next';
  if (c.bits) return 'bits';
  if (c.dims.length > 0) return c.type === 'char' ? 'chars' : 'fixed';
  if (c.type === 'char' && c.stars > 0) return c.stars === 1 ? 'string' : 'strings';
  if (c.stars === 0) return 'value';
  if (known) return c.stars === 2 ? 'pointers' : counted ? 'array' : 'pointer';
  // One star belongs to the opaque pointer itself.
  if (c.stars === 2) return counted ? 'array' : 'pointer';
  return counted ? 'bytes' : 'value';
}

function toField(registry: Registry, c: Declaration, rename: Map<string, string>): ModelField {
  const { len, optional = '', noautovalidity, selector, selection, limittype, validstructs } = c.attributes;
  const count = len?.split(',').find((part) => part !== 'null-terminated');
  const known = kindOf(registry, c.type === 'VkBaseOutStructure' && validstructs ? validstructs : c.type);
  if (!known && c.stars === 0) throw new Error(`${c.name}: add its type ${c.type} to the table of exceptions.`);
  const shape = shapeOf(c, known !== undefined, count !== undefined);
  const opaque: Kind = shape === 'bytes' ? 'u8' : c.type === 'void' ? 'host' : 'address';
  const field: ModelField = { name: rename.get(c.name)!, kind: opaque, ...known, shape, offset: 0, c };
  const [mayBeNull, elementsMayBeNull] = optional.split(',').map((word) => word === 'true');

  if (count) {
    field.count = count
      .split('->')
      .map((part) => rename.get(part) ?? part)
      .join('.');
  }
  if (c.dims.length > 0) field.dims = c.dims.map((dim) => Number(registry.constants.get(dim) ?? dim));
  const isReference = c.stars > 0 || (shape === 'value' && (field.kind === 'handle' || field.kind === 'callback'));
  if (isReference && shape !== 'next' && !mayBeNull && !noautovalidity) field.required = true;
  if (field.kind === 'handle' && shape !== 'value' && (elementsMayBeNull || noautovalidity || shape === 'fixed')) {
    field.sparse = true;
  }
  if (c.stars > 0 && !c.isConst && shape !== 'value' && shape !== 'next') field.written = true;
  if (selector) field.selector = selector;
  if (selection) field.selection = selection.split(',').map((name) => enumValue(registry, name));
  if (limittype) field.limit = limittype.split(',');
  return field;
}

export function enumValue(registry: Registry, cName: string): number {
  for (const values of registry.enums.values()) {
    const found = values.find(({ name }) => name === cName);
    if (found) return Number(found.value);
  }
  throw new Error(`${cName} has no value.`);
}

/** Marks the counts. One stays open to the user where none of its arrays has to be there. */
function markCounts(owner: string, fields: ModelField[], isCommand: boolean): void {
  for (const array of fields.filter(({ count }) => count !== undefined && !count.includes('.'))) {
    const count = fields.find(({ name }) => name === array.count);
    if (!count) {
      throw new Error(`${owner}.${array.c.name}: put its length, ${array.count}, in the table of exceptions.`);
    }
    if (count.role || array.role) continue;
    const fixes = isCommand || array.required || array.shape === 'fixed';
    count.counts = fixes || count.counts === 'derived' ? 'derived' : 'given';
    if (count.c.attributes.optional === 'true') count.zero = true;
  }
}

/** `assignRoles` is given for a command, and runs before the exceptions and the counts. */
export function toFields(
  registry: Registry,
  owner: string,
  declarations: Declaration[],
  assignRoles?: (fields: ModelField[]) => void,
): ModelField[] {
  const rename = names(declarations);
  const fields = declarations.map((c) => toField(registry, c, rename));
  assignRoles?.(fields);
  for (const field of fields) {
    // The codec standards, not the registry, say when a pointer in a video header is needed.
    if (owner.startsWith('Std')) delete field.required;
    // Nor does it mark the user data of a callback as optional.
    if (owner.startsWith('PFN_') && field.kind === 'host') delete field.required;
    Object.assign(field, fieldExceptions[`${owner}.${field.c.name}`]);
  }
  markCounts(owner, fields, assignRoles !== undefined);
  return fields;
}
