import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, CursorShape, WindowPoint, WindowSize } from '../../types.js';
import {
  type BackendWindow,
  type EventSink,
  type Picture,
  type Rectangle,
  unavailable,
  type WindowSettings,
} from '../backend.js';
import { showBlackFrame } from '../glfw/wayland-surface.js';
import { readString } from '../system/library.js';
import type { WindowSystem } from '../system/window-systems.js';
import { desktopOf, type X11Desktop } from '../system/x11-desktop.js';
import { constants } from './abi.js';
import type { SdlDisplays } from './displays.js';
import { graphicsFlag, systemHandles } from './handles.js';
import type { InputWishes } from './input-modes.js';
import type { SdlKeyboard } from './keyboard.js';
import type { Sdl } from './native.js';
import { createCursor, withSurface } from './pictures.js';
import { pairOf, SdlSize } from './size.js';
import { Translator } from './translate.js';
import { setWaylandAppId, silenceFrame } from './wayland.js';
import type { Guard } from './x11-errors.js';

/** What a window needs from its backend. */
export interface SdlHost {
  readonly sdl: Sdl;
  readonly driver: WindowSystem;
  readonly displays: SdlDisplays;
  readonly keyboard: SdlKeyboard;
  /** For calls in which SDL may handle events while a window loses its frame. */
  readonly guard: Guard;
  pump(): void;
  applyInputModes(): void;
  forget(window: SdlWindow): void;
}

/** SDL has no way to lift a maximum size. */
const unlimited: WindowSize = { width: 16384, height: 16384 };

/** A window starts hidden, so that the desktop first sees it with its app id and its limits. */
function creationFlags(settings: WindowSettings): number {
  let flags = constants.SDL_WINDOW_HIDDEN | constants.SDL_WINDOW_ALLOW_HIGHDPI;
  if (settings.resizable) flags |= constants.SDL_WINDOW_RESIZABLE;
  if (settings.borderless) flags |= constants.SDL_WINDOW_BORDERLESS;
  if (settings.alwaysOnTop) flags |= constants.SDL_WINDOW_ALWAYS_ON_TOP;
  return flags;
}

export class SdlWindow implements BackendWindow {
  readonly pointer: bigint;
  readonly id: number;
  readonly nativeHandles: NativeHandles;
  readonly translator: Translator;
  readonly size: SdlSize;
  readonly wishes: InputWishes = { cursorMode: 'normal', cursor: null, textInput: true, caret: undefined };
  /** Whether the app keeps it off the screen. SDL's own flag is also set by minimising. */
  hidden = true;
  /** Draws a frame while the pump is blocked. */
  tick: (() => void) | undefined;
  readonly #host: SdlHost;
  readonly #sdl: Sdl;
  readonly #appId: string;
  readonly #x11: { readonly desktop: X11Desktop; readonly window: number } | undefined;
  #metalView: bigint | null = null;
  #minimumSize: WindowSize = { width: 1, height: 1 };
  /** Where it goes when it is next shown. */
  #positionToShowAt: WindowPoint | undefined;
  #maximizeWhenShown: boolean;
  /** What to go back to after fullscreen. The position is kept only if it had to move to another display. */
  #windowed: { readonly size: WindowSize; position?: WindowPoint } | undefined;
  #reported = { minimized: false, maximized: false, visible: true };

