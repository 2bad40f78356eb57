import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, WindowPoint, WindowSize } from '../../types.js';
import { type BackendWindow, type EventSink, type Rectangle, unavailable, type WindowSettings } from '../backend.js';
import { constants } from './abi.js';
import { listMonitors, monitorShowing } from './monitors.js';
import { type Glfw, readPair, takeError } from './native.js';
import type { Platform } from './platform.js';
import { Translator } from './translate.js';

/** What a window needs from its backend. */
export interface GlfwHost {
  readonly glfw: Glfw;
  readonly platform: Platform;
  forget(window: GlfwWindow): void;
}

const cursorModes: Record<CursorMode, number> = {
  normal: constants.GLFW_CURSOR_NORMAL,
  hidden: constants.GLFW_CURSOR_HIDDEN,
  captured: constants.GLFW_CURSOR_DISABLED,
};

/** How long a window manager gets to carry out a request, since it may also refuse without a word. */
const patienceMs = 100;
const waitStepSeconds = 0.005;

export class GlfwWindow implements BackendWindow {
  readonly pointer: bigint;
  readonly nativeHandles: NativeHandles;
  readonly translator: Translator;
  readonly #host: GlfwHost;
  readonly #glfw: Glfw;
  /** Kept here because a frame loop asks every frame, and GLFW would ask the X server. */
  #size: WindowSize;
  #pixelSize: WindowSize;
  /** Where the window was before it went to fullscreen. */
  #windowed: Rectangle | undefined;

  /** The window is hidden until {@link show}, so that no event comes before its callbacks are set. */
  constructor(
    host: GlfwHost,
    { title, size, resizable }: WindowSettings,
    readonly sink: EventSink,
  ) {
    this.#host = host;
    const { glfw } = host;
    this.#glfw = glfw;
    glfw.glfwDefaultWindowHints();
    glfw.glfwWindowHint(constants.GLFW_CLIENT_API, constants.GLFW_NO_API);
    glfw.glfwWindowHint(constants.GLFW_VISIBLE, 0);
    glfw.glfwWindowHint(constants.GLFW_AUTO_ICONIFY, 0);
    glfw.glfwWindowHint(constants.GLFW_RESIZABLE, Number(resizable));
    const pointer = glfw.glfwCreateWindow(size.width, size.height, title, null, null);
    if (!pointer) throw unavailable(`cannot create a window: ${takeError(glfw)}`);
    this.pointer = pointer;
    this.#size = size;
    this.#pixelSize = size;
    this.translator = new Translator(glfw, host.platform.system, this);
    try {
      this.nativeHandles = host.platform.handlesOf(pointer);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  show({ position, minimumSize, fullscreen }: WindowSettings): void {
    const glfw = this.#glfw;
    if (glfw.glfwRawMouseMotionSupported()) glfw.glfwSetInputMode(this.pointer, constants.GLFW_RAW_MOUSE_MOTION, 1);
    this.setMinimumSize(minimumSize);
    if (position && this.#hasPosition) glfw.glfwSetWindowPos(this.pointer, position.x, position.y);
    glfw.glfwShowWindow(this.pointer);
    this.measure();
    if (fullscreen) this.setFullscreen(true);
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
    return this.#glfw.glfwGetWindowMonitor(this.pointer) !== null;
  }

  setTitle(title: string): void {
    this.#glfw.glfwSetWindowTitle(this.pointer, title);
  }

  setSize(size: WindowSize): void {
    this.#glfw.glfwSetWindowSize(this.pointer, size.width, size.height);
    this.#settleAt(size);
  }

  setMinimumSize({ width, height }: WindowSize): void {
    this.#glfw.glfwSetWindowSizeLimits(this.pointer, width, height, constants.GLFW_DONT_CARE, constants.GLFW_DONT_CARE);
  }

  setPosition({ x, y }: WindowPoint): void {
    this.#glfw.glfwSetWindowPos(this.pointer, x, y);
    this.#settle(() => {
      const now = this.getPosition();
      return now.x === x && now.y === y;
    });
  }

  setResizable(resizable: boolean): void {
    this.#glfw.glfwSetWindowAttrib(this.pointer, constants.GLFW_RESIZABLE, Number(resizable));
    // GLFW leaves this request in Xlib's buffer, and a poll sends it.
    this.#glfw.glfwPollEvents();
  }

  setFullscreen(fullscreen: boolean): void {
    const now = { ...this.getPosition(), ...this.#size };
    if (fullscreen) this.#enterFullscreen(now);
    else this.#leaveFullscreen(this.#windowed ?? now);
  }

  #enterFullscreen(from: Rectangle): void {
    const monitor = monitorShowing(from, listMonitors(this.#glfw, this.#host.platform.system));
    if (!monitor) return;
    this.#windowed = from;
    // Asking for the mode that the monitor is in keeps GLFW from switching it.
    const { pointer, mode, display } = monitor;
    this.#glfw.glfwSetWindowMonitor(this.pointer, pointer, 0, 0, mode.width, mode.height, display.refreshRate);
    this.#settleAt(display);
  }

  #leaveFullscreen(to: Rectangle): void {
    this.#glfw.glfwSetWindowMonitor(this.pointer, null, to.x, to.y, to.width, to.height, constants.GLFW_DONT_CARE);
    this.#settleAt(to);
  }

  minimize(): void {
    this.#glfw.glfwIconifyWindow(this.pointer);
  }

  restore(): void {
    this.#glfw.glfwRestoreWindow(this.pointer);
  }

  focus(): void {
    this.#glfw.glfwFocusWindow(this.pointer);
  }

  setCursorMode(mode: CursorMode): void {
    this.#glfw.glfwSetInputMode(this.pointer, constants.GLFW_CURSOR, cursorModes[mode]);
    this.translator.setCaptured(mode === 'captured');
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
    this.#glfw.glfwDestroyWindow(this.pointer);
    this.#host.forget(this);
  }
}
