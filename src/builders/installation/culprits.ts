/** Finding the drivers and layers that spoil the rest, by trying without them. */
import { delimiter } from 'node:path';
import type { Parts } from './loader-messages.js';

export type Environment = Record<string, string>;

export interface Culprits extends Parts {
  /** The variables that make the loader leave them out. */
  environment: Environment;
}

/** Runs steps with variables set. The loader reads them anew for each instance. */
export function withEnvironment<T>(environment: Environment, steps: () => T): T {
  const before = Object.keys(environment).map((name) => ({ name, value: process.env[name] }));
  Object.assign(process.env, environment);
  try {
    return steps();
  } finally {
    for (const { name, value } of before) {
      if (value === undefined) Reflect.deleteProperty(process.env, name);
      else process.env[name] = value;
    }
  }
}

function environmentWithout(left: Parts, all: Parts): Environment {
  const environment: Environment = {};
  if (left.drivers.length > 0) {
    // VK_LOADER_DRIVERS_DISABLE would not do: the loader parses a manifest before it looks at that.
    const files = all.drivers.filter((driver) => !left.drivers.includes(driver)).join(delimiter);
    environment.VK_DRIVER_FILES = files;
    environment.VK_ICD_FILENAMES = files;
  }
  if (left.layers.length > 0) {
    const disabled = [process.env.VK_LOADER_LAYERS_DISABLE, ...left.layers];
    environment.VK_LOADER_LAYERS_DISABLE = disabled.filter(Boolean).join(',');
  }
  return environment;
}

function without(names: string[], name: string): string[] {
  return names.filter((each) => each !== name);
}

/**
 * For an installation that does not work as it is: the parts to leave out so that it does, if there are such.
 * It finds a least set of parts that works, and then puts the others back one by one.
 */
export function findCulprits(all: Parts, works: (environment: Environment) => boolean): Culprits | undefined {
  const worksWithout = (parts: Parts): boolean => works(environmentWithout(parts, all));
  const starts: Parts[] = [];
  if (all.layers.length > 0) starts.push({ drivers: [], layers: all.layers });
  if (all.drivers.length > 1) {
    for (const kept of all.drivers) starts.push({ drivers: without(all.drivers, kept), layers: all.layers });
  }
  const start = starts.find(worksWithout);
  if (!start) return undefined;

  let left = start;
  for (const kind of ['drivers', 'layers'] as const) {
    for (const name of start[kind]) {
      const fewer = { ...left, [kind]: without(left[kind], name) };
      if (worksWithout(fewer)) left = fewer;
    }
  }
  const failureHasPassed = left.drivers.length + left.layers.length === 0;
  return failureHasPassed ? undefined : { ...left, environment: environmentWithout(left, all) };
}

export function nameCulprits({ drivers, layers }: Parts): string {
  const names = [...drivers.map((path) => `the driver ${path}`), ...layers.map((name) => `the layer ${name}`)];
  return names.join(' and ');
}

export function mendCulprits({ environment }: Culprits): string {
  const shown = Object.entries(environment).filter(([name]) => name !== 'VK_ICD_FILENAMES');
  const settings = shown.map(([name, value]) => `${name}=${value}`);
  return `Update or remove what is named, or set ${settings.join(' and ')}`;
}
