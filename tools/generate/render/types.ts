/** Handles, structs, unions and callbacks as TypeScript types. */
import { isIndirect, isVisible } from '../../../src/vk/schema-types.js';
import type { Model } from '../model.js';
import { reachable, type ModelStruct } from '../structs.js';
import { doc, file } from './common.js';
import { TypeWriter } from './type-of.js';

/** The keys of a struct's chain, each with the struct that it names. */
function chainKeys(model: Model, { header }: ModelStruct): [string, ModelStruct][] {
  return (header.chain ?? []).flatMap((name) =>
    [name, ...model.aliases.filter(({ target }) => target === name).map((alias) => alias.name)].map(
      (key): [string, ModelStruct] => [key, model.structs.get(name)!],
    ),
  );
}

function renderStruct(model: Model, types: TypeWriter, struct: ModelStruct): string[] {
  const { name, header, fields } = struct;
  const output = model.outputOnly.has(name);
  const members = fields.filter((field) => isVisible(field) && field.shape !== 'next');
  const lines = members.map((field) => {
    if (output) return `  ${field.name}${header.union ? '?' : ''}: ${types.output(field)};`;
    const optional = !header.union && !types.needed(field, fields);
    const note = field.written ? '  /** Filled in by the call. */\n' : '';
    return `${note}  ${field.name}${optional ? '?' : ''}: ${types.input(field, fields)};`;
  });
  if (header.union && !output) return [`export type ${name} = OneOf<{`, ...lines, '}>;'];
  if (header.chain && !output) {
    const keys = chainKeys(model, struct).map(([key, { name: type, header: link }]) => {
      return `    ${key}?: ${type}${link.repeats ? ` | readonly ${type}[]` : ''};`;
    });
    lines.push('  next?: {', ...keys, '  };');
  }
  return [`export interface ${name} {`, ...lines, '}'];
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
    const result = returns === 'bool' ? 'boolean | void' : returns ? 'bigint | null' : 'void';
    lines.push(doc(cName), `export type ${name} = (${parameters}) => ${result};`);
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

/** The lookup types: from a name to a struct, a chain or a feature. */
export function renderMaps(model: Model): string {
  const types = new TypeWriter(model, () => 'vk.');
  const out = (ref: string): string => types.element({ kind: 'struct', ref }, true);
  const lines = ["import type { Out } from '../base-types.js';", "import type * as vk from './types.js';"];

  lines.push(
    '/** For each output struct, the structs that can be asked for with it. */',
    'export interface OutputChains {',
  );
  const chained = model.commands.flatMap(
    ({ fields, header }) => fields.find(({ name }) => name === header.chained)?.ref ?? [],
  );
  for (const name of new Set(chained)) {
    const keys = chainKeys(model, model.structs.get(name)!).map(([key, link]) => `    ${key}: ${out(link.name)};`);
    lines.push(`  ${name}: {`, ...keys, '  };');
  }

  lines.push(
    '}',
    '/** The structs that hold no pointers, and so can live in a buffer. */',
    'export interface PlainStructs {',
  );
  const holdsPointer = ({ fields }: ModelStruct): boolean =>
    fields.some((field) => isIndirect(field) || field.kind === 'callback');
  const plain = [...model.structs.values()].filter(
    (s) => ![s, ...reachable(s.fields, model.structs)].some(holdsPointer),
  );
  for (const { name } of plain) lines.push(`  ${name}: vk.${name};`);
  for (const { name, target } of model.aliases) {
    if (plain.some((s) => s.name === target)) lines.push(`  ${name}: vk.${name};`);
  }

  lines.push('}', '/** The name of any feature, of the core or of an extension. */', 'export type FeatureName =');
  const featureStructs = ['PhysicalDeviceFeatures', ...model.structs.get('PhysicalDeviceFeatures2')!.header.chain!];
  const features = featureStructs.flatMap((name) =>
    model.structs.get(name)!.fields.filter(({ kind }) => kind === 'bool'),
  );
  lines.push(`${[...new Set(features.map(({ name }) => `  | '${name}'`))].join('\n')};`);
  return file(model, lines);
}
