import type { CursorMode, CursorShape, WindowPoint } from '../../types.js';
import type { EventSink, Picture } from '../backend.js';
import { asHandle, constants, lowWord, offsets, type Param, rectangleOf, sizes } from './abi.js';
import { createIcon } from './icons.js';
import type { Keyboard } from './keyboard.js';
import type { Win32 } from './native.js';

const shapeIds: Record<CursorShape, number> = {
  default: constants.IDC_ARROW,
  text: constants.IDC_IBEAM,
  pointer: constants.IDC_HAND,
  crosshair: constants.IDC_CROSS,
  move: constants.IDC_SIZEALL,
  wait: constants.IDC_WAIT,
  progress: constants.IDC_APPSTARTING,
  'not-allowed': constants.IDC_NO,
  'ew-resize': constants.IDC_SIZEWE,
  'ns-resize': constants.IDC_SIZENS,
  'nesw-resize': constants.IDC_SIZENESW,
  'nwse-resize': constants.IDC_SIZENWSE,
};

/** In HID's tables a mouse is usage 2 of page 1. */
const mouseUsage = { page: 1, usage: 2 };
/** A device that gives positions counts from 0 to this, over the screen. */
const absoluteRange = 65535;

/** Whether Windows made mouse input from a touch. It marks that in all but the low seven bits. */
function isFromTouch(extraInformation: number): boolean {
  const touchMark = 0xff515780;
  return extraInformation >>> 7 === touchMark >>> 7;
}

/** Shapes, hides and captures the cursor for one window, and reports the raw motion of a captured one. */
export class Cursor {
  mode: CursorMode = 'normal';
  readonly #api: Win32;
  readonly #hwnd: bigint;
  readonly #sink: EventSink;
  readonly #keyboard: Keyboard;
  #shape: CursorShape = 'default';
  /** The cursor that we made of a picture. It comes before the shape. */
  #picture: bigint | null = null;
  /** Whether the user is dragging the window or is in its menu, and so needs the cursor. */
  #inSystemLoop = false;
  #focused = false;
  #overContent = false;
  #confined = false;
  /** The last position from a device that gives positions and not motion, such as a remote desktop. */
  #absolute: WindowPoint | undefined;
  readonly #input = Buffer.alloc(sizes.RAWINPUT);

  constructor(api: Win32, hwnd: bigint, keyboard: Keyboard, sink: EventSink) {
    this.#api = api;
    this.#hwnd = hwnd;
    this.#keyboard = keyboard;
    this.#sink = sink;
  }

  setMode(mode: CursorMode): void {
    this.mode = mode;
    if (mode !== 'captured') this.release();
    this.settle();
    this.#show();
  }

  setLook(look: CursorShape | Picture): void {
    const former = this.#picture;
    this.#shape = typeof look === 'string' ? look : 'default';
    this.#picture = typeof look === 'string' ? null : createIcon(this.#api, 'cursor', look);
    this.#show();
    if (former) this.#api.DestroyIcon(former);
  }

  /** Windows asks for the shape only when the mouse moves, so a change calls this too. */
  #show(): void {
    if (!this.#overContent) return;
    const look = this.#picture ?? this.#api.LoadCursorW(null, BigInt(shapeIds[this.#shape]));
    this.#api.SetCursor(this.mode === 'normal' ? look : null);
  }

  /** In pixels from the content's corner. */
  moveTo({ x, y }: WindowPoint): void {
    const point = Int32Array.of(Math.round(x), Math.round(y));
    this.#api.ClientToScreen(this.#hwnd, point);
    this.#api.SetCursorPos(point[0]!, point[1]!);
  }

