/** Reports a wait that goes on with nothing in sight to end it. The wait itself is left as it was. */
import * as vk from '../../../vk/namespace.js';
import { captureStack } from '../../call-site.js';
import type { TopicContext } from '../topic.js';
import { latestSerial } from './work.js';

/** Another thread, or a timer, has so long to do what was not seen. */
export const patience = { ms: 3000 };
/** Polls that lie further apart than this part of the patience are no loop. */
const LONGEST_GAP = 0.5;
const NS_PER_MS = 1_000_000;

export type Timeout = number | bigint;
/** Why the wait cannot end, if it cannot. */
export type Obstacle = () => string | undefined;

interface Polling {
  since: number;
  last: number;
  serial: number;
  isReported: boolean;
}

const neverSet = new Int32Array(new SharedArrayBuffer(4));

export class Patience {
  readonly #context: TopicContext;
  readonly #pollings = new WeakMap<object, Polling>();

  constructor(context: TopicContext) {
    this.#context = context;
  }

  #report(command: string, obstacle: string | undefined, stack?: Error): void {
    if (!obstacle) return;
    const text = `the wait may never end: ${obstacle}. It goes on, in case another thread ends it.`;
    this.#context.findings.warnOfCall(command, { id: 'vkstrap-endless-wait', text }, stack ?? captureStack());
  }

  #watch<T>(command: string, obstacle: Obstacle, wait: () => T): T {
    const stack = captureStack();
    const waiting = wait() as Promise<unknown>;
    const timer = setTimeout(() => {
      try {
        this.#report(command, obstacle(), stack);
      } catch {
        // The device is lost, which the wait itself will say.
      }
    }, patience.ms);
    timer.unref();
    return waiting.finally(() => clearTimeout(timer)) as T;
  }

  /** For a command with a timeout. A synchronous wait is made in two parts, with the report between them. */
  timed<T>(isAsync: boolean, timeout: Timeout, obstacle: Obstacle, wait: (timeout: Timeout) => T): T {
    const { command } = this.#context.findings;
    const first = patience.ms * NS_PER_MS;
    if (timeout <= first) return wait(timeout);
    if (isAsync) return this.#watch(command, obstacle, () => wait(timeout));
    if (!obstacle()) return wait(timeout);
    const returned = wait(first);
    const result = typeof returned === 'object' ? (returned as { result: vk.Result }).result : returned;
    if (result !== vk.Result.TIMEOUT && result !== vk.Result.NOT_READY) return returned;
    this.#report(command, obstacle());
    const isEndless = timeout >= vk.UINT64_MAX;
    return wait(isEndless ? timeout : BigInt(timeout) - BigInt(first));
  }

  /** For a command with no timeout. A synchronous one is held back for as long as it could not end anyway. */
  untimed<T>(isAsync: boolean, obstacle: Obstacle, wait: () => T): T {
    const { command } = this.#context.findings;
    if (isAsync) return this.#watch(command, obstacle, wait);
    const deadline = performance.now() + patience.ms;
    while (obstacle() && performance.now() < deadline) Atomics.wait(neverSet, 0, 0, 1);
    this.#report(command, obstacle());
    return wait();
  }

  /** Call it when a short wait for `subject` has come to nothing. An app that goes on submitting is not stuck. */
  missed(command: string, subject: object, startedAt: number, obstacle: Obstacle): void {
    const now = performance.now();
    const polling = this.#pollings.get(subject);
    const serial = latestSerial();
    if (polling?.serial !== serial || startedAt - polling.last > patience.ms * LONGEST_GAP) {
      this.#pollings.set(subject, { since: startedAt, last: now, serial, isReported: false });
      return;
    }
    polling.last = now;
    if (polling.isReported || now - polling.since < patience.ms) return;
    polling.isReported = true;
    this.#report(command, obstacle());
  }

  /** Call it when what was polled for has happened. */
  forget(subject: object): void {
    this.#pollings.delete(subject);
  }
}
