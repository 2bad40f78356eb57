/** The TypeScript types of a shader, as source. */
import { unwrapBlock, unwrapMember } from '../../pipelines/blocks/shapes.js';
import type { Shader } from '../../pipelines/index.js';
import type { Binding, DataType, ScalarType, StructType } from '../../spirv/types.js';
import * as vk from '../../vk/namespace.js';

const { DescriptorType: Type } = vk;

type Direction = 'write' | 'read';

/** A string literal in plain ASCII, so that nothing in a name can end it, or the comment that it stands in. */
export function literal(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[^ -~]/g, escape);
}

interface Property {
  readonly key: string;
  readonly type: string;
  readonly isOptional?: boolean;
}

/** Of properties with one key, the first counts, as it does at run time. */
function objectType(properties: readonly Property[]): string {
  const lines = new Map<string, string>();
  for (const { key, type, isOptional } of properties) {
    const name = /^([A-Za-z_]\w*|0|[1-9]\d{0,8})$/.test(key) ? key : literal(key);
    if (!lines.has(key)) lines.set(key, `  ${name}${isOptional ? '?' : ''}: ${type.replaceAll('\n', '\n  ')};`);
  }
  return lines.size === 0 ? '{}' : ['{', ...lines.values(), '}'].join('\n');
}

/** Compilers declare a block's bool as a uint. */
function scalarChoices({ kind, bits }: ScalarType, direction: Direction): string[] {
  const isWide = kind !== 'float' && bits === 64;
  if (direction === 'read') return [isWide ? 'bigint' : 'number'];
  if (isWide) return ['bigint', 'number'];
  return kind === 'uint' && bits === 32 ? ['number', 'boolean'] : ['number'];
}

function scalarIn(type: DataType): ScalarType | undefined {
  if (type.kind === 'address') return { kind: 'uint', bits: 64 };
  if ('scalar' in type) return type.scalar;
  return 'bits' in type ? type : undefined;
}

function listType(scalar: ScalarType, direction: Direction): string {
  const listOf = (choice: string): string => {
    if (direction === 'read') return `${choice}[]`;
    return choice === 'boolean' ? 'readonly boolean[]' : `ArrayLike<${choice}>`;
  };
  return scalarChoices(scalar, direction).map(listOf).join(' | ');
}

function arrayType(element: DataType, direction: Direction): string {
  const scalar = scalarIn(element);
  const isList = element.kind === 'vector' || element.kind === 'matrix';
  if (scalar && !isList) return listType(scalar, direction);
  if (direction === 'read') return `${valueType(element, direction)}[]`;
  const nested = `ReadonlyArray<${valueType(element, direction)}>`;
  // Vectors and matrices may also be given as one flat list.
  return scalar ? `${nested} | ${listType(scalar, direction)}` : nested;
}

function valueType(type: DataType, direction: Direction): string {
  if (type.kind === 'array') return arrayType(unwrapMember(type.element), direction);
  if (type.kind === 'struct') {
    const members = type.members.map((member, position) => ({
      key: member.name || String(position),
      type: valueType(unwrapMember(member.type), direction),
    }));
    return objectType(members);
  }
  if (type.kind === 'vector' || type.kind === 'matrix') return listType(type.scalar, direction);
  const scalar = scalarIn(type);
  return scalar ? scalarChoices(scalar, direction).join(' | ') : 'never';
}

function blockProperty(key: string, block: StructType): Property {
  const directions = (['write', 'read'] as const).map((key) => ({ key, type: valueType(unwrapBlock(block), key) }));
  return { key, type: objectType(directions) };
}

function resourceType({ descriptorType, block }: Binding): string {
  if (block) return 'vkstrap.BufferResource';
  switch (descriptorType) {
    case Type.SAMPLER:
      return '{ sampler: vkstrap.vk.Sampler }';
    case Type.COMBINED_IMAGE_SAMPLER:
    case Type.SAMPLED_IMAGE:
    case Type.STORAGE_IMAGE:
    case Type.INPUT_ATTACHMENT:
      return 'vkstrap.ImageResource';
    case Type.UNIFORM_TEXEL_BUFFER:
    case Type.STORAGE_TEXEL_BUFFER:
      return '{ bufferView: vkstrap.vk.BufferView }';
    case Type.ACCELERATION_STRUCTURE_KHR:
      return '{ accelerationStructure: vkstrap.vk.AccelerationStructureKHR }';
    default:
      return 'vkstrap.DescriptorResource';
  }
}

function bindingProperty(variable: Binding, shader: Shader): Property {
  const { name, set, binding, isArray, unbounded } = variable;
  const resource = resourceType(variable);
  // Of several variables at one binding, one is enough.
  const firstUsed = shader.bindings.find((used) => used.set === set && used.binding === binding);
  return {
    key: name || String(binding),
    type: isArray ? `{ readonly [index: number]: ${resource} | undefined }` : resource,
    isOptional: unbounded || firstUsed?.name !== name,
  };
}

/** In the form of `ShaderTypes`. It refers to the package's types as `vkstrap.Name`. */
export function typesOf(shader: Shader): string {
  const { pushConstants } = shader.entry;
  const { bindings } = shader.reflection;
  const sets = [...new Set(bindings.map(({ set }) => set))].map((index) => {
    const variables = bindings.filter(({ set }) => set === index);
    return { key: String(index), type: objectType(variables.map((variable) => bindingProperty(variable, shader))) };
  });
  const blocks = bindings.flatMap(({ name, set, binding, block }) =>
    block ? [blockProperty(name || `${set}.${binding}`, block)] : [],
  );
  if (pushConstants) blocks.push(blockProperty(pushConstants.name || 'push', pushConstants.block));
  return objectType([
    { key: 'sets', type: objectType(sets) },
    { key: 'blocks', type: objectType(blocks) },
    { key: 'push', type: pushConstants ? valueType(unwrapBlock(pushConstants.block), 'write') : '{}' },
  ]);
}
