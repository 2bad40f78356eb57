import { createRequire } from 'node:module';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Allocation, Allocator, AllocatorBuilder, copyFromMemory, copyToMemory, log, vk, VulkanError } from 'vkstrap';
import { koffiPath } from '../../../src/vk/koffi.js';
import { ATOM, awkward, awkwardDevice, STALE_BYTE, TYPE } from '../../support/awkward/index.js';
import { bareDevice, submit, thrown, validatedDevice } from '../../support/vulkan.js';

const KiB = 2 ** 10;
const MiB = 2 ** 20;
const { TRANSFER_SRC, TRANSFER_DST, SHADER_DEVICE_ADDRESS } = vk.BufferUsageFlags;
const { HOST_VISIBLE, HOST_CACHED, DEVICE_LOCAL } = vk.MemoryPropertyFlags;

function needs(size, ...types) {
  const memoryTypeBits = types.reduce((bits, type) => bits | (1 << type), 0) || 0xffffffff;
  return { size, alignment: 16, memoryTypeBits };
}

function allocatorOf(device) {
  return new AllocatorBuilder(device).setBlockSize(MiB).build().unwrap();
}

function spy(object, method) {
  const spied = vi.spyOn(object, method);
  onTestFinished(() => spied.mockRestore());
  return spied;
}

/** A raw buffer in the allocator's memory, which the test's end destroys. */
function boundBuffer(allocator, size, memory, usage = TRANSFER_SRC | TRANSFER_DST) {
  const table = allocator.device.vk;
  const buffer = table.createBuffer({ size, usage });
  onTestFinished(() => table.destroyBuffer(buffer));
  const allocation = allocator.allocate(table.getBufferMemoryRequirements(buffer), { buffer, memory }).unwrap();
  table.bindBufferMemory(buffer, allocation.memory, allocation.offset);
  return { buffer, allocation };
}

function boundImage(allocator, usage, tiling) {
  const table = allocator.device.vk;
  const image = table.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format: vk.Format.R8G8B8A8_UNORM,
    extent: { width: 16, height: 16, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: vk.SampleCountFlags.TYPE_1,
    usage,
  });
  onTestFinished(() => table.destroyImage(image));
  const allocation = allocator.allocate(table.getImageMemoryRequirements(image), { image, tiling }).unwrap();
  table.bindImageMemory(image, allocation.memory, allocation.offset);
  return allocation;
}

function copyOnGpu(device, from, to, size) {
  submit(device, (commands) => {
    device.vk.cmdCopyBuffer(commands, from.buffer, to.buffer, [{ size }]);
    const toHost = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.HOST_READ };
    const { TRANSFER, HOST } = vk.PipelineStageFlags;
    device.vk.cmdPipelineBarrier(commands, TRANSFER, HOST, 0, [toHost], [], []);
  });
}