  constructor(
    host: SdlHost,
    settings: WindowSettings,
    readonly sink: EventSink,
  ) {
    this.#host = host;
    const { sdl } = host;
    this.#sdl = sdl;
    this.#appId = settings.appId;
    this.#positionToShowAt = settings.position;
    this.#maximizeWhenShown = settings.maximized;

    const { x, y } = settings.position ?? {
      x: constants.SDL_WINDOWPOS_UNDEFINED,
      y: constants.SDL_WINDOWPOS_UNDEFINED,
    };
    const flags = graphicsFlag(sdl, host.driver) | creationFlags(settings);
    sdl.SDL_SetHint('SDL_APP_ID', settings.appId);
    const pointer = sdl.SDL_CreateWindow(settings.title, x, y, settings.size.width, settings.size.height, flags);
    if (!pointer) throw unavailable(`cannot create a window: ${sdl.SDL_GetError()}`);
    this.pointer = pointer;
    this.id = sdl.SDL_GetWindowID(pointer);
    try {
      this.nativeHandles = host.driver === 'cocoa' ? this.#metalHandles() : systemHandles(sdl, pointer);
    } catch (error) {
      this.#destroyNative();
      throw error;
    }

    const handles = this.nativeHandles;
    const desktop = handles.kind === 'xlib' ? desktopOf(handles.display) : undefined;
    const x11 = handles.kind === 'xlib' && desktop ? { desktop, window: Number(handles.window) } : undefined;
    this.#x11 = x11;
    this.size = new SdlSize(sdl, pointer, x11 && !sdl.isCompat ? () => x11.desktop.sizeOf(x11.window) : undefined);
    this.translator = new Translator(this.size, host.keyboard);
  }

  /** The rest of the settings, once the backend can route the window's events. */
  arrange({ minimumSize, maximumSize, hidden, fullscreen, display }: WindowSettings): void {
    this.#x11?.desktop.setAppId(this.#x11.window, this.#appId);
    if (minimumSize.width > 1 || minimumSize.height > 1) this.setMinimumSize(minimumSize);
    if (maximumSize) this.setMaximumSize(maximumSize);
    if (!hidden) this.#host.guard(() => this.#show());
    if (fullscreen) this.setFullscreen(true, display);
  }

  /** Reports what SDL has no dependable event for. Call it after each pump. */
  settle(): void {
    const flags = this.#flags();
    const before = this.#reported;
    // SDL forgets that a window is maximised for as long as it is out of sight or in fullscreen.
    const forgets = constants.SDL_WINDOW_MINIMIZED | constants.SDL_WINDOW_HIDDEN | constants.SDL_WINDOW_FULLSCREEN;
    const maximized = flags & forgets ? before.maximized : (flags & constants.SDL_WINDOW_MAXIMIZED) !== 0;
    const visible = this.hidden || this.#isInSight();
    const minimized = (flags & constants.SDL_WINDOW_MINIMIZED) !== 0;
    this.#reported = { minimized, maximized, visible };
    // SDL_ShowWindow ends minimising without an event.
    if (before.minimized && !minimized) this.sink({ type: 'minimize', minimized });
    if (maximized !== before.maximized) this.sink({ type: 'maximize', maximized });
    if (visible !== before.visible) this.sink({ type: 'visibility', visible });
    if (!maximized && !(flags & constants.SDL_WINDOW_FULLSCREEN)) this.size.settle();
  }

