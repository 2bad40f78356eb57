import { getHeapStatistics } from 'node:v8';

/** The runtime that `garbageFor` needs: its young generation is too large to fill. */
export const measuringGarbage = [
  process.execPath,
  '--expose-gc',
  '--min-semi-space-size=256',
  '--max-semi-space-size=256',
];

/** So many that what the optimiser allocates comes to well under a byte for each. */
const COUNT = 500_000;

/** The bytes by which the heap grows for each of the `count` things that `repeat` does. */
export function garbageFor(repeat: (count: number) => void): number {
  const bytes = (): number => {
    gc!();
    const before = getHeapStatistics().used_heap_size;
    repeat(COUNT);
    return (getHeapStatistics().used_heap_size - before) / COUNT;
  };
  return Math.max(0, Math.min(bytes(), bytes(), bytes(), bytes()));
}
