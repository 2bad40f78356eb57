import type { WindowPoint } from '../../types.js';
import type { WindowSettings } from '../backend.js';
import { constants } from './abi.js';
import type { Sdl } from './native.js';
import { setWaylandAppId } from './wayland.js';
import type { SdlHost, SdlWindow } from './window.js';

/** Whether a window is shown, minimised or maximised, and what a hidden one comes back as. */
export class SdlPresence {
  /** Whether the app keeps it off the screen. SDL's own flag is also set by minimising. */
  hidden = true;
  readonly #host: SdlHost;
  readonly #sdl: Sdl;
  readonly #window: SdlWindow;
  readonly #appId: string;
  /** Where it goes when it is next shown. */
  #positionToShowAt: WindowPoint | undefined;
  #maximizeWhenShown: boolean;
  #reported = { minimized: false, maximized: false, visible: true };

  constructor(host: SdlHost, window: SdlWindow, settings: WindowSettings) {
    this.#host = host;
    this.#sdl = host.sdl;
    this.#window = window;
    this.#appId = settings.appId;
    this.#positionToShowAt = settings.position;
    this.#maximizeWhenShown = settings.maximized;
  }

  /** Reports what SDL has no dependable event for. Call it after each pump. */
  settle(): void {
    const flags = this.#window.flags();
    const before = this.#reported;
    // SDL forgets that a window is maximised for as long as it is out of sight or in fullscreen.
    const forgets = constants.SDL_WINDOW_MINIMIZED | constants.SDL_WINDOW_HIDDEN | constants.SDL_WINDOW_FULLSCREEN;
    const maximized = flags & forgets ? before.maximized : (flags & constants.SDL_WINDOW_MAXIMIZED) !== 0;
    const visible = this.hidden || this.#window.isInSight();
    const minimized = (flags & constants.SDL_WINDOW_MINIMIZED) !== 0;
    this.#reported = { minimized, maximized, visible };
    // SDL_ShowWindow ends minimising without an event.
    if (before.minimized && !minimized) this.#window.sink({ type: 'minimize', minimized });
    if (maximized !== before.maximized) this.#window.sink({ type: 'maximize', maximized });
    if (visible !== before.visible) this.#window.sink({ type: 'visibility', visible });
    if (!maximized && !(flags & constants.SDL_WINDOW_FULLSCREEN)) this.#window.size.settle();
  }

  /** Keeps a position that is given to a hidden window, for when it is shown. */
  rememberPosition(position: WindowPoint): void {
    if (this.hidden) this.#positionToShowAt = position;
  }

  show(): void {
    const { driver } = this.#host;
    this.#sdl.SDL_ShowWindow(this.#window.pointer);
    this.hidden = false;
    if (driver === 'wayland') setWaylandAppId(this.#sdl, this.#window.pointer, this.#appId);
    // This tells SDL where the window is and how thick its frame is.
    this.#host.pump();
    // An X11 window manager puts the frame, not the content, at the position that a window is mapped with.
    if (this.#positionToShowAt && driver === 'x11') this.#window.setPosition(this.#positionToShowAt);
    if (this.#maximizeWhenShown) this.maximize();
  }

  hide(): void {
    this.#maximizeWhenShown = this.#reported.maximized;
    this.#positionToShowAt =
      this.#maximizeWhenShown || this.#window.isFullscreen() ? undefined : this.#window.getPosition();
    // SDL takes a minimised X11 window for hidden already, and would leave it in the task bar.
    if (this.#window.flags() & constants.SDL_WINDOW_HIDDEN) this.#sdl.SDL_ShowWindow(this.#window.pointer);
    this.hidden = true;
    this.#sdl.SDL_HideWindow(this.#window.pointer);
  }

  maximize(): void {
    if (this.hidden) this.#maximizeWhenShown = true;
    else this.#sdl.SDL_MaximizeWindow(this.#window.pointer);
  }

  minimize(): void {
    if (!this.hidden) this.#sdl.SDL_MinimizeWindow(this.#window.pointer);
  }

  restore(): void {
    if (this.hidden) {
      this.#maximizeWhenShown = false;
    } else if (this.#host.driver === 'x11' && this.#window.flags() & constants.SDL_WINDOW_MINIMIZED) {
      // Here SDL_RestoreWindow does nothing in SDL3, and ends maximising too in SDL2.
      this.#sdl.SDL_ShowWindow(this.#window.pointer);
      this.#window.focus();
    } else {
      this.#sdl.SDL_RestoreWindow(this.#window.pointer);
    }
  }
}
