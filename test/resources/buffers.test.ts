import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AllocatorBuilder, vk, VulkanError } from 'vkstrap';
import * as hostMemory from '../../src/vk/marshal/host-memory.js';
import { awkwardDevice } from '../support/awkward/index.js';
import { realDrivers } from '../support/drivers.js';
import { loopOn, timeline, withTimeline } from '../support/loops.js';
import { submit, thrown, validatedDevice } from '../support/vulkan.js';

const MiB = 2 ** 20;
const usage = vk.BufferUsageFlags.STORAGE_BUFFER;
const { HOST_VISIBLE, HOST_CACHED } = vk.MemoryPropertyFlags;

const allocatorOf = (device) => new AllocatorBuilder(device).build().unwrap();
const bufferOf = (allocator, size, options = {}) => allocator.createBuffer({ size, usage, ...options }).unwrap();
const withSynchronization2 = (selector) => selector.requireFeatures({ synchronization2: true });

/** No two words are alike, so a piece in the wrong place shows. */
function pattern(size, seed = 1) {
  const words = new Uint32Array(Math.ceil(size / 4));
  for (let index = 0; index < words.length; index++) words[index] = Math.imul(index + seed, 0x9e3779b1);
  return new Uint8Array(words.buffer, 0, size);
}

function expectSameBytes(actual, expected) {
  expect(Buffer.compare(actual, expected)).toBe(0);
}

/** A device that counts its commands. `failing.name` makes the next call of that command fail. */
function watchedDevice(select = undefined) {
  const calls = {};
  const failing = { name: undefined };
  const watch =
    (name) =>
    (next, ...args) => {
      calls[name] = (calls[name] ?? 0) + 1;
      if (failing.name !== name) return next(...args);
      failing.name = undefined;
      throw new VulkanError('call_failed', name, { vkResult: vk.Result.ERROR_OUT_OF_HOST_MEMORY });
    };
  const layer = { name: 'watch', forDevice: () => ({ otherCommands: watch }) };
  const configure = (builder) => builder.setHeadless().requireApiVersion(1, 3).addLayer(layer);
  return { device: validatedDevice('lavapipe', select, configure), calls, failing };
}

const gpus = [
  ...realDrivers.flatMap((driver) => [
    [`${driver} with synchronization2`, () => validatedDevice(driver, withSynchronization2)],
    [`${driver} as Vulkan 1.0`, () => validatedDevice(driver, undefined, (builder) => builder.setHeadless())],
  ]),
  ['the awkward GPU', () => awkwardDevice().device],
];

