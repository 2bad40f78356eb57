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
  return () => (lines ??= make());
}

const text = {
  structs: once(generated.structs),
  commands: once(generated.commands),
  callbacks: once(generated.callbacks),
  aliases: once(generated.aliases),
};

function parseAttributes(words: string[]): Record<string, unknown> {
  const entries = words.filter(Boolean).map((word) => {
    const [key = '', value] = word.split('=');
    const type = attributeTypes[key];
    if (value === undefined || type === undefined) return [key, value ?? true];
    return [
      key,
      type === 'number' ? Number(value) : type === 'words' ? value.split(';') : value.split(';').map(Number),
    ];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

function parseField(source: string): Field {
  const [name = '', type = '', offset, ...rest] = source.split(' ');
  const [kind, ref] = type.split(':');
  const a = parseAttributes(rest) as Partial<Field>;
  // Every field has the same members in the same order, which keeps the code that reads them monomorphic.
  // prettier-ignore
  return {
    name, kind: kind as Kind, ref, offset: Number(offset), shape: a.shape ?? 'value', dims: a.dims, bits: a.bits,
    count: a.count, least: a.least, required: a.required, sparse: a.sparse, counts: a.counts, zero: a.zero,
    written: a.written, capacity: a.capacity, selector: a.selector, selection: a.selection, limit: a.limit, role: a.role,
    resolved: undefined,
  };
}

function lookup<T extends Entry>(
  lines: () => Lines,
  extra: (name: string) => object = () => ({}),
): (name: string) => T | undefined {
  const parsed = new Map<string, T>();
  return function find(name): T | undefined {
    let entry = parsed.get(name);
    if (entry) return entry;
    if (Object.hasOwn(text.aliases(), name)) {
      entry = find(text.aliases()[name]!);
    } else if (Object.hasOwn(lines(), name)) {
      const [header = '', ...rest] = lines()[name]!.split('|');
      const fields = rest.map(parseField);
      const byName = new Map(fields.map((field) => [field.name, field]));
      entry = {
        name,
        fields,
        byName,
        visible: fields.filter(isVisible),
        ...extra(name),
        ...parseAttributes(header.split(' ')),
      } as T;
    }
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

/** Every name, aliases too, of the commands of one level. `twins` gives the names that have an async twin. */
export function commandNames(level?: CommandHeader['level'], twins = false): string[] {
  return [...Object.keys(text.commands()), ...Object.keys(text.aliases())].filter((name) => {
    const line = text.commands()[text.aliases()[name] ?? name];
    return line?.startsWith(`level=${level ?? ''}`) && (!twins || line.includes(' blocks '));
  });
}

export function structOf(field: Field): Struct {
  return (field.resolved ??= findStruct(field.ref!)) as Struct;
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
  return [...kinds.map((kind): Field => ({ ...field, kind, shape: 'array' })), { ...field, shape: 'strings' }];
}
