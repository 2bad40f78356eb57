import { openLibrary } from '../../../vk/koffi.js';
import { declare, type Declared } from '../system/library.js';

const WL_SURFACE_ATTACH = 1;
const WL_SURFACE_COMMIT = 6;

const prototypes = {
  wl_proxy_marshal_array: ['void', 'void *', 'uint32_t', 'void *'],
  wl_display_roundtrip: ['int', 'void *'],
} as const;

let client: Declared<typeof prototypes> | undefined;

function load(): Declared<typeof prototypes> {
  client ??= declare(openLibrary('libwayland-client.so.0'), prototypes);
  return client;
}

/** Takes away what was presented to a hidden window: to show a surface that has a buffer is a protocol error. */
export function detachBuffer(surface: bigint): void {
  const noBufferAtOrigin = new BigUint64Array(3);
  load().wl_proxy_marshal_array(surface, WL_SURFACE_ATTACH, noBufferAtOrigin);
  load().wl_proxy_marshal_array(surface, WL_SURFACE_COMMIT, null);
}

/** Lets GLFW accept the compositor's answer to the requests so far, and puts that into effect without a new frame. */
export function applyRequests(display: bigint, surface: bigint): void {
  load().wl_display_roundtrip(display);
  load().wl_proxy_marshal_array(surface, WL_SURFACE_COMMIT, null);
}
