/** The commands at which changes cross. Names are the schema's own, and never an alias. */
import { WHOLE_SIZE } from '../../vk/generated/constants.js';
import type * as vk from '../../vk/generated/types.js';
import type { Range } from './pages.js';

export const SUBMITS: ReadonlySet<string> = new Set(['queueSubmit', 'queueSubmit2', 'queueBindSparse']);

/** The driver reads or writes the memory of a resource in these, with no queue. */
export const HOST_COMMANDS: ReadonlySet<string> = new Set([
  'copyMemoryToImage',
  'copyImageToMemory',
  'copyImageToImage',
  'transitionImageLayout',
  'buildAccelerationStructuresKHR',
  'copyAccelerationStructureKHR',
  'copyAccelerationStructureToMemoryKHR',
  'copyMemoryToAccelerationStructureKHR',
  'writeAccelerationStructuresPropertiesKHR',
  'buildMicromapsEXT',
  'copyMicromapEXT',
  'copyMicromapToMemoryEXT',
  'copyMemoryToMicromapEXT',
  'writeMicromapsPropertiesEXT',
]);

/** After these, the GPU may read anything that the program has written. A signal may release an earlier submit. */
export function letsGpuRead(command: string): boolean {
  return SUBMITS.has(command) || HOST_COMMANDS.has(command) || command === 'signalSemaphore' || command === 'setEvent';
}

/** These can tell the program that work is done. */
export const WAITS: ReadonlySet<string> = new Set([
  'waitForFences',
  'getFenceStatus',
  'waitSemaphores',
  'getSemaphoreCounterValue',
  'getEventStatus',
  'getQueryPoolResults',
  'queueWaitIdle',
  'deviceWaitIdle',
  'waitForPresentKHR',
  'waitForPresent2KHR',
]);

/** The commands that write to a buffer by its TRANSFER_DST usage, and where that buffer is among their arguments. */
export const DESTINATIONS: Readonly<Record<string, (args: readonly unknown[]) => unknown>> = {
  cmdCopyBuffer: (args) => args[2],
  cmdCopyBuffer2: (args) => (args[1] as vk.CopyBufferInfo2).dstBuffer,
  cmdCopyImageToBuffer: (args) => args[3],
  cmdCopyImageToBuffer2: (args) => (args[1] as vk.CopyImageToBufferInfo2).dstBuffer,
  cmdUpdateBuffer: (args) => args[1],
  cmdFillBuffer: (args) => args[1],
  cmdCopyQueryPoolResults: (args) => args[4],
  cmdWriteBufferMarkerAMD: (args) => args[2],
  cmdWriteBufferMarker2AMD: (args) => args[2],
};

export function rangeOf({ offset = 0, size }: Pick<vk.MappedMemoryRange, 'offset' | 'size'>): Range {
  const start = Number(offset);
  return { start, end: size === WHOLE_SIZE ? Infinity : start + Number(size ?? 0) };
}
