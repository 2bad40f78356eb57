import type { WindowPoint, WindowSize } from '../../types.js';
import { type EventSink, unavailable, type WindowSettings } from '../backend.js';
import { constants as c, highWord, lowWord, offsets, type Param, sized } from './abi.js';
import { convertPlace, describeMonitor, monitorAt, type Rectangle, toPixels, toPoints } from './monitors.js';
import type { Win32 } from './native.js';

export interface WindowClass {
  readonly atom: bigint;
  readonly hinstance: bigint;
}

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
  #dpi: number;
  #resizable: boolean;
  /** In fullscreen, the `WINDOWPLACEMENT` to go back to. */
  #windowed: Buffer | undefined;
  /** What was asked for and is not yet done, since a minimised window cannot be placed. */
  #wanted: Placing = {};

  constructor(
    private readonly api: Win32,
    { atom, hinstance }: WindowClass,
    { title, size, minimumSize, position, resizable }: WindowSettings,
    private readonly sink: EventSink,
  ) {
    this.minimumSize = minimumSize;
    this.#resizable = resizable;
    // Born on its monitor, it has the right scale from the start.
    const { x, y } = position ? convertPlace(api, position, toPixels) : { x: c.CW_USEDEFAULT, y: c.CW_USEDEFAULT };
    const { width, height } = this.#around(size, monitorAt(api, position ?? this.position).dpi);
    const hwnd = api.CreateWindowExW(
      c.WS_EX_ACCEPTFILES,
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
    return this.#dpi / c.USER_DEFAULT_SCREEN_DPI;
  }

  get size(): WindowSize {
    const { width, height } = this.pixelSize;
    return { width: toPoints(width, this.#dpi) || 1, height: toPoints(height, this.#dpi) || 1 };
  }

  get fullscreen(): boolean {
    return this.#windowed !== undefined;
  }

  get #style(): number {
    const border = c.WS_OVERLAPPEDWINDOW & ~(this.#resizable ? 0 : c.WS_THICKFRAME | c.WS_MAXIMIZEBOX);
    return ((this.fullscreen ? c.WS_POPUP : border) | c.WS_CLIPSIBLINGS | c.WS_CLIPCHILDREN) >>> 0;
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, wParam: Param, lParam: Param): number | undefined {
    const { api } = this;
    switch (message) {
      case c.WM_MOVE:
      case c.WM_SIZE:
        return void this.#measure();
      case c.WM_GETMINMAXINFO: {
        if (this.fullscreen) break;
        // The greatest size comes next, and is raised: by default a window cannot outgrow the desktop.
        const { width, height } = this.#around(this.minimumSize);
        api.RtlMoveMemory(
          BigInt(lParam) + BigInt(offsets.MINMAXINFO.ptMinTrackSize),
          Int32Array.of(width, height, 32767, 32767),
          16,
        );
        return 0;
      }
      case c.WM_GETDPISCALEDSIZE: {
        // The border does not scale in proportion, so Windows' own guess would change the size in points.
        const pending = new Int32Array(2);
        api.RtlMoveMemory(pending, BigInt(lParam), 8);
        const border = this.#around({ width: 0, height: 0 });
        const content = {
          width: toPoints(pending[0]! - border.width, this.#dpi),
          height: toPoints(pending[1]! - border.height, this.#dpi),
        };
        const { width, height } = this.#around(content, lowWord(wParam));
        api.RtlMoveMemory(BigInt(lParam), Int32Array.of(width, height), 8);
        return 1;
      }
      case c.WM_DPICHANGED: {
        this.#dpi = highWord(wParam);
        const edges = new Int32Array(4);
        api.RtlMoveMemory(edges, BigInt(lParam), 16);
        if (this.fullscreen) this.#cover();
        else this.#place(rectangleOf(edges));
        return 0;
      }
      case c.WM_DISPLAYCHANGE:
        if (this.fullscreen) this.#cover();
    }
    return undefined;
  }

  request(change: Placing): void {
    Object.assign(this.#wanted, change);
    this.settle();
  }

  /** Carries out the requests, if it can. */
  settle(): void {
    const { api, hwnd } = this;
    const { size, position } = this.#wanted;
    if (!(size ?? position) || this.fullscreen || api.IsIconic(hwnd)) return;
    this.#wanted = {};
    if (api.IsZoomed(hwnd)) api.ShowWindow(hwnd, c.SW_RESTORE);
    const flags = c.SWP_FRAMECHANGED | (size ? 0 : c.SWP_NOSIZE) | (position ? 0 : c.SWP_NOMOVE);
    const { x, y } = convertPlace(api, position ?? this.position, toPixels);
    const place = (): void => {
      const whole = this.#around(size ?? this.size);
      this.#place({ ...whole, x: x + whole.x, y: y + whole.y }, flags);
    };
    const dpi = this.#dpi;
    place();
    // On another monitor the border may differ.
    if (dpi !== this.#dpi) place();
  }

  setResizable(resizable: boolean): void {
    this.#resizable = resizable;
    if (this.fullscreen) return;
    // The border changes, and the content should not.
    const content = { size: this.size, position: this.position, ...this.#wanted };
    this.#restyle();
    if (this.api.IsZoomed(this.hwnd)) this.#redrawBorder();
    else this.request(content);
  }

  setFullscreen(fullscreen: boolean): void {
    const { api, hwnd } = this;
    if (api.IsIconic(hwnd)) api.ShowWindow(hwnd, c.SW_RESTORE);
    const placement = this.#windowed ?? sized('WINDOWPLACEMENT');
    if (fullscreen) api.GetWindowPlacement(hwnd, placement);
    this.#windowed = fullscreen ? placement : undefined;
    this.#restyle();
    if (fullscreen) return this.#cover();
    api.SetWindowPlacement(hwnd, placement);
    this.#redrawBorder();
  }

  #redrawBorder(): void {
    this.#place(this.#around(this.size), c.SWP_NOMOVE | c.SWP_NOSIZE | c.SWP_FRAMECHANGED);
  }

  #restyle(): void {
    const ours = c.WS_OVERLAPPEDWINDOW | c.WS_POPUP | (this.fullscreen ? c.WS_MAXIMIZE : 0);
    this.api.SetWindowLongW(
      this.hwnd,
      c.GWL_STYLE,
      (this.api.GetWindowLongW(this.hwnd, c.GWL_STYLE) & ~ours) | this.#style,
    );
  }

  #cover(): void {
    const { api, hwnd } = this;
    if (!api.IsIconic(hwnd)) {
      this.#place(describeMonitor(api, api.MonitorFromWindow(hwnd, c.MONITOR_DEFAULTTONEAREST)), c.SWP_FRAMECHANGED);
    }
  }

  /** The whole window in pixels, around content of this size in points that is at the origin. */
  #around({ width, height }: WindowSize, dpi = this.#dpi): Rectangle {
    const edges = Int32Array.of(0, 0, toPixels(width, dpi), toPixels(height, dpi));
    this.api.AdjustWindowRectExForDpi(edges, this.#style, 0, 0, dpi);
    return rectangleOf(edges);
  }

  #place({ x, y, width, height }: Rectangle, flags = 0): void {
    this.api.SetWindowPos(this.hwnd, null, x, y, width, height, flags | c.SWP_NOZORDER | c.SWP_NOACTIVATE);
    this.#measure();
  }

  #measure(): void {
    const { api, hwnd, sink } = this;
    const minimized = api.IsIconic(hwnd) !== 0;
    sink({ type: 'minimize', minimized });
    if (minimized) return;
    const edges = new Int32Array(4);
    api.GetClientRect(hwnd, edges);
    const [pixelWidth, pixelHeight] = [edges[2]! || 1, edges[3]! || 1];
    api.ClientToScreen(hwnd, edges);
    this.pixelSize = { width: pixelWidth, height: pixelHeight };
    this.position = convertPlace(api, { x: edges[0]!, y: edges[1]! }, toPoints);
    sink({ type: 'resize', ...this.size, pixelWidth, pixelHeight });
    sink({ type: 'move', ...this.position });
  }
}

function rectangleOf([left, top, right, bottom]: Int32Array): Rectangle {
  return { x: left!, y: top!, width: right! - left!, height: bottom! - top! };
}
