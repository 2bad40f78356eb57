import type { KeyModifiers } from '../../events.js';
import { modifierNames } from '../../keyboard-state.js';
import type { KeyCode } from '../../keys.js';
import type { WindowSystem } from '../system/window-systems.js';
import type { SystemKeyboard } from '../system/xkb.js';
import { constants } from './abi.js';
import { keyOf } from './key-map.js';
import type { Glfw } from './native.js';

interface Stroke {
  readonly code: KeyCode;
  readonly key?: string;
  readonly modifiers: KeyModifiers;
}

export function modifiersOf(bits: number): KeyModifiers {
  return {
    shift: (bits & constants.GLFW_MOD_SHIFT) !== 0,
    ctrl: (bits & constants.GLFW_MOD_CONTROL) !== 0,
    alt: (bits & constants.GLFW_MOD_ALT) !== 0,
    meta: (bits & constants.GLFW_MOD_SUPER) !== 0,
  };
}

/**
 * What keys mean, and which modifiers are held. On X11 and Wayland GLFW knows nothing of remapped keys, and gives the
 * modifiers as they were before a key moved, so the system is asked too.
 */
export class GlfwKeyboard {
  readonly #glfw: Glfw;
  readonly #system: WindowSystem;
  readonly #real: SystemKeyboard | undefined;
  /** Whether a modifier is down that was pressed in another window. GLFW will keep its release from us. */
  #inheritsModifier = false;

  constructor(glfw: Glfw, system: WindowSystem, real: SystemKeyboard | undefined) {
    this.#glfw = glfw;
    this.#system = system;
    this.#real = real;
  }

  stroke(token: number, scancode: number, down: boolean, bits: number): Stroke {
    const code = keyOf(token, scancode, this.#system);
    const modifiers = { ...modifiersOf(bits) };
    if (!this.#real) {
      // GLFW names only the keys that type something.
      const key = this.#glfw.glfwGetKeyName(token, scancode);
      return key ? { code, key, modifiers } : { code, modifiers };
    }
    const before = this.#real.modifiers;
    const { key, modifiers: after } = this.#real.translate(scancode, down);
    for (const [meaning, name] of modifierNames) {
      const isThisKey = key === meaning || before[name] !== after[name];
      if (isThisKey) modifiers[name] = after[name];
    }
    return { code, key, modifiers };
  }

  /** For the events that GLFW gives without modifiers. */
  held(): { modifiers?: KeyModifiers } {
    if (this.#inheritsModifier) this.focusChanged(true);
    return this.#real ? { modifiers: this.#real.modifiers } : {};
  }

  focusChanged(focused: boolean): void {
    if (!this.#real) return;
    this.#real.focusChanged(focused);
    this.#inheritsModifier = focused && Object.values(this.#real.modifiers).includes(true);
  }

  settle(): void {
    this.#real?.settle();
  }
}
