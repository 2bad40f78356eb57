/** Owns the callbacks of relay.ts, and does nothing else, so that it is always free to take one. */
import { createRequire } from 'node:module';
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type Koffi from 'koffi';
import { runWorker } from '../workers/run.js';
import { printEarly, type EarlyPrinting } from './early-printer.js';
import { registerNativeCallbacks, type RelayedMessage } from './native-callbacks.js';

export interface RelayData {
  koffiPath: string;
  /** See pending.ts. */
  signal: Int32Array;
  /** Shared memory, into which the worker writes its `CallbackAddresses`. */
  addresses: BigUint64Array;
}

/** Starts the early printing for a subscriber, or with no `printing` ends it. */
export interface PrintingChange {
  token: bigint;
  printing: EarlyPrinting | undefined;
}

const LONGEST_INTERVAL_MS = 2 ** 30;
const printingByToken = new Map<bigint, EarlyPrinting>();

function applyChange({ token, printing }: PrintingChange): void {
  if (printing) printingByToken.set(token, printing);
  else printingByToken.delete(token);
}

/** A callback can overtake the event of a change that was sent before it. */
function applyWaitingChanges(port: MessagePort): void {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    applyChange(next.message as PrintingChange);
  }
}

runWorker<RelayData>(({ koffiPath, signal, addresses }, port) => {
  function post(message: RelayedMessage): void {
    applyWaitingChanges(port);
    const printing = printingByToken.get(message.token);
    if (printing && 'severity' in message) message.printed = printEarly(message, printing);
    port.postMessage(message);
    Atomics.store(signal, 0, 1);
  }

  const koffi = createRequire(koffiPath)(koffiPath) as typeof Koffi;
  addresses.set(registerNativeCallbacks(koffi, post));
  port.on('message', applyChange);
  // The driver holds the addresses, so the thread must go on even if the port closes.
  setInterval(() => {}, LONGEST_INTERVAL_MS);
});
