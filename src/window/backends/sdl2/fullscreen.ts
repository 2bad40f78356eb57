import type { WindowPoint, WindowSize } from '../../types.js';
import { constants } from './abi.js';
import type { Sdl } from './native.js';
import type { SdlHost, SdlWindow } from './window.js';

/** Takes a window to fullscreen on a display, and back to where it was. */
export class SdlFullscreen {
  readonly #host: SdlHost;
  readonly #sdl: Sdl;
  readonly #window: SdlWindow;
  /** What to go back to after fullscreen. The position is kept only if it had to move to another display. */
  #windowed: { readonly size: WindowSize; position?: WindowPoint } | undefined;

  constructor(host: SdlHost, window: SdlWindow) {
    this.#host = host;
    this.#sdl = host.sdl;
    this.#window = window;
  }

  /** SDL covers the display that the window is on, so the window goes there first. */
  enter(display: number | undefined): void {
    const changesDisplay = display !== undefined && display !== this.#window.getDisplayId();
    if (this.#window.isFullscreen()) {
      if (!changesDisplay) return;
      this.#sdl.SDL_SetWindowFullscreen(this.#window.pointer, 0);
    } else {
      this.#windowed = { size: this.#window.getSize() };
    }
    const centre = changesDisplay ? this.#host.displays.centreOf(display) : undefined;
    if (centre !== undefined) {
      if (this.#windowed) this.#windowed.position ??= this.#window.getPosition();
      this.#window.setPosition({ x: centre, y: centre });
    }
    this.#sdl.SDL_SetWindowFullscreen(this.#window.pointer, constants.SDL_WINDOW_FULLSCREEN_DESKTOP);
    // SDL3 moves a Wayland window only while it is in fullscreen.
    if (centre !== undefined && this.#isOnCompatWayland()) this.#window.setPosition({ x: centre, y: centre });
  }

  leave(): void {
    const windowed = this.#windowed;
    this.#windowed = undefined;
    if (windowed && this.#isOnCompatWayland()) this.#window.size.expectReturn(this.#window.getSize(), windowed.size);
    this.#sdl.SDL_SetWindowFullscreen(this.#window.pointer, 0);
    if (windowed?.position && this.#host.driver !== 'wayland') this.#window.setPosition(windowed.position);
  }

  #isOnCompatWayland(): boolean {
    return this.#sdl.isCompat && this.#host.driver === 'wayland';
  }
}
