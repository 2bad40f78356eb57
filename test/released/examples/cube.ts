// A textured, depth-tested cube. Drag to turn it, and scroll to come closer.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk, type Frame } from 'vkstrap';
import { allocateBufferMemory, allocateImageMemory, copyToMemory, loadSpirv, submitAndWait } from 'vkstrap';

const options = { title: 'Cube', width: 800, height: 600 };
using window =
  WSIWindow.create(options).unwrapOr(null) ?? WSIWindow.create({ ...options, backend: 'headless' }).unwrap();
const builder = new InstanceBuilder().desireApiVersion(1, 3).forWindow(window);
using instance = builder.requestValidationLayers().useDefaultDebugMessenger().build().unwrap();
using surface = window.getSurface(instance).unwrap();
const features = { dynamicRendering: true, synchronization2: true };
using device = new DeviceBuilder(
  new PhysicalDeviceSelector(instance, surface).requireFeatures(features).select().unwrap(),
)
  .build()
  .unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();
const { vk: gpu } = device;
const { ImageLayout: Layout, ImageUsageFlags: Usage, MemoryPropertyFlags: Memory } = vk;

function createImage(format: vk.Format, usage: number, aspectMask: number, size: vk.Extent2D) {
  const extent = { ...size, depth: 1 };
  const image = gpu.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format,
    extent,
    usage,
    mipLevels: 1,
    arrayLayers: 1,
    samples: 1,
  });
  const memory = allocateImageMemory(device, image, Memory.DEVICE_LOCAL).unwrap();
  const subresourceRange = { aspectMask, levelCount: 1, layerCount: 1 };
  const view = gpu.createImageView({ image, viewType: vk.ImageViewType.TYPE_2D, format, subresourceRange });
  // The broadest barrier there is: simple, and fine for a few images.
  const [stage, access] = [
    vk.PipelineStageFlags2.ALL_COMMANDS,
    vk.AccessFlags2.MEMORY_READ | vk.AccessFlags2.MEMORY_WRITE,
  ];
  const barrier = {
    image,
    subresourceRange,
    srcStageMask: stage,
    srcAccessMask: access,
    dstStageMask: stage,
    dstAccessMask: access,
  };
  const transition = (commands: vk.CommandBuffer, oldLayout: vk.ImageLayout, newLayout: vk.ImageLayout): void =>
    gpu.cmdPipelineBarrier2(commands, { imageMemoryBarriers: [{ ...barrier, oldLayout, newLayout }] });
  const destroy = (): void => void [gpu.destroyImageView(view), gpu.destroyImage(image), gpu.freeMemory(memory)];
  return { image, view, extent, transition, destroy };
}

// One buffer holds the vertices (position, normal, uv) and then the texture's pixels.
const quad = [[0, 0], [1, 0], [1, 1], [0, 0], [1, 1], [0, 1]] as const; // prettier-ignore
const vertices = [0, 1, 2, 3, 4, 5].flatMap((face) => {
  const side = face < 3 ? -1 : 1;
  const onAxis = (v: number[]): number[] => [...v.slice(face % 3), ...v.slice(0, face % 3)];
  return quad.flatMap(([u, v]) => [...onAxis([u * 2 - 1, v * 2 - 1, side]), ...onAxis([0, 0, side]), u, v]);
});
const pixels = Uint32Array.from({ length: 64 }, (_, at) => ((at + (at >> 3)) % 2 ? 0xff2080ff : 0xffffd040));
const bufferOffset = vertices.length * 4;
const usage = vk.BufferUsageFlags.VERTEX_BUFFER | vk.BufferUsageFlags.TRANSFER_SRC;
const buffer = gpu.createBuffer({ size: bufferOffset + pixels.byteLength, usage });
const memory = allocateBufferMemory(device, buffer, Memory.HOST_VISIBLE | Memory.HOST_COHERENT).unwrap();
copyToMemory(device, memory, new Float32Array(vertices));
copyToMemory(device, memory, pixels, bufferOffset);

const { COLOR, DEPTH } = vk.ImageAspectFlags;
const texture = createImage(vk.Format.R8G8B8A8_SRGB, Usage.SAMPLED | Usage.TRANSFER_DST, COLOR, {
  width: 8,
  height: 8,
});
await submitAndWait(device, loop.queue, (commands) => {
  const region = { bufferOffset, imageSubresource: { aspectMask: COLOR, layerCount: 1 }, imageExtent: texture.extent };
  texture.transition(commands, Layout.UNDEFINED, Layout.TRANSFER_DST_OPTIMAL);
  gpu.cmdCopyBufferToImage(commands, buffer, texture.image, Layout.TRANSFER_DST_OPTIMAL, [region]);
  texture.transition(commands, Layout.TRANSFER_DST_OPTIMAL, Layout.SHADER_READ_ONLY_OPTIMAL);
});

