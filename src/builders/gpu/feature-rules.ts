/** The rules of vkCreateDevice that stand only in the specification's prose. */

/** A feature, and one that must be enabled with it. */
export const featureNeeds: Partial<Record<string, string>> = {
  variablePointers: 'variablePointersStorageBuffer',
  multiviewGeometryShader: 'multiview',
  multiviewTessellationShader: 'multiview',
  multiviewMeshShader: 'multiview',
  primitiveFragmentShadingRateMeshShader: 'primitiveFragmentShadingRate',
  robustBufferAccess2: 'robustBufferAccess',
  sparseImageInt64Atomics: 'shaderImageInt64Atomics',
  sparseImageFloat32Atomics: 'shaderImageFloat32Atomics',
  sparseImageFloat32AtomicAdd: 'shaderImageFloat32AtomicAdd',
  sparseImageFloat32AtomicMinMax: 'shaderImageFloat32AtomicMinMax',
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed: 'rayTracingPipelineShaderGroupHandleCaptureReplay',
};

/**
 * Extensions that had no feature until the core made them optional. Beside the core's struct, such an extension needs
 * its features on (VUID-VkDeviceCreateInfo-ppEnabledExtensionNames-02831 and those around it), and the core stands in
 * for the extension only where it has them.
 */
export const promotedAsFeatures: Partial<Record<string, string[]>> = {
  VK_KHR_shader_draw_parameters: ['shaderDrawParameters'],
  VK_KHR_draw_indirect_count: ['drawIndirectCount'],
  VK_KHR_sampler_mirror_clamp_to_edge: ['samplerMirrorClampToEdge'],
  VK_EXT_descriptor_indexing: ['descriptorIndexing'],
  VK_EXT_sampler_filter_minmax: ['samplerFilterMinmax'],
  VK_EXT_shader_viewport_index_layer: ['shaderOutputViewportIndex', 'shaderOutputLayer'],
  VK_KHR_push_descriptor: ['pushDescriptor'],
};

const shadingRates = ['pipelineFragmentShadingRate', 'primitiveFragmentShadingRate', 'attachmentFragmentShadingRate'];

/** Pairs that one device cannot have: extensions, features, features as `Struct.name`, and `VK_VERSION_1_1`. */
export const conflicts: readonly (readonly [string, string])[] = [
  ['VK_AMD_negative_viewport_height', 'VK_KHR_maintenance1'],
  ['VK_AMD_negative_viewport_height', 'VK_VERSION_1_1'],
  ['VK_EXT_buffer_device_address', 'VK_KHR_buffer_device_address'],
  ['VK_EXT_buffer_device_address', 'PhysicalDeviceVulkan12Features.bufferDeviceAddress'],
  ['VK_AMD_shader_fragment_mask', 'descriptorBuffer'],
  ...shadingRates.flatMap((rate) => [['shadingRateImage', rate] as const, ['fragmentDensityMap', rate] as const]),
];

/** Further conflicts, on a GPU without robustBufferAccessUpdateAfterBind (VUID-VkDeviceCreateInfo-robustBufferAccess-10247). */
export const robustnessConflicts = ['Uniform', 'Storage', 'UniformTexel', 'StorageTexel'].map(
  (kind) => ['robustBufferAccess', `descriptorBinding${kind}BufferUpdateAfterBind`] as const,
);

/**
 * The side of each conflict that stays off where a profile lists both: the older or the vendor's way, and robustness,
 * which no valid call depends on.
 */
export const givesWay: readonly string[] = [
  'VK_AMD_negative_viewport_height',
  'VK_AMD_shader_fragment_mask',
  'VK_EXT_buffer_device_address',
  'shadingRateImage',
  'fragmentDensityMap',
  'robustBufferAccess',
  'robustBufferAccess2',
];
