/**
 * Starts a worker thread from a `.worker.ts` file, which is an ordinary module that ends by calling `runWorker`.
 *
 * The worker runs from text, as an app that bundles vkstrap has no file of ours to point at, and no bundler rewrites a string.
 * It may import Node's modules and ours. It cannot find a package: resolve that here, and pass the path in its data.
 */
import type { MessagePort, Worker } from 'node:worker_threads';
import { threads } from '../require.js';
import { WorkerState, type Launch } from './protocol.js';
import { workerScript, type WorkerFile } from './scripts.js';

const START_TIMEOUT_MS = 20_000;

export interface StartedWorker {
  /** It does not keep the process alive. */
  readonly thread: Worker;
  /** Leads to the worker's own port. A listener keeps the process alive, until `unref()`. */
  readonly port: MessagePort;
  /** Blocks until the worker has set itself up. If it cannot, this ends it and throws. */
  waitUntilReady(): void;
}

/** `data` is copied as `postMessage` would, so shared memory stays shared. */
export function startWorker<Data>(file: WorkerFile, data: Data): StartedWorker {
  const { MessageChannel, receiveMessageOnPort, Worker } = threads();
  const { port1: port, port2: workerPort } = new MessageChannel();
  const state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const launch: Launch<Data> = { data, port: workerPort, state };
  const thread = new Worker(workerScript(file), {
    eval: true,
    // The app's flags and NODE_OPTIONS would load its hooks and preloads into our thread.
    execArgv: [],
    env: {},
    workerData: launch,
    transferList: [workerPort],
  });
  thread.unref();

  function waitUntilReady(): void {
    Atomics.wait(state, 0, WorkerState.starting, START_TIMEOUT_MS);
    if (Atomics.load(state, 0) === WorkerState.ready) return;
    const reason: unknown = receiveMessageOnPort(port)?.message ?? `no answer in ${START_TIMEOUT_MS} ms`;
    void thread.terminate();
    throw new Error(`${file} did not start: ${String(reason)}`);
  }

  return { thread, port, waitUntilReady };
}
