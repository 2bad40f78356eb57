import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, CursorShape, WindowPoint, WindowSize } from '../../types.js';
import type { BackendWindow, EventSink, Picture, WindowSettings } from '../backend.js';
import { keyboardOf } from '../system/keyboard.js';
import { detachBuffer, roundTrip, sendRequests, showBlackFrame } from '../system/wayland-surface.js';
import { desktopOf } from '../system/x11-desktop.js';
import { constants } from './abi.js';
import { createHidden } from './create.js';
import { GlfwCursor } from './cursor.js';
import { GlfwFullscreen } from './fullscreen.js';
import { GlfwGeometry } from './geometry.js';
import { GlfwKeyboard } from './keyboard.js';
import type { Monitors } from './monitors.js';
import { type Glfw, readScale } from './native.js';
import type { WaylandOutputs } from './outputs.js';
import { withImage } from './pictures.js';
import type { Platform } from './platform.js';
import { Translator } from './translate.js';

/** What a window needs from its backend. */
export interface GlfwHost {
  readonly glfw: Glfw;
  readonly platform: Platform;
  readonly monitors: Monitors;
  readonly outputs: WaylandOutputs | undefined;
  /** Whether the system has a loop of its own running inside the pump. */
  readonly isBlocked: boolean;
  /** Destroys the native window as soon as that is safe. */
  retire(window: GlfwWindow): void;
}

export class GlfwWindow implements BackendWindow {
  readonly pointer: bigint;
  readonly nativeHandles: NativeHandles;
  readonly translator: Translator;
  readonly keyboard: GlfwKeyboard;
  readonly geometry: GlfwGeometry;
  readonly #fullscreen: GlfwFullscreen;
  readonly #cursor: GlfwCursor;
  readonly #host: GlfwHost;
  readonly #glfw: Glfw;
  #shown = false;
  #wasInSight = false;
  /** GLFW's fullscreen shows a window and cannot hide it, so a hidden window's has to wait. */
  #fullscreenOnShow: { display: number | undefined } | undefined;
  #tick: (() => void) | undefined;

  /** The window is hidden until {@link start}, so that no event comes before its callbacks are set. */
  constructor(
    host: GlfwHost,
    settings: WindowSettings,
    readonly sink: EventSink,
  ) {
    this.#host = host;
    const { glfw } = host;
    this.#glfw = glfw;
    const pointer = createHidden(glfw, settings);
    this.pointer = pointer;
    this.geometry = new GlfwGeometry(host, this, settings);
    this.#fullscreen = new GlfwFullscreen(host, this);
    const { system, handlesOf } = host.platform;
    this.translator = new Translator(glfw, system, this);
    try {
      this.nativeHandles = handlesOf(pointer);
      this.keyboard = new GlfwKeyboard(glfw, system, keyboardOf(this.nativeHandles));
    } catch (error) {
      glfw.glfwDestroyWindow(pointer);
      throw error;
    }
    this.#cursor = new GlfwCursor(glfw, pointer, this.nativeHandles);
    if (this.nativeHandles.kind === 'wayland') host.outputs?.follow(this.nativeHandles.surface);
  }

  start({ position, maximumSize, maximized, fullscreen, display, hidden }: WindowSettings): void {
    const glfw = this.#glfw;
    if (glfw.glfwRawMouseMotionSupported()) glfw.glfwSetInputMode(this.pointer, constants.GLFW_RAW_MOUSE_MOTION, 1);
    this.setMaximumSize(maximumSize);
    if (position && this.geometry.hasPosition) glfw.glfwSetWindowPos(this.pointer, position.x, position.y);
    if (maximized) this.maximize();
    if (fullscreen) this.setFullscreen(true, display);
    if (!hidden) this.#show();
    this.geometry.measure();
  }

  has(attribute: number): boolean {
    return this.#glfw.glfwGetWindowAttrib(this.pointer, attribute) !== 0;
  }

  #set(attribute: number, value: boolean): void {
    this.#glfw.glfwSetWindowAttrib(this.pointer, attribute, Number(value));
    // GLFW leaves some of these requests in Xlib's buffer, and a poll sends them.
    if (this.#host.platform.system === 'x11') this.#glfw.glfwPollEvents();
  }

  /** Reports what GLFW has no callback for. It runs after each pump. */
  look(): void {
    this.keyboard.settle();
    const handles = this.nativeHandles;
    if (handles.kind === 'wayland') {
      this.#reportMaximized();
      this.geometry.followMaximizing();
      this.geometry.keepWithinMaximum();
    }
    if (handles.kind !== 'xlib') return;
    this.geometry.catchUp();
    const desktop = desktopOf(handles.display);
    if (!desktop) return;
    this.sink({ type: 'scale', scale: desktop.getScale() });
    const inSight = desktop.isInSight(handles.window);
    this.#wasInSight ||= inSight;
    // A window that the window manager has yet to map is not one that went out of sight.
    if (this.#wasInSight) this.sink({ type: 'visibility', visible: inSight });
  }

  #reportMaximized(): void {
    this.sink({ type: 'maximize', maximized: this.has(constants.GLFW_MAXIMIZED) });
  }

