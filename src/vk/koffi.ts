import type Koffi from 'koffi';
import { requireHere } from './require.js';

const MEBIBYTE = 1024 * 1024;
const STACK_BYTES = 8 * MEBIBYTE;

interface Loaded {
  readonly module: typeof Koffi;
  readonly path: () => string;
}

/**
 * All copies of this package on a thread use the koffi that was loaded first. A window system gives one copy's events to
 * whichever copy polls, and a callback of one koffi that runs inside a call of another crashes V8.
 */
const SHARED = Symbol.for('vkstrap.koffi3');
const shared = globalThis as { [SHARED]?: Loaded };

/**
 * Native code runs on stacks of koffi's own, and its 128 KiB for an async call is too little for a shader compiler.
 */
export function deepenStacks(module: typeof Koffi): void {
  try {
    const given = module.config();
    module.config({
      ...given,
      sync_stack_size: Math.max(given.sync_stack_size ?? 0, STACK_BYTES),
      async_stack_size: Math.max(given.async_stack_size ?? 0, STACK_BYTES),
    });
  } catch {
    // The app used koffi first, so its settings stand.
  }
}

function load(): Loaded {
  const module = requireHere()('koffi') as typeof Koffi;
  deepenStacks(module);
  return { module, path: () => requireHere().resolve('koffi') };
}

function loaded(): Loaded {
  shared[SHARED] ??= load();
  return shared[SHARED];
}

/** koffi, loaded at its first use: importing vkstrap runs no native code, and a missing binary becomes a Result. */
export const koffi = new Proxy({} as typeof Koffi, {
  get(_, name: keyof typeof Koffi) {
    return loaded().module[name];
  },
});

export function openLibrary(path: string): ReturnType<typeof Koffi.load> {
  return koffi.load(path);
}

export function cLibrary(): ReturnType<typeof Koffi.load> {
  return koffi.load(process.platform === 'win32' ? 'ucrtbase.dll' : null);
}

/** Whether async calls have room for the driver's shader compiler, or at least as much as plain calls. */
export function asyncStackIsAmple(): boolean {
  const { async_stack_size: asyncBytes = 0, sync_stack_size: syncBytes = 0 } = koffi.config();
  return asyncBytes >= Math.min(syncBytes, STACK_BYTES);
}

/** The file that another thread must load to get this same koffi. */
export function koffiPath(): string {
  return loaded().path();
}
