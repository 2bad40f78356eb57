import { koffi, openLibrary } from '../../vk/koffi.js';
import type { NativeHandles } from '../native-handles.js';
import type { Backend } from './backend.js';

/** Short enough for input, where nothing announces it. */
const pollingMs = 8;
/** A Vulkan driver shares the display's socket and may read our events off it, so the socket alone is not enough. */
const backstopMs = 100;

/** koffi polls through libuv, which Bun and Deno do not run on. */
function hasLibuv(): boolean {
  return !process.versions.bun && !process.versions.deno;
}

const descriptorGetters = {
  xlib: { library: 'libX11.so.6', name: 'XConnectionNumber' },
  wayland: { library: 'libwayland-client.so.0', name: 'wl_display_get_fd' },
};

/** The display's socket, where there is one. */
export function descriptorOf(handles: NativeHandles): number | undefined {
  if (handles.kind !== 'xlib' && handles.kind !== 'wayland') return undefined;
  const { library, name } = descriptorGetters[handles.kind];
  try {
    const getDescriptor = openLibrary(library).func(name, 'int', ['void *']);
    return getDescriptor(handles.display) as number;
  } catch {
    // Without it, waiting falls back to a timer.
    return undefined;
  }
}

/** Pumps one backend for all who wait on it: libuv allows one watcher for a descriptor. */
class Watcher {
  readonly #backend: Backend;
  #users = 0;
  #poll: { close(): void } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  addUser(): void {
    this.#users++;
    if (this.#users > 1) return;
    this.#openPoll();
    this.#schedule();
  }

  removeUser(): void {
    this.#users--;
    if (this.#users > 0) return;
    clearTimeout(this.#timer);
    this.#closePoll();
  }

  #openPoll(): void {
    const { descriptor } = this.#backend;
    if (descriptor === undefined || !hasLibuv()) return;
    try {
      // koffi's typings leave out the status that comes first.
      this.#poll = koffi.node.poll(descriptor, { readable: true, disconnect: true }, (...args: unknown[]) => {
        const [status, events] = args as [number, { disconnect?: boolean } | undefined];
        // A dead socket is readable for ever.
        if (status < 0 || events?.disconnect) this.#closePoll();
        this.#pump();
      });
    } catch {
      // Someone else watches the descriptor, so the timer does the work.
    }
  }

  #closePoll(): void {
    this.#poll?.close();
    this.#poll = undefined;
  }

  #pump(): void {
    this.#backend.pump();
    if (this.#users > 0) this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const socketIsUnwatched = this.#backend.descriptor !== undefined && !this.#poll;
    const delayMs = socketIsUnwatched || this.#backend.needsPolling() ? pollingMs : backstopMs;
    this.#timer = setTimeout(() => this.#pump(), delayMs);
  }
}

const watchers = new Map<Backend, Watcher>();

/** Keeps a backend pumped from the event loop, until the returned function is called, once. */
export function watch(backend: Backend): () => void {
  const watcher = watchers.get(backend) ?? new Watcher(backend);
  watchers.set(backend, watcher);
  watcher.addUser();
  return () => watcher.removeUser();
}
