import type { WindowPoint, WindowSize } from '../../types.js';
import { type EventSink, type Rectangle, unavailable, type WindowSettings } from '../backend.js';
import { constants, highWord, lowWord, offsets, type Param, rectangleOf, sized } from './abi.js';
import { convertPlace, describeMonitor, monitorAt, toPixels, toPoints } from './monitors.js';
import type { Win32 } from './native.js';
import type { WindowClass } from './window-class.js';

/** The greatest width and height of a whole window, in pixels. */
const greatestLength = 32767;

interface Placing {
  size?: WindowSize;
  position?: WindowPoint | undefined;
}

/** A native window's place, size, scale and border. */
export class Frame {
  readonly hwnd: bigint;
  minimumSize: WindowSize;
  /** As of when it was last not minimised: Windows shrinks such a window and parks it far away. */
  pixelSize: WindowSize = { width: 1, height: 1 };
  position: WindowPoint = { x: 0, y: 0 };
  readonly #api: Win32;
  readonly #sink: EventSink;
  #dpi: number;
  #resizable: boolean;
  /** In fullscreen, the `WINDOWPLACEMENT` to go back to. */
  #windowed: Buffer | undefined;
  /** What was asked for and is not yet done, since a minimised window cannot be placed. */
  #wanted: Placing = {};

  constructor(
    api: Win32,
    { atom, hinstance }: WindowClass,
    { title, size, minimumSize, position, resizable }: WindowSettings,
    sink: EventSink,
  ) {
    this.#api = api;
    this.#sink = sink;
    this.minimumSize = minimumSize;
    this.#resizable = resizable;
    // Born on its monitor, it has the right scale from the start.
    const anywhere = { x: constants.CW_USEDEFAULT, y: constants.CW_USEDEFAULT };
    const { x, y } = position ? convertPlace(api, position, toPixels) : anywhere;
    const monitor = monitorAt(api, position ?? this.position);
    const { width, height } = this.#around(size, monitor.dpi);
    const hwnd = api.CreateWindowExW(
      constants.WS_EX_ACCEPTFILES,
      atom,
      title,
      this.#style,
      x,
      y,
      width,
      height,
      null,
      null,
      hinstance,
      null,
    );
    if (!hwnd) throw unavailable(`CreateWindowExW failed with error ${api.GetLastError()}`);
    this.hwnd = hwnd;
    this.#dpi = api.GetDpiForWindow(hwnd);
    this.#wanted = { size, position };
  }

  /** Pixels to a point. */
  get scale(): number {
    return this.#dpi / constants.USER_DEFAULT_SCREEN_DPI;
  }

