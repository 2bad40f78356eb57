import type {
  Backend,
  BackendCapabilities,
  BackendDisplay,
  BackendWindow,
  EventSink,
  WindowSettings,
} from '../backend.js';
import { descriptorOf } from '../watch.js';
import { registerCallbacks } from './callbacks.js';
import { GlfwGamepads } from './gamepads.js';
import { listMonitors } from './monitors.js';
import { type Glfw, loadGlfw } from './native.js';
import { type Platform, startPlatform } from './platform.js';
import { type GlfwHost, GlfwWindow } from './window.js';

class GlfwBackend implements Backend, GlfwHost {
  readonly capabilities: BackendCapabilities;
  descriptor: number | undefined;
  readonly #windows = new Map<bigint, GlfwWindow>();
  readonly #gamepads: GlfwGamepads;
  readonly #listenTo: (window: bigint) => void;

  constructor(
    readonly glfw: Glfw,
    readonly platform: Platform,
  ) {
    // Wayland keeps a window's place, focus and minimising to the compositor.
    const controlsWindows = platform.system !== 'wayland';
    this.capabilities = {
      position: controlsWindows,
      focus: controlsWindows,
      restore: controlsWindows,
      touch: false,
      gamepads: true,
      softKeyboard: false,
    };
    this.#listenTo = registerCallbacks(glfw, (pointer) => this.#windows.get(pointer)?.translator);
    this.#gamepads = new GlfwGamepads(glfw, (event) => {
      for (const window of this.#windows.values()) window.sink(event);
    });
  }

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    const window = new GlfwWindow(this, settings, sink);
    this.#windows.set(window.pointer, window);
    this.#listenTo(window.pointer);
    this.descriptor ??= descriptorOf(window.nativeHandles);
    this.#gamepads.connectEvents().forEach(sink);
    window.show(settings);
    this.pump();
    return window;
  }

  forget(window: GlfwWindow): void {
    this.#windows.delete(window.pointer);
    // Wayland's requests are sent by a pump.
    this.pump();
  }

  getDisplays(): BackendDisplay[] {
    this.pump();
    return listMonitors(this.glfw, this.platform.system).map(({ display }) => display);
  }

  pump(): void {
    this.glfw.glfwPollEvents();
    this.#gamepads.poll();
  }

  needsPolling(): boolean {
    if (this.descriptor === undefined || this.#gamepads.anyConnected) return true;
    // On Wayland a timer of GLFW's repeats the keys.
    if (this.platform.system !== 'wayland') return false;
    return [...this.#windows.values()].some((window) => window.translator.keyMayRepeat);
  }
}

export function openGlfw(): Backend {
  const glfw = loadGlfw();
  return new GlfwBackend(glfw, startPlatform(glfw));
}
