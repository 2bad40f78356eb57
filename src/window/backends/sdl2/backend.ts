import type { WindowCapabilities } from '../../types.js';
import type { Backend, BackendDisplay, BackendEvent, BackendWindow, EventSink, WindowSettings } from '../backend.js';
import { keyboardOf } from '../system/keyboard.js';
import { hasTitleBars, warnIfUndecorated } from '../system/wayland-decorations.js';
import type { WindowSystem } from '../system/window-systems.js';
import { desktopOf, type X11Desktop } from '../system/x11-desktop.js';
import { descriptorOf } from '../watch.js';
import { constants, offsets } from './abi.js';
import { BlockedPump } from './blocked-pump.js';
import { scaleByDpi, scaleByModes, SdlDisplays } from './displays.js';
import { SdlGamepads } from './gamepads.js';
import { x11Display } from './handles.js';
import { InputModes } from './input-modes.js';
import { SdlKeyboard } from './keyboard.js';
import { loadSdl, type Sdl } from './native.js';
import { SdlQueue } from './queue.js';
import { windowIdOf } from './translate.js';
import { startVideo } from './video.js';
import { type SdlHost, SdlWindow } from './window.js';
import { type Guard, lostFrameGuard } from './x11-errors.js';
import { readXEvent } from './x11-events.js';

function capabilitiesOn(driver: WindowSystem, sdl: Sdl, gamepads: boolean): WindowCapabilities {
  // Wayland keeps these to the compositor.
  const controlsWindows = driver !== 'wayland';
  return {
    position: controlsWindows,
    focus: controlsWindows,
    restore: controlsWindows,
    icon: controlsWindows,
    alwaysOnTop: controlsWindows,
    mousePosition: controlsWindows,
    workArea: controlsWindows,
    // On macOS, SDL's fingers are those on the trackpad.
    touch: driver !== 'cocoa',
    gamepads,
    softKeyboard: sdl.SDL_HasScreenKeyboardSupport() !== 0,
    composition: true,
    textInputArea: true,
    visibility: driver === 'x11',
    titleBar: true,
    liveResize: driver === 'x11' || driver === 'wayland',
  };
}

class SdlBackend implements Backend, SdlHost {
  capabilities: WindowCapabilities;
  descriptor: number | undefined;
  readonly displays: SdlDisplays;
  readonly keyboard: SdlKeyboard;
  readonly guard: Guard;
  readonly #windows = new Map<number, SdlWindow>();
  readonly #queue: SdlQueue;
  readonly #gamepads: SdlGamepads;
  readonly #inputModes: InputModes;
  readonly #desktop: X11Desktop | undefined;
  readonly #blockedPump: BlockedPump | undefined;
  #desktopScale: number | undefined;
  #lastEvent: BackendEvent | undefined;
  #keyMayRepeat = false;
  #isDraining = false;

