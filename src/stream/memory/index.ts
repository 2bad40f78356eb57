/**
 * Mapped memory, where the program and the driver do not share it.
 *
 * The program maps a shadow. Each half keeps a base, which is what both sides are known to have, and sends the bytes
 * in which its own memory differs from that. So neither side sends a byte that only the other has written.
 *
 * A host has a `ProgramMemory` for each device in each thread, and a `DriverMemory` for each device.
 * A trace has a `TracedMemory`, which holds both, and replay reads what that recorded with `forEachSpan`.
 */
export { forEachRun, forEachSpan, memoryOf, MOST_PIECE_BYTES, type Send } from './changes.js';
export { DriverMemory, type After, type DriverMemoryOptions } from './driver-memory.js';
export { ProgramMemory } from './program-memory.js';
export { realDeviceOf } from './real-device.js';
export { checksumOf, TracedMemory, type ReadBack, type TraceSink } from './traced-memory.js';
