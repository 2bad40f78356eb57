import type { EventSink } from '../backend.js';
import { asHandle, constants } from './abi.js';
import type { Win32 } from './native.js';

const inPlace = constants.SWP_NOMOVE | constants.SWP_NOSIZE;

/** Whether and how a window is on the screen: hidden, minimised, maximised, on top or on another virtual desktop. */
export class Presence {
  readonly #api: Win32;
  readonly #hwnd: bigint;
  readonly #sink: EventSink;
  /** The `SW_*` command that waits for a hidden window to be shown, since each of them would show it. */
  #waiting: number | undefined;
  #cloaked = false;

  constructor(api: Win32, hwnd: bigint, sink: EventSink) {
    this.#api = api;
    this.#hwnd = hwnd;
    this.#sink = sink;
  }

  get hidden(): boolean {
    return !this.#api.IsWindowVisible(this.#hwnd);
  }

  show(): void {
    // A process's first ShowWindow obeys whoever started it, and they may have meant to hide only its console.
    this.#api.SetWindowPos(this.#hwnd, null, 0, 0, 0, 0, inPlace | constants.SWP_SHOWWINDOW);
    const command = this.#waiting;
    this.#waiting = undefined;
    if (command !== undefined) this.change(command);
    if (!this.#api.IsIconic(this.#hwnd)) this.focus();
  }

  hide(): void {
    this.#api.ShowWindow(this.#hwnd, constants.SW_HIDE);
  }

  /** Minimises, maximises or restores. */
  change(command: number): void {
    if (this.hidden) this.#waiting = command;
    else this.#api.ShowWindow(this.#hwnd, command);
  }

  focus(): void {
    if (this.hidden) return;
    if (this.#api.IsIconic(this.#hwnd)) this.change(constants.SW_RESTORE);
    this.#api.SetForegroundWindow(this.#hwnd);
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    const band = asHandle(alwaysOnTop ? constants.HWND_TOPMOST : constants.HWND_NOTOPMOST);
    this.#api.SetWindowPos(this.#hwnd, band, 0, 0, 0, 0, inPlace | constants.SWP_NOACTIVATE);
  }

  /** The shell cloaks the windows of other virtual desktops, and sends them no message about it. */
  settle(): void {
    const reasons = new Uint32Array(1);
    this.#api.DwmGetWindowAttribute?.(this.#hwnd, constants.DWMWA_CLOAKED, reasons, reasons.byteLength);
    const cloaked = reasons[0] !== 0;
    if (cloaked !== this.#cloaked) this.#sink({ type: 'visibility', visible: !cloaked });
    this.#cloaked = cloaked;
  }
}
