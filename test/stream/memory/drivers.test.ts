import { describe, expect, onTestFinished, test } from 'vitest';
import {
  AllocatorBuilder,
  copyFromMemory,
  copyToMemory,
  createDeviceTable,
  createInstanceTable,
  loadVulkan,
  TraceLayer,
  vk,
} from 'vkstrap';
import { awkward, STALE_BYTE, TYPE } from '../../support/awkward/index.js';
import { timeline, withTimeline } from '../../support/loops.js';
import { hostBuffer, submit, validatedDevice } from '../../support/vulkan.js';
import { traceFile } from '../trace/support/records.js';

const MiB = 2 ** 20;
const { TRANSFER_SRC, TRANSFER_DST, STORAGE_BUFFER } = vk.BufferUsageFlags;
const FOREVER = 2n ** 64n - 1n;

const traced = (builder) => builder.addLayer(new TraceLayer({ file: traceFile() }));
const hosted = (builder) => builder.useHost();

/** Makes what a transfer wrote visible to the host. */
function showToHost(device, commandBuffer) {
  const barrier = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.HOST_READ };
  const { TRANSFER, HOST } = vk.PipelineStageFlags;
  device.vk.cmdPipelineBarrier(commandBuffer, TRANSFER, HOST, 0, [barrier], [], []);
}

function transfer(device, record) {
  submit(device, (commandBuffer) => {
    record(commandBuffer);
    showToHost(device, commandBuffer);
  });
}

function clearToWhite(device, commandBuffer, image) {
  const subresourceRange = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
  const { GENERAL } = vk.ImageLayout;
  const barrier = { image, subresourceRange, newLayout: GENERAL, dstAccessMask: vk.AccessFlags.TRANSFER_WRITE };
  const { TOP_OF_PIPE, TRANSFER } = vk.PipelineStageFlags;
  device.vk.cmdPipelineBarrier(commandBuffer, TOP_OF_PIPE, TRANSFER, 0, [], [], [barrier]);
  device.vk.cmdClearColorImage(commandBuffer, image, GENERAL, { float32: [1, 1, 1, 1] }, [subresourceRange]);
}

function bufferOf(device, size, usage) {
  const made = hostBuffer(device, size, usage);
  onTestFinished(made.free);
  return { ...made, map: (offset = 0) => new Uint8Array(device.vk.mapMemory(made.memory, offset, size - offset)) };
}

