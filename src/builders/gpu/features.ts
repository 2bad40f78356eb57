/** Features by name and by struct, and the structs in which each one can be asked for. */
import { expectObject } from '../../errors/arguments.js';
import { describeValue, invalidArgument, nearestNote } from '../../errors/index.js';
import type * as vk from '../../vk/namespace.js';
import { findChainedStruct, findStruct, type Struct } from '../../vk/schema.js';

/** Features by name, of the core or of any extension. `false` asks for nothing. */
export type Features = { [Name in vk.FeatureName]?: boolean };
/** Features by the struct that they are in. */
export type FeatureStructs = vk.PhysicalDeviceFeatures2Next & {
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

/** Lower is better. */
function rank(struct: Struct): number {
  if (isAggregate(struct)) return 0;
  if (isCore(struct)) return 1;
  if (struct.name.endsWith('KHR')) return 2;
  if (struct.name.endsWith('EXT')) return 3;
  return 4;
}

function featureNamesOf(struct: Struct): string[] {
  return struct.fields.filter(({ kind }) => kind === 'bool').map(({ name }) => name);
}

/** The names of the structs of features that came after Vulkan 1.0. */
function chainedStructNames(): readonly string[] {
  return findStruct('PhysicalDeviceFeatures2')!.chain!;
}

function indexFeatures(): Map<string, Struct[]> {
  const structs = ['PhysicalDeviceFeatures', ...chainedStructNames()].map((name) => findStruct(name)!);
  structs.sort((a, b) => rank(a) - rank(b));
  const index = new Map<string, Struct[]>();
  for (const struct of structs) {
    for (const name of featureNamesOf(struct)) {
      const homes = index.get(name) ?? [];
      homes.push(struct);
      index.set(name, homes);
    }
  }
  return index;
}

let featureIndex: Map<string, Struct[]> | undefined;

/** Built at first use, as it parses every struct of features. */
function homesByName(): Map<string, Struct[]> {
  featureIndex ??= indexFeatures();
  return featureIndex;
}

export function featureNamed(name: string, what = 'features'): FeatureRequest {
  const homes = homesByName().get(name);
  if (!homes) {
    const note = nearestNote(String(name), homesByName().keys());
    throw invalidArgument(`${what}: there is no feature named ${describeValue(name)}${note}`);
  }
  return { name, homes };
}

/** A feature of the core is the same feature in every core struct; any other belongs to its struct alone. */
export function featureIn(struct: Struct, name: string): FeatureRequest {
  return { name, homes: isCore(struct) ? featureNamed(name).homes.filter(isCore) : [struct] };
}

function wantedNames(features: object, what: string): string[] {
  const names: string[] = [];
  for (const [name, wanted] of Object.entries(expectObject(features, what))) {
    if (wanted !== undefined && typeof wanted !== 'boolean') {
      throw invalidArgument(`${what}: expected ${name} to be true or false, got ${describeValue(wanted)}`);
    }
    if (wanted) names.push(name);
  }
  return names;
}

export function requestsByName(features: Features, what: string): FeatureRequest[] {
  // A misspelt name is refused even where it is set to false.
  for (const name of Object.keys(expectObject(features, what))) featureNamed(name, what);
  return wantedNames(features, what).map((name) => featureNamed(name));
}

/** The struct of features that a key names. */
export function featureStruct(key: string): Struct | undefined {
  if (key === 'PhysicalDeviceFeatures') return findStruct(key);
  return findChainedStruct(findStruct('PhysicalDeviceFeatures2')!, key);
}

export function requestsByStruct(structs: FeatureStructs, what: string): FeatureRequest[] {
  return Object.entries(expectObject(structs, what)).flatMap(([key, features]: [string, object | undefined]) => {
    const struct = featureStruct(key);
    if (!struct) {
      throw invalidArgument(`${what}: ${key} is not a struct of features${nearestNote(key, chainedStructNames())}`);
    }
    const members = featureNamesOf(struct);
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