describe.each(gpus)('on %s', (_, makeDevice) => {
  test('every kind of buffer gives back what was written', async () => {
    const allocator = allocatorOf(makeDevice());
    const { VERTEX_BUFFER, INDEX_BUFFER, UNIFORM_BUFFER, INDIRECT_BUFFER, UNIFORM_TEXEL_BUFFER } = vk.BufferUsageFlags;
    for (const memory of ['gpu', 'upload', 'readback']) {
      for (const kind of [usage, VERTEX_BUFFER, INDEX_BUFFER, UNIFORM_BUFFER, INDIRECT_BUFFER, UNIFORM_TEXEL_BUFFER]) {
        using buffer = bufferOf(allocator, 1001, { memory, usage: kind, name: memory });
        const data = pattern(1001, kind);
        await buffer.write(data);
        expect(buffer.mapped).toEqual(memory === 'gpu' ? undefined : data);
        expect(await buffer.read()).toEqual(data);
        expect(await buffer.read(3, 5)).toEqual(data.slice(3, 8));
      }
    }
  });

  test('data larger than the ring may be changed at once, and a read comes before a later write', async () => {
    using buffer = bufferOf(allocatorOf(makeDevice()), 21 * MiB + 1);
    const data = pattern(buffer.size);
    const written = buffer.write(data);
    data.fill(0);
    const read = buffer.read();
    await Promise.all([written, buffer.write(Uint8Array.of(7), buffer.size - 1)]);
    const expected = pattern(buffer.size);
    expectSameBytes(await read, expected);
    expected[buffer.size - 1] = 7;
    expectSameBytes(await buffer.read(), expected);
  });

  test('overlapping writes and reads happen in the order of the calls', async () => {
    using buffer = bufferOf(allocatorOf(makeDevice()), 64);
    const step = fc.record({ writes: fc.boolean(), offset: fc.nat(48), size: fc.nat(16) });
    const property = fc.asyncProperty(fc.array(step), async (steps) => {
      const model = new Uint8Array(64);
      const actual = [buffer.write(model)];
      const expected = [undefined];
      for (const [index, { writes, offset, size }] of steps.entries()) {
        const data = pattern(size, index + 1);
        if (writes) model.set(data, offset);
        actual.push(writes ? buffer.write(data, offset) : buffer.read(offset, size));
        expected.push(writes ? undefined : model.slice(offset, offset + size));
      }
      expect(await Promise.all(actual)).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test("mapped memory and the app's own commands need no flush or barrier around a transfer", async () => {
    const device = makeDevice();
    const allocator = allocatorOf(device);
    using source = bufferOf(allocator, 8, { memory: 'upload' });
    using middle = bufferOf(allocator, 8);
    using target = bufferOf(allocator, 8, { memory: 'readback' });
    const copy = (from, to) => (commands) => device.vk.cmdCopyBuffer(commands, from.handle, to.handle, [{ size: 8 }]);
    source.mapped.fill(1);

    const queue = device.getFirstQueue(0).unwrap();
    const commandPool = device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex });
    const commandBuffers = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
    device.vk.beginCommandBuffer(commandBuffers[0], {});
    copy(source, middle)(commandBuffers[0]);
    device.vk.endCommandBuffer(commandBuffers[0]);
    device.vk.queueSubmit(queue.handle, [{ commandBuffers }]);
    await middle.write(Uint8Array.of(2, 2), 3);
    submit(device, copy(middle, target));
    device.vk.destroyCommandPool(commandPool);
    expect([...target.mapped]).toEqual([1, 1, 1, 2, 2, 1, 1, 1]);
  });
});

test('10,000 scattered writes of one turn share a submit and need no barrier between them', async () => {
  const { device, calls } = watchedDevice();
  using buffer = bufferOf(allocatorOf(device), 40_000);
  const expected = new Uint32Array(10_000);
  const writes = [];
  for (let count = 0; count < expected.length; count++) {
    const index = (count * 7919) % expected.length;
    expected[index] = count;
    writes.push(buffer.write(Uint32Array.of(count), index * 4));
    if (count % 100 === 0) await Promise.resolve();
  }
  await Promise.all(writes);
  expect(calls).toMatchObject({ queueSubmit: 1, cmdPipelineBarrier: 2 });
  expectSameBytes(await buffer.read(), new Uint8Array(expected.buffer));
});

test('a large write takes no more memory than a small one, and uses synchronization2 where that is on', async () => {
  const { device, calls } = watchedDevice(withSynchronization2);
  using buffer = bufferOf(allocatorOf(device), 40 * MiB);
  await buffer.write(new Uint8Array(1));
  const { allocateMemory } = calls;
  await buffer.write(new Uint8Array(buffer.size));
  expect(calls.allocateMemory).toBe(allocateMemory);
  expect(calls.cmdPipelineBarrier).toBeUndefined();
  expect(calls.cmdPipelineBarrier2).toBeGreaterThan(0);
});

/** Makes the queue wait for the host, and gives the function that lets it go on. */
function stall(device) {
  const semaphore = timeline(device);
  onTestFinished(() => device.vk.destroySemaphore(semaphore));
  device.vk.queueSubmit(device.getFirstQueue(0).unwrap().handle, [
    {
      waitSemaphores: [semaphore],
      waitDstStageMask: [vk.PipelineStageFlags.ALL_COMMANDS],
      next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1n] } },
    },
  ]);
  return () => device.vk.signalSemaphore({ semaphore, value: 1n });
}

test('a large write returns even when the queue waits for the host', async () => {
  const device = validatedDevice('lavapipe', withTimeline);
  using buffer = bufferOf(allocatorOf(device), 20 * MiB);
  const resume = stall(device);
  const data = pattern(buffer.size);
  const written = buffer.write(data);
  resume();
  await written;
  expectSameBytes(await buffer.read(), data);
});

test('a write is not submitted while another thread waits on the queue', async () => {
  const { device, calls } = watchedDevice(withTimeline);
  const allocator = allocatorOf(device);
  using buffer = bufferOf(allocator, 4);
  const resume = stall(device);
  const written = buffer.write(pattern(4));
  const idle = device.vk.queueWaitIdleAsync(allocator.queue.handle);
  await new Promise((resolve) => setImmediate(resolve));
  const submitsMeanwhile = calls.queueSubmit - 1;
  resume();
  await Promise.all([idle, written]);
  expect(submitsMeanwhile).toBe(0);
  expect(await buffer.read()).toEqual(pattern(4));
});

test('each frame sees the write that was begun for it, with frames in flight and no await', async () => {
  const { device, loop, draw } = loopOn('lavapipe');
  const allocator = allocatorOf(device);
  using uniforms = bufferOf(allocator, 1);
  using seen = bufferOf(allocator, 6);
  let count = 0;
  function record(frame) {
    void uniforms.write(Uint8Array.of(count + 1));
    device.vk.cmdCopyBuffer(frame.commandBuffer, uniforms.handle, seen.handle, [{ dstOffset: count, size: 1 }]);
    count++;
    draw(frame);
  }
  await loop.run(record, { frames: 6 });
  expect([...(await seen.read())]).toEqual([1, 2, 3, 4, 5, 6]);
});

