import type { Lifetime } from '../vk/lifetime.js';
import type { Backend } from './backends/backend.js';
import { insideCallback, pump } from './backends/pump.js';
import { watch } from './backends/watch.js';
import { EventQueue } from './event-queue.js';
import type { WindowCloseEvent, WindowEvent } from './events.js';
import { Listeners } from './listeners.js';

/** A longer timer would fire at once. */
const longestTimer = 2 ** 31 - 1;

/** Takes a window's finished events to the user, each once, and knows from them whether the window is closed. */
export class Delivery {
  readonly listeners = new Listeners();
  readonly #system: Backend;
  readonly #lifetime: Lifetime;
  readonly #queue = new EventQueue<WindowEvent>();
  readonly #waiters = new Set<() => void>();
  #closed = false;
  /** The event that was taken last, if it asked to close: its taker may still refuse. */
  #closeRequest: WindowCloseEvent | undefined;
  #redrawIsQueued = false;
  /** While `process` is pumping, what user code has thrown inside the pump. */
  #pumpErrors: unknown[] | undefined;

  constructor(system: Backend, lifetime: Lifetime) {
    this.#system = system;
    this.#lifetime = lifetime;
    lifetime.defer(() => this.#wake());
  }

  get destroyed(): boolean {
    return this.#lifetime.ended;
  }

  get isClosed(): boolean {
    if (this.#closed || this.destroyed) return true;
    return this.#closeRequest !== undefined && !this.#closeRequest.defaultPrevented;
  }

  push(event: WindowEvent): void {
    if (event.type === 'redraw') {
      // One drawing answers them all.
      if (this.#redrawIsQueued) return;
      this.#redrawIsQueued = true;
    }
    this.#queue.push(event);
    this.#wake();
  }

  poll(): WindowEvent | undefined {
    if (this.#queue.isEmpty) pump(this.#system);
    return this.handOver();
  }

  /** Takes an event for the user, who decides about a close request after this returns. */
  handOver(): WindowEvent | undefined {
    const event = this.#take();
    if (event?.type === 'close') this.#closeRequest = event;
    return event;
  }

  process(): void {
    const outer = this.#pumpErrors;
    const errors: unknown[] = [];
    this.#pumpErrors = errors;
    try {
      pump(this.#system);
    } finally {
      this.#pumpErrors = outer;
    }
    if (errors.length > 0) throw errors[0];
    this.#dispatchAll();
  }

  /** Calls the listeners and then `draw`, from inside a blocked pump. Only `process` has asked for that. */
  tick(draw: (() => void) | undefined): void {
    const errors = this.#pumpErrors;
    if (!errors || errors.length > 0) return;
    try {
      insideCallback(() => {
        this.#dispatchAll();
        if (!this.isClosed) draw?.();
      });
    } catch (error) {
      errors.push(error);
    }
  }

  wait(timeoutMs: number): Promise<void> {
    pump(this.#system);
    const mustWait = this.#queue.isEmpty && !this.isClosed && timeoutMs > 0;
    return new Promise((resolve) => {
      if (!mustWait) {
        setImmediate(resolve);
        return;
      }
      const finish = (): void => {
        this.#waiters.delete(finish);
        clearTimeout(timer);
        unwatch();
        setImmediate(resolve);
      };
      const unwatch = watch(this.#system);
      const timer = timeoutMs <= longestTimer ? setTimeout(finish, timeoutMs) : undefined;
      this.#waiters.add(finish);
    });
  }

  #wake(): void {
    for (const finish of this.#waiters) finish();
  }

  /** Takes the next event. From then on, the close request before it can no longer be refused. */
  #take(): WindowEvent | undefined {
    this.#closed = this.isClosed;
    this.#closeRequest = undefined;
    const event = this.#queue.take();
    if (event?.type === 'redraw') this.#redrawIsQueued = false;
    return event;
  }

  #dispatchAll(): void {
    while (!this.destroyed) {
      const event = this.#take();
      if (!event) return;
      const errors = this.listeners.call(event, this);
      if (event.type === 'close' && !event.defaultPrevented) this.#closed = true;
      if (errors.length > 0) throw errors[0];
    }
  }
}
