/** The signatures of the three tables. */
import { commandName } from '../../../src/vk/naming.js';
import { isVisible, type Field } from '../../../src/vk/schema-types.js';
import type { ModelCommand } from '../commands.js';
import { mappingCommands } from '../exceptions.js';
import type { ModelField } from '../fields.js';
import type { Model } from '../model.js';
import { doc, file } from './common.js';
import { TypeWriter } from './type-of.js';

function returnType(types: TypeWriter, { cName, header, fields }: ModelCommand): string {
  if (mappingCommands.includes(cName)) return 'ArrayBuffer';
  const outputType = (field: Field): string => {
    // The caller says how many objects to make, and Vulkan wants at least one.
    if (field.kind === 'handle' && field.count && !header.enumerates) return `[vk.${field.ref}, ...vk.${field.ref}[]]`;
    if (field.name !== header.chained) return types.output(field);
    const chained = `Chained<${types.element(field, true)}, OutputChains['${field.ref}'], K>`;
    return field.shape === 'array' ? `${chained}[]` : chained;
  };
  const outputs = fields.filter(({ role }) => role === 'out');
  if (outputs.length === 0) {
    if (header.returns === 'result') return header.reports ? 'vk.Result' : 'void';
    if (header.returns === 'address') return 'bigint | null';
    return header.returns ? types.element({ kind: header.returns }, true) : 'void';
  }
  const members = outputs.map((field) => `${field.name}: ${outputType(field)}`);
  const value = outputs.length === 1 ? outputType(outputs[0]!) : `{ ${members.join('; ')} }`;
  return header.reports ? `{ result: vk.Result; value: ${value} }` : value;
}

/** Trailing parameters that the registry calls optional may be left out, but never the subject of the call. */
function parameters(types: TypeWriter, { name, header, fields }: ModelCommand): string {
  const visible = fields.filter(isVisible);
  const omissible = (field: ModelField, index: number): boolean => {
    if (field.kind === 'handle' && (index === 0 || /^(destroy|free)/.test(name))) return false;
    const count = fields.find((other) => other.name === field.count);
    if (count?.zero) return true;
    return field.c.attributes.optional?.startsWith('true') === true;
  };
  const lastNeeded = visible.findLastIndex((field, index) => !omissible(field, index));
  const list = visible.map((field, index) => {
    const label = field.name === 'function' ? 'function_' : field.name;
    return `${label}${index > lastNeeded ? '?' : ''}: ${types.input(field, fields)}`;
  });
  if (header.chained) list.push('next?: readonly K[]');
  return list.join(', ');
}

/** What follows a command's name in its declaration. */
export function signature(model: Model, command: ModelCommand, async = false): string {
  const types = new TypeWriter(model, () => 'vk.');
  const chained = command.fields.find(({ name }) => name === command.header.chained);
  const generic = chained ? `<K extends keyof OutputChains['${chained.ref}'] = never>` : '';
  const returned = returnType(types, command);
  return `${generic}(${parameters(types, command)}): ${async ? `Promise<${returned}>` : returned}`;
}

/** A command's members of its table: one for each of its names, and the async twins. */
function declarations(model: Model, command: ModelCommand): string[] {
  const lines: string[] = [];
  for (const cName of command.cNames) {
    const name = commandName(cName);
    lines.push(`  ${doc(cName)}`, `  ${name}${signature(model, command)};`);
    if (!command.header.blocks) continue;
    lines.push(`  ${doc(cName, 'on another thread')}`, `  ${name}Async${signature(model, command, true)};`);
  }
  return lines;
}

const tableNames = { global: 'GlobalCommands', instance: 'InstanceCommands', device: 'DeviceCommands' };

export function renderCommands(model: Model): string {
  const lines = [
    "import type { Chained, HostMemory, Out } from '../base-types.js';",
    "import type * as vk from '../namespace.js';",
    "import type { OutputChains } from './maps.js';",
  ];
  for (const [level, tableName] of Object.entries(tableNames)) {
    lines.push(`/** The ${level} commands of Vulkan. */`, `export interface ${tableName} {`);
    for (const command of model.commands) {
      if (command.header.level === level) lines.push(...declarations(model, command));
    }
    lines.push('}');
  }
  return file(model, lines);
}
