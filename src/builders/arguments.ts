import { expectInteger, expectObject } from '../errors/arguments.js';
import { describeValue, invalidArgument } from '../errors/index.js';
import { Checker, located } from '../vk/marshal/check.js';
import { findStruct } from '../vk/schema.js';
import { makeApiVersion } from '../vk/version.js';

/** A version given as its numbers, or packed. A lone number that is too small to be packed is a major version. */
export function packVersion(what: string, first: number, minor?: number, patch = 0): number {
  if (minor === undefined && expectInteger(first, what) > 127) return first;
  return makeApiVersion(
    0,
    expectInteger(first, what, 0, 127),
    expectInteger(minor ?? 0, what, 0, 1023),
    expectInteger(patch, what, 0, 4095),
  );
}

export function packApiVersion(what: string, first: number, minor?: number, patch?: number): number {
  if (!Number.isInteger(first)) {
    throw invalidArgument(`${what}: expected numbers such as (1, 3), got ${describeValue(first)}`);
  }
  const version = packVersion(what, first, minor, patch);
  if (version < makeApiVersion(0, 1, 0, 0)) throw invalidArgument(`${what}: the first version of Vulkan is 1.0`);
  return version;
}

/** Refuses now, at the setter, a chain that the call would refuse later. */
export function checkChain<T extends object>(what: string, parent: string, next: T): T {
  try {
    new Checker().chain(findStruct(parent)!, expectObject(next, what), 0);
  } catch (fault) {
    throw located(fault, what);
  }
  return next;
}

/** Joins chains. A struct that may repeat is kept each time; of any other, later members win and lists add up. */
export function mergeChains<T extends object>(...chains: (T | undefined)[]): T {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of chains.flatMap((chain) => Object.entries(chain ?? {}))) {
    const { name, repeats } = findStruct(key)!;
    if (value == null) continue;
    if (repeats) {
      merged[name] = [merged[name] ?? [], value].flat();
    } else {
      const joined = { ...(merged[name] as Record<string, unknown> | undefined) };
      for (const [member, given] of Object.entries(value as object)) {
        const earlier = joined[member];
        joined[member] = Array.isArray(earlier) && Array.isArray(given) ? [...new Set([...earlier, ...given])] : given;
      }
      merged[name] = joined;
    }
  }
  return merged as T;
}
