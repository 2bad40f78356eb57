/** What submitted work uses, and so may not be destroyed or changed until that work has finished. */
import { isHostLost } from '../../../errors/vulkan-error.js';
import { Fault, located } from '../../../vk/marshal/check.js';
import type * as vk from '../../../vk/namespace.js';
import { destroyedBy } from '../effects.js';
import { isUsedElsewhere } from '../elsewhere.js';
import { backingOf } from '../memory/facts.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { Topic, TopicContext } from '../topic.js';
import { obstacleToWork } from '../waits/obstacles.js';
import { finish, linesOf, type Work } from '../waits/work.js';
import { clock, recordingsIn, type Recording } from './facts.js';

/** For each object, the latest work of each queue that uses it. */
const users = new WeakMap<Tracked, Work[]>();
/** By framebuffer. */
const attachments = new WeakMap<Tracked, Tracked[]>();
/** The set layouts, and their sets, none of whose bindings may be updated once they are bound. */
const fixedOnceBound = new WeakSet<Tracked>();
/** The {@link clock} of each such set's last update. */
export const updates = new WeakMap<Tracked, number>();
const contexts = new WeakMap<Tracked, TopicContext>();

/** Each object that a recording needs, with the one through which it does. */
export function neededBy({ uses }: Recording): Map<Tracked, Tracked> {
  const needed = new Map<Tracked, Tracked>();
  for (const object of uses.keys()) needed.set(object, object);
  for (const [object, used] of needed) {
    const backing = backingOf(object);
    const behind = backing ? [backing] : (attachments.get(object) ?? []);
    for (const other of behind) {
      if (!needed.has(other)) needed.set(other, used);
    }
  }
  return needed;
}

export function markInUse(object: Tracked, work: Work): void {
  const others = users.get(object)?.filter(({ line, isFinished }) => !isFinished && line !== work.line) ?? [];
  users.set(object, [...others, work]);
}

export function markRecordingInUse(commandBuffer: Tracked, work: Work): void {
  markInUse(commandBuffer, work);
  for (const recording of recordingsIn(commandBuffer)) {
    for (const object of neededBy(recording).keys()) markInUse(object, work);
  }
}

export function pendingUsersOf(object: Tracked): Work[] {
  return users.get(object)?.filter(({ isFinished }) => !isFinished) ?? [];
}

/** False if the host is lost. Its work has ended with it, and everything can be destroyed. */
function waitForQueue({ layer }: TopicContext, queue: Tracked): boolean {
  try {
    layer.vk.queueWaitIdle(queue.handle as vk.Queue);
    return true;
  } catch (error) {
    if (isHostLost(error)) return false;
    throw error;
  }
}

/**
 * The work may be over by luck, so the call is not refused: it is reported, and held until the driver is done.
 * The Khronos layer sees that wait and then finds nothing wrong, so this is said under it too.
 */
function waitOut(context: TopicContext, object: Tracked, pending: Work[]): void {
  if (pending.length === 0 || isUsedElsewhere(context, 'beyond-recording')) return;
  // What a worker has recorded may no longer use the object. The wait is harmless even then, but nothing is said.
  const isSure = !isUsedElsewhere(context);
  const problem = `${describeTracked(object)} is in use by submitted work that has not been waited for`;
  const obstacle = pending.map((work) => obstacleToWork(context, work)).find(Boolean);
  if (obstacle && isSure) throw new Fault(`${problem}, and that cannot finish: ${obstacle}`);
  for (const [queue, line] of linesOf(context.device)) {
    if (!pending.some((work) => work.line === line) || obstacleToWork(context, line.last)) continue;
    if (!waitForQueue(context, queue)) return;
    finish(line.last);
  }
  if (!isSure) return;
  const text = `${problem}. Wait for its fence first, or call deviceWaitIdle.`;
  context.findings.ownError({ id: 'vkstrap-in-use', text, objects: [object] });
}

/** Before an object is destroyed, reset or changed. A pool or a swapchain stands for its objects too. */
export function expectUnused(context: TopicContext, object: Tracked): void {
  for (const part of [object, ...(object.children ?? [])]) waitOut(context, part, pendingUsersOf(part));
}

/** Before a device is destroyed. */
export function expectIdle(device: Tracked): void {
  const context = contexts.get(device)!;
  context.findings.command = 'vkDestroyDevice';
  try {
    waitOut(context, device, pendingUsersOf(device));
  } catch (error) {
    throw located(error, context.findings.command);
  }
}

export const inUse: Topic = (context) => {
  const { get, find, named } = context;
  contexts.set(context.device, context);

  function setsWrittenBy(writes: unknown[]): Tracked[] {
    const sets = (writes as { dstSet?: bigint }[]).map(({ dstSet }) => find('DescriptorSet', dstSet));
    return sets.filter((set) => set !== undefined).filter((set) => fixedOnceBound.has(set));
  }

  function checkUpdate(writes: unknown[]): void {
    for (const set of setsWrittenBy(writes)) expectUnused(context, set);
  }

  function noteUpdate(writes: unknown[]): void {
    clock.now++;
    for (const set of setsWrittenBy(writes)) updates.set(set, clock.now);
  }

  return {
    everyCommand(command) {
      const resetsPool = /^reset(Command|Descriptor)Pool$/.test(command.name);
      const type = resetsPool ? command.visible[0]!.ref : destroyedBy(command)?.ref;
      if (!type) return undefined;
      return {
        before() {
          for (const object of named.filter((each) => each.type === type)) expectUnused(context, object);
        },
      };
    },
    createFramebuffer: {
      after(framebuffer) {
        const views = named.filter(({ type }) => type === 'ImageView');
        attachments.set(get('Framebuffer', framebuffer), views);
      },
    },
    createDescriptorSetLayout: {
      after(layout, { next }) {
        const chained =
          next?.DescriptorSetLayoutBindingFlagsCreateInfo ?? next?.DescriptorSetLayoutBindingFlagsCreateInfoEXT;
        if (!chained?.bindingFlags?.some(Boolean)) fixedOnceBound.add(get('DescriptorSetLayout', layout));
      },
    },
    allocateDescriptorSets: {
      after(sets, { setLayouts }) {
        for (const [index, set] of sets.entries()) {
          if (fixedOnceBound.has(get('DescriptorSetLayout', setLayouts[index]!))) {
            fixedOnceBound.add(get('DescriptorSet', set));
          }
        }
      },
    },
    updateDescriptorSets: {
      before: (writes, copies) => checkUpdate([...(writes ?? []), ...(copies ?? [])]),
      after: (_, writes, copies) => noteUpdate([...(writes ?? []), ...(copies ?? [])]),
    },
    updateDescriptorSetWithTemplate: {
      before: (dstSet) => checkUpdate([{ dstSet }]),
      after: (_, dstSet) => noteUpdate([{ dstSet }]),
    },
  };
};
