/** What is known of layouts, render passes and pipelines. An object without facts is one of which nothing is known. */
import type * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';

export interface LayoutBinding {
  readonly binding: number;
  readonly type: vk.DescriptorType;
  readonly count: number;
  readonly stages: vk.ShaderStageFlags;
  readonly flags: vk.DescriptorBindingFlags;
  readonly hasImmutableSamplers: boolean;
}

export interface SetLayoutFacts {
  readonly flags: vk.DescriptorSetLayoutCreateFlags;
  /** In the order of their numbers. */
  readonly bindings: readonly LayoutBinding[];
}

export interface PushRange {
  readonly stages: vk.ShaderStageFlags;
  readonly offset: number;
  readonly size: number;
}

export interface PipelineLayoutFacts {
  readonly flags: vk.PipelineLayoutCreateFlags;
  /** Undefined for a layout that is null or adopted. */
  readonly sets: readonly (SetLayoutFacts | undefined)[];
  readonly pushRanges: readonly PushRange[];
}

/** What a pipeline or a subpass draws to. A format is UNDEFINED where there is no attachment. */
export interface Targets {
  readonly colors: readonly vk.Format[];
  readonly depth: vk.Format;
  readonly stencil: vk.Format;
}

export interface SubpassFacts extends Targets {
  /** Undefined without attachments, or where an extension lets a pipeline's differ. */
  readonly samples: number | undefined;
}

export interface AttachmentFacts {
  readonly format: vk.Format;
  readonly samples: number;
  /** Whether a load operation that applies to it is CLEAR, so that it needs a clear value. */
  readonly clears: boolean;
  /** What the subpasses need of its image. */
  readonly usage: vk.ImageUsageFlags;
}

export interface RenderPassFacts {
  readonly attachments: readonly AttachmentFacts[];
  readonly subpasses: readonly SubpassFacts[];
}

export interface FramebufferFacts {
  readonly renderPass: RenderPassFacts | undefined;
  /** The image views. An imageless framebuffer has none. */
  readonly attachments: readonly Tracked[];
  readonly imageless: boolean;
  readonly width: number;
  readonly height: number;
  readonly layers: number;
}

/** A binding that a shader of the pipeline statically uses. */
export interface UsedBinding {
  readonly set: number;
  readonly binding: number;
  /** Empty in a stripped shader. */
  readonly name: string;
  /** 1 for what is no array, and 0 where the length is not known. */
  readonly count: number;
}

export interface VertexBinding {
  readonly binding: number;
  readonly stride: number;
  readonly inputRate: vk.VertexInputRate;
  /** Where the last attribute that the shader reads ends in an element; 0 if it reads none, or if that is not known. */
  readonly extent: number;
}

export interface GraphicsFacts {
  readonly dynamicStates: ReadonlySet<vk.DynamicState>;
  /** Empty when the vertex input is dynamic. */
  readonly vertexBindings: readonly VertexBinding[];
  /** Whether rasterisation is off, or may be turned off by dynamic state. */
  readonly mayDiscard: boolean;
  /** Whether it was made for dynamic rendering. */
  readonly dynamicRendering: boolean;
  readonly renderPass: RenderPassFacts | undefined;
  readonly subpass: number;
  /** Undefined where they are not known or do not matter. */
  readonly targets: Targets | undefined;
  /** Undefined where it is dynamic or does not matter. */
  readonly samples: number | undefined;
  readonly depthTest: boolean;
  readonly depthWrite: boolean;
  /** Undefined where it is dynamic or there is no depth test. */
  readonly depthCompareOp: vk.CompareOp | undefined;
}

export interface PipelineFacts {
  readonly bindPoint: vk.PipelineBindPoint;
  /** The rest is empty for a pipeline that is not modelled: libraries, binaries, descriptor buffers and heaps, rays. */
  readonly stages: vk.ShaderStageFlags;
  readonly layout: PipelineLayoutFacts | undefined;
  /** Of the shaders whose code is known. */
  readonly bindings: readonly UsedBinding[];
  /** One range for each member that a stage reads. */
  readonly pushConstants: readonly PushRange[];
  readonly graphics: GraphicsFacts | undefined;
}

export const setLayoutFacts = new WeakMap<Tracked, SetLayoutFacts>();
export const pipelineLayoutFacts = new WeakMap<Tracked, PipelineLayoutFacts>();
export const renderPassFacts = new WeakMap<Tracked, RenderPassFacts>();
export const framebufferFacts = new WeakMap<Tracked, FramebufferFacts>();
export const pipelineFacts = new WeakMap<Tracked, PipelineFacts>();
