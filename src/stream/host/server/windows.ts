/** The program's connection to its window system means nothing in this process, so the host puts its own in its place. */
import { VulkanError } from '../../../errors/index.js';
import { ownModule, x11Connection } from '../../../vk/own-connections.js';
import type { NativeWindow } from '../protocol.js';

function connect(library: 'xcb' | 'xlib', window: NativeWindow | undefined): bigint {
  const display = window?.system === 'x11' ? window.display : undefined;
  const connection = x11Connection(library, display);
  if (connection) return connection;
  throw new VulkanError('failed_create_surface', 'the host cannot reach the X server of the window', {
    reasons: [`no X server answers at DISPLAY=${display ?? process.env.DISPLAY ?? ''}`],
    hint: "Set DISPLAY to the window's display before you build the instance.",
  });
}

/** This process's value for the member or parameter at `place`. `id` is the HWND, if that is what it holds. */
export function ownNative(place: string, id: bigint, window: NativeWindow | undefined): bigint {
  const member = place.split('.').at(-1);
  if (member === 'connection') return connect('xcb', window);
  if (member === 'dpy') return connect('xlib', window);
  if (process.platform === 'win32' && member === 'hwnd') return id;
  if (process.platform === 'win32' && member === 'hinstance') return ownModule();
  throw new VulkanError('command_unavailable', `${place} cannot be used in another process`, {
    hint: 'A host presents to X11 and Win32 windows only.',
  });
}

/** Wine refuses a window of another process, and says that it is out of memory. */
export const WIN32_SURFACE_HINT =
  'The driver may not present to a window of another process, as under Wine. Run without a host, or set VKSTRAP_WINDOW=headless.';
