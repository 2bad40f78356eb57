/** The schema: a line of text for each struct, command and callback, which src/vk/schema.ts parses at first use. */
import { commandName } from '../../../src/vk/naming.js';
import type { ModelField } from '../fields.js';
import type { Model } from '../model.js';
import { file } from './common.js';

/** A key of a table, and the source of its value. */
type Row = [string, string];

function attributes(values: object): string[] {
  const words: string[] = [];
  for (const [key, value] of Object.entries(values)) {
    if (value === true) words.push(key);
    else if (Array.isArray(value)) words.push(`${key}=${value.join(';')}`);
    else if (value !== undefined) words.push(`${key}=${value}`);
  }
  return words;
}

function fieldText({ name, kind, ref, offset, shape, c: _, ...rest }: ModelField): string {
  const type = ref ? `${kind}:${ref}` : kind;
  const unusualShape = shape === 'value' ? undefined : shape;
  return [name, type, offset, ...attributes({ shape: unusualShape, ...rest })].join(' ');
}

function entryRow(name: string, header: object, fields: ModelField[]): Row {
  const parts = [attributes(header).join(' '), ...fields.map(fieldText)];
  return [name, `'${parts.join('|')}'`];
}

function aliasRows({ aliases, commands }: Model): Row[] {
  const rows: Row[] = [];
  for (const { name, target, kind } of aliases) {
    if (kind === 'struct') rows.push([name, `'${target}'`]);
  }
  for (const { name, cNames } of commands) {
    for (const alias of cNames.slice(1)) rows.push([commandName(alias), `'${name}'`]);
  }
  return rows;
}

function members(rows: Row[]): string[] {
  return rows.map(([key, value]) => `  ${key}: ${value},`);
}

function table(name: string, type: string, rows: Row[]): string[] {
  return [`export const ${name}: Readonly<Record<string, ${type}>> = {`, ...members(rows), '};'];
}

/** A table that is only built when it is asked for. */
function lazyTable(name: string, rows: Row[]): string[] {
  return [`export const ${name} = (): Readonly<Record<string, string>> => ({`, ...members(rows), '});'];
}

export function renderSchema(model: Model): string {
  const structs = [...model.structs.values()].map(({ name, header, fields }) => entryRow(name, header, fields));
  const commands = model.commands.map(({ name, header, fields }) => entryRow(name, header, fields));
  const callbacks = model.callbacks.map(({ name, returns, fields }) => entryRow(name, { returns }, fields));
  const handles = model.handles.map(({ name, info }): Row => [name, JSON.stringify(info)]);
  const extensions = [...model.registry.extensions].map(([name, info]): Row => [name, JSON.stringify(info)]);
  return file(model, [
    "import type { ExtensionInfo, HandleInfo } from '../schema-types.js';",
    ...lazyTable('structs', structs),
    ...lazyTable('commands', commands),
    ...lazyTable('callbacks', callbacks),
    ...lazyTable('aliases', aliasRows(model)),
    ...table('handles', 'HandleInfo', handles),
    ...table('extensions', 'ExtensionInfo', extensions),
  ]);
}
