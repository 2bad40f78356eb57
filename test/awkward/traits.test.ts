import { expect, test } from 'vitest';
import { allocateBufferMemory, allocateImageMemory, copyFromMemory, copyToMemory, vk } from 'vkstrap';
import { chooseMemoryType } from '../../src/vk/memory-types.js';
import { ATOM, awkwardDevice, GRANULARITY, STALE_BYTE, TYPE } from '../support/awkward/index.js';
import { submit, thrown } from '../support/vulkan.js';

const { DEVICE_LOCAL, HOST_VISIBLE, LAZILY_ALLOCATED } = vk.MemoryPropertyFlags;
const bufferInfo = { size: 1000, usage: vk.BufferUsageFlags.TRANSFER_SRC | vk.BufferUsageFlags.TRANSFER_DST };
const imageInfo = {
  imageType: vk.ImageType.TYPE_2D,
  format: vk.Format.R8G8B8A8_UNORM,
  extent: { width: 8, height: 8, depth: 1 },
  mipLevels: 1,
  arrayLayers: 1,
  samples: vk.SampleCountFlags.TYPE_1,
  usage: vk.ImageUsageFlags.TRANSFER_DST,
};

/** A buffer, an image and memory, which go with the device. */
function stage(options = {}) {
  const { device, violations } = awkwardDevice(options);
  const table = device.vk;
  const buffer = table.createBuffer(bufferInfo);
  const image = table.createImage(imageInfo);
  device.lifetime.defer(() => table.destroyBuffer(buffer));
  device.lifetime.defer(() => table.destroyImage(image));
  function own(memory) {
    device.lifetime.defer(() => table.freeMemory(memory));
    return memory;
  }
  const allocate = (memoryTypeIndex, allocationSize = 2 * GRANULARITY) =>
    own(table.allocateMemory({ memoryTypeIndex, allocationSize }));
  function refuses(action, problem) {
    expect(action).toThrow(problem);
    expect(violations.splice(0)).toEqual([expect.stringContaining(problem)]);
  }
  const fill = (word) => submit(device, (commands) => table.cmdFillBuffer(commands, buffer, 0, vk.WHOLE_SIZE, word));
  return { device, table, buffer, image, own, allocate, refuses, fill };
}

test('it is a discrete GPU with a small visible heap, few allocations and types to keep away from', () => {
  const { device, table, allocate, refuses } = stage({ maxAllocations: 2, checks: false });
  expect(device.physicalDevice.properties.deviceType).toBe(vk.PhysicalDeviceType.DISCRETE_GPU);
  refuses(() => allocate(TYPE.protected), 'needs a feature');
  refuses(() => allocate(TYPE.amd), 'needs a feature');
  allocate(TYPE.bar, 3 << 20);
  expect(thrown(() => allocate(TYPE.bar, 2 << 20)).vkResult).toBe(vk.Result.ERROR_OUT_OF_DEVICE_MEMORY);
  const local = allocate(TYPE.device);
  refuses(() => table.mapMemory(local, 0, 4), 'not HOST_VISIBLE');
  refuses(() => allocate(TYPE.device), 'more than 2 allocations');
});

test('it holds bindings to their types, alignment and granularity', () => {
  const { table, buffer, image, allocate, refuses } = stage({ checks: false });
  const memory = allocate(TYPE.device);
  refuses(() => table.bindImageMemory(image, allocate(TYPE.host), 0), 'cannot be in memory type');
  refuses(() => table.bindBufferMemory(buffer, memory, 256), 'misaligned');
  table.bindBufferMemory(buffer, memory, 0);
  refuses(() => table.bindImageMemory(image, memory, GRANULARITY / 2), 'bufferImageGranularity');
  table.bindImageMemory(image, memory, GRANULARITY);
});

test('it reuses handles at once and across types, and checks still knows a destroyed one', () => {
  const { table, buffer, image } = stage();
  expect(buffer).toBe(image);
  const fence = table.createFence({});
  const semaphore = table.createSemaphore({});
  table.destroyFence(fence);
  table.destroySemaphore(semaphore);
  expect(thrown(() => table.getFenceStatus(fence)).code).toBe('object_destroyed');
  expect(table.createFence({})).toBe(fence);
  table.destroyFence(fence);
});

test('its non-coherent memory is stale in both directions, and is flushed in whole atoms', () => {
  const { table, buffer, allocate, refuses, fill } = stage({ checks: false });
  const memory = allocate(TYPE.stale);
  table.bindBufferMemory(buffer, memory, 0);
  const atom = [{ memory, size: ATOM }];
  refuses(() => table.flushMappedMemoryRanges(atom), 'not mapped');
  const bytes = new Uint8Array(table.mapMemory(memory, 0, ATOM));
  refuses(() => table.flushMappedMemoryRanges([{ memory, size: 4 }]), 'part of an atom');
  refuses(() => table.flushMappedMemoryRanges([{ memory, size: 2 * ATOM }]), 'outside the mapping');
  fill(7);
  expect(bytes[0]).toBe(STALE_BYTE);
  bytes[0] = 1;
  table.invalidateMappedMemoryRanges(atom);
  expect(bytes[0]).toBe(7);
  bytes[0] = 2;
  table.flushMappedMemoryRanges(atom);
  table.invalidateMappedMemoryRanges(atom);
  expect(bytes[0]).toBe(2);
});

test.each(['device', 'table'])(
  'copies through a %s reach non-coherent memory, and spare the bytes beside them',
  (by) => {
    const { buffer, own, fill, ...targets } = stage();
    const target = targets[by];
    const memory = own(allocateBufferMemory(targets.device, buffer, HOST_VISIBLE).unwrap());
    const read = (offset, size) => [...new Uint8Array(copyFromMemory(target, memory, offset, size))];
    fill(0x07070707);
    copyToMemory(target, memory, Uint8Array.of(1, 2), ATOM - 1);
    copyToMemory(target, memory, Uint8Array.of(3), 999);
    expect(read(ATOM - 2, 4)).toEqual([7, 1, 2, 7]);
    expect(read(998, 2)).toEqual([7, 3]);

    targets.table.mapMemory(memory, 0, vk.WHOLE_SIZE);
    fill(0x09090909);
    expect(read(5, 1)).toEqual([9]);
    copyToMemory(target, memory, Uint8Array.of(4), 6);
    expect(read(5, 3)).toEqual([9, 4, 9]);
  },
);

test('the one-off allocations are dedicated where that is required', () => {
  const { device, table, buffer, image, own, allocate, refuses } = stage({ requiresDedicated: () => true });
  refuses(() => table.bindBufferMemory(buffer, allocate(TYPE.device), 0), 'not dedicated');
  own(allocateBufferMemory(device, buffer, DEVICE_LOCAL).unwrap());
  own(allocateImageMemory(device, image, DEVICE_LOCAL).unwrap());
});

test('lazily allocated memory is chosen only on request or as the last resort', () => {
  const types = [{ propertyFlags: DEVICE_LOCAL | LAZILY_ALLOCATED }, { propertyFlags: DEVICE_LOCAL | HOST_VISIBLE }];
  expect(chooseMemoryType(types, 0b11, DEVICE_LOCAL).unwrap()).toBe(1);
  expect(chooseMemoryType(types, 0b11, LAZILY_ALLOCATED).unwrap()).toBe(0);
  expect(chooseMemoryType(types, 0b01, DEVICE_LOCAL).unwrap()).toBe(0);
});
