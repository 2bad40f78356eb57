/**
 * What happened inside a native call and can only be acted on once it has returned:
 * an exception in a callback, or debug messages that another thread has queued.
 */
import { messageOf, VulkanError } from '../../errors/index.js';

/** Not zero when there is something to settle. Every call reads it; other threads may set it. */
export const signal = new Int32Array(new SharedArrayBuffer(4));
/** Each takes the C name of the command that has just returned, and may throw. */
export const drains = new Set<(command: string | undefined) => void>();
/** The number of async calls under way, in all tables. */
export const inFlight = { count: 0 };

const errors: unknown[] = [];
let settling = false;

/** Holds an error for the call that is under way. If there is none, it becomes an uncaught exception. */
export function throwAfterCall(error: unknown): void {
  errors.push(error);
  Atomics.store(signal, 0, 1);
  if (errors.length === 1) setImmediate(settleWhenIdle);
}

/** For what arrives between calls. An async call that is under way takes it when it returns. */
export function settleWhenIdle(): void {
  if (inFlight.count === 0) settle(undefined);
}

/** Delivers what is waiting, and throws what was held. `command` is the call that has just returned. */
export function settle(command: string | undefined): void {
  // A callback may call Vulkan. Those calls leave what is pending to the one that ran the callback.
  if (settling) return;
  settling = true;
  try {
    while (Atomics.exchange(signal, 0, 0) !== 0) {
      for (const drain of drains) drain(command);
    }
  } finally {
    settling = false;
  }
  if (errors.length === 0) return;
  const all = errors.splice(0);
  throw all.length === 1 ? all[0] : merged(all);
}

/** Several validation errors of one call are still a `validation_failed`. */
function merged(all: unknown[]): Error {
  const failures = all
    .filter((error) => error instanceof VulkanError)
    .filter(({ code }) => code === 'validation_failed');
  if (failures.length < all.length) return new AggregateError(all, all.map(messageOf).join('\n'));
  const [first, ...others] = failures;
  const { summary, location, hint } = first!;
  const reasons = [...first!.reasons];
  for (const other of others) reasons.push(...other.reasons.map((reason) => `${other.summary}: ${reason}`));
  return new VulkanError('validation_failed', summary, { location, hint, reasons });
}
