import koffi from 'koffi';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createDeviceTable, createInstanceTable, loadSpirv, loadVulkan, vk } from 'vkstrap';
import { arena } from '../../src/vk/marshal/arena.js';
import { chromiumLibrary } from '../support/drivers.js';
import { bareDevice, hostBuffer, submit, thrown, validated, validatedDevice } from '../support/vulkan.js';

const timeline = (device) =>
  device.vk.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } } });
const withTimeline = (selector) => selector.requireFeatures({ timelineSemaphore: true });

describe('results', () => {
  test('an output chain comes back under the names that were asked for', () => {
    const { instance, physicalDevice } = validatedDevice();
    const keys = ['PhysicalDeviceDriverPropertiesKHR', 'PhysicalDeviceVulkan12Properties'];
    const { properties, next } = instance.vk.getPhysicalDeviceProperties2(physicalDevice.handle, keys);
    expect(Object.keys(next)).toEqual(keys);
    expect(next.PhysicalDeviceDriverPropertiesKHR.driverName).toBe('llvmpipe');
    expect(properties.limits.minUniformBufferOffsetAlignment).toBeTypeOf('bigint');
    expect(
      thrown(() => instance.vk.getPhysicalDeviceProperties2(physicalDevice.handle, ['Viewport'])).message,
    ).toContain('next[0]');
  });

  test('arrays behind the pointers of an output struct are fetched', () => {
    const { instance, physicalDevice } = validatedDevice('swiftshader');
    const { next } = instance.vk.getPhysicalDeviceProperties2(physicalDevice.handle, [
      'PhysicalDeviceHostImageCopyProperties',
    ]);
    expect(next.PhysicalDeviceHostImageCopyProperties.copySrcLayouts).toContain(vk.ImageLayout.GENERAL);
  });

  test('several success codes are returned, and an error is thrown', () => {
    const device = validatedDevice();
    const fence = device.vk.createFence({});
    expect([device.vk.getFenceStatus(fence), device.vk.waitForFences([fence], true, 0)]).toEqual([
      vk.Result.NOT_READY,
      vk.Result.TIMEOUT,
    ]);
    device.vk.destroyFence(fence);
    const { instance, physicalDevice } = device;
    const error = thrown(() =>
      instance.vk.getPhysicalDeviceImageFormatProperties(
        physicalDevice.handle,
        vk.Format.BC1_RGB_UNORM_BLOCK,
        1,
        0,
        16,
        0,
      ),
    );
    expect([error.code, error.vkResult]).toEqual(['call_failed', vk.Result.ERROR_FORMAT_NOT_SUPPORTED]);
  });

  test('bytes come back whole, and what the driver writes into an input reaches it', () => {
    const device = validatedDevice('swiftshader');
    const cache = device.vk.createPipelineCache({});
    const module = device.vk.createShaderModule({ code: loadSpirv('examples/shaders/square.comp.spv').unwrap() });
    const stageFlags = vk.ShaderStageFlags.COMPUTE;
    const set = device.vk.createDescriptorSetLayout({
      bindings: [{ descriptorType: vk.DescriptorType.STORAGE_BUFFER, descriptorCount: 1, stageFlags }],
    });
    const layout = device.vk.createPipelineLayout({ setLayouts: [set], pushConstantRanges: [{ stageFlags, size: 4 }] });
    const pipelineCreationFeedback = {};
    const next = { PipelineCreationFeedbackCreateInfo: { pipelineCreationFeedback } };
    const { value } = device.vk.createComputePipelines(cache, [
      { layout, stage: { stage: stageFlags, module, name: 'main' }, next },
    ]);
    expect(pipelineCreationFeedback.flags & vk.PipelineCreationFeedbackFlags.VALID).toBeTruthy();
    expect(new Uint32Array(device.vk.getPipelineCacheData(cache).buffer, 0, 3)[2]).toBe(
      device.physicalDevice.properties.vendorID,
    );
    device.vk.destroyPipeline(value[0]);
    device.vk.destroyPipelineLayout(layout);
    device.vk.destroyDescriptorSetLayout(set);
    device.vk.destroyShaderModule(module);
    device.vk.destroyPipelineCache(cache);
  });

  test('all 64 bits of a value survive', () => {
    const device = validatedDevice('lavapipe', withTimeline);
    const initialValue = 2n ** 63n + 1n;
    const semaphore = device.vk.createSemaphore({
      next: { SemaphoreTypeCreateInfo: { semaphoreType: 1, initialValue } },
    });
    expect(device.vk.getSemaphoreCounterValue(semaphore)).toBe(initialValue);
    device.vk.destroySemaphore(semaphore);
  });
});

