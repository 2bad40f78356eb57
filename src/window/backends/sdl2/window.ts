import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, WindowPoint, WindowSize } from '../../types.js';
import { type BackendWindow, type EventSink, unavailable, type WindowSettings } from '../backend.js';
import { constants } from './abi.js';
import { graphicsFlag, systemHandles } from './handles.js';
import { readString } from '../system/library.js';
import type { Sdl } from './native.js';
import { Translator } from './translate.js';
import type { WindowSystem } from '../system/window-systems.js';

/** What a window needs from its backend. */
export interface SdlHost {
  readonly sdl: Sdl;
  readonly driver: WindowSystem;
  applyInputModes(): void;
  forget(window: SdlWindow): void;
}

/** Where a getter puts the two integers that it gives. */
const first = new Int32Array(1);
const second = new Int32Array(1);

export class SdlWindow implements BackendWindow {
  readonly pointer: bigint;
  readonly id: number;
  readonly nativeHandles: NativeHandles;
  readonly translator: Translator = new Translator(this);
  cursorMode: CursorMode = 'normal';
  textInput = true;
  readonly #host: SdlHost;
  readonly #sdl: Sdl;
  #metalView: bigint | null = null;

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
    let flags = graphicsFlag(sdl, host.driver) | constants.SDL_WINDOW_ALLOW_HIGHDPI;
    if (settings.resizable) flags |= constants.SDL_WINDOW_RESIZABLE;
    const pointer = sdl.SDL_CreateWindow(settings.title, x, y, settings.size.width, settings.size.height, flags);
    if (!pointer) throw unavailable(`cannot create a window: ${sdl.SDL_GetError()}`);
    this.pointer = pointer;
    this.id = sdl.SDL_GetWindowID(pointer);
    try {
      this.nativeHandles = host.driver === 'cocoa' ? this.#metalHandles() : systemHandles(sdl, pointer);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  /** The settings that have to wait for a pump, which tells SDL where the window is and how thick its frame is. */
  arrange({ position, minimumSize, fullscreen }: WindowSettings): void {
    if (minimumSize.width > 1 || minimumSize.height > 1) this.setMinimumSize(minimumSize);
    // An X11 window manager puts the frame, not the content, at the position that a window is created with.
    if (position && this.#host.driver === 'x11') this.setPosition(position);
    if (fullscreen) this.setFullscreen(true);
  }

  #metalHandles(): NativeHandles {
    this.#metalView = this.#sdl.SDL_Metal_CreateView(this.pointer);
    const layer = this.#metalView ? this.#sdl.SDL_Metal_GetLayer(this.#metalView) : null;
    if (!layer) throw unavailable(`cannot create a Metal layer: ${this.#sdl.SDL_GetError()}`);
    return { kind: 'metal', layer };
  }

  getSize(): WindowSize {
    this.#sdl.SDL_GetWindowSize(this.pointer, first, second);
    return { width: first[0]!, height: second[0]! };
  }

  /** Despite its name the call needs no Vulkan, and SDL_GetWindowSizeInPixels needs SDL 2.26. */
  getPixelSize(): WindowSize {
    this.#sdl.SDL_Vulkan_GetDrawableSize(this.pointer, first, second);
    return { width: first[0]!, height: second[0]! };
  }

  getPosition(): WindowPoint {
    this.#sdl.SDL_GetWindowPosition(this.pointer, first, second);
    return { x: first[0]!, y: second[0]! };
  }

  isFullscreen(): boolean {
    return (this.#sdl.SDL_GetWindowFlags(this.pointer) & constants.SDL_WINDOW_FULLSCREEN) !== 0;
  }

  setTitle(title: string): void {
    this.#sdl.SDL_SetWindowTitle(this.pointer, title);
  }

  setSize({ width, height }: WindowSize): void {
    this.#sdl.SDL_SetWindowSize(this.pointer, width, height);
  }

  setMinimumSize({ width, height }: WindowSize): void {
    this.#sdl.SDL_SetWindowMinimumSize(this.pointer, width, height);
  }

  setPosition({ x, y }: WindowPoint): void {
    this.#sdl.SDL_SetWindowPosition(this.pointer, x, y);
  }

  setResizable(resizable: boolean): void {
    this.#sdl.SDL_SetWindowResizable(this.pointer, Number(resizable));
  }

  setFullscreen(fullscreen: boolean): void {
    this.#sdl.SDL_SetWindowFullscreen(this.pointer, fullscreen ? constants.SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
  }

  minimize(): void {
    this.#sdl.SDL_MinimizeWindow(this.pointer);
  }

  restore(): void {
    this.#sdl.SDL_RestoreWindow(this.pointer);
  }

  focus(): void {
    this.#sdl.SDL_RaiseWindow(this.pointer);
  }

  setCursorMode(mode: CursorMode): void {
    this.cursorMode = mode;
    this.translator.captured = mode === 'captured';
    this.#host.applyInputModes();
  }

  setTextInput(active: boolean): void {
    // A window starts with text input on but the soft keyboard down, so a start is never redundant.
    const startsAgain = active && this.textInput;
    if (startsAgain && this.#sdl.SDL_GetKeyboardFocus() === this.pointer) this.#sdl.SDL_StartTextInput();
    this.textInput = active;
    this.#host.applyInputModes();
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
    if (this.#metalView) this.#sdl.SDL_Metal_DestroyView(this.#metalView);
    this.#sdl.SDL_DestroyWindow(this.pointer);
    this.#host.forget(this);
  }
}
