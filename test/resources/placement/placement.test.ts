import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LARGEST_BLOCK } from '../../../src/resources/placement/free-lists.js';
import { isEmptyBlock, Placement } from '../../../src/resources/placement/placement.js';

const BLOCK = 2 ** 20;

const shapes = fc.record({
  size: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: BLOCK / 4 })),
  alignment: fc.constantFrom(1, 4, 16, 256, 4096, 65536),
  tiling: fc.constantFrom('linear', 'optimal', 'unknown'),
});

/** A step is a shape to place, or a number that picks what to release. */
const histories = fc.record({
  granularity: fc.constantFrom(1, 64, 1024, 4096, 131072),
  atom: fc.constantFrom(1, 64, 256),
  steps: fc.array(fc.oneof(shapes, shapes, fc.nat()), { maxLength: 150, size: 'max' }),
});

/** Plays a history, and calls `onPlaced` with each new thing and the others in its block. */
function play({ granularity, atom, steps }, onPlaced = (_thing, _others) => undefined) {
  const placement = new Placement(granularity, atom);
  const live = [];
  let blocks = 0;
  for (const step of steps) {
    if (typeof step === 'number') {
      const [gone] = live.splice(step % Math.max(live.length, 1), 1);
      if (gone) placement.release(gone.range);
      continue;
    }
    const range = placement.place(step) ?? placement.placeInNew(blocks, BLOCK, step);
    if (range.block === blocks) blocks++;
    const thing = { ...step, range, start: range.offset, end: range.offset + step.size };
    const others = live.filter((other) => other.range.block === range.block);
    onPlaced(thing, others);
    live.push(thing);
  }
  return { placement, live, blocks };
}

function forEveryHistory(check) {
  fc.assert(fc.property(histories, check), { seed: 15, numRuns: 150 });
}

function sharing(unit, thing, others) {
  const first = ({ start }) => Math.floor(start / unit);
  const last = ({ end }) => Math.floor((end - 1) / unit);
  return others.filter((other) => first(thing) <= last(other) && first(other) <= last(thing));
}

test('a thing is aligned and inside its block', () => {
  forEveryHistory((history) => {
    play(history, ({ start, end, alignment }) => {
      expect(start % alignment).toBe(0);
      expect(end).toBeLessThanOrEqual(BLOCK);
    });
  });
});

test('no two things share a byte or an atom', () => {
  forEveryHistory((history) => {
    play(history, (thing, others) => expect(sharing(history.atom, thing, others)).toHaveLength(0));
  });
});

test('only things of the same known tiling share a page', () => {
  forEveryHistory((history) => {
    play(history, (thing, others) => {
      const foes = others.filter(({ tiling }) => tiling !== thing.tiling || tiling === 'unknown');
      expect(sharing(history.granularity, thing, foes)).toHaveLength(0);
    });
  });
});

test('once all is released each block is one range, which can be taken whole', () => {
  forEveryHistory((history) => {
    const { placement, live, blocks } = play(history);
    for (const { range } of live) placement.release(range);
    const taken = new Set();
    for (const tiling of ['linear', 'optimal']) {
      const whole = { size: BLOCK, alignment: 65536, tiling };
      for (let range = placement.place(whole); range; range = placement.place(whole)) taken.add(range.block);
    }
    expect(taken.size).toBe(blocks);
  });
});

test('a hole that alignment makes too small does not hide a larger one', () => {
  const placement = new Placement(1, 1);
  const linear = (size, alignment = 1) => ({ size, alignment, tiling: 'linear' });
  placement.placeInNew('block', BLOCK, linear(1));
  const hole = placement.place(linear(300));
  placement.place(linear(1));
  placement.release(hole);
  expect(placement.place(linear(256, 256)).offset).toBe(512);
});

test('the largest block works to its last byte, and is gone once removed', () => {
  const placement = new Placement(1, 1);
  const half = { size: LARGEST_BLOCK / 2, alignment: 256, tiling: 'linear' };
  const first = placement.placeInNew('block', LARGEST_BLOCK, half);
  const second = placement.place(half);
  expect(second.offset).toBe(LARGEST_BLOCK / 2);
  expect(isEmptyBlock(placement.release(first))).toBe(false);
  const whole = placement.release(second);
  expect(isEmptyBlock(whole)).toBe(true);
  expect(placement.place({ ...half, size: 2 ** 32 + 16 })).toBeUndefined();
  placement.removeBlock(whole);
  expect(placement.place(half)).toBeUndefined();
});
