import type { KeyModifiers } from '../../events.js';
import { modifierNames } from '../../keyboard-state.js';

/** Works out the modifiers after a key, for when the compositor has not told them yet. One in a window may tell them late. */
export class ModifierKeys {
  /** The modifier keys that are down. A modifier that was on before its first key, as from another window, is left out. */
  readonly #held = new Map<number, keyof KeyModifiers>();

  /** Takes each key event, in order. `key` is its meaning. */
  move(code: number, key: string, down: boolean, before: KeyModifiers): KeyModifiers {
    const name = modifierNames.get(key);
    if (!name) return before;
    if (down) {
      if (!before[name] || this.#holds(name)) this.#held.set(code, name);
      return { ...before, [name]: true };
    }
    const wasHeld = this.#held.delete(code);
    return wasHeld ? { ...before, [name]: this.#holds(name) } : before;
  }

  #holds(name: keyof KeyModifiers): boolean {
    return [...this.#held.values()].includes(name);
  }

  /** For when the focus goes, and the releases go elsewhere. */
  clear(): void {
    this.#held.clear();
  }
}
