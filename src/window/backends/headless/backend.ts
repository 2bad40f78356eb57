import type { Backend, BackendDisplay, BackendWindow, EventSink, WindowSettings } from '../backend.js';
import { type HeadlessDesktop, HeadlessWindow } from './window.js';

/** The null platform: a desktop in memory, whose window manager grants every request at once. */
export class HeadlessBackend implements Backend {
  readonly capabilities = {
    position: true,
    focus: true,
    restore: true,
    touch: true,
    gamepads: true,
    softKeyboard: false,
  };
  readonly descriptor = undefined;
  readonly #desktop: HeadlessDesktop = {
    display: { name: 'Headless', x: 0, y: 0, width: 1920, height: 1080, refreshRate: 60 },
    windows: new Set(),
    gamepads: new Map(),
    focused: undefined,
    clipboard: '',
  };

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    return new HeadlessWindow(this.#desktop, settings, sink);
  }

  getDisplays(): BackendDisplay[] {
    return [{ ...this.#desktop.display }];
  }

  pump(): void {}

  needsPolling(): boolean {
    return false;
  }
}
