/** From a profile of a Vulkan Profiles file to requirements. */
import { describeValue, nearestNote, VulkanError } from '../../errors/index.js';
import { makeApiVersion } from '../../vk/version.js';
import { capabilityRequirements } from './capabilities.js';
import type { Members } from './facts.js';
import { readProfileFiles, type ProfileFile } from './profile-files.js';
import { asArray, asObject, invalidProfile, textValue } from './profile-values.js';
import { joinRequirements, versionTest, type Requirements } from './requirements.js';

/** Keys of a profile that require nothing. */
const descriptiveKeys = [
  'version',
  'label',
  'description',
  'status',
  'contributors',
  'history',
  'optionals',
  'fallback',
];
const profileKeys = [...descriptiveKeys, 'api-version', 'capabilities', 'profiles'];

/** With more names than this, an error suggests the nearest instead of listing them all. */
const MOST_NAMES_LISTED = 5;

function knownNamesNote(name: string, known: string[]): string {
  if (known.length === 0) return '; the file has none';
  if (known.length > MOST_NAMES_LISTED) return nearestNote(name, known);
  return `; the file has ${known.join(', ')}`;
}

function noneNamed(section: string, name: unknown, known: string[]): VulkanError {
  const problem = name === undefined ? 'a name is needed' : `there is none named ${describeValue(name)}`;
  return invalidProfile(section, problem + knownNamesNote(String(name), known));
}

/** A capability belongs to its file: each of Android's has one named MUST. */
function capabilityNamed(file: ProfileFile, name: unknown): Requirements {
  const capabilities = asObject(file.capabilities, 'capabilities');
  if (typeof name !== 'string' || !Object.hasOwn(capabilities, name)) {
    throw noneNamed('capabilities', name, Object.keys(capabilities));
  }
  const path = `capabilities.${name}`;
  return capabilityRequirements(asObject(capabilities[name], path), path);
}

/** An entry of a profile's capabilities is a name, or a list of names of which one must be met. */
function listedRequirements(file: ProfileFile, entry: unknown, path: string): Requirements {
  if (!Array.isArray(entry)) return capabilityNamed(file, entry);
  if (entry.length === 0) throw invalidProfile(path, 'a list of alternatives is empty');
  const alternatives = entry.map((name: string) => [name, capabilityNamed(file, name)] as const);
  return { choices: [Object.fromEntries(alternatives)] };
}

/** The patch is dropped, as it adds nothing that a GPU could lack. */
function parseVersion(written: unknown, path: string): number {
  const match = typeof written === 'string' ? /^(\d{1,2})\.(\d{1,3})(\.\d+)?$/.exec(written) : null;
  if (!match) throw invalidProfile(path, `expected a version such as "1.3.204", got ${describeValue(written)}`);
  return makeApiVersion(0, Number(match[1]), Number(match[2]), 0);
}

/** What a profile requires itself, apart from the profiles that it builds on. */
function ownRequirements(file: ProfileFile, profile: Members, path: string): Requirements[] {
  const stray = Object.keys(profile).find((key) => !profileKeys.includes(key));
  if (stray !== undefined) throw invalidProfile(`${path}.${stray}`, 'a profile has no such part');
  const version = parseVersion(profile['api-version'], `${path}.api-version`);
  const listPath = `${path}.capabilities`;
  const listed = asArray(profile.capabilities, listPath).map((entry) => listedRequirements(file, entry, listPath));
  return [{ tests: [versionTest(version)] }, ...listed];
}

/** A profile that another requires. */
interface Base {
  name: string;
  requiredBy: string;
}

/** The profiles of all files that one selector was given, as a profile may require one from another file. */
export class ProfileLibrary {
  /** The latest file that has each profile. */
  readonly #files = new Map<string, ProfileFile>();
  /** The profiles that no file has had so far. */
  #awaited: Base[] = [];

  /** The requirements of a profile, and of any that these files were awaited for. Throws `invalid_profile`. */
  require(source: unknown, name: string | undefined): Requirements {
    const known = new Set<string>();
    for (const file of readProfileFiles(source)) {
      for (const profile of Object.keys(file.profiles)) {
        this.#files.set(profile, file);
        known.add(profile);
      }
    }
    const [first] = known;
    const chosen = name ?? (known.size === 1 ? first : undefined);
    if (chosen === undefined || !known.has(chosen)) throw noneNamed('profiles', chosen, [...known]);

    const arrived = this.#awaited.map((base) => base.name).filter((base) => known.has(base));
    this.#awaited = this.#awaited.filter((base) => !known.has(base.name));
    return this.#withBases(new Set([chosen, ...arrived]));
  }

  #withBases(names: Set<string>): Requirements {
    const requirements: Requirements[][] = [];
    // The loop also visits the names that it adds, each once, so profiles may build on each other in a circle.
    for (const name of names) {
      const file = this.#files.get(name)!;
      const path = `profiles.${name}`;
      const profile = asObject(file.profiles[name], path);
      requirements.push(ownRequirements(file, profile, path));
      for (const entry of asArray(profile.profiles ?? [], `${path}.profiles`)) {
        const base = textValue(entry, `${path}.profiles`);
        if (this.#files.has(base)) {
          names.add(base);
        } else {
          this.#awaited.push({ name: base, requiredBy: name });
        }
      }
    }
    return joinRequirements(requirements.flat());
  }

  /** The error for required profiles that are in none of the files. */
  missing(): VulkanError | undefined {
    if (this.#awaited.length === 0) return undefined;
    const reasons = this.#awaited.map(
      ({ name, requiredBy }) => `profiles.${requiredBy}.profiles: there is none named ${describeValue(name)}`,
    );
    const hint = 'Pass the file that has it as well: requireProfile([file, otherFile], name).';
    return new VulkanError('invalid_profile', 'the profile requires one that is in no file given', { reasons, hint });
  }
}
