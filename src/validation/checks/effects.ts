/** What each command does to the set of objects, read from its name and its schema. */
import type * as vk from '../../vk/namespace.js';
import { findCommand, structOf, type Command } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { captureStack } from '../call-site.js';
import type { Objects, Tracked } from './objects.js';

export type Named = Record<string, unknown>;
type Find = (type: string, handle: bigint) => Tracked | undefined;

/** Pools and swapchains take their objects with them. */
const parents: Partial<Record<string, [type: string, read: (args: Named) => unknown]>> = {
  allocateCommandBuffers: ['CommandPool', ({ allocateInfo }) => (allocateInfo as Named).commandPool],
  allocateDescriptorSets: ['DescriptorPool', ({ allocateInfo }) => (allocateInfo as Named).descriptorPool],
  getSwapchainImagesKHR: ['SwapchainKHR', ({ swapchain }) => swapchain],
};

/** What the rules want to know later about a new object. */
const facts: Partial<Record<string, (args: Named, find: Find, index: number) => Named | undefined>> = {
  createDescriptorSetLayout: ({ createInfo }) => ({
    bindings: ((createInfo as vk.DescriptorSetLayoutCreateInfo).bindings ?? []).map((each) => ({
      binding: each.binding ?? 0,
      type: each.descriptorType ?? 0,
      count: each.descriptorCount ?? each.immutableSamplers?.length ?? 0,
    })),
  }),
  allocateDescriptorSets: ({ allocateInfo }, find, index) =>
    find('DescriptorSetLayout', (allocateInfo as vk.DescriptorSetAllocateInfo).setLayouts[index]!)?.facts,
  createDevice: ({ createInfo }) => ({
    queues: ((createInfo as Named).queueCreateInfos as Named[] | undefined)?.map(
      ({ queueFamilyIndex = 0, queuePriorities }) => [queueFamilyIndex, (queuePriorities as number[]).length],
    ),
  }),
  allocateMemory: ({ allocateInfo }) => ({ size: (allocateInfo as Named).allocationSize }),
  allocateCommandBuffers: ({ allocateInfo }) => ({ level: (allocateInfo as Named).level }),
};

/** Whether forgetting to destroy an object of this type is a leak. */
export function needsDestroying(type: string): boolean {
  return type === 'DeviceMemory' || findCommand(`destroy${type}`) !== undefined;
}

/** The parameter that holds what a command destroys. */
export function destroyedBy({ name, visible }: Command): Field | undefined {
  return /^(destroy|free|releasePerformanceConfiguration)/.test(name)
    ? visible.findLast(({ kind }) => kind === 'handle')
    : undefined;
}

function holdsHandles(field: Field): boolean {
  return (
    field.kind === 'handle' ||
    (field.kind === 'struct' && field.shape !== 'next' && structOf(field).visible.some(holdsHandles))
  );
}

function eachHandle(field: Field, value: unknown, visit: (type: string, handle: bigint) => void): void {
  if (Array.isArray(value)) {
    for (const element of value) eachHandle(field, element, visit);
  } else if (typeof value === 'bigint' && field.kind === 'handle') {
    visit(field.ref!, value);
  } else if (value && field.kind === 'struct') {
    for (const member of structOf(field).visible) eachHandle(member, (value as Named)[member.name], visit);
  }
}

/** Records the objects in a command's result; nothing for a command whose result has none. */
export function recorderFor(
  command: Command,
  objects: Objects,
  scope: Tracked | undefined,
): ((args: Named, result: unknown, stack: Error) => void) | undefined {
  const output = command.fields.find((field) => field.role === 'out' && holdsHandles(field));
  if (!output) return undefined;
  const origin = /^(create|allocate|register|acquire)/.test(command.name) ? 'created' : 'retrieved';
  const [parentType, readParent] = parents[command.name] ?? [];
  const find: Find = (type, handle) => objects.find(type, handle, scope);
  return (args, result, stack) => {
    const parent = parentType ? find(parentType, readParent!(args) as bigint) : scope;
    let index = 0;
    eachHandle(output, command.reports ? (result as Named).value : result, (type, handle) => {
      objects.add({
        type,
        handle,
        owner: scope,
        parent,
        origin,
        stack,
        facts: facts[command.name]?.(args, find, index++),
      });
    });
  };
}

/** Forgets what a command is about to destroy or free. */
export function removerFor(
  command: Command,
  objects: Objects,
  scope: Tracked | undefined,
): ((args: Named) => void) | undefined {
  if (command.name === 'resetDescriptorPool') {
    return ({ descriptorPool }) =>
      objects.removeChildren(objects.find('DescriptorPool', descriptorPool as bigint, scope)!, captureStack());
  }
  const field = destroyedBy(command);
  if (!field) return undefined;
  return (args) => {
    const stack = captureStack();
    eachHandle(field, args[field.name], (type, handle) => {
      const object = objects.find(type, handle, scope);
      if (object) objects.remove(object, stack);
    });
  };
}
