/**
 * SDL3 asks for a window's parent, and then for its place in that parent. If the window manager takes its frame away in
 * between, as it does when a window is hidden or destroyed, the second request fails and Xlib ends the process.
 */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { declare } from '../system/library.js';

const BadWindow = 3;
const X_TranslateCoords = 40;
const XErrorEvent = { error_code: 32, request_code: 33 };

/** Runs SDL's calls. */
export type Guard = (calls: () => void) => void;

/** A guard that lets that one error pass. Xlib has one handler for the process, so ours is there only for the calls. */
export function lostFrameGuard(): Guard {
  const { XSetErrorHandler } = declare(openLibrary('libX11.so.6'), { XSetErrorHandler: ['void *', 'void *'] } as const);
  const handlerType = koffi.proto('int', ['void *', 'void *']);
  let usualHandler: bigint | null = null;

  const onError = (display: bigint, error: bigint): number => {
    const read = (offset: number): number => koffi.decode(error, offset, 'uint8_t') as number;
    if (read(XErrorEvent.error_code) === BadWindow && read(XErrorEvent.request_code) === X_TranslateCoords) return 0;
    return koffi.call(usualHandler, handlerType, display, error) as number;
  };
  const handler = koffi.register(onError, koffi.pointer(handlerType));

  return (calls) => {
    const before = XSetErrorHandler(handler);
    if (before !== handler) usualHandler = before;
    try {
      calls();
    } finally {
      XSetErrorHandler(before);
    }
  };
}