describe('availability', () => {
  test('either name of a command reaches whichever is enabled', () => {
    const device = validatedDevice('lavapipe', withTimeline, (builder) => builder.setHeadless());
    expect(device.enabledExtensions).toEqual(['VK_KHR_timeline_semaphore']);
    const semaphore = timeline(device);
    device.vk.signalSemaphore({ semaphore, value: 5 });
    expect(device.vk.getSemaphoreCounterValueKHR(semaphore)).toBe(5n);
    device.vk.destroySemaphore(semaphore);
  });

  test('a command that is not enabled names what it needs', async () => {
    const { vk: table, instance } = validatedDevice('lavapipe', undefined, (builder) => builder.setHeadless());
    expect(['cmdDraw', 'cmdBeginRendering', 'waitForFencesAsync', 'cmdDrawAsync', 'nonsense'].map(table.has)).toEqual([
      true,
      false,
      true,
      false,
      false,
    ]);
    expect(instance.vk.has('getPhysicalDeviceExternalBufferProperties')).toBe(false);
    const commandPool = table.createCommandPool({});
    const [commands] = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
    onTestFinished(() => table.destroyCommandPool(commandPool));
    expect(thrown(() => table.cmdBeginRendering(commands, {})).message).toMatch(
      /needs Vulkan 1.3, or VK_KHR_dynamic_rendering \[command_unavailable/,
    );
    expect(thrown(() => table.cmdBeginRenderingKHR(commands, {})).hint).toContain("device.vk.has('cmdBeginRendering')");
    const [gpu] = instance.vk.enumeratePhysicalDevices();
    expect(thrown(() => instance.vk.getPhysicalDeviceExternalBufferProperties(gpu, {})).hint).toContain(
      "instance.vk.has('getPhysicalDeviceExternalBufferProperties')",
    );
    await expect(table.waitSemaphoresAsync({ semaphores: [], values: [] }, 0)).rejects.toMatchObject({
      code: 'command_unavailable',
    });
  });

  test('a query from an extension that the GPU lacks throws, where the loader would abort', () => {
    const { instance, physicalDevice } = validatedDevice('lavapipe');
    expect(thrown(() => instance.vk.getPhysicalDeviceMultisamplePropertiesEXT(physicalDevice.handle, 1))).toMatchObject(
      {
        code: 'command_unavailable',
        hint: expect.stringContaining('physicalDevice.isExtensionPresent('),
      },
    );
  });

  test('a table can be made for handles from elsewhere', () => {
    const { instance, handle } = validatedDevice();
    const table = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance.handle), handle);
    const fence = table.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
    expect(table.getFenceStatus(fence)).toBe(vk.Result.SUCCESS);
    table.destroyFence(fence);
  });

  test('a destroyed table throws, also through functions taken from it before', () => {
    const device = validatedDevice();
    const { deviceWaitIdle, createFence } = device.vk;
    device.instance.destroy();
    expect(device.destroyed).toBe(true);
    for (const call of [
      deviceWaitIdle,
      () => createFence({}),
      () => device.vk.cmdDraw(1n, 0, 0, 0, 0),
      () => device.getFirstQueue(0),
    ]) {
      expect(thrown(call).code).toBe('object_destroyed');
    }
  });
});

