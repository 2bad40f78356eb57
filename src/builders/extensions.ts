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

function all(parts: Resolution[]): Resolution {
  const lacking = parts.flatMap(({ lacks }) => lacks ?? []);
  if (lacking.length > 0) return { lacks: [...new Set(lacking)].join(' and ') };
  return { enable: [...new Set(parts.flatMap(({ enable }) => enable!))] };
}

function resolveName(name: string, offer: Offer): Resolution {
  const version = versionNamed(name);
  if (version !== undefined) {
    return version <= offer.apiVersion ? { enable: [] } : { lacks: `Vulkan ${shortVersion(version)}` };
  }
  const type = extensionInfo(name)?.type;
  const core = coreVersionOf(name) ?? Infinity;
  if (type === 'instance' && offer.instance) {
    const has = offer.instance.enabled.has(name) || core <= Math.min(offer.instance.apiVersion, offer.apiVersion);
    return has ? { enable: [] } : { lacks: `the instance extension ${name}` };
  }
  // A condition may also name a feature, or for an instance a device extension: neither is enabled here.
  if (type !== offer.level || core <= offer.apiVersion) return { enable: [] };
  return offer.available.has(name) ? withDependencies(name, offer) : { lacks: name };
}

/** The way to meet a condition that enables the fewest extensions. */
export function resolveCondition(condition: string, offer: Offer): Resolution {
  const ways = alternatives(condition).map((way) => all(way.map((name) => resolveName(name, offer))));
  const [best] = ways.filter(({ enable }) => enable).sort((a, b) => a.enable!.length - b.enable!.length);
  return best ?? { lacks: [...new Set(ways.map(({ lacks }) => lacks))].join(' or ') };
}

function withDependencies(name: string, offer: Offer): Resolution {
  const depends = extensionInfo(name)?.depends;
  return all([depends ? resolveCondition(depends, offer) : { enable: [] }, { enable: [name] }]);
}

/** An extension that was asked for by name. It is enabled if it is there, and otherwise a core version may stand in. */
export function resolveExtension(name: string, offer: Offer): Resolution {
  const direct = offer.available.has(name) ? withDependencies(name, offer) : { lacks: name };
  return direct.enable || (coreVersionOf(name) ?? Infinity) > offer.apiVersion ? direct : { enable: [] };
}
