/** Binds a command to a native function. */

import { VulkanError } from '../../errors/index.js';
import { Result } from '../generated/enums.js';
import { asyncStackIsAmple, koffi } from '../koffi.js';
import { reentry, releaseCallbacks } from '../callbacks/registry.js';
import { diagnose, located } from '../marshal/check.js';
import { FULL, inLargerChunk, Chunk, withArena } from '../marshal/arena.js';
import { fromNative, prototypeOf } from '../marshal/native-types.js';
import { Outputs, requestedChain } from '../marshal/outputs.js';
import { inFlight, settle, signal } from '../callbacks/pending.js';
import type { Command } from '../schema.js';
import { directFactoryOf, marshallerOf, type Callable } from './compile.js';
import { callFailed } from './failures.js';
import { callOnThread } from './on-thread.js';
import { runtimeFunction } from './runtime-ffi.js';

/** What a call needs of its table. */
export interface Caller {
  readonly handle: bigint | null;
  readonly allocator: bigint | null;
  /** For each deferred operation under way, the step that reads its results. It keeps the call's memory alive. */
  readonly deferred: Map<bigint, () => void>;
  /** The async calls under way. */
  busy: number;
  assertAlive(command: string): void;
  /** The path of the loader, if its export of that name reaches the command as this table has it. */
  loaderFor(command: Command): string | undefined;
  /** Runs `step` when the table is destroyed. */
  onDestroy(step: () => void): void;
  /** Keeps callbacks registered until the object is destroyed. */
  holdCallbacks(type: string, handle: bigint, callbacks: bigint[]): void;
  /** Destroys an object that its creator will never get. */
  discard(type: string, handle: bigint): void;
}

type Native = Callable & { async: Callable };

function explain(error: unknown, command: Command, args: unknown[]): unknown {
  if (error === FULL || error instanceof VulkanError) return error;
  return diagnose(error, command.cName, (checker) => checker.arguments(command, args));
}

function bindDirect(command: Command, native: Native, caller: Caller, quicker: Callable | undefined): Callable {
  const { call, redirect } = directFactoryOf(command)({
    native: quicker ?? native,
    handle: caller.handle,
    allocator: caller.allocator,
    recover(error, args): unknown {
      caller.assertAlive(command.cName);
      if (error !== FULL) throw explain(error, command, args);
      return inLargerChunk(() => call(...args));
    },
  });
  // A callback of koffi's must not run inside another FFI's call.
  const useKoffi = (): void => redirect(native);
  if (quicker) reentry.steps.add(useKoffi);
  caller.onDestroy(() => {
    reentry.steps.delete(useKoffi);
    redirect(() => caller.assertAlive(command.cName));
  });
  return call;
}

/** Destroys what a call created, when the call throws and so returns no handle. */
function discardCreated(command: Command, outputs: Outputs, caller: Caller, failed: boolean): void {
  const created = command.fields.find(({ role, kind }) => role === 'out' && kind === 'handle');
  // After a failure only the commands that make several objects leave defined handles.
  if (
    !created ||
    !/^create|^allocateMemory$/.test(command.name) ||
    (failed && !/Pipelines|Shaders/.test(command.name))
  ) {
    return;
  }
  for (const handle of [outputs.value()].flat()) if (typeof handle === 'bigint') caller.discard(created.ref!, handle);
}

/** Whether the driver may go on reading the arguments, and writing the outputs, after the call has returned. */
function isDeferrable({ visible }: Command): boolean {
  return visible[0]?.name === 'deferredOperation';
}