const { VERTEX, FRAGMENT } = vk.ShaderStageFlags;
const descriptorType = vk.DescriptorType.COMBINED_IMAGE_SAMPLER;
const sampler = gpu.createSampler({});
const setLayout = gpu.createDescriptorSetLayout({
  bindings: [{ descriptorType, descriptorCount: 1, stageFlags: FRAGMENT }],
});
const descriptorPool = gpu.createDescriptorPool({
  maxSets: 1,
  poolSizes: [{ type: descriptorType, descriptorCount: 1 }],
});
const sets = gpu.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
const imageInfo = [{ sampler, imageView: texture.view, imageLayout: Layout.SHADER_READ_ONLY_OPTIMAL }];
gpu.updateDescriptorSets([{ dstSet: sets[0], descriptorType, imageInfo }]);

const stages = Object.entries({ vert: VERTEX, frag: FRAGMENT }).map(([kind, stage]) => {
  const code = loadSpirv(new URL(`shaders/cube.${kind}.spv`, import.meta.url)).unwrap();
  return { stage, module: gpu.createShaderModule({ code }), name: 'main' };
});
const layout = gpu.createPipelineLayout({
  setLayouts: [setLayout],
  pushConstantRanges: [{ stageFlags: VERTEX, size: 16 }],
});
const { R32G32B32_SFLOAT: vec3, R32G32_SFLOAT: vec2, D16_UNORM: depthFormat } = vk.Format;
const vertexAttributeDescriptions = [vec3, vec3, vec2].map((format, location) => ({
  format,
  location,
  offset: location * 12,
}));
const pipeline = gpu.createGraphicsPipelines(null, [
  {
    stages,
    layout,
    vertexInputState: { vertexBindingDescriptions: [{ stride: 32 }], vertexAttributeDescriptions },
    inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
    depthStencilState: { depthTestEnable: true, depthWriteEnable: true, depthCompareOp: vk.CompareOp.LESS },
    viewportState: { viewportCount: 1, scissorCount: 1 },
    rasterizationState: { lineWidth: 1 },
    multisampleState: { rasterizationSamples: 1 },
    colorBlendState: { attachments: [{ colorWriteMask: 0b1111 }] },
    dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT, vk.DynamicState.SCISSOR] },
    next: {
      PipelineRenderingCreateInfo: { colorAttachmentFormats: [loop.format], depthAttachmentFormat: depthFormat },
    },
  },
]).value[0];

let depth: ReturnType<typeof createImage> | undefined;
loop.onSwapchain(({ extent }) => {
  depth?.destroy();
  depth = createImage(depthFormat, Usage.DEPTH_STENCIL_ATTACHMENT, DEPTH, extent);
});

let [yaw, pitch, distance] = [0.6, 0.5, 5];
window.on('mouse', ({ dx, dy }) => window.getButtonState(1) && ([yaw, pitch] = [yaw + dx / 200, pitch + dy / 200]));
window.on('wheel', ({ dy }) => (distance = Math.min(Math.max(distance - dy / 2, 2.5), 20)));

function draw({ commandBuffer: commands, view, extent, deltaTime }: Frame): void {
  if (!window.getButtonState(1)) yaw += deltaTime / 2;
  const loadOp = vk.AttachmentLoadOp.CLEAR;
  const imageLayout = Layout.ATTACHMENT_OPTIMAL;
  depth!.transition(commands, Layout.UNDEFINED, imageLayout);
  gpu.cmdBeginRendering(commands, {
    renderArea: { extent },
    layerCount: 1,
    colorAttachments: [
      {
        imageView: view,
        imageLayout: Layout.COLOR_ATTACHMENT_OPTIMAL,
        loadOp,
        clearValue: { color: { float32: [0.01, 0.01, 0.02, 1] } },
      },
    ],
    depthAttachment: { imageView: depth!.view, imageLayout, loadOp, clearValue: { depthStencil: { depth: 1 } } },
  });
  gpu.cmdBindPipeline(commands, vk.PipelineBindPoint.GRAPHICS, pipeline);
  gpu.cmdSetViewport(commands, 0, [{ ...extent, maxDepth: 1 }]);
  gpu.cmdSetScissor(commands, 0, [{ extent }]);
  gpu.cmdBindDescriptorSets(commands, vk.PipelineBindPoint.GRAPHICS, layout, 0, sets);
  gpu.cmdBindVertexBuffers(commands, 0, [buffer], [0]);
  gpu.cmdPushConstants(
    commands,
    layout,
    VERTEX,
    0,
    Float32Array.of(yaw, pitch, distance, extent.width / extent.height),
  );
  gpu.cmdDraw(commands, 36, 1, 0, 0);
  gpu.cmdEndRendering(commands);
}

if (window.backend === 'headless') {
  console.log('No display: writing cube.png.');
  const [picture] = await Promise.all([loop.capture(), loop.run(draw, { frames: 1 })]);
  await picture.savePng('cube.png');
} else await loop.run(draw);

gpu.destroyPipeline(pipeline);
gpu.destroyPipelineLayout(layout);
for (const { module } of stages) gpu.destroyShaderModule(module);
gpu.destroyDescriptorPool(descriptorPool);
gpu.destroyDescriptorSetLayout(setLayout);
gpu.destroySampler(sampler);
for (const image of [texture, depth]) image?.destroy();
gpu.destroyBuffer(buffer);
gpu.freeMemory(memory);
