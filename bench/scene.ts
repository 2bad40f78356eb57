/** The objects that every contender records with, and the state that a command buffer must be in for each case. */
import {
  DeviceBuilder,
  InstanceBuilder,
  PhysicalDeviceSelector,
  allocateBufferMemory,
  allocateImageMemory,
  loadSpirv,
  vk,
} from 'vkstrap';
import type { Device, Layer } from 'vkstrap';

export const caseNames = [
  'draw',
  'viewport',
  'push constants',
  'bind sets',
  'image barrier',
  'begin rendering',
  'descriptor update',
  'submit',
  'frame',
] as const;
export type CaseName = (typeof caseNames)[number];
/** Each does its case `count` times. A frame's unit is one object: bind, push, draw. */
export type Contender = Partial<Record<CaseName, (count: number) => void>>;

/** Nanoseconds from the first call of a case. */
export interface Moments {
  /** Until its last call returned. */
  recorded: number;
  /** Until `endCommandBuffer` returned. */
  ended: number;
}

export const FORMAT = vk.Format.R8G8B8A8_UNORM;
export const EXTENT = { width: 16, height: 16 };
const WHOLE_IMAGE = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
const { VERTEX, FRAGMENT } = vk.ShaderStageFlags;

/** The null driver has the commands, though it denies the feature. */
const claimingDynamicRendering: Layer = {
  name: 'dynamic rendering',
  hooks: {
    getPhysicalDeviceFeatures2(next, ...args) {
      const features = next(...args);
      for (const struct of Object.values<object>(features.next ?? {})) {
        if ('dynamicRendering' in struct) struct.dynamicRendering = true;
      }
      return features;
    },
  },
};

function createTarget(device: Device): vk.Image {
  const image = device.vk.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format: FORMAT,
    extent: { ...EXTENT, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: vk.SampleCountFlags.TYPE_1,
    usage: vk.ImageUsageFlags.COLOR_ATTACHMENT,
  });
  allocateImageMemory(device, image, 0).unwrap();
  return image;
}

function recordNothing({ vk: table }: Device): vk.CommandBuffer {
  const commandPool = table.createCommandPool({});
  const [commands] = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  table.beginCommandBuffer(commands, { flags: vk.CommandBufferUsageFlags.SIMULTANEOUS_USE });
  table.endCommandBuffer(commands);
  return commands;
}

function shaderStage(device: Device, stage: vk.ShaderStageFlags, file: string): vk.PipelineShaderStageCreateInfo {
  const code = loadSpirv(`examples/shaders/${file}`).unwrap();
  return { stage, name: 'main', module: device.vk.createShaderModule({ code }) };
}

function createPipeline(device: Device, layout: vk.PipelineLayout): vk.Pipeline {
  const { R, G, B, A } = vk.ColorComponentFlags;
  const info: vk.GraphicsPipelineCreateInfo = {
    layout,
    next: { PipelineRenderingCreateInfo: { colorAttachmentFormats: [FORMAT] } },
    stages: [shaderStage(device, VERTEX, 'triangle.vert.spv'), shaderStage(device, FRAGMENT, 'triangle.frag.spv')],
    vertexInputState: {},
    inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
    viewportState: { viewports: [{ ...EXTENT, maxDepth: 1 }], scissors: [{ extent: EXTENT }] },
    rasterizationState: { lineWidth: 1 },
    multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_1 },
    colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
  };
  return device.vk.createGraphicsPipelines(null, [info]).value[0];
}

export class Scene {
  readonly device: Device;
  readonly queue: vk.Queue;
  readonly commands: vk.CommandBuffer;
  /** Recorded once, and empty: what the submit case submits. */
  readonly recorded: vk.CommandBuffer;
  readonly image: vk.Image;
  readonly view: vk.ImageView;
  readonly buffer: vk.Buffer;
  readonly layout: vk.PipelineLayout;
  /** Two to bind, and a third to update. */
  readonly sets: vk.DescriptorSet[];
  readonly #pool: vk.CommandPool;
  readonly #pipeline: vk.Pipeline;

