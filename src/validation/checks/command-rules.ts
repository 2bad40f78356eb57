/** Indices and sizes with which a driver reaches into its own arrays, or into ours. */
import { Fault } from '../../vk/marshal/check.js';
import * as vk from '../../vk/namespace.js';
import { handles, type Command } from '../../vk/schema.js';
import { reportedObjectType } from '../message.js';
import { destroyedBy, type Named, type QueueGroup } from './effects.js';
import { describeTracked, type Tracked } from './objects.js';

export interface RuleContext {
  /** The instance or device whose table is being called. */
  scope: Tracked | undefined;
  /** A live object; throws a Fault for any other. */
  get(type: string, handle: bigint): Tracked;
  /** The live objects that share a handle. */
  all(type: string, handle: bigint): Tracked[];
  /** Of the device's GPU, if that is known. */
  gpu?: { memoryTypes: number; families: number } | undefined;
}

type Rule = (args: never, context: RuleContext) => void;
type Size = number | bigint;

/** Without a limit there is nothing to check. */
function below(value: Size | undefined, limit: Size | undefined, path: string, what: string): void {
  if (limit === undefined) return;
  const given = value ?? 0;
  if (given >= limit) throw new Fault(`${given} is out of range: ${what} ${limit}`, path);
}

function queueExists(family = 0, index = 0, { scope }: RuleContext, prefix: string): void {
  const groups = scope?.facts?.queues as QueueGroup[] | undefined;
  if (!groups) return;
  if (groups.some((group) => group.family === family && index < group.count)) return;
  throw new Fault(`the device was created without queue ${index} of family ${family}`, `${prefix}queueIndex`);
}

/** The live object that a name or a tag is for. */
function targetOf(
  info: { objectType?: vk.ObjectType; objectHandle?: Size },
  { get }: RuleContext,
  path: string,
  member = 'objectHandle',
): Tracked {
  const type = Object.keys(handles).find((name) => handles[name]!.objectType === info.objectType);
  if (!type) throw new Fault('expected the type of the object', `${path}.objectType`);
  try {
    return get(type, BigInt(info.objectHandle ?? 0));
  } catch (fault) {
    (fault as Fault).path = `${path}.${member}`;
    throw fault;
  }
}

type Marked = Pick<vk.DebugMarkerObjectTagInfoEXT, 'objectType' | 'object'>;

function markerTargetExists({ objectType = 0, object }: Marked, context: RuleContext, path: string): void {
  targetOf({ objectType: reportedObjectType(objectType), objectHandle: object }, context, path, 'object');
}

const rules: Partial<Record<string, Rule>> = {
  getDeviceQueue: (args: { queueFamilyIndex: number; queueIndex: number }, context) =>
    queueExists(args.queueFamilyIndex, args.queueIndex, context, ''),
  getDeviceQueue2: ({ queueInfo }: { queueInfo: vk.DeviceQueueInfo2 }, context) =>
    queueExists(queueInfo.queueFamilyIndex, queueInfo.queueIndex, context, 'queueInfo.'),
  allocateMemory: ({ allocateInfo }: { allocateInfo: vk.MemoryAllocateInfo }, { gpu }) =>
    below(
      allocateInfo.memoryTypeIndex,
      gpu?.memoryTypes,
      'allocateInfo.memoryTypeIndex',
      'the number of memory types is',
    ),
  createCommandPool: ({ createInfo }: { createInfo: vk.CommandPoolCreateInfo }, { gpu }) =>
    below(createInfo.queueFamilyIndex, gpu?.families, 'createInfo.queueFamilyIndex', 'the number of queue families is'),
  allocateCommandBuffers({ allocateInfo: { commandBufferCount = 0 } }: { allocateInfo: vk.CommandBufferAllocateInfo }) {
    if (commandBufferCount < 1) throw new Fault('expected at least 1', 'allocateInfo.commandBufferCount');
  },
  queuePresentKHR({ presentInfo }: { presentInfo: vk.PresentInfoKHR }, { get }) {
    for (const [at, swapchain] of presentInfo.swapchains.entries()) {
      const imageCount = get('SwapchainKHR', swapchain).children?.size;
      below(presentInfo.imageIndices[at], imageCount, `presentInfo.imageIndices[${at}]`, 'the number of images is');
    }
  },
  setDebugUtilsObjectNameEXT({ nameInfo }: { nameInfo: vk.DebugUtilsObjectNameInfoEXT }, context) {
    const object = targetOf(nameInfo, context, 'nameInfo');
    object.name = nameInfo.objectName || undefined;
  },
  debugMarkerSetObjectNameEXT: ({ nameInfo }: { nameInfo: Marked }, context) =>
    markerTargetExists(nameInfo, context, 'nameInfo'),
  debugMarkerSetObjectTagEXT: ({ tagInfo }: { tagInfo: Marked }, context) =>
    markerTargetExists(tagInfo, context, 'tagInfo'),
  setDebugUtilsObjectTagEXT: ({ tagInfo }: { tagInfo: vk.DebugUtilsObjectTagInfoEXT }, context) =>
    targetOf(tagInfo, context, 'tagInfo'),
};

/** What is destroyed must be the app's to destroy, once, and through the pool that it came from. */
function destroyRule(command: Command): Rule | undefined {
  const field = destroyedBy(command);
  if (!field) return undefined;
  const pool = field.shape === 'array' ? command.visible[0] : undefined;
  return (args: Named, { get, all }) => {
    const given = args[field.name];
    const list = pool ? Array.from((given ?? []) as bigint[]) : [given];
    const seen = new Set<Tracked>();
    for (const [index, handle] of list.entries()) {
      if (!handle) continue;
      const object = get(field.ref!, handle as bigint);
      const refuse = (problem: string): never => {
        throw new Fault(`${describeTracked(object)} ${problem}`, pool ? `${field.name}[${index}]` : field.name);
      };
      if (object.origin === 'retrieved') refuse(`belongs to its Vk${object.parent?.type}, and goes with it`);
      if (!pool) continue;
      const sharing = all(field.ref!, handle as bigint);
      const inPool = sharing.filter(({ origin, parent }) => origin !== 'created' || parent?.handle === args[pool.name]);
      if (inPool.length === 0) refuse('is from another pool');
      seen.add(inPool.find((other) => !seen.has(other)) ?? refuse('is in the list twice'));
    }
  };
}

export function ruleFor(command: Command): ((args: Named, context: RuleContext) => void) | undefined {
  return (rules[command.name] ?? destroyRule(command)) as ReturnType<typeof ruleFor>;
}
