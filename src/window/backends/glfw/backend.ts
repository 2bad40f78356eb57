import type { WindowCapabilities } from '../../types.js';
import type { Backend, BackendDisplay, BackendWindow, EventSink, WindowSettings } from '../backend.js';
import { hasTitleBars, warnIfUndecorated } from '../system/wayland-decorations.js';
import type { WindowSystem } from '../system/window-systems.js';
import { descriptorOf } from '../watch.js';
import { constants } from './abi.js';
import { registerCallbacks } from './callbacks.js';
import { GlfwGamepads } from './gamepads.js';
import { Monitors } from './monitors.js';
import { type Glfw, loadGlfw } from './native.js';
import { WaylandOutputs } from './outputs.js';
import { type Platform, startPlatform } from './platform.js';
import { type GlfwHost, GlfwWindow } from './window.js';

/** A pump that has lasted this long on Windows or macOS is inside the system's loop for a drag or a menu. */
const blockedAfterMs = 50;

function blocksDuringDrag(system: WindowSystem): boolean {
  return system === 'windows' || system === 'cocoa';
}

function capabilitiesOn(system: WindowSystem): WindowCapabilities {
  // Wayland keeps a window's place, focus, stacking and minimising to the compositor.
  const controlsWindows = system !== 'wayland';
  return {
    position: controlsWindows,
    focus: controlsWindows,
    restore: controlsWindows,
    touch: false,
    gamepads: true,
    softKeyboard: false,
    composition: false,
    textInputArea: false,
    icon: system === 'x11' || system === 'windows',
    alwaysOnTop: controlsWindows,
    mousePosition: controlsWindows,
    visibility: system === 'x11',
    workArea: controlsWindows,
    titleBar: true,
    liveResize: !blocksDuringDrag(system),
  };
}

class GlfwBackend implements Backend, GlfwHost {
  capabilities: WindowCapabilities;
  readonly monitors: Monitors;
  readonly outputs: WaylandOutputs | undefined;
  descriptor: number | undefined;
  readonly #windows = new Map<bigint, GlfwWindow>();
  /** Windows that are gone for the app, and that GLFW has yet to destroy. */
  readonly #retired = new Set<bigint>();
  readonly #gamepads: GlfwGamepads;
  readonly #listenTo: (window: bigint) => void;
  #pumpingSince: number | undefined;

  constructor(
    readonly glfw: Glfw,
    readonly platform: Platform,
  ) {
    this.capabilities = capabilitiesOn(platform.system);
    this.monitors = new Monitors(glfw, platform.system);
    this.outputs = platform.system === 'wayland' ? new WaylandOutputs(glfw) : undefined;
    this.#listenTo = registerCallbacks(glfw, (pointer) => this.#windows.get(pointer)?.translator);
    this.#gamepads = new GlfwGamepads(glfw, this.#broadcast);
  }

  readonly #broadcast: EventSink = (event) => {
    for (const window of this.#windows.values()) window.sink(event);
  };

  get isBlocked(): boolean {
    if (this.#pumpingSince === undefined || !blocksDuringDrag(this.platform.system)) return false;
    return performance.now() - this.#pumpingSince > blockedAfterMs;
  }

  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow {
    const window = new GlfwWindow(this, settings, sink);
    this.#windows.set(window.pointer, window);
    this.#listenTo(window.pointer);
    this.descriptor ??= descriptorOf(window.nativeHandles);
    this.#gamepads.connectEvents().forEach(sink);
    const handles = window.nativeHandles;
    if (handles.kind === 'wayland') {
      const usesLibdecor = this.glfw.minorVersion >= 4;
      this.capabilities = { ...this.capabilities, titleBar: hasTitleBars(handles.display, usesLibdecor) };
      if (!settings.borderless) warnIfUndecorated(handles.display, usesLibdecor);
    }
    window.start(settings);
    this.pump();
    return window;
  }

  retire(window: GlfwWindow): void {
    this.#windows.delete(window.pointer);
    if (this.platform.system === 'wayland' && window.translator.keyMayRepeat) {
      // GLFW's timer for key repeats crashes once the window is freed. It stops when the compositor takes the focus away.
      window.setVisible(false);
      this.#retired.add(window.pointer);
    } else {
      this.glfw.glfwDestroyWindow(window.pointer);
    }
    // Wayland's requests are sent by a pump.
    this.pump();
  }

  #destroyRetired(): void {
    for (const pointer of this.#retired) {
      if (this.glfw.glfwGetWindowAttrib(pointer, constants.GLFW_FOCUSED)) continue;
      this.#retired.delete(pointer);
      this.glfw.glfwDestroyWindow(pointer);
    }
  }

  getDisplays(): BackendDisplay[] {
    this.pump();
    return this.monitors.list().map(({ display }) => display);
  }

  pump(): void {
    // GLFW forbids a poll from a callback, where a frame that is drawn during a drag may ask for the displays.
    if (this.#pumpingSince !== undefined) return;
    this.#pumpingSince = performance.now();
    try {
      this.glfw.glfwPollEvents();
      this.#destroyRetired();
      this.#gamepads.poll();
      if (this.monitors.update()) this.#broadcast({ type: 'displays' });
      for (const window of this.#windows.values()) window.look();
    } finally {
      this.#pumpingSince = undefined;
    }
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
