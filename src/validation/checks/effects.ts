/** What each command does to the set of objects, read from its name and its schema. */
import type * as vk from '../../vk/namespace.js';
import { findCommand, structOf, type Command } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { captureStack } from '../call-site.js';
import { enabledFeaturesOf } from './features.js';
import type { Objects, Tracked } from './objects.js';

export type Named = Record<string, unknown>;

export interface QueueGroup {
  family: number;
  count: number;
}

type Find = (type: string, handle: bigint) => Tracked | undefined;

/** Pools and swapchains take their objects with them. */
const parents: Partial<Record<string, [type: string, read: (args: Named) => unknown]>> = {
  allocateCommandBuffers: ['CommandPool', ({ allocateInfo }) => (allocateInfo as Named).commandPool],
  allocateDescriptorSets: ['DescriptorPool', ({ allocateInfo }) => (allocateInfo as Named).descriptorPool],
  getSwapchainImagesKHR: ['SwapchainKHR', ({ swapchain }) => swapchain],
};

function queueGroupOf({ queueFamilyIndex = 0, queuePriorities }: vk.DeviceQueueCreateInfo): QueueGroup {
  return { family: queueFamilyIndex, count: queuePriorities.length };
}

/** What the rules want to know later about a new object. */
const factReaders: Partial<Record<string, (args: Named) => Named | undefined>> = {
  createDevice({ createInfo }) {
    const { queueCreateInfos } = createInfo as vk.DeviceCreateInfo;
    return { queues: queueCreateInfos?.map(queueGroupOf), features: enabledFeaturesOf(createInfo as object) };
  },
};

/** Whether forgetting to destroy an object of this type is a leak. */
export function needsDestroying(type: string): boolean {
  return type === 'DeviceMemory' || findCommand(`destroy${type}`) !== undefined;
}

/** The parameter that holds what a command destroys. */
export function destroyedBy({ name, visible }: Command): Field | undefined {
  const destroys = /^(destroy|free|releasePerformanceConfiguration)/.test(name);
  if (!destroys) return undefined;
  return visible.findLast(({ kind }) => kind === 'handle');
}

function holdsHandles(field: Field): boolean {
  if (field.kind === 'handle') return true;
  if (field.kind !== 'struct' || field.shape === 'next') return false;
  return structOf(field).visible.some(holdsHandles);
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
    const value = command.reports ? (result as Named).value : result;
    eachHandle(output, value, (type, handle) => {
      const facts = factReaders[command.name]?.(args);
      objects.add({ type, handle, owner: scope, parent, origin, stack, facts });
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
    return ({ descriptorPool }) => {
      const pool = objects.find('DescriptorPool', descriptorPool as bigint, scope)!;
      objects.removeChildren(pool, captureStack());
    };
  }
  const field = destroyedBy(command);
  if (!field) return undefined;
  const pool = field.shape === 'array' ? command.visible[0] : undefined;
  return (args) => {
    const stack = captureStack();
    eachHandle(field, args[field.name], (type, handle) => {
      const sharing = objects.findAll(type, handle, scope);
      const inPool = pool && sharing.find(({ parent }) => parent?.handle === args[pool.name]);
      const object = inPool ?? sharing[0];
      if (object) objects.remove(object, stack);
    });
  };
}
