/** Descriptor pools. lavapipe's never run out, and those of other drivers do. */
import * as vk from '../../../vk/namespace.js';
import type { Findings } from '../findings.js';
import type { Tracked } from '../objects.js';
import type { SetLayoutFacts } from '../pipelines/facts.js';
import { memberFor } from './updates.js';

interface PoolFacts {
  readonly flags: vk.DescriptorPoolCreateFlags;
  readonly maxSets: number;
  readonly sizes: ReadonlyMap<vk.DescriptorType, number>;
}

const pools = new WeakMap<Tracked, PoolFacts>();

function totals(amounts: readonly { type: vk.DescriptorType; count: number }[]): Map<vk.DescriptorType, number> {
  const sums = new Map<vk.DescriptorType, number>();
  for (const { type, count } of amounts) sums.set(type, (sums.get(type) ?? 0) + count);
  return sums;
}

export function recordPool(pool: Tracked, { flags = 0, maxSets = 0, poolSizes }: vk.DescriptorPoolCreateInfo): void {
  const amounts = (poolSizes ?? []).map(({ type = 0, descriptorCount = 0 }) => ({ type, count: descriptorCount }));
  pools.set(pool, { flags, maxSets, sizes: totals(amounts) });
}

function shortage({ maxSets, sizes }: PoolFacts, layouts: readonly (SetLayoutFacts | undefined)[]): string | undefined {
  if (layouts.length > maxSets) return `${layouts.length} sets are asked for, and the pool's maxSets is ${maxSets}`;
  const bindings = layouts.flatMap((layout) => layout?.bindings ?? []);
  const fixed = bindings.filter(({ flags }) => !(flags & vk.DescriptorBindingFlags.VARIABLE_DESCRIPTOR_COUNT));
  for (const [type, needed] of totals(fixed)) {
    const held = sizes.get(type) ?? 0;
    if (needed <= held || !memberFor(type)) continue;
    return `the sets need ${needed} of ${vk.DescriptorType[type]}, and the pool's poolSizes hold ${held}`;
  }
  return undefined;
}

/** To allocate until a pool is full is a way to know when to make another, so this is only of what an empty one cannot hold. */
export function checkCapacity(
  findings: Findings,
  pool: Tracked,
  layouts: readonly (SetLayoutFacts | undefined)[],
): void {
  const facts = pools.get(pool);
  if (!facts || facts.flags & vk.DescriptorPoolCreateFlags.ALLOW_OVERALLOCATION_POOLS_NV) return;
  const problem = shortage(facts, layouts);
  if (!problem) return;
  findings.warn({
    id: 'vkstrap-descriptor-pool-too-small',
    text: `${problem}. This driver allows that, and others fail with ERROR_OUT_OF_POOL_MEMORY. Make the pool larger.`,
    objects: [pool],
  });
}

export function checkFreeing(findings: Findings, pool: Tracked): void {
  const facts = pools.get(pool);
  if (!facts || facts.flags & vk.DescriptorPoolCreateFlags.FREE_DESCRIPTOR_SET) return;
  findings.error({
    id: 'vkstrap-descriptor-pool-cannot-free',
    text: 'the pool was created without the flag FREE_DESCRIPTOR_SET. Add it, or reset or destroy the whole pool.',
    objects: [pool],
  });
}
