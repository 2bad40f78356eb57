/** From a profile of a Vulkan Profiles file to requirements. */
import { describeValue, nearestNote } from '../../errors/index.js';
import { enumName } from '../../vk/enum-names.js';
import { extensionInfo, findChainedStruct, findStruct, type Struct } from '../../vk/schema.js';
import { makeApiVersion } from '../../vk/version.js';
import { resolveCondition } from '../extensions.js';
import type { GpuFacts, Members } from './facts.js';
import { featureIn } from './features.js';
import { propertyShortfalls, shortfalls } from './limits.js';
import { asArray, asObject, enumValue, invalidProfile, parseProfileFile, structValue } from './profile-values.js';
import { joinRequirements, versionTest, type Requirements, type Test } from './requirements.js';

/** The structs of one part: `base` itself, `base2` that wraps it, or a struct that extends that. */
function structsOf(base: string, json: unknown, path: string): [Struct, Members][] {
  const wrapper = findStruct(`${base}2`)!;
  return Object.entries(asObject(json, path)).map(([cName, members]) => {
    const named = cName.startsWith('Vk') ? findStruct(cName.slice(2)) : undefined;
    if (!named || (named !== wrapper && named.name !== base && !findChainedStruct(wrapper, named.name))) {
      throw invalidProfile(`${path}.${cName}`, `it is not a struct that extends Vk${wrapper.name}`);
    }
    const value = structValue(named, members, `${path}.${cName}`);
    return named === wrapper ? [findStruct(base)!, (Object.values(value)[0] ?? {}) as Members] : [named, value];
  });
}

function unreachable(gpu: GpuFacts, structs: [Struct, Members][]): string[] {
  return structs.flatMap(([struct]) =>
    gpu.reach(struct).lacks ? `cannot report ${struct.name}, which needs ${gpu.reach(struct).lacks}` : [],
  );
}

function extensionsPart(json: unknown, path: string): Requirements {
  const wanted = Object.entries(asObject(json, path)).map(([name, revision]) => {
    if (!Number.isInteger(revision)) {
      throw invalidProfile(`${path}.${name}`, `expected a revision, got ${describeValue(revision)}`);
    }
    return {
      name,
      revision: revision as number,
      ofInstance: extensionInfo(name)?.type === 'instance',
    };
  });
  const test: Test = (gpu) =>
    wanted.flatMap(({ name, revision, ofInstance }) => {
      if (ofInstance) {
        return resolveCondition(name, gpu.offer).lacks
          ? `needs the instance extension ${name}, which is not enabled`
          : [];
      }
      const has = gpu.extensions.get(name) ?? Infinity;
      return has < revision ? `has revision ${has} of ${name}, and ${revision} is required` : [];
    });
  return { extensions: wanted.filter(({ ofInstance }) => !ofInstance).map(({ name }) => name), tests: [test] };
}

function featuresPart(json: unknown, path: string): Requirements {
  const features = structsOf('PhysicalDeviceFeatures', json, path).flatMap(([struct, members]) =>
    Object.keys(members).flatMap((name) => (members[name] ? featureIn(struct, name) : [])),
  );
  return { features };
}

function propertiesPart(json: unknown, path: string): Requirements {
  return {
    tests: structsOf('PhysicalDeviceProperties', json, path).map(
      ([struct, wanted]) =>
        (gpu) =>
          propertyShortfalls(gpu, struct, wanted),
    ),
  };
}

function formatsPart(json: unknown, path: string): Requirements {
  const tests = Object.entries(asObject(json, path)).map(([cName, properties]): Test => {
    const format = enumValue('Format', cName, path) as number;
    const structs = structsOf('FormatProperties', properties, `${path}.${cName}`);
    return (gpu) => {
      const lacking = unreachable(gpu, structs);
      if (lacking.length > 0) return lacking;
      return structs.flatMap(([struct, wanted]) =>
        shortfalls(struct, gpu.formatProperties(format, struct), wanted, enumName('Format', format)),
      );
    };
  });
  return { tests };
}

