import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, CursorShape, WindowPoint, WindowSize } from '../../types.js';
import type { BackendWindow, EventSink, Picture, Rectangle, WindowSettings } from '../backend.js';
import { keyboardOf } from '../system/keyboard.js';
import { desktopOf } from '../system/x11-desktop.js';
import { constants } from './abi.js';
import { createHidden } from './create.js';
import { GlfwCursor } from './cursor.js';
import { GlfwKeyboard } from './keyboard.js';
import { type Monitor, type Monitors, monitorShowing } from './monitors.js';
import { type Glfw, readPair, readScale } from './native.js';
import type { WaylandOutputs } from './outputs.js';
import { withImage } from './pictures.js';
import type { Platform } from './platform.js';
import { Translator } from './translate.js';
import { detachBuffer, roundTrip, showBlackFrame } from './wayland-surface.js';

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

const noLimit: WindowSize = { width: constants.GLFW_DONT_CARE, height: constants.GLFW_DONT_CARE };

/** How long a window manager gets to carry out a request, since it may also refuse without a word. */
const patienceMs = 100;
const waitStepSeconds = 0.005;

export class GlfwWindow implements BackendWindow {
  readonly pointer: bigint;
  readonly nativeHandles: NativeHandles;
  readonly translator: Translator;
  readonly keyboard: GlfwKeyboard;
  readonly #cursor: GlfwCursor;
  readonly #host: GlfwHost;
  readonly #glfw: Glfw;
  /** Kept here because a frame loop asks every frame, and GLFW would ask the X server. */
  #size: WindowSize;
  #pixelSize: WindowSize;
  /** Where the window was before it went to fullscreen. */
  #windowed: Rectangle | undefined;
  /** On Wayland, the latest size while not maximised, and the size while maximised. */
  #freeSize: WindowSize;
  #maximizedSize: WindowSize | undefined;
  #minimumSize: WindowSize;
  #maximumSize = noLimit;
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
    this.#size = settings.size;
    this.#pixelSize = settings.size;
    this.#freeSize = settings.size;
    this.#minimumSize = settings.minimumSize;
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
    if (position && this.#hasPosition) glfw.glfwSetWindowPos(this.pointer, position.x, position.y);
    if (maximized) this.maximize();
    if (fullscreen) this.setFullscreen(true, display);
    if (!hidden) this.#show();
    this.measure();
  }

  #has(attribute: number): boolean {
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
    if (handles.kind === 'wayland') this.#followMaximizing();
    if (handles.kind !== 'xlib') return;
    const desktop = desktopOf(handles.display);
    if (!desktop) return;
    this.sink({ type: 'scale', scale: desktop.getScale() });
    const inSight = desktop.isInSight(handles.window);
    this.#wasInSight ||= inSight;
    // A window that the window manager has yet to map is not one that went out of sight.
    if (this.#wasInSight) this.sink({ type: 'visibility', visible: inSight });
  }

  /** A Wayland compositor may leave the size to the window when maximising ends, and GLFW then keeps the large one. */
  #followMaximizing(): void {
    this.#reportMaximized();
    if (this.isFullscreen()) return;
    if (this.#has(constants.GLFW_MAXIMIZED)) {
      this.#maximizedSize = this.#size;
      return;
    }
    const keptSize =
      this.#size.width === this.#maximizedSize?.width && this.#size.height === this.#maximizedSize.height;
    this.#maximizedSize = undefined;
    if (keptSize) this.setSize(this.#freeSize);
    else this.#freeSize = this.#size;
  }

