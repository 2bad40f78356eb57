// prettier-ignore
export const keyCodes = [
  'KeyA', 'KeyB', 'KeyC', 'KeyD', 'KeyE', 'KeyF', 'KeyG', 'KeyH', 'KeyI', 'KeyJ', 'KeyK', 'KeyL', 'KeyM', 'KeyN',
  'KeyO', 'KeyP', 'KeyQ', 'KeyR', 'KeyS', 'KeyT', 'KeyU', 'KeyV', 'KeyW', 'KeyX', 'KeyY', 'KeyZ', 'Digit0', 'Digit1',
  'Digit2', 'Digit3', 'Digit4', 'Digit5', 'Digit6', 'Digit7', 'Digit8', 'Digit9', 'F1', 'F2', 'F3', 'F4', 'F5', 'F6',
  'F7', 'F8', 'F9', 'F10', 'F11', 'F12', 'F13', 'F14', 'F15', 'F16', 'F17', 'F18', 'F19', 'F20', 'F21', 'F22', 'F23',
  'F24', 'Numpad0', 'Numpad1', 'Numpad2', 'Numpad3', 'Numpad4', 'Numpad5', 'Numpad6', 'Numpad7', 'Numpad8', 'Numpad9',
  'NumpadAdd', 'NumpadSubtract', 'NumpadMultiply', 'NumpadDivide', 'NumpadDecimal', 'NumpadComma', 'NumpadEqual',
  'NumpadEnter', 'Backquote', 'Minus', 'Equal', 'BracketLeft', 'BracketRight', 'Backslash', 'Semicolon', 'Quote',
  'Comma', 'Period', 'Slash', 'IntlBackslash', 'IntlRo', 'IntlYen', 'Space', 'Enter', 'Tab', 'Backspace', 'Escape',
  'Insert', 'Delete', 'Home', 'End', 'PageUp', 'PageDown', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown',
  'ShiftLeft', 'ShiftRight', 'ControlLeft', 'ControlRight', 'AltLeft', 'AltRight', 'MetaLeft', 'MetaRight',
  'ContextMenu', 'CapsLock', 'NumLock', 'ScrollLock', 'PrintScreen', 'Pause', 'KanaMode', 'Convert', 'NonConvert',
  'Lang1', 'Lang2', 'Lang3', 'Lang4', 'Lang5', 'Help', 'Select', 'Again', 'Undo', 'Cut', 'Copy', 'Paste', 'Find',
  'AudioVolumeMute', 'AudioVolumeUp', 'AudioVolumeDown', 'MediaPlayPause', 'MediaStop', 'MediaTrackNext',
  'MediaTrackPrevious', 'MediaSelect', 'BrowserBack', 'BrowserForward', 'BrowserHome', 'BrowserRefresh',
  'BrowserSearch', 'BrowserStop', 'BrowserFavorites', 'LaunchMail', 'LaunchApp1', 'LaunchApp2', 'Eject', 'Power',
  'Sleep', 'Unidentified',
] as const;

/**
 * A physical key, by its name in the web's `KeyboardEvent.code`. `'KeyW'` is the key that a US layout labels W,
 * whatever it types. A key without a name is `'Unidentified'`.
 * @useDeclaredType
 */
export type KeyCode = (typeof keyCodes)[number];

// prettier-ignore
const usMeanings: Partial<Record<KeyCode, string>> = {
  Backquote: '`', Minus: '-', Equal: '=', BracketLeft: '[', BracketRight: ']', Backslash: '\\', Semicolon: ';',
  Quote: "'", Comma: ',', Period: '.', Slash: '/', IntlBackslash: '\\', Space: ' ', NumpadAdd: '+', NumpadSubtract: '-',
  NumpadMultiply: '*', NumpadDivide: '/', NumpadDecimal: '.', NumpadComma: ',', NumpadEqual: '=', NumpadEnter: 'Enter',
  ShiftLeft: 'Shift', ShiftRight: 'Shift', ControlLeft: 'Control', ControlRight: 'Control', AltLeft: 'Alt',
  AltRight: 'Alt', MetaLeft: 'Meta', MetaRight: 'Meta', IntlRo: 'Unidentified', IntlYen: 'Unidentified',
  Lang1: 'HangulMode', Lang2: 'HanjaMode', Lang3: 'Katakana', Lang4: 'Hiragana', Lang5: 'ZenkakuHankaku',
  MediaSelect: 'LaunchMediaPlayer', LaunchApp1: 'LaunchApplication1', LaunchApp2: 'LaunchApplication2', Sleep: 'Standby',
};

/** What a key means in a US layout. Most keys that type nothing have the same name for their place and their meaning. */
export function usMeaningOf(code: KeyCode): string {
  const character = /^(?:Key|Digit|Numpad)(.)$/.exec(code)?.[1];
  return character?.toLowerCase() ?? usMeanings[code] ?? code;
}
