/**
 * Sees that the process can end. With no obstacle it changes nothing. With one, it steps in at the last moment that
 * JavaScript has: after every 'exit' listener, and before the runtime waits for threads or runs native exit handlers.
 */
import { settle } from '../callbacks/pending.js';
import { requireHere, threads } from '../require.js';
import { endNow, restoreTerminal, skipExitHandlers } from './native.js';
import { hasObstacle, shareObstacles } from './obstacles.js';

/** What Node calls to end. It looks both up at each use, so that they can be wrapped. */
interface Endings {
  reallyExit?: (code?: number) => void;
  /** False if nobody handled the error. The 'exit' listeners have then run, and Node prints it next. */
  _fatalException?: (...args: unknown[]) => boolean;
}

/** Node's exit code for an 'uncaughtException' listener that throws. */
const HANDLER_FAILED = 7;

/** Each stops a layer's threads from calling the relay's worker, which is about to be stopped. */
export const silencers = new Set<() => void>();

/** Each waits for a worker of ours to leave the driver, whose exit handlers would take things apart beneath it. */
export const finishers = new Set<() => void>();

const endings = process as Endings;
let watching = false;
let handlingError = false;

function isObstructed(): boolean {
  return hasObstacle('asyncCall') || hasObstacle('validatedDevice');
}

/** Nothing that goes wrong now may change how the process ends. */
function quietly(step: () => void): void {
  try {
    step();
  } catch {
    // There is no call left to throw from.
  }
}

function deliverMessages(): void {
  quietly(() => settle(undefined));
}

function printUncaught(error: unknown): void {
  const { inspect } = requireHere()('node:util') as { inspect: (value: unknown) => string };
  process.stderr.write(`${inspect(error)}\n`);
}

/** Ends the process, or makes it safe for the runtime to do so. `uncaught` is what the runtime would print. */
function clearTheWay(code: number, uncaught?: { error: unknown }): void {
  finishers.forEach(quietly);
  if (!isObstructed()) return;
  quietly(restoreTerminal);
  const runtimeCanEnd = !hasObstacle('asyncCall') && skipExitHandlers();
  if (runtimeCanEnd) silencers.forEach(quietly);
  deliverMessages();
  if (runtimeCanEnd) return;
  if (uncaught) quietly(() => printUncaught(uncaught.error));
  endNow(code);
}

function exitCodeOr(usual: number): number {
  return Number(process.exitCode ?? usual);
}

/** This is done as late as can be, so that it lies around what other packages have put there. */
function wrapExit(): void {
  const { reallyExit } = endings;
  if (!reallyExit) return;
  endings.reallyExit = (code) => {
    clearTheWay(code ?? 0);
    reallyExit.call(process, code);
  };
}

function wrapUncaught(): void {
  const { _fatalException: handle } = endings;
  if (!handle) return;
  endings._fatalException = (...args) => {
    if (!isObstructed()) return handle.apply(process, args);
    handlingError = true;
    try {
      const handled = handle.apply(process, args);
      if (!handled) clearTheWay(exitCodeOr(1), { error: args[0] });
      return handled;
    } catch (error) {
      clearTheWay(HANDLER_FAILED, { error });
      throw error;
    } finally {
      handlingError = false;
    }
  };
}

function atNaturalEnd(): void {
  const isLast = process.listeners('exit').at(-1) === atNaturalEnd;
  if (isLast && !handlingError) clearTheWay(exitCodeOr(0));
}

/** For an end that may or may not be that of the process: this does no harm if it goes on. */
function avoidLayerExitHandler(): void {
  finishers.forEach(quietly);
  if (hasObstacle('validatedDevice')) skipExitHandlers();
}

/** Deno tells of an uncaught error only through the web's events. It waits for no thread. */
function watchWebErrors(): void {
  const scope = globalThis as Partial<EventTarget>;
  for (const type of ['error', 'unhandledrejection']) scope.addEventListener?.(type, avoidLayerExitHandler);
}

function beforeOtherListeners(): void {
  finishers.forEach(quietly);
  deliverMessages();
  if (threads().isMainThread) wrapExit();
  else avoidLayerExitHandler();
}

/** Called whenever Vulkan is loaded. */
export function watchExit(): void {
  if (watching) return;
  watching = true;
  shareObstacles();
  process.prependListener('exit', beforeOtherListeners);
  // A worker's end is not that of the process.
  if (!threads().isMainThread) return;
  wrapUncaught();
  if (process.versions.deno) watchWebErrors();
  process.on('beforeExit', () => {
    process.off('exit', atNaturalEnd);
    process.on('exit', atNaturalEnd);
  });
}