describe('the guards that are always on', () => {
  const cyclic = { next: {} };
  cyclic.next.VideoProfileListInfoKHR = { profiles: [cyclic] };
  test.each([
    [(t) => t.createImageView({}), 'vkCreateImageView(): createInfo.image: expected a VkImage handle, got undefined'],
    [(t) => t.createImageView({ image: 0n }), 'createInfo.image: expected a VkImage handle, got 0n'],
    [(t) => t.createImageView({ image: { handle: 1n } }), 'pass its .handle'],
    [(t) => t.allocateMemory({ memoryTypeIndex: { unwrap() {} } }), 'memoryTypeIndex: expected a number, got a Result'],
    [(t) => t.cmdSetViewport(1n, 0, 1, []), 'It takes (commandBuffer, firstViewport, viewports)'],
    [(t) => t.createBuffer(), 'vkCreateBuffer(): createInfo: expected a BufferCreateInfo object'],
    [(t) => t.cmdDraw('1', 3, 1, 0, 0), 'vkCmdDraw(): commandBuffer: expected a VkCommandBuffer handle, got "1"'],
    [(t) => t.cmdDraw(1n, 3), 'vkCmdDraw(): instanceCount: expected a number, got undefined'],
    [(t) => t.cmdSetViewport(1n, 0, { width: 1 }), 'viewports: expected an array, got an object'],
    [(t) => t.cmdSetBlendConstants(1n, [1]), 'blendConstants: expected at least 4 elements, got 1'],
    [(t) => t.cmdPushConstants(1n, 1n, 1, 0, [1]), 'values: expected a typed array'],
    [(t) => t.createBuffer({ size: 2 ** 64 }), 'createInfo.size: expected a bigint or a safe integer'],
    [(t) => t.createBuffer({ next: { Nonsense: {} } }), 'createInfo.next<Nonsense>: there is no struct named Nonsense'],
    [
      (t) => t.createBuffer({ next: { SemaphoreTypeCreateInfo: {} } }),
      'SemaphoreTypeCreateInfo does not extend BufferCreateInfo',
    ],
    [(t) => t.createBuffer(cyclic), 'does not extend VideoProfileInfoKHR'],
    [
      (t) => t.queueSubmit(1n, [{}, { waitSemaphores: [1n] }]),
      'submits[1].waitDstStageMask: expected 1 elements to agree with waitSemaphores, got 0',
    ],
    [(t) => t.cmdBindVertexBuffers(1n, 0, [1n, 2n], [0]), 'offsets: expected 2 elements to agree with buffers, got 1'],
    [
      (t) => t.updateDescriptorSets([{ descriptorCount: 2, bufferInfo: [{}] }]),
      'bufferInfo: expected 2 elements to agree with descriptorCount',
    ],
    [
      (t) => t.cmdClearColorImage(1n, 1n, 1, { float32: [0], int32: [0] }, []),
      'color.int32: ClearColorValue is a union',
    ],
    [
      (t) => t.createComputePipelines(null, [{ layout: 1n, stage: { name: 'a\0b' } }]),
      'stage.name: a string for Vulkan cannot hold a NUL',
    ],
    [(t) => t.createComputePipelines(null, [{ layout: 1n }]), 'createInfos[0].stage.name: expected a string'],
    [
      (t) => t.queueSubmit(1n, [{ next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1.5] } } }]),
      'vkQueueSubmit(): submits[0].next<TimelineSemaphoreSubmitInfo>.waitSemaphoreValues[0]: expected',
    ],
  ])('%#: %s', (call, text) => {
    const table = bareDevice().vk;
    const { top } = arena.memory;
    expect(thrown(() => call(table))).toMatchObject({
      code: 'invalid_argument',
      message: expect.stringContaining(text),
    });
    expect(arena.memory.top).toBe(top);
  });
});

