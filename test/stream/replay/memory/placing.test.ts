import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AllocatorBuilder, vk } from 'vkstrap';
import { execute } from '../../../newer/support/objects.js';
import { hostBuffer } from '../../../support/vulkan.js';
import { expectSameResults, replayOn, traceOn } from './support.js';

const usage = vk.BufferUsageFlags.TRANSFER_SRC | vk.BufferUsageFlags.TRANSFER_DST;
const format = vk.Format.R8G8B8A8_UNORM;
const STEPS = 60;

/** Half of the bytes are zeros, which a trace does not hold where the memory had zeros. */
function pattern(size, salt) {
  return Uint8Array.from({ length: size }, (_, index) => (index % 2) * (index * 7 + salt));
}

/** Replaces random buffers and images, and reads each back just before it goes. */
async function churn(device) {
  const allocator = new AllocatorBuilder(device)
    .setBlockSize(2 ** 20)
    .build()
    .unwrap();
  const step = fc.record({
    slot: fc.nat(7),
    side: fc.integer({ min: 1, max: 70 }),
    memory: fc.constantFrom('gpu', 'upload', 'image'),
  });
  const live = [];
  for (const [index, { slot, side, memory }] of fc.sample(fc.noBias(step), { seed: 18, numRuns: STEPS }).entries()) {
    const old = live[slot];
    if (old) expect(Buffer.compare(await old.resource.read(), old.bytes)).toBe(0);
    old?.resource.destroy();
    const bytes = pattern(side * side * 4, index);
    const created =
      memory === 'image'
        ? allocator.createImage({ format, width: side, height: side, usage: vk.ImageUsageFlags.SAMPLED })
        : allocator.createBuffer({ size: bytes.length, usage, memory });
    live[slot] = { resource: created.unwrap(), bytes };
    await live[slot].resource.write(bytes);
  }
}

test.each([
  ['lavapipe', ['lavapipe', 'swiftshader', 'awkward']],
  ['swiftshader', ['lavapipe']],
  ['awkward', ['lavapipe', 'awkward']],
])("an allocator's churn on %s replays on %s", async (traced, others) => {
  const file = await traceOn(traced, churn);
  for (const gpu of others) await expectSameResults(gpu, file, STEPS / 3);
});

/** One mapped allocation, and ways to put things into it and to have the GPU read them. */
function arena(device) {
  const memory = device.vk.allocateMemory({ allocationSize: 2 ** 17, memoryTypeIndex: 0 });
  const bytes = new Uint8Array(device.vk.mapMemory(memory, 0, vk.WHOLE_SIZE));
  const result = hostBuffer(device, 256, usage);
  const seen = new Uint8Array(device.vk.mapMemory(result.memory, 0, 256));

  function bufferAt(offset) {
    const buffer = device.vk.createBuffer({ size: 256, usage });
    device.vk.bindBufferMemory2([{ buffer, memory, memoryOffset: offset }]);
    return buffer;
  }

  function imageAt(offset, info = {}) {
    const image = device.vk.createImage({
      imageType: vk.ImageType.TYPE_2D,
      format,
      extent: { width: 5, height: 5, depth: 1 },
      mipLevels: 1,
      arrayLayers: 1,
      samples: vk.SampleCountFlags.TYPE_1,
      usage: vk.ImageUsageFlags.TRANSFER_DST,
      ...info,
    });
    device.vk.bindImageMemory(image, memory, offset);
    return image;
  }

  async function read(buffer) {
    await execute(device, (commands) => device.vk.cmdCopyBuffer(commands, buffer, result.buffer, [{ size: 256 }]));
    return seen.slice();
  }

  function fill(buffer, word) {
    return execute(device, (commands) => device.vk.cmdFillBuffer(commands, buffer, 0, 256, word));
  }

  function free() {
    result.free();
    device.vk.freeMemory(memory);
  }
  return { memory, bytes, bufferAt, imageAt, read, fill, free };
}

/** Traces `program` on lavapipe. It gives back what is left to destroy. */
function traceArena(program) {
  return traceOn('lavapipe', async (device) => {
    const space = arena(device);
    const { buffers = [], images = [] } = await program(space, device);
    for (const buffer of buffers) device.vk.destroyBuffer(buffer);
    for (const image of images) device.vk.destroyImage(image);
    space.free();
  });
}

/** The awkward GPU cannot bind a buffer here. */
const ODD = 256;

