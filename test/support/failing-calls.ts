/** A layer that fails each of a device's calls in turn. */
import { vk } from 'vkstrap';
import { callFailed } from '../../src/vk/dispatch/failures.js';
import { findCommand } from '../../src/vk/schema.js';

const waits = ['waitForFences', 'queueWaitIdle', 'deviceWaitIdle'];

export class FailingCalls {
  /** Add it to an InstanceBuilder. It fails nothing outside `eachInTurn`. */
  layer = {
    name: 'failing calls',
    forDevice: ({ vk: table }) => ({ otherCommands: (name) => this.#hookFor(table, name) }),
  };
  #failure;
  #callsToPass = 0;
  /** The command that failed first in this run. */
  #failed;

  #hookFor(table, name) {
    const command = findCommand(name);
    if (command.returns !== 'result') return undefined;
    return (next, ...args) => {
      const failure = this.#failure;
      if (!failure) return next(...args);
      if (this.#callsToPass > 0) {
        const result = next(...args);
        // How often a fence is polled depends on the machine's load.
        if (result !== vk.Result.TIMEOUT) this.#callsToPass--;
        return result;
      }
      this.#failed ??= name;
      if (!failure.lasts) this.stop();
      // Where no wait works, a program can only take the device for lost, and so for idle.
      if (failure.lasts && waits.includes(name)) table.deviceWaitIdle();
      throw callFailed(command.cName, failure.result);
    };
  }

  /** Lets all calls work for the rest of this run. */
  stop() {
    this.#failure = undefined;
  }

  /**
   * Calls `run` with its first call failing, then with its second, and so on until it makes no more. `failure` has the
   * `result`, and whether it `lasts` for the calls that follow. Gives the names of the commands that it has failed.
   */
  async eachInTurn(failure, run) {
    const names = new Set();
    for (let index = 0; ; index++) {
      this.#failure = failure;
      this.#callsToPass = index;
      this.#failed = undefined;
      try {
        await run();
      } catch (cause) {
        throw new Error(`With call ${index}, ${this.#failed}, failing: ${cause.message}`, { cause });
      } finally {
        this.stop();
      }
      if (!this.#failed) return names;
      names.add(this.#failed);
    }
  }
}
