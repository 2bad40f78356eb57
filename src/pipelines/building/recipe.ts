/** All that a builder was told but the shaders, so that the same pipeline can be made again from new ones. */
import type { Device } from '../../builders/device/device.js';
import { attempt, VulkanError, type Result } from '../../errors/index.js';
import type { EntryPoint } from '../../spirv/types.js';
import type { PipelineLayoutFacts } from '../../validation/checks/pipelines/facts.js';
import type { Gpu } from '../../validation/checks/pipelines/gpu.js';
import type { Problems } from '../../validation/checks/pipelines/problem.js';
import { stageProblems, type Stage } from '../../validation/checks/pipelines/stages.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { Lifetime } from '../../vk/lifetime.js';
import type * as vk from '../../vk/namespace.js';
import type { PipelineCache } from '../cache.js';
import type { LayoutDescription } from '../layouts/description.js';
import { makeLayout, type LayoutSettings } from '../layouts/layout.js';
import { SharedLayouts } from '../layouts/shared.js';
import { expectSameVertices, keptLayout, type VertexInput } from '../reloading/fit.js';
import type { Shader } from '../shader.js';
import { amended, type Amendment } from './amendments.js';
import { refuse } from './refusal.js';
import type { Constants } from './specialization.js';
import { amendedStage, deviceProblems, stagesOf, type ShaderStage } from './stages.js';

export type PipelineInfo = vk.GraphicsPipelineCreateInfo | vk.ComputePipelineCreateInfo;
type Created = ReturnType<DeviceTable['createComputePipelines']>;

/** What differs between graphics and compute. */
export interface Kind<Info> {
  readonly bindPoint: vk.PipelineBindPoint;
  infoOf(
    stages: vk.PipelineShaderStageCreateInfo[],
    entryPoints: readonly EntryPoint[],
    layout: vk.PipelineLayout,
  ): Info;
  stagesIn(info: Info): readonly vk.PipelineShaderStageCreateInfo[];
  problems(info: Info, stages: readonly Stage[], gpu: Gpu): Problems;
  create(table: DeviceTable, cache: vk.PipelineCache | null, info: Info): Created;
  createAsync(table: DeviceTable, cache: vk.PipelineCache | null, info: Info): Promise<Created>;
}

export interface Settings<Info> extends LayoutSettings {
  readonly constants: Constants;
  readonly amendments: readonly Amendment<Info>[];
  readonly cache: PipelineCache | undefined;
  readonly name: string | undefined;
}

/** One making of a pipeline. Nothing owns its handle until a Pipeline takes it. */
export interface Built {
  readonly handle: vk.Pipeline;
  readonly shaders: readonly Shader[];
  readonly description: LayoutDescription;
  readonly facts: PipelineLayoutFacts;
  /** That of the first making, which the program's vertex buffers were filled for. */
  readonly vertexInput: VertexInput;
  /** Of a compute shader, as it is specialised. */
  readonly workgroupSize: EntryPoint['workgroupSize'];
}

/** What a Pipeline keeps of its {@link Recipe}. */
export interface Rebuilder {
  readonly device: Device;
  readonly bindPoint: vk.PipelineBindPoint;
  readonly name: string | undefined;
  /** Keeps the layout of `running`, and fails if the shaders do not fit it. */
  build(shaders: readonly Shader[], running: Built): Result<Built>;
}

interface Prepared<Info> extends Omit<Built, 'handle'> {
  readonly info: Info;
}

export class Recipe<Info extends PipelineInfo> implements Rebuilder {
  readonly device: Device;
  readonly bindPoint: vk.PipelineBindPoint;
  readonly name: string | undefined;
  readonly #kind: Kind<Info>;
  readonly #settings: Settings<Info>;

  constructor(device: Device, kind: Kind<Info>, settings: Settings<Info>) {
    this.device = device;
    this.bindPoint = kind.bindPoint;
    this.name = settings.name;
    this.#kind = kind;
    this.#settings = settings;
  }

