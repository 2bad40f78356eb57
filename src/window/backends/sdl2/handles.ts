import { vulkanLibraryPath } from '../../../vk/library.js';
import type { NativeHandles } from '../../native-handles.js';
import { unavailable } from '../backend.js';
import { constants, offsets, sizes } from './abi.js';
import { oldestVersion, type Sdl } from './native.js';
import type { WindowSystem } from '../system/window-systems.js';

let loaderIsOurs = false;

/**
 * The flag that keeps SDL from loading OpenGL, which it does on macOS and Wayland for a window that names no API.
 *
 * SDL_WINDOW_VULKAN reuses a loader that SDL already has, so it gets ours first. If that fails we go without the flag:
 * SDL would look for another loader, and creating the instance will explain the failure better.
 */
export function graphicsFlag(sdl: Sdl, driver: WindowSystem): number {
  if (driver === 'cocoa') return constants.SDL_WINDOW_METAL;
  if (driver !== 'wayland') return 0;
  if (!loaderIsOurs) {
    const path = vulkanLibraryPath();
    loaderIsOurs = path !== undefined && sdl.SDL_Vulkan_LoadLibrary(path) === 0;
  }
  return loaderIsOurs ? constants.SDL_WINDOW_VULKAN : 0;
}

/** A window's `SDL_SysWMinfo`. */
export function windowInfo(sdl: Sdl, window: bigint): Buffer {
  const info = Buffer.alloc(sizes.SDL_SysWMinfo);
  info.set(oldestVersion, offsets.SDL_SysWMinfo.version);
  if (!sdl.SDL_GetWindowWMInfo(window, info)) throw unavailable(`no native handles: ${sdl.SDL_GetError()}`);
  return info;
}

/** SDL's Xlib display, which it shows only through a window. */
export function x11Display(sdl: Sdl): bigint {
  const window = sdl.SDL_CreateWindow('', 0, 0, 1, 1, constants.SDL_WINDOW_HIDDEN);
  if (!window) throw unavailable(`cannot create a window: ${sdl.SDL_GetError()}`);
  try {
    return windowInfo(sdl, window).readBigUInt64LE(offsets.SDL_SysWMinfo['info.x11.display']);
  } finally {
    sdl.SDL_DestroyWindow(window);
  }
}

/** The handles of a window on X11, Wayland or Windows. */
export function systemHandles(sdl: Sdl, window: bigint): NativeHandles {
  const at = offsets.SDL_SysWMinfo;
  const info = windowInfo(sdl, window);
  const read = (member: keyof typeof at): bigint => info.readBigUInt64LE(at[member]);
  switch (info.readInt32LE(at.subsystem)) {
    case constants.SDL_SYSWM_X11:
      return { kind: 'xlib', display: read('info.x11.display'), window: Number(read('info.x11.window')) };
    case constants.SDL_SYSWM_WAYLAND:
      return { kind: 'wayland', display: read('info.wl.display'), surface: read('info.wl.surface') };
    case constants.SDL_SYSWM_WINDOWS:
      return { kind: 'win32', hwnd: read('info.win.window'), hinstance: read('info.win.hinstance') };
    default:
      throw unavailable('its window system is not one that Vulkan can draw to');
  }
}