  #reportMaximized(): void {
    this.sink({ type: 'maximize', maximized: this.#has(constants.GLFW_MAXIMIZED) });
  }

  whileBlocked(tick: () => void): void {
    this.#tick = tick;
  }

  drawIfBlocked(): void {
    if (this.#host.isBlocked) this.#tick?.();
  }

  get #hasPosition(): boolean {
    return this.#host.platform.system !== 'wayland';
  }

  measure(): void {
    const [width, height] = readPair(this.#glfw.glfwGetWindowSize, this.pointer);
    const [pixelWidth, pixelHeight] = readPair(this.#glfw.glfwGetFramebufferSize, this.pointer);
    // Windows gives a minimised window no size.
    if (width === 0 && height === 0) return;
    this.#size = { width, height };
    this.#pixelSize = { width: pixelWidth, height: pixelHeight };
    // GLFW keeps the scale of its own Metal layers only; asking for ours again brings that up to date.
    if (this.nativeHandles.kind === 'metal') this.#host.platform.handlesOf(this.pointer);
    this.sink({ type: 'resize', width, height, pixelWidth, pixelHeight });
  }

  /** On X11 a request returns before it is carried out, and GLFW would base the next one on the old geometry. */
  #settle(done: () => boolean): void {
    if (this.#host.platform.system !== 'x11') return;
    const deadline = performance.now() + patienceMs;
    while (!done() && performance.now() < deadline) this.#glfw.glfwWaitEventsTimeout(waitStepSeconds);
  }

  #settleAt({ width, height }: WindowSize): void {
    this.#settle(() => this.#size.width === width && this.#size.height === height);
    this.measure();
  }

  getSize(): WindowSize {
    return { ...this.#size };
  }

  getPixelSize(): WindowSize {
    return { ...this.#pixelSize };
  }

  getPosition(): WindowPoint {
    if (!this.#hasPosition) return { x: 0, y: 0 };
    const [x, y] = readPair(this.#glfw.glfwGetWindowPos, this.pointer);
    return { x, y };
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
    return this.#monitor()?.display.id;
  }

  /** The monitor with this id, else the one that the window is on. */
  #monitor(id?: number): Monitor | undefined {
    const { monitors, outputs } = this.#host;
    const all = monitors.list();
    const filled = this.#glfw.glfwGetWindowMonitor(this.pointer);
    const chosen = all.find(({ display }) => display.id === id) ?? all.find(({ pointer }) => pointer === filled);
    if (chosen) return chosen;
    const handles = this.nativeHandles;
    if (handles.kind !== 'wayland') return monitorShowing({ ...this.getPosition(), ...this.#size }, all);
    return all.find(({ pointer }) => outputs?.shows(pointer, handles.surface)) ?? all[0];
  }

  setTitle(title: string): void {
    this.#glfw.glfwSetWindowTitle(this.pointer, title);
  }

  setSize(size: WindowSize): void {
    // On Wayland GLFW would go ahead, and a maximised window of another size is a protocol error.
    if (this.#host.platform.system === 'wayland' && this.#has(constants.GLFW_MAXIMIZED)) return;
    this.#glfw.glfwSetWindowSize(this.pointer, size.width, size.height);
    this.#settleAt(size);
  }

  setMinimumSize(size: WindowSize): void {
    this.#minimumSize = size;
    this.#limitSize();
  }

  setMaximumSize(size: WindowSize | undefined): void {
    this.#maximumSize = size ?? noLimit;
    this.#limitSize();
  }

  #limitSize(): void {
    const least = this.#minimumSize;
    const most = this.#maximumSize;
    this.#glfw.glfwSetWindowSizeLimits(this.pointer, least.width, least.height, most.width, most.height);
  }

  setPosition({ x, y }: WindowPoint): void {
    this.#glfw.glfwSetWindowPos(this.pointer, x, y);
    this.#settle(() => {
      const now = this.getPosition();
      return now.x === x && now.y === y;
    });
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
    showBlackFrame(handles.display, handles.surface, this.#pixelSize);
  }

  #show(): void {
    this.#glfw.glfwShowWindow(this.pointer);
    this.#shown = true;
    this.measure();
    this.#reportMaximized();
    const fullscreen = this.#fullscreenOnShow;
    this.#fullscreenOnShow = undefined;
    if (fullscreen) this.#enterFullscreen(fullscreen.display);
  }

  #hide(): void {
    if (this.isFullscreen()) {
      const display = this.getDisplayId();
      this.#leaveFullscreen();
      this.#fullscreenOnShow = { display };
    }
    this.#glfw.glfwHideWindow(this.pointer);
    this.#shown = false;
  }

  setFullscreen(fullscreen: boolean, display?: number): void {
    if (!this.#shown) this.#fullscreenOnShow = fullscreen ? { display } : undefined;
    else if (fullscreen) this.#enterFullscreen(display);
    else this.#leaveFullscreen();
  }

  #enterFullscreen(id: number | undefined): void {
    const monitor = this.#monitor(id);
    if (!monitor) return;
    const handles = this.nativeHandles;
    const filled = this.#glfw.glfwGetWindowMonitor(this.pointer);
    if (!filled) this.#windowed = { ...this.getPosition(), ...this.#size };
    if (filled && filled !== monitor.pointer && handles.kind === 'wayland') {
      // weston moves a fullscreen window to an output of the same size only after a frame outside fullscreen.
      this.#leaveFullscreen();
      roundTrip(handles.display);
      showBlackFrame(handles.display, handles.surface, this.#pixelSize);
    }
    if (handles.kind === 'xlib' && monitor.pointer !== this.#monitor()?.pointer) {
      // Some window managers ignore the monitor that GLFW names, and fill the one that the window is on.
      if (filled) this.#leaveFullscreen();
      this.setPosition(monitor.display.workArea);
    }
    // Asking for the mode that the monitor is in keeps GLFW from switching it.
    const { pointer, mode, display } = monitor;
    this.#glfw.glfwSetWindowMonitor(this.pointer, pointer, 0, 0, mode.width, mode.height, display.refreshRate);
    this.#settleAt(display);
  }

  #leaveFullscreen(): void {
    const to = this.#windowed ?? { ...this.getPosition(), ...this.#size };
    this.#glfw.glfwSetWindowMonitor(this.pointer, null, to.x, to.y, to.width, to.height, constants.GLFW_DONT_CARE);
    this.#settleAt(to);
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
    if (this.#has(constants.GLFW_FOCUSED)) this.translator.cursor(x, y);
  }

  setTextInput(): void {
    // GLFW has no switch for the input method and no soft keyboard. `InputState` holds back the text.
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
