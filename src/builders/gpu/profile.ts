/** From a profile of a Vulkan Profiles file to requirements. */
import { describeValue, nearestNote } from '../../errors/index.js';
import { makeApiVersion } from '../../vk/version.js';
import { capabilityRequirements } from './capabilities.js';
import type { Members } from './facts.js';
import { asArray, asObject, invalidProfile, parseProfileFile } from './profile-values.js';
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

function entryOf(file: Members, section: string, name: unknown): Members {
  const entries = asObject(file[section], section);
  if (typeof name === 'string' && Object.hasOwn(entries, name)) return asObject(entries[name], `${section}.${name}`);
  const note = knownNamesNote(String(name), Object.keys(entries));
  throw invalidProfile(section, `there is none named ${describeValue(name)}${note}`);
}

function capabilityNamed(file: Members, name: unknown): Requirements {
  const capability = entryOf(file, 'capabilities', name);
  return capabilityRequirements(capability, `capabilities.${String(name)}`);
}

/** An entry of a profile's capabilities is a name, or a list of names of which one must be met. */
function listedRequirements(file: Members, entry: unknown, path: string): Requirements {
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
function ownRequirements(file: Members, profile: Members, path: string): Requirements[] {
  const stray = Object.keys(profile).find((key) => !profileKeys.includes(key));
  if (stray !== undefined) throw invalidProfile(`${path}.${stray}`, 'a profile has no such part');
  const version = parseVersion(profile['api-version'], `${path}.api-version`);
  const listPath = `${path}.capabilities`;
  const listed = asArray(profile.capabilities, listPath).map((entry) => listedRequirements(file, entry, listPath));
  return [{ tests: [versionTest(version)] }, ...listed];
}

/** Throws `invalid_profile`. With no name, the file must have a single profile. */
export function profileRequirements(source: unknown, name: string | undefined): Requirements {
  const file = parseProfileFile(source);
  const known = Object.keys(asObject(file.profiles, 'profiles'));
  const onlyProfile = known.length === 1 ? known[0] : undefined;
  const requirements: Requirements[] = [];
  // The loop also visits the names that it adds, each once, so profiles may build on each other in a circle.
  const names = new Set<unknown>([name ?? onlyProfile]);
  for (const current of names) {
    const profile = entryOf(file, 'profiles', current);
    const path = `profiles.${String(current)}`;
    requirements.push(...ownRequirements(file, profile, path));
    const bases = asArray(profile.profiles ?? [], `${path}.profiles`);
    for (const base of bases) names.add(base);
  }
  return joinRequirements(requirements);
}
