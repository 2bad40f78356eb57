/** The stages of any kind of pipeline: which code each runs, and whether that fits the layout and the device. */
import { reflect } from '../../../spirv/reflect.js';
import type { EntryPoint, Reflection } from '../../../spirv/types.js';
import { bytesOf } from '../../../vk/marshal/host-memory.js';
import type * as vk from '../../../vk/namespace.js';
import { shaderDeviceProblems } from './capabilities.js';
import type { PipelineLayoutFacts } from './facts.js';
import type { Gpu } from './gpu.js';
import { problemsAbout, stageNames, within, type Problems } from './problem.js';
import { shaderLayoutProblems } from './shader-layout.js';
import { specializationProblems, specializedValues, strayConstantProblems } from './specialization.js';

const { fatal } = problemsAbout('shader-stage');

export interface Code {
  readonly bytes: Uint8Array;
  /** With the default of every specialisation constant. */
  readonly reflection: Reflection;
}

export interface Stage {
  /** Where it is in the create-info. */
  readonly path: string;
  readonly info: vk.PipelineShaderStageCreateInfo;
  /** Undefined where the code is not known. */
  readonly reflection: Reflection | undefined;
  /** As it is specialised. Undefined where that is not known. */
  readonly entryPoint: EntryPoint | undefined;
}

/** Nothing for code that reflection cannot read. */
export function readCode(code: vk.HostMemory): Code | undefined {
  const reflection = reflect(code);
  return reflection.ok ? { bytes: Uint8Array.from(bytesOf(code)), reflection: reflection.value } : undefined;
}

function specialize({ bytes, reflection }: Code, info: vk.SpecializationInfo): Reflection | undefined {
  const values = specializedValues(info, reflection.specializations);
  if (!values) return undefined;
  if (values.size === 0) return reflection;
  const specialized = reflect(bytes, values);
  return specialized.ok ? specialized.value : undefined;
}

export function describeStage(path: string, info: vk.PipelineShaderStageCreateInfo, code: Code | undefined): Stage {
  const specialized = code && specialize(code, info.specializationInfo ?? {});
  const entryPoint = specialized?.entryPoints.find(({ name, stage }) => name === info.name && stage === info.stage);
  return { path, info, reflection: code?.reflection, entryPoint };
}

export function* entryPointProblems({ entryPoints }: Reflection, name: string, stage = 0): Problems {
  const named = entryPoints.filter((entryPoint) => entryPoint.name === name);
  if (named.length === 0) {
    const names = entryPoints.map((entryPoint) => JSON.stringify(entryPoint.name)).join(', ');
    const text = `the module has no entry point ${JSON.stringify(name)}, only [${names}]`;
    yield fatal('name', text, "Give the name of the shader's function, which is 'main' in GLSL.");
    return;
  }
  if (named.some((entryPoint) => entryPoint.stage === stage || entryPoint.stage === 0)) return;
  const actual = named.reduce((stages, entryPoint) => stages | entryPoint.stage, 0);
  const text = `it is ${stageNames(stage)}, but ${JSON.stringify(name)} in the module is a ${stageNames(actual)} shader`;
  yield fatal('stage', text, 'Give each stage its own module, and one bit of vk.ShaderStageFlags.');
}

function* ownProblems({ info, reflection, entryPoint }: Stage, gpu: Gpu): Problems {
  const { module, next } = info;
  if (!module && !next?.ShaderModuleCreateInfo && !next?.PipelineShaderStageModuleIdentifierCreateInfoEXT) {
    yield fatal('module', 'it is needed for a complete pipeline', 'Make one with createShaderModule.');
  }
  if (!reflection) return;
  yield* entryPointProblems(reflection, info.name, info.stage);
  yield* within(
    'specializationInfo',
    specializationProblems(info.specializationInfo ?? {}, reflection.specializations),
  );
  if (entryPoint) yield* shaderDeviceProblems(reflection, entryPoint, gpu);
}

export function* stageProblems(stages: readonly Stage[], layout: PipelineLayoutFacts | undefined, gpu: Gpu): Problems {
  for (const stage of stages) {
    yield* within(stage.path, ownProblems(stage, gpu));
    if (stage.entryPoint && layout) yield* shaderLayoutProblems(stage.entryPoint, layout);
  }
  const specialized = stages.filter(({ info }) => info.specializationInfo);
  if (specialized.length === 0 || specialized.some(({ reflection }) => !reflection)) return;
  const infos = specialized.map(({ info }) => info.specializationInfo!);
  const declared = specialized.flatMap(({ reflection }) => reflection!.specializations);
  yield* within(specialized[0]!.path, strayConstantProblems(infos, declared));
}
