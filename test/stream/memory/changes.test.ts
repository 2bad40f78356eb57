import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VulkanError } from 'vkstrap';
import { ChangeWriter } from '../../../src/stream/memory/changes.js';
import { forEachRun, memoryOf } from '../../../src/stream/memory/index.js';
import { newPage, PAGE_BYTES } from '../../../src/stream/memory/pages.js';
import { thrown } from '../../support/vulkan.js';
import { runsOf } from './model.js';

const HANDLE = [7, 0, 0, 0, 0, 0, 0, 0];

function pieceOf(page, now, base = newPage()) {
  const pieces = [];
  const writer = new ChangeWriter(7n, (piece) => pieces.push(piece.slice()));
  writer.add(page, now, base, 0, PAGE_BYTES);
  writer.finish();
  return pieces[0];
}

test('the stored bytes of a change stay as they are', () => {
  const now = newPage();
  now.set([1, 0, 0, 2, 3], 10);
  now.set([4, 5], 100);
  const stored = Uint8Array.from([...HANDLE, 3, 10, 11, 0b11001, 1, 2, 3, 0, 85, 4, 4, 5]);
  expect(pieceOf(3, now)).toEqual(stored);
  expect(memoryOf(stored)).toBe(7n);
  const first = 3 * PAGE_BYTES;
  expect(runsOf([stored])).toEqual([
    [first + 10, 1],
    [first + 13, 2, 3],
    [first + 100, 4, 5],
  ]);
});

test('a piece has every byte that changed, and no other', () => {
  const offsets = fc.oneof(
    fc.nat(200),
    fc.nat(PAGE_BYTES - 1),
    fc.integer({ min: PAGE_BYTES - 99, max: PAGE_BYTES - 1 }),
  );
  const stretches = fc.array(fc.tuple(offsets, fc.integer({ min: 1, max: 90 }), fc.nat(2)), {
    maxLength: 30,
    size: 'max',
  });
  const property = fc.property(stretches, (changes) => {
    const base = newPage().fill(1);
    const now = newPage().fill(1);
    for (const [at, length, value] of changes) now.fill(value, at, Math.min(at + length, PAGE_BYTES));
    const runs = runsOf([pieceOf(0, now, base) ?? Uint8Array.from(HANDLE)]);
    expect(runs.flatMap(([, ...bytes]) => bytes)).not.toContain(1);
    for (const [offset, ...bytes] of runs) base.set(bytes, offset);
    expect(base.equals(now)).toBe(true);
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
});

test.each([
  ['is cut short', [0, 0, 8, 1], /cut short/],
  ['is empty', [0, 0, 0], /within one page/],
  ['crosses a page', [0, 0xff, 0xff, 3, 4, 1, 2], /within one page/],
  ['is beyond the allocation', [1, 0, 2, 1], /beyond its allocation/],
  ['has bits of its mask beyond its end', [0, 0, 5, 0b101, 1, 2], /mask/],
])('a span that %s is refused', (_, span, message) => {
  const error = thrown(() => forEachRun(Uint8Array.from([...HANDLE, ...span]), PAGE_BYTES, () => {}));
  expect(error.code).toBe('invalid_trace');
  expect(error.message).toMatch(message);
});

test('any bytes give runs within the allocation, or a clear error', () => {
  const bytes = fc.array(fc.oneof(fc.nat(8), fc.nat(255)), { maxLength: 40 });
  const property = fc.property(bytes, (spans) => {
    const ends = [];
    try {
      forEachRun(Uint8Array.from([...HANDLE, ...spans]), 3 * PAGE_BYTES, (offset, run) =>
        ends.push(offset + run.length),
      );
    } catch (error) {
      expect(error).toBeInstanceOf(VulkanError);
    }
    expect(ends.filter((end) => end > 3 * PAGE_BYTES)).toEqual([]);
  });
  fc.assert(property, { seed: 18, numRuns: 2000 });
});
