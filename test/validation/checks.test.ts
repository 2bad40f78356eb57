import { describe, expect, test } from 'vitest';
import { ChecksLayer, createDeviceTable, createInstanceTable, loadVulkan, PhysicalDeviceSelector } from 'vkstrap';
import { driverEnv } from '../support/drivers.js';
import { run, runScript } from '../support/processes.js';
import { presentingOn } from '../support/scripted.js';
import { bareDevice, thrown, validatedDevice } from '../support/vulkan.js';

/** A real driver with no Khronos layer, so that only `checks` stands between a mistake and a crash. */
const prelude = `import { readFileSync } from 'node:fs';
  import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, Surface, SwapchainBuilder, VulkanError, vk } from 'vkstrap';
  const instance = new InstanceBuilder().requireApiVersion(1, 3).enableExtensions(['VK_EXT_headless_surface', 'VK_EXT_debug_utils']).enableChecks().build().unwrap();
  const surface = Surface.fromNativeHandles(instance, { kind: 'headless' }).unwrap();
  const gpu = new PhysicalDeviceSelector(instance, surface).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap(), t = device.vk, queue = device.queues[0].handle;
  const swapchain = new SwapchainBuilder(device).build().unwrap();
  const buffer = t.createBuffer({ size: 64, usage: 0xff }), memory = t.allocateMemory({ allocationSize: 256 });
  const commandPool = t.createCommandPool({}), [cb] = t.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  const setLayout = t.createDescriptorSetLayout({ bindings: [{ descriptorType: 6, descriptorCount: 1 }] });
  const descriptorPool = t.createDescriptorPool({ maxSets: 1, poolSizes: [{ type: 6, descriptorCount: 1 }] });
  const [dstSet] = t.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] }), layout = t.createPipelineLayout({});
  const code = readFileSync('examples/shaders/triangle.vert.spv'), stage = { stage: 1, name: 'main', module: t.createShaderModule({ code }) };
  const pipeline = { layout, stages: [stage], vertexInputState: {}, inputAssemblyState: {}, rasterizationState: {}, multisampleState: {}, viewportState: {} };
  const graphics = (change) => t.createGraphicsPipelines(null, [{ ...pipeline, ...change }]);
  t.bindBufferMemory(buffer, memory, 0);
  t.beginCommandBuffer(cb, {});`;

