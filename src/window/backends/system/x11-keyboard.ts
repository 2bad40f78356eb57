/** The keyboard of an Xlib display. None of these requests names a resource, so none can raise an X error. */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import type { KeyModifiers } from '../../events.js';
import type { KeyCode } from '../../keys.js';
import { keyOfKeysym } from './keysyms.js';
import { declare, type Declared } from './library.js';
import { evdevCodeOf, evdevOffset, masks, modifiersOfState, type KeyMeaning, type SystemKeyboard } from './xkb.js';

const XkbUseCoreKbd = 0x100;
const groupShift = 13;
const modifierCount = 8;
const lockMasks = masks.capsLock | masks.numLock;
/** Only the layout's group and Num Lock bear on what a key means. */
const meaningMasks = (3 << groupShift) | masks.numLock;
const XkbStateRec = { size: 18, group: 0, mods: 6 };
const XModifierKeymap = { modifiermap: 8 };

const prototypes = {
  XkbGetState: ['int', 'void *', 'uint32_t', 'void *'],
  XkbLookupKeySym: ['int', 'void *', 'uint32_t', 'uint32_t', 'void *', 'void *'],
  XkbKeysymToModifiers: ['uint32_t', 'void *', 'ulong'],
  XGetModifierMapping: ['void *', 'void *'],
  XFreeModifiermap: ['int', 'void *'],
  XQLength: ['int', 'void *'],
} as const;

/**
 * The server knows only the present, and events are read later: Ctrl may be up again by the time that Ctrl+C is seen.
 * So the state is carried from event to event, and taken from the server whenever no event is waiting.
 */
export class X11Keyboard implements SystemKeyboard {
  readonly #xlib: Declared<typeof prototypes> = declare(openLibrary('libX11.so.6'), prototypes);
  readonly #display: bigint;
  /** The modifier keys that are down, and what each sets. */
  readonly #held = new Map<number, number>();
  #state: number;
  #focused = false;
  #settled = true;

  constructor(display: bigint) {
    this.#display = display;
    this.#state = this.#serverState();
  }

  get modifiers(): KeyModifiers {
    // Without the focus no key events come, so only the server knows.
    return modifiersOfState(this.#focused ? this.#state : this.#serverState());
  }

  translate(key: KeyCode | number, down: boolean, stateBefore = this.#state): KeyMeaning {
    const keycode = typeof key === 'number' ? key : evdevCodeOf(key) + evdevOffset;
    const keysym = this.#keysymOf(keycode, stateBefore & meaningMasks);
    this.#state = down ? this.#press(keycode, keysym, stateBefore) : this.#release(keycode, keysym, stateBefore);
    this.#settled = false;
    return { key: keyOfKeysym(keysym), modifiers: modifiersOfState(this.#state) };
  }

  focusChanged(focused: boolean): void {
    this.#focused = focused;
    this.#held.clear();
    this.#state = this.#serverState();
    this.#settled = false;
  }

  settle(): void {
    if (this.#settled) return;
    const state = this.#serverState();
    // The reply came after every event that led to it.
    if (this.#xlib.XQLength(this.#display) > 0) return;
    this.#state = state;
    for (const [keycode, mask] of this.#held) {
      if (mask !== 0 && (state & mask) === 0) this.#held.delete(keycode);
    }
    // A window manager's grab can swallow the release of a modifier, so one that is down is watched.
    this.#settled = !Object.values(modifiersOfState(state)).includes(true);
  }

  #press(keycode: number, keysym: number, state: number): number {
    const mask = this.#maskOf(keycode, keysym);
    if (mask === 0 || this.#held.has(keycode)) return state;
    this.#held.set(keycode, mask & ~lockMasks);
    return (state ^ (mask & lockMasks)) | (mask & ~lockMasks);
  }

  #release(keycode: number, keysym: number, state: number): number {
    const mask = this.#held.get(keycode) ?? this.#maskOf(keycode, keysym) & ~lockMasks;
    this.#held.delete(keycode);
    return [...this.#held.values()].reduce((all, held) => all | held, state & ~mask);
  }

  #serverState(): number {
    const record = new Uint8Array(XkbStateRec.size);
    this.#xlib.XkbGetState(this.#display, XkbUseCoreKbd, record);
    return record[XkbStateRec.mods]! | (record[XkbStateRec.group]! << groupShift);
  }

  #keysymOf(keycode: number, state: number): number {
    const keysym = new BigUint64Array(1);
    this.#xlib.XkbLookupKeySym(this.#display, keycode, state, new Uint32Array(1), keysym);
    return Number(keysym[0]);
  }

  /** The modifiers that a key sets. AltGr is in no modifier's list, and acts through its keysym. */
  #maskOf(keycode: number, keysym: number): number {
    if (keyOfKeysym(keysym) === 'AltGraph') return this.#xlib.XkbKeysymToModifiers(this.#display, keysym);
    const mapping = this.#xlib.XGetModifierMapping(this.#display);
    if (!mapping) return 0;
    const keysEach = koffi.decode(mapping, 'int') as number;
    const list = koffi.decode(mapping, XModifierKeymap.modifiermap, 'void *') as bigint;
    const keycodes = koffi.decode(list, 'uint8_t', keysEach * modifierCount) as Uint8Array;
    // With caps:ctrl_modifier the key is listed under Lock as well as Control, which comes later.
    const index = keycodes.lastIndexOf(keycode);
    this.#xlib.XFreeModifiermap(mapping);
    return index < 0 ? 0 : 1 << Math.floor(index / keysEach);
  }
}
