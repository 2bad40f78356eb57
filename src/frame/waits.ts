/**
 * Waiting for the GPU without holding up the event loop.
 *
 * A wait is cut into short blocking slices with a turn of the loop between them. Unlike a wait on another thread,
 * that leaves no call under way when the app, from a timer or a listener, submits to the queue or destroys the device.
 */
import { attempt } from '../errors/index.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import type * as vk from '../vk/namespace.js';
import { outcomeOf } from './outcomes.js';

export const SLICE_MS = 1;
export const SLICE_NS = SLICE_MS * 1_000_000;

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Tries `slice` until it succeeds. False if `giveUp` said so first. */
export async function inSlices(slice: () => boolean, giveUp: () => boolean): Promise<boolean> {
  while (!slice()) {
    await nextTurn();
    if (giveUp()) return false;
  }
  return true;
}

export function signalled(table: DeviceTable, fences: readonly vk.Fence[], timeout: number): boolean {
  return fences.length === 0 || outcomeOf('fenceWait', table.waitForFences(fences, true, timeout)) === 'go-on';
}

/** For clean-up, which has to go on when the device is lost. */
export function ignoringFailure(step: () => unknown): void {
  attempt('call_failed', step);
}
