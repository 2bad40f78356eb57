import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, CursorShape, WindowPoint, WindowSize } from '../../types.js';
import type { BackendWindow, EventSink, Picture, Rectangle, WindowSettings } from '../backend.js';
import type { WindowMethods, WindowState } from './protocol.js';
import type { WindowThread } from './thread.js';

/** Stands on the app's thread for a `Win32Window`. A request returns once the windows' thread has carried it out. */
export class RemoteWindow implements BackendWindow {
  nativeHandles!: NativeHandles;
  /** As of the latest event that has reached this thread. */
  state!: WindowState;
  readonly #thread: WindowThread;
  readonly #id: number;
  readonly #forget: () => void;

  constructor(
    thread: WindowThread,
    id: number,
    readonly sink: EventSink,
    forget: () => void,
  ) {
    this.#thread = thread;
    this.#id = id;
    this.#forget = forget;
  }

  /** Makes the native window, which gives this its handles and its state. */
  open(settings: WindowSettings): void {
    try {
      this.nativeHandles = this.#thread.ask({ kind: 'create', id: this.#id, settings }) as NativeHandles;
    } catch (error) {
      this.#forget();
      throw error;
    }
  }

  #call<Name extends keyof WindowMethods>(method: Name, ...args: Parameters<WindowMethods[Name]>): unknown {
    return this.#thread.ask({ kind: 'call', id: this.#id, method, args });
  }

  getSize(): WindowSize {
    return { ...this.state.size };
  }

  getPixelSize(): WindowSize {
    return { ...this.state.pixelSize };
  }

  getPosition(): WindowPoint {
    return { ...this.state.position };
  }

  getDisplayId(): undefined {
    // The window's place on the desktop tells it.
    return undefined;
  }

  getContentScale(): number {
    return this.state.scale;
  }

  isFullscreen(): boolean {
    return this.state.fullscreen;
  }

  getClipboardText(): string {
    return (this.#call('getClipboardText') as string | undefined) ?? '';
  }

  setTitle(title: string): void {
    this.#call('setTitle', title);
  }

  setSize(size: WindowSize): void {
    this.#call('setSize', size);
  }

  setMinimumSize(size: WindowSize): void {
    this.#call('setMinimumSize', size);
  }

  setMaximumSize(size: WindowSize | undefined): void {
    this.#call('setMaximumSize', size);
  }

  setPosition(position: WindowPoint): void {
    this.#call('setPosition', position);
  }

  setResizable(resizable: boolean): void {
    this.#call('setResizable', resizable);
  }

  setBorderless(borderless: boolean): void {
    this.#call('setBorderless', borderless);
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    this.#call('setAlwaysOnTop', alwaysOnTop);
  }

  setFullscreen(fullscreen: boolean, display?: number): void {
    this.#call('setFullscreen', fullscreen, display);
  }

  setVisible(visible: boolean): void {
    this.#call('setVisible', visible);
  }

  minimize(): void {
    this.#call('minimize');
  }

  maximize(): void {
    this.#call('maximize');
  }

  restore(): void {
    this.#call('restore');
  }

  focus(): void {
    this.#call('focus');
  }

  setIcon(picture: Picture): void {
    this.#call('setIcon', picture);
  }

  setCursor(cursor: CursorShape | Picture): void {
    this.#call('setCursor', cursor);
  }

  setCursorMode(mode: CursorMode): void {
    this.#call('setCursorMode', mode);
  }

  setMousePosition(position: WindowPoint): void {
    this.#call('setMousePosition', position);
  }

  setTextInput(active: boolean): void {
    this.#call('setTextInput', active);
  }

  setTextInputArea(area: Rectangle): void {
    this.#call('setTextInputArea', area);
  }

  setClipboardText(text: string): void {
    this.#call('setClipboardText', text);
  }

  destroy(): void {
    this.#forget();
    this.#call('destroy');
  }
}
