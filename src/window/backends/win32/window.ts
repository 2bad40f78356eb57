import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, WindowPoint, WindowSize } from '../../types.js';
import type { BackendWindow, EventSink, WindowSettings } from '../backend.js';
import { asHandle, constants, type Param } from './abi.js';
import { Cursor } from './cursor.js';
import { Frame } from './frame.js';
import { Keyboard } from './keyboard.js';
import type { Win32 } from './native.js';
import { Pointer } from './pointer.js';
import { readClipboard, takeDroppedPaths, writeClipboard } from './transfer.js';
import type { WindowClass } from './window-class.js';

/** A part of a window that takes some of its messages. */
type Part = Pick<Win32Window, 'handle'>;

export class Win32Window implements BackendWindow {
  readonly hwnd: bigint;
  readonly nativeHandles: NativeHandles;
  readonly #api: Win32;
  readonly #forget: () => void;
  readonly #frame: Frame;
  readonly #cursor: Cursor;
  readonly #keyboard: Keyboard;
  /** In the order in which they are offered a message. */
  readonly #parts: readonly Part[];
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
    this.#cursor = new Cursor(api, this.hwnd, sink);
    this.#keyboard = new Keyboard(api, sink);
    const pointer = new Pointer(api, this.#frame, this.#cursor, sink);
    this.#parts = [this.#cursor, pointer, this.#keyboard, this.#frame];
  }

  show(fullscreen: boolean): void {
    this.#frame.settle();
    if (fullscreen) this.setFullscreen(true);
    // A process's first ShowWindow obeys whoever started it, and they may have meant to hide only its console.
    this.#api.SetWindowPos(
      this.hwnd,
      null,
      0,
      0,
      0,
      0,
      constants.SWP_NOMOVE | constants.SWP_NOSIZE | constants.SWP_SHOWWINDOW,
    );
    this.focus();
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
    this.#cursor.settle();
    this.#keyboard.settle();
    // A posted message overtakes input, and what was typed before the close should come before it.
    if (this.#closeAsked) this.sink({ type: 'close' });
    this.#closeAsked = false;
  }

  getSize(): WindowSize {
    return this.#frame.size;
  }

  getPixelSize(): WindowSize {
    return { ...this.#frame.pixelSize };
  }

  getPosition(): WindowPoint {
    return { ...this.#frame.position };
  }

  isFullscreen(): boolean {
    return this.#frame.fullscreen;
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

  setPosition(position: WindowPoint): void {
    this.#frame.request({ position });
  }

  setResizable(resizable: boolean): void {
    this.#frame.setResizable(resizable);
  }

  setFullscreen(fullscreen: boolean): void {
    this.#frame.setFullscreen(fullscreen);
  }

  minimize(): void {
    this.#api.ShowWindow(this.hwnd, constants.SW_MINIMIZE);
  }

  restore(): void {
    this.#api.ShowWindow(this.hwnd, constants.SW_RESTORE);
  }

  focus(): void {
    if (this.#api.IsIconic(this.hwnd)) this.restore();
    this.#api.SetForegroundWindow(this.hwnd);
  }

  setCursorMode(mode: CursorMode): void {
    this.#cursor.setMode(mode);
  }

  setTextInput(active: boolean): void {
    this.#api.ImmAssociateContextEx(this.hwnd, null, active ? constants.IACE_DEFAULT : 0);
  }

  getClipboardText(): string {
    return readClipboard(this.#api, this.hwnd);
  }

  setClipboardText(text: string): void {
    writeClipboard(this.#api, this.hwnd, text);
  }

  destroy(): void {
    this.#cursor.release();
    this.#forget();
    this.#api.DestroyWindow(this.hwnd);
  }
}
