import type { KeyCode } from '../../keys.js';
import type { EventSink } from '../backend.js';
import { constants, highWord, offsets, type Param, sizes } from './abi.js';
import { keyOfScanCode, mediaKeys } from './key-map.js';
import type { Win32 } from './native.js';

/** Keys whose release may never come, with their virtual keys: one Shift of two, or Windows in a shell shortcut. */
export const unreliableKeys = { ShiftLeft: 0xa0, ShiftRight: 0xa1, MetaLeft: 0x5b, MetaRight: 0x5c } as const;
/** Keys whose press may never come. */
const releaseOnly: readonly KeyCode[] = ['PrintScreen', 'Lang1', 'Lang2'];

/** Controls, and halves of a surrogate pair that stand alone. */
const notText = /[\p{Cc}\p{Cs}]/u;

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
  readonly #held = new Set<KeyCode>();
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
      case constants.WM_CHAR:
        this.#character(Number(wParam));
        return 0;
      case constants.WM_KILLFOCUS:
        this.#held.clear();
        break;
      case constants.WM_SYSCOMMAND:
        if (asksForMenuBar(wParam, lParam)) return 0;
    }
    return undefined;
  }

  /** Reports the releases that Windows left out. */
  settle(): void {
    for (const code of this.#held) {
      const virtualKey = (unreliableKeys as Partial<Record<KeyCode, number>>)[code];
      if (virtualKey === undefined) continue;
      const isDown = this.#api.GetKeyState(virtualKey) < 0;
      if (!isDown) this.#report('up', code);
    }
  }

  #key(action: 'down' | 'up', virtualKey: number, flags: number): void {
    // A packet carries a character from a program, and is no key.
    if (virtualKey === constants.VK_PACKET) return;
    const mediaKey = mediaKeys[virtualKey - constants.VK_BROWSER_BACK];
    const code = mediaKey ?? keyOfScanCode(this.#scanCode(virtualKey, flags));
    const releasesHeldKey = action === 'up' && this.#held.has(code);
    if (!releasesHeldKey) {
      if (code === 'ControlLeft' && this.#altGrFollows()) return;
      if (action === 'up' && releaseOnly.includes(code)) this.#report('down', code);
    }
    this.#report(action, code);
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

  #report(action: 'down' | 'up', code: KeyCode): void {
    if (action === 'down') this.#held.add(code);
    else this.#held.delete(code);
    this.#sink({ type: 'key', action, code });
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
