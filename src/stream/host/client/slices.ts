/** A wait that is cut into short slices costs one round trip: after the first, the host goes on waiting by itself. */
import { Result } from '../../../vk/generated/enums.js';
import { LONGEST_SLICE_NS } from '../protocol.js';
import type { Exchange } from './exchange.js';
import type { Question } from './session.js';

const NS_PER_MS = 1_000_000;

export function isSlice(timeout: unknown): timeout is number | bigint {
  if (typeof timeout !== 'number' && typeof timeout !== 'bigint') return false;
  return timeout > 0 && timeout <= LONGEST_SLICE_NS;
}

export class Slices {
  /** The latest slice, if its time ran out. */
  #watched: { exchange: Exchange; bytes: Uint8Array; question: Question } | undefined;

  wait(exchange: Exchange, args: unknown[], timeout: number | bigint): unknown {
    const { session } = exchange;
    const bytes = exchange.encode(args);
    let question = this.#resume(exchange, bytes);
    if (question) {
      if (!session.wait(question, Number(timeout) / NS_PER_MS)) return Result.TIMEOUT;
    } else {
      question = exchange.ask('watch', args);
      session.wait(question);
    }
    const settled = { ...question };
    question.answer = undefined;
    this.#watched = { exchange, bytes, question };
    let result;
    try {
      result = exchange.conclude(settled);
      return result;
    } finally {
      if (result !== Result.TIMEOUT) this.#drop();
    }
  }

  /** The question that the host is still working on, if it is this one and nothing has been sent since. */
  #resume(exchange: Exchange, bytes: Uint8Array): Question | undefined {
    const watched = this.#watched;
    const isLatest = watched?.exchange === exchange && watched.question.number === exchange.session.outbox.latest;
    if (isLatest && Buffer.compare(watched.bytes, bytes) === 0) return watched.question;
    this.#drop();
    return undefined;
  }

  #drop(): void {
    this.#watched?.exchange.session.forget(this.#watched.question);
    this.#watched = undefined;
  }
}
