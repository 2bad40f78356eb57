/** The requests that SDL and GLFW leave out when they hide a Wayland surface, show it again, or move it to another output. */
import { closeSync, ftruncateSync } from 'node:fs';
import { koffi, openLibrary } from '../../../vk/koffi.js';
import type { WindowSize } from '../../types.js';
import { declare, type Declared } from './library.js';
import { WaylandQueue } from './wayland-queue.js';

const WL_SURFACE_ATTACH = 1;
const WL_SURFACE_COMMIT = 6;
const WL_SHM_CREATE_POOL = 0;
const WL_SHM_POOL_CREATE_BUFFER = 0;
const WL_SHM_POOL_DESTROY = 1;
const WL_BUFFER_DESTROY = 0;
const WL_SHM_FORMAT_XRGB8888 = 1;
const MFD_CLOEXEC = 1;
const bytesPerPixel = 4;

const prototypes = {
  wl_proxy_marshal_array: ['void', 'void *', 'uint32_t', 'void *'],
  wl_proxy_destroy: ['void', 'void *'],
  wl_display_roundtrip: ['int', 'void *'],
  wl_display_flush: ['int', 'void *'],
} as const;
const libcPrototypes = { memfd_create: ['int', 'const char *', 'uint32_t'] } as const;

interface SharedMemory {
  readonly queue: WaylandQueue;
  readonly shm: bigint;
}

let client: Declared<typeof prototypes> | undefined;
/** By display. A window library keeps its display for the life of the process. */
const sharedMemories = new Map<bigint, SharedMemory>();

function load(): Declared<typeof prototypes> {
  client ??= declare(openLibrary('libwayland-client.so.0'), prototypes);
  return client;
}

function sharedMemoryOf(display: bigint): SharedMemory {
  let memory = sharedMemories.get(display);
  if (!memory) {
    const queue = new WaylandQueue(display);
    memory = { queue, shm: queue.bind('wl_shm')! };
    sharedMemories.set(display, memory);
  }
  return memory;
}

function commitBuffer(surface: bigint, buffer: bigint): void {
  load().wl_proxy_marshal_array(surface, WL_SURFACE_ATTACH, BigUint64Array.of(buffer, 0n, 0n));
  load().wl_proxy_marshal_array(surface, WL_SURFACE_COMMIT, null);
}

function destroy(proxy: bigint, opcode: number): void {
  load().wl_proxy_marshal_array(proxy, opcode, null);
  load().wl_proxy_destroy(proxy);
}

/** Takes away what was presented to a hidden window: to show a surface that has a buffer is a protocol error. */
export function detachBuffer(surface: bigint): void {
  commitBuffer(surface, 0n);
}

/** Sends the requests so far, which would otherwise wait for the next pump. */
export function sendRequests(display: bigint): void {
  load().wl_display_flush(display);
}

/** Lets the window library accept the compositor's answer to the requests so far. */
export function roundTrip(display: bigint): void {
  // A compositor may answer only once it is idle, which is after the first has returned.
  load().wl_display_roundtrip(display);
  load().wl_display_roundtrip(display);
}

/**
 * Puts a surface on the screen with a black frame. A driver presents nothing until its last frame callback has come,
 * and that comes only to a surface on the screen, so a window that was hidden would not return with the same swapchain.
 */
export function showBlackFrame(display: bigint, surface: bigint, { width, height }: WindowSize): void {
  const { queue, shm } = sharedMemoryOf(display);
  // Once a driver has explicit synchronisation on the surface, a frame without it is a protocol error, which is fatal.
  if (queue.offers('wp_linux_drm_syncobj_manager_v1')) return;
  const stride = width * bytesPerPixel;
  const file = declare(koffi.load(null), libcPrototypes).memfd_create('vkstrap', MFD_CLOEXEC);
  try {
    ftruncateSync(file, stride * height);
    // In these two requests the new object comes first.
    const pool = queue.create(shm, WL_SHM_CREATE_POOL, 'wl_shm_pool', [0, file, stride * height].map(BigInt));
    const layout = [0, 0, width, height, stride, WL_SHM_FORMAT_XRGB8888].map(BigInt);
    const buffer = queue.create(pool, WL_SHM_POOL_CREATE_BUFFER, 'wl_buffer', layout);
    commitBuffer(surface, buffer);
    destroy(buffer, WL_BUFFER_DESTROY);
    destroy(pool, WL_SHM_POOL_DESTROY);
  } finally {
    closeSync(file);
  }
}
