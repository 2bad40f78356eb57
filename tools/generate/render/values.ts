/** The enums, flags and constants: the part of `vk` that exists at run time. */
import type { Model, ModelEnum } from '../model.js';
import { doc, file, literal } from './common.js';

function renderEnum({ name, cName, members }: ModelEnum): string[] {
  // The last name of a value is the one that `Enum[value]` gives, so the aliases come first.
  const ordered = [...members].sort(([, a], [, b]) => Number(b.alias) - Number(a.alias));
  return [doc(cName), `export enum ${name} {`, ...ordered.map(([key, { value }]) => `  ${key} = ${value},`), '}'];
}

function renderFlags({ name, cName, kind, members }: ModelEnum): string[] {
  const wide = kind === 'flags64';
  const entries = [...members].map(([key, { value }]) => `  ${key}: 0x${value.toString(16)}${wide ? 'n' : ''},`);
  const type = [doc(cName), `export type ${name} = ${wide ? 'bigint' : 'number'};`];
  if (entries.length === 0) return type;
  return [...type, doc(cName), `export const ${name} = flags({`, ...entries, '});'];
}

export function renderEnums(model: Model): string {
  const lines = ['const flags = <T extends object>(bits: T): Readonly<T> => bits;'];
  lines.push(...model.enums.flatMap((type) => (type.kind === 'enum' ? renderEnum(type) : renderFlags(type))));
  for (const { name, cName, target } of model.aliases) {
    const type = model.enums.find((candidate) => candidate.name === target);
    if (type) lines.push(doc(cName), `export type ${name} = ${target};`);
    if (type?.members.size) lines.push(doc(cName), `export const ${name}: typeof ${target} = ${target};`);
  }
  return file(model, lines);
}

export function renderConstants(model: Model): string {
  const lines = [...model.registry.constants].flatMap(([cName, value]) => [
    doc(cName),
    `export const ${cName.replace(/^VK_/, '')} = ${literal(value)};`,
  ]);
  return file(model, lines);
}
