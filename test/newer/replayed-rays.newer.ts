import { expect, test, vi } from 'vitest';
import { expectSameResults, replayOn, traceOn } from '../stream/replay/memory/support.js';
import { execute } from './support/objects.js';
import { rayPipeline, rayPipelineFeatures, rayQuery, rayQueryFeatures } from './support/rays.js';

/** The scene is wiped at the end, so that an address which a replay failed to translate does not find it. */
function traceRays(program, features) {
  async function castAndWipe(device) {
    const mapMemory = vi.fn(device.vk.mapMemory);
    device.vk.mapMemory = mapMemory;
    await program(device);
    for (const { value } of mapMemory.mock.results) new Uint8Array(value).fill(0);
    await execute(device, () => {});
  }
  return traceOn('lavapipe-25', castAndWipe, features);
}

test('a ray query replays with the same results', async () => {
  await expectSameResults('lavapipe-25', await traceRays(rayQuery, rayQueryFeatures), 1);
});

test('a ray-tracing pipeline does too, unless its shader group handles differ', async () => {
  const file = await traceRays(rayPipeline, rayPipelineFeatures);
  await expectSameResults('lavapipe-25', file, 1);

  const getRayTracingShaderGroupHandlesKHR = (_next, _pipeline, _first, _count, data) => data.fill(0xff);
  const { error } = await replayOn('lavapipe-25', file, { hooks: { getRayTracingShaderGroupHandlesKHR } });
  expect(error.message).toContain('other shader group handles');
});
