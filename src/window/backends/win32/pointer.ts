import type { MouseButton } from '../../events.js';
import type { WindowPoint } from '../../types.js';
import type { EventSink } from '../backend.js';
import { constants as c, highWord, lowWord, offsets, type Param, sized, sizes } from './abi.js';
import type { Cursor } from './cursor.js';
import type { Frame } from './frame.js';
import type { Win32 } from './native.js';

/** The `MK_*` bits of the five buttons. */
export const buttonBits = 0x73;

/** Turns one window's mouse and touch messages into events. */
export class Pointer {
  #hovered = false;
  /** Where each finger was last, by its pointer id. */
  readonly #fingers = new Map<number, WindowPoint>();

  constructor(
    private readonly api: Win32,
    private readonly frame: Frame,
    private readonly cursor: Cursor,
    private readonly sink: EventSink,
  ) {}

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, wParam: Param, lParam: Param): number | undefined {
    switch (message) {
      case c.WM_MOUSEMOVE:
        return this.#move(lParam);
      case c.WM_MOUSELEAVE:
        this.sink({ type: 'hover', hovered: (this.#hovered = false) });
        return 0;
      case c.WM_LBUTTONDOWN:
      case c.WM_LBUTTONUP:
        return this.#button(1, message === c.WM_LBUTTONDOWN, wParam, lParam);
      case c.WM_MBUTTONDOWN:
      case c.WM_MBUTTONUP:
        return this.#button(2, message === c.WM_MBUTTONDOWN, wParam, lParam);
      case c.WM_RBUTTONDOWN:
      case c.WM_RBUTTONUP:
        return this.#button(3, message === c.WM_RBUTTONDOWN, wParam, lParam);
      case c.WM_XBUTTONDOWN:
      case c.WM_XBUTTONUP:
        this.#button(highWord(wParam) === 1 ? 4 : 5, message === c.WM_XBUTTONDOWN, wParam, lParam);
        return 1;
      case c.WM_MOUSEWHEEL:
      case c.WM_MOUSEHWHEEL:
        this.sink({ type: 'wheel', [message === c.WM_MOUSEWHEEL ? 'dy' : 'dx']: highWord(wParam) / c.WHEEL_DELTA });
        return 0;
      case c.WM_POINTERDOWN:
      case c.WM_POINTERUPDATE:
      case c.WM_POINTERUP:
      case c.WM_POINTERCAPTURECHANGED:
        return this.#touch(message, lowWord(wParam) & 0xffff, lParam);
    }
    return undefined;
  }

  #inPoints(x: number, y: number): WindowPoint {
    return { x: x / this.frame.scale, y: y / this.frame.scale };
  }

  #move(place: Param): number {
    if (!this.#hovered) {
      const request = sized('TRACKMOUSEEVENT');
      request.writeUInt32LE(c.TME_LEAVE, offsets.TRACKMOUSEEVENT.dwFlags);
      request.writeBigUInt64LE(this.frame.hwnd, offsets.TRACKMOUSEEVENT.hwndTrack);
      this.api.TrackMouseEvent(request);
      this.sink({ type: 'hover', hovered: (this.#hovered = true) });
    }
    if (this.cursor.mode !== 'captured') {
      this.sink({ type: 'mouse', action: 'move', ...this.#inPoints(lowWord(place), highWord(place)) });
    }
    return 0;
  }

  #button(button: MouseButton, down: boolean, held: Param, place: Param): number {
    // With the capture, a drag goes on outside the window.
    if (down) this.api.SetCapture(this.frame.hwnd);
    else if ((lowWord(held) & buttonBits) === 0) this.api.ReleaseCapture();
    this.sink({
      type: 'mouse',
      action: down ? 'down' : 'up',
      button,
      ...this.#inPoints(lowWord(place), highWord(place)),
    });
    return 0;
  }

  /** Windows makes mouse messages of the pointer messages that are left to it. So a pen is a mouse, and a finger not. */
  #touch(message: number, id: number, place: Param): number | undefined {
    const [info, at] = [Buffer.alloc(sizes.POINTER_TOUCH_INFO), offsets.POINTER_TOUCH_INFO];
    const isTouch = this.api.GetPointerTouchInfo?.(id, info);
    let point = this.#fingers.get(id);
    if (message === c.WM_POINTERDOWN ? !isTouch : !point) return undefined;
    if (message !== c.WM_POINTERCAPTURECHANGED) {
      const pixels = Int32Array.of(lowWord(place), highWord(place));
      this.api.ScreenToClient(this.frame.hwnd, pixels);
      point = this.#inPoints(pixels[0]!, pixels[1]!);
    }
    const action = message === c.WM_POINTERDOWN ? 'down' : message === c.WM_POINTERUPDATE ? 'move' : 'up';
    if (action === 'up') this.#fingers.delete(id);
    else this.#fingers.set(id, point!);
    const measured = info.readUInt32LE(at.touchMask) & c.TOUCH_MASK_PRESSURE;
    const pressure = action === 'up' ? 0 : measured ? info.readUInt32LE(at.pressure) / 1024 : 1;
    this.sink({ type: 'touch', action, id, ...point!, pressure });
    return 0;
  }
}
