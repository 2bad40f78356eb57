import { isDeepStrictEqual } from 'node:util';

/** The desktop, host process and user of a target, which its tests share for as long as they pass. */
export class Stage {
  #target;
  #running;
  #setup;
  /** Whether the last test ended early: a key that is still held, or a crashed host, would fail the next one too. */
  #spoiled = false;

  constructor(target) {
    this.#target = target;
  }

  async #prepare(setup) {
    if (this.#spoiled || !isDeepStrictEqual(setup, this.#setup)) await this.stop();
    this.#setup = setup;
    this.#running ??= await this.#target.start(setup);
  }

  /** Runs the body of a test, and gives it `{ host, user, open, pointAt }`. */
  async play(body, setup) {
    await this.#prepare(setup);
    const { host, user } = this.#running;

    const open = async (options = {}) => {
      const window = await host.open({ backend: this.#target.backend, ...options });
      await window.next({ type: 'focus', focused: true });
      return window;
    };
    const pointAt = async (window, x, y) => {
      await user.point(window, x, y);
      return window.next({ type: 'mouse', action: 'move', x, y });
    };

    this.#spoiled = true;
    await user.reset();
    await body({ host, user, open, pointAt });
    await host.destroyWindows();
    this.#spoiled = false;
  }

  async stop() {
    const running = this.#running;
    this.#running = undefined;
    await running?.host.stop();
    running?.stop?.();
  }
}
