/** From a failure to what is broken on this machine: for going on without it, or for an error that names it. */
import { VulkanError, type Result } from '../../errors/index.js';
import { hostFor, type DriverSource } from '../../stream/host/client/options.js';
import { log } from '../../validation/log.js';
import { findCulprits, mendCulprits, nameCulprits, withEnvironment, type Culprits } from './culprits.js';
import { complaintsIn, mendsFor, partsIn, type Parts } from './loader-messages.js';
import { probe } from './probe.js';

export interface Diagnosis {
  /** Whether a plain instance lists a GPU. */
  works: boolean;
  /** Whether a plain instance can be made at all. */
  makesInstances: boolean;
  parts: Parts;
  complaints: string[];
  /** What it would work without. */
  culprits: Culprits | undefined;
}

export function diagnose(source: DriverSource): Diagnosis {
  const { works, error, messages } = probe(source);
  const parts = partsIn(messages.map(({ text }) => text));
  // Parts are left out by variables, which need not reach a host that a command starts.
  const isOutOfReach = hostFor(source)?.command !== undefined;
  const culprits =
    works || isOutOfReach
      ? undefined
      : findCulprits(parts, (environment) => withEnvironment(environment, () => probe(source).works));
  const makesInstances = error?.location?.command !== 'vkCreateInstance';
  return { works, makesInstances, parts, complaints: complaintsIn(messages), culprits };
}

/** Runs steps with the culprits left out, and says so if that helped. */
export function goOnWithout<T>(culprits: Culprits, steps: () => Result<T>): Result<T> {
  const result = withEnvironment(culprits.environment, steps);
  if (result.ok) {
    log.warn(`Going on without ${nameCulprits(culprits)}: Vulkan fails otherwise. ${mendCulprits(culprits)}`);
  }
  return result;
}

/** The same error, with what the loader said and the mend for that. */
export function explained(error: VulkanError, { works, parts, complaints }: Diagnosis): VulkanError {
  const reasons = [...error.reasons];
  const hints = works ? [] : mendsFor(complaints);
  if (hints.length === 0 && error.hint) hints.push(error.hint);
  if (!works) reasons.push(...complaints, ...parts.drivers.map((path) => `tried the driver ${path}`));
  if (parts.layers.length > 0) {
    reasons.push(`layers that the system adds: ${parts.layers.join(', ')}`);
    hints.push('VK_LOADER_LAYERS_DISABLE=~implicit~ turns those layers off.');
  }
  if (!works) hints.push('VK_LOADER_DEBUG=error,warn,driver shows more.');
  const { code, summary, vkResult, location } = error;
  return new VulkanError(code, summary, { reasons, hint: hints.join(' '), vkResult, location });
}