  constructor(configure: (builder: InstanceBuilder) => InstanceBuilder = (builder) => builder) {
    const builder = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).addLayer(claimingDynamicRendering);
    const instance = configure(builder).build().unwrap();
    const gpu = new PhysicalDeviceSelector(instance).requireFeatures({ dynamicRendering: true }).select().unwrap();
    const device = new DeviceBuilder(gpu).build().unwrap();
    this.device = device;
    const { vk: table } = device;
    this.queue = device.getQueue(0).unwrap().handle;
    this.#pool = table.createCommandPool({});
    this.commands = table.allocateCommandBuffers({ commandPool: this.#pool, commandBufferCount: 1 })[0];
    this.recorded = recordNothing(device);

    this.image = createTarget(device);
    this.view = table.createImageView({
      image: this.image,
      viewType: vk.ImageViewType.TYPE_2D,
      format: FORMAT,
      subresourceRange: WHOLE_IMAGE,
    });
    this.buffer = table.createBuffer({ size: 65536, usage: vk.BufferUsageFlags.UNIFORM_BUFFER });
    allocateBufferMemory(device, this.buffer, 0).unwrap();

    const type = vk.DescriptorType.UNIFORM_BUFFER_DYNAMIC;
    const setLayout = table.createDescriptorSetLayout({
      bindings: [{ descriptorType: type, descriptorCount: 1, stageFlags: VERTEX }],
    });
    const descriptorPool = table.createDescriptorPool({ maxSets: 3, poolSizes: [{ type, descriptorCount: 3 }] });
    this.sets = table.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout, setLayout, setLayout] });
    table.updateDescriptorSets(
      this.sets.map((dstSet) => ({ dstSet, descriptorType: type, bufferInfo: [{ buffer: this.buffer, range: 64 }] })),
    );
    this.layout = table.createPipelineLayout({
      setLayouts: [setLayout],
      pushConstantRanges: [{ stageFlags: VERTEX, size: 64 }],
    });
    this.#pipeline = createPipeline(device, this.layout);
  }

  /** Runs one case in a fresh command buffer. */
  time(name: CaseName, body: () => void, submit = false): Moments {
    const { commands, device, image } = this;
    const draws = name === 'draw' || name === 'frame';
    device.vk.resetCommandPool(this.#pool);
    device.vk.beginCommandBuffer(commands, {});
    const newLayout = vk.ImageLayout.GENERAL;
    const { TOP_OF_PIPE, ALL_COMMANDS } = vk.PipelineStageFlags;
    const barrier = { image, newLayout, subresourceRange: WHOLE_IMAGE };
    device.vk.cmdPipelineBarrier(commands, TOP_OF_PIPE, ALL_COMMANDS, 0, null, null, [barrier]);
    if (draws) {
      const colorAttachments = [{ imageView: this.view, imageLayout: newLayout, loadOp: vk.AttachmentLoadOp.LOAD }];
      device.vk.cmdBeginRendering(commands, {
        renderArea: { extent: EXTENT },
        layerCount: 1,
        colorAttachments,
      });
      device.vk.cmdBindPipeline(commands, vk.PipelineBindPoint.GRAPHICS, this.#pipeline);
    }
    // C records into the same command buffer.
    device.flushCommands();
    const start = performance.now();
    body();
    const recorded = performance.now() - start;
    if (draws) device.vk.cmdEndRendering(commands);
    device.vk.endCommandBuffer(commands);
    const ended = performance.now() - start;
    if (submit) device.vk.queueSubmit(this.queue, [{ commandBuffers: [commands] }]);
    device.vk.queueWaitIdle(this.queue);
    return { recorded: recorded * 1e6, ended: ended * 1e6 };
  }
}