describe('mapped memory', () => {
  test.each([
    ['lavapipe', () => validatedDevice('lavapipe')],
    ['SwiftShader', () => validatedDevice('swiftshader')],
    ['Vulkan 1.0', () => validatedDevice('lavapipe', undefined, (builder) => builder.setHeadless())],
    ['the awkward GPU', () => awkwardDevice().device],
  ])('reaches the GPU and back with no flush, on %s', (_, makeDevice) => {
    const allocator = allocatorOf(makeDevice());
    const from = boundBuffer(allocator, 4, 'upload');
    const to = boundBuffer(allocator, 4, 'readback');
    from.allocation.mapped.set([1, 2, 3, 4]);
    copyOnGpu(allocator.device, from, to, 4);
    expect([...to.allocation.mapped.subarray(0, 4)]).toEqual([1, 2, 3, 4]);
  });

  test('that is not coherent is flushed and invalidated by hand, in atoms of its own', () => {
    const allocator = allocatorOf(awkwardDevice().device);
    const from = boundBuffer(allocator, 4, HOST_VISIBLE | HOST_CACHED);
    const to = boundBuffer(allocator, 4, HOST_VISIBLE | HOST_CACHED);
    expect(to.allocation.memoryTypeIndex).toBe(TYPE.stale);
    from.allocation.mapped.set([1, 2, 3, 4]);
    from.allocation.flush(1, 2);
    copyOnGpu(allocator.device, from, to, 4);
    expect(to.allocation.mapped[0]).toBe(STALE_BYTE);
    to.allocation.invalidate();
    expect([...to.allocation.mapped.subarray(0, 4)]).toEqual([1, 2, 3, 4]);
    const offsets = [1, 1].map((size) => allocator.allocate(needs(size, TYPE.stale)).unwrap().offset);
    expect(offsets.map((offset) => offset % ATOM)).toEqual([0, 0]);
  });

  test('cannot reach the next owner of its bytes', () => {
    const allocator = allocatorOf(validatedDevice());
    const first = allocator.allocate(needs(64), { memory: 'upload' }).unwrap();
    const words = new Uint32Array(first.mapped.buffer);
    expect(words).toHaveLength(16);
    allocator.free(first);
    const second = allocator.allocate(needs(64), { memory: 'upload' }).unwrap();
    expect([second.memory, second.offset]).toEqual([first.memory, first.offset]);
    second.mapped.fill(0);
    words[0] = 7;
    expect(second.mapped[0]).toBe(0);
    expect(first.mapped).toHaveLength(0);
  });

  test('is emptied when its device is destroyed', () => {
    const device = validatedDevice();
    const { mapped } = allocatorOf(device).allocate(needs(64), { memory: 'upload' }).unwrap();
    device.destroy();
    expect(mapped).toHaveLength(0);
  });

  test('is emptied when a raw call destroys its device', () => {
    spy(log, 'warn').mockReturnValue();
    const allocator = allocatorOf(bareDevice('lavapipe'));
    const { mapped } = allocator.allocate(needs(64), { memory: 'upload' }).unwrap();
    allocator.device.vk.destroyDevice();
    expect(mapped).toHaveLength(0);
    expect(thrown(() => allocator.destroy()).code).toBe('object_destroyed');
  });

  test('is all that is lost where external ArrayBuffers are forbidden', () => {
    const { device } = awkwardDevice();
    spy(createRequire(import.meta.url)(koffiPath()), 'view').mockImplementation(() => {
      throw new Error('External buffers are not allowed');
    });
    const allocator = allocatorOf(device);
    const from = boundBuffer(allocator, 4, 'upload');
    const to = boundBuffer(allocator, 4, HOST_VISIBLE | HOST_CACHED);
    copyToMemory(device, from.allocation.memory, Uint8Array.of(1, 2, 3, 4), from.allocation.offset);
    copyOnGpu(device, from, to, 4);
    to.allocation.copyIn(Uint8Array.of(9), 1);
    expect([...to.allocation.copyOut(0, 4)]).toEqual([1, 9, 3, 4]);
    expect(copyFromMemory(device, to.allocation.memory, to.allocation.offset, 4).byteLength).toBe(4);
    expect(thrown(() => from.allocation.mapped).hint).toContain('write and read');
  });
});

describe('blocks', () => {
  test('are shared, counted, and given back but for one', () => {
    const { device, usage } = awkwardDevice();
    const allocator = allocatorOf(device);
    const all = Array.from({ length: 12 }, () => allocator.allocate(needs(256 * KiB)).unwrap());
    const held = { usedBytes: 3 * MiB, reservedBytes: 3 * MiB, blocks: 3, allocations: 12 };
    expect(allocator.statistics()).toMatchObject({ ...held, heaps: [held, { blocks: 0 }, { budget: 4 * MiB }] });
    expect(all[0]).toBeInstanceOf(Allocation);
    expect(all[0].memoryFlags).toBe(DEVICE_LOCAL);
    expect(all[0].mapped).toBeUndefined();
    for (const allocation of [...all, ...all]) allocation.destroy();
    expect(allocator.statistics()).toMatchObject({ usedBytes: 0, reservedBytes: MiB, blocks: 1, allocations: 0 });
    allocator.destroy();
    expect(usage).toEqual([0, 0, 0]);
  });

  test('keep buffers and images a page apart', () => {
    const allocator = allocatorOf(awkwardDevice().device);
    for (const tiling of ['optimal', undefined, 'optimal', undefined]) {
      boundBuffer(allocator, 100, 'gpu');
      boundImage(allocator, vk.ImageUsageFlags.SAMPLED, tiling);
    }
    expect(allocator.statistics()).toMatchObject({ blocks: 2, allocations: 8 });
  });

  test('are dedicated where that is required, preferred or asked for, and to what is large', () => {
    const allocator = allocatorOf(awkwardDevice({ requiresDedicated: ({ size }) => size === 4096 }).device);
    const own = [
      boundBuffer(allocator, 4096, 'gpu').allocation,
      boundImage(allocator, vk.ImageUsageFlags.COLOR_ATTACHMENT, 'optimal'),
      allocator.allocate(needs(64), { dedicated: true }).unwrap(),
      allocator.allocate(needs(600 * KiB)).unwrap(),
    ];
    const bytes = own.reduce((sum, { size }) => sum + size, 0);
    expect(allocator.statistics()).toMatchObject({ blocks: 4, reservedBytes: bytes });
  });

  test('can hold buffers that have addresses', () => {
    const device = validatedDevice('lavapipe', (selector) => selector.requireFeatures({ bufferDeviceAddress: true }));
    const { buffer } = boundBuffer(allocatorOf(device), 64, 'gpu', SHADER_DEVICE_ADDRESS);
    expect(device.vk.getBufferDeviceAddress({ buffer })).not.toBe(0n);
  });
});

