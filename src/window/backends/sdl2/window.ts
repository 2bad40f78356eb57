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
import { readString } from '../system/library.js';
import { sendRequests, showBlackFrame } from '../system/wayland-surface.js';
import type { WindowSystem } from '../system/window-systems.js';
import { desktopOf, type X11Desktop } from '../system/x11-desktop.js';
import { constants } from './abi.js';
import type { SdlDisplays } from './displays.js';
import { SdlFullscreen } from './fullscreen.js';
import { graphicsFlag, systemHandles } from './handles.js';
import type { InputWishes } from './input-modes.js';
import type { SdlKeyboard } from './keyboard.js';
import type { Sdl } from './native.js';
import { createCursor, withSurface } from './pictures.js';
import { SdlPresence } from './presence.js';
import { pairOf, SdlSize } from './size.js';
import { Translator } from './translate.js';
import { silenceFrame } from './wayland.js';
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
  readonly presence: SdlPresence;
  readonly wishes: InputWishes = { cursorMode: 'normal', cursor: null, textInput: true, caret: undefined };
  /** Draws a frame while the pump is blocked. */
  tick: (() => void) | undefined;
  readonly #host: SdlHost;
  readonly #sdl: Sdl;
  readonly #fullscreen: SdlFullscreen;
  readonly #x11: { readonly desktop: X11Desktop; readonly window: number } | undefined;
  #metalView: bigint | null = null;
  #minimumSize: WindowSize = { width: 1, height: 1 };
  #maximumSize = unlimited;

  constructor(
    host: SdlHost,
    settings: WindowSettings,
    readonly sink: EventSink,
  ) {
    this.#host = host;
    const { sdl } = host;
    this.#sdl = sdl;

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
    this.presence = new SdlPresence(host, this, settings);
    this.#fullscreen = new SdlFullscreen(host, this);
  }

  /** The rest of the settings, once the backend can route the window's events. */
  arrange({ appId, minimumSize, maximumSize, hidden, fullscreen, display }: WindowSettings): void {
    this.#x11?.desktop.setAppId(this.#x11.window, appId);
    if (minimumSize.width > 1 || minimumSize.height > 1) this.setMinimumSize(minimumSize);
    if (maximumSize) this.setMaximumSize(maximumSize);
    if (!hidden) this.#host.guard(() => this.#show());
    if (fullscreen) this.setFullscreen(true, display);
  }

  get mayKeepToplevel(): boolean {
    return this.#host.driver === 'wayland' && !this.#sdl.isCompat;
  }

  isInSight(): boolean {
    return this.#x11?.desktop.isInSight(this.#x11.window) ?? true;
  }

  flags(): number {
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
    return this.#fullscreen.displayId();
  }

  isFullscreen(): boolean {
    return (this.flags() & constants.SDL_WINDOW_FULLSCREEN) !== 0;
  }

  setTitle(title: string): void {
    this.#sdl.SDL_SetWindowTitle(this.pointer, title);
  }

  setSize(size: WindowSize): void {
    // The desktop refuses this, and SDL2 would take it as done.
    if (this.flags() & constants.SDL_WINDOW_MAXIMIZED) return;
    this.size.request(size);
  }

  setMinimumSize(size: WindowSize): void {
    this.#minimumSize = size;
    this.#sdl.SDL_SetWindowMinimumSize(this.pointer, size.width, size.height);
    this.size.refresh();
  }

  setMaximumSize({ width, height }: WindowSize = unlimited): void {
    this.#maximumSize = { width, height };
    // SDL2 refuses a maximum that equals the minimum, but not the other way round.
    const minimum = this.#minimumSize;
    const meetsMinimum = width === minimum.width || height === minimum.height;
    if (meetsMinimum) this.#sdl.SDL_SetWindowMinimumSize(this.pointer, 1, 1);
    this.#sdl.SDL_SetWindowMaximumSize(this.pointer, width, height);
    if (meetsMinimum) this.setMinimumSize(minimum);
    this.size.refresh();
  }

  setPosition(position: WindowPoint): void {
    this.presence.rememberPosition(position);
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
    this.#host.guard(() => (fullscreen ? this.#fullscreen.enter(display) : this.#fullscreen.leave()));
  }

  setVisible(visible: boolean): void {
    if (visible !== this.presence.hidden) return;
    this.#host.guard(() => (visible ? this.#show() : this.#hide()));
    const handles = this.nativeHandles;
    if (handles.kind !== 'wayland') return;
    if (visible) showBlackFrame(handles.display, handles.surface, this.getPixelSize());
    sendRequests(handles.display);
  }

  #hide(): void {
    const wasFullscreen = this.isFullscreen();
    this.#fullscreen.removeBackdrop();
    this.presence.hide();
    if (wasFullscreen && !this.isFullscreen()) this.#fullscreen.resume();
  }

  #show(): void {
    this.presence.show();
    if (this.#host.driver !== 'wayland' || this.#sdl.isCompat) return;
    // SDL2 makes a new libdecor frame for each showing, and does not give it the limits. Setting one sends both.
    const hasMaximum = this.#maximumSize.width < unlimited.width || this.#maximumSize.height < unlimited.height;
    const hasMinimum = this.#minimumSize.width > 1 || this.#minimumSize.height > 1;
    if (hasMaximum || hasMinimum) this.setMaximumSize(this.#maximumSize);
  }

  maximize(): void {
    this.presence.maximize();
  }

  minimize(): void {
    this.presence.minimize();
  }

  restore(): void {
    this.presence.restore();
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
    this.#fullscreen.removeBackdrop();
    this.setCursor('default');
    this.#host.forget(this);
    if (this.mayKeepToplevel) {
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
