/** Counts what stands in the way of a normal exit, for all threads and all copies of this package. */
import { threads } from '../require.js';

const SLOTS = {
  /** Node waits for the thread of each, and has by then stopped the worker that takes its messages. */
  asyncCall: 0,
  /** The Khronos layer takes such a device apart in an exit handler, which can abort or wait for its queues. */
  validatedDevice: 1,
};
const SHARED = 'vkstrap.exit.obstacles';

type Obstacle = keyof typeof SLOTS;

let counts: Int32Array | undefined;

/** The workers that are started after the first call count in the same memory. */
export function shareObstacles(): Int32Array {
  if (counts) return counts;
  const { getEnvironmentData, setEnvironmentData } = threads();
  const inherited = getEnvironmentData(SHARED) as Int32Array | undefined;
  counts = inherited ?? new Int32Array(new SharedArrayBuffer(Object.keys(SLOTS).length * Int32Array.BYTES_PER_ELEMENT));
  setEnvironmentData(SHARED, counts);
  return counts;
}

/** Gives the function that takes it away again. */
export function addObstacle(obstacle: Obstacle): () => void {
  Atomics.add(shareObstacles(), SLOTS[obstacle], 1);
  return () => {
    Atomics.sub(shareObstacles(), SLOTS[obstacle], 1);
  };
}

export function hasObstacle(obstacle: Obstacle): boolean {
  return Atomics.load(shareObstacles(), SLOTS[obstacle]) > 0;
}
