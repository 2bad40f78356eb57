// The commands whose memory has no type or length in the registry: update templates, and host image copies.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { allocateImageMemory, vk } from 'vkstrap';
import { expectSameResults, traceOn } from '../stream/replay/memory/support.js';
import { validatedDevice } from '../support/vulkan.js';
import { bufferOf, multiply } from './support/multiply.js';
import { computePipeline, execute, layoutsOf, owned } from './support/objects.js';

const { COMPUTE } = vk.PipelineBindPoint;
const { STORAGE_BUFFER, UNIFORM_BUFFER } = vk.DescriptorType;
const { GENERAL } = vk.ImageLayout;
const features = { bufferDeviceAddress: true, hostImageCopy: true };
const extensions = ['VK_KHR_push_descriptor'];

/** `bind(commands, parts)` gives the shader its buffers through the template. */
async function multiplyThroughTemplate(device, layoutFlags, templateType, bind) {
  const types = [UNIFORM_BUFFER, STORAGE_BUFFER];
  const { setLayout, layout } = layoutsOf(device, types, vk.ShaderStageFlags.COMPUTE, layoutFlags);
  const pipeline = computePipeline(device, layout, multiply);
  const created = device.vk.createDescriptorUpdateTemplate({
    descriptorUpdateEntries: [
      { dstBinding: 0, descriptorType: UNIFORM_BUFFER, descriptorCount: 1, offset: 32, stride: 24 },
      { dstBinding: 1, descriptorType: STORAGE_BUFFER, descriptorCount: 1, offset: 0, stride: 24 },
    ],
    templateType,
    descriptorSetLayout: setLayout,
    pipelineBindPoint: COMPUTE,
    pipelineLayout: layout,
  });
  const template = owned(device, 'DescriptorUpdateTemplate', created);
  const factors = bufferOf(device, [2, 3, 5, 7]);
  const target = bufferOf(device, [4, 3, 2, 1]);
  const data = BigUint64Array.of(target.buffer, 0n, 16n, 0xbadn, factors.buffer, 0n, 16n);

  await execute(device, (commands) => {
    device.vk.cmdBindPipeline(commands, COMPUTE, pipeline);
    bind(commands, { setLayout, layout, template, data });
    // Vulkan is done with the data once the call has returned.
    data.fill(0n);
    device.vk.cmdDispatch(commands, 1, 1, 1);
  });
  expect([...target.words]).toEqual([8, 9, 10, 7]);
}

function updateSet(device) {
  const poolSizes = [UNIFORM_BUFFER, STORAGE_BUFFER].map((type) => ({ type, descriptorCount: 1 }));
  const descriptorPool = owned(device, 'DescriptorPool', device.vk.createDescriptorPool({ maxSets: 1, poolSizes }));
  const { DESCRIPTOR_SET } = vk.DescriptorUpdateTemplateType;
  return multiplyThroughTemplate(device, 0, DESCRIPTOR_SET, (commands, { setLayout, layout, template, data }) => {
    const [set] = device.vk.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
    device.vk.updateDescriptorSetWithTemplate(set, template, data);
    device.vk.cmdBindDescriptorSets(commands, COMPUTE, layout, 0, [set]);
  });
}

function pushSet(device) {
  const { PUSH_DESCRIPTOR } = vk.DescriptorSetLayoutCreateFlags;
  const { PUSH_DESCRIPTORS } = vk.DescriptorUpdateTemplateType;
  return multiplyThroughTemplate(device, PUSH_DESCRIPTOR, PUSH_DESCRIPTORS, (commands, { layout, template, data }) => {
    device.vk.cmdPushDescriptorSetWithTemplate(commands, template, layout, 0, data);
  });
}

/** Writes two rows of two texels from rows that are three long, and reads them back on the host and on the GPU. */
async function copyImageOnHost(device) {
  const imageExtent = { width: 2, height: 2, depth: 1 };
  const image = device.vk.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format: vk.Format.R32_UINT,
    extent: imageExtent,
    mipLevels: 1,
    arrayLayers: 1,
    samples: vk.SampleCountFlags.TYPE_1,
    usage: vk.ImageUsageFlags.HOST_TRANSFER | vk.ImageUsageFlags.TRANSFER_SRC,
  });
  const memory = allocateImageMemory(device, image, vk.MemoryPropertyFlags.DEVICE_LOCAL).unwrap();
  onTestFinished(() => device.vk.freeMemory(memory));
  owned(device, 'Image', image);
  const aspectMask = vk.ImageAspectFlags.COLOR;
  const subresourceRange = { aspectMask, levelCount: 1, layerCount: 1 };
  device.vk.transitionImageLayout([{ image, newLayout: GENERAL, subresourceRange }]);

  const whole = { imageSubresource: { aspectMask, layerCount: 1 }, imageExtent };
  const written = { ...whole, hostPointer: Uint32Array.of(1, 2, 99, 3, 4), memoryRowLength: 3 };
  device.vk.copyMemoryToImage({ dstImage: image, dstImageLayout: GENERAL, regions: [written] });
  const read = { ...whole, hostPointer: new Uint32Array(6).fill(77), memoryRowLength: 4 };
  device.vk.copyImageToMemory({ srcImage: image, srcImageLayout: GENERAL, regions: [read] });
  expect([...read.hostPointer]).toEqual([1, 2, 77, 77, 3, 4]);

  const { buffer, words } = bufferOf(device, [0, 0, 0, 0]);
  await execute(device, (commands) => device.vk.cmdCopyImageToBuffer(commands, image, GENERAL, buffer, [whole]));
  expect([...words]).toEqual([1, 2, 3, 4]);
}

function deviceThrough(route) {
  return validatedDevice(
    'lavapipe-25',
    (selector) => selector.requireFeatures(features).addRequiredExtensions(extensions),
    (builder) => route(builder.setHeadless().requireApiVersion(1, 3)),
  );
}

describe.each([
  ['a set is updated with a template', updateSet],
  ['a set is pushed with a template', pushSet],
  ['an image is copied by the host', copyImageOnHost],
])('%s', (_, program) => {
  test.each(['off', 'inline', 'thread'])('with the batching %s', async (mode) => {
    vi.stubEnv('VKSTRAP_BATCH', mode);
    onTestFinished(() => vi.unstubAllEnvs());
    const device = deviceThrough((builder) => builder);
    expect(device.batching).toBe(mode);
    await program(device);
  });

  test('in another process', () => program(deviceThrough((builder) => builder.useHost())));

  test('in a trace, and in its replay', async () => {
    await expectSameResults('lavapipe-25', await traceOn('lavapipe-25', program, features, extensions), 1);
  });
});
