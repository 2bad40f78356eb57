import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadSpirv, vk } from 'vkstrap';
import { root } from './drivers.js';

const { GRAPHICS, COMPUTE } = vk.PipelineBindPoint;
const { ImageLayout: Layout, DescriptorType: Type, ShaderStageFlags: Stage, Format } = vk;
export const area = { extent: { width: 8, height: 8 } };

/** Creates objects that are destroyed when the test ends. */
function maker(device) {
  const v = device.vk;
  const undo = [];
  onTestFinished(() => undo.reverse().forEach((step) => step()));
  const live = new Set();
  const keep = (type, handle) => {
    live.add(handle);
    undo.push(() => live.has(handle) && v[type === 'Memory' ? 'freeMemory' : `destroy${type}`](handle));
    return handle;
  };
  const make = (type, info) => keep(type, v[`create${type}`](info));
  const backed = (type, info) => {
    const handle = make(type, info);
    const { size, memoryTypeBits } = v[`get${type}MemoryRequirements`](handle);
    const memoryTypeIndex = device.physicalDevice.findMemoryType(memoryTypeBits, 0).unwrap();
    v[`bind${type}Memory`](handle, keep('Memory', v.allocateMemory({ allocationSize: size, memoryTypeIndex })), 0);
    return handle;
  };
  const picture = (format, usage, aspectMask = vk.ImageAspectFlags.COLOR) => {
    const shape = {
      imageType: vk.ImageType.TYPE_2D,
      extent: { ...area.extent, depth: 1 },
      mipLevels: 1,
      arrayLayers: 1,
    };
    const image = backed('Image', { ...shape, format, usage, samples: vk.SampleCountFlags.TYPE_1 });
    const subresourceRange = { aspectMask, levelCount: 1, layerCount: 1 };
    const view = make('ImageView', { image, format, viewType: vk.ImageViewType.TYPE_2D, subresourceRange });
    return { image, view, subresourceRange };
  };
  const destroy = (type, handle) => {
    live.delete(handle);
    v[`destroy${type}`](handle);
  };
  return { keep, make, backed, picture, destroy };
}

