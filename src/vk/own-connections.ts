/** What a process needs to present to a window that another process made. */
import { openLibrary } from './koffi.js';

type Connect = (display: string | null) => bigint | null;

function connectXcb(display: string | null): bigint | null {
  const xcb = openLibrary('libxcb.so.1');
  const connection = xcb.func('xcb_connect', 'void *', ['const char *', 'void *'])(display, null) as bigint;
  if (!xcb.func('xcb_connection_has_error', 'int', ['void *'])(connection)) return connection;
  xcb.func('xcb_disconnect', 'void', ['void *'])(connection);
  return null;
}

function connectXlib(display: string | null): bigint | null {
  const xlib = openLibrary('libX11.so.6');
  // Drivers present from threads of their own.
  xlib.func('XInitThreads', 'int', [])();
  return xlib.func('XOpenDisplay', 'void *', ['const char *'])(display) as bigint | null;
}

const connectors = { xcb: connectXcb, xlib: connectXlib } satisfies Record<string, Connect>;
const connections = new Map<string, bigint>();

/** An `xcb_connection_t` or a `Display`, or null if no server answers. It stays open, as a driver may use it at any time. */
export function x11Connection(library: keyof typeof connectors, display: string | undefined): bigint | null {
  const key = `${library} ${display}`;
  const connection = connections.get(key) ?? connectors[library](display ?? null);
  if (connection) connections.set(key, connection);
  return connection;
}

/** The HINSTANCE of this process. */
export function ownModule(): bigint {
  return openLibrary('kernel32.dll').func('GetModuleHandleW', 'void *', ['void *'])(null) as bigint;
}
