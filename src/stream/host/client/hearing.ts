/** Gives each debug message of a host to its subscriber, together with the call that caused it. */
import { captureStack } from '../../../errors/stack.js';
import type { RawMessage } from '../../../vk/callbacks/native-callbacks.js';
import { throwAfterCall, type Call } from '../../../vk/callbacks/pending.js';
import { deliver } from '../../../vk/callbacks/relay.js';
import type { Reply } from '../protocol.js';

type DebugReply = Extract<Reply, { kind: 'debug' }>;

interface Heard {
  call: Call | undefined;
  /** Whether the call has yet to return, and so can throw what a subscriber throws. */
  isAwaited: boolean;
  messages: RawMessage[];
}

export class Hearing {
  /** The calls that have returned here, and that the host has yet to pass. The oldest is first. */
  readonly #posted = new Map<number, Call>();
  readonly #heard: Heard[] = [];

  /** Whether messages may still come of a call that has returned. */
  get isExpecting(): boolean {
    return this.#posted.size > 0;
  }

  /** Keeps the stack of the call that is being made. */
  expect(number: number, command: string): void {
    this.#posted.set(number, { command, args: [], errors: [], origin: captureStack() });
  }

  originOf(number: number): Error | undefined {
    return this.#posted.get(number)?.origin;
  }

  pass(upTo: number): void {
    for (const number of this.#posted.keys()) {
      if (number > upTo) return;
      this.#posted.delete(number);
    }
  }

  passAll(): void {
    this.#posted.clear();
  }

  /** Only keeps it: a subscriber may call Vulkan, which must not happen in the middle of a packet. */
  hear({ call: number, message }: DebugReply, awaited: Call | undefined): void {
    const call = awaited ?? this.#posted.get(number!);
    const latest = this.#heard.at(-1);
    if (latest && latest.call === call) latest.messages.push(message);
    else this.#heard.push({ call, isAwaited: awaited !== undefined, messages: [message] });
  }

  deliver(): void {
    if (this.#heard.length === 0) return;
    for (const { call, isAwaited, messages } of this.#heard.splice(0)) {
      deliver(messages, call);
      if (call && !isAwaited) call.errors.splice(0).forEach(throwAfterCall);
    }
  }
}
