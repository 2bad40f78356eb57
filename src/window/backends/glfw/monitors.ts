import { koffi } from '../../../vk/koffi.js';
import type { WindowSize } from '../../types.js';
import type { BackendDisplay, Rectangle } from '../backend.js';
import type { WindowSystem } from '../system/window-systems.js';
import { offsets } from './abi.js';
import { type Glfw, readPair, readPointers } from './native.js';

export interface Monitor {
  readonly pointer: bigint;
  /** The size of its video mode, in GLFW's units. */
  readonly mode: WindowSize;
  readonly display: BackendDisplay;
}

/** A video mode's units to a window's. They differ only on Wayland. */
function scaleOf(glfw: Glfw, system: WindowSystem, monitor: bigint): number {
  if (system !== 'wayland') return 1;
  const scale = new Float32Array(1);
  glfw.glfwGetMonitorContentScale(monitor, scale, null);
  return scale[0] || 1;
}

function describeMonitor(glfw: Glfw, system: WindowSystem, pointer: bigint): Monitor | undefined {
  const videoMode = glfw.glfwGetVideoMode(pointer);
  if (!videoMode) return undefined;
  const read = (member: keyof typeof offsets.GLFWvidmode): number =>
    koffi.decode(videoMode, offsets.GLFWvidmode[member], 'int') as number;
  const mode = { width: read('width'), height: read('height') };
  const scale = scaleOf(glfw, system, pointer);
  const [x, y] = readPair(glfw.glfwGetMonitorPos, pointer);
  const display = {
    name: glfw.glfwGetMonitorName(pointer) ?? '',
    x,
    y,
    width: Math.floor(mode.width / scale),
    height: Math.floor(mode.height / scale),
    refreshRate: read('refreshRate'),
  };
  return { pointer, mode, display };
}

/** The primary monitor comes first. */
export function listMonitors(glfw: Glfw, system: WindowSystem): Monitor[] {
  const count = new Int32Array(1);
  const list = glfw.glfwGetMonitors(count);
  const monitors = readPointers(list, count[0]!).map((pointer) => describeMonitor(glfw, system, pointer));
  return monitors.filter((monitor) => monitor !== undefined);
}

function sharedArea(one: Rectangle, other: Rectangle): number {
  const left = Math.max(one.x, other.x);
  const top = Math.max(one.y, other.y);
  const right = Math.min(one.x + one.width, other.x + other.width);
  const bottom = Math.min(one.y + one.height, other.y + other.height);
  return Math.max(0, right - left) * Math.max(0, bottom - top);
}

/** The monitor that shows most of a window, else the first. */
export function monitorShowing(window: Rectangle, monitors: readonly Monitor[]): Monitor | undefined {
  const areas = monitors.map(({ display }) => sharedArea(window, display));
  const largest = Math.max(...areas);
  return monitors[areas.indexOf(largest)];
}
