import { MemoryHeapFlags } from '../../vk/generated/enums.js';
import { formatApiVersion, shortVersion, withoutPatch } from '../../vk/version.js';
import { Enablement, joinWants, versionNote, type Wants } from './enablement.js';
import type { GpuFacts } from './facts.js';

/** Gives the reasons why a GPU will not do. */
export type Test = (gpu: GpuFacts) => string[];

/** What a GPU must have. The extensions and features are also enabled on its device. */
export interface Requirements extends Partial<Wants> {
  tests?: Test[];
  /** Groups of which one member each must be met: the first that is. */
  choices?: Record<string, Requirements>[];
}

export function versionTest(version: number): Test {
  return (gpu) => {
    if (withoutPatch(version) <= gpu.offer.apiVersion) return [];
    const needed = `Vulkan ${shortVersion(version)}`;
    const own = formatApiVersion(gpu.properties.apiVersion);
    return [`${needed} is required, and it has ${own}${versionNote(gpu, needed)}`];
  };
}

export function memorySizeTest(required: number | bigint): Test {
  return (gpu) => {
    let largest = 0n;
    for (const { flags, size } of gpu.memory.memoryHeaps) {
      const isLocal = (flags & MemoryHeapFlags.DEVICE_LOCAL) !== 0;
      if (isLocal && size > largest) largest = size;
    }
    if (largest >= required) return [];
    return [`its largest DEVICE_LOCAL heap has ${largest} bytes, and ${required} are required`];
  };
}

export function joinRequirements(all: readonly Requirements[]): Required<Requirements> {
  return {
    ...joinWants(...all),
    tests: all.flatMap(({ tests = [] }) => tests),
    choices: all.flatMap(({ choices = [] }) => choices),
  };
}

/** What to enable on a GPU, and every requirement that it does not meet. */
export function evaluate(gpu: GpuFacts, all: readonly Requirements[]): { wants: Wants; reasons: string[] } {
  const { extensions, features, tests, choices } = joinRequirements(all);
  let wants: Wants = { extensions, features };
  const reasons = tests.flatMap((test) => test(gpu));
  for (const choice of choices) {
    const outcomes = Object.entries(choice).map(([name, option]) => ({ name, ...evaluate(gpu, [option]) }));
    const met = outcomes.find((outcome) => outcome.reasons.length === 0);
    if (met) {
      wants = joinWants(wants, met.wants);
    } else {
      const failures = outcomes.map((outcome) => `${outcome.name} (${outcome.reasons.join('; ')})`);
      reasons.push(`meets none of: ${failures.join(', ')}`);
    }
  }
  reasons.push(...new Enablement(gpu, wants).reasons);
  return { wants, reasons: [...new Set(reasons)] };
}
