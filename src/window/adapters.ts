/** The native handles of windows that other packages made. None of those packages is imported. */
import { describeValue, invalidArgument } from '../errors/index.js';
import { contentViewOf, metalLayerOf } from './backends/system/cocoa.js';
import { connectionTo, isWaylandDisplay } from './backends/system/foreign.js';
import type { NativeHandles } from './native-handles.js';

/** What is used of a glfw-raub `Window`. */
export interface GlfwRaubWindow {
  /** The X11 window, `wl_surface`, HWND or NSWindow. */
  readonly platformWindow: number | bigint;
  /** On Linux, the display. */
  readonly platformDevice: number | bigint;
  /** The size in pixels. */
  readonly framebufferSize?: { width: number; height: number };
}

function address(value: unknown, name: string): bigint {
  if ((typeof value === 'bigint' || Number.isSafeInteger(value)) && (value as number) > 0) {
    return BigInt(value as number);
  }
  throw invalidArgument(`expected a glfw-raub window, whose ${name} is an address, got ${describeValue(value)} there`);
}

export function handlesOfGlfwRaub(window: GlfwRaubWindow, platform: string = process.platform): NativeHandles {
  const native = address(window?.platformWindow, 'platformWindow');
  // On Windows `platformDevice` is a GL device context, not the HINSTANCE that Vulkan wants.
  if (platform === 'win32') return { kind: 'win32', hwnd: native };
  if (platform === 'darwin') return { kind: 'metal', layer: metalLayerOf(contentViewOf(native)) };
  const display = address(window.platformDevice, 'platformDevice');
  return isWaylandDisplay(display)
    ? { kind: 'wayland', display, surface: native }
    : { kind: 'xlib', display, window: native };
}

export function handlesOfBuffer(buffer: Uint8Array, platform: string = process.platform): NativeHandles {
  const size = buffer instanceof Uint8Array ? buffer.length : 0;
  const view = size === 4 || size === 8 ? new DataView(buffer.buffer, buffer.byteOffset, size) : undefined;
  const handle = view && (size === 8 ? view.getBigUint64(0, true) : BigInt(view.getUint32(0, true)));
  if (!handle) {
    throw invalidArgument(
      `expected a Buffer of 4 or 8 bytes that holds a window's handle, got ${describeValue(buffer)}${size ? ` of ${size}` : ''}`,
    );
  }
  if (platform === 'win32') return { kind: 'win32', hwnd: handle };
  if (platform === 'darwin') return { kind: 'metal', layer: metalLayerOf(handle) };
  const window = Number(BigInt.asUintN(32, handle));
  return { kind: 'xcb', connection: connectionTo(window), window };
}