  get size(): WindowSize {
    const { width, height } = this.pixelSize;
    return { width: Math.max(1, toPoints(width, this.#dpi)), height: Math.max(1, toPoints(height, this.#dpi)) };
  }

  get fullscreen(): boolean {
    return this.#windowed !== undefined;
  }

  get #style(): number {
    let style = this.fullscreen ? constants.WS_POPUP : constants.WS_OVERLAPPEDWINDOW;
    if (!this.#resizable) style &= ~(constants.WS_THICKFRAME | constants.WS_MAXIMIZEBOX);
    style |= constants.WS_CLIPSIBLINGS | constants.WS_CLIPCHILDREN;
    // WS_POPUP is the top bit, which `|` takes for a sign.
    return style >>> 0;
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, wParam: Param, lParam: Param): number | undefined {
    switch (message) {
      case constants.WM_MOVE:
      case constants.WM_SIZE:
        this.#measure();
        break;
      case constants.WM_GETMINMAXINFO:
        if (this.fullscreen) break;
        this.#writeSizeLimits(BigInt(lParam));
        return 0;
      case constants.WM_GETDPISCALEDSIZE:
        this.#rescaleSize(BigInt(lParam), lowWord(wParam));
        return 1;
      case constants.WM_DPICHANGED:
        this.#changeDpi(highWord(wParam), BigInt(lParam));
        return 0;
      case constants.WM_DISPLAYCHANGE:
        if (this.fullscreen) this.#cover();
    }
    return undefined;
  }

  /** Fills in a MINMAXINFO. The greatest size is raised too: by default a window cannot outgrow the desktop. */
  #writeSizeLimits(address: bigint): void {
    const least = this.#around(this.minimumSize);
    const limits = Int32Array.of(least.width, least.height, greatestLength, greatestLength);
    this.#api.RtlMoveMemory(address + BigInt(offsets.MINMAXINFO.ptMinTrackSize), limits, limits.byteLength);
  }

  /** Rewrites a SIZE. The border does not scale in proportion, so Windows' own guess would change the size in points. */
  #rescaleSize(address: bigint, newDpi: number): void {
    const pending = new Int32Array(2);
    this.#api.RtlMoveMemory(pending, address, pending.byteLength);
    const border = this.#around({ width: 0, height: 0 });
    const content = {
      width: toPoints(pending[0]! - border.width, this.#dpi),
      height: toPoints(pending[1]! - border.height, this.#dpi),
    };
    const { width, height } = this.#around(content, newDpi);
    const scaled = Int32Array.of(width, height);
    this.#api.RtlMoveMemory(address, scaled, scaled.byteLength);
  }

  #changeDpi(dpi: number, suggestedRect: bigint): void {
    this.#dpi = dpi;
    const edges = new Int32Array(4);
    this.#api.RtlMoveMemory(edges, suggestedRect, edges.byteLength);
    if (this.fullscreen) this.#cover();
    else this.#place(rectangleOf(edges));
  }

  request(change: Placing): void {
    Object.assign(this.#wanted, change);
    this.settle();
  }

  /** Carries out the requests, if it can. */
  settle(): void {
    const api = this.#api;
    const hwnd = this.hwnd;
    const { size, position } = this.#wanted;
    if (!size && !position) return;
    if (this.fullscreen || api.IsIconic(hwnd)) return;
    this.#wanted = {};
    if (api.IsZoomed(hwnd)) api.ShowWindow(hwnd, constants.SW_RESTORE);
    let flags = constants.SWP_FRAMECHANGED;
    if (!size) flags |= constants.SWP_NOSIZE;
    if (!position) flags |= constants.SWP_NOMOVE;
    const { x, y } = convertPlace(api, position ?? this.position, toPixels);
    const place = (): void => {
      const whole = this.#around(size ?? this.size);
      this.#place({ ...whole, x: x + whole.x, y: y + whole.y }, flags);
    };
    const dpiBefore = this.#dpi;
    place();
    // On another monitor the border may differ.
    if (this.#dpi !== dpiBefore) place();
  }

  setResizable(resizable: boolean): void {
    this.#resizable = resizable;
    if (this.fullscreen) return;
    // The border changes, and the content should not.
    const content = { size: this.size, position: this.position, ...this.#wanted };
    this.#restyle();
    if (this.#api.IsZoomed(this.hwnd)) this.#redrawBorder();
    else this.request(content);
  }

  setFullscreen(fullscreen: boolean): void {
    const api = this.#api;
    const hwnd = this.hwnd;
    if (api.IsIconic(hwnd)) api.ShowWindow(hwnd, constants.SW_RESTORE);
    if (fullscreen) this.#enterFullscreen();
    else this.#leaveFullscreen();
  }

  #enterFullscreen(): void {
    const placement = sized('WINDOWPLACEMENT');
    this.#api.GetWindowPlacement(this.hwnd, placement);
    this.#windowed = placement;
    this.#restyle();
    this.#cover();
  }

  #leaveFullscreen(): void {
    const placement = this.#windowed;
    if (!placement) return;
    this.#windowed = undefined;
    this.#restyle();
    this.#api.SetWindowPlacement(this.hwnd, placement);
    this.#redrawBorder();
  }

  #redrawBorder(): void {
    this.#place(this.#around(this.size), constants.SWP_NOMOVE | constants.SWP_NOSIZE | constants.SWP_FRAMECHANGED);
  }

  #restyle(): void {
    let replaced = constants.WS_OVERLAPPEDWINDOW | constants.WS_POPUP;
    if (this.fullscreen) replaced |= constants.WS_MAXIMIZE;
    const kept = this.#api.GetWindowLongW(this.hwnd, constants.GWL_STYLE) & ~replaced;
    this.#api.SetWindowLongW(this.hwnd, constants.GWL_STYLE, kept | this.#style);
  }

  #cover(): void {
    if (this.#api.IsIconic(this.hwnd)) return;
    const monitor = this.#api.MonitorFromWindow(this.hwnd, constants.MONITOR_DEFAULTTONEAREST);
    this.#place(describeMonitor(this.#api, monitor), constants.SWP_FRAMECHANGED);
  }

  /** The whole window in pixels, around content of this size in points that is at the origin. */
  #around({ width, height }: WindowSize, dpi = this.#dpi): Rectangle {
    const edges = Int32Array.of(0, 0, toPixels(width, dpi), toPixels(height, dpi));
    this.#api.AdjustWindowRectExForDpi(edges, this.#style, 0, 0, dpi);
    return rectangleOf(edges);
  }

  #place({ x, y, width, height }: Rectangle, flags = 0): void {
    this.#api.SetWindowPos(
      this.hwnd,
      null,
      x,
      y,
      width,
      height,
      flags | constants.SWP_NOZORDER | constants.SWP_NOACTIVATE,
    );
    this.#measure();
  }

  #measure(): void {
    const api = this.#api;
    const hwnd = this.hwnd;
    const sink = this.#sink;
    const minimized = api.IsIconic(hwnd) !== 0;
    sink({ type: 'minimize', minimized });
    if (minimized) return;
    const edges = new Int32Array(4);
    api.GetClientRect(hwnd, edges);
    const content = rectangleOf(edges);
    const pixelWidth = Math.max(1, content.width);
    const pixelHeight = Math.max(1, content.height);
    this.pixelSize = { width: pixelWidth, height: pixelHeight };

    const corner = new Int32Array(2);
    api.ClientToScreen(hwnd, corner);
    this.position = convertPlace(api, { x: corner[0]!, y: corner[1]! }, toPoints);

    sink({ type: 'resize', ...this.size, pixelWidth, pixelHeight });
    sink({ type: 'move', ...this.position });
  }
}