// prettier-ignore
const mistakes = [
  ["t.createBuffer({ sise: 4 })", 'vkCreateBuffer(): createInfo.sise: BufferCreateInfo has no such member (nearest: size)'],
  ["t.createFence({ sType: 8 })", 'createInfo.sType: leave it out'],
  ["t.createPipelineLayout({ setLayoutCount: 1 })", 'createInfo.setLayoutCount: leave it out: it is taken from its array'],
  ["t.createPipelineLayout({ pSetLayouts: [setLayout] })", 'nearest: setLayouts'],
  ["t.cmdSetScissor(cb, 0, [{ width: 1, height: 1 }])", 'vkCmdSetScissor(): scissors[0].width: Rect2D has no such member'],
  ["t.createImage({ format: 'R8_UNORM' })", 'createInfo.format: expected a vk.Format'],
  ["t.createImage({ format: 9999 })", 'createInfo.format: 9999 is not a value of vk.Format'],
  ["t.createImage({ extent: [1, 1, 1] })", 'createInfo.extent: expected a Extent3D object'],
  ["t.createImage({ extent: { width: 10.5 } })", 'createInfo.extent.width: expected a whole number'],
  ["t.createSampler({ anisotropyEnable: 1 })", 'createInfo.anisotropyEnable: expected a boolean'],
  ["t.createFence({ flags: 6 })", 'createInfo.flags: 0x6 is not among the bits of vk.FenceCreateFlags'],
  ["t.createBuffer({ size: -1 })", 'createInfo.size: expected an unsigned 64-bit integer'],
  ["t.cmdDraw(cb, -3, 1, 0, 0)", 'vkCmdDraw(): vertexCount: expected a whole number from 0'],
  ["t.cmdDraw(cb, 2 ** 32, 1, 0, 0)", 'vertexCount: expected a whole number from 0 to 4294967295'],
  ["t.cmdDraw(cb, 3)", 'instanceCount: expected a number, got undefined'],
  ["t.cmdSetViewport(cb, 0, [{ width: 0 / 0 }])", 'viewports[0].width: expected a number, got NaN'],
  ["t.cmdPipelineBarrier(cb, vk.PipelineStageFlags2.COPY, 1)", 'srcStageMask: expected a vk.PipelineStageFlags (a number)'],
  ["t.createBuffer(device.handle, { size: 4 })", 'createInfo: expected a BufferCreateInfo object'],
  ["t.createBuffer({ next: { PipelineRenderingCreateInfo: {} } })", 'createInfo.next<PipelineRenderingCreateInfo>: PipelineRenderingCreateInfo does not extend'],
  ["t.createSemaphore({ next: [{ semaphoreType: 1 }] })", 'createInfo.next: expected an object such as'],
  ["t.createShaderModule({ code: readFileSync('examples/shaders/triangle.vert') })", 'createInfo.code: this is not SPIR-V: it is text'],
  ["t.createShaderModule({ code: code.subarray(0, 400) })", 'createInfo.code: this is not SPIR-V: it is cut off'],
  ["t.createShaderModule({ code: 'triangle.vert.spv' })", 'createInfo.code: expected a typed array'],
  ["t.mapMemory(memory, 128, 256)", 'vkMapMemory(): size: 256 bytes at offset 128 end past the allocation'],
  ["t.bindBufferMemory(buffer, memory, 256)", 'memoryOffset: 256 is out of range'],
  ["t.allocateMemory({ allocationSize: 4, memoryTypeIndex: 9 })", 'allocateInfo.memoryTypeIndex: 9 is out of range'],
  ["t.allocateMemory({ allocationSize: 4, memoryTypeIndex: -1 })", 'allocateInfo.memoryTypeIndex: expected a whole number'],
  ["t.allocateMemory({ allocationSize: 4, memoryTypeIndex: gpu.findMemoryType(1, 0) })", 'is .unwrap() missing'],
  ["t.getDeviceQueue(3, 0)", 'queueIndex: the device was created without queue 0 of family 3'],
  ["t.createCommandPool({ queueFamilyIndex: 3 })", 'createInfo.queueFamilyIndex: 3 is out of range'],
  ["t.allocateCommandBuffers({ commandPool })", 'allocateInfo.commandBufferCount: expected at least 1'],
  ["t.cmdDraw(0x1234n, 3, 1, 0, 0)", 'commandBuffer: 0x1234 is not a VkCommandBuffer that exists'],
  ["t.queueWaitIdle(device.queues[0])", 'queue: expected a VkQueue handle, got an object (pass its .handle)'],
  ["t.cmdBindPipeline(cb, 0, { result: 0, value: [] })", 'pipeline: expected a VkPipeline handle, got { result, value }'],
  ["t.destroyImage(buffer)", 'image: expected a VkImage, got VkBuffer'],
  ["t.queueSubmit(cb, [])", 'queue: expected a VkQueue, got VkCommandBuffer'],
  ["t.destroyBuffer(buffer); t.destroyBuffer(buffer)", /vkDestroyBuffer\(\): buffer: VkBuffer 0x\w+ was destroyed at /],
  ["t.destroyBuffer(buffer); t.cmdBindVertexBuffers(cb, 0, [buffer], [0])", /buffers\[0\]: VkBuffer \w+ was destroyed/],
  ["t.freeMemory(memory); t.mapMemory(memory, 0, 4)", /memory: VkDeviceMemory \w+ was destroyed/],
  ["t.destroyCommandPool(commandPool); t.cmdDraw(cb, 3, 1, 0, 0)", /commandBuffer: .* was freed with its VkCommandPool/],
  ["t.resetDescriptorPool(descriptorPool); t.cmdBindDescriptorSets(cb, 0, layout, 0, [dstSet])", /descriptorSets\[0\]: .* was freed with its VkDescriptorPool/],
  ["swapchain.destroy(); t.createImageView({ image: swapchain.images[0] })", /createInfo.image: .* was freed with its VkSwapchainKHR/],
  ["t.destroyImage(swapchain.images[0])", /image: .* belongs to its VkSwapchainKHR/],
  ["t.freeCommandBuffers(t.createCommandPool({}), [cb])", /commandBuffers\[0\]: .* is from another pool/],
  ["t.freeCommandBuffers(commandPool, [cb, cb])", /commandBuffers\[1\]: .* is in the list twice/],
  ["new DeviceBuilder(gpu).build().unwrap().vk.destroyBuffer(buffer)", /buffer: .* belongs to another VkDevice/],
  ["t.queuePresentKHR(queue, { swapchains: [swapchain.handle], imageIndices: [99] })", 'presentInfo.imageIndices[0]: 99 is out of range'],
  ["t.updateDescriptorSets([{ dstSet, bufferInfo: [{ buffer }] }])", 'descriptorWrites[0].imageInfo: it is needed when descriptorType is SAMPLER'],
  ["t.updateDescriptorSets([{ descriptorType: 6, bufferInfo: [{ buffer }] }])", 'descriptorWrites[0].dstSet: expected a VkDescriptorSet'],
  ["t.updateDescriptorSets([{ dstSet, dstBinding: 1, descriptorType: 6, bufferInfo: [{ buffer }] }])", "descriptorWrites[0].dstBinding: the set's layout has no binding 1"],
  ["t.updateDescriptorSets([{ dstSet, descriptorType: 7, bufferInfo: [{ buffer }] }])", 'descriptorType: binding 0 is UNIFORM_BUFFER, not STORAGE_BUFFER'],
  ["t.updateDescriptorSets([{ dstSet, dstArrayElement: 1, descriptorType: 6, bufferInfo: [{ buffer }] }])", 'descriptorWrites[0]: it writes up to element 1'],
  ["t.resetDescriptorPool(descriptorPool); t.updateDescriptorSets([{ dstSet: t.allocateDescriptorSets({ descriptorPool, setLayouts: [t.createDescriptorSetLayout({ bindings: [{ descriptorType: 6 }] })] })[0], descriptorType: 6, bufferInfo: [{ buffer }] }])", 'binding 0 holds no descriptors'],
  ["t.waitForFences(1, [], true, 0)", 'It takes (fences, waitAll, timeout): leave out'],
  ["t.waitForFences([], true, Infinity)", 'vk.UINT64_MAX'],
  ["graphics({ rasterizationState: undefined })", 'createInfos[0].rasterizationState: it is needed'],
  ["graphics({ viewportState: { viewportCount: 1, scissorCount: 1 } })", 'createInfos[0].viewportState.viewports: it is needed unless VIEWPORT is a dynamic state'],
  ["graphics({ stages: [{ stage: 1, name: 'main' }] })", 'createInfos[0].stages[0].module: it is needed'],
  ["graphics({ stages: [{ ...stage, specializationInfo: { mapEntries: [{ size: 4 }] } }] })", 'specializationInfo.mapEntries[0]: it ends past the 0 bytes'],
  ["t.createComputePipelines(null, [{ stage }])", 'createInfos[0].layout: '],
  ["t.createBuffer({ size: 4, sharingMode: 1, queueFamilyIndexCount: 2 })", 'createInfo.queueFamilyIndices: it is needed for CONCURRENT'],
  ["t.cmdPushConstants(cb, layout, 1, 0, new Float32Array(999))", 'values: 3996 bytes at offset 0 end past'],
  ["t.getQueryPoolResults(t.createQueryPool({ queryType: 2, queryCount: 99 }), 0, 99, new Uint32Array(1), 4)", 'data: expected at least 396 bytes'],
  ["t.beginCommandBuffer(t.allocateCommandBuffers({ commandPool, level: 1, commandBufferCount: 1 })[0], {})", 'beginInfo.inheritanceInfo: it is needed'],
  ["device.debug.setName('Image', buffer, 'name')", 'nameInfo.objectHandle: expected a VkImage, got VkBuffer'],
  ["device.destroy(); t.cmdDraw(cb, 3, 1, 0, 0)", 'vkCmdDraw(): the VkDevice of this table has been destroyed'],
];

