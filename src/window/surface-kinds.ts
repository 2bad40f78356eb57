/**
 * Each window system's extension and commands. Surfaces are made here and not by the window library,
 * so they always come from our loader, pass through our layers and use our allocator.
 */
import { expectObject, expectOneOf, expectValue, type Rule } from '../errors/arguments.js';
import type { InstanceTable } from '../vk/dispatch/table-types.js';
import type * as vk from '../vk/namespace.js';
import { expectFamily, type PhysicalDeviceLike } from '../vk/roles.js';
import { moduleOf } from './backends/system/win32.js';
import { defaultVisualOf, xcbConnectionOf } from './backends/system/x11.js';
import type { NativeHandles } from './native-handles.js';

const kinds = {
  xlib: { extension: 'VK_KHR_xlib_surface', pointers: ['display'] },
  xcb: { extension: 'VK_KHR_xcb_surface', pointers: ['connection'] },
  wayland: { extension: 'VK_KHR_wayland_surface', pointers: ['display', 'surface'] },
  win32: { extension: 'VK_KHR_win32_surface', pointers: ['hwnd'] },
  metal: { extension: 'VK_EXT_metal_surface', pointers: ['layer'] },
  android: { extension: 'VK_KHR_android_surface', pointers: ['window'] },
  headless: { extension: 'VK_EXT_headless_surface', pointers: [] },
};

const kindNames = Object.keys(kinds) as NativeHandles['kind'][];

const address: Rule = {
  expected: 'an address (a bigint)',
  accepts: (value) => typeof value === 'bigint' && value > 0n,
};

const x11WindowId: Rule = {
  expected: 'the id of a window',
  accepts(value) {
    if (typeof value !== 'bigint' && !Number.isInteger(value)) return false;
    const id = Number(value);
    return id > 0 && id < 2 ** 32;
  },
};

export function checkHandles(handles: NativeHandles): NativeHandles {
  expectObject(handles, 'native handles');
  const kind = expectOneOf(handles.kind, kindNames, 'native handles: kind');
  const members: Record<string, unknown> = handles;
  for (const name of kinds[kind].pointers) expectValue(members[name], address, `${kind} handles: ${name}`);
  if (kind === 'xlib' || kind === 'xcb') expectValue(members.window, x11WindowId, `${kind} handles: window`);
  return handles;
}

/** An Xlib window goes through XCB where it can: some drivers have only that, and it is safe across threads. */
function preferXcb(handles: NativeHandles, xcbIsThere: boolean): NativeHandles {
  if (handles.kind !== 'xlib' || !xcbIsThere) return handles;
  const connection = xcbConnectionOf(handles.display);
  if (!connection) return handles;
  return { kind: 'xcb', connection, window: Number(handles.window) };
}

export function surfaceExtensions(handles: NativeHandles, available?: readonly string[]): string[] {
  const xcbIsThere = available?.includes(kinds.xcb.extension) ?? true;
  const { kind } = preferXcb(handles, xcbIsThere);
  return ['VK_KHR_surface', kinds[kind].extension];
}

export function createSurfaceHandle(table: InstanceTable, given: NativeHandles): vk.SurfaceKHR {
  const handles = preferXcb(given, table.has('createXcbSurfaceKHR'));
  switch (handles.kind) {
    case 'xlib':
      return table.createXlibSurfaceKHR({ dpy: handles.display, window: handles.window });
    case 'xcb':
      return table.createXcbSurfaceKHR({ connection: handles.connection, window: Number(handles.window) });
    case 'wayland':
      return table.createWaylandSurfaceKHR({ display: handles.display, surface: handles.surface });
    case 'win32': {
      // Without the command this may not be Windows, and the call below says what is missing.
      const canAskWindows = table.has('createWin32SurfaceKHR');
      const hinstance = handles.hinstance ?? (canAskWindows ? moduleOf(handles.hwnd) : null);
      return table.createWin32SurfaceKHR({ hwnd: handles.hwnd, hinstance });
    }
    case 'metal':
      return table.createMetalSurfaceEXT({ layer: handles.layer });
    case 'android':
      return table.createAndroidSurfaceKHR({ window: handles.window });
    case 'headless':
      return table.createHeadlessSurfaceEXT({});
  }
}

export function presentationSupport(handles: NativeHandles, gpu: PhysicalDeviceLike, familyIndex: number): boolean {
  const family = expectFamily(gpu, familyIndex);
  const { vk: table } = gpu.instance;
  if (handles.kind === 'wayland') {
    return table.getPhysicalDeviceWaylandPresentationSupportKHR(gpu.handle, family, handles.display);
  }
  if (handles.kind === 'win32') return table.getPhysicalDeviceWin32PresentationSupportKHR(gpu.handle, family);
  // Metal, Android and headless surfaces have no such query.
  if (handles.kind !== 'xlib') return true;
  const visual = defaultVisualOf(handles.display);
  const preferred = preferXcb(handles, table.has('createXcbSurfaceKHR'));
  if (preferred.kind === 'xcb') {
    return table.getPhysicalDeviceXcbPresentationSupportKHR(gpu.handle, family, preferred.connection, visual);
  }
  return table.getPhysicalDeviceXlibPresentationSupportKHR(gpu.handle, family, handles.display, visual);
}
