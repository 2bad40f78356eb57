/** The topic of shaders, layouts, render passes and pipelines. It does nothing while commands are recorded. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';
import type { Topic, TopicContext, Watcher } from '../topic.js';
import {
  framebufferFacts,
  pipelineFacts,
  pipelineLayoutFacts,
  renderPassFacts,
  setLayoutFacts,
  type FramebufferFacts,
  type PipelineFacts,
  type PipelineLayoutFacts,
} from './facts.js';
import { framebufferProblems } from './framebuffers.js';
import { gpuOf, type Gpu } from './gpu.js';
import { describeSetLayout, pipelineLayoutProblems, pushRangeOf, setLayoutProblems } from './layouts.js';
import {
  computePipelines,
  factsOf,
  graphicsPipelines,
  moduleCode,
  rayPipelines,
  type PipelineKind,
} from './pipelines.js';
import { within, type Problem } from './problem.js';
import { describeRenderPass, renderPassProblems, type RenderPassInfo } from './render-passes.js';
import { entryPointProblems, readCode } from './stages.js';

/** A fatal problem ends the search, so a rule may take it that the rules before it found none. */
function report({ findings }: TopicContext, argument: string, problems: Iterable<Problem>): void {
  const survivable = [];
  for (const problem of within(argument, problems)) {
    if (problem.severity === 'fatal') throw new Fault(problem.text, problem.path, 'invalid_argument', problem.hint);
    survivable.push(problem);
  }
  for (const { severity, topic, path, text, hint } of survivable) {
    const finding = { id: `vkstrap-${topic}`, text: `${path}: ${text}. ${hint}` } as const;
    if (severity === 'invalid') findings.error(finding);
    else findings.warn(finding);
  }
}

/** A watcher that never makes the call itself, and so fits commands of different types. */
type Observer<Args extends unknown[] = unknown[], Returned = unknown> = Omit<Watcher<Args, Returned>, 'instead'>;

interface ObjectKind<Info, Facts> {
  type: string;
  facts: WeakMap<Tracked, Facts>;
  describe(info: Info): Facts | undefined;
  problems?(info: Info): Iterable<Problem>;
}

function objectWatcher<Info, Facts>(context: TopicContext, kind: ObjectKind<Info, Facts>): Observer<[Info], bigint> {
  return {
    before: (info) => report(context, 'createInfo', kind.problems?.(info) ?? []),
    after(handle, info) {
      const object = context.find(kind.type, handle);
      const facts = kind.describe(info);
      if (object && facts) kind.facts.set(object, facts);
    },
  };
}

/** The list of create-infos is the last argument. */
function pipelineWatcher<Info>(context: TopicContext, gpu: Gpu, kind: PipelineKind<Info>): Observer {
  /** The facts are read when a call starts, as the app may change its create-infos during an async one. */
  const running = new WeakMap<readonly Info[], { calls: number; facts: PipelineFacts[] }>();
  const infosIn = (args: unknown[]): readonly Info[] => args.findLast(Array.isArray) as Info[];

  function finish(args: unknown[]): PipelineFacts[] {
    const entry = running.get(infosIn(args))!;
    entry.calls--;
    return entry.facts;
  }

  return {
    before(...args) {
      for (const [index, info] of infosIn(args).entries()) {
        report(context, `createInfos[${index}]`, kind.problems(info, context, gpu));
      }
    },
    started(...args) {
      const infos = infosIn(args);
      const calls = (running.get(infos)?.calls ?? 0) + 1;
      // Calls that share a list cannot be told apart when they end.
      const facts = calls === 1 ? infos.map((info) => kind.describe(info, context)) : [];
      running.set(infos, { calls, facts });
    },
    after(returned, ...args) {
      const { value } = returned as { value: bigint[] };
      for (const [index, facts] of finish(args).entries()) {
        const pipeline = context.find('Pipeline', value[index]);
        if (pipeline) pipelineFacts.set(pipeline, facts);
      }
    },
    failed: (_error, ...args) => finish(args),
  };
}

function describePipelineLayout(info: vk.PipelineLayoutCreateInfo, { find }: TopicContext): PipelineLayoutFacts {
  return {
    flags: info.flags ?? 0,
    sets: Array.from(info.setLayouts ?? [], (handle) => factsOf(setLayoutFacts, find('DescriptorSetLayout', handle))),
    pushRanges: (info.pushConstantRanges ?? []).map(pushRangeOf),
  };
}

function describeFramebuffer(info: vk.FramebufferCreateInfo, { find }: TopicContext): FramebufferFacts {
  const { flags = 0, width = 0, height = 0, layers = 0 } = info;
  const imageless = (flags & vk.FramebufferCreateFlags.IMAGELESS) !== 0;
  const views = imageless ? [] : Array.from(info.attachments ?? []);
  const attachments = views.flatMap((view) => find('ImageView', view) ?? []);
  const renderPass = factsOf(renderPassFacts, find('RenderPass', info.renderPass));
  return { renderPass, attachments, imageless, width, height, layers };
}

function checkShaderObjects(context: TopicContext, infos: readonly vk.ShaderCreateInfoEXT[]): void {
  for (const [index, { codeType, code, name, stage }] of infos.entries()) {
    const reflection = codeType === vk.ShaderCodeTypeEXT.SPIRV ? readCode(code)?.reflection : undefined;
    if (reflection) report(context, `createInfos[${index}]`, entryPointProblems(reflection, name!, stage));
  }
}

export const pipelines: Topic = (context) => {
  const gpu = gpuOf(context);
  const renderPasses = objectWatcher(context, {
    type: 'RenderPass',
    facts: renderPassFacts,
    describe: (info: RenderPassInfo) => describeRenderPass(info, gpu),
    problems: (info) => renderPassProblems(info, gpu),
  });
  return {
    createShaderModule: objectWatcher(context, {
      type: 'ShaderModule',
      facts: moduleCode,
      describe: ({ code }: vk.ShaderModuleCreateInfo) => readCode(code),
    }),
    createDescriptorSetLayout: objectWatcher(context, {
      type: 'DescriptorSetLayout',
      facts: setLayoutFacts,
      describe: describeSetLayout,
      problems: setLayoutProblems,
    }),
    createPipelineLayout: objectWatcher(context, {
      type: 'PipelineLayout',
      facts: pipelineLayoutFacts,
      describe: (info: vk.PipelineLayoutCreateInfo) => describePipelineLayout(info, context),
      problems: (info) => pipelineLayoutProblems(info, describePipelineLayout(info, context), gpu),
    }),
    createRenderPass: renderPasses,
    createRenderPass2: renderPasses,
    createFramebuffer: objectWatcher(context, {
      type: 'Framebuffer',
      facts: framebufferFacts,
      describe: (info: vk.FramebufferCreateInfo) => describeFramebuffer(info, context),
      problems: (info) => framebufferProblems(describeFramebuffer(info, context), gpu),
    }),
    createGraphicsPipelines: pipelineWatcher(context, gpu, graphicsPipelines),
    createComputePipelines: pipelineWatcher(context, gpu, computePipelines),
    createRayTracingPipelinesKHR: pipelineWatcher(context, gpu, rayPipelines),
    createShadersEXT: { before: (infos) => checkShaderObjects(context, infos) },
  };
};
