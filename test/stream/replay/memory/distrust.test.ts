/** The layer is called here as a file with sound checksums and unsound contents would call it. */
import { expect, test, vi } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { forEachSpanOf } from '../../../../src/stream/memory/changes.js';
import { HostBudget } from '../../../../src/stream/replay/memory/budget.js';
import { memoryReplay } from '../../../../src/stream/replay/memory/index.js';
import { readNative } from '../../../../src/vk/marshal/host-memory.js';
import { thrown, validated } from '../../../support/vulkan.js';

const MiB = 2 ** 20;
const usage = vk.BufferUsageFlags.TRANSFER_DST;

/** A device of lavapipe under the layer, which is told that it was traced there, or with another `deviceID`. */
function rig({ isSameGpu = true, hooks = {} } = {}) {
  const memory = memoryReplay(new HostBudget(16 * MiB));
  const instance = validated('lavapipe', (builder) =>
    builder
      .setHeadless()
      .requireApiVersion(1, 3)
      .enableChecks(false)
      .addLayer(memory.layer)
      .addLayer({ name: 'driver', hooks }),
  );
  const selector = new PhysicalDeviceSelector(instance).requireFeatures({ bufferDeviceAddress: true });
  const gpu = selector.select().unwrap();
  const properties = isSameGpu ? gpu.properties : { ...gpu.properties, deviceID: 12345 };
  memory.observe('getPhysicalDeviceProperties', [gpu.handle], properties);
  const types = instance.vk.getPhysicalDeviceMemoryProperties(gpu.handle);
  memory.observe('getPhysicalDeviceMemoryProperties', [gpu.handle], types);
  const device = new DeviceBuilder(gpu).build().unwrap();
  const write = (handle, offset, bytes) =>
    forEachSpanOf(offset, bytes, (span) => memory.write(device.handle, handle, span));
  return { memory, device, write };
}

test.each([true, false])('nothing reaches outside an allocation (on the traced GPU: %s)', (isSameGpu) => {
  const { memory, device, write } = rig({ isSameGpu });
  const handle = device.vk.allocateMemory({ allocationSize: 1024 });
  const buffer = device.vk.createBuffer({ size: 512, usage });
  const whole = { offset: 0, size: 1024 };
  const mistakes = [
    () => write(handle, 1020, new Uint8Array(5)),
    () => memory.write(device.handle, handle, { page: 2 ** 44, from: 0, to: 1, bytes: new Uint8Array(1) }),
    () => write(handle + 1n, 0, new Uint8Array(1)),
    () => memory.compare(device.handle, handle, [{ offset: 1, size: 1024 }], () => true),
    () => memory.compare(device.handle, handle, [whole, whole], () => true),
    () => device.vk.bindBufferMemory(buffer, handle, 768),
    () => device.vk.allocateMemory({ allocationSize: 1024, memoryTypeIndex: 31 }),
  ];
  expect(mistakes.map((mistake) => thrown(mistake).code)).toEqual(mistakes.map(() => 'invalid_trace'));
  device.vk.destroyBuffer(buffer);
});

test.each([true, false])("the host's memory is bounded, and given back (on the traced GPU: %s)", (isSameGpu) => {
  const { device, write } = rig({ isSameGpu });
  function use() {
    const handle = device.vk.allocateMemory({ allocationSize: 10 * MiB });
    write(handle, 0, Uint8Array.of(1));
    return handle;
  }
  const first = use();
  expect(thrown(use).code).toBe('out_of_memory');
  device.vk.freeMemory(first);
  expect(use()).not.toBe(0n);
});

test.each([
  ['a submit', (device) => device.vk.queueSubmit(device.queues[0].handle, [])],
  ['a copy on the host', (device) => device.vk.copyImageToMemory({})],
])('an address that the trace does not write again follows a new buffer that has it, before %s', (_, read) => {
  const { memory, device, write } = rig({ hooks: { copyImageToMemory() {} } });
  const TRACED = 0x7123_4567_8900n;
  const next = { MemoryAllocateFlagsInfo: { flags: vk.MemoryAllocateFlags.DEVICE_ADDRESS } };
  const handle = device.vk.allocateMemory({ allocationSize: 4096, next });
  function bufferAt(offset) {
    const buffer = device.vk.createBuffer({ size: 256, usage: vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS });
    device.vk.bindBufferMemory(buffer, handle, offset);
    const address = device.vk.getBufferDeviceAddress({ buffer });
    memory.observe('getBufferDeviceAddress', [{ buffer }], TRACED, address);
    return { buffer, address };
  }
  // The address of a buffer at offset 0 is where lavapipe has the memory, so the test can look there.
  const first = bufferAt(0);
  write(handle, 0, new Uint8Array(BigUint64Array.of(TRACED).buffer));
  device.vk.destroyBuffer(first.buffer);
  const second = bufferAt(1024);
  read(device);
  expect(new BigUint64Array(readNative(first.address, 8).buffer)[0]).toBe(second.address);
  device.vk.destroyBuffer(second.buffer);
});

test('the driver never gets an invented handle: a name is left out, and a sparse bind is refused', () => {
  const queueBindSparse = vi.fn();
  const setDebugUtilsObjectNameEXT = vi.fn();
  const { device } = rig({ isSameGpu: false, hooks: { queueBindSparse, setDebugUtilsObjectNameEXT } });
  const memory = device.vk.allocateMemory({ allocationSize: 1024 });
  const buffer = device.vk.createBuffer({ size: 512, usage });
  const objectType = vk.ObjectType.DEVICE_MEMORY;
  device.vk.setDebugUtilsObjectNameEXT({ objectType, objectHandle: memory, objectName: 'a block' });
  const info = { bufferBinds: [{ buffer, binds: [{ memory, size: 512 }] }] };
  expect(thrown(() => device.vk.queueBindSparse(device.queues[0].handle, [info])).message).toContain(
    'vkQueueBindSparse',
  );
  expect([queueBindSparse.mock.calls, setDebugUtilsObjectNameEXT.mock.calls]).toEqual([[], []]);
  device.vk.destroyBuffer(buffer);
});

test("a pipeline cache's data is dropped, and other data of the driver's is refused by name", () => {
  const createPipelineCache = vi.fn((next, info) => next(info));
  const { memory, device } = rig({ hooks: { createPipelineCache } });
  device.vk.destroyPipelineCache(device.vk.createPipelineCache({ initialData: new Uint8Array(64) }));
  expect(createPipelineCache.mock.calls[0][1]).toEqual({});

  const refusal = (action) => thrown(action).message;
  const binary = { codeType: vk.ShaderCodeTypeEXT.BINARY, code: new Uint8Array(4) };
  expect(refusal(() => device.vk.createShadersEXT([binary]))).toContain('shader binaries');
  expect(refusal(() => device.vk.getDescriptorEXT({}, new Uint8Array(4)))).toContain('descriptor buffers');
  const sizes = [{ buildScratchSize: 1n }, { buildScratchSize: 2n }];
  expect(refusal(() => memory.observe('getAccelerationStructureBuildSizesKHR', [], ...sizes))).toContain('ScratchSize');
});
