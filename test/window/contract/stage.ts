/** The desktop, host process and user of a target, which its tests share for as long as they pass. */
export class Stage {
  #target;
  #running;

  constructor(target) {
    this.#target = target;
  }

  /** Runs the body of a test, and gives it `{ host, user, open, pointAt }`. */
  async play(body) {
    this.#running ??= await this.#target.start();
    const { host, user } = this.#running;

    const open = async (options = {}) => {
      const window = await host.open({ backend: this.#target.backend, ...options });
      await window.next({ type: 'focus', focused: true });
      return window;
    };
    const pointAt = async (window, x, y) => {
      await user.enter?.(window);
      await user.point(window, x, y);
      return window.next({ type: 'mouse', action: 'move', x, y });
    };

    try {
      await user.reset();
      await body({ host, user, open, pointAt });
      await host.destroyWindows();
    } catch (error) {
      // A key that is still held, or a host that has crashed, would fail the next test too.
      await this.stop();
      throw error;
    }
  }

  async stop() {
    const running = this.#running;
    this.#running = undefined;
    await running?.host.stop();
    running?.stop?.();
  }
}
