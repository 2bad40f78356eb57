/** A graphics pipeline's create-info, with what its handles stand for. */
import type { EntryPoint } from '../../../spirv/types.js';
import * as vk from '../../../vk/namespace.js';
import type { RenderPassFacts, Targets } from './facts.js';
import type { Stage } from './stages.js';

type StateName = keyof typeof vk.DynamicState;

export class Graphics {
  readonly dynamicStates: ReadonlySet<vk.DynamicState>;

  constructor(
    readonly info: vk.GraphicsPipelineCreateInfo,
    readonly stages: readonly Stage[],
    readonly renderPass: RenderPassFacts | undefined,
  ) {
    this.dynamicStates = new Set(info.dynamicState?.dynamicStates ?? []);
  }

  /** Whether the create-info decides all of these. */
  isStatic(...states: StateName[]): boolean {
    return !states.some((state) => this.dynamicStates.has(vk.DynamicState[state]));
  }

  has(stages: vk.ShaderStageFlags): boolean {
    return this.stages.some(({ info }) => (info.stage ?? 0) & stages);
  }

  shader(stage: vk.ShaderStageFlags): EntryPoint | undefined {
    return this.stages.find(({ info }) => info.stage === stage)?.entryPoint;
  }

  /** Whether it may rasterise. If not, all the state of the later steps is ignored. */
  get rasterizes(): boolean {
    return !this.info.rasterizationState?.rasterizerDiscardEnable || !this.isStatic('RASTERIZER_DISCARD_ENABLE');
  }

  /** Undefined where they are not known or do not matter. */
  get targets(): Targets | undefined {
    const { renderPass, subpass = 0 } = this.info;
    const next = this.info.next ?? {};
    const hasExternalFormat = next.ExternalFormatANDROID ?? next.ExternalFormatOHOS;
    if (!this.rasterizes || hasExternalFormat) return undefined;
    if (renderPass) return this.renderPass?.subpasses[subpass];
    const rendering = next.PipelineRenderingCreateInfo ?? next.PipelineRenderingCreateInfoKHR;
    return {
      colors: [...(rendering?.colorAttachmentFormats ?? [])],
      depth: rendering?.depthAttachmentFormat ?? vk.Format.UNDEFINED,
      stencil: rendering?.stencilAttachmentFormat ?? vk.Format.UNDEFINED,
    };
  }

  /** Undefined where it is dynamic or does not matter. */
  get samples(): number | undefined {
    if (!this.rasterizes || !this.isStatic('RASTERIZATION_SAMPLES_EXT')) return undefined;
    return this.info.multisampleState?.rasterizationSamples ?? 0;
  }
}
