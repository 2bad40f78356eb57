/** What a shader needs of the device. */
import type { EntryPoint, Reflection } from '../../../spirv/types.js';
import * as vk from '../../../vk/namespace.js';
import { needsFeature, type Gpu } from './gpu.js';
import { problemsAbout, variableName, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('shader-needs');
const Stage = vk.ShaderStageFlags;

/** SPIR-V's common capabilities by number, each with the features and extensions of which the registry asks for one. */
const capabilities: Partial<Record<number, [name: string, ...enablers: string[]]>> = {
  2: ['Geometry', 'geometryShader'],
  3: ['Tessellation', 'tessellationShader'],
  9: ['Float16', 'shaderFloat16', 'VK_AMD_gpu_shader_half_float'],
  10: ['Float64', 'shaderFloat64'],
  11: ['Int64', 'shaderInt64'],
  12: ['Int64Atomics', 'shaderBufferInt64Atomics', 'shaderSharedInt64Atomics', 'shaderImageInt64Atomics'],
  22: ['Int16', 'shaderInt16'],
  23: ['TessellationPointSize', 'shaderTessellationAndGeometryPointSize'],
  24: ['GeometryPointSize', 'shaderTessellationAndGeometryPointSize'],
  25: ['ImageGatherExtended', 'shaderImageGatherExtended'],
  27: ['StorageImageMultisample', 'shaderStorageImageMultisample'],
  32: ['ClipDistance', 'shaderClipDistance'],
  33: ['CullDistance', 'shaderCullDistance'],
  34: ['ImageCubeArray', 'imageCubeArray'],
  35: ['SampleRateShading', 'sampleRateShading'],
  39: ['Int8', 'shaderInt8'],
  41: ['SparseResidency', 'shaderResourceResidency'],
  42: ['MinLod', 'shaderResourceMinLod'],
  45: ['SampledCubeArray', 'imageCubeArray'],
  52: ['InterpolationFunction', 'sampleRateShading'],
  53: ['TransformFeedback', 'transformFeedback'],
  57: ['MultiViewport', 'multiViewport'],
  4427: ['DrawParameters', 'shaderDrawParameters', 'VK_KHR_shader_draw_parameters'],
  4433: ['StorageBuffer16BitAccess', 'storageBuffer16BitAccess'],
  4434: ['UniformAndStorageBuffer16BitAccess', 'uniformAndStorageBuffer16BitAccess'],
  4435: ['StoragePushConstant16', 'storagePushConstant16'],
  4436: ['StorageInputOutput16', 'storageInputOutput16'],
  4439: ['MultiView', 'multiview'],
  4441: ['VariablePointersStorageBuffer', 'variablePointersStorageBuffer'],
  4442: ['VariablePointers', 'variablePointers'],
  4448: ['StorageBuffer8BitAccess', 'storageBuffer8BitAccess'],
  4449: ['UniformAndStorageBuffer8BitAccess', 'uniformAndStorageBuffer8BitAccess'],
  4450: ['StoragePushConstant8', 'storagePushConstant8'],
  4472: ['RayQueryKHR', 'rayQuery'],
  4479: ['RayTracingKHR', 'rayTracingPipeline'],
  5055: ['ShaderClockKHR', 'VK_KHR_shader_clock'],
  5283: ['MeshShadingEXT', 'VK_EXT_mesh_shader'],
  5302: ['RuntimeDescriptorArray', 'runtimeDescriptorArray'],
  5306: ['UniformBufferArrayNonUniformIndexing', 'shaderUniformBufferArrayNonUniformIndexing'],
  5307: ['SampledImageArrayNonUniformIndexing', 'shaderSampledImageArrayNonUniformIndexing'],
  5308: ['StorageBufferArrayNonUniformIndexing', 'shaderStorageBufferArrayNonUniformIndexing'],
  5309: ['StorageImageArrayNonUniformIndexing', 'shaderStorageImageArrayNonUniformIndexing'],
  5345: ['VulkanMemoryModel', 'vulkanMemoryModel'],
  5347: ['PhysicalStorageBufferAddresses', 'bufferDeviceAddress'],
  5379: ['DemoteToHelperInvocation', 'shaderDemoteToHelperInvocation'],
  6033: [
    'AtomicFloat32AddEXT',
    'shaderBufferFloat32AtomicAdd',
    'shaderSharedFloat32AtomicAdd',
    'shaderImageFloat32AtomicAdd',
  ],
};

function* capabilityProblems(reflection: Reflection, gpu: Gpu): Problems {
  for (const number of reflection.capabilities) {
    const [name, ...enablers] = capabilities[number] ?? [];
    if (!name || !enablers.every((enabler) => gpu.lacks(enabler))) continue;
    const text = `the shader has the capability ${name}, which needs ${enablers.join(' or ')}`;
    if (enablers.every((enabler) => gpu.cannotEnable(enabler))) {
      yield fatal('module', `${text}, and this GPU does not have that`, 'Do without it, or select a GPU that has it.');
    } else {
      yield invalid(
        'module',
        `${text}, and the device was created without that`,
        'Require it when you select the GPU.',
      );
    }
  }
}

/** By the minor version of SPIR-V, the minor version of Vulkan that first takes it. */
const vulkanForSpirv = [0, 1, 1, 1, 2, 2, 3];

function* versionProblems({ version }: Reflection, gpu: Gpu): Problems {
  const minor = vulkanForSpirv[version.minor];
  if (minor === undefined || gpu.apiVersion >= vk.makeApiVersion(0, 1, minor, 0)) return;
  if (version.minor === 4 && !gpu.lacks('VK_KHR_spirv_1_4')) return;
  const text = `SPIR-V 1.${version.minor} needs Vulkan 1.${minor}, which the instance or the GPU is below`;
  yield invalid('module', text, `Call requireApiVersion(1, ${minor}), or compile for an older target.`);
}

const storageTypes: readonly (number | undefined)[] = [
  vk.DescriptorType.STORAGE_BUFFER,
  vk.DescriptorType.STORAGE_IMAGE,
  vk.DescriptorType.STORAGE_TEXEL_BUFFER,
];

/** VUID-RuntimeSpirv-NonWritable-06340 and 06341. */
function* storeProblems({ stage, bindings }: EntryPoint, gpu: Gpu): Problems {
  const writable = bindings.find(({ descriptorType, readOnly }) => storageTypes.includes(descriptorType) && !readOnly);
  if (!writable || !(stage & Stage.ALL_GRAPHICS)) return;
  const feature = stage === Stage.FRAGMENT ? 'fragmentStoresAndAtomics' : 'vertexPipelineStoresAndAtomics';
  yield* needsFeature(gpu, feature, 'module', `${variableName(writable.name)} is not readonly, and so`);
}

function* workgroupProblems({ stage, workgroupSize }: EntryPoint, { limits }: Gpu): Problems {
  if (stage !== Stage.COMPUTE || !workgroupSize) return;
  const size = `the workgroup size is ${workgroupSize.join(' x ')}`;
  const invocations = workgroupSize.reduce((product, length) => product * length);
  if (invocations === 0) yield fatal('module', size, 'Make each dimension at least 1.');
  if (!limits) return;
  const { maxComputeWorkGroupSize: largest, maxComputeWorkGroupInvocations: most } = limits;
  if (invocations <= most && workgroupSize.every((length, axis) => length <= largest[axis]!)) return;
  const text = `${size}, and the GPU allows up to ${largest.join(' x ')} with ${most} invocations in all`;
  yield invalid('module', text, 'Make local_size smaller, and dispatch more groups.');
}

export function* shaderDeviceProblems(reflection: Reflection, entryPoint: EntryPoint, gpu: Gpu): Problems {
  yield* versionProblems(reflection, gpu);
  yield* capabilityProblems(reflection, gpu);
  yield* storeProblems(entryPoint, gpu);
  yield* workgroupProblems(entryPoint, gpu);
}
