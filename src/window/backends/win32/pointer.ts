import type { KeyModifiers, MouseButton } from '../../events.js';
import type { WindowPoint } from '../../types.js';
import type { EventSink } from '../backend.js';
import { constants, highWord, lowWord, offsets, type Param, sized, sizes } from './abi.js';
import { ClickCounter } from './clicks.js';
import type { Cursor } from './cursor.js';
import type { Frame } from './frame.js';
import type { Keyboard } from './keyboard.js';
import type { Win32 } from './native.js';

/** The `MK_*` bits of the five buttons. */
export const buttonBits = 0x73;

/** The most that Windows reports for a touch. */
const fullPressure = 1024;

type TouchAction = 'down' | 'move' | 'up';

function touchActionOf(message: number): TouchAction {
  if (message === constants.WM_POINTERDOWN) return 'down';
  return message === constants.WM_POINTERUPDATE ? 'move' : 'up';
}

/** From a `POINTER_TOUCH_INFO`. Not every screen measures it. */
function pressureOf(info: Buffer): number {
  const at = offsets.POINTER_TOUCH_INFO;
  const isMeasured = info.readUInt32LE(at.touchMask) & constants.TOUCH_MASK_PRESSURE;
  return isMeasured ? info.readUInt32LE(at.pressure) / fullPressure : 1;
}

/** Turns one window's mouse and touch messages into events. */
export class Pointer {
  readonly #api: Win32;
  readonly #frame: Frame;
  readonly #cursor: Cursor;
  readonly #keyboard: Keyboard;
  readonly #clicks: ClickCounter;
  readonly #sink: EventSink;
  #hovered = false;
  /** Where each finger was last, by its pointer id. */
  readonly #fingers = new Map<number, WindowPoint>();

  constructor(api: Win32, frame: Frame, cursor: Cursor, keyboard: Keyboard, sink: EventSink) {
    this.#api = api;
    this.#frame = frame;
    this.#cursor = cursor;
    this.#keyboard = keyboard;
    this.#clicks = new ClickCounter(api);
    this.#sink = sink;
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, wParam: Param, lParam: Param): number | undefined {
    switch (message) {
      case constants.WM_MOUSEMOVE:
        return this.#move(wParam, lParam);
      case constants.WM_MOUSELEAVE:
        this.#hovered = false;
        this.#sink({ type: 'hover', hovered: false });
        return 0;
      case constants.WM_LBUTTONDOWN:
      case constants.WM_LBUTTONUP:
        return this.#button(1, message === constants.WM_LBUTTONDOWN, wParam, lParam);
      case constants.WM_MBUTTONDOWN:
      case constants.WM_MBUTTONUP:
        return this.#button(2, message === constants.WM_MBUTTONDOWN, wParam, lParam);
      case constants.WM_RBUTTONDOWN:
      case constants.WM_RBUTTONUP:
        return this.#button(3, message === constants.WM_RBUTTONDOWN, wParam, lParam);
      case constants.WM_XBUTTONDOWN:
      case constants.WM_XBUTTONUP: {
        const isBack = highWord(wParam) === 1;
        this.#button(isBack ? 4 : 5, message === constants.WM_XBUTTONDOWN, wParam, lParam);
        return 1;
      }
      case constants.WM_MOUSEWHEEL:
        this.#sink({ type: 'wheel', dy: highWord(wParam) / constants.WHEEL_DELTA, modifiers: this.#modifiers(wParam) });
        return 0;
      case constants.WM_MOUSEHWHEEL:
        this.#sink({ type: 'wheel', dx: highWord(wParam) / constants.WHEEL_DELTA, modifiers: this.#modifiers(wParam) });
        return 0;
      case constants.WM_POINTERDOWN:
      case constants.WM_POINTERUPDATE:
      case constants.WM_POINTERUP:
      case constants.WM_POINTERCAPTURECHANGED: {
        const pointerId = lowWord(wParam) & 0xffff;
        return this.#touch(message, pointerId, lParam);
      }
    }
    return undefined;
  }

  #modifiers(held: Param): KeyModifiers {
    return this.#keyboard.modifiers(lowWord(held));
  }

  #inPoints(x: number, y: number): WindowPoint {
    return { x: x / this.#frame.scale, y: y / this.#frame.scale };
  }

  #move(held: Param, place: Param): number {
    if (!this.#hovered) {
      const request = sized('TRACKMOUSEEVENT');
      request.writeUInt32LE(constants.TME_LEAVE, offsets.TRACKMOUSEEVENT.dwFlags);
      request.writeBigUInt64LE(this.#frame.hwnd, offsets.TRACKMOUSEEVENT.hwndTrack);
      this.#api.TrackMouseEvent(request);
      this.#hovered = true;
      this.#sink({ type: 'hover', hovered: true });
    }
    if (this.#cursor.mode !== 'captured') {
      const { x, y } = this.#inPoints(lowWord(place), highWord(place));
      this.#sink({ type: 'mouse', action: 'move', x, y, modifiers: this.#modifiers(held) });
    }
    return 0;
  }

  #button(button: MouseButton, down: boolean, held: Param, place: Param): number {
    // With the capture, a drag goes on outside the window.
    if (down) this.#api.SetCapture(this.#frame.hwnd);
    else if ((lowWord(held) & buttonBits) === 0) this.#api.ReleaseCapture();
    const { x, y } = this.#inPoints(lowWord(place), highWord(place));
    if (down) this.#clicks.press(button, { x: lowWord(place), y: highWord(place) });
    const clicks = this.#clicks.countOf(button);
    this.#sink({ type: 'mouse', action: down ? 'down' : 'up', button, x, y, clicks, modifiers: this.#modifiers(held) });
    return 0;
  }

  /** Windows makes mouse messages of the pointer messages that are left to it. So a pen is a mouse, and a finger not. */
  #touch(message: number, id: number, place: Param): number | undefined {
    const action = touchActionOf(message);
    const info = Buffer.alloc(sizes.POINTER_TOUCH_INFO);
    const isTouch = Boolean(this.#api.GetPointerTouchInfo?.(id, info));
    const isFinger = action === 'down' ? isTouch : this.#fingers.has(id);
    if (!isFinger) return undefined;

    // The loss of the capture comes with no position.
    const point = message === constants.WM_POINTERCAPTURECHANGED ? this.#fingers.get(id)! : this.#fromScreen(place);
    if (action === 'up') this.#fingers.delete(id);
    else this.#fingers.set(id, point);
    const pressure = action === 'up' ? 0 : pressureOf(info);
    this.#sink({ type: 'touch', action, id, ...point, pressure });
    return 0;
  }

  #fromScreen(place: Param): WindowPoint {
    const pixels = Int32Array.of(lowWord(place), highWord(place));
    this.#api.ScreenToClient(this.#frame.hwnd, pixels);
    return this.#inPoints(pixels[0]!, pixels[1]!);
  }
}
