/** Comparing what a GPU reports with what is required, each member in the direction that the registry gives it. */
import { alternatives } from '../../vk/condition.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import { findStruct, structOf, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { versionNote } from './enablement.js';
import type { GpuFacts, Members } from './facts.js';
import { isCore } from './features.js';

type Scalar = number | bigint | boolean | string;
type Direction = 'at least' | 'at most' | 'all of' | 'exactly';

/** Where a value stands in what the GPU reports. */
interface Place {
  /** How a reason names it. */
  path: string;
  /** Its place in an array, which for a range says whether it is the lower or the upper end. */
  index?: number;
  /** The limit types of the member that holds its struct, as for the width of an extent. */
  inherited?: string[];
}

/** The registry leaves these without a direction, though more is plainly better. */
const moreIsBetter = ['queueCount', 'timestampValidBits', 'apiVersion'];

function directionOf(field: Field, { index = 0, inherited }: Place): Direction {
  const limit = field.limit ?? inherited ?? [];
  if (limit.includes('range')) return index === 0 ? 'at most' : 'at least';
  if (limit.includes('max') || limit.includes('bits')) return 'at least';
  // The registry marks a few maxima, such as maxPushDataSize, as `min` or not at all.
  if (/^max[A-Z]/.test(field.name)) return 'at least';
  if (limit.includes('min')) return 'at most';
  if (limit.includes('exact')) return 'exactly';
  if (field.kind === 'flags' || field.kind === 'flags64') return 'all of';
  if (field.kind === 'bool' || moreIsBetter.includes(field.name)) return 'at least';
  return 'exactly';
}

function show(field: Field, value: Scalar): string {
  if (field.kind === 'enum') return enumName(field.ref!, value as number);
  return field.ref ? flagNames(field.ref, value as number) : String(value);
}

/** Reports round floats and 64-bit sizes to six digits (2047.9375 is 2047.94), and JSON rounds to a double. */
function roundsTo(field: Field, actual: Scalar, required: Scalar): boolean {
  const isLargeSize = typeof actual === 'bigint' && field.kind !== 'flags64' && actual >= 2n ** 32n;
  if (field.kind !== 'f32' && !isLargeSize) return false;
  const nearest = Number(actual);
  return nearest === required || Number(nearest.toPrecision(6)) === required;
}

function meets(field: Field, direction: Direction, actual: Scalar, required: Scalar): boolean {
  if (roundsTo(field, actual, required)) return true;
  const wanted = field.kind === 'f32' ? Math.fround(Number(required)) : required;
  switch (direction) {
    case 'all of':
      return (BigInt(actual) & BigInt(wanted)) === BigInt(wanted);
    case 'at least':
      return actual >= wanted;
    case 'at most':
      return actual <= wanted;
    case 'exactly':
      // One side may be a bigint and the other a number, which `===` would tell apart.
      return actual >= wanted && actual <= wanted;
  }
}

function valueShortfalls(field: Field, actual: unknown, wanted: unknown, place: Place): string[] {
  if (field.kind === 'struct') {
    return shortfalls(structOf(field), actual as Members, wanted as Members, place.path, field.limit);
  }
  const direction = directionOf(field, place);
  if (meets(field, direction, actual as Scalar, wanted as Scalar)) return [];
  const how = field.kind === 'bool' || direction === 'exactly' ? '' : `${direction} `;
  return [`${place.path} is ${show(field, actual as Scalar)}, and must be ${how}${show(field, wanted as Scalar)}`];
}

/** An array of a fixed length is compared element by element. */
function tupleShortfalls(field: Field, actual: unknown[], wanted: unknown[], { path, inherited }: Place): string[] {
  return wanted.flatMap((element, index) => {
    const place = { path: `${path}[${index}]`, index, inherited };
    return valueShortfalls(field, actual[index], element, place);
  });
}

/** In a list with a count, each wanted element may stand anywhere. */
function listShortfalls(field: Field, actual: unknown[], wanted: unknown[], path: string): string[] {
  const reasons: string[] = [];
  for (const element of wanted) {
    const isOffered = actual.some((offered) => valueShortfalls(field, offered, element, { path }).length === 0);
    if (isOffered) continue;
    const shown = field.kind === 'struct' ? JSON.stringify(element) : show(field, element as Scalar);
    reasons.push(`${path} lacks ${shown}`);
  }
  return reasons;
}

/** Every member of `wanted` that `actual` falls short of. */
export function shortfalls(
  struct: Struct,
  actual: Members,
  wanted: Members,
  prefix = '',
  inherited?: string[],
): string[] {
  return Object.entries(wanted).flatMap(([name, value]) => {
    if (value == null) return [];
    const field = struct.byName.get(name)!;
    // Limits are known by their bare names.
    const path = prefix === '' || prefix === 'limits' ? name : `${prefix}.${name}`;
    const isArray = typeof value === 'object' && (field.shape === 'array' || field.shape === 'fixed');
    if (!isArray) return valueShortfalls(field, actual[name], value, { path, inherited });

    const offered = actual[name] as unknown[];
    const elements = Array.from(value as unknown[]);
    if (field.count === undefined) return tupleShortfalls(field, offered, elements, { path, inherited });
    return listShortfalls(field, offered, elements, path);
  });
}

/** A driver fills a struct of an extension that it has, even without a second one that the registry lists for it. */
function hasExtensionOf(gpu: GpuFacts, { from }: Struct): boolean {
  if (!from || !gpu.reach(findStruct('PhysicalDeviceProperties2')!).enable) return false;
  return alternatives(from).some(([extension]) => gpu.extensions.has(extension!));
}

/** The struct in which a GPU reports a property: the one named, or for a core struct another that has the same member. */
function homeOf(gpu: GpuFacts, named: Struct, member: string): Struct | undefined {
  if (gpu.reach(named).enable || hasExtensionOf(gpu, named)) return named;
  if (!isCore(named)) return undefined;
  const structs = findStruct('PhysicalDeviceProperties2')!.chain!.map((name) => findStruct(name)!);
  const candidates = structs.filter((struct) => isCore(struct) && struct.byName.has(member));
  return candidates.find((struct) => gpu.reach(struct).enable);
}

/** Whether every GPU meets a value: a lower bound of `false` or 0, or no flags. */
function asksNothing(field: Field, value: unknown): boolean {
  if (value !== false && value !== 0 && value !== 0n) return false;
  const direction = directionOf(field, { path: field.name });
  return direction === 'at least' || direction === 'all of';
}

export function propertyShortfalls(gpu: GpuFacts, struct: Struct, wanted: Members): string[] {
  return Object.entries(wanted).flatMap(([member, value]) => {
    const home = homeOf(gpu, struct, member);
    if (home) return shortfalls(home, gpu.moreProperties(home), { [member]: value });
    if (asksNothing(struct.byName.get(member)!, value)) return [];
    const lacks = gpu.reach(struct).lacks!;
    return `cannot report ${struct.name}, which needs ${lacks}${versionNote(gpu, lacks)}`;
  });
}
