/** Everything that the registry does not say, or says in a way that no rule can read. */
import type { Field, Kind } from '../../src/vk/schema-types.js';

/** C types by their representation on 64-bit platforms. A pointer to any type that is in no list is an address. */
const primitives: Partial<Record<Kind, string>> = {
  u8: 'uint8_t char',
  i8: 'int8_t',
  u16: 'uint16_t',
  i16: 'int16_t',
  u32: 'uint32_t VkSampleMask DWORD xcb_visualid_t xcb_window_t zx_handle_t GgpStreamDescriptor',
  i32: 'int32_t int',
  u64: 'uint64_t size_t VkDeviceSize VkDeviceAddress VisualID Window RROutput GgpFrameToken',
  i64: 'int64_t',
  f32: 'float',
  f64: 'double',
  bool: 'VkBool32',
  host: 'LPCWSTR',
  address: `HINSTANCE HWND HMONITOR HANDLE IOSurfaceRef VkRemoteAddressNV PFN_vkVoidFunction
    MTLDevice_id MTLCommandQueue_id MTLBuffer_id MTLTexture_id MTLSharedEvent_id PFN_vkGetInstanceProcAddrLUNARG`,
};

export const primitiveKinds = new Map<string, Kind>();
for (const [kind, names] of Object.entries(primitives)) {
  for (const name of names.split(/\s+/)) primitiveKinds.set(name, kind as Kind);
}

const input = { written: undefined, role: undefined };
const inAndOut = { written: true, role: undefined } as const;
const required = { required: true } as const;
const versionData: Partial<Field> = { shape: 'bytes', count: undefined, least: ['fixed', '32'] };
const perGeometry: Partial<Field> = { shape: 'arrays', least: ['geometries', 'infos'] };
const uncounted: Partial<Field> = { shape: 'array', count: undefined };

/** Corrections to single members and parameters, by their C names. */
export const fieldExceptions: Partial<Record<string, Partial<Field>>> = {
  // Lengths that are formulas.
  'VkShaderModuleCreateInfo.pCode': { shape: 'bytes', kind: 'u8', count: 'codeSize' },
  'VkPipelineMultisampleStateCreateInfo.pSampleMask': { count: undefined, least: ['samples', 'rasterizationSamples'] },
  'vkCmdSetSampleMaskEXT.pSampleMask': { count: undefined, least: ['samples', 'samples'] },
  'VkAccelerationStructureVersionInfoKHR.pVersionData': versionData,
  'VkMicromapVersionInfoEXT.pVersionData': versionData,
  'vkCmdBuildAccelerationStructuresKHR.ppBuildRangeInfos': perGeometry,
  'vkBuildAccelerationStructuresKHR.ppBuildRangeInfos': perGeometry,
  'vkCmdBuildAccelerationStructuresIndirectKHR.ppMaxPrimitiveCounts': perGeometry,
  'vkGetAccelerationStructureBuildSizesKHR.pMaxPrimitiveCounts': {
    count: undefined,
    least: ['geometries', 'buildInfo'],
  },
  'StdVideoH265HrdParameters.pSubLayerHrdParametersNal': uncounted,
  'StdVideoH265HrdParameters.pSubLayerHrdParametersVcl': uncounted,
  'StdVideoEncodeAV1PictureInfo.pBufferRemovalTimes': uncounted,
  'vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI.pMaxWorkgroupSize': { shape: 'pointer', count: undefined },

  // Counts values, not bytes.
  'VkLayerSettingEXT.pValues': { shape: 'variant', selector: 'type', required: true },

  // Output arrays whose length is somewhere else, or cannot be asked for.
  'VkDeviceFaultInfoEXT.pAddressInfos': { shape: 'array', count: 'faultCounts.addressInfoCount' },
  'VkDeviceFaultInfoEXT.pVendorInfos': { shape: 'array', count: 'faultCounts.vendorInfoCount' },
  'VkDeviceFaultInfoEXT.pVendorBinaryData': {
    shape: 'bytes',
    kind: 'u8',
    count: 'faultCounts.vendorBinarySize',
    written: true,
  },
  'VkPastPresentationTimingEXT.pPresentStages': { capacity: 8 },

  // Inputs that lack a `const`.
  'VkImageCompressionControlEXT.pFixedRateFlags': input,
  'VkClusterAccelerationStructureOpInputNV.pClustersBottomLevel': input,
  'VkClusterAccelerationStructureOpInputNV.pTriangleClusters': input,
  'VkClusterAccelerationStructureOpInputNV.pMoveObjects': input,
  'VkDataGraphProcessingEngineCreateInfoARM.pProcessingEngines': input,
  'VkRenderPassPerformanceCountersByRegionBeginInfoARM.pCounterIndices': input,
  'vkGetExternalComputeQueueDataNV.params': input,

  // Outputs that the caller has to fill in first.
  'vkGetDataGraphPipelinePropertiesARM.pProperties': inAndOut,
  'vkExportMetalObjectsEXT.pMetalObjectsInfo': inAndOut,
  'vkGetImageOpaqueCaptureDataEXT.pDatas': inAndOut,
  'vkGetTensorOpaqueCaptureDataARM.pDatas': inAndOut,
  'vkGetShaderInstrumentationValuesARM.pMetricBlockCount': inAndOut,
  'vkGetShaderInstrumentationValuesARM.pMetricValues': { required: undefined },

  // Marked `noautovalidity`, though no valid call leaves them out.
  'VkXlibSurfaceCreateInfoKHR.dpy': required,
  'VkXcbSurfaceCreateInfoKHR.connection': required,
  'VkWaylandSurfaceCreateInfoKHR.display': required,
  'VkWaylandSurfaceCreateInfoKHR.surface': required,
  'VkMetalSurfaceCreateInfoEXT.pLayer': required,
  'VkPipelineShaderStageCreateInfo.pName': required,
  'vkCmdClearColorImage.pColor': required,
  'vkUpdateDescriptorSetWithTemplate.pData': required,
  'vkCmdPushDescriptorSetWithTemplate.pData': required,
  'vkCmdDrawMultiEXT.pVertexInfo': required,
  'vkCmdDrawMultiIndexedEXT.pIndexInfo': required,
};

/** Commands that can wait or take long, and so have an async twin. */
export const blockingCommands = new RegExp(
  `^vk(${[
    'WaitFor.*',
    'WaitSemaphores',
    '(Queue|Device)WaitIdle',
    'AcquireNextImage2?KHR',
    'QueuePresentKHR',
    'Create.*Pipelines[A-Z]*',
    'CreateShadersEXT',
    'GetQueryPoolResults',
    'DeferredOperationJoinKHR',
    'AcquireProfilingLockKHR',
    'GetDeviceFaultReportsKHR',
    'Build(AccelerationStructuresKHR|MicromapsEXT)',
  ].join('|')})$`,
);

/** Commands for which VK_ERROR_OUT_OF_DATE_KHR is routine. */
export const outOfDateCommands = ['vkAcquireNextImageKHR', 'vkAcquireNextImage2KHR', 'vkQueuePresentKHR'];

/** Commands whose address output the run time turns into an ArrayBuffer. */
export const mappingCommands = ['vkMapMemory', 'vkMapMemory2'];

/** Structs whose extenders are asked for by availability, so the schema says where each comes from. */
export const queriedStructs = [
  'VkPhysicalDeviceFeatures2',
  'VkPhysicalDeviceProperties2',
  'VkFormatProperties2',
  'VkQueueFamilyProperties2',
];