  constructor(
    readonly sdl: Sdl,
    readonly driver: WindowSystem,
  ) {
    const isX11 = driver === 'x11';
    this.displays = new SdlDisplays(sdl);
    this.keyboard = new SdlKeyboard(sdl, isX11);
    this.guard = isX11 && sdl.isCompat ? lostFrameGuard() : (calls) => calls();
    this.#inputModes = new InputModes(sdl);
    this.#gamepads = new SdlGamepads(sdl, (event) => this.#broadcast(event));
    this.capabilities = capabilitiesOn(driver, sdl, this.#gamepads.available);
    if (isX11) this.#desktop = desktopOf(x11Display(sdl));
    this.#desktopScale = this.#desktop?.getScale();
    if (isX11 && !sdl.isCompat) sdl.SDL_EventState(constants.SDL_SYSWMEVENT, constants.SDL_ENABLE);
    if (!this.capabilities.liveResize) this.#blockedPump = new BlockedPump(sdl, (event) => this.#drawBlocked(event));
    this.#queue = new SdlQueue(sdl, (event) => this.#read(event));
  }

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    // What is left in the queue happened before this window.
    this.pump();
    const window = new SdlWindow(this, settings, sink);
    const handles = window.nativeHandles;
    this.#windows.set(window.id, window);
    this.descriptor ??= descriptorOf(handles);
    this.keyboard.system ??= keyboardOf(handles);
    if (handles.kind === 'wayland') {
      this.capabilities = { ...this.capabilities, titleBar: hasTitleBars(handles.display) };
      if (!settings.borderless) warnIfUndecorated(handles.display);
    }
    for (const connect of this.#gamepads.connectEvents()) sink(connect);
    window.arrange(settings);
    this.pump();
    return window;
  }

  forget(window: SdlWindow): void {
    this.#windows.delete(window.id);
  }

  getDisplays(): BackendDisplay[] {
    this.pump();
    return this.displays.describe((index) => this.#scaleOfDisplay(index));
  }

  pump(): void {
    // A window that hears of new displays asks for them, in the middle of a batch.
    if (this.#isDraining) return;
    this.#drain();
    this.#lastEvent = undefined;
    this.keyboard.settle();
    this.#followDesktopScale();
    for (const window of this.#windows.values()) window.presence.settle();
  }

  #drain(): void {
    const drain = (): void => this.#queue.drain();
    this.#isDraining = true;
    try {
      if (this.#blockedPump) this.#blockedPump.during(drain);
      else this.guard(drain);
    } finally {
      this.#isDraining = false;
    }
  }

  needsPolling(): boolean {
    if (this.descriptor === undefined || this.#gamepads.anyConnected) return true;
    // On Wayland a key repeats by the client's clock.
    return this.driver === 'wayland' && this.#keyMayRepeat;
  }

  applyInputModes(): void {
    const focused = this.#windowAt(this.sdl.SDL_GetKeyboardFocus());
    const hovered = this.#windowAt(this.sdl.SDL_GetMouseFocus());
    this.#inputModes.apply(focused?.wishes, hovered?.wishes);
  }

  #scaleOfDisplay(index: number): number {
    switch (this.driver) {
      case 'x11':
        return this.#desktopScale ?? 1;
      case 'wayland':
        return scaleByModes(this.sdl, index);
      case 'windows':
        return scaleByDpi(this.sdl, index);
      case 'cocoa': {
        // SDL2 tells a Retina display only by the windows on it.
        const isOnIt = ({ pointer }: SdlWindow): boolean => this.sdl.SDL_GetWindowDisplayIndex(pointer) === index;
        return [...this.#windows.values()].find(isOnIt)?.getContentScale() ?? 1;
      }
    }
  }

  #followDesktopScale(): void {
    const scale = this.#desktop?.getScale();
    if (scale === undefined || scale === this.#desktopScale) return;
    this.#desktopScale = scale;
    this.#broadcast({ type: 'scale', scale });
    this.#broadcast({ type: 'displays' });
  }

  #windowAt(pointer: bigint | null): SdlWindow | undefined {
    if (!pointer) return undefined;
    return this.#windows.get(this.sdl.SDL_GetWindowID(pointer));
  }

  #broadcast(event: BackendEvent): void {
    for (const window of this.#windows.values()) window.sink(event);
  }

  #drawBlocked(raw: Buffer): void {
    const window = this.#windows.get(raw.readUInt32LE(offsets.SDL_WindowEvent.windowID));
    const event = window?.translator.translate(constants.SDL_WINDOWEVENT, raw);
    if (!window || !event) return;
    // A size is read afresh when its event comes again from the queue, and is then dropped. A move would be replayed.
    if (event.type === 'resize') this.#deliver(window, event);
    if (['resize', 'move', 'redraw'].includes(event.type)) window.tick?.();
  }

  #read(raw: Buffer): void {
    const type = raw.readUInt32LE(offsets.SDL_Event.type);
    if (type === constants.SDL_QUIT) {
      // Command-Q, or the compositor is gone. Before 2.0.22 it also echoes the close of the last window.
      if (this.#lastEvent?.type !== 'close') this.#broadcast({ type: 'close' });
      return;
    }
    if (type === constants.SDL_SYSWMEVENT) return this.#readSystemEvent(raw);
    if (type === constants.SDL_DISPLAYEVENT) return this.#broadcast({ type: 'displays' });
    const id = windowIdOf(type, raw);
    if (id === undefined) return this.#gamepads.read(type, raw);
    if (type === constants.SDL_KEYDOWN || type === constants.SDL_KEYUP) {
      this.#keyMayRepeat = type === constants.SDL_KEYDOWN;
    }

    const window = this.#windows.get(id);
    const event = window?.translator.translate(type, raw);
    if (window && event) this.#deliver(window, event);
  }

  #readSystemEvent(raw: Buffer): void {
    if (this.driver !== 'x11' || this.sdl.isCompat) return;
    const event = readXEvent(raw);
    this.keyboard.announced = event?.type === 'key' ? event.key : undefined;
    if (event?.type !== 'configure') return;
    for (const window of this.#windows.values()) {
      const handles = window.nativeHandles;
      const isItsOwn = handles.kind === 'xlib' && handles.window === event.window;
      if (isItsOwn && window.size.configured(event.size)) this.#deliver(window, window.translator.resized());
    }
  }

  #deliver(window: SdlWindow, event: BackendEvent): void {
    this.#lastEvent = event;
    if (event.type === 'move' && !this.capabilities.position) return;
    if (event.type === 'touch' && !this.capabilities.touch) return;
    // SDL3 calls a Wayland window minimised on request, and never hears of its return. SDL2 calls a hidden one so.
    if (event.type === 'minimize' && event.minimized && (!this.capabilities.restore || window.presence.hidden)) return;
    if (event.type === 'focus') this.keyboard.system?.focusChanged(event.focused);
    if (event.type === 'focus' || event.type === 'hover') this.applyInputModes();
    // SDL does not always say that a composition ends with its text.
    if (event.type === 'text') window.sink({ type: 'composition', text: '' });
    window.sink(event);
    if (event.type === 'resize') window.sink({ type: 'scale', scale: window.getContentScale() });
  }
}

export function openSdl2(): Backend {
  const sdl = loadSdl();
  return new SdlBackend(sdl, startVideo(sdl));
}
