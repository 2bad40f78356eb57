/** The objects that a replay has made and not destroyed, for a trace that ends before its program cleaned up. */
import { destroyedBy, needsDestroying } from '../../validation/checks/effects.js';
import type { Hooks, UntypedHook } from '../../vk/dispatch/layer.js';
import { findCommand, type Command } from '../../vk/schema.js';

type Table = Record<string, (handle: bigint) => void>;

/** The type of the objects that a command makes, if each has to be destroyed. */
export function typeMadeBy({ name, fields }: Command): string | undefined {
  if (!/^(create|allocate|register)/.test(name)) return undefined;
  const type = fields.find(({ role, kind }) => role === 'out' && kind === 'handle')?.ref;
  return type !== undefined && type !== 'Device' && needsDestroying(type) ? type : undefined;
}

export class Leftovers {
  /** By type and handle, the oldest first. */
  readonly #objects = new Map<string, { type: string; handle: bigint }>();
  readonly #table: Table;

  /** `table` is the one beneath the hooks. */
  constructor(table: object) {
    this.#table = table as Table;
  }

  readonly hooks: Hooks = { otherCommands: (name) => this.#hookFor(findCommand(name)!) };

  #hookFor(command: Command): UntypedHook | undefined {
    const made = typeMadeBy(command);
    if (made) {
      return (next, ...args) => {
        const returned = next(...args);
        const handles = command.reports ? (returned as { value: unknown }).value : returned;
        for (const handle of [handles].flat() as (bigint | null)[]) {
          if (handle) this.#objects.set(`${made} ${handle}`, { type: made, handle });
        }
        return returned;
      };
    }
    const destroyed = destroyedBy(command);
    if (!destroyed) return undefined;
    const at = command.visible.indexOf(destroyed);
    return (next, ...args) => {
      const returned = next(...args);
      this.#objects.delete(`${destroyed.ref} ${args[at]}`);
      return returned;
    };
  }

  /** The newest go first, as they may refer to older ones. Gives how many there were. */
  destroyAll(): number {
    const objects = [...this.#objects.values()].reverse();
    this.#objects.clear();
    for (const { type, handle } of objects) {
      const destroyer = type === 'DeviceMemory' ? 'freeMemory' : `destroy${type}`;
      this.#table[destroyer]!(handle);
    }
    return objects.length;
  }
}
