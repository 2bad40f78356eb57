/** A program does not wait for a submit, and may go straight on to wait for work that never began. That must not last for ever. */
import type { Command } from '../../../vk/schema.js';
import type { CallMode } from '../protocol.js';

interface Attempt {
  readonly thread: number;
  readonly mode: CallMode;
  readonly args: unknown[];
  readonly step: { readonly command: Command };
}

const SUBMITS = /^queueSubmit2?$/;
/** What may depend on a submit. A program with no host would have thrown before it came to these. */
const SEQUELS = /^(wait(ForFences|Semaphores)|queue(Submit2?|PresentKHR|BindSparse))$/;
const FENCE_OF_A_SUBMIT = 2;

export class FailedSubmits {
  /** The failure that a thread may not have heard of, as it has asked nothing since. */
  readonly #unheard = new Map<number, unknown>();
  /** The fences that nothing is going to signal, and why. */
  readonly #fences = new Map<unknown, unknown>();

  note({ thread, mode, args, step }: Attempt, error: unknown): void {
    if (mode !== 'post') this.#unheard.delete(thread);
    if (mode !== 'post' || !SUBMITS.test(step.command.name)) return;
    this.#unheard.set(thread, error);
    if (args[FENCE_OF_A_SUBMIT]) this.#fences.set(args[FENCE_OF_A_SUBMIT], error);
  }

  /** Must be told of each call before it is made. For a call that would wait in vain, it throws what the submit did. */
  before({ thread, mode, args, step }: Attempt): void {
    if (this.#unheard.size === 0 && this.#fences.size === 0) return;
    const { name } = step.command;
    const unheard = this.#unheard.get(thread);
    if (mode !== 'post') this.#unheard.delete(thread);
    if (unheard && SEQUELS.test(name)) throw unheard;

    if (SUBMITS.test(name)) this.#fences.delete(args[FENCE_OF_A_SUBMIT]);
    if (name === 'destroyFence') this.#fences.delete(args[0]);
    if (!/^(resetFences|waitForFences|getFenceStatus)$/.test(name)) return;
    for (const fence of [args[0]].flat()) {
      if (name === 'resetFences') this.#fences.delete(fence);
      if (this.#fences.has(fence)) throw this.#fences.get(fence);
    }
  }
}
