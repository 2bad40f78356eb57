/**
 * Knowing when a Wayland compositor wants the next frame.
 *
 * In FIFO mode Mesa's present waits for the frame callback of the present before, and a hidden surface never gets one.
 * A callback of our own, asked for with each present, comes at the same moment, and can be waited for without blocking.
 */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import type { FramePacer } from '../../../vk/roles.js';
import { declare, type Declared } from './library.js';

const WL_SURFACE_FRAME = 3;
const POLLIN = 1;
const P = 'void *';

const prototypes = {
  wl_display_create_queue: [P, P],
  wl_display_get_fd: ['int', P],
  wl_display_prepare_read_queue: ['int', P, P],
  wl_display_read_events: ['int', P],
  wl_display_cancel_read: ['void', P],
  wl_display_dispatch_queue_pending: ['int', P, P],
  wl_display_flush: ['int', P],
  wl_event_queue_destroy: ['void', P],
  wl_proxy_create_wrapper: [P, P],
  wl_proxy_wrapper_destroy: ['void', P],
  wl_proxy_set_queue: ['void', P, P],
  wl_proxy_marshal_array_constructor: [P, P, 'uint32_t', P, P],
  wl_proxy_add_listener: ['int', P, P, P],
  wl_proxy_destroy: ['void', P],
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
  const poll = koffi.load(null).func('poll', 'int', [P, 'ulong', 'int']);
  const done = koffi.register(
    (_data: unknown, callback: bigint) => void awaited.delete(callback),
    koffi.pointer(koffi.proto('void', [P, P, 'uint32_t'])),
  );
  const listener = koffi.alloc(P, 1) as bigint;
  koffi.encode(listener, P, done);
  return {
    ...declare(library, prototypes),
    callbackInterface: library.symbol('wl_callback_interface') as bigint,
    listener,
    poll,
  };
}

export class WaylandPacer implements FramePacer {
  readonly #wl = (client ??= load());
  readonly #queue: bigint | null;
  readonly #wrapper: bigint | null;
  #callback: bigint | null = null;

  constructor(
    private readonly display: bigint,
    surface: bigint,
  ) {
    // A queue of our own, so that nobody else's listeners run from here.
    this.#queue = this.#wl.wl_display_create_queue(display);
    this.#wrapper = this.#wl.wl_proxy_create_wrapper(surface);
    this.#wl.wl_proxy_set_queue(this.#wrapper, this.#queue);
  }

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
    const [wl, { display }] = [this.#wl, this];
    if (this.#callback === null || !awaited.has(this.#callback)) return true;
    if (wl.wl_display_prepare_read_queue(display, this.#queue) === 0) {
      wl.wl_display_flush(display);
      if (wl.poll(Int32Array.of(wl.wl_display_get_fd(display), POLLIN), 1, waitMs) > 0) {
        wl.wl_display_read_events(display);
      } else {
        wl.wl_display_cancel_read(display);
      }
    }
    // On a broken connection the frame goes ahead, so that the driver reports the lost surface.
    return wl.wl_display_dispatch_queue_pending(display, this.#queue) < 0 || !awaited.has(this.#callback);
  }

  destroy(): void {
    this.disarm();
    this.#wl.wl_proxy_wrapper_destroy(this.#wrapper);
    this.#wl.wl_event_queue_destroy(this.#queue);
  }
}
