/** Comparing what a GPU reports with what is required, each member in the direction that the registry gives it. */
import { enumName, flagNames } from '../../vk/enum-names.js';
import { findStruct, structOf, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { versionNote } from './enablement.js';
import type { GpuFacts, Members } from './facts.js';
import { isCore } from './features.js';

type Scalar = number | bigint | boolean | string;
type Direction = 'at least' | 'at most' | 'all of' | 'exactly';

function directionOf(field: Field, index: number, inherited: string[] | undefined): Direction {
  const limit = field.limit ?? inherited ?? [];
  if (limit.includes('range')) return index === 0 ? 'at most' : 'at least';
  if (limit.includes('max') || limit.includes('bits')) return 'at least';
  if (limit.includes('min')) return 'at most';
  if (limit.includes('exact')) return 'exactly';
  if (field.kind === 'flags' || field.kind === 'flags64') return 'all of';
  // The registry leaves these without a direction, though more is plainly better.
  return ['queueCount', 'timestampValidBits', 'apiVersion'].includes(field.name) || field.kind === 'bool'
    ? 'at least'
    : 'exactly';
}

function show(field: Field, value: Scalar): string {
  if (field.kind === 'enum') return enumName(field.ref!, value as number);
  return field.ref ? flagNames(field.ref, value as number) : String(value);
}

function meets(field: Field, direction: Direction, actual: Scalar, required: Scalar): boolean {
  const wanted = field.kind === 'f32' ? Math.fround(required as number) : required;
  if (direction === 'all of') return (BigInt(actual) & BigInt(wanted)) === BigInt(wanted);
  return (direction === 'at most' || actual >= wanted) && (direction === 'at least' || actual <= wanted);
}

function shortfall(
  field: Field,
  path: string,
  actual: unknown,
  wanted: unknown,
  index: number,
  inherited?: string[],
): string[] {
  if (field.kind === 'struct') {
    return shortfalls(structOf(field), actual as Members, wanted as Members, path, field.limit);
  }
  const direction = directionOf(field, index, inherited);
  if (meets(field, direction, actual as Scalar, wanted as Scalar)) return [];
  const how = field.kind === 'bool' || direction === 'exactly' ? '' : `${direction} `;
  return [`${path} is ${show(field, actual as Scalar)}, and must be ${how}${show(field, wanted as Scalar)}`];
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
    const field = struct.byName.get(name)!;
    const path = prefix === '' || prefix === 'limits' ? name : `${prefix}.${name}`;
    if (value == null) return [];
    if (typeof value !== 'object' || (field.shape !== 'array' && field.shape !== 'fixed')) {
      return shortfall(field, path, actual[name], value, 0, inherited);
    }
    const [have, need] = [actual[name] as unknown[], Array.from(value as unknown[])];
    if (field.count === undefined) {
      return need.flatMap((each, at) => shortfall(field, `${path}[${at}]`, have[at], each, at, inherited));
    }
    const absent = need.filter((each) => !have.some((other) => shortfall(field, path, other, each, 0).length === 0));
    return absent.map(
      (each) => `${path} lacks ${field.kind === 'struct' ? JSON.stringify(each) : show(field, each as Scalar)}`,
    );
  });
}

/** The struct in which a GPU reports a property: the one named, or for a core struct another that has the same member. */
function homeOf(gpu: GpuFacts, named: Struct, member: string): Struct | undefined {
  if (gpu.reach(named).enable) return named;
  if (!isCore(named)) return undefined;
  return findStruct('PhysicalDeviceProperties2')!
    .chain!.map((name) => findStruct(name)!)
    .find((struct) => isCore(struct) && struct.byName.has(member) && gpu.reach(struct).enable);
}

export function propertyShortfalls(gpu: GpuFacts, struct: Struct, wanted: Members): string[] {
  return Object.entries(wanted).flatMap(([member, value]) => {
    const home = homeOf(gpu, struct, member);
    if (home) return shortfalls(home, gpu.moreProperties(home), { [member]: value });
    const lacks = gpu.reach(struct).lacks!;
    return `cannot report ${struct.name}, which needs ${lacks}${versionNote(gpu, lacks)}`;
  });
}
