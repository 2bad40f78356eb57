import { expectInstance } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import { stageNames } from '../../validation/checks/pipelines/problem.js';
import * as vk from '../../vk/namespace.js';
import type { ShaderTypes } from '../shader-types.js';
import { Shader } from '../shader.js';
import { PipelineBuilder } from './builder.js';
import type { Kind } from './recipe.js';
import { mismatch } from './refusal.js';

const compute: Kind<vk.ComputePipelineCreateInfo> = {
  bindPoint: vk.PipelineBindPoint.COMPUTE,
  infoOf: ([stage], _entryPoints, layout) => ({ stage: stage!, layout }),
  stagesIn: ({ stage }) => [stage],
  *problems({ stage: { stage = 0 } }) {
    if (stage === vk.ShaderStageFlags.COMPUTE) return;
    yield mismatch('setShader', `it is a ${stageNames(stage)} shader`, 'Give a compute shader.');
  },
  create: (table, cache, info) => table.createComputePipelines(cache, [info]),
  createAsync: (table, cache, info) => table.createComputePipelinesAsync(cache, [info]),
};

/**
 * Builds a compute {@link Pipeline}, with the layout that its shader declares.
 * @example
 * ```ts
 * using pipeline = new ComputePipelineBuilder(device).setShader(shader).build().unwrap();
 * ```
 */
export class ComputePipelineBuilder<Types extends ShaderTypes = ShaderTypes> extends PipelineBuilder<
  vk.ComputePipelineCreateInfo,
  Types
> {
  #shader: Shader | undefined;

  /** The compute shader. It returns this builder, with the shader's types. */
  setShader<Own extends ShaderTypes>(shader: Shader<Own>): ComputePipelineBuilder<Own> {
    this.#shader = expectInstance(shader, Shader, 'setShader: expected a Shader');
    return this as unknown as ComputePipelineBuilder<Own>;
  }

  /** @internal */
  gather(): { kind: Kind<vk.ComputePipelineCreateInfo>; shaders: readonly Shader[] } {
    if (!this.#shader) throw invalidArgument('build: there is no shader', 'Call setShader first.');
    return { kind: compute, shaders: [this.#shader] };
  }
}
