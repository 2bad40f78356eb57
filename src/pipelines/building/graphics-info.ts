/** From a graphics builder's options to a create-info, or to what is wrong with it. */
import type { EntryPoint } from '../../spirv/types.js';
import { completenessProblems } from '../../validation/checks/pipelines/completeness.js';
import { needsFeature, withinLimit, type Gpu } from '../../validation/checks/pipelines/gpu.js';
import { graphicsProblems } from '../../validation/checks/pipelines/graphics-rules.js';
import { Graphics } from '../../validation/checks/pipelines/graphics.js';
import { variableName, type Problems } from '../../validation/checks/pipelines/problem.js';
import { formatInfo } from '../../vk/formats.js';
import * as vk from '../../vk/namespace.js';
import { blendStateOf } from './blending.js';
import { dynamicStateProblems } from './dynamic-states.js';
import type { Kind } from './recipe.js';
import { mismatch, mismatchError } from './refusal.js';
import { vertexInputOf, type VertexBufferLayout } from './vertex-buffers.js';

/** How fragments are held against the depth attachment. */
export interface DepthTest {
  /** The default is LESS. */
  compare?: vk.CompareOp | undefined;
  /** Whether a fragment that passes leaves its depth. The default is true. */
  write?: boolean | undefined;
}

/** What is added to each fragment's depth, as a shadow map needs. */
export interface DepthBias {
  /** In the smallest steps of the depth format. */
  constant?: number | undefined;
  /** Times the triangle's slope. */
  slope?: number | undefined;
}

/** What a render pass's handle does not tell. */
export interface SubpassOptions {
  /** The default is 0. */
  subpass?: number | undefined;
  /** How many colour attachments the subpass has. The default is what the fragment shader writes. */
  colorCount?: number | undefined;
  /** Whether it has a depth attachment, to be tested and written. */
  depth?: boolean | undefined;
}

export interface GraphicsOptions {
  readonly colorFormats?: readonly vk.Format[];
  readonly depthFormat?: vk.Format;
  readonly depthTest?: DepthTest | false;
  readonly depthBias?: DepthBias;
  readonly renderPass?: SubpassOptions & { readonly handle: vk.RenderPass };
  readonly blending?: vk.PipelineColorBlendAttachmentState;
  readonly blendingAt?: ReadonlyMap<number, vk.PipelineColorBlendAttachmentState>;
  readonly samples?: vk.SampleCountFlags;
  readonly topology?: vk.PrimitiveTopology;
  readonly patchSize?: number;
  readonly cullMode?: vk.CullModeFlags;
  readonly frontFace?: vk.FrontFace;
  readonly polygonMode?: vk.PolygonMode;
  readonly dynamicStates?: readonly vk.DynamicState[];
  readonly vertexBuffers?: readonly VertexBufferLayout[];
}

type Info = vk.GraphicsPipelineCreateInfo;

const Stage = vk.ShaderStageFlags;
const Topology = vk.PrimitiveTopology;

function inputState(options: GraphicsOptions, entryPoints: readonly EntryPoint[]): Partial<Info> {
  const vertex = entryPoints.find(({ stage }) => stage === Stage.VERTEX);
  if (!vertex) return {};
  const tessellates = entryPoints.some(({ stage }) => stage === Stage.TESSELLATION_CONTROL);
  return {
    vertexInputState: vertexInputOf(vertex.inputs, options.vertexBuffers),
    inputAssemblyState: { topology: options.topology ?? (tessellates ? Topology.PATCH_LIST : Topology.TRIANGLE_LIST) },
    tessellationState: tessellates ? { patchControlPoints: options.patchSize ?? 3 } : undefined,
  };
}

/** A state may not be dynamic both with and without its count. */
function dynamicState({ dynamicStates = [] }: GraphicsOptions): Partial<Info> {
  const { VIEWPORT, SCISSOR, VIEWPORT_WITH_COUNT, SCISSOR_WITH_COUNT } = vk.DynamicState;
  const states = new Set([VIEWPORT, SCISSOR, ...dynamicStates]);
  if (states.has(VIEWPORT_WITH_COUNT)) states.delete(VIEWPORT);
  if (states.has(SCISSOR_WITH_COUNT)) states.delete(SCISSOR);
  return {
    viewportState: { viewportCount: Number(states.has(VIEWPORT)), scissorCount: Number(states.has(SCISSOR)) },
    dynamicState: { dynamicStates: [...states] },
  };
}

function rasterizationState(options: GraphicsOptions): vk.PipelineRasterizationStateCreateInfo {
  return {
    polygonMode: options.polygonMode ?? vk.PolygonMode.FILL,
    cullMode: options.cullMode ?? vk.CullModeFlags.NONE,
    frontFace: options.frontFace ?? vk.FrontFace.COUNTER_CLOCKWISE,
    depthBiasEnable: options.depthBias !== undefined,
    depthBiasConstantFactor: options.depthBias?.constant ?? 0,
    depthBiasSlopeFactor: options.depthBias?.slope ?? 0,
    lineWidth: 1,
  };
}

