/** What SDL leaves undone on a Wayland window's `xdg_surface` and `xdg_toplevel`. */
import { openLibrary } from '../../../vk/koffi.js';
import { declare, type Declared } from '../system/library.js';
import { offsets } from './abi.js';
import { windowInfo } from './handles.js';
import type { Sdl } from './native.js';

const XDG_TOPLEVEL_SET_APP_ID = 3;

const prototypes = {
  wl_display_create_queue: ['void *', 'void *'],
  wl_proxy_set_queue: ['void', 'void *', 'void *'],
  wl_proxy_marshal: ['void', 'void *', 'uint32_t', 'const char *'],
} as const;

let client: Declared<typeof prototypes> | undefined;
/** A queue that nobody dispatches. */
let deadLetters: bigint | null = null;

function wayland(): Declared<typeof prototypes> {
  client ??= declare(openLibrary('libwayland-client.so.0'), prototypes);
  return client;
}

/** SDL2 has one app id for the process, from the environment. A window gets a new toplevel each time it is shown. */
export function setWaylandAppId(sdl: Sdl, window: bigint, appId: string): void {
  const toplevel = windowInfo(sdl, window).readBigUInt64LE(offsets.SDL_SysWMinfo['info.wl.xdg_toplevel']);
  if (toplevel) wayland().wl_proxy_marshal(toplevel, XDG_TOPLEVEL_SET_APP_ID, appId);
}

/**
 * SDL 2.26 destroys a window but not its libdecor frame, so a configure that is on its way runs on freed memory.
 * This turns the frame's later events aside. Pump once more, for those already queued, and then destroy the window.
 */
export function silenceFrame(sdl: Sdl, window: bigint): void {
  const at = offsets.SDL_SysWMinfo;
  const info = windowInfo(sdl, window);
  deadLetters ??= wayland().wl_display_create_queue(info.readBigUInt64LE(at['info.wl.display']));
  for (const member of ['info.wl.xdg_surface', 'info.wl.xdg_toplevel'] as const) {
    const proxy = info.readBigUInt64LE(at[member]);
    if (proxy) wayland().wl_proxy_set_queue(proxy, deadLetters);
  }
}
