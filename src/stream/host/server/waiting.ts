/** How the host makes a call that may block. It has one thread for all of the program's, so it must not wait there. */
import { inFlight } from '../../../vk/callbacks/pending.js';
import type { Command } from '../../../vk/schema.js';
import { LONGEST_SLICE_NS, type CallMode } from '../protocol.js';

const POOL_THREADS = Number(process.env.UV_THREADPOOL_SIZE) || 4;

export function isShortWait({ visible }: Command, args: unknown[]): boolean {
  const position = visible.findIndex(({ name }) => name === 'timeout');
  return position >= 0 && (args[position] as bigint) <= LONGEST_SLICE_NS;
}

/** Whether to call the async twin. Another thread of the program may have to signal or submit before a wait can end. */
export function takesTwin(command: Command, args: unknown[], mode: CallMode): boolean {
  if (mode === 'async') return true;
  // Later calls count on one that was posted.
  if (!command.blocks || mode === 'post') return false;
  // In a full pool it would queue behind the program's async calls, which may be waiting for what follows it.
  return !isShortWait(command, args) && inFlight.count < POOL_THREADS;
}
