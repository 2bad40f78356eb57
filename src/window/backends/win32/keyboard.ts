import type { KeyModifiers } from '../../events.js';
import type { KeyCode } from '../../keys.js';
import type { EventSink } from '../backend.js';
import { constants, highWord, offsets, type Param, sizes } from './abi.js';
import { keyOfScanCode, mediaKeys, nameOfVirtualKey } from './key-map.js';
import type { Win32 } from './native.js';

/** Keys whose release may never come, with their virtual keys: one Shift of two, or Windows in a shell shortcut. */
export const unreliableKeys = { ShiftLeft: 0xa0, ShiftRight: 0xa1, MetaLeft: 0x5b, MetaRight: 0x5c } as const;
/** Keys whose press may never come. */
const releaseOnly: readonly KeyCode[] = ['PrintScreen', 'Lang1', 'Lang2'];

/** Controls, and halves of a surrogate pair that stand alone. */
const notText = /[\p{Cc}\p{Cs}]/u;

/** The flag that keeps `ToUnicode` from using up a dead key that waits for its letter. */
const keepKeyboardState = 4;
const noKeysHeld = new Uint8Array(256);

/** Alt or F10 would wait in a modal loop for a choice from a menu bar that is not there. Alt+Space has a menu. */
function asksForMenuBar(command: Param, character: Param): boolean {
  const space = 0x20;
  // Windows uses the low four bits of a command itself.
  return (Number(command) & 0xfff0) === constants.SC_KEYMENU && character !== space;
}

/** Turns one window's key and character messages into events. */
export class Keyboard {
  readonly #api: Win32;
  readonly #sink: EventSink;
  /** With their meanings. */
  readonly #held = new Map<KeyCode, string | undefined>();
  /** Whether the latest right Alt was AltGr, for which Windows holds the left Control too. */
  #altGr = false;
  #afterDeadKey = false;
  #highSurrogate = '';

  constructor(api: Win32, sink: EventSink) {
    this.#api = api;
    this.#sink = sink;
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, wParam: Param, lParam: Param): number | undefined {
    switch (message) {
      // Windows must see these too, for Alt+F4.
      case constants.WM_KEYDOWN:
      case constants.WM_SYSKEYDOWN:
        this.#key('down', Number(wParam), highWord(lParam));
        break;
      case constants.WM_KEYUP:
      case constants.WM_SYSKEYUP:
        this.#key('up', Number(wParam), highWord(lParam));
        break;
      case constants.WM_DEADCHAR:
        this.#afterDeadKey = true;
        break;
      case constants.WM_CHAR:
        this.#afterDeadKey = false;
        this.#character(Number(wParam));
        return 0;
      case constants.WM_KILLFOCUS:
        this.#held.clear();
        break;
      case constants.WM_ENTERMENULOOP:
      case constants.WM_ENTERSIZEMOVE:
        // Windows' own loop will take the releases.
        for (const code of [...this.#held.keys()].reverse()) this.#report('up', code);
        break;
      case constants.WM_SYSCOMMAND:
        if (asksForMenuBar(wParam, lParam)) return 0;
    }
    return undefined;
  }

  /** The real keyboard's, as of the message in hand. A mouse message brings its own `MK_*` bits. */
  modifiers(mouseKeys?: number): KeyModifiers {
    const isHeld = (bit: number, virtualKey: number): boolean =>
      mouseKeys === undefined ? this.#isDown(virtualKey) : (mouseKeys & bit) !== 0;
    return {
      shift: isHeld(constants.MK_SHIFT, constants.VK_SHIFT),
      ctrl: isHeld(constants.MK_CONTROL, constants.VK_CONTROL) && !this.#controlIsOnlyAltGr(),
      alt: this.#isDown(constants.VK_MENU),
      meta: this.#isDown(constants.VK_LWIN) || this.#isDown(constants.VK_RWIN),
    };
  }

  #isDown(virtualKey: number): boolean {
    return this.#api.GetKeyState(virtualKey) < 0;
  }

  #controlIsOnlyAltGr(): boolean {
    if (!this.#altGr || !this.#isDown(constants.VK_RMENU)) return false;
    return !this.#held.has('ControlLeft') && !this.#isDown(constants.VK_RCONTROL);
  }

  /** Reports the releases that Windows left out. */
  settle(): void {
    for (const code of this.#held.keys()) {
      const virtualKey = (unreliableKeys as Partial<Record<KeyCode, number>>)[code];
      if (virtualKey === undefined) continue;
      if (!this.#isDown(virtualKey)) this.#report('up', code);
    }
  }

  #key(action: 'down' | 'up', virtualKey: number, flags: number): void {
    // A packet carries a character from a program, and is no key.
    if (virtualKey === constants.VK_PACKET) return;
    const scanCode = this.#scanCode(virtualKey, flags);
    const code = mediaKeys[virtualKey - constants.VK_BROWSER_BACK] ?? keyOfScanCode(scanCode);
    if (action === 'up' && this.#held.has(code)) {
      this.#report('up', code);
      if (code === 'AltRight') this.#altGr = false;
      return;
    }
    // The input method took this key: its Escape cancels a composition, and is not the app's.
    if (virtualKey === constants.VK_PROCESSKEY) return;
    if (code === 'ControlLeft' && this.#altGrFollows()) {
      this.#altGr = true;
      return;
    }
    if (action === 'up' && !releaseOnly.includes(code)) return;
    const isAltGr = code === 'AltRight' && this.#altGr;
    this.#report('down', code, isAltGr ? 'AltGraph' : this.#meaningOf(virtualKey, scanCode));
    if (action === 'up') this.#report('up', code);
  }

  /** What the layout makes of a key with no modifier held. */
  #meaningOf(virtualKey: number, scanCode: number): string | undefined {
    const name = nameOfVirtualKey(virtualKey);
    if (name) return name;
    // A dead key that waits for its letter would change the answer of `ToUnicode`.
    if (this.#afterDeadKey) return this.#tableMeaningOf(virtualKey);
    const units = new Uint16Array(8);
    const count = this.#api.ToUnicode(virtualKey, scanCode & 0xff, noKeysHeld, units, units.length, keepKeyboardState);
    if (count < 0) return 'Dead';
    const text = String.fromCharCode(...units.subarray(0, count));
    return text === '' || notText.test(text) ? undefined : text;
  }

  /** The layout's plain table. It has Latin capitals for the letter keys of every alphabet. */
  #tableMeaningOf(virtualKey: number): string | undefined {
    const entry = this.#api.MapVirtualKeyW(virtualKey, constants.MAPVK_VK_TO_CHAR);
    const isDead = entry >>> 31 === 1;
    if (isDead) return 'Dead';
    return entry === 0 ? undefined : String.fromCharCode(entry).toLowerCase();
  }

