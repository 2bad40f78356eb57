/**
 * What happened inside a native call and can only be acted on once it has returned:
 * an exception in a callback, or debug messages that another thread has queued.
 */
import { messageOf, VulkanError } from '../../errors/index.js';
import { deepenStack } from '../../errors/stack.js';
import { Result } from '../generated/enums.js';

/** One call of a command. */
export interface Call {
  /** The C name. */
  readonly command: string;
  /** Empty where they are not at hand. */
  readonly args: readonly unknown[];
  /** The stack on which an async call began. */
  readonly origin?: Error | undefined;
  /** What it is going to throw. */
  readonly errors: unknown[];
  /** Its VkResult, once it has returned one. */
  result?: number | undefined;
  /** Whether the layer was told to skip it. */
  stopped?: boolean;
}

/** Not zero when there is something to settle. Every call reads it; other threads may set it. */
export const signal = new Int32Array(new SharedArrayBuffer(4));
/** Each takes the call that has just returned, and may throw. */
export const drains = new Set<(returned: Call | undefined) => void>();
/** The number of async calls under way, in all tables, and of batches that a worker is running. */
export const inFlight = { count: 0 };

/** Those of them whose messages may still come. */
export const asyncCalls = new Set<Call>();

/** The errors of no call in particular, which the next to return takes. */
const errors: unknown[] = [];
/** The call whose messages are being delivered. */
let addressee: Call | undefined;
let settling = false;
/** What was thrown by a call that the driver had carried out. A callback may throw what no WeakSet can hold. */
const afterEffect = { objects: new WeakSet<object>(), latest: Symbol() as unknown };

/** Holds an error for the call that is under way. If there is none, it becomes an uncaught exception. */
export function throwAfterCall(error: unknown): void {
  if (addressee) {
    addressee.errors.push(error);
    return;
  }
  errors.push(error);
  Atomics.store(signal, 0, 1);
  if (errors.length === 1) setImmediate(settleWhenIdle);
}

/** Runs a callback of the app's, so that an exception does not keep the next from running. */
export function holdingErrors(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    throwAfterCall(error);
  }
}

/** What `deliver` throws or holds comes out of `call`, and of no other. */
export function onBehalfOf(call: Call | undefined, deliver: () => void): void {
  const outer = addressee;
  const wasSettling = settling;
  addressee = call;
  settling = true;
  holdingErrors(deliver);
  addressee = outer;
  settling = wasSettling;
}

/** For what arrives between calls. An async call that is under way takes it when it returns. */
export function settleWhenIdle(): void {
  if (inFlight.count === 0) collect(undefined);
}

/** Delivers what is waiting, and throws what was held, before `command` is called or between calls. */
export function settle(command: string | undefined): void {
  collect(command === undefined ? undefined : { command, args: [], errors: [] });
}

/** The same for a call that has just returned. */
export function settleReturned(call: Call): void {
  try {
    collect(call);
  } catch (error) {
    if (wasCarriedOut(call)) noteEffect(error);
    throw error;
  }
}

/** Whether the layer kept a call from the driver, as its result shows. */
export function wasRefused(call: Call | undefined): boolean {
  return call?.result === Result.ERROR_VALIDATION_FAILED_EXT;
}

/** The layer finds some errors too late to skip the call, so a result is better evidence than our asking it to. */
function wasCarriedOut({ result, stopped }: Call): boolean {
  if (result === undefined) return !stopped;
  return result >= 0 && result !== Result.TIMEOUT && result !== Result.NOT_READY;
}

function noteEffect(error: unknown): void {
  if (error instanceof Object) afterEffect.objects.add(error);
  else afterEffect.latest = error;
}

/** Whether the call that threw this did its work all the same, as a submit whose commands are now running. */
export function tookEffect(error: unknown): boolean {
  return error instanceof Object ? afterEffect.objects.has(error) : error === afterEffect.latest;
}

function collect(call: Call | undefined): void {
  // A callback may call Vulkan. Those calls leave what is pending to the one that ran the callback.
  if (settling) return;
  settling = true;
  try {
    // Once at least: messages that have arrived may have been waiting for this call.
    do {
      Atomics.store(signal, 0, 0);
      for (const drain of drains) drain(call);
    } while (Atomics.load(signal, 0) !== 0);
  } finally {
    settling = false;
  }
  const all = [...errors.splice(0), ...(call?.errors.splice(0) ?? [])];
  if (all.length > 0) throw merged(all, wasRefused(call) ? call?.result : undefined);
}

/** Several validation errors of one call are still a `validation_failed`. */
function merged(all: unknown[], vkResult: number | undefined): unknown {
  const failures = all
    .filter((error) => error instanceof VulkanError)
    .filter(({ code }) => code === 'validation_failed');
  if (failures.length < all.length) return all.length === 1 ? all[0] : aggregated(all);
  const [first, ...others] = failures;
  const { summary, location, hint } = first!;
  const reasons = [...first!.reasons];
  for (const other of others) reasons.push(...other.reasons.map((reason) => `${other.summary}: ${reason}`));
  return new VulkanError('validation_failed', summary, { location, hint, reasons, vkResult });
}

function aggregated(all: unknown[]): AggregateError {
  const error = new AggregateError(all, all.map(messageOf).join('\n'));
  deepenStack(error, aggregated);
  return error;
}
