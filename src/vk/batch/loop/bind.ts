/** The loop as a function. It takes koffi as an argument, since a worker loads its own. */
import type Koffi from 'koffi';

/**
 * Makes the calls of the records from `base + first` up to `base + end`. The two offsets are small integers, so a
 * caller that keeps `base` makes no garbage.
 */
export type RunRecords = (base: bigint, first: number, end: number) => void;

export function bindLoop(koffi: typeof Koffi, address: bigint): RunRecords {
  // In a thread that has loaded no library, a function from koffi.decode segfaults.
  koffi.load(process.platform === 'win32' ? 'kernel32.dll' : null);
  return koffi.decode(address, koffi.proto('void', ['void *', 'uint32_t', 'uint32_t'])) as RunRecords;
}
