/** The native handles of windows that other packages made. None of those packages is imported. */
import { describeValue, invalidArgument } from '../errors/index.js';
import { contentViewOf, metalLayerOf } from './backends/system/cocoa.js';
import { connectionTo, isWaylandDisplay } from './backends/system/foreign.js';
import type { NativeHandles } from './native-handles.js';

/** On macOS these come with the NSView, whose display decides the layer's scale. */
export type AdaptedHandles = NativeHandles & { view?: bigint };

/** What is used of the module `glfw-raub`. Each function takes what its `createWindow` returned. */
export interface GlfwRaub {
  /** The X11 window, HWND or NSWindow. */
  platformWindow(window: number): number;
  /** On Linux, the display. */
  platformDevice(window: number): number;
  /** The size in pixels. */
  getFramebufferSize(window: number): { width: number; height: number };
  /** Tells whether the window has an OpenGL context. */
  getWindowAttrib(window: number, attribute: number): number;
}

/** A glfw-raub window by its handles, under the names that its `Window` class has for them. */
export interface GlfwRaubWindow {
  /** The X11 window, `wl_surface`, HWND or NSWindow. */
  readonly platformWindow: number | bigint;
  /** On Linux, the display. */
  readonly platformDevice: number | bigint;
  /** The size in pixels. */
  readonly framebufferSize?: { width: number; height: number };
}

const GLFW_CLIENT_API = 0x22001;
const GLFW_NO_API = 0;

function handlesOfView(view: bigint): AdaptedHandles {
  return { kind: 'metal', layer: metalLayerOf(view), view };
}

function address(value: unknown, name: string): bigint {
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  const pointer = isInteger ? BigInt(value as number | bigint) : 0n;
  if (pointer > 0n) return pointer;
  throw invalidArgument(`expected a glfw-raub window, whose ${name} is an address, got ${describeValue(value)} there`);
}

/** glfw-raub's `Window` class always makes an OpenGL context, so a window for Vulkan is a bare `GLFWwindow *`. */
export function wrapGlfwRaub(pointer: number, glfw: GlfwRaub | undefined): GlfwRaubWindow {
  if (typeof glfw?.platformWindow !== 'function') {
    throw invalidArgument(`expected the glfw-raub module after a window that is a number, got ${describeValue(glfw)}`);
  }
  address(pointer, 'handle');
  if (glfw.getWindowAttrib(pointer, GLFW_CLIENT_API) !== GLFW_NO_API) {
    throw invalidArgument(
      'the window has an OpenGL context: call glfw.windowHint(glfw.CLIENT_API, glfw.NO_API) before createWindow',
    );
  }
  const platformWindow = glfw.platformWindow(pointer);
  if (!platformWindow) {
    throw invalidArgument('glfw-raub gives no handle for a Wayland window: start with XDG_SESSION_TYPE=x11');
  }
  return {
    platformWindow,
    // Elsewhere than on Linux this asks OpenGL, and is not read.
    get platformDevice() {
      return glfw.platformDevice(pointer);
    },
    get framebufferSize() {
      return glfw.getFramebufferSize(pointer);
    },
  };
}

export function handlesOfGlfwRaub(window: GlfwRaubWindow, platform: string = process.platform): AdaptedHandles {
  const native = address(window?.platformWindow, 'platformWindow');
  // On Windows `platformDevice` is a GL device context, not the HINSTANCE that Vulkan wants.
  if (platform === 'win32') return { kind: 'win32', hwnd: native };
  if (platform === 'darwin') return handlesOfView(contentViewOf(native));
  const display = address(window.platformDevice, 'platformDevice');
  if (isWaylandDisplay(display)) return { kind: 'wayland', display, surface: native };
  return { kind: 'xlib', display, window: native };
}

function readHandle(buffer: Uint8Array): bigint {
  const bytes = buffer instanceof Uint8Array ? Buffer.from(buffer) : Buffer.alloc(0);
  let handle = 0n;
  if (bytes.length === 4) handle = BigInt(bytes.readUInt32LE());
  if (bytes.length === 8) handle = bytes.readBigUInt64LE();
  if (handle !== 0n) return handle;

  const size = bytes.length > 0 ? ` of ${bytes.length}` : '';
  throw invalidArgument(
    `expected a Buffer of 4 or 8 bytes that holds a window's handle, got ${describeValue(buffer)}${size}`,
  );
}

export function handlesOfBuffer(buffer: Uint8Array, platform: string = process.platform): AdaptedHandles {
  const handle = readHandle(buffer);
  if (platform === 'win32') return { kind: 'win32', hwnd: handle };
  if (platform === 'darwin') return handlesOfView(handle);
  const window = Number(BigInt.asUintN(32, handle));
  return { kind: 'xcb', connection: connectionTo(window), window };
}
