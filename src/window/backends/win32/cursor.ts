import type { CursorMode, WindowPoint } from '../../types.js';
import type { EventSink } from '../backend.js';
import { constants as c, lowWord, offsets, type Param, sizes } from './abi.js';
import type { Win32 } from './native.js';

/** The extra information of mouse input that Windows made from a touch, less its low seven bits. */
const fromTouch = 0xff515780;

/** Hides and captures the cursor for one window, and reports the raw motion of a captured one. */
export class Cursor {
  mode: CursorMode = 'normal';
  #focused = false;
  #overContent = false;
  #confined = false;
  /** The last position from a device that gives positions and not motion, such as a remote desktop. */
  #absolute: WindowPoint | undefined;
  readonly #input = Buffer.alloc(sizes.RAWINPUT);

  constructor(
    private readonly api: Win32,
    private readonly hwnd: bigint,
    private readonly sink: EventSink,
  ) {}

  setMode(mode: CursorMode): void {
    this.mode = mode;
    if (mode !== 'captured') this.release();
    this.settle();
    // Windows asks for the shape only when the mouse moves.
    if (this.#overContent) {
      this.api.SetCursor(mode === 'normal' ? this.api.LoadCursorW(null, BigInt(c.IDC_ARROW)) : null);
    }
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, _: Param, lParam: Param): number | undefined {
    switch (message) {
      case c.WM_SETCURSOR:
        this.#overContent = lowWord(lParam) === c.HTCLIENT;
        if (!this.#overContent || this.mode === 'normal') break;
        this.api.SetCursor(null);
        return 1;
      case c.WM_MOUSELEAVE:
        this.#overContent = false;
        break;
      case c.WM_INPUT:
        if (this.#confined) this.#rawMotion(BigInt.asUintN(64, BigInt(lParam)));
        break;
      case c.WM_SETFOCUS:
      case c.WM_KILLFOCUS:
        this.#focused = message === c.WM_SETFOCUS;
        return void this.release();
      case c.WM_MOVE:
      case c.WM_SIZE:
      case c.WM_DISPLAYCHANGE:
      case c.WM_ENTERSIZEMOVE:
      case c.WM_ENTERMENULOOP:
        this.release();
    }
    return undefined;
  }

  /** Takes the cursor. This waits for the end of a pump, so that a click on the frame can drag or close the window. */
  settle(): void {
    if (this.#confined || this.mode !== 'captured' || !this.#focused) return;
    const { api, hwnd } = this;
    const [content, point] = [new Int32Array(4), new Int32Array(2)];
    api.GetClientRect(hwnd, content);
    api.GetCursorPos(point);
    api.ScreenToClient(hwnd, point);
    if (point.some((value, axis) => value < 0 || value >= content[axis + 2]!)) {
      point.set([content[2]! / 2, content[3]! / 2]);
    }
    api.ClientToScreen(hwnd, point);
    // Held to one pixel, it comes back where it vanished.
    api.ClipCursor(Int32Array.of(...point, point[0]! + 1, point[1]! + 1));
    this.#setConfined(true);
  }

  release(): void {
    if (!this.#confined) return;
    this.api.ClipCursor(null);
    this.#setConfined(false);
  }

  #setConfined(confined: boolean): void {
    this.#confined = confined;
    this.#absolute = undefined;
    const [device, at] = [Buffer.alloc(sizes.RAWINPUTDEVICE), offsets.RAWINPUTDEVICE];
    // In HID's tables a mouse is usage 2 of page 1.
    device[0] = 1;
    device[at.usUsage] = 2;
    if (confined) device.writeBigUInt64LE(this.hwnd, at.hwndTarget);
    else device.writeUInt32LE(c.RIDEV_REMOVE, at.dwFlags);
    this.api.RegisterRawInputDevices(device, 1, device.length);
  }

  #rawMotion(handle: bigint): void {
    const [input, at] = [this.#input, offsets.RAWINPUT];
    if (this.api.GetRawInputData(handle, c.RID_INPUT, input, Uint32Array.of(input.length), sizes.RAWINPUTHEADER) <= 0) {
      return;
    }
    if (input.readUInt32LE() !== c.RIM_TYPEMOUSE) return;
    if (input.readUInt32LE(at['data.mouse.ulExtraInformation']) >>> 7 === fromTouch >>> 7) return;
    const flags = input.readUInt16LE(at['data.mouse.usFlags']);
    let [dx, dy] = [input.readInt32LE(at['data.mouse.lLastX']), input.readInt32LE(at['data.mouse.lLastY'])];
    if (flags & c.MOUSE_MOVE_ABSOLUTE) {
      // Positions run from 0 to 65535 over the screen. The metric of a height follows that of its width.
      const metric = flags & c.MOUSE_VIRTUAL_DESKTOP ? c.SM_CXVIRTUALSCREEN : c.SM_CXSCREEN;
      const before = this.#absolute ?? { x: dx, y: dy };
      this.#absolute = { x: dx, y: dy };
      dx = ((dx - before.x) * this.api.GetSystemMetrics(metric)) / 65535;
      dy = ((dy - before.y) * this.api.GetSystemMetrics(metric + 1)) / 65535;
    }
    if (dx !== 0 || dy !== 0) this.sink({ type: 'mouse', action: 'move', dx, dy });
  }
}
