/** Packing the versions that builders are given. */
import { expectInteger } from '../errors/arguments.js';
import { describeValue, invalidArgument } from '../errors/index.js';
import { API_VERSION_1_0 } from '../vk/generated/constants.js';
import { makeApiVersion } from '../vk/version.js';

// A packed version has 7, 10 and 12 bits for its three numbers.
const MAX_MAJOR = 127;
const MAX_MINOR = 1023;
const MAX_PATCH = 4095;

function packNumbers(what: string, major: number, minor: number | undefined, patch = 0): number {
  expectInteger(major, what, 0, MAX_MAJOR);
  const minorOrZero = expectInteger(minor ?? 0, what, 0, MAX_MINOR);
  expectInteger(patch, what, 0, MAX_PATCH);
  return makeApiVersion(0, major, minorOrZero, patch);
}

/** The version of an app or an engine. A lone number is in the app's own scheme, and is left as it is. */
export function packOwnVersion(what: string, major: number, minor?: number, patch?: number): number {
  if (minor === undefined) return expectInteger(major, what);
  return packNumbers(what, major, minor, patch);
}

/** A version of Vulkan, as its numbers or packed. A lone number that is too small to be packed is a major version. */
export function packApiVersion(what: string, first: number, minor?: number, patch?: number): number {
  if (!Number.isInteger(first)) {
    throw invalidArgument(`${what}: expected numbers such as (1, 3), got ${describeValue(first)}`);
  }
  const isPacked = minor === undefined && expectInteger(first, what) > MAX_MAJOR;
  const version = isPacked ? first : packNumbers(what, first, minor, patch);
  if (version < API_VERSION_1_0) throw invalidArgument(`${what}: the first version of Vulkan is 1.0`);
  return version;
}
