/** From a vertex shader's inputs to attributes and bindings. */
import { describeValue, nearestNote } from '../../errors/index.js';
import type { DataType, InterfaceVariable, ScalarType } from '../../spirv/types.js';
import { variableName } from '../../validation/checks/pipelines/problem.js';
import { roundUp } from '../../vk/bits.js';
import { formatInfo } from '../../vk/formats.js';
import * as vk from '../../vk/namespace.js';
import { mismatchError } from './refusal.js';

/** One input of the vertex shader, in a buffer. */
export interface VertexAttribute {
  /** The input's name, or its location. */
  name: string | number;
  /** How it is stored; for a matrix, how each column is. The default is the shader's own type. */
  format?: vk.Format | undefined;
  /** Where it starts in a vertex. The default is after the attribute before it. */
  offset?: number | undefined;
}

/** One vertex buffer. Its place in the list is its binding. */
export interface VertexBufferLayout {
  /** What it holds, in order. A name or a location alone takes the defaults. */
  attributes: readonly (string | number | VertexAttribute)[];
  /** The bytes from one element to the next. The default is the end of the attributes. */
  stride?: number | undefined;
  /** Whether it has an element for each vertex, which is the default, or for each instance. */
  rate?: 'vertex' | 'instance' | undefined;
}

/** What one attribute feeds. */
interface Column {
  readonly scalar: ScalarType;
  readonly components: number;
}

const numericFormats = { float: 'SFLOAT', int: 'SINT', uint: 'UINT', bool: 'UINT' };

function columnsOf(type: DataType, name: string): Column[] {
  if (type.kind === 'vector') return [type];
  if (type.kind === 'matrix') {
    return new Array<Column>(type.columns).fill({ scalar: type.scalar, components: type.rows });
  }
  if (type.kind === 'array' && typeof type.length === 'number') {
    return Array.from({ length: type.length }, () => columnsOf(type.element, name)).flat();
  }
  if ('bits' in type) return [{ scalar: type, components: 1 }];
  const text = `the vertex input ${variableName(name)} has no vertex format`;
  throw mismatchError('stages', text, 'Make it a number, a vector or a matrix.');
}

function formatOf({ kind, bits }: ScalarType, components: number): vk.Format {
  const channels = ['R', 'G', 'B', 'A'].slice(0, components).map((channel) => `${channel}${bits}`);
  return vk.Format[`${channels.join('')}_${numericFormats[kind]}` as keyof typeof vk.Format];
}

/** Of inputs that share a location, the last one's attribute is wide enough for all. */
function lastAt(inputs: readonly InterfaceVariable[], location: number): InterfaceVariable | undefined {
  const sharing = inputs.filter((input) => input.location === location);
  return sharing.sort((a, b) => a.component - b.component).at(-1);
}

function findInput(inputs: readonly InterfaceVariable[], name: string | number): InterfaceVariable {
  const input = typeof name === 'number' ? lastAt(inputs, name) : inputs.find((each) => each.name === name);
  if (input) return input;
  const names = inputs.map((each) => each.name).filter(Boolean);
  const note = typeof name === 'string' ? nearestNote(name, names) : '';
  const text = `the vertex shader has no input ${describeValue(name)}${note}`;
  throw mismatchError('setVertexBuffers', text, 'To pass over what a shader does not read, give offsets and a stride.');
}

/** An attribute is aligned to its components, or to its whole size if it is packed. */
function storageOf(format: vk.Format): { size: number; alignment: number } {
  const info = formatInfo(format);
  if (!info) return { size: 0, alignment: 1 };
  const isPacked = vk.Format[format]!.includes('_PACK');
  return { size: info.blockSize, alignment: isPacked ? info.blockSize : info.components[0]!.bits / 8 || 1 };
}

function describeBuffer(
  buffer: VertexBufferLayout,
  binding: number,
  inputs: readonly InterfaceVariable[],
): { attributes: vk.VertexInputAttributeDescription[]; description: vk.VertexInputBindingDescription } {
  const attributes = [];
  let offset = 0;
  let end = 0;
  let widest = 1;
  for (const entry of buffer.attributes) {
    const attribute = typeof entry === 'object' ? entry : { name: entry };
    const input = findInput(inputs, attribute.name);
    let { location } = input;
    offset = attribute.offset ?? offset;
    for (const { scalar, components } of columnsOf(input.type, input.name)) {
      const isWide = scalar.bits === 64;
      const format = attribute.format ?? formatOf(scalar, components + input.component / (isWide ? 2 : 1));
      const { size, alignment } = storageOf(format);
      if (attribute.offset === undefined) offset = roundUp(offset, alignment);
      attributes.push({ location, binding, format, offset });
      location += isWide && components > 2 ? 2 : 1;
      offset += size;
      end = Math.max(end, offset);
      widest = Math.max(widest, alignment);
    }
  }
  const inputRate = buffer.rate === 'instance' ? vk.VertexInputRate.INSTANCE : vk.VertexInputRate.VERTEX;
  return { attributes, description: { binding, stride: buffer.stride ?? roundUp(end, widest), inputRate } };
}

function packedInOne(inputs: readonly InterfaceVariable[]): VertexBufferLayout[] {
  const locations = new Set(inputs.map(({ location }) => location));
  return locations.size > 0 ? [{ attributes: [...locations].sort((a, b) => a - b) }] : [];
}

export function vertexInputOf(
  inputs: readonly InterfaceVariable[],
  buffers: readonly VertexBufferLayout[] = packedInOne(inputs),
): vk.PipelineVertexInputStateCreateInfo {
  const described = buffers.map((buffer, binding) => describeBuffer(buffer, binding, inputs));
  return {
    vertexBindingDescriptions: described.map(({ description }) => description),
    vertexAttributeDescriptions: described.flatMap(({ attributes }) => attributes),
  };
}
