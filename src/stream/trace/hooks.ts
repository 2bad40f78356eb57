/** The hooks that record the calls of one table. */
import { messageOf, VulkanError } from '../../errors/index.js';
import type { Callable } from '../../vk/dispatch/compile.js';
import type { Dispatch } from '../../vk/dispatch/dispatch.js';
import { whenDone, type DeviceLayerContext, type UntypedHook } from '../../vk/dispatch/layer.js';
import { findCommand, type Command } from '../../vk/schema.js';
import { callWriterOf, hasResult, isRefusal, writeResult, type CallWriter } from '../codec/index.js';
import { TracedMemory, type After } from '../memory/index.js';
import { writeReadBack } from './bodies.js';
import { questionsAfter, type Ask } from './facts.js';
import { RecordKind } from './format.js';
import { UNRECORDED, type Owner, type Recorder } from './recorder.js';

const MOST_REASON_LENGTH = 1000;

interface Traced {
  command: Command;
  write: CallWriter;
  /** Only if it must be told of this command. */
  memory: TracedMemory | undefined;
}

/** Whether a command is a `cmd…` that gives nothing back, as nearly all of a frame's calls are. */
function isPlainRecording({ name, returns, fields }: Command): boolean {
  return name.startsWith('cmd') && !returns && !fields.some(({ role, written }) => role === 'out' || written);
}

export class TableTracer implements Owner {
  readonly handle: bigint;
  readonly #recorder: Recorder;
  /** The table beneath the layer. The global one is not known. */
  readonly #below: Record<string, Callable | undefined>;
  #memory: TracedMemory | undefined;

  constructor(recorder: Recorder, handle: bigint, below: object = {}) {
    this.#recorder = recorder;
    this.handle = handle;
    this.#below = below as Record<string, Callable>;
  }

  /** For a device: from now on, what the program writes to its mapped memory is recorded. */
  watchMemory(dispatch: Dispatch, layer: DeviceLayerContext): void {
    const recorder = this.#recorder;
    this.#memory = new TracedMemory(dispatch, layer, {
      written: (piece) => recorder.write(RecordKind.memoryWrite, this, (out) => out.raw(piece)),
      readBack: (readBack) => recorder.write(RecordKind.readBack, this, (out) => writeReadBack(out, readBack)),
    });
  }

  hookFor(name: string): UntypedHook {
    const command = findCommand(name)!;
    const write = callWriterOf(command);
    const memory = TracedMemory.watches(name) ? this.#memory : undefined;
    const traced = { command, write, memory };
    if (memory || !isPlainRecording(command)) return (next, ...args) => this.#trace(traced, next, args);
    const recorder = this.#recorder;
    return (next, ...args) => {
      const start = recorder.out.length;
      try {
        write(recorder.out, ...args);
      } catch (problem) {
        return this.#untraceable(traced, problem, next, args);
      }
      const call = recorder.record(RecordKind.call, this, start);
      try {
        return next(...args);
      } catch (error) {
        return this.#failed(call, error);
      }
    };
  }

  /** Makes a call beneath the layer, for a fact. */
  readonly ask: Ask = (name, ...args) => {
    const command = findCommand(name)!;
    try {
      const result = this.#below[name]!(...args);
      this.#recorder.write(RecordKind.fact, this, (out) => {
        callWriterOf(command)(out, ...args);
        writeResult(out, command, args, result);
      });
      return result;
    } catch {
      // The program did not ask. If its arguments are at fault, its own call says so.
      return undefined;
    }
  };

  #trace(traced: Traced, next: Callable, args: unknown[]): unknown {
    const { command, write, memory } = traced;
    const recorder = this.#recorder;
    const isAsync = command.blocks === true && next === this.#below[`${command.name}Async`];
    const start = recorder.out.length;
    try {
      write(recorder.out, ...args);
    } catch (problem) {
      return this.#untraceable(traced, problem, next, args);
    }
    let after: After | undefined;
    try {
      // What this records comes before the call.
      after = memory?.before(command.name, args);
    } catch (error) {
      recorder.out.length = start;
      throw error;
    }
    const call = recorder.record(isAsync ? RecordKind.asyncCall : RecordKind.call, this, start);
    const done = (result: unknown): unknown => {
      if (isAsync || hasResult(command, args)) this.#recordResult(call, command, args, result);
      after?.(result);
      questionsAfter[command.name]?.(this.ask, args, result);
      return result;
    };
    let result;
    try {
      result = next(...undeferred(command, args));
    } catch (error) {
      this.#failed(call, error);
    }
    return result instanceof Promise ? result.then(done, (error) => this.#failed(call, error)) : done(result);
  }

  #recordResult(call: number, command: Command, args: unknown[], result: unknown): void {
    if (call === UNRECORDED) return;
    try {
      this.#recorder.write(RecordKind.result, this, (out) => {
        out.u32(call);
        writeResult(out, command, args, result);
      });
    } catch (problem) {
      // The call has been made, so the program must get what it created.
      this.#refuse(command, problem);
    }
  }

  #failed(call: number, error: unknown): never {
    const failure = error instanceof VulkanError ? { code: error.code, vkResult: error.vkResult } : { code: '' };
    if (call !== UNRECORDED) this.#recorder.failure(this, call, failure);
    throw error;
  }

  /** Tracing changes nothing for the program: the call is made, and a bad argument gets the table's own error. */
  #untraceable({ command, memory }: Traced, problem: unknown, next: Callable, args: unknown[]): unknown {
    if (isRefusal(problem)) {
      this.#refuse(command, problem);
      // The program's mapped memory must work all the same.
      const after = memory?.before(command.name, args);
      return whenDone(next(...args), (result) => {
        after?.(result);
        return result;
      });
    }
    return whenDone(next(...args), (result) => {
      this.#refuse(command, problem);
      return result;
    });
  }

  #refuse({ cName }: Command, problem: unknown): void {
    const path = problem instanceof VulkanError ? problem.location?.path : undefined;
    const summary = problem instanceof VulkanError ? problem.summary : messageOf(problem);
    const reason = path ? `${path}: ${summary}` : summary;
    this.#recorder.refuse(this, { command: cName, reason: reason.slice(0, MOST_REASON_LENGTH) });
  }
}

/** A call that is deferred has no result to record when it returns. Without the operation, it completes at once. */
function undeferred({ visible }: Command, args: unknown[]): unknown[] {
  const index = visible.findIndex(({ name }) => name === 'deferredOperation');
  return index < 0 ? args : args.with(index, null);
}
