/** Finding out about windows that another library made, on Linux. */
import { messageOf, VulkanError } from '../../../errors/index.js';
import { koffi, openLibrary } from '../../../vk/koffi.js';

/** A `wl_display` begins with a pointer to its interface, and an Xlib `Display` does not. */
export function isWaylandDisplay(display: bigint): boolean {
  try {
    const firstMember = BigInt(koffi.decode.uint64(display));
    return firstMember === openLibrary('libwayland-client.so.0').symbol('wl_display_interface');
  } catch {
    return false;
  }
}

interface XServer {
  readonly connection: bigint;
  hasWindow(id: number): boolean;
}

let server: XServer | undefined;

function connect(): XServer {
  const xcb = openLibrary('libxcb.so.1');
  const open = xcb.func('xcb_connect', 'void *', ['str', 'void *']);
  const hasError = xcb.func('xcb_connection_has_error', 'int', ['void *']);
  const disconnect = xcb.func('xcb_disconnect', 'void', ['void *']);
  const connection = open(null, null) as bigint;
  if (hasError(connection)) {
    disconnect(connection);
    throw new Error(`no X server answers at DISPLAY=${process.env.DISPLAY ?? ''}`);
  }
  // A cookie is a struct of one unsigned int, which is passed as that int.
  const ask = xcb.func('xcb_get_window_attributes', 'uint', ['void *', 'uint32']);
  const reply = xcb.func('xcb_get_window_attributes_reply', 'void *', ['void *', 'uint', 'void *']);
  const hasWindow = (id: number): boolean => {
    const error = new BigUint64Array(1);
    const cookie = ask(connection, id) as number;
    const attributes = reply(connection, cookie, error) as bigint | null;
    // The answer is either a reply or an error, and ours to free.
    const answer = attributes ?? error[0];
    if (answer) koffi.free(answer);
    return attributes !== null;
  };
  return { connection, hasWindow };
}

/** A connection of our own to the X server that has a window. It stays open, since a driver may use it at any time. */
export function connectionTo(window: number): bigint {
  try {
    server ??= connect();
    if (server.hasWindow(window)) return server.connection;
    throw new Error(`the X server has no window 0x${window.toString(16)}`);
  } catch (cause) {
    const hint =
      'On Linux the handle must be of an X11 window: set SDL_VIDEODRIVER=x11, or start Electron with --ozone-platform=x11.';
    throw new VulkanError('failed_create_surface', 'the window cannot be reached', {
      reasons: [messageOf(cause)],
      hint,
    });
  }
}
