/** Features by name and by struct, and the structs in which each one can be asked for. */
import { expectObject } from '../../errors/arguments.js';
import { describeValue, invalidArgument, nearestNote } from '../../errors/index.js';
import type * as vk from '../../vk/namespace.js';
import { findChainedStruct, findStruct, type Struct } from '../../vk/schema.js';

/** Features by name, of the core or of any extension. `false` asks for nothing. */
export type Features = { [Name in vk.FeatureName]?: boolean };
/** Features by the struct that they are in. */
export type FeatureStructs = NonNullable<vk.PhysicalDeviceFeatures2['next']> & {
  PhysicalDeviceFeatures?: vk.PhysicalDeviceFeatures;
};

export interface FeatureRequest {
  name: string;
  /** The structs that may serve, best first. The first that a GPU knows decides. */
  homes: Struct[];
}

/** Vulkan11Features and its like, which must not stand in a chain beside a struct that they replaced. */
function isAggregate({ name }: Struct): boolean {
  return /^PhysicalDeviceVulkan\d\dFeatures$/.test(name);
}

/** Whether a struct has no vendor's tag. */
export function isCore(struct: Struct): boolean {
  return !/[A-Z]{2}$/.test(struct.name);
}

function rank(struct: Struct): number {
  return isAggregate(struct)
    ? 0
    : isCore(struct)
      ? 1
      : struct.name.endsWith('KHR')
        ? 2
        : struct.name.endsWith('EXT')
          ? 3
          : 4;
}

let index: Map<string, Struct[]> | undefined;

function homesByName(): Map<string, Struct[]> {
  if (index) return index;
  index = new Map();
  const structs = ['PhysicalDeviceFeatures', ...findStruct('PhysicalDeviceFeatures2')!.chain!].map((name) =>
    findStruct(name)!,
  );
  for (const struct of structs.sort((a, b) => rank(a) - rank(b))) {
    for (const { name } of struct.fields.filter(({ kind }) => kind === 'bool')) {
      index.set(name, [...(index.get(name) ?? []), struct]);
    }
  }
  return index;
}

export function featureNamed(name: string, what = 'features'): FeatureRequest {
  const homes = homesByName().get(name);
  if (!homes) {
    throw invalidArgument(
      `${what}: there is no feature named ${describeValue(name)}${nearestNote(String(name), homesByName().keys())}`,
    );
  }
  return { name, homes };
}

/** A feature of the core is the same feature in every core struct; any other belongs to its struct alone. */
export function featureIn(struct: Struct, name: string): FeatureRequest {
  return { name, homes: isCore(struct) ? featureNamed(name).homes.filter(isCore) : [struct] };
}

function wantedNames(features: object, what: string): string[] {
  return Object.entries(expectObject(features, what)).flatMap(([name, wanted]: [string, unknown]) => {
    if (wanted === undefined || typeof wanted === 'boolean') return wanted ? name : [];
    throw invalidArgument(`${what}: expected ${name} to be true or false, got ${describeValue(wanted)}`);
  });
}

export function requestsByName(features: Features, what: string): FeatureRequest[] {
  for (const name of Object.keys(expectObject(features, what))) featureNamed(name, what);
  return wantedNames(features, what).map((name) => featureNamed(name));
}

/** The struct of features that a key names. */
export function featureStruct(key: string): Struct | undefined {
  return key === 'PhysicalDeviceFeatures'
    ? findStruct(key)
    : findChainedStruct(findStruct('PhysicalDeviceFeatures2')!, key);
}

export function requestsByStruct(structs: FeatureStructs, what: string): FeatureRequest[] {
  return Object.entries(expectObject(structs, what)).flatMap(([key, features]: [string, object | undefined]) => {
    const struct = featureStruct(key);
    if (!struct) {
      throw invalidArgument(
        `${what}: ${key} is not a struct of features${nearestNote(key, findStruct('PhysicalDeviceFeatures2')!.chain!)}`,
      );
    }
    const members = struct.fields.filter(({ kind }) => kind === 'bool').map(({ name }) => name);
    const stray = Object.keys(features ?? {}).find((name) => !members.includes(name));
    if (stray !== undefined) {
      throw invalidArgument(`${what}: ${key} has no feature ${stray}${nearestNote(stray, members)}`);
    }
    return wantedNames(features ?? {}, what).map((name) => featureIn(struct, name));
  });
}

/** Either form: the names of structs begin with a capital, and those of features do not. */
export function requestsOfEitherForm(features: Features | FeatureStructs, what: string): FeatureRequest[] {
  const byStruct = Object.keys(expectObject(features, what)).some((key) => /^[A-Z]/.test(key));
  return byStruct ? requestsByStruct(features as FeatureStructs, what) : requestsByName(features as Features, what);
}
