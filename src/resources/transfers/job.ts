import type { Direction, Transfer } from './types.js';

/** One upload or readback, from the call until its promise settles. */
export class Job {
  readonly direction: Direction;
  readonly transfer: Transfer;
  readonly bytes: Uint8Array;
  readonly done: Promise<void>;
  /** How many of the bytes have their commands. */
  recorded = 0;
  /** One for each piece that the GPU has yet to copy, and one until the last piece is recorded. */
  #holds = 1;
  #failure: { error: unknown } | undefined;
  #settle!: () => void;

  constructor(direction: Direction, transfer: Transfer, bytes: Uint8Array, onEnd: () => void) {
    this.direction = direction;
    this.transfer = transfer;
    this.bytes = bytes;
    this.done = new Promise((resolve, reject) => {
      this.#settle = () => {
        try {
          onEnd();
        } catch (error) {
          this.fail(error);
        }
        if (this.#failure) reject(this.#failure.error as Error);
        else resolve();
      };
    });
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** The promise still waits for the pieces that the GPU has, since they use the resource. */
  fail(error: unknown): void {
    this.#failure ??= { error };
  }

  hold(): void {
    this.#holds++;
  }

  release(): void {
    this.#holds--;
    if (this.#holds === 0) this.#settle();
  }
}
