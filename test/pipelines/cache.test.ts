import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ComputePipelineBuilder, PipelineCache } from 'vkstrap';
import { scratch } from '../support/scratch.js';
import { thrown, validatedDevice } from '../support/vulkan.js';
import { glsl } from './building/support.js';

/** A device whose driver tells what data it was given. */
function watchedDevice(driver) {
  const given = [];
  const createPipelineCache = (next, info) => {
    given.push(info.initialData);
    return next(info);
  };
  const layer = { name: 'watch', forDevice: () => ({ createPipelineCache }) };
  const configure = (builder) => builder.setHeadless().addLayer(layer);
  return { device: validatedDevice(driver, undefined, configure), given };
}

async function builderFor(device, cache) {
  return new ComputePipelineBuilder(device).setShader(await glsl('comp', 'void main() {}')).setCache(cache);
}

test("the driver gets back what it saved, and never what is damaged, cut short or another GPU's", async () => {
  const { device, given } = watchedDevice('lavapipe');
  const path = join(scratch(), 'new folder', 'pipelines.cache');
  const cache = PipelineCache.open(device, path).unwrap();
  expect(cache.loaded).toBe(false);
  (await builderFor(device, cache)).build().unwrap();
  cache.save().unwrap();
  cache.save().unwrap();
  expect(readdirSync(dirname(path))).toEqual(['pipelines.cache']);
  expect(PipelineCache.open(device, path).unwrap().loaded).toBe(true);
  expect(given.at(-1)).toEqual(device.vk.getPipelineCacheData(cache.handle));

  const other = watchedDevice('swiftshader');
  expect(PipelineCache.open(other.device, path).unwrap().loaded).toBe(false);
  expect(other.given).toEqual([undefined]);

  const whole = readFileSync(path);
  const flipped = whole.map((byte, index) => (index === whole.length - 1 ? byte ^ 1 : byte));
  for (const bytes of [flipped, whole.subarray(0, -1), whole.subarray(0, 5), '']) {
    writeFileSync(path, bytes);
    expect(PipelineCache.open(device, path).unwrap().loaded).toBe(false);
    expect(given.at(-1)).toBeUndefined();
  }
});

test('a path that cannot be read or written is a failure, and leaves no draft behind', () => {
  const device = validatedDevice();
  const folder = scratch();
  expect(PipelineCache.open(device, folder).error.code).toBe('file_unavailable');
  const cache = PipelineCache.open(device, join(folder, 'taken')).unwrap();
  PipelineCache.open(device, join(folder, 'taken', 'inner'))
    .unwrap()
    .save()
    .unwrap();
  expect(cache.save().error.code).toBe('file_unavailable');
  expect(readdirSync(folder)).toEqual(['taken']);
});

test('a build that is under way keeps what it uses', async () => {
  const device = validatedDevice();
  const cache = PipelineCache.open(device, join(scratch(), 'cache')).unwrap();
  const building = (await builderFor(device, cache)).buildAsync();
  cache.destroy();
  expect(thrown(() => device.destroy()).code).toBe('invalid_argument');
  expect((await building).unwrap().destroyed).toBe(false);
  expect(thrown(() => cache.save()).code).toBe('object_destroyed');
});
