/**
 * Which output a Wayland window is on. The compositor tells the surface's one listener, which is GLFW's, and GLFW keeps
 * it to itself. So a listener of ours takes that place, and passes each event on.
 */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { declare, type Declared } from '../system/library.js';
import { type Glfw, readPointers } from './native.js';

/** A proxy begins with a `wl_object`: its interface, then its listener. */
const listenerOffset = 8;
/** Later surfaces have more events than `enter` and `leave`. */
const lastKnownVersion = 5;

const clientPrototypes = {
  wl_proxy_get_listener: ['void *', 'void *'],
  wl_proxy_get_version: ['uint32_t', 'void *'],
} as const;
const glfwPrototypes = { glfwGetWaylandMonitor: ['void *', 'void *'] } as const;

export class WaylandOutputs {
  readonly #client = declare(openLibrary('libwayland-client.so.0'), clientPrototypes);
  readonly #glfw: Declared<typeof glfwPrototypes>;
  /** By surface. */
  readonly #outputs = new Map<bigint, Set<bigint>>();
  /** GLFW has one listener for all surfaces, so one of ours does too. */
  #listener: bigint | undefined;

  constructor(glfw: Glfw) {
    this.#glfw = declare(glfw.library, glfwPrototypes);
  }

  follow(surface: bigint): void {
    const original = this.#client.wl_proxy_get_listener(surface);
    const layoutIsKnown = original !== null && koffi.decode(surface, listenerOffset, 'void *') === original;
    if (!layoutIsKnown || this.#client.wl_proxy_get_version(surface) > lastKnownVersion) return;
    this.#listener ??= this.#wrap(original);
    this.#outputs.set(surface, new Set());
    koffi.encode(surface, listenerOffset, 'void *', this.#listener);
  }

  forget(surface: bigint): void {
    this.#outputs.delete(surface);
  }

  shows(monitor: bigint, surface: bigint): boolean {
    const output = this.#glfw.glfwGetWaylandMonitor(monitor);
    return output !== null && (this.#outputs.get(surface)?.has(output) ?? false);
  }

  #wrap(original: bigint): bigint {
    const type = koffi.proto('void', ['void *', 'void *', 'void *']);
    const changes = ['add', 'delete'] as const;
    const handlers = readPointers(original, changes.length).map((handler, index) => {
      const onEvent = (data: bigint, surface: bigint, output: bigint | null): void => {
        // An output that was unplugged meanwhile comes as null.
        if (!output) return;
        this.#outputs.get(surface)?.[changes[index]!](output);
        koffi.call(handler, type, data, surface, output);
      };
      return koffi.register(onEvent, koffi.pointer(type));
    });
    const listener = koffi.alloc('void *', handlers.length) as bigint;
    koffi.encode(listener, 'void *', handlers, handlers.length);
    return listener;
  }
}
