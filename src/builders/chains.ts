/** Checking and joining the `next` chains of create-infos. */
import { expectObject } from '../errors/arguments.js';
import { Checker, located } from '../vk/marshal/check.js';
import { findStruct } from '../vk/schema.js';

/** Refuses now, at the setter, a chain that the call would refuse later. */
export function checkChain<T extends object>(what: string, parent: string, next: T): T {
  try {
    new Checker().chain(findStruct(parent)!, expectObject(next, what), 0);
  } catch (fault) {
    throw located(fault, what);
  }
  return next;
}

/** Later members win, and lists add up. */
function mergeMembers(earlier: object | undefined, later: object): object {
  const merged: Record<string, unknown> = { ...earlier };
  for (const [member, given] of Object.entries(later)) {
    const existing = merged[member];
    if (Array.isArray(existing) && Array.isArray(given)) {
      merged[member] = [...new Set([...existing, ...given])];
    } else {
      merged[member] = given;
    }
  }
  return merged;
}

/** Joins chains. A struct that may repeat is kept each time, and any other is merged into one. */
export function mergeChains<T extends object>(...chains: (T | undefined)[]): T {
  const merged: Record<string, object> = {};
  const links = chains.flatMap((chain) => Object.entries(chain ?? {}));
  for (const [key, value] of links) {
    const { name, repeats } = findStruct(key)!;
    if (value == null) continue;
    if (repeats) {
      const earlier = merged[name] ?? [];
      merged[name] = [earlier, value].flat();
    } else {
      merged[name] = mergeMembers(merged[name], value as object);
    }
  }
  return merged as T;
}
