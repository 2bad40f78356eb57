// A textured, depth-tested cube. Drag to turn it, and scroll to come closer.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk, type Frame } from 'vkstrap';
import { allocateBufferMemory, allocateImageMemory, copyToMemory, loadSpirv, submitAndWait } from 'vkstrap';

const options = { title: 'Cube', width: 800, height: 600 };
const onScreen = WSIWindow.create(options);
using window = onScreen.ok ? onScreen.value : WSIWindow.create({ ...options, backend: 'headless' }).unwrap();
using instance = new InstanceBuilder()
  .desireApiVersion(1, 3)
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
    samples: vk.SampleCountFlags.TYPE_1,
  });
  const memory = allocateImageMemory(device, image, Memory.DEVICE_LOCAL).unwrap();
  const subresourceRange = { aspectMask, levelCount: 1, layerCount: 1 };
  const view = gpu.createImageView({ image, viewType: vk.ImageViewType.TYPE_2D, format, subresourceRange });
  // The broadest barrier there is: simple, and fine for a few images.
  const stage = vk.PipelineStageFlags2.ALL_COMMANDS;
  const access = vk.AccessFlags2.MEMORY_READ | vk.AccessFlags2.MEMORY_WRITE;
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
  const destroy = (): void => {
    gpu.destroyImageView(view);
    gpu.destroyImage(image);
    gpu.freeMemory(memory);
  };
  return { image, view, extent, transition, destroy };
}

const FLOAT_SIZE = 4;
const FLOATS_PER_VERTEX = 8;

/** Two triangles that face along z, turned to each of the six sides. A vertex is a position, a normal and a uv. */
function cubeVertices(): Float32Array {
  const corners = [[0, 0], [1, 0], [1, 1], [0, 0], [1, 1], [0, 1]] as const; // prettier-ignore
  const floats: number[] = [];
  for (const side of [-1, 1]) {
    for (const turns of [0, 1, 2]) {
      const turned = (vector: number[]): number[] => [...vector.slice(turns), ...vector.slice(0, turns)];
      for (const [u, v] of corners) {
        const position = turned([u * 2 - 1, v * 2 - 1, side]);
        const normal = turned([0, 0, side]);
        floats.push(...position, ...normal, u, v);
      }
    }
  }
  return new Float32Array(floats);
}

function checkerboard(width: number, height: number): Uint8Array {
  const blue = [64, 208, 255, 255];
  const orange = [255, 128, 32, 255];
  const bytes: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = (x + y) % 2 === 0 ? blue : orange;
      bytes.push(...color);
    }
  }
  return new Uint8Array(bytes);
}

// One buffer holds the vertices and then the texture's pixels.
const vertices = cubeVertices();
const textureSize = { width: 8, height: 8 };
const pixels = checkerboard(textureSize.width, textureSize.height);
const bufferOffset = vertices.byteLength;
const usage = vk.BufferUsageFlags.VERTEX_BUFFER | vk.BufferUsageFlags.TRANSFER_SRC;
const buffer = gpu.createBuffer({ size: bufferOffset + pixels.byteLength, usage });
const memory = allocateBufferMemory(device, buffer, Memory.HOST_VISIBLE | Memory.HOST_COHERENT).unwrap();
copyToMemory(device, memory, vertices);
copyToMemory(device, memory, pixels, bufferOffset);

const { COLOR, DEPTH } = vk.ImageAspectFlags;
const texture = createImage(vk.Format.R8G8B8A8_SRGB, Usage.SAMPLED | Usage.TRANSFER_DST, COLOR, textureSize);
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

function shader(name: string): vk.ShaderModule {
  const code = loadSpirv(new URL(`shaders/${name}.spv`, import.meta.url)).unwrap();
  return gpu.createShaderModule({ code });
}

const stages = [
  { stage: VERTEX, module: shader('cube.vert'), name: 'main' },
  { stage: FRAGMENT, module: shader('cube.frag'), name: 'main' },
];
const layout = gpu.createPipelineLayout({
  setLayouts: [setLayout],
  pushConstantRanges: [{ stageFlags: VERTEX, size: 4 * FLOAT_SIZE }],
});
const { R32G32B32_SFLOAT: vec3, R32G32_SFLOAT: vec2, D16_UNORM: depthFormat } = vk.Format;
const vertexBindingDescriptions = [{ stride: FLOATS_PER_VERTEX * FLOAT_SIZE }];
const vertexAttributeDescriptions = [
  { location: 0, format: vec3, offset: 0 },
  { location: 1, format: vec3, offset: 3 * FLOAT_SIZE },
  { location: 2, format: vec2, offset: 6 * FLOAT_SIZE },
];
const { R, G, B, A } = vk.ColorComponentFlags;
const pipeline = gpu.createGraphicsPipelines(null, [
  {
    stages,
    layout,
    vertexInputState: { vertexBindingDescriptions, vertexAttributeDescriptions },
    inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
    depthStencilState: { depthTestEnable: true, depthWriteEnable: true, depthCompareOp: vk.CompareOp.LESS },
    viewportState: { viewportCount: 1, scissorCount: 1 },
    rasterizationState: { lineWidth: 1 },
    multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_1 },
    colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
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

const LEFT_BUTTON = 1;
const PIXELS_PER_RADIAN = 200;
const NEAREST = 2.5;
const FARTHEST = 20;
let yaw = 0.6;
let pitch = 0.5;
let distance = 5;
window.on('mouse', ({ dx, dy }) => {
  if (!window.getButtonState(LEFT_BUTTON)) return;
  yaw += dx / PIXELS_PER_RADIAN;
  pitch += dy / PIXELS_PER_RADIAN;
});
window.on('wheel', ({ dy }) => {
  distance = Math.min(Math.max(distance - dy / 2, NEAREST), FARTHEST);
});

function draw({ commandBuffer: commands, view, extent, deltaTime }: Frame): void {
  if (!window.getButtonState(LEFT_BUTTON)) yaw += deltaTime / 2;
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
  const camera = Float32Array.of(yaw, pitch, distance, extent.width / extent.height);
  gpu.cmdPushConstants(commands, layout, VERTEX, 0, camera);
  gpu.cmdDraw(commands, vertices.length / FLOATS_PER_VERTEX, 1, 0, 0);
  gpu.cmdEndRendering(commands);
}

if (window.backend === 'headless') {
  console.log('No display: writing cube.png.');
  const capture = loop.capture();
  await loop.run(draw, { frames: 1 });
  const picture = await capture;
  await picture.savePng('cube.png');
} else {
  await loop.run(draw);
}

gpu.destroyPipeline(pipeline);
gpu.destroyPipelineLayout(layout);
for (const { module } of stages) gpu.destroyShaderModule(module);
gpu.destroyDescriptorPool(descriptorPool);
gpu.destroyDescriptorSetLayout(setLayout);
gpu.destroySampler(sampler);
for (const image of [texture, depth]) image?.destroy();
gpu.destroyBuffer(buffer);
gpu.freeMemory(memory);
