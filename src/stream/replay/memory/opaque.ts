/** Data whose form only the driver knows. A driver trusts it, so none of it may come from a file. */
import type { CommandName, Hooks } from '../../../vk/dispatch/layer.js';
import { cCommandName } from '../../../vk/naming.js';
import * as vk from '../../../vk/namespace.js';
import { cannotReplay } from './refusals.js';

/** What each of these commands depends on. */
const REFUSED = {
  cmdBindDescriptorBuffersEXT: 'descriptor buffers',
  getDescriptorEXT: 'descriptor buffers',
  cmdBindResourceHeapEXT: 'descriptor heaps',
  cmdBindSamplerHeapEXT: 'descriptor heaps',
  createPipelineBinariesKHR: 'pipeline binaries',
  cmdCopyMemoryToAccelerationStructureKHR: 'serialised acceleration structures',
  cmdCopyMemoryToMicromapEXT: 'serialised micromaps',
  getAccelerationStructureHandleNV: 'the handles of VK_NV_ray_tracing',
  getImageViewAddressNVX: 'the addresses of image views',
  getImageViewHandleNVX: 'the handles of image views',
  getImageViewHandle64NVX: 'the handles of image views',
  getPipelineIndirectDeviceAddressNV: 'the addresses of pipelines',
  createCuModuleNVX: 'CUDA binaries',
  createCudaModuleNV: 'CUDA binaries',
} satisfies Partial<Record<CommandName, string>>;

function refusal(command: string, what: string): Error {
  const summary = `${cCommandName(command)} depends on ${what}, which only the traced run could read`;
  return cannotReplay(summary, 'Trace the program with that feature turned off.');
}

export function opaqueHooks(): Hooks {
  const refusing = Object.entries(REFUSED).map(([command, what]) => {
    const refuse = (): never => {
      throw refusal(command, what);
    };
    return [command, refuse];
  });
  return {
    ...(Object.fromEntries(refusing) as Hooks),
    // An empty cache gives the same pipelines.
    createPipelineCache: (next, { initialData: _, ...info }) => next(info),
    createValidationCacheEXT: (next, { initialData: _, ...info }) => next(info),
    createShadersEXT(next, infos) {
      const hasBinary = infos.some(({ codeType }) => codeType !== vk.ShaderCodeTypeEXT.SPIRV);
      if (hasBinary) throw refusal('createShadersEXT', 'shader binaries');
      return next(infos);
    },
  };
}

/** The program has copied them into its binding tables, a few changed bytes at a time. */
export function assertSameGroupHandles(traced: Uint8Array, actual: Uint8Array): void {
  if (Buffer.compare(traced, actual) === 0) return;
  throw cannotReplay('vkGetRayTracingShaderGroupHandlesKHR gives other shader group handles than in the traced run');
}

/** The program has made its buffers by the traced sizes, and a build would write past them. */
export function assertBuildFits(
  traced: vk.AccelerationStructureBuildSizesInfoKHR,
  actual: vk.AccelerationStructureBuildSizesInfoKHR,
): void {
  for (const name of ['accelerationStructureSize', 'buildScratchSize', 'updateScratchSize'] as const) {
    if ((actual[name] ?? 0) <= (traced[name] ?? 0)) continue;
    throw cannotReplay(`an acceleration structure's ${name} is ${actual[name]} here, and was ${traced[name]}`);
  }
}

/** The program has written and read the texels of a linear image by the traced layout. */
export function assertSameLayout(
  image: vk.ImageCreateInfo | undefined,
  traced: vk.SubresourceLayout,
  actual: vk.SubresourceLayout,
): void {
  if (image?.tiling !== vk.ImageTiling.LINEAR) return;
  const names: (keyof vk.SubresourceLayout)[] = ['offset'];
  // A pitch means nothing along a side of length 1.
  if ((image.extent?.height ?? 1) > 1) names.push('rowPitch');
  if ((image.extent?.depth ?? 1) > 1) names.push('depthPitch');
  if ((image.arrayLayers ?? 1) > 1) names.push('arrayPitch');
  const name = names.find((each) => traced[each] !== actual[each]);
  if (name) throw cannotReplay(`a linear image's ${name} is ${actual[name]} here, and was ${traced[name]}`);
}
