import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pool } from '../../../src/resources/memory/pool.js';
import { blockSizesFor } from '../../../src/resources/placement/block-sizes.js';

const REPLACEMENTS = 60_000;
const SCALE = 2 ** 30;

/** Replaces random ones of `count` buffers, sized log-uniformly from 256 bytes to 1 MiB, and gives the worst it saw. */
function churn(count, heapSize, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(SCALE - 1)), { seed, numRuns: count + 2 * REPLACEMENTS });
  const random = () => numbers.pop() / SCALE;
  const pool = new Pool({ atom: 1 }, blockSizesFor(heapSize, undefined), 1);
  const now = { used: 0, reserved: 0, blocks: 0 };

  function reserve(size) {
    now.reserved += size;
    now.blocks++;
    return {
      free() {
        now.reserved -= size;
        now.blocks--;
      },
    };
  }

  function create() {
    const shape = { size: Math.round(256 * 4096 ** random()), alignment: 256, tiling: 'linear' };
    now.used += shape.size;
    return pool.place(shape) ?? pool.grow(shape, reserve);
  }

  const live = Array.from({ length: count }, create);
  const worst = { ratio: 0, blocks: 0 };
  for (let step = 0; step < REPLACEMENTS; step++) {
    const index = Math.floor(random() * count);
    now.used -= live[index].size;
    pool.release(live[index]);
    live[index] = create();
    worst.ratio = Math.max(worst.ratio, now.reserved / now.used);
    worst.blocks = Math.max(worst.blocks, now.blocks);
  }
  for (const range of live) pool.release(range);
  return { ...worst, blocksLeft: now.blocks };
}

test.each([2, 24])('10,000 churning buffers in a heap of %i GiB waste little, in few blocks', (gibibytes) => {
  const { ratio, blocks, blocksLeft } = churn(10_000, gibibytes * 2 ** 30, gibibytes);
  expect(ratio).toBeLessThanOrEqual(1.36);
  expect(blocks).toBeLessThanOrEqual(64);
  expect(blocksLeft).toBe(1);
});
