/** Which windows a host can present to, and how it is told of one. */
import type { Command } from '../../../vk/schema.js';
import type { NativeWindow } from '../protocol.js';
import type { HostOptions } from './options.js';

const WAYLAND = 'VK_KHR_wayland_surface';
const METAL = 'VK_EXT_metal_surface';
const ANDROID = 'VK_KHR_android_surface';
const WIN32 = 'VK_KHR_win32_surface';
const X11 = ['VK_KHR_xcb_surface', 'VK_KHR_xlib_surface'];

const byPlatform: Partial<Record<string, string[]>> = { win32: [WIN32], darwin: [METAL], android: [ANDROID] };

/** The surface extensions of this platform for which the offscreen layer has to stand in. */
export function unreachableWindows({ command }: HostOptions): string[] {
  const all = byPlatform[process.platform] ?? [...X11, WAYLAND];
  // Only X11 and Win32 have a name for a window that holds in another process.
  return command ? all : all.filter((name) => name !== WIN32 && !X11.includes(name));
}

/** The window of a command that creates a surface. */
export function windowIn({ name }: Command, createInfo: unknown): NativeWindow | undefined {
  const { window, hwnd } = createInfo as { window?: number | bigint; hwnd?: bigint };
  if (name === 'createWin32SurfaceKHR') return { system: 'win32', id: BigInt(hwnd ?? 0) };
  if (name !== 'createXcbSurfaceKHR' && name !== 'createXlibSurfaceKHR') return undefined;
  return { system: 'x11', id: BigInt(window ?? 0), display: process.env.DISPLAY };
}
