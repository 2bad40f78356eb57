/** Reads vk.xml and video.xml into plain data, still in C's terms. */
import type { ExtensionInfo } from '../../src/vk/schema-types.js';
import { formatApiVersion, makeApiVersion } from '../../src/vk/version.js';
import { readFormats, type CFormat } from './formats.js';
import { optionalInCore } from './promotions.js';
import { child, children, text, type Element } from './xml.js';

export interface Declaration {
  name: string;
  type: string;
  stars: number;
  isConst: boolean;
  /** Numbers or the names of constants. */
  dims: string[];
  bits: number | undefined;
  attributes: Element['attributes'];
}

export interface CType {
  name: string;
  category: string;
  attributes: Element['attributes'];
  /** The `<type>` inside: what a typedef stands for, or the macro of a handle. */
  base: string;
  /** Members, or the parameters of a function pointer. */
  members: Declaration[];
  returns: Declaration | undefined;
}

export interface CCommand {
  returns: Declaration;
  params: Declaration[];
  successCodes: string[];
  /** Whether it is recorded `inside` a render pass, `outside` or `both`. */
  renderPass: string | undefined;
}

export interface CEnumValue {
  name: string;
  value: bigint;
  alias: boolean;
}

export interface Registry {
  version: string;
  types: Map<string, CType>;
  commands: Map<string, CCommand>;
  /** Other names of types and commands. */
  aliases: Map<string, string>;
  enums: Map<string, CEnumValue[]>;
  constants: Map<string, number | bigint | string>;
  /** For each type and command in use, the conditions of which one makes it exist. */
  providers: Map<string, string[]>;
  extensions: Map<string, ExtensionInfo>;
  formats: CFormat[];
}

function declaration(element: Element): Declaration {
  const source = text(element).trim();
  const bits = /:\s*(\d+)$/.exec(source)?.[1];
  return {
    name: text(child(element, 'name')),
    type: text(child(element, 'type')),
    stars: source.split('*').length - 1,
    isConst: source.startsWith('const'),
    dims: [...source.matchAll(/\[(\w+)\]/g)].map((match) => match[1]!),
    bits: bits ? Number(bits) : undefined,
    attributes: element.attributes,
  };
}

/** The registry splits each core version in four; an app sees them as one. */
function wholeVersions(condition: string): string {
  return condition.replace(/VK_(BASE|COMPUTE|GRAPHICS)_VERSION/g, 'VK_VERSION');
}

function constantValue({ value = '', type }: Element['attributes']): number | bigint | string | undefined {
  if (value.startsWith('"')) return value.slice(1, -1);
  // `(~0U)` and `(~0ULL)`.
  const inverted = /^\(~(\d+)U(LL)?\)$/.exec(value);
  if (inverted) {
    const [, operand = '', longSuffix] = inverted;
    return longSuffix ? BigInt.asUintN(64, ~BigInt(operand)) : ~Number(operand) >>> 0;
  }
  const number = type === 'float' ? parseFloat(value) : Number(value);
  return value === '' || Number.isNaN(number) ? undefined : number;
}

function readTypes(root: Element, registry: Registry): void {
  for (const element of children(child(root, 'types')!, 'type')) {
    const { attributes } = element;
    const proto = child(element, 'proto');
    const name = attributes.name ?? text(child(proto ?? element, 'name'));
    if (attributes.alias) {
      registry.aliases.set(name, attributes.alias);
    } else if (attributes.category === 'define') {
      readDefine(name, text(element), registry);
    } else if (attributes.category) {
      registry.types.set(name, {
        name,
        category: attributes.category,
        attributes,
        base: text(child(element, 'type')),
        members: children(element, proto ? 'param' : 'member').map(declaration),
        returns: proto && declaration(proto),
      });
    }
  }
}

