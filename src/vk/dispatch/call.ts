/** Binds a command to a native function. */
import type { Batch } from '../batch/batch.js';
import { compileWriter } from '../batch/writer.js';
import { inFlight } from '../callbacks/pending.js';
import { reentry } from '../callbacks/registry.js';
import { inSlices } from '../exit/slices.js';
import { asyncStackIsAmple, koffi } from '../koffi.js';
import { Chunk, FULL, inLargerChunk, withArena } from '../marshal/arena.js';
import { prototypeOf } from '../marshal/native-types.js';
import type { Command } from '../schema.js';
import { directFactoryOf, type Callable } from './compile.js';
import { hasFlatOutput, outputFactoryOf } from './compile-output.js';
import { assertSucceeded, exchange, explain, isDeferrable, type Caller } from './exchange.js';
import { callOnThread } from './on-thread.js';
import { runtimeFunction } from './runtime-ffi.js';

type Native = Callable & { async: Callable };

/** The first try of a call whose memory is in use after it has returned, and so cannot be the arena's. */
const OWN_CHUNK_BYTES = 4096;

/** The twins that compile shaders or build trees, or do a deferred share of that. The others wait, and must not block. */
const DEEP_COMMANDS = /^(create|build|deferredOperationJoin)/;

/** What a compiled call does about an error in writing its arguments: throw the reason, or try again with more room. */
function recover(command: Command, caller: Caller, error: unknown, call: Callable, args: unknown[]): unknown {
  caller.life.assertAlive(command.cName);
  if (error !== FULL) throw explain(error, command, args);
  return inLargerChunk(() => call(...args));
}

/** The wait comes after the arguments are written, since a getter among them may record more. */
function inOrder(native: Callable, { queued }: Caller): Callable {
  if (!queued) return native;
  return (...args) => {
    queued.flush();
    return native(...args);
  };
}

/** `quicker` is the same function through the runtime's own FFI. */
function bindDirect(command: Command, native: Callable, caller: Caller, quicker: Callable | undefined): Callable {
  const { life } = caller;
  const { call, redirect } = directFactoryOf(command)({
    native: quicker ?? native,
    handle: caller.handle,
    allocator: caller.allocator,
    recover: (error, args): unknown => recover(command, caller, error, call, args),
  });
  // A callback of koffi's must not run inside another FFI's call.
  const useKoffi = (): void => redirect(native);
  if (quicker) reentry.steps.add(useKoffi);
  life.onEnd(() => {
    reentry.steps.delete(useKoffi);
    redirect(() => life.assertAlive(command.cName));
  });
  return call;
}

export function bindGeneral(command: Command, native: Callable, caller: Caller): Callable {
  function run(memory: Chunk, args: unknown[]): unknown {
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
  }

  function runInOwnChunk(bytes: number, args: unknown[]): unknown {
    const memory = new Chunk(bytes);
    try {
      return run(memory, args);
    } catch (error) {
      if (error !== FULL) throw error;
      return runInOwnChunk(memory.nextSize(), args);
    }
  }

  if (isDeferrable(command)) return (...args) => runInOwnChunk(OWN_CHUNK_BYTES, args);
  return (...args) => withArena((memory) => run(memory, args));
}

export function bindFlatOutput(command: Command, native: Callable, caller: Caller): Callable {
  const { call, redirect } = outputFactoryOf(command)({
    native,
    handle: caller.handle,
    caller,
    general: bindGeneral(command, native, caller),
    recover: (error, args): unknown => recover(command, caller, error, call, args),
    conclude(args, returned, value) {
      const result = command.returns === 'result' ? returned : undefined;
      assertSucceeded(command, { command: command.cName, args, errors: [], result }, () => value, caller);
    },
  });
  caller.life.onEnd(() => redirect(() => caller.life.assertAlive(command.cName)));
  return call;
}

export function bindSync(command: Command, address: bigint, caller: Caller): Callable {
  const native = inOrder(koffi.decode(address, prototypeOf(command)) as Native, caller);
  if (hasFlatOutput(command)) return bindFlatOutput(command, native, caller);
  const hasOutputs = command.fields.some(({ role }) => role === 'out');
  if (hasOutputs || isDeferrable(command)) return bindGeneral(command, native, caller);
  const quicker = reentry.possible
    ? undefined
    : runtimeFunction(command, address, () => caller.loaderFor(command, address));
  return bindDirect(command, native, caller, quicker && inOrder(quicker, caller));
}

/** Gives `direct` itself for a command that cannot be batched. */
export function bindBatched(
  command: Command,
  address: bigint,
  caller: Caller,
  batch: Batch,
  direct: Callable,
): Callable {
  const writer = compileWriter(command, {
    address,
    batch,
    direct,
    life: caller.life,
    recover(error, args): unknown {
      batch.abandon();
      caller.life.assertAlive(command.cName);
      if (error !== FULL) throw explain(error, command, args);
      return batch.makeRoom() ? writer!(...args) : direct(...args);
    },
  });
  return writer ?? direct;
}

export function bindAsync(command: Command, address: bigint, caller: Caller): Callable {
  const native = koffi.decode(address, prototypeOf(command)) as Native;
  // A shader compiler would overrun a small stack, and blocking is better than that.
  const mustBlock = DEEP_COMMANDS.test(command.name) && !asyncStackIsAmple();

  const onThread = inSlices(command, (nativeArgs) => callOnThread(native, nativeArgs));

  async function invoke(nativeArgs: unknown[]): Promise<unknown> {
    caller.queued?.flush();
    return mustBlock ? native(...nativeArgs) : onThread(nativeArgs);
  }

  async function run(memory: Chunk, args: unknown[]): Promise<unknown> {
    const steps = exchange(command, caller, memory, args, true);
    caller.life.asyncCalls++;
    inFlight.count++;
    try {
      let step = steps.next();
      while (!step.done) {
        step = await invoke(step.value).then(
          (result) => steps.next(result),
          (error: unknown) => steps.throw(error),
        );
      }
      return step.value;
    } catch (error) {
      if (error !== FULL) throw error;
      return await run(new Chunk(memory.nextSize()), args);
    } finally {
      caller.life.asyncCalls--;
      inFlight.count--;
    }
  }

  return (...args) => run(new Chunk(OWN_CHUNK_BYTES), args);
}
