/** From XKB's keysyms to the names of the web's `KeyboardEvent.key`. */
import { openLibrary } from '../../../vk/koffi.js';

// prettier-ignore
const namedKeysyms: Record<string, readonly number[]> = {
  Backspace: [0xff08], Tab: [0xff09, 0xff89, 0xfe20], Clear: [0xff0b, 0xff9d], Enter: [0xff0d, 0xff8d],
  Pause: [0xff13, 0xff6b], ScrollLock: [0xff14], PrintScreen: [0xff15, 0xff61], Escape: [0xff1b], Compose: [0xff20],
  KanjiMode: [0xff21], NonConvert: [0xff22], Convert: [0xff23], Hiragana: [0xff25], Katakana: [0xff26],
  HiraganaKatakana: [0xff27], ZenkakuHankaku: [0xff2a], Eisu: [0xff30], HangulMode: [0xff31], HanjaMode: [0xff34],
  Home: [0xff50, 0xff95], ArrowLeft: [0xff51, 0xff96], ArrowUp: [0xff52, 0xff97], ArrowRight: [0xff53, 0xff98],
  ArrowDown: [0xff54, 0xff99], PageUp: [0xff55, 0xff9a], PageDown: [0xff56, 0xff9b], End: [0xff57, 0xff9c],
  Select: [0xff60], Insert: [0xff63, 0xff9e], Undo: [0xff65], Redo: [0xff66], ContextMenu: [0xff67], Find: [0xff68],
  Cancel: [0xff69], Help: [0xff6a], ModeChange: [0xff7e], NumLock: [0xff7f], Delete: [0xffff, 0xff9f],
  Shift: [0xffe1, 0xffe2], Control: [0xffe3, 0xffe4], CapsLock: [0xffe5], Meta: [0xffeb, 0xffec],
  // XKB's Meta is what the Alt keys give with Shift. The web's Meta is XKB's Super.
  Alt: [0xffe7, 0xffe8, 0xffe9, 0xffea], Hyper: [0xffed, 0xffee], AltGraph: [0xfe03], GroupNext: [0xfe08],
  GroupPrevious: [0xfe0a], AudioVolumeDown: [0x1008ff11], AudioVolumeMute: [0x1008ff12], AudioVolumeUp: [0x1008ff13],
  MediaPlayPause: [0x1008ff14], MediaStop: [0x1008ff15], MediaTrackPrevious: [0x1008ff16],
  MediaTrackNext: [0x1008ff17], BrowserHome: [0x1008ff18], LaunchMail: [0x1008ff19], BrowserSearch: [0x1008ff1b],
  BrowserBack: [0x1008ff26], BrowserForward: [0x1008ff27], BrowserStop: [0x1008ff28], PowerOff: [0x1008ff2a],
  BrowserRefresh: [0x1008ff29, 0x1008ff73], Eject: [0x1008ff2c], BrowserFavorites: [0x1008ff30],
  Copy: [0x1008ff57], Cut: [0x1008ff58], Paste: [0x1008ff6d],
};

const names = new Map(Object.entries(namedKeysyms).flatMap(([name, keysyms]) => keysyms.map((sym) => [sym, name])));

const functionKeys = { first: 0xffbe, last: 0xffe0 };
const deadKeys = { first: 0xfe50, last: 0xfe93 };
const latin1 = { first: 0x20, last: 0xff };
/** From KP_Multiply to KP_9, which are ASCII with an offset. */
const keypad = { first: 0xffaa, last: 0xffb9, offset: 0xff80 };

let toCodePoint: ((keysym: number) => number) | undefined;

function loadToCodePoint(): (keysym: number) => number {
  try {
    return openLibrary('libxkbcommon.so.0').func('xkb_keysym_to_utf32', 'uint32_t', ['uint32_t']);
  } catch {
    // An X11 desktop may lack the library. Then only Latin letters and the keypad have names.
    return () => 0;
  }
}

/** The character that a keysym types, or else its name, such as `'Escape'`, `'Dead'` or `'Unidentified'`. */
export function keyOfKeysym(keysym: number): string {
  const isIn = ({ first, last }: { first: number; last: number }): boolean => keysym >= first && keysym <= last;
  const name = names.get(keysym);
  if (name) return name;
  if (isIn(functionKeys)) return `F${keysym - functionKeys.first + 1}`;
  if (isIn(deadKeys)) return 'Dead';
  if (isIn(latin1)) return String.fromCodePoint(keysym);
  if (isIn(keypad)) return String.fromCodePoint(keysym - keypad.offset);
  toCodePoint ??= loadToCodePoint();
  const codePoint = toCodePoint(keysym);
  return codePoint >= latin1.first ? String.fromCodePoint(codePoint) : 'Unidentified';
}
