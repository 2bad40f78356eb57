/** Real GPUs, from their reports, played through the scripted driver and judged by the validation layer. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, SystemInfo, vk } from 'vkstrap';
import { enumValue, structValue } from '../../src/builders/gpu/profile-values.js';
import { alternatives, versionNamed } from '../../src/vk/condition.js';
import { extensions as registry, findStruct } from '../../src/vk/schema.js';
import { playGpus } from '../support/scripted-gpus.js';
import { expectedVerdicts, MEETS } from './verdicts.js';

const isCore = (struct) => !/[A-Z]{2}$/.test(struct);
const isAggregate = (struct) => /Vulkan\d\dFeatures/.test(struct);
const featureStructs = ['PhysicalDeviceFeatures', ...findStruct('PhysicalDeviceFeatures2').chain];
/** A report lists no instance extensions, and its device extensions depend on those of any platform. */
const instanceExtensions = Object.keys(registry).filter((name) => registry[name].type === 'instance');
const membersOf = (struct) => findStruct(struct).fields.flatMap(({ name, kind }) => (kind === 'bool' ? name : []));

function known(structs = {}) {
  const entries = Object.entries(structs).flatMap(([cName, members]) => {
    const struct = findStruct(cName.slice(2));
    return struct ? [[struct.name, structValue(struct, members, struct.name)]] : [];
  });
  return Object.fromEntries(entries);
}

function scriptOf(file) {
  const { extensions, features, properties, formats, queueFamiliesProperties } = Object.values(file.capabilities)[0];
  const [major, minor, patch] = Object.values(file.profiles)[0]['api-version'].split('.').map(Number);
  const byStruct = known(features);
  // A report has a core feature in one of its structs or in both; a driver answers in both.
  const core = Object.assign(
    {},
    ...Object.entries(byStruct).flatMap(([struct, members]) => (isCore(struct) ? members : [])),
  );
  for (const struct of featureStructs) {
    byStruct[struct] = isCore(struct)
      ? Object.fromEntries(membersOf(struct).map((name) => [name, core[name]]))
      : (byStruct[struct] ?? {});
  }
  const byFormat = new Map(
    Object.entries(formats).map(([name, structs]) => [
      enumValue('Format', name, name),
      known(structs).FormatProperties,
    ]),
  );
  return {
    apiVersion: vk.makeApiVersion(0, major, minor, patch),
    extensions: Object.entries(extensions),
    features: byStruct,
    properties: known(properties),
    formatProperties: (format) => byFormat.get(format) ?? {},
    families: queueFamiliesProperties.map((family) => {
      const { queueFlags: flags, queueCount: count, ...rest } = known(family).QueueFamilyProperties;
      return { flags, count, properties: rest };
    }),
  };
}

/** What is wrong with a create-info, worked out apart from the library's own planning. */
function faults({ enabledExtensionNames, enabledFeatures, next = {} }, script, instance, wanted) {
  const structs = { ...next, PhysicalDeviceFeatures: enabledFeatures ?? {} };
  const version = Math.min(script.apiVersion, instance.apiVersion);
  const enabled = [...enabledExtensionNames, ...instance.enabledExtensions];
  const has = (name) =>
    enabled.includes(name) ||
    (versionNamed(name) ?? versionNamed(registry[name]?.promotedTo ?? '') ?? Infinity) <= version;
  const holds = (condition) => !condition || alternatives(condition).some((way) => way.every(has));
  const replaced = (struct) =>
    isCore(struct) &&
    Object.keys(next).some(
      (other) => other !== struct && isAggregate(other) && membersOf(other).includes(membersOf(struct)[0]),
    );
  return [
    !Object.values(structs).some((members) => members[wanted]) && 'it is not enabled',
    ...enabledExtensionNames.map(
      (name) => !script.extensions.some(([offered]) => offered === name) && `${name} is not offered`,
    ),
    ...enabledExtensionNames.map((name) => !holds(registry[name].depends) && `${name} lacks a dependency`),
    ...Object.keys(next).map((struct) => !holds(findStruct(struct).from) && `${struct} lacks its extension`),
    ...Object.keys(next).map((struct) => replaced(struct) && `${struct} stands beside its replacement`),
    ...Object.entries(structs).flatMap(([struct, members]) =>
      Object.keys(members).map((name) => members[name] && !script.features[struct][name] && `${name} is not supported`),
    ),
  ].filter(Boolean);
}

