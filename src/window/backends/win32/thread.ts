/**
 * The app's end of the thread that owns the windows.
 *
 * While the user drags a window, holds one of its caption's buttons or has its menu open, Windows keeps the window's
 * thread in a loop of its own. So that thread must not be the app's. It never waits for the app's thread either, so a
 * Vulkan driver can send a message to the window from inside any call.
 */
import type { MessagePort } from 'node:worker_threads';
import { koffiPath } from '../../../vk/koffi.js';
import { threads } from '../../../vk/require.js';
import { startWorker } from '../../../vk/workers/start.js';
import { unavailable } from '../backend.js';
import type { Win32 } from './native.js';
import { type Notice, type Reply, type Request, requestWaits, type ThreadData } from './protocol.js';

const stopTimeoutMs = 2000;

export class WindowThread {
  readonly #api: Win32;
  readonly #listener: (notice: Notice) => void;
  readonly #port: MessagePort;
  readonly #data: ThreadData = {
    koffiPath: koffiPath(),
    mailbox: new BigUint64Array(new SharedArrayBuffer(BigUint64Array.BYTES_PER_ELEMENT)),
    stopped: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
  };
  #running = true;

  constructor(api: Win32, listener: (notice: Notice) => void) {
    this.#api = api;
    this.#listener = listener;
    const worker = startWorker('window/backends/win32/thread.worker.ts', this.#data);
    worker.waitUntilReady();
    this.#port = worker.port;
    process.once('exit', () => this.#stop());
  }

  /** Has the thread carry out a request, and gives the result. In a late `exit` listener it does nothing. */
  ask(request: Request): unknown {
    if (!this.#running) return undefined;
    this.#port.postMessage(request);
    this.#api.SendMessageW(this.#data.mailbox[0]!, requestWaits, 0, 0);
    const reply = this.receive();
    if (!reply) throw unavailable("the windows' thread has ended");
    if (reply.kind === 'failure') throw unavailable(reply.reason);
    return reply.value;
  }

  /** Passes on the notices that have come, up to a reply. */
  receive(): Reply | undefined {
    const { receiveMessageOnPort } = threads();
    for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port)) {
      const message = next.message as Notice | Reply;
      if (message.kind === 'result' || message.kind === 'failure') return message;
      this.#listener(message);
    }
    return undefined;
  }

  /** Node waits for its workers as it exits, and cannot interrupt one that is inside a call to Windows. */
  #stop(): void {
    this.#running = false;
    this.#port.postMessage({ kind: 'stop' } satisfies Request);
    const sent = this.#api.SendNotifyMessageW(this.#data.mailbox[0]!, requestWaits, 0, 0);
    if (sent) Atomics.wait(this.#data.stopped, 0, 0, stopTimeoutMs);
  }
}