function familiesPart(json: unknown, path: string): Requirements {
  const tests = asArray(json, path).map((family, index): Test => {
    const structs = structsOf('QueueFamilyProperties', family, `${path}[${index}]`);
    return (gpu) => {
      const lacking = unreachable(gpu, structs);
      if (lacking.length > 0) return lacking;
      const reported = structs.map(([struct]) => gpu.familyProperties(struct));
      const misses = gpu.queueFamilies.map((_, at) =>
        structs.flatMap(([struct, wanted], part) => shortfalls(struct, reported[part]![at]!, wanted)),
      );
      const [closest = ['there are none']] = misses.sort((a, b) => a.length - b.length);
      return closest.length === 0
        ? []
        : [`has no queue family like ${path}[${index}]; in the closest, ${closest.join(', and ')}`];
    };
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

/** Keys of a profile that require nothing. */
const descriptive = ['version', 'label', 'description', 'status', 'contributors', 'history', 'optionals', 'fallback'];

function entryOf(file: Members, section: string, name: unknown): Members {
  const all = asObject(file[section], section);
  if (typeof name === 'string' && Object.hasOwn(all, name)) return asObject(all[name], `${section}.${name}`);
  const known = Object.keys(all);
  throw invalidProfile(
    section,
    `there is none named ${describeValue(name)}${known.length > 5 ? nearestNote(String(name), known) : `; the file has ${known.join(', ') || 'none'}`}`,
  );
}

function capability(file: Members, name: unknown): Requirements {
  const requirements = Object.entries(entryOf(file, 'capabilities', name)).map(([key, json]) => {
    const path = `capabilities.${String(name)}.${key}`;
    if (Object.hasOwn(parts, key)) return parts[key]!(json, path);
    throw invalidProfile(path, `only ${Object.keys(parts).join(', ')} can be checked`);
  });
  return joinRequirements(requirements);
}

function ownRequirements(file: Members, profile: Members, path: string): Requirements[] {
  const stray = Object.keys(profile).find(
    (key) => ![...descriptive, 'api-version', 'capabilities', 'profiles'].includes(key),
  );
  if (stray !== undefined) throw invalidProfile(`${path}.${stray}`, 'a profile has no such part');
  const written = profile['api-version'];
  const version = typeof written === 'string' ? /^(\d{1,2})\.(\d{1,3})(\.\d+)?$/.exec(written) : null;
  if (!version) {
    throw invalidProfile(`${path}.api-version`, `expected a version such as "1.3.204", got ${describeValue(written)}`);
  }
  const listed = asArray(profile.capabilities, `${path}.capabilities`).map((entry): Requirements => {
    if (!Array.isArray(entry)) return capability(file, entry);
    if (entry.length === 0) throw invalidProfile(`${path}.capabilities`, 'a list of alternatives is empty');
    return {
      choices: [
        Object.fromEntries(entry.map((name) => [name, capability(file, name)])) as Record<string, Requirements>,
      ],
    };
  });
  return [{ tests: [versionTest(makeApiVersion(0, Number(version[1]), Number(version[2]), 0))] }, ...listed];
}

/** Throws `invalid_profile`. With no name, the file must have a single profile. */
export function profileRequirements(source: unknown, name: string | undefined): Requirements {
  const file = parseProfileFile(source);
  const all = Object.keys(asObject(file.profiles, 'profiles'));
  const names = new Set<unknown>([name ?? (all.length === 1 ? all[0] : undefined)]);
  const requirements: Requirements[] = [];
  for (const each of names) {
    const [profile, path] = [entryOf(file, 'profiles', each), `profiles.${String(each)}`];
    requirements.push(...ownRequirements(file, profile, path));
    for (const required of asArray(profile.profiles ?? [], `${path}.profiles`)) names.add(required);
  }
  return joinRequirements(requirements);
}
