import type {
  Backend,
  BackendCapabilities,
  BackendDisplay,
  BackendWindow,
  EventSink,
  WindowSettings,
} from '../backend.js';
import { asHandle, constants, type Param, sizes } from './abi.js';
import { XInputGamepads } from './gamepads.js';
import { listDisplays } from './monitors.js';
import { loadWin32, type Win32 } from './native.js';
import { registerClass, type WindowClass } from './window-class.js';
import { Win32Window } from './window.js';

/** How long another thread may have to wait for the answer to a message. */
const answerMs = 50;

class Win32Backend implements Backend {
  readonly capabilities: BackendCapabilities;
  readonly descriptor = undefined;
  readonly #api: Win32;
  readonly #windows = new Map<bigint, Win32Window>();
  readonly #message = Buffer.alloc(sizes.MSG);
  readonly #class: WindowClass;
  readonly #gamepads: XInputGamepads;
  #answering: ReturnType<typeof setInterval> | undefined;

  constructor(api: Win32) {
    this.#api = api;
    this.capabilities = {
      position: true,
      focus: true,
      restore: true,
      touch: api.GetPointerTouchInfo !== undefined,
      gamepads: api.XInputGetState !== undefined,
      softKeyboard: false,
    };
    this.#gamepads = new XInputGamepads(api, (event) => {
      for (const window of this.#windows.values()) window.sink(event);
    });
    this.#class = registerClass(api, (hwnd, message, wParam, lParam) => this.#handle(hwnd, message, wParam, lParam));
  }

  /** It also runs inside Vulkan calls, when a driver sends a message. It reaches no user code, so that is safe. */
  #handle(hwnd: bigint, message: number, wParam: Param, lParam: Param): Param {
    if (message === constants.WM_DEVICECHANGE) this.#gamepads.searchSoon();
    // The first version of per-monitor awareness scales the title bar only on request.
    if (message === constants.WM_NCCREATE) this.#api.EnableNonClientDpiScaling(hwnd);
    const result = this.#windows.get(hwnd)?.handle(message, wParam, lParam);
    if (result !== undefined) return result;
    return this.#api.DefWindowProcW(hwnd, message, wParam, lParam);
  }

  /** A driver that sends a message from inside an async call waits for this thread, which may be awaiting that call. */
  #keepAnswering(): void {
    if (this.#answering) return;
    this.#answering = setInterval(() => {
      this.#api.PeekMessageW(this.#message, null, 0, 0, constants.PM_QS_SENDMESSAGE);
    }, answerMs);
    this.#answering.unref();
  }

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    const window: Win32Window = new Win32Window(this.#api, this.#class, settings, sink, () => this.#forget(window));
    this.#windows.set(window.hwnd, window);
    this.#keepAnswering();
    this.#gamepads.connectEvents().forEach(sink);
    window.show(settings.fullscreen);
    this.pump();
    return window;
  }

  #forget({ hwnd }: Win32Window): void {
    this.#windows.delete(hwnd);
    if (this.#windows.size > 0) return;
    clearInterval(this.#answering);
    this.#answering = undefined;
  }

  getDisplays(): BackendDisplay[] {
    return listDisplays(this.#api);
  }

  pump(): void {
    const api = this.#api;
    // All of the thread's messages, since the input method has windows of its own here.
    while (api.PeekMessageW(this.#message, null, 0, 0, constants.PM_REMOVE)) {
      api.TranslateMessage(this.#message);
      api.DispatchMessageW(this.#message);
    }
    for (const window of this.#windows.values()) window.settle();
    this.#gamepads.poll();
  }

  needsPolling(): boolean {
    return true;
  }
}

export function openWin32(): Backend {
  const api = loadWin32();
  // For the whole process, as drivers measure the window from threads of their own. An earlier choice stands.
  const perMonitorV2 = asHandle(constants.DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2);
  const accepted = api.SetProcessDpiAwarenessContext?.(perMonitorV2);
  if (!accepted) api.SetProcessDpiAwareness(constants.PROCESS_PER_MONITOR_DPI_AWARE);
  return new Win32Backend(api);
}
