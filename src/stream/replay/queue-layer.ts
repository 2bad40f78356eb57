/** Turns the queue families and queue indices in a trace's calls into those of this GPU. */
import { invalidArgument } from '../../errors/index.js';
import { FieldSearch } from '../../offscreen/field-search.js';
import { wrapHooks } from '../../offscreen/wrap-hooks.js';
import type { Hooks } from '../../vk/dispatch/layer.js';
import * as vk from '../../vk/namespace.js';
import { structOf } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { groupKey, type QueuePlace, type QueuePlan } from './queue-plan.js';

/** The members of barriers, and of the create-infos of what families can share. */
interface WithFamilies {
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  newLayout?: vk.ImageLayout;
  queueFamilyIndices?: ArrayLike<number> | null;
  sharingMode?: vk.SharingMode;
  imageSharingMode?: vk.SharingMode;
}

function namesFamilies(field: Field): boolean {
  if (field.kind !== 'struct' || field.shape === 'next') return false;
  const { byName } = structOf(field);
  return byName.has('srcQueueFamilyIndex') || byName.has('queueFamilyIndices');
}

const familyStructs = new FieldSearch(namesFamilies);

/** `recording` is the traced family of the command buffer. */
function mapBarrier(barrier: WithFamilies, map: (family: number) => number, recording: number | undefined): object {
  const { srcQueueFamilyIndex: from = 0, dstQueueFamilyIndex: to = 0 } = barrier;
  const transfers = from !== to && map(from) !== map(to);
  if (transfers) return { ...barrier, srcQueueFamilyIndex: map(from), dstQueueFamilyIndex: map(to) };
  if (from === to && from === vk.QUEUE_FAMILY_IGNORED) return barrier;
  const plain = {
    ...barrier,
    srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
    dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
  };
  if (from === to) return plain;
  // The two families are one here. Both halves of a transfer name its change of layout, which must happen only once.
  if (recording === from) return { ...plain, dstAccessMask: 0 };
  const acquire = { ...plain, srcAccessMask: 0 };
  return barrier.newLayout === undefined ? acquire : { ...acquire, oldLayout: barrier.newLayout };
}

function mapSharing(info: WithFamilies, map: (family: number) => number): object {
  const mode = 'imageSharingMode' in info ? 'imageSharingMode' : 'sharingMode';
  if (info[mode] !== vk.SharingMode.CONCURRENT) return info;
  const families = [...new Set(Array.from(info.queueFamilyIndices ?? [], map))];
  const sharing = families.length > 1 ? vk.SharingMode.CONCURRENT : vk.SharingMode.EXCLUSIVE;
  return { ...info, [mode]: sharing, queueFamilyIndices: families, queueFamilyIndexCount: families.length };
}

/** `queueFamilies` is told the real family of each queue. */
export function queueHooks(plan: QueuePlan, queueFamilies: Map<vk.Queue, number>): Hooks {
  /** The traced family of each pool and command buffer. */
  const pools = new Map<unknown, number>();
  const buffers = new Map<unknown, number | undefined>();
  const [usualFamily = 0] = plan.families.values();

  function map(family: number): number {
    const isSpecial = family >= vk.QUEUE_FAMILY_FOREIGN_EXT;
    // A resource may be shared with a family of which the device has no queue.
    return isSpecial ? family : (plan.families.get(family) ?? usualFamily);
  }

  function placeOf(family = 0, index = 0, flags = 0): QueuePlace {
    const place = plan.places.get(groupKey(family, flags))?.[index];
    if (!place) throw invalidArgument(`the device was not created with a queue ${index} of family ${family}`);
    return place;
  }

  function noted(queue: vk.Queue, { family }: QueuePlace): vk.Queue {
    queueFamilies.set(queue, family);
    return queue;
  }

  const hooks: Hooks = {
    getDeviceQueue(next, family, index) {
      const place = placeOf(family, index);
      return noted(next(place.family, place.index), place);
    },
    getDeviceQueue2(next, info) {
      const place = placeOf(info.queueFamilyIndex, info.queueIndex, info.flags);
      return noted(next({ ...info, queueFamilyIndex: place.family, queueIndex: place.index }), place);
    },
    createCommandPool(next, info) {
      const { queueFamilyIndex = 0 } = info;
      const pool = next({ ...info, queueFamilyIndex: map(queueFamilyIndex) });
      pools.set(pool, queueFamilyIndex);
      return pool;
    },
    allocateCommandBuffers(next, info) {
      const allocated = next(info);
      for (const buffer of allocated) buffers.set(buffer, pools.get(info.commandPool));
      return allocated;
    },
  };

  const isUnchanged = [...plan.families].every(([traced, real]) => traced === real);
  if (isUnchanged) return hooks;
  return wrapHooks(hooks, familyStructs, (command, hook) => (next, ...args) => {
    const mapped = familyStructs.rewrite(command, args, (value) => {
      if (!value) return value;
      const struct = value as WithFamilies;
      const isBarrier = command.name.startsWith('cmd');
      return isBarrier ? mapBarrier(struct, map, buffers.get(args[0])) : mapSharing(struct, map);
    });
    return hook(next, ...mapped);
  });
}