/** A textured draw and a dispatch, as named steps that a case can drop or replace. */
function scene(device) {
  const v = device.vk;
  const { keep, make, backed, picture, destroy } = maker(device);
  const format = Format.R8G8B8A8_UNORM;
  const { ImageUsageFlags: Usage, BufferUsageFlags: Use } = vk;
  const color = picture(format, Usage.COLOR_ATTACHMENT);
  const depth = picture(Format.D16_UNORM, Usage.DEPTH_STENCIL_ATTACHMENT, vk.ImageAspectFlags.DEPTH);
  const texture = picture(format, Usage.SAMPLED | Usage.TRANSFER_DST);
  const sampler = make('Sampler', {});
  const vertices = backed('Buffer', { size: 96, usage: Use.VERTEX_BUFFER });
  const indices = backed('Buffer', { size: 6, usage: Use.INDEX_BUFFER });
  const numbers = backed('Buffer', { size: 512, usage: Use.STORAGE_BUFFER });
  const types = [Type.COMBINED_IMAGE_SAMPLER, Type.STORAGE_BUFFER_DYNAMIC];
  const setLayouts = types.map((descriptorType) =>
    make('DescriptorSetLayout', { bindings: [{ descriptorType, descriptorCount: 1, stageFlags: Stage.ALL }] }),
  );
  const poolSizes = types.map((type) => ({ type, descriptorCount: 2 }));
  const descriptorPool = make('DescriptorPool', { maxSets: 4, poolSizes });
  const [textureSet, numberSet, , spareSet] = v.allocateDescriptorSets({
    descriptorPool,
    setLayouts: [...setLayouts, ...setLayouts],
  });
  const layoutOf = (set, stageFlags, size) =>
    make('PipelineLayout', { setLayouts: [setLayouts[set]], pushConstantRanges: [{ stageFlags, size }] });
  const drawLayout = layoutOf(0, Stage.VERTEX, 16);
  const computeLayout = layoutOf(1, Stage.COMPUTE, 4);
  const stageOf = (stage, file) => {
    const code = loadSpirv(join(root, `examples/shaders/${file}.spv`)).unwrap();
    return { stage, name: 'main', module: make('ShaderModule', { code }) };
  };
  const pipelineWith = (changes) => {
    const info = {
      layout: drawLayout,
      stages: [stageOf(Stage.VERTEX, 'cube.vert'), stageOf(Stage.FRAGMENT, 'cube.frag')],
      vertexInputState: {
        vertexBindingDescriptions: [{ stride: 32 }],
        vertexAttributeDescriptions: [
          { location: 0, offset: 0, format: Format.R32G32B32_SFLOAT },
          { location: 1, offset: 12, format: Format.R32G32B32_SFLOAT },
          { location: 2, offset: 24, format: Format.R32G32_SFLOAT },
        ],
      },
      inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
      viewportState: { viewportCount: 1, scissorCount: 1 },
      rasterizationState: { lineWidth: 1 },
      multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_1 },
      depthStencilState: { depthTestEnable: true, depthCompareOp: vk.CompareOp.LESS },
      colorBlendState: { attachments: [{ colorWriteMask: vk.ColorComponentFlags.R }] },
      dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT, vk.DynamicState.SCISSOR] },
      next: {
        PipelineRenderingCreateInfo: { colorAttachmentFormats: [format], depthAttachmentFormat: Format.D16_UNORM },
      },
    };
    return keep('Pipeline', v.createGraphicsPipelines(null, [{ ...info, ...changes }]).value[0]);
  };
  const computeInfo = { layout: computeLayout, stage: stageOf(Stage.COMPUTE, 'square.comp') };
  const square = keep('Pipeline', v.createComputePipelines(null, [computeInfo]).value[0]);
  const queue = device.getFirstQueue(vk.QueueFlags.GRAPHICS).unwrap();
  const commandPool = make('CommandPool', { queueFamilyIndex: queue.familyIndex });
  const [commands] = v.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  const all = vk.PipelineStageFlags.ALL_COMMANDS;
  const dstAccessMask = vk.AccessFlags.MEMORY_READ | vk.AccessFlags.MEMORY_WRITE;
  const move = ({ image, subresourceRange }, newLayout, oldLayout = Layout.UNDEFINED) =>
    v.cmdPipelineBarrier(commands, all, all, 0, null, null, [
      { image, subresourceRange, oldLayout, newLayout, dstAccessMask },
    ]);
  const writeTexture = (info) =>
    v.updateDescriptorSets([
      {
        dstSet: textureSet,
        descriptorType: types[0],
        imageInfo: [{ imageLayout: Layout.SHADER_READ_ONLY_OPTIMAL, ...info }],
      },
    ]);
  const writeNumbers = (info, dstSet = numberSet) =>
    v.updateDescriptorSets([{ dstSet, descriptorType: types[1], bufferInfo: [{ range: 256, ...info }] }]);
  const loadOp = vk.AttachmentLoadOp.CLEAR;
  const render = (depthStencil, imageView = color.view) =>
    v.cmdBeginRendering(commands, {
      renderArea: area,
      layerCount: 1,
      colorAttachments: [{ imageView, imageLayout: Layout.COLOR_ATTACHMENT_OPTIMAL, loadOp }],
      depthAttachment: {
        imageView: depth.view,
        imageLayout: Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        loadOp,
        clearValue: { depthStencil },
      },
    });
  const passInfo = () => {
    const layout = Layout.COLOR_ATTACHMENT_OPTIMAL;
    const renderPass = make('RenderPass', {
      attachments: [{ format, samples: vk.SampleCountFlags.TYPE_1, loadOp, finalLayout: layout }],
      subpasses: [{ colorAttachments: [{ attachment: 0, layout }] }],
    });
    const framebuffer = make('Framebuffer', { renderPass, attachments: [color.view], ...area.extent, layers: 1 });
    return { renderPass, framebuffer, renderArea: area, clearValues: [{ color: { float32: [0, 0, 0, 1] } }] };
  };
  const bindNumbers = (offsets, set = numberSet, point = COMPUTE) =>
    v.cmdBindDescriptorSets(commands, point, computeLayout, 0, [set], offsets);
  const steps = {
    writeTexture: () => writeTexture({ sampler, imageView: texture.view }),
    writeNumbers: () => writeNumbers({ buffer: numbers }),
    begin: () => v.beginCommandBuffer(commands, {}),
    bindSquare: () => v.cmdBindPipeline(commands, COMPUTE, square),
    bindNumbers: () => bindNumbers([256]),
    pushCount: () => v.cmdPushConstants(commands, computeLayout, Stage.COMPUTE, 0, Uint32Array.of(64)),
    dispatch: () => v.cmdDispatch(commands, 1, 1, 1),
    moveTexture: () => move(texture, Layout.SHADER_READ_ONLY_OPTIMAL),
    moveColor: () => move(color, Layout.COLOR_ATTACHMENT_OPTIMAL),
    moveDepth: () => move(depth, Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL),
    render: () => render({ depth: 1 }),
    bindPipeline: () => v.cmdBindPipeline(commands, GRAPHICS, pipelineWith({})),
    viewport: () => v.cmdSetViewport(commands, 0, [{ ...area.extent, maxDepth: 1 }]),
    scissor: () => v.cmdSetScissor(commands, 0, [area]),
    bindTexture: () => v.cmdBindDescriptorSets(commands, GRAPHICS, drawLayout, 0, [textureSet]),
    pushCamera: () => v.cmdPushConstants(commands, drawLayout, Stage.VERTEX, 0, Float32Array.of(0, 0, 4, 1)),
    bindVertices: () => v.cmdBindVertexBuffers(commands, 0, [vertices], [0]),
    bindIndices: () => v.cmdBindIndexBuffer(commands, indices, 0, vk.IndexType.UINT16),
    draw: () => v.cmdDraw(commands, 3, 1, 0, 0),
    endRendering: () => v.cmdEndRendering(commands),
    end: () => v.endCommandBuffer(commands),
    submit: () => v.queueSubmit(queue.handle, [{ commandBuffers: [commands] }]),
    wait: () => v.queueWaitIdle(queue.handle),
  };
  const objects = { device, v, commands, texture, sampler, numbers, square, descriptorPool, setLayouts };
  const bindings = { textureSet, numberSet, spareSet, drawLayout, computeLayout };
  const actions = { destroy, move, writeTexture, writeNumbers, render, passInfo, bindNumbers, pipelineWith };
  return { steps, ...objects, ...bindings, ...actions };
}

export function run(device, changes) {
  const parts = scene(device);
  for (const [name, step] of Object.entries(parts.steps)) {
    if (name in changes) changes[name]?.(parts);
    else step();
  }
}
