/** From one capability of a Vulkan Profiles file to requirements. */
import { describeValue } from '../../errors/index.js';
import { enumName } from '../../vk/enum-names.js';
import { extensionInfo, findChainedStruct, findStruct, type Struct } from '../../vk/schema.js';
import { resolveCondition } from '../extensions.js';
import type { GpuFacts, Members } from './facts.js';
import { featureIn, type FeatureRequest } from './features.js';
import { propertyShortfalls, shortfalls } from './limits.js';
import { asArray, asObject, enumValue, integerOf, invalidProfile, structValue } from './profile-values.js';
import { joinRequirements, type Requirements, type Test } from './requirements.js';

interface WantedStruct {
  struct: Struct;
  members: Members;
}

/** The structs of one part. Each is the base struct, its wrapper (the same name with a 2), or extends the wrapper. */
function structsOf(baseName: string, json: unknown, path: string): WantedStruct[] {
  const base = findStruct(baseName)!;
  const wrapper = findStruct(`${baseName}2`)!;
  const belongs = (struct: Struct): boolean =>
    struct === base || struct === wrapper || findChainedStruct(wrapper, struct.name) !== undefined;

  return Object.entries(asObject(json, path)).map(([cName, value]) => {
    const structPath = `${path}.${cName}`;
    const struct = cName.startsWith('Vk') ? findStruct(cName.slice('Vk'.length)) : undefined;
    if (!struct || !belongs(struct)) {
      throw invalidProfile(structPath, `it is not a struct that extends Vk${wrapper.name}`);
    }
    const members = structValue(struct, value, structPath);
    if (struct !== wrapper) return { struct, members };
    // The wrapper's only member is the base struct.
    const [wrapped = {}] = Object.values(members);
    return { struct: base, members: wrapped as Members };
  });
}

function unreachable(gpu: GpuFacts, structs: WantedStruct[]): string[] {
  return structs.flatMap(({ struct }) => {
    const { lacks } = gpu.reach(struct);
    return lacks ? [`cannot report ${struct.name}, which needs ${lacks}`] : [];
  });
}

function instanceExtensionTest(name: string): Test {
  return (gpu) => {
    const { lacks } = resolveCondition(name, gpu.offer);
    return lacks ? [`needs the instance extension ${name}, which is not enabled`] : [];
  };
}

/** Revisions are not compared, as in Khronos' library: drivers report old ones for extensions that they have in full. */
function extensionsPart(json: unknown, path: string): Requirements {
  const supported: string[] = [];
  const tests: Test[] = [];
  for (const [name, revision] of Object.entries(asObject(json, path))) {
    if (integerOf(revision) === undefined) {
      throw invalidProfile(`${path}.${name}`, `expected a revision, got ${describeValue(revision)}`);
    }
    if (extensionInfo(name)?.type === 'instance') {
      tests.push(instanceExtensionTest(name));
    } else {
      supported.push(name);
    }
  }
  return { supported, tests };
}

function featuresPart(json: unknown, path: string): Requirements {
  const features: FeatureRequest[] = [];
  for (const { struct, members } of structsOf('PhysicalDeviceFeatures', json, path)) {
    for (const [name, wanted] of Object.entries(members)) {
      if (wanted) features.push(featureIn(struct, name));
    }
  }
  return { supported: features };
}

function propertiesPart(json: unknown, path: string): Requirements {
  const structs = structsOf('PhysicalDeviceProperties', json, path);
  const test: Test = (gpu) => structs.flatMap(({ struct, members }) => propertyShortfalls(gpu, struct, members));
  return { tests: [test] };
}

function formatTest(format: number, structs: WantedStruct[]): Test {
  return (gpu) => {
    const lacking = unreachable(gpu, structs);
    if (lacking.length > 0) return lacking;
    return structs.flatMap(({ struct, members }) => {
      const reported = gpu.formatProperties(format, struct);
      return shortfalls(struct, reported, members, enumName('Format', format));
    });
  };
}

function formatsPart(json: unknown, path: string): Requirements {
  const tests = Object.entries(asObject(json, path)).map(([cName, properties]) => {
    const format = enumValue('Format', cName, path) as number;
    const structs = structsOf('FormatProperties', properties, `${path}.${cName}`);
    return formatTest(format, structs);
  });
  return { tests };
}

/** What the family that comes nearest to the wanted structs still lacks. */
function closestFamilyShortfalls(gpu: GpuFacts, structs: WantedStruct[]): string[] {
  if (gpu.queueFamilies.length === 0) return ['there are none'];
  const byFamily: string[][] = gpu.queueFamilies.map(() => []);
  for (const { struct, members } of structs) {
    for (const [family, reported] of gpu.familyProperties(struct).entries()) {
      byFamily[family]?.push(...shortfalls(struct, reported, members));
    }
  }
  byFamily.sort((a, b) => a.length - b.length);
  return byFamily[0]!;
}

function familyTest(structs: WantedStruct[], path: string): Test {
  return (gpu) => {
    const lacking = unreachable(gpu, structs);
    if (lacking.length > 0) return lacking;
    const closest = closestFamilyShortfalls(gpu, structs);
    if (closest.length === 0) return [];
    return [`has no queue family like ${path}; in the closest, ${closest.join(', and ')}`];
  };
}

function familiesPart(json: unknown, path: string): Requirements {
  const tests = asArray(json, path).map((family, index) => {
    const familyPath = `${path}[${index}]`;
    const structs = structsOf('QueueFamilyProperties', family, familyPath);
    return familyTest(structs, familyPath);
  });
  return { tests };
}

const parts: Record<string, (json: unknown, path: string) => Requirements> = {
  extensions: extensionsPart,
  features: featuresPart,
  properties: propertiesPart,
  formats: formatsPart,
  queueFamiliesProperties: familiesPart,
};

export function capabilityRequirements(capability: Members, path: string): Requirements {
  const requirements = Object.entries(capability).map(([key, json]) => {
    const partPath = `${path}.${key}`;
    if (!Object.hasOwn(parts, key)) {
      throw invalidProfile(partPath, `only ${Object.keys(parts).join(', ')} can be checked`);
    }
    const readPart = parts[key]!;
    return readPart(json, partPath);
  });
  return joinRequirements(requirements);
}
