/** Which queues of this GPU stand for those of the traced one. */
import { bitCount } from '../../vk/bits.js';
import { flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';

const { GRAPHICS, COMPUTE, TRANSFER, SPARSE_BINDING, PROTECTED } = vk.QueueFlags;

type Family = vk.QueueFamilyProperties;

export interface QueuePlace {
  family: number;
  index: number;
}

export interface QueuePlan {
  /** By traced family. */
  families: Map<number, number>;
  /** By traced family and flags, as {@link groupKey} gives them, and then by traced index. */
  places: Map<string, QueuePlace[]>;
  createInfos: vk.DeviceQueueCreateInfo[];
  lacks: string[];
  /** Whether some queue stands for several. */
  shares: boolean;
}

export function groupKey(family = 0, flags = 0): string {
  return `${family} ${flags}`;
}

/** A family that draws or computes can transfer, whether it says so or not. */
function abilities({ queueFlags }: Family): number {
  return queueFlags & (GRAPHICS | COMPUTE) ? queueFlags | TRANSFER : queueFlags;
}

/** Few programs use these two, and those that do also ask for a feature. A family that only presents must copy here. */
function neededOf(traced: Family): number {
  return abilities(traced) & ~(SPARSE_BINDING | PROTECTED) || GRAPHICS;
}

function copiesAsFinely(real: Family, traced: Family): boolean {
  const ours = real.minImageTransferGranularity;
  const theirs = traced.minImageTransferGranularity;
  const sides = ['width', 'height', 'depth'] as const;
  return sides.every((side) => theirs[side] % ours[side] === 0 || theirs[side] === ours[side]);
}

/** Of the families that can do the work, the one that is most alike. The same index settles a tie. */
function chooseFamily(traced: Family, tracedIndex: number, real: readonly Family[]): number | undefined {
  const needed = neededOf(traced);
  function distance(index: number): number {
    const family = real[index]!;
    const losesTimestamps = traced.timestampValidBits > 0 && family.timestampValidBits === 0;
    const lost = bitCount(abilities(traced) & ~abilities(family)) + Number(losesTimestamps);
    const surplus = bitCount(abilities(family) & ~abilities(traced));
    return lost * 100 + surplus * 2 + Number(index !== tracedIndex);
  }
  const canDoIt = (family: Family): boolean => (needed & ~abilities(family)) === 0 && copiesAsFinely(family, traced);
  const able = [...real.keys()].filter((index) => canDoIt(real[index]!));
  return able.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** For a family that the trace says nothing of. */
const universal: Family = {
  queueFlags: GRAPHICS | COMPUTE,
  queueCount: 1,
  timestampValidBits: 0,
  minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
};

export function planQueues(
  asked: readonly vk.DeviceQueueCreateInfo[],
  traced: readonly Family[],
  real: readonly Family[],
): QueuePlan {
  const plan: QueuePlan = { families: new Map(), places: new Map(), createInfos: [], lacks: [], shares: false };
  /** The priorities of the queues to create, by real family and flags. */
  const groups = new Map<string, number[]>();
  for (const { queueFamilyIndex = 0, flags = 0, queuePriorities } of asked) {
    const wanted = traced[queueFamilyIndex] ?? universal;
    const family = chooseFamily(wanted, queueFamilyIndex, real);
    if (family === undefined) {
      plan.lacks.push(`a queue family with ${flagNames('QueueFlags', neededOf(wanted))}`);
      continue;
    }
    const priorities = groups.get(groupKey(family, flags)) ?? [];
    if (priorities.length === 0) {
      groups.set(groupKey(family, flags), priorities);
      plan.createInfos.push({ queueFamilyIndex: family, flags, queuePriorities: priorities });
    }
    const places = Array.from(queuePriorities, (priority, tracedIndex) => {
      if (priorities.length < real[family]!.queueCount) {
        priorities.push(priority);
        return { family, index: priorities.length - 1 };
      }
      plan.shares = true;
      return { family, index: tracedIndex % priorities.length };
    });
    plan.families.set(queueFamilyIndex, family);
    plan.places.set(groupKey(queueFamilyIndex, flags), places);
  }
  return plan;
}
