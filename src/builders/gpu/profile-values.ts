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
function encodingOf([first, second]: Uint8Array): string {
  // The mark is FF FE or FE FF. Without one, the first character is ASCII, and its zero byte shows the order.
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return 'utf-8';
}

export function parseProfileFile(source: unknown): Members {
  const text = source instanceof Uint8Array ? new TextDecoder(encodingOf(source)).decode(source) : source;
  if (typeof text !== 'string') return asObject(text, 'the file');
  if (text.includes('\0')) {
    throw invalidProfile('the file', 'it is UTF-16 that was read as UTF-8: pass its bytes instead');
  }
  const looksLikePath = /^[^{\n]*\.json$/i.test(text);
  if (looksLikePath) {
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
  if (typeof cName === 'string' && cName.startsWith('VK_')) {
    const members = enumMembers(type);
    const key = enumMemberName(cName, type);
    if (Object.hasOwn(members, key)) return members[key] as number | bigint;
  }
  throw invalidProfile(path, `${describeValue(cName)} is not a value of Vk${type}`);
}

/** Flags are written as a list of names, or as one name. */
function flagsValue(type: string, json: unknown, path: string): bigint {
  const names: unknown[] = Array.isArray(json) ? json : [json];
  let bits = 0n;
  for (const name of names) bits |= BigInt(enumValue(type, name, path));
  return bits;
}

function jsonTypeOf(field: Field): string {
  if (field.kind === 'bool') return 'boolean';
  if (field.shape === 'chars') return 'string';
  return 'number';
}

function elementValue(field: Field, json: unknown, path: string): unknown {
  const { kind, ref = '' } = field;
  if (kind === 'struct') return structValue(structOf(field), json, path);
  if (kind === 'enum') return enumValue(ref, json, path);
  if (kind === 'flags') return Number(flagsValue(ref, json, path));
  if (kind === 'flags64') return flagsValue(ref, json, path);
  const type = jsonTypeOf(field);
  if (typeof json !== type || Number.isNaN(json)) {
    throw invalidProfile(path, `expected a ${type}, got ${describeValue(json)}`);
  }
  // JSON rounds the largest 64-bit limits up, to one more than any driver can report.
  if (json === 2 ** 64 || json === 2 ** 63) return BigInt(json) - 1n;
  return json;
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