  #isInSight(): boolean {
    return this.#x11?.desktop.isInSight(this.#x11.window) ?? true;
  }

  #flags(): number {
    return this.#sdl.SDL_GetWindowFlags(this.pointer);
  }

  #metalHandles(): NativeHandles {
    this.#metalView = this.#sdl.SDL_Metal_CreateView(this.pointer);
    const layer = this.#metalView ? this.#sdl.SDL_Metal_GetLayer(this.#metalView) : null;
    if (!layer) throw unavailable(`cannot create a Metal layer: ${this.#sdl.SDL_GetError()}`);
    return { kind: 'metal', layer };
  }

  getSize(): WindowSize {
    return this.size.inPoints();
  }

  getPixelSize(): WindowSize {
    return this.size.inPixels();
  }

  getContentScale(): number {
    if (this.#x11) return this.#x11.desktop.getScale();
    // Pixels are whole, so the plain ratio would waver with the size. Wayland counts scales in 120ths.
    return Math.round((this.getPixelSize().width / this.getSize().width) * 120) / 120;
  }

  getPosition(): WindowPoint {
    const [x, y] = pairOf(this.#sdl.SDL_GetWindowPosition, this.pointer);
    return { x, y };
  }

  getDisplayId(): number | undefined {
    return this.#host.displays.ids()[this.#sdl.SDL_GetWindowDisplayIndex(this.pointer)];
  }

  isFullscreen(): boolean {
    return (this.#flags() & constants.SDL_WINDOW_FULLSCREEN) !== 0;
  }

  setTitle(title: string): void {
    this.#sdl.SDL_SetWindowTitle(this.pointer, title);
  }

  setSize(size: WindowSize): void {
    // The desktop refuses this, and SDL2 would take it as done.
    if (this.#flags() & constants.SDL_WINDOW_MAXIMIZED) return;
    this.size.request(size);
  }

  setMinimumSize(size: WindowSize): void {
    this.#minimumSize = size;
    this.#sdl.SDL_SetWindowMinimumSize(this.pointer, size.width, size.height);
    this.size.refresh();
  }

  setMaximumSize({ width, height }: WindowSize = unlimited): void {
    // SDL2 refuses a maximum that equals the minimum, but not the other way round.
    const minimum = this.#minimumSize;
    const meetsMinimum = width === minimum.width || height === minimum.height;
    if (meetsMinimum) this.#sdl.SDL_SetWindowMinimumSize(this.pointer, 1, 1);
    this.#sdl.SDL_SetWindowMaximumSize(this.pointer, width, height);
    if (meetsMinimum) this.setMinimumSize(minimum);
    this.size.refresh();
  }

  setPosition(position: WindowPoint): void {
    if (this.hidden) this.#positionToShowAt = position;
    this.#sdl.SDL_SetWindowPosition(this.pointer, position.x, position.y);
  }

  setResizable(resizable: boolean): void {
    this.#sdl.SDL_SetWindowResizable(this.pointer, Number(resizable));
  }

  setBorderless(borderless: boolean): void {
    this.#host.guard(() => this.#sdl.SDL_SetWindowBordered(this.pointer, Number(!borderless)));
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    this.#sdl.SDL_SetWindowAlwaysOnTop(this.pointer, Number(alwaysOnTop));
  }

  setIcon(picture: Picture): void {
    withSurface(this.#sdl, picture, (surface) => this.#sdl.SDL_SetWindowIcon(this.pointer, surface));
  }

  setFullscreen(fullscreen: boolean, display?: number): void {
    this.#host.guard(() => (fullscreen ? this.#enterFullscreen(display) : this.#leaveFullscreen()));
  }

  /** SDL covers the display that the window is on, so the window goes there first. */
  #enterFullscreen(display: number | undefined): void {
    const changesDisplay = display !== undefined && display !== this.getDisplayId();
    if (this.isFullscreen()) {
      if (!changesDisplay) return;
      this.#sdl.SDL_SetWindowFullscreen(this.pointer, 0);
    } else {
      this.#windowed = { size: this.getSize() };
    }
    const centre = changesDisplay ? this.#host.displays.centreOf(display) : undefined;
    if (centre !== undefined) {
      if (this.#windowed) this.#windowed.position ??= this.getPosition();
      this.setPosition({ x: centre, y: centre });
    }
    this.#sdl.SDL_SetWindowFullscreen(this.pointer, constants.SDL_WINDOW_FULLSCREEN_DESKTOP);
    // SDL3 moves a Wayland window only while it is in fullscreen.
    if (centre !== undefined && this.#isOnCompatWayland()) this.setPosition({ x: centre, y: centre });
  }

  #leaveFullscreen(): void {
    const windowed = this.#windowed;
    this.#windowed = undefined;
    if (windowed && this.#isOnCompatWayland()) this.size.expectReturn(this.getSize(), windowed.size);
    this.#sdl.SDL_SetWindowFullscreen(this.pointer, 0);
    if (windowed?.position && this.#host.driver !== 'wayland') this.setPosition(windowed.position);
  }

  #isOnCompatWayland(): boolean {
    return this.#sdl.isCompat && this.#host.driver === 'wayland';
  }

  setVisible(visible: boolean): void {
    if (visible !== this.hidden) return;
    this.#host.guard(() => (visible ? this.#show() : this.#hide()));
    const handles = this.nativeHandles;
    if (visible && handles.kind === 'wayland') showBlackFrame(handles.display, handles.surface, this.getPixelSize());
  }

  #show(): void {
    const { driver } = this.#host;
    this.#sdl.SDL_ShowWindow(this.pointer);
    this.hidden = false;
    if (driver === 'wayland') setWaylandAppId(this.#sdl, this.pointer, this.#appId);
    // This tells SDL where the window is and how thick its frame is.
    this.#host.pump();
    // An X11 window manager puts the frame, not the content, at the position that a window is mapped with.
    if (this.#positionToShowAt && driver === 'x11') this.setPosition(this.#positionToShowAt);
    if (this.#maximizeWhenShown) this.maximize();
  }

  #hide(): void {
    this.#maximizeWhenShown = this.#reported.maximized;
    this.#positionToShowAt = this.#maximizeWhenShown || this.isFullscreen() ? undefined : this.getPosition();
    // SDL takes a minimised X11 window for hidden already, and would leave it in the task bar.
    if (this.#flags() & constants.SDL_WINDOW_HIDDEN) this.#sdl.SDL_ShowWindow(this.pointer);
    this.hidden = true;
    this.#sdl.SDL_HideWindow(this.pointer);
  }

  maximize(): void {
    if (this.hidden) this.#maximizeWhenShown = true;
    else this.#sdl.SDL_MaximizeWindow(this.pointer);
  }

  minimize(): void {
    if (!this.hidden) this.#sdl.SDL_MinimizeWindow(this.pointer);
  }

  restore(): void {
    if (this.hidden) {
      this.#maximizeWhenShown = false;
    } else if (this.#host.driver === 'x11' && this.#flags() & constants.SDL_WINDOW_MINIMIZED) {
      // Here SDL_RestoreWindow does nothing in SDL3, and ends maximising too in SDL2.
      this.#sdl.SDL_ShowWindow(this.pointer);
      this.focus();
    } else {
      this.#sdl.SDL_RestoreWindow(this.pointer);
    }
  }

  focus(): void {
    this.#sdl.SDL_RaiseWindow(this.pointer);
  }

  setCursorMode(mode: CursorMode): void {
    this.wishes.cursorMode = mode;
    this.translator.captured = mode === 'captured';
    this.#host.applyInputModes();
  }

  setCursor(cursor: CursorShape | Picture): void {
    const former = this.wishes.cursor;
    this.wishes.cursor = createCursor(this.#sdl, cursor);
    this.#host.applyInputModes();
    if (former) this.#sdl.SDL_FreeCursor(former);
  }

  setMousePosition({ x, y }: WindowPoint): void {
    this.#sdl.SDL_WarpMouseInWindow(this.pointer, x, y);
  }

  setTextInput(active: boolean): void {
    // A window starts with text input on but the soft keyboard down, so a start is never redundant.
    const startsAgain = active && this.wishes.textInput;
    if (startsAgain && this.#sdl.SDL_GetKeyboardFocus() === this.pointer) this.#sdl.SDL_StartTextInput();
    this.wishes.textInput = active;
    this.#host.applyInputModes();
  }

  setTextInputArea(area: Rectangle): void {
    this.wishes.caret = area;
    this.#host.applyInputModes();
  }

  whileBlocked(tick: () => void): void {
    this.tick = tick;
  }

  getClipboardText(): string {
    const pointer = this.#sdl.SDL_GetClipboardText();
    const text = readString(pointer);
    this.#sdl.SDL_free(pointer);
    return text;
  }

  setClipboardText(text: string): void {
    this.#sdl.SDL_SetClipboardText(text);
  }

  destroy(): void {
    this.setCursor('default');
    this.#host.forget(this);
    if (this.#host.driver === 'wayland' && !this.#sdl.isCompat) {
      silenceFrame(this.#sdl, this.pointer);
      this.#host.pump();
    }
    this.#destroyNative();
    this.#host.applyInputModes();
    // SDL leaves Wayland's requests unsent, so the window would stay up until the next pump.
    this.#host.pump();
  }

  #destroyNative(): void {
    if (this.#metalView) this.#sdl.SDL_Metal_DestroyView(this.#metalView);
    this.#host.guard(() => this.#sdl.SDL_DestroyWindow(this.pointer));
  }
}
