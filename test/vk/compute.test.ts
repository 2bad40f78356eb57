import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createDeviceTable, createInstanceTable, loadVulkan, vk } from 'vkstrap';
import { realDrivers, useDriver } from '../support/drivers.js';

test.each(realDrivers)('raw calls alone square numbers on %s, at Vulkan 1.0', async (driver) => {
  useDriver(driver);
  const messages = [];
  const { ERROR, WARNING } = vk.DebugUtilsMessageSeverityFlagsEXT;
  const listen = {
    messageSeverity: ERROR | WARNING,
    messageType: vk.DebugUtilsMessageTypeFlagsEXT.VALIDATION,
    pfnUserCallback: (_severity, _types, data) => {
      messages.push(data.message);
    },
  };
  const vulkan = loadVulkan().unwrap();
  const instance = createInstanceTable(
    vulkan,
    vulkan.createInstance({
      enabledLayerNames: ['VK_LAYER_KHRONOS_validation'],
      enabledExtensionNames: ['VK_EXT_debug_utils'],
      next: { DebugUtilsMessengerCreateInfoEXT: listen },
    }),
  );
  const messenger = instance.createDebugUtilsMessengerEXT(listen);
  const [gpu] = instance.enumeratePhysicalDevices();
  const device = createDeviceTable(
    instance,
    instance.createDevice(gpu, { queueCreateInfos: [{ queuePriorities: [1] }] }),
  );

  const input = Uint32Array.from({ length: 1000 }, (_, index) => index * 7);
  const buffer = device.createBuffer({ size: input.byteLength, usage: vk.BufferUsageFlags.STORAGE_BUFFER });
  const { memoryTypes } = instance.getPhysicalDeviceMemoryProperties(gpu);
  const memoryTypeIndex = memoryTypes.findIndex(
    ({ propertyFlags }) => propertyFlags & vk.MemoryPropertyFlags.HOST_COHERENT,
  );
  const memory = device.allocateMemory({
    allocationSize: device.getBufferMemoryRequirements(buffer).size,
    memoryTypeIndex,
  });
  device.bindBufferMemory(buffer, memory, 0);
  const numbers = new Uint32Array(device.mapMemory(memory, 0, input.byteLength));
  numbers.set(input);

  // SPIR-V at an odd offset of a Buffer.
  const code = Buffer.concat([Buffer.of(0), readFileSync('examples/shaders/square.comp.spv')]).subarray(1);
  const module = device.createShaderModule({ code });
  const descriptorType = vk.DescriptorType.STORAGE_BUFFER;
  const stageFlags = vk.ShaderStageFlags.COMPUTE;
  const bindPoint = vk.PipelineBindPoint.COMPUTE;
  const setLayout = device.createDescriptorSetLayout({
    bindings: [{ descriptorType, descriptorCount: 1, stageFlags }],
  });
  const layout = device.createPipelineLayout({
    setLayouts: [setLayout],
    pushConstantRanges: [{ stageFlags, size: 4 }],
  });
  const created = await device.createComputePipelinesAsync(null, [
    { layout, stage: { stage: stageFlags, module, name: 'main' } },
  ]);
  const descriptorPool = device.createDescriptorPool({
    maxSets: 1,
    poolSizes: [{ type: descriptorType, descriptorCount: 1 }],
  });
  const [dstSet] = device.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
  device.updateDescriptorSets([{ dstSet, descriptorType, bufferInfo: [{ buffer, range: vk.WHOLE_SIZE }] }]);

  const commandPool = device.createCommandPool({});
  const [commands] = device.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.beginCommandBuffer(commands, {});
  device.cmdBindPipeline(commands, bindPoint, created.value[0]);
  device.cmdBindDescriptorSets(commands, bindPoint, layout, 0, [dstSet]);
  device.cmdPushConstants(commands, layout, stageFlags, 0, Uint32Array.of(990));
  device.cmdDispatch(commands, 16, 1, 1);
  device.endCommandBuffer(commands);
  const fence = device.createFence({});
  device.queueSubmit(device.getDeviceQueue(0, 0), [{ commandBuffers: [commands] }], fence);
  expect(await device.waitForFencesAsync([fence], true, 60e9)).toBe(vk.Result.SUCCESS);
  expect([...numbers]).toEqual([...input].map((number, index) => (index < 990 ? number * number : number)));

  device.destroyFence(fence);
  device.destroyCommandPool(commandPool);
  device.destroyDescriptorPool(descriptorPool);
  device.destroyPipeline(created.value[0]);
  device.destroyPipelineLayout(layout);
  device.destroyDescriptorSetLayout(setLayout);
  device.destroyShaderModule(module);
  device.destroyBuffer(buffer);
  device.freeMemory(memory);
  device.destroyDevice();
  expect(messages).toEqual([]);
  // The silence means something only if the callback is heard.
  instance.submitDebugUtilsMessageEXT(ERROR, listen.messageType, { message: 'heard %s' });
  expect(messages).toEqual(['heard %s']);
  instance.destroyDebugUtilsMessengerEXT(messenger);
  instance.destroyInstance();
});
