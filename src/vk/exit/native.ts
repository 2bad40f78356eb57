/** The two ways around the parts of a normal exit that would hang or abort. */
import { cLibrary, koffi } from '../koffi.js';
import { requireHere } from '../require.js';

/** Node would do this in an exit handler of its own, which both ways skip. */
export function restoreTerminal(): void {
  const { isatty } = requireHere()('node:tty') as { isatty: (descriptor: number) => boolean };
  if (isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false);
}

/** Ends the process without waiting for any thread. What layers have printed through C is written first. */
export function endNow(code: number): void {
  const libc = cLibrary();
  libc.func('int fflush(void *)')(null);
  if (process.platform === 'win32') {
    // ExitProcess would still run the destructors of every DLL.
    const thisProcess = -1;
    koffi.load('kernel32.dll').func('int TerminateProcess(intptr_t, uint32_t)')(thisProcess, code >>> 0);
  } else {
    libc.func('void _exit(int)')(code);
  }
}

/**
 * Lets the runtime shut down as usual, so that profiles and coverage are written, but ends the process before the exit
 * handlers of native libraries run. False if the C library cannot do that: only glibc tells a handler the exit code.
 */
export function skipExitHandlers(): boolean {
  try {
    const libc = cLibrary();
    // The handler that is added last runs first.
    libc.func('int on_exit(void *, void *)')(libc.symbol('_exit'), null);
    libc.func('int __cxa_atexit(void *, void *, void *)')(libc.symbol('fflush'), null, null);
  } catch {
    return false;
  }
  return true;
}
