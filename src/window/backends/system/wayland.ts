/**
 * Knowing when a Wayland compositor wants the next frame.
 *
 * In FIFO mode Mesa's present waits for the frame callback of the present before, and a hidden surface never gets one.
 * A callback of our own, asked for with each present, comes at the same moment, and can be waited for without blocking.
 */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { declare, type Declared } from './library.js';

const WL_SURFACE_FRAME = 3;
const POLLIN = 1;

const prototypes = {
  wl_display_create_queue: ['void *', 'void *'],
  wl_display_get_fd: ['int', 'void *'],
  wl_display_prepare_read_queue: ['int', 'void *', 'void *'],
  wl_display_read_events: ['int', 'void *'],
  wl_display_cancel_read: ['void', 'void *'],
  wl_display_dispatch_queue_pending: ['int', 'void *', 'void *'],
  wl_display_flush: ['int', 'void *'],
  wl_event_queue_destroy: ['void', 'void *'],
  wl_proxy_create_wrapper: ['void *', 'void *'],
  wl_proxy_wrapper_destroy: ['void', 'void *'],
  wl_proxy_set_queue: ['void', 'void *', 'void *'],
  wl_proxy_marshal_array_constructor: ['void *', 'void *', 'uint32_t', 'void *', 'void *'],
  wl_proxy_add_listener: ['int', 'void *', 'void *', 'void *'],
  wl_proxy_destroy: ['void', 'void *'],
} as const;

type Client = Declared<typeof prototypes> & {
  callbackInterface: bigint;
  listener: bigint;
  poll(fds: Int32Array, count: number, timeout: number): number;
};

let client: Client | undefined;
/** The callbacks that have yet to come. */
const awaited = new Set<bigint>();

function load(): Client {
  const library = openLibrary('libwayland-client.so.0');
  const poll = koffi.load(null).func('poll', 'int', ['void *', 'ulong', 'int']);
  const onDone = (_data: unknown, callback: bigint): void => {
    awaited.delete(callback);
  };
  const doneType = koffi.proto('void', ['void *', 'void *', 'uint32_t']);
  const done = koffi.register(onDone, koffi.pointer(doneType));
  // A wl_callback_listener is a struct of that one function.
  const listener = koffi.alloc('void *', 1) as bigint;
  koffi.encode(listener, 'void *', done);
  return {
    ...declare(library, prototypes),
    callbackInterface: library.symbol('wl_callback_interface') as bigint,
    listener,
    poll,
  };
}

/** Tells when a present would not block. `Surface` hands it to a frame loop. */
export class WaylandPacer {
  readonly #display: bigint;
  readonly #wl: Client;
  readonly #queue: bigint | null;
  readonly #wrapper: bigint | null;
  #callback: bigint | null = null;

  constructor(display: bigint, surface: bigint) {
    this.#display = display;
    client ??= load();
    this.#wl = client;
    // A queue of our own, so that nobody else's listeners run from here.
    this.#queue = this.#wl.wl_display_create_queue(display);
    this.#wrapper = this.#wl.wl_proxy_create_wrapper(surface);
    this.#wl.wl_proxy_set_queue(this.#wrapper, this.#queue);
  }

  /** Asks for a callback, just before a present. */
  arm(): void {
    this.disarm();
    this.#callback = this.#wl.wl_proxy_marshal_array_constructor(
      this.#wrapper,
      WL_SURFACE_FRAME,
      new BigUint64Array(1),
      this.#wl.callbackInterface,
    )!;
    this.#wl.wl_proxy_add_listener(this.#callback, this.#wl.listener, null);
    awaited.add(this.#callback);
  }

  disarm(): void {
    if (this.#callback === null) return;
    awaited.delete(this.#callback);
    this.#wl.wl_proxy_destroy(this.#callback);
    this.#callback = null;
  }

  isReady(waitMs: number): boolean {
    if (this.#callback === null || !awaited.has(this.#callback)) return true;
    this.#readSocket(waitMs);
    const isBroken = this.#wl.wl_display_dispatch_queue_pending(this.#display, this.#queue) < 0;
    // On a broken connection the frame goes ahead, so that the driver reports the lost surface.
    return isBroken || !awaited.has(this.#callback);
  }

  #readSocket(waitMs: number): void {
    const wl = this.#wl;
    const queueIsEmpty = wl.wl_display_prepare_read_queue(this.#display, this.#queue) === 0;
    if (!queueIsEmpty) return;
    wl.wl_display_flush(this.#display);
    const pollfd = Int32Array.of(wl.wl_display_get_fd(this.#display), POLLIN);
    const isReadable = wl.poll(pollfd, 1, waitMs) > 0;
    if (isReadable) wl.wl_display_read_events(this.#display);
    else wl.wl_display_cancel_read(this.#display);
  }

  destroy(): void {
    this.disarm();
    this.#wl.wl_proxy_wrapper_destroy(this.#wrapper);
    this.#wl.wl_event_queue_destroy(this.#queue);
  }
}
