/** Objects of our own on a window library's `wl_display`. Their events wait in a queue that the library never sees. */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { declare, type Declared } from './library.js';

const WL_DISPLAY_GET_REGISTRY = 1;
const WL_REGISTRY_BIND = 0;
const pointerSize = 8;

const prototypes = {
  wl_display_create_queue: ['void *', 'void *'],
  wl_display_roundtrip_queue: ['int', 'void *', 'void *'],
  wl_display_dispatch_queue_pending: ['int', 'void *', 'void *'],
  wl_proxy_create_wrapper: ['void *', 'void *'],
  wl_proxy_wrapper_destroy: ['void', 'void *'],
  wl_proxy_set_queue: ['void', 'void *', 'void *'],
  wl_proxy_marshal_array_constructor_versioned: ['void *', 'void *', 'uint32_t', 'void *', 'void *', 'uint32_t'],
  wl_proxy_add_listener: ['int', 'void *', 'void *', 'void *'],
} as const;

/** The C types of an event's arguments, and what to do with them. */
type Handler = readonly [types: readonly string[], handle?: (...values: never[]) => void];

/**
 * Takes a handler for each event of an interface, in the protocol's order. Never call it from a native callback: what
 * koffi registers there later runs on the wrong stack, and fails with a stack overflow.
 */
export function makeListener(handlers: readonly Handler[]): bigint {
  const listener = koffi.alloc('void *', handlers.length) as bigint;
  for (const [index, [types, handle]] of handlers.entries()) {
    const type = koffi.pointer(koffi.proto('void', ['void *', 'void *', ...types]));
    const callback = koffi.register((_data: unknown, _proxy: unknown, ...values: never[]) => handle?.(...values), type);
    koffi.encode(listener, index * pointerSize, 'void *', callback);
  }
  return listener;
}

/** Every object is of version 1, and lasts as long as the display. */
export class WaylandQueue {
  readonly #library = openLibrary('libwayland-client.so.0');
  readonly #wl: Declared<typeof prototypes> = declare(this.#library, prototypes);
  readonly #display: bigint;
  readonly #queue: bigint | null;
  readonly #registry: bigint;
  /** The first global of each interface. */
  readonly #globals = new Map<string, number>();

  constructor(display: bigint) {
    this.#display = display;
    this.#queue = this.#wl.wl_display_create_queue(display);
    const wrapper = this.#wl.wl_proxy_create_wrapper(display)!;
    this.#wl.wl_proxy_set_queue(wrapper, this.#queue);
    this.#registry = this.create(wrapper, WL_DISPLAY_GET_REGISTRY, 'wl_registry');
    this.#wl.wl_proxy_wrapper_destroy(wrapper);
    const onGlobal = (id: number, name: string): void => {
      if (!this.#globals.has(name)) this.#globals.set(name, id);
    };
    this.listen(this.#registry, makeListener([[['uint32_t', 'const char *', 'uint32_t'], onGlobal], [['uint32_t']]]));
    this.roundTrip();
  }

  offers(name: string): boolean {
    return this.#globals.has(name);
  }

  /** Binds a global of the core protocol, if the compositor offers it. */
  bind(name: string): bigint | undefined {
    const id = this.#globals.get(name);
    if (id === undefined) return undefined;
    // A wl_interface begins with a pointer to its name.
    const namePointer = koffi.decode(this.#interfaceOf(name), 'void *') as bigint;
    return this.create(this.#registry, WL_REGISTRY_BIND, name, [BigInt(id), namePointer, 1n]);
  }

  /** Sends a request whose last argument is a new object. */
  create(parent: bigint, opcode: number, name: string, values: readonly bigint[] = []): bigint {
    const args = BigUint64Array.of(...values, 0n);
    return this.#wl.wl_proxy_marshal_array_constructor_versioned(parent, opcode, args, this.#interfaceOf(name), 1)!;
  }

  listen(proxy: bigint, listener: bigint): void {
    this.#wl.wl_proxy_add_listener(proxy, listener, null);
  }

  /** Handles the events that the library has read from the socket for us. */
  dispatch(): void {
    this.#wl.wl_display_dispatch_queue_pending(this.#display, this.#queue);
  }

  roundTrip(): void {
    this.#wl.wl_display_roundtrip_queue(this.#display, this.#queue);
  }

  #interfaceOf(name: string): bigint {
    return this.#library.symbol(`${name}_interface`) as bigint;
  }
}
