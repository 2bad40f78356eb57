/** Bounds on the host's memory, which a file could otherwise use up. */
import type * as Os from 'node:os';
import type * as V8 from 'node:v8';
import { requireHere } from '../../../vk/require.js';
import { shortage } from './refusals.js';

/** What all the devices of a replay may take together. */
export class HostBudget {
  readonly #limit: number;
  #used = 0;

  constructor(limit: number) {
    this.#limit = Math.floor(limit);
  }

  take(bytes: number): void {
    if (this.#used + bytes > this.#limit) {
      throw shortage([`${bytes} bytes more would pass the ${this.#limit} that a replay may take of the host's memory`]);
    }
    this.#used += bytes;
  }

  give(bytes: number): void {
    this.#used -= bytes;
  }
}

/** For allocations. A CPU driver would give more than there is. */
export function allocationBudget(): HostBudget {
  const { totalmem } = requireHere()('node:os') as typeof Os;
  return new HostBudget(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2);
}

/** For JavaScript's heap, which ends the process when it is full. */
export function objectBudget(): HostBudget {
  const { getHeapStatistics } = requireHere()('node:v8') as typeof V8;
  return new HostBudget(getHeapStatistics().heap_size_limit / 2);
}