test('all but `mapped` works where external ArrayBuffers are forbidden', async () => {
  const view = vi.spyOn(hostMemory, 'viewNative').mockImplementation(() => {
    throw new Error('External buffers are not allowed');
  });
  onTestFinished(() => view.mockRestore());
  using buffer = bufferOf(allocatorOf(validatedDevice()), 9, { memory: 'upload' });
  await buffer.write(pattern(9));
  expect(await buffer.read()).toEqual(pattern(9));
  expect(thrown(() => buffer.mapped).code).toBe('call_failed');
});

test('the ring is smaller where the host has little memory', async () => {
  const { device } = awkwardDevice({ heapSizes: [64 * MiB, 2 * MiB, 0] });
  using buffer = bufferOf(allocatorOf(device), 5 * MiB);
  const data = pattern(buffer.size);
  await buffer.write(data);
  expectSameBytes(await buffer.read(), data);
});

test.each(['buffer', 'allocator', 'device'])('transfers finish when the %s is destroyed under them', async (what) => {
  const device = validatedDevice();
  const allocator = allocatorOf(device);
  const buffer = bufferOf(allocator, 17 * MiB, { memory: 'upload' });
  const { mapped } = buffer;
  const data = pattern(buffer.size);
  const transfers = Promise.all([buffer.write(data), buffer.read()]);
  if (what !== 'device') buffer.destroy();
  ({ buffer, allocator, device })[what].destroy();
  expect(mapped.length).toBe(0);
  expect(buffer.destroyed).toBe(true);
  expectSameBytes((await transfers)[1], data);
  await expect(buffer.read()).rejects.toMatchObject({ code: 'object_destroyed' });
});

test('a call that fails rejects its transfer, and the next one works', async () => {
  const { device, failing } = watchedDevice();
  using buffer = bufferOf(allocatorOf(device), 4);
  const making = ['createBuffer', 'bindBufferMemory', 'createCommandPool', 'createFence', 'allocateCommandBuffers'];
  const running = ['beginCommandBuffer', 'cmdCopyBuffer', 'endCommandBuffer', 'queueSubmit', 'waitForFences'];
  for (const name of [...making, ...running]) {
    failing.name = name;
    await expect(buffer.write(new Uint8Array(4))).rejects.toMatchObject({ summary: expect.stringContaining(name) });
  }
  await buffer.write(pattern(4));
  expect(await buffer.read()).toEqual(pattern(4));
});

test('flush and invalidate serve mapped memory that is not coherent', async () => {
  const { device } = awkwardDevice();
  const allocator = allocatorOf(device);
  using buffer = bufferOf(allocator, 8, { memory: HOST_VISIBLE | HOST_CACHED });
  buffer.mapped.fill(1);
  buffer.allocation.flush();
  expect([...(await buffer.read(0, 2))]).toEqual([1, 1]);
  submit(device, (commands) => device.vk.cmdFillBuffer(commands, buffer.handle, 0, 8, 0x02020202));
  expect(buffer.mapped[0]).toBe(1);
  buffer.allocation.invalidate();
  expect(buffer.mapped[0]).toBe(2);
  await buffer.write(Uint8Array.of(3));
  expect([...buffer.mapped.subarray(0, 2)]).toEqual([3, 2]);
});

test('a buffer has an address if its usage asks for one', () => {
  const device = validatedDevice('lavapipe', (selector) => selector.requireFeatures({ bufferDeviceAddress: true }));
  const allocator = allocatorOf(device);
  using buffer = bufferOf(allocator, 16, { usage: vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS });
  using plain = bufferOf(allocator, 16);
  expect(buffer.address).toBe(device.vk.getBufferDeviceAddress({ buffer: buffer.handle }));
  expect(thrown(() => plain.address).message).toContain('SHADER_DEVICE_ADDRESS');
});

test('mistakes are named', async () => {
  const allocator = allocatorOf(validatedDevice());
  const refusal = (options) => thrown(() => bufferOf(allocator, 8, options)).message;
  expect(refusal({ size: 0 })).toContain('size');
  expect(refusal({ usage: undefined })).toContain('usage');
  expect(refusal({ memory: 'uplaod' })).toContain('upload');
  expect(refusal({ nmae: 'mesh' })).toContain('unknown member');
  expect(refusal({ usage: vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS })).toContain('bufferDeviceAddress');
  expect(allocator.createBuffer({ size: 2 ** 50, usage }).ok).toBe(false);
  using buffer = bufferOf(allocator, 8, { name: 'mesh' });
  await expect(buffer.write([1, 2])).rejects.toThrow('typed array');
  await expect(buffer.write(new Uint8Array(4), 6)).rejects.toThrow(/4 bytes at offset 6 .*mesh.* 8 bytes/);
  await expect(buffer.read(-1)).rejects.toThrow('offset');
});
