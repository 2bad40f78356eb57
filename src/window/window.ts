import {
  between,
  boolean,
  expectFunction,
  expectOneOf,
  expectShape,
  expectText,
  expectValue,
  integer,
} from '../errors/arguments.js';
import { invalidArgument, type Result } from '../errors/index.js';
import { offscreenLayer } from '../offscreen/layer.js';
import type { Layer } from '../vk/dispatch/layer.js';
import { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';
import type { InstanceLike, PhysicalDeviceLike, WindowLike } from '../vk/roles.js';
import {
  absentCapabilities,
  type Backend,
  type BackendEvent,
  type BackendWindow,
  type WindowSettings,
} from './backends/backend.js';
import { withBackend } from './backends/select.js';
import { watch } from './backends/watch.js';
import { displaysOf } from './displays.js';
import { EventQueue } from './event-queue.js';
import { checkedCopy, eventType, keyCode } from './event-rules.js';
import type { InjectedEvent, MouseButton, WindowCloseEvent, WindowEvent, WindowEventOf } from './events.js';
import type { GamepadState } from './gamepads.js';
import { coordinate, length } from './geometry-rules.js';
import { InputState } from './input-state.js';
import type { KeyCode } from './keys.js';
import { type Listener, Listeners } from './listeners.js';
import type { NativeHandles } from './native-handles.js';
import { optionRules, settingsFrom } from './options.js';
import { Surface } from './surface.js';
import { presentationSupport, surfaceExtensions } from './surface-kinds.js';
import {
  type CursorMode,
  cursorModes,
  type DisplayInfo,
  type WindowBackend,
  type WindowCapabilities,
  type WindowOptions,
  type WindowPoint,
  type WindowSize,
} from './types.js';

const mouseButton = integer(1, 5);
const timeout = between(0, Infinity);
/** A longer timer would fire at once. */
const longestTimer = 2 ** 31 - 1;

/**
 * A window for Vulkan to draw in, and its input.
 *
 * Each event is taken once: by {@link processEvents}, by {@link getEvent} or by `for await`. Queries answer as of the
 * newest event that has been queued. A setter is a request, which a window manager may carry out later or refuse.
 */
export class WSIWindow implements WindowLike {
  /** The backend that made the window. */
  readonly backend: WindowBackend;
  /** What that backend can do on this window system. */
  readonly capabilities: WindowCapabilities;
  /** @internal */
  readonly lifetime: Lifetime = new Lifetime('window');

  readonly #system: Backend;
  readonly #native: BackendWindow;
  readonly #queue = new EventQueue<WindowEvent>();
  readonly #listeners = new Listeners();
  readonly #waiters = new Set<() => void>();
  readonly #input = new InputState((event) => {
    this.#queue.push(event);
    this.#wake();
  });
  #title: string;
  #resizable: boolean;
  #minimumSize: WindowSize;
  #closed = false;
  /** The event that was taken last, if it asked to close: its taker may still refuse. */
  #closeRequest: WindowCloseEvent | undefined;

  private constructor(name: WindowBackend, system: Backend, settings: WindowSettings) {
    this.backend = name;
    this.capabilities = Object.freeze({ ...absentCapabilities, ...system.capabilities });
    this.#system = system;
    this.#title = settings.title;
    this.#resizable = settings.resizable;
    this.#minimumSize = settings.minimumSize;

    // What a backend reports while it creates the window has to wait for the first resize. The sizes and
    // places that it passes through on the way are of no use to anyone.
    const early: BackendEvent[] = [];
    let created = false;
    this.#native = system.createWindow(settings, (event) => {
      if (created) this.#input.receive(event);
      else early.push(event);
    });
    created = true;
    this.lifetime.defer(() => this.#native.destroy());
    this.lifetime.defer(() => this.#wake());
    this.#reportSize();
    for (const event of early) {
      if (event.type !== 'resize' && event.type !== 'move') this.#input.receive(event);
    }
  }

  /** Opens a window. Without a display or a window library it fails with `window_unavailable`. Bad options throw. */
  static create(options: WindowOptions = {}): Result<WSIWindow> {
    const settings = settingsFrom(options);
    return withBackend(options.backend, (backend, name) => new WSIWindow(name, backend, settings));
  }

  /** The monitors, the primary one first. It needs no window, and fails as {@link create} does. */
  static getDisplays(options: Pick<WindowOptions, 'backend'> = {}): Result<DisplayInfo[]> {
    expectShape(options, { backend: optionRules.backend }, 'WSIWindow.getDisplays(): options');
    return withBackend(options.backend, displaysOf);
  }

  /** The native window, for as long as it lives. */
  get #window(): BackendWindow {
    this.lifetime.assertAlive();
    return this.#native;
  }

  /** The input's state, for as long as the window lives. */
  get #state(): InputState {
    this.lifetime.assertAlive();
    return this.#input;
  }

  /** The window system's own handles. They last until {@link destroy}. */
  get nativeHandles(): NativeHandles {
    return { ...this.#window.nativeHandles };
  }

  /** The instance extensions that a surface for it needs. Where there is a choice, it is made from `available`. */
  getRequiredExtensions(available?: readonly string[]): string[] {
    return surfaceExtensions(this.nativeHandles, available);
  }

  /** @internal */
  makeLayer(): Layer | undefined {
    return this.nativeHandles.kind === 'headless' ? offscreenLayer() : undefined;
  }

  /** A new surface for the window. It is destroyed with the window, and with the instance if that is one of ours. */
  getSurface(instance: InstanceLike | vk.Instance): Result<Surface> {
    const options = { getPixelSize: () => this.getPixelSize() };
    return Surface.create(instance, this.nativeHandles, options, this.lifetime);
  }

  /** Whether a queue family can present to this window's system. It needs no surface. */
  canPresent(gpu: PhysicalDeviceLike, familyIndex: number): boolean {
    return presentationSupport(this.nativeHandles, gpu, familyIndex);
  }

  /** Whether {@link destroy} has run. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /** Whether a `close` event was taken and not refused, or the window is destroyed. */
  get isClosed(): boolean {
    if (this.#closed || this.destroyed) return true;
    return this.#closeRequest !== undefined && !this.#closeRequest.defaultPrevented;
  }

  /** Whether the window is minimised. Its size stays what it was. */
  get isMinimized(): boolean {
    return this.#state.minimized;
  }

  /** Whether the window has the keyboard. */
  get isFocused(): boolean {
    return this.#state.focused;
  }

  /** Whether the window covers its display. */
  get isFullscreen(): boolean {
    return this.#window.isFullscreen();
  }

  /** Whether the user can resize the window. */
  get isResizable(): boolean {
    this.lifetime.assertAlive();
    return this.#resizable;
  }

  /** Whether typing gives `text` events. It does in a new window. */
  get isTextInputActive(): boolean {
    return this.#state.textInput;
  }

  /** The text in the title bar. */
  getTitle(): string {
    this.lifetime.assertAlive();
    return this.#title;
  }

  /** Changes the text in the title bar. */
  setTitle(title: string): void {
    expectText(title, 'setTitle(): title');
    this.#window.setTitle(title);
    this.#title = title;
  }

  /** The content's size in points, the unit of mouse positions. */
  getSize(): WindowSize {
    return this.#window.getSize();
  }

  /** The content's size in pixels, the unit of a swapchain. */
  getPixelSize(): WindowSize {
    return this.#window.getPixelSize();
  }

  /** Asks for a size in points, raised to the minimum size. It does nothing in fullscreen. */
  setSize(width: number, height: number): void {
    expectValue(width, length, 'setSize(): width');
    expectValue(height, length, 'setSize(): height');
    if (this.isFullscreen) return;
    const least = this.#minimumSize;
    this.#native.setSize({ width: Math.max(width, least.width), height: Math.max(height, least.height) });
    this.#reportSize();
  }

  /** Sets the least size in points, and grows the window if it is smaller. */
  setMinimumSize(width: number, height: number): void {
    expectValue(width, length, 'setMinimumSize(): width');
    expectValue(height, length, 'setMinimumSize(): height');
    const size = this.getSize();
    this.#minimumSize = { width, height };
    this.#native.setMinimumSize(this.#minimumSize);
    if (size.width < width || size.height < height) this.setSize(size.width, size.height);
  }

  /** The content's top left corner on the desktop; 0, 0 without `capabilities.position`. */
  getPosition(): WindowPoint {
    const window = this.#window;
    return this.capabilities.position ? window.getPosition() : { x: 0, y: 0 };
  }

  /** Asks to move the content's top left corner. It needs `capabilities.position`, and does nothing in fullscreen. */
  setPosition(x: number, y: number): void {
    expectValue(x, coordinate, 'setPosition(): x');
    expectValue(y, coordinate, 'setPosition(): y');
    if (this.isFullscreen || !this.capabilities.position) return;
    this.#native.setPosition({ x, y });
    this.#system.pump();
    this.#input.receive({ type: 'move', ...this.#native.getPosition() });
  }

  /** Lets the user resize the window, or not. {@link setSize} works either way. */
  setResizable(resizable: boolean): void {
    expectValue(resizable, boolean, 'setResizable(): resizable');
    this.#window.setResizable(resizable);
    this.#resizable = resizable;
  }

  /** Covers the display that the window is on, at the desktop's resolution, or goes back to the former size. */
  setFullscreen(fullscreen: boolean): void {
    expectValue(fullscreen, boolean, 'setFullscreen(): fullscreen');
    if (fullscreen !== this.isFullscreen) this.#native.setFullscreen(fullscreen);
  }

  /** Asks to minimise the window. */
  minimize(): void {
    this.#window.minimize();
  }

  /** Asks to bring back a minimised or maximised window. See `capabilities.restore`. */
  restore(): void {
    this.#window.restore();
  }

  /** Asks to raise the window and give it the keyboard. It needs `capabilities.focus`. */
  focus(): void {
    const window = this.#window;
    if (this.capabilities.focus) window.focus();
  }

  /** Queues a `close` event, as the close button does. A closed window stays on the screen until {@link destroy}. */
  close(): void {
    const state = this.#state;
    if (!this.isClosed) state.receive({ type: 'close' });
  }

  /** Whether a key is held. */
  getKeyState(code: KeyCode): boolean {
    expectValue(code, keyCode, 'getKeyState(): code');
    return this.#state.keys.has(code);
  }

  /** Whether a mouse button is held: 1 left, 2 middle, 3 right, 4 back, 5 forward. */
  getButtonState(button: MouseButton): boolean {
    expectValue(button, mouseButton, 'getButtonState(): button');
    return this.#state.buttons.has(button);
  }

  /** Where the window last saw the mouse, in points from the content's top left corner. */
  getMousePosition(): WindowPoint {
    return { ...this.#state.mouse };
  }

  /** A snapshot of each connected gamepad, in the order of their arrival. */
  getGamepads(): GamepadState[] {
    return [...this.#state.gamepads.values()];
  }

  /** What {@link setCursorMode} last set. */
  getCursorMode(): CursorMode {
    return this.#state.cursorMode;
  }

  /** Shows, hides or captures the cursor. A capture holds whenever the window has the focus. */
  setCursorMode(mode: CursorMode): void {
    expectOneOf(mode, cursorModes, 'setCursorMode(): mode');
    this.#window.setCursorMode(mode);
    this.#input.cursorMode = mode;
  }

  /** The clipboard's text, or `''` if it holds none. */
  getClipboardText(): string {
    return this.#window.getClipboardText();
  }

  /** Puts text on the clipboard. On Linux, others can paste it only while this program goes on taking events. */
  setClipboardText(clipboardText: string): void {
    expectText(clipboardText, 'setClipboardText(): text');
    this.#window.setClipboardText(clipboardText);
  }

  /** Turns on `text` events and the input method, and shows the soft keyboard where there is one. */
  startTextInput(): void {
    this.#window.setTextInput(true);
    this.#input.textInput = true;
  }

  /** Turns off `text` events, the input method and the soft keyboard. `key` events go on. */
  stopTextInput(): void {
    this.#window.setTextInput(false);
    this.#input.textInput = false;
  }

  /** Has {@link processEvents} call `listener` for each event of a type. Returns a function that undoes this. */
  on<Type extends WindowEvent['type']>(type: Type, listener: (event: WindowEventOf<Type>) => void): () => void {
    this.lifetime.assertAlive();
    expectValue(type, eventType, 'on(): type');
    expectFunction(listener, 'on(): listener');
    this.#listeners.add(type, listener as Listener);
    return () => this.off(type, listener);
  }

  /** Removes a listener. It is safe after {@link destroy}. */
  off<Type extends WindowEvent['type']>(type: Type, listener: (event: WindowEventOf<Type>) => void): void {
    expectValue(type, eventType, 'off(): type');
    this.#listeners.remove(type, listener as Listener);
  }

  /** Takes the oldest event, if there is one. It calls no listener and does not wait. */
  getEvent(): WindowEvent | undefined {
    this.lifetime.assertAlive();
    if (this.#queue.isEmpty) this.#system.pump();
    return this.#handOver();
  }

  /**
   * Sends every waiting event to its listeners, and returns false once the window is closed.
   *
   * If a listener throws, the event's other listeners still run, the first exception reaches the caller, and the later
   * events stay queued.
   */
  processEvents(): boolean {
    this.lifetime.assertAlive();
    this.#system.pump();
    while (!this.destroyed) {
      const event = this.#take();
      if (!event) break;
      this.#dispatch(event);
    }
    return !this.isClosed;
  }

  /**
   * Resolves when an event is queued, the time is up, or the window is closed or destroyed. It takes no event. The event
   * loop gets at least one turn, and the process stays alive.
   */
  waitEvents(timeoutMs: number = Infinity): Promise<void> {
    this.lifetime.assertAlive();
    expectValue(timeoutMs, timeout, 'waitEvents(): timeoutMs');
    this.#system.pump();
    const mustWait = this.#queue.isEmpty && !this.isClosed && timeoutMs > 0;
    return new Promise((resolve) => {
      if (!mustWait) {
        setImmediate(resolve);
        return;
      }
      const finish = (): void => {
        this.#waiters.delete(finish);
        clearTimeout(timer);
        unwatch();
        setImmediate(resolve);
      };
      const unwatch = watch(this.#system);
      const timer = timeoutMs <= longestTimer ? setTimeout(finish, timeoutMs) : undefined;
      this.#waiters.add(finish);
    });
  }

  /** Yields each event as it comes, until the window is closed or destroyed. It calls no listener. */
  async *[Symbol.asyncIterator](): AsyncGenerator<WindowEvent, void, undefined> {
    this.lifetime.assertAlive();
    while (!this.isClosed) {
      const event = this.#handOver();
      if (event) yield event;
      else await this.waitEvents();
    }
  }

  /** Gives a headless window an event as if the user had caused it, to test input code. Other backends throw. */
  inject(event: InjectedEvent): void {
    const window = this.#window;
    if (!window.inject) {
      throw invalidArgument(
        `inject(): a window of the ${this.backend} backend takes no injected events`,
        "Create it with backend: 'headless'.",
      );
    }
    window.inject(checkedCopy(event));
  }

  /** Destroys the window's surfaces, then the window. A second call does nothing. */
  destroy(): void {
    this.lifetime.end();
  }

  /** Calls {@link destroy}, for `using`. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  #reportSize(): void {
    const { width: pixelWidth, height: pixelHeight } = this.#native.getPixelSize();
    this.#input.receive({ type: 'resize', ...this.#native.getSize(), pixelWidth, pixelHeight });
  }

  #wake(): void {
    for (const finish of this.#waiters) finish();
  }

  /** Takes the next event. From then on, the close request before it can no longer be refused. */
  #take(): WindowEvent | undefined {
    this.#closed = this.isClosed;
    this.#closeRequest = undefined;
    return this.#queue.take();
  }

  /** Takes an event for the user, who decides about a close request after this returns. */
  #handOver(): WindowEvent | undefined {
    const event = this.#take();
    if (event?.type === 'close') this.#closeRequest = event;
    return event;
  }

  #dispatch(event: WindowEvent): void {
    const errors = this.#listeners.call(event, this);
    if (event.type === 'close' && !event.defaultPrevented) this.#closed = true;
    if (errors.length > 0) throw errors[0];
  }
}
