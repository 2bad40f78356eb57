/**
 * Brings the callbacks that need no answer to this thread from any other.
 *
 * koffi runs a callback on the thread that registered it, and makes a foreign caller wait for that thread's event loop.
 * If we are inside a call that waits for that caller, neither moves again. So the callbacks belong to a worker that
 * does nothing else, and each Vulkan call collects what the worker has posted as soon as it returns.
 */
import { koffi, koffiPath } from '../koffi.js';
import { threads } from '../require.js';
import { startWorker } from '../workers/start.js';
import type { EarlyPrinting } from './early-printer.js';
import { registerNativeCallbacks, type CallbackAddresses, type Posted } from './native-callbacks.js';
import { drains, settleWhenIdle, signal, throwAfterCall } from './pending.js';
import type { PrintingChange, RelayData } from './relay.worker.js';

/** `command` is the call that was under way, if the message came during one. */
type Receiver<Message = Posted> = (message: Message, command: string | undefined) => void;

export interface Subscription {
  readonly callbacks: CallbackAddresses;
  /** The user data that routes a message here. */
  readonly token: bigint;
  close(): void;
}

interface Relay {
  readonly callbacks: CallbackAddresses;
  /** The oldest message that is waiting. */
  take(): Posted | undefined;
  /** Only a worker can print early. */
  changePrinting?(change: PrintingChange): void;
}

const CALLBACK_COUNT: CallbackAddresses['length'] = 3;
const receivers = new Map<bigint, Receiver>();
let lastToken = 0n;
let runningRelay: Relay | undefined;

function deliver(message: Posted, command: string | undefined): void {
  try {
    receivers.get(message.token)?.(message, command);
  } catch (error) {
    throwAfterCall(error);
  }
}

function drain(relay: Relay, command: string | undefined): void {
  for (let message = relay.take(); message; message = relay.take()) deliver(message, command);
}

function relayInWorker(): Relay {
  const { receiveMessageOnPort } = threads();
  const addresses = new BigUint64Array(new SharedArrayBuffer(CALLBACK_COUNT * BigUint64Array.BYTES_PER_ELEMENT));
  const worker = startWorker<RelayData>('vk/callbacks/relay.worker.ts', { koffiPath: koffiPath(), signal, addresses });
  worker.waitUntilReady();
  const { port } = worker;
  port.on('message', (message: Posted) => {
    deliver(message, undefined);
    settleWhenIdle();
  });
  port.unref();
  return {
    callbacks: [addresses[0]!, addresses[1]!, addresses[2]!],
    take: () => receiveMessageOnPort(port)?.message as Posted | undefined,
    changePrinting: (change) => port.postMessage(change),
  };
}

function relayOnThisThread(): Relay {
  const queue: Posted[] = [];
  const callbacks = registerNativeCallbacks(koffi, (message) => {
    queue.push(message);
    if (queue.length === 1) setImmediate(settleWhenIdle);
    Atomics.store(signal, 0, 1);
  });
  return { callbacks, take: () => queue.shift() };
}

function startRelay(): Relay {
  let relay: Relay;
  try {
    relay = relayInWorker();
  } catch (error) {
    process.emitWarning(
      `vkstrap has no worker thread for callbacks (${String(error)}): one from a driver's thread can hang.`,
    );
    relay = relayOnThisThread();
  }
  drains.add((command) => drain(relay, command));
  return relay;
}

export function subscribe<Message extends Posted>(receiver: Receiver<Message>, printing?: EarlyPrinting): Subscription {
  runningRelay ??= startRelay();
  const relay = runningRelay;
  lastToken++;
  const token = lastToken;
  receivers.set(token, receiver as Receiver);
  if (printing) relay.changePrinting?.({ token, printing });
  return {
    callbacks: relay.callbacks,
    token,
    close() {
      drain(relay, undefined);
      receivers.delete(token);
      if (printing) relay.changePrinting?.({ token, printing: undefined });
    },
  };
}
