/** Opens and closes the batches of an instance's devices, and has them step aside for its messengers. */
import { Batch } from './batch.js';
import { InlineRunner } from './inline.js';
import { nativeLoop } from './loop/index.js';
import type { BatchingMode } from './modes.js';
import { threadRunner } from './thread/index.js';

interface Member {
  batch: Batch;
  /** Whether `VKSTRAP_BATCH` chose its mode. */
  isForced: boolean;
}

interface Messenger {
  /** On the thread that created it. Ours do not: they post to the relay. */
  callsJavaScript: boolean;
}

const byDevice = new Map<bigint, Batch>();

/** Any table of this thread can find a device's batch, so that its calls keep their place in the order. */
export function batchOfDevice(device: bigint): Batch | undefined {
  return byDevice.get(device);
}

export class Batches {
  readonly #members = new Map<bigint, Member>();
  readonly #messengers = new Map<string, Messenger>();

  /** Undefined if the device is not to batch, or cannot on this system. */
  open(device: bigint, mode: BatchingMode, isForced: boolean): Batch | undefined {
    const loop = mode === 'off' ? undefined : nativeLoop();
    if (!loop) return undefined;
    const runner = mode === 'thread' ? threadRunner(loop) : undefined;
    const batch = new Batch(runner ?? new InlineRunner(loop), loop);
    this.#members.set(device, { batch, isForced });
    byDevice.set(device, batch);
    this.#reconsider();
    return batch;
  }

  close(device: bigint): void {
    const member = this.#members.get(device);
    if (!member) return;
    this.#members.delete(device);
    byDevice.delete(device);
    member.batch.close();
  }

  flush(): void {
    for (const { batch } of this.#members.values()) batch.flush();
  }

  addMessenger(key: string, messenger: Messenger): void {
    this.#messengers.set(key, messenger);
    this.#reconsider();
  }

  removeMessenger(key: string): void {
    this.#messengers.delete(key);
    this.#reconsider();
  }

  /** A message should come out of the call that caused it. A forced batch gives that up, but never runs JavaScript. */
  #reconsider(): void {
    const messengers = [...this.#messengers.values()];
    const runsJavaScript = messengers.some(({ callsJavaScript }) => callsJavaScript);
    for (const { batch, isForced } of this.#members.values()) {
      batch.standAside(isForced ? runsJavaScript : messengers.length > 0);
    }
  }
}
