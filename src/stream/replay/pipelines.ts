/** A replay's pipeline caches start empty, so it has to compile what the program only found in one. */
import * as vk from '../../vk/namespace.js';

type Info = Partial<vk.GraphicsPipelineCreateInfo & vk.ComputePipelineCreateInfo>;

export function createsPipelines(name: string): boolean {
  return /^create\w+Pipelines/.test(name);
}

function allowCompiling(info: Info): void {
  const stages = [info.stage ?? [], info.stages ?? []].flat();
  // A stage that only names its module has no code to compile.
  if (stages.some(({ next }) => next?.PipelineShaderStageModuleIdentifierCreateInfoEXT)) return;
  info.flags = (info.flags ?? 0) & ~vk.PipelineCreateFlags.FAIL_ON_PIPELINE_COMPILE_REQUIRED;
  const wide = info.next?.PipelineCreateFlags2CreateInfo;
  if (wide) wide.flags = BigInt(wide.flags ?? 0) & ~vk.PipelineCreateFlags2.FAIL_ON_PIPELINE_COMPILE_REQUIRED;
}

/** Changes the create-infos of the pipelines that the program got. `traced` is what the call returned then. */
export function insistOnPipelines(infos: unknown, traced: unknown): void {
  const { value: pipelines = [] } = (traced ?? {}) as { value?: unknown[] };
  for (const [index, info] of (infos as Info[]).entries()) {
    if (pipelines[index]) allowCompiling(info);
  }
}
