import type { Rectangle } from '../backend.js';
import { roundTrip, showBlackFrame } from '../system/wayland-surface.js';
import { constants } from './abi.js';
import { type Monitor, monitorShowing } from './monitors.js';
import type { Glfw } from './native.js';
import type { GlfwHost, GlfwWindow } from './window.js';

/** Takes a shown window to fullscreen on a monitor, and back to where it was. */
export class GlfwFullscreen {
  readonly #host: GlfwHost;
  readonly #glfw: Glfw;
  readonly #window: GlfwWindow;
  /** Where the window was before it went to fullscreen. */
  #windowed: Rectangle | undefined;

  constructor(host: GlfwHost, window: GlfwWindow) {
    this.#host = host;
    this.#glfw = host.glfw;
    this.#window = window;
  }

  /** The monitor with this id, else the one that the window is on. */
  monitor(id?: number): Monitor | undefined {
    const { monitors, outputs } = this.#host;
    const all = monitors.list();
    const filled = this.#glfw.glfwGetWindowMonitor(this.#window.pointer);
    const chosen = all.find(({ display }) => display.id === id) ?? all.find(({ pointer }) => pointer === filled);
    if (chosen) return chosen;
    const handles = this.#window.nativeHandles;
    if (handles.kind !== 'wayland') return monitorShowing(this.#bounds(), all);
    return all.find(({ pointer }) => outputs?.shows(pointer, handles.surface)) ?? all[0];
  }

  enter(id: number | undefined): void {
    const monitor = this.monitor(id);
    if (!monitor) return;
    const handles = this.#window.nativeHandles;
    const filled = this.#glfw.glfwGetWindowMonitor(this.#window.pointer);
    if (!filled) this.#windowed = this.#bounds();
    if (filled && filled !== monitor.pointer && handles.kind === 'wayland') {
      // weston moves a fullscreen window to an output of the same size only after a frame outside fullscreen.
      this.leave();
      roundTrip(handles.display);
      showBlackFrame(handles.display, handles.surface, this.#window.getPixelSize());
    }
    if (handles.kind === 'xlib' && monitor.pointer !== this.monitor()?.pointer) {
      // Some window managers ignore the monitor that GLFW names, and fill the one that the window is on.
      if (filled) this.leave();
      this.#window.setPosition(monitor.display.workArea);
    }
    // Asking for the mode that the monitor is in keeps GLFW from switching it.
    const { pointer, mode, display } = monitor;
    this.#glfw.glfwSetWindowMonitor(this.#window.pointer, pointer, 0, 0, mode.width, mode.height, display.refreshRate);
    this.#window.geometry.settleAt(display);
  }

  leave(): void {
    const handles = this.#window.nativeHandles;
    // GLFW would apply an unread fullscreen size afterwards, and keep it, as the compositor names none for a free window.
    if (handles.kind === 'wayland') roundTrip(handles.display);
    const to = this.#windowed ?? this.#bounds();
    this.#glfw.glfwSetWindowMonitor(
      this.#window.pointer,
      null,
      to.x,
      to.y,
      to.width,
      to.height,
      constants.GLFW_DONT_CARE,
    );
    this.#window.geometry.settleAt(to);
  }

  #bounds(): Rectangle {
    return { ...this.#window.getPosition(), ...this.#window.getSize() };
  }
}
