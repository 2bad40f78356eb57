import type { KeyCode } from '../../keys.js';
import type { WindowSystem } from '../system/window-systems.js';

type KeyMap = Readonly<Partial<Record<number, KeyCode>>>;

/** By `GLFW_KEY_*`. The extra key of an ISO keyboard is WORLD_1 on some systems and WORLD_2 on others. */
// prettier-ignore
export const keyOfToken: KeyMap = {
  32: 'Space', 39: 'Quote', 44: 'Comma', 45: 'Minus', 46: 'Period', 47: 'Slash', 48: 'Digit0', 49: 'Digit1',
  50: 'Digit2', 51: 'Digit3', 52: 'Digit4', 53: 'Digit5', 54: 'Digit6', 55: 'Digit7', 56: 'Digit8', 57: 'Digit9',
  59: 'Semicolon', 61: 'Equal', 65: 'KeyA', 66: 'KeyB', 67: 'KeyC', 68: 'KeyD', 69: 'KeyE', 70: 'KeyF', 71: 'KeyG',
  72: 'KeyH', 73: 'KeyI', 74: 'KeyJ', 75: 'KeyK', 76: 'KeyL', 77: 'KeyM', 78: 'KeyN', 79: 'KeyO', 80: 'KeyP',
  81: 'KeyQ', 82: 'KeyR', 83: 'KeyS', 84: 'KeyT', 85: 'KeyU', 86: 'KeyV', 87: 'KeyW', 88: 'KeyX', 89: 'KeyY',
  90: 'KeyZ', 91: 'BracketLeft', 92: 'Backslash', 93: 'BracketRight', 96: 'Backquote', 161: 'IntlBackslash',
  162: 'IntlBackslash', 256: 'Escape', 257: 'Enter', 258: 'Tab', 259: 'Backspace', 260: 'Insert', 261: 'Delete',
  262: 'ArrowRight', 263: 'ArrowLeft', 264: 'ArrowDown', 265: 'ArrowUp', 266: 'PageUp', 267: 'PageDown', 268: 'Home',
  269: 'End', 280: 'CapsLock', 281: 'ScrollLock', 282: 'NumLock', 283: 'PrintScreen', 284: 'Pause', 290: 'F1',
  291: 'F2', 292: 'F3', 293: 'F4', 294: 'F5', 295: 'F6', 296: 'F7', 297: 'F8', 298: 'F9', 299: 'F10', 300: 'F11',
  301: 'F12', 302: 'F13', 303: 'F14', 304: 'F15', 305: 'F16', 306: 'F17', 307: 'F18', 308: 'F19', 309: 'F20',
  310: 'F21', 311: 'F22', 312: 'F23', 313: 'F24', 320: 'Numpad0', 321: 'Numpad1', 322: 'Numpad2', 323: 'Numpad3',
  324: 'Numpad4', 325: 'Numpad5', 326: 'Numpad6', 327: 'Numpad7', 328: 'Numpad8', 329: 'Numpad9', 330: 'NumpadDecimal',
  331: 'NumpadDivide', 332: 'NumpadMultiply', 333: 'NumpadSubtract', 334: 'NumpadAdd', 335: 'NumpadEnter',
  336: 'NumpadEqual', 340: 'ShiftLeft', 341: 'ControlLeft', 342: 'AltLeft', 343: 'MetaLeft', 344: 'ShiftRight',
  345: 'ControlRight', 346: 'AltRight', 347: 'MetaRight', 348: 'ContextMenu',
};

/** The keys that GLFW has no name for, by the Linux kernel's `KEY_*`. */
// prettier-ignore
export const keyOfLinuxCode: KeyMap = {
  85: 'Lang5', 89: 'IntlRo', 90: 'Lang3', 91: 'Lang4', 92: 'Convert', 93: 'KanaMode', 94: 'NonConvert',
  113: 'AudioVolumeMute', 114: 'AudioVolumeDown', 115: 'AudioVolumeUp', 116: 'Power', 121: 'NumpadComma', 122: 'Lang1',
  123: 'Lang2', 124: 'IntlYen', 128: 'BrowserStop', 129: 'Again', 131: 'Undo', 132: 'Select', 133: 'Copy', 135: 'Paste',
  136: 'Find', 137: 'Cut', 138: 'Help', 140: 'LaunchApp2', 142: 'Sleep', 155: 'LaunchMail', 156: 'BrowserFavorites',
  157: 'LaunchApp1', 158: 'BrowserBack', 159: 'BrowserForward', 161: 'Eject', 163: 'MediaTrackNext',
  164: 'MediaPlayPause', 165: 'MediaTrackPrevious', 166: 'MediaStop', 172: 'BrowserHome', 173: 'BrowserRefresh',
  217: 'BrowserSearch', 226: 'MediaSelect',
};

/** GLFW's scancode is the kernel's code on Wayland, and 8 more on X11. */
function linuxKeyOf(scancode: number, system: WindowSystem): KeyCode | undefined {
  if (system === 'wayland') return keyOfLinuxCode[scancode];
  if (system === 'x11') return keyOfLinuxCode[scancode - 8];
  return undefined;
}

export function keyOf(token: number, scancode: number, system: WindowSystem): KeyCode {
  return linuxKeyOf(scancode, system) ?? keyOfToken[token] ?? 'Unidentified';
}
