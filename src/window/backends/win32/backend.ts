import { openLibrary } from '../../../vk/koffi.js';
import type { DisplayInfo, WindowCapabilities } from '../../types.js';
import type { Backend, BackendWindow, EventSink, WindowSettings } from '../backend.js';
import { asHandle, constants } from './abi.js';
import { XInputGamepads } from './gamepads.js';
import { listDisplays } from './monitors.js';
import { dispatchMessages, loadWin32, type Win32 } from './native.js';
import type { Notice } from './protocol.js';
import { RemoteWindow } from './remote-window.js';
import { WindowThread } from './thread.js';

const longestAppId = 128;

/** The taskbar groups a process's windows by this id. An earlier choice stands, such as Electron's. */
function nameApplication(api: Win32, appId: string): void {
  const chosen = new BigUint64Array(1);
  api.GetCurrentProcessExplicitAppUserModelID(chosen);
  if (chosen[0]) api.CoTaskMemFree(chosen[0]);
  else api.SetCurrentProcessExplicitAppUserModelID(appId.replaceAll(' ', '-').slice(0, longestAppId));
}

class Win32Backend implements Backend {
  readonly capabilities: WindowCapabilities;
  readonly descriptor = undefined;
  readonly #api: Win32;
  readonly #windows = new Map<number, RemoteWindow>();
  readonly #gamepads: XInputGamepads;
  /** It starts with the first window. */
  #thread: WindowThread | undefined;
  #nextId = 0;

  constructor(api: Win32) {
    this.#api = api;
    this.capabilities = {
      position: true,
      focus: true,
      restore: true,
      touch: api.GetPointerTouchInfo !== undefined,
      gamepads: api.XInputGetState !== undefined,
      softKeyboard: false,
      icon: true,
      alwaysOnTop: true,
      mousePosition: true,
      composition: true,
      textInputArea: true,
      visibility: true,
      workArea: true,
      titleBar: true,
      liveResize: true,
    };
    this.#gamepads = new XInputGamepads(api, (event) => {
      for (const window of this.#windows.values()) window.sink(event);
    });
  }

  #receive(notice: Notice): void {
    if (notice.kind === 'devices') {
      this.#gamepads.searchSoon();
      return;
    }
    const window = this.#windows.get(notice.id);
    if (!window) return;
    if (notice.kind === 'state') window.state = notice.state;
    else window.sink(notice.event);
  }

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    if (!this.#thread) {
      nameApplication(this.#api, settings.appId);
      this.#thread = new WindowThread(this.#api, (notice) => this.#receive(notice));
    }
    const id = this.#nextId;
    this.#nextId++;
    const window = new RemoteWindow(this.#thread, id, sink, () => this.#windows.delete(id));
    this.#windows.set(id, window);
    this.#gamepads.connectEvents().forEach(sink);
    window.open(settings);
    this.pump();
    return window;
  }

  getDisplays(): DisplayInfo[] {
    return listDisplays(this.#api);
  }

  pump(): void {
    // A driver or the app may have windows of its own on this thread.
    dispatchMessages(this.#api);
    this.#thread?.receive();
    this.#gamepads.poll();
  }

  needsPolling(): boolean {
    return true;
  }
}

export function openWin32(): Backend {
  const api = loadWin32(openLibrary);
  // For the whole process, as drivers measure the window from threads of their own. An earlier choice stands.
  const perMonitorV2 = asHandle(constants.DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2);
  const accepted = api.SetProcessDpiAwarenessContext?.(perMonitorV2);
  if (!accepted) api.SetProcessDpiAwareness(constants.PROCESS_PER_MONITOR_DPI_AWARE);
  return new Win32Backend(api);
}
