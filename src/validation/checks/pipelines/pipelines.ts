/** The three kinds of pipeline: what is wrong with a create-info, and what to remember of it. */
import * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';
import type { TopicContext } from '../topic.js';
import { completenessProblems, need } from './completeness.js';
import { pipelineLayoutFacts, renderPassFacts, type PipelineFacts, type PipelineLayoutFacts } from './facts.js';
import type { Gpu } from './gpu.js';
import { Graphics } from './graphics.js';
import { describeGraphics, graphicsProblems } from './graphics-rules.js';
import { problemsAbout, stageNames, type Problems } from './problem.js';
import { pushedBytesOf } from './shader-layout.js';
import { describeStage, readCode, stageProblems, type Code, type Stage } from './stages.js';

const { fatal } = problemsAbout('shader-stage');

export const moduleCode = new WeakMap<Tracked, Code>();

export interface PipelineKind<Info> {
  problems(info: Info, context: TopicContext, gpu: Gpu): Problems;
  describe(info: Info, context: TopicContext): PipelineFacts;
}

type AnyInfo = vk.GraphicsPipelineCreateInfo | vk.ComputePipelineCreateInfo | vk.RayTracingPipelineCreateInfoKHR;

function hasFlag({ flags = 0, next }: AnyInfo, flag: bigint): boolean {
  const chained = next?.PipelineCreateFlags2CreateInfo ?? next?.PipelineCreateFlags2CreateInfoKHR;
  return (BigInt((chained ? chained.flags : flags) ?? 0) & flag) !== 0n;
}

/** Libraries, binaries, shader groups and descriptor heaps each make parts of a pipeline optional. */
function isWhole(info: AnyInfo): boolean {
  const { LIBRARY_KHR, DESCRIPTOR_HEAP_EXT } = vk.PipelineCreateFlags2;
  if (hasFlag(info, LIBRARY_KHR | DESCRIPTOR_HEAP_EXT)) return false;
  return !Object.keys(info.next ?? {}).some((key) => /Library|Binary|ShaderGroups/.test(key));
}

export function factsOf<Facts>(facts: WeakMap<Tracked, Facts>, object: Tracked | undefined): Facts | undefined {
  return object && facts.get(object);
}

function stageOf(path: string, info: vk.PipelineShaderStageCreateInfo, { find }: TopicContext): Stage {
  const inline = info.module ? undefined : info.next?.ShaderModuleCreateInfo;
  const code = inline ? readCode(inline.code) : factsOf(moduleCode, find('ShaderModule', info.module));
  return describeStage(path, info, code);
}

function stagesOf({ stages }: Pick<vk.GraphicsPipelineCreateInfo, 'stages'>, context: TopicContext): Stage[] {
  return (stages ?? []).map((stage, index) => stageOf(`stages[${index}]`, stage, context));
}

function layoutOf({ layout }: AnyInfo, { find }: TopicContext): PipelineLayoutFacts | undefined {
  return factsOf(pipelineLayoutFacts, find('PipelineLayout', layout));
}

function graphicsOf(info: vk.GraphicsPipelineCreateInfo, context: TopicContext): Graphics {
  const renderPass = factsOf(renderPassFacts, context.find('RenderPass', info.renderPass));
  return new Graphics(info, stagesOf(info, context), renderPass);
}

function* shaderProblems(info: AnyInfo, stages: readonly Stage[], context: TopicContext, gpu: Gpu): Problems {
  yield* need(info.layout, 'layout', 'for a complete pipeline');
  yield* stageProblems(stages, layoutOf(info, context), gpu);
}

function isModelled(info: AnyInfo): boolean {
  return isWhole(info) && !hasFlag(info, vk.PipelineCreateFlags2.DESCRIPTOR_BUFFER_EXT);
}

function unmodelled(bindPoint: vk.PipelineBindPoint): PipelineFacts {
  return { bindPoint, stages: 0, layout: undefined, bindings: [], pushConstants: [], graphics: undefined };
}

function describeShaders(stages: readonly Stage[]): Pick<PipelineFacts, 'stages' | 'bindings' | 'pushConstants'> {
  const shaders = stages.flatMap(({ entryPoint }) => entryPoint ?? []);
  const used = shaders.flatMap(({ bindings }) => bindings);
  return {
    stages: stages.reduce((bits, { info }) => bits | (info.stage ?? 0), 0),
    bindings: used.map(({ set, binding, name, count }) => ({ set, binding, name, count })),
    pushConstants: shaders.flatMap(pushedBytesOf),
  };
}

export const graphicsPipelines: PipelineKind<vk.GraphicsPipelineCreateInfo> = {
  *problems(info, context, gpu) {
    if (!isWhole(info)) return;
    const graphics = graphicsOf(info, context);
    yield* shaderProblems(info, graphics.stages, context, gpu);
    yield* completenessProblems(graphics);
    yield* graphicsProblems(graphics, gpu);
  },
  describe(info, context) {
    const bindPoint = vk.PipelineBindPoint.GRAPHICS;
    if (!isModelled(info)) return unmodelled(bindPoint);
    const graphics = graphicsOf(info, context);
    const layout = layoutOf(info, context);
    return { bindPoint, layout, ...describeShaders(graphics.stages), graphics: describeGraphics(graphics) };
  },
};

export const computePipelines: PipelineKind<vk.ComputePipelineCreateInfo> = {
  *problems(info, context, gpu) {
    if (!isWhole(info)) return;
    const { stage = 0 } = info.stage;
    if (info.layout && stage !== vk.ShaderStageFlags.COMPUTE && stage !== vk.ShaderStageFlags.SUBPASS_SHADING_HUAWEI) {
      const text = `a compute pipeline cannot have ${stageNames(stage)}`;
      yield fatal('stage.stage', text, 'Give vk.ShaderStageFlags.COMPUTE and a compute shader.');
    }
    yield* shaderProblems(info, [stageOf('stage', info.stage, context)], context, gpu);
  },
  describe(info, context) {
    const isCompute = info.stage.stage !== vk.ShaderStageFlags.SUBPASS_SHADING_HUAWEI;
    const facts = unmodelled(isCompute ? vk.PipelineBindPoint.COMPUTE : vk.PipelineBindPoint.SUBPASS_SHADING_HUAWEI);
    if (!isModelled(info)) return facts;
    return { ...facts, layout: layoutOf(info, context), ...describeShaders([stageOf('stage', info.stage, context)]) };
  },
};

export const rayPipelines: PipelineKind<vk.RayTracingPipelineCreateInfoKHR> = {
  *problems(info, context, gpu) {
    if (isWhole(info)) yield* shaderProblems(info, stagesOf(info, context), context, gpu);
  },
  describe: () => unmodelled(vk.PipelineBindPoint.RAY_TRACING_KHR),
};
