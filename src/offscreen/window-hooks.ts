/** Surfaces for windows that the driver cannot reach, as when it is on another machine. They are headless ones. */
import { log } from '../validation/log.js';
import type { CommandName, Hooks, InstanceLayerContext, UntypedHook } from '../vk/dispatch/layer.js';
import type * as vk from '../vk/namespace.js';
import { findCommand } from '../vk/schema.js';
import { checkArguments, inventHandle } from './handles.js';
import { canPresent } from './surface-hooks.js';

/** The commands of each extension: the first makes a surface, and a second asks whether a queue family can present. */
const commands: Record<string, CommandName[]> = {
  VK_KHR_xcb_surface: ['createXcbSurfaceKHR', 'getPhysicalDeviceXcbPresentationSupportKHR'],
  VK_KHR_xlib_surface: ['createXlibSurfaceKHR', 'getPhysicalDeviceXlibPresentationSupportKHR'],
  VK_KHR_wayland_surface: ['createWaylandSurfaceKHR', 'getPhysicalDeviceWaylandPresentationSupportKHR'],
  VK_KHR_win32_surface: ['createWin32SurfaceKHR', 'getPhysicalDeviceWin32PresentationSupportKHR'],
  VK_EXT_metal_surface: ['createMetalSurfaceEXT'],
  VK_KHR_android_surface: ['createAndroidSurfaceKHR'],
};

let hasWarned = false;

function warnOnce(): void {
  if (hasWarned) return;
  hasWarned = true;
  log.warn(
    'The host cannot reach this window, so it stays empty. Frames are drawn off screen: loop.capture() gets them.',
  );
}

export function windowCommands(extensions: readonly string[]): CommandName[] {
  return extensions.flatMap((extension) => commands[extension]!);
}

export function windowHooks(instance: InstanceLayerContext, ours: Set<unknown>, extensions: readonly string[]): Hooks {
  function createSurface(): vk.SurfaceKHR {
    warnOnce();
    const invented = inventHandle<'SurfaceKHR'>();
    ours.add(invented);
    return invented;
  }

  function hookFor(name: CommandName): UntypedHook {
    return (_next, ...args) => {
      checkArguments(findCommand(name)!, args);
      if (name.startsWith('create')) return createSurface();
      return canPresent(instance.vk, args[0] as vk.PhysicalDevice, args[1] as number);
    };
  }

  return Object.fromEntries(windowCommands(extensions).map((name) => [name, hookFor(name)]));
}
