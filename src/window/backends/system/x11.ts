/** What Vulkan needs to know about an Xlib display. */
import { openLibrary } from '../../../vk/koffi.js';

type ConnectionGetter = (display: bigint) => bigint | undefined;

let getConnection: ConnectionGetter | undefined;
let getVisualId: ((display: bigint) => number) | undefined;

function loadConnectionGetter(): ConnectionGetter {
  try {
    return openLibrary('libX11-xcb.so.1').func('XGetXCBConnection', 'void *', ['void *']);
  } catch {
    return () => undefined;
  }
}

function loadVisualIdGetter(): (display: bigint) => number {
  const xlib = openLibrary('libX11.so.6');
  const defaultScreen = xlib.func('XDefaultScreen', 'int', ['void *']);
  const defaultVisual = xlib.func('XDefaultVisual', 'void *', ['void *', 'int']);
  const idOfVisual = xlib.func('XVisualIDFromVisual', 'ulong', ['void *']);
  return (display) => {
    const visual = defaultVisual(display, defaultScreen(display)) as bigint;
    return idOfVisual(visual) as number;
  };
}

/** The XCB connection beneath a display, unless libX11-xcb is not installed. */
export function xcbConnectionOf(display: bigint): bigint | undefined {
  getConnection ??= loadConnectionGetter();
  return getConnection(display);
}

export function defaultVisualOf(display: bigint): number {
  getVisualId ??= loadVisualIdGetter();
  return getVisualId(display);
}
