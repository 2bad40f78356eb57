/** Handles, structs, unions and callbacks as TypeScript types. */
import { isVisible, type Kind } from '../../../src/vk/schema-types.js';
import type { Model } from '../model.js';
import type { ModelStruct } from '../structs.js';
import { doc, file } from './common.js';
import { TypeWriter } from './type-of.js';

/** The keys of a struct's chain, each with the struct that it names. */
export function chainKeys(model: Model, { header }: ModelStruct): [string, ModelStruct][] {
  const keys: [string, ModelStruct][] = [];
  for (const name of header.chain ?? []) {
    const link = model.structs.get(name)!;
    keys.push([name, link]);
    for (const alias of model.aliases) {
      if (alias.target === name) keys.push([alias.name, link]);
    }
  }
  return keys;
}

function renderNext(model: Model, struct: ModelStruct): string[] {
  const keys = chainKeys(model, struct).map(([key, { name, header }]) => {
    const type = header.repeats ? `${name} | readonly ${name}[]` : name;
    return `    ${key}?: ${type};`;
  });
  return ['  next?: {', ...keys, '  };'];
}

function renderStruct(model: Model, types: TypeWriter, struct: ModelStruct): string[] {
  const { name, header, fields } = struct;
  const members = fields.filter((field) => isVisible(field) && field.shape !== 'next');
  if (model.outputOnly.has(name)) {
    const lines = members.map((field) => `  ${field.name}${header.union ? '?' : ''}: ${types.output(field)};`);
    return [`export interface ${name} {`, ...lines, '}'];
  }
  const lines: string[] = [];
  for (const field of members) {
    const optional = !header.union && !types.needed(field, fields);
    if (field.written) lines.push('  /** Filled in by the call. */');
    lines.push(`  ${field.name}${optional ? '?' : ''}: ${types.input(field, fields)};`);
  }
  if (header.union) return [`export type ${name} = OneOf<{`, ...lines, '}>;'];
  if (header.chain) lines.push(...renderNext(model, struct));
  return [`export interface ${name} {`, ...lines, '}'];
}

function callbackResult(returns: Kind | undefined): string {
  if (returns === undefined) return 'void';
  return returns === 'bool' ? 'boolean | void' : 'bigint | null';
}

export function renderTypes(model: Model): string {
  const types = new TypeWriter(model, ({ kind }) => (['enum', 'flags', 'flags64'].includes(kind) ? 'e.' : ''));
  const lines = [
    "import type { Handle, HostMemory, OneOf, Out } from '../base-types.js';",
    "import type * as e from './enums.js';",
  ];
  for (const { name, cName } of model.handles) lines.push(doc(cName), `export type ${name} = Handle<'${name}'>;`);
  for (const { name, cName, fields, returns } of model.callbacks) {
    const parameters = fields.map((field) => `${field.name}: ${types.output(field)}`).join(', ');
    lines.push(doc(cName), `export type ${name} = (${parameters}) => ${callbackResult(returns)};`);
  }
  for (const struct of model.structs.values()) lines.push(doc(struct.cName), ...renderStruct(model, types, struct));
  for (const { name, cName, target, kind } of model.aliases) {
    if (kind === 'struct' || kind === 'handle') lines.push(doc(cName), `export type ${name} = ${target};`);
  }
  lines.push(
    '/** The name of any type of handle. */',
    `export type HandleName = ${model.handles.map(({ name }) => `'${name}'`).join(' | ')};`,
  );
  return file(model, lines);
}
