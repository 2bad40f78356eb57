/** What the app is offered and what the driver is asked for, where the layer stands in for extensions. */
import { alternatives } from '../vk/condition.js';
import { callFailed } from '../vk/dispatch/failures.js';
import * as vk from '../vk/namespace.js';
import { extensionInfo } from '../vk/schema.js';

type Listed = vk.Out<vk.ExtensionProperties>[];

export function isListed(listed: Listed, name: string): boolean {
  return listed.some(({ extensionName }) => extensionName === name);
}

/** Whether an extension cannot be enabled without one of `absent`. */
export function needsAny(name: string, absent: readonly string[]): boolean {
  const depends = extensionInfo(name)?.depends;
  if (!depends) return false;
  const isBlocked = (need: string): boolean => absent.includes(need) || needsAny(need, absent);
  return alternatives(depends).every((needs) => needs.some(isBlocked));
}

/** The driver's list with `ours`, and without what the driver could not enable for want of them. */
export function offered(listed: Listed, ours: readonly string[]): Listed {
  const usable = listed.filter(({ extensionName }) => !needsAny(extensionName, ours));
  const added = ours.filter((name) => !isListed(usable, name));
  return [...usable, ...added.map((extensionName) => ({ extensionName, specVersion: 1 }))];
}

/** A create-info without `ours`. It fails as a driver would for an extension that {@link offered} leaves out. */
export function forDriver<Info extends { enabledExtensionNames?: readonly string[] | null }>(
  cName: string,
  info: Info,
  ours: readonly string[],
): Info {
  const asked: unknown = info?.enabledExtensionNames;
  if (!Array.isArray(asked)) return info;
  const enabledExtensionNames = (asked as string[]).filter((name) => !ours.includes(name));
  if (enabledExtensionNames.some((name) => needsAny(name, ours))) {
    throw callFailed(cName, vk.Result.ERROR_EXTENSION_NOT_PRESENT);
  }
  return { ...info, enabledExtensionNames };
}
