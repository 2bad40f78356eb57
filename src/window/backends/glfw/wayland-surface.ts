import { openLibrary } from '../../../vk/koffi.js';
import { declare, type Declared } from '../system/library.js';

const WL_SURFACE_ATTACH = 1;
const WL_SURFACE_COMMIT = 6;

const prototypes = { wl_proxy_marshal_array: ['void', 'void *', 'uint32_t', 'void *'] } as const;

let client: Declared<typeof prototypes> | undefined;

/** Takes away what was presented to a hidden window: to show a surface that has a buffer is a protocol error. */
export function detachBuffer(surface: bigint): void {
  client ??= declare(openLibrary('libwayland-client.so.0'), prototypes);
  const noBufferAtOrigin = new BigUint64Array(3);
  client.wl_proxy_marshal_array(surface, WL_SURFACE_ATTACH, noBufferAtOrigin);
  client.wl_proxy_marshal_array(surface, WL_SURFACE_COMMIT, null);
}