describe.each([
  ['traced', traced],
  ['hosted', hosted],
  ['traced through a host', (builder) => traced(hosted(builder))],
])('%s', (_, route) => {
  function deviceOn(driver, select = undefined, above = (builder) => builder) {
    return validatedDevice(driver, select, (builder) => route(above(builder.setHeadless().requireApiVersion(1, 3))));
  }

  test.each(['lavapipe', 'swiftshader'])('on %s, a mapping is read and written by the GPU', (driver) => {
    const device = deviceOn(driver);
    const size = 3 * MiB;
    const source = bufferOf(device, size, TRANSFER_SRC);
    const target = bufferOf(device, size, TRANSFER_DST);
    const copy = (commandBuffer) => device.vk.cmdCopyBuffer(commandBuffer, source.buffer, target.buffer, [{ size }]);
    const written = source.map();
    for (let index = 0; index < size; index++) written[index] = index % 7;
    transfer(device, copy);
    const first = target.map();
    expect(Buffer.compare(first, written)).toBe(0);

    device.vk.unmapMemory(target.memory);
    expect(first).toHaveLength(0);
    const second = target.map(100_001);
    written.fill(0, MiB, 2 * MiB);
    transfer(device, copy);
    expect(Buffer.compare(second, written.subarray(100_001))).toBe(0);
  });

  test('work that waits for the host reads later writes, and leaves the bytes beside its own', async () => {
    const device = deviceOn('lavapipe', withTimeline);
    const { buffer, map } = bufferOf(device, 16, TRANSFER_SRC | TRANSFER_DST | STORAGE_BUFFER);
    const bytes = map();
    const queue = device.getFirstQueue(0).unwrap();
    const semaphore = timeline(device);
    const commandPool = device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex });
    const [commandBuffer] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
    device.vk.beginCommandBuffer(commandBuffer, {});
    device.vk.cmdCopyBuffer(commandBuffer, buffer, buffer, [{ dstOffset: 5, size: 3 }]);
    showToHost(device, commandBuffer);
    device.vk.endCommandBuffer(commandBuffer);
    device.vk.queueSubmit(queue.handle, [
      {
        next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1], signalSemaphoreValues: [2] } },
        waitSemaphores: [semaphore],
        waitDstStageMask: [vk.PipelineStageFlags.TRANSFER],
        commandBuffers: [commandBuffer],
        signalSemaphores: [semaphore],
      },
    ]);

    bytes.set([1, 2, 3]);
    device.vk.signalSemaphore({ semaphore, value: 1 });
    const done = device.vk.waitSemaphoresAsync({ semaphores: [semaphore], values: [2] }, FOREVER);
    bytes[4] = 8;
    bytes[8] = 9;
    await done;
    expect([...bytes.subarray(0, 9)]).toEqual([1, 2, 3, 0, 8, 1, 2, 3, 9]);

    device.vk.deviceWaitIdle();
    device.vk.destroyCommandPool(commandPool);
    device.vk.destroySemaphore(semaphore);
  });

  test('copyToMemory and copyFromMemory meet the GPU, also with a value that the memory had before', () => {
    const device = deviceOn('lavapipe');
    const { buffer, memory } = bufferOf(device, 8, TRANSFER_SRC | TRANSFER_DST);
    transfer(device, (commandBuffer) => device.vk.cmdFillBuffer(commandBuffer, buffer, 0, 4, 0x05050505));
    copyToMemory(device, memory, Uint8Array.of(0, 7), 1);
    transfer(device, (commandBuffer) =>
      device.vk.cmdCopyBuffer(commandBuffer, buffer, buffer, [{ dstOffset: 4, size: 4 }]),
    );
    expect([...new Uint8Array(copyFromMemory(device, memory, 4, 4))]).toEqual([5, 0, 7, 5]);
  });

  test('a buffer has the zeros that were written to it, in memory where an image was drawn', () => {
    const device = deviceOn('lavapipe');
    const size = 2 ** 16;
    const target = bufferOf(device, size, TRANSFER_DST);
    const image = device.vk.createImage({
      imageType: vk.ImageType.TYPE_2D,
      format: vk.Format.R8G8B8A8_UNORM,
      extent: { width: 64, height: 64, depth: 1 },
      mipLevels: 1,
      arrayLayers: 1,
      samples: 1,
      usage: vk.ImageUsageFlags.TRANSFER_DST,
    });
    const memory = device.vk.allocateMemory({ allocationSize: size });
    const bytes = new Uint8Array(device.vk.mapMemory(memory, 0, size));
    device.vk.bindImageMemory(image, memory, 0);
    transfer(device, (commandBuffer) => clearToWhite(device, commandBuffer, image));
    device.vk.destroyImage(image);

    const next = device.vk.createBuffer({ size, usage: TRANSFER_SRC });
    device.vk.bindBufferMemory(next, memory, 0);
    bytes.fill(0);
    transfer(device, (commandBuffer) => device.vk.cmdCopyBuffer(commandBuffer, next, target.buffer, [{ size }]));
    expect(target.map().every((byte) => byte === 0)).toBe(true);
    device.vk.destroyBuffer(next);
    device.vk.freeMemory(memory);
  });

  test.each([
    ['lavapipe', undefined],
    ['the awkward GPU', (builder) => awkward().addTo(builder)],
  ])("the allocator's write, read and mapped work on %s", async (_, above) => {
    const device = deviceOn('lavapipe', undefined, above);
    const allocator = new AllocatorBuilder(device).build().unwrap();
    const data = Uint8Array.from({ length: 70_001 }, (_, index) => index % 5);
    const usage = TRANSFER_SRC | TRANSFER_DST;
    const create = (memory) => allocator.createBuffer({ size: data.length, usage, memory }).unwrap();
    for (const memory of ['gpu', 'upload', 'readback']) {
      using buffer = create(memory);
      await buffer.write(data);
      expect(Buffer.compare(await buffer.read(), data)).toBe(0);
    }

    using source = create('upload');
    using target = create('readback');
    const seen = target.mapped;
    // The memory still has the bytes from above.
    source.mapped.set(data.fill(0, 100, 200).reverse());
    source.allocation.flush();
    const regions = [{ size: data.length }];
    transfer(device, (commandBuffer) => device.vk.cmdCopyBuffer(commandBuffer, source.handle, target.handle, regions));
    target.allocation.invalidate();
    expect(Buffer.compare(seen, data)).toBe(0);
  });

  test("the awkward GPU's memory stays stale until it is invalidated", () => {
    const device = deviceOn('lavapipe', undefined, (builder) => awkward().addTo(builder));
    const buffer = device.vk.createBuffer({ size: 4, usage: TRANSFER_DST });
    const { size } = device.vk.getBufferMemoryRequirements(buffer);
    const memory = device.vk.allocateMemory({ allocationSize: size, memoryTypeIndex: TYPE.stale });
    device.vk.bindBufferMemory(buffer, memory, 0);
    const bytes = new Uint8Array(device.vk.mapMemory(memory, 0, vk.WHOLE_SIZE));
    transfer(device, (commandBuffer) => device.vk.cmdFillBuffer(commandBuffer, buffer, 0, 4, 3));
    expect(bytes[0]).toBe(STALE_BYTE);
    device.vk.invalidateMappedMemoryRanges([{ memory, size: vk.WHOLE_SIZE }]);
    expect(bytes[0]).toBe(3);
    device.vk.destroyBuffer(buffer);
    device.vk.freeMemory(memory);
  });
});

test('a traced program sees a transfer that another table recorded, as that of a worker does', () => {
  const device = validatedDevice('lavapipe', undefined, (builder) => traced(builder.setHeadless()));
  const instanceTable = createInstanceTable(loadVulkan().unwrap(), device.physicalDevice.instance.handle);
  const otherTable = createDeviceTable(instanceTable, device.handle);
  const { buffer, map } = bufferOf(device, 4, TRANSFER_DST);
  const bytes = map();
  transfer(device, (commandBuffer) => otherTable.cmdFillBuffer(commandBuffer, buffer, 0, 4, 3));
  expect(bytes[0]).toBe(3);
});
