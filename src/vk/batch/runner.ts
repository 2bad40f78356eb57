/** What lies between the writers of records and whatever makes the calls: this thread, or a worker. */
import type { Chunk } from '../marshal/arena.js';

/** Records are handed over in segments of at most this size. A call whose record is larger is made directly. */
export const SEGMENT_BYTES = 32 * 1024;
/** Where the first segment may start, since offset 0 of a chunk stands for NULL. */
export const FIRST_SEGMENT = 64;

/**
 * Owns the memory that records are written to, and has the native loop run them, in the order they were handed over.
 *
 * A segment is `SEGMENT_BYTES` of `memory`, at an offset that is a multiple of 16. The first is at `FIRST_SEGMENT`.
 * The writer fills it with whole records, which point into it, so they must run where they lie.
 * All offsets are bytes from the start of `memory`. A runner is never re-entered, and leaves the chunk's `top` alone.
 */
export interface Runner {
  readonly mode: 'inline' | 'thread';
  /** The same chunk for the runner's whole life: compiled writers hold its views. */
  readonly memory: Chunk;
  /** Takes the records of a full segment, and gives the start of a free one. It waits only if there is none. */
  submit(first: number, end: number): number;
  /** Takes the last records, of which there may be none. Once all have run, it gives the start of a free segment. */
  drain(first: number, end: number): number;
  /** Called once, after a drain. */
  close(): void;
}
