import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, CursorShape, WindowPoint, WindowSize } from '../../types.js';
import type { EventSink, Picture, Rectangle, WindowSettings } from '../backend.js';
import { asHandle, constants, type Param } from './abi.js';
import { Cursor } from './cursor.js';
import { Frame } from './frame.js';
import { createIcon } from './icons.js';
import { InputMethod } from './input-method.js';
import { Keyboard } from './keyboard.js';
import type { Win32 } from './native.js';
import { Pointer } from './pointer.js';
import type { WindowState } from './protocol.js';
import { readClipboard, takeDroppedPaths, writeClipboard } from './transfer.js';
import type { WindowClass } from './window-class.js';

/** A part of a window that takes some of its messages. */
type Part = Pick<Win32Window, 'handle'>;

/** One native window, on the windows' thread. The app reaches it through a `RemoteWindow`. */
export class Win32Window {
  readonly hwnd: bigint;
  readonly nativeHandles: NativeHandles;
  readonly #api: Win32;
  readonly #forget: () => void;
  readonly #frame: Frame;
  readonly #cursor: Cursor;
  readonly #keyboard: Keyboard;
  readonly #inputMethod: InputMethod;
  /** In the order in which they are offered a message. */
  readonly #parts: readonly Part[];
  #icon: bigint | null = null;
  #closeAsked = false;

  constructor(
    api: Win32,
    windowClass: WindowClass,
    settings: WindowSettings,
    readonly sink: EventSink,
    forget: () => void,
  ) {
    this.#api = api;
    this.#forget = forget;
    this.#frame = new Frame(api, windowClass, settings, sink);
    this.hwnd = this.#frame.hwnd;
    this.nativeHandles = { kind: 'win32', hwnd: this.hwnd, hinstance: windowClass.hinstance };
    this.#keyboard = new Keyboard(api, sink);
    this.#cursor = new Cursor(api, this.hwnd, this.#keyboard, sink);
    this.#inputMethod = new InputMethod(api, this.#frame, sink);
    const pointer = new Pointer(api, this.#frame, this.#cursor, this.#keyboard, sink);
    this.#parts = [this.#cursor, pointer, this.#keyboard, this.#inputMethod, this.#frame];
  }

  /** The steps that send messages, which must find the window registered. */
  open({ fullscreen, display, maximized, alwaysOnTop, hidden }: WindowSettings): void {
    this.#frame.settle();
    if (alwaysOnTop) this.setAlwaysOnTop(true);
    if (fullscreen) this.setFullscreen(true, display);
    if (maximized) this.maximize();
    if (!hidden) this.setVisible(true);
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, wParam: Param, lParam: Param): number | undefined {
    switch (message) {
      case constants.WM_CLOSE:
        this.#closeAsked = true;
        return 0;
      case constants.WM_ERASEBKGND:
        // Painting a background between two frames would flicker.
        return 1;
      case constants.WM_PAINT:
        this.sink({ type: 'redraw' });
        break;
      case constants.WM_DISPLAYCHANGE:
      case constants.WM_SETTINGCHANGE:
      case constants.WM_DPICHANGED:
        this.sink({ type: 'displays' });
        break;
      case constants.WM_DROPFILES:
        this.sink({ type: 'drop', paths: takeDroppedPaths(this.#api, asHandle(wParam)) });
        return 0;
      case constants.WM_SETFOCUS:
      case constants.WM_KILLFOCUS:
        this.sink({ type: 'focus', focused: message === constants.WM_SETFOCUS });
    }
    for (const part of this.#parts) {
      const result = part.handle(message, wParam, lParam);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** Does what has to wait until the queue is empty. */
  settle(): void {
    this.#frame.settle();
    this.#frame.presence.settle();
    this.#cursor.settle();
    this.#keyboard.settle();
    // A posted message overtakes input, and what was typed before the close should come before it.
    if (this.#closeAsked) this.sink({ type: 'close' });
    this.#closeAsked = false;
  }

  get state(): WindowState {
    const { size, pixelSize, position, fullscreen, scale } = this.#frame;
    return { size, pixelSize, position, fullscreen, scale };
  }

  setTitle(title: string): void {
    this.#api.SetWindowTextW(this.hwnd, title);
  }

  setSize(size: WindowSize): void {
    this.#frame.request({ size });
  }

  setMinimumSize(size: WindowSize): void {
    this.#frame.minimumSize = size;
  }

  setMaximumSize(size: WindowSize | undefined): void {
    this.#frame.maximumSize = size;
  }

  setPosition(position: WindowPoint): void {
    this.#frame.request({ position });
  }

  setResizable(resizable: boolean): void {
    this.#frame.setResizable(resizable);
  }

  setBorderless(borderless: boolean): void {
    this.#frame.setBorderless(borderless);
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    this.#frame.presence.setAlwaysOnTop(alwaysOnTop);
  }

  setFullscreen(fullscreen: boolean, display?: number): void {
    this.#frame.setFullscreen(fullscreen, display);
  }

  setVisible(visible: boolean): void {
    if (visible) this.#frame.presence.show();
    else this.#frame.presence.hide();
  }

  minimize(): void {
    this.#frame.presence.change(constants.SW_MINIMIZE);
  }

  maximize(): void {
    if (!this.#frame.fullscreen) this.#frame.presence.change(constants.SW_MAXIMIZE);
  }

  restore(): void {
    this.#frame.presence.change(constants.SW_RESTORE);
  }

  focus(): void {
    this.#frame.presence.focus();
  }

  setIcon(picture: Picture): void {
    const former = this.#icon;
    this.#icon = createIcon(this.#api, 'icon', picture);
    for (const size of [constants.ICON_BIG, constants.ICON_SMALL]) {
      this.#api.SendMessageW(this.hwnd, constants.WM_SETICON, size, BigInt.asIntN(64, this.#icon ?? 0n));
    }
    if (former) this.#api.DestroyIcon(former);
  }

  setCursor(cursor: CursorShape | Picture): void {
    this.#cursor.setLook(cursor);
  }

  setMousePosition({ x, y }: WindowPoint): void {
    const { scale } = this.#frame;
    this.#cursor.moveTo({ x: x * scale, y: y * scale });
  }

  setCursorMode(mode: CursorMode): void {
    this.#cursor.setMode(mode);
  }

  setTextInput(active: boolean): void {
    this.#inputMethod.setActive(active);
  }

  setTextInputArea(area: Rectangle): void {
    this.#inputMethod.setCaret(area);
  }

  getClipboardText(): string {
    return readClipboard(this.#api, this.hwnd);
  }

  setClipboardText(text: string): void {
    writeClipboard(this.#api, this.hwnd, text);
  }

  destroy(): void {
    this.#cursor.destroy();
    this.#forget();
    this.#api.DestroyWindow(this.hwnd);
    if (this.#icon) this.#api.DestroyIcon(this.#icon);
  }
}