/** One whole call. It yields the native arguments whenever the driver is to be called, and takes what that returned. */
function* exchange(
  command: Command,
  caller: Caller,
  memory: Chunk,
  args: unknown[],
): Generator<unknown[], unknown, unknown> {
  caller.assertAlive(command.cName);
  const mark = memory.after.length;
  let callbacks: bigint[] = [];
  try {
    let chain;
    let nativeArgs;
    try {
      chain = requestedChain(command, args[command.visible.length]);
    } catch (fault) {
      throw located(fault, command.cName);
    }
    try {
      nativeArgs = marshallerOf(command)(memory, caller.handle, caller.allocator, ...args);
    } finally {
      callbacks = memory.callbacks.splice(0);
    }
    const outputs = new Outputs(memory, command, nativeArgs, chain);
    const rounds = outputs.rounds();
    let round = rounds.next();
    while (!round.done) round = rounds.next(yield nativeArgs);
    const result = round.value as number;
    if (isDeferrable(command) && result === Result.OPERATION_DEFERRED_KHR) {
      const value = outputs.exist ? (outputs.value() as unknown[]) : undefined;
      caller.deferred.set(args[0] as bigint, () => {
        memory.finish(mark);
        if (value) Object.assign(value, outputs.value());
      });
      if (signal[0] !== 0) settle(command.cName);
      return value ? { result, value } : result;
    }
    memory.finish(mark);

    const unfinished = command.enumerates && result === Result.INCOMPLETE;
    const failed =
      command.returns === 'result' && ((result < 0 && result !== command.tolerates) || unfinished === true);
    try {
      if (signal[0] !== 0) settle(command.cName);
      if (failed) throw callFailed(command.cName, result);
    } catch (error) {
      discardCreated(command, outputs, caller, failed);
      throw new Passed(error);
    }
    if (!outputs.exist) {
      if (command.returns === 'result') return command.reports ? result : undefined;
      return command.returns && fromNative(command.returns, result);
    }
    const value = outputs.value();
    if (callbacks.length > 0) caller.holdCallbacks(command.fields.at(-1)!.ref!, value as bigint, callbacks.splice(0));
    return command.reports ? { result, value } : value;
  } catch (error) {
    throw error instanceof Passed ? error.error : explain(error, command, args);
  } finally {
    releaseCallbacks(callbacks);
  }
}

/** Wraps an error that is no fault of the arguments. */
class Passed {
  constructor(readonly error: unknown) {}
}

function bindWithOutputs(command: Command, native: Native, caller: Caller): Callable {
  const run = (memory: Chunk, args: unknown[]): unknown => {
    const steps = exchange(command, caller, memory, args);
    let step = steps.next();
    while (!step.done) {
      let result;
      try {
        result = native(...step.value);
      } catch (error) {
        steps.throw(error);
      }
      step = steps.next(result);
    }
    return step.value;
  };
  const apart = (memory: Chunk, args: unknown[]): unknown => {
    try {
      return run(memory, args);
    } catch (error) {
      if (error !== FULL) throw error;
      return apart(new Chunk(memory.nextSize()), args);
    }
  };
  return (...args) => (isDeferrable(command) ? apart(new Chunk(4096), args) : withArena((memory) => run(memory, args)));
}

export function bindSync(command: Command, address: bigint, caller: Caller): Callable {
  const native = koffi.decode(address, prototypeOf(command)) as Native;
  const hasOutputs = command.fields.some(({ role }) => role === 'out');
  if (hasOutputs || isDeferrable(command)) return bindWithOutputs(command, native, caller);
  return bindDirect(
    command,
    native,
    caller,
    reentry.possible ? undefined : runtimeFunction(command, address, () => caller.loaderFor(command)),
  );
}

export function bindAsync(command: Command, address: bigint, caller: Caller): Callable {
  const native = koffi.decode(address, prototypeOf(command)) as Native;
  // A shader compiler would overrun a small stack, and blocking is better than that.
  const onThread = !command.name.startsWith('create') || asyncStackIsAmple();
  const invoke = async (args: unknown[]): Promise<unknown> => (onThread ? callOnThread(native, args) : native(...args));
  const run = async (memory: Chunk, args: unknown[]): Promise<unknown> => {
    const steps = exchange(command, caller, memory, args);
    caller.busy++;
    inFlight.count++;
    try {
      let step = steps.next();
      while (!step.done) step = await invoke(step.value).then(steps.next.bind(steps), steps.throw.bind(steps));
      return step.value;
    } catch (error) {
      if (error !== FULL) throw error;
      return await run(new Chunk(memory.nextSize()), args);
    } finally {
      caller.busy--;
      inFlight.count--;
    }
  };
  return (...args) => run(new Chunk(4096), args);
}
