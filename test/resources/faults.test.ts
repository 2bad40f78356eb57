import { describe, expect, test } from 'vitest';
import { AllocatorBuilder, vk } from 'vkstrap';
import { awkward } from '../support/awkward/index.js';
import { FailingCalls } from '../support/failing-calls.js';
import { validatedDevice } from '../support/vulkan.js';

/** With heaps this small a staging ring has 64 KiB and a batch a quarter of that, so small data takes every path. */
const HEAP = 2 ** 20;

const pattern = (size) => Uint8Array.from({ length: size }, (_, index) => index % 251);

function expectBytes(actual, expected) {
  expect(Buffer.compare(actual, expected), 'the bytes that were read differ').toBe(0);
}

/** Each scenario does its steps through `step`, which repeats a step that fails, and `make`, which is for Results. */
const scenarios = {
  async buffers(allocator, { step, make }) {
    const usage = vk.BufferUsageFlags.STORAGE_BUFFER;
    for (const [memory, size] of [
      ['gpu', 20_000],
      ['upload', 100],
      ['readback', 100],
    ]) {
      using buffer = await make(() => allocator.createBuffer({ size, usage, memory, name: memory }));
      const data = pattern(size);
      await step(() => buffer.write(data));
      expectBytes(await step(() => buffer.read()), data);
    }
  },

  async images(allocator, { step, make }) {
    const options = { format: vk.Format.R8G8B8A8_UNORM, usage: vk.ImageUsageFlags.SAMPLED, name: 'texture' };
    using image = await make(() => allocator.createImage({ ...options, width: 128, height: 64, mipLevels: 'all' }));
    const grey = new Uint8Array(128 * 64 * 4).fill(100);
    await step(() => image.getView({ level: 1 }));
    await step(() => allocator.getSampler());
    await step(() => image.write(grey));
    expectBytes(await step(() => image.read()), grey);
    expectBytes(await step(() => image.read({ level: 7 })), grey.subarray(0, 4));
  },

  async 'resources that are destroyed with transfers pending'(allocator, { step, make }) {
    const buffer = await make(() => allocator.createBuffer({ size: 64, usage: vk.BufferUsageFlags.INDEX_BUFFER }));
    const options = { format: vk.Format.R8_UNORM, width: 8, height: 8, usage: vk.ImageUsageFlags.SAMPLED };
    const image = await make(() => allocator.createImage(options));
    const transfers = [buffer.write(pattern(64)), image.write(pattern(64)), buffer.read(), image.read()];
    buffer.destroy();
    image.destroy();
    for (const outcome of await Promise.allSettled(transfers)) {
      if (outcome.status === 'rejected') expectInjected(outcome.reason);
    }

    using next = await make(() => allocator.createBuffer({ size: 64, usage: vk.BufferUsageFlags.INDEX_BUFFER }));
    await step(() => next.write(pattern(64)));
    expectBytes(await step(() => next.read()), pattern(64));
  },

  async 'an allocator that is destroyed with transfers pending'(allocator, { make }) {
    const buffer = await make(() => allocator.createBuffer({ size: 70_000, usage: vk.BufferUsageFlags.INDEX_BUFFER }));
    const transfers = [buffer.write(pattern(70_000)), buffer.read()];
    buffer.destroy();
    allocator.destroy();
    const [written, read] = await Promise.allSettled(transfers);
    if (written.status === 'rejected') expectInjected(written.reason);
    if (read.status === 'rejected') expectInjected(read.reason);
    if (written.status === 'fulfilled' && read.status === 'fulfilled') expectBytes(read.value, pattern(70_000));
  },
};

function expectInjected(error) {
  if (!['call_failed', 'out_of_memory'].includes(error.code)) throw error;
  expect([vk.Result.ERROR_OUT_OF_DEVICE_MEMORY, vk.Result.ERROR_OUT_OF_HOST_MEMORY]).toContain(error.vkResult);
}

function stepsUnder(faults) {
  async function step(action) {
    try {
      return await action();
    } catch (error) {
      expectInjected(error);
      faults.stop();
      return action();
    }
  }
  async function make(create) {
    const result = create();
    if (result.ok) return result.value;
    expectInjected(result.error);
    faults.stop();
    return create().unwrap();
  }
  return { step, make };
}

const gpus = {
  'the awkward GPU': (faults) => {
    const gpu = awkward({ heapSizes: [HEAP, HEAP, HEAP] });
    const select = (selector) => selector.requireFeatures({ synchronization2: true });
    return validatedDevice('lavapipe', select, (builder) =>
      gpu.addTo(builder.setHeadless().requireApiVersion(1, 3).addLayer(faults.layer)),
    );
  },
  'Vulkan 1.0': (faults) =>
    validatedDevice('lavapipe', undefined, (builder) => builder.setHeadless().addLayer(faults.layer)),
};

const failures = [
  ['fails alone', { result: vk.Result.ERROR_OUT_OF_DEVICE_MEMORY, lasts: false }],
  ['fails with all that follow it', { result: vk.Result.ERROR_OUT_OF_HOST_MEMORY, lasts: true }],
];

describe.each(Object.keys(gpus))('on %s', (gpu) => {
  describe.each(failures)('when each call in turn %s', (_, failure) => {
    test.each(Object.keys(scenarios))('nothing leaks, and no data is wrong: %s', async (scenario) => {
      const faults = new FailingCalls();
      const device = gpus[gpu](faults);
      const before = device.instance.checks.countObjects();
      const failed = await faults.eachInTurn(failure, async () => {
        const allocator = new AllocatorBuilder(device).setHeapLimit(0, HEAP).build().unwrap();
        await scenarios[scenario](allocator, stepsUnder(faults));
        if (!allocator.destroyed) expect(allocator.statistics()).toMatchObject({ usedBytes: 0, allocations: 0 });
        allocator.destroy();
        expect(device.instance.checks.countObjects()).toEqual(before);
      });
      const essential = ['allocateMemory', 'bindBufferMemory', 'mapMemory', 'queueSubmit', 'waitForFences'];
      expect([...failed]).toEqual(expect.arrayContaining(essential));
    });
  });
});
