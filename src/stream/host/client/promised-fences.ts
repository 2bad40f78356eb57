/** A submit returns before the host has made it. If it then fails, a wait for its fence must not go on for ever. */
import type { VulkanError } from '../../../errors/index.js';

export class PromisedFences {
  /** For each fence, the number of the submit that is to signal it, or how that failed. */
  readonly #promises = new Map<unknown, number | VulkanError>();
  anyHasFailed = false;

  promise(fence: unknown, submit: number): void {
    if (fence) this.#promises.set(fence, submit);
  }

  /** For fences that are reset or destroyed. */
  forget(fences: Iterable<unknown>): void {
    for (const fence of fences) this.#promises.delete(fence);
  }

  noteFailure(call: number, error: VulkanError): void {
    for (const [fence, submit] of this.#promises) {
      if (submit !== call) continue;
      this.#promises.set(fence, error);
      this.anyHasFailed = true;
    }
  }

  /** The failure of a submit that was to signal one of these. */
  failureOf(fences: Iterable<unknown>): VulkanError | undefined {
    const promises = Array.from(fences, (fence) => this.#promises.get(fence));
    return promises.find((promise) => typeof promise === 'object');
  }
}