describe('the arena', () => {
  test('arguments larger than a chunk arrive whole, and the usual chunk is back afterwards', () => {
    const device = validatedDevice();
    const count = 30_000;
    const [from, to] = [0, 1].map(() =>
      hostBuffer(device, count * 4, vk.BufferUsageFlags.TRANSFER_SRC | vk.BufferUsageFlags.TRANSFER_DST),
    );
    new Uint32Array(device.vk.mapMemory(from.memory, 0, count * 4)).set(
      Array.from({ length: count }, (_, index) => index),
    );
    const usual = arena.memory;
    const bare = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), device.instance.handle), device.handle);
    const regions = Array.from({ length: count }, (_, index) => ({
      srcOffset: index * 4,
      dstOffset: (count - 1 - index) * 4,
      size: 4,
    }));
    submit(device, (commands) => bare.cmdCopyBuffer(commands, from.buffer, to.buffer, regions));
    expect([...new Uint32Array(device.vk.mapMemory(to.memory, 0, count * 4))]).toEqual(
      regions.map((_, index) => count - 1 - index),
    );
    expect(arena.memory).toBe(usual);
    for (const { free } of [from, to]) free();
  });
});

describe('callbacks', () => {
  function listening(pfnUserCallback, listeners = 1) {
    const { instance, vk: table } = bareDevice('lavapipe', (builder) => builder.enableExtension('VK_EXT_debug_utils'));
    const info = { messageSeverity: 0x10, messageType: 2, pfnUserCallback };
    const messengers = Array.from({ length: listeners }, () => instance.vk.createDebugUtilsMessengerEXT(info));
    const say = (message) =>
      instance.vk.submitDebugUtilsMessageEXT(0x10, 2, { message, objects: [{ objectHandle: 7n }] });
    return { say, table, stop: () => messengers.forEach((each) => instance.vk.destroyDebugUtilsMessengerEXT(each)) };
  }

  test('may call Vulkan without harming the call that runs them', () => {
    const heard = [];
    const call = () => [1, 100_000].map((count) => table.waitForFences(Array(count).fill(fence), true, 0));
    // Both listeners read the same argument, and between them the arena is used again.
    const { say, stop, table } = listening((_severity, _types, data) => {
      heard.push([data.message, ...call()]);
    }, 2);
    const fence = table.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
    say('outer');
    stop();
    expect(heard).toEqual([
      ['outer', 0, 0],
      ['outer', 0, 0],
    ]);
  });

  test('throw from the call that ran them, and are released with their object', () => {
    const before = koffi.stats().callbacks;
    const { say, stop } = listening(() => {
      throw new RangeError('mine');
    });
    expect(() => say('')).toThrow(RangeError);
    expect(koffi.stats().callbacks).toBe(before + 1);
    stop();
    expect(koffi.stats().callbacks).toBe(before);
  });
});

describe('async twins', () => {
  test('leave the event loop free, and keep their arguments apart', async () => {
    const device = validatedDevice('lavapipe', withTimeline);
    const semaphore = timeline(device);
    const waits = [1, 2].map((value) =>
      device.vk.waitSemaphoresAsync({ semaphores: [semaphore], values: [value] }, 60e9),
    );
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(thrown(() => device.instance.destroy()).message).toContain('2 of its async calls are under way');
    expect(device.destroyed).toBe(false);
    device.vk.signalSemaphore({ semaphore, value: 2 });
    expect(await Promise.all(waits)).toEqual([vk.Result.SUCCESS, vk.Result.SUCCESS]);
    device.vk.destroySemaphore(semaphore);
  });

  test('reject a mistake, and take arguments of any size', async () => {
    const { vk: table } = bareDevice('lavapipe');
    await expect(table.waitForFencesAsync([null], true, 0)).rejects.toThrow('fences[0]');
    const fence = table.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
    expect(await table.waitForFencesAsync(Array(5000).fill(fence), true, 0)).toBe(vk.Result.SUCCESS);
    table.destroyFence(fence);
  });
});

test('another loader can be named by its path or by its vkGetInstanceProcAddr', () => {
  const path = chromiumLibrary('libvulkan.so.1');
  const library = koffi.load(path);
  for (const source of [path, library.symbol('vkGetInstanceProcAddr')]) {
    expect(validated('lavapipe', undefined, source).instanceVersion).toBeGreaterThanOrEqual(vk.API_VERSION_1_4);
  }
});
