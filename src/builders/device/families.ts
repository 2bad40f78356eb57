/** Choosing a queue family by its flags. */
import { VulkanError } from '../../errors/index.js';
import { bitCount } from '../../vk/bits.js';
import { flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import type { SurfaceLike } from '../../vk/roles.js';

/** Options of the queue queries. */
export interface QueueOptions {
  /** Whether it must be able to present: `true` for the surface that the GPU was selected for, or any surface. */
  present?: boolean | SurfaceLike | vk.SurfaceKHR;
}

export interface Family {
  index: number;
  /** With TRANSFER wherever it is implied. */
  flags: number;
  count: number;
}

export type Rule = 'preferred' | 'first' | 'dedicated' | 'separate';

const { GRAPHICS, COMPUTE, TRANSFER } = vk.QueueFlags;

/** A family that can draw or compute can transfer, and need not say so. */
function withImplied(flags: number): number {
  const impliesTransfer = (flags & (GRAPHICS | COMPUTE)) !== 0;
  const all = impliesTransfer ? flags | TRANSFER : flags;
  return all >>> 0;
}

export function familiesOf(reported: readonly Pick<vk.QueueFamilyProperties, 'queueFlags' | 'queueCount'>[]): Family[] {
  return reported
    .map(({ queueFlags, queueCount }, index) => ({ index, flags: withImplied(queueFlags), count: queueCount }))
    .filter(({ count }) => count > 0);
}

/** What a family must not have under each rule, unless it was asked for. */
const ruledOut: Record<Rule, number> = {
  preferred: 0,
  first: 0,
  dedicated: GRAPHICS | COMPUTE,
  separate: GRAPHICS,
};

/** The fewest flags first, then a family without GRAPHICS, then the lowest index. */
function bySpecialisation(a: Family, b: Family): number {
  const byFlagCount = bitCount(a.flags) - bitCount(b.flags);
  if (byFlagCount !== 0) return byFlagCount;
  const byGraphics = (a.flags & GRAPHICS) - (b.flags & GRAPHICS);
  if (byGraphics !== 0) return byGraphics;
  return a.index - b.index;
}

/** The families that can serve, best first. */
export function rankFamilies(families: readonly Family[], flags: number, rule: Rule): Family[] {
  const unwanted = ruledOut[rule] & ~flags;
  const able = families.filter((family) => {
    const missing = flags & ~family.flags;
    const surplus = family.flags & unwanted;
    return missing === 0 && surplus === 0;
  });
  return rule === 'first' ? able : able.sort(bySpecialisation);
}

export function chooseFamily(families: readonly Family[], flags: number, rule: Rule): Family | undefined {
  return rankFamilies(families, flags, rule)[0];
}

export function describeNeed(flags: number, rule: Rule, present: boolean): string {
  const words = ['queue family'];
  if (rule === 'dedicated' || rule === 'separate') words.unshift(rule);
  if (flags !== 0) words.push(`with ${flagNames('QueueFlags', flags)}`);
  if (present) words.push('that can present');
  return words.join(' ');
}

export function describeQueueCount(count: number): string {
  return count === 1 ? '1 queue' : `${count} queues`;
}

/** `notes` says more about a family: that it cannot present, or that the device has no queue of it. */
export function queueUnavailable(
  need: string,
  families: readonly Family[],
  notes: (family: Family) => string[],
): VulkanError {
  return new VulkanError('queue_unavailable', `there is no ${need}`, {
    reasons: families.map((family) => {
      const facts = [flagNames('QueueFlags', family.flags), describeQueueCount(family.count), ...notes(family)];
      return `family ${family.index}: ${facts.join(', ')}`;
    }),
    hint: 'Fall back to getPreferredQueue with fewer flags, or have PhysicalDeviceSelector.requireQueue pick a GPU that has it.',
  });
}