describe('when memory is short', () => {
  test('it takes a smaller block, then just what is needed, then the next type, and then says what it holds', () => {
    const { device } = awkwardDevice({ heapSizes: [4 * MiB, MiB, MiB] });
    const others = device.vk.allocateMemory({ allocationSize: 4 * MiB - 576 * KiB, memoryTypeIndex: TYPE.device });
    const allocator = allocatorOf(device);
    const take = (size) => allocator.allocate(needs(size, TYPE.device, TYPE.host), { name: 'terrain' });
    const reservedAfter = (size) => take(size).map(() => allocator.statistics().heaps.map((it) => it.reservedBytes));
    expect(reservedAfter(512 * KiB).unwrap()).toEqual([512 * KiB, 0, 0]);
    expect(reservedAfter(48 * KiB).unwrap()).toEqual([560 * KiB, 0, 0]);
    expect(reservedAfter(48 * KiB).unwrap()).toEqual([560 * KiB, MiB, 0]);
    const { error } = take(MiB);
    expect(error).toMatchObject({ code: 'out_of_memory', vkResult: vk.Result.ERROR_OUT_OF_DEVICE_MEMORY });
    expect(error.summary).toBe(`there is no room for 1048576 bytes of 'gpu' memory for "terrain"`);
    expect(error.message).toContain('heap 1: 49152 bytes used by 1 allocations, 1.0 MiB reserved in 1 blocks');
    device.vk.freeMemory(others);
    expect(take(MiB).unwrap().memoryTypeIndex).toBe(TYPE.device);
  });

  test("a heap's limit holds, and an empty block makes way", () => {
    const builder = new AllocatorBuilder(awkwardDevice().device).setHeapLimit(1, 8 * MiB);
    const allocator = builder.build().unwrap();
    allocator.allocate(needs(64, TYPE.cached)).unwrap().destroy();
    expect(allocator.statistics().heaps[1]).toMatchObject({ reservedBytes: MiB, budget: 8 * MiB });
    expect(allocator.allocate(needs(8 * MiB, TYPE.host)).ok).toBe(true);
    expect(allocator.allocate(needs(64, TYPE.host)).error.message).toContain('heap 1 is limited to 8388608 bytes');
  });

  test('a budget is passed only when no other heap has room', () => {
    const budgets = { heapBudget: [3n << 20n, 1n << 30n, 0n], heapUsage: [2n << 20n, 0n, 0n] };
    const extension = { extensionName: 'VK_EXT_memory_budget', specVersion: 1 };
    const hooks = {
      enumerateDeviceExtensionProperties: (next, ...args) => [...next(...args), extension],
      getPhysicalDeviceMemoryProperties2: () => ({ next: { PhysicalDeviceMemoryBudgetPropertiesEXT: budgets } }),
    };
    const addLayers = (builder) => awkward().addTo(builder.addLayer({ name: 'budgets', hooks }));
    const allocator = allocatorOf(bareDevice('lavapipe', addLayers));
    expect(allocator.statistics().heaps.map(({ budget }) => budget)).toEqual([MiB, 1024 * MiB, 4 * MiB]);
    expect(allocator.allocate(needs(2 * MiB, TYPE.device, TYPE.host)).unwrap().memoryTypeIndex).toBe(TYPE.host);
    expect(allocator.allocate(needs(2 * MiB, TYPE.device)).ok).toBe(true);
  });

  test('a driver that has no budgets is not asked for them', () => {
    const hooks = { getPhysicalDeviceMemoryProperties2: vi.fn() };
    const device = bareDevice('swiftshader', (builder) => builder.addLayer({ name: 'spy', hooks }));
    const [{ size }] = device.physicalDevice.memoryProperties.memoryHeaps;
    expect(allocatorOf(device).statistics().heaps[0].budget).toBe(Number(size));
    expect(hooks.getPhysicalDeviceMemoryProperties2).not.toHaveBeenCalled();
  });

  test('maxMemoryAllocationCount is never passed, and a preference gives way first', () => {
    const allocator = allocatorOf(awkwardDevice({ maxAllocations: 4 }).device);
    for (let count = 0; count < 6; count++) boundImage(allocator, vk.ImageUsageFlags.COLOR_ATTACHMENT, 'optimal');
    expect(allocator.statistics().blocks).toBe(3);
    expect(allocator.allocate(needs(64), { dedicated: true }).ok).toBe(true);
    expect(allocator.allocate(needs(64), { dedicated: true }).error.message).toContain('maxMemoryAllocationCount (4)');
  });

  test('a mapping that fails leaves nothing allocated', () => {
    const failure = new VulkanError('call_failed', 'no address space', { vkResult: vk.Result.ERROR_MEMORY_MAP_FAILED });
    const failures = [failure];
    function mapMemory(next, ...args) {
      if (failures.length > 0) throw failures.pop();
      return next(...args);
    }
    const layer = { name: 'failing', hooks: { mapMemory } };
    const allocator = allocatorOf(bareDevice('lavapipe', (builder) => builder.addLayer(layer)));
    expect(allocator.allocate(needs(64), { memory: 'upload' }).error).toBe(failure);
    expect(allocator.statistics().allocations).toBe(0);
    expect(allocator.allocate(needs(64), { memory: 'upload' }).unwrap().mapped).toHaveLength(64);
  });
});

