/**
 * Brings the callbacks that need no answer to this thread from any other.
 *
 * koffi runs a callback on the thread that registered it, and makes a foreign caller wait for that thread's event loop.
 * If we are inside a call that waits for that caller, neither moves again. So the callbacks belong to a worker that
 * does nothing else, and each Vulkan call collects what the worker has posted as soon as it returns.
 */
import { koffi, koffiPath } from '../koffi.js';
import { threads } from '../require.js';
import { drains, settleWhenIdle, signal, throwAfterCall } from './pending.js';
import { registerSource, workerSource } from './relay-source.js';

interface Posted {
  token: bigint;
}

/** `command` is the call that was under way, if the message came during one. */
type Receiver<Message = Posted> = (message: Message, command: string | undefined) => void;

/** The source of `(message, data) => text`, which the worker runs at once. It prints the text and marks the message `printed`. */
export interface EarlyPrinter {
  source: string;
  data: unknown;
}

export interface Subscription {
  /** The addresses of a PFN_vkDebugUtilsMessengerCallbackEXT, a PFN_vkDebugReportCallbackEXT and a PFN_vkFreeFunction. */
  readonly callbacks: readonly bigint[];
  /** The user data that routes a message here. */
  readonly token: bigint;
  close(): void;
}

const START_TIMEOUT_MS = 20_000;
const receivers = new Map<bigint, Receiver>();
let lastToken = 0n;
let relay:
  { callbacks: bigint[]; take(): Posted | undefined; tell?(token: bigint, early?: EarlyPrinter): void } | undefined;

function deliver(message: Posted, command: string | undefined): void {
  try {
    receivers.get(message.token)?.(message, command);
  } catch (error) {
    throwAfterCall(error);
  }
}

function drain(command: string | undefined): void {
  for (let message = relay!.take(); message; message = relay!.take()) deliver(message, command);
}

function startWorker(): typeof relay {
  const { MessageChannel, receiveMessageOnPort, Worker } = threads();
  const { port1, port2 } = new MessageChannel();
  const shared = new SharedArrayBuffer(32);
  const workerData = { koffiPath: koffiPath(), port: port2, signal, shared };
  const worker = new Worker(workerSource, { eval: true, execArgv: [], env: {}, workerData, transferList: [port2] });
  worker.unref();
  const state = new Int32Array(shared, 24, 1);
  Atomics.wait(state, 0, 0, START_TIMEOUT_MS);
  if (Atomics.load(state, 0) !== 1) {
    void worker.terminate();
    throw new Error('it did not start');
  }
  port1.on('message', (message: Posted) => {
    deliver(message, undefined);
    settleWhenIdle();
  });
  port1.unref();
  return {
    callbacks: [...new BigUint64Array(shared, 0, 3)],
    tell: (token, early) => port1.postMessage({ token, early }),
    take: () => receiveMessageOnPort(port1)?.message as Posted | undefined,
  };
}

function startHere(): typeof relay {
  const queue: Posted[] = [];
  const post = (message: Posted): void => {
    if (queue.push(message) === 1) setImmediate(settleWhenIdle);
    Atomics.store(signal, 0, 1);
  };
  const register = new Function(`return ${registerSource}`)() as (koffi: unknown, to: typeof post) => bigint[];
  return { callbacks: register(koffi, post), take: () => queue.shift() };
}

export function subscribe<Message extends Posted>(receiver: Receiver<Message>, early?: EarlyPrinter): Subscription {
  if (!relay) {
    try {
      relay = startWorker();
    } catch (error) {
      process.emitWarning(
        `vkstrap has no worker thread for callbacks (${String(error)}): one from a driver's thread can hang.`,
      );
      relay = startHere();
    }
    drains.add(drain);
  }
  const token = ++lastToken;
  receivers.set(token, receiver as Receiver);
  if (early) relay!.tell?.(token, early);
  return {
    callbacks: relay!.callbacks,
    token,
    close() {
      drain(undefined);
      receivers.delete(token);
      if (early) relay!.tell?.(token);
    },
  };
}
