/** The caller's own callbacks and layers. What they throw says nothing about the trace, so it is thrown as it is. */
import { VulkanError } from '../../errors/index.js';
import type { Hooks, Layer, UntypedHook } from '../../vk/dispatch/layer.js';

export class UserCode {
  #first: { thrown: unknown } | undefined;

  get hasThrown(): boolean {
    return this.#first !== undefined;
  }

  /** For when all has been destroyed. */
  rethrow(): void {
    if (this.#first) throw this.#first.thrown;
  }

  /** It never throws, as it may be called from inside the driver, or between two steps of cleaning up. */
  callback<Args extends unknown[]>(given: ((...args: Args) => void) | undefined): (...args: Args) => void {
    return (...args) => {
      try {
        if (!this.hasThrown) given?.(...args);
      } catch (thrown) {
        this.#first = { thrown };
      }
    };
  }

  layer(given: Layer): Layer {
    return {
      name: given.name,
      provides: given.provides ?? [],
      hooks: this.#hooks(given.hooks),
      forInstance: this.#watched((instance) => this.#hooks(given.forInstance?.(instance))),
      forDevice: this.#watched((device) => this.#hooks(given.forDevice?.(device))),
    };
  }

  #hooks({ otherCommands, ...named }: Hooks = {}): Hooks {
    const watched = (hook: unknown): unknown =>
      typeof hook === 'function' ? this.#watched(hook as UntypedHook) : hook;
    const entries = Object.entries(named).map(([name, hook]) => [name, watched(hook)]);
    const hooks = Object.fromEntries(entries) as Hooks;
    // One that is absent must stay so, or it would take the place of the layer's general one.
    if (otherCommands) {
      hooks.otherCommands = this.#watched((name) => watched(otherCommands(name)) as UntypedHook | undefined);
    }
    return hooks;
  }

  /** A VulkanError is the call's own failure: the driver's, or that of a layer which stands in for it. */
  #watched<Args extends unknown[], Value>(step: (...args: Args) => Value): (...args: Args) => Value {
    return (...args) => {
      try {
        return step(...args);
      } catch (thrown) {
        if (!(thrown instanceof VulkanError)) this.#first ??= { thrown };
        throw thrown;
      }
    };
  }
}
