import type { WindowSize } from '../../types.js';
import type { Sdl } from './native.js';

/** How long a window manager that has answered may still take to carry out a resize. */
const patienceMs = 1000;

/** Where a getter puts the two integers that it gives. */
const first = new Int32Array(1);
const second = new Int32Array(1);

/** Calls one of SDL's getters of a size or a position. */
export function pairOf(getter: Sdl['SDL_GetWindowSize'], window: bigint): [number, number] {
  getter(window, first, second);
  return [first[0]!, second[0]!];
}

function isSame(a: WindowSize, b: WindowSize): boolean {
  return a.width === b.width && a.height === b.height;
}

/** A window's size, kept true where SDL's own record is not. */
export class SdlSize {
  readonly #sdl: Sdl;
  readonly #window: bigint;
  /** SDL2 on X11 believes every request, so there the server is asked. */
  readonly #askServer: (() => WindowSize | undefined) | undefined;
  #onServer: WindowSize | undefined;
  #request: { readonly before: WindowSize; readonly time: number; answered: boolean } | undefined;
  #leavingFullscreen: { readonly from: WindowSize; readonly to: WindowSize } | undefined;

  constructor(sdl: Sdl, window: bigint, askServer?: () => WindowSize | undefined) {
    this.#sdl = sdl;
    this.#window = window;
    this.#askServer = askServer;
  }

  inPoints(): WindowSize {
    return this.#onServer ? { ...this.#onServer } : this.#believed();
  }

  /** Despite its name the call needs no Vulkan, and SDL_GetWindowSizeInPixels needs SDL 2.26. */
  inPixels(): WindowSize {
    if (this.#onServer) return this.inPoints();
    const [width, height] = pairOf(this.#sdl.SDL_Vulkan_GetDrawableSize, this.#window);
    return { width, height };
  }

  refresh(): void {
    this.#onServer = this.#askServer?.();
  }

  request({ width, height }: WindowSize): void {
    const before = this.inPoints();
    this.#leavingFullscreen = undefined;
    this.#sdl.SDL_SetWindowSize(this.#window, width, height);
    this.refresh();
    if (this.#onServer) this.#request = { before, time: performance.now(), answered: false };
  }

  /** Takes a ConfigureNotify, which is also how a window manager refuses. Returns whether it tells of another size. */
  configured(size: WindowSize): boolean {
    if (this.#request) this.#request.answered = true;
    return !isSame(size, this.inPoints());
  }

  /** SDL3 on Wayland can keep the display's size if fullscreen ends before a frame was shown in it. */
  expectReturn(from: WindowSize, to: WindowSize): void {
    this.#leavingFullscreen = { from, to };
  }

  /** Call it after each pump, while the window is neither maximised nor in fullscreen. */
  settle(): void {
    this.#retractRefused();
    this.#returnFromFullscreen();
  }

  #believed(): WindowSize {
    const [width, height] = pairOf(this.#sdl.SDL_GetWindowSize, this.#window);
    return { width, height };
  }

  /** SDL takes the mouse to be outside wherever it is beyond the size that SDL believes in. */
  #retractRefused(): void {
    const request = this.#request;
    if (!request?.answered || performance.now() - request.time < patienceMs) return;
    this.#request = undefined;
    this.refresh();
    const real = this.inPoints();
    const wasRefused = isSame(real, request.before) && !isSame(real, this.#believed());
    if (wasRefused) this.#sdl.SDL_SetWindowSize(this.#window, real.width, real.height);
  }

  #returnFromFullscreen(): void {
    if (!this.#leavingFullscreen) return;
    const { from, to } = this.#leavingFullscreen;
    const size = this.inPoints();
    // The display's size may yet come back, in a late configure.
    if (isSame(size, to)) return;
    this.#leavingFullscreen = undefined;
    if (isSame(size, from)) this.request(to);
  }
}
