/** Turns C declarations into the fields that users see. */
import { typeName } from '../../src/vk/naming.js';
import type { Field, Kind, Shape } from '../../src/vk/schema-types.js';
import { fieldExceptions, primitiveKinds } from './exceptions.js';
import { canonical, type Declaration, type Registry } from './registry.js';

export interface ModelField extends Field {
  c: Declaration;
}

/** A flag of the schema is either true or left out. */
export function flag(isSet: boolean): true | undefined {
  return isSet ? true : undefined;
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

/** `pNext` is `next`, `ppData` is `data` and `pSPS` is `sps`. */
function shortName(cName: string): string {
  const bare = /^pp?([A-Z].*)/.exec(cName)?.[1];
  return bare === undefined ? cName : bare.replace(/^[A-Z]+$|^[A-Z]/, (start) => start.toLowerCase());
}

/** The user's name for each declaration. Where two collide, the one with more pointers keeps its C name. */
function names(declarations: Declaration[]): Map<string, string> {
  const result = new Map<string, string>();
  for (const { name } of [...declarations].sort((a, b) => a.name.length - b.name.length)) {
    const short = shortName(name);
    const isTaken = [...result.values()].includes(short);
    result.set(name, isTaken ? name : short);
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
  if (known && c.stars === 2) return 'pointers';
  // Of an opaque type's stars, one belongs to the opaque pointer itself.
  if (known || c.stars === 2) return counted ? 'array' : 'pointer';
  return counted ? 'bytes' : 'value';
}

/** The kind of a pointer to `void`, or to a type of another library. */
function opaqueKind(c: Declaration, shape: Shape): Kind {
  if (shape === 'bytes') return 'u8';
  return c.type === 'void' ? 'host' : 'address';
}

/** Marks what may be null and what the driver writes. With `noautovalidity`, rules in prose decide, so null is let through. */
function markPointer(field: ModelField): void {
  const { c, kind, shape } = field;
  if (shape === 'next') return;
  const { optional = '', noautovalidity } = c.attributes;
  const [mayBeNull, elementsMayBeNull] = optional.split(',').map((word) => word === 'true');
  const isReference = c.stars > 0 || (shape === 'value' && (kind === 'handle' || kind === 'callback'));
  if (isReference && !mayBeNull && !noautovalidity) field.required = true;
  if (shape === 'value') return;
  if (kind === 'handle' && (elementsMayBeNull || noautovalidity || shape === 'fixed')) field.sparse = true;
  if (c.stars > 0 && !c.isConst) field.written = true;
}

function toField(registry: Registry, c: Declaration, rename: Map<string, string>): ModelField {
  const { len, selector, selection, limittype, validstructs } = c.attributes;
  const count = len?.split(',').find((part) => part !== 'null-terminated');
  const known = kindOf(registry, c.type === 'VkBaseOutStructure' && validstructs ? validstructs : c.type);
  if (!known && c.stars === 0) throw new Error(`${c.name}: add its type ${c.type} to the table of exceptions.`);
  const shape = shapeOf(c, known !== undefined, count !== undefined);
  const kind = known?.kind ?? opaqueKind(c, shape);
  const field: ModelField = { name: rename.get(c.name)!, kind, ref: known?.ref, shape, offset: 0, c };

  if (count) {
    const path = count.split('->').map((part) => rename.get(part) ?? part);
    field.count = path.join('.');
  }
  if (c.dims.length > 0) field.dims = c.dims.map((dim) => Number(registry.constants.get(dim) ?? dim));
  markPointer(field);
  if (c.type === 'VkDeviceAddress') field.deviceAddress = true;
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
    const arrayDecides = isCommand || array.required || array.shape === 'fixed';
    if (arrayDecides) count.counts = 'derived';
    else count.counts ??= 'given';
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
