import type {
  Backend,
  BackendCapabilities,
  BackendDisplay,
  BackendEvent,
  BackendWindow,
  EventSink,
  WindowSettings,
} from '../backend.js';
import type { WindowSystem } from '../system/window-systems.js';
import { descriptorOf } from '../watch.js';
import { constants, offsets, sizes } from './abi.js';
import { SdlGamepads } from './gamepads.js';
import { loadSdl, type Sdl } from './native.js';
import { SdlQueue } from './queue.js';
import { windowIdOf } from './translate.js';
import { startVideo } from './video.js';
import { type SdlHost, SdlWindow } from './window.js';

function describeDisplay(sdl: Sdl, index: number): BackendDisplay {
  const bounds = Buffer.alloc(sizes.SDL_Rect);
  const mode = Buffer.alloc(sizes.SDL_DisplayMode);
  sdl.SDL_GetDisplayBounds(index, bounds);
  sdl.SDL_GetDesktopDisplayMode(index, mode);
  return {
    name: sdl.SDL_GetDisplayName(index) ?? '',
    x: bounds.readInt32LE(offsets.SDL_Rect.x),
    y: bounds.readInt32LE(offsets.SDL_Rect.y),
    width: bounds.readInt32LE(offsets.SDL_Rect.w),
    height: bounds.readInt32LE(offsets.SDL_Rect.h),
    refreshRate: mode.readInt32LE(offsets.SDL_DisplayMode.refresh_rate),
  };
}

class SdlBackend implements Backend, SdlHost {
  readonly capabilities: BackendCapabilities;
  descriptor: number | undefined;
  readonly #windows = new Map<number, SdlWindow>();
  readonly #queue: SdlQueue;
  readonly #gamepads: SdlGamepads;
  /** What SDL was last told. */
  #modes = { captured: false, hidden: false, textInput: true };
  #lastEvent: BackendEvent | undefined;
  #keyMayRepeat = false;

  constructor(
    readonly sdl: Sdl,
    readonly driver: WindowSystem,
  ) {
    this.#gamepads = new SdlGamepads(sdl, (event) => this.#broadcast(event));
    this.#queue = new SdlQueue(sdl, (event) => this.#read(event));
    // Wayland keeps a window's place, focus and minimising to the compositor.
    const controlsWindows = driver !== 'wayland';
    this.capabilities = {
      position: controlsWindows,
      focus: controlsWindows,
      restore: controlsWindows,
      // On macOS, SDL's fingers are those on the trackpad.
      touch: driver !== 'cocoa',
      gamepads: this.#gamepads.available,
      softKeyboard: sdl.SDL_HasScreenKeyboardSupport() !== 0,
    };
  }

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    // What is left in the queue happened before this window.
    this.pump();
    const window = new SdlWindow(this, settings, sink);
    this.#windows.set(window.id, window);
    this.descriptor ??= descriptorOf(window.nativeHandles);
    for (const connect of this.#gamepads.connectEvents()) sink(connect);
    this.pump();
    window.arrange(settings);
    this.pump();
    return window;
  }

  forget(window: SdlWindow): void {
    this.#windows.delete(window.id);
    this.applyInputModes();
    // SDL leaves Wayland's requests unsent, so the window would stay up until the next pump.
    this.pump();
  }

  getDisplays(): BackendDisplay[] {
    this.pump();
    const count = this.sdl.SDL_GetNumVideoDisplays();
    return Array.from({ length: count }, (_, index) => describeDisplay(this.sdl, index));
  }

  pump(): void {
    this.#queue.drain();
    this.#lastEvent = undefined;
  }

  needsPolling(): boolean {
    if (this.descriptor === undefined || this.#gamepads.anyConnected) return true;
    // On Wayland a key repeats by the client's clock.
    return this.driver === 'wayland' && this.#keyMayRepeat;
  }

  /** SDL has one cursor mode and one text mode for the process, so they follow the window that has the input. */
  applyInputModes(): void {
    const { sdl } = this;
    const focused = this.#windowAt(sdl.SDL_GetKeyboardFocus());
    const hovered = this.#windowAt(sdl.SDL_GetMouseFocus());
    const before = this.#modes;
    const captured = focused?.cursorMode === 'captured';
    const hidden = hovered?.cursorMode === 'hidden';
    const textInput = focused?.textInput ?? before.textInput;

    if (captured !== before.captured) sdl.SDL_SetRelativeMouseMode(Number(captured));
    if (hidden !== before.hidden) sdl.SDL_ShowCursor(Number(!hidden));
    if (textInput !== before.textInput) {
      if (textInput) sdl.SDL_StartTextInput();
      else sdl.SDL_StopTextInput();
    }
    this.#modes = { captured, hidden, textInput };
  }

  #windowAt(pointer: bigint | null): SdlWindow | undefined {
    if (!pointer) return undefined;
    return this.#windows.get(this.sdl.SDL_GetWindowID(pointer));
  }

  #broadcast(event: BackendEvent): void {
    for (const window of this.#windows.values()) window.sink(event);
  }

  #read(raw: Buffer): void {
    const type = raw.readUInt32LE(offsets.SDL_Event.type);
    if (type === constants.SDL_QUIT) {
      // Command-Q, or the compositor is gone. Before 2.0.22 it also echoes the close of the last window.
      if (this.#lastEvent?.type !== 'close') this.#broadcast({ type: 'close' });
      return;
    }
    const id = windowIdOf(type, raw);
    if (id === undefined) return this.#gamepads.read(type, raw);
    if (type === constants.SDL_KEYDOWN || type === constants.SDL_KEYUP) {
      this.#keyMayRepeat = type === constants.SDL_KEYDOWN;
    }

    const window = this.#windows.get(id);
    const event = window?.translator.translate(type, raw);
    if (!window || !event) return;
    this.#lastEvent = event;
    if (event.type === 'move' && !this.capabilities.position) return;
    if (event.type === 'touch' && !this.capabilities.touch) return;
    if (event.type === 'focus' || event.type === 'hover') this.applyInputModes();
    window.sink(event);
  }
}

export function openSdl2(): Backend {
  const sdl = loadSdl();
  return new SdlBackend(sdl, startVideo(sdl));
}
