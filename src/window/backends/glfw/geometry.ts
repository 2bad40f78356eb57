import type { WindowPoint, WindowSize } from '../../types.js';
import type { WindowSettings } from '../backend.js';
import { constants } from './abi.js';
import { type Glfw, readPair } from './native.js';
import type { GlfwHost, GlfwWindow } from './window.js';

const noLimit: WindowSize = { width: constants.GLFW_DONT_CARE, height: constants.GLFW_DONT_CARE };

/** How long a window manager gets to carry out a request, since it may also refuse without a word. */
const patienceMs = 100;
const waitStepSeconds = 0.005;

/** A window's size, limits and position. */
export class GlfwGeometry {
  readonly #host: GlfwHost;
  readonly #glfw: Glfw;
  readonly #window: GlfwWindow;
  /** Kept here because a frame loop asks every frame, and GLFW would ask the X server. */
  #size: WindowSize;
  #pixelSize: WindowSize;
  /** On Wayland, the latest size while not maximised, and the size while maximised. */
  #freeSize: WindowSize;
  #maximizedSize: WindowSize | undefined;
  /** What GLFW's latest callback said. Only on X11 is it used, where points are pixels. */
  #announcedSize: WindowSize | undefined;
  #minimumSize: WindowSize;
  #maximumSize = noLimit;

  constructor(host: GlfwHost, window: GlfwWindow, settings: WindowSettings) {
    this.#host = host;
    this.#glfw = host.glfw;
    this.#window = window;
    this.#size = settings.size;
    this.#pixelSize = settings.size;
    this.#freeSize = settings.size;
    this.#minimumSize = settings.minimumSize;
  }

  get hasPosition(): boolean {
    return this.#host.platform.system !== 'wayland';
  }

  measure(): void {
    const [width, height] = readPair(this.#glfw.glfwGetWindowSize, this.#window.pointer);
    const [pixelWidth, pixelHeight] = readPair(this.#glfw.glfwGetFramebufferSize, this.#window.pointer);
    // Windows gives a minimised window no size.
    if (width === 0 && height === 0) return;
    this.#size = { width, height };
    this.#pixelSize = { width: pixelWidth, height: pixelHeight };
    // GLFW keeps the scale of its own Metal layers only; asking for ours again brings that up to date.
    if (this.#window.nativeHandles.kind === 'metal') this.#host.platform.handlesOf(this.#window.pointer);
    this.#window.sink({ type: 'resize', width, height, pixelWidth, pixelHeight });
  }

  resized(announced: WindowSize): void {
    this.#announcedSize = announced;
    this.measure();
  }

  /** On X11 a window manager may announce a size before the window has it, and GLFW calls back only the first time. */
  catchUp(): void {
    const announced = this.#announcedSize;
    if (!announced) return;
    const hasArrived = announced.width === this.#size.width && announced.height === this.#size.height;
    if (hasArrived) this.#announcedSize = undefined;
    else this.measure();
  }

  /** On X11 a request returns before it is carried out, and GLFW would base the next one on the old geometry. */
  #settle(done: () => boolean): void {
    if (this.#host.platform.system !== 'x11') return;
    const deadline = performance.now() + patienceMs;
    while (!done() && performance.now() < deadline) this.#glfw.glfwWaitEventsTimeout(waitStepSeconds);
  }

  settleAt({ width, height }: WindowSize): void {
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
    if (!this.hasPosition) return { x: 0, y: 0 };
    const [x, y] = readPair(this.#glfw.glfwGetWindowPos, this.#window.pointer);
    return { x, y };
  }

  setSize(size: WindowSize): void {
    // On Wayland GLFW would go ahead, and a maximised window of another size is a protocol error.
    if (this.#host.platform.system === 'wayland' && this.#window.has(constants.GLFW_MAXIMIZED)) return;
    this.#glfw.glfwSetWindowSize(this.#window.pointer, size.width, size.height);
    this.settleAt(size);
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
    this.#glfw.glfwSetWindowSizeLimits(this.#window.pointer, least.width, least.height, most.width, most.height);
  }

  setPosition({ x, y }: WindowPoint): void {
    this.#glfw.glfwSetWindowPos(this.#window.pointer, x, y);
    this.#settle(() => {
      const now = this.getPosition();
      return now.x === x && now.y === y;
    });
  }

  /** On Wayland the limit is the window's to keep, and GLFW takes any size that a drag proposes. */
  keepWithinMaximum(): void {
    if (this.#maximumSize === noLimit || this.#window.isFullscreen()) return;
    const width = Math.min(this.#size.width, this.#maximumSize.width);
    const height = Math.min(this.#size.height, this.#maximumSize.height);
    if (width < this.#size.width || height < this.#size.height) this.setSize({ width, height });
  }

  /** A Wayland compositor may leave the size to the window when maximising ends, and GLFW then keeps the large one. */
  followMaximizing(): void {
    if (this.#window.isFullscreen()) return;
    if (this.#window.has(constants.GLFW_MAXIMIZED)) {
      this.#maximizedSize = this.#size;
      return;
    }
    const keptSize =
      this.#size.width === this.#maximizedSize?.width && this.#size.height === this.#maximizedSize.height;
    this.#maximizedSize = undefined;
    if (keptSize) this.setSize(this.#freeSize);
    else this.#freeSize = this.#size;
  }
}
