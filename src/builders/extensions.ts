/** What it takes to have an extension, or to meet one of the registry's conditions. */
import { alternatives, versionNamed } from '../vk/condition.js';
import { extensionInfo } from '../vk/schema.js';
import { shortVersion } from '../vk/version.js';

/** What an instance or a GPU has to give. */
export interface Offer {
  /** The kind of extension that can be enabled here. */
  level: 'instance' | 'device';
  apiVersion: number;
  available: ReadonlySet<string>;
  /** For a device: what its instance has. */
  instance?: { apiVersion: number; enabled: ReadonlySet<string> };
}

/** The extensions to enable, each after those that it depends on; or what is lacking. */
export type Resolution = { enable: string[]; lacks?: undefined } | { enable?: undefined; lacks: string };

/** The core version that took an extension in. */
export function coreVersionOf(name: string): number | undefined {
  const promotedTo = extensionInfo(name)?.promotedTo;
  return promotedTo ? versionNamed(promotedTo) : undefined;
}

/** Whether an extension is part of the core in a version. */
export function isInCore(name: string, apiVersion: number): boolean {
  const coreVersion = coreVersionOf(name);
  return coreVersion !== undefined && coreVersion <= apiVersion;
}

function allOf(parts: Resolution[]): Resolution {
  const lacking = new Set(parts.flatMap(({ lacks }) => lacks ?? []));
  if (lacking.size > 0) return { lacks: [...lacking].join(' and ') };
  const extensions = new Set(parts.flatMap(({ enable }) => enable!));
  return { enable: [...extensions] };
}

function resolveName(name: string, offer: Offer): Resolution {
  const version = versionNamed(name);
  if (version !== undefined) {
    return version <= offer.apiVersion ? { enable: [] } : { lacks: `Vulkan ${shortVersion(version)}` };
  }
  const type = extensionInfo(name)?.type;
  if (type === 'instance' && offer.instance) {
    const sharedVersion = Math.min(offer.instance.apiVersion, offer.apiVersion);
    const has = offer.instance.enabled.has(name) || isInCore(name, sharedVersion);
    return has ? { enable: [] } : { lacks: `the instance extension ${name}` };
  }
  // A condition may also name a feature, or for an instance a device extension: neither is enabled here.
  if (type !== offer.level) return { enable: [] };
  if (isInCore(name, offer.apiVersion)) return { enable: [] };
  return withDependencies(name, offer);
}

/** The way to meet a condition that enables the fewest extensions. */
export function resolveCondition(condition: string, offer: Offer): Resolution {
  return cheapest(alternatives(condition).map((names) => allOf(names.map((name) => resolveName(name, offer)))));
}

/**
 * The same for where a struct comes from. Each way begins with the version or extension that declares it, and a version
 * that took the struct in is a way of its own: so the core never stands in for that extension.
 */
export function resolveOrigin(condition: string, offer: Offer): Resolution {
  const ways = alternatives(condition).map(([owner = '', ...others]) => {
    const isExtension = extensionInfo(owner)?.type === offer.level;
    const own = isExtension ? withDependencies(owner, offer) : resolveName(owner, offer);
    return allOf([own, ...others.map((name) => resolveName(name, offer))]);
  });
  return cheapest(ways);
}

function cheapest(ways: Resolution[]): Resolution {
  const possible = ways.filter((way) => way.enable !== undefined);
  possible.sort((a, b) => a.enable.length - b.enable.length);
  if (possible.length > 0) return possible[0]!;
  const lacking = new Set(ways.map(({ lacks }) => lacks));
  return { lacks: [...lacking].join(' or ') };
}

/** Dependencies that the registry has dropped and validation layers still demand. They are enabled where they are there. */
const formerDependencies: Partial<Record<string, string>> = {
  VK_EXT_device_generated_commands: 'VK_KHR_maintenance5',
};

function withDependencies(name: string, offer: Offer): Resolution {
  if (!offer.available.has(name)) return { lacks: name };
  const itself = { enable: [name] };
  const depends = extensionInfo(name)?.depends;
  if (!depends) return itself;
  const former = formerDependencies[name];
  const companions = former ? resolveName(former, offer).enable : undefined;
  return allOf([resolveCondition(depends, offer), { enable: companions ?? [] }, itself]);
}

/** An extension that was asked for by name. It is enabled if it is there, and otherwise a core version may stand in. */
export function resolveExtension(name: string, offer: Offer): Resolution {
  const direct = withDependencies(name, offer);
  if (direct.enable) return direct;
  return isInCore(name, offer.apiVersion) ? { enable: [] } : direct;
}