describe.concurrent('an ordinary mistake ends in a VulkanError that names the place', () => {
  test.for(mistakes)('%s', async ([mistake, expected], { expect }) => {
    const source = `${prelude} try { ${mistake} } catch (error) { if (error instanceof VulkanError && error.location) console.log(error.message); else throw error; }`;
    const { status, signal, stdout, stderr } = await runScript(source, { env: driverEnv('swiftshader') });
    expect({ status, signal }, stderr).toEqual({ status: 0, signal: null });
    expect(stdout).toMatch(expected);
  });
});

test('malformed arguments to every command end in no signal', async () => {
  const flags = ['--import', 'tsx', 'test/validation/fuzz.ts'];
  const { status, signal, stdout, stderr } = await run(process.execPath, flags, {
    env: { ...driverEnv('null'), TSX_TSCONFIG_PATH: 'test/tsconfig.json' },
  });
  expect({ status, signal }, stdout.slice(-300) + stderr).toEqual({ status: 0, signal: null });
  const { commands, refused, passed } = JSON.parse(stdout.trim().split('\n').at(-1));
  expect(commands).toBe(842);
  expect([refused > 10_000, passed > 1000], stdout.slice(-100)).toEqual([true, true]);
});

test('an argument that contains itself, or is absurdly nested or long, is refused after a few steps', () => {
  const { vk: table, instance, physicalDevice } = bareDevice('null', (builder) => builder.enableChecks());
  let reads = 0;
  const endless = new Proxy(
    {},
    {
      get(_, key) {
        reads++;
        return key === 'next' ? { PhysicalDeviceFeatures2: endless } : undefined;
      },
    },
  );
  const list = [];
  list.push(list, list);
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  for (const call of [
    () => instance.vk.createDevice(physicalDevice.handle, endless),
    () => table.updateDescriptorSets(list),
    () => table.updateDescriptorSets(deep),
    () => table.createPipelineLayout({ setLayouts: new Array(2 ** 32 - 1) }),
  ]) {
    expect(thrown(call).code).toBe('invalid_argument');
  }
  expect(reads).toBeLessThan(100);
});