test('memory of a kind that the GPU lacks is a Result that lists the types', () => {
  const { error } = allocatorOf(awkwardDevice().device).allocate(needs(64, TYPE.device), { memory: 'upload' });
  expect(error.code).toBe('memory_type_unavailable');
  expect(error.reasons).toHaveLength(8);
});

test('leaks are listed by name, and freed', () => {
  const warn = spy(log, 'warn').mockReturnValue();
  const allocator = allocatorOf(validatedDevice());
  const left = ['rock', 'rock', undefined].map((name) => allocator.allocate(needs(64), { name }).unwrap());
  allocator.allocate(needs(64), { name: 'freed' }).unwrap().destroy();
  allocator.destroy();
  const lines = [
    'The allocator is destroyed before 3 of its allocations:',
    '2 x "rock", 128 bytes',
    '1 x without a name, 64 bytes',
  ];
  expect(warn.mock.calls).toEqual([[lines.join('\n  ')]]);
  expect([allocator, ...left].every(({ destroyed }) => destroyed)).toBe(true);
  expect(thrown(() => allocator.allocate(needs(64))).code).toBe('object_destroyed');
  expect(thrown(() => left[0].flush()).code).toBe('object_destroyed');
});

test('mistakes throw, and name their cause', () => {
  const device = validatedDevice();
  const builder = new AllocatorBuilder(device).setQueue(device.queues[0]);
  const allocator = builder.build().unwrap();
  expect(allocator).toBeInstanceOf(Allocator);
  expect(allocator.queue).toBe(device.queues[0]);
  const allocation = allocator.allocate(needs(64), { memory: 'upload' }).unwrap();
  const mistakes = {
    'expected a Device': () => new AllocatorBuilder(device.vk),
    setBlockSize: () => builder.setBlockSize(0),
    'a Queue of the device': () => builder.setQueue(device.queues[0].handle),
    'the heap': () => builder.setHeapLimit(99, MiB),
    'requirements.size': () => allocator.allocate(needs(0)),
    'a power of two': () => allocator.allocate({ ...needs(64), alignment: 48 }),
    'nearest: upload': () => allocator.allocate(needs(64), { memory: 'uplaod' }),
    'another allocator': () => builder.build().unwrap().free(allocation),
    'flush: size': () => allocation.flush(32, 33),
  };
  for (const [words, mistake] of Object.entries(mistakes)) expect(thrown(mistake).message).toContain(words);
});
