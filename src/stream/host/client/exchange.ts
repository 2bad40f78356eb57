/** One table's calls of one command: from the arguments to what the program gets. */
import type { VulkanError } from '../../../errors/index.js';
import { captureStack } from '../../../errors/stack.js';
import { tracedTo } from '../../../errors/vulkan-error.js';
import { settleReturned, signal, type Call } from '../../../vk/callbacks/pending.js';
import { assertSucceeded, type Caller } from '../../../vk/dispatch/exchange.js';
import { Result } from '../../../vk/generated/enums.js';
import type { Command } from '../../../vk/schema.js';
import { ByteReader, ByteWriter, callWriterOf, readResult, type CallWriter } from '../../codec/index.js';
import { GLOBAL_TABLE, type CallExtras, type CallMode, type TableId } from '../protocol.js';
import { senseless, type Question, type Session } from './session.js';

function resultIn({ returns, reports }: Command, value: unknown): number | undefined {
  if (returns !== 'result') return undefined;
  if (!reports) return Result.SUCCESS;
  return typeof value === 'number' ? value : (value as { result: number }).result;
}

export class Exchange {
  readonly table: TableId;
  readonly write: CallWriter;

  constructor(
    readonly session: Session,
    readonly command: Command,
    readonly caller: Caller,
  ) {
    this.table = caller.handle ?? GLOBAL_TABLE;
    this.write = callWriterOf(command);
  }

  /** The call by itself. This also refuses bad arguments, for those who read them before the call is sent. */
  encode(args: unknown[]): Uint8Array {
    this.caller.life.assertAlive(this.command.cName);
    const out = new ByteWriter(64);
    this.write(out, ...args);
    return out.written();
  }

  /** Puts the call in the outbox. */
  add(args: unknown[]): void {
    const { session, command } = this;
    this.caller.life.assertAlive(command.cName);
    const out = session.outbox.begin();
    try {
      this.write(out, ...args);
    } finally {
      session.outbox.end(this.table);
    }
    if (!session.isOver) return;
    // Or the calls of a program that keeps trying would pile up.
    session.outbox.take();
    throw session.lost(command.cName);
  }

  /** Sends the outbox with no wait, and delivers what has come of earlier calls. */
  post(): void {
    const { session, command } = this;
    session.flush();
    session.collect();
    session.hearing.deliver();
    if (session.isOver) throw session.lost(command.cName);
    if (signal[0] !== 0) settleReturned({ command: command.cName, args: [], errors: [] });
  }

  ask(mode: CallMode, args: unknown[], extras?: CallExtras): Question {
    const { session, command } = this;
    this.add(args);
    session.outbox.markLatest(mode, extras);
    // Its messages may be delivered from the event loop, or from within a later call.
    const origin = mode === 'async' ? captureStack() : undefined;
    const call = { command: command.cName, args, errors: [], origin };
    const question = { number: session.outbox.latest, call };
    session.ask(question);
    return question;
  }

  wait(args: unknown[], extras?: CallExtras): unknown {
    const question = this.ask('wait', args, extras);
    this.session.wait(question);
    this.session.forget(question);
    return this.conclude(question);
  }

  async waitAsync(args: unknown[]): Promise<unknown> {
    const { session, caller } = this;
    const question = this.ask('async', args);
    caller.life.asyncCalls++;
    await session.waitAsync(question);
    caller.life.asyncCalls--;
    session.forget(question);
    try {
      return this.conclude(question);
    } catch (error) {
      throw tracedTo(question.call.origin, error);
    }
  }

  /** Gives or throws what came of a call that is settled. An earlier call's failure comes out here too. */
  conclude({ call, answer }: Question): unknown {
    const { session, command, caller } = this;
    const lateFailure = session.takeLateFailure();
    if (answer instanceof Uint8Array) {
      const value = readResult(new ByteReader(answer, senseless), command, call.args as unknown[]);
      call.result = resultIn(command, value);
      session.hearing.deliver();
      if (lateFailure) call.errors.push(lateFailure);
      if (call.errors.length > 0) Atomics.store(signal, 0, 1);
      const output = command.reports ? (value as { value?: unknown }).value : value;
      assertSucceeded(command, call, () => output, caller);
      return value;
    }
    if (answer) return this.#fail(call, lateFailure ?? answer);
    // The last messages may explain the crash, but must not hide it.
    session.hearing.deliver();
    throw session.lost(command.cName);
  }

  #fail(call: Call, error: VulkanError): never {
    call.result = error.vkResult ?? Result.ERROR_UNKNOWN;
    this.session.hearing.deliver();
    settleReturned(call);
    throw error;
  }
}