/** Every numeric limit of the report must arrive, or a profile could be refused for a limit that reads 0. */
function compareLimits(name, file, gpu, report) {
  const { limits } = Object.values(file.capabilities)[0].properties.VkPhysicalDeviceProperties;
  const rounded = (value) => [value].flat().map(Number).map(Math.fround).join();
  for (const [limit, value] of Object.entries(limits)) {
    const isNumeric = [value].flat().some((each) => !Number.isNaN(Number(each)));
    if (isNumeric) report.equal('limits', `${name}: ${limit}`, rounded(gpu.properties.limits[limit]), rounded(value));
  }
}

function compareVerdict(name, profile, selected, report) {
  const subject = `${name}: ${profile}`;
  const expected = expectedVerdicts[name]?.[profile];
  if (!expected) {
    report.equal('profile verdicts', subject, 'no entry in verdicts.ts', 'an entry');
    return;
  }
  const verdict = selected.ok ? 'meets' : selected.error.code;
  report.equal('profile verdicts', subject, verdict, expected === MEETS ? 'meets' : 'no_suitable_device');
  const reasons = selected.error?.reasons.join('\n') ?? '';
  for (const text of expected) {
    report.equal('reasons for a refusal', `${subject}: ${text}`, reasons.includes(text), true);
  }
}

function play(name, file, profiles, report) {
  const script = scriptOf(file);
  const driver = playGpus([script], { extensions: instanceExtensions });
  const messages = [];
  const builder = new InstanceBuilder().setHeadless().desireApiVersion(1, 4).enableValidationLayers();
  for (const extension of SystemInfo.getSystemInfo().unwrap().extensions.available) builder.requestExtension(extension);
  using instance = builder
    .setDebugCallback(({ id, text, severity }) => severity === 'error' && messages.push(`${id}: ${text}`))
    .build()
    .unwrap();

  compareLimits(name, file, new PhysicalDeviceSelector(instance).select().unwrap(), report);

  for (const feature of new Set(featureStructs.flatMap(membersOf))) {
    const selected = new PhysicalDeviceSelector(instance).requireFeatures({ [feature]: true }).select();
    if (!Object.values(script.features).some((members) => members[feature])) {
      report.equal(
        'lacking features refused by name',
        `${name}: ${feature}`,
        selected.error?.reasons.some((reason) => reason.includes(`feature ${feature}`)),
        true,
      );
      continue;
    }
    const built = selected.andThen((gpu) => new DeviceBuilder(gpu).build());
    built.map((device) => device.destroy());
    const problems = built.ok
      ? faults(driver.last('createDevice').createInfo, script, instance, feature)
      : built.error.reasons;
    report.equal(
      'reported features enabled by name',
      `${name}: ${feature}`,
      [...problems, ...messages.splice(0)].join('; '),
      '',
    );
  }

  const own = new PhysicalDeviceSelector(instance).requireProfile(file).select();
  const ownDevice = own.andThen((gpu) => new DeviceBuilder(gpu).build());
  ownDevice.map((device) => device.destroy());
  const ownProblems = ownDevice.ok ? [] : [ownDevice.error.summary, ...ownDevice.error.reasons];
  report.equal('reports met by their own GPU', name, [...ownProblems, ...messages.splice(0)].join('; '), '');

  for (const [profile, text] of profiles) {
    const selected = new PhysicalDeviceSelector(instance).requireProfile(text, profile).select();
    selected.map((gpu) => new DeviceBuilder(gpu).build().unwrap().destroy());
    compareVerdict(name, profile, selected, report);
    report.equal('profiles evaluated with no message', `${name}: ${profile}`, messages.splice(0).join(), '');
  }
}

export function checkGpus(folder, report) {
  const read = (part) =>
    readdirSync(join(folder, part)).map((name) => [
      name.replace(/^vp_gpuinfo_|\.json$/g, ''),
      readFileSync(join(folder, part, name), 'utf8'),
    ]);
  const profiles = read('profiles').flatMap(([, text]) =>
    Object.keys(JSON.parse(text).profiles).map((name) => [name, text]),
  );
  for (const [name, text] of read('gpus')) play(name, JSON.parse(text), profiles, report);
}
