/** The worker's side of start.ts. */
import { workerData, type MessagePort } from 'node:worker_threads';
import { messageOf } from '../../errors/index.js';
import { WorkerState, type Launch } from './protocol.js';

/**
 * The last statement of a `.worker.ts` file. The worker is ready once `setUp` has returned, and lives while it listens to `port`.
 * `setUp` posts nothing itself, as the first message is taken for the reason of a failure.
 */
export function runWorker<Data>(setUp: (data: Data, port: MessagePort) => void): void {
  const { data, port, state } = workerData as Launch<Data>;
  try {
    setUp(data, port);
    Atomics.store(state, 0, WorkerState.ready);
  } catch (error) {
    port.postMessage(messageOf(error));
    Atomics.store(state, 0, WorkerState.failed);
  }
  Atomics.notify(state, 0);
}
