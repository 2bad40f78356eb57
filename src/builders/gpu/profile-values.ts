/** Reading the JSON of a Vulkan Profiles file, which uses C's names, into the values that the tables use. */
import { describeValue, nearestNote, VulkanError } from '../../errors/index.js';
import { enumMembers } from '../../vk/enum-names.js';
import { enumMemberName } from '../../vk/naming.js';
import { extensions, structOf, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { Members } from './facts.js';

export function invalidProfile(path: string, problem: string): VulkanError {
  const hint =
    'A requirement that cannot be checked is never taken as met. Correct that part of the file, or take it out.';
  return new VulkanError('invalid_profile', 'the profile cannot be evaluated', {
    reasons: [`${path}: ${problem}`],
    hint,
  });
}

export function asObject(value: unknown, path: string): Members {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Members;
  // PHP, in which gpuinfo.org is written, encodes an empty map as a list.
  if (Array.isArray(value) && value.length === 0) return {};
  throw invalidProfile(path, `expected an object, got ${describeValue(value)}`);
}

export function asArray(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw invalidProfile(path, `expected an array, got ${describeValue(value)}`);
}

/** A whole number, bare or in quotes, as gpuinfo.org writes those of 64 bits. */
export function integerOf(json: unknown): bigint | undefined {
  const isQuoted = typeof json === 'string' && /^(-?\d{1,20}|0x[\da-f]{1,16})$/i.test(json);
  return isQuoted || Number.isInteger(json) ? BigInt(json as string | number) : undefined;
}

/** A file keeps the name that a value had when it was written. Promotion has since changed or dropped its vendor's tag. */
function promotedNames(cName: string): string[] {
  const tagStart = cName.lastIndexOf('_');
  const vendorPrefix = `VK${cName.slice(tagStart)}_`;
  if (!Object.keys(extensions).some((name) => name.startsWith(vendorPrefix))) return [];
  return ['', '_KHR', '_EXT'].map((tag) => cName.slice(0, tagStart) + tag);
}

function valueNamed(type: string, cName: string): number | bigint | undefined {
  const members = enumMembers(type);
  const key = enumMemberName(cName, type);
  return Object.hasOwn(members, key) ? (members[key] as number | bigint) : undefined;
}

/** A name, or a number, as a report has for a value that its tool could not name. */
export function enumValue(type: string, json: unknown, path: string): number | bigint {
  const integer = integerOf(json);
  if (integer !== undefined && integer >= 0n) return integer < 2n ** 31n ? Number(integer) : integer;
  if (typeof json === 'string' && json.startsWith('VK_')) {
    const value = valueNamed(type, json);
    if (value !== undefined) return value;
    for (const name of promotedNames(json)) {
      const promoted = valueNamed(type, name);
      if (promoted !== undefined) return promoted;
    }
  }
  throw invalidProfile(path, `${describeValue(json)} is not a value of Vk${type}`);
}

/** Flags are written as a list of values, or as one. */
function flagsValue(type: string, json: unknown, path: string): bigint {
  const names: unknown[] = Array.isArray(json) ? json : [json];
  let bits = 0n;
  for (const name of names) bits |= BigInt(enumValue(type, name, path));
  return bits;
}

function booleanValue(json: unknown, path: string): boolean {
  if (typeof json === 'boolean' || json === 0 || json === 1) return Boolean(json);
  throw invalidProfile(path, `expected a boolean, got ${describeValue(json)}`);
}

export function textValue(json: unknown, path: string): string {
  if (typeof json === 'string') return json;
  throw invalidProfile(path, `expected a string, got ${describeValue(json)}`);
}

function numberValue(json: unknown, path: string): number | bigint {
  const integer = integerOf(json);
  // JSON rounds the largest 64-bit limits up, to one more than any driver can report.
  if (json === 2 ** 64 || json === 2 ** 63) return integer! - 1n;
  if (typeof json === 'number' && !Number.isNaN(json)) return json;
  if (integer !== undefined) return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
  if (typeof json === 'string' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(json)) return Number(json);
  throw invalidProfile(path, `expected a number, got ${describeValue(json)}`);
}

function elementValue(field: Field, json: unknown, path: string): unknown {
  const { kind, ref = '' } = field;
  if (kind === 'struct') return structValue(structOf(field), json, path);
  if (kind === 'enum') return Number(enumValue(ref, json, path));
  if (kind === 'flags') return Number(flagsValue(ref, json, path));
  if (kind === 'flags64') return flagsValue(ref, json, path);
  if (kind === 'bool') return booleanValue(json, path);
  if (field.shape === 'chars') return textValue(json, path);
  return numberValue(json, path);
}

function memberValue(field: Field, json: unknown, path: string): unknown {
  if (field.shape !== 'fixed' && field.shape !== 'array') return elementValue(field, json, path);
  const elements = asArray(json, path);
  const capacity = field.dims?.[0] ?? Infinity;
  if (elements.length > capacity) throw invalidProfile(path, `expected at most ${capacity} elements`);
  return elements.map((element, index) => elementValue(field, element, `${path}[${index}]`));
}

/** The tables drop the `p` of a pointer: `pCopySrcLayouts` is `copySrcLayouts`. */
function memberName(struct: Struct, cName: string): string {
  if (struct.byName.has(cName)) return cName;
  return cName.replace(/^p([A-Z])/, (_, first: string) => first.toLowerCase());
}

export function structValue(struct: Struct, json: unknown, path: string): Members {
  const members: Members = {};
  for (const [cName, value] of Object.entries(asObject(json, path))) {
    const name = memberName(struct, cName);
    const field = struct.byName.get(name);
    const memberPath = `${path}.${cName}`;
    if (!field || field.shape === 'sType' || field.shape === 'next') {
      throw invalidProfile(memberPath, `Vk${struct.name} has no such member${nearestNote(name, struct.byName.keys())}`);
    }
    // A count is left out, as its array says what is required.
    if (!field.counts) members[name] = memberValue(field, value, memberPath);
  }
  return members;
}
