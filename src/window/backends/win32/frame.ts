import type { WindowPoint, WindowSize } from '../../types.js';
import { type EventSink, type Rectangle, unavailable, type WindowSettings } from '../backend.js';
import { constants, highWord, lowWord, offsets, type Param, rectangleOf, sized } from './abi.js';
import {
  convertPlace,
  describeMonitor,
  listDisplays,
  type Monitor,
  monitorAt,
  toPixels,
  toPoints,
} from './monitors.js';
import type { Win32 } from './native.js';
import { Presence } from './presence.js';
import type { WindowClass } from './window-class.js';

/** The greatest width and height of a whole window, in pixels. */
const greatestLength = 32767;

const defaultPlace: WindowPoint = { x: constants.CW_USEDEFAULT, y: constants.CW_USEDEFAULT };

/** With these, the taskbar and the keyboard can still minimise and maximise it. */
const borderlessStyle = constants.WS_POPUP | constants.WS_SYSMENU | constants.WS_MINIMIZEBOX | constants.WS_MAXIMIZEBOX;

function centred(size: WindowSize, area: Rectangle): WindowPoint {
  return {
    x: area.x + Math.max(0, Math.round((area.width - size.width) / 2)),
    y: area.y + Math.max(0, Math.round((area.height - size.height) / 2)),
  };
}

interface Placing {
  size?: WindowSize;
  position?: WindowPoint | undefined;
}

/** A native window's place, size, scale and border. */
export class Frame {
  readonly hwnd: bigint;
  readonly presence: Presence;
  minimumSize: WindowSize;
  maximumSize: WindowSize | undefined;
  /** As of when it was last not minimised: Windows shrinks such a window and parks it far away. */
  pixelSize: WindowSize = { width: 1, height: 1 };
  position: WindowPoint = { x: 0, y: 0 };
  readonly #api: Win32;
  readonly #sink: EventSink;
  #dpi: number;
  #resizable: boolean;
  #borderless: boolean;
  /** In fullscreen, the `WINDOWPLACEMENT` to go back to. */
  #windowed: Buffer | undefined;
  /** What was asked for and is not yet done, since a minimised window cannot be placed. */
  #wanted: Placing = {};

  constructor(
    api: Win32,
    { atom, hinstance }: WindowClass,
    { title, size, minimumSize, maximumSize, position, resizable, borderless }: WindowSettings,
    sink: EventSink,
  ) {
    this.#api = api;
    this.#sink = sink;
    this.minimumSize = minimumSize;
    this.maximumSize = maximumSize;
    this.#resizable = resizable;
    this.#borderless = borderless;
    // Born on its monitor, it has the right scale from the start.
    const monitor = monitorAt(api, position ?? this.position);
    const { width, height } = this.#around(size, monitor.dpi);
    // Windows finds a place only for a window with a title bar.
    const anywhere = borderless ? centred({ width, height }, monitor.workArea) : defaultPlace;
    const { x, y } = position ? convertPlace(api, position, toPixels) : anywhere;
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
    this.presence = new Presence(api, hwnd, sink);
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
    const windowed = this.#borderless ? borderlessStyle : constants.WS_OVERLAPPEDWINDOW;
    let style = this.fullscreen ? constants.WS_POPUP : windowed;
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
        if (this.#borderless) this.#writeMaximizedPlace(BigInt(lParam));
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
    const most = this.maximumSize ? this.#around(this.maximumSize) : { width: greatestLength, height: greatestLength };
    const limits = Int32Array.of(least.width, least.height, most.width, most.height);
    this.#api.RtlMoveMemory(address + BigInt(offsets.MINMAXINFO.ptMinTrackSize), limits, limits.byteLength);
  }

  /** Fills in a MINMAXINFO. Without a title bar, a maximised window would cover the taskbar. */
  #writeMaximizedPlace(address: bigint): void {
    const { x, y, workArea } = this.#monitor;
    const place = Int32Array.of(workArea.width, workArea.height, workArea.x - x, workArea.y - y);
    this.#api.RtlMoveMemory(address + BigInt(offsets.MINMAXINFO.ptMaxSize), place, place.byteLength);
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
    this.#sink({ type: 'scale', scale: this.scale });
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
    // Restoring it would show it.
    if (api.IsZoomed(hwnd) && this.presence.hidden) return;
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
    this.#changeBorder();
  }

  setBorderless(borderless: boolean): void {
    this.#borderless = borderless;
    this.#changeBorder();
  }

  #changeBorder(): void {
    if (this.fullscreen) return;
    // The border changes, and the content should not.
    const content = { size: this.size, position: this.position, ...this.#wanted };
    this.#restyle();
    if (this.#api.IsZoomed(this.hwnd)) this.#redrawBorder();
    else this.request(content);
  }

  setFullscreen(fullscreen: boolean, displayId?: number): void {
    const api = this.#api;
    if (api.IsIconic(this.hwnd)) this.presence.change(constants.SW_RESTORE);
    if (!fullscreen) {
      this.#leaveFullscreen();
      return;
    }
    const display = displayId === undefined ? undefined : listDisplays(api).find(({ id }) => id === displayId);
    if (!this.fullscreen) this.#enterFullscreen();
    this.#cover(display && monitorAt(api, display));
  }

  #enterFullscreen(): void {
    const placement = sized('WINDOWPLACEMENT');
    this.#api.GetWindowPlacement(this.hwnd, placement);
    this.#windowed = placement;
    this.#restyle();
  }

  #leaveFullscreen(): void {
    const placement = this.#windowed;
    if (!placement) return;
    this.#windowed = undefined;
    this.#restyle();
    if (this.presence.hidden) {
      const at = offsets.WINDOWPLACEMENT.showCmd;
      if (placement.readUInt32LE(at) === constants.SW_MAXIMIZE) this.presence.change(constants.SW_MAXIMIZE);
      placement.writeUInt32LE(constants.SW_HIDE, at);
    }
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

  get #monitor(): Monitor {
    return describeMonitor(this.#api, this.#api.MonitorFromWindow(this.hwnd, constants.MONITOR_DEFAULTTONEAREST));
  }

  #cover(monitor = this.#monitor): void {
    if (!this.#api.IsIconic(this.hwnd)) this.#place(monitor, constants.SWP_FRAMECHANGED);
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
    sink({ type: 'maximize', maximized: api.IsZoomed(hwnd) !== 0 });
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
