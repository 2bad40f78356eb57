import type { KeyCode } from '../../keys.js';

/** Each run is a scan code, then the keys that count up from it. 0x100 stands for the prefix E0 of an extended key. */
// prettier-ignore
const runs: readonly (readonly [number, ...KeyCode[]])[] = [
  [1, 'Escape', 'Digit1', 'Digit2', 'Digit3', 'Digit4', 'Digit5', 'Digit6', 'Digit7', 'Digit8', 'Digit9', 'Digit0',
    'Minus', 'Equal', 'Backspace', 'Tab', 'KeyQ', 'KeyW', 'KeyE', 'KeyR', 'KeyT', 'KeyY', 'KeyU', 'KeyI', 'KeyO',
    'KeyP', 'BracketLeft', 'BracketRight', 'Enter', 'ControlLeft', 'KeyA', 'KeyS', 'KeyD', 'KeyF', 'KeyG', 'KeyH',
    'KeyJ', 'KeyK', 'KeyL', 'Semicolon', 'Quote', 'Backquote', 'ShiftLeft', 'Backslash', 'KeyZ', 'KeyX', 'KeyC',
    'KeyV', 'KeyB', 'KeyN', 'KeyM', 'Comma', 'Period', 'Slash', 'ShiftRight', 'NumpadMultiply', 'AltLeft', 'Space',
    'CapsLock', 'F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'Pause', 'ScrollLock', 'Numpad7',
    'Numpad8', 'Numpad9', 'NumpadSubtract', 'Numpad4', 'Numpad5', 'Numpad6', 'NumpadAdd', 'Numpad1', 'Numpad2',
    'Numpad3', 'Numpad0', 'NumpadDecimal'],
  [0x56, 'IntlBackslash', 'F11', 'F12', 'NumpadEqual'],
  [0x64, 'F13', 'F14', 'F15', 'F16', 'F17', 'F18', 'F19', 'F20', 'F21', 'F22', 'F23'],
  [0x70, 'KanaMode', 'Lang2', 'Lang1', 'IntlRo'], [0x76, 'F24', 'Lang4', 'Lang3', 'Convert'], [0x7b, 'NonConvert'],
  [0x7d, 'IntlYen', 'NumpadComma'], [0x11c, 'NumpadEnter', 'ControlRight'], [0x135, 'NumpadDivide'],
  [0x137, 'PrintScreen', 'AltRight'], [0x145, 'NumLock'], [0x147, 'Home', 'ArrowUp', 'PageUp'], [0x14b, 'ArrowLeft'],
  [0x14d, 'ArrowRight'], [0x14f, 'End', 'ArrowDown', 'PageDown', 'Insert', 'Delete'],
  [0x15b, 'MetaLeft', 'MetaRight', 'ContextMenu', 'Power', 'Sleep'],
  // Second codes: with Alt, with Control, under an Asian input method, and in the Korean layout.
  [0x54, 'PrintScreen'], [0x146, 'Pause'], [0x136, 'ShiftRight'], [0xf1, 'Lang2', 'Lang1'], [0x1f1, 'Lang2', 'Lang1'],
];

/** By virtual key, from `VK_BROWSER_BACK`. These often come with no scan code, and no layout moves them. */
// prettier-ignore
export const mediaKeys: readonly KeyCode[] = [
  'BrowserBack', 'BrowserForward', 'BrowserRefresh', 'BrowserStop', 'BrowserSearch', 'BrowserFavorites', 'BrowserHome',
  'AudioVolumeMute', 'AudioVolumeDown', 'AudioVolumeUp', 'MediaTrackNext', 'MediaTrackPrevious', 'MediaStop',
  'MediaPlayPause', 'LaunchMail', 'MediaSelect', 'LaunchApp1', 'LaunchApp2',
];

function findInRuns<Name>(table: readonly (readonly [number, ...Name[]])[], number: number): Name | undefined {
  for (const [first, ...names] of table) {
    const name = names[number - first];
    if (name) return name;
  }
  return undefined;
}

export function keyOfScanCode(scanCode: number): KeyCode {
  return findInRuns(runs, scanCode) ?? 'Unidentified';
}

/** The web's names for the virtual keys that type nothing. Each run is a virtual key, then names that count up from it. */
// prettier-ignore
const namedRuns: readonly (readonly [number, ...string[]])[] = [
  [8, 'Backspace', 'Tab'], [0xc, 'Clear', 'Enter'], [0x10, 'Shift', 'Control', 'Alt', 'Pause', 'CapsLock'],
  [0x1b, 'Escape', 'Convert', 'NonConvert'],
  [0x21, 'PageUp', 'PageDown', 'End', 'Home', 'ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown'],
  [0x2c, 'PrintScreen', 'Insert', 'Delete', 'Help'], [0x5b, 'Meta', 'Meta', 'ContextMenu'],
  [0x70, ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`)], [0x90, 'NumLock', 'ScrollLock'],
];

export function nameOfVirtualKey(virtualKey: number): string | undefined {
  return findInRuns(namedRuns, virtualKey);
}
