/** Handles, structs, unions and callbacks as TypeScript types. */
import { isVisible, type Kind } from '../../../src/vk/schema-types.js';
import type { Model } from '../model.js';
import type { ModelStruct } from '../structs.js';
import { doc, file } from './common.js';
import { TypeWriter } from './type-of.js';

/** The keys of a struct's chain, each with the struct that it names. */
function chainKeys(model: Model, { header }: ModelStruct): [string, ModelStruct][] {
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

/**
 * Declares a type that is named after a struct, and again after each of the struct's aliases. So the name still stands
 * when a later registry promotes the struct. An interface would not do: it cannot be given where a Record is wanted.
 */
function chainType(model: Model, struct: string, suffix: string, comment: string, members: string[]): string[] {
  const lines = [`/** ${comment} */`, `export type ${struct}${suffix} = {`, ...members, '};'];
  for (const { name, target } of model.aliases) {
    if (target !== struct) continue;
    lines.push(`/** ${comment} */`, `export type ${name}${suffix} = ${struct}${suffix};`);
  }
  return lines;
}

function renderNext(model: Model, struct: ModelStruct): string[] {
  const keys = chainKeys(model, struct).map(([key, { name, header }]) => {
    const type = header.repeats ? `${name} | readonly ${name}[]` : name;
    return `  ${key}?: ${type};`;
  });
  const comment = `The structs that you can give under \`next\` of {@link ${struct.name}}.`;
  return chainType(model, struct.name, 'Next', comment, keys);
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
  if (!header.chain) return [`export interface ${name} {`, ...lines, '}'];
  return [`export interface ${name} {`, ...lines, `  next?: ${name}Next;`, '}', ...renderNext(model, struct)];
}

/** The output structs with which a command can be asked for more. */
export function chainedOutputs(model: Model): string[] {
  const names = new Set<string>();
  for (const { fields, header } of model.commands) {
    const output = fields.find(({ name }) => name === header.chained);
    if (output) names.add(output.ref!);
  }
  return [...names];
}

function renderOutNext(model: Model, types: TypeWriter, name: string): string[] {
  const keys = chainKeys(model, model.structs.get(name)!).map(
    ([key, link]) => `  ${key}: ${types.element({ kind: 'struct', ref: link.name }, true)};`,
  );
  const comment = `The structs that a command can return under \`next\` of {@link ${name}}.`;
  return chainType(model, name, 'OutNext', comment, keys);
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
  for (const name of chainedOutputs(model)) lines.push(...renderOutNext(model, types, name));
  for (const { name, cName, target, kind } of model.aliases) {
    if (kind === 'struct' || kind === 'handle') lines.push(doc(cName), `export type ${name} = ${target};`);
  }
  lines.push(
    '/** The name of any type of handle. */',
    `export type HandleName = ${model.handles.map(({ name }) => `'${name}'`).join(' | ')};`,
  );
  return file(model, lines);
}
