/**
 * Asking the X server through XCB, on a connection of our own. There an error is the answer to its request, where
 * Xlib would end the process, and a reply takes no events out of a window library's socket.
 */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import type { WindowSize } from '../../types.js';
import { declare, type Declared } from './library.js';

const XCB_CW_EVENT_MASK = 0x800;
const XCB_MAP_STATE_VIEWABLE = 2;
const XCB_PROP_MODE_REPLACE = 0;
const anyType = 0;
const longestProperty = 1 << 20;
/** Every reply has this size, and `length` more words. */
const replySize = 32;
const offsets = { length: 4, atom: 8, format: 1, valueLength: 16, width: 16, height: 18, mapState: 26 };

// A cookie is a struct of one unsigned int, which is passed as that int.
const reply = ['void *', 'void *', 'uint32_t', 'void *'] as const;
const id = 'uint32_t';
const prototypes = {
  xcb_connect: ['void *', 'const char *', 'void *'],
  xcb_connection_has_error: ['int', 'void *'],
  xcb_disconnect: ['void', 'void *'],
  xcb_poll_for_event: ['void *', 'void *'],
  xcb_request_check: ['void *', 'void *', id],
  xcb_change_window_attributes_checked: [id, 'void *', id, 'uint32_t', 'void *'],
  xcb_change_property_checked: [id, 'void *', 'int', id, id, id, 'int', 'uint32_t', 'void *'],
  xcb_get_window_attributes: [id, 'void *', id],
  xcb_get_window_attributes_reply: reply,
  xcb_get_geometry: [id, 'void *', id],
  xcb_get_geometry_reply: reply,
  xcb_get_property: [id, 'void *', 'int', id, id, id, 'uint32_t', 'uint32_t'],
  xcb_get_property_reply: reply,
  xcb_intern_atom: [id, 'void *', 'int', 'int', 'const char *'],
  xcb_intern_atom_reply: reply,
} as const;

type Xcb = Declared<typeof prototypes>;

/** What is asked of a window that is gone has no answer. */
export class XServer {
  readonly connection: bigint;
  readonly #xcb: Xcb = declare(openLibrary('libxcb.so.1'), prototypes);
  readonly #atoms = new Map<string, number>();

  /** Throws if no server answers. */
  constructor(name: string | null = null) {
    this.connection = this.#xcb.xcb_connect(name, null)!;
    if (!this.#xcb.xcb_connection_has_error(this.connection)) return;
    this.#xcb.xcb_disconnect(this.connection);
    throw new Error(`no X server answers at DISPLAY=${name ?? process.env.DISPLAY ?? ''}`);
  }

  /** Whether a window and all its ancestors are mapped. */
  isViewable(window: number): boolean | undefined {
    const cookie = this.#xcb.xcb_get_window_attributes(this.connection, window);
    const attributes = this.#await(this.#xcb.xcb_get_window_attributes_reply, cookie);
    return attributes && attributes[offsets.mapState] === XCB_MAP_STATE_VIEWABLE;
  }

  sizeOf(window: number): WindowSize | undefined {
    const cookie = this.#xcb.xcb_get_geometry(this.connection, window);
    const geometry = this.#await(this.#xcb.xcb_get_geometry_reply, cookie);
    return geometry && { width: geometry.readUInt16LE(offsets.width), height: geometry.readUInt16LE(offsets.height) };
  }

  atom(name: string): number {
    const known = this.#atoms.get(name);
    if (known) return known;
    const cookie = this.#xcb.xcb_intern_atom(this.connection, 0, name.length, name);
    const atom = this.#await(this.#xcb.xcb_intern_atom_reply, cookie)?.readUInt32LE(offsets.atom) ?? 0;
    this.#atoms.set(name, atom);
    return atom;
  }

  /** Empty if there is no such property. */
  property(window: number, name: string): Buffer {
    const cookie = this.#xcb.xcb_get_property(this.connection, 0, window, this.atom(name), anyType, 0, longestProperty);
    const answer = this.#await(this.#xcb.xcb_get_property_reply, cookie);
    if (!answer) return Buffer.alloc(0);
    const size = (answer.readUInt32LE(offsets.valueLength) * answer[offsets.format]!) / 8;
    return answer.subarray(replySize, replySize + size);
  }

  /** A property that is a list of numbers or atoms. */
  numbers(window: number, name: string): number[] {
    const bytes = this.property(window, name);
    return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => bytes.readUInt32LE(index * 4));
  }

  setText(window: number, name: string, text: string): void {
    const bytes = Buffer.from(text);
    const cookie = this.#xcb.xcb_change_property_checked(
      this.connection,
      XCB_PROP_MODE_REPLACE,
      window,
      this.atom(name),
      this.atom('STRING'),
      8,
      bytes.length,
      bytes,
    );
    this.#finish(cookie);
  }

  listen(window: number, eventMask: number): void {
    const values = Uint32Array.of(eventMask);
    this.#finish(this.#xcb.xcb_change_window_attributes_checked(this.connection, window, XCB_CW_EVENT_MASK, values));
  }

  /** Drops the events that have come, without blocking, and counts them. */
  dropEvents(): number {
    for (let count = 0; ; count++) {
      const event = this.#xcb.xcb_poll_for_event(this.connection);
      if (!event) return count;
      koffi.free(event);
    }
  }

  #finish(cookie: number): void {
    const error = this.#xcb.xcb_request_check(this.connection, cookie);
    if (error) koffi.free(error);
  }

  /** The answer is either a reply or an error, and ours to free. */
  #await(take: Xcb['xcb_get_geometry_reply'], cookie: number): Buffer | undefined {
    const error = new BigUint64Array(1);
    const answer = take(this.connection, cookie, error);
    if (error[0]) koffi.free(error[0]);
    if (!answer) return undefined;
    const words = koffi.decode(answer, offsets.length, 'uint32_t') as number;
    const bytes = Buffer.from(koffi.decode(answer, 'uint8_t', replySize + words * 4) as Uint8Array);
    koffi.free(answer);
    return bytes;
  }
}
