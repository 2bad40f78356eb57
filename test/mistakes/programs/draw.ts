// A correct program, which the table of mistakes edits by its text. A green triangle hides a red one that is drawn later.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk } from 'vkstrap';
import { allocateBufferMemory, allocateImageMemory, copyToMemory, loadSpirv, submitAndWait } from 'vkstrap';

using window = WSIWindow.create({ backend: 'headless', width: 16, height: 16 }).unwrap();
using instance = new InstanceBuilder()
  .requireApiVersion(1, 3)
  .forWindow(window)
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
using surface = window.getSurface(instance).unwrap();
const features = { dynamicRendering: true, synchronization2: true };
const physicalDevice = new PhysicalDeviceSelector(instance, surface).requireFeatures(features).select().unwrap();
using device = new DeviceBuilder(physicalDevice).build().unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();
const { vk: gpu } = device;
const { BufferUsageFlags: BufferUsage, ImageUsageFlags: ImageUsage, MemoryPropertyFlags: Memory } = vk;
const { ImageLayout: Layout, Format } = vk;
const { COLOR, DEPTH } = vk.ImageAspectFlags;
const { VERTEX, FRAGMENT } = vk.ShaderStageFlags;
const { UNIFORM_BUFFER, COMBINED_IMAGE_SAMPLER } = vk.DescriptorType;
const { GRAPHICS } = vk.PipelineBindPoint;

function bufferOf(data, usage) {
  const buffer = gpu.createBuffer({ size: data.byteLength, usage });
  const memory = allocateBufferMemory(device, buffer, Memory.HOST_VISIBLE | Memory.HOST_COHERENT).unwrap();
  copyToMemory(device, memory, data);
  return { buffer, memory };
}

function transition(commands, image, subresourceRange, oldLayout, newLayout) {
  const stage = vk.PipelineStageFlags2.ALL_COMMANDS;
  const access = vk.AccessFlags2.MEMORY_READ | vk.AccessFlags2.MEMORY_WRITE;
  const masks = { srcStageMask: stage, srcAccessMask: access, dstStageMask: stage, dstAccessMask: access };
  const barrier = { ...masks, image, subresourceRange, oldLayout, newLayout };
  gpu.cmdPipelineBarrier2(commands, { imageMemoryBarriers: [barrier] });
}

const triangle = (z, u) => [-1, -1, z, u, 0, 3, -1, z, u, 0, -1, 3, z, u, 0];
const vertices = bufferOf(Float32Array.of(...triangle(0.25, 0.25), ...triangle(0.75, 0.75)), BufferUsage.VERTEX_BUFFER);
const indices = bufferOf(Uint16Array.of(0, 1, 2, 3, 4, 5), BufferUsage.INDEX_BUFFER);
const material = bufferOf(Float32Array.of(1, 1, 1, 1), BufferUsage.UNIFORM_BUFFER);
const pixels = bufferOf(Uint8Array.of(0, 255, 0, 255, 255, 0, 0, 255), BufferUsage.TRANSFER_SRC);

const plainImage = { imageType: vk.ImageType.TYPE_2D, mipLevels: 1, arrayLayers: 1, samples: 1 };
const viewType = vk.ImageViewType.TYPE_2D;
const texture = gpu.createImage({
  ...plainImage,
  format: Format.R8G8B8A8_UNORM,
  extent: { width: 2, height: 1, depth: 1 },
  usage: ImageUsage.SAMPLED | ImageUsage.TRANSFER_DST,
});
const textureMemory = allocateImageMemory(device, texture, Memory.DEVICE_LOCAL).unwrap();
const colorRange = { aspectMask: COLOR, levelCount: 1, layerCount: 1 };
const textureView = gpu.createImageView({
  image: texture,
  viewType,
  format: Format.R8G8B8A8_UNORM,
  subresourceRange: colorRange,
});
const region = {
  imageSubresource: { aspectMask: COLOR, layerCount: 1 },
  imageExtent: { width: 2, height: 1, depth: 1 },
};
await submitAndWait(device, loop.queue, (upload) => {
  transition(upload, texture, colorRange, Layout.UNDEFINED, Layout.TRANSFER_DST_OPTIMAL);
  gpu.cmdCopyBufferToImage(upload, pixels.buffer, texture, Layout.TRANSFER_DST_OPTIMAL, [region]);
  transition(upload, texture, colorRange, Layout.TRANSFER_DST_OPTIMAL, Layout.SHADER_READ_ONLY_OPTIMAL);
});

const depth = gpu.createImage({
  ...plainImage,
  format: Format.D16_UNORM,
  extent: { width: 16, height: 16, depth: 1 },
  usage: ImageUsage.DEPTH_STENCIL_ATTACHMENT,
});
const depthMemory = allocateImageMemory(device, depth, Memory.DEVICE_LOCAL).unwrap();
const depthRange = { aspectMask: DEPTH, levelCount: 1, layerCount: 1 };
const depthView = gpu.createImageView({
  image: depth,
  viewType,
  format: Format.D16_UNORM,
  subresourceRange: depthRange,
});