  destroy(): void {
    this.release();
    if (this.#picture) this.setLook('default');
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, _: Param, lParam: Param): number | undefined {
    switch (message) {
      case constants.WM_SETCURSOR:
        this.#overContent = lowWord(lParam) === constants.HTCLIENT;
        if (!this.#overContent) break;
        this.#show();
        return 1;
      case constants.WM_MOUSELEAVE:
        this.#overContent = false;
        break;
      case constants.WM_INPUT:
        if (this.#confined) this.#rawMotion(asHandle(lParam));
        break;
      case constants.WM_SETFOCUS:
      case constants.WM_KILLFOCUS:
        this.#focused = message === constants.WM_SETFOCUS;
        this.release();
        break;
      case constants.WM_MOVE:
      case constants.WM_SIZE:
      case constants.WM_DISPLAYCHANGE:
        this.release();
        break;
      case constants.WM_ENTERSIZEMOVE:
      case constants.WM_ENTERMENULOOP:
        this.#inSystemLoop = true;
        this.release();
        break;
      case constants.WM_EXITSIZEMOVE:
      case constants.WM_EXITMENULOOP:
        this.#inSystemLoop = false;
    }
    return undefined;
  }

  /** Takes the cursor. This waits for the end of a pump, so that a click on the frame can drag or close the window. */
  settle(): void {
    if (this.#confined || this.mode !== 'captured' || !this.#focused || this.#inSystemLoop) return;
    const point = this.#holdingPoint();
    this.#api.ClientToScreen(this.#hwnd, point);
    const [x = 0, y = 0] = point;
    // Held to one pixel, it comes back where it vanished.
    this.#api.ClipCursor(Int32Array.of(x, y, x + 1, y + 1));
    this.#setConfined(true);
  }

  /** A POINT in the content: where the cursor is, or the middle if it is outside. */
  #holdingPoint(): Int32Array {
    const edges = new Int32Array(4);
    this.#api.GetClientRect(this.#hwnd, edges);
    const { width, height } = rectangleOf(edges);

    const point = new Int32Array(2);
    this.#api.GetCursorPos(point);
    this.#api.ScreenToClient(this.#hwnd, point);
    const [x = 0, y = 0] = point;
    const isInside = x >= 0 && x < width && y >= 0 && y < height;
    return isInside ? point : Int32Array.of(width / 2, height / 2);
  }

  release(): void {
    if (!this.#confined) return;
    this.#api.ClipCursor(null);
    this.#setConfined(false);
  }

  #setConfined(confined: boolean): void {
    this.#confined = confined;
    this.#absolute = undefined;
    const device = Buffer.alloc(sizes.RAWINPUTDEVICE);
    const at = offsets.RAWINPUTDEVICE;
    device.writeUInt16LE(mouseUsage.page);
    device.writeUInt16LE(mouseUsage.usage, at.usUsage);
    if (confined) device.writeBigUInt64LE(this.#hwnd, at.hwndTarget);
    else device.writeUInt32LE(constants.RIDEV_REMOVE, at.dwFlags);
    this.#api.RegisterRawInputDevices(device, 1, device.length);
  }

  #rawMotion(handle: bigint): void {
    const input = this.#input;
    const at = offsets.RAWINPUT;
    const capacity = Uint32Array.of(input.length);
    const bytesRead = this.#api.GetRawInputData(handle, constants.RID_INPUT, input, capacity, sizes.RAWINPUTHEADER);
    if (bytesRead <= 0) return;
    const deviceType = input.readUInt32LE();
    if (deviceType !== constants.RIM_TYPEMOUSE) return;
    if (isFromTouch(input.readUInt32LE(at['data.mouse.ulExtraInformation']))) return;

    const flags = input.readUInt16LE(at['data.mouse.usFlags']);
    const reading = { x: input.readInt32LE(at['data.mouse.lLastX']), y: input.readInt32LE(at['data.mouse.lLastY']) };
    const motion = flags & constants.MOUSE_MOVE_ABSOLUTE ? this.#motionTo(reading, flags) : reading;
    if (motion.x === 0 && motion.y === 0) return;
    this.#sink({ type: 'mouse', action: 'move', dx: motion.x, dy: motion.y, modifiers: this.#keyboard.modifiers() });
  }

  /** How far a device that gives positions has moved, in pixels. */
  #motionTo(position: WindowPoint, flags: number): WindowPoint {
    const before = this.#absolute ?? position;
    this.#absolute = position;
    const widthMetric = flags & constants.MOUSE_VIRTUAL_DESKTOP ? constants.SM_CXVIRTUALSCREEN : constants.SM_CXSCREEN;
    const heightMetric = widthMetric + 1;
    return {
      x: ((position.x - before.x) * this.#api.GetSystemMetrics(widthMetric)) / absoluteRange,
      y: ((position.y - before.y) * this.#api.GetSystemMetrics(heightMetric)) / absoluteRange,
    };
  }
}
