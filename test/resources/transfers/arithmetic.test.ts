import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DisjointRanges } from '../../../src/resources/transfers/ranges.js';
import { Ring } from '../../../src/resources/transfers/ring.js';

const overlap = (a, b) => a.start < b.end && b.start < a.end;

test('a ring gives aligned places that never overlap, and anything fits once it is empty', () => {
  const capacity = 100;
  const request = fc.record({ size: fc.integer({ min: 1, max: capacity }), alignment: fc.constantFrom(1, 4, 12, 16) });
  const property = fc.property(fc.array(request, { maxLength: 60, size: 'max' }), (requests) => {
    const ring = new Ring(capacity);
    const held = [];
    for (const { size, alignment } of requests) {
      while (ring.find(size, alignment) === undefined) {
        expect(held).not.toEqual([]);
        ring.releaseUpTo(held.shift().mark);
      }
      const start = ring.find(size, alignment);
      ring.take(start, size);
      const place = { start, end: start + size, mark: ring.mark };
      expect(start % alignment).toBe(0);
      expect(place.end).toBeLessThanOrEqual(capacity);
      expect(held.filter((other) => overlap(other, place))).toEqual([]);
      held.push(place);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a range is refused exactly when it overlaps an earlier one', () => {
  const range = fc.tuple(fc.nat(60), fc.integer({ min: 1, max: 6 }));
  const property = fc.property(fc.array(range, { maxLength: 40, size: 'max' }), (candidates) => {
    const ranges = new DisjointRanges();
    const added = [];
    for (const [start, size] of candidates) {
      const candidate = { start, end: start + size };
      const isFree = !added.some((other) => overlap(other, candidate));
      expect(ranges.add(start, start + size)).toBe(isFree);
      if (isFree) added.push(candidate);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
