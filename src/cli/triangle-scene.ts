import { loadSpirv, vk, type Device, type Frame } from '../index.js';
import { packageFile } from './package.js';

function createStage(device: Device, stage: vk.ShaderStageFlags, file: string): vk.PipelineShaderStageCreateInfo {
  const code = loadSpirv(packageFile(`examples/shaders/${file}`)).unwrap();
  return { stage, module: device.vk.createShaderModule({ code }), name: 'main' };
}

/** The triangle's pipeline, and the commands that draw it. */
export class TriangleScene {
  readonly #device: Device;
  readonly #layout: vk.PipelineLayout;
  readonly #pipeline: vk.Pipeline;

  constructor(device: Device, format: vk.Format) {
    this.#device = device;
    const stages = [
      createStage(device, vk.ShaderStageFlags.VERTEX, 'triangle.vert.spv'),
      createStage(device, vk.ShaderStageFlags.FRAGMENT, 'triangle.frag.spv'),
    ];
    this.#layout = device.vk.createPipelineLayout({});
    const { R, G, B, A } = vk.ColorComponentFlags;
    const info: vk.GraphicsPipelineCreateInfo = {
      layout: this.#layout,
      stages,
      next: { PipelineRenderingCreateInfo: { colorAttachmentFormats: [format] } },
      dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT, vk.DynamicState.SCISSOR] },
      viewportState: { viewportCount: 1, scissorCount: 1 },
      vertexInputState: {},
      inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
      rasterizationState: { lineWidth: 1 },
      multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_1 },
      colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
    };
    this.#pipeline = device.vk.createGraphicsPipelines(null, [info]).value[0];
    for (const { module } of stages) device.vk.destroyShaderModule(module!);
  }

  readonly draw = ({ commandBuffer, view, extent }: Frame): void => {
    const { vk: table } = this.#device;
    const clearValue = { color: { float32: [0.01, 0.01, 0.02, 1] } };
    const target = {
      imageView: view,
      imageLayout: vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL,
      loadOp: vk.AttachmentLoadOp.CLEAR,
      clearValue,
    };
    table.cmdBeginRendering(commandBuffer, { renderArea: { extent }, layerCount: 1, colorAttachments: [target] });
    table.cmdSetViewport(commandBuffer, 0, [{ ...extent, maxDepth: 1 }]);
    table.cmdSetScissor(commandBuffer, 0, [{ extent }]);
    table.cmdBindPipeline(commandBuffer, vk.PipelineBindPoint.GRAPHICS, this.#pipeline);
    table.cmdDraw(commandBuffer, 3, 1, 0, 0);
    table.cmdEndRendering(commandBuffer);
  };

  [Symbol.dispose](): void {
    this.#device.vk.destroyPipeline(this.#pipeline);
    this.#device.vk.destroyPipelineLayout(this.#layout);
  }
}
