/** The generated schema, parsed an entry at a time as it is needed. */
import * as generated from './generated/schema.js';
import { cCommandName } from './naming.js';
import { attributeTypes, isVisible, kindSize } from './schema-types.js';
import type { CommandHeader, ExtensionInfo, Field, Kind, StructHeader } from './schema-types.js';

export { extensions, handles } from './generated/schema.js';

export interface Entry {
  name: string;
  fields: Field[];
  /** The fields that users see, in order. */
  visible: Field[];
  byName: Map<string, Field>;
}

export type Struct = Entry & StructHeader;
export type Command = Entry & CommandHeader & { cName: string };
export type Callback = Entry & { returns?: Kind };

type Lines = Readonly<Record<string, string>>;

function once(make: () => Lines): () => Lines {
  let lines: Lines | undefined;
  return () => {
    lines ??= make();
    return lines;
  };
}

const text = {
  structs: once(generated.structs),
  commands: once(generated.commands),
  callbacks: once(generated.callbacks),
  aliases: once(generated.aliases),
};

function parseAttribute(key: string, value: string | undefined): unknown {
  if (value === undefined) return true;
  switch (attributeTypes[key]) {
    case 'number':
      return Number(value);
    case 'numbers':
      return value.split(';').map(Number);
    case 'words':
      return value.split(';');
    default:
      return value;
  }
}

/** Each word is `key=value`, or a lone key for a flag. */
function parseAttributes(words: string[]): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const word of words) {
    const [key, value] = word.split('=');
    if (key) attributes[key] = parseAttribute(key, value);
  }
  return attributes;
}

/** A field is `name kind:ref offset`, and then its attributes. */
function parseField(source: string): Field {
  const [name = '', type = '', offset, ...words] = source.split(' ');
  const [kind, ref] = type.split(':');
  const given = parseAttributes(words) as Partial<Field>;
  // Every field has the same members in the same order, which keeps the code that reads them monomorphic.
  return {
    name,
    kind: kind as Kind,
    ref,
    offset: Number(offset),
    shape: given.shape ?? 'value',
    dims: given.dims,
    bits: given.bits,
    count: given.count,
    least: given.least,
    required: given.required,
    sparse: given.sparse,
    counts: given.counts,
    zero: given.zero,
    written: given.written,
    deviceAddress: given.deviceAddress,
    capacity: given.capacity,
    selector: given.selector,
    selection: given.selection,
    limit: given.limit,
    role: given.role,
    resolved: undefined,
  };
}

/** A line is the attributes of the header and then the fields, with `|` between them. */
function parseEntry(name: string, line: string, extra?: object): Entry {
  const [header = '', ...sources] = line.split('|');
  const fields = sources.map(parseField);
  const byName = new Map(fields.map((field) => [field.name, field]));
  const visible = fields.filter(isVisible);
  return { name, fields, byName, visible, ...extra, ...parseAttributes(header.split(' ')) };
}

/** Makes the function that finds an entry of one table. `extra` gives the members that its line does not hold. */
function lookup<T extends Entry>(
  lines: () => Lines,
  extra?: (name: string) => object,
): (name: string) => T | undefined {
  const parsed = new Map<string, T>();
  return function find(name): T | undefined {
    let entry = parsed.get(name);
    if (entry) return entry;
    if (Object.hasOwn(text.aliases(), name)) entry = find(text.aliases()[name]!);
    else if (Object.hasOwn(lines(), name)) entry = parseEntry(name, lines()[name]!, extra?.(name)) as T;
    if (entry) parsed.set(name, entry);
    return entry;
  };
}

/** By any of its names. */
export const findStruct = lookup<Struct>(text.structs);
/** By any of its names. */
export const findCommand = lookup<Command>(text.commands, (name) => ({ cName: cCommandName(name) }));
export const findCallback = lookup<Callback>(text.callbacks);

export function structNames(): string[] {
  return Object.keys(text.structs());
}

/** Every name of a struct, the main one first. */
export function namesOfStruct({ name }: Struct): string[] {
  const aliases = text.aliases();
  return [name, ...Object.keys(aliases).filter((alias) => aliases[alias] === name)];
}

/** Every name, aliases too, of the commands of one level. `twins` gives the names that have an async twin. */
export function commandNames(level?: CommandHeader['level'], twins = false): string[] {
  const commands = text.commands();
  const aliases = text.aliases();
  const start = `level=${level ?? ''}`;
  // The lines are searched as text, so that listing the commands does not parse them all.
  return [...Object.keys(commands), ...Object.keys(aliases)].filter((name) => {
    const line = commands[aliases[name] ?? name];
    if (!line?.startsWith(start)) return false;
    return !twins || line.includes(' blocks ');
  });
}

export function structOf(field: Field): Struct {
  field.resolved ??= findStruct(field.ref!);
  return field.resolved as Struct;
}

/** The bytes of one element of a field. */
export function elementSize(field: Field): number {
  return field.kind === 'struct' ? structOf(field).size : kindSize(field.kind);
}

/** What the registry says of an extension. The name may be a user's, so `constructor` finds nothing. */
export function extensionInfo(name: string): ExtensionInfo | undefined {
  return Object.hasOwn(generated.extensions, name) ? generated.extensions[name] : undefined;
}

/** The struct that `key` names, if it extends `parent`. */
export function findChainedStruct(parent: Struct, key: string): Struct | undefined {
  const struct = findStruct(key);
  return struct && parent.chain?.includes(struct.name) ? struct : undefined;
}

/** What a `variant` field is for each value of VkLayerSettingTypeEXT. */
export function variantsOf(field: Field): Field[] {
  const kinds: Kind[] = ['bool', 'i32', 'i64', 'u32', 'u64', 'f32', 'f64'];
  const arrays = kinds.map((kind): Field => ({ ...field, kind, shape: 'array' }));
  return [...arrays, { ...field, shape: 'strings' }];
}
