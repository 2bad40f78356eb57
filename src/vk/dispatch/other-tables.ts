/** Tells every thread of the process when a table is made for a device that was created elsewhere. */
import { BroadcastChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';

/** That there is such a table, or that it does more than record, and so may use queues, fences and semaphores. */
export type TableUse = 'any' | 'beyond-recording';

export function onlyRecords(command: string): boolean {
  return /^(cmd|(begin|end|reset)Command)/.test(command);
}

export function announceTable(device: bigint, use: TableUse): void {
  try {
    const channel = new BroadcastChannel(`vkstrap:device-tables:${use}`);
    channel.postMessage(device);
    channel.close();
  } catch {
    // A runtime with no channels has no listener either.
  }
}

/** Listens for further tables of one device. */
export class OtherTables {
  readonly #device: bigint;
  readonly #channel: BroadcastChannel | undefined;
  #exist = false;

  constructor(device: bigint, use: TableUse) {
    this.#device = device;
    try {
      this.#channel = new BroadcastChannel(`vkstrap:device-tables:${use}`);
      this.#channel.onmessage = (event) => this.#hear((event as { data: unknown }).data);
      this.#channel.unref();
    } catch {
      this.close();
      this.#exist = true;
    }
  }

  #hear(device: unknown): void {
    if (device === this.#device) this.#exist = true;
  }

  /** True as well in a runtime that cannot tell. */
  get mayExist(): boolean {
    try {
      while (!this.#exist) {
        // The event loop may not have had a turn since the table was made.
        const received = receiveMessageOnPort(this.#channel as unknown as MessagePort);
        if (!received) break;
        this.#hear(received.message);
      }
    } catch {
      this.#exist = true;
    }
    return this.#exist;
  }

  close(): void {
    this.#channel?.close();
  }
}
