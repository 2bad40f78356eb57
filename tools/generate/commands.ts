/** Decides, for each command, what the caller passes and what comes back. */
import { commandName } from '../../src/vk/naming.js';
import type { CommandHeader } from '../../src/vk/schema-types.js';
import { blockingCommands, outOfDateCommands } from './exceptions.js';
import { enumValue, flag, kindOf, toFields, type ModelField } from './fields.js';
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

/** Why the caller does not pass a parameter, if the caller does not. */
function roleOf(field: ModelField, fields: ModelField[]): ModelField['role'] {
  if (field === fields[0] && (field.ref === 'Instance' || field.ref === 'Device')) return 'table';
  if (field.ref === 'AllocationCallbacks') return 'allocator';
  if (fields.some(({ c }) => c.attributes.stride === field.name)) return 'stride';
  if (!field.written) return undefined;
  const countsOutput = fields.some((other) => other.count === field.name && other.written);
  if (countsOutput) return 'outCount';
  // Bytes of a size that the caller chooses go into the caller's own memory.
  const count = fields.find(({ name }) => name === field.count);
  const isCallersMemory = field.shape === 'bytes' && !count?.written;
  return isCallersMemory ? undefined : 'out';
}

/** In C a parameter `T name[n]` is a pointer to at least n elements. */
function decayToPointer(field: ModelField): void {
  field.shape = 'array';
  field.least = ['fixed', String(field.dims![0])];
  field.dims = undefined;
  field.required = true;
}

function assignRoles(fields: ModelField[]): void {
  for (const field of fields) {
    if (field.shape === 'value' && field.c.attributes.optional === 'true') field.zero = true;
    const role = roleOf(field, fields);
    if (role) field.role = role;
    else if (field.shape === 'fixed') decayToPointer(field);
  }
}

function levelOf(registry: Registry, [first]: ModelField[]): CommandHeader['level'] {
  if (first?.kind !== 'handle' || first.shape !== 'value') return 'global';
  let type = registry.types.get(first.c.type);
  while (type && type.name !== 'VkDevice') type = registry.types.get(type.attributes.parent ?? '');
  return type ? 'device' : 'instance';
}

/** The C names under which a command is in use, its own first. */
function namesInUse(registry: Registry, cName: string): string[] {
  const names = [...registry.providers.keys()].filter((name) => canonical(registry, name) === cName);
  const aliases = names.filter((name) => name !== cName);
  return names.includes(cName) ? [cName, ...aliases] : aliases;
}

function buildCommand(registry: Registry, cName: string, c: CCommand, structs: Map<string, ModelStruct>): ModelCommand {
  const fields = toFields(registry, cName, c.params, assignRoles);
  const outputs = fields.filter(({ role }) => role === 'out');
  const chained = outputs.find(({ ref }) => structs.get(ref ?? '')?.header.chain);
  const countsOutput = fields.some(({ role }) => role === 'outCount');
  const mayBeIncomplete = outputs.length > 0 && c.successCodes.includes('VK_INCOMPLETE');
  const enumerates = countsOutput || mayBeIncomplete;
  // An enumeration deals with VK_INCOMPLETE itself.
  const callersCodes = enumerates ? c.successCodes.filter((code) => code !== 'VK_INCOMPLETE') : c.successCodes;
  const cNames = namesInUse(registry, cName);
  const header: CommandHeader = {
    level: levelOf(registry, fields),
    returns: c.returns.type === 'VkResult' ? 'result' : kindOf(registry, c.returns.type)?.kind,
    reports: flag(callersCodes.length > 1),
    tolerates: outOfDateCommands.includes(cName) ? enumValue(registry, 'VK_ERROR_OUT_OF_DATE_KHR') : undefined,
    enumerates: flag(enumerates),
    chained: chained?.name,
    blocks: flag(blockingCommands.test(cName)),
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