function readDefine(name: string, source: string, { constants }: Registry): void {
  const version = /VK_MAKE_(?:API_VERSION\(0,|VIDEO_STD_VERSION\() ?(\d+), (\d+), (\w+)\)/.exec(source);
  if (name === 'VK_HEADER_VERSION') {
    constants.set(name, Number(/(\d+)\s*$/.exec(source)![1]));
  } else if (version && name.startsWith('VK_')) {
    const [, major, minor, patchOrName = ''] = version;
    const patch = Number(constants.get(patchOrName) ?? patchOrName);
    constants.set(name, makeApiVersion(0, Number(major), Number(minor), patch));
  }
}

function readCommands(root: Element, registry: Registry): void {
  for (const element of children(root, 'commands').flatMap((group) => children(group, 'command'))) {
    const { name, alias, successcodes, renderpass } = element.attributes;
    if (alias) {
      registry.aliases.set(name!, alias);
      continue;
    }
    const returns = declaration(child(element, 'proto')!);
    const params = children(element, 'param').map(declaration);
    const successCodes = successcodes?.split(',') ?? [];
    registry.commands.set(returns.name, { returns, params, successCodes, renderPass: renderpass });
  }
}

/** Each extension has a block of enum values of its own, by its number. */
const FIRST_EXTENSION_VALUE = 1_000_000_000n;
const VALUES_PER_EXTENSION = 1000n;

/** The value of an `<enum>`, or the name of the one that it is an alias of. */
function valueOrAlias(attributes: Element['attributes'], extensionNumber: string | undefined): bigint | string {
  const { value, bitpos, offset, extnumber = extensionNumber, dir, alias } = attributes;
  if (alias) return alias;
  if (bitpos) return 1n << BigInt(bitpos);
  if (!offset) return BigInt(value!);
  const block = FIRST_EXTENSION_VALUE + (BigInt(extnumber!) - 1n) * VALUES_PER_EXTENSION;
  const magnitude = block + BigInt(offset);
  return dir === '-' ? -magnitude : magnitude;
}

/** Collects enum values, and settles the aliases among them once all are known. */
class EnumReader {
  readonly #values = new Map<string, { type: string; value: bigint | string }>();

  add(type: string, { attributes }: Element, extensionNumber?: string): void {
    this.#values.set(attributes.name!, { type, value: valueOrAlias(attributes, extensionNumber) });
  }

  finish(registry: Registry): void {
    const settle = (value: bigint | string | undefined): bigint | undefined =>
      typeof value === 'string' ? settle(this.#values.get(value)?.value) : value;
    for (const [name, { type, value }] of this.#values) {
      const settled = settle(value);
      if (settled === undefined) throw new Error(`${name} is an alias of ${value}, which has no value.`);
      const list = registry.enums.get(type) ?? [];
      registry.enums.set(type, list);
      list.push({ name, value: settled, alias: typeof value === 'string' });
    }
  }
}

function readConstant({ attributes }: Element, { constants }: Registry): void {
  const { name = '', alias, value = '' } = attributes;
  // Extension revisions change with every registry; those of the video headers are needed to make a session.
  // Extension names are plain strings to users. As constants they would take `vk` past the 1020 members up to which
  // V8 keeps an object fast, and every `vk.Format.X` would cost four times as much.
  if (/_(SPEC_VERSION|EXTENSION_NAME)$/.test(name) && !name.startsWith('VK_STD_')) return;
  const constant = constantValue(attributes) ?? constants.get(alias ?? value);
  if (constant !== undefined) constants.set(name, constant);
}

function readRequirements(owner: Element, registry: Registry, enums: EnumReader): void {
  const ownerName = wholeVersions(owner.attributes.name!);
  for (const block of children(owner, 'require')) {
    const { depends } = block.attributes;
    const condition = depends ? `${ownerName}+(${wholeVersions(depends)})` : ownerName;
    for (const { attributes } of [...children(block, 'type'), ...children(block, 'command')]) {
      const known = registry.providers.get(attributes.name!) ?? [];
      registry.providers.set(attributes.name!, [...new Set([...known, condition])]);
    }
    for (const element of children(block, 'enum')) {
      if (element.attributes.extends) enums.add(element.attributes.extends, element, owner.attributes.number);
      else readConstant(element, registry);
    }
  }
}

function readEnumGroups(root: Element, registry: Registry, enums: EnumReader): void {
  for (const group of children(root, 'enums')) {
    for (const element of children(group, 'enum')) {
      if (group.attributes.type === 'constants') readConstant(element, registry);
      else enums.add(group.attributes.name!, element);
    }
  }
}

/** The video headers are listed as extensions too, but have no type. */
function readExtension(extension: Element, root: Element, { extensions }: Registry): void {
  const { name, type, depends, promotedto } = extension.attributes;
  if (type !== 'instance' && type !== 'device') return;
  extensions.set(name!, {
    type,
    depends: depends && wholeVersions(depends),
    promotedTo: promotedto && wholeVersions(promotedto),
    optionalInCore: optionalInCore(extension, root),
  });
}

export function readRegistry(roots: Element[]): Registry {
  const registry: Registry = {
    version: '',
    types: new Map(),
    commands: new Map(),
    aliases: new Map(),
    enums: new Map(),
    constants: new Map(),
    providers: new Map(),
    extensions: new Map(),
    formats: roots.flatMap(readFormats),
  };
  const enums = new EnumReader();
  for (const root of roots) {
    readTypes(root, registry);
    readCommands(root, registry);
    readEnumGroups(root, registry, enums);
    const extensions = children(child(root, 'extensions')!, 'extension');
    for (const owner of [...children(root, 'feature'), ...extensions]) readRequirements(owner, registry, enums);
    for (const extension of extensions) readExtension(extension, root, registry);
  }
  enums.finish(registry);
  const complete = Number(registry.constants.get('VK_HEADER_VERSION_COMPLETE'));
  registry.version = formatApiVersion(complete);
  return registry;
}

/** The name that an alias stands for; any other name is its own. */
export function canonical(registry: Registry, name: string): string {
  const target = registry.aliases.get(name);
  return target === undefined ? name : canonical(registry, target);
}
