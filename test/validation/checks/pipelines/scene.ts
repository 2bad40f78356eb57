/** A correct program that makes every kind of object in this topic, from a description that a test may change first. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allocateImageMemory, vk } from 'vkstrap';

export const { VERTEX, FRAGMENT, COMPUTE } = vk.ShaderStageFlags;
const { Format, ImageLayout: Layout, ImageUsageFlags: Usage } = vk;
const compiled = new Map();

export function compile(folder, stage, source, target = 'vulkan1.0') {
  const key = `${stage} ${target} ${source}`;
  if (!compiled.has(key)) {
    const file = join(folder, 'shader.spv');
    const input = `#version 450\n${source}`;
    execFileSync('glslangValidator', ['--target-env', target, '--stdin', '-S', stage, '-o', file], { input });
    compiled.set(key, readFileSync(file));
  }
  return compiled.get(key);
}

const sources = {
  vert: `layout(location = 0) in vec3 position;
    layout(location = 1) in vec2 corner;
    layout(push_constant) uniform Push { vec4 shift; float scale; };
    layout(location = 0) out vec2 uv;
    void main() { gl_Position = vec4(position * scale, 1) + shift; uv = corner; }`,
  frag: `layout(binding = 0) uniform Tint { vec4 tint; } tints[2];
    layout(set = 3, binding = 7) uniform sampler2D unused;
    layout(location = 0) in vec2 uv;
    layout(location = 0) out vec4 pixel;
    void main() { pixel = tints[1].tint * uv.x; }`,
  comp: `layout(local_size_x_id = 1) in;
    layout(binding = 1) buffer Numbers { uint numbers[]; };
    void main() { numbers[gl_GlobalInvocationID.x] = 1; }`,
};

function describeAttachment(format, layout) {
  return { format, samples: 1, loadOp: vk.AttachmentLoadOp.CLEAR, finalLayout: layout };
}

/** The parts that tests change have names of their own at the top level. */
export function correctScene() {
  const tints = {
    binding: 0,
    descriptorType: vk.DescriptorType.UNIFORM_BUFFER,
    descriptorCount: 2,
    stageFlags: FRAGMENT,
  };
  const numbers = {
    binding: 1,
    descriptorType: vk.DescriptorType.STORAGE_BUFFER,
    descriptorCount: 1,
    stageFlags: COMPUTE,
  };
  const range = { stageFlags: VERTEX, size: 20 };
  const buffers = [{ stride: 20 }];
  const attributes = [
    { location: 0, format: Format.R32G32B32_SFLOAT, offset: 0 },
    { location: 1, format: Format.R32G32_SFLOAT, offset: 12 },
  ];
  const blend = { colorWriteMask: 15 };
  const rendering = { colorAttachmentFormats: [Format.R8G8B8A8_UNORM], depthAttachmentFormat: Format.D32_SFLOAT };
  const subpass = {
    colorAttachments: [{ attachment: 0, layout: Layout.COLOR_ATTACHMENT_OPTIMAL }],
    depthStencilAttachment: { attachment: 1, layout: Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL },
  };
  const constants = { mapEntries: [{ constantID: 1, size: 4 }], data: new Uint32Array([8]) };
  return {
    ...{ ...sources, tints, numbers, range, buffers, attributes, blend, rendering, subpass, constants },
    usesPass: false,
    layout: { pushConstantRanges: [range] },
    graphics: {
      stages: [
        { stage: VERTEX, module: 'vert', name: 'main' },
        { stage: FRAGMENT, module: 'frag', name: 'main' },
      ],
      vertexInputState: { vertexBindingDescriptions: buffers, vertexAttributeDescriptions: attributes },
      inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
      viewportState: { viewportCount: 1, scissorCount: 1 },
      rasterizationState: { lineWidth: 1 },
      multisampleState: { rasterizationSamples: 1 },
      depthStencilState: { depthTestEnable: true, depthWriteEnable: true, depthCompareOp: vk.CompareOp.LESS },
      colorBlendState: { attachments: [blend] },
      dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT, vk.DynamicState.SCISSOR] },
    },
    compute: { stage: COMPUTE, module: 'comp', name: 'main', specializationInfo: constants },
    pass: {
      attachments: [
        describeAttachment(Format.R8G8B8A8_UNORM, Layout.GENERAL),
        describeAttachment(Format.D32_SFLOAT, Layout.GENERAL),
      ],
      subpasses: [subpass],
    },
    images: [
      { format: Format.R8G8B8A8_UNORM, usage: Usage.COLOR_ATTACHMENT, aspectMask: vk.ImageAspectFlags.COLOR },
      { format: Format.D32_SFLOAT, usage: Usage.DEPTH_STENCIL_ATTACHMENT, aspectMask: vk.ImageAspectFlags.DEPTH },
    ],
    framebuffer: { width: 16, height: 16, layers: 1 },
  };
}

/** `later` gets the function that destroys each object. */
export function build(device, scene, folder, later) {
  const table = device.vk;

  function make(type, info) {
    const handle = table[`create${type}`](info);
    later(() => table[`destroy${type}`](handle));
    return handle;
  }

  function makePipeline(kind, info) {
    const [handle] = table[`create${kind}Pipelines`](null, [info]).value;
    later(() => table.destroyPipeline(handle));
    return handle;
  }

  function makeView({ aspectMask, ...info }) {
    const shape = { imageType: vk.ImageType.TYPE_2D, extent: { width: 16, height: 16, depth: 1 } };
    const image = make('Image', { ...shape, mipLevels: 1, arrayLayers: 1, samples: 1, ...info });
    const memory = allocateImageMemory(device, image, 0).unwrap();
    later(() => table.freeMemory(memory));
    const subresourceRange = { aspectMask, levelCount: 1, layerCount: 1 };
    return make('ImageView', { image, viewType: vk.ImageViewType.TYPE_2D, format: info.format, subresourceRange });
  }

  function withModule(stage) {
    const code = compile(folder, stage.module, scene[stage.module], scene.target);
    return { ...stage, module: make('ShaderModule', { code }) };
  }

  const setLayout = make('DescriptorSetLayout', { bindings: [scene.tints, scene.numbers] });
  const layout = make('PipelineLayout', { setLayouts: [setLayout], ...scene.layout });
  const renderPass = make('RenderPass', scene.pass);
  const views = scene.images.map(makeView);
  const framebuffer = make('Framebuffer', { renderPass, attachments: views, ...scene.framebuffer });
  const target = scene.usesPass ? { renderPass } : { next: { PipelineRenderingCreateInfo: scene.rendering } };
  const stages = scene.graphics.stages.map(withModule);
  const graphics = makePipeline('Graphics', { layout, ...target, ...scene.graphics, stages });
  const compute = makePipeline('Compute', { layout, stage: withModule(scene.compute) });
  return { setLayout, layout, renderPass, views, framebuffer, graphics, compute };
}
