import { expect, test } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { chromiumLibrary } from '../support/drivers.js';
import { validated } from '../support/vulkan.js';
import { bufferOf, multiply } from './support/multiply.js';
import { addressedBuffer, alignUp, computePipeline, deviceWith, execute } from './support/objects.js';
import { layoutsOf, propertiesOf } from './support/objects.js';

const { COMPUTE } = vk.PipelineBindPoint;
const { STORAGE_BUFFER, UNIFORM_BUFFER } = vk.DescriptorType;

test('a shader reaches the buffers that a descriptor buffer names, at the offset that is set', async () => {
  const device = deviceWith({ descriptorBuffer: true, bufferDeviceAddress: true });
  const layoutFlags = vk.DescriptorSetLayoutCreateFlags.DESCRIPTOR_BUFFER_EXT;
  const types = [UNIFORM_BUFFER, STORAGE_BUFFER];
  const { setLayout, layout } = layoutsOf(device, types, vk.ShaderStageFlags.COMPUTE, layoutFlags);
  const pipeline = computePipeline(device, layout, multiply, vk.PipelineCreateFlags.DESCRIPTOR_BUFFER_EXT);

  const properties = propertiesOf(device, 'PhysicalDeviceDescriptorBufferPropertiesEXT');
  const setSize = Number(device.vk.getDescriptorSetLayoutSizeEXT(setLayout));
  const stride = alignUp(setSize, Number(properties.descriptorBufferOffsetAlignment));
  const usage = vk.BufferUsageFlags.RESOURCE_DESCRIPTOR_BUFFER_EXT;
  const descriptors = addressedBuffer(device, 2 * stride, usage);

  function writeDescriptor(set, binding, size, data) {
    const offset = set * stride + Number(device.vk.getDescriptorSetLayoutBindingOffsetEXT(setLayout, binding));
    device.vk.getDescriptorEXT(
      { type: types[binding], data },
      new Uint8Array(descriptors.mapped, offset, Number(size)),
    );
  }

  const factors = bufferOf(device, [2, 3, 5, 7]);
  const targets = [bufferOf(device, [1, 2, 3, 4]), bufferOf(device, [10, 20, 30, 40])];
  for (const [set, target] of targets.entries()) {
    writeDescriptor(set, 0, properties.uniformBufferDescriptorSize, { uniformBuffer: factors.range });
    writeDescriptor(set, 1, properties.storageBufferDescriptorSize, { storageBuffer: target.range });
  }

  await execute(device, (commands) => {
    device.vk.cmdBindPipeline(commands, COMPUTE, pipeline);
    device.vk.cmdBindDescriptorBuffersEXT(commands, [{ address: descriptors.address, usage }]);
    for (const offset of [0, stride]) {
      device.vk.cmdSetDescriptorBufferOffsetsEXT(commands, COMPUTE, layout, 0, [0], [offset]);
      device.vk.cmdDispatch(commands, 1, 1, 1);
    }
  });
  expect(targets.map(({ words }) => [...words])).toEqual([
    [2, 6, 15, 28],
    [20, 60, 150, 280],
  ]);
});

test('Vulkan 1.4 pushes descriptors with no extension', async () => {
  // Debian's loader is of 1.3.
  const loader = chromiumLibrary('libvulkan.so.1');
  const instance = validated('lavapipe-25', (builder) => builder.setHeadless().requireApiVersion(1, 4), loader);
  const selector = new PhysicalDeviceSelector(instance).requireFeatures({
    pushDescriptor: true,
    bufferDeviceAddress: true,
  });
  const device = new DeviceBuilder(selector.select().unwrap()).build().unwrap();
  expect(device.enabledExtensions).not.toContain('VK_KHR_push_descriptor');

  const layoutFlags = vk.DescriptorSetLayoutCreateFlags.PUSH_DESCRIPTOR;
  const { layout } = layoutsOf(device, [UNIFORM_BUFFER, STORAGE_BUFFER], vk.ShaderStageFlags.COMPUTE, layoutFlags);
  const pipeline = computePipeline(device, layout, multiply);
  const factors = bufferOf(device, [2, 3, 5, 7]);
  const target = bufferOf(device, [4, 3, 2, 1]);

  await execute(device, (commands) => {
    device.vk.cmdBindPipeline(commands, COMPUTE, pipeline);
    device.vk.cmdPushDescriptorSet(commands, COMPUTE, layout, 0, [
      { dstBinding: 0, descriptorType: UNIFORM_BUFFER, bufferInfo: [{ buffer: factors.buffer, range: 16 }] },
      { dstBinding: 1, descriptorType: STORAGE_BUFFER, bufferInfo: [{ buffer: target.buffer, range: 16 }] },
    ]);
    device.vk.cmdDispatch(commands, 1, 1, 1);
  });
  expect([...target.words]).toEqual([8, 9, 10, 7]);
});
