/** What the keyboards of X11 and Wayland have in common. */
import type { KeyModifiers } from '../../events.js';
import type { KeyCode } from '../../keys.js';

/** A key that moved, under the user's layout and options. */
export interface KeyMeaning {
  /** As the web's `KeyboardEvent.key`. */
  readonly key: string;
  /** As they are after the key moved. */
  readonly modifiers: KeyModifiers;
}

/** The real keyboard, kept in step with the events that a window library hands out. */
export interface SystemKeyboard {
  /** As of the event that is being translated. */
  readonly modifiers: KeyModifiers;
  /**
   * Takes each key event, in order.
   * @param key The physical key, or the system's number for it: X11's keycode, or Wayland's evdev code.
   * @param stateBefore The `state` of the X event, where the library shows it.
   */
  translate(key: KeyCode | number, down: boolean, stateBefore?: number): KeyMeaning;
  /** Call it when a window gains or loses the focus. */
  focusChanged(focused: boolean): void;
  /** Call it after each pump. It is cheap if nothing happened. */
  settle(): void;
}

/** XKB's real modifiers, as every stock keymap assigns them. */
export const masks = { shift: 1, capsLock: 2, ctrl: 4, alt: 8, numLock: 16, meta: 64 } as const;

/** XKB's keycodes are evdev's codes plus this. */
export const evdevOffset = 8;

export function modifiersOfState(state: number): KeyModifiers {
  return {
    shift: (state & masks.shift) !== 0,
    ctrl: (state & masks.ctrl) !== 0,
    alt: (state & masks.alt) !== 0,
    meta: (state & masks.meta) !== 0,
  };
}

/** Runs of keys whose codes in linux/input-event-codes.h follow each other, by the first code. */
// prettier-ignore
const evdevRuns: Record<number, readonly KeyCode[]> = {
  1: ['Escape', 'Digit1', 'Digit2', 'Digit3', 'Digit4', 'Digit5', 'Digit6', 'Digit7', 'Digit8', 'Digit9', 'Digit0',
    'Minus', 'Equal', 'Backspace'],
  15: ['Tab', 'KeyQ', 'KeyW', 'KeyE', 'KeyR', 'KeyT', 'KeyY', 'KeyU', 'KeyI', 'KeyO', 'KeyP', 'BracketLeft',
    'BracketRight', 'Enter'],
  29: ['ControlLeft', 'KeyA', 'KeyS', 'KeyD', 'KeyF', 'KeyG', 'KeyH', 'KeyJ', 'KeyK', 'KeyL', 'Semicolon', 'Quote',
    'Backquote'],
  42: ['ShiftLeft', 'Backslash', 'KeyZ', 'KeyX', 'KeyC', 'KeyV', 'KeyB', 'KeyN', 'KeyM', 'Comma', 'Period', 'Slash',
    'ShiftRight', 'NumpadMultiply', 'AltLeft', 'Space', 'CapsLock'],
  59: ['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'NumLock', 'ScrollLock'],
  71: ['Numpad7', 'Numpad8', 'Numpad9', 'NumpadSubtract', 'Numpad4', 'Numpad5', 'Numpad6', 'NumpadAdd', 'Numpad1',
    'Numpad2', 'Numpad3', 'Numpad0', 'NumpadDecimal'],
  85: ['Lang5', 'IntlBackslash', 'F11', 'F12', 'IntlRo', 'Lang3', 'Lang4', 'Convert', 'KanaMode', 'NonConvert'],
  96: ['NumpadEnter', 'ControlRight', 'NumpadDivide', 'PrintScreen', 'AltRight'],
  102: ['Home', 'ArrowUp', 'PageUp', 'ArrowLeft', 'ArrowRight', 'End', 'ArrowDown', 'PageDown', 'Insert', 'Delete'],
  113: ['AudioVolumeMute', 'AudioVolumeDown', 'AudioVolumeUp', 'Power', 'NumpadEqual'],
  119: ['Pause'],
  121: ['NumpadComma', 'Lang1', 'Lang2', 'IntlYen', 'MetaLeft', 'MetaRight', 'ContextMenu', 'BrowserStop', 'Again'],
  131: ['Undo', 'Select', 'Copy'],
  135: ['Paste', 'Find', 'Cut', 'Help'],
  155: ['LaunchMail', 'BrowserFavorites', 'LaunchApp1', 'BrowserBack', 'BrowserForward'],
  161: ['Eject'],
  163: ['MediaTrackNext', 'MediaPlayPause', 'MediaTrackPrevious', 'MediaStop'],
  172: ['BrowserHome', 'BrowserRefresh'],
  183: ['F13', 'F14', 'F15', 'F16', 'F17', 'F18', 'F19', 'F20', 'F21', 'F22', 'F23', 'F24'],
  217: ['BrowserSearch'],
};

const evdevCodes = new Map(
  Object.entries(evdevRuns).flatMap(([first, codes]) => codes.map((code, index) => [code, Number(first) + index])),
);

/** 0, which no key has, for a key that is not in the table. */
export function evdevCodeOf(code: KeyCode): number {
  return evdevCodes.get(code) ?? 0;
}
