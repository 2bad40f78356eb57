/** What `startWorker` and `runWorker` agree on. */
import type { MessagePort } from 'node:worker_threads';

export const WorkerState = { starting: 0, ready: 1, failed: 2 } as const;

/** The `workerData` of every worker. */
export interface Launch<Data> {
  data: Data;
  port: MessagePort;
  /** One `WorkerState`, in shared memory. A worker that has failed has posted the reason to `port`. */
  state: Int32Array;
}
