/** Vertex attributes against their bindings, the GPU and the vertex shader. */
import type { EntryPoint } from '../../../spirv/types.js';
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import type { VertexBinding } from './facts.js';
import { withinLimit, type Gpu } from './gpu.js';
import { formatName, problemsAbout, repeatsIn, variableName, within, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('vertex-input');
const { unmeant } = problemsAbout('vertex-layout');
const ATTRIBUTES = 'vertexAttributeDescriptions';
const BINDINGS = 'vertexBindingDescriptions';

type State = vk.PipelineVertexInputStateCreateInfo;
type Attribute = Required<vk.VertexInputAttributeDescription> & { size: number; hasOffset: boolean };

function attributesOf(state: State): Attribute[] {
  return (state[ATTRIBUTES] ?? []).map(({ location = 0, binding = 0, format = vk.Format.UNDEFINED, offset }) => {
    const size = formatInfo(format)?.blockSize ?? 0;
    return { location, binding, format, offset: offset ?? 0, size, hasOffset: offset !== undefined };
  });
}

export function describeVertexBindings(state: State, shader: EntryPoint | undefined): VertexBinding[] {
  const slots = (shader?.inputs ?? []).flatMap(({ used, slots }) => (used ? slots : []));
  const read = attributesOf(state).filter(({ location }) => slots.some((slot) => slot.location === location));
  return (state[BINDINGS] ?? []).map(({ binding = 0, stride = 0, inputRate = vk.VertexInputRate.VERTEX }) => {
    const ends = read.filter((attribute) => attribute.binding === binding).map(({ offset, size }) => offset + size);
    // With a divisor, an instance's element is not the one of its number.
    const isDivided = inputRate === vk.VertexInputRate.INSTANCE && /Divisor/.test(Object.keys(state.next ?? {}).join());
    return { binding, stride, inputRate, extent: isDivided ? 0 : Math.max(0, ...ends) };
  });
}

function* attributeProblems({ location, binding, format, offset }: Attribute, state: State, gpu: Gpu): Problems {
  yield* withinLimit(gpu, 'maxVertexInputAttributes', location + 1, 'location');
  yield* withinLimit(gpu, 'maxVertexInputAttributeOffset', offset, 'offset');
  if (!state[BINDINGS]?.some((described) => (described.binding ?? 0) === binding)) {
    yield fatal('binding', `${BINDINGS} has no binding ${binding}`, 'Describe it there, with its stride.');
  }
  if (format === vk.Format.UNDEFINED || gpu.formatLacks(format, vk.FormatFeatureFlags.VERTEX_BUFFER)) {
    const text = `the GPU cannot read vertices of the format ${formatName(format)}`;
    yield fatal('format', text, 'Give one such as R32G32B32_SFLOAT, which is a vec3.');
  }
}

function* descriptionProblems(state: State, gpu: Gpu): Problems {
  const bindings = state[BINDINGS] ?? [];
  const attributes = attributesOf(state);
  const hint = 'Give each its own number: one that is left out is 0.';
  for (const [index, { binding = 0, stride = 0 }] of bindings.entries()) {
    yield* withinLimit(gpu, 'maxVertexInputBindings', binding + 1, `${BINDINGS}[${index}].binding`);
    yield* withinLimit(gpu, 'maxVertexInputBindingStride', stride, `${BINDINGS}[${index}].stride`);
  }
  for (const index of repeatsIn(bindings, ({ binding }) => binding ?? 0)) {
    yield invalid(`${BINDINGS}[${index}].binding`, 'an earlier binding has the same number', hint);
  }
  for (const index of repeatsIn(attributes, ({ location }) => location)) {
    yield invalid(`${ATTRIBUTES}[${index}].location`, 'an earlier attribute has the same location', hint);
  }
  for (const [index, attribute] of attributes.entries()) {
    yield* within(`${ATTRIBUTES}[${index}]`, attributeProblems(attribute, state, gpu));
  }
}

function* shaderInputProblems(attributes: readonly Attribute[], shader: EntryPoint, gpu: Gpu): Problems {
  const hasDefaults = !gpu.lacks('vertexAttributeRobustness') || !gpu.lacks('maintenance9');
  for (const input of shader.inputs.filter(({ used }) => used)) {
    // One attribute of 64-bit numbers may fill two locations.
    for (const { location, scalar } of input.slots.filter((slot) => slot.scalar.bits < 64)) {
      const read = `the vertex shader reads ${variableName(input.name)} at location ${location}`;
      const index = attributes.findIndex((attribute) => attribute.location === location);
      if (index < 0) {
        const hint = 'Add one. A matrix needs one for each column.';
        if (!hasDefaults) yield invalid(ATTRIBUTES, `${read}, and no attribute has that location`, hint);
        continue;
      }
      const { format } = attributes[index]!;
      const given = formatInfo(format)?.numericType ?? scalar.kind;
      if (given === scalar.kind) continue;
      const text = `${read} as ${scalar.kind}, but ${formatName(format)} gives ${given}`;
      yield invalid(`${ATTRIBUTES}[${index}].format`, text, 'SINT is for int, UINT for uint, and the rest for float.');
    }
  }
}

/** Two attributes that are given the very same offset are taken to share their bytes on purpose. */
function overlaps(a: Attribute, b: Attribute): boolean {
  if (a.binding !== b.binding) return false;
  if (a.offset === b.offset) return !b.hasOffset;
  return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

function* overlapProblems(attributes: readonly Attribute[]): Problems {
  for (const [index, attribute] of attributes.entries()) {
    const other = attributes.slice(0, index).find((earlier) => overlaps(earlier, attribute));
    if (!other) continue;
    const text = `it overlaps the ${other.size} bytes at offset ${other.offset} that location ${other.location} reads`;
    yield unmeant(`${ATTRIBUTES}[${index}].offset`, text, 'Count offsets in bytes, and check the formats.');
  }
}

export function* strideProblems(state: State): Problems {
  const bindings = state[BINDINGS] ?? [];
  const attributes = attributesOf(state);
  // A stride of 0 is the way to give all vertices one value, beside others that vary.
  const anyVaries = bindings.some(({ stride }) => stride);
  for (const [index, { binding = 0, stride }] of bindings.entries()) {
    const own = attributes.filter((attribute) => attribute.binding === binding);
    const path = `${BINDINGS}[${index}].stride`;
    const hint = 'Give the bytes from one vertex to the next.';
    if (!stride) {
      const isMeant = own.length === 0 || (stride === 0 && anyVaries);
      if (!isMeant) yield unmeant(path, 'it is 0, so every vertex reads the same bytes', hint);
      continue;
    }
    // An offset beyond the stride is the way to keep each attribute in a run of its own.
    const cut = own.find(({ offset, size }) => size > stride || (offset < stride && offset + size > stride));
    if (cut) yield unmeant(path, `${stride} bytes end inside the attribute at location ${cut.location}`, hint);
  }
}

export function* vertexInputProblems(state: State, shader: EntryPoint | undefined, gpu: Gpu): Problems {
  const attributes = attributesOf(state);
  yield* descriptionProblems(state, gpu);
  if (shader) yield* shaderInputProblems(attributes, shader, gpu);
  yield* overlapProblems(attributes);
}
