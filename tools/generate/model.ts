/** The registry in vkstrap's terms: all that the renderers need. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { enumMemberName, typeName } from '../../src/vk/naming.js';
import type { HandleInfo, Kind } from '../../src/vk/schema-types.js';
import { buildCommands, type ModelCommand } from './commands.js';
import { enumValue, flag, kindOf, toFields, type ModelField } from './fields.js';
import { canonical, readRegistry, type CEnumValue, type CType, type Registry } from './registry.js';
import { buildStructs, reachable, type ModelStruct } from './structs.js';
import { parseXml } from './xml.js';

export interface ModelEnum {
  name: string;
  cName: string;
  kind: Kind;
  members: Map<string, CEnumValue>;
}

export interface ModelCallback {
  name: string;
  cName: string;
  returns: Kind | undefined;
  fields: ModelField[];
}

export interface Model {
  registry: Registry;
  enums: ModelEnum[];
  handles: { name: string; cName: string; info: HandleInfo }[];
  structs: Map<string, ModelStruct>;
  /** The structs that only come out of Vulkan, whose types therefore have every member. */
  outputOnly: Set<string>;
  callbacks: ModelCallback[];
  commands: ModelCommand[];
  aliases: { name: string; cName: string; target: string; kind: Kind }[];
}

/** The types that a core version or an extension asks for, and those that they need in turn. */
function usedTypes(registry: Registry): CType[] {
  const used = new Set([...registry.providers.keys()].map((name) => canonical(registry, name)));
  for (const name of used) {
    const parts = registry.types.get(name)?.members ?? registry.commands.get(name)?.params ?? [];
    for (const { type } of parts) used.add(canonical(registry, type));
    if (isFlagBits(name)) used.add(name.replace('FlagBits', 'Flags'));
  }
  return [...registry.types.values()].filter(({ name }) => used.has(name));
}

function buildEnum(registry: Registry, type: CType): ModelEnum {
  const name = typeName(type.name);
  const cName = type.category === 'bitmask' ? type.name.replace('Flags', 'FlagBits') : type.name;
  const members = new Map<string, CEnumValue>();
  const values = registry.enums.get(cName) ?? [];
  const originals = values.filter(({ alias }) => !alias);
  const aliases = values.filter(({ alias }) => alias);
  for (const value of [...originals, ...aliases]) {
    const member = enumMemberName(value.name, name);
    const earlier = members.get(member) ?? value;
    if (earlier.value !== value.value) throw new Error(`${earlier.name} and ${value.name} are both ${name}.${member}.`);
    members.set(member, earlier);
  }
  return { name, cName: type.name, kind: kindOf(registry, type.name)!.kind, members };
}

function buildHandle(registry: Registry, { name, attributes, base }: CType): Model['handles'][number] {
  const info: HandleInfo = {
    objectType: enumValue(registry, attributes.objtypeenum!),
    parent: attributes.parent && typeName(attributes.parent),
    dispatchable: flag(base === 'VK_DEFINE_HANDLE'),
  };
  return { name: typeName(name), cName: name, info };
}

function buildCallback(registry: Registry, { name, members, returns }: CType): ModelCallback {
  const kind = returns!.stars > 0 ? 'address' : kindOf(registry, returns!.type)?.kind;
  return { name: typeName(name), cName: name, returns: kind, fields: toFields(registry, name, members) };
}

function outputOnlyStructs(commands: ModelCommand[], structs: Map<string, ModelStruct>): Set<string> {
  const parameters = commands.flatMap(({ fields }) => fields);
  const inputParameters = parameters.filter(({ role }) => role !== 'out');
  const outputParameters = parameters.filter(({ role }) => role === 'out');
  const inputs = reachable(inputParameters, structs);
  const outputs = reachable(outputParameters, structs);
  const names = new Set<string>();
  for (const struct of structs.values()) {
    const comesOut = struct.returnedOnly || outputs.has(struct);
    if (comesOut && !inputs.has(struct)) names.add(struct.name);
  }
  return names;
}

/** Users see a `FlagBits` type as its `Flags` type. */
function isFlagBits(cName: string): boolean {
  return cName.includes('FlagBits');
}

function buildAliases(registry: Registry): Model['aliases'] {
  const aliases: Model['aliases'] = [];
  for (const cName of registry.aliases.keys()) {
    if (!registry.providers.has(cName) || isFlagBits(cName)) continue;
    const target = kindOf(registry, cName);
    if (target?.ref) aliases.push({ name: typeName(cName), cName, target: target.ref, kind: target.kind });
  }
  return aliases;
}

export function loadModel(folder: string): Model {
  const roots = ['vk.xml', 'video.xml'].map((file) => parseXml(readFileSync(join(folder, file), 'utf8')));
  const registry = readRegistry(roots);
  const types = usedTypes(registry);
  const ofKind = (...kinds: Kind[]): CType[] =>
    types.filter(({ name }) => kinds.includes(kindOf(registry, name)?.kind as Kind));
  const structs = buildStructs(registry, ofKind('struct'));
  const commands = buildCommands(registry, structs);
  const enumTypes = ofKind('enum', 'flags', 'flags64').filter(({ name }) => !isFlagBits(name));
  return {
    registry,
    structs,
    commands,
    outputOnly: outputOnlyStructs(commands, structs),
    enums: enumTypes.map((type) => buildEnum(registry, type)),
    handles: ofKind('handle').map((type) => buildHandle(registry, type)),
    callbacks: ofKind('callback').map((type) => buildCallback(registry, type)),
    aliases: buildAliases(registry),
  };
}
