import { expect, test } from 'vitest';
import { deviceWith } from './support/objects.js';
import { rayPipeline, rayPipelineFeatures, rayQuery, rayQueryFeatures } from './support/rays.js';

test('a ray query finds the distance, index and record of the nearest triangle that its mask lets it see', async () => {
  const results = await rayQuery(deviceWith(rayQueryFeatures));
  expect(results).toEqual([
    [expect.closeTo(2), 0xabcdef, 0],
    [expect.closeTo(5), 7, 1],
    [-1, -1, -1],
    [-1, -1, -1],
  ]);
});

test("a ray-tracing pipeline runs the hit shader of each triangle's record, or the miss shader", async () => {
  const results = await rayPipeline(deviceWith(rayPipelineFeatures));
  expect(results).toEqual([
    [expect.closeTo(2), 0xabcdef, 100],
    [expect.closeTo(5), 7, 200],
    [-1, 8, -1],
    [-1, 12, -1],
  ]);
});
