/** The general path, for a call that is async or has outputs of unknown size: write the arguments, call the driver as often as needed, read the results. */
import { VulkanError } from '../../errors/index.js';
import { captureStack } from '../../errors/stack.js';
import { tracedTo } from '../../errors/vulkan-error.js';
import type { Batch } from '../batch/batch.js';
import { asyncCalls, settleReturned, signal, type Call } from '../callbacks/pending.js';
import { releaseCallbacks } from '../callbacks/registry.js';
import { Result } from '../generated/enums.js';
import { FULL, type Chunk } from '../marshal/arena.js';
import { diagnose } from '../marshal/check.js';
import { fromNative } from '../marshal/native-types.js';
import { chainAskedFor, Outputs } from '../marshal/outputs.js';
import type { Command } from '../schema.js';
import { marshallerOf } from './compile.js';
import { callFailed } from './failures.js';
import type { Records } from './records.js';
import type { TableLife } from './table-life.js';

/** What a call needs of its table. */
export interface Caller {
  readonly handle: bigint | null;
  readonly allocator: bigint | null;
  readonly life: TableLife;
  readonly records: Records;
  /** The batch whose calls must reach the driver before any that is made directly. */
  readonly queued: Batch | undefined;
  /** The path of the loader, if its export of that name reaches the command at this address. */
  loaderFor(command: Command, address: bigint): string | undefined;
  /** Destroys an object that its creator will never get. */
  discard(type: string, handle: bigint): void;
}

/** Wraps an error that is no fault of the arguments. */
class Blameless {
  constructor(readonly error: unknown) {}
}

/** A compiled function knows only that an argument is wrong. This finds out which. */
export function explain(error: unknown, command: Command, args: unknown[]): unknown {
  if (error === FULL || error instanceof VulkanError) return error;
  return diagnose(error, command.cName, (checker) => checker.arguments(command, args));
}

/** Whether the driver may go on reading the arguments, and writing the outputs, after the call has returned. */
export function isDeferrable({ visible }: Command): boolean {
  return visible[0]?.name === 'deferredOperation';
}

function hasFailed(command: Command, result: number): boolean {
  if (command.returns !== 'result') return false;
  if (command.enumerates && result === Result.INCOMPLETE) return true;
  return result < 0 && result !== command.tolerates;
}

/** Destroys what a call created, when the call throws and so returns no handle. */
function discardCreated(command: Command, value: () => unknown, caller: Caller, failed: boolean): void {
  const creates = command.name.startsWith('create') || command.name === 'allocateMemory';
  const created = command.fields.find(({ role, kind }) => role === 'out' && kind === 'handle');
  if (!creates || !created) return;
  // After a failure only the commands that make several objects leave defined handles.
  const makesSeveral = /Pipelines|Shaders/.test(command.name);
  if (failed && !makesSeveral) return;
  for (const handle of [value()].flat()) {
    if (typeof handle === 'bigint') caller.discard(created.ref!, handle);
  }
}

/** The messages of an async call may have been collected already, and then the signal does not show them. */
function settle(call: Call): void {
  if (signal[0] !== 0 || call.origin) settleReturned(call);
}

/** Throws what a callback threw during the call, or else the call's own failure. `value` gives its output. */
export function assertSucceeded(command: Command, call: Call, value: () => unknown, caller: Caller): void {
  const result = call.result ?? Result.SUCCESS;
  const failed = hasFailed(command, result);
  try {
    settle(call);
    if (failed) throw callFailed(command.cName, result);
  } catch (error) {
    discardCreated(command, value, caller, failed);
    throw error;
  }
}

function returnedWithoutOutputs({ returns, reports }: Command, result: number): unknown {
  if (returns === 'result') return reports ? result : undefined;
  return returns ? fromNative(returns, result) : undefined;
}

/** One whole call. It yields the native arguments whenever the driver is to be called, and takes what that returned. */
export function* exchange(
  command: Command,
  caller: Caller,
  memory: Chunk,
  args: unknown[],
  isAsync = false,
): Generator<unknown[], unknown, unknown> {
  caller.life.assertAlive(command.cName);
  const mark = memory.after.length;
  let callbacks: bigint[] = [];
  const call: Call = { command: command.cName, args, errors: [], origin: isAsync ? captureStack() : undefined };
  if (isAsync) asyncCalls.add(call);
  try {
    // The structs for the output's chain are named after the last argument.
    const chain = chainAskedFor(command, args[command.visible.length]);
    let nativeArgs;
    try {
      nativeArgs = marshallerOf(command)(memory, caller.handle, caller.allocator, ...args);
    } finally {
      callbacks = memory.callbacks.splice(0);
    }

    const outputs = new Outputs(memory, command, nativeArgs, chain);
    const rounds = outputs.rounds();
    let round = rounds.next();
    while (!round.done) {
      const returned = yield nativeArgs;
      round = rounds.next(returned);
    }
    const result = round.value as number;
    if (command.returns === 'result') call.result = result;

    if (isDeferrable(command) && result === Result.OPERATION_DEFERRED_KHR) {
      // The caller gets the array now, and it is filled in when the operation is over.
      const value = outputs.exist ? (outputs.value() as unknown[]) : undefined;
      const operation = args[0] as bigint;
      caller.records.deferred.set(operation, () => {
        memory.finish(mark);
        if (value) Object.assign(value, outputs.value());
      });
      settle(call);
      return value ? { result, value } : result;
    }

    memory.finish(mark);
    try {
      assertSucceeded(command, call, () => outputs.value(), caller);
    } catch (error) {
      throw new Blameless(error);
    }
    if (!outputs.exist) return returnedWithoutOutputs(command, result);
    const value = outputs.value();
    if (callbacks.length > 0) {
      const createdType = command.fields.at(-1)!.ref!;
      caller.records.callbacks.hold(createdType, value as bigint, callbacks);
      callbacks = [];
    }
    return command.reports ? { result, value } : value;
  } catch (error) {
    throw tracedTo(call.origin, error instanceof Blameless ? error.error : explain(error, command, args));
  } finally {
    if (isAsync) asyncCalls.delete(call);
    releaseCallbacks(callbacks);
  }
}
