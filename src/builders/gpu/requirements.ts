import { MemoryHeapFlags } from '../../vk/generated/enums.js';
import { formatApiVersion, shortVersion, withoutPatch } from '../../vk/version.js';
import { Enablement, joinWants, versionNote, type Wants } from './enablement.js';
import type { GpuFacts } from './facts.js';
import { FittedWants, whyUnsupported, type Want } from './profile-wants.js';

/** Gives the reasons why a GPU will not do. */
export type Test = (gpu: GpuFacts) => string[];

/** What a GPU must have. The extensions and features are also enabled on its device. */
export interface Requirements extends Partial<Wants> {
  tests?: Test[];
  /** What a profile lists. Each must be supported, and is enabled unless it conflicts with another. */
  supported?: Want[];
  /** Groups of which one member each must be met. A member has only `tests` and `supported`. */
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
    supported: all.flatMap(({ supported = [] }) => supported),
    choices: all.flatMap(({ choices = [] }) => choices),
  };
}

function unmet(gpu: GpuFacts, { tests = [], supported = [] }: Requirements): string[] {
  const failed = tests.flatMap((test) => test(gpu));
  const lacking = supported.flatMap((want) => whyUnsupported(gpu, want));
  return [...new Set([...failed, ...lacking])];
}

/** Adds the first member that is met and can be enabled whole, or else the first that is met. Gives the reason if none is. */
function choose(gpu: GpuFacts, choice: Record<string, Requirements>, fitted: FittedWants): string[] {
  const outcomes = Object.entries(choice).map(([name, option]) => ({
    name,
    supported: option.supported ?? [],
    reasons: unmet(gpu, option),
  }));
  const met = outcomes.filter(({ reasons }) => reasons.length === 0);
  const best = met.find(({ supported }) => fitted.fits(supported)) ?? met[0];
  if (best) {
    fitted.add(best.supported);
    return [];
  }
  const failures = outcomes.map(({ name, reasons }) => `${name} (${reasons.join('; ')})`);
  return [`meets none of: ${failures.join(', ')}`];
}

/** What to enable on a GPU, and every requirement that it does not meet. */
export function evaluate(gpu: GpuFacts, all: readonly Requirements[]): { wants: Wants; reasons: string[] } {
  const requirements = joinRequirements(all);
  const { extensions, features, supported, choices } = requirements;
  const reasons = unmet(gpu, requirements);
  const fitted = new FittedWants(gpu, { extensions, features });
  fitted.add(supported);
  for (const choice of choices) reasons.push(...choose(gpu, choice, fitted));
  const wants = fitted.finish();
  reasons.push(...new Enablement(gpu, wants).reasons);
  return { wants, reasons: [...new Set(reasons)] };
}
