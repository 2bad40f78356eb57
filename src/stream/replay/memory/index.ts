/** Replays a trace's use of memory on the GPU at hand. */
import type { Layer } from '../../../vk/dispatch/layer.js';
import type * as vk from '../../../vk/namespace.js';

/** One for each replay. Every handle that it is given is already mapped to this run's. */
export interface MemoryReplay {
  /** Goes directly beneath the replayer, above `checks`. Calls reach it as traced: sizes, offsets and type indices. */
  readonly layer: Layer;
  /** Whether `observe` needs the results of this command, so that it must be made even if it only asks. */
  observes(command: string): boolean;
  /** Takes what a call that succeeded returned in the traced run, and what it returned just now. */
  observe(command: string, args: unknown[], traced: unknown, actual: unknown): void;
  /** The codec's address map. Throws `invalid_trace` for an address outside every known buffer. */
  address(traced: bigint): bigint;
  /** A run of bytes that the program wrote. `offset` counts from the start of the allocation. */
  write(device: vk.Device, memory: vk.DeviceMemory, offset: number, bytes: Uint8Array): void;
  /** Compares a read-back. `matches` gets the bytes of each range here, and says whether they have the traced checksum. */
  compare(
    device: vk.Device,
    memory: vk.DeviceMemory,
    ranges: readonly { offset: number; size: number }[],
    matches: (bytes: Uint8Array[]) => boolean,
  ): void;
  /** For the report. */
  readonly readBacks: { compared: number; differing: number };
  /** Sentences for the report, each once. */
  readonly notes: readonly string[];
}