  build(shaders: readonly Shader[], running?: Built): Result<Built> {
    const scaffold = new Lifetime('build').within(this.device.lifetime);
    try {
      return attempt('failed_create_pipeline', () => {
        const prepared = this.#prepare(shaders, scaffold, running);
        return this.#finish(prepared, this.#kind.create(this.device.vk, this.#borrowCache(scaffold), prepared.info));
      });
    } finally {
      scaffold.end();
    }
  }

  async buildAsync(shaders: readonly Shader[]): Promise<Result<Built>> {
    const scaffold = new Lifetime('build').within(this.device.lifetime);
    try {
      const prepared = this.#prepare(shaders, scaffold);
      const created = await this.#kind.createAsync(this.device.vk, this.#borrowCache(scaffold), prepared.info);
      return attempt('failed_create_pipeline', () => this.#finish(prepared, created));
    } catch (error) {
      return attempt('failed_create_pipeline', () => {
        throw error;
      });
    } finally {
      scaffold.end();
    }
  }

  /** A pipeline may be made again after its cache has gone. */
  #borrowCache(scaffold: Lifetime): vk.PipelineCache | null {
    const { cache } = this.#settings;
    return cache && !cache.destroyed ? cache.lendTo(scaffold) : null;
  }

  /** The modules are needed only while the driver builds, and end with `scaffold`. */
  #prepare(shaders: readonly Shader[], scaffold: Lifetime, running?: Built): Prepared<Info> {
    const table = this.device.vk;
    const shared = SharedLayouts.of(this.device);
    const own = stagesOf(shaders, this.#settings.constants);
    refuse(deviceProblems(own, shared.gpu));
    const { description, facts } = running
      ? { description: keptLayout(running.description, own), facts: running.facts }
      : makeLayout(shared, own, this.#settings);

    const byModule = new Map<unknown, ShaderStage>();
    const stageInfos = own.map((stage) => {
      const { shader, specializationInfo } = stage;
      const module = table.createShaderModule({ code: shader.code });
      scaffold.defer(() => table.destroyShaderModule(module));
      byModule.set(module, stage);
      return { stage: shader.stage, module, name: shader.entryPoint, specializationInfo };
    });
    const entryPoints = own.map(({ entryPoint }) => entryPoint);
    const derived = this.#kind.infoOf(stageInfos, entryPoints, description.handle);
    const info = amended(derived, 'layout', this.#settings.amendments);
    if (info.layout !== description.handle) {
      throw new VulkanError('invalid_argument', 'amend: the layout cannot be replaced', { hint: 'Use amendLayout.' });
    }

    const stages = this.#kind.stagesIn(info).map((stage, index) => {
      return amendedStage(`stages[${index}]`, stage, byModule.get(stage.module));
    });
    refuse(stageProblems(stages, facts, shared.gpu));
    refuse(this.#kind.problems(info, stages, shared.gpu));
    const ownInput = (info as vk.GraphicsPipelineCreateInfo).vertexInputState;
    if (running) expectSameVertices(running.vertexInput, ownInput);
    const vertexInput = running ? running.vertexInput : ownInput;
    return { info, shaders, description, facts, vertexInput, workgroupSize: stages[0]?.entryPoint?.workgroupSize };
  }

  #finish(
    { shaders, description, facts, vertexInput, workgroupSize }: Prepared<Info>,
    { result, value: [handle] }: Created,
  ): Built {
    // An amendment can ask the driver to give up where it would have to compile.
    if (!handle) throw new VulkanError('failed_create_pipeline', 'the driver made no pipeline', { vkResult: result });
    try {
      if (this.name !== undefined) this.device.debug.setName('Pipeline', handle, this.name);
    } catch (error) {
      this.device.vk.destroyPipeline(handle);
      throw error;
    }
    return { handle, shaders, description, facts, vertexInput, workgroupSize };
  }
}
