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
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  const pointer = isInteger ? BigInt(value as number | bigint) : 0n;
  if (pointer > 0n) return pointer;
  throw invalidArgument(`expected a glfw-raub window, whose ${name} is an address, got ${describeValue(value)} there`);
}

export function handlesOfGlfwRaub(window: GlfwRaubWindow, platform: string = process.platform): NativeHandles {
  const native = address(window?.platformWindow, 'platformWindow');
  // On Windows `platformDevice` is a GL device context, not the HINSTANCE that Vulkan wants.
  if (platform === 'win32') return { kind: 'win32', hwnd: native };
  if (platform === 'darwin') return { kind: 'metal', layer: metalLayerOf(contentViewOf(native)) };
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

export function handlesOfBuffer(buffer: Uint8Array, platform: string = process.platform): NativeHandles {
  const handle = readHandle(buffer);
  if (platform === 'win32') return { kind: 'win32', hwnd: handle };
  if (platform === 'darwin') return { kind: 'metal', layer: metalLayerOf(handle) };
  const window = Number(BigInt.asUintN(32, handle));
  return { kind: 'xcb', connection: connectionTo(window), window };
}
