/** What `FrameLoop.defer` has been given. */
import { describeValue, invalidArgument } from '../errors/index.js';

/** What {@link FrameLoop.defer} takes: something to destroy, or a function to call. */
export type Deferrable =
  | Disposable
  | {
      /** Is called once. */
      destroy(): void;
    }
  | (() => void);

/** Refuses at the call what would fail frames later, far from the line at fault. */
export function stepFor(thing: Deferrable): () => void {
  if (typeof thing === 'function') return thing;
  const { destroy, [Symbol.dispose]: dispose } = (thing ?? {}) as Partial<Disposable & { destroy(): void }>;
  if (typeof dispose === 'function') return () => dispose.call(thing);
  if (typeof destroy === 'function') return () => destroy.call(thing);
  throw invalidArgument(
    `defer: expected a function or something to destroy, got ${describeValue(thing)}`,
    typeof thing === 'bigint' ? 'A raw handle does not know its type. Pass device.own(type, handle).' : undefined,
  );
}

/** Steps in the order of their arrival, each with the serial of the last frame that it waits for. */
export class Deferred {
  readonly #waiting: { step: () => void; serial: number }[] = [];

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  add(step: () => void, serial: number): void {
    this.#waiting.push({ step, serial });
  }

  /** Runs every step that waits only for frames before `serial`, even if one throws. Then it throws the first error. */
  runBefore(serial: number): void {
    const errors: unknown[] = [];
    // One at a time, because a step may defer another, or destroy the loop.
    while (!this.isEmpty && this.#waiting[0]!.serial < serial) {
      const { step } = this.#waiting.shift()!;
      try {
        step();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
