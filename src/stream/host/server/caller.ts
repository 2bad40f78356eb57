/** Makes the calls that the program sends, and answers them. */
import type { RawMessage } from '../../../vk/callbacks/native-callbacks.js';
import { asyncCalls, type Call } from '../../../vk/callbacks/pending.js';
import { Result } from '../../../vk/generated/enums.js';
import { ByteReader, ByteWriter, writeResult } from '../../codec/index.js';
import type { DriverEnd } from '../link/types.js';
import { readError, writeError, type CallExtras, type CallMode, type Request, type SentError } from '../protocol.js';
import { FailedSubmits } from './failed-submits.js';
import { listen, withSentHandles } from './listeners.js';
import { endsObjects } from './objects.js';
import { tell } from './replies.js';
import type { HostTable, Step } from './table.js';
import { isShortWait, takesTwin } from './waiting.js';
import { WIN32_SURFACE_HINT } from './windows.js';

export type Calls = Extract<Request, { kind: 'calls' }>;

/** Most results are a handle or a number. */
const RESULT_BYTES = 64;

/** Whose call it is. */
interface Asker {
  thread: number;
  call: number;
}

/** A call that does more than record, once it has been read. */
interface Job extends Asker {
  readonly table: HostTable;
  readonly step: Step;
  readonly mode: CallMode;
  readonly args: unknown[];
  /** The arguments as they came. */
  readonly bytes: Uint8Array;
  /** Ends the listeners that it was given. */
  stopListening?: () => void;
  /** Whether the validation layer kept it from the driver. */
  stopped?: boolean;
}

export class Caller {
  /** The number of create-infos whose callbacks are in use. */
  listeners = 0;
  readonly #link: DriverEnd;
  readonly #tables: Map<bigint, HostTable>;
  readonly #reader = new ByteReader(undefined, (reason) => new Error(`the call is damaged: ${reason}`));
  /** The recording that is being made, which has no job. */
  readonly #recording: Asker = { thread: 0, call: 0 };
  #job: Job | undefined;
  readonly #failedSubmits = new FailedSubmits();
  readonly #asyncJobs = new WeakMap<Call, Job>();
  /** For each thread, the next try of the wait that it is watching. */
  readonly #watches = new Map<number, NodeJS.Immediate>();

  /** It adds the tables that calls create to `tables`, and removes those that they destroy. */
  constructor(link: DriverEnd, tables: Map<bigint, HostTable>) {
    this.#link = link;
    this.#tables = tables;
  }

