/** The handles of our surfaces and swapchains. Native code would take one for a pointer of its own, and crash. */
import { Location, VulkanError } from '../errors/index.js';
import type { CommandName, Hooks } from '../vk/dispatch/layer.js';
import { Checker, located } from '../vk/marshal/check.js';
import type * as vk from '../vk/namespace.js';
import { findCommand, type Command } from '../vk/schema.js';
import type { Field } from '../vk/schema-types.js';
import { FieldSearch } from './field-search.js';
import { wrapHooks } from './wrap-hooks.js';

/** Its upper half spells HEAD, which marks these handles in a dump. */
const BASE = 0x4845_4144_0000_0000n;
let lastHandle = BASE;

/** Far from any address, so that it cannot be mistaken for a driver's. */
export function inventHandle<Name extends string>(): vk.Handle<Name> {
  lastHandle++;
  return lastHandle as vk.Handle<Name>;
}

/** True also after it is destroyed, and whichever instance it belongs to. */
export function isInvented(handle: unknown): boolean {
  return typeof handle === 'bigint' && handle > BASE && handle <= lastHandle;
}

function canBeInvented({ kind, ref, name }: Field): boolean {
  if (kind === 'handle') return ref === 'SurfaceKHR' || ref === 'SwapchainKHR';
  // A handle of any type, which the field before it names.
  return kind === 'u64' && (name === 'objectHandle' || name === 'object');
}

const handleFields = new FieldSearch(canBeInvented);

/** For a command that only reports objects, and so allows a null handle. */
export function withNullHandles<Args extends unknown[]>(name: CommandName, args: Args): Args {
  return handleFields.rewrite(findCommand(name)!, args, (handle) => (isInvented(handle) ? 0n : handle)) as Args;
}

function refusal(command: Command, isLive: boolean): VulkanError {
  const location = new Location(command.cName);
  if (isLive) {
    const summary = "it cannot be used in this way with a headless window's surface or swapchain";
    const hint = 'The driver does not know those. Use a real window, or leave the call out when there is no display.';
    return new VulkanError('command_unavailable', summary, { location, hint });
  }
  const summary = 'the headless surface or swapchain is destroyed, or belongs to another instance or device';
  return new VulkanError('object_destroyed', summary, { location });
}

/** A call that is answered here is never marshalled, so nothing else would refuse a malformed argument. */
export function checkArguments(command: Command, args: unknown[]): void {
  try {
    new Checker().arguments(command, args);
  } catch (error) {
    throw located(error, command.cName);
  }
}

function inventedIn(command: Command, args: unknown[]): unknown[] {
  return handleFields.values(command, args).filter(isInvented);
}

/** The same hooks, but no command lets an invented handle through: what a hook does not answer is refused. */
export function guarded(hooks: Hooks, isLive: (handle: unknown) => boolean): Hooks {
  return wrapHooks(hooks, handleFields, (command, hook) => (next, ...args) => {
    if (inventedIn(command, args).length > 0) checkArguments(command, args);
    const toDriver = (...passed: unknown[]): unknown => {
      const left = inventedIn(command, passed);
      if (left.length > 0) throw refusal(command, left.every(isLive));
      return next(...passed);
    };
    return hook(toDriver, ...args);
  });
}
