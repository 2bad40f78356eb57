import type { Backend, BackendDisplay, BackendWindow, EventSink, WindowSettings } from '../backend.js';
import { defaultDisplays, type HeadlessDesktop, HeadlessWindow } from './window.js';

/** The null platform: a desktop in memory, whose window manager grants every request at once. */
export class HeadlessBackend implements Backend {
  readonly capabilities = {
    position: true,
    focus: true,
    restore: true,
    touch: true,
    gamepads: true,
    softKeyboard: false,
    icon: true,
    alwaysOnTop: true,
    mousePosition: true,
    composition: true,
    textInputArea: true,
    visibility: true,
    workArea: true,
    titleBar: true,
    liveResize: true,
  };
  readonly descriptor = undefined;
  readonly #desktop: HeadlessDesktop = {
    displays: defaultDisplays,
    windows: new Set(),
    gamepads: new Map(),
    focused: undefined,
    clipboard: '',
  };

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    return new HeadlessWindow(this.#desktop, settings, sink);
  }

  getDisplays(): BackendDisplay[] {
    return [...this.#desktop.displays];
  }

  pump(): void {}

  needsPolling(): boolean {
    return false;
  }
}
