import type { NativeHandles } from '../../native-handles.js';
import { unavailable } from '../backend.js';
import { declare, type Library } from '../system/library.js';
import {
  assertReachable,
  displayHint,
  systemsToTry,
  type WindowSystem,
  withDisplayName,
} from '../system/window-systems.js';
import { contentViewOf, metalLayerOf } from '../system/cocoa.js';
import { moduleOf } from '../system/win32.js';
import { constants, newerConstants } from './abi.js';
import { withInputMethod } from '../system/x11-input-method.js';
import { type Glfw, takeError } from './native.js';

type HandlesOf = (window: bigint) => NativeHandles;

/** The window system that GLFW is connected to. */
export interface Platform {
  readonly system: WindowSystem;
  readonly handlesOf: HandlesOf;
}

/** A build exports a system's accessors only if it supports that system, so `bind` throws for the others. */
const platforms: Record<WindowSystem, { id: number; bind(library: Library): HandlesOf }> = {
  x11: {
    id: newerConstants.GLFW_PLATFORM_X11,
    bind(library) {
      const x11 = declare(library, { glfwGetX11Display: ['void *'], glfwGetX11Window: ['ulong', 'void *'] } as const);
      return (window) => ({ kind: 'xlib', display: x11.glfwGetX11Display()!, window: x11.glfwGetX11Window(window) });
    },
  },
  wayland: {
    id: newerConstants.GLFW_PLATFORM_WAYLAND,
    bind(library) {
      const wl = declare(library, {
        glfwGetWaylandDisplay: ['void *'],
        glfwGetWaylandWindow: ['void *', 'void *'],
      } as const);
      return (window) => ({
        kind: 'wayland',
        display: wl.glfwGetWaylandDisplay()!,
        surface: wl.glfwGetWaylandWindow(window)!,
      });
    },
  },
  windows: {
    id: newerConstants.GLFW_PLATFORM_WIN32,
    bind(library) {
      const win32 = declare(library, { glfwGetWin32Window: ['void *', 'void *'] } as const);
      return (window) => {
        const hwnd = win32.glfwGetWin32Window(window)!;
        const hinstance = moduleOf(hwnd);
        return hinstance ? { kind: 'win32', hwnd, hinstance } : { kind: 'win32', hwnd };
      };
    },
  },
  cocoa: {
    id: newerConstants.GLFW_PLATFORM_COCOA,
    bind(library) {
      const cocoa = declare(library, { glfwGetCocoaWindow: ['void *', 'void *'] } as const);
      return (window) => {
        const view = contentViewOf(cocoa.glfwGetCocoaWindow(window)!);
        return { kind: 'metal', layer: metalLayerOf(view) };
      };
    },
  },
};

const buildHint = 'Before 3.4, GLFW is built for either X11 or Wayland: install the other build, or GLFW 3.4.';

function accessorsFor(system: WindowSystem, library: Library): HandlesOf | undefined {
  try {
    return platforms[system].bind(library);
  } catch {
    return undefined;
  }
}

/** Connects for good, as a Vulkan driver keeps hooks in the connection: `glfwTerminate` is never called. */
export function startPlatform(glfw: Glfw): Platform {
  const wanted = systemsToTry(process.platform, process.env);
  assertReachable(wanted);
  // GLFW would move the working directory into an app bundle.
  glfw.glfwInitHint(constants.GLFW_COCOA_CHDIR_RESOURCES, 0);

  const reasons: string[] = [];
  let hint = buildHint;
  for (const system of wanted) {
    const handlesOf = accessorsFor(system, glfw.library);
    if (!handlesOf) {
      reasons.push(`this GLFW 3.${glfw.minorVersion} was built without ${system}`);
      continue;
    }
    if (glfw.minorVersion >= 4) glfw.glfwInitHint(newerConstants.GLFW_PLATFORM, platforms[system].id);
    const started = system === 'x11' ? withInputMethod(glfw.glfwInit) : glfw.glfwInit();
    if (started) return { system, handlesOf };
    reasons.push(withDisplayName(takeError(glfw), system));
    hint = displayHint;
  }
  throw unavailable(reasons.join('; '), hint);
}
