/**
 * Each window system's extension and commands. Surfaces are made here and not by the window library,
 * so they always come from our loader, pass through our layers and use our allocator.
 */
import { expectObject, expectOneOf } from '../errors/arguments.js';
import { describeValue, invalidArgument } from '../errors/index.js';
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
  headless: { extension: 'VK_EXT_headless_surface', pointers: [] },
};

export function checkHandles(handles: NativeHandles): NativeHandles {
  const kind = expectOneOf(
    expectObject(handles, 'native handles').kind,
    Object.keys(kinds) as NativeHandles['kind'][],
    'native handles: kind',
  );
  const values = handles as unknown as Record<string, unknown>;
  const refuse = (name: string, what: string): never => {
    throw invalidArgument(`${kind} handles: expected ${name} to be ${what}, got ${describeValue(values[name])}`);
  };
  for (const name of kinds[kind].pointers) {
    if (typeof values[name] !== 'bigint' || values[name] <= 0n) refuse(name, 'an address (a bigint)');
  }
  const isId = (id: unknown): boolean =>
    (typeof id === 'bigint' || Number.isInteger(id)) && (id as number) > 0 && (id as number) < 2 ** 32;
  if ((kind === 'xlib' || kind === 'xcb') && !isId(values.window)) refuse('window', 'the id of a window');
  return handles;
}

/** An Xlib window goes through XCB where it can: some drivers have only that, and it is safe across threads. */
function preferXcb(handles: NativeHandles, xcbIsThere: boolean): NativeHandles {
  const connection = handles.kind === 'xlib' && xcbIsThere ? xcbConnectionOf(handles.display) : undefined;
  return connection && handles.kind === 'xlib' ? { kind: 'xcb', connection, window: Number(handles.window) } : handles;
}

export function surfaceExtensions(handles: NativeHandles, available?: readonly string[]): string[] {
  const { kind } = preferXcb(handles, available?.includes(kinds.xcb.extension) ?? true);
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
      const known = handles.hinstance ?? (table.has('createWin32SurfaceKHR') ? moduleOf(handles.hwnd) : null);
      return table.createWin32SurfaceKHR({ hwnd: handles.hwnd, hinstance: known });
    }
    case 'metal':
      return table.createMetalSurfaceEXT({ layer: handles.layer });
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
  // Metal and headless surfaces have no such query.
  if (handles.kind !== 'xlib') return true;
  const visual = defaultVisualOf(handles.display);
  const preferred = preferXcb(handles, table.has('createXcbSurfaceKHR'));
  return preferred.kind === 'xcb'
    ? table.getPhysicalDeviceXcbPresentationSupportKHR(gpu.handle, family, preferred.connection, visual)
    : table.getPhysicalDeviceXlibPresentationSupportKHR(gpu.handle, family, handles.display, visual);
}
