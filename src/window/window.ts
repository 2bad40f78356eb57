import {
  between,
  boolean,
  expectFunction,
  expectObject,
  expectOneOf,
  expectShape,
  expectText,
  expectValue,
  integer,
  oneOf,
} from '../errors/arguments.js';
import { invalidArgument, type Result } from '../errors/index.js';
import { offscreenLayer } from '../offscreen/layer.js';
import type { Layer } from '../vk/dispatch/layer.js';
import { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';
import type { InstanceLike, PhysicalDeviceLike, WindowLike } from '../vk/roles.js';
import { type Backend, type BackendEvent, type BackendWindow, type WindowSettings } from './backends/backend.js';
import { outsideCallback, pump } from './backends/pump.js';
import { withBackend } from './backends/select.js';
import { Delivery } from './delivery.js';
import { connectedDisplay, displayId, displaysOf, displayUnder, placedOnDisplay } from './displays.js';
import { checkedCopy, eventType, keyCode } from './event-rules.js';
import type { InjectedEvent, MouseButton, WindowEvent, WindowEventOf } from './events.js';
import type { GamepadState } from './gamepads.js';
import { coordinate, expectOrdered, extent, length, limitOf, offset, sizeWithin } from './geometry-rules.js';
import { InputState } from './input-state.js';
import type { KeyCode } from './keys.js';
import type { Listener } from './listeners.js';
import type { NativeHandles } from './native-handles.js';
import { optionRules, settingsFrom } from './options.js';
import { checkedPicture } from './pictures.js';
import { Surface } from './surface.js';
import { presentationSupport, surfaceExtensions } from './surface-kinds.js';
import {
  type CursorMode,
  cursorModes,
  type CursorPicture,
  type CursorShape,
  cursorShapes,
  type DisplayInfo,
  type WindowBackend,
  type WindowCapabilities,
  type WindowOptions,
  type WindowPicture,
  type WindowPoint,
  type WindowRectangle,
  type WindowSize,
} from './types.js';

const mouseButton = integer(1, 5);
const timeout = between(0, Infinity);
const cursorShape = oneOf(cursorShapes);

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

  /** @internal Draws a frame from inside `processEvents()`, while a drag keeps that from returning. */
  whileBlocked: (() => void) | undefined;

  readonly #system: Backend;
  readonly #native: BackendWindow;
  readonly #delivery: Delivery;
  readonly #input: InputState;
  #title: string;
  #resizable: boolean;
  #minimumSize: WindowSize;
  #maximumSize: WindowSize | undefined;
  #hasBeenShown: boolean;
  #remappings = 0;

  private constructor(name: WindowBackend, system: Backend, settings: WindowSettings) {
    this.backend = name;
    this.#system = system;
    this.#title = settings.title;
    this.#resizable = settings.resizable;
    this.#minimumSize = settings.minimumSize;
    this.#maximumSize = settings.maximumSize;
    this.#hasBeenShown = !settings.hidden;
    this.#delivery = new Delivery(system, this.lifetime);
    const start = { isReal: name !== 'headless', hidden: settings.hidden };
    this.#input = new InputState((event) => this.#delivery.push(event), start);
    this.#input.window.assume({ type: 'displays', displays: displaysOf(system) });

    // What a backend reports while it creates the window has to wait for the first resize. The sizes, scales and
    // places that it passes through on the way are of no use to anyone.
    const early: BackendEvent[] = [];
    let created = false;
    this.#native = system.createWindow(settings, (event) => {
      if (created) this.#receive(event);
      else early.push(event);
    });
    created = true;
    this.lifetime.defer(() => outsideCallback(() => this.#native.destroy()));
    this.capabilities = Object.freeze({ ...system.capabilities });
    this.#native.whileBlocked?.(() => this.#delivery.tick(this.whileBlocked));
    this.#input.window.assume({ type: 'scale', scale: this.getContentScale() });
    this.#reportSize();
    for (const event of early) {
      if (!['resize', 'move', 'scale'].includes(event.type)) this.#receive(event);
    }
  }

  /**
   * Opens a window. Without a display or a window library it fails with `window_unavailable`.
   * @throws `invalid_argument` if an option is unknown or wrong.
   * @example
   * ```ts
   * using window = WSIWindow.create({ title: 'Viewer', width: 1280, height: 720 }).unwrap();
   * ```
   */
  static create(options: WindowOptions = {}): Result<WSIWindow> {
    const settings = settingsFrom(options);
    return withBackend(
      options.backend,
      (backend, name) => new WSIWindow(name, backend, placedOnDisplay(settings, backend)),
    );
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

  /**
   * A new surface for the window. It is destroyed with the window, and with the instance if that is one of ours.
   * @returns The surface, or the error `failed_create_surface`. If the instance was made without this window's
   * extensions, the error is `windowing_extensions_not_present`.
   * @example
   * ```ts
   * using instance = new InstanceBuilder().forWindow(window).build().unwrap();
   * const surface = window.getSurface(instance).unwrap();
   * ```
   */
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
    return this.#delivery.isClosed;
  }

  /** Whether the window is minimised. Its size stays what it was. */
  get isMinimized(): boolean {
    return this.#state.window.minimized;
  }

  /** Whether the window is maximised. */
  get isMaximized(): boolean {
    return this.#state.window.maximized;
  }

  /** False while the window is hidden, minimised, on another workspace or wholly covered, as far as the system tells. */
  get isVisible(): boolean {
    return this.#state.window.visible;
  }

  /** @internal Whether frames would be wasted. A window that starts hidden may want a picture before it is shown. */
  get isOutOfSight(): boolean {
    return !this.isVisible && this.#hasBeenShown;
  }

  /** @internal Whether it is hidden, and a present would put it back on the screen. */
  get wouldReappear(): boolean {
    return this.#state.window.hidden && this.#hasBeenShown && this.#native.mayKeepToplevel === true;
  }

  /** @internal How often it has come back on Wayland, where a swapchain may wait for ever for a frame that was never shown. */
  get remappings(): number {
    this.lifetime.assertAlive();
    return this.#remappings;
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
    return this.#state.keyboard.textInput;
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

  /** How many pixels to draw for each pixel of a design made for 100%: 1.5 on a display that is set to 150%. */
  getContentScale(): number {
    return this.#window.getContentScale();
  }

  /** The display that the window is on. There is none while no monitor is connected. */
  getDisplay(): DisplayInfo | undefined {
    const id = this.#window.getDisplayId();
    const displays = displaysOf(this.#system);
    const named = displays.find((display) => display.id === id);
    return named ?? displayUnder({ ...this.getPosition(), ...this.getSize() }, displays);
  }

  /** Asks for a size in points, kept within the window's limits. It does nothing in fullscreen. */
  setSize(width: number, height: number): void {
    expectValue(width, length, 'setSize(): width');
    expectValue(height, length, 'setSize(): height');
    if (this.isFullscreen) return;
    this.#native.setSize(sizeWithin({ width, height }, this.#minimumSize, this.#maximumSize));
    this.#reportSize();
  }

  /** Sets the least size in points, and grows the window if it is smaller. */
  setMinimumSize(width: number, height: number): void {
    expectValue(width, length, 'setMinimumSize(): width');
    expectValue(height, length, 'setMinimumSize(): height');
    const size = this.getSize();
    expectOrdered({ width, height }, this.#maximumSize, 'setMinimumSize()');
    this.#minimumSize = { width, height };
    this.#native.setMinimumSize(this.#minimumSize);
    this.#keepWithinLimits(size);
  }

  /** Sets the greatest size in points, and shrinks the window if it is larger. 16384 leaves a side without a limit. */
  setMaximumSize(width: number, height: number): void {
    expectValue(width, length, 'setMaximumSize(): width');
    expectValue(height, length, 'setMaximumSize(): height');
    const size = this.getSize();
    expectOrdered(this.#minimumSize, { width, height }, 'setMaximumSize()');
    this.#maximumSize = limitOf({ width, height });
    this.#native.setMaximumSize(this.#maximumSize);
    this.#keepWithinLimits(size);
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
    pump(this.#system);
    this.#input.receive({ type: 'move', ...this.#native.getPosition() });
  }

  /** Lets the user resize the window, or not. {@link setSize} works either way. */
  setResizable(resizable: boolean): void {
    expectValue(resizable, boolean, 'setResizable(): resizable');
    this.#window.setResizable(resizable);
    this.#resizable = resizable;
  }

  /**
   * Covers a display at the desktop's resolution, or goes back to the former size. The default is the display that the
   * window is on.
   */
  setFullscreen(fullscreen: boolean, display?: DisplayInfo | number): void {
    expectValue(fullscreen, boolean, 'setFullscreen(): fullscreen');
    const changes = fullscreen !== this.isFullscreen;
    const id = display === undefined ? undefined : displayId(display, 'setFullscreen(): display');
    const target = fullscreen ? connectedDisplay(this.#system, id) : undefined;
    if (changes || target) this.#native.setFullscreen(fullscreen, target?.id);
  }

  /** Takes the title bar and the frame away, or gives them back. */
  setBorderless(borderless: boolean): void {
    expectValue(borderless, boolean, 'setBorderless(): borderless');
    this.#window.setBorderless(borderless);
  }

  /** Keeps the window above others, or no longer. It needs `capabilities.alwaysOnTop`. */
  setAlwaysOnTop(alwaysOnTop: boolean): void {
    expectValue(alwaysOnTop, boolean, 'setAlwaysOnTop(): alwaysOnTop');
    this.#window.setAlwaysOnTop(alwaysOnTop);
  }

  /** Sets the picture for the title bar and the task bar, which is copied. It needs `capabilities.icon`. */
  setIcon(picture: WindowPicture): void {
    const icon = checkedPicture(picture, 'setIcon(): picture');
    this.#window.setIcon({ ...icon, hotX: 0, hotY: 0 });
  }

  /** Puts a hidden window on the screen. */
  show(): void {
    this.#setHidden(false);
  }

  /** Takes the window off the screen and the task bar, until {@link show}. Its surfaces stay valid. */
  hide(): void {
    this.#setHidden(true);
  }

  /** Asks to fill the display's work area, until {@link restore}. It does nothing in fullscreen. */
  maximize(): void {
    if (!this.isFullscreen) this.#native.maximize();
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

  /**
   * Whether a key is held.
   * @throws `invalid_argument` if there is no such key code.
   * @example
   * ```ts
   * const speed = window.getKeyState('ShiftLeft') ? 10 : 1;
   * ```
   */
  getKeyState(code: KeyCode): boolean {
    expectValue(code, keyCode, 'getKeyState(): code');
    return this.#state.keyboard.isHeld(code);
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

  /** Moves the cursor, in points. It needs `capabilities.mousePosition`, and does nothing while the cursor is captured. */
  setMousePosition(x: number, y: number): void {
    expectValue(x, offset, 'setMousePosition(): x');
    expectValue(y, offset, 'setMousePosition(): y');
    if (this.getCursorMode() === 'captured' || !this.capabilities.mousePosition) return;
    this.#native.setMousePosition({ x: Math.round(x), y: Math.round(y) });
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

  /** Sets what the cursor looks like over the window: one of the system's shapes, or a picture, which is copied. */
  setCursor(cursor: CursorShape | CursorPicture): void {
    const what = 'setCursor(): cursor';
    const checked = typeof cursor === 'string' ? expectValue(cursor, cursorShape, what) : checkedPicture(cursor, what);
    this.#window.setCursor(checked);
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
    this.#input.keyboard.setTextInput(true);
  }

  /** Turns off `text` events, the input method and the soft keyboard. `key` events go on. */
  stopTextInput(): void {
    this.#window.setTextInput(false);
    this.#input.keyboard.setTextInput(false);
  }

  /** Says where the caret is, in points, so that an input method opens beside it. It needs `capabilities.textInputArea`. */
  setTextInputArea(area: WindowRectangle): void {
    const what = 'setTextInputArea(): area';
    const { x, y, width, height } = expectObject(area, what);
    const rounded = {
      x: Math.round(expectValue(x, offset, `${what}.x`)),
      y: Math.round(expectValue(y, offset, `${what}.y`)),
      width: Math.round(expectValue(width, extent, `${what}.width`)),
      height: Math.round(expectValue(height, extent, `${what}.height`)),
    };
    this.#window.setTextInputArea(rounded);
  }

  /**
   * Has {@link processEvents} call `listener` for each event of a type. Returns a function that undoes this.
   * @throws `invalid_argument` if there is no such type of event.
   * @example
   * ```ts
   * window.on('key', ({ code, action }) => {
   *   if (code === 'Escape' && action === 'down') window.close();
   * });
   * ```
   */
  on<Type extends WindowEvent['type']>(type: Type, listener: (event: WindowEventOf<Type>) => void): () => void {
    this.lifetime.assertAlive();
    expectValue(type, eventType, 'on(): type');
    expectFunction(listener, 'on(): listener');
    this.#delivery.listeners.add(type, listener as Listener);
    return () => this.off(type, listener);
  }

  /** Removes a listener. It is safe after {@link destroy}. */
  off<Type extends WindowEvent['type']>(type: Type, listener: (event: WindowEventOf<Type>) => void): void {
    expectValue(type, eventType, 'off(): type');
    this.#delivery.listeners.remove(type, listener as Listener);
  }

  /** Takes the oldest event, if there is one. It calls no listener and does not wait. */
  getEvent(): WindowEvent | undefined {
    this.lifetime.assertAlive();
    return this.#delivery.poll();
  }

  /**
   * Sends every waiting event to its listeners, and returns false once the window is closed.
   *
   * If a listener throws, the event's other listeners still run, the first exception reaches the caller, and the later
   * events stay queued.
   * @example
   * ```ts
   * while (window.processEvents()) await window.waitEvents();
   * ```
   */
  processEvents(): boolean {
    this.lifetime.assertAlive();
    this.#delivery.process();
    return !this.isClosed;
  }

  /**
   * Resolves when an event is queued, the time is up, or the window is closed or destroyed. It takes no event. The event
   * loop gets at least one turn, and the process stays alive.
   */
  waitEvents(timeoutMs: number = Infinity): Promise<void> {
    this.lifetime.assertAlive();
    expectValue(timeoutMs, timeout, 'waitEvents(): timeoutMs');
    return this.#delivery.wait(timeoutMs);
  }

  /**
   * Yields each event as it comes, until the window is closed or destroyed. It calls no listener.
   * @example
   * ```ts
   * for await (const event of window) {
   *   if (event.type === 'text') console.log(event.text);
   * }
   * ```
   */
  async *[Symbol.asyncIterator](): AsyncGenerator<WindowEvent, void, undefined> {
    this.lifetime.assertAlive();
    while (!this.isClosed) {
      const event = this.#delivery.handOver();
      if (event) yield event;
      else await this.waitEvents();
    }
  }

  /**
   * Gives a headless window an event as if the user had caused it, to test input code.
   * @throws `invalid_argument` if the window is not headless.
   */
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

  /** Asks again for the present size, if the limits no longer allow it. */
  #keepWithinLimits(size: WindowSize): void {
    const allowed = sizeWithin(size, this.#minimumSize, this.#maximumSize);
    if (allowed.width !== size.width || allowed.height !== size.height) this.setSize(allowed.width, allowed.height);
  }

  #setHidden(hidden: boolean): void {
    const { window: state } = this.#state;
    if (hidden === state.hidden) return;
    this.#native.setVisible(!hidden);
    this.#hasBeenShown = true;
    if (!hidden && this.nativeHandles.kind === 'wayland') this.#remappings++;
    state.setHidden(hidden);
  }

  #receive(event: BackendEvent): void {
    if (event.type === 'displays') this.#input.window.receive({ type: 'displays', displays: displaysOf(this.#system) });
    else this.#input.receive(event);
  }
}
