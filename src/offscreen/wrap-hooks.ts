/** Applying one rule to every command, whether it has a hook of its own or not. */
import type { Hooks, UntypedHook } from '../vk/dispatch/layer.js';
import { findCommand, type Command } from '../vk/schema.js';
import type { FieldSearch } from './field-search.js';

const passOn: UntypedHook = (next, ...args) => next(...args);

/** Puts `wrap` around each command that can hold a field of `search`. The other commands cost nothing. */
export function wrapHooks(
  hooks: Hooks,
  search: FieldSearch,
  wrap: (command: Command, hook: UntypedHook) => UntypedHook,
): Hooks {
  function wrapped(name: string, hook: UntypedHook | undefined): UntypedHook | undefined {
    const command = findCommand(name)!;
    return search.reaches(command) ? wrap(command, hook ?? passOn) : hook;
  }

  const { otherCommands, ...named } = hooks;
  const entries = Object.entries(named).map(([name, hook]) => [name, wrapped(name, hook as UntypedHook)]);
  return { ...(Object.fromEntries(entries) as Hooks), otherCommands: (name) => wrapped(name, otherCommands?.(name)) };
}
