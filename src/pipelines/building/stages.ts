/** A pipeline's shaders, as they are once specialised. */
import { reflect } from '../../spirv/reflect.js';
import type { EntryPoint, Reflection } from '../../spirv/types.js';
import { shaderDeviceProblems } from '../../validation/checks/pipelines/capabilities.js';
import { needsFeature, type Gpu } from '../../validation/checks/pipelines/gpu.js';
import { stageNames, type Problems } from '../../validation/checks/pipelines/problem.js';
import { describeStage, type Stage } from '../../validation/checks/pipelines/stages.js';
import { bytesOf } from '../../vk/marshal/host-memory.js';
import * as vk from '../../vk/namespace.js';
import type { Shader } from '../shader.js';
import { expectDeclared, specialize, type Constants } from './specialization.js';

export interface ShaderStage {
  readonly shader: Shader;
  readonly reflection: Reflection;
  readonly entryPoint: EntryPoint;
  readonly specializationInfo: vk.SpecializationInfo | undefined;
}

function stageOf(shader: Shader, constants: Constants): ShaderStage {
  const { values, info } = specialize(constants, shader.reflection.specializations);
  const reflection = info ? reflect(shader.code, values).unwrap() : shader.reflection;
  const entryPoint = reflection.entryPoints.find(
    ({ name, stage }) => name === shader.entryPoint && stage === shader.stage,
  );
  return { shader, reflection, entryPoint: entryPoint!, specializationInfo: info };
}

export function stagesOf(shaders: readonly Shader[], constants: Constants): ShaderStage[] {
  const declared = shaders.flatMap(({ reflection }) => reflection.specializations);
  expectDeclared(constants, declared);
  return shaders.map((shader) => stageOf(shader, constants));
}

/** These come before the modules are made, as even to make one is wrong without its features. */
export function* deviceProblems(stages: readonly ShaderStage[], gpu: Gpu): Problems {
  for (const { reflection, entryPoint } of stages) {
    const path = `the ${stageNames(entryPoint.stage)} shader`;
    if (entryPoint.stage === vk.ShaderStageFlags.MESH_EXT) yield* needsFeature(gpu, 'meshShader', path);
    if (entryPoint.stage === vk.ShaderStageFlags.TASK_EXT) yield* needsFeature(gpu, 'taskShader', path);
    for (const problem of shaderDeviceProblems(reflection, entryPoint, gpu)) yield { ...problem, path };
  }
}

/** A stage of the final create-info, which an amendment may have changed or added. */
export function amendedStage(
  path: string,
  info: vk.PipelineShaderStageCreateInfo,
  own: ShaderStage | undefined,
): Stage {
  const stage = describeStage(path, info, own && { bytes: bytesOf(own.shader.code), reflection: own.reflection });
  // The rules do not work out what 8-, 16- and 64-bit constants do to a shader.
  return { ...stage, entryPoint: stage.entryPoint ?? own?.entryPoint };
}
