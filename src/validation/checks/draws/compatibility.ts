/** When two layouts may stand in for each other. What is not known is taken to match. */
import type { LayoutBinding, PipelineLayoutFacts, SetLayoutFacts } from '../pipelines/facts.js';

function occupied({ bindings }: SetLayoutFacts): LayoutBinding[] {
  return bindings.filter(({ count }) => count > 0);
}

function isSameShape(one: LayoutBinding, other: LayoutBinding | undefined): boolean {
  return one.binding === other?.binding && one.type === other.type && one.count === other.count;
}

export function areIdentical(one: SetLayoutFacts | undefined, other: SetLayoutFacts | undefined): boolean {
  if (one === other || !one || !other) return true;
  const ours = occupied(one);
  const theirs = occupied(other);
  if (ours.length !== theirs.length) return false;
  return ours.every((binding, at) => isSameShape(binding, theirs[at]) && binding.stages === theirs[at]!.stages);
}

/** Whether a driver that looks for a binding by one layout finds it in a set of the other. */
export function agreeUpTo(wanted: SetLayoutFacts, given: SetLayoutFacts, last: number): boolean {
  if (wanted === given) return true;
  const theirs = occupied(given);
  return occupied(wanted).every((binding, at) => binding.binding > last || isSameShape(binding, theirs[at]));
}

function rangesOf({ pushRanges }: PipelineLayoutFacts): string {
  const ranges = pushRanges.map(({ stages, offset, size }) => `${stages} ${offset} ${size}`);
  return ranges.sort().join();
}

export function areCompatible(one: PipelineLayoutFacts, other: PipelineLayoutFacts, set: number): boolean {
  // Independent sets have rules of their own.
  if (one === other || one.flags || other.flags) return true;
  if (rangesOf(one) !== rangesOf(other)) return false;
  return one.sets.every((layout, index) => index > set || areIdentical(layout, other.sets[index]));
}
