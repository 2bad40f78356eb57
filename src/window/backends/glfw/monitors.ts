import { koffi } from '../../../vk/koffi.js';
import { displayUnder } from '../../displays.js';
import type { DisplayInfo, WindowSize } from '../../types.js';
import type { Rectangle } from '../backend.js';
import type { WindowSystem } from '../system/window-systems.js';
import { offsets } from './abi.js';
import { type Glfw, readPair, readPointers, readScale } from './native.js';

export interface Monitor {
  readonly pointer: bigint;
  /** The size of its video mode, in GLFW's units. */
  readonly mode: WindowSize;
  readonly display: DisplayInfo;
}

/** GLFW's monitors, each with an id that no later one gets. */
export class Monitors {
  readonly #glfw: Glfw;
  readonly #system: WindowSystem;
  readonly #count = new Int32Array(1);
  /** By GLFW's pointer, with the primary monitor first. */
  #ids = new Map<bigint, number>();
  #nextId = 0;

  constructor(glfw: Glfw, system: WindowSystem) {
    this.#glfw = glfw;
    this.#system = system;
    this.update();
  }

  /** Tells whether a monitor came or went. GLFW has one callback for that, which other code in the process may want. */
  update(): boolean {
    const pointers = this.#pointers();
    if (pointers.join() === [...this.#ids.keys()].join()) return false;
    this.#ids = new Map(pointers.map((pointer) => [pointer, this.#ids.get(pointer) ?? this.#newId()]));
    return true;
  }

  #newId(): number {
    const id = this.#nextId;
    this.#nextId++;
    return id;
  }

  /** The primary monitor comes first. */
  list(): Monitor[] {
    // GLFW frees a monitor that goes, in whichever call takes the event.
    const connected = this.#pointers();
    const known = [...this.#ids].filter(([pointer]) => connected.includes(pointer));
    const monitors = known.map(([pointer, id], index) => this.#describe(pointer, id, index === 0));
    return monitors.filter((monitor) => monitor !== undefined);
  }

  #pointers(): bigint[] {
    const list = this.#glfw.glfwGetMonitors(this.#count);
    return readPointers(list, this.#count[0]!);
  }

  #describe(pointer: bigint, id: number, primary: boolean): Monitor | undefined {
    const glfw = this.#glfw;
    const videoMode = glfw.glfwGetVideoMode(pointer);
    if (!videoMode) return undefined;
    const read = (member: keyof typeof offsets.GLFWvidmode): number =>
      koffi.decode(videoMode, offsets.GLFWvidmode[member], 'int') as number;
    const mode = { width: read('width'), height: read('height') };
    const refreshRate = read('refreshRate');
    const scale = readScale(glfw.glfwGetMonitorContentScale, pointer);
    // A video mode's units differ from a window's only on Wayland, which has no work areas either.
    const isWayland = this.#system === 'wayland';
    const unit = isWayland ? scale : 1;
    const [x, y] = readPair(glfw.glfwGetMonitorPos, pointer);
    const bounds = { x, y, width: Math.floor(mode.width / unit), height: Math.floor(mode.height / unit) };
    const workArea = isWayland ? bounds : this.#workAreaOf(pointer);
    const name = glfw.glfwGetMonitorName(pointer) ?? '';
    return { pointer, mode, display: { id, name, ...bounds, refreshRate, workArea, scale, primary } };
  }

  #workAreaOf(pointer: bigint): Rectangle {
    const area = new Int32Array(4);
    this.#glfw.glfwGetMonitorWorkarea(pointer, area, area.subarray(1), area.subarray(2), area.subarray(3));
    return { x: area[0]!, y: area[1]!, width: area[2]!, height: area[3]! };
  }
}

/** The monitor that shows most of a window, else the first. */
export function monitorShowing(window: Rectangle, monitors: readonly Monitor[]): Monitor | undefined {
  const displays = monitors.map(({ display }) => display);
  const under = displayUnder(window, displays);
  return monitors.find(({ display }) => display === under);
}