function hasAspect(format: vk.Format | undefined, aspect: vk.ImageAspectFlags): boolean {
  return Boolean((formatInfo(format ?? vk.Format.UNDEFINED)?.aspects ?? 0) & aspect);
}

/** It is always given, as a driver reads it for a subpass with depth, whether or not we were told of that. */
function depthState(options: GraphicsOptions): vk.PipelineDepthStencilStateCreateInfo {
  const hasDepth = options.renderPass?.depth ?? hasAspect(options.depthFormat, vk.ImageAspectFlags.DEPTH);
  const test = options.depthTest ?? (hasDepth && {});
  if (!test) return {};
  const { compare = vk.CompareOp.LESS, write = true }: DepthTest = test;
  return { depthTestEnable: true, depthWriteEnable: write, depthCompareOp: compare };
}

function colorCountOf({ renderPass, colorFormats = [] }: GraphicsOptions, fragment: EntryPoint | undefined): number {
  if (!renderPass) return colorFormats.length;
  const slots = (fragment?.outputs ?? []).flatMap((output) => output.slots);
  return renderPass.colorCount ?? Math.max(0, ...slots.map(({ location }) => location + 1));
}

function blendState(options: GraphicsOptions, fragment: EntryPoint | undefined): vk.PipelineColorBlendStateCreateInfo {
  const count = colorCountOf(options, fragment);
  const stray = [...(options.blendingAt?.keys() ?? [])].find((index) => index >= count);
  if (stray !== undefined) {
    throw mismatchError('setBlending', `there is no colour attachment ${stray}`, `The pipeline has ${count}.`);
  }
  // With no fragment shader, what would be written is undefined.
  const usual = options.blending ?? blendStateOf(fragment ? 'none' : { colorWriteMask: 0 });
  const attachments = Array.from({ length: count }, (_, index) => ({ ...(options.blendingAt?.get(index) ?? usual) }));
  return { attachments };
}

function targets({ renderPass, colorFormats = [], depthFormat }: GraphicsOptions): Partial<Info> {
  if (renderPass) return { renderPass: renderPass.handle, subpass: renderPass.subpass ?? 0 };
  const hasStencil = hasAspect(depthFormat, vk.ImageAspectFlags.STENCIL);
  const isStencilAlone = hasStencil && !hasAspect(depthFormat, vk.ImageAspectFlags.DEPTH);
  const rendering = {
    colorAttachmentFormats: [...colorFormats],
    depthAttachmentFormat: isStencilAlone ? undefined : depthFormat,
    stencilAttachmentFormat: hasStencil ? depthFormat : undefined,
  };
  return { next: { PipelineRenderingCreateInfo: rendering } };
}

function* primitiveProblems({ inputAssemblyState, tessellationState }: Info, gpu: Gpu): Problems {
  const topology = inputAssemblyState?.topology ?? 0;
  if (topology >= Topology.LINE_LIST_WITH_ADJACENCY && topology <= Topology.TRIANGLE_STRIP_WITH_ADJACENCY) {
    yield* needsFeature(gpu, 'geometryShader', 'setTopology', 'adjacency');
  }
  yield* withinLimit(gpu, 'maxTessellationPatchSize', tessellationState?.patchControlPoints ?? 0, 'setPatchSize');
}

/** It is legal to draw to nothing, but one who means it says `setColorFormats([])`. */
function* forgottenFormatProblems(graphics: Graphics, options: GraphicsOptions): Problems {
  const output = graphics.shader(Stage.FRAGMENT)?.outputs.find(({ used }) => used);
  if (!output || options.colorFormats || graphics.targets?.colors.length !== 0) return;
  const text = `the fragment shader writes ${variableName(output.name)}, and there is no colour attachment`;
  yield mismatch('setColorFormats', text, 'Give the formats that you will draw to, or [] to draw no colour.');
}

export function graphicsKind(options: GraphicsOptions): Kind<Info> {
  return {
    bindPoint: vk.PipelineBindPoint.GRAPHICS,
    infoOf(stages, entryPoints, layout) {
      const fragment = entryPoints.find(({ stage }) => stage === Stage.FRAGMENT);
      return {
        stages,
        layout,
        ...inputState(options, entryPoints),
        ...dynamicState(options),
        ...targets(options),
        rasterizationState: rasterizationState(options),
        multisampleState: { rasterizationSamples: options.samples ?? vk.SampleCountFlags.TYPE_1 },
        depthStencilState: depthState(options),
        colorBlendState: blendState(options, fragment),
      };
    },
    stagesIn: ({ stages }) => stages ?? [],
    *problems(info, stages, gpu) {
      const graphics = new Graphics(info, stages, undefined);
      yield* completenessProblems(graphics);
      yield* graphicsProblems(graphics, gpu);
      yield* primitiveProblems(info, gpu);
      yield* dynamicStateProblems(graphics.dynamicStates, gpu);
      yield* forgottenFormatProblems(graphics, options);
    },
    create: (table, cache, info) => table.createGraphicsPipelines(cache, [info]),
    createAsync: (table, cache, info) => table.createGraphicsPipelinesAsync(cache, [info]),
  };
}
