import { variable } from '../../errors/index.js';

/** Where a device's `cmd…` calls are made: each at once, many at a time on this thread, or on a thread of their own. */
export type BatchingMode = 'off' | 'inline' | 'thread';

/** @internal The mode that `VKSTRAP_BATCH` puts in the place of the program's. */
export function forcedMode(): BatchingMode | undefined {
  return variable('VKSTRAP_BATCH').choice<BatchingMode>(['off', 'inline', 'thread'], 'off');
}
