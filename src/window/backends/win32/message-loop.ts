import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type Koffi from 'koffi';
import { messageOf, VulkanError } from '../../../errors/index.js';
import type { BackendEvent, WindowSettings } from '../backend.js';
import { asHandle, constants, type Param } from './abi.js';
import { dispatchMessages, loadWin32, type Win32 } from './native.js';
import { type Notice, type Reply, type Request, requestWaits } from './protocol.js';
import { Win32Window } from './window.js';
import { registerClass, type WindowClass } from './window-class.js';

/** A worker that is terminated, as when its parent is, ends only once its wait does. */
const longestWaitMs = 250;

/** The events that come with a change of a window's state. */
const stateEvents: readonly BackendEvent['type'][] = ['resize', 'move', 'scale'];

/** Runs on the windows' thread: it gives each window its messages, and carries out the app's requests. */
export class MessageLoop {
  readonly mailbox: bigint;
  readonly #api: Win32;
  readonly #port: MessagePort;
  readonly #class: WindowClass;
  readonly #byId = new Map<number, Win32Window>();
  readonly #byHandle = new Map<bigint, Win32Window>();
  #stopping = false;

  constructor(koffi: typeof Koffi, port: MessagePort) {
    const api = loadWin32((name) => koffi.load(name));
    this.#api = api;
    this.#port = port;
    this.#class = registerClass(koffi, api, (...message) => this.#handle(...message));
    const { atom, hinstance } = this.#class;
    const parent = asHandle(constants.HWND_MESSAGE);
    const mailbox = api.CreateWindowExW(0, atom, null, 0, 0, 0, 0, 0, parent, null, hinstance, null);
    if (!mailbox) throw new Error(`CreateWindowExW failed with error ${api.GetLastError()}`);
    this.mailbox = mailbox;
  }

  /** Waits for messages and handles them. Gives false once the thread is to end. */
  turn(): boolean {
    const api = this.#api;
    api.MsgWaitForMultipleObjectsEx(0, null, longestWaitMs, constants.QS_ALLINPUT, constants.MWMO_INPUTAVAILABLE);
    dispatchMessages(api);
    for (const window of this.#byId.values()) window.settle();
    if (!this.#stopping) return true;
    // Whoever sent a message to a window that is left would wait for ever.
    for (const window of this.#byId.values()) window.destroy();
    api.DestroyWindow(this.mailbox);
    return false;
  }

  #post(message: Notice | Reply): void {
    this.#port.postMessage(message);
  }

  #handle(hwnd: bigint, message: number, wParam: Param, lParam: Param): Param {
    if (message === requestWaits && hwnd === this.mailbox) {
      this.#answer();
      return 0;
    }
    if (message === constants.WM_DEVICECHANGE) this.#post({ kind: 'devices' });
    // The first version of per-monitor awareness scales the title bar only on request.
    if (message === constants.WM_NCCREATE) this.#api.EnableNonClientDpiScaling(hwnd);
    const result = this.#byHandle.get(hwnd)?.handle(message, wParam, lParam);
    if (result !== undefined) return result;
    return this.#api.DefWindowProcW(hwnd, message, wParam, lParam);
  }

  #answer(): void {
    const request = receiveMessageOnPort(this.#port)?.message as Request | undefined;
    if (!request) return;
    try {
      this.#post({ kind: 'result', value: this.#carryOut(request) });
    } catch (error) {
      this.#post({ kind: 'failure', reason: error instanceof VulkanError ? error.summary : messageOf(error) });
    }
  }

  #carryOut(request: Request): unknown {
    switch (request.kind) {
      case 'create':
        return this.#create(request.id, request.settings).nativeHandles;
      case 'call': {
        const window = this.#byId.get(request.id)!;
        const result: unknown = Reflect.apply(window[request.method], window, request.args);
        this.#postState(request.id);
        return result;
      }
      case 'stop':
        this.#stopping = true;
        // This ends any loop that Windows is running.
        this.#api.PostQuitMessage(0);
        return undefined;
    }
  }

  #create(id: number, settings: WindowSettings): Win32Window {
    const sink = (event: BackendEvent): void => {
      if (stateEvents.includes(event.type)) this.#postState(id);
      this.#post({ kind: 'event', id, event });
    };
    const forget = (): void => {
      this.#byId.delete(id);
      this.#byHandle.delete(window.hwnd);
    };
    const window = new Win32Window(this.#api, this.#class, settings, sink, forget);
    this.#byId.set(id, window);
    this.#byHandle.set(window.hwnd, window);
    window.open(settings);
    this.#postState(id);
    return window;
  }

  #postState(id: number): void {
    const window = this.#byId.get(id);
    if (window) this.#post({ kind: 'state', id, state: window.state });
  }
}
