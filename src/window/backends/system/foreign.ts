/** Finding out about windows that another library made, on Linux. */
import { messageOf, VulkanError } from '../../../errors/index.js';
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { XServer } from './x11-server.js';

/** A `wl_display` begins with a pointer to its interface, and an Xlib `Display` does not. */
export function isWaylandDisplay(display: bigint): boolean {
  try {
    const firstMember = BigInt(koffi.decode.uint64(display));
    return firstMember === openLibrary('libwayland-client.so.0').symbol('wl_display_interface');
  } catch {
    return false;
  }
}

let server: XServer | undefined;

/** A connection of our own to the X server that has a window. It stays open, since a driver may use it at any time. */
export function connectionTo(window: number): bigint {
  try {
    server ??= new XServer();
    if (server.sizeOf(window)) return server.connection;
    throw new Error(`the X server has no window 0x${window.toString(16)}`);
  } catch (cause) {
    const hint =
      'With @kmamal/sdl, create the window with `webgpu: true`, or its renderer replaces the window. ' +
      'On Linux the handle must be of an X11 window: set SDL_VIDEODRIVER=x11, or start Electron with --ozone-platform=x11.';
    throw new VulkanError('failed_create_surface', 'the window cannot be reached', {
      reasons: [messageOf(cause)],
      hint,
    });
  }
}
