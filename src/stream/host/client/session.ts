/** One thread's conversation with one host: it sends what has gathered, and sorts out what comes back. */
import { Location, messageOf, VulkanError } from '../../../errors/index.js';
import { isHostLost, tracedTo } from '../../../errors/vulkan-error.js';
import type { Call } from '../../../vk/callbacks/pending.js';
import type { Link } from '../link/types.js';
import {
  readError,
  readPacket,
  writePacket,
  type Message,
  type Reply,
  type Request,
  type TableId,
} from '../protocol.js';
import { reusedBuffer } from '../reused-buffer.js';
import { Hearing } from './hearing.js';
import { Outbox } from './outbox.js';

/** The body of a result, or a failure. */
export type Answer = Uint8Array | VulkanError;

/** A call whose answer somebody wants. */
export interface Question {
  readonly number: number;
  readonly call: Call;
  answer?: Answer | undefined;
}

type WithoutNumber<Head> = Head extends { call: number } ? Omit<Head, 'call'> : never;

/** The error for bytes from a host that cannot be read. */
export function senseless(reason: string): VulkanError {
  const hint = 'Destroy the instance, and build a new one.';
  return new VulkanError('host_lost', 'what the host sent makes no sense', { reasons: [reason], hint });
}

export class Session {
  readonly outbox = new Outbox();
  readonly hearing = new Hearing();
  /** The C names that the loader has for each table. */
  readonly tables = new Map<TableId, Set<string>>();
  /** For each device, what takes the bytes that its GPU wrote. */
  readonly memoryReaders = new Map<TableId, (body: Uint8Array) => void>();
  readonly #link: Link;
  readonly #packetRoom = reusedBuffer();
  readonly #onClose: () => void;
  readonly #questions = new Map<number, Question>();
  /** The first failure of a call that nobody waits for, until it is thrown. Later ones are likely to follow from it. */
  #lateFailure: VulkanError | undefined;
  #loss: VulkanError | undefined;
  #isClosed = false;
  #isFlushDue = false;
  #isFollowing = false;

  constructor(link: Link, onClose: () => void) {
    this.#link = link;
    this.#onClose = onClose;
  }

  get id(): number {
    return this.#link.id;
  }

  /** Whether the host is known to be gone. */
  get isOver(): boolean {
    return this.#loss !== undefined;
  }

  /** The error for a call that finds the host gone. */
  lost(command: string): VulkanError {
    const { summary, reasons, hint } = this.#loss!;
    return new VulkanError('host_lost', summary, { reasons, hint, location: new Location(command) });
  }

  /** Nothing that the link or the host's bytes throw leaves the conversation usable. */
  #lose(error: unknown): void {
    this.#loss ??= isHostLost(error) ? error : senseless(messageOf(error));
    this.hearing.passAll();
    // The link knows nothing of senseless bytes. This ends the host, and wakes the async calls.
    if (!this.#link.loss()) this.#link.close();
  }

  /** Sends what has gathered. A loss is only noted. */
  flush(): void {
    if (this.outbox.isEmpty) return;
    const messages = this.outbox.take();
    if (this.isOver) return;
    try {
      this.#link.send(writePacket(messages, this.#packetRoom));
    } catch (error) {
      // What the host said last may explain its end.
      this.collect();
      this.#lose(error);
    }
    if (this.hearing.isExpecting) void this.#follow();
  }

  /** Has what gathers sent before the thread goes idle. */
  flushSoon(): void {
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    queueMicrotask(() => {
      this.#isFlushDue = false;
      this.flush();
    });
  }

  /** Delivers the messages of calls that nobody waits for, in case the program makes no other. */
  async #follow(): Promise<void> {
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    while (this.hearing.isExpecting && !this.isOver) {
      await this.#link.arrival();
      this.collect();
      this.hearing.deliver();
    }
    this.#isFollowing = false;
  }

  /** Takes what has arrived, without waiting. */
  collect(): void {
    try {
      // It is asked first, so that nothing which came before it is left behind.
      const loss = this.#link.loss();
      for (let frame = this.#link.poll(); frame; frame = this.#link.poll()) this.#read(frame);
      if (loss) this.#lose(loss);
    } catch (error) {
      this.#lose(error);
    }
  }

  #read(frame: Uint8Array): void {
    for (const message of readPacket<Reply>(frame)) this.#sort(message);
  }

  #sort({ head, body }: Required<Message<Reply>>): void {
    switch (head.kind) {
      case 'result':
        return this.#answer(head.call, body);
      case 'failure':
        return this.#fail(head.call, readError(head.error));
      case 'debug':
        return this.hearing.hear(head, this.#questions.get(head.call!)?.call);
      case 'passed':
        return this.hearing.pass(head.call);
      case 'table':
        this.tables.set(head.table, new Set(head.commands));
        return;
      case 'memory':
        return this.memoryReaders.get(head.table)?.(body);
    }
  }

  #answer(number: number, answer: Answer): void {
    const question = this.#questions.get(number);
    if (question) question.answer = answer;
    this.hearing.pass(number);
  }

  #fail(number: number, error: VulkanError): void {
    if (this.#questions.has(number)) return this.#answer(number, error);
    tracedTo(this.hearing.originOf(number), error);
    this.#lateFailure ??= error;
  }

  /** The failure of an earlier call that nobody waited for. It is given once. */
  takeLateFailure(): VulkanError | undefined {
    const failure = this.#lateFailure;
    this.#lateFailure = undefined;
    return failure;
  }

  /** Sends a call that is in the outbox, and listens for its answers until `forget`. */
  ask(question: Question): void {
    this.#questions.set(question.number, question);
    this.flush();
  }

  forget({ number }: Question): void {
    this.#questions.delete(number);
  }

  #isSettled({ answer }: Question): boolean {
    return answer !== undefined || this.isOver;
  }

  /** Blocks until there is an answer, or there can be none. False if the time was up first. */
  wait(question: Question, timeoutMs = Infinity): boolean {
    const deadline = performance.now() + timeoutMs;
    try {
      while (!this.#isSettled(question)) {
        const left = Math.max(deadline - performance.now(), 0);
        const frame = this.#link.receive(left);
        if (!frame) return false;
        this.#read(frame);
      }
    } catch (error) {
      this.#lose(error);
    }
    return true;
  }

  /** Makes a request that is no call, and throws if it fails. */
  request(head: WithoutNumber<Request>): void {
    const number = this.outbox.takeNumber();
    this.outbox.add({ ...head, call: number });
    const question: Question = { number, call: { command: '', args: [], errors: [] } };
    this.ask(question);
    this.wait(question);
    this.forget(question);
    if (!(question.answer instanceof Uint8Array)) throw question.answer ?? this.#loss;
  }

  async waitAsync(question: Question): Promise<void> {
    while (!this.#isSettled(question)) {
      await this.#link.arrival();
      this.collect();
      this.hearing.deliver();
    }
  }

  /** For the thread that started the host, this ends it. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.outbox.add({ kind: 'leave' });
    this.flush();
    this.#link.close();
    this.#lose(this.#link.loss());
    this.#onClose();
  }
}
