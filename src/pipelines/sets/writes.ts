/** Turns resources by name into writes, or refuses them. It writes nothing itself, so a refusal changes no set. */
import { expectObject, expectValue, object } from '../../errors/arguments.js';
import { describeValue, invalidArgument } from '../../errors/index.js';
import { nearestNote } from '../../errors/text.js';
import { enumName } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import type { SetBinding, SetDescription } from '../layouts/description.js';
import { bufferInfo } from './buffers.js';
import { imageInfo, samplerInfo } from './images.js';
import { describeResource, expectForm, handleOf } from './resource-rules.js';
import type { SetResources } from './types.js';

const { DescriptorType: Type } = vk;

export interface WriteRequest {
  readonly method: 'createSet' | 'update';
  readonly index: number;
  readonly set: SetDescription;
  readonly limits: vk.PhysicalDeviceLimits;
}

/** A binding with what was given for it. */
interface Assignment {
  readonly binding: SetBinding;
  /** As it was called, for errors. */
  readonly what: string;
  readonly elements: ReadonlyMap<number, unknown>;
}

function nameOf({ variables, binding }: SetBinding): string {
  return variables[0]?.name || String(binding);
}

function listBindings({ index, set }: WriteRequest): string {
  return `Set ${index} has ${set.bindings.map(nameOf).join(', ') || 'no bindings'}.`;
}

/** The variable that was named comes first, since several of different types may share a binding. */
function findBinding(request: WriteRequest, key: string): SetBinding {
  const { bindings } = request.set;
  for (const binding of bindings) {
    const named = binding.variables.filter(({ name }) => name !== '' && name === key);
    if (named.length > 0) return { ...binding, variables: named };
  }
  const hasBlock = ({ variables }: SetBinding): boolean =>
    key !== '' && variables.some(({ block }) => block?.name === key);
  const found = bindings.find(({ binding }) => String(binding) === key) ?? bindings.find(hasBlock);
  if (found) return found;
  const note = nearestNote(key, bindings.map(nameOf));
  throw invalidArgument(`${request.method}: unknown binding ${describeValue(key)}${note}`, listBindings(request));
}

function isArrayBinding({ variables, count }: SetBinding): boolean {
  return variables.length > 0 ? variables.some(({ isArray }) => isArray) : count > 1;
}

function elementsOf(binding: SetBinding, given: unknown, what: string): Map<number, unknown> {
  if (!isArrayBinding(binding)) return new Map([[0, given]]);
  const entries = Array.isArray(given) || object.accepts(given) ? Object.entries(given as object) : undefined;
  if (!entries?.every(([key]) => /^\d+$/.test(key))) {
    const expected = `an array of up to ${binding.count}, or an object whose keys are indices`;
    throw invalidArgument(`${what}: expected ${expected}, got ${describeResource(given)}`);
  }
  const elements = new Map<number, unknown>();
  for (const [key, resource] of entries) {
    if (resource === undefined) continue;
    if (Number(key) >= binding.count) {
      const isUnbounded = binding.variables.some(({ unbounded }) => unbounded);
      const hint = isUnbounded ? "Make room with the builder's setBinding(name, { count })." : undefined;
      throw invalidArgument(`${what} has room for ${binding.count}, so there is no element ${key}`, hint);
    }
    elements.set(Number(key), resource);
  }
  return elements;
}

/** Vulkan lets a binding that is not used stay empty, but lavapipe 22 crashes on binding a set with an empty sampler. */
function isNeeded({ used, type, variables }: SetBinding): boolean {
  const hasSampler = type === Type.SAMPLER || type === Type.COMBINED_IMAGE_SAMPLER;
  return used || (hasSampler && variables.length > 0);
}

/** What is needed must be written before the set is bound, unless the layout says that a part is enough. */
function expectComplete(request: WriteRequest, assignments: readonly Assignment[]): void {
  for (const binding of request.set.bindings) {
    const isPartial = binding.flags & vk.DescriptorBindingFlags.PARTIALLY_BOUND;
    const isInLayout = binding.type === Type.SAMPLER && binding.hasImmutableSamplers;
    if (!isNeeded(binding) || isPartial || isInLayout) continue;
    const what = `${request.method}: ${describeValue(nameOf(binding))}`;
    const given = assignments.filter((assignment) => assignment.binding.binding === binding.binding);
    if (given.length === 0) {
      throw invalidArgument(
        `${what}, a ${enumName('DescriptorType', binding.type)}, is missing`,
        listBindings(request),
      );
    }
    for (let index = 0; index < binding.count; index++) {
      if (given.some(({ elements }) => elements.has(index))) continue;
      throw invalidArgument(`${what} needs all its ${binding.count} elements, and element ${index} is missing`);
    }
  }
}

function handleIn<T>(resource: unknown, key: string, type: string, what: string): T {
  const form = expectForm(resource, [key], `{ ${key} }`, what);
  return expectValue(form[key] as T, handleOf(type), `${what}.${key}`);
}

function payloadOf(resource: unknown, binding: SetBinding, request: WriteRequest, what: string): vk.WriteDescriptorSet {
  switch (binding.type) {
    case Type.UNIFORM_BUFFER:
    case Type.UNIFORM_BUFFER_DYNAMIC:
    case Type.STORAGE_BUFFER:
    case Type.STORAGE_BUFFER_DYNAMIC:
      return { bufferInfo: [bufferInfo(resource, binding, request.limits, what)] };
    case Type.SAMPLER:
      return { imageInfo: [samplerInfo(resource, binding, what)] };
    case Type.COMBINED_IMAGE_SAMPLER:
    case Type.SAMPLED_IMAGE:
    case Type.STORAGE_IMAGE:
    case Type.INPUT_ATTACHMENT:
      return { imageInfo: [imageInfo(resource, binding, what)] };
    case Type.UNIFORM_TEXEL_BUFFER:
    case Type.STORAGE_TEXEL_BUFFER:
      return { texelBufferView: [handleIn<vk.BufferView>(resource, 'bufferView', 'VkBufferView', what)] };
    case Type.ACCELERATION_STRUCTURE_KHR: {
      const type = 'VkAccelerationStructureKHR';
      const handle = handleIn<vk.AccelerationStructureKHR>(resource, 'accelerationStructure', type, what);
      return {
        descriptorCount: 1,
        next: { WriteDescriptorSetAccelerationStructureKHR: { accelerationStructures: [handle] } },
      };
    }
    default: {
      const type = enumName('DescriptorType', binding.type);
      throw invalidArgument(
        `${what}: a ${type} cannot be written by name`,
        'Call updateDescriptorSets with set.handle.',
      );
    }
  }
}

/** The writes lack their `dstSet`. */
export function planWrites(request: WriteRequest, resources: SetResources): vk.WriteDescriptorSet[] {
  expectObject(resources, `${request.method}: resources`);
  const assignments: Assignment[] = [];
  for (const [key, given] of Object.entries(resources)) {
    const binding = findBinding(request, key);
    const what = `${request.method}: ${describeValue(key)}`;
    if (given !== undefined) assignments.push({ binding, what, elements: elementsOf(binding, given, what) });
  }
  if (request.method === 'createSet') expectComplete(request, assignments);
  return assignments.flatMap(({ binding, what, elements }) =>
    [...elements].map(([index, resource]) => ({
      dstBinding: binding.binding,
      dstArrayElement: index,
      descriptorType: binding.type,
      ...payloadOf(resource, binding, request, isArrayBinding(binding) ? `${what}[${index}]` : what),
    })),
  );
}