const sampler = gpu.createSampler({});
const bindings = [
  { binding: 0, descriptorType: UNIFORM_BUFFER, descriptorCount: 1, stageFlags: FRAGMENT },
  { binding: 1, descriptorType: COMBINED_IMAGE_SAMPLER, descriptorCount: 1, stageFlags: FRAGMENT },
];
const setLayout = gpu.createDescriptorSetLayout({ bindings });
const poolSizes = bindings.map(({ descriptorType }) => ({ type: descriptorType, descriptorCount: 1 }));
const descriptorPool = gpu.createDescriptorPool({ maxSets: 1, poolSizes });
const [set] = gpu.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
const bufferInfo = [{ buffer: material.buffer, range: 16 }];
const imageInfo = [{ sampler, imageView: textureView, imageLayout: Layout.SHADER_READ_ONLY_OPTIMAL }];
gpu.updateDescriptorSets([{ dstSet: set, dstBinding: 0, descriptorType: UNIFORM_BUFFER, bufferInfo }]);
gpu.updateDescriptorSets([{ dstSet: set, dstBinding: 1, descriptorType: COMBINED_IMAGE_SAMPLER, imageInfo }]);

const vertexModule = gpu.createShaderModule({ code: loadSpirv('draw.vert.spv').unwrap() });
const fragmentModule = gpu.createShaderModule({ code: loadSpirv('draw.frag.spv').unwrap() });
const pushConstantRanges = [{ stageFlags: VERTEX, size: 16 }];
const layout = gpu.createPipelineLayout({ setLayouts: [setLayout], pushConstantRanges });
const { R, G, B, A } = vk.ColorComponentFlags;
const pipelineInfo = {
  layout,
  stages: [
    { stage: VERTEX, module: vertexModule, name: 'main' },
    { stage: FRAGMENT, module: fragmentModule, name: 'main' },
  ],
  vertexInputState: {
    vertexBindingDescriptions: [{ binding: 0, stride: 20 }],
    vertexAttributeDescriptions: [
      { location: 0, format: Format.R32G32B32_SFLOAT, offset: 0 },
      { location: 1, format: Format.R32G32_SFLOAT, offset: 12 },
    ],
  },
  inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
  viewportState: { viewportCount: 1, scissorCount: 1 },
  rasterizationState: { lineWidth: 1 },
  multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_1 },
  depthStencilState: { depthTestEnable: true, depthWriteEnable: true, depthCompareOp: vk.CompareOp.LESS },
  colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
  dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT, vk.DynamicState.SCISSOR] },
  next: {
    PipelineRenderingCreateInfo: { colorAttachmentFormats: [loop.format], depthAttachmentFormat: Format.D16_UNORM },
  },
};
const [pipeline] = gpu.createGraphicsPipelines(null, [pipelineInfo]).value;

function draw({ commandBuffer: commands, view, extent }) {
  const loadOp = vk.AttachmentLoadOp.CLEAR;
  const imageLayout = Layout.ATTACHMENT_OPTIMAL;
  const rendering = {
    renderArea: { extent },
    layerCount: 1,
    colorAttachments: [{ imageView: view, imageLayout: Layout.COLOR_ATTACHMENT_OPTIMAL, loadOp }],
    depthAttachment: { imageView: depthView, imageLayout, loadOp, clearValue: { depthStencil: { depth: 1 } } },
  };
  transition(commands, depth, depthRange, Layout.UNDEFINED, imageLayout);
  gpu.cmdBeginRendering(commands, rendering);
  gpu.cmdBindPipeline(commands, GRAPHICS, pipeline);
  gpu.cmdSetViewport(commands, 0, [{ ...extent, maxDepth: 1 }]);
  gpu.cmdSetScissor(commands, 0, [{ extent }]);
  gpu.cmdBindDescriptorSets(commands, GRAPHICS, layout, 0, [set]);
  gpu.cmdBindVertexBuffers(commands, 0, [vertices.buffer], [0]);
  gpu.cmdBindIndexBuffer(commands, indices.buffer, 0, vk.IndexType.UINT16);
  gpu.cmdPushConstants(commands, layout, VERTEX, 0, Float32Array.of(1, 1, 1, 1));
  gpu.cmdDrawIndexed(commands, 6, 1, 0, 0, 0);
  gpu.cmdEndRendering(commands);
}

const [picture] = await Promise.all([loop.capture(), loop.run(draw, { frames: 2 })]);
console.log(picture.data.subarray(0, 4).join() === '0,255,0,255' ? 'right' : 'wrong');

gpu.destroyPipeline(pipeline);
gpu.destroyPipelineLayout(layout);
for (const module of [vertexModule, fragmentModule]) gpu.destroyShaderModule(module);
gpu.destroyDescriptorPool(descriptorPool);
gpu.destroyDescriptorSetLayout(setLayout);
gpu.destroySampler(sampler);
for (const view of [textureView, depthView]) gpu.destroyImageView(view);
for (const image of [texture, depth]) gpu.destroyImage(image);
for (const memory of [textureMemory, depthMemory]) gpu.freeMemory(memory);
for (const { buffer, memory } of [vertices, indices, material, pixels]) {
  gpu.destroyBuffer(buffer);
  gpu.freeMemory(memory);
}
