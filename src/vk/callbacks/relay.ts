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
import { attribute } from './attribution.js';
import { registerNativeCallbacks, type CallbackAddresses, type Posted, type RawMessage } from './native-callbacks.js';
import { drains, onBehalfOf, settleWhenIdle, signal, type Call } from './pending.js';
import type { RelayData } from './relay.worker.js';
import { Triage, type RulesChange, type TriageRules } from './triage.js';
import { commandOf, isSameCommand } from './wording.js';

/** Gets its messages of one call together, or those that came between calls. */
type Receiver<Message = Posted> = (messages: Message[], call: Call | undefined) => void;

export interface Subscription {
  readonly callbacks: CallbackAddresses;
  /** The user data that routes a message here. */
  readonly token: bigint;
  close(): void;
}

interface Relay {
  readonly callbacks: CallbackAddresses;
  readonly hasWorker: boolean;
  /** The oldest message that is waiting. */
  take(): Posted | undefined;
  changeRules(change: RulesChange): void;
}

const CALLBACK_COUNT: CallbackAddresses['length'] = 3;
const receivers = new Map<bigint, Receiver>();
const rulesByToken = new Map<bigint, TriageRules | undefined>();
let lastToken = 0n;
let runningRelay: Relay | undefined;

/** Shared with the worker: the number of calls under way that the layer must not skip. */
const unstoppable = new Int32Array(new SharedArrayBuffer(4));

/** Makes a call that has to reach the driver, whatever the layer finds. Its errors are still thrown. */
export function unstoppably(call: () => void): void {
  Atomics.add(unstoppable, 0, 1);
  try {
    call();
  } finally {
    Atomics.sub(unstoppable, 0, 1);
  }
}

/** A message from a layer's own thread may come out of a call that it is not about. */
function hasStopped(message: RawMessage, { command }: Call): boolean {
  return message.stopped === true && isSameCommand(commandOf(message) ?? command, command);
}

/** Gives messages to their subscribers. What those throw goes into the errors of `call`. */
export function deliver(messages: Posted[], call: Call | undefined): void {
  if (call && messages.some((message) => hasStopped(message as RawMessage, call))) call.stopped = true;
  for (const token of new Set(messages.map((message) => message.token))) {
    const own = messages.filter((message) => message.token === token);
    onBehalfOf(call, () => receivers.get(token)?.(own, call));
  }
}

/** `arrived` has what was taken from the relay already. */
function drain(relay: Relay, returned: Call | undefined, arrived: Posted[] = []): void {
  for (let message = relay.take(); message; message = relay.take()) arrived.push(message);
  const attributed = attribute(arrived, returned);
  for (const call of new Set(attributed.map(([, owner]) => owner))) {
    const messages = attributed.filter(([, owner]) => owner === call).map(([message]) => message);
    deliver(messages, call);
  }
}

function relayInWorker(): Relay {
  const { receiveMessageOnPort } = threads();
  const addresses = new BigUint64Array(new SharedArrayBuffer(CALLBACK_COUNT * BigUint64Array.BYTES_PER_ELEMENT));
  const worker = startWorker<RelayData>('vk/callbacks/relay.worker.ts', {
    koffiPath: koffiPath(),
    signal,
    unstoppable,
    addresses,
  });
  worker.waitUntilReady();
  const { port } = worker;
  port.on('message', (message: Posted) => {
    drain(runningRelay!, undefined, [message]);
    settleWhenIdle();
  });
  port.unref();
  return {
    callbacks: [addresses[0]!, addresses[1]!, addresses[2]!],
    hasWorker: true,
    take: () => receiveMessageOnPort(port)?.message as Posted | undefined,
    changeRules: (change) => port.postMessage(change),
  };
}

function relayOnThisThread(): Relay {
  const queue: Posted[] = [];
  const triage = new Triage(unstoppable);
  const callbacks = registerNativeCallbacks(koffi, (message) => {
    queue.push(message);
    if (queue.length === 1) setImmediate(settleWhenIdle);
    Atomics.store(signal, 0, 1);
    return triage.examine(message);
  });
  return { callbacks, hasWorker: false, take: () => queue.shift(), changeRules: (change) => triage.change(change) };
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
  drains.add((returned) => drain(relay, returned));
  return relay;
}

/**
 * Whether a worker of this thread may enter the driver, as far as the relay's callbacks go. They must be answered while this
 * thread waits. And if this thread can be terminated, its workers stop in any order, so one could call a relay that is gone.
 */
export function relayServesWorkers(): boolean {
  if (receivers.size === 0) return true;
  return runningRelay!.hasWorker && threads().isMainThread;
}

/** For a driver in another process, which cannot call the relay: the subscriber that a callback and its data stand for. */
export function subscriberOf(
  callback: unknown,
  token: unknown,
): { token: bigint; rules: TriageRules | undefined } | undefined {
  if (typeof token !== 'bigint' || !runningRelay?.callbacks.includes(callback as bigint)) return undefined;
  return { token, rules: rulesByToken.get(token) };
}

export function subscribe<Message extends Posted>(receiver: Receiver<Message>, rules?: TriageRules): Subscription {
  runningRelay ??= startRelay();
  const relay = runningRelay;
  lastToken++;
  const token = lastToken;
  receivers.set(token, receiver as Receiver);
  rulesByToken.set(token, rules);
  if (rules) relay.changeRules({ token, rules });
  return {
    callbacks: relay.callbacks,
    token,
    close() {
      drain(relay, undefined);
      receivers.delete(token);
      rulesByToken.delete(token);
      if (rules) relay.changeRules({ token, rules: undefined });
    },
  };
}