  /** With `KF_EXTENDED` for the prefix E0. */
  #scanCode(virtualKey: number, flags: number): number {
    const given = flags & 0xff;
    const extended = flags & constants.KF_EXTENDED;
    if (given !== 0) return given | extended;
    // A key that a program sent may have none.
    const mapped = this.#api.MapVirtualKeyW(virtualKey, constants.MAPVK_VK_TO_VSC_EX);
    const prefix = mapped >> 8;
    const code = mapped & 0xff;
    return prefix === 0xe0 ? code | constants.KF_EXTENDED : code | extended;
  }

  /** AltGr comes as a left Control and then a right Alt, with one time stamp. */
  #altGrFollows(): boolean {
    const next = Buffer.alloc(sizes.MSG);
    const at = offsets.MSG;
    const time = this.#api.GetMessageTime();
    if (!this.#api.PeekMessageW(next, null, constants.WM_KEYDOWN, constants.WM_SYSKEYUP, 0)) return false;
    const flags = highWord(next.readInt32LE(at.lParam));
    const isRightAlt = next.readUInt32LE(at.wParam) === constants.VK_MENU && (flags & constants.KF_EXTENDED) !== 0;
    return isRightAlt && next.readInt32LE(at.time) === time;
  }

  #report(action: 'down' | 'up', code: KeyCode, key = this.#held.get(code)): void {
    if (action === 'down') this.#held.set(code, key);
    else this.#held.delete(code);
    const event = { type: 'key', action, code, modifiers: this.modifiers() } as const;
    this.#sink(key === undefined ? event : { ...event, key });
  }

  /** A character beyond 16 bits comes in two messages. */
  #character(unit: number): void {
    const isHighSurrogate = unit >= 0xd800 && unit <= 0xdbff;
    const isLowSurrogate = unit >= 0xdc00 && unit <= 0xdfff;
    const character = String.fromCharCode(unit);
    const text = isLowSurrogate ? this.#highSurrogate + character : character;
    this.#highSurrogate = isHighSurrogate ? character : '';
    if (!notText.test(text)) this.#sink({ type: 'text', text });
  }
}
