import type { KeyModifiers } from '../../events.js';
import type { KeyCode } from '../../keys.js';
import type { BackendEvent } from '../backend.js';
import { evdevCodeOf, evdevOffset, type SystemKeyboard } from '../system/xkb.js';
import { constants, offsets } from './abi.js';
import { keyOfScancode } from './key-map.js';
import type { Sdl } from './native.js';

/** A key as the window system numbers it, with the modifiers before it where those are known. */
export interface RawKey {
  readonly number: number;
  readonly state?: number;
}

const keyOfEvdevCode = new Map(Object.values(keyOfScancode).map((code) => [evdevCodeOf(code!), code]));
keyOfEvdevCode.delete(0);

/** The keys that XKB's options exchange. */
// prettier-ignore
const remappable = new Set<KeyCode>([
  'CapsLock', 'Escape', 'Backspace', 'NumLock', 'ContextMenu', 'ShiftLeft', 'ShiftRight', 'ControlLeft', 'ControlRight',
  'AltLeft', 'AltRight', 'MetaLeft', 'MetaRight',
]);

/**
 * SDL names some remapped keys by their meaning and others by their place, so that two keys can share a name.
 * It is corrected only there, because it also knows the X servers whose keycodes are not evdev's.
 */
export function physicalKey(named: KeyCode, evdevCode: number): KeyCode {
  const placed = keyOfEvdevCode.get(evdevCode);
  if (!placed) return named;
  const isRemapped = remappable.has(named) && remappable.has(placed);
  return isRemapped || named === 'Unidentified' ? placed : named;
}

function modifiersOf(bits: number): KeyModifiers {
  const has = (mask: number): boolean => (bits & mask) !== 0;
  return {
    shift: has(constants.KMOD_SHIFT),
    ctrl: has(constants.KMOD_CTRL),
    alt: has(constants.KMOD_ALT),
    meta: has(constants.KMOD_GUI),
  };
}

/** The character that an `SDL_Keycode` stands for, if it is a printable one. */
export function characterOf(keycode: number): string | undefined {
  if (keycode < 0 || keycode >= constants.SDLK_SCANCODE_MASK) return undefined;
  if (keycode < constants.SDLK_SPACE || keycode === constants.SDLK_DELETE) return undefined;
  return keycode <= 0x10ffff ? String.fromCodePoint(keycode) : undefined;
}

/** Gives key events their place, meaning and modifiers: from X11 or Wayland where it can, and else from SDL. */
export class SdlKeyboard {
  system: SystemKeyboard | undefined;
  /** The X event behind SDL's next key event. */
  announced: RawKey | undefined;
  readonly #sdl: Sdl;
  readonly #evdevOffset: number;
  #modifierBits = 0;

  constructor(sdl: Sdl, isX11: boolean) {
    this.#sdl = sdl;
    this.#evdevOffset = isX11 ? evdevOffset : 0;
  }

  get modifiers(): KeyModifiers {
    return this.system?.modifiers ?? modifiersOf(this.#modifierBits);
  }

  translate(action: 'down' | 'up', event: Buffer): BackendEvent {
    const at = offsets.SDL_KeyboardEvent;
    const named = keyOfScancode[event.readInt32LE(at['keysym.scancode'])] ?? 'Unidentified';
    if (!this.system) {
      this.#modifierBits = event.readUInt16LE(at['keysym.mod']);
      const key = characterOf(event.readInt32LE(at['keysym.sym']));
      return { type: 'key', action, code: named, modifiers: this.modifiers, ...(key ? { key } : {}) };
    }
    const raw = this.#takeRawKey(event);
    const code = raw ? physicalKey(named, raw.number - this.#evdevOffset) : named;
    return { type: 'key', action, code, ...this.system.translate(raw?.number ?? code, action === 'down', raw?.state) };
  }

  /** Catches up with what changed while no window had the focus. Call it after each pump. */
  settle(): void {
    this.announced = undefined;
    if (this.system) this.system.settle();
    else this.#modifierBits = this.#sdl.SDL_GetModState();
  }

  #takeRawKey(event: Buffer): RawKey | undefined {
    if (this.#sdl.isCompat) {
      // SDL3's `raw` survives the conversion, in the padding after `mod`. It is 0 in an event that SDL made up.
      const number = event.readUInt16LE(offsets.SDL_KeyboardEvent['keysym.mod'] + 2);
      return number > 0 ? { number } : undefined;
    }
    const { announced } = this;
    this.announced = undefined;
    return announced;
  }
}