describe('objects', () => {
  test('are counted and listed, and leaks are reported with where they were made', () => {
    const leaks = [];
    const checks = new ChecksLayer({ onLeak: (message) => leaks.push(message) });
    const device = bareDevice('lavapipe', (builder) =>
      builder.enableExtension('VK_EXT_debug_utils').addLayer(checks).enableChecks(),
    );
    expect(device.instance.checks).toBe(checks);
    const line = Number(/:(\d+):\d+/.exec(new Error().stack)[1]) + 1;
    const fences = [1, 2, 3].map(() => device.vk.createFence({}));
    device.vk.destroyFence(fences[0]);
    const commandPool = device.debug.setName('CommandPool', device.vk.createCommandPool({}), 'mine');
    device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 4 });
    expect(checks.countObjects()).toEqual({
      Instance: 1,
      PhysicalDevice: 1,
      Device: 1,
      Queue: 1,
      Fence: 2,
      CommandPool: 1,
      CommandBuffer: 4,
    });
    expect(checks.listObjects('Fence')).toMatchObject(
      fences.slice(1).map((handle) => ({ handle, createdAt: { file: import.meta.filename, line } })),
    );
    device.instance.destroy();
    expect(leaks).toMatchObject([{ id: 'vkstrap-leak', severity: 'warning' }]);
    expect(leaks[0].text).toMatch(
      new RegExp(
        `before 3 of its objects:\n2 x VkFence, created at \\S+checks.test.ts:${line}:\\d+\nVkCommandPool \\w+ "mine", created at`,
      ),
    );
    expect(checks.countObjects()).toEqual({});
  });

  test('from elsewhere can be adopted', () => {
    const { instance, handle, vk: table } = validatedDevice();
    const fence = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance.handle), handle).createFence(
      {},
    );
    expect(thrown(() => table.getFenceStatus(fence)).hint).toContain("instance.checks.adopt('Fence', handle, device)");
    instance.checks.adopt('Fence', fence);
    table.destroyFence(fence);
    expect(thrown(() => table.destroyFence(fence)).code).toBe('object_destroyed');
  });

  test('include a raw surface that is given to a builder', () => {
    const { instance } = presentingOn([{}]);
    const elsewhere = createInstanceTable(loadVulkan().unwrap(), instance.handle);
    const surface = elsewhere.createHeadlessSurfaceEXT({});
    expect(new PhysicalDeviceSelector(instance, surface).select().ok).toBe(true);
    elsewhere.destroySurfaceKHR(surface);
  });
});
