/** Owns the callbacks of relay.ts, and does nothing else, so that it is always free to take one. */
import { createRequire } from 'node:module';
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type Koffi from 'koffi';
import { runWorker } from '../workers/run.js';
import { registerNativeCallbacks, type RelayedMessage } from './native-callbacks.js';
import { Triage, type RulesChange } from './triage.js';

export interface RelayData {
  koffiPath: string;
  /** See pending.ts. */
  signal: Int32Array;
  /** See relay.ts. */
  unstoppable: Int32Array;
  /** Shared memory, into which the worker writes its `CallbackAddresses`. */
  addresses: BigUint64Array;
}

const LONGEST_INTERVAL_MS = 2 ** 30;

/** A callback can overtake the event of a change that was sent before it. */
function applyWaitingChanges(port: MessagePort, triage: Triage): void {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    triage.change(next.message as RulesChange);
  }
}

runWorker<RelayData>(({ koffiPath, signal, unstoppable, addresses }, port) => {
  const triage = new Triage(unstoppable);

  function post(message: RelayedMessage): boolean {
    applyWaitingChanges(port, triage);
    const stopsCall = triage.examine(message);
    port.postMessage(message);
    Atomics.store(signal, 0, 1);
    return stopsCall;
  }

  const koffi = createRequire(koffiPath)(koffiPath) as typeof Koffi;
  addresses.set(registerNativeCallbacks(koffi, post));
  port.on('message', (change: RulesChange) => triage.change(change));
  // The driver holds the addresses, so the thread must go on even if the port closes.
  setInterval(() => {}, LONGEST_INTERVAL_MS);
});
