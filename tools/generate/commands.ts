/** Decides, for each command, what the caller passes and what comes back. */
import { commandName } from '../../src/vk/naming.js';
import type { CommandHeader } from '../../src/vk/schema-types.js';
import { blockingCommands, outOfDateCommands } from './exceptions.js';
import { enumValue, kindOf, toFields, type ModelField } from './fields.js';
import { canonical, type CCommand, type Registry } from './registry.js';
import type { ModelStruct } from './structs.js';

export interface ModelCommand {
  name: string;
  cName: string;
  /** The C names of the command and its aliases. */
  cNames: string[];
  header: CommandHeader;
  fields: ModelField[];
}

function assignRoles(fields: ModelField[]): void {
  for (const [index, field] of fields.entries()) {
    const countsOutput = fields.some((other) => other.count === field.name && other.written);
    const count = fields.find(({ name }) => name === field.count);
    if (field.shape === 'value' && field.c.attributes.optional === 'true') field.zero = true;
    if (index === 0 && (field.ref === 'Instance' || field.ref === 'Device')) {
      field.role = 'table';
    } else if (field.ref === 'AllocationCallbacks') {
      field.role = 'allocator';
    } else if (fields.some(({ c }) => c.attributes.stride === field.name)) {
      field.role = 'stride';
    } else if (field.written && countsOutput) {
      field.role = 'outCount';
    }
    // Bytes of a size that the caller chooses go into the caller's own memory.
    else if (field.written && (field.shape !== 'bytes' || count?.written)) {
      field.role = 'out';
    } else if (field.shape === 'fixed') {
      Object.assign(field, {
        shape: 'array',
        least: ['fixed', String(field.dims![0])],
        dims: undefined,
        required: true,
      });
    }
  }
}

function levelOf(registry: Registry, [first]: ModelField[]): CommandHeader['level'] {
  if (first?.kind !== 'handle' || first.shape !== 'value') return 'global';
  let type = registry.types.get(first.c.type);
  while (type && type.name !== 'VkDevice') type = registry.types.get(type.attributes.parent ?? '');
  return type ? 'device' : 'instance';
}

function buildCommand(registry: Registry, cName: string, c: CCommand, structs: Map<string, ModelStruct>): ModelCommand {
  const fields = toFields(registry, cName, c.params, assignRoles);
  const outputs = fields.filter(({ role }) => role === 'out');
  const outputStructs = outputs.flatMap(({ ref }) => structs.get(ref ?? '') ?? []);
  const enumerates =
    fields.some(({ role }) => role === 'outCount') || (outputs.length > 0 && c.successCodes.includes('VK_INCOMPLETE'));
  const codes = c.successCodes.filter((code) => !(enumerates && code === 'VK_INCOMPLETE'));
  const cNames = [...registry.providers.keys()].filter((name) => canonical(registry, name) === cName);
  cNames.sort((a, b) => Number(b === cName) - Number(a === cName));
  const header: CommandHeader = {
    level: levelOf(registry, fields),
    returns: c.returns.type === 'VkResult' ? 'result' : kindOf(registry, c.returns.type)?.kind,
    reports: codes.length > 1 || undefined,
    tolerates: outOfDateCommands.includes(cName) ? enumValue(registry, 'VK_ERROR_OUT_OF_DATE_KHR') : undefined,
    enumerates: enumerates || undefined,
    chained: outputs.find(({ ref }) => outputStructs.some(({ name, header }) => name === ref && header.chain))?.name,
    blocks: blockingCommands.test(cName) || undefined,
    names: cNames.flatMap((name) => registry.providers.get(name)!.map((when) => `${commandName(name)}:${when}`)),
  };
  return { name: commandName(cName), cName, cNames, header, fields };
}

export function buildCommands(registry: Registry, structs: Map<string, ModelStruct>): ModelCommand[] {
  const used = new Set([...registry.providers.keys()].map((name) => canonical(registry, name)));
  return [...registry.commands]
    .filter(([name]) => used.has(name))
    .map(([name, c]) => buildCommand(registry, name, c, structs));
}
