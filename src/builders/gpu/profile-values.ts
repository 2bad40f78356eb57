/** Reading the JSON of a Vulkan Profiles file, which uses C's names, into the values that the tables use. */
import { describeValue, messageOf, nearestNote, VulkanError } from '../../errors/index.js';
import { enumMembers } from '../../vk/enum-names.js';
import { enumMemberName } from '../../vk/naming.js';
import { structOf, type Struct } from '../../vk/schema.js';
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
  throw invalidProfile(path, `expected an object, got ${describeValue(value)}`);
}

export function asArray(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw invalidProfile(path, `expected an array, got ${describeValue(value)}`);
}

/** Windows tools save JSON with a byte-order mark, and sometimes as UTF-16. */
export function parseProfileFile(source: unknown): Members {
  let text = source;
  if (source instanceof Uint8Array) {
    const encoding =
      source[0] === 0xff || source[1] === 0 ? 'utf-16le' : source[0] === 0xfe || source[0] === 0 ? 'utf-16be' : 'utf-8';
    text = new TextDecoder(encoding).decode(source);
  }
  if (typeof text !== 'string') return asObject(text, 'the file');
  if (text.includes('\0')) {
    throw invalidProfile('the file', 'it is UTF-16 that was read as UTF-8: pass its bytes instead');
  }
  if (/^[^{\n]*\.json$/i.test(text)) {
    throw invalidProfile('the file', `expected its content, got the path ${describeValue(text)}`);
  }
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.trim());
  } catch (error) {
    throw invalidProfile('the file', `it is not JSON (${messageOf(error)})`);
  }
  return asObject(parsed, 'the file');
}

export function enumValue(type: string, cName: unknown, path: string): number | bigint {
  const members = enumMembers(type);
  const key = typeof cName === 'string' && cName.startsWith('VK_') ? enumMemberName(cName, type) : '';
  if (Object.hasOwn(members, key)) return members[key] as number | bigint;
  throw invalidProfile(path, `${describeValue(cName)} is not a value of Vk${type}`);
}

function element(field: Field, value: unknown, path: string): unknown {
  const { kind, ref = '' } = field;
  if (kind === 'struct') return structValue(structOf(field), value, path);
  if (kind === 'enum') return enumValue(ref, value, path);
  if (kind === 'flags' || kind === 'flags64') {
    const bits = [value].flat().reduce((all: bigint, name) => all | BigInt(enumValue(ref, name, path)), 0n);
    return kind === 'flags' ? Number(bits) : bits;
  }
  const type = kind === 'bool' ? 'boolean' : field.shape === 'chars' ? 'string' : 'number';
  if (typeof value !== type || Number.isNaN(value)) {
    throw invalidProfile(path, `expected a ${type}, got ${describeValue(value)}`);
  }
  // JSON rounds the largest 64-bit limits up, to one more than any driver can report.
  return value === 2 ** 64 || value === 2 ** 63 ? BigInt(value) - 1n : value;
}

export function structValue(struct: Struct, json: unknown, path: string): Members {
  const entries = Object.entries(asObject(json, path)).flatMap(([cName, value]) => {
    const name = struct.byName.has(cName)
      ? cName
      : cName.replace(/^p([A-Z])/, (_, first: string) => first.toLowerCase());
    const field = struct.byName.get(name);
    const at = `${path}.${cName}`;
    if (!field || field.shape === 'sType' || field.shape === 'next') {
      throw invalidProfile(at, `Vk${struct.name} has no such member${nearestNote(name, struct.byName.keys())}`);
    }
    // The array itself says what is required.
    if (field.counts) return [];
    if (field.shape !== 'fixed' && field.shape !== 'array') return [[name, element(field, value, at)]];
    if (asArray(value, at).length > (field.dims?.[0] ?? Infinity)) {
      throw invalidProfile(at, `expected at most ${field.dims![0]} elements`);
    }
    return [[name, asArray(value, at).map((each, index) => element(field, each, `${at}[${index}]`))]];
  });
  return Object.fromEntries(entries) as Members;
}