  stopWatching(thread: number): void {
    clearImmediate(this.#watches.get(thread));
    this.#watches.delete(thread);
  }

  /** Throws if the body cannot be read to its end. */
  run(thread: number, table: HostTable, calls: Calls, body: Uint8Array): void {
    const reader = this.#reader.reset(body);
    const recording = this.#recording;
    const last = calls.first + calls.count - 1;
    const lastPosted = calls.mode === 'post' ? last : last - 1;
    recording.thread = thread;
    for (let call = calls.first; call <= last; call++) {
      const id = reader.u32() | 0;
      const step = table.stepFor(id);
      const start = reader.at;
      const mode = call <= lastPosted ? 'post' : calls.mode;
      try {
        if (step.record !== undefined && mode === 'post') {
          recording.call = call;
          table.noteRecording(id);
          if (step.transcribe?.(reader)) continue;
          reader.at = start;
          step.record(reader);
        } else {
          table.dispatch.batch?.flush();
          this.#link.begin(id >>> 0);
          this.#begin(this.#read({ thread, call }, table, step, mode, call === last ? calls : {}));
        }
      } catch (error) {
        const sent = this.fail({ thread, call }, step.command.cName, error);
        reader.at = start;
        const args = table.passOver(reader, step.command);
        this.#failedSubmits.note({ thread, step, mode, args }, readError(sent));
      }
    }
    // The driver can work on these while the program writes more.
    table.dispatch.batch?.flush();
  }

  /** Gives the error as it was sent, which names the command. */
  fail({ thread, call }: Asker, command: string, thrown: unknown): SentError {
    const error = writeError(thrown, command);
    error.location ??= { command, path: '' };
    if (command === 'vkCreateWin32SurfaceKHR' && error.vkResult !== undefined) error.hint = WIN32_SURFACE_HINT;
    tell(this.#link, thread, { kind: 'failure', call, command, error });
    return error;
  }

  #read(asker: Asker, table: HostTable, step: Step, mode: CallMode, extras: CallExtras): Job {
    const reader = this.#reader;
    const start = reader.at;
    table.window = extras.window;
    const args = table.decoder.readArguments(reader, step.command);
    // The job may outlive its packet.
    const bytes = new Uint8Array(reader.bytes.subarray(start, reader.at));
    const job: Job = { ...asker, table, step, mode, args, bytes };
    if (extras.listeners?.length) {
      const stop = listen(step.command, args[0], extras.listeners, this.#hearerFor(asker.thread));
      this.listeners++;
      job.stopListening = () => {
        stop();
        this.listeners--;
      };
    }
    return job;
  }

  #hearerFor(thread: number): (message: RawMessage, call: Call | undefined) => void {
    return (heard, call) => {
      const job = call && (this.#asyncJobs.get(call) ?? this.#job);
      if (job && call.stopped) job.stopped = true;
      const asker = call && (job ?? this.#recording);
      const number = asker?.thread === thread ? asker.call : undefined;
      const message = withSentHandles(heard, (real, type) => this.#sentFor(job?.table, real, type));
      tell(this.#link, thread, { kind: 'debug', call: number, command: call?.command, message });
    };
  }

  #sentFor(likeliest: HostTable | undefined, real: bigint, objectType?: number): bigint | undefined {
    for (const table of [likeliest, ...this.#tables.values()]) {
      const sent = table?.objects.sentFor(real, objectType);
      if (sent !== undefined) return sent;
    }
    return undefined;
  }

  /** Makes the call, or starts it. It throws nothing: a failure is answered. */
  #begin(job: Job): void {
    const { table, step, args } = job;
    this.#job = job;
    try {
      this.#failedSubmits.before(job);
      const after = step.touchesMemory ? table.memory!.before(step.command.name, args, job.thread) : undefined;
      if (takesTwin(step.command, args, job.mode)) {
        this.#callTwin(job)
          .then((result) => this.#succeeded(job, result, after))
          .catch((error: unknown) => this.#failed(job, error));
      } else {
        this.#succeeded(job, this.#callNow(job), after);
      }
    } catch (error) {
      this.#failed(job, error);
    } finally {
      this.#job = undefined;
    }
  }

  #callNow({ table: { dispatch }, step: { command }, args }: Job): unknown {
    const call = (): unknown => dispatch.driver(command.name)(...args);
    return command.name.startsWith('mapMemory') ? dispatch.mappings.forCopying(Infinity, call) : call();
  }

  #callTwin(job: Job): Promise<unknown> {
    const promise = job.table.dispatch.driver(job.step.command.name, true)(...job.args) as Promise<unknown>;
    const newest = [...asyncCalls].at(-1);
    if (newest && !this.#asyncJobs.has(newest)) this.#asyncJobs.set(newest, job);
    return promise;
  }

  #failed(job: Job, error: unknown): void {
    job.stopListening?.();
    this.#failedSubmits.note(job, error);
    this.#closeDestroyedTables();
    this.fail(job, job.step.command.cName, error);
  }

  #succeeded(job: Job, result: unknown, after: ((result: unknown) => void) | undefined): void {
    const { table, args, mode } = job;
    const { command } = job.step;
    // A call that returns nothing cannot show that it was skipped.
    if (!job.stopped || command.returns) {
      after?.(result);
      table.decoder.made(command, args, result);
      if (endsObjects(command)) this.#ended(job);
    }
    if (mode === 'post') return;
    const isRepeat = mode === 'watch' && this.#watches.delete(job.thread);
    const goesOn = mode === 'watch' && result === Result.TIMEOUT && isShortWait(command, args);
    if (goesOn) this.#watch(job);
    if (!goesOn || !isRepeat) this.#answer(job, result);
  }

  #watch(job: Job): void {
    const { table, step, mode } = job;
    const again = (): void => {
      // It is read anew, as another thread may have destroyed what it waits for.
      this.#reader.reset(job.bytes);
      try {
        this.#begin(this.#read(job, table, step, mode, {}));
      } catch (error) {
        this.fail(job, step.command.cName, error);
      }
    };
    this.#watches.set(job.thread, setImmediate(again));
  }

  #ended({ table, step: { command }, bytes }: Job): void {
    if (table.dispatch.destroyed) this.#closeDestroyedTables();
    else table.objects.ended(command, table.readAsSent(new ByteReader(bytes), command));
  }

  #closeDestroyedTables(): void {
    for (const table of this.#tables.values()) {
      if (!table.dispatch.destroyed) continue;
      this.#tables.delete(table.id);
      table.close();
    }
  }

  #answer(job: Job, result: unknown): void {
    const { args, thread, call } = job;
    const { command } = job.step;
    const out = new ByteWriter(RESULT_BYTES);
    writeResult(out, command, args, result, (type, real) => this.#admit(job, type, real));
    tell(this.#link, thread, { kind: 'result', call }, out.written());
  }

  #admit(job: Job, type: string, real: bigint): bigint {
    const { table, args, thread } = job;
    const { command } = job.step;
    const sent = table.objects.admit(command, args, type, real);
    if (job.stopListening) table.objects.onForget(sent, job.stopListening);
    job.stopListening = undefined;
    if (command.name === 'createInstance' || command.name === 'createDevice') {
      const child = table.child(sent, real);
      this.#tables.set(sent, child);
      tell(this.#link, thread, { kind: 'table', table: sent, commands: child.commands() });
    }
    return sent;
  }
}
