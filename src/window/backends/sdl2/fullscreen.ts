import type { WindowPoint, WindowSize } from '../../types.js';
import { roundTrip, showBlackFrame } from '../system/wayland-surface.js';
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
  /** On Wayland, the display that the compositor was told to fill, and the one that SDL named before that. */
  #sent: { readonly to: number; readonly from: number | undefined } | undefined;
  #hasEntered = false;

  constructor(host: SdlHost, window: SdlWindow) {
    this.#host = host;
    this.#sdl = host.sdl;
    this.#window = window;
  }

  /** The window's display. A Wayland compositor may say that a window is on two, and SDL then keeps naming the former. */
  displayId(): number | undefined {
    const named = this.#namedDisplay();
    const sent = this.#window.isFullscreen() ? this.#sent : undefined;
    return sent && sent.from === named ? sent.to : named;
  }

  #namedDisplay(): number | undefined {
    return this.#host.displays.ids()[this.#sdl.SDL_GetWindowDisplayIndex(this.#window.pointer)];
  }

  /** SDL covers the display that the window is on, so the window goes there first. */
  enter(display: number | undefined): void {
    const changesDisplay = display !== undefined && display !== this.displayId();
    if (this.#window.isFullscreen()) {
      if (!changesDisplay) return;
      this.#sdl.SDL_SetWindowFullscreen(this.#window.pointer, 0);
      this.#showWindowedFrame();
    } else {
      this.#windowed = { size: this.#window.getSize() };
    }
    if (changesDisplay && this.#host.driver === 'wayland') this.#sent = { to: display, from: this.#namedDisplay() };
    const centre = changesDisplay ? this.#host.displays.centreOf(display) : undefined;
    if (centre !== undefined) {
      if (this.#windowed) this.#windowed.position ??= this.#window.getPosition();
      this.#window.setPosition({ x: centre, y: centre });
    }
    this.resume();
    // SDL3 moves a Wayland window only while it is in fullscreen.
    if (centre !== undefined && this.#isOnCompatWayland()) this.#window.setPosition({ x: centre, y: centre });
  }

  /** Fills the display that the window is on. A hidden window does so when it is shown. */
  resume(): void {
    this.#hasEntered = true;
    this.#sdl.SDL_SetWindowFullscreen(this.#window.pointer, constants.SDL_WINDOW_FULLSCREEN_DESKTOP);
  }

  /**
   * For a window that is about to go, and that this may take out of fullscreen. SDL 2.26 never destroys a Wayland toplevel,
   * and weston keeps the screen black behind one until it has a frame outside fullscreen.
   */
  removeBackdrop(): void {
    if (!this.#window.mayKeepToplevel || !this.#hasEntered) return;
    this.#sdl.SDL_SetWindowFullscreen(this.#window.pointer, 0);
    // A window that has had no frame yet hears that it has left fullscreen only after its first.
    this.#showWindowedFrame();
    this.#showWindowedFrame();
  }

  /** weston moves a fullscreen window to an output of the same size only after a frame outside fullscreen. */
  #showWindowedFrame(): void {
    const handles = this.#window.nativeHandles;
    if (handles.kind !== 'wayland' || this.#window.presence.hidden) return;
    roundTrip(handles.display);
    showBlackFrame(handles.display, handles.surface, this.#window.getPixelSize());
  }

  leave(): void {
    this.#sent = undefined;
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
