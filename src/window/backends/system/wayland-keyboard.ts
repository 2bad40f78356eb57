/** The keyboard of a Wayland display, through a second `wl_keyboard` that gets the same events as the library's. */
import { closeSync, readSync } from 'node:fs';
import { openLibrary } from '../../../vk/koffi.js';
import type { KeyModifiers } from '../../events.js';
import type { KeyCode } from '../../keys.js';
import { keyOfKeysym } from './keysyms.js';
import { declare, type Declared } from './library.js';
import { ModifierKeys } from './modifier-keys.js';
import { makeListener, WaylandQueue } from './wayland-queue.js';
import { evdevCodeOf, evdevOffset, masks, modifiersOfState, type KeyMeaning, type SystemKeyboard } from './xkb.js';

const WL_SEAT_CAPABILITY_KEYBOARD = 2;
const WL_SEAT_GET_KEYBOARD = 1;
const XKB_KEYMAP_FORMAT_TEXT_V1 = 1;
const XKB_CONTEXT_NO_DEFAULT_INCLUDES = 1;

const u32 = 'uint32_t';
const prototypes = {
  xkb_context_new: ['void *', 'int'],
  xkb_keymap_new_from_string: ['void *', 'void *', 'void *', 'int', 'int'],
  xkb_keymap_unref: ['void', 'void *'],
  xkb_state_new: ['void *', 'void *'],
  xkb_state_unref: ['void', 'void *'],
  xkb_state_update_mask: ['int', 'void *', u32, u32, u32, u32, u32, u32],
  xkb_state_key_get_one_sym: [u32, 'void *', u32],
} as const;

type Change =
  | { readonly type: 'key'; readonly code: number; readonly down: boolean }
  | { readonly type: 'modifiers'; readonly mask: number; readonly group: number }
  | { readonly type: 'enter' | 'leave' };

export class WaylandKeyboard implements SystemKeyboard {
  readonly #xkb: Declared<typeof prototypes> = declare(openLibrary('libxkbcommon.so.0'), prototypes);
  readonly #context = this.#xkb.xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
  readonly #queue: WaylandQueue;
  /** What the compositor has sent, and the library has yet to hand out. */
  readonly #changes: Change[] = [];
  readonly #listener = this.#makeListener();
  readonly #modifierKeys = new ModifierKeys();
  #hasKeyboard = false;
  #state: bigint | null = null;
  #mask = 0;
  #group = 0;

  constructor(display: bigint) {
    this.#queue = new WaylandQueue(display);
    const seat = this.#queue.bind('wl_seat');
    if (!seat) return;
    const onCapabilities = (capabilities: number): void => this.#onCapabilities(seat, capabilities);
    this.#queue.listen(seat, makeListener([[[u32], onCapabilities]]));
    // The first brings the capabilities, and the second the keymap.
    this.#queue.roundTrip();
    this.#queue.roundTrip();
  }

  get modifiers(): KeyModifiers {
    this.#queue.dispatch();
    this.#applyModifiers();
    return modifiersOfState(this.#mask);
  }

  translate(key: KeyCode | number, down: boolean): KeyMeaning {
    const code = typeof key === 'number' ? key : evdevCodeOf(key);
    // A repeat is the library's own doing, and matches nothing.
    this.#applyThrough((change) => change.type === 'key' && change.code === code && change.down === down);
    const meaning = keyOfKeysym(this.#keysymOf(code));
    const foreseen = this.#modifierKeys.move(code, meaning, down, modifiersOfState(this.#mask));
    const isTold = this.#changes[0]?.type === 'modifiers';
    return { key: meaning, modifiers: isTold ? this.modifiers : foreseen };
  }

  focusChanged(focused: boolean): void {
    this.#modifierKeys.clear();
    this.#applyThrough((change) => change.type === (focused ? 'enter' : 'leave'));
  }

  settle(): void {
    this.#queue.dispatch();
    this.#apply(this.#changes.length);
  }

  #applyThrough(isLast: (change: Change) => boolean): void {
    this.#queue.dispatch();
    this.#apply(this.#changes.findIndex(isLast) + 1);
  }

  /** The compositor tells of new modifiers just after the key or the entry that led to them. */
  #applyModifiers(): void {
    while (this.#changes[0]?.type === 'modifiers') this.#apply(1);
  }

  #apply(count: number): void {
    for (const change of this.#changes.splice(0, count)) {
      if (change.type === 'leave') this.#mask = 0;
      if (change.type !== 'modifiers') continue;
      this.#mask = change.mask;
      this.#group = change.group;
    }
  }

  #keysymOf(code: number): number {
    if (!this.#state) return 0;
    // Only the layout's group and Num Lock bear on what a key means.
    this.#xkb.xkb_state_update_mask(this.#state, this.#mask & masks.numLock, 0, 0, 0, 0, this.#group);
    return this.#xkb.xkb_state_key_get_one_sym(this.#state, code + evdevOffset);
  }

  #onCapabilities(seat: bigint, capabilities: number): void {
    const hadKeyboard = this.#hasKeyboard;
    this.#hasKeyboard = (capabilities & WL_SEAT_CAPABILITY_KEYBOARD) !== 0;
    if (hadKeyboard || !this.#hasKeyboard) return;
    this.#queue.listen(this.#queue.create(seat, WL_SEAT_GET_KEYBOARD, 'wl_keyboard'), this.#listener);
  }

  #makeListener(): bigint {
    const onKey = (_serial: number, _time: number, code: number, state: number): void => {
      this.#changes.push({ type: 'key', code, down: state !== 0 });
    };
    const onModifiers = (_serial: number, held: number, latched: number, locked: number, group: number): void => {
      this.#changes.push({ type: 'modifiers', mask: held | latched | locked, group });
    };
    return makeListener([
      [[u32, 'int', u32], (format: number, file: number, size: number) => this.#onKeymap(format, file, size)],
      [[u32, 'void *', 'void *'], () => this.#changes.push({ type: 'enter' })],
      [[u32, 'void *'], () => this.#changes.push({ type: 'leave' })],
      [[u32, u32, u32, u32], onKey],
      [[u32, u32, u32, u32, u32], onModifiers],
    ]);
  }

  #onKeymap(format: number, file: number, size: number): void {
    const text = Buffer.alloc(size + 1);
    try {
      if (format !== XKB_KEYMAP_FORMAT_TEXT_V1) return;
      readSync(file, text, 0, size, 0);
    } catch {
      // This runs inside libwayland, so it must not throw. The keymap before stays.
      return;
    } finally {
      closeSync(file);
    }
    const keymap = this.#xkb.xkb_keymap_new_from_string(this.#context, text, format, 0);
    if (!keymap) return;
    this.#xkb.xkb_state_unref(this.#state);
    this.#state = this.#xkb.xkb_state_new(keymap);
    this.#xkb.xkb_keymap_unref(keymap);
  }
}
