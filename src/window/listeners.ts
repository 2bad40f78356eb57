import type { WindowEvent } from './events.js';

export type Listener = (event: WindowEvent) => void;

/** A window's listeners, by the type of event. */
export class Listeners {
  readonly #byType = new Map<WindowEvent['type'], Set<Listener>>();

  add(type: WindowEvent['type'], listener: Listener): void {
    const listeners = this.#byType.get(type) ?? new Set();
    listeners.add(listener);
    this.#byType.set(type, listeners);
  }

  remove(type: WindowEvent['type'], listener: Listener): void {
    this.#byType.get(type)?.delete(listener);
  }

  /** Calls the event's listeners for as long as `window` lives, and gives what they threw. */
  call(event: WindowEvent, window: { readonly destroyed: boolean }): unknown[] {
    const errors: unknown[] = [];
    const listeners = this.#byType.get(event.type);
    if (!listeners) return errors;
    // A listener may change the set. One that it adds waits for the next event, and one that it removes is not called.
    for (const listener of [...listeners]) {
      if (window.destroyed) break;
      if (!listeners.has(listener)) continue;
      try {
        listener(event);
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }
}