  whileBlocked(tick: () => void): void {
    this.#tick = tick;
  }

  drawIfBlocked(): void {
    if (this.#host.isBlocked) this.#tick?.();
  }

  resized(announced: WindowSize): void {
    this.geometry.resized(announced);
  }

  getSize(): WindowSize {
    return this.geometry.getSize();
  }

  getPixelSize(): WindowSize {
    return this.geometry.getPixelSize();
  }

  getPosition(): WindowPoint {
    return this.geometry.getPosition();
  }

  isFullscreen(): boolean {
    return this.#fullscreenOnShow !== undefined || this.#glfw.glfwGetWindowMonitor(this.pointer) !== null;
  }

  getContentScale(): number {
    const handles = this.nativeHandles;
    // GLFW reads Xft.dpi only once.
    const desktop = handles.kind === 'xlib' ? desktopOf(handles.display) : undefined;
    return desktop?.getScale() ?? readScale(this.#glfw.glfwGetWindowContentScale, this.pointer);
  }

  getDisplayId(): number | undefined {
    return this.#fullscreen.monitor()?.display.id;
  }

  setTitle(title: string): void {
    this.#glfw.glfwSetWindowTitle(this.pointer, title);
  }

  setSize(size: WindowSize): void {
    this.geometry.setSize(size);
  }

  setMinimumSize(size: WindowSize): void {
    this.geometry.setMinimumSize(size);
  }

  setMaximumSize(size: WindowSize | undefined): void {
    this.geometry.setMaximumSize(size);
  }

  setPosition(position: WindowPoint): void {
    this.geometry.setPosition(position);
  }

  setResizable(resizable: boolean): void {
    this.#set(constants.GLFW_RESIZABLE, resizable);
  }

  setBorderless(borderless: boolean): void {
    this.#set(constants.GLFW_DECORATED, !borderless);
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    this.#set(constants.GLFW_FLOATING, alwaysOnTop);
  }

  setIcon(picture: Picture): void {
    withImage(picture, (image) => this.#glfw.glfwSetWindowIcon(this.pointer, 1, image));
  }

  setVisible(visible: boolean): void {
    if (visible === this.#shown) return;
    if (visible) this.#showAgain();
    else this.#hide();
  }

  /** Shows a window that may have been drawn in while it was hidden. */
  #showAgain(): void {
    const handles = this.nativeHandles;
    if (handles.kind !== 'wayland') return this.#show();
    detachBuffer(handles.surface);
    this.#show();
    roundTrip(handles.display);
    showBlackFrame(handles.display, handles.surface, this.getPixelSize());
  }

  #show(): void {
    this.#glfw.glfwShowWindow(this.pointer);
    this.#shown = true;
    this.geometry.measure();
    this.#reportMaximized();
    const fullscreen = this.#fullscreenOnShow;
    this.#fullscreenOnShow = undefined;
    if (fullscreen) this.#fullscreen.enter(fullscreen.display);
  }

  #hide(): void {
    if (this.isFullscreen()) {
      const display = this.getDisplayId();
      this.#fullscreen.leave();
      this.#fullscreenOnShow = { display };
    }
    this.#glfw.glfwHideWindow(this.pointer);
    if (this.nativeHandles.kind === 'wayland') sendRequests(this.nativeHandles.display);
    this.#shown = false;
  }

  setFullscreen(fullscreen: boolean, display?: number): void {
    if (!this.#shown) this.#fullscreenOnShow = fullscreen ? { display } : undefined;
    else if (fullscreen) this.#fullscreen.enter(display);
    else this.#fullscreen.leave();
  }

  minimize(): void {
    this.#glfw.glfwIconifyWindow(this.pointer);
  }

  maximize(): void {
    this.#glfw.glfwMaximizeWindow(this.pointer);
  }

  restore(): void {
    this.#glfw.glfwRestoreWindow(this.pointer);
  }

  focus(): void {
    this.#glfw.glfwFocusWindow(this.pointer);
  }

  setCursorMode(mode: CursorMode): void {
    this.#cursor.setMode(mode);
    this.translator.setCaptured(mode === 'captured');
  }

  setCursor(cursor: CursorShape | Picture): void {
    this.#cursor.set(cursor);
  }

  setMousePosition({ x, y }: WindowPoint): void {
    this.#glfw.glfwSetCursorPos(this.pointer, x, y);
    // GLFW drops the motion that it caused, and moves nothing for a window without the focus.
    if (this.has(constants.GLFW_FOCUSED)) this.translator.cursor(x, y);
  }

  setTextInput(): void {
    // GLFW has no switch for the input method and no soft keyboard. `InputState` holds back the text.
  }

  setTextInputArea(): void {
    // GLFW cannot place an input method.
  }

  getClipboardText(): string {
    return this.#glfw.glfwGetClipboardString(this.pointer) ?? '';
  }

  setClipboardText(text: string): void {
    this.#glfw.glfwSetClipboardString(this.pointer, text);
  }

  destroy(): void {
    this.#cursor.destroy();
    if (this.nativeHandles.kind === 'wayland') this.#host.outputs?.forget(this.nativeHandles.surface);
    this.#host.retire(this);
  }
}