test('a buffer that has to move keeps what was written before it was bound, and leaves its bytes to the next', async () => {
  const file = await traceArena(async ({ bytes, bufferAt, read, fill }, device) => {
    bytes.set(pattern(1024, 1));
    await execute(device, () => {});
    const first = bufferAt(ODD);
    expect(await read(first)).toEqual(bytes.slice(ODD, ODD + 256));
    await fill(first, 0x01020304);
    device.vk.destroyBuffer(first);
    const second = bufferAt(ODD + 128);
    expect((await read(second))[0]).toBe(4);
    return { buffers: [second] };
  });
  await expectSameResults('awkward', file, 2);
  await expectSameResults('awkward', file, 2, { requiresDedicated: () => true });
});

test.each([0, ODD])('two buffers that alias at offset %i still do', async (offset) => {
  const file = await traceArena(async ({ bufferAt, read, fill }) => {
    const buffers = [bufferAt(offset), bufferAt(offset)];
    await fill(buffers[0], 0x05050505);
    expect((await read(buffers[1]))[0]).toBe(5);
    return { buffers };
  });
  await expectSameResults('awkward', file, 1);
});

test('buffers that alias in a way that this GPU cannot bind are refused', async () => {
  const file = await traceArena(({ bufferAt }) => ({ buffers: [bufferAt(0), bufferAt(128)] }));
  const { error } = await replayOn('awkward', file);
  expect(error.code).toBe('command_unavailable');
  expect(error.message).toContain('offset 128 aliases another');
});

async function paint(device, image) {
  const range = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
  const { ALL_COMMANDS } = vk.PipelineStageFlags;
  const newLayout = vk.ImageLayout.GENERAL;
  const toGeneral = { image, newLayout, dstAccessMask: vk.AccessFlags.TRANSFER_WRITE, subresourceRange: range };
  await execute(device, (commands) => {
    device.vk.cmdPipelineBarrier(commands, ALL_COMMANDS, ALL_COMMANDS, 0, [], [], [toGeneral]);
    device.vk.cmdClearColorImage(commands, image, newLayout, { float32: [1, 1, 1, 1] }, [range]);
  });
}

function reuseOfImage(flags) {
  return traceArena(async ({ bytes, bufferAt, imageAt, read }, device) => {
    const image = imageAt(0, { flags });
    await paint(device, image);
    device.vk.destroyImage(image);
    const buffer = bufferAt(0);
    bytes.set(pattern(256, 3));
    expect(await read(buffer)).toEqual(pattern(256, 3));
    return { buffers: [buffer] };
  });
}

test("a buffer in the place of an image gets the program's bytes, and none of the image's", async () => {
  const file = await reuseOfImage(0);
  for (const gpu of ['lavapipe', 'awkward']) await expectSameResults(gpu, file, 1);
});

test('a write over the bytes of an aliased image replays only on the traced GPU', async () => {
  const file = await reuseOfImage(vk.ImageCreateFlags.ALIAS);
  await expectSameResults('lavapipe', file, 1);
  expect((await replayOn('swiftshader', file)).error.message).toContain('what an aliased image left');
});

test('a linear image is refused where its rows are not as far apart', async () => {
  const file = await traceArena(({ imageAt }, device) => {
    const image = imageAt(0, { tiling: vk.ImageTiling.LINEAR });
    device.vk.getImageSubresourceLayout(image, { aspectMask: vk.ImageAspectFlags.COLOR });
    return { images: [image] };
  });
  await expectSameResults('awkward', file, 0);
  expect((await replayOn('swiftshader', file)).error.message).toContain("a linear image's rowPitch");
});

test('many allocations fit a GPU that allows few, and one that is too large is out_of_memory', async () => {
  const file = await traceOn('lavapipe', async (device) => {
    const all = Array.from({ length: 40 }, () => hostBuffer(device, 2 ** 16, usage));
    device.vk.mapMemory(all[39].memory, 0, 256);
    await execute(device, (commands) => device.vk.cmdFillBuffer(commands, all[39].buffer, 0, 256, 9));
    for (const { free } of all) free();
  });
  await expectSameResults('awkward', file, 1, { maxAllocations: 2 });
  const { error } = await replayOn('awkward', file, { heapSizes: [2 ** 20, 2 ** 20, 2 ** 16] });
  expect(error.code).toBe('out_of_memory');
});

test('a GPU that writes something else is reported', async () => {
  const file = await traceArena(async ({ bufferAt, read, fill }) => {
    const buffer = bufferAt(0);
    await fill(buffer, 1);
    await read(buffer);
    return { buffers: [buffer] };
  });
  const cmdFillBuffer = (next, commands, buffer, offset, size) => next(commands, buffer, offset, size, 2);
  const { readBacks, notes } = (await replayOn('lavapipe', file, { hooks: { cmdFillBuffer } })).unwrap();
  expect(readBacks).toEqual({ compared: 2, differing: 2 });
  expect(notes.join()).toContain('other bytes');
});
