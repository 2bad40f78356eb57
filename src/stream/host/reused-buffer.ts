/** It holds the largest packet that recording makes. */
const REUSED_BYTES = 512 * 1024;

/**
 * Gives a function that finds room for one packet at a time, each over the last. New memory for each would cost page faults and
 * collections. Only a very large packet gets its own.
 */
export function reusedBuffer(): (size: number) => Buffer {
  const reused = Buffer.allocUnsafeSlow(REUSED_BYTES);
  return (size) => (size <= REUSED_BYTES ? reused.subarray(0, size) : Buffer.allocUnsafeSlow(size));
}
