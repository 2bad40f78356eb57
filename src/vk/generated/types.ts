// Made by `npm run generate` from the Vulkan registry 1.4.359 (see LICENSE). Do not edit.
import type { Handle, HostMemory, OneOf, Out } from '../base-types.js';
import type * as e from './enums.js';
/** [VkInstance](https://docs.vulkan.org/refpages/latest/refpages/source/VkInstance.html) */
export type Instance = Handle<'Instance'>;
/** [VkPhysicalDevice](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice.html) */
export type PhysicalDevice = Handle<'PhysicalDevice'>;
/** [VkDevice](https://docs.vulkan.org/refpages/latest/refpages/source/VkDevice.html) */
export type Device = Handle<'Device'>;
/** [VkQueue](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueue.html) */
export type Queue = Handle<'Queue'>;
/** [VkCommandBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBuffer.html) */
export type CommandBuffer = Handle<'CommandBuffer'>;
/** [VkDeviceMemory](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemory.html) */
export type DeviceMemory = Handle<'DeviceMemory'>;
/** [VkCommandPool](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandPool.html) */
export type CommandPool = Handle<'CommandPool'>;
/** [VkBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/VkBuffer.html) */
export type Buffer = Handle<'Buffer'>;
/** [VkBufferView](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferView.html) */
export type BufferView = Handle<'BufferView'>;
/** [VkImage](https://docs.vulkan.org/refpages/latest/refpages/source/VkImage.html) */
export type Image = Handle<'Image'>;
/** [VkImageView](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageView.html) */
export type ImageView = Handle<'ImageView'>;
/** [VkShaderModule](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModule.html) */
export type ShaderModule = Handle<'ShaderModule'>;
/** [VkPipeline](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipeline.html) */
export type Pipeline = Handle<'Pipeline'>;
/** [VkPipelineLayout](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLayout.html) */
export type PipelineLayout = Handle<'PipelineLayout'>;
/** [VkSampler](https://docs.vulkan.org/refpages/latest/refpages/source/VkSampler.html) */
export type Sampler = Handle<'Sampler'>;
/** [VkDescriptorSet](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSet.html) */
export type DescriptorSet = Handle<'DescriptorSet'>;
/** [VkDescriptorSetLayout](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayout.html) */
export type DescriptorSetLayout = Handle<'DescriptorSetLayout'>;
/** [VkDescriptorPool](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPool.html) */
export type DescriptorPool = Handle<'DescriptorPool'>;
/** [VkFence](https://docs.vulkan.org/refpages/latest/refpages/source/VkFence.html) */
export type Fence = Handle<'Fence'>;
/** [VkSemaphore](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphore.html) */
export type Semaphore = Handle<'Semaphore'>;
/** [VkEvent](https://docs.vulkan.org/refpages/latest/refpages/source/VkEvent.html) */
export type Event = Handle<'Event'>;
/** [VkQueryPool](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPool.html) */
export type QueryPool = Handle<'QueryPool'>;
/** [VkFramebuffer](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebuffer.html) */
export type Framebuffer = Handle<'Framebuffer'>;
/** [VkRenderPass](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPass.html) */
export type RenderPass = Handle<'RenderPass'>;
/** [VkPipelineCache](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCache.html) */
export type PipelineCache = Handle<'PipelineCache'>;
/** [VkPipelineBinaryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryKHR.html) */
export type PipelineBinaryKHR = Handle<'PipelineBinaryKHR'>;
/** [VkIndirectCommandsLayoutNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutNV.html) */
export type IndirectCommandsLayoutNV = Handle<'IndirectCommandsLayoutNV'>;
/** [VkIndirectCommandsLayoutEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutEXT.html) */
export type IndirectCommandsLayoutEXT = Handle<'IndirectCommandsLayoutEXT'>;
/** [VkIndirectExecutionSetEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetEXT.html) */
export type IndirectExecutionSetEXT = Handle<'IndirectExecutionSetEXT'>;
/** [VkDescriptorUpdateTemplate](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplate.html) */
export type DescriptorUpdateTemplate = Handle<'DescriptorUpdateTemplate'>;
/** [VkSamplerYcbcrConversion](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversion.html) */
export type SamplerYcbcrConversion = Handle<'SamplerYcbcrConversion'>;
/** [VkValidationCacheEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationCacheEXT.html) */
export type ValidationCacheEXT = Handle<'ValidationCacheEXT'>;
/** [VkAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureKHR.html) */
export type AccelerationStructureKHR = Handle<'AccelerationStructureKHR'>;
/** [VkAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureNV.html) */
export type AccelerationStructureNV = Handle<'AccelerationStructureNV'>;
/** [VkPerformanceConfigurationINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceConfigurationINTEL.html) */
export type PerformanceConfigurationINTEL = Handle<'PerformanceConfigurationINTEL'>;
/** [VkBufferCollectionFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionFUCHSIA.html) */
export type BufferCollectionFUCHSIA = Handle<'BufferCollectionFUCHSIA'>;
/** [VkDeferredOperationKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeferredOperationKHR.html) */
export type DeferredOperationKHR = Handle<'DeferredOperationKHR'>;
/** [VkPrivateDataSlot](https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlot.html) */
export type PrivateDataSlot = Handle<'PrivateDataSlot'>;
/** [VkCuModuleNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkCuModuleNVX.html) */
export type CuModuleNVX = Handle<'CuModuleNVX'>;
/** [VkCuFunctionNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkCuFunctionNVX.html) */
export type CuFunctionNVX = Handle<'CuFunctionNVX'>;
/** [VkOpticalFlowSessionNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionNV.html) */
export type OpticalFlowSessionNV = Handle<'OpticalFlowSessionNV'>;
/** [VkMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapEXT.html) */
export type MicromapEXT = Handle<'MicromapEXT'>;
/** [VkShaderEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderEXT.html) */
export type ShaderEXT = Handle<'ShaderEXT'>;
/** [VkTensorARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorARM.html) */
export type TensorARM = Handle<'TensorARM'>;
/** [VkTensorViewARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewARM.html) */
export type TensorViewARM = Handle<'TensorViewARM'>;
/** [VkDataGraphPipelineSessionARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionARM.html) */
export type DataGraphPipelineSessionARM = Handle<'DataGraphPipelineSessionARM'>;
/** [VkShaderInstrumentationARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationARM.html) */
export type ShaderInstrumentationARM = Handle<'ShaderInstrumentationARM'>;
/** [VkGpaSessionAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSessionAMD.html) */
export type GpaSessionAMD = Handle<'GpaSessionAMD'>;
/** [VkDisplayKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayKHR.html) */
export type DisplayKHR = Handle<'DisplayKHR'>;
/** [VkDisplayModeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeKHR.html) */
export type DisplayModeKHR = Handle<'DisplayModeKHR'>;
/** [VkSurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceKHR.html) */
export type SurfaceKHR = Handle<'SurfaceKHR'>;
/** [VkSwapchainKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainKHR.html) */
export type SwapchainKHR = Handle<'SwapchainKHR'>;
/** [VkDebugReportCallbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugReportCallbackEXT.html) */
export type DebugReportCallbackEXT = Handle<'DebugReportCallbackEXT'>;
/** [VkDebugUtilsMessengerEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessengerEXT.html) */
export type DebugUtilsMessengerEXT = Handle<'DebugUtilsMessengerEXT'>;
/** [VkVideoSessionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionKHR.html) */
export type VideoSessionKHR = Handle<'VideoSessionKHR'>;
/** [VkVideoSessionParametersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersKHR.html) */
export type VideoSessionParametersKHR = Handle<'VideoSessionParametersKHR'>;
/** [VkCudaModuleNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaModuleNV.html) */
export type CudaModuleNV = Handle<'CudaModuleNV'>;
/** [VkCudaFunctionNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaFunctionNV.html) */
export type CudaFunctionNV = Handle<'CudaFunctionNV'>;
/** [VkExternalComputeQueueNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueNV.html) */
export type ExternalComputeQueueNV = Handle<'ExternalComputeQueueNV'>;
/** [PFN_vkInternalAllocationNotification](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkInternalAllocationNotification.html) */
export type PFN_vkInternalAllocationNotification = (userData: bigint | null, size: bigint, allocationType: e.InternalAllocationType, allocationScope: e.SystemAllocationScope) => void;
/** [PFN_vkInternalFreeNotification](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkInternalFreeNotification.html) */
export type PFN_vkInternalFreeNotification = (userData: bigint | null, size: bigint, allocationType: e.InternalAllocationType, allocationScope: e.SystemAllocationScope) => void;
/** [PFN_vkReallocationFunction](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkReallocationFunction.html) */
export type PFN_vkReallocationFunction = (userData: bigint | null, original: bigint | null, size: bigint, alignment: bigint, allocationScope: e.SystemAllocationScope) => bigint | null;
/** [PFN_vkAllocationFunction](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkAllocationFunction.html) */
export type PFN_vkAllocationFunction = (userData: bigint | null, size: bigint, alignment: bigint, allocationScope: e.SystemAllocationScope) => bigint | null;
/** [PFN_vkFreeFunction](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkFreeFunction.html) */
export type PFN_vkFreeFunction = (userData: bigint | null, memory: bigint | null) => void;
/** [PFN_vkDebugReportCallbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkDebugReportCallbackEXT.html) */
export type PFN_vkDebugReportCallbackEXT = (flags: e.DebugReportFlagsEXT, objectType: e.DebugReportObjectTypeEXT, object: bigint, location: bigint, messageCode: number, layerPrefix: string, message: string, userData: bigint | null) => boolean | void;
/** [PFN_vkDebugUtilsMessengerCallbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkDebugUtilsMessengerCallbackEXT.html) */
export type PFN_vkDebugUtilsMessengerCallbackEXT = (messageSeverity: e.DebugUtilsMessageSeverityFlagsEXT, messageTypes: e.DebugUtilsMessageTypeFlagsEXT, callbackData: Out<DebugUtilsMessengerCallbackDataEXT>, userData: bigint | null) => boolean | void;
/** [PFN_vkDeviceMemoryReportCallbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/PFN_vkDeviceMemoryReportCallbackEXT.html) */
export type PFN_vkDeviceMemoryReportCallbackEXT = (callbackData: DeviceMemoryReportCallbackDataEXT, userData: bigint | null) => void;
/** [VkBaseOutStructure](https://docs.vulkan.org/refpages/latest/refpages/source/VkBaseOutStructure.html) */
export interface BaseOutStructure {
  sType: e.StructureType;
}
/** [VkBaseInStructure](https://docs.vulkan.org/refpages/latest/refpages/source/VkBaseInStructure.html) */
export interface BaseInStructure {
  sType?: e.StructureType;
}
/** [VkOffset2D](https://docs.vulkan.org/refpages/latest/refpages/source/VkOffset2D.html) */
export interface Offset2D {
  x?: number;
  y?: number;
}
/** [VkOffset3D](https://docs.vulkan.org/refpages/latest/refpages/source/VkOffset3D.html) */
export interface Offset3D {
  x?: number;
  y?: number;
  z?: number;
}
/** [VkExtent2D](https://docs.vulkan.org/refpages/latest/refpages/source/VkExtent2D.html) */
export interface Extent2D {
  width?: number;
  height?: number;
}
/** [VkExtent3D](https://docs.vulkan.org/refpages/latest/refpages/source/VkExtent3D.html) */
export interface Extent3D {
  width?: number;
  height?: number;
  depth?: number;
}
/** [VkViewport](https://docs.vulkan.org/refpages/latest/refpages/source/VkViewport.html) */
export interface Viewport {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  minDepth?: number;
  maxDepth?: number;
}
/** [VkRect2D](https://docs.vulkan.org/refpages/latest/refpages/source/VkRect2D.html) */
export interface Rect2D {
  offset?: Offset2D;
  extent?: Extent2D;
}
/** [VkClearRect](https://docs.vulkan.org/refpages/latest/refpages/source/VkClearRect.html) */
export interface ClearRect {
  rect?: Rect2D;
  baseArrayLayer?: number;
  layerCount?: number;
}
/** [VkComponentMapping](https://docs.vulkan.org/refpages/latest/refpages/source/VkComponentMapping.html) */
export interface ComponentMapping {
  r?: e.ComponentSwizzle;
  g?: e.ComponentSwizzle;
  b?: e.ComponentSwizzle;
  a?: e.ComponentSwizzle;
}
/** [VkPhysicalDeviceProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProperties.html) */
export interface PhysicalDeviceProperties {
  apiVersion: number;
  driverVersion: number;
  vendorID: number;
  deviceID: number;
  deviceType: e.PhysicalDeviceType;
  deviceName: string;
  pipelineCacheUUID: number[];
  limits: PhysicalDeviceLimits;
  sparseProperties: PhysicalDeviceSparseProperties;
}
/** [VkExtensionProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkExtensionProperties.html) */
export interface ExtensionProperties {
  extensionName?: string;
  specVersion?: number;
}
/** [VkLayerProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerProperties.html) */
export interface LayerProperties {
  layerName: string;
  specVersion: number;
  implementationVersion: number;
  description: string;
}
/** [VkApplicationInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkApplicationInfo.html) */
export interface ApplicationInfo {
  applicationName?: string | null;
  applicationVersion?: number;
  engineName?: string | null;
  engineVersion?: number;
  apiVersion?: number;
}
/** [VkAllocationCallbacks](https://docs.vulkan.org/refpages/latest/refpages/source/VkAllocationCallbacks.html) */
export interface AllocationCallbacks {
  userData?: HostMemory | bigint | null;
  pfnAllocation?: PFN_vkAllocationFunction | bigint | null;
  pfnReallocation?: PFN_vkReallocationFunction | bigint | null;
  pfnFree?: PFN_vkFreeFunction | bigint | null;
  pfnInternalAllocation?: PFN_vkInternalAllocationNotification | bigint | null;
  pfnInternalFree?: PFN_vkInternalFreeNotification | bigint | null;
}
/** [VkDeviceQueueCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueCreateInfo.html) */
export interface DeviceQueueCreateInfo {
  flags?: e.DeviceQueueCreateFlags;
  queueFamilyIndex?: number;
  queuePriorities: readonly number[] | Float32Array;
  next?: DeviceQueueCreateInfoNext;
}
/** The structs that you can give under `next` of {@link DeviceQueueCreateInfo}. */
export type DeviceQueueCreateInfoNext = {
  DeviceQueueGlobalPriorityCreateInfo?: DeviceQueueGlobalPriorityCreateInfo;
  DeviceQueueGlobalPriorityCreateInfoKHR?: DeviceQueueGlobalPriorityCreateInfo;
  DeviceQueueGlobalPriorityCreateInfoEXT?: DeviceQueueGlobalPriorityCreateInfo;
  DeviceQueueShaderCoreControlCreateInfoARM?: DeviceQueueShaderCoreControlCreateInfoARM;
};
/** [VkDeviceCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceCreateInfo.html) */
export interface DeviceCreateInfo {
  flags?: e.DeviceCreateFlags;
  queueCreateInfos?: readonly DeviceQueueCreateInfo[] | null;
  enabledLayerCount?: number;
  enabledLayerNames?: readonly string[] | null;
  enabledExtensionNames?: readonly string[] | null;
  enabledFeatures?: PhysicalDeviceFeatures | null;
  next?: DeviceCreateInfoNext;
}
/** The structs that you can give under `next` of {@link DeviceCreateInfo}. */
export type DeviceCreateInfoNext = {
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsFeaturesNV;
  PhysicalDevicePushConstantBankFeaturesNV?: PhysicalDevicePushConstantBankFeaturesNV;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV;
  DevicePrivateDataCreateInfo?: DevicePrivateDataCreateInfo | readonly DevicePrivateDataCreateInfo[];
  DevicePrivateDataCreateInfoEXT?: DevicePrivateDataCreateInfo | readonly DevicePrivateDataCreateInfo[];
  PhysicalDevicePrivateDataFeatures?: PhysicalDevicePrivateDataFeatures;
  PhysicalDevicePrivateDataFeaturesEXT?: PhysicalDevicePrivateDataFeatures;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV?: PhysicalDeviceClusterAccelerationStructureFeaturesNV;
  PhysicalDeviceFeatures2?: PhysicalDeviceFeatures2;
  PhysicalDeviceFeatures2KHR?: PhysicalDeviceFeatures2;
  PhysicalDeviceVariablePointersFeatures?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointersFeaturesKHR?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeaturesKHR?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeatures?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceMultiviewFeatures?: PhysicalDeviceMultiviewFeatures;
  PhysicalDeviceMultiviewFeaturesKHR?: PhysicalDeviceMultiviewFeatures;
  DeviceGroupDeviceCreateInfo?: DeviceGroupDeviceCreateInfo;
  DeviceGroupDeviceCreateInfoKHR?: DeviceGroupDeviceCreateInfo;
  PhysicalDevicePresentIdFeaturesKHR?: PhysicalDevicePresentIdFeaturesKHR;
  PhysicalDevicePresentId2FeaturesKHR?: PhysicalDevicePresentId2FeaturesKHR;
  PhysicalDevicePresentWaitFeaturesKHR?: PhysicalDevicePresentWaitFeaturesKHR;
  PhysicalDevicePresentWait2FeaturesKHR?: PhysicalDevicePresentWait2FeaturesKHR;
  PhysicalDevicePresentTimingFeaturesEXT?: PhysicalDevicePresentTimingFeaturesEXT;
  PhysicalDevice16BitStorageFeatures?: PhysicalDevice16BitStorageFeatures;
  PhysicalDevice16BitStorageFeaturesKHR?: PhysicalDevice16BitStorageFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR?: PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeatures?: PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR?: PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceProtectedMemoryFeatures?: PhysicalDeviceProtectedMemoryFeatures;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: PhysicalDeviceBlendOperationAdvancedFeaturesEXT;
  PhysicalDeviceMultiDrawFeaturesEXT?: PhysicalDeviceMultiDrawFeaturesEXT;
  PhysicalDeviceInlineUniformBlockFeatures?: PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceInlineUniformBlockFeaturesEXT?: PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceMaintenance4Features?: PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance4FeaturesKHR?: PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance5Features?: PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance5FeaturesKHR?: PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance6Features?: PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance6FeaturesKHR?: PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance7FeaturesKHR?: PhysicalDeviceMaintenance7FeaturesKHR;
  PhysicalDeviceMaintenance8FeaturesKHR?: PhysicalDeviceMaintenance8FeaturesKHR;
  PhysicalDeviceMaintenance9FeaturesKHR?: PhysicalDeviceMaintenance9FeaturesKHR;
  PhysicalDeviceMaintenance11FeaturesKHR?: PhysicalDeviceMaintenance11FeaturesKHR;
  PhysicalDeviceMaintenance10FeaturesKHR?: PhysicalDeviceMaintenance10FeaturesKHR;
  PhysicalDeviceShaderDrawParametersFeatures?: PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderDrawParameterFeatures?: PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderFloat16Int8Features?: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR?: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceFloat16Int8FeaturesKHR?: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceHostQueryResetFeatures?: PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceHostQueryResetFeaturesEXT?: PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceElapsedTimerQueryFeaturesQCOM?: PhysicalDeviceElapsedTimerQueryFeaturesQCOM;
  PhysicalDeviceGlobalPriorityQueryFeatures?: PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR?: PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT?: PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT?: PhysicalDeviceDeviceMemoryReportFeaturesEXT;
  DeviceDeviceMemoryReportCreateInfoEXT?: DeviceDeviceMemoryReportCreateInfoEXT | readonly DeviceDeviceMemoryReportCreateInfoEXT[];
  PhysicalDeviceDescriptorIndexingFeatures?: PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceDescriptorIndexingFeaturesEXT?: PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceTimelineSemaphoreFeatures?: PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR?: PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDevice8BitStorageFeatures?: PhysicalDevice8BitStorageFeatures;
  PhysicalDevice8BitStorageFeaturesKHR?: PhysicalDevice8BitStorageFeatures;
  PhysicalDeviceConditionalRenderingFeaturesEXT?: PhysicalDeviceConditionalRenderingFeaturesEXT;
  PhysicalDeviceVulkanMemoryModelFeatures?: PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR?: PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceShaderAtomicInt64Features?: PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR?: PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT?: PhysicalDeviceShaderAtomicFloatFeaturesEXT;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: PhysicalDeviceShaderAtomicFloat2FeaturesEXT;
  PhysicalDeviceVertexAttributeDivisorFeatures?: PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR?: PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT?: PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceASTCDecodeFeaturesEXT?: PhysicalDeviceASTCDecodeFeaturesEXT;
  PhysicalDeviceTransformFeedbackFeaturesEXT?: PhysicalDeviceTransformFeedbackFeaturesEXT;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: PhysicalDeviceRepresentativeFragmentTestFeaturesNV;
  PhysicalDeviceExclusiveScissorFeaturesNV?: PhysicalDeviceExclusiveScissorFeaturesNV;
  PhysicalDeviceCornerSampledImageFeaturesNV?: PhysicalDeviceCornerSampledImageFeaturesNV;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV?: PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceShaderImageFootprintFeaturesNV?: PhysicalDeviceShaderImageFootprintFeaturesNV;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV;
  PhysicalDeviceCopyMemoryIndirectFeaturesKHR?: PhysicalDeviceCopyMemoryIndirectFeaturesKHR;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV?: PhysicalDeviceCopyMemoryIndirectFeaturesNV;
  PhysicalDeviceMemoryDecompressionFeaturesEXT?: PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceMemoryDecompressionFeaturesNV?: PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceShadingRateImageFeaturesNV?: PhysicalDeviceShadingRateImageFeaturesNV;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI?: PhysicalDeviceInvocationMaskFeaturesHUAWEI;
  PhysicalDeviceMeshShaderFeaturesNV?: PhysicalDeviceMeshShaderFeaturesNV;
  PhysicalDeviceMeshShaderFeaturesEXT?: PhysicalDeviceMeshShaderFeaturesEXT;
  PhysicalDeviceAccelerationStructureFeaturesKHR?: PhysicalDeviceAccelerationStructureFeaturesKHR;
  PhysicalDeviceRayTracingPipelineFeaturesKHR?: PhysicalDeviceRayTracingPipelineFeaturesKHR;
  PhysicalDeviceRayQueryFeaturesKHR?: PhysicalDeviceRayQueryFeaturesKHR;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: PhysicalDeviceRayTracingMaintenance1FeaturesKHR;
  DeviceMemoryOverallocationCreateInfoAMD?: DeviceMemoryOverallocationCreateInfoAMD;
  PhysicalDeviceFragmentDensityMapFeaturesEXT?: PhysicalDeviceFragmentDensityMapFeaturesEXT;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT?: PhysicalDeviceFragmentDensityMap2FeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT?: PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM?: PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceScalarBlockLayoutFeatures?: PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT?: PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeatures?: PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR?: PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceDepthClipEnableFeaturesEXT?: PhysicalDeviceDepthClipEnableFeaturesEXT;
  PhysicalDeviceMemoryPriorityFeaturesEXT?: PhysicalDeviceMemoryPriorityFeaturesEXT;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT;
  PhysicalDeviceBufferDeviceAddressFeatures?: PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR?: PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT?: PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceBufferAddressFeaturesEXT?: PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceImagelessFramebufferFeatures?: PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceImagelessFramebufferFeaturesKHR?: PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeatures?: PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT?: PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceCooperativeMatrixFeaturesNV?: PhysicalDeviceCooperativeMatrixFeaturesNV;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT?: PhysicalDeviceYcbcrImageArraysFeaturesEXT;
  PhysicalDevicePresentBarrierFeaturesNV?: PhysicalDevicePresentBarrierFeaturesNV;
  PhysicalDevicePerformanceQueryFeaturesKHR?: PhysicalDevicePerformanceQueryFeaturesKHR;
  PhysicalDeviceCoverageReductionModeFeaturesNV?: PhysicalDeviceCoverageReductionModeFeaturesNV;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL;
  PhysicalDeviceShaderClockFeaturesKHR?: PhysicalDeviceShaderClockFeaturesKHR;
  PhysicalDeviceIndexTypeUint8Features?: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesKHR?: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesEXT?: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV?: PhysicalDeviceShaderSMBuiltinsFeaturesNV;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: PhysicalDeviceFragmentShaderInterlockFeaturesEXT;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR?: PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: PhysicalDevicePipelineExecutablePropertiesFeaturesKHR;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT?: PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: PhysicalDeviceTexelBufferAlignmentFeaturesEXT;
  PhysicalDeviceSubgroupSizeControlFeatures?: PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT?: PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceLineRasterizationFeatures?: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesKHR?: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesEXT?: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDevicePipelineCreationCacheControlFeatures?: PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT?: PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDeviceVulkan11Features?: PhysicalDeviceVulkan11Features;
  PhysicalDeviceVulkan12Features?: PhysicalDeviceVulkan12Features;
  PhysicalDeviceVulkan13Features?: PhysicalDeviceVulkan13Features;
  PhysicalDeviceVulkan14Features?: PhysicalDeviceVulkan14Features;
  PhysicalDeviceCoherentMemoryFeaturesAMD?: PhysicalDeviceCoherentMemoryFeaturesAMD;
  PhysicalDeviceGpaFeaturesAMD?: PhysicalDeviceGpaFeaturesAMD;
  PhysicalDeviceCustomBorderColorFeaturesEXT?: PhysicalDeviceCustomBorderColorFeaturesEXT;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT?: PhysicalDeviceBorderColorSwizzleFeaturesEXT;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT?: PhysicalDeviceExtendedDynamicStateFeaturesEXT;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT?: PhysicalDeviceExtendedDynamicState2FeaturesEXT;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT?: PhysicalDeviceExtendedDynamicState3FeaturesEXT;
  PhysicalDeviceExtendedFlagsFeaturesKHR?: PhysicalDeviceExtendedFlagsFeaturesKHR;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: PhysicalDevicePartitionedAccelerationStructureFeaturesNV;
  PhysicalDeviceDiagnosticsConfigFeaturesNV?: PhysicalDeviceDiagnosticsConfigFeaturesNV;
  DeviceDiagnosticsConfigCreateInfoNV?: DeviceDiagnosticsConfigCreateInfoNV;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR;
  PhysicalDeviceRobustness2FeaturesKHR?: PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceRobustness2FeaturesEXT?: PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceImageRobustnessFeatures?: PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceImageRobustnessFeaturesEXT?: PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR;
  PhysicalDevicePortabilitySubsetFeaturesKHR?: PhysicalDevicePortabilitySubsetFeaturesKHR;
  PhysicalDevice4444FormatsFeaturesEXT?: PhysicalDevice4444FormatsFeaturesEXT;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI?: PhysicalDeviceSubpassShadingFeaturesHUAWEI;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: PhysicalDeviceClusterCullingShaderFeaturesHUAWEI;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: PhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
  PhysicalDeviceFragmentShadingRateFeaturesKHR?: PhysicalDeviceFragmentShadingRateFeaturesKHR;
  PhysicalDeviceShaderTerminateInvocationFeatures?: PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR?: PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: PhysicalDeviceFragmentShadingRateEnumsFeaturesNV;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT?: PhysicalDeviceImage2DViewOf3DFeaturesEXT;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: PhysicalDeviceImageSlicedViewOf3DFeaturesEXT;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: PhysicalDeviceLegacyVertexAttributesFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE?: PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceDepthClipControlFeaturesEXT?: PhysicalDeviceDepthClipControlFeaturesEXT;
  PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT?: PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT;
  PhysicalDeviceCustomResolveFeaturesEXT?: PhysicalDeviceCustomResolveFeaturesEXT;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT;
  PhysicalDeviceDepthClampControlFeaturesEXT?: PhysicalDeviceDepthClampControlFeaturesEXT;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: PhysicalDeviceVertexInputDynamicStateFeaturesEXT;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV?: PhysicalDeviceExternalMemoryRDMAFeaturesNV;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR;
  PhysicalDeviceColorWriteEnableFeaturesEXT?: PhysicalDeviceColorWriteEnableFeaturesEXT;
  PhysicalDeviceSynchronization2Features?: PhysicalDeviceSynchronization2Features;
  PhysicalDeviceSynchronization2FeaturesKHR?: PhysicalDeviceSynchronization2Features;
  PhysicalDeviceUnifiedImageLayoutsFeaturesKHR?: PhysicalDeviceUnifiedImageLayoutsFeaturesKHR;
  PhysicalDeviceHostImageCopyFeatures?: PhysicalDeviceHostImageCopyFeatures;
  PhysicalDeviceHostImageCopyFeaturesEXT?: PhysicalDeviceHostImageCopyFeatures;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT;
  PhysicalDeviceLegacyDitheringFeaturesEXT?: PhysicalDeviceLegacyDitheringFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT?: PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT;
  PhysicalDevicePipelineProtectedAccessFeatures?: PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT?: PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDeviceVideoMaintenance1FeaturesKHR?: PhysicalDeviceVideoMaintenance1FeaturesKHR;
  PhysicalDeviceVideoMaintenance2FeaturesKHR?: PhysicalDeviceVideoMaintenance2FeaturesKHR;
  PhysicalDeviceVideoDecodeVP9FeaturesKHR?: PhysicalDeviceVideoDecodeVP9FeaturesKHR;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR;
  PhysicalDeviceVideoEncodeFeedback2FeaturesKHR?: PhysicalDeviceVideoEncodeFeedback2FeaturesKHR;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR?: PhysicalDeviceVideoEncodeAV1FeaturesKHR;
  PhysicalDeviceInheritedViewportScissorFeaturesNV?: PhysicalDeviceInheritedViewportScissorFeaturesNV;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT;
  PhysicalDeviceProvokingVertexFeaturesEXT?: PhysicalDeviceProvokingVertexFeaturesEXT;
  PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR?: PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR;
  PhysicalDeviceDescriptorBufferFeaturesEXT?: PhysicalDeviceDescriptorBufferFeaturesEXT;
  PhysicalDeviceShaderIntegerDotProductFeatures?: PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR?: PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV?: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceShaderFmaFeaturesKHR?: PhysicalDeviceShaderFmaFeaturesKHR;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV?: PhysicalDeviceRayTracingMotionBlurFeaturesNV;
  PhysicalDeviceRayTracingValidationFeaturesNV?: PhysicalDeviceRayTracingValidationFeaturesNV;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: PhysicalDeviceRGBA10X6FormatsFeaturesEXT;
  PhysicalDeviceDynamicRenderingFeatures?: PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceDynamicRenderingFeaturesKHR?: PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceImageViewMinLodFeaturesEXT?: PhysicalDeviceImageViewMinLodFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceLinearColorAttachmentFeaturesNV?: PhysicalDeviceLinearColorAttachmentFeaturesNV;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT;
  PhysicalDevicePipelineBinaryFeaturesKHR?: PhysicalDevicePipelineBinaryFeaturesKHR;
  DevicePipelineBinaryInternalCacheControlKHR?: DevicePipelineBinaryInternalCacheControlKHR;
  PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM?: PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE;
  PhysicalDeviceNestedCommandBufferFeaturesEXT?: PhysicalDeviceNestedCommandBufferFeaturesEXT;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: PhysicalDeviceShaderModuleIdentifierFeaturesEXT;
  PhysicalDeviceImageCompressionControlFeaturesEXT?: PhysicalDeviceImageCompressionControlFeaturesEXT;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: PhysicalDeviceSubpassMergeFeedbackFeaturesEXT;
  PhysicalDeviceOpacityMicromapFeaturesKHR?: PhysicalDeviceOpacityMicromapFeaturesKHR;
  PhysicalDeviceOpacityMicromapFeaturesEXT?: PhysicalDeviceOpacityMicromapFeaturesEXT;
  PhysicalDeviceDisplacementMicromapFeaturesNV?: PhysicalDeviceDisplacementMicromapFeaturesNV;
  PhysicalDevicePipelinePropertiesFeaturesEXT?: PhysicalDevicePipelinePropertiesFeaturesEXT;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: PhysicalDeviceNonSeamlessCubeMapFeaturesEXT;
  PhysicalDevicePipelineRobustnessFeatures?: PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDevicePipelineRobustnessFeaturesEXT?: PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM?: PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM;
  PhysicalDeviceImageProcessingFeaturesQCOM?: PhysicalDeviceImageProcessingFeaturesQCOM;
  PhysicalDeviceTilePropertiesFeaturesQCOM?: PhysicalDeviceTilePropertiesFeaturesQCOM;
  PhysicalDeviceAmigoProfilingFeaturesSEC?: PhysicalDeviceAmigoProfilingFeaturesSEC;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT;
  PhysicalDeviceAddressBindingReportFeaturesEXT?: PhysicalDeviceAddressBindingReportFeaturesEXT;
  PhysicalDeviceOpticalFlowFeaturesNV?: PhysicalDeviceOpticalFlowFeaturesNV;
  PhysicalDeviceFaultFeaturesEXT?: PhysicalDeviceFaultFeaturesEXT;
  PhysicalDeviceFaultFeaturesKHR?: PhysicalDeviceFaultFeaturesKHR;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: PhysicalDeviceShaderCoreBuiltinsFeaturesARM;
  PhysicalDeviceFrameBoundaryFeaturesEXT?: PhysicalDeviceFrameBoundaryFeaturesEXT;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT;
  PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR?: PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesKHR?: PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT?: PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceDepthBiasControlFeaturesEXT?: PhysicalDeviceDepthBiasControlFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesEXT?: PhysicalDeviceRayTracingInvocationReorderFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: PhysicalDeviceRayTracingInvocationReorderFeaturesNV;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: PhysicalDeviceRayTracingPositionFetchFeaturesKHR;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM;
  PhysicalDeviceShaderObjectFeaturesEXT?: PhysicalDeviceShaderObjectFeaturesEXT;
  PhysicalDeviceShaderTileImageFeaturesEXT?: PhysicalDeviceShaderTileImageFeaturesEXT;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX?: PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX;
  PhysicalDeviceCooperativeMatrixFeaturesKHR?: PhysicalDeviceCooperativeMatrixFeaturesKHR;
  PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM?: PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM;
  PhysicalDeviceShaderEnqueueFeaturesAMDX?: PhysicalDeviceShaderEnqueueFeaturesAMDX;
  PhysicalDeviceAntiLagFeaturesAMD?: PhysicalDeviceAntiLagFeaturesAMD;
  PhysicalDeviceTileMemoryHeapFeaturesQCOM?: PhysicalDeviceTileMemoryHeapFeaturesQCOM;
  PhysicalDeviceCubicClampFeaturesQCOM?: PhysicalDeviceCubicClampFeaturesQCOM;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM?: PhysicalDeviceYcbcrDegammaFeaturesQCOM;
  PhysicalDeviceCubicWeightsFeaturesQCOM?: PhysicalDeviceCubicWeightsFeaturesQCOM;
  PhysicalDeviceImageProcessing2FeaturesQCOM?: PhysicalDeviceImageProcessing2FeaturesQCOM;
  PhysicalDeviceImageProcessing3FeaturesQCOM?: PhysicalDeviceImageProcessing3FeaturesQCOM;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: PhysicalDeviceDescriptorPoolOverallocationFeaturesNV;
  PhysicalDevicePerStageDescriptorSetFeaturesNV?: PhysicalDevicePerStageDescriptorSetFeaturesNV;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID?: PhysicalDeviceExternalFormatResolveFeaturesANDROID;
  PhysicalDeviceCudaKernelLaunchFeaturesNV?: PhysicalDeviceCudaKernelLaunchFeaturesNV;
  DeviceQueueShaderCoreControlCreateInfoARM?: DeviceQueueShaderCoreControlCreateInfoARM;
  PhysicalDeviceSchedulingControlsFeaturesARM?: PhysicalDeviceSchedulingControlsFeaturesARM;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: PhysicalDeviceRelaxedLineRasterizationFeaturesIMG;
  PhysicalDeviceRenderPassStripedFeaturesARM?: PhysicalDeviceRenderPassStripedFeaturesARM;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM?: PhysicalDevicePipelineOpacityMicromapFeaturesARM;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR;
  PhysicalDeviceShaderSubgroupRotateFeatures?: PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR?: PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderExpectAssumeFeatures?: PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR?: PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderFloatControls2Features?: PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceShaderFloatControls2FeaturesKHR?: PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceDynamicRenderingLocalReadFeatures?: PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR?: PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceShaderQuadControlFeaturesKHR?: PhysicalDeviceShaderQuadControlFeaturesKHR;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT?: PhysicalDeviceMapMemoryPlacedFeaturesEXT;
  PhysicalDeviceShaderBfloat16FeaturesKHR?: PhysicalDeviceShaderBfloat16FeaturesKHR;
  PhysicalDeviceRawAccessChainsFeaturesNV?: PhysicalDeviceRawAccessChainsFeaturesNV;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV?: PhysicalDeviceCommandBufferInheritanceFeaturesNV;
  PhysicalDeviceImageAlignmentControlFeaturesMESA?: PhysicalDeviceImageAlignmentControlFeaturesMESA;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: PhysicalDeviceShaderReplicatedCompositesFeaturesEXT;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR?: PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT?: PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDeviceCooperativeMatrix2FeaturesNV?: PhysicalDeviceCooperativeMatrix2FeaturesNV;
  PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV?: PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV;
  PhysicalDeviceHdrVividFeaturesHUAWEI?: PhysicalDeviceHdrVividFeaturesHUAWEI;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: PhysicalDeviceVertexAttributeRobustnessFeaturesEXT;
  PhysicalDeviceDenseGeometryFormatFeaturesAMDX?: PhysicalDeviceDenseGeometryFormatFeaturesAMDX;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR?: PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT?: PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceCooperativeVectorFeaturesNV?: PhysicalDeviceCooperativeVectorFeaturesNV;
  PhysicalDeviceTileShadingFeaturesQCOM?: PhysicalDeviceTileShadingFeaturesQCOM;
  PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE?: PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE;
  PhysicalDevicePresentMeteringFeaturesNV?: PhysicalDevicePresentMeteringFeaturesNV;
  ExternalComputeQueueDeviceCreateInfoNV?: ExternalComputeQueueDeviceCreateInfoNV;
  PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT?: PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT;
  PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE?: PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE;
  PhysicalDevicePrimitiveRestartIndexFeaturesEXT?: PhysicalDevicePrimitiveRestartIndexFeaturesEXT;
  PhysicalDeviceFormatPackFeaturesARM?: PhysicalDeviceFormatPackFeaturesARM;
  PhysicalDeviceThrottleHintFeaturesSEC?: PhysicalDeviceThrottleHintFeaturesSEC;
  PhysicalDeviceTensorFeaturesARM?: PhysicalDeviceTensorFeaturesARM;
  PhysicalDeviceDescriptorBufferTensorFeaturesARM?: PhysicalDeviceDescriptorBufferTensorFeaturesARM;
  PhysicalDeviceShaderFloat8FeaturesEXT?: PhysicalDeviceShaderFloat8FeaturesEXT;
  PhysicalDeviceDataGraphFeaturesARM?: PhysicalDeviceDataGraphFeaturesARM;
  PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC?: PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC;
  PhysicalDeviceDataGraphModelFeaturesQCOM?: PhysicalDeviceDataGraphModelFeaturesQCOM;
  PhysicalDeviceShaderUntypedPointersFeaturesKHR?: PhysicalDeviceShaderUntypedPointersFeaturesKHR;
  PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE?: PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE;
  PhysicalDeviceShader64BitIndexingFeaturesEXT?: PhysicalDeviceShader64BitIndexingFeaturesEXT;
  PhysicalDeviceQueuePerfHintFeaturesQCOM?: PhysicalDeviceQueuePerfHintFeaturesQCOM;
  PhysicalDevicePerformanceCountersByRegionFeaturesARM?: PhysicalDevicePerformanceCountersByRegionFeaturesARM;
  PhysicalDeviceComputeOccupancyPriorityFeaturesNV?: PhysicalDeviceComputeOccupancyPriorityFeaturesNV;
  PhysicalDeviceShaderLongVectorFeaturesEXT?: PhysicalDeviceShaderLongVectorFeaturesEXT;
  PhysicalDeviceTextureCompressionASTC3DFeaturesEXT?: PhysicalDeviceTextureCompressionASTC3DFeaturesEXT;
  PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT?: PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT;
  PhysicalDeviceShaderSplitBarrierFeaturesEXT?: PhysicalDeviceShaderSplitBarrierFeaturesEXT;
  PhysicalDeviceDescriptorHeapFeaturesEXT?: PhysicalDeviceDescriptorHeapFeaturesEXT;
  PhysicalDeviceShaderInstrumentationFeaturesARM?: PhysicalDeviceShaderInstrumentationFeaturesARM;
  PhysicalDeviceDeviceAddressCommandsFeaturesKHR?: PhysicalDeviceDeviceAddressCommandsFeaturesKHR;
  PhysicalDeviceShaderConstantDataFeaturesKHR?: PhysicalDeviceShaderConstantDataFeaturesKHR;
  PhysicalDeviceShaderAbortFeaturesKHR?: PhysicalDeviceShaderAbortFeaturesKHR;
  PhysicalDeviceDataGraphOpticalFlowFeaturesARM?: PhysicalDeviceDataGraphOpticalFlowFeaturesARM;
  PhysicalDeviceImageTilingControlFeaturesEXT?: PhysicalDeviceImageTilingControlFeaturesEXT;
  PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT?: PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT;
  PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT?: PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT;
};
/** [VkInstanceCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkInstanceCreateInfo.html) */
export interface InstanceCreateInfo {
  flags?: e.InstanceCreateFlags;
  applicationInfo?: ApplicationInfo | null;
  enabledLayerNames?: readonly string[] | null;
  enabledExtensionNames?: readonly string[] | null;
  next?: InstanceCreateInfoNext;
}
/** The structs that you can give under `next` of {@link InstanceCreateInfo}. */
export type InstanceCreateInfoNext = {
  DebugReportCallbackCreateInfoEXT?: DebugReportCallbackCreateInfoEXT;
  ValidationFlagsEXT?: ValidationFlagsEXT;
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  LayerSettingsCreateInfoEXT?: LayerSettingsCreateInfoEXT | readonly LayerSettingsCreateInfoEXT[];
  DebugUtilsMessengerCreateInfoEXT?: DebugUtilsMessengerCreateInfoEXT | readonly DebugUtilsMessengerCreateInfoEXT[];
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
  DirectDriverLoadingListLUNARG?: DirectDriverLoadingListLUNARG;
};
/** [VkQueueFamilyProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyProperties.html) */
export interface QueueFamilyProperties {
  queueFlags: e.QueueFlags;
  queueCount: number;
  timestampValidBits: number;
  minImageTransferGranularity: Out<Extent3D>;
}
/** [VkPhysicalDeviceMemoryProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryProperties.html) */
export interface PhysicalDeviceMemoryProperties {
  memoryTypes: MemoryType[];
  memoryHeaps: MemoryHeap[];
}
/** [VkMemoryAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryAllocateInfo.html) */
export interface MemoryAllocateInfo {
  allocationSize?: number | bigint;
  memoryTypeIndex?: number;
  next?: MemoryAllocateInfoNext;
}
/** The structs that you can give under `next` of {@link MemoryAllocateInfo}. */
export type MemoryAllocateInfoNext = {
  DedicatedAllocationMemoryAllocateInfoNV?: DedicatedAllocationMemoryAllocateInfoNV;
  ExportMemoryAllocateInfoNV?: ExportMemoryAllocateInfoNV;
  ImportMemoryWin32HandleInfoNV?: ImportMemoryWin32HandleInfoNV;
  ExportMemoryWin32HandleInfoNV?: ExportMemoryWin32HandleInfoNV;
  ExportMemoryAllocateInfo?: ExportMemoryAllocateInfo;
  ExportMemoryAllocateInfoKHR?: ExportMemoryAllocateInfo;
  ImportMemoryWin32HandleInfoKHR?: ImportMemoryWin32HandleInfoKHR;
  ExportMemoryWin32HandleInfoKHR?: ExportMemoryWin32HandleInfoKHR;
  ImportMemoryZirconHandleInfoFUCHSIA?: ImportMemoryZirconHandleInfoFUCHSIA;
  ImportMemoryFdInfoKHR?: ImportMemoryFdInfoKHR;
  ImportMemoryMetalHandleInfoEXT?: ImportMemoryMetalHandleInfoEXT;
  MemoryAllocateFlagsInfo?: MemoryAllocateFlagsInfo;
  MemoryAllocateFlagsInfoKHR?: MemoryAllocateFlagsInfo;
  MemoryDedicatedAllocateInfo?: MemoryDedicatedAllocateInfo;
  MemoryDedicatedAllocateInfoKHR?: MemoryDedicatedAllocateInfo;
  ImportMemoryHostPointerInfoEXT?: ImportMemoryHostPointerInfoEXT;
  ImportAndroidHardwareBufferInfoANDROID?: ImportAndroidHardwareBufferInfoANDROID;
  MemoryPriorityAllocateInfoEXT?: MemoryPriorityAllocateInfoEXT;
  MemoryOpaqueCaptureAddressAllocateInfo?: MemoryOpaqueCaptureAddressAllocateInfo;
  MemoryOpaqueCaptureAddressAllocateInfoKHR?: MemoryOpaqueCaptureAddressAllocateInfo;
  ImportMemoryBufferCollectionFUCHSIA?: ImportMemoryBufferCollectionFUCHSIA;
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
  ImportMetalBufferInfoEXT?: ImportMetalBufferInfoEXT;
  ImportScreenBufferInfoQNX?: ImportScreenBufferInfoQNX;
  MemoryDedicatedAllocateInfoTensorARM?: MemoryDedicatedAllocateInfoTensorARM;
  ImportNativeBufferInfoOHOS?: ImportNativeBufferInfoOHOS;
};
/** [VkMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRequirements.html) */
export interface MemoryRequirements {
  size: bigint;
  alignment: bigint;
  memoryTypeBits: number;
}
/** [VkSparseImageFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageFormatProperties.html) */
export interface SparseImageFormatProperties {
  aspectMask: e.ImageAspectFlags;
  imageGranularity: Out<Extent3D>;
  flags: e.SparseImageFormatFlags;
}
/** [VkSparseImageMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryRequirements.html) */
export interface SparseImageMemoryRequirements {
  formatProperties: SparseImageFormatProperties;
  imageMipTailFirstLod: number;
  imageMipTailSize: bigint;
  imageMipTailOffset: bigint;
  imageMipTailStride: bigint;
}
/** [VkMemoryType](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryType.html) */
export interface MemoryType {
  propertyFlags: e.MemoryPropertyFlags;
  heapIndex: number;
}
/** [VkMemoryHeap](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryHeap.html) */
export interface MemoryHeap {
  size: bigint;
  flags: e.MemoryHeapFlags;
}
/** [VkMappedMemoryRange](https://docs.vulkan.org/refpages/latest/refpages/source/VkMappedMemoryRange.html) */
export interface MappedMemoryRange {
  memory: DeviceMemory;
  offset?: number | bigint;
  size?: number | bigint;
}
/** [VkFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties.html) */
export interface FormatProperties {
  linearTilingFeatures: e.FormatFeatureFlags;
  optimalTilingFeatures: e.FormatFeatureFlags;
  bufferFeatures: e.FormatFeatureFlags;
}
/** [VkImageFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatProperties.html) */
export interface ImageFormatProperties {
  maxExtent: Out<Extent3D>;
  maxMipLevels: number;
  maxArrayLayers: number;
  sampleCounts: e.SampleCountFlags;
  maxResourceSize: bigint;
}
/** [VkDescriptorBufferInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBufferInfo.html) */
export interface DescriptorBufferInfo {
  buffer?: Buffer | null;
  offset?: number | bigint;
  range?: number | bigint;
}
/** [VkDescriptorImageInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorImageInfo.html) */
export interface DescriptorImageInfo {
  sampler?: Sampler | null;
  imageView?: ImageView | null;
  imageLayout?: e.ImageLayout;
}
/** [VkWriteDescriptorSet](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSet.html) */
export interface WriteDescriptorSet {
  dstSet?: DescriptorSet | null;
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
  descriptorType?: e.DescriptorType;
  imageInfo?: readonly DescriptorImageInfo[] | null;
  bufferInfo?: readonly DescriptorBufferInfo[] | null;
  texelBufferView?: readonly (BufferView | null)[] | null;
  next?: WriteDescriptorSetNext;
}
/** The structs that you can give under `next` of {@link WriteDescriptorSet}. */
export type WriteDescriptorSetNext = {
  WriteDescriptorSetInlineUniformBlock?: WriteDescriptorSetInlineUniformBlock;
  WriteDescriptorSetInlineUniformBlockEXT?: WriteDescriptorSetInlineUniformBlock;
  WriteDescriptorSetAccelerationStructureKHR?: WriteDescriptorSetAccelerationStructureKHR;
  WriteDescriptorSetAccelerationStructureNV?: WriteDescriptorSetAccelerationStructureNV;
  WriteDescriptorSetPartitionedAccelerationStructureNV?: WriteDescriptorSetPartitionedAccelerationStructureNV;
  WriteDescriptorSetTensorARM?: WriteDescriptorSetTensorARM;
};
/** [VkCopyDescriptorSet](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyDescriptorSet.html) */
export interface CopyDescriptorSet {
  srcSet: DescriptorSet;
  srcBinding?: number;
  srcArrayElement?: number;
  dstSet: DescriptorSet;
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
}
/** [VkBufferUsageFlags2CreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferUsageFlags2CreateInfo.html) */
export interface BufferUsageFlags2CreateInfo {
  usage?: e.BufferUsageFlags2 | number;
}
/** [VkBufferCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCreateInfo.html) */
export interface BufferCreateInfo {
  flags?: e.BufferCreateFlags;
  size?: number | bigint;
  usage?: e.BufferUsageFlags;
  sharingMode?: e.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
  next?: BufferCreateInfoNext;
}
/** The structs that you can give under `next` of {@link BufferCreateInfo}. */
export type BufferCreateInfoNext = {
  BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfo;
  DedicatedAllocationBufferCreateInfoNV?: DedicatedAllocationBufferCreateInfoNV;
  ExternalMemoryBufferCreateInfo?: ExternalMemoryBufferCreateInfo;
  ExternalMemoryBufferCreateInfoKHR?: ExternalMemoryBufferCreateInfo;
  BufferOpaqueCaptureAddressCreateInfo?: BufferOpaqueCaptureAddressCreateInfo;
  BufferOpaqueCaptureAddressCreateInfoKHR?: BufferOpaqueCaptureAddressCreateInfo;
  BufferDeviceAddressCreateInfoEXT?: BufferDeviceAddressCreateInfoEXT;
  VideoProfileListInfoKHR?: VideoProfileListInfoKHR;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
  BufferCollectionBufferCreateInfoFUCHSIA?: BufferCollectionBufferCreateInfoFUCHSIA;
};
/** [VkBufferViewCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferViewCreateInfo.html) */
export interface BufferViewCreateInfo {
  flags?: e.BufferViewCreateFlags;
  buffer: Buffer;
  format?: e.Format;
  offset?: number | bigint;
  range?: number | bigint;
  next?: BufferViewCreateInfoNext;
}
/** The structs that you can give under `next` of {@link BufferViewCreateInfo}. */
export type BufferViewCreateInfoNext = {
  BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfo;
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
};
/** [VkImageSubresource](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresource.html) */
export interface ImageSubresource {
  aspectMask?: e.ImageAspectFlags;
  mipLevel?: number;
  arrayLayer?: number;
}
/** [VkImageSubresourceLayers](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresourceLayers.html) */
export interface ImageSubresourceLayers {
  aspectMask?: e.ImageAspectFlags;
  mipLevel?: number;
  baseArrayLayer?: number;
  layerCount?: number;
}
/** [VkImageSubresourceRange](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresourceRange.html) */
export interface ImageSubresourceRange {
  aspectMask?: e.ImageAspectFlags;
  baseMipLevel?: number;
  levelCount?: number;
  baseArrayLayer?: number;
  layerCount?: number;
}
/** [VkMemoryBarrier](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrier.html) */
export interface MemoryBarrier {
  srcAccessMask?: e.AccessFlags;
  dstAccessMask?: e.AccessFlags;
}
/** [VkBufferMemoryBarrier](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryBarrier.html) */
export interface BufferMemoryBarrier {
  srcAccessMask?: e.AccessFlags;
  dstAccessMask?: e.AccessFlags;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  buffer: Buffer;
  offset?: number | bigint;
  size?: number | bigint;
  next?: BufferMemoryBarrierNext;
}
/** The structs that you can give under `next` of {@link BufferMemoryBarrier}. */
export type BufferMemoryBarrierNext = {
  ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT;
};
/** [VkImageMemoryBarrier](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryBarrier.html) */
export interface ImageMemoryBarrier {
  srcAccessMask?: e.AccessFlags;
  dstAccessMask?: e.AccessFlags;
  oldLayout?: e.ImageLayout;
  newLayout?: e.ImageLayout;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  image: Image;
  subresourceRange?: ImageSubresourceRange;
  next?: ImageMemoryBarrierNext;
}
/** The structs that you can give under `next` of {@link ImageMemoryBarrier}. */
export type ImageMemoryBarrierNext = {
  SampleLocationsInfoEXT?: SampleLocationsInfoEXT;
  ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT;
};
/** [VkImageCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCreateInfo.html) */
export interface ImageCreateInfo {
  flags?: e.ImageCreateFlags;
  imageType?: e.ImageType;
  format?: e.Format;
  extent?: Extent3D;
  mipLevels?: number;
  arrayLayers?: number;
  samples?: e.SampleCountFlags;
  tiling?: e.ImageTiling;
  usage?: e.ImageUsageFlags;
  sharingMode?: e.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
  initialLayout?: e.ImageLayout;
  next?: ImageCreateInfoNext;
}
/** The structs that you can give under `next` of {@link ImageCreateInfo}. */
export type ImageCreateInfoNext = {
  ImageCreateFlags2CreateInfoKHR?: ImageCreateFlags2CreateInfoKHR;
  ImageUsageFlags2CreateInfoKHR?: ImageUsageFlags2CreateInfoKHR;
  DedicatedAllocationImageCreateInfoNV?: DedicatedAllocationImageCreateInfoNV;
  ExternalMemoryImageCreateInfoNV?: ExternalMemoryImageCreateInfoNV;
  ExternalMemoryImageCreateInfo?: ExternalMemoryImageCreateInfo;
  ExternalMemoryImageCreateInfoKHR?: ExternalMemoryImageCreateInfo;
  ImageSwapchainCreateInfoKHR?: ImageSwapchainCreateInfoKHR;
  ImageFormatListCreateInfo?: ImageFormatListCreateInfo;
  ImageFormatListCreateInfoKHR?: ImageFormatListCreateInfo;
  ExternalFormatANDROID?: ExternalFormatANDROID;
  ImageDrmFormatModifierListCreateInfoEXT?: ImageDrmFormatModifierListCreateInfoEXT;
  ImageDrmFormatModifierExplicitCreateInfoEXT?: ImageDrmFormatModifierExplicitCreateInfoEXT;
  ImageStencilUsageCreateInfo?: ImageStencilUsageCreateInfo;
  ImageStencilUsageCreateInfoEXT?: ImageStencilUsageCreateInfo;
  ImageStencilUsage2CreateInfoKHR?: ImageStencilUsage2CreateInfoKHR;
  VideoProfileListInfoKHR?: VideoProfileListInfoKHR;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
  BufferCollectionImageCreateInfoFUCHSIA?: BufferCollectionImageCreateInfoFUCHSIA;
  ImageCompressionControlEXT?: ImageCompressionControlEXT;
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
  ImportMetalTextureInfoEXT?: ImportMetalTextureInfoEXT | readonly ImportMetalTextureInfoEXT[];
  ImportMetalIOSurfaceInfoEXT?: ImportMetalIOSurfaceInfoEXT;
  OpticalFlowImageFormatInfoNV?: OpticalFlowImageFormatInfoNV;
  ExternalFormatQNX?: ExternalFormatQNX;
  ImageAlignmentControlCreateInfoMESA?: ImageAlignmentControlCreateInfoMESA;
  ExternalFormatOHOS?: ExternalFormatOHOS;
  OpaqueCaptureDataCreateInfoEXT?: OpaqueCaptureDataCreateInfoEXT;
  DataGraphOpticalFlowImageFormatInfoARM?: DataGraphOpticalFlowImageFormatInfoARM;
  ImageTilingControlCreateInfoEXT?: ImageTilingControlCreateInfoEXT;
};
/** [VkImageCreateFlags2CreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCreateFlags2CreateInfoKHR.html) */
export interface ImageCreateFlags2CreateInfoKHR {
  flags?: e.ImageCreateFlags2KHR | number;
}
/** [VkImageUsageFlags2CreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageUsageFlags2CreateInfoKHR.html) */
export interface ImageUsageFlags2CreateInfoKHR {
  usage?: e.ImageUsageFlags2KHR | number;
}
/** [VkSubresourceLayout](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceLayout.html) */
export interface SubresourceLayout {
  offset?: number | bigint;
  size?: number | bigint;
  rowPitch?: number | bigint;
  arrayPitch?: number | bigint;
  depthPitch?: number | bigint;
}
/** [VkImageViewCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewCreateInfo.html) */
export interface ImageViewCreateInfo {
  flags?: e.ImageViewCreateFlags;
  image: Image;
  viewType?: e.ImageViewType;
  format?: e.Format;
  components?: ComponentMapping;
  subresourceRange?: ImageSubresourceRange;
  next?: ImageViewCreateInfoNext;
}
/** The structs that you can give under `next` of {@link ImageViewCreateInfo}. */
export type ImageViewCreateInfoNext = {
  ImageViewUsageCreateInfo?: ImageViewUsageCreateInfo;
  ImageViewUsageCreateInfoKHR?: ImageViewUsageCreateInfo;
  ImageViewUsage2CreateInfoKHR?: ImageViewUsage2CreateInfoKHR;
  ImageViewSlicedCreateInfoEXT?: ImageViewSlicedCreateInfoEXT;
  SamplerYcbcrConversionInfo?: SamplerYcbcrConversionInfo;
  SamplerYcbcrConversionInfoKHR?: SamplerYcbcrConversionInfo;
  ImageViewASTCDecodeModeEXT?: ImageViewASTCDecodeModeEXT;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
  ImageViewMinLodCreateInfoEXT?: ImageViewMinLodCreateInfoEXT;
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
  ImageViewSampleWeightCreateInfoQCOM?: ImageViewSampleWeightCreateInfoQCOM;
};
/** [VkBufferCopy](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCopy.html) */
export interface BufferCopy {
  srcOffset?: number | bigint;
  dstOffset?: number | bigint;
  size?: number | bigint;
}
/** [VkSparseMemoryBind](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseMemoryBind.html) */
export interface SparseMemoryBind {
  resourceOffset?: number | bigint;
  size?: number | bigint;
  memory?: DeviceMemory | null;
  memoryOffset?: number | bigint;
  flags?: e.SparseMemoryBindFlags;
}
/** [VkSparseImageMemoryBind](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryBind.html) */
export interface SparseImageMemoryBind {
  subresource?: ImageSubresource;
  offset?: Offset3D;
  extent?: Extent3D;
  memory?: DeviceMemory | null;
  memoryOffset?: number | bigint;
  flags?: e.SparseMemoryBindFlags;
}
/** [VkSparseBufferMemoryBindInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseBufferMemoryBindInfo.html) */
export interface SparseBufferMemoryBindInfo {
  buffer: Buffer;
  binds: readonly SparseMemoryBind[];
}
/** [VkSparseImageOpaqueMemoryBindInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageOpaqueMemoryBindInfo.html) */
export interface SparseImageOpaqueMemoryBindInfo {
  image: Image;
  binds: readonly SparseMemoryBind[];
}
/** [VkSparseImageMemoryBindInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryBindInfo.html) */
export interface SparseImageMemoryBindInfo {
  image: Image;
  binds: readonly SparseImageMemoryBind[];
}
/** [VkBindSparseInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindSparseInfo.html) */
export interface BindSparseInfo {
  waitSemaphores?: readonly Semaphore[] | null;
  bufferBinds?: readonly SparseBufferMemoryBindInfo[] | null;
  imageOpaqueBinds?: readonly SparseImageOpaqueMemoryBindInfo[] | null;
  imageBinds?: readonly SparseImageMemoryBindInfo[] | null;
  signalSemaphores?: readonly Semaphore[] | null;
  next?: BindSparseInfoNext;
}
/** The structs that you can give under `next` of {@link BindSparseInfo}. */
export type BindSparseInfoNext = {
  DeviceGroupBindSparseInfo?: DeviceGroupBindSparseInfo;
  DeviceGroupBindSparseInfoKHR?: DeviceGroupBindSparseInfo;
  TimelineSemaphoreSubmitInfo?: TimelineSemaphoreSubmitInfo;
  TimelineSemaphoreSubmitInfoKHR?: TimelineSemaphoreSubmitInfo;
  FrameBoundaryEXT?: FrameBoundaryEXT;
  FrameBoundaryTensorsARM?: FrameBoundaryTensorsARM;
};
/** [VkImageCopy](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCopy.html) */
export interface ImageCopy {
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
}
/** [VkImageBlit](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageBlit.html) */
export interface ImageBlit {
  srcSubresource?: ImageSubresourceLayers;
  srcOffsets?: readonly Offset3D[];
  dstSubresource?: ImageSubresourceLayers;
  dstOffsets?: readonly Offset3D[];
}
/** [VkBufferImageCopy](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferImageCopy.html) */
export interface BufferImageCopy {
  bufferOffset?: number | bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
}
/** [VkStridedDeviceAddressRangeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkStridedDeviceAddressRangeKHR.html) */
export interface StridedDeviceAddressRangeKHR {
  address?: number | bigint;
  size?: number | bigint;
  stride?: number | bigint;
}
/** [VkCopyMemoryIndirectCommandKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryIndirectCommandKHR.html) */
export interface CopyMemoryIndirectCommandKHR {
  srcAddress?: number | bigint;
  dstAddress?: number | bigint;
  size?: number | bigint;
}
/** [VkCopyMemoryIndirectInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryIndirectInfoKHR.html) */
export interface CopyMemoryIndirectInfoKHR {
  srcCopyFlags?: e.AddressCopyFlagsKHR;
  dstCopyFlags?: e.AddressCopyFlagsKHR;
  copyCount?: number;
  copyAddressRange?: StridedDeviceAddressRangeKHR;
}
/** [VkCopyMemoryToImageIndirectCommandKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageIndirectCommandKHR.html) */
export interface CopyMemoryToImageIndirectCommandKHR {
  srcAddress?: number | bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
}
/** [VkCopyMemoryToImageIndirectInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageIndirectInfoKHR.html) */
export interface CopyMemoryToImageIndirectInfoKHR {
  srcCopyFlags?: e.AddressCopyFlagsKHR;
  copyAddressRange?: StridedDeviceAddressRangeKHR;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  imageSubresources: readonly ImageSubresourceLayers[];
}
/** [VkImageResolve](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageResolve.html) */
export interface ImageResolve {
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
}
/** [VkShaderModuleCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModuleCreateInfo.html) */
export interface ShaderModuleCreateInfo {
  flags?: e.ShaderModuleCreateFlags;
  code: HostMemory;
  next?: ShaderModuleCreateInfoNext;
}
/** The structs that you can give under `next` of {@link ShaderModuleCreateInfo}. */
export type ShaderModuleCreateInfoNext = {
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  ShaderModuleValidationCacheCreateInfoEXT?: ShaderModuleValidationCacheCreateInfoEXT;
};
/** [VkDescriptorSetLayoutBinding](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutBinding.html) */
export interface DescriptorSetLayoutBinding {
  binding?: number;
  descriptorType?: e.DescriptorType;
  descriptorCount?: number;
  stageFlags?: e.ShaderStageFlags;
  immutableSamplers?: readonly (Sampler | null)[] | null;
}
/** [VkDescriptorSetLayoutCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutCreateInfo.html) */
export interface DescriptorSetLayoutCreateInfo {
  flags?: e.DescriptorSetLayoutCreateFlags;
  bindings?: readonly DescriptorSetLayoutBinding[] | null;
  next?: DescriptorSetLayoutCreateInfoNext;
}
/** The structs that you can give under `next` of {@link DescriptorSetLayoutCreateInfo}. */
export type DescriptorSetLayoutCreateInfoNext = {
  DescriptorSetLayoutBindingFlagsCreateInfo?: DescriptorSetLayoutBindingFlagsCreateInfo;
  DescriptorSetLayoutBindingFlagsCreateInfoEXT?: DescriptorSetLayoutBindingFlagsCreateInfo;
  MutableDescriptorTypeCreateInfoEXT?: MutableDescriptorTypeCreateInfoEXT;
  MutableDescriptorTypeCreateInfoVALVE?: MutableDescriptorTypeCreateInfoEXT;
};
/** [VkDescriptorPoolSize](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolSize.html) */
export interface DescriptorPoolSize {
  type?: e.DescriptorType;
  descriptorCount?: number;
}
/** [VkDescriptorPoolCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolCreateInfo.html) */
export interface DescriptorPoolCreateInfo {
  flags?: e.DescriptorPoolCreateFlags;
  maxSets?: number;
  poolSizes?: readonly DescriptorPoolSize[] | null;
  next?: DescriptorPoolCreateInfoNext;
}
/** The structs that you can give under `next` of {@link DescriptorPoolCreateInfo}. */
export type DescriptorPoolCreateInfoNext = {
  DescriptorPoolInlineUniformBlockCreateInfo?: DescriptorPoolInlineUniformBlockCreateInfo;
  DescriptorPoolInlineUniformBlockCreateInfoEXT?: DescriptorPoolInlineUniformBlockCreateInfo;
  MutableDescriptorTypeCreateInfoEXT?: MutableDescriptorTypeCreateInfoEXT;
  MutableDescriptorTypeCreateInfoVALVE?: MutableDescriptorTypeCreateInfoEXT;
  DataGraphProcessingEngineCreateInfoARM?: DataGraphProcessingEngineCreateInfoARM;
};
/** [VkDescriptorSetAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetAllocateInfo.html) */
export interface DescriptorSetAllocateInfo {
  descriptorPool: DescriptorPool;
  setLayouts: readonly DescriptorSetLayout[];
  next?: DescriptorSetAllocateInfoNext;
}
/** The structs that you can give under `next` of {@link DescriptorSetAllocateInfo}. */
export type DescriptorSetAllocateInfoNext = {
  DescriptorSetVariableDescriptorCountAllocateInfo?: DescriptorSetVariableDescriptorCountAllocateInfo;
  DescriptorSetVariableDescriptorCountAllocateInfoEXT?: DescriptorSetVariableDescriptorCountAllocateInfo;
};
/** [VkSpecializationMapEntry](https://docs.vulkan.org/refpages/latest/refpages/source/VkSpecializationMapEntry.html) */
export interface SpecializationMapEntry {
  constantID?: number;
  offset?: number;
  size?: number | bigint;
}
/** [VkSpecializationInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSpecializationInfo.html) */
export interface SpecializationInfo {
  mapEntries?: readonly SpecializationMapEntry[] | null;
  data?: HostMemory | null;
}
/** [VkPipelineShaderStageCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageCreateInfo.html) */
export interface PipelineShaderStageCreateInfo {
  flags?: e.PipelineShaderStageCreateFlags;
  stage?: e.ShaderStageFlags;
  module?: ShaderModule | null;
  name: string;
  specializationInfo?: SpecializationInfo | null;
  next?: PipelineShaderStageCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineShaderStageCreateInfo}. */
export type PipelineShaderStageCreateInfoNext = {
  ShaderModuleCreateInfo?: ShaderModuleCreateInfo;
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  ShaderModuleValidationCacheCreateInfoEXT?: ShaderModuleValidationCacheCreateInfoEXT;
  DebugUtilsObjectNameInfoEXT?: DebugUtilsObjectNameInfoEXT;
  PipelineShaderStageRequiredSubgroupSizeCreateInfo?: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT?: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  ShaderRequiredSubgroupSizeCreateInfoEXT?: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  PipelineShaderStageModuleIdentifierCreateInfoEXT?: PipelineShaderStageModuleIdentifierCreateInfoEXT;
  PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfo;
  PipelineShaderStageNodeCreateInfoAMDX?: PipelineShaderStageNodeCreateInfoAMDX;
  ShaderDescriptorSetAndBindingMappingInfoEXT?: ShaderDescriptorSetAndBindingMappingInfoEXT;
};
/** [VkComputePipelineCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkComputePipelineCreateInfo.html) */
export interface ComputePipelineCreateInfo {
  flags?: e.PipelineCreateFlags;
  stage: PipelineShaderStageCreateInfo;
  layout?: PipelineLayout | null;
  basePipelineHandle?: Pipeline | null;
  basePipelineIndex?: number;
  next?: ComputePipelineCreateInfoNext;
}
/** The structs that you can give under `next` of {@link ComputePipelineCreateInfo}. */
export type ComputePipelineCreateInfoNext = {
  ComputePipelineIndirectBufferInfoNV?: ComputePipelineIndirectBufferInfoNV;
  PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfo;
  PipelineBinaryInfoKHR?: PipelineBinaryInfoKHR;
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfo;
  SubpassShadingPipelineCreateInfoHUAWEI?: SubpassShadingPipelineCreateInfoHUAWEI;
  PipelineCompilerControlCreateInfoAMD?: PipelineCompilerControlCreateInfoAMD;
  PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfo;
};
/** [VkComputePipelineIndirectBufferInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkComputePipelineIndirectBufferInfoNV.html) */
export interface ComputePipelineIndirectBufferInfoNV {
  deviceAddress?: number | bigint;
  size?: number | bigint;
  pipelineDeviceAddressCaptureReplay?: number | bigint;
}
/** [VkPipelineCreateFlags2CreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateFlags2CreateInfo.html) */
export interface PipelineCreateFlags2CreateInfo {
  flags?: e.PipelineCreateFlags2 | number;
}
/** [VkVertexInputBindingDescription](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDescription.html) */
export interface VertexInputBindingDescription {
  binding?: number;
  stride?: number;
  inputRate?: e.VertexInputRate;
}
/** [VkVertexInputAttributeDescription](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputAttributeDescription.html) */
export interface VertexInputAttributeDescription {
  location?: number;
  binding?: number;
  format?: e.Format;
  offset?: number;
}
/** [VkPipelineVertexInputStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineVertexInputStateCreateInfo.html) */
export interface PipelineVertexInputStateCreateInfo {
  flags?: e.PipelineVertexInputStateCreateFlags;
  vertexBindingDescriptions?: readonly VertexInputBindingDescription[] | null;
  vertexAttributeDescriptions?: readonly VertexInputAttributeDescription[] | null;
  next?: PipelineVertexInputStateCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineVertexInputStateCreateInfo}. */
export type PipelineVertexInputStateCreateInfoNext = {
  PipelineVertexInputDivisorStateCreateInfo?: PipelineVertexInputDivisorStateCreateInfo;
  PipelineVertexInputDivisorStateCreateInfoKHR?: PipelineVertexInputDivisorStateCreateInfo;
  PipelineVertexInputDivisorStateCreateInfoEXT?: PipelineVertexInputDivisorStateCreateInfo;
};
/** [VkPipelineInputAssemblyStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineInputAssemblyStateCreateInfo.html) */
export interface PipelineInputAssemblyStateCreateInfo {
  flags?: e.PipelineInputAssemblyStateCreateFlags;
  topology?: e.PrimitiveTopology;
  primitiveRestartEnable?: boolean;
}
/** [VkPipelineTessellationStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineTessellationStateCreateInfo.html) */
export interface PipelineTessellationStateCreateInfo {
  flags?: e.PipelineTessellationStateCreateFlags;
  patchControlPoints?: number;
  next?: PipelineTessellationStateCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineTessellationStateCreateInfo}. */
export type PipelineTessellationStateCreateInfoNext = {
  PipelineTessellationDomainOriginStateCreateInfo?: PipelineTessellationDomainOriginStateCreateInfo;
  PipelineTessellationDomainOriginStateCreateInfoKHR?: PipelineTessellationDomainOriginStateCreateInfo;
};
/** [VkPipelineViewportStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportStateCreateInfo.html) */
export interface PipelineViewportStateCreateInfo {
  flags?: e.PipelineViewportStateCreateFlags;
  viewportCount?: number;
  viewports?: readonly Viewport[] | null;
  scissorCount?: number;
  scissors?: readonly Rect2D[] | null;
  next?: PipelineViewportStateCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineViewportStateCreateInfo}. */
export type PipelineViewportStateCreateInfoNext = {
  PipelineViewportWScalingStateCreateInfoNV?: PipelineViewportWScalingStateCreateInfoNV;
  PipelineViewportSwizzleStateCreateInfoNV?: PipelineViewportSwizzleStateCreateInfoNV;
  PipelineViewportExclusiveScissorStateCreateInfoNV?: PipelineViewportExclusiveScissorStateCreateInfoNV;
  PipelineViewportShadingRateImageStateCreateInfoNV?: PipelineViewportShadingRateImageStateCreateInfoNV;
  PipelineViewportCoarseSampleOrderStateCreateInfoNV?: PipelineViewportCoarseSampleOrderStateCreateInfoNV;
  PipelineViewportDepthClipControlCreateInfoEXT?: PipelineViewportDepthClipControlCreateInfoEXT;
  PipelineViewportDepthClampControlCreateInfoEXT?: PipelineViewportDepthClampControlCreateInfoEXT;
};
/** [VkPipelineRasterizationStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationStateCreateInfo.html) */
export interface PipelineRasterizationStateCreateInfo {
  flags?: e.PipelineRasterizationStateCreateFlags;
  depthClampEnable?: boolean;
  rasterizerDiscardEnable?: boolean;
  polygonMode?: e.PolygonMode;
  cullMode?: e.CullModeFlags;
  frontFace?: e.FrontFace;
  depthBiasEnable?: boolean;
  depthBiasConstantFactor?: number;
  depthBiasClamp?: number;
  depthBiasSlopeFactor?: number;
  lineWidth?: number;
  next?: PipelineRasterizationStateCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineRasterizationStateCreateInfo}. */
export type PipelineRasterizationStateCreateInfoNext = {
  PipelineRasterizationStateRasterizationOrderAMD?: PipelineRasterizationStateRasterizationOrderAMD;
  PipelineRasterizationConservativeStateCreateInfoEXT?: PipelineRasterizationConservativeStateCreateInfoEXT;
  PipelineRasterizationStateStreamCreateInfoEXT?: PipelineRasterizationStateStreamCreateInfoEXT;
  PipelineRasterizationDepthClipStateCreateInfoEXT?: PipelineRasterizationDepthClipStateCreateInfoEXT;
  PipelineRasterizationLineStateCreateInfo?: PipelineRasterizationLineStateCreateInfo;
  PipelineRasterizationLineStateCreateInfoKHR?: PipelineRasterizationLineStateCreateInfo;
  PipelineRasterizationLineStateCreateInfoEXT?: PipelineRasterizationLineStateCreateInfo;
  PipelineRasterizationProvokingVertexStateCreateInfoEXT?: PipelineRasterizationProvokingVertexStateCreateInfoEXT;
  DepthBiasRepresentationInfoEXT?: DepthBiasRepresentationInfoEXT;
};
/** [VkPipelineMultisampleStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineMultisampleStateCreateInfo.html) */
export interface PipelineMultisampleStateCreateInfo {
  flags?: e.PipelineMultisampleStateCreateFlags;
  rasterizationSamples?: e.SampleCountFlags;
  sampleShadingEnable?: boolean;
  minSampleShading?: number;
  sampleMask?: readonly number[] | Uint32Array | null;
  alphaToCoverageEnable?: boolean;
  alphaToOneEnable?: boolean;
  next?: PipelineMultisampleStateCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineMultisampleStateCreateInfo}. */
export type PipelineMultisampleStateCreateInfoNext = {
  PipelineCoverageToColorStateCreateInfoNV?: PipelineCoverageToColorStateCreateInfoNV;
  PipelineSampleLocationsStateCreateInfoEXT?: PipelineSampleLocationsStateCreateInfoEXT;
  PipelineCoverageModulationStateCreateInfoNV?: PipelineCoverageModulationStateCreateInfoNV;
  PipelineCoverageReductionStateCreateInfoNV?: PipelineCoverageReductionStateCreateInfoNV;
};
/** [VkPipelineColorBlendAttachmentState](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendAttachmentState.html) */
export interface PipelineColorBlendAttachmentState {
  blendEnable?: boolean;
  srcColorBlendFactor?: e.BlendFactor;
  dstColorBlendFactor?: e.BlendFactor;
  colorBlendOp?: e.BlendOp;
  srcAlphaBlendFactor?: e.BlendFactor;
  dstAlphaBlendFactor?: e.BlendFactor;
  alphaBlendOp?: e.BlendOp;
  colorWriteMask?: e.ColorComponentFlags;
}
/** [VkPipelineColorBlendStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendStateCreateInfo.html) */
export interface PipelineColorBlendStateCreateInfo {
  flags?: e.PipelineColorBlendStateCreateFlags;
  logicOpEnable?: boolean;
  logicOp?: e.LogicOp;
  attachmentCount?: number;
  attachments?: readonly PipelineColorBlendAttachmentState[] | null;
  blendConstants?: readonly number[] | Float32Array;
  next?: PipelineColorBlendStateCreateInfoNext;
}
/** The structs that you can give under `next` of {@link PipelineColorBlendStateCreateInfo}. */
export type PipelineColorBlendStateCreateInfoNext = {
  PipelineColorBlendAdvancedStateCreateInfoEXT?: PipelineColorBlendAdvancedStateCreateInfoEXT;
  PipelineColorWriteCreateInfoEXT?: PipelineColorWriteCreateInfoEXT;
};
/** [VkPipelineDynamicStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDynamicStateCreateInfo.html) */
export interface PipelineDynamicStateCreateInfo {
  flags?: e.PipelineDynamicStateCreateFlags;
  dynamicStates?: readonly e.DynamicState[] | null;
}
/** [VkStencilOpState](https://docs.vulkan.org/refpages/latest/refpages/source/VkStencilOpState.html) */
export interface StencilOpState {
  failOp?: e.StencilOp;
  passOp?: e.StencilOp;
  depthFailOp?: e.StencilOp;
  compareOp?: e.CompareOp;
  compareMask?: number;
  writeMask?: number;
  reference?: number;
}
/** [VkPipelineDepthStencilStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDepthStencilStateCreateInfo.html) */
export interface PipelineDepthStencilStateCreateInfo {
  flags?: e.PipelineDepthStencilStateCreateFlags;
  depthTestEnable?: boolean;
  depthWriteEnable?: boolean;
  depthCompareOp?: e.CompareOp;
  depthBoundsTestEnable?: boolean;
  stencilTestEnable?: boolean;
  front?: StencilOpState;
  back?: StencilOpState;
  minDepthBounds?: number;
  maxDepthBounds?: number;
}
/** [VkGraphicsPipelineCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineCreateInfo.html) */
export interface GraphicsPipelineCreateInfo {
  flags?: e.PipelineCreateFlags;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | null;
  vertexInputState?: PipelineVertexInputStateCreateInfo | null;
  inputAssemblyState?: PipelineInputAssemblyStateCreateInfo | null;
  tessellationState?: PipelineTessellationStateCreateInfo | null;
  viewportState?: PipelineViewportStateCreateInfo | null;
  rasterizationState?: PipelineRasterizationStateCreateInfo | null;
  multisampleState?: PipelineMultisampleStateCreateInfo | null;
  depthStencilState?: PipelineDepthStencilStateCreateInfo | null;
  colorBlendState?: PipelineColorBlendStateCreateInfo | null;
  dynamicState?: PipelineDynamicStateCreateInfo | null;
  layout?: PipelineLayout | null;
  renderPass?: RenderPass | null;
  subpass?: number;
  basePipelineHandle?: Pipeline | null;
  basePipelineIndex?: number;
  next?: GraphicsPipelineCreateInfoNext;
}
/** The structs that you can give under `next` of {@link GraphicsPipelineCreateInfo}. */
export type GraphicsPipelineCreateInfoNext = {
  PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfo;
  PipelineBinaryInfoKHR?: PipelineBinaryInfoKHR;
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  GraphicsPipelineShaderGroupsCreateInfoNV?: GraphicsPipelineShaderGroupsCreateInfoNV;
  PipelineDiscardRectangleStateCreateInfoEXT?: PipelineDiscardRectangleStateCreateInfoEXT;
  ExternalFormatANDROID?: ExternalFormatANDROID;
  PipelineRepresentativeFragmentTestStateCreateInfoNV?: PipelineRepresentativeFragmentTestStateCreateInfoNV;
  PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfo;
  PipelineCompilerControlCreateInfoAMD?: PipelineCompilerControlCreateInfoAMD;
  PipelineLibraryCreateInfoKHR?: PipelineLibraryCreateInfoKHR;
  PipelineFragmentShadingRateStateCreateInfoKHR?: PipelineFragmentShadingRateStateCreateInfoKHR;
  PipelineFragmentShadingRateEnumStateCreateInfoNV?: PipelineFragmentShadingRateEnumStateCreateInfoNV;
  CustomResolveCreateInfoEXT?: CustomResolveCreateInfoEXT;
  PipelineRenderingCreateInfo?: PipelineRenderingCreateInfo;
  PipelineRenderingCreateInfoKHR?: PipelineRenderingCreateInfo;
  AttachmentSampleCountInfoAMD?: AttachmentSampleCountInfoAMD;
  AttachmentSampleCountInfoNV?: AttachmentSampleCountInfoAMD;
  MultiviewPerViewAttributesInfoNVX?: MultiviewPerViewAttributesInfoNVX;
  GraphicsPipelineLibraryCreateInfoEXT?: GraphicsPipelineLibraryCreateInfoEXT;
  PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfo;
  RenderingAttachmentLocationInfo?: RenderingAttachmentLocationInfo;
  RenderingAttachmentLocationInfoKHR?: RenderingAttachmentLocationInfo;
  RenderingInputAttachmentIndexInfo?: RenderingInputAttachmentIndexInfo;
  RenderingInputAttachmentIndexInfoKHR?: RenderingInputAttachmentIndexInfo;
  PipelineFragmentDensityMapLayeredCreateInfoVALVE?: PipelineFragmentDensityMapLayeredCreateInfoVALVE;
  ExternalFormatOHOS?: ExternalFormatOHOS;
};
/** [VkPipelineCacheCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheCreateInfo.html) */
export interface PipelineCacheCreateInfo {
  flags?: e.PipelineCacheCreateFlags;
  initialData?: HostMemory | null;
}
/** [VkPipelineCacheHeaderVersionOne](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheHeaderVersionOne.html) */
export interface PipelineCacheHeaderVersionOne {
  headerSize?: number;
  headerVersion?: e.PipelineCacheHeaderVersion;
  vendorID?: number;
  deviceID?: number;
  pipelineCacheUUID?: readonly number[] | Uint8Array;
}
/** [VkPipelineCacheHeaderVersionDataGraphQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheHeaderVersionDataGraphQCOM.html) */
export interface PipelineCacheHeaderVersionDataGraphQCOM {
  headerSize?: number;
  headerVersion?: e.PipelineCacheHeaderVersion;
  cacheType?: e.DataGraphModelCacheTypeQCOM;
  cacheVersion?: number;
  toolchainVersion?: readonly number[] | Uint32Array;
}
/** [VkPushConstantRange](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantRange.html) */
export interface PushConstantRange {
  stageFlags?: e.ShaderStageFlags;
  offset?: number;
  size?: number;
}
/** [VkPipelineBinaryCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryCreateInfoKHR.html) */
export interface PipelineBinaryCreateInfoKHR {
  keysAndDataInfo?: PipelineBinaryKeysAndDataKHR | null;
  pipeline?: Pipeline | null;
  pipelineCreateInfo?: PipelineCreateInfoKHR | null;
}
/** [VkPipelineBinaryHandlesInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryHandlesInfoKHR.html) */
export interface PipelineBinaryHandlesInfoKHR {
  pipelineBinaryCount: number;
  pipelineBinaries: PipelineBinaryKHR[];
}
/** [VkPipelineBinaryDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryDataKHR.html) */
export interface PipelineBinaryDataKHR {
  /** Filled in by the call. */
  data: HostMemory;
}
/** [VkPipelineBinaryKeysAndDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryKeysAndDataKHR.html) */
export interface PipelineBinaryKeysAndDataKHR {
  pipelineBinaryKeys: readonly PipelineBinaryKeyKHR[];
  pipelineBinaryData: readonly PipelineBinaryDataKHR[];
}
/** [VkPipelineBinaryKeyKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryKeyKHR.html) */
export interface PipelineBinaryKeyKHR {
  keySize?: number;
  key?: readonly number[] | Uint8Array;
}
/** [VkPipelineBinaryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryInfoKHR.html) */
export interface PipelineBinaryInfoKHR {
  pipelineBinaries?: readonly PipelineBinaryKHR[] | null;
}
/** [VkReleaseCapturedPipelineDataInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkReleaseCapturedPipelineDataInfoKHR.html) */
export interface ReleaseCapturedPipelineDataInfoKHR {
  pipeline: Pipeline;
}
/** [VkPipelineBinaryDataInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryDataInfoKHR.html) */
export interface PipelineBinaryDataInfoKHR {
  pipelineBinary: PipelineBinaryKHR;
}
/** [VkPipelineCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateInfoKHR.html) */
export interface PipelineCreateInfoKHR {
}
/** [VkPipelineLayoutCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLayoutCreateInfo.html) */
export interface PipelineLayoutCreateInfo {
  flags?: e.PipelineLayoutCreateFlags;
  setLayouts?: readonly (DescriptorSetLayout | null)[] | null;
  pushConstantRanges?: readonly PushConstantRange[] | null;
}
/** [VkSamplerCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCreateInfo.html) */
export interface SamplerCreateInfo {
  flags?: e.SamplerCreateFlags;
  magFilter?: e.Filter;
  minFilter?: e.Filter;
  mipmapMode?: e.SamplerMipmapMode;
  addressModeU?: e.SamplerAddressMode;
  addressModeV?: e.SamplerAddressMode;
  addressModeW?: e.SamplerAddressMode;
  mipLodBias?: number;
  anisotropyEnable?: boolean;
  maxAnisotropy?: number;
  compareEnable?: boolean;
  compareOp?: e.CompareOp;
  minLod?: number;
  maxLod?: number;
  borderColor?: e.BorderColor;
  unnormalizedCoordinates?: boolean;
  next?: SamplerCreateInfoNext;
}
/** The structs that you can give under `next` of {@link SamplerCreateInfo}. */
export type SamplerCreateInfoNext = {
  SamplerYcbcrConversionInfo?: SamplerYcbcrConversionInfo;
  SamplerYcbcrConversionInfoKHR?: SamplerYcbcrConversionInfo;
  SamplerReductionModeCreateInfo?: SamplerReductionModeCreateInfo;
  SamplerReductionModeCreateInfoEXT?: SamplerReductionModeCreateInfo;
  DebugUtilsObjectNameInfoEXT?: DebugUtilsObjectNameInfoEXT;
  SamplerCustomBorderColorCreateInfoEXT?: SamplerCustomBorderColorCreateInfoEXT;
  SamplerBorderColorComponentMappingCreateInfoEXT?: SamplerBorderColorComponentMappingCreateInfoEXT;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
  SamplerCubicWeightsCreateInfoQCOM?: SamplerCubicWeightsCreateInfoQCOM;
  SamplerBlockMatchWindowCreateInfoQCOM?: SamplerBlockMatchWindowCreateInfoQCOM;
  SamplerCustomBorderColorIndexCreateInfoEXT?: SamplerCustomBorderColorIndexCreateInfoEXT;
};
/** [VkCommandPoolCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandPoolCreateInfo.html) */
export interface CommandPoolCreateInfo {
  flags?: e.CommandPoolCreateFlags;
  queueFamilyIndex?: number;
  next?: CommandPoolCreateInfoNext;
}
/** The structs that you can give under `next` of {@link CommandPoolCreateInfo}. */
export type CommandPoolCreateInfoNext = {
  DataGraphProcessingEngineCreateInfoARM?: DataGraphProcessingEngineCreateInfoARM;
};
/** [VkCommandBufferAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferAllocateInfo.html) */
export interface CommandBufferAllocateInfo {
  commandPool: CommandPool;
  level?: e.CommandBufferLevel;
  commandBufferCount?: number;
}
/** [VkCommandBufferInheritanceInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceInfo.html) */
export interface CommandBufferInheritanceInfo {
  renderPass?: RenderPass | null;
  subpass?: number;
  framebuffer?: Framebuffer | null;
  occlusionQueryEnable?: boolean;
  queryFlags?: e.QueryControlFlags;
  pipelineStatistics?: e.QueryPipelineStatisticFlags;
  next?: CommandBufferInheritanceInfoNext;
}
/** The structs that you can give under `next` of {@link CommandBufferInheritanceInfo}. */
export type CommandBufferInheritanceInfoNext = {
  CommandBufferInheritanceConditionalRenderingInfoEXT?: CommandBufferInheritanceConditionalRenderingInfoEXT;
  ExternalFormatANDROID?: ExternalFormatANDROID;
  CommandBufferInheritanceRenderPassTransformInfoQCOM?: CommandBufferInheritanceRenderPassTransformInfoQCOM;
  CustomResolveCreateInfoEXT?: CustomResolveCreateInfoEXT;
  CommandBufferInheritanceViewportScissorInfoNV?: CommandBufferInheritanceViewportScissorInfoNV;
  CommandBufferInheritanceRenderingInfo?: CommandBufferInheritanceRenderingInfo;
  CommandBufferInheritanceRenderingInfoKHR?: CommandBufferInheritanceRenderingInfo;
  AttachmentSampleCountInfoAMD?: AttachmentSampleCountInfoAMD;
  AttachmentSampleCountInfoNV?: AttachmentSampleCountInfoAMD;
  MultiviewPerViewAttributesInfoNVX?: MultiviewPerViewAttributesInfoNVX;
  TileMemoryBindInfoQCOM?: TileMemoryBindInfoQCOM;
  RenderingAttachmentLocationInfo?: RenderingAttachmentLocationInfo;
  RenderingAttachmentLocationInfoKHR?: RenderingAttachmentLocationInfo;
  RenderingInputAttachmentIndexInfo?: RenderingInputAttachmentIndexInfo;
  RenderingInputAttachmentIndexInfoKHR?: RenderingInputAttachmentIndexInfo;
  RenderPassTileShadingCreateInfoQCOM?: RenderPassTileShadingCreateInfoQCOM;
  ExternalFormatOHOS?: ExternalFormatOHOS;
  CommandBufferInheritanceDescriptorHeapInfoEXT?: CommandBufferInheritanceDescriptorHeapInfoEXT;
};
/** [VkCommandBufferBeginInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferBeginInfo.html) */
export interface CommandBufferBeginInfo {
  flags?: e.CommandBufferUsageFlags;
  inheritanceInfo?: CommandBufferInheritanceInfo | null;
  next?: CommandBufferBeginInfoNext;
}
/** The structs that you can give under `next` of {@link CommandBufferBeginInfo}. */
export type CommandBufferBeginInfoNext = {
  DeviceGroupCommandBufferBeginInfo?: DeviceGroupCommandBufferBeginInfo;
  DeviceGroupCommandBufferBeginInfoKHR?: DeviceGroupCommandBufferBeginInfo;
};
/** [VkRenderPassBeginInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassBeginInfo.html) */
export interface RenderPassBeginInfo {
  renderPass: RenderPass;
  framebuffer: Framebuffer;
  renderArea?: Rect2D;
  clearValueCount?: number;
  clearValues?: readonly ClearValue[] | null;
  next?: RenderPassBeginInfoNext;
}
/** The structs that you can give under `next` of {@link RenderPassBeginInfo}. */
export type RenderPassBeginInfoNext = {
  DeviceGroupRenderPassBeginInfo?: DeviceGroupRenderPassBeginInfo;
  DeviceGroupRenderPassBeginInfoKHR?: DeviceGroupRenderPassBeginInfo;
  RenderPassSampleLocationsBeginInfoEXT?: RenderPassSampleLocationsBeginInfoEXT;
  RenderPassAttachmentBeginInfo?: RenderPassAttachmentBeginInfo;
  RenderPassAttachmentBeginInfoKHR?: RenderPassAttachmentBeginInfo;
  RenderPassTransformBeginInfoQCOM?: RenderPassTransformBeginInfoQCOM;
  MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM;
  RenderPassStripeBeginInfoARM?: RenderPassStripeBeginInfoARM;
  RenderPassPerformanceCountersByRegionBeginInfoARM?: RenderPassPerformanceCountersByRegionBeginInfoARM;
};
/** [VkClearColorValue](https://docs.vulkan.org/refpages/latest/refpages/source/VkClearColorValue.html) */
export type ClearColorValue = OneOf<{
  float32: readonly number[] | Float32Array;
  int32: readonly number[] | Int32Array;
  uint32: readonly number[] | Uint32Array;
}>;
/** [VkClearDepthStencilValue](https://docs.vulkan.org/refpages/latest/refpages/source/VkClearDepthStencilValue.html) */
export interface ClearDepthStencilValue {
  depth?: number;
  stencil?: number;
}
/** [VkClearValue](https://docs.vulkan.org/refpages/latest/refpages/source/VkClearValue.html) */
export type ClearValue = OneOf<{
  color: ClearColorValue;
  depthStencil: ClearDepthStencilValue;
}>;
/** [VkClearAttachment](https://docs.vulkan.org/refpages/latest/refpages/source/VkClearAttachment.html) */
export interface ClearAttachment {
  aspectMask?: e.ImageAspectFlags;
  colorAttachment?: number;
  clearValue?: ClearValue;
}
/** [VkAttachmentDescription](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescription.html) */
export interface AttachmentDescription {
  flags?: e.AttachmentDescriptionFlags;
  format?: e.Format;
  samples?: e.SampleCountFlags;
  loadOp?: e.AttachmentLoadOp;
  storeOp?: e.AttachmentStoreOp;
  stencilLoadOp?: e.AttachmentLoadOp;
  stencilStoreOp?: e.AttachmentStoreOp;
  initialLayout?: e.ImageLayout;
  finalLayout?: e.ImageLayout;
}
/** [VkAttachmentReference](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReference.html) */
export interface AttachmentReference {
  attachment?: number;
  layout?: e.ImageLayout;
}
/** [VkSubpassDescription](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescription.html) */
export interface SubpassDescription {
  flags?: e.SubpassDescriptionFlags;
  pipelineBindPoint?: e.PipelineBindPoint;
  inputAttachments?: readonly AttachmentReference[] | null;
  colorAttachments?: readonly AttachmentReference[] | null;
  resolveAttachments?: readonly AttachmentReference[] | null;
  depthStencilAttachment?: AttachmentReference | null;
  preserveAttachments?: readonly number[] | Uint32Array | null;
}
/** [VkSubpassDependency](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDependency.html) */
export interface SubpassDependency {
  srcSubpass?: number;
  dstSubpass?: number;
  srcStageMask?: e.PipelineStageFlags;
  dstStageMask?: e.PipelineStageFlags;
  srcAccessMask?: e.AccessFlags;
  dstAccessMask?: e.AccessFlags;
  dependencyFlags?: e.DependencyFlags;
}
/** [VkRenderPassCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreateInfo.html) */
export interface RenderPassCreateInfo {
  flags?: e.RenderPassCreateFlags;
  attachments?: readonly AttachmentDescription[] | null;
  subpasses: readonly SubpassDescription[];
  dependencies?: readonly SubpassDependency[] | null;
  next?: RenderPassCreateInfoNext;
}
/** The structs that you can give under `next` of {@link RenderPassCreateInfo}. */
export type RenderPassCreateInfoNext = {
  RenderPassMultiviewCreateInfo?: RenderPassMultiviewCreateInfo;
  RenderPassMultiviewCreateInfoKHR?: RenderPassMultiviewCreateInfo;
  RenderPassInputAttachmentAspectCreateInfo?: RenderPassInputAttachmentAspectCreateInfo;
  RenderPassInputAttachmentAspectCreateInfoKHR?: RenderPassInputAttachmentAspectCreateInfo;
  RenderPassFragmentDensityMapCreateInfoEXT?: RenderPassFragmentDensityMapCreateInfoEXT;
  TileMemorySizeInfoQCOM?: TileMemorySizeInfoQCOM;
  RenderPassTileShadingCreateInfoQCOM?: RenderPassTileShadingCreateInfoQCOM;
};
/** [VkEventCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkEventCreateInfo.html) */
export interface EventCreateInfo {
  flags?: e.EventCreateFlags;
  next?: EventCreateInfoNext;
}
/** The structs that you can give under `next` of {@link EventCreateInfo}. */
export type EventCreateInfoNext = {
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
  ImportMetalSharedEventInfoEXT?: ImportMetalSharedEventInfoEXT;
};
/** [VkFenceCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceCreateInfo.html) */
export interface FenceCreateInfo {
  flags?: e.FenceCreateFlags;
  next?: FenceCreateInfoNext;
}
/** The structs that you can give under `next` of {@link FenceCreateInfo}. */
export type FenceCreateInfoNext = {
  ExportFenceCreateInfo?: ExportFenceCreateInfo;
  ExportFenceCreateInfoKHR?: ExportFenceCreateInfo;
  ExportFenceWin32HandleInfoKHR?: ExportFenceWin32HandleInfoKHR;
};
/** [VkPhysicalDeviceFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFeatures.html) */
export interface PhysicalDeviceFeatures {
  robustBufferAccess?: boolean;
  fullDrawIndexUint32?: boolean;
  imageCubeArray?: boolean;
  independentBlend?: boolean;
  geometryShader?: boolean;
  tessellationShader?: boolean;
  sampleRateShading?: boolean;
  dualSrcBlend?: boolean;
  logicOp?: boolean;
  multiDrawIndirect?: boolean;
  drawIndirectFirstInstance?: boolean;
  depthClamp?: boolean;
  depthBiasClamp?: boolean;
  fillModeNonSolid?: boolean;
  depthBounds?: boolean;
  wideLines?: boolean;
  largePoints?: boolean;
  alphaToOne?: boolean;
  multiViewport?: boolean;
  samplerAnisotropy?: boolean;
  textureCompressionETC2?: boolean;
  textureCompressionASTC_LDR?: boolean;
  textureCompressionBC?: boolean;
  occlusionQueryPrecise?: boolean;
  pipelineStatisticsQuery?: boolean;
  vertexPipelineStoresAndAtomics?: boolean;
  fragmentStoresAndAtomics?: boolean;
  shaderTessellationAndGeometryPointSize?: boolean;
  shaderImageGatherExtended?: boolean;
  shaderStorageImageExtendedFormats?: boolean;
  shaderStorageImageMultisample?: boolean;
  shaderStorageImageReadWithoutFormat?: boolean;
  shaderStorageImageWriteWithoutFormat?: boolean;
  shaderUniformBufferArrayDynamicIndexing?: boolean;
  shaderSampledImageArrayDynamicIndexing?: boolean;
  shaderStorageBufferArrayDynamicIndexing?: boolean;
  shaderStorageImageArrayDynamicIndexing?: boolean;
  shaderClipDistance?: boolean;
  shaderCullDistance?: boolean;
  shaderFloat64?: boolean;
  shaderInt64?: boolean;
  shaderInt16?: boolean;
  shaderResourceResidency?: boolean;
  shaderResourceMinLod?: boolean;
  sparseBinding?: boolean;
  sparseResidencyBuffer?: boolean;
  sparseResidencyImage2D?: boolean;
  sparseResidencyImage3D?: boolean;
  sparseResidency2Samples?: boolean;
  sparseResidency4Samples?: boolean;
  sparseResidency8Samples?: boolean;
  sparseResidency16Samples?: boolean;
  sparseResidencyAliased?: boolean;
  variableMultisampleRate?: boolean;
  inheritedQueries?: boolean;
}
/** [VkPhysicalDeviceSparseProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSparseProperties.html) */
export interface PhysicalDeviceSparseProperties {
  residencyStandard2DBlockShape: boolean;
  residencyStandard2DMultisampleBlockShape: boolean;
  residencyStandard3DBlockShape: boolean;
  residencyAlignedMipSize: boolean;
  residencyNonResidentStrict: boolean;
}
/** [VkPhysicalDeviceLimits](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLimits.html) */
export interface PhysicalDeviceLimits {
  maxImageDimension1D: number;
  maxImageDimension2D: number;
  maxImageDimension3D: number;
  maxImageDimensionCube: number;
  maxImageArrayLayers: number;
  maxTexelBufferElements: number;
  maxUniformBufferRange: number;
  maxStorageBufferRange: number;
  maxPushConstantsSize: number;
  maxMemoryAllocationCount: number;
  maxSamplerAllocationCount: number;
  bufferImageGranularity: bigint;
  sparseAddressSpaceSize: bigint;
  maxBoundDescriptorSets: number;
  maxPerStageDescriptorSamplers: number;
  maxPerStageDescriptorUniformBuffers: number;
  maxPerStageDescriptorStorageBuffers: number;
  maxPerStageDescriptorSampledImages: number;
  maxPerStageDescriptorStorageImages: number;
  maxPerStageDescriptorInputAttachments: number;
  maxPerStageResources: number;
  maxDescriptorSetSamplers: number;
  maxDescriptorSetUniformBuffers: number;
  maxDescriptorSetUniformBuffersDynamic: number;
  maxDescriptorSetStorageBuffers: number;
  maxDescriptorSetStorageBuffersDynamic: number;
  maxDescriptorSetSampledImages: number;
  maxDescriptorSetStorageImages: number;
  maxDescriptorSetInputAttachments: number;
  maxVertexInputAttributes: number;
  maxVertexInputBindings: number;
  maxVertexInputAttributeOffset: number;
  maxVertexInputBindingStride: number;
  maxVertexOutputComponents: number;
  maxTessellationGenerationLevel: number;
  maxTessellationPatchSize: number;
  maxTessellationControlPerVertexInputComponents: number;
  maxTessellationControlPerVertexOutputComponents: number;
  maxTessellationControlPerPatchOutputComponents: number;
  maxTessellationControlTotalOutputComponents: number;
  maxTessellationEvaluationInputComponents: number;
  maxTessellationEvaluationOutputComponents: number;
  maxGeometryShaderInvocations: number;
  maxGeometryInputComponents: number;
  maxGeometryOutputComponents: number;
  maxGeometryOutputVertices: number;
  maxGeometryTotalOutputComponents: number;
  maxFragmentInputComponents: number;
  maxFragmentOutputAttachments: number;
  maxFragmentDualSrcAttachments: number;
  maxFragmentCombinedOutputResources: number;
  maxComputeSharedMemorySize: number;
  maxComputeWorkGroupCount: number[];
  maxComputeWorkGroupInvocations: number;
  maxComputeWorkGroupSize: number[];
  subPixelPrecisionBits: number;
  subTexelPrecisionBits: number;
  mipmapPrecisionBits: number;
  maxDrawIndexedIndexValue: number;
  maxDrawIndirectCount: number;
  maxSamplerLodBias: number;
  maxSamplerAnisotropy: number;
  maxViewports: number;
  maxViewportDimensions: number[];
  viewportBoundsRange: number[];
  viewportSubPixelBits: number;
  minMemoryMapAlignment: bigint;
  minTexelBufferOffsetAlignment: bigint;
  minUniformBufferOffsetAlignment: bigint;
  minStorageBufferOffsetAlignment: bigint;
  minTexelOffset: number;
  maxTexelOffset: number;
  minTexelGatherOffset: number;
  maxTexelGatherOffset: number;
  minInterpolationOffset: number;
  maxInterpolationOffset: number;
  subPixelInterpolationOffsetBits: number;
  maxFramebufferWidth: number;
  maxFramebufferHeight: number;
  maxFramebufferLayers: number;
  framebufferColorSampleCounts: e.SampleCountFlags;
  framebufferDepthSampleCounts: e.SampleCountFlags;
  framebufferStencilSampleCounts: e.SampleCountFlags;
  framebufferNoAttachmentsSampleCounts: e.SampleCountFlags;
  maxColorAttachments: number;
  sampledImageColorSampleCounts: e.SampleCountFlags;
  sampledImageIntegerSampleCounts: e.SampleCountFlags;
  sampledImageDepthSampleCounts: e.SampleCountFlags;
  sampledImageStencilSampleCounts: e.SampleCountFlags;
  storageImageSampleCounts: e.SampleCountFlags;
  maxSampleMaskWords: number;
  timestampComputeAndGraphics: boolean;
  timestampPeriod: number;
  maxClipDistances: number;
  maxCullDistances: number;
  maxCombinedClipAndCullDistances: number;
  discreteQueuePriorities: number;
  pointSizeRange: number[];
  lineWidthRange: number[];
  pointSizeGranularity: number;
  lineWidthGranularity: number;
  strictLines: boolean;
  standardSampleLocations: boolean;
  optimalBufferCopyOffsetAlignment: bigint;
  optimalBufferCopyRowPitchAlignment: bigint;
  nonCoherentAtomSize: bigint;
}
/** [VkSemaphoreCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreCreateInfo.html) */
export interface SemaphoreCreateInfo {
  flags?: e.SemaphoreCreateFlags;
  next?: SemaphoreCreateInfoNext;
}
/** The structs that you can give under `next` of {@link SemaphoreCreateInfo}. */
export type SemaphoreCreateInfoNext = {
  ExportSemaphoreCreateInfo?: ExportSemaphoreCreateInfo;
  ExportSemaphoreCreateInfoKHR?: ExportSemaphoreCreateInfo;
  ExportSemaphoreWin32HandleInfoKHR?: ExportSemaphoreWin32HandleInfoKHR;
  SemaphoreTypeCreateInfo?: SemaphoreTypeCreateInfo;
  SemaphoreTypeCreateInfoKHR?: SemaphoreTypeCreateInfo;
  ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[];
  ImportMetalSharedEventInfoEXT?: ImportMetalSharedEventInfoEXT;
  QueryLowLatencySupportNV?: QueryLowLatencySupportNV;
};
/** [VkQueryPoolCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolCreateInfo.html) */
export interface QueryPoolCreateInfo {
  flags?: e.QueryPoolCreateFlags;
  queryType?: e.QueryType;
  queryCount?: number;
  pipelineStatistics?: e.QueryPipelineStatisticFlags;
  next?: QueryPoolCreateInfoNext;
}
/** The structs that you can give under `next` of {@link QueryPoolCreateInfo}. */
export type QueryPoolCreateInfoNext = {
  QueryPoolPerformanceCreateInfoKHR?: QueryPoolPerformanceCreateInfoKHR;
  QueryPoolPerformanceQueryCreateInfoINTEL?: QueryPoolPerformanceQueryCreateInfoINTEL;
  QueryPoolCreateInfoINTEL?: QueryPoolPerformanceQueryCreateInfoINTEL;
  VideoProfileInfoKHR?: VideoProfileInfoKHR;
  VideoDecodeUsageInfoKHR?: VideoDecodeUsageInfoKHR;
  VideoDecodeH264ProfileInfoKHR?: VideoDecodeH264ProfileInfoKHR;
  VideoDecodeH265ProfileInfoKHR?: VideoDecodeH265ProfileInfoKHR;
  VideoDecodeVP9ProfileInfoKHR?: VideoDecodeVP9ProfileInfoKHR;
  VideoDecodeAV1ProfileInfoKHR?: VideoDecodeAV1ProfileInfoKHR;
  VideoEncodeUsageInfoKHR?: VideoEncodeUsageInfoKHR;
  QueryPoolVideoEncodeFeedbackCreateInfoKHR?: QueryPoolVideoEncodeFeedbackCreateInfoKHR;
  QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR?: QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR;
  VideoEncodeH264ProfileInfoKHR?: VideoEncodeH264ProfileInfoKHR;
  VideoEncodeH265ProfileInfoKHR?: VideoEncodeH265ProfileInfoKHR;
  VideoEncodeAV1ProfileInfoKHR?: VideoEncodeAV1ProfileInfoKHR;
};
/** [VkFramebufferCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferCreateInfo.html) */
export interface FramebufferCreateInfo {
  flags?: e.FramebufferCreateFlags;
  renderPass: RenderPass;
  attachmentCount?: number;
  attachments?: readonly (ImageView | null)[] | null;
  width?: number;
  height?: number;
  layers?: number;
  next?: FramebufferCreateInfoNext;
}
/** The structs that you can give under `next` of {@link FramebufferCreateInfo}. */
export type FramebufferCreateInfoNext = {
  FramebufferAttachmentsCreateInfo?: FramebufferAttachmentsCreateInfo;
  FramebufferAttachmentsCreateInfoKHR?: FramebufferAttachmentsCreateInfo;
};
/** [VkDrawIndirectCommand](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirectCommand.html) */
export interface DrawIndirectCommand {
  vertexCount?: number;
  instanceCount?: number;
  firstVertex?: number;
  firstInstance?: number;
}
/** [VkDrawIndexedIndirectCommand](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndexedIndirectCommand.html) */
export interface DrawIndexedIndirectCommand {
  indexCount?: number;
  instanceCount?: number;
  firstIndex?: number;
  vertexOffset?: number;
  firstInstance?: number;
}
/** [VkDispatchIndirectCommand](https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchIndirectCommand.html) */
export interface DispatchIndirectCommand {
  x?: number;
  y?: number;
  z?: number;
}
/** [VkMultiDrawInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiDrawInfoEXT.html) */
export interface MultiDrawInfoEXT {
  firstVertex?: number;
  vertexCount?: number;
}
/** [VkMultiDrawIndexedInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiDrawIndexedInfoEXT.html) */
export interface MultiDrawIndexedInfoEXT {
  firstIndex?: number;
  indexCount?: number;
  vertexOffset?: number;
}
/** [VkSubmitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubmitInfo.html) */
export interface SubmitInfo {
  waitSemaphores?: readonly Semaphore[] | null;
  waitDstStageMask?: readonly e.PipelineStageFlags[] | null;
  commandBuffers?: readonly CommandBuffer[] | null;
  signalSemaphores?: readonly Semaphore[] | null;
  next?: SubmitInfoNext;
}
/** The structs that you can give under `next` of {@link SubmitInfo}. */
export type SubmitInfoNext = {
  Win32KeyedMutexAcquireReleaseInfoNV?: Win32KeyedMutexAcquireReleaseInfoNV;
  Win32KeyedMutexAcquireReleaseInfoKHR?: Win32KeyedMutexAcquireReleaseInfoKHR;
  D3D12FenceSubmitInfoKHR?: D3D12FenceSubmitInfoKHR;
  DeviceGroupSubmitInfo?: DeviceGroupSubmitInfo;
  DeviceGroupSubmitInfoKHR?: DeviceGroupSubmitInfo;
  ProtectedSubmitInfo?: ProtectedSubmitInfo;
  TimelineSemaphoreSubmitInfo?: TimelineSemaphoreSubmitInfo;
  TimelineSemaphoreSubmitInfoKHR?: TimelineSemaphoreSubmitInfo;
  PerformanceQuerySubmitInfoKHR?: PerformanceQuerySubmitInfoKHR;
  AmigoProfilingSubmitInfoSEC?: AmigoProfilingSubmitInfoSEC;
  FrameBoundaryEXT?: FrameBoundaryEXT;
  LatencySubmissionPresentIdNV?: LatencySubmissionPresentIdNV;
  ThrottleHintSubmitInfoSEC?: ThrottleHintSubmitInfoSEC;
  FrameBoundaryTensorsARM?: FrameBoundaryTensorsARM;
};
/** [VkDisplayPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPropertiesKHR.html) */
export interface DisplayPropertiesKHR {
  display: DisplayKHR;
  displayName: string;
  physicalDimensions: Out<Extent2D>;
  physicalResolution: Out<Extent2D>;
  supportedTransforms: e.SurfaceTransformFlagsKHR;
  planeReorderPossible: boolean;
  persistentContent: boolean;
}
/** [VkDisplayPlanePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlanePropertiesKHR.html) */
export interface DisplayPlanePropertiesKHR {
  currentDisplay: DisplayKHR;
  currentStackIndex: number;
}
/** [VkDisplayModeParametersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeParametersKHR.html) */
export interface DisplayModeParametersKHR {
  visibleRegion?: Extent2D;
  refreshRate?: number;
}
/** [VkDisplayModePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModePropertiesKHR.html) */
export interface DisplayModePropertiesKHR {
  displayMode: DisplayModeKHR;
  parameters: Out<DisplayModeParametersKHR>;
}
/** [VkDisplayModeCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeCreateInfoKHR.html) */
export interface DisplayModeCreateInfoKHR {
  flags?: e.DisplayModeCreateFlagsKHR;
  parameters?: DisplayModeParametersKHR;
}
/** [VkDisplayPlaneCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneCapabilitiesKHR.html) */
export interface DisplayPlaneCapabilitiesKHR {
  supportedAlpha: e.DisplayPlaneAlphaFlagsKHR;
  minSrcPosition: Out<Offset2D>;
  maxSrcPosition: Out<Offset2D>;
  minSrcExtent: Out<Extent2D>;
  maxSrcExtent: Out<Extent2D>;
  minDstPosition: Out<Offset2D>;
  maxDstPosition: Out<Offset2D>;
  minDstExtent: Out<Extent2D>;
  maxDstExtent: Out<Extent2D>;
}
/** [VkDisplaySurfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplaySurfaceCreateInfoKHR.html) */
export interface DisplaySurfaceCreateInfoKHR {
  flags?: e.DisplaySurfaceCreateFlagsKHR;
  displayMode: DisplayModeKHR;
  planeIndex?: number;
  planeStackIndex?: number;
  transform?: e.SurfaceTransformFlagsKHR;
  globalAlpha?: number;
  alphaMode?: e.DisplayPlaneAlphaFlagsKHR;
  imageExtent?: Extent2D;
  next?: DisplaySurfaceCreateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link DisplaySurfaceCreateInfoKHR}. */
export type DisplaySurfaceCreateInfoKHRNext = {
  DisplaySurfaceStereoCreateInfoNV?: DisplaySurfaceStereoCreateInfoNV;
};
/** [VkDisplaySurfaceStereoCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplaySurfaceStereoCreateInfoNV.html) */
export interface DisplaySurfaceStereoCreateInfoNV {
  stereoType?: e.DisplaySurfaceStereoTypeNV;
}
/** [VkDisplayPresentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPresentInfoKHR.html) */
export interface DisplayPresentInfoKHR {
  srcRect?: Rect2D;
  dstRect?: Rect2D;
  persistent?: boolean;
}
/** [VkSurfaceCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesKHR.html) */
export interface SurfaceCapabilitiesKHR {
  minImageCount: number;
  maxImageCount: number;
  currentExtent: Out<Extent2D>;
  minImageExtent: Out<Extent2D>;
  maxImageExtent: Out<Extent2D>;
  maxImageArrayLayers: number;
  supportedTransforms: e.SurfaceTransformFlagsKHR;
  currentTransform: e.SurfaceTransformFlagsKHR;
  supportedCompositeAlpha: e.CompositeAlphaFlagsKHR;
  supportedUsageFlags: e.ImageUsageFlags;
}
/** [VkAndroidSurfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidSurfaceCreateInfoKHR.html) */
export interface AndroidSurfaceCreateInfoKHR {
  flags?: e.AndroidSurfaceCreateFlagsKHR;
  window?: bigint | null;
}
/** [VkViSurfaceCreateInfoNN](https://docs.vulkan.org/refpages/latest/refpages/source/VkViSurfaceCreateInfoNN.html) */
export interface ViSurfaceCreateInfoNN {
  flags?: e.ViSurfaceCreateFlagsNN;
  window?: HostMemory | bigint | null;
}
/** [VkWaylandSurfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkWaylandSurfaceCreateInfoKHR.html) */
export interface WaylandSurfaceCreateInfoKHR {
  flags?: e.WaylandSurfaceCreateFlagsKHR;
  display: bigint;
  surface: bigint;
}
/** [VkUbmSurfaceCreateInfoSEC](https://docs.vulkan.org/refpages/latest/refpages/source/VkUbmSurfaceCreateInfoSEC.html) */
export interface UbmSurfaceCreateInfoSEC {
  flags?: e.UbmSurfaceCreateFlagsSEC;
  device?: bigint | null;
  surface?: bigint | null;
}
/** [VkWin32SurfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkWin32SurfaceCreateInfoKHR.html) */
export interface Win32SurfaceCreateInfoKHR {
  flags?: e.Win32SurfaceCreateFlagsKHR;
  hinstance?: bigint | null;
  hwnd?: bigint | null;
}
/** [VkXlibSurfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkXlibSurfaceCreateInfoKHR.html) */
export interface XlibSurfaceCreateInfoKHR {
  flags?: e.XlibSurfaceCreateFlagsKHR;
  dpy: bigint;
  window?: number | bigint;
}
/** [VkXcbSurfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkXcbSurfaceCreateInfoKHR.html) */
export interface XcbSurfaceCreateInfoKHR {
  flags?: e.XcbSurfaceCreateFlagsKHR;
  connection: bigint;
  window?: number;
}
/** [VkDirectFBSurfaceCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectFBSurfaceCreateInfoEXT.html) */
export interface DirectFBSurfaceCreateInfoEXT {
  flags?: e.DirectFBSurfaceCreateFlagsEXT;
  dfb?: bigint | null;
  surface?: bigint | null;
}
/** [VkImagePipeSurfaceCreateInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImagePipeSurfaceCreateInfoFUCHSIA.html) */
export interface ImagePipeSurfaceCreateInfoFUCHSIA {
  flags?: e.ImagePipeSurfaceCreateFlagsFUCHSIA;
  imagePipeHandle?: number;
}
/** [VkStreamDescriptorSurfaceCreateInfoGGP](https://docs.vulkan.org/refpages/latest/refpages/source/VkStreamDescriptorSurfaceCreateInfoGGP.html) */
export interface StreamDescriptorSurfaceCreateInfoGGP {
  flags?: e.StreamDescriptorSurfaceCreateFlagsGGP;
  streamDescriptor?: number;
}
/** [VkScreenSurfaceCreateInfoQNX](https://docs.vulkan.org/refpages/latest/refpages/source/VkScreenSurfaceCreateInfoQNX.html) */
export interface ScreenSurfaceCreateInfoQNX {
  flags?: e.ScreenSurfaceCreateFlagsQNX;
  context?: bigint | null;
  window?: bigint | null;
}
/** [VkSurfaceFormatKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFormatKHR.html) */
export interface SurfaceFormatKHR {
  format: e.Format;
  colorSpace: e.ColorSpaceKHR;
}
/** [VkSwapchainCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCreateInfoKHR.html) */
export interface SwapchainCreateInfoKHR {
  flags?: e.SwapchainCreateFlagsKHR;
  surface: SurfaceKHR;
  minImageCount?: number;
  imageFormat?: e.Format;
  imageColorSpace?: e.ColorSpaceKHR;
  imageExtent?: Extent2D;
  imageArrayLayers?: number;
  imageUsage?: e.ImageUsageFlags;
  imageSharingMode?: e.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
  preTransform?: e.SurfaceTransformFlagsKHR;
  compositeAlpha?: e.CompositeAlphaFlagsKHR;
  presentMode?: e.PresentModeKHR;
  clipped?: boolean;
  oldSwapchain?: SwapchainKHR | null;
  next?: SwapchainCreateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link SwapchainCreateInfoKHR}. */
export type SwapchainCreateInfoKHRNext = {
  ImageUsageFlags2CreateInfoKHR?: ImageUsageFlags2CreateInfoKHR;
  SwapchainCounterCreateInfoEXT?: SwapchainCounterCreateInfoEXT;
  DeviceGroupSwapchainCreateInfoKHR?: DeviceGroupSwapchainCreateInfoKHR;
  SwapchainDisplayNativeHdrCreateInfoAMD?: SwapchainDisplayNativeHdrCreateInfoAMD;
  ImageFormatListCreateInfo?: ImageFormatListCreateInfo;
  ImageFormatListCreateInfoKHR?: ImageFormatListCreateInfo;
  SurfaceFullScreenExclusiveInfoEXT?: SurfaceFullScreenExclusiveInfoEXT;
  SurfaceFullScreenExclusiveWin32InfoEXT?: SurfaceFullScreenExclusiveWin32InfoEXT;
  SwapchainPresentBarrierCreateInfoNV?: SwapchainPresentBarrierCreateInfoNV;
  ImageCompressionControlEXT?: ImageCompressionControlEXT;
  SwapchainPresentModesCreateInfoKHR?: SwapchainPresentModesCreateInfoKHR;
  SwapchainPresentModesCreateInfoEXT?: SwapchainPresentModesCreateInfoKHR;
  SwapchainPresentScalingCreateInfoKHR?: SwapchainPresentScalingCreateInfoKHR;
  SwapchainPresentScalingCreateInfoEXT?: SwapchainPresentScalingCreateInfoKHR;
  SwapchainLatencyCreateInfoNV?: SwapchainLatencyCreateInfoNV;
};
/** [VkPresentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentInfoKHR.html) */
export interface PresentInfoKHR {
  waitSemaphores?: readonly Semaphore[] | null;
  swapchains: readonly SwapchainKHR[];
  imageIndices: readonly number[] | Uint32Array;
  /** Filled in by the call. */
  results?: e.Result[] | null;
  next?: PresentInfoKHRNext;
}
/** The structs that you can give under `next` of {@link PresentInfoKHR}. */
export type PresentInfoKHRNext = {
  DisplayPresentInfoKHR?: DisplayPresentInfoKHR;
  PresentRegionsKHR?: PresentRegionsKHR;
  DeviceGroupPresentInfoKHR?: DeviceGroupPresentInfoKHR;
  PresentIdKHR?: PresentIdKHR;
  PresentId2KHR?: PresentId2KHR;
  PresentTimingsInfoEXT?: PresentTimingsInfoEXT;
  PresentTimesInfoGOOGLE?: PresentTimesInfoGOOGLE;
  PresentFrameTokenGGP?: PresentFrameTokenGGP;
  FrameBoundaryEXT?: FrameBoundaryEXT;
  SwapchainPresentFenceInfoKHR?: SwapchainPresentFenceInfoKHR;
  SwapchainPresentFenceInfoEXT?: SwapchainPresentFenceInfoKHR;
  SwapchainPresentModeInfoKHR?: SwapchainPresentModeInfoKHR;
  SwapchainPresentModeInfoEXT?: SwapchainPresentModeInfoKHR;
  SetPresentConfigNV?: SetPresentConfigNV;
  FrameBoundaryTensorsARM?: FrameBoundaryTensorsARM;
};
/** [VkDebugReportCallbackCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugReportCallbackCreateInfoEXT.html) */
export interface DebugReportCallbackCreateInfoEXT {
  flags?: e.DebugReportFlagsEXT;
  pfnCallback: PFN_vkDebugReportCallbackEXT | bigint;
  userData?: HostMemory | bigint | null;
}
/** [VkValidationFlagsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationFlagsEXT.html) */
export interface ValidationFlagsEXT {
  disabledValidationChecks: readonly e.ValidationCheckEXT[];
}
/** [VkValidationFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationFeaturesEXT.html) */
export interface ValidationFeaturesEXT {
  enabledValidationFeatures?: readonly e.ValidationFeatureEnableEXT[] | null;
  disabledValidationFeatures?: readonly e.ValidationFeatureDisableEXT[] | null;
}
/** [VkLayerSettingsCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerSettingsCreateInfoEXT.html) */
export interface LayerSettingsCreateInfoEXT {
  settings?: readonly LayerSettingEXT[] | null;
}
/** [VkLayerSettingEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerSettingEXT.html) */
export interface LayerSettingEXT {
  layerName: string;
  settingName: string;
  type?: e.LayerSettingTypeEXT;
  values?: readonly (boolean | number | bigint | string)[] | null;
}
/** [VkPipelineRasterizationStateRasterizationOrderAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationStateRasterizationOrderAMD.html) */
export interface PipelineRasterizationStateRasterizationOrderAMD {
  rasterizationOrder?: e.RasterizationOrderAMD;
}
/** [VkDebugMarkerObjectNameInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugMarkerObjectNameInfoEXT.html) */
export interface DebugMarkerObjectNameInfoEXT {
  objectType?: e.DebugReportObjectTypeEXT;
  object?: number | bigint;
  objectName: string;
}
/** [VkDebugMarkerObjectTagInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugMarkerObjectTagInfoEXT.html) */
export interface DebugMarkerObjectTagInfoEXT {
  objectType?: e.DebugReportObjectTypeEXT;
  object?: number | bigint;
  tagName?: number | bigint;
  tag: HostMemory;
}
/** [VkDebugMarkerMarkerInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugMarkerMarkerInfoEXT.html) */
export interface DebugMarkerMarkerInfoEXT {
  markerName: string;
  color?: readonly number[] | Float32Array;
}
/** [VkDedicatedAllocationImageCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDedicatedAllocationImageCreateInfoNV.html) */
export interface DedicatedAllocationImageCreateInfoNV {
  dedicatedAllocation?: boolean;
}
/** [VkDedicatedAllocationBufferCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDedicatedAllocationBufferCreateInfoNV.html) */
export interface DedicatedAllocationBufferCreateInfoNV {
  dedicatedAllocation?: boolean;
}
/** [VkDedicatedAllocationMemoryAllocateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDedicatedAllocationMemoryAllocateInfoNV.html) */
export interface DedicatedAllocationMemoryAllocateInfoNV {
  image?: Image | null;
  buffer?: Buffer | null;
}
/** [VkExternalImageFormatPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalImageFormatPropertiesNV.html) */
export interface ExternalImageFormatPropertiesNV {
  imageFormatProperties: ImageFormatProperties;
  externalMemoryFeatures: e.ExternalMemoryFeatureFlagsNV;
  exportFromImportedHandleTypes: e.ExternalMemoryHandleTypeFlagsNV;
  compatibleHandleTypes: e.ExternalMemoryHandleTypeFlagsNV;
}
/** [VkExternalMemoryImageCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryImageCreateInfoNV.html) */
export interface ExternalMemoryImageCreateInfoNV {
  handleTypes?: e.ExternalMemoryHandleTypeFlagsNV;
}
/** [VkExportMemoryAllocateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryAllocateInfoNV.html) */
export interface ExportMemoryAllocateInfoNV {
  handleTypes?: e.ExternalMemoryHandleTypeFlagsNV;
}
/** [VkImportMemoryWin32HandleInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryWin32HandleInfoNV.html) */
export interface ImportMemoryWin32HandleInfoNV {
  handleType?: e.ExternalMemoryHandleTypeFlagsNV;
  handle?: bigint | null;
}
/** [VkExportMemoryWin32HandleInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryWin32HandleInfoNV.html) */
export interface ExportMemoryWin32HandleInfoNV {
  attributes?: bigint | null;
  dwAccess?: number;
}
/** [VkWin32KeyedMutexAcquireReleaseInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkWin32KeyedMutexAcquireReleaseInfoNV.html) */
export interface Win32KeyedMutexAcquireReleaseInfoNV {
  acquireSyncs?: readonly DeviceMemory[] | null;
  acquireKeys?: readonly (number | bigint)[] | BigUint64Array | null;
  acquireTimeoutMilliseconds?: readonly number[] | Uint32Array | null;
  releaseSyncs?: readonly DeviceMemory[] | null;
  releaseKeys?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.html) */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesNV {
  deviceGeneratedCommands?: boolean;
}
/** [VkPushConstantBankInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantBankInfoNV.html) */
export interface PushConstantBankInfoNV {
  bank?: number;
}
/** [VkPhysicalDevicePushConstantBankFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushConstantBankFeaturesNV.html) */
export interface PhysicalDevicePushConstantBankFeaturesNV {
  pushConstantBank?: boolean;
}
/** [VkPhysicalDevicePushConstantBankPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushConstantBankPropertiesNV.html) */
export interface PhysicalDevicePushConstantBankPropertiesNV {
  maxGraphicsPushConstantBanks: number;
  maxComputePushConstantBanks: number;
  maxGraphicsPushDataBanks: number;
  maxComputePushDataBanks: number;
}
/** [VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV.html) */
export interface PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV {
  deviceGeneratedCompute?: boolean;
  deviceGeneratedComputePipelines?: boolean;
  deviceGeneratedComputeCaptureReplay?: boolean;
}
/** [VkDevicePrivateDataCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDevicePrivateDataCreateInfo.html) */
export interface DevicePrivateDataCreateInfo {
  privateDataSlotRequestCount?: number;
}
/** [VkPrivateDataSlotCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlotCreateInfo.html) */
export interface PrivateDataSlotCreateInfo {
  flags?: e.PrivateDataSlotCreateFlags;
}
/** [VkPhysicalDevicePrivateDataFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrivateDataFeatures.html) */
export interface PhysicalDevicePrivateDataFeatures {
  privateData?: boolean;
}
/** [VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.html) */
export interface PhysicalDeviceDeviceGeneratedCommandsPropertiesNV {
  maxGraphicsShaderGroupCount: number;
  maxIndirectSequenceCount: number;
  maxIndirectCommandsTokenCount: number;
  maxIndirectCommandsStreamCount: number;
  maxIndirectCommandsTokenOffset: number;
  maxIndirectCommandsStreamStride: number;
  minSequencesCountBufferOffsetAlignment: number;
  minSequencesIndexBufferOffsetAlignment: number;
  minIndirectCommandsBufferOffsetAlignment: number;
}
/** [VkPhysicalDeviceClusterAccelerationStructureFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterAccelerationStructureFeaturesNV.html) */
export interface PhysicalDeviceClusterAccelerationStructureFeaturesNV {
  clusterAccelerationStructure?: boolean;
}
/** [VkPhysicalDeviceClusterAccelerationStructurePropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterAccelerationStructurePropertiesNV.html) */
export interface PhysicalDeviceClusterAccelerationStructurePropertiesNV {
  maxVerticesPerCluster: number;
  maxTrianglesPerCluster: number;
  clusterScratchByteAlignment: number;
  clusterByteAlignment: number;
  clusterTemplateByteAlignment: number;
  clusterBottomLevelByteAlignment: number;
  clusterTemplateBoundsByteAlignment: number;
  maxClusterGeometryIndex: number;
}
/** [VkStridedDeviceAddressNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkStridedDeviceAddressNV.html) */
export interface StridedDeviceAddressNV {
  startAddress?: number | bigint;
  strideInBytes?: number | bigint;
}
/** [VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV.html) */
export interface RayTracingPipelineClusterAccelerationStructureCreateInfoNV {
  allowClusterAccelerationStructure?: boolean;
}
/** [VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV.html) */
export interface ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV {
  geometryIndex?: number;
  reserved?: number;
  geometryFlags?: number;
}
/** [VkClusterAccelerationStructureMoveObjectsInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureMoveObjectsInfoNV.html) */
export interface ClusterAccelerationStructureMoveObjectsInfoNV {
  srcAccelerationStructure?: number | bigint;
}
/** [VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV.html) */
export interface ClusterAccelerationStructureBuildClustersBottomLevelInfoNV {
  clusterReferencesCount?: number;
  clusterReferencesStride?: number;
  clusterReferences?: number | bigint;
}
/** [VkClusterAccelerationStructureGetTemplateIndicesInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureGetTemplateIndicesInfoNV.html) */
export interface ClusterAccelerationStructureGetTemplateIndicesInfoNV {
  clusterTemplateAddress?: number | bigint;
}
/** [VkClusterAccelerationStructureBuildTriangleClusterInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureBuildTriangleClusterInfoNV.html) */
export interface ClusterAccelerationStructureBuildTriangleClusterInfoNV {
  clusterID?: number;
  clusterFlags?: e.ClusterAccelerationStructureClusterFlagsNV;
  triangleCount?: number;
  vertexCount?: number;
  positionTruncateBitCount?: number;
  indexType?: number;
  opacityMicromapIndexType?: number;
  baseGeometryIndexAndGeometryFlags?: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  indexBufferStride?: number;
  vertexBufferStride?: number;
  geometryIndexAndFlagsBufferStride?: number;
  opacityMicromapIndexBufferStride?: number;
  indexBuffer?: number | bigint;
  vertexBuffer?: number | bigint;
  geometryIndexAndFlagsBuffer?: number | bigint;
  opacityMicromapArray?: number | bigint;
  opacityMicromapIndexBuffer?: number | bigint;
}
/** [VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV.html) */
export interface ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV {
  clusterID?: number;
  clusterFlags?: e.ClusterAccelerationStructureClusterFlagsNV;
  triangleCount?: number;
  vertexCount?: number;
  positionTruncateBitCount?: number;
  indexType?: number;
  opacityMicromapIndexType?: number;
  baseGeometryIndexAndGeometryFlags?: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  indexBufferStride?: number;
  vertexBufferStride?: number;
  geometryIndexAndFlagsBufferStride?: number;
  opacityMicromapIndexBufferStride?: number;
  indexBuffer?: number | bigint;
  vertexBuffer?: number | bigint;
  geometryIndexAndFlagsBuffer?: number | bigint;
  opacityMicromapArray?: number | bigint;
  opacityMicromapIndexBuffer?: number | bigint;
  instantiationBoundingBoxLimit?: number | bigint;
}
/** [VkClusterAccelerationStructureInstantiateClusterInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureInstantiateClusterInfoNV.html) */
export interface ClusterAccelerationStructureInstantiateClusterInfoNV {
  clusterIdOffset?: number;
  geometryIndexOffset?: number;
  reserved?: number;
  clusterTemplateAddress?: number | bigint;
  vertexBuffer?: StridedDeviceAddressNV;
}
/** [VkClusterAccelerationStructureClustersBottomLevelInputNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureClustersBottomLevelInputNV.html) */
export interface ClusterAccelerationStructureClustersBottomLevelInputNV {
  maxTotalClusterCount?: number;
  maxClusterCountPerAccelerationStructure?: number;
}
/** [VkClusterAccelerationStructureTriangleClusterInputNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureTriangleClusterInputNV.html) */
export interface ClusterAccelerationStructureTriangleClusterInputNV {
  vertexFormat?: e.Format;
  maxGeometryIndexValue?: number;
  maxClusterUniqueGeometryCount?: number;
  maxClusterTriangleCount?: number;
  maxClusterVertexCount?: number;
  maxTotalTriangleCount?: number;
  maxTotalVertexCount?: number;
  minPositionTruncateBitCount?: number;
}
/** [VkClusterAccelerationStructureMoveObjectsInputNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureMoveObjectsInputNV.html) */
export interface ClusterAccelerationStructureMoveObjectsInputNV {
  type?: e.ClusterAccelerationStructureTypeNV;
  noMoveOverlap?: boolean;
  maxMovedBytes?: number | bigint;
}
/** [VkClusterAccelerationStructureOpInputNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureOpInputNV.html) */
export type ClusterAccelerationStructureOpInputNV = OneOf<{
  clustersBottomLevel: ClusterAccelerationStructureClustersBottomLevelInputNV;
  triangleClusters: ClusterAccelerationStructureTriangleClusterInputNV;
  moveObjects: ClusterAccelerationStructureMoveObjectsInputNV;
}>;
/** [VkClusterAccelerationStructureInputInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureInputInfoNV.html) */
export interface ClusterAccelerationStructureInputInfoNV {
  maxAccelerationStructureCount?: number;
  flags?: e.BuildAccelerationStructureFlagsKHR;
  opType?: e.ClusterAccelerationStructureOpTypeNV;
  opMode?: e.ClusterAccelerationStructureOpModeNV;
  opInput?: ClusterAccelerationStructureOpInputNV;
}
/** [VkClusterAccelerationStructureCommandsInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureCommandsInfoNV.html) */
export interface ClusterAccelerationStructureCommandsInfoNV {
  input?: ClusterAccelerationStructureInputInfoNV;
  dstImplicitData?: number | bigint;
  scratchData?: number | bigint;
  dstAddressesArray?: StridedDeviceAddressRegionKHR;
  dstSizesArray?: StridedDeviceAddressRegionKHR;
  srcInfosArray?: StridedDeviceAddressRegionKHR;
  srcInfosCount?: number | bigint;
  addressResolutionFlags?: e.ClusterAccelerationStructureAddressResolutionFlagsNV;
}
/** [VkPhysicalDeviceMultiDrawPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiDrawPropertiesEXT.html) */
export interface PhysicalDeviceMultiDrawPropertiesEXT {
  maxMultiDrawCount: number;
}
/** [VkGraphicsShaderGroupCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsShaderGroupCreateInfoNV.html) */
export interface GraphicsShaderGroupCreateInfoNV {
  stages: readonly PipelineShaderStageCreateInfo[];
  vertexInputState?: PipelineVertexInputStateCreateInfo | null;
  tessellationState?: PipelineTessellationStateCreateInfo | null;
}
/** [VkGraphicsPipelineShaderGroupsCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineShaderGroupsCreateInfoNV.html) */
export interface GraphicsPipelineShaderGroupsCreateInfoNV {
  groups?: readonly GraphicsShaderGroupCreateInfoNV[] | null;
  pipelines?: readonly Pipeline[] | null;
}
/** [VkBindShaderGroupIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindShaderGroupIndirectCommandNV.html) */
export interface BindShaderGroupIndirectCommandNV {
  groupIndex?: number;
}
/** [VkBindIndexBufferIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindIndexBufferIndirectCommandNV.html) */
export interface BindIndexBufferIndirectCommandNV {
  bufferAddress?: number | bigint;
  size?: number;
  indexType?: e.IndexType;
}
/** [VkBindVertexBufferIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVertexBufferIndirectCommandNV.html) */
export interface BindVertexBufferIndirectCommandNV {
  bufferAddress?: number | bigint;
  size?: number;
  stride?: number;
}
/** [VkSetStateFlagsIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSetStateFlagsIndirectCommandNV.html) */
export interface SetStateFlagsIndirectCommandNV {
  data?: number;
}
/** [VkIndirectCommandsStreamNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsStreamNV.html) */
export interface IndirectCommandsStreamNV {
  buffer: Buffer;
  offset?: number | bigint;
}
/** [VkIndirectCommandsLayoutTokenNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutTokenNV.html) */
export interface IndirectCommandsLayoutTokenNV {
  tokenType?: e.IndirectCommandsTokenTypeNV;
  stream?: number;
  offset?: number;
  vertexBindingUnit?: number;
  vertexDynamicStride?: boolean;
  pushconstantPipelineLayout?: PipelineLayout | null;
  pushconstantShaderStageFlags?: e.ShaderStageFlags;
  pushconstantOffset?: number;
  pushconstantSize?: number;
  indirectStateFlags?: e.IndirectStateFlagsNV;
  indexTypes?: readonly e.IndexType[] | null;
  indexTypeValues?: readonly number[] | Uint32Array | null;
  next?: IndirectCommandsLayoutTokenNVNext;
}
/** The structs that you can give under `next` of {@link IndirectCommandsLayoutTokenNV}. */
export type IndirectCommandsLayoutTokenNVNext = {
  IndirectCommandsLayoutPushDataTokenNV?: IndirectCommandsLayoutPushDataTokenNV;
};
/** [VkIndirectCommandsLayoutCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutCreateInfoNV.html) */
export interface IndirectCommandsLayoutCreateInfoNV {
  flags?: e.IndirectCommandsLayoutUsageFlagsNV;
  pipelineBindPoint?: e.PipelineBindPoint;
  tokens: readonly IndirectCommandsLayoutTokenNV[];
  streamStrides: readonly number[] | Uint32Array;
}
/** [VkGeneratedCommandsInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsInfoNV.html) */
export interface GeneratedCommandsInfoNV {
  pipelineBindPoint?: e.PipelineBindPoint;
  pipeline?: Pipeline | null;
  indirectCommandsLayout: IndirectCommandsLayoutNV;
  streams: readonly IndirectCommandsStreamNV[];
  sequencesCount?: number;
  preprocessBuffer: Buffer;
  preprocessOffset?: number | bigint;
  preprocessSize?: number | bigint;
  sequencesCountBuffer?: Buffer | null;
  sequencesCountOffset?: number | bigint;
  sequencesIndexBuffer?: Buffer | null;
  sequencesIndexOffset?: number | bigint;
}
/** [VkGeneratedCommandsMemoryRequirementsInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsMemoryRequirementsInfoNV.html) */
export interface GeneratedCommandsMemoryRequirementsInfoNV {
  pipelineBindPoint?: e.PipelineBindPoint;
  pipeline?: Pipeline | null;
  indirectCommandsLayout: IndirectCommandsLayoutNV;
  maxSequencesCount?: number;
}
/** [VkPipelineIndirectDeviceAddressInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineIndirectDeviceAddressInfoNV.html) */
export interface PipelineIndirectDeviceAddressInfoNV {
  pipelineBindPoint?: e.PipelineBindPoint;
  pipeline: Pipeline;
}
/** [VkBindPipelineIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindPipelineIndirectCommandNV.html) */
export interface BindPipelineIndirectCommandNV {
  pipelineAddress?: number | bigint;
}
/** [VkPhysicalDeviceFeatures2](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFeatures2.html) */
export interface PhysicalDeviceFeatures2 {
  features?: PhysicalDeviceFeatures;
  next?: PhysicalDeviceFeatures2Next;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceFeatures2}. */
export type PhysicalDeviceFeatures2Next = {
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsFeaturesNV;
  PhysicalDevicePushConstantBankFeaturesNV?: PhysicalDevicePushConstantBankFeaturesNV;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV;
  PhysicalDevicePrivateDataFeatures?: PhysicalDevicePrivateDataFeatures;
  PhysicalDevicePrivateDataFeaturesEXT?: PhysicalDevicePrivateDataFeatures;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV?: PhysicalDeviceClusterAccelerationStructureFeaturesNV;
  PhysicalDeviceVariablePointersFeatures?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointersFeaturesKHR?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeaturesKHR?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeatures?: PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceMultiviewFeatures?: PhysicalDeviceMultiviewFeatures;
  PhysicalDeviceMultiviewFeaturesKHR?: PhysicalDeviceMultiviewFeatures;
  PhysicalDevicePresentIdFeaturesKHR?: PhysicalDevicePresentIdFeaturesKHR;
  PhysicalDevicePresentId2FeaturesKHR?: PhysicalDevicePresentId2FeaturesKHR;
  PhysicalDevicePresentWaitFeaturesKHR?: PhysicalDevicePresentWaitFeaturesKHR;
  PhysicalDevicePresentWait2FeaturesKHR?: PhysicalDevicePresentWait2FeaturesKHR;
  PhysicalDevicePresentTimingFeaturesEXT?: PhysicalDevicePresentTimingFeaturesEXT;
  PhysicalDevice16BitStorageFeatures?: PhysicalDevice16BitStorageFeatures;
  PhysicalDevice16BitStorageFeaturesKHR?: PhysicalDevice16BitStorageFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR?: PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeatures?: PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR?: PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceProtectedMemoryFeatures?: PhysicalDeviceProtectedMemoryFeatures;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: PhysicalDeviceBlendOperationAdvancedFeaturesEXT;
  PhysicalDeviceMultiDrawFeaturesEXT?: PhysicalDeviceMultiDrawFeaturesEXT;
  PhysicalDeviceInlineUniformBlockFeatures?: PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceInlineUniformBlockFeaturesEXT?: PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceMaintenance4Features?: PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance4FeaturesKHR?: PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance5Features?: PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance5FeaturesKHR?: PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance6Features?: PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance6FeaturesKHR?: PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance7FeaturesKHR?: PhysicalDeviceMaintenance7FeaturesKHR;
  PhysicalDeviceMaintenance8FeaturesKHR?: PhysicalDeviceMaintenance8FeaturesKHR;
  PhysicalDeviceMaintenance9FeaturesKHR?: PhysicalDeviceMaintenance9FeaturesKHR;
  PhysicalDeviceMaintenance11FeaturesKHR?: PhysicalDeviceMaintenance11FeaturesKHR;
  PhysicalDeviceMaintenance10FeaturesKHR?: PhysicalDeviceMaintenance10FeaturesKHR;
  PhysicalDeviceShaderDrawParametersFeatures?: PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderDrawParameterFeatures?: PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderFloat16Int8Features?: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR?: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceFloat16Int8FeaturesKHR?: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceHostQueryResetFeatures?: PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceHostQueryResetFeaturesEXT?: PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceElapsedTimerQueryFeaturesQCOM?: PhysicalDeviceElapsedTimerQueryFeaturesQCOM;
  PhysicalDeviceGlobalPriorityQueryFeatures?: PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR?: PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT?: PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT?: PhysicalDeviceDeviceMemoryReportFeaturesEXT;
  PhysicalDeviceDescriptorIndexingFeatures?: PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceDescriptorIndexingFeaturesEXT?: PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceTimelineSemaphoreFeatures?: PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR?: PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDevice8BitStorageFeatures?: PhysicalDevice8BitStorageFeatures;
  PhysicalDevice8BitStorageFeaturesKHR?: PhysicalDevice8BitStorageFeatures;
  PhysicalDeviceConditionalRenderingFeaturesEXT?: PhysicalDeviceConditionalRenderingFeaturesEXT;
  PhysicalDeviceVulkanMemoryModelFeatures?: PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR?: PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceShaderAtomicInt64Features?: PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR?: PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT?: PhysicalDeviceShaderAtomicFloatFeaturesEXT;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: PhysicalDeviceShaderAtomicFloat2FeaturesEXT;
  PhysicalDeviceVertexAttributeDivisorFeatures?: PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR?: PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT?: PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceASTCDecodeFeaturesEXT?: PhysicalDeviceASTCDecodeFeaturesEXT;
  PhysicalDeviceTransformFeedbackFeaturesEXT?: PhysicalDeviceTransformFeedbackFeaturesEXT;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: PhysicalDeviceRepresentativeFragmentTestFeaturesNV;
  PhysicalDeviceExclusiveScissorFeaturesNV?: PhysicalDeviceExclusiveScissorFeaturesNV;
  PhysicalDeviceCornerSampledImageFeaturesNV?: PhysicalDeviceCornerSampledImageFeaturesNV;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV?: PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceShaderImageFootprintFeaturesNV?: PhysicalDeviceShaderImageFootprintFeaturesNV;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV;
  PhysicalDeviceCopyMemoryIndirectFeaturesKHR?: PhysicalDeviceCopyMemoryIndirectFeaturesKHR;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV?: PhysicalDeviceCopyMemoryIndirectFeaturesNV;
  PhysicalDeviceMemoryDecompressionFeaturesEXT?: PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceMemoryDecompressionFeaturesNV?: PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceShadingRateImageFeaturesNV?: PhysicalDeviceShadingRateImageFeaturesNV;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI?: PhysicalDeviceInvocationMaskFeaturesHUAWEI;
  PhysicalDeviceMeshShaderFeaturesNV?: PhysicalDeviceMeshShaderFeaturesNV;
  PhysicalDeviceMeshShaderFeaturesEXT?: PhysicalDeviceMeshShaderFeaturesEXT;
  PhysicalDeviceAccelerationStructureFeaturesKHR?: PhysicalDeviceAccelerationStructureFeaturesKHR;
  PhysicalDeviceRayTracingPipelineFeaturesKHR?: PhysicalDeviceRayTracingPipelineFeaturesKHR;
  PhysicalDeviceRayQueryFeaturesKHR?: PhysicalDeviceRayQueryFeaturesKHR;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: PhysicalDeviceRayTracingMaintenance1FeaturesKHR;
  PhysicalDeviceFragmentDensityMapFeaturesEXT?: PhysicalDeviceFragmentDensityMapFeaturesEXT;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT?: PhysicalDeviceFragmentDensityMap2FeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT?: PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM?: PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceScalarBlockLayoutFeatures?: PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT?: PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeatures?: PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR?: PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceDepthClipEnableFeaturesEXT?: PhysicalDeviceDepthClipEnableFeaturesEXT;
  PhysicalDeviceMemoryPriorityFeaturesEXT?: PhysicalDeviceMemoryPriorityFeaturesEXT;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT;
  PhysicalDeviceBufferDeviceAddressFeatures?: PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR?: PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT?: PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceBufferAddressFeaturesEXT?: PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceImagelessFramebufferFeatures?: PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceImagelessFramebufferFeaturesKHR?: PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeatures?: PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT?: PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceCooperativeMatrixFeaturesNV?: PhysicalDeviceCooperativeMatrixFeaturesNV;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT?: PhysicalDeviceYcbcrImageArraysFeaturesEXT;
  PhysicalDevicePresentBarrierFeaturesNV?: PhysicalDevicePresentBarrierFeaturesNV;
  PhysicalDevicePerformanceQueryFeaturesKHR?: PhysicalDevicePerformanceQueryFeaturesKHR;
  PhysicalDeviceCoverageReductionModeFeaturesNV?: PhysicalDeviceCoverageReductionModeFeaturesNV;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL;
  PhysicalDeviceShaderClockFeaturesKHR?: PhysicalDeviceShaderClockFeaturesKHR;
  PhysicalDeviceIndexTypeUint8Features?: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesKHR?: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesEXT?: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV?: PhysicalDeviceShaderSMBuiltinsFeaturesNV;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: PhysicalDeviceFragmentShaderInterlockFeaturesEXT;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR?: PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: PhysicalDevicePipelineExecutablePropertiesFeaturesKHR;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT?: PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: PhysicalDeviceTexelBufferAlignmentFeaturesEXT;
  PhysicalDeviceSubgroupSizeControlFeatures?: PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT?: PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceLineRasterizationFeatures?: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesKHR?: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesEXT?: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDevicePipelineCreationCacheControlFeatures?: PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT?: PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDeviceVulkan11Features?: PhysicalDeviceVulkan11Features;
  PhysicalDeviceVulkan12Features?: PhysicalDeviceVulkan12Features;
  PhysicalDeviceVulkan13Features?: PhysicalDeviceVulkan13Features;
  PhysicalDeviceVulkan14Features?: PhysicalDeviceVulkan14Features;
  PhysicalDeviceCoherentMemoryFeaturesAMD?: PhysicalDeviceCoherentMemoryFeaturesAMD;
  PhysicalDeviceGpaFeaturesAMD?: PhysicalDeviceGpaFeaturesAMD;
  PhysicalDeviceCustomBorderColorFeaturesEXT?: PhysicalDeviceCustomBorderColorFeaturesEXT;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT?: PhysicalDeviceBorderColorSwizzleFeaturesEXT;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT?: PhysicalDeviceExtendedDynamicStateFeaturesEXT;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT?: PhysicalDeviceExtendedDynamicState2FeaturesEXT;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT?: PhysicalDeviceExtendedDynamicState3FeaturesEXT;
  PhysicalDeviceExtendedFlagsFeaturesKHR?: PhysicalDeviceExtendedFlagsFeaturesKHR;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: PhysicalDevicePartitionedAccelerationStructureFeaturesNV;
  PhysicalDeviceDiagnosticsConfigFeaturesNV?: PhysicalDeviceDiagnosticsConfigFeaturesNV;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR;
  PhysicalDeviceRobustness2FeaturesKHR?: PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceRobustness2FeaturesEXT?: PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceImageRobustnessFeatures?: PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceImageRobustnessFeaturesEXT?: PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR;
  PhysicalDevicePortabilitySubsetFeaturesKHR?: PhysicalDevicePortabilitySubsetFeaturesKHR;
  PhysicalDevice4444FormatsFeaturesEXT?: PhysicalDevice4444FormatsFeaturesEXT;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI?: PhysicalDeviceSubpassShadingFeaturesHUAWEI;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: PhysicalDeviceClusterCullingShaderFeaturesHUAWEI;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: PhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
  PhysicalDeviceFragmentShadingRateFeaturesKHR?: PhysicalDeviceFragmentShadingRateFeaturesKHR;
  PhysicalDeviceShaderTerminateInvocationFeatures?: PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR?: PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: PhysicalDeviceFragmentShadingRateEnumsFeaturesNV;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT?: PhysicalDeviceImage2DViewOf3DFeaturesEXT;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: PhysicalDeviceImageSlicedViewOf3DFeaturesEXT;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: PhysicalDeviceLegacyVertexAttributesFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE?: PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceDepthClipControlFeaturesEXT?: PhysicalDeviceDepthClipControlFeaturesEXT;
  PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT?: PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT;
  PhysicalDeviceCustomResolveFeaturesEXT?: PhysicalDeviceCustomResolveFeaturesEXT;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT;
  PhysicalDeviceDepthClampControlFeaturesEXT?: PhysicalDeviceDepthClampControlFeaturesEXT;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: PhysicalDeviceVertexInputDynamicStateFeaturesEXT;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV?: PhysicalDeviceExternalMemoryRDMAFeaturesNV;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR;
  PhysicalDeviceColorWriteEnableFeaturesEXT?: PhysicalDeviceColorWriteEnableFeaturesEXT;
  PhysicalDeviceSynchronization2Features?: PhysicalDeviceSynchronization2Features;
  PhysicalDeviceSynchronization2FeaturesKHR?: PhysicalDeviceSynchronization2Features;
  PhysicalDeviceUnifiedImageLayoutsFeaturesKHR?: PhysicalDeviceUnifiedImageLayoutsFeaturesKHR;
  PhysicalDeviceHostImageCopyFeatures?: PhysicalDeviceHostImageCopyFeatures;
  PhysicalDeviceHostImageCopyFeaturesEXT?: PhysicalDeviceHostImageCopyFeatures;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT;
  PhysicalDeviceLegacyDitheringFeaturesEXT?: PhysicalDeviceLegacyDitheringFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT?: PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT;
  PhysicalDevicePipelineProtectedAccessFeatures?: PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT?: PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDeviceVideoMaintenance1FeaturesKHR?: PhysicalDeviceVideoMaintenance1FeaturesKHR;
  PhysicalDeviceVideoMaintenance2FeaturesKHR?: PhysicalDeviceVideoMaintenance2FeaturesKHR;
  PhysicalDeviceVideoDecodeVP9FeaturesKHR?: PhysicalDeviceVideoDecodeVP9FeaturesKHR;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR;
  PhysicalDeviceVideoEncodeFeedback2FeaturesKHR?: PhysicalDeviceVideoEncodeFeedback2FeaturesKHR;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR?: PhysicalDeviceVideoEncodeAV1FeaturesKHR;
  PhysicalDeviceInheritedViewportScissorFeaturesNV?: PhysicalDeviceInheritedViewportScissorFeaturesNV;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT;
  PhysicalDeviceProvokingVertexFeaturesEXT?: PhysicalDeviceProvokingVertexFeaturesEXT;
  PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR?: PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR;
  PhysicalDeviceDescriptorBufferFeaturesEXT?: PhysicalDeviceDescriptorBufferFeaturesEXT;
  PhysicalDeviceShaderIntegerDotProductFeatures?: PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR?: PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV?: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceShaderFmaFeaturesKHR?: PhysicalDeviceShaderFmaFeaturesKHR;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV?: PhysicalDeviceRayTracingMotionBlurFeaturesNV;
  PhysicalDeviceRayTracingValidationFeaturesNV?: PhysicalDeviceRayTracingValidationFeaturesNV;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: PhysicalDeviceRGBA10X6FormatsFeaturesEXT;
  PhysicalDeviceDynamicRenderingFeatures?: PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceDynamicRenderingFeaturesKHR?: PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceImageViewMinLodFeaturesEXT?: PhysicalDeviceImageViewMinLodFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceLinearColorAttachmentFeaturesNV?: PhysicalDeviceLinearColorAttachmentFeaturesNV;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT;
  PhysicalDevicePipelineBinaryFeaturesKHR?: PhysicalDevicePipelineBinaryFeaturesKHR;
  PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM?: PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE;
  PhysicalDeviceNestedCommandBufferFeaturesEXT?: PhysicalDeviceNestedCommandBufferFeaturesEXT;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: PhysicalDeviceShaderModuleIdentifierFeaturesEXT;
  PhysicalDeviceImageCompressionControlFeaturesEXT?: PhysicalDeviceImageCompressionControlFeaturesEXT;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: PhysicalDeviceSubpassMergeFeedbackFeaturesEXT;
  PhysicalDeviceOpacityMicromapFeaturesKHR?: PhysicalDeviceOpacityMicromapFeaturesKHR;
  PhysicalDeviceOpacityMicromapFeaturesEXT?: PhysicalDeviceOpacityMicromapFeaturesEXT;
  PhysicalDeviceDisplacementMicromapFeaturesNV?: PhysicalDeviceDisplacementMicromapFeaturesNV;
  PhysicalDevicePipelinePropertiesFeaturesEXT?: PhysicalDevicePipelinePropertiesFeaturesEXT;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: PhysicalDeviceNonSeamlessCubeMapFeaturesEXT;
  PhysicalDevicePipelineRobustnessFeatures?: PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDevicePipelineRobustnessFeaturesEXT?: PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM?: PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM;
  PhysicalDeviceImageProcessingFeaturesQCOM?: PhysicalDeviceImageProcessingFeaturesQCOM;
  PhysicalDeviceTilePropertiesFeaturesQCOM?: PhysicalDeviceTilePropertiesFeaturesQCOM;
  PhysicalDeviceAmigoProfilingFeaturesSEC?: PhysicalDeviceAmigoProfilingFeaturesSEC;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT;
  PhysicalDeviceAddressBindingReportFeaturesEXT?: PhysicalDeviceAddressBindingReportFeaturesEXT;
  PhysicalDeviceOpticalFlowFeaturesNV?: PhysicalDeviceOpticalFlowFeaturesNV;
  PhysicalDeviceFaultFeaturesEXT?: PhysicalDeviceFaultFeaturesEXT;
  PhysicalDeviceFaultFeaturesKHR?: PhysicalDeviceFaultFeaturesKHR;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: PhysicalDeviceShaderCoreBuiltinsFeaturesARM;
  PhysicalDeviceFrameBoundaryFeaturesEXT?: PhysicalDeviceFrameBoundaryFeaturesEXT;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT;
  PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR?: PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesKHR?: PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT?: PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceDepthBiasControlFeaturesEXT?: PhysicalDeviceDepthBiasControlFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesEXT?: PhysicalDeviceRayTracingInvocationReorderFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: PhysicalDeviceRayTracingInvocationReorderFeaturesNV;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: PhysicalDeviceRayTracingPositionFetchFeaturesKHR;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM;
  PhysicalDeviceShaderObjectFeaturesEXT?: PhysicalDeviceShaderObjectFeaturesEXT;
  PhysicalDeviceShaderTileImageFeaturesEXT?: PhysicalDeviceShaderTileImageFeaturesEXT;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX?: PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX;
  PhysicalDeviceCooperativeMatrixFeaturesKHR?: PhysicalDeviceCooperativeMatrixFeaturesKHR;
  PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM?: PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM;
  PhysicalDeviceShaderEnqueueFeaturesAMDX?: PhysicalDeviceShaderEnqueueFeaturesAMDX;
  PhysicalDeviceAntiLagFeaturesAMD?: PhysicalDeviceAntiLagFeaturesAMD;
  PhysicalDeviceTileMemoryHeapFeaturesQCOM?: PhysicalDeviceTileMemoryHeapFeaturesQCOM;
  PhysicalDeviceCubicClampFeaturesQCOM?: PhysicalDeviceCubicClampFeaturesQCOM;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM?: PhysicalDeviceYcbcrDegammaFeaturesQCOM;
  PhysicalDeviceCubicWeightsFeaturesQCOM?: PhysicalDeviceCubicWeightsFeaturesQCOM;
  PhysicalDeviceImageProcessing2FeaturesQCOM?: PhysicalDeviceImageProcessing2FeaturesQCOM;
  PhysicalDeviceImageProcessing3FeaturesQCOM?: PhysicalDeviceImageProcessing3FeaturesQCOM;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: PhysicalDeviceDescriptorPoolOverallocationFeaturesNV;
  PhysicalDevicePerStageDescriptorSetFeaturesNV?: PhysicalDevicePerStageDescriptorSetFeaturesNV;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID?: PhysicalDeviceExternalFormatResolveFeaturesANDROID;
  PhysicalDeviceCudaKernelLaunchFeaturesNV?: PhysicalDeviceCudaKernelLaunchFeaturesNV;
  PhysicalDeviceSchedulingControlsFeaturesARM?: PhysicalDeviceSchedulingControlsFeaturesARM;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: PhysicalDeviceRelaxedLineRasterizationFeaturesIMG;
  PhysicalDeviceRenderPassStripedFeaturesARM?: PhysicalDeviceRenderPassStripedFeaturesARM;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM?: PhysicalDevicePipelineOpacityMicromapFeaturesARM;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR;
  PhysicalDeviceShaderSubgroupRotateFeatures?: PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR?: PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderExpectAssumeFeatures?: PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR?: PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderFloatControls2Features?: PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceShaderFloatControls2FeaturesKHR?: PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceDynamicRenderingLocalReadFeatures?: PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR?: PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceShaderQuadControlFeaturesKHR?: PhysicalDeviceShaderQuadControlFeaturesKHR;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT?: PhysicalDeviceMapMemoryPlacedFeaturesEXT;
  PhysicalDeviceShaderBfloat16FeaturesKHR?: PhysicalDeviceShaderBfloat16FeaturesKHR;
  PhysicalDeviceRawAccessChainsFeaturesNV?: PhysicalDeviceRawAccessChainsFeaturesNV;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV?: PhysicalDeviceCommandBufferInheritanceFeaturesNV;
  PhysicalDeviceImageAlignmentControlFeaturesMESA?: PhysicalDeviceImageAlignmentControlFeaturesMESA;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: PhysicalDeviceShaderReplicatedCompositesFeaturesEXT;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR?: PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT?: PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDeviceCooperativeMatrix2FeaturesNV?: PhysicalDeviceCooperativeMatrix2FeaturesNV;
  PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV?: PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV;
  PhysicalDeviceHdrVividFeaturesHUAWEI?: PhysicalDeviceHdrVividFeaturesHUAWEI;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: PhysicalDeviceVertexAttributeRobustnessFeaturesEXT;
  PhysicalDeviceDenseGeometryFormatFeaturesAMDX?: PhysicalDeviceDenseGeometryFormatFeaturesAMDX;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR?: PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT?: PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceCooperativeVectorFeaturesNV?: PhysicalDeviceCooperativeVectorFeaturesNV;
  PhysicalDeviceTileShadingFeaturesQCOM?: PhysicalDeviceTileShadingFeaturesQCOM;
  PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE?: PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE;
  PhysicalDevicePresentMeteringFeaturesNV?: PhysicalDevicePresentMeteringFeaturesNV;
  PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT?: PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT;
  PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE?: PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE;
  PhysicalDevicePrimitiveRestartIndexFeaturesEXT?: PhysicalDevicePrimitiveRestartIndexFeaturesEXT;
  PhysicalDeviceFormatPackFeaturesARM?: PhysicalDeviceFormatPackFeaturesARM;
  PhysicalDeviceThrottleHintFeaturesSEC?: PhysicalDeviceThrottleHintFeaturesSEC;
  PhysicalDeviceTensorFeaturesARM?: PhysicalDeviceTensorFeaturesARM;
  PhysicalDeviceDescriptorBufferTensorFeaturesARM?: PhysicalDeviceDescriptorBufferTensorFeaturesARM;
  PhysicalDeviceShaderFloat8FeaturesEXT?: PhysicalDeviceShaderFloat8FeaturesEXT;
  PhysicalDeviceDataGraphFeaturesARM?: PhysicalDeviceDataGraphFeaturesARM;
  PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC?: PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC;
  PhysicalDeviceDataGraphModelFeaturesQCOM?: PhysicalDeviceDataGraphModelFeaturesQCOM;
  PhysicalDeviceShaderUntypedPointersFeaturesKHR?: PhysicalDeviceShaderUntypedPointersFeaturesKHR;
  PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE?: PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE;
  PhysicalDeviceShader64BitIndexingFeaturesEXT?: PhysicalDeviceShader64BitIndexingFeaturesEXT;
  PhysicalDeviceQueuePerfHintFeaturesQCOM?: PhysicalDeviceQueuePerfHintFeaturesQCOM;
  PhysicalDevicePerformanceCountersByRegionFeaturesARM?: PhysicalDevicePerformanceCountersByRegionFeaturesARM;
  PhysicalDeviceComputeOccupancyPriorityFeaturesNV?: PhysicalDeviceComputeOccupancyPriorityFeaturesNV;
  PhysicalDeviceShaderLongVectorFeaturesEXT?: PhysicalDeviceShaderLongVectorFeaturesEXT;
  PhysicalDeviceTextureCompressionASTC3DFeaturesEXT?: PhysicalDeviceTextureCompressionASTC3DFeaturesEXT;
  PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT?: PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT;
  PhysicalDeviceShaderSplitBarrierFeaturesEXT?: PhysicalDeviceShaderSplitBarrierFeaturesEXT;
  PhysicalDeviceDescriptorHeapFeaturesEXT?: PhysicalDeviceDescriptorHeapFeaturesEXT;
  PhysicalDeviceShaderInstrumentationFeaturesARM?: PhysicalDeviceShaderInstrumentationFeaturesARM;
  PhysicalDeviceDeviceAddressCommandsFeaturesKHR?: PhysicalDeviceDeviceAddressCommandsFeaturesKHR;
  PhysicalDeviceShaderConstantDataFeaturesKHR?: PhysicalDeviceShaderConstantDataFeaturesKHR;
  PhysicalDeviceShaderAbortFeaturesKHR?: PhysicalDeviceShaderAbortFeaturesKHR;
  PhysicalDeviceDataGraphOpticalFlowFeaturesARM?: PhysicalDeviceDataGraphOpticalFlowFeaturesARM;
  PhysicalDeviceImageTilingControlFeaturesEXT?: PhysicalDeviceImageTilingControlFeaturesEXT;
  PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT?: PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT;
  PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT?: PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT;
};
/** The structs that you can give under `next` of {@link PhysicalDeviceFeatures2}. */
export type PhysicalDeviceFeatures2KHRNext = PhysicalDeviceFeatures2Next;
/** [VkPhysicalDeviceProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProperties2.html) */
export interface PhysicalDeviceProperties2 {
  properties: PhysicalDeviceProperties;
}
/** [VkFormatProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties2.html) */
export interface FormatProperties2 {
  formatProperties: FormatProperties;
}
/** [VkImageFormatProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatProperties2.html) */
export interface ImageFormatProperties2 {
  imageFormatProperties: ImageFormatProperties;
}
/** [VkPhysicalDeviceImageFormatInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageFormatInfo2.html) */
export interface PhysicalDeviceImageFormatInfo2 {
  format?: e.Format;
  type?: e.ImageType;
  tiling?: e.ImageTiling;
  usage?: e.ImageUsageFlags;
  flags?: e.ImageCreateFlags;
  next?: PhysicalDeviceImageFormatInfo2Next;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceImageFormatInfo2}. */
export type PhysicalDeviceImageFormatInfo2Next = {
  ImageCreateFlags2CreateInfoKHR?: ImageCreateFlags2CreateInfoKHR;
  ImageUsageFlags2CreateInfoKHR?: ImageUsageFlags2CreateInfoKHR;
  PhysicalDeviceExternalImageFormatInfo?: PhysicalDeviceExternalImageFormatInfo;
  PhysicalDeviceExternalImageFormatInfoKHR?: PhysicalDeviceExternalImageFormatInfo;
  ImageFormatListCreateInfo?: ImageFormatListCreateInfo;
  ImageFormatListCreateInfoKHR?: ImageFormatListCreateInfo;
  PhysicalDeviceImageDrmFormatModifierInfoEXT?: PhysicalDeviceImageDrmFormatModifierInfoEXT;
  ImageStencilUsageCreateInfo?: ImageStencilUsageCreateInfo;
  ImageStencilUsageCreateInfoEXT?: ImageStencilUsageCreateInfo;
  ImageStencilUsage2CreateInfoKHR?: ImageStencilUsage2CreateInfoKHR;
  PhysicalDeviceImageViewImageFormatInfoEXT?: PhysicalDeviceImageViewImageFormatInfoEXT;
  VideoProfileListInfoKHR?: VideoProfileListInfoKHR;
  ImageCompressionControlEXT?: ImageCompressionControlEXT;
  OpticalFlowImageFormatInfoNV?: OpticalFlowImageFormatInfoNV;
  DataGraphOpticalFlowImageFormatInfoARM?: DataGraphOpticalFlowImageFormatInfoARM;
};
/** The structs that you can give under `next` of {@link PhysicalDeviceImageFormatInfo2}. */
export type PhysicalDeviceImageFormatInfo2KHRNext = PhysicalDeviceImageFormatInfo2Next;
/** [VkQueueFamilyProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyProperties2.html) */
export interface QueueFamilyProperties2 {
  queueFamilyProperties: QueueFamilyProperties;
}
/** [VkPhysicalDeviceMemoryProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryProperties2.html) */
export interface PhysicalDeviceMemoryProperties2 {
  memoryProperties: PhysicalDeviceMemoryProperties;
}
/** [VkSparseImageFormatProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageFormatProperties2.html) */
export interface SparseImageFormatProperties2 {
  properties: SparseImageFormatProperties;
}
/** [VkPhysicalDeviceSparseImageFormatInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSparseImageFormatInfo2.html) */
export interface PhysicalDeviceSparseImageFormatInfo2 {
  format?: e.Format;
  type?: e.ImageType;
  samples?: e.SampleCountFlags;
  usage?: e.ImageUsageFlags;
  tiling?: e.ImageTiling;
  next?: PhysicalDeviceSparseImageFormatInfo2Next;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceSparseImageFormatInfo2}. */
export type PhysicalDeviceSparseImageFormatInfo2Next = {
  ImageUsageFlags2CreateInfoKHR?: ImageUsageFlags2CreateInfoKHR;
};
/** The structs that you can give under `next` of {@link PhysicalDeviceSparseImageFormatInfo2}. */
export type PhysicalDeviceSparseImageFormatInfo2KHRNext = PhysicalDeviceSparseImageFormatInfo2Next;
/** [VkPhysicalDevicePushDescriptorProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushDescriptorProperties.html) */
export interface PhysicalDevicePushDescriptorProperties {
  maxPushDescriptors: number;
}
/** [VkConformanceVersion](https://docs.vulkan.org/refpages/latest/refpages/source/VkConformanceVersion.html) */
export interface ConformanceVersion {
  major: number;
  minor: number;
  subminor: number;
  patch: number;
}
/** [VkPhysicalDeviceDriverProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDriverProperties.html) */
export interface PhysicalDeviceDriverProperties {
  driverID: e.DriverId;
  driverName: string;
  driverInfo: string;
  conformanceVersion: ConformanceVersion;
}
/** [VkPresentRegionsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentRegionsKHR.html) */
export interface PresentRegionsKHR {
  swapchainCount?: number;
  regions?: readonly PresentRegionKHR[] | null;
}
/** [VkPresentRegionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentRegionKHR.html) */
export interface PresentRegionKHR {
  rectangleCount?: number;
  rectangles?: readonly RectLayerKHR[] | null;
}
/** [VkRectLayerKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRectLayerKHR.html) */
export interface RectLayerKHR {
  offset?: Offset2D;
  extent?: Extent2D;
  layer?: number;
}
/** [VkPhysicalDeviceVariablePointersFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVariablePointersFeatures.html) */
export interface PhysicalDeviceVariablePointersFeatures {
  variablePointersStorageBuffer?: boolean;
  variablePointers?: boolean;
}
/** [VkExternalMemoryProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryProperties.html) */
export interface ExternalMemoryProperties {
  externalMemoryFeatures: e.ExternalMemoryFeatureFlags;
  exportFromImportedHandleTypes: e.ExternalMemoryHandleTypeFlags;
  compatibleHandleTypes: e.ExternalMemoryHandleTypeFlags;
}
/** [VkPhysicalDeviceExternalImageFormatInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalImageFormatInfo.html) */
export interface PhysicalDeviceExternalImageFormatInfo {
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkExternalImageFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalImageFormatProperties.html) */
export interface ExternalImageFormatProperties {
  externalMemoryProperties: ExternalMemoryProperties;
}
/** [VkPhysicalDeviceExternalBufferInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalBufferInfo.html) */
export interface PhysicalDeviceExternalBufferInfo {
  flags?: e.BufferCreateFlags;
  usage?: e.BufferUsageFlags;
  handleType?: e.ExternalMemoryHandleTypeFlags;
  next?: PhysicalDeviceExternalBufferInfoNext;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceExternalBufferInfo}. */
export type PhysicalDeviceExternalBufferInfoNext = {
  BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfo;
};
/** The structs that you can give under `next` of {@link PhysicalDeviceExternalBufferInfo}. */
export type PhysicalDeviceExternalBufferInfoKHRNext = PhysicalDeviceExternalBufferInfoNext;
/** [VkExternalBufferProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalBufferProperties.html) */
export interface ExternalBufferProperties {
  externalMemoryProperties: ExternalMemoryProperties;
}
/** [VkPhysicalDeviceIDProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIDProperties.html) */
export interface PhysicalDeviceIDProperties {
  deviceUUID: number[];
  driverUUID: number[];
  deviceLUID: number[];
  deviceNodeMask: number;
  deviceLUIDValid: boolean;
}
/** [VkExternalMemoryImageCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryImageCreateInfo.html) */
export interface ExternalMemoryImageCreateInfo {
  handleTypes?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkExternalMemoryBufferCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryBufferCreateInfo.html) */
export interface ExternalMemoryBufferCreateInfo {
  handleTypes?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkExportMemoryAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryAllocateInfo.html) */
export interface ExportMemoryAllocateInfo {
  handleTypes?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkImportMemoryWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryWin32HandleInfoKHR.html) */
export interface ImportMemoryWin32HandleInfoKHR {
  handleType?: e.ExternalMemoryHandleTypeFlags;
  handle?: bigint | null;
  name?: HostMemory | bigint | null;
}
/** [VkExportMemoryWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryWin32HandleInfoKHR.html) */
export interface ExportMemoryWin32HandleInfoKHR {
  attributes?: bigint | null;
  dwAccess?: number;
  name?: HostMemory | bigint | null;
}
/** [VkImportMemoryZirconHandleInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryZirconHandleInfoFUCHSIA.html) */
export interface ImportMemoryZirconHandleInfoFUCHSIA {
  handleType?: e.ExternalMemoryHandleTypeFlags;
  handle?: number;
}
/** [VkMemoryZirconHandlePropertiesFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryZirconHandlePropertiesFUCHSIA.html) */
export interface MemoryZirconHandlePropertiesFUCHSIA {
  memoryTypeBits: number;
}
/** [VkMemoryGetZirconHandleInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetZirconHandleInfoFUCHSIA.html) */
export interface MemoryGetZirconHandleInfoFUCHSIA {
  memory: DeviceMemory;
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkMemoryWin32HandlePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryWin32HandlePropertiesKHR.html) */
export interface MemoryWin32HandlePropertiesKHR {
  memoryTypeBits: number;
}
/** [VkMemoryGetWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetWin32HandleInfoKHR.html) */
export interface MemoryGetWin32HandleInfoKHR {
  memory: DeviceMemory;
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkImportMemoryFdInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryFdInfoKHR.html) */
export interface ImportMemoryFdInfoKHR {
  handleType?: e.ExternalMemoryHandleTypeFlags;
  fd?: number;
}
/** [VkMemoryFdPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryFdPropertiesKHR.html) */
export interface MemoryFdPropertiesKHR {
  memoryTypeBits: number;
}
/** [VkMemoryGetFdInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetFdInfoKHR.html) */
export interface MemoryGetFdInfoKHR {
  memory: DeviceMemory;
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkWin32KeyedMutexAcquireReleaseInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkWin32KeyedMutexAcquireReleaseInfoKHR.html) */
export interface Win32KeyedMutexAcquireReleaseInfoKHR {
  acquireSyncs?: readonly DeviceMemory[] | null;
  acquireKeys?: readonly (number | bigint)[] | BigUint64Array | null;
  acquireTimeouts?: readonly number[] | Uint32Array | null;
  releaseSyncs?: readonly DeviceMemory[] | null;
  releaseKeys?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkImportMemoryMetalHandleInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryMetalHandleInfoEXT.html) */
export interface ImportMemoryMetalHandleInfoEXT {
  handleType?: e.ExternalMemoryHandleTypeFlags;
  handle?: HostMemory | bigint | null;
}
/** [VkMemoryMetalHandlePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMetalHandlePropertiesEXT.html) */
export interface MemoryMetalHandlePropertiesEXT {
  memoryTypeBits: number;
}
/** [VkMemoryGetMetalHandleInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetMetalHandleInfoEXT.html) */
export interface MemoryGetMetalHandleInfoEXT {
  memory: DeviceMemory;
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkPhysicalDeviceExternalSemaphoreInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalSemaphoreInfo.html) */
export interface PhysicalDeviceExternalSemaphoreInfo {
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
  next?: PhysicalDeviceExternalSemaphoreInfoNext;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceExternalSemaphoreInfo}. */
export type PhysicalDeviceExternalSemaphoreInfoNext = {
  SemaphoreTypeCreateInfo?: SemaphoreTypeCreateInfo;
  SemaphoreTypeCreateInfoKHR?: SemaphoreTypeCreateInfo;
};
/** The structs that you can give under `next` of {@link PhysicalDeviceExternalSemaphoreInfo}. */
export type PhysicalDeviceExternalSemaphoreInfoKHRNext = PhysicalDeviceExternalSemaphoreInfoNext;
/** [VkExternalSemaphoreProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalSemaphoreProperties.html) */
export interface ExternalSemaphoreProperties {
  exportFromImportedHandleTypes: e.ExternalSemaphoreHandleTypeFlags;
  compatibleHandleTypes: e.ExternalSemaphoreHandleTypeFlags;
  externalSemaphoreFeatures: e.ExternalSemaphoreFeatureFlags;
}
/** [VkExportSemaphoreCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportSemaphoreCreateInfo.html) */
export interface ExportSemaphoreCreateInfo {
  handleTypes?: e.ExternalSemaphoreHandleTypeFlags;
}
/** [VkImportSemaphoreWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportSemaphoreWin32HandleInfoKHR.html) */
export interface ImportSemaphoreWin32HandleInfoKHR {
  semaphore: Semaphore;
  flags?: e.SemaphoreImportFlags;
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
  handle?: bigint | null;
  name?: HostMemory | bigint | null;
}
/** [VkExportSemaphoreWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportSemaphoreWin32HandleInfoKHR.html) */
export interface ExportSemaphoreWin32HandleInfoKHR {
  attributes?: bigint | null;
  dwAccess?: number;
  name?: HostMemory | bigint | null;
}
/** [VkD3D12FenceSubmitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkD3D12FenceSubmitInfoKHR.html) */
export interface D3D12FenceSubmitInfoKHR {
  waitSemaphoreValuesCount?: number;
  waitSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
  signalSemaphoreValuesCount?: number;
  signalSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkSemaphoreGetWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreGetWin32HandleInfoKHR.html) */
export interface SemaphoreGetWin32HandleInfoKHR {
  semaphore: Semaphore;
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
}
/** [VkImportSemaphoreFdInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportSemaphoreFdInfoKHR.html) */
export interface ImportSemaphoreFdInfoKHR {
  semaphore: Semaphore;
  flags?: e.SemaphoreImportFlags;
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
  fd?: number;
}
/** [VkSemaphoreGetFdInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreGetFdInfoKHR.html) */
export interface SemaphoreGetFdInfoKHR {
  semaphore: Semaphore;
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
}
/** [VkImportSemaphoreZirconHandleInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportSemaphoreZirconHandleInfoFUCHSIA.html) */
export interface ImportSemaphoreZirconHandleInfoFUCHSIA {
  semaphore: Semaphore;
  flags?: e.SemaphoreImportFlags;
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
  zirconHandle?: number;
}
/** [VkSemaphoreGetZirconHandleInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreGetZirconHandleInfoFUCHSIA.html) */
export interface SemaphoreGetZirconHandleInfoFUCHSIA {
  semaphore: Semaphore;
  handleType?: e.ExternalSemaphoreHandleTypeFlags;
}
/** [VkPhysicalDeviceExternalFenceInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFenceInfo.html) */
export interface PhysicalDeviceExternalFenceInfo {
  handleType?: e.ExternalFenceHandleTypeFlags;
}
/** [VkExternalFenceProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFenceProperties.html) */
export interface ExternalFenceProperties {
  exportFromImportedHandleTypes: e.ExternalFenceHandleTypeFlags;
  compatibleHandleTypes: e.ExternalFenceHandleTypeFlags;
  externalFenceFeatures: e.ExternalFenceFeatureFlags;
}
/** [VkExportFenceCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportFenceCreateInfo.html) */
export interface ExportFenceCreateInfo {
  handleTypes?: e.ExternalFenceHandleTypeFlags;
}
/** [VkImportFenceWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportFenceWin32HandleInfoKHR.html) */
export interface ImportFenceWin32HandleInfoKHR {
  fence: Fence;
  flags?: e.FenceImportFlags;
  handleType?: e.ExternalFenceHandleTypeFlags;
  handle?: bigint | null;
  name?: HostMemory | bigint | null;
}
/** [VkExportFenceWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportFenceWin32HandleInfoKHR.html) */
export interface ExportFenceWin32HandleInfoKHR {
  attributes?: bigint | null;
  dwAccess?: number;
  name?: HostMemory | bigint | null;
}
/** [VkFenceGetWin32HandleInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceGetWin32HandleInfoKHR.html) */
export interface FenceGetWin32HandleInfoKHR {
  fence: Fence;
  handleType?: e.ExternalFenceHandleTypeFlags;
}
/** [VkImportFenceFdInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportFenceFdInfoKHR.html) */
export interface ImportFenceFdInfoKHR {
  fence: Fence;
  flags?: e.FenceImportFlags;
  handleType?: e.ExternalFenceHandleTypeFlags;
  fd?: number;
}
/** [VkFenceGetFdInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceGetFdInfoKHR.html) */
export interface FenceGetFdInfoKHR {
  fence: Fence;
  handleType?: e.ExternalFenceHandleTypeFlags;
}
/** [VkPhysicalDeviceMultiviewFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewFeatures.html) */
export interface PhysicalDeviceMultiviewFeatures {
  multiview?: boolean;
  multiviewGeometryShader?: boolean;
  multiviewTessellationShader?: boolean;
}
/** [VkPhysicalDeviceMultiviewProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewProperties.html) */
export interface PhysicalDeviceMultiviewProperties {
  maxMultiviewViewCount: number;
  maxMultiviewInstanceIndex: number;
}
/** [VkRenderPassMultiviewCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassMultiviewCreateInfo.html) */
export interface RenderPassMultiviewCreateInfo {
  viewMasks?: readonly number[] | Uint32Array | null;
  viewOffsets?: readonly number[] | Int32Array | null;
  correlationMasks?: readonly number[] | Uint32Array | null;
}
/** [VkSurfaceCapabilities2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilities2EXT.html) */
export interface SurfaceCapabilities2EXT {
  minImageCount: number;
  maxImageCount: number;
  currentExtent: Out<Extent2D>;
  minImageExtent: Out<Extent2D>;
  maxImageExtent: Out<Extent2D>;
  maxImageArrayLayers: number;
  supportedTransforms: e.SurfaceTransformFlagsKHR;
  currentTransform: e.SurfaceTransformFlagsKHR;
  supportedCompositeAlpha: e.CompositeAlphaFlagsKHR;
  supportedUsageFlags: e.ImageUsageFlags;
  supportedSurfaceCounters: e.SurfaceCounterFlagsEXT;
}
/** [VkDisplayPowerInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPowerInfoEXT.html) */
export interface DisplayPowerInfoEXT {
  powerState?: e.DisplayPowerStateEXT;
}
/** [VkDeviceEventInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceEventInfoEXT.html) */
export interface DeviceEventInfoEXT {
  deviceEvent?: e.DeviceEventTypeEXT;
}
/** [VkDisplayEventInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayEventInfoEXT.html) */
export interface DisplayEventInfoEXT {
  displayEvent?: e.DisplayEventTypeEXT;
}
/** [VkSwapchainCounterCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCounterCreateInfoEXT.html) */
export interface SwapchainCounterCreateInfoEXT {
  surfaceCounters?: e.SurfaceCounterFlagsEXT;
}
/** [VkPhysicalDeviceGroupProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGroupProperties.html) */
export interface PhysicalDeviceGroupProperties {
  physicalDevices: (PhysicalDevice | null)[];
  subsetAllocation: boolean;
}
/** [VkMemoryAllocateFlagsInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryAllocateFlagsInfo.html) */
export interface MemoryAllocateFlagsInfo {
  flags?: e.MemoryAllocateFlags;
  deviceMask?: number;
}
/** [VkBindBufferMemoryInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindBufferMemoryInfo.html) */
export interface BindBufferMemoryInfo {
  buffer: Buffer;
  memory: DeviceMemory;
  memoryOffset?: number | bigint;
  next?: BindBufferMemoryInfoNext;
}
/** The structs that you can give under `next` of {@link BindBufferMemoryInfo}. */
export type BindBufferMemoryInfoNext = {
  BindBufferMemoryDeviceGroupInfo?: BindBufferMemoryDeviceGroupInfo;
  BindBufferMemoryDeviceGroupInfoKHR?: BindBufferMemoryDeviceGroupInfo;
  BindMemoryStatus?: BindMemoryStatus;
  BindMemoryStatusKHR?: BindMemoryStatus;
};
/** The structs that you can give under `next` of {@link BindBufferMemoryInfo}. */
export type BindBufferMemoryInfoKHRNext = BindBufferMemoryInfoNext;
/** [VkBindBufferMemoryDeviceGroupInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindBufferMemoryDeviceGroupInfo.html) */
export interface BindBufferMemoryDeviceGroupInfo {
  deviceIndices?: readonly number[] | Uint32Array | null;
}
/** [VkBindImageMemoryInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemoryInfo.html) */
export interface BindImageMemoryInfo {
  image: Image;
  memory?: DeviceMemory | null;
  memoryOffset?: number | bigint;
  next?: BindImageMemoryInfoNext;
}
/** The structs that you can give under `next` of {@link BindImageMemoryInfo}. */
export type BindImageMemoryInfoNext = {
  BindImageMemoryDeviceGroupInfo?: BindImageMemoryDeviceGroupInfo;
  BindImageMemoryDeviceGroupInfoKHR?: BindImageMemoryDeviceGroupInfo;
  BindImageMemorySwapchainInfoKHR?: BindImageMemorySwapchainInfoKHR;
  BindImagePlaneMemoryInfo?: BindImagePlaneMemoryInfo;
  BindImagePlaneMemoryInfoKHR?: BindImagePlaneMemoryInfo;
  BindMemoryStatus?: BindMemoryStatus;
  BindMemoryStatusKHR?: BindMemoryStatus;
};
/** The structs that you can give under `next` of {@link BindImageMemoryInfo}. */
export type BindImageMemoryInfoKHRNext = BindImageMemoryInfoNext;
/** [VkBindImageMemoryDeviceGroupInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemoryDeviceGroupInfo.html) */
export interface BindImageMemoryDeviceGroupInfo {
  deviceIndices?: readonly number[] | Uint32Array | null;
  splitInstanceBindRegions?: readonly Rect2D[] | null;
}
/** [VkDeviceGroupRenderPassBeginInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupRenderPassBeginInfo.html) */
export interface DeviceGroupRenderPassBeginInfo {
  deviceMask?: number;
  deviceRenderAreas?: readonly Rect2D[] | null;
}
/** [VkDeviceGroupCommandBufferBeginInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupCommandBufferBeginInfo.html) */
export interface DeviceGroupCommandBufferBeginInfo {
  deviceMask?: number;
}
/** [VkDeviceGroupSubmitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupSubmitInfo.html) */
export interface DeviceGroupSubmitInfo {
  waitSemaphoreDeviceIndices?: readonly number[] | Uint32Array | null;
  commandBufferDeviceMasks?: readonly number[] | Uint32Array | null;
  signalSemaphoreDeviceIndices?: readonly number[] | Uint32Array | null;
}
/** [VkDeviceGroupBindSparseInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupBindSparseInfo.html) */
export interface DeviceGroupBindSparseInfo {
  resourceDeviceIndex?: number;
  memoryDeviceIndex?: number;
}
/** [VkDeviceGroupPresentCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupPresentCapabilitiesKHR.html) */
export interface DeviceGroupPresentCapabilitiesKHR {
  presentMask: number[];
  modes: e.DeviceGroupPresentModeFlagsKHR;
}
/** [VkImageSwapchainCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSwapchainCreateInfoKHR.html) */
export interface ImageSwapchainCreateInfoKHR {
  swapchain?: SwapchainKHR | null;
}
/** [VkBindImageMemorySwapchainInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemorySwapchainInfoKHR.html) */
export interface BindImageMemorySwapchainInfoKHR {
  swapchain: SwapchainKHR;
  imageIndex?: number;
}
/** [VkAcquireNextImageInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAcquireNextImageInfoKHR.html) */
export interface AcquireNextImageInfoKHR {
  swapchain: SwapchainKHR;
  timeout?: number | bigint;
  semaphore?: Semaphore | null;
  fence?: Fence | null;
  deviceMask?: number;
}
/** [VkDeviceGroupPresentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupPresentInfoKHR.html) */
export interface DeviceGroupPresentInfoKHR {
  deviceMasks?: readonly number[] | Uint32Array | null;
  mode?: e.DeviceGroupPresentModeFlagsKHR;
}
/** [VkDeviceGroupDeviceCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupDeviceCreateInfo.html) */
export interface DeviceGroupDeviceCreateInfo {
  physicalDevices?: readonly PhysicalDevice[] | null;
}
/** [VkDeviceGroupSwapchainCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupSwapchainCreateInfoKHR.html) */
export interface DeviceGroupSwapchainCreateInfoKHR {
  modes?: e.DeviceGroupPresentModeFlagsKHR;
}
/** [VkDescriptorUpdateTemplateEntry](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateEntry.html) */
export interface DescriptorUpdateTemplateEntry {
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
  descriptorType?: e.DescriptorType;
  offset?: number | bigint;
  stride?: number | bigint;
}
/** [VkDescriptorUpdateTemplateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateCreateInfo.html) */
export interface DescriptorUpdateTemplateCreateInfo {
  flags?: e.DescriptorUpdateTemplateCreateFlags;
  descriptorUpdateEntries: readonly DescriptorUpdateTemplateEntry[];
  templateType?: e.DescriptorUpdateTemplateType;
  descriptorSetLayout?: DescriptorSetLayout | null;
  pipelineBindPoint?: e.PipelineBindPoint;
  pipelineLayout?: PipelineLayout | null;
  set?: number;
}
/** [VkXYColorEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkXYColorEXT.html) */
export interface XYColorEXT {
  x?: number;
  y?: number;
}
/** [VkPhysicalDevicePresentIdFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentIdFeaturesKHR.html) */
export interface PhysicalDevicePresentIdFeaturesKHR {
  presentId?: boolean;
}
/** [VkPresentIdKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentIdKHR.html) */
export interface PresentIdKHR {
  swapchainCount?: number;
  presentIds?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkPhysicalDevicePresentId2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentId2FeaturesKHR.html) */
export interface PhysicalDevicePresentId2FeaturesKHR {
  presentId2?: boolean;
}
/** [VkPresentId2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentId2KHR.html) */
export interface PresentId2KHR {
  swapchainCount?: number;
  presentIds?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkPresentWait2InfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentWait2InfoKHR.html) */
export interface PresentWait2InfoKHR {
  presentId?: number | bigint;
  timeout?: number | bigint;
}
/** [VkPhysicalDevicePresentWaitFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentWaitFeaturesKHR.html) */
export interface PhysicalDevicePresentWaitFeaturesKHR {
  presentWait?: boolean;
}
/** [VkPhysicalDevicePresentWait2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentWait2FeaturesKHR.html) */
export interface PhysicalDevicePresentWait2FeaturesKHR {
  presentWait2?: boolean;
}
/** [VkPhysicalDevicePresentTimingFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentTimingFeaturesEXT.html) */
export interface PhysicalDevicePresentTimingFeaturesEXT {
  presentTiming?: boolean;
  presentAtAbsoluteTime?: boolean;
  presentAtRelativeTime?: boolean;
}
/** [VkPresentTimingSurfaceCapabilitiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingSurfaceCapabilitiesEXT.html) */
export interface PresentTimingSurfaceCapabilitiesEXT {
  presentTimingSupported: boolean;
  presentAtAbsoluteTimeSupported: boolean;
  presentAtRelativeTimeSupported: boolean;
  presentStageQueries: e.PresentStageFlagsEXT;
}
/** [VkSwapchainTimingPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainTimingPropertiesEXT.html) */
export interface SwapchainTimingPropertiesEXT {
  refreshDuration: bigint;
  refreshInterval: bigint;
}
/** [VkSwapchainTimeDomainPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainTimeDomainPropertiesEXT.html) */
export interface SwapchainTimeDomainPropertiesEXT {
  timeDomainCount: number;
  timeDomains: e.TimeDomainKHR[];
  timeDomainIds: bigint[];
}
/** [VkPresentStageTimeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentStageTimeEXT.html) */
export interface PresentStageTimeEXT {
  stage: e.PresentStageFlagsEXT;
  time: bigint;
}
/** [VkPastPresentationTimingInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingInfoEXT.html) */
export interface PastPresentationTimingInfoEXT {
  flags?: e.PastPresentationTimingFlagsEXT;
  swapchain: SwapchainKHR;
}
/** [VkPastPresentationTimingPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingPropertiesEXT.html) */
export interface PastPresentationTimingPropertiesEXT {
  timingPropertiesCounter: bigint;
  timeDomainsCounter: bigint;
  presentationTimings: PastPresentationTimingEXT[];
}
/** [VkPastPresentationTimingEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingEXT.html) */
export interface PastPresentationTimingEXT {
  presentId: bigint;
  targetTime: bigint;
  presentStages: PresentStageTimeEXT[];
  timeDomain: e.TimeDomainKHR;
  timeDomainId: bigint;
  reportComplete: boolean;
}
/** [VkPresentTimingsInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingsInfoEXT.html) */
export interface PresentTimingsInfoEXT {
  swapchainCount?: number;
  timingInfos?: readonly PresentTimingInfoEXT[] | null;
}
/** [VkPresentTimingInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingInfoEXT.html) */
export interface PresentTimingInfoEXT {
  flags?: e.PresentTimingInfoFlagsEXT;
  targetTime?: number | bigint;
  timeDomainId?: number | bigint;
  presentStageQueries?: e.PresentStageFlagsEXT;
  targetTimeDomainPresentStage?: e.PresentStageFlagsEXT;
}
/** [VkSwapchainCalibratedTimestampInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCalibratedTimestampInfoEXT.html) */
export interface SwapchainCalibratedTimestampInfoEXT {
  swapchain: SwapchainKHR;
  presentStage?: e.PresentStageFlagsEXT;
  timeDomainId?: number | bigint;
}
/** [VkHdrMetadataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkHdrMetadataEXT.html) */
export interface HdrMetadataEXT {
  displayPrimaryRed?: XYColorEXT;
  displayPrimaryGreen?: XYColorEXT;
  displayPrimaryBlue?: XYColorEXT;
  whitePoint?: XYColorEXT;
  maxLuminance?: number;
  minLuminance?: number;
  maxContentLightLevel?: number;
  maxFrameAverageLightLevel?: number;
  next?: HdrMetadataEXTNext;
}
/** The structs that you can give under `next` of {@link HdrMetadataEXT}. */
export type HdrMetadataEXTNext = {
  HdrVividDynamicMetadataHUAWEI?: HdrVividDynamicMetadataHUAWEI;
};
/** [VkHdrVividDynamicMetadataHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkHdrVividDynamicMetadataHUAWEI.html) */
export interface HdrVividDynamicMetadataHUAWEI {
  dynamicMetadata: HostMemory;
}
/** [VkDisplayNativeHdrSurfaceCapabilitiesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayNativeHdrSurfaceCapabilitiesAMD.html) */
export interface DisplayNativeHdrSurfaceCapabilitiesAMD {
  localDimmingSupport: boolean;
}
/** [VkSwapchainDisplayNativeHdrCreateInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainDisplayNativeHdrCreateInfoAMD.html) */
export interface SwapchainDisplayNativeHdrCreateInfoAMD {
  localDimmingEnable?: boolean;
}
/** [VkRefreshCycleDurationGOOGLE](https://docs.vulkan.org/refpages/latest/refpages/source/VkRefreshCycleDurationGOOGLE.html) */
export interface RefreshCycleDurationGOOGLE {
  refreshDuration: bigint;
}
/** [VkPastPresentationTimingGOOGLE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingGOOGLE.html) */
export interface PastPresentationTimingGOOGLE {
  presentID: number;
  desiredPresentTime: bigint;
  actualPresentTime: bigint;
  earliestPresentTime: bigint;
  presentMargin: bigint;
}
/** [VkPresentTimesInfoGOOGLE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimesInfoGOOGLE.html) */
export interface PresentTimesInfoGOOGLE {
  swapchainCount?: number;
  times?: readonly PresentTimeGOOGLE[] | null;
}
/** [VkPresentTimeGOOGLE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimeGOOGLE.html) */
export interface PresentTimeGOOGLE {
  presentID?: number;
  desiredPresentTime?: number | bigint;
}
/** [VkIOSSurfaceCreateInfoMVK](https://docs.vulkan.org/refpages/latest/refpages/source/VkIOSSurfaceCreateInfoMVK.html) */
export interface IOSSurfaceCreateInfoMVK {
  flags?: e.IOSSurfaceCreateFlagsMVK;
  view?: HostMemory | bigint | null;
}
/** [VkMacOSSurfaceCreateInfoMVK](https://docs.vulkan.org/refpages/latest/refpages/source/VkMacOSSurfaceCreateInfoMVK.html) */
export interface MacOSSurfaceCreateInfoMVK {
  flags?: e.MacOSSurfaceCreateFlagsMVK;
  view?: HostMemory | bigint | null;
}
/** [VkMetalSurfaceCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMetalSurfaceCreateInfoEXT.html) */
export interface MetalSurfaceCreateInfoEXT {
  flags?: e.MetalSurfaceCreateFlagsEXT;
  layer: bigint;
}
/** [VkViewportWScalingNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkViewportWScalingNV.html) */
export interface ViewportWScalingNV {
  xcoeff?: number;
  ycoeff?: number;
}
/** [VkPipelineViewportWScalingStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportWScalingStateCreateInfoNV.html) */
export interface PipelineViewportWScalingStateCreateInfoNV {
  viewportWScalingEnable?: boolean;
  viewportCount?: number;
  viewportWScalings?: readonly ViewportWScalingNV[] | null;
}
/** [VkViewportSwizzleNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkViewportSwizzleNV.html) */
export interface ViewportSwizzleNV {
  x?: e.ViewportCoordinateSwizzleNV;
  y?: e.ViewportCoordinateSwizzleNV;
  z?: e.ViewportCoordinateSwizzleNV;
  w?: e.ViewportCoordinateSwizzleNV;
}
/** [VkPipelineViewportSwizzleStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportSwizzleStateCreateInfoNV.html) */
export interface PipelineViewportSwizzleStateCreateInfoNV {
  flags?: e.PipelineViewportSwizzleStateCreateFlagsNV;
  viewportSwizzles: readonly ViewportSwizzleNV[];
}
/** [VkPhysicalDeviceDiscardRectanglePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDiscardRectanglePropertiesEXT.html) */
export interface PhysicalDeviceDiscardRectanglePropertiesEXT {
  maxDiscardRectangles: number;
}
/** [VkPipelineDiscardRectangleStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDiscardRectangleStateCreateInfoEXT.html) */
export interface PipelineDiscardRectangleStateCreateInfoEXT {
  flags?: e.PipelineDiscardRectangleStateCreateFlagsEXT;
  discardRectangleMode?: e.DiscardRectangleModeEXT;
  discardRectangleCount?: number;
  discardRectangles?: readonly Rect2D[] | null;
}
/** [VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX.html) */
export interface PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX {
  perViewPositionAllComponents: boolean;
}
/** [VkInputAttachmentAspectReference](https://docs.vulkan.org/refpages/latest/refpages/source/VkInputAttachmentAspectReference.html) */
export interface InputAttachmentAspectReference {
  subpass?: number;
  inputAttachmentIndex?: number;
  aspectMask?: e.ImageAspectFlags;
}
/** [VkRenderPassInputAttachmentAspectCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassInputAttachmentAspectCreateInfo.html) */
export interface RenderPassInputAttachmentAspectCreateInfo {
  aspectReferences: readonly InputAttachmentAspectReference[];
}
/** [VkPhysicalDeviceSurfaceInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSurfaceInfo2KHR.html) */
export interface PhysicalDeviceSurfaceInfo2KHR {
  surface?: SurfaceKHR | null;
  next?: PhysicalDeviceSurfaceInfo2KHRNext;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceSurfaceInfo2KHR}. */
export type PhysicalDeviceSurfaceInfo2KHRNext = {
  SurfaceFullScreenExclusiveInfoEXT?: SurfaceFullScreenExclusiveInfoEXT;
  SurfaceFullScreenExclusiveWin32InfoEXT?: SurfaceFullScreenExclusiveWin32InfoEXT;
  SurfacePresentModeKHR?: SurfacePresentModeKHR;
  SurfacePresentModeEXT?: SurfacePresentModeKHR;
};
/** [VkSurfaceCapabilities2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilities2KHR.html) */
export interface SurfaceCapabilities2KHR {
  surfaceCapabilities: SurfaceCapabilitiesKHR;
}
/** [VkSurfaceFormat2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFormat2KHR.html) */
export interface SurfaceFormat2KHR {
  surfaceFormat: SurfaceFormatKHR;
}
/** [VkDisplayProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayProperties2KHR.html) */
export interface DisplayProperties2KHR {
  displayProperties: DisplayPropertiesKHR;
}
/** [VkDisplayPlaneProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneProperties2KHR.html) */
export interface DisplayPlaneProperties2KHR {
  displayPlaneProperties: DisplayPlanePropertiesKHR;
}
/** [VkDisplayModeProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeProperties2KHR.html) */
export interface DisplayModeProperties2KHR {
  displayModeProperties: DisplayModePropertiesKHR;
}
/** [VkDisplayModeStereoPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeStereoPropertiesNV.html) */
export interface DisplayModeStereoPropertiesNV {
  hdmi3DSupported: boolean;
}
/** [VkDisplayPlaneInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneInfo2KHR.html) */
export interface DisplayPlaneInfo2KHR {
  mode: DisplayModeKHR;
  planeIndex?: number;
}
/** [VkDisplayPlaneCapabilities2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneCapabilities2KHR.html) */
export interface DisplayPlaneCapabilities2KHR {
  capabilities: DisplayPlaneCapabilitiesKHR;
}
/** [VkSharedPresentSurfaceCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSharedPresentSurfaceCapabilitiesKHR.html) */
export interface SharedPresentSurfaceCapabilitiesKHR {
  sharedPresentSupportedUsageFlags: e.ImageUsageFlags;
}
/** [VkSwapchainFlagsSurfaceCapabilitiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainFlagsSurfaceCapabilitiesEXT.html) */
export interface SwapchainFlagsSurfaceCapabilitiesEXT {
  swapchainSupportedFlags: e.SwapchainCreateFlagsKHR;
}
/** [VkSharedPresentSurfaceCapabilities2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSharedPresentSurfaceCapabilities2KHR.html) */
export interface SharedPresentSurfaceCapabilities2KHR {
  sharedPresentSupportedUsageFlags: e.ImageUsageFlags2KHR;
}
/** [VkPhysicalDevice16BitStorageFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice16BitStorageFeatures.html) */
export interface PhysicalDevice16BitStorageFeatures {
  storageBuffer16BitAccess?: boolean;
  uniformAndStorageBuffer16BitAccess?: boolean;
  storagePushConstant16?: boolean;
  storageInputOutput16?: boolean;
}
/** [VkPhysicalDeviceSubgroupProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupProperties.html) */
export interface PhysicalDeviceSubgroupProperties {
  subgroupSize: number;
  supportedStages: e.ShaderStageFlags;
  supportedOperations: e.SubgroupFeatureFlags;
  quadOperationsInAllStages: boolean;
}
/** [VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures.html) */
export interface PhysicalDeviceShaderSubgroupExtendedTypesFeatures {
  shaderSubgroupExtendedTypes?: boolean;
}
/** [VkBufferMemoryRequirementsInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryRequirementsInfo2.html) */
export interface BufferMemoryRequirementsInfo2 {
  buffer: Buffer;
}
/** [VkDeviceBufferMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceBufferMemoryRequirements.html) */
export interface DeviceBufferMemoryRequirements {
  createInfo: BufferCreateInfo;
}
/** [VkImageMemoryRequirementsInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryRequirementsInfo2.html) */
export interface ImageMemoryRequirementsInfo2 {
  image: Image;
  next?: ImageMemoryRequirementsInfo2Next;
}
/** The structs that you can give under `next` of {@link ImageMemoryRequirementsInfo2}. */
export type ImageMemoryRequirementsInfo2Next = {
  ImagePlaneMemoryRequirementsInfo?: ImagePlaneMemoryRequirementsInfo;
  ImagePlaneMemoryRequirementsInfoKHR?: ImagePlaneMemoryRequirementsInfo;
};
/** The structs that you can give under `next` of {@link ImageMemoryRequirementsInfo2}. */
export type ImageMemoryRequirementsInfo2KHRNext = ImageMemoryRequirementsInfo2Next;
/** [VkImageSparseMemoryRequirementsInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSparseMemoryRequirementsInfo2.html) */
export interface ImageSparseMemoryRequirementsInfo2 {
  image: Image;
}
/** [VkDeviceImageMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceImageMemoryRequirements.html) */
export interface DeviceImageMemoryRequirements {
  createInfo: ImageCreateInfo;
  planeAspect?: e.ImageAspectFlags;
}
/** [VkMemoryRequirements2](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRequirements2.html) */
export interface MemoryRequirements2 {
  memoryRequirements: MemoryRequirements;
}
/** [VkSparseImageMemoryRequirements2](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryRequirements2.html) */
export interface SparseImageMemoryRequirements2 {
  memoryRequirements: SparseImageMemoryRequirements;
}
/** [VkPhysicalDevicePointClippingProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePointClippingProperties.html) */
export interface PhysicalDevicePointClippingProperties {
  pointClippingBehavior: e.PointClippingBehavior;
}
/** [VkMemoryDedicatedRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedRequirements.html) */
export interface MemoryDedicatedRequirements {
  prefersDedicatedAllocation: boolean;
  requiresDedicatedAllocation: boolean;
}
/** [VkMemoryDedicatedAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedAllocateInfo.html) */
export interface MemoryDedicatedAllocateInfo {
  image?: Image | null;
  buffer?: Buffer | null;
}
/** [VkImageViewUsageCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewUsageCreateInfo.html) */
export interface ImageViewUsageCreateInfo {
  usage?: e.ImageUsageFlags;
}
/** [VkImageViewUsage2CreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewUsage2CreateInfoKHR.html) */
export interface ImageViewUsage2CreateInfoKHR {
  usage?: e.ImageUsageFlags2KHR | number;
}
/** [VkImageViewSlicedCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewSlicedCreateInfoEXT.html) */
export interface ImageViewSlicedCreateInfoEXT {
  sliceOffset?: number;
  sliceCount?: number;
}
/** [VkPipelineTessellationDomainOriginStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineTessellationDomainOriginStateCreateInfo.html) */
export interface PipelineTessellationDomainOriginStateCreateInfo {
  domainOrigin?: e.TessellationDomainOrigin;
}
/** [VkSamplerYcbcrConversionInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionInfo.html) */
export interface SamplerYcbcrConversionInfo {
  conversion: SamplerYcbcrConversion;
}
/** [VkSamplerYcbcrConversionCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionCreateInfo.html) */
export interface SamplerYcbcrConversionCreateInfo {
  format?: e.Format;
  ycbcrModel?: e.SamplerYcbcrModelConversion;
  ycbcrRange?: e.SamplerYcbcrRange;
  components?: ComponentMapping;
  xChromaOffset?: e.ChromaLocation;
  yChromaOffset?: e.ChromaLocation;
  chromaFilter?: e.Filter;
  forceExplicitReconstruction?: boolean;
  next?: SamplerYcbcrConversionCreateInfoNext;
}
/** The structs that you can give under `next` of {@link SamplerYcbcrConversionCreateInfo}. */
export type SamplerYcbcrConversionCreateInfoNext = {
  ExternalFormatANDROID?: ExternalFormatANDROID;
  ExternalFormatQNX?: ExternalFormatQNX;
  SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM?: SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM;
  ExternalFormatOHOS?: ExternalFormatOHOS;
};
/** The structs that you can give under `next` of {@link SamplerYcbcrConversionCreateInfo}. */
export type SamplerYcbcrConversionCreateInfoKHRNext = SamplerYcbcrConversionCreateInfoNext;
/** [VkBindImagePlaneMemoryInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImagePlaneMemoryInfo.html) */
export interface BindImagePlaneMemoryInfo {
  planeAspect?: e.ImageAspectFlags;
}
/** [VkImagePlaneMemoryRequirementsInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkImagePlaneMemoryRequirementsInfo.html) */
export interface ImagePlaneMemoryRequirementsInfo {
  planeAspect?: e.ImageAspectFlags;
}
/** [VkPhysicalDeviceSamplerYcbcrConversionFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSamplerYcbcrConversionFeatures.html) */
export interface PhysicalDeviceSamplerYcbcrConversionFeatures {
  samplerYcbcrConversion?: boolean;
}
/** [VkSamplerYcbcrConversionImageFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionImageFormatProperties.html) */
export interface SamplerYcbcrConversionImageFormatProperties {
  combinedImageSamplerDescriptorCount: number;
}
/** [VkTextureLODGatherFormatPropertiesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkTextureLODGatherFormatPropertiesAMD.html) */
export interface TextureLODGatherFormatPropertiesAMD {
  supportsTextureGatherLODBiasAMD: boolean;
}
/** [VkConditionalRenderingBeginInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkConditionalRenderingBeginInfoEXT.html) */
export interface ConditionalRenderingBeginInfoEXT {
  buffer: Buffer;
  offset?: number | bigint;
  flags?: e.ConditionalRenderingFlagsEXT;
}
/** [VkProtectedSubmitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkProtectedSubmitInfo.html) */
export interface ProtectedSubmitInfo {
  protectedSubmit?: boolean;
}
/** [VkPhysicalDeviceProtectedMemoryFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProtectedMemoryFeatures.html) */
export interface PhysicalDeviceProtectedMemoryFeatures {
  protectedMemory?: boolean;
}
/** [VkPhysicalDeviceProtectedMemoryProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProtectedMemoryProperties.html) */
export interface PhysicalDeviceProtectedMemoryProperties {
  protectedNoFault: boolean;
}
/** [VkDeviceQueueInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueInfo2.html) */
export interface DeviceQueueInfo2 {
  flags?: e.DeviceQueueCreateFlags;
  queueFamilyIndex?: number;
  queueIndex?: number;
}
/** [VkPipelineCoverageToColorStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCoverageToColorStateCreateInfoNV.html) */
export interface PipelineCoverageToColorStateCreateInfoNV {
  flags?: e.PipelineCoverageToColorStateCreateFlagsNV;
  coverageToColorEnable?: boolean;
  coverageToColorLocation?: number;
}
/** [VkPhysicalDeviceSamplerFilterMinmaxProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSamplerFilterMinmaxProperties.html) */
export interface PhysicalDeviceSamplerFilterMinmaxProperties {
  filterMinmaxSingleComponentFormats: boolean;
  filterMinmaxImageComponentMapping: boolean;
}
/** [VkSampleLocationEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSampleLocationEXT.html) */
export interface SampleLocationEXT {
  x?: number;
  y?: number;
}
/** [VkSampleLocationsInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSampleLocationsInfoEXT.html) */
export interface SampleLocationsInfoEXT {
  sampleLocationsPerPixel?: e.SampleCountFlags;
  sampleLocationGridSize?: Extent2D;
  sampleLocations?: readonly SampleLocationEXT[] | null;
}
/** [VkAttachmentSampleLocationsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentSampleLocationsEXT.html) */
export interface AttachmentSampleLocationsEXT {
  attachmentIndex?: number;
  sampleLocationsInfo?: SampleLocationsInfoEXT;
}
/** [VkSubpassSampleLocationsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassSampleLocationsEXT.html) */
export interface SubpassSampleLocationsEXT {
  subpassIndex?: number;
  sampleLocationsInfo?: SampleLocationsInfoEXT;
}
/** [VkRenderPassSampleLocationsBeginInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassSampleLocationsBeginInfoEXT.html) */
export interface RenderPassSampleLocationsBeginInfoEXT {
  attachmentInitialSampleLocations?: readonly AttachmentSampleLocationsEXT[] | null;
  postSubpassSampleLocations?: readonly SubpassSampleLocationsEXT[] | null;
}
/** [VkPipelineSampleLocationsStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineSampleLocationsStateCreateInfoEXT.html) */
export interface PipelineSampleLocationsStateCreateInfoEXT {
  sampleLocationsEnable?: boolean;
  sampleLocationsInfo?: SampleLocationsInfoEXT;
}
/** [VkPhysicalDeviceSampleLocationsPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSampleLocationsPropertiesEXT.html) */
export interface PhysicalDeviceSampleLocationsPropertiesEXT {
  sampleLocationSampleCounts: e.SampleCountFlags;
  maxSampleLocationGridSize: Out<Extent2D>;
  sampleLocationCoordinateRange: number[];
  sampleLocationSubPixelBits: number;
  variableSampleLocations: boolean;
}
/** [VkMultisamplePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMultisamplePropertiesEXT.html) */
export interface MultisamplePropertiesEXT {
  maxSampleLocationGridSize: Out<Extent2D>;
}
/** [VkSamplerReductionModeCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerReductionModeCreateInfo.html) */
export interface SamplerReductionModeCreateInfo {
  reductionMode?: e.SamplerReductionMode;
}
/** [VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT.html) */
export interface PhysicalDeviceBlendOperationAdvancedFeaturesEXT {
  advancedBlendCoherentOperations?: boolean;
}
/** [VkPhysicalDeviceMultiDrawFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiDrawFeaturesEXT.html) */
export interface PhysicalDeviceMultiDrawFeaturesEXT {
  multiDraw?: boolean;
}
/** [VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT.html) */
export interface PhysicalDeviceBlendOperationAdvancedPropertiesEXT {
  advancedBlendMaxColorAttachments: number;
  advancedBlendIndependentBlend: boolean;
  advancedBlendNonPremultipliedSrcColor: boolean;
  advancedBlendNonPremultipliedDstColor: boolean;
  advancedBlendCorrelatedOverlap: boolean;
  advancedBlendAllOperations: boolean;
}
/** [VkPipelineColorBlendAdvancedStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendAdvancedStateCreateInfoEXT.html) */
export interface PipelineColorBlendAdvancedStateCreateInfoEXT {
  srcPremultiplied?: boolean;
  dstPremultiplied?: boolean;
  blendOverlap?: e.BlendOverlapEXT;
}
/** [VkPhysicalDeviceInlineUniformBlockFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInlineUniformBlockFeatures.html) */
export interface PhysicalDeviceInlineUniformBlockFeatures {
  inlineUniformBlock?: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
}
/** [VkPhysicalDeviceInlineUniformBlockProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInlineUniformBlockProperties.html) */
export interface PhysicalDeviceInlineUniformBlockProperties {
  maxInlineUniformBlockSize: number;
  maxPerStageDescriptorInlineUniformBlocks: number;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  maxDescriptorSetInlineUniformBlocks: number;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
}
/** [VkWriteDescriptorSetInlineUniformBlock](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetInlineUniformBlock.html) */
export interface WriteDescriptorSetInlineUniformBlock {
  data: HostMemory;
}
/** [VkDescriptorPoolInlineUniformBlockCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolInlineUniformBlockCreateInfo.html) */
export interface DescriptorPoolInlineUniformBlockCreateInfo {
  maxInlineUniformBlockBindings?: number;
}
/** [VkPipelineCoverageModulationStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCoverageModulationStateCreateInfoNV.html) */
export interface PipelineCoverageModulationStateCreateInfoNV {
  flags?: e.PipelineCoverageModulationStateCreateFlagsNV;
  coverageModulationMode?: e.CoverageModulationModeNV;
  coverageModulationTableEnable?: boolean;
  coverageModulationTableCount?: number;
  coverageModulationTable?: readonly number[] | Float32Array | null;
}
/** [VkImageFormatListCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatListCreateInfo.html) */
export interface ImageFormatListCreateInfo {
  viewFormats?: readonly e.Format[] | null;
}
/** [VkValidationCacheCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationCacheCreateInfoEXT.html) */
export interface ValidationCacheCreateInfoEXT {
  flags?: e.ValidationCacheCreateFlagsEXT;
  initialData?: HostMemory | null;
}
/** [VkShaderModuleValidationCacheCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModuleValidationCacheCreateInfoEXT.html) */
export interface ShaderModuleValidationCacheCreateInfoEXT {
  validationCache: ValidationCacheEXT;
}
/** [VkPhysicalDeviceMaintenance3Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance3Properties.html) */
export interface PhysicalDeviceMaintenance3Properties {
  maxPerSetDescriptors: number;
  maxMemoryAllocationSize: bigint;
}
/** [VkPhysicalDeviceMaintenance4Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance4Features.html) */
export interface PhysicalDeviceMaintenance4Features {
  maintenance4?: boolean;
}
/** [VkPhysicalDeviceMaintenance4Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance4Properties.html) */
export interface PhysicalDeviceMaintenance4Properties {
  maxBufferSize: bigint;
}
/** [VkPhysicalDeviceMaintenance5Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance5Features.html) */
export interface PhysicalDeviceMaintenance5Features {
  maintenance5?: boolean;
}
/** [VkPhysicalDeviceMaintenance5Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance5Properties.html) */
export interface PhysicalDeviceMaintenance5Properties {
  earlyFragmentMultisampleCoverageAfterSampleCounting: boolean;
  earlyFragmentSampleMaskTestBeforeSampleCounting: boolean;
  depthStencilSwizzleOneSupport: boolean;
  polygonModePointSize: boolean;
  nonStrictSinglePixelWideLinesUseParallelogram: boolean;
  nonStrictWideLinesUseParallelogram: boolean;
}
/** [VkPhysicalDeviceMaintenance6Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance6Features.html) */
export interface PhysicalDeviceMaintenance6Features {
  maintenance6?: boolean;
}
/** [VkPhysicalDeviceMaintenance6Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance6Properties.html) */
export interface PhysicalDeviceMaintenance6Properties {
  blockTexelViewCompatibleMultipleLayers: boolean;
  maxCombinedImageSamplerDescriptorCount: number;
  fragmentShadingRateClampCombinerInputs: boolean;
}
/** [VkPhysicalDeviceMaintenance7FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance7FeaturesKHR.html) */
export interface PhysicalDeviceMaintenance7FeaturesKHR {
  maintenance7?: boolean;
}
/** [VkPhysicalDeviceMaintenance7PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance7PropertiesKHR.html) */
export interface PhysicalDeviceMaintenance7PropertiesKHR {
  robustFragmentShadingRateAttachmentAccess: boolean;
  separateDepthStencilAttachmentAccess: boolean;
  maxDescriptorSetTotalUniformBuffersDynamic: number;
  maxDescriptorSetTotalStorageBuffersDynamic: number;
  maxDescriptorSetTotalBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindTotalBuffersDynamic: number;
}
/** [VkPhysicalDeviceLayeredApiPropertiesListKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiPropertiesListKHR.html) */
export interface PhysicalDeviceLayeredApiPropertiesListKHR {
  layeredApiCount: number;
  layeredApis: PhysicalDeviceLayeredApiPropertiesKHR[];
}
/** [VkPhysicalDeviceLayeredApiPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiPropertiesKHR.html) */
export interface PhysicalDeviceLayeredApiPropertiesKHR {
  vendorID: number;
  deviceID: number;
  layeredAPI: e.PhysicalDeviceLayeredApiKHR;
  deviceName: string;
}
/** [VkPhysicalDeviceLayeredApiVulkanPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiVulkanPropertiesKHR.html) */
export interface PhysicalDeviceLayeredApiVulkanPropertiesKHR {
  properties: PhysicalDeviceProperties2;
}
/** [VkPhysicalDeviceMaintenance8FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance8FeaturesKHR.html) */
export interface PhysicalDeviceMaintenance8FeaturesKHR {
  maintenance8?: boolean;
}
/** [VkPhysicalDeviceMaintenance9FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance9FeaturesKHR.html) */
export interface PhysicalDeviceMaintenance9FeaturesKHR {
  maintenance9?: boolean;
}
/** [VkPhysicalDeviceMaintenance9PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance9PropertiesKHR.html) */
export interface PhysicalDeviceMaintenance9PropertiesKHR {
  image2DViewOf3DSparse: boolean;
  defaultVertexAttributeValue: e.DefaultVertexAttributeValueKHR;
}
/** [VkPhysicalDeviceMaintenance11FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance11FeaturesKHR.html) */
export interface PhysicalDeviceMaintenance11FeaturesKHR {
  maintenance11?: boolean;
}
/** [VkPhysicalDeviceMaintenance10PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance10PropertiesKHR.html) */
export interface PhysicalDeviceMaintenance10PropertiesKHR {
  rgba4OpaqueBlackSwizzled: boolean;
  resolveSrgbFormatAppliesTransferFunction: boolean;
  resolveSrgbFormatSupportsTransferFunctionControl: boolean;
}
/** [VkPhysicalDeviceMaintenance10FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance10FeaturesKHR.html) */
export interface PhysicalDeviceMaintenance10FeaturesKHR {
  maintenance10?: boolean;
}
/** [VkQueueFamilyOwnershipTransferPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyOwnershipTransferPropertiesKHR.html) */
export interface QueueFamilyOwnershipTransferPropertiesKHR {
  optimalImageTransferToQueueFamilies: number;
}
/** [VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR.html) */
export interface QueueFamilyOptimalImageTransferGranularityPropertiesKHR {
  optimalImageTransferGranularity: Out<Extent3D>;
}
/** [VkRenderingAreaInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAreaInfo.html) */
export interface RenderingAreaInfo {
  viewMask?: number;
  colorAttachmentCount?: number;
  colorAttachmentFormats?: readonly e.Format[] | null;
  depthAttachmentFormat?: e.Format;
  stencilAttachmentFormat?: e.Format;
}
/** [VkDescriptorSetLayoutSupport](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutSupport.html) */
export interface DescriptorSetLayoutSupport {
  supported: boolean;
}
/** [VkPhysicalDeviceShaderDrawParametersFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderDrawParametersFeatures.html) */
export interface PhysicalDeviceShaderDrawParametersFeatures {
  shaderDrawParameters?: boolean;
}
/** [VkPhysicalDeviceShaderFloat16Int8Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloat16Int8Features.html) */
export interface PhysicalDeviceShaderFloat16Int8Features {
  shaderFloat16?: boolean;
  shaderInt8?: boolean;
}
/** [VkPhysicalDeviceFloatControlsProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFloatControlsProperties.html) */
export interface PhysicalDeviceFloatControlsProperties {
  denormBehaviorIndependence: e.ShaderFloatControlsIndependence;
  roundingModeIndependence: e.ShaderFloatControlsIndependence;
  shaderSignedZeroInfNanPreserveFloat16: boolean;
  shaderSignedZeroInfNanPreserveFloat32: boolean;
  shaderSignedZeroInfNanPreserveFloat64: boolean;
  shaderDenormPreserveFloat16: boolean;
  shaderDenormPreserveFloat32: boolean;
  shaderDenormPreserveFloat64: boolean;
  shaderDenormFlushToZeroFloat16: boolean;
  shaderDenormFlushToZeroFloat32: boolean;
  shaderDenormFlushToZeroFloat64: boolean;
  shaderRoundingModeRTEFloat16: boolean;
  shaderRoundingModeRTEFloat32: boolean;
  shaderRoundingModeRTEFloat64: boolean;
  shaderRoundingModeRTZFloat16: boolean;
  shaderRoundingModeRTZFloat32: boolean;
  shaderRoundingModeRTZFloat64: boolean;
}
/** [VkPhysicalDeviceHostQueryResetFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostQueryResetFeatures.html) */
export interface PhysicalDeviceHostQueryResetFeatures {
  hostQueryReset?: boolean;
}
/** [VkShaderResourceUsageAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderResourceUsageAMD.html) */
export interface ShaderResourceUsageAMD {
  numUsedVgprs: number;
  numUsedSgprs: number;
  ldsSizePerLocalWorkGroup: number;
  ldsUsageSizeInBytes: bigint;
  scratchMemUsageInBytes: bigint;
}
/** [VkShaderStatisticsInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderStatisticsInfoAMD.html) */
export interface ShaderStatisticsInfoAMD {
  shaderStageMask: e.ShaderStageFlags;
  resourceUsage: ShaderResourceUsageAMD;
  numPhysicalVgprs: number;
  numPhysicalSgprs: number;
  numAvailableVgprs: number;
  numAvailableSgprs: number;
  computeWorkGroupSize: number[];
}
/** [VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM.html) */
export interface PhysicalDeviceElapsedTimerQueryFeaturesQCOM {
  elapsedTimerQuery?: boolean;
}
/** [VkDeviceQueueGlobalPriorityCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueGlobalPriorityCreateInfo.html) */
export interface DeviceQueueGlobalPriorityCreateInfo {
  globalPriority?: e.QueueGlobalPriority;
}
/** [VkPhysicalDeviceGlobalPriorityQueryFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGlobalPriorityQueryFeatures.html) */
export interface PhysicalDeviceGlobalPriorityQueryFeatures {
  globalPriorityQuery?: boolean;
}
/** [VkQueueFamilyGlobalPriorityProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyGlobalPriorityProperties.html) */
export interface QueueFamilyGlobalPriorityProperties {
  priorities: e.QueueGlobalPriority[];
}
/** [VkDebugUtilsObjectNameInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsObjectNameInfoEXT.html) */
export interface DebugUtilsObjectNameInfoEXT {
  objectType?: e.ObjectType;
  objectHandle?: number | bigint;
  objectName?: string | null;
}
/** [VkDebugUtilsObjectTagInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsObjectTagInfoEXT.html) */
export interface DebugUtilsObjectTagInfoEXT {
  objectType?: e.ObjectType;
  objectHandle?: number | bigint;
  tagName?: number | bigint;
  tag: HostMemory;
}
/** [VkDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsLabelEXT.html) */
export interface DebugUtilsLabelEXT {
  labelName: string;
  color?: readonly number[] | Float32Array;
}
/** [VkDebugUtilsMessengerCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessengerCreateInfoEXT.html) */
export interface DebugUtilsMessengerCreateInfoEXT {
  flags?: e.DebugUtilsMessengerCreateFlagsEXT;
  messageSeverity?: e.DebugUtilsMessageSeverityFlagsEXT;
  messageType?: e.DebugUtilsMessageTypeFlagsEXT;
  pfnUserCallback: PFN_vkDebugUtilsMessengerCallbackEXT | bigint;
  userData?: HostMemory | bigint | null;
}
/** [VkDebugUtilsMessengerCallbackDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessengerCallbackDataEXT.html) */
export interface DebugUtilsMessengerCallbackDataEXT {
  flags?: e.DebugUtilsMessengerCallbackDataFlagsEXT;
  messageIdName?: string | null;
  messageIdNumber?: number;
  message?: string | null;
  queueLabels?: readonly DebugUtilsLabelEXT[] | null;
  cmdBufLabels?: readonly DebugUtilsLabelEXT[] | null;
  objects?: readonly DebugUtilsObjectNameInfoEXT[] | null;
  next?: DebugUtilsMessengerCallbackDataEXTNext;
}
/** The structs that you can give under `next` of {@link DebugUtilsMessengerCallbackDataEXT}. */
export type DebugUtilsMessengerCallbackDataEXTNext = {
  DeviceAddressBindingCallbackDataEXT?: DeviceAddressBindingCallbackDataEXT;
};
/** [VkPhysicalDeviceDeviceMemoryReportFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceMemoryReportFeaturesEXT.html) */
export interface PhysicalDeviceDeviceMemoryReportFeaturesEXT {
  deviceMemoryReport?: boolean;
}
/** [VkDeviceDeviceMemoryReportCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceDeviceMemoryReportCreateInfoEXT.html) */
export interface DeviceDeviceMemoryReportCreateInfoEXT {
  flags?: e.DeviceMemoryReportFlagsEXT;
  pfnUserCallback: PFN_vkDeviceMemoryReportCallbackEXT | bigint;
  userData?: HostMemory | bigint | null;
}
/** [VkDeviceMemoryReportCallbackDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryReportCallbackDataEXT.html) */
export interface DeviceMemoryReportCallbackDataEXT {
  flags: e.DeviceMemoryReportFlagsEXT;
  type: e.DeviceMemoryReportEventTypeEXT;
  memoryObjectId: bigint;
  size: bigint;
  objectType: e.ObjectType;
  objectHandle: bigint;
  heapIndex: number;
}
/** [VkImportMemoryHostPointerInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryHostPointerInfoEXT.html) */
export interface ImportMemoryHostPointerInfoEXT {
  handleType?: e.ExternalMemoryHandleTypeFlags;
  hostPointer: HostMemory | bigint;
}
/** [VkMemoryHostPointerPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryHostPointerPropertiesEXT.html) */
export interface MemoryHostPointerPropertiesEXT {
  memoryTypeBits: number;
}
/** [VkPhysicalDeviceExternalMemoryHostPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalMemoryHostPropertiesEXT.html) */
export interface PhysicalDeviceExternalMemoryHostPropertiesEXT {
  minImportedHostPointerAlignment: bigint;
}
/** [VkPhysicalDeviceConservativeRasterizationPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceConservativeRasterizationPropertiesEXT.html) */
export interface PhysicalDeviceConservativeRasterizationPropertiesEXT {
  primitiveOverestimationSize: number;
  maxExtraPrimitiveOverestimationSize: number;
  extraPrimitiveOverestimationSizeGranularity: number;
  primitiveUnderestimation: boolean;
  conservativePointAndLineRasterization: boolean;
  degenerateTrianglesRasterized: boolean;
  degenerateLinesRasterized: boolean;
  fullyCoveredFragmentShaderInputVariable: boolean;
  conservativeRasterizationPostDepthCoverage: boolean;
}
/** [VkCalibratedTimestampInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCalibratedTimestampInfoKHR.html) */
export interface CalibratedTimestampInfoKHR {
  timeDomain?: e.TimeDomainKHR;
  next?: CalibratedTimestampInfoKHRNext;
}
/** The structs that you can give under `next` of {@link CalibratedTimestampInfoKHR}. */
export type CalibratedTimestampInfoKHRNext = {
  SwapchainCalibratedTimestampInfoEXT?: SwapchainCalibratedTimestampInfoEXT;
};
/** The structs that you can give under `next` of {@link CalibratedTimestampInfoKHR}. */
export type CalibratedTimestampInfoEXTNext = CalibratedTimestampInfoKHRNext;
/** [VkPhysicalDeviceShaderCorePropertiesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCorePropertiesAMD.html) */
export interface PhysicalDeviceShaderCorePropertiesAMD {
  shaderEngineCount: number;
  shaderArraysPerEngineCount: number;
  computeUnitsPerShaderArray: number;
  simdPerComputeUnit: number;
  wavefrontsPerSimd: number;
  wavefrontSize: number;
  sgprsPerSimd: number;
  minSgprAllocation: number;
  maxSgprAllocation: number;
  sgprAllocationGranularity: number;
  vgprsPerSimd: number;
  minVgprAllocation: number;
  maxVgprAllocation: number;
  vgprAllocationGranularity: number;
}
/** [VkPhysicalDeviceShaderCoreProperties2AMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCoreProperties2AMD.html) */
export interface PhysicalDeviceShaderCoreProperties2AMD {
  shaderCoreFeatures: e.ShaderCorePropertiesFlagsAMD;
  activeComputeUnitCount: number;
}
/** [VkPipelineRasterizationConservativeStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationConservativeStateCreateInfoEXT.html) */
export interface PipelineRasterizationConservativeStateCreateInfoEXT {
  flags?: e.PipelineRasterizationConservativeStateCreateFlagsEXT;
  conservativeRasterizationMode?: e.ConservativeRasterizationModeEXT;
  extraPrimitiveOverestimationSize?: number;
}
/** [VkPhysicalDeviceDescriptorIndexingFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorIndexingFeatures.html) */
export interface PhysicalDeviceDescriptorIndexingFeatures {
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  descriptorBindingPartiallyBound?: boolean;
  descriptorBindingVariableDescriptorCount?: boolean;
  runtimeDescriptorArray?: boolean;
}
/** [VkPhysicalDeviceDescriptorIndexingProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorIndexingProperties.html) */
export interface PhysicalDeviceDescriptorIndexingProperties {
  maxUpdateAfterBindDescriptorsInAllPools: number;
  shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  shaderSampledImageArrayNonUniformIndexingNative: boolean;
  shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  shaderStorageImageArrayNonUniformIndexingNative: boolean;
  shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  robustBufferAccessUpdateAfterBind: boolean;
  quadDivergentImplicitLod: boolean;
  maxPerStageDescriptorUpdateAfterBindSamplers: number;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  maxPerStageUpdateAfterBindResources: number;
  maxDescriptorSetUpdateAfterBindSamplers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindSampledImages: number;
  maxDescriptorSetUpdateAfterBindStorageImages: number;
  maxDescriptorSetUpdateAfterBindInputAttachments: number;
}
/** [VkDescriptorSetLayoutBindingFlagsCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutBindingFlagsCreateInfo.html) */
export interface DescriptorSetLayoutBindingFlagsCreateInfo {
  bindingFlags?: readonly e.DescriptorBindingFlags[] | null;
}
/** [VkDescriptorSetVariableDescriptorCountAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetVariableDescriptorCountAllocateInfo.html) */
export interface DescriptorSetVariableDescriptorCountAllocateInfo {
  descriptorCounts?: readonly number[] | Uint32Array | null;
}
/** [VkDescriptorSetVariableDescriptorCountLayoutSupport](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetVariableDescriptorCountLayoutSupport.html) */
export interface DescriptorSetVariableDescriptorCountLayoutSupport {
  maxVariableDescriptorCount: number;
}
/** [VkAttachmentDescription2](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescription2.html) */
export interface AttachmentDescription2 {
  flags?: e.AttachmentDescriptionFlags;
  format?: e.Format;
  samples?: e.SampleCountFlags;
  loadOp?: e.AttachmentLoadOp;
  storeOp?: e.AttachmentStoreOp;
  stencilLoadOp?: e.AttachmentLoadOp;
  stencilStoreOp?: e.AttachmentStoreOp;
  initialLayout?: e.ImageLayout;
  finalLayout?: e.ImageLayout;
  next?: AttachmentDescription2Next;
}
/** The structs that you can give under `next` of {@link AttachmentDescription2}. */
export type AttachmentDescription2Next = {
  ExternalFormatANDROID?: ExternalFormatANDROID;
  AttachmentDescriptionStencilLayout?: AttachmentDescriptionStencilLayout;
  AttachmentDescriptionStencilLayoutKHR?: AttachmentDescriptionStencilLayout;
  ExternalFormatOHOS?: ExternalFormatOHOS;
};
/** The structs that you can give under `next` of {@link AttachmentDescription2}. */
export type AttachmentDescription2KHRNext = AttachmentDescription2Next;
/** [VkAttachmentReference2](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReference2.html) */
export interface AttachmentReference2 {
  attachment?: number;
  layout?: e.ImageLayout;
  aspectMask?: e.ImageAspectFlags;
  next?: AttachmentReference2Next;
}
/** The structs that you can give under `next` of {@link AttachmentReference2}. */
export type AttachmentReference2Next = {
  AttachmentReferenceStencilLayout?: AttachmentReferenceStencilLayout;
  AttachmentReferenceStencilLayoutKHR?: AttachmentReferenceStencilLayout;
};
/** The structs that you can give under `next` of {@link AttachmentReference2}. */
export type AttachmentReference2KHRNext = AttachmentReference2Next;
/** [VkSubpassDescription2](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescription2.html) */
export interface SubpassDescription2 {
  flags?: e.SubpassDescriptionFlags;
  pipelineBindPoint?: e.PipelineBindPoint;
  viewMask?: number;
  inputAttachments?: readonly AttachmentReference2[] | null;
  colorAttachments?: readonly AttachmentReference2[] | null;
  resolveAttachments?: readonly AttachmentReference2[] | null;
  depthStencilAttachment?: AttachmentReference2 | null;
  preserveAttachments?: readonly number[] | Uint32Array | null;
  next?: SubpassDescription2Next;
}
/** The structs that you can give under `next` of {@link SubpassDescription2}. */
export type SubpassDescription2Next = {
  SubpassDescriptionDepthStencilResolve?: SubpassDescriptionDepthStencilResolve;
  SubpassDescriptionDepthStencilResolveKHR?: SubpassDescriptionDepthStencilResolve;
  FragmentShadingRateAttachmentInfoKHR?: FragmentShadingRateAttachmentInfoKHR;
  MultisampledRenderToSingleSampledInfoEXT?: MultisampledRenderToSingleSampledInfoEXT;
  RenderPassCreationControlEXT?: RenderPassCreationControlEXT;
  RenderPassSubpassFeedbackCreateInfoEXT?: RenderPassSubpassFeedbackCreateInfoEXT;
};
/** The structs that you can give under `next` of {@link SubpassDescription2}. */
export type SubpassDescription2KHRNext = SubpassDescription2Next;
/** [VkSubpassDependency2](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDependency2.html) */
export interface SubpassDependency2 {
  srcSubpass?: number;
  dstSubpass?: number;
  srcStageMask?: e.PipelineStageFlags;
  dstStageMask?: e.PipelineStageFlags;
  srcAccessMask?: e.AccessFlags;
  dstAccessMask?: e.AccessFlags;
  dependencyFlags?: e.DependencyFlags;
  viewOffset?: number;
  next?: SubpassDependency2Next;
}
/** The structs that you can give under `next` of {@link SubpassDependency2}. */
export type SubpassDependency2Next = {
  MemoryBarrier2?: MemoryBarrier2;
  MemoryBarrier2KHR?: MemoryBarrier2;
  MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR;
};
/** The structs that you can give under `next` of {@link SubpassDependency2}. */
export type SubpassDependency2KHRNext = SubpassDependency2Next;
/** [VkRenderPassCreateInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreateInfo2.html) */
export interface RenderPassCreateInfo2 {
  flags?: e.RenderPassCreateFlags;
  attachments?: readonly AttachmentDescription2[] | null;
  subpasses: readonly SubpassDescription2[];
  dependencies?: readonly SubpassDependency2[] | null;
  correlatedViewMasks?: readonly number[] | Uint32Array | null;
  next?: RenderPassCreateInfo2Next;
}
/** The structs that you can give under `next` of {@link RenderPassCreateInfo2}. */
export type RenderPassCreateInfo2Next = {
  RenderPassFragmentDensityMapCreateInfoEXT?: RenderPassFragmentDensityMapCreateInfoEXT;
  RenderPassCreationControlEXT?: RenderPassCreationControlEXT;
  RenderPassCreationFeedbackCreateInfoEXT?: RenderPassCreationFeedbackCreateInfoEXT;
  TileMemorySizeInfoQCOM?: TileMemorySizeInfoQCOM;
  RenderPassTileShadingCreateInfoQCOM?: RenderPassTileShadingCreateInfoQCOM;
};
/** The structs that you can give under `next` of {@link RenderPassCreateInfo2}. */
export type RenderPassCreateInfo2KHRNext = RenderPassCreateInfo2Next;
/** [VkSubpassBeginInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassBeginInfo.html) */
export interface SubpassBeginInfo {
  contents?: e.SubpassContents;
}
/** [VkSubpassEndInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassEndInfo.html) */
export interface SubpassEndInfo {
  next?: SubpassEndInfoNext;
}
/** The structs that you can give under `next` of {@link SubpassEndInfo}. */
export type SubpassEndInfoNext = {
  RenderPassFragmentDensityMapOffsetEndInfoEXT?: RenderPassFragmentDensityMapOffsetEndInfoEXT;
  SubpassFragmentDensityMapOffsetEndInfoQCOM?: RenderPassFragmentDensityMapOffsetEndInfoEXT;
};
/** The structs that you can give under `next` of {@link SubpassEndInfo}. */
export type SubpassEndInfoKHRNext = SubpassEndInfoNext;
/** [VkPhysicalDeviceTimelineSemaphoreFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTimelineSemaphoreFeatures.html) */
export interface PhysicalDeviceTimelineSemaphoreFeatures {
  timelineSemaphore?: boolean;
}
/** [VkPhysicalDeviceTimelineSemaphoreProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTimelineSemaphoreProperties.html) */
export interface PhysicalDeviceTimelineSemaphoreProperties {
  maxTimelineSemaphoreValueDifference: bigint;
}
/** [VkSemaphoreTypeCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreTypeCreateInfo.html) */
export interface SemaphoreTypeCreateInfo {
  semaphoreType?: e.SemaphoreType;
  initialValue?: number | bigint;
}
/** [VkTimelineSemaphoreSubmitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkTimelineSemaphoreSubmitInfo.html) */
export interface TimelineSemaphoreSubmitInfo {
  waitSemaphoreValueCount?: number;
  waitSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
  signalSemaphoreValueCount?: number;
  signalSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkSemaphoreWaitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreWaitInfo.html) */
export interface SemaphoreWaitInfo {
  flags?: e.SemaphoreWaitFlags;
  semaphores: readonly Semaphore[];
  values: readonly (number | bigint)[] | BigUint64Array;
}
/** [VkSemaphoreSignalInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreSignalInfo.html) */
export interface SemaphoreSignalInfo {
  semaphore: Semaphore;
  value?: number | bigint;
}
/** [VkVertexInputBindingDivisorDescription](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDivisorDescription.html) */
export interface VertexInputBindingDivisorDescription {
  binding?: number;
  divisor?: number;
}
/** [VkPipelineVertexInputDivisorStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineVertexInputDivisorStateCreateInfo.html) */
export interface PipelineVertexInputDivisorStateCreateInfo {
  vertexBindingDivisors: readonly VertexInputBindingDivisorDescription[];
}
/** [VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT.html) */
export interface PhysicalDeviceVertexAttributeDivisorPropertiesEXT {
  maxVertexAttribDivisor: number;
}
/** [VkPhysicalDeviceVertexAttributeDivisorProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorProperties.html) */
export interface PhysicalDeviceVertexAttributeDivisorProperties {
  maxVertexAttribDivisor: number;
  supportsNonZeroFirstInstance: boolean;
}
/** [VkPhysicalDevicePCIBusInfoPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePCIBusInfoPropertiesEXT.html) */
export interface PhysicalDevicePCIBusInfoPropertiesEXT {
  pciDomain: number;
  pciBus: number;
  pciDevice: number;
  pciFunction: number;
}
/** [VkImportAndroidHardwareBufferInfoANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportAndroidHardwareBufferInfoANDROID.html) */
export interface ImportAndroidHardwareBufferInfoANDROID {
  buffer: bigint;
}
/** [VkAndroidHardwareBufferUsageANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferUsageANDROID.html) */
export interface AndroidHardwareBufferUsageANDROID {
  androidHardwareBufferUsage: bigint;
}
/** [VkAndroidHardwareBufferPropertiesANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferPropertiesANDROID.html) */
export interface AndroidHardwareBufferPropertiesANDROID {
  allocationSize: bigint;
  memoryTypeBits: number;
}
/** [VkMemoryGetAndroidHardwareBufferInfoANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetAndroidHardwareBufferInfoANDROID.html) */
export interface MemoryGetAndroidHardwareBufferInfoANDROID {
  memory: DeviceMemory;
}
/** [VkAndroidHardwareBufferFormatPropertiesANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferFormatPropertiesANDROID.html) */
export interface AndroidHardwareBufferFormatPropertiesANDROID {
  format: e.Format;
  externalFormat: bigint;
  formatFeatures: e.FormatFeatureFlags;
  samplerYcbcrConversionComponents: Out<ComponentMapping>;
  suggestedYcbcrModel: e.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: e.SamplerYcbcrRange;
  suggestedXChromaOffset: e.ChromaLocation;
  suggestedYChromaOffset: e.ChromaLocation;
}
/** [VkCommandBufferInheritanceConditionalRenderingInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceConditionalRenderingInfoEXT.html) */
export interface CommandBufferInheritanceConditionalRenderingInfoEXT {
  conditionalRenderingEnable?: boolean;
}
/** [VkExternalFormatANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFormatANDROID.html) */
export interface ExternalFormatANDROID {
  externalFormat?: number | bigint;
}
/** [VkPhysicalDevice8BitStorageFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice8BitStorageFeatures.html) */
export interface PhysicalDevice8BitStorageFeatures {
  storageBuffer8BitAccess?: boolean;
  uniformAndStorageBuffer8BitAccess?: boolean;
  storagePushConstant8?: boolean;
}
/** [VkPhysicalDeviceConditionalRenderingFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceConditionalRenderingFeaturesEXT.html) */
export interface PhysicalDeviceConditionalRenderingFeaturesEXT {
  conditionalRendering?: boolean;
  inheritedConditionalRendering?: boolean;
}
/** [VkPhysicalDeviceVulkanMemoryModelFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkanMemoryModelFeatures.html) */
export interface PhysicalDeviceVulkanMemoryModelFeatures {
  vulkanMemoryModel?: boolean;
  vulkanMemoryModelDeviceScope?: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
}
/** [VkPhysicalDeviceShaderAtomicInt64Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicInt64Features.html) */
export interface PhysicalDeviceShaderAtomicInt64Features {
  shaderBufferInt64Atomics?: boolean;
  shaderSharedInt64Atomics?: boolean;
}
/** [VkPhysicalDeviceShaderAtomicFloatFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicFloatFeaturesEXT.html) */
export interface PhysicalDeviceShaderAtomicFloatFeaturesEXT {
  shaderBufferFloat32Atomics?: boolean;
  shaderBufferFloat32AtomicAdd?: boolean;
  shaderBufferFloat64Atomics?: boolean;
  shaderBufferFloat64AtomicAdd?: boolean;
  shaderSharedFloat32Atomics?: boolean;
  shaderSharedFloat32AtomicAdd?: boolean;
  shaderSharedFloat64Atomics?: boolean;
  shaderSharedFloat64AtomicAdd?: boolean;
  shaderImageFloat32Atomics?: boolean;
  shaderImageFloat32AtomicAdd?: boolean;
  sparseImageFloat32Atomics?: boolean;
  sparseImageFloat32AtomicAdd?: boolean;
}
/** [VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT.html) */
export interface PhysicalDeviceShaderAtomicFloat2FeaturesEXT {
  shaderBufferFloat16Atomics?: boolean;
  shaderBufferFloat16AtomicAdd?: boolean;
  shaderBufferFloat16AtomicMinMax?: boolean;
  shaderBufferFloat32AtomicMinMax?: boolean;
  shaderBufferFloat64AtomicMinMax?: boolean;
  shaderSharedFloat16Atomics?: boolean;
  shaderSharedFloat16AtomicAdd?: boolean;
  shaderSharedFloat16AtomicMinMax?: boolean;
  shaderSharedFloat32AtomicMinMax?: boolean;
  shaderSharedFloat64AtomicMinMax?: boolean;
  shaderImageFloat32AtomicMinMax?: boolean;
  sparseImageFloat32AtomicMinMax?: boolean;
}
/** [VkPhysicalDeviceVertexAttributeDivisorFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorFeatures.html) */
export interface PhysicalDeviceVertexAttributeDivisorFeatures {
  vertexAttributeInstanceRateDivisor?: boolean;
  vertexAttributeInstanceRateZeroDivisor?: boolean;
}
/** [VkQueueFamilyCheckpointPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyCheckpointPropertiesNV.html) */
export interface QueueFamilyCheckpointPropertiesNV {
  checkpointExecutionStageMask: e.PipelineStageFlags;
}
/** [VkCheckpointDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCheckpointDataNV.html) */
export interface CheckpointDataNV {
  stage: e.PipelineStageFlags;
  checkpointMarker: bigint | null;
}
/** [VkPhysicalDeviceDepthStencilResolveProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthStencilResolveProperties.html) */
export interface PhysicalDeviceDepthStencilResolveProperties {
  supportedDepthResolveModes: e.ResolveModeFlags;
  supportedStencilResolveModes: e.ResolveModeFlags;
  independentResolveNone: boolean;
  independentResolve: boolean;
}
/** [VkSubpassDescriptionDepthStencilResolve](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescriptionDepthStencilResolve.html) */
export interface SubpassDescriptionDepthStencilResolve {
  depthResolveMode?: e.ResolveModeFlags;
  stencilResolveMode?: e.ResolveModeFlags;
  depthStencilResolveAttachment?: AttachmentReference2 | null;
}
/** [VkImageViewASTCDecodeModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewASTCDecodeModeEXT.html) */
export interface ImageViewASTCDecodeModeEXT {
  decodeMode?: e.Format;
}
/** [VkPhysicalDeviceASTCDecodeFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceASTCDecodeFeaturesEXT.html) */
export interface PhysicalDeviceASTCDecodeFeaturesEXT {
  decodeModeSharedExponent?: boolean;
}
/** [VkPhysicalDeviceTransformFeedbackFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTransformFeedbackFeaturesEXT.html) */
export interface PhysicalDeviceTransformFeedbackFeaturesEXT {
  transformFeedback?: boolean;
  geometryStreams?: boolean;
}
/** [VkPhysicalDeviceTransformFeedbackPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTransformFeedbackPropertiesEXT.html) */
export interface PhysicalDeviceTransformFeedbackPropertiesEXT {
  maxTransformFeedbackStreams: number;
  maxTransformFeedbackBuffers: number;
  maxTransformFeedbackBufferSize: bigint;
  maxTransformFeedbackStreamDataSize: number;
  maxTransformFeedbackBufferDataSize: number;
  maxTransformFeedbackBufferDataStride: number;
  transformFeedbackQueries: boolean;
  transformFeedbackStreamsLinesTriangles: boolean;
  transformFeedbackRasterizationStreamSelect: boolean;
  transformFeedbackDraw: boolean;
}
/** [VkPipelineRasterizationStateStreamCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationStateStreamCreateInfoEXT.html) */
export interface PipelineRasterizationStateStreamCreateInfoEXT {
  flags?: e.PipelineRasterizationStateStreamCreateFlagsEXT;
  rasterizationStream?: number;
}
/** [VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV.html) */
export interface PhysicalDeviceRepresentativeFragmentTestFeaturesNV {
  representativeFragmentTest?: boolean;
}
/** [VkPipelineRepresentativeFragmentTestStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRepresentativeFragmentTestStateCreateInfoNV.html) */
export interface PipelineRepresentativeFragmentTestStateCreateInfoNV {
  representativeFragmentTestEnable?: boolean;
}
/** [VkPhysicalDeviceExclusiveScissorFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExclusiveScissorFeaturesNV.html) */
export interface PhysicalDeviceExclusiveScissorFeaturesNV {
  exclusiveScissor?: boolean;
}
/** [VkPipelineViewportExclusiveScissorStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportExclusiveScissorStateCreateInfoNV.html) */
export interface PipelineViewportExclusiveScissorStateCreateInfoNV {
  exclusiveScissorCount?: number;
  exclusiveScissors?: readonly Rect2D[] | null;
}
/** [VkPhysicalDeviceCornerSampledImageFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCornerSampledImageFeaturesNV.html) */
export interface PhysicalDeviceCornerSampledImageFeaturesNV {
  cornerSampledImage?: boolean;
}
/** [VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR.html) */
export interface PhysicalDeviceComputeShaderDerivativesFeaturesKHR {
  computeDerivativeGroupQuads?: boolean;
  computeDerivativeGroupLinear?: boolean;
}
/** [VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR.html) */
export interface PhysicalDeviceComputeShaderDerivativesPropertiesKHR {
  meshAndTaskShaderDerivatives: boolean;
}
/** [VkPhysicalDeviceShaderImageFootprintFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderImageFootprintFeaturesNV.html) */
export interface PhysicalDeviceShaderImageFootprintFeaturesNV {
  imageFootprint?: boolean;
}
/** [VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV.html) */
export interface PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV {
  dedicatedAllocationImageAliasing?: boolean;
}
/** [VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR.html) */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesKHR {
  indirectMemoryCopy?: boolean;
  indirectMemoryToImageCopy?: boolean;
}
/** [VkPhysicalDeviceCopyMemoryIndirectFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectFeaturesNV.html) */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesNV {
  indirectCopy?: boolean;
}
/** [VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR.html) */
export interface PhysicalDeviceCopyMemoryIndirectPropertiesKHR {
  supportedQueues: e.QueueFlags;
}
/** [VkPhysicalDeviceMemoryDecompressionFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryDecompressionFeaturesEXT.html) */
export interface PhysicalDeviceMemoryDecompressionFeaturesEXT {
  memoryDecompression?: boolean;
}
/** [VkPhysicalDeviceMemoryDecompressionPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryDecompressionPropertiesEXT.html) */
export interface PhysicalDeviceMemoryDecompressionPropertiesEXT {
  decompressionMethods: e.MemoryDecompressionMethodFlagsEXT;
  maxDecompressionIndirectCount: bigint;
}
/** [VkShadingRatePaletteNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkShadingRatePaletteNV.html) */
export interface ShadingRatePaletteNV {
  shadingRatePaletteEntries: readonly e.ShadingRatePaletteEntryNV[];
}
/** [VkPipelineViewportShadingRateImageStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportShadingRateImageStateCreateInfoNV.html) */
export interface PipelineViewportShadingRateImageStateCreateInfoNV {
  shadingRateImageEnable?: boolean;
  viewportCount?: number;
  shadingRatePalettes?: readonly ShadingRatePaletteNV[] | null;
}
/** [VkPhysicalDeviceShadingRateImageFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShadingRateImageFeaturesNV.html) */
export interface PhysicalDeviceShadingRateImageFeaturesNV {
  shadingRateImage?: boolean;
  shadingRateCoarseSampleOrder?: boolean;
}
/** [VkPhysicalDeviceShadingRateImagePropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShadingRateImagePropertiesNV.html) */
export interface PhysicalDeviceShadingRateImagePropertiesNV {
  shadingRateTexelSize: Out<Extent2D>;
  shadingRatePaletteSize: number;
  shadingRateMaxCoarseSamples: number;
}
/** [VkPhysicalDeviceInvocationMaskFeaturesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInvocationMaskFeaturesHUAWEI.html) */
export interface PhysicalDeviceInvocationMaskFeaturesHUAWEI {
  invocationMask?: boolean;
}
/** [VkCoarseSampleLocationNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCoarseSampleLocationNV.html) */
export interface CoarseSampleLocationNV {
  pixelX?: number;
  pixelY?: number;
  sample?: number;
}
/** [VkCoarseSampleOrderCustomNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCoarseSampleOrderCustomNV.html) */
export interface CoarseSampleOrderCustomNV {
  shadingRate?: e.ShadingRatePaletteEntryNV;
  sampleCount?: number;
  sampleLocations: readonly CoarseSampleLocationNV[];
}
/** [VkPipelineViewportCoarseSampleOrderStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportCoarseSampleOrderStateCreateInfoNV.html) */
export interface PipelineViewportCoarseSampleOrderStateCreateInfoNV {
  sampleOrderType?: e.CoarseSampleOrderTypeNV;
  customSampleOrders?: readonly CoarseSampleOrderCustomNV[] | null;
}
/** [VkPhysicalDeviceMeshShaderFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderFeaturesNV.html) */
export interface PhysicalDeviceMeshShaderFeaturesNV {
  taskShader?: boolean;
  meshShader?: boolean;
}
/** [VkPhysicalDeviceMeshShaderPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderPropertiesNV.html) */
export interface PhysicalDeviceMeshShaderPropertiesNV {
  maxDrawMeshTasksCount: number;
  maxTaskWorkGroupInvocations: number;
  maxTaskWorkGroupSize: number[];
  maxTaskTotalMemorySize: number;
  maxTaskOutputCount: number;
  maxMeshWorkGroupInvocations: number;
  maxMeshWorkGroupSize: number[];
  maxMeshTotalMemorySize: number;
  maxMeshOutputVertices: number;
  maxMeshOutputPrimitives: number;
  maxMeshMultiviewViewCount: number;
  meshOutputPerVertexGranularity: number;
  meshOutputPerPrimitiveGranularity: number;
}
/** [VkDrawMeshTasksIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawMeshTasksIndirectCommandNV.html) */
export interface DrawMeshTasksIndirectCommandNV {
  taskCount?: number;
  firstTask?: number;
}
/** [VkPhysicalDeviceMeshShaderFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderFeaturesEXT.html) */
export interface PhysicalDeviceMeshShaderFeaturesEXT {
  taskShader?: boolean;
  meshShader?: boolean;
  multiviewMeshShader?: boolean;
  primitiveFragmentShadingRateMeshShader?: boolean;
  meshShaderQueries?: boolean;
}
/** [VkPhysicalDeviceMeshShaderPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderPropertiesEXT.html) */
export interface PhysicalDeviceMeshShaderPropertiesEXT {
  maxTaskWorkGroupTotalCount: number;
  maxTaskWorkGroupCount: number[];
  maxTaskWorkGroupInvocations: number;
  maxTaskWorkGroupSize: number[];
  maxTaskPayloadSize: number;
  maxTaskSharedMemorySize: number;
  maxTaskPayloadAndSharedMemorySize: number;
  maxMeshWorkGroupTotalCount: number;
  maxMeshWorkGroupCount: number[];
  maxMeshWorkGroupInvocations: number;
  maxMeshWorkGroupSize: number[];
  maxMeshSharedMemorySize: number;
  maxMeshPayloadAndSharedMemorySize: number;
  maxMeshOutputMemorySize: number;
  maxMeshPayloadAndOutputMemorySize: number;
  maxMeshOutputComponents: number;
  maxMeshOutputVertices: number;
  maxMeshOutputPrimitives: number;
  maxMeshOutputLayers: number;
  maxMeshMultiviewViewCount: number;
  meshOutputPerVertexGranularity: number;
  meshOutputPerPrimitiveGranularity: number;
  maxPreferredTaskWorkGroupInvocations: number;
  maxPreferredMeshWorkGroupInvocations: number;
  prefersLocalInvocationVertexOutput: boolean;
  prefersLocalInvocationPrimitiveOutput: boolean;
  prefersCompactVertexOutput: boolean;
  prefersCompactPrimitiveOutput: boolean;
}
/** [VkDrawMeshTasksIndirectCommandEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawMeshTasksIndirectCommandEXT.html) */
export interface DrawMeshTasksIndirectCommandEXT {
  groupCountX?: number;
  groupCountY?: number;
  groupCountZ?: number;
}
/** [VkRayTracingShaderGroupCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingShaderGroupCreateInfoNV.html) */
export interface RayTracingShaderGroupCreateInfoNV {
  type?: e.RayTracingShaderGroupTypeKHR;
  generalShader?: number;
  closestHitShader?: number;
  anyHitShader?: number;
  intersectionShader?: number;
}
/** [VkRayTracingShaderGroupCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingShaderGroupCreateInfoKHR.html) */
export interface RayTracingShaderGroupCreateInfoKHR {
  type?: e.RayTracingShaderGroupTypeKHR;
  generalShader?: number;
  closestHitShader?: number;
  anyHitShader?: number;
  intersectionShader?: number;
  shaderGroupCaptureReplayHandle?: HostMemory | bigint | null;
}
/** [VkRayTracingPipelineCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineCreateInfoNV.html) */
export interface RayTracingPipelineCreateInfoNV {
  flags?: e.PipelineCreateFlags;
  stages: readonly PipelineShaderStageCreateInfo[];
  groups: readonly RayTracingShaderGroupCreateInfoNV[];
  maxRecursionDepth?: number;
  layout?: PipelineLayout | null;
  basePipelineHandle?: Pipeline | null;
  basePipelineIndex?: number;
  next?: RayTracingPipelineCreateInfoNVNext;
}
/** The structs that you can give under `next` of {@link RayTracingPipelineCreateInfoNV}. */
export type RayTracingPipelineCreateInfoNVNext = {
  PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfo;
  PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfo;
};
/** [VkRayTracingPipelineCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineCreateInfoKHR.html) */
export interface RayTracingPipelineCreateInfoKHR {
  flags?: e.PipelineCreateFlags;
  stages?: readonly PipelineShaderStageCreateInfo[] | null;
  groups?: readonly RayTracingShaderGroupCreateInfoKHR[] | null;
  maxPipelineRayRecursionDepth?: number;
  libraryInfo?: PipelineLibraryCreateInfoKHR | null;
  libraryInterface?: RayTracingPipelineInterfaceCreateInfoKHR | null;
  dynamicState?: PipelineDynamicStateCreateInfo | null;
  layout?: PipelineLayout | null;
  basePipelineHandle?: Pipeline | null;
  basePipelineIndex?: number;
  next?: RayTracingPipelineCreateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link RayTracingPipelineCreateInfoKHR}. */
export type RayTracingPipelineCreateInfoKHRNext = {
  PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfo;
  PipelineBinaryInfoKHR?: PipelineBinaryInfoKHR;
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  RayTracingPipelineClusterAccelerationStructureCreateInfoNV?: RayTracingPipelineClusterAccelerationStructureCreateInfoNV;
  PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfo;
  PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfo;
};
/** [VkGeometryTrianglesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryTrianglesNV.html) */
export interface GeometryTrianglesNV {
  vertexData?: Buffer | null;
  vertexOffset?: number | bigint;
  vertexCount?: number;
  vertexStride?: number | bigint;
  vertexFormat?: e.Format;
  indexData?: Buffer | null;
  indexOffset?: number | bigint;
  indexCount?: number;
  indexType?: e.IndexType;
  transformData?: Buffer | null;
  transformOffset?: number | bigint;
}
/** [VkGeometryAABBNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryAABBNV.html) */
export interface GeometryAABBNV {
  aabbData?: Buffer | null;
  numAABBs?: number;
  stride?: number;
  offset?: number | bigint;
}
/** [VkGeometryDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryDataNV.html) */
export interface GeometryDataNV {
  triangles?: GeometryTrianglesNV;
  aabbs?: GeometryAABBNV;
}
/** [VkGeometryNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryNV.html) */
export interface GeometryNV {
  geometryType?: e.GeometryTypeKHR;
  geometry?: GeometryDataNV;
  flags?: e.GeometryFlagsKHR;
}
/** [VkAccelerationStructureInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureInfoNV.html) */
export interface AccelerationStructureInfoNV {
  type?: e.AccelerationStructureTypeKHR;
  flags?: e.BuildAccelerationStructureFlagsKHR;
  instanceCount?: number;
  geometries?: readonly GeometryNV[] | null;
}
/** [VkAccelerationStructureCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateInfoNV.html) */
export interface AccelerationStructureCreateInfoNV {
  compactedSize?: number | bigint;
  info?: AccelerationStructureInfoNV;
  next?: AccelerationStructureCreateInfoNVNext;
}
/** The structs that you can give under `next` of {@link AccelerationStructureCreateInfoNV}. */
export type AccelerationStructureCreateInfoNVNext = {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
};
/** [VkBindAccelerationStructureMemoryInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindAccelerationStructureMemoryInfoNV.html) */
export interface BindAccelerationStructureMemoryInfoNV {
  accelerationStructure: AccelerationStructureNV;
  memory: DeviceMemory;
  memoryOffset?: number | bigint;
  deviceIndices?: readonly number[] | Uint32Array | null;
}
/** [VkWriteDescriptorSetAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetAccelerationStructureKHR.html) */
export interface WriteDescriptorSetAccelerationStructureKHR {
  accelerationStructures: readonly (AccelerationStructureKHR | null)[];
}
/** [VkWriteDescriptorSetAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetAccelerationStructureNV.html) */
export interface WriteDescriptorSetAccelerationStructureNV {
  accelerationStructures: readonly (AccelerationStructureNV | null)[];
}
/** [VkAccelerationStructureMemoryRequirementsInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMemoryRequirementsInfoNV.html) */
export interface AccelerationStructureMemoryRequirementsInfoNV {
  type?: e.AccelerationStructureMemoryRequirementsTypeNV;
  accelerationStructure: AccelerationStructureNV;
}
/** [VkPhysicalDeviceAccelerationStructureFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAccelerationStructureFeaturesKHR.html) */
export interface PhysicalDeviceAccelerationStructureFeaturesKHR {
  accelerationStructure?: boolean;
  accelerationStructureCaptureReplay?: boolean;
  accelerationStructureIndirectBuild?: boolean;
  accelerationStructureHostCommands?: boolean;
  descriptorBindingAccelerationStructureUpdateAfterBind?: boolean;
}
/** [VkPhysicalDeviceRayTracingPipelineFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPipelineFeaturesKHR.html) */
export interface PhysicalDeviceRayTracingPipelineFeaturesKHR {
  rayTracingPipeline?: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplay?: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed?: boolean;
  rayTracingPipelineTraceRaysIndirect?: boolean;
  rayTraversalPrimitiveCulling?: boolean;
}
/** [VkPhysicalDeviceRayQueryFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayQueryFeaturesKHR.html) */
export interface PhysicalDeviceRayQueryFeaturesKHR {
  rayQuery?: boolean;
}
/** [VkPhysicalDeviceAccelerationStructurePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAccelerationStructurePropertiesKHR.html) */
export interface PhysicalDeviceAccelerationStructurePropertiesKHR {
  maxGeometryCount: bigint;
  maxInstanceCount: bigint;
  maxPrimitiveCount: bigint;
  maxPerStageDescriptorAccelerationStructures: number;
  maxPerStageDescriptorUpdateAfterBindAccelerationStructures: number;
  maxDescriptorSetAccelerationStructures: number;
  maxDescriptorSetUpdateAfterBindAccelerationStructures: number;
  minAccelerationStructureScratchOffsetAlignment: number;
}
/** [VkPhysicalDeviceRayTracingPipelinePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPipelinePropertiesKHR.html) */
export interface PhysicalDeviceRayTracingPipelinePropertiesKHR {
  shaderGroupHandleSize: number;
  maxRayRecursionDepth: number;
  maxShaderGroupStride: number;
  shaderGroupBaseAlignment: number;
  shaderGroupHandleCaptureReplaySize: number;
  maxRayDispatchInvocationCount: number;
  shaderGroupHandleAlignment: number;
  maxRayHitAttributeSize: number;
}
/** [VkPhysicalDeviceRayTracingPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPropertiesNV.html) */
export interface PhysicalDeviceRayTracingPropertiesNV {
  shaderGroupHandleSize: number;
  maxRecursionDepth: number;
  maxShaderGroupStride: number;
  shaderGroupBaseAlignment: number;
  maxGeometryCount: bigint;
  maxInstanceCount: bigint;
  maxTriangleCount: bigint;
  maxDescriptorSetAccelerationStructures: number;
}
/** [VkStridedDeviceAddressRegionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkStridedDeviceAddressRegionKHR.html) */
export interface StridedDeviceAddressRegionKHR {
  deviceAddress?: number | bigint;
  stride?: number | bigint;
  size?: number | bigint;
}
/** [VkTraceRaysIndirectCommandKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkTraceRaysIndirectCommandKHR.html) */
export interface TraceRaysIndirectCommandKHR {
  width?: number;
  height?: number;
  depth?: number;
}
/** [VkTraceRaysIndirectCommand2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkTraceRaysIndirectCommand2KHR.html) */
export interface TraceRaysIndirectCommand2KHR {
  raygenShaderRecordAddress?: number | bigint;
  raygenShaderRecordSize?: number | bigint;
  missShaderBindingTableAddress?: number | bigint;
  missShaderBindingTableSize?: number | bigint;
  missShaderBindingTableStride?: number | bigint;
  hitShaderBindingTableAddress?: number | bigint;
  hitShaderBindingTableSize?: number | bigint;
  hitShaderBindingTableStride?: number | bigint;
  callableShaderBindingTableAddress?: number | bigint;
  callableShaderBindingTableSize?: number | bigint;
  callableShaderBindingTableStride?: number | bigint;
  width?: number;
  height?: number;
  depth?: number;
}
/** [VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR.html) */
export interface PhysicalDeviceRayTracingMaintenance1FeaturesKHR {
  rayTracingMaintenance1?: boolean;
  rayTracingPipelineTraceRaysIndirect2?: boolean;
}
/** [VkDrmFormatModifierPropertiesListEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierPropertiesListEXT.html) */
export interface DrmFormatModifierPropertiesListEXT {
  drmFormatModifierCount: number;
  drmFormatModifierProperties: DrmFormatModifierPropertiesEXT[];
}
/** [VkDrmFormatModifierPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierPropertiesEXT.html) */
export interface DrmFormatModifierPropertiesEXT {
  drmFormatModifier: bigint;
  drmFormatModifierPlaneCount: number;
  drmFormatModifierTilingFeatures: e.FormatFeatureFlags;
}
/** [VkPhysicalDeviceImageDrmFormatModifierInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageDrmFormatModifierInfoEXT.html) */
export interface PhysicalDeviceImageDrmFormatModifierInfoEXT {
  drmFormatModifier?: number | bigint;
  sharingMode?: e.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
}
/** [VkImageDrmFormatModifierListCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDrmFormatModifierListCreateInfoEXT.html) */
export interface ImageDrmFormatModifierListCreateInfoEXT {
  drmFormatModifiers: readonly (number | bigint)[] | BigUint64Array;
}
/** [VkImageDrmFormatModifierExplicitCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDrmFormatModifierExplicitCreateInfoEXT.html) */
export interface ImageDrmFormatModifierExplicitCreateInfoEXT {
  drmFormatModifier?: number | bigint;
  planeLayouts: readonly SubresourceLayout[];
}
/** [VkImageDrmFormatModifierPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDrmFormatModifierPropertiesEXT.html) */
export interface ImageDrmFormatModifierPropertiesEXT {
  drmFormatModifier: bigint;
}
/** [VkImageStencilUsageCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageStencilUsageCreateInfo.html) */
export interface ImageStencilUsageCreateInfo {
  stencilUsage?: e.ImageUsageFlags;
}
/** [VkImageStencilUsage2CreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageStencilUsage2CreateInfoKHR.html) */
export interface ImageStencilUsage2CreateInfoKHR {
  stencilUsage?: e.ImageUsageFlags2KHR | number;
}
/** [VkDeviceMemoryOverallocationCreateInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryOverallocationCreateInfoAMD.html) */
export interface DeviceMemoryOverallocationCreateInfoAMD {
  overallocationBehavior?: e.MemoryOverallocationBehaviorAMD;
}
/** [VkPhysicalDeviceFragmentDensityMapFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapFeaturesEXT.html) */
export interface PhysicalDeviceFragmentDensityMapFeaturesEXT {
  fragmentDensityMap?: boolean;
  fragmentDensityMapDynamic?: boolean;
  fragmentDensityMapNonSubsampledImages?: boolean;
}
/** [VkPhysicalDeviceFragmentDensityMap2FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMap2FeaturesEXT.html) */
export interface PhysicalDeviceFragmentDensityMap2FeaturesEXT {
  fragmentDensityMapDeferred?: boolean;
}
/** [VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT.html) */
export interface PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT {
  fragmentDensityMapOffset?: boolean;
}
/** [VkPhysicalDeviceFragmentDensityMapPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapPropertiesEXT.html) */
export interface PhysicalDeviceFragmentDensityMapPropertiesEXT {
  minFragmentDensityTexelSize: Out<Extent2D>;
  maxFragmentDensityTexelSize: Out<Extent2D>;
  fragmentDensityInvocations: boolean;
}
/** [VkPhysicalDeviceFragmentDensityMap2PropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMap2PropertiesEXT.html) */
export interface PhysicalDeviceFragmentDensityMap2PropertiesEXT {
  subsampledLoads: boolean;
  subsampledCoarseReconstructionEarlyAccess: boolean;
  maxSubsampledArrayLayers: number;
  maxDescriptorSetSubsampledSamplers: number;
}
/** [VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT.html) */
export interface PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT {
  fragmentDensityOffsetGranularity: Out<Extent2D>;
}
/** [VkRenderPassFragmentDensityMapCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassFragmentDensityMapCreateInfoEXT.html) */
export interface RenderPassFragmentDensityMapCreateInfoEXT {
  fragmentDensityMapAttachment?: AttachmentReference;
}
/** [VkRenderPassFragmentDensityMapOffsetEndInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassFragmentDensityMapOffsetEndInfoEXT.html) */
export interface RenderPassFragmentDensityMapOffsetEndInfoEXT {
  fragmentDensityOffsets?: readonly Offset2D[] | null;
}
/** [VkPhysicalDeviceScalarBlockLayoutFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceScalarBlockLayoutFeatures.html) */
export interface PhysicalDeviceScalarBlockLayoutFeatures {
  scalarBlockLayout?: boolean;
}
/** [VkSurfaceProtectedCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceProtectedCapabilitiesKHR.html) */
export interface SurfaceProtectedCapabilitiesKHR {
  supportsProtected: boolean;
}
/** [VkPhysicalDeviceUniformBufferStandardLayoutFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceUniformBufferStandardLayoutFeatures.html) */
export interface PhysicalDeviceUniformBufferStandardLayoutFeatures {
  uniformBufferStandardLayout?: boolean;
}
/** [VkPhysicalDeviceDepthClipEnableFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClipEnableFeaturesEXT.html) */
export interface PhysicalDeviceDepthClipEnableFeaturesEXT {
  depthClipEnable?: boolean;
}
/** [VkPipelineRasterizationDepthClipStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationDepthClipStateCreateInfoEXT.html) */
export interface PipelineRasterizationDepthClipStateCreateInfoEXT {
  flags?: e.PipelineRasterizationDepthClipStateCreateFlagsEXT;
  depthClipEnable?: boolean;
}
/** [VkPhysicalDeviceMemoryBudgetPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryBudgetPropertiesEXT.html) */
export interface PhysicalDeviceMemoryBudgetPropertiesEXT {
  heapBudget: bigint[];
  heapUsage: bigint[];
}
/** [VkPhysicalDeviceMemoryPriorityFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryPriorityFeaturesEXT.html) */
export interface PhysicalDeviceMemoryPriorityFeaturesEXT {
  memoryPriority?: boolean;
}
/** [VkMemoryPriorityAllocateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryPriorityAllocateInfoEXT.html) */
export interface MemoryPriorityAllocateInfoEXT {
  priority?: number;
}
/** [VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT.html) */
export interface PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT {
  pageableDeviceLocalMemory?: boolean;
}
/** [VkPhysicalDeviceBufferDeviceAddressFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressFeatures.html) */
export interface PhysicalDeviceBufferDeviceAddressFeatures {
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
}
/** [VkPhysicalDeviceBufferDeviceAddressFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressFeaturesEXT.html) */
export interface PhysicalDeviceBufferDeviceAddressFeaturesEXT {
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
}
/** [VkBufferDeviceAddressInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressInfo.html) */
export interface BufferDeviceAddressInfo {
  buffer: Buffer;
}
/** [VkBufferOpaqueCaptureAddressCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferOpaqueCaptureAddressCreateInfo.html) */
export interface BufferOpaqueCaptureAddressCreateInfo {
  opaqueCaptureAddress?: number | bigint;
}
/** [VkBufferDeviceAddressCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressCreateInfoEXT.html) */
export interface BufferDeviceAddressCreateInfoEXT {
  deviceAddress?: number | bigint;
}
/** [VkPhysicalDeviceImageViewImageFormatInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageViewImageFormatInfoEXT.html) */
export interface PhysicalDeviceImageViewImageFormatInfoEXT {
  imageViewType?: e.ImageViewType;
}
/** [VkFilterCubicImageViewImageFormatPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkFilterCubicImageViewImageFormatPropertiesEXT.html) */
export interface FilterCubicImageViewImageFormatPropertiesEXT {
  filterCubic: boolean;
  filterCubicMinmax: boolean;
}
/** [VkPhysicalDeviceImagelessFramebufferFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImagelessFramebufferFeatures.html) */
export interface PhysicalDeviceImagelessFramebufferFeatures {
  imagelessFramebuffer?: boolean;
}
/** [VkFramebufferAttachmentsCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferAttachmentsCreateInfo.html) */
export interface FramebufferAttachmentsCreateInfo {
  attachmentImageInfos?: readonly FramebufferAttachmentImageInfo[] | null;
}
/** [VkFramebufferAttachmentImageInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferAttachmentImageInfo.html) */
export interface FramebufferAttachmentImageInfo {
  flags?: e.ImageCreateFlags;
  usage?: e.ImageUsageFlags;
  width?: number;
  height?: number;
  layerCount?: number;
  viewFormats?: readonly e.Format[] | null;
  next?: FramebufferAttachmentImageInfoNext;
}
/** The structs that you can give under `next` of {@link FramebufferAttachmentImageInfo}. */
export type FramebufferAttachmentImageInfoNext = {
  ImageCreateFlags2CreateInfoKHR?: ImageCreateFlags2CreateInfoKHR;
  ImageUsageFlags2CreateInfoKHR?: ImageUsageFlags2CreateInfoKHR;
};
/** The structs that you can give under `next` of {@link FramebufferAttachmentImageInfo}. */
export type FramebufferAttachmentImageInfoKHRNext = FramebufferAttachmentImageInfoNext;
/** [VkRenderPassAttachmentBeginInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassAttachmentBeginInfo.html) */
export interface RenderPassAttachmentBeginInfo {
  attachments?: readonly ImageView[] | null;
}
/** [VkPhysicalDeviceTextureCompressionASTCHDRFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTextureCompressionASTCHDRFeatures.html) */
export interface PhysicalDeviceTextureCompressionASTCHDRFeatures {
  textureCompressionASTC_HDR?: boolean;
}
/** [VkPhysicalDeviceCooperativeMatrixFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixFeaturesNV.html) */
export interface PhysicalDeviceCooperativeMatrixFeaturesNV {
  cooperativeMatrix?: boolean;
  cooperativeMatrixRobustBufferAccess?: boolean;
}
/** [VkPhysicalDeviceCooperativeMatrixPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixPropertiesNV.html) */
export interface PhysicalDeviceCooperativeMatrixPropertiesNV {
  cooperativeMatrixSupportedStages: e.ShaderStageFlags;
}
/** [VkCooperativeMatrixPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixPropertiesNV.html) */
export interface CooperativeMatrixPropertiesNV {
  MSize: number;
  NSize: number;
  KSize: number;
  AType: e.ComponentTypeKHR;
  BType: e.ComponentTypeKHR;
  CType: e.ComponentTypeKHR;
  DType: e.ComponentTypeKHR;
  scope: e.ScopeKHR;
}
/** [VkPhysicalDeviceYcbcrImageArraysFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceYcbcrImageArraysFeaturesEXT.html) */
export interface PhysicalDeviceYcbcrImageArraysFeaturesEXT {
  ycbcrImageArrays?: boolean;
}
/** [VkImageViewHandleInfoNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewHandleInfoNVX.html) */
export interface ImageViewHandleInfoNVX {
  imageView: ImageView;
  descriptorType?: e.DescriptorType;
  sampler?: Sampler | null;
}
/** [VkImageViewAddressPropertiesNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewAddressPropertiesNVX.html) */
export interface ImageViewAddressPropertiesNVX {
  deviceAddress: bigint;
  size: bigint;
}
/** [VkPresentFrameTokenGGP](https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentFrameTokenGGP.html) */
export interface PresentFrameTokenGGP {
  frameToken?: number | bigint;
}
/** [VkPipelineCreationFeedback](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedback.html) */
export interface PipelineCreationFeedback {
  flags?: e.PipelineCreationFeedbackFlags;
  duration?: number | bigint;
}
/** [VkPipelineCreationFeedbackCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedbackCreateInfo.html) */
export interface PipelineCreationFeedbackCreateInfo {
  /** Filled in by the call. */
  pipelineCreationFeedback: PipelineCreationFeedback;
  /** Filled in by the call. */
  pipelineStageCreationFeedbacks?: PipelineCreationFeedback[] | null;
}
/** [VkSurfaceFullScreenExclusiveInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFullScreenExclusiveInfoEXT.html) */
export interface SurfaceFullScreenExclusiveInfoEXT {
  fullScreenExclusive?: e.FullScreenExclusiveEXT;
}
/** [VkSurfaceFullScreenExclusiveWin32InfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFullScreenExclusiveWin32InfoEXT.html) */
export interface SurfaceFullScreenExclusiveWin32InfoEXT {
  hmonitor?: bigint | null;
}
/** [VkSurfaceCapabilitiesFullScreenExclusiveEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesFullScreenExclusiveEXT.html) */
export interface SurfaceCapabilitiesFullScreenExclusiveEXT {
  fullScreenExclusiveSupported: boolean;
}
/** [VkPhysicalDevicePresentBarrierFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentBarrierFeaturesNV.html) */
export interface PhysicalDevicePresentBarrierFeaturesNV {
  presentBarrier?: boolean;
}
/** [VkSurfaceCapabilitiesPresentBarrierNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesPresentBarrierNV.html) */
export interface SurfaceCapabilitiesPresentBarrierNV {
  presentBarrierSupported: boolean;
}
/** [VkSwapchainPresentBarrierCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentBarrierCreateInfoNV.html) */
export interface SwapchainPresentBarrierCreateInfoNV {
  presentBarrierEnable?: boolean;
}
/** [VkPhysicalDevicePerformanceQueryFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceQueryFeaturesKHR.html) */
export interface PhysicalDevicePerformanceQueryFeaturesKHR {
  performanceCounterQueryPools?: boolean;
  performanceCounterMultipleQueryPools?: boolean;
}
/** [VkPhysicalDevicePerformanceQueryPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceQueryPropertiesKHR.html) */
export interface PhysicalDevicePerformanceQueryPropertiesKHR {
  allowCommandBufferQueryCopies: boolean;
}
/** [VkPerformanceCounterKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterKHR.html) */
export interface PerformanceCounterKHR {
  unit: e.PerformanceCounterUnitKHR;
  scope: e.PerformanceCounterScopeKHR;
  storage: e.PerformanceCounterStorageKHR;
  uuid: number[];
}
/** [VkPerformanceCounterDescriptionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterDescriptionKHR.html) */
export interface PerformanceCounterDescriptionKHR {
  flags: e.PerformanceCounterDescriptionFlagsKHR;
  name: string;
  category: string;
  description: string;
}
/** [VkQueryPoolPerformanceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolPerformanceCreateInfoKHR.html) */
export interface QueryPoolPerformanceCreateInfoKHR {
  queueFamilyIndex?: number;
  counterIndices: readonly number[] | Uint32Array;
}
/** [VkPerformanceCounterResultKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterResultKHR.html) */
export type PerformanceCounterResultKHR = OneOf<{
  int32: number;
  int64: number | bigint;
  uint32: number;
  uint64: number | bigint;
  float32: number;
  float64: number;
}>;
/** [VkAcquireProfilingLockInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAcquireProfilingLockInfoKHR.html) */
export interface AcquireProfilingLockInfoKHR {
  flags?: e.AcquireProfilingLockFlagsKHR;
  timeout?: number | bigint;
}
/** [VkPerformanceQuerySubmitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceQuerySubmitInfoKHR.html) */
export interface PerformanceQuerySubmitInfoKHR {
  counterPassIndex?: number;
}
/** [VkHeadlessSurfaceCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkHeadlessSurfaceCreateInfoEXT.html) */
export interface HeadlessSurfaceCreateInfoEXT {
  flags?: e.HeadlessSurfaceCreateFlagsEXT;
}
/** [VkPhysicalDeviceCoverageReductionModeFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCoverageReductionModeFeaturesNV.html) */
export interface PhysicalDeviceCoverageReductionModeFeaturesNV {
  coverageReductionMode?: boolean;
}
/** [VkPipelineCoverageReductionStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCoverageReductionStateCreateInfoNV.html) */
export interface PipelineCoverageReductionStateCreateInfoNV {
  flags?: e.PipelineCoverageReductionStateCreateFlagsNV;
  coverageReductionMode?: e.CoverageReductionModeNV;
}
/** [VkFramebufferMixedSamplesCombinationNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferMixedSamplesCombinationNV.html) */
export interface FramebufferMixedSamplesCombinationNV {
  coverageReductionMode: e.CoverageReductionModeNV;
  rasterizationSamples: e.SampleCountFlags;
  depthStencilSamples: e.SampleCountFlags;
  colorSamples: e.SampleCountFlags;
}
/** [VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL.html) */
export interface PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL {
  shaderIntegerFunctions2?: boolean;
}
/** [VkPerformanceValueDataINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceValueDataINTEL.html) */
export interface PerformanceValueDataINTEL {
  value32?: number;
  value64?: bigint;
  valueFloat?: number;
  valueBool?: boolean;
  valueString?: string;
}
/** [VkPerformanceValueINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceValueINTEL.html) */
export interface PerformanceValueINTEL {
  type: e.PerformanceValueTypeINTEL;
  data: PerformanceValueDataINTEL;
}
/** [VkInitializePerformanceApiInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkInitializePerformanceApiInfoINTEL.html) */
export interface InitializePerformanceApiInfoINTEL {
  userData?: HostMemory | bigint | null;
}
/** [VkQueryPoolPerformanceQueryCreateInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolPerformanceQueryCreateInfoINTEL.html) */
export interface QueryPoolPerformanceQueryCreateInfoINTEL {
  performanceCountersSampling?: e.QueryPoolSamplingModeINTEL;
}
/** [VkPerformanceMarkerInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceMarkerInfoINTEL.html) */
export interface PerformanceMarkerInfoINTEL {
  marker?: number | bigint;
}
/** [VkPerformanceStreamMarkerInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceStreamMarkerInfoINTEL.html) */
export interface PerformanceStreamMarkerInfoINTEL {
  marker?: number;
}
/** [VkPerformanceOverrideInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceOverrideInfoINTEL.html) */
export interface PerformanceOverrideInfoINTEL {
  type?: e.PerformanceOverrideTypeINTEL;
  enable?: boolean;
  parameter?: number | bigint;
}
/** [VkPerformanceConfigurationAcquireInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceConfigurationAcquireInfoINTEL.html) */
export interface PerformanceConfigurationAcquireInfoINTEL {
  type?: e.PerformanceConfigurationTypeINTEL;
}
/** [VkPhysicalDeviceShaderClockFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderClockFeaturesKHR.html) */
export interface PhysicalDeviceShaderClockFeaturesKHR {
  shaderSubgroupClock?: boolean;
  shaderDeviceClock?: boolean;
}
/** [VkPhysicalDeviceIndexTypeUint8Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIndexTypeUint8Features.html) */
export interface PhysicalDeviceIndexTypeUint8Features {
  indexTypeUint8?: boolean;
}
/** [VkPhysicalDeviceShaderSMBuiltinsPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSMBuiltinsPropertiesNV.html) */
export interface PhysicalDeviceShaderSMBuiltinsPropertiesNV {
  shaderSMCount: number;
  shaderWarpsPerSM: number;
}
/** [VkPhysicalDeviceShaderSMBuiltinsFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSMBuiltinsFeaturesNV.html) */
export interface PhysicalDeviceShaderSMBuiltinsFeaturesNV {
  shaderSMBuiltins?: boolean;
}
/** [VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT.html) */
export interface PhysicalDeviceFragmentShaderInterlockFeaturesEXT {
  fragmentShaderSampleInterlock?: boolean;
  fragmentShaderPixelInterlock?: boolean;
  fragmentShaderShadingRateInterlock?: boolean;
}
/** [VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures.html) */
export interface PhysicalDeviceSeparateDepthStencilLayoutsFeatures {
  separateDepthStencilLayouts?: boolean;
}
/** [VkAttachmentReferenceStencilLayout](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReferenceStencilLayout.html) */
export interface AttachmentReferenceStencilLayout {
  stencilLayout?: e.ImageLayout;
}
/** [VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT.html) */
export interface PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT {
  primitiveTopologyListRestart?: boolean;
  primitiveTopologyPatchListRestart?: boolean;
}
/** [VkAttachmentDescriptionStencilLayout](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescriptionStencilLayout.html) */
export interface AttachmentDescriptionStencilLayout {
  stencilInitialLayout?: e.ImageLayout;
  stencilFinalLayout?: e.ImageLayout;
}
/** [VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR.html) */
export interface PhysicalDevicePipelineExecutablePropertiesFeaturesKHR {
  pipelineExecutableInfo?: boolean;
}
/** [VkPipelineInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineInfoKHR.html) */
export interface PipelineInfoKHR {
  pipeline: Pipeline;
}
/** [VkPipelineExecutablePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutablePropertiesKHR.html) */
export interface PipelineExecutablePropertiesKHR {
  stages: e.ShaderStageFlags;
  name: string;
  description: string;
  subgroupSize: number;
}
/** [VkPipelineExecutableInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableInfoKHR.html) */
export interface PipelineExecutableInfoKHR {
  pipeline: Pipeline;
  executableIndex?: number;
}
/** [VkPipelineExecutableStatisticValueKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableStatisticValueKHR.html) */
export interface PipelineExecutableStatisticValueKHR {
  b32?: boolean;
  i64?: bigint;
  u64?: bigint;
  f64?: number;
}
/** [VkPipelineExecutableStatisticKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableStatisticKHR.html) */
export interface PipelineExecutableStatisticKHR {
  name: string;
  description: string;
  format: e.PipelineExecutableStatisticFormatKHR;
  value: PipelineExecutableStatisticValueKHR;
}
/** [VkPipelineExecutableInternalRepresentationKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableInternalRepresentationKHR.html) */
export interface PipelineExecutableInternalRepresentationKHR {
  name: string;
  description: string;
  isText: boolean;
  dataSize: bigint;
  data: Uint8Array;
}
/** [VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures.html) */
export interface PhysicalDeviceShaderDemoteToHelperInvocationFeatures {
  shaderDemoteToHelperInvocation?: boolean;
}
/** [VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT.html) */
export interface PhysicalDeviceTexelBufferAlignmentFeaturesEXT {
  texelBufferAlignment?: boolean;
}
/** [VkPhysicalDeviceTexelBufferAlignmentProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTexelBufferAlignmentProperties.html) */
export interface PhysicalDeviceTexelBufferAlignmentProperties {
  storageTexelBufferOffsetAlignmentBytes: bigint;
  storageTexelBufferOffsetSingleTexelAlignment: boolean;
  uniformTexelBufferOffsetAlignmentBytes: bigint;
  uniformTexelBufferOffsetSingleTexelAlignment: boolean;
}
/** [VkPhysicalDeviceSubgroupSizeControlFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupSizeControlFeatures.html) */
export interface PhysicalDeviceSubgroupSizeControlFeatures {
  subgroupSizeControl?: boolean;
  computeFullSubgroups?: boolean;
}
/** [VkPhysicalDeviceSubgroupSizeControlProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupSizeControlProperties.html) */
export interface PhysicalDeviceSubgroupSizeControlProperties {
  minSubgroupSize: number;
  maxSubgroupSize: number;
  maxComputeWorkgroupSubgroups: number;
  requiredSubgroupSizeStages: e.ShaderStageFlags;
}
/** [VkPipelineShaderStageRequiredSubgroupSizeCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageRequiredSubgroupSizeCreateInfo.html) */
export interface PipelineShaderStageRequiredSubgroupSizeCreateInfo {
  requiredSubgroupSize?: number;
}
/** [VkSubpassShadingPipelineCreateInfoHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassShadingPipelineCreateInfoHUAWEI.html) */
export interface SubpassShadingPipelineCreateInfoHUAWEI {
  renderPass: RenderPass;
  subpass?: number;
}
/** [VkPhysicalDeviceSubpassShadingPropertiesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubpassShadingPropertiesHUAWEI.html) */
export interface PhysicalDeviceSubpassShadingPropertiesHUAWEI {
  maxSubpassShadingWorkgroupSizeAspectRatio: number;
}
/** [VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI.html) */
export interface PhysicalDeviceClusterCullingShaderPropertiesHUAWEI {
  maxWorkGroupCount: number[];
  maxWorkGroupSize: number[];
  maxOutputClusterCount: number;
  indirectBufferOffsetAlignment: bigint;
}
/** [VkMemoryOpaqueCaptureAddressAllocateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryOpaqueCaptureAddressAllocateInfo.html) */
export interface MemoryOpaqueCaptureAddressAllocateInfo {
  opaqueCaptureAddress?: number | bigint;
}
/** [VkDeviceMemoryOpaqueCaptureAddressInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryOpaqueCaptureAddressInfo.html) */
export interface DeviceMemoryOpaqueCaptureAddressInfo {
  memory: DeviceMemory;
}
/** [VkPhysicalDeviceLineRasterizationFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationFeatures.html) */
export interface PhysicalDeviceLineRasterizationFeatures {
  rectangularLines?: boolean;
  bresenhamLines?: boolean;
  smoothLines?: boolean;
  stippledRectangularLines?: boolean;
  stippledBresenhamLines?: boolean;
  stippledSmoothLines?: boolean;
}
/** [VkPhysicalDeviceLineRasterizationProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationProperties.html) */
export interface PhysicalDeviceLineRasterizationProperties {
  lineSubPixelPrecisionBits: number;
}
/** [VkPipelineRasterizationLineStateCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationLineStateCreateInfo.html) */
export interface PipelineRasterizationLineStateCreateInfo {
  lineRasterizationMode?: e.LineRasterizationMode;
  stippledLineEnable?: boolean;
  lineStippleFactor?: number;
  lineStipplePattern?: number;
}
/** [VkPhysicalDevicePipelineCreationCacheControlFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineCreationCacheControlFeatures.html) */
export interface PhysicalDevicePipelineCreationCacheControlFeatures {
  pipelineCreationCacheControl?: boolean;
}
/** [VkPhysicalDeviceVulkan11Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan11Features.html) */
export interface PhysicalDeviceVulkan11Features {
  storageBuffer16BitAccess?: boolean;
  uniformAndStorageBuffer16BitAccess?: boolean;
  storagePushConstant16?: boolean;
  storageInputOutput16?: boolean;
  multiview?: boolean;
  multiviewGeometryShader?: boolean;
  multiviewTessellationShader?: boolean;
  variablePointersStorageBuffer?: boolean;
  variablePointers?: boolean;
  protectedMemory?: boolean;
  samplerYcbcrConversion?: boolean;
  shaderDrawParameters?: boolean;
}
/** [VkPhysicalDeviceVulkan11Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan11Properties.html) */
export interface PhysicalDeviceVulkan11Properties {
  deviceUUID: number[];
  driverUUID: number[];
  deviceLUID: number[];
  deviceNodeMask: number;
  deviceLUIDValid: boolean;
  subgroupSize: number;
  subgroupSupportedStages: e.ShaderStageFlags;
  subgroupSupportedOperations: e.SubgroupFeatureFlags;
  subgroupQuadOperationsInAllStages: boolean;
  pointClippingBehavior: e.PointClippingBehavior;
  maxMultiviewViewCount: number;
  maxMultiviewInstanceIndex: number;
  protectedNoFault: boolean;
  maxPerSetDescriptors: number;
  maxMemoryAllocationSize: bigint;
}
/** [VkPhysicalDeviceVulkan12Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan12Features.html) */
export interface PhysicalDeviceVulkan12Features {
  samplerMirrorClampToEdge?: boolean;
  drawIndirectCount?: boolean;
  storageBuffer8BitAccess?: boolean;
  uniformAndStorageBuffer8BitAccess?: boolean;
  storagePushConstant8?: boolean;
  shaderBufferInt64Atomics?: boolean;
  shaderSharedInt64Atomics?: boolean;
  shaderFloat16?: boolean;
  shaderInt8?: boolean;
  descriptorIndexing?: boolean;
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  descriptorBindingPartiallyBound?: boolean;
  descriptorBindingVariableDescriptorCount?: boolean;
  runtimeDescriptorArray?: boolean;
  samplerFilterMinmax?: boolean;
  scalarBlockLayout?: boolean;
  imagelessFramebuffer?: boolean;
  uniformBufferStandardLayout?: boolean;
  shaderSubgroupExtendedTypes?: boolean;
  separateDepthStencilLayouts?: boolean;
  hostQueryReset?: boolean;
  timelineSemaphore?: boolean;
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
  vulkanMemoryModel?: boolean;
  vulkanMemoryModelDeviceScope?: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
  shaderOutputViewportIndex?: boolean;
  shaderOutputLayer?: boolean;
  subgroupBroadcastDynamicId?: boolean;
}
/** [VkPhysicalDeviceVulkan12Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan12Properties.html) */
export interface PhysicalDeviceVulkan12Properties {
  driverID: e.DriverId;
  driverName: string;
  driverInfo: string;
  conformanceVersion: ConformanceVersion;
  denormBehaviorIndependence: e.ShaderFloatControlsIndependence;
  roundingModeIndependence: e.ShaderFloatControlsIndependence;
  shaderSignedZeroInfNanPreserveFloat16: boolean;
  shaderSignedZeroInfNanPreserveFloat32: boolean;
  shaderSignedZeroInfNanPreserveFloat64: boolean;
  shaderDenormPreserveFloat16: boolean;
  shaderDenormPreserveFloat32: boolean;
  shaderDenormPreserveFloat64: boolean;
  shaderDenormFlushToZeroFloat16: boolean;
  shaderDenormFlushToZeroFloat32: boolean;
  shaderDenormFlushToZeroFloat64: boolean;
  shaderRoundingModeRTEFloat16: boolean;
  shaderRoundingModeRTEFloat32: boolean;
  shaderRoundingModeRTEFloat64: boolean;
  shaderRoundingModeRTZFloat16: boolean;
  shaderRoundingModeRTZFloat32: boolean;
  shaderRoundingModeRTZFloat64: boolean;
  maxUpdateAfterBindDescriptorsInAllPools: number;
  shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  shaderSampledImageArrayNonUniformIndexingNative: boolean;
  shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  shaderStorageImageArrayNonUniformIndexingNative: boolean;
  shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  robustBufferAccessUpdateAfterBind: boolean;
  quadDivergentImplicitLod: boolean;
  maxPerStageDescriptorUpdateAfterBindSamplers: number;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  maxPerStageUpdateAfterBindResources: number;
  maxDescriptorSetUpdateAfterBindSamplers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindSampledImages: number;
  maxDescriptorSetUpdateAfterBindStorageImages: number;
  maxDescriptorSetUpdateAfterBindInputAttachments: number;
  supportedDepthResolveModes: e.ResolveModeFlags;
  supportedStencilResolveModes: e.ResolveModeFlags;
  independentResolveNone: boolean;
  independentResolve: boolean;
  filterMinmaxSingleComponentFormats: boolean;
  filterMinmaxImageComponentMapping: boolean;
  maxTimelineSemaphoreValueDifference: bigint;
  framebufferIntegerColorSampleCounts: e.SampleCountFlags;
}
/** [VkPhysicalDeviceVulkan13Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan13Features.html) */
export interface PhysicalDeviceVulkan13Features {
  robustImageAccess?: boolean;
  inlineUniformBlock?: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
  pipelineCreationCacheControl?: boolean;
  privateData?: boolean;
  shaderDemoteToHelperInvocation?: boolean;
  shaderTerminateInvocation?: boolean;
  subgroupSizeControl?: boolean;
  computeFullSubgroups?: boolean;
  synchronization2?: boolean;
  textureCompressionASTC_HDR?: boolean;
  shaderZeroInitializeWorkgroupMemory?: boolean;
  dynamicRendering?: boolean;
  shaderIntegerDotProduct?: boolean;
  maintenance4?: boolean;
}
/** [VkPhysicalDeviceVulkan13Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan13Properties.html) */
export interface PhysicalDeviceVulkan13Properties {
  minSubgroupSize: number;
  maxSubgroupSize: number;
  maxComputeWorkgroupSubgroups: number;
  requiredSubgroupSizeStages: e.ShaderStageFlags;
  maxInlineUniformBlockSize: number;
  maxPerStageDescriptorInlineUniformBlocks: number;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  maxDescriptorSetInlineUniformBlocks: number;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
  maxInlineUniformTotalSize: number;
  integerDotProduct8BitUnsignedAccelerated: boolean;
  integerDotProduct8BitSignedAccelerated: boolean;
  integerDotProduct8BitMixedSignednessAccelerated: boolean;
  integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProduct16BitUnsignedAccelerated: boolean;
  integerDotProduct16BitSignedAccelerated: boolean;
  integerDotProduct16BitMixedSignednessAccelerated: boolean;
  integerDotProduct32BitUnsignedAccelerated: boolean;
  integerDotProduct32BitSignedAccelerated: boolean;
  integerDotProduct32BitMixedSignednessAccelerated: boolean;
  integerDotProduct64BitUnsignedAccelerated: boolean;
  integerDotProduct64BitSignedAccelerated: boolean;
  integerDotProduct64BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
  storageTexelBufferOffsetAlignmentBytes: bigint;
  storageTexelBufferOffsetSingleTexelAlignment: boolean;
  uniformTexelBufferOffsetAlignmentBytes: bigint;
  uniformTexelBufferOffsetSingleTexelAlignment: boolean;
  maxBufferSize: bigint;
}
/** [VkPhysicalDeviceVulkan14Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan14Features.html) */
export interface PhysicalDeviceVulkan14Features {
  globalPriorityQuery?: boolean;
  shaderSubgroupRotate?: boolean;
  shaderSubgroupRotateClustered?: boolean;
  shaderFloatControls2?: boolean;
  shaderExpectAssume?: boolean;
  rectangularLines?: boolean;
  bresenhamLines?: boolean;
  smoothLines?: boolean;
  stippledRectangularLines?: boolean;
  stippledBresenhamLines?: boolean;
  stippledSmoothLines?: boolean;
  vertexAttributeInstanceRateDivisor?: boolean;
  vertexAttributeInstanceRateZeroDivisor?: boolean;
  indexTypeUint8?: boolean;
  dynamicRenderingLocalRead?: boolean;
  maintenance5?: boolean;
  maintenance6?: boolean;
  pipelineProtectedAccess?: boolean;
  pipelineRobustness?: boolean;
  hostImageCopy?: boolean;
  pushDescriptor?: boolean;
}
/** [VkPhysicalDeviceVulkan14Properties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan14Properties.html) */
export interface PhysicalDeviceVulkan14Properties {
  lineSubPixelPrecisionBits: number;
  maxVertexAttribDivisor: number;
  supportsNonZeroFirstInstance: boolean;
  maxPushDescriptors: number;
  dynamicRenderingLocalReadDepthStencilAttachments: boolean;
  dynamicRenderingLocalReadMultisampledAttachments: boolean;
  earlyFragmentMultisampleCoverageAfterSampleCounting: boolean;
  earlyFragmentSampleMaskTestBeforeSampleCounting: boolean;
  depthStencilSwizzleOneSupport: boolean;
  polygonModePointSize: boolean;
  nonStrictSinglePixelWideLinesUseParallelogram: boolean;
  nonStrictWideLinesUseParallelogram: boolean;
  blockTexelViewCompatibleMultipleLayers: boolean;
  maxCombinedImageSamplerDescriptorCount: number;
  fragmentShadingRateClampCombinerInputs: boolean;
  defaultRobustnessStorageBuffers: e.PipelineRobustnessBufferBehavior;
  defaultRobustnessUniformBuffers: e.PipelineRobustnessBufferBehavior;
  defaultRobustnessVertexInputs: e.PipelineRobustnessBufferBehavior;
  defaultRobustnessImages: e.PipelineRobustnessImageBehavior;
  copySrcLayoutCount: number;
  copySrcLayouts: e.ImageLayout[];
  copyDstLayoutCount: number;
  copyDstLayouts: e.ImageLayout[];
  optimalTilingLayoutUUID: number[];
  identicalMemoryTypeRequirements: boolean;
}
/** [VkPipelineCompilerControlCreateInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCompilerControlCreateInfoAMD.html) */
export interface PipelineCompilerControlCreateInfoAMD {
  compilerControlFlags?: e.PipelineCompilerControlFlagsAMD;
}
/** [VkPhysicalDeviceCoherentMemoryFeaturesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCoherentMemoryFeaturesAMD.html) */
export interface PhysicalDeviceCoherentMemoryFeaturesAMD {
  deviceCoherentMemory?: boolean;
}
/** [VkGpaPerfBlockPropertiesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaPerfBlockPropertiesAMD.html) */
export interface GpaPerfBlockPropertiesAMD {
  blockType: e.GpaPerfBlockAMD;
  flags: e.GpaPerfBlockPropertiesFlagsAMD;
  instanceCount: number;
  maxEventID: number;
  maxGlobalOnlyCounters: number;
  maxGlobalSharedCounters: number;
  maxStreamingCounters: number;
}
/** [VkPhysicalDeviceGpaFeaturesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGpaFeaturesAMD.html) */
export interface PhysicalDeviceGpaFeaturesAMD {
  perfCounters?: boolean;
  streamingPerfCounters?: boolean;
  sqThreadTracing?: boolean;
  clockModes?: boolean;
}
/** [VkPhysicalDeviceGpaPropertiesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGpaPropertiesAMD.html) */
export interface PhysicalDeviceGpaPropertiesAMD {
  flags: e.PhysicalDeviceGpaPropertiesFlagsAMD;
  maxSqttSeBufferSize: bigint;
  shaderEngineCount: number;
  perfBlocks: GpaPerfBlockPropertiesAMD[];
}
/** [VkPhysicalDeviceGpaProperties2AMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGpaProperties2AMD.html) */
export interface PhysicalDeviceGpaProperties2AMD {
  revisionId: number;
}
/** [VkGpaPerfCounterAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaPerfCounterAMD.html) */
export interface GpaPerfCounterAMD {
  blockType?: e.GpaPerfBlockAMD;
  blockInstance?: number;
  eventID?: number;
}
/** [VkGpaSampleBeginInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSampleBeginInfoAMD.html) */
export interface GpaSampleBeginInfoAMD {
  sampleType?: e.GpaSampleTypeAMD;
  sampleInternalOperations?: boolean;
  cacheFlushOnCounterCollection?: boolean;
  sqShaderMaskEnable?: boolean;
  sqShaderMask?: e.GpaSqShaderStageFlagsAMD;
  perfCounters: readonly GpaPerfCounterAMD[];
  streamingPerfTraceSampleInterval?: number;
  perfCounterDeviceMemoryLimit?: number | bigint;
  sqThreadTraceEnable?: boolean;
  sqThreadTraceSuppressInstructionTokens?: boolean;
  sqThreadTraceDeviceMemoryLimit?: number | bigint;
  timingPreSample?: e.PipelineStageFlags;
  timingPostSample?: e.PipelineStageFlags;
}
/** [VkGpaDeviceClockModeInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaDeviceClockModeInfoAMD.html) */
export interface GpaDeviceClockModeInfoAMD {
  clockMode: e.GpaDeviceClockModeAMD;
  memoryClockRatioToPeak: number;
  engineClockRatioToPeak: number;
}
/** [VkGpaDeviceGetClockInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaDeviceGetClockInfoAMD.html) */
export interface GpaDeviceGetClockInfoAMD {
  memoryClockRatioToPeak: number;
  engineClockRatioToPeak: number;
  memoryClockFrequency: number;
  engineClockFrequency: number;
}
/** [VkGpaSessionCreateInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSessionCreateInfoAMD.html) */
export interface GpaSessionCreateInfoAMD {
  secondaryCopySource?: GpaSessionAMD | null;
}
/** [VkPhysicalDeviceToolProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceToolProperties.html) */
export interface PhysicalDeviceToolProperties {
  name: string;
  version: string;
  purposes: e.ToolPurposeFlags;
  description: string;
  layer: string;
}
/** [VkSamplerCustomBorderColorCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCustomBorderColorCreateInfoEXT.html) */
export interface SamplerCustomBorderColorCreateInfoEXT {
  customBorderColor?: ClearColorValue;
  format?: e.Format;
}
/** [VkPhysicalDeviceCustomBorderColorPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCustomBorderColorPropertiesEXT.html) */
export interface PhysicalDeviceCustomBorderColorPropertiesEXT {
  maxCustomBorderColorSamplers: number;
}
/** [VkPhysicalDeviceCustomBorderColorFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCustomBorderColorFeaturesEXT.html) */
export interface PhysicalDeviceCustomBorderColorFeaturesEXT {
  customBorderColors?: boolean;
  customBorderColorWithoutFormat?: boolean;
}
/** [VkSamplerBorderColorComponentMappingCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerBorderColorComponentMappingCreateInfoEXT.html) */
export interface SamplerBorderColorComponentMappingCreateInfoEXT {
  components?: ComponentMapping;
  srgb?: boolean;
}
/** [VkPhysicalDeviceBorderColorSwizzleFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBorderColorSwizzleFeaturesEXT.html) */
export interface PhysicalDeviceBorderColorSwizzleFeaturesEXT {
  borderColorSwizzle?: boolean;
  borderColorSwizzleFromImage?: boolean;
}
/** [VkDeviceOrHostAddressKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceOrHostAddressKHR.html) */
export type DeviceOrHostAddressKHR = OneOf<{
  deviceAddress: number | bigint;
  hostAddress: HostMemory | bigint | null;
}>;
/** [VkDeviceOrHostAddressConstKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceOrHostAddressConstKHR.html) */
export type DeviceOrHostAddressConstKHR = OneOf<{
  deviceAddress: number | bigint;
  hostAddress: HostMemory | bigint | null;
}>;
/** [VkDeviceOrHostAddressConstAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceOrHostAddressConstAMDX.html) */
export type DeviceOrHostAddressConstAMDX = OneOf<{
  deviceAddress: number | bigint;
  hostAddress: HostMemory | bigint | null;
}>;
/** [VkAccelerationStructureGeometryTrianglesDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryTrianglesDataKHR.html) */
export interface AccelerationStructureGeometryTrianglesDataKHR {
  vertexFormat?: e.Format;
  vertexData?: DeviceOrHostAddressConstKHR;
  vertexStride?: number | bigint;
  maxVertex?: number;
  indexType?: e.IndexType;
  indexData?: DeviceOrHostAddressConstKHR;
  transformData?: DeviceOrHostAddressConstKHR;
  next?: AccelerationStructureGeometryTrianglesDataKHRNext;
}
/** The structs that you can give under `next` of {@link AccelerationStructureGeometryTrianglesDataKHR}. */
export type AccelerationStructureGeometryTrianglesDataKHRNext = {
  AccelerationStructureGeometryMotionTrianglesDataNV?: AccelerationStructureGeometryMotionTrianglesDataNV;
  AccelerationStructureTrianglesOpacityMicromapKHR?: AccelerationStructureTrianglesOpacityMicromapKHR;
  AccelerationStructureTrianglesOpacityMicromapEXT?: AccelerationStructureTrianglesOpacityMicromapEXT;
  AccelerationStructureTrianglesDisplacementMicromapNV?: AccelerationStructureTrianglesDisplacementMicromapNV;
};
/** [VkAccelerationStructureGeometryAabbsDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryAabbsDataKHR.html) */
export interface AccelerationStructureGeometryAabbsDataKHR {
  data?: DeviceOrHostAddressConstKHR;
  stride?: number | bigint;
}
/** [VkAccelerationStructureGeometryInstancesDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryInstancesDataKHR.html) */
export interface AccelerationStructureGeometryInstancesDataKHR {
  arrayOfPointers?: boolean;
  data?: DeviceOrHostAddressConstKHR;
}
/** [VkAccelerationStructureGeometryLinearSweptSpheresDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryLinearSweptSpheresDataNV.html) */
export interface AccelerationStructureGeometryLinearSweptSpheresDataNV {
  vertexFormat?: e.Format;
  vertexData?: DeviceOrHostAddressConstKHR;
  vertexStride?: number | bigint;
  radiusFormat?: e.Format;
  radiusData?: DeviceOrHostAddressConstKHR;
  radiusStride?: number | bigint;
  indexType?: e.IndexType;
  indexData?: DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
  indexingMode?: e.RayTracingLssIndexingModeNV;
  endCapsMode?: e.RayTracingLssPrimitiveEndCapsModeNV;
}
/** [VkAccelerationStructureGeometrySpheresDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometrySpheresDataNV.html) */
export interface AccelerationStructureGeometrySpheresDataNV {
  vertexFormat?: e.Format;
  vertexData?: DeviceOrHostAddressConstKHR;
  vertexStride?: number | bigint;
  radiusFormat?: e.Format;
  radiusData?: DeviceOrHostAddressConstKHR;
  radiusStride?: number | bigint;
  indexType?: e.IndexType;
  indexData?: DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
}
/** [VkAccelerationStructureGeometryDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryDataKHR.html) */
export type AccelerationStructureGeometryDataKHR = OneOf<{
  triangles: AccelerationStructureGeometryTrianglesDataKHR;
  aabbs: AccelerationStructureGeometryAabbsDataKHR;
  instances: AccelerationStructureGeometryInstancesDataKHR;
}>;
/** [VkAccelerationStructureGeometryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryKHR.html) */
export interface AccelerationStructureGeometryKHR {
  geometryType?: e.GeometryTypeKHR;
  geometry?: AccelerationStructureGeometryDataKHR;
  flags?: e.GeometryFlagsKHR;
  next?: AccelerationStructureGeometryKHRNext;
}
/** The structs that you can give under `next` of {@link AccelerationStructureGeometryKHR}. */
export type AccelerationStructureGeometryKHRNext = {
  AccelerationStructureGeometryLinearSweptSpheresDataNV?: AccelerationStructureGeometryLinearSweptSpheresDataNV;
  AccelerationStructureGeometrySpheresDataNV?: AccelerationStructureGeometrySpheresDataNV;
  AccelerationStructureGeometryMicromapDataKHR?: AccelerationStructureGeometryMicromapDataKHR;
  AccelerationStructureDenseGeometryFormatTrianglesDataAMDX?: AccelerationStructureDenseGeometryFormatTrianglesDataAMDX;
};
/** [VkAccelerationStructureBuildGeometryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildGeometryInfoKHR.html) */
export interface AccelerationStructureBuildGeometryInfoKHR {
  type?: e.AccelerationStructureTypeKHR;
  flags?: e.BuildAccelerationStructureFlagsKHR;
  mode?: e.BuildAccelerationStructureModeKHR;
  srcAccelerationStructure?: AccelerationStructureKHR | null;
  dstAccelerationStructure?: AccelerationStructureKHR | null;
  geometryCount?: number;
  geometries?: readonly AccelerationStructureGeometryKHR[] | null;
  ppGeometries?: readonly AccelerationStructureGeometryKHR[] | null;
  scratchData?: DeviceOrHostAddressKHR;
}
/** [VkAccelerationStructureBuildRangeInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildRangeInfoKHR.html) */
export interface AccelerationStructureBuildRangeInfoKHR {
  primitiveCount?: number;
  primitiveOffset?: number;
  firstVertex?: number;
  transformOffset?: number;
}
/** [VkAccelerationStructureCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateInfoKHR.html) */
export interface AccelerationStructureCreateInfoKHR {
  createFlags?: e.AccelerationStructureCreateFlagsKHR;
  buffer: Buffer;
  offset?: number | bigint;
  size?: number | bigint;
  type?: e.AccelerationStructureTypeKHR;
  deviceAddress?: number | bigint;
  next?: AccelerationStructureCreateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link AccelerationStructureCreateInfoKHR}. */
export type AccelerationStructureCreateInfoKHRNext = {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
  AccelerationStructureMotionInfoNV?: AccelerationStructureMotionInfoNV;
};
/** [VkAabbPositionsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAabbPositionsKHR.html) */
export interface AabbPositionsKHR {
  minX?: number;
  minY?: number;
  minZ?: number;
  maxX?: number;
  maxY?: number;
  maxZ?: number;
}
/** [VkTransformMatrixKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkTransformMatrixKHR.html) */
export interface TransformMatrixKHR {
  matrix?: readonly (readonly number[] | Float32Array)[];
}
/** [VkAccelerationStructureInstanceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureInstanceKHR.html) */
export interface AccelerationStructureInstanceKHR {
  transform?: TransformMatrixKHR;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: e.GeometryInstanceFlagsKHR;
  accelerationStructureReference?: number | bigint;
}
/** [VkAccelerationStructureDeviceAddressInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureDeviceAddressInfoKHR.html) */
export interface AccelerationStructureDeviceAddressInfoKHR {
  accelerationStructure: AccelerationStructureKHR;
}
/** [VkAccelerationStructureVersionInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureVersionInfoKHR.html) */
export interface AccelerationStructureVersionInfoKHR {
  versionData: HostMemory;
}
/** [VkCopyAccelerationStructureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyAccelerationStructureInfoKHR.html) */
export interface CopyAccelerationStructureInfoKHR {
  src: AccelerationStructureKHR;
  dst: AccelerationStructureKHR;
  mode?: e.CopyAccelerationStructureModeKHR;
}
/** [VkCopyAccelerationStructureToMemoryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyAccelerationStructureToMemoryInfoKHR.html) */
export interface CopyAccelerationStructureToMemoryInfoKHR {
  src: AccelerationStructureKHR;
  dst?: DeviceOrHostAddressKHR;
  mode?: e.CopyAccelerationStructureModeKHR;
}
/** [VkCopyMemoryToAccelerationStructureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToAccelerationStructureInfoKHR.html) */
export interface CopyMemoryToAccelerationStructureInfoKHR {
  src?: DeviceOrHostAddressConstKHR;
  dst: AccelerationStructureKHR;
  mode?: e.CopyAccelerationStructureModeKHR;
}
/** [VkRayTracingPipelineInterfaceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineInterfaceCreateInfoKHR.html) */
export interface RayTracingPipelineInterfaceCreateInfoKHR {
  maxPipelineRayPayloadSize?: number;
  maxPipelineRayHitAttributeSize?: number;
}
/** [VkPipelineLibraryCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLibraryCreateInfoKHR.html) */
export interface PipelineLibraryCreateInfoKHR {
  libraries?: readonly Pipeline[] | null;
}
/** [VkPhysicalDeviceExtendedDynamicStateFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicStateFeaturesEXT.html) */
export interface PhysicalDeviceExtendedDynamicStateFeaturesEXT {
  extendedDynamicState?: boolean;
}
/** [VkPhysicalDeviceExtendedDynamicState2FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicState2FeaturesEXT.html) */
export interface PhysicalDeviceExtendedDynamicState2FeaturesEXT {
  extendedDynamicState2?: boolean;
  extendedDynamicState2LogicOp?: boolean;
  extendedDynamicState2PatchControlPoints?: boolean;
}
/** [VkPhysicalDeviceExtendedDynamicState3FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.html) */
export interface PhysicalDeviceExtendedDynamicState3FeaturesEXT {
  extendedDynamicState3TessellationDomainOrigin?: boolean;
  extendedDynamicState3DepthClampEnable?: boolean;
  extendedDynamicState3PolygonMode?: boolean;
  extendedDynamicState3RasterizationSamples?: boolean;
  extendedDynamicState3SampleMask?: boolean;
  extendedDynamicState3AlphaToCoverageEnable?: boolean;
  extendedDynamicState3AlphaToOneEnable?: boolean;
  extendedDynamicState3LogicOpEnable?: boolean;
  extendedDynamicState3ColorBlendEnable?: boolean;
  extendedDynamicState3ColorBlendEquation?: boolean;
  extendedDynamicState3ColorWriteMask?: boolean;
  extendedDynamicState3RasterizationStream?: boolean;
  extendedDynamicState3ConservativeRasterizationMode?: boolean;
  extendedDynamicState3ExtraPrimitiveOverestimationSize?: boolean;
  extendedDynamicState3DepthClipEnable?: boolean;
  extendedDynamicState3SampleLocationsEnable?: boolean;
  extendedDynamicState3ColorBlendAdvanced?: boolean;
  extendedDynamicState3ProvokingVertexMode?: boolean;
  extendedDynamicState3LineRasterizationMode?: boolean;
  extendedDynamicState3LineStippleEnable?: boolean;
  extendedDynamicState3DepthClipNegativeOneToOne?: boolean;
  extendedDynamicState3ViewportWScalingEnable?: boolean;
  extendedDynamicState3ViewportSwizzle?: boolean;
  extendedDynamicState3CoverageToColorEnable?: boolean;
  extendedDynamicState3CoverageToColorLocation?: boolean;
  extendedDynamicState3CoverageModulationMode?: boolean;
  extendedDynamicState3CoverageModulationTableEnable?: boolean;
  extendedDynamicState3CoverageModulationTable?: boolean;
  extendedDynamicState3CoverageReductionMode?: boolean;
  extendedDynamicState3RepresentativeFragmentTestEnable?: boolean;
  extendedDynamicState3ShadingRateImageEnable?: boolean;
}
/** [VkPhysicalDeviceExtendedDynamicState3PropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicState3PropertiesEXT.html) */
export interface PhysicalDeviceExtendedDynamicState3PropertiesEXT {
  dynamicPrimitiveTopologyUnrestricted: boolean;
}
/** [VkPhysicalDeviceExtendedFlagsFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedFlagsFeaturesKHR.html) */
export interface PhysicalDeviceExtendedFlagsFeaturesKHR {
  extendedFlags?: boolean;
}
/** [VkColorBlendEquationEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkColorBlendEquationEXT.html) */
export interface ColorBlendEquationEXT {
  srcColorBlendFactor?: e.BlendFactor;
  dstColorBlendFactor?: e.BlendFactor;
  colorBlendOp?: e.BlendOp;
  srcAlphaBlendFactor?: e.BlendFactor;
  dstAlphaBlendFactor?: e.BlendFactor;
  alphaBlendOp?: e.BlendOp;
}
/** [VkColorBlendAdvancedEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkColorBlendAdvancedEXT.html) */
export interface ColorBlendAdvancedEXT {
  advancedBlendOp?: e.BlendOp;
  srcPremultiplied?: boolean;
  dstPremultiplied?: boolean;
  blendOverlap?: e.BlendOverlapEXT;
  clampResults?: boolean;
}
/** [VkRenderPassTransformBeginInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassTransformBeginInfoQCOM.html) */
export interface RenderPassTransformBeginInfoQCOM {
  transform?: e.SurfaceTransformFlagsKHR;
}
/** [VkCopyCommandTransformInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyCommandTransformInfoQCOM.html) */
export interface CopyCommandTransformInfoQCOM {
  transform?: e.SurfaceTransformFlagsKHR;
}
/** [VkCommandBufferInheritanceRenderPassTransformInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceRenderPassTransformInfoQCOM.html) */
export interface CommandBufferInheritanceRenderPassTransformInfoQCOM {
  transform?: e.SurfaceTransformFlagsKHR;
  renderArea?: Rect2D;
}
/** [VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV.html) */
export interface PhysicalDevicePartitionedAccelerationStructureFeaturesNV {
  partitionedAccelerationStructure?: boolean;
}
/** [VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV.html) */
export interface PhysicalDevicePartitionedAccelerationStructurePropertiesNV {
  maxPartitionCount: number;
}
/** [VkBuildPartitionedAccelerationStructureIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildPartitionedAccelerationStructureIndirectCommandNV.html) */
export interface BuildPartitionedAccelerationStructureIndirectCommandNV {
  opType?: e.PartitionedAccelerationStructureOpTypeNV;
  argCount?: number;
  argData?: StridedDeviceAddressNV;
}
/** [VkPartitionedAccelerationStructureFlagsNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureFlagsNV.html) */
export interface PartitionedAccelerationStructureFlagsNV {
  enablePartitionTranslation?: boolean;
}
/** [VkPartitionedAccelerationStructureWriteInstanceDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureWriteInstanceDataNV.html) */
export interface PartitionedAccelerationStructureWriteInstanceDataNV {
  transform?: TransformMatrixKHR;
  explicitAABB?: readonly number[] | Float32Array;
  instanceID?: number;
  instanceMask?: number;
  instanceContributionToHitGroupIndex?: number;
  instanceFlags?: e.PartitionedAccelerationStructureInstanceFlagsNV;
  instanceIndex?: number;
  partitionIndex?: number;
  accelerationStructure?: number | bigint;
}
/** [VkPartitionedAccelerationStructureUpdateInstanceDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureUpdateInstanceDataNV.html) */
export interface PartitionedAccelerationStructureUpdateInstanceDataNV {
  instanceIndex?: number;
  instanceContributionToHitGroupIndex?: number;
  accelerationStructure?: number | bigint;
}
/** [VkPartitionedAccelerationStructureWritePartitionTranslationDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureWritePartitionTranslationDataNV.html) */
export interface PartitionedAccelerationStructureWritePartitionTranslationDataNV {
  partitionIndex?: number;
  partitionTranslation?: readonly number[] | Float32Array;
}
/** [VkWriteDescriptorSetPartitionedAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetPartitionedAccelerationStructureNV.html) */
export interface WriteDescriptorSetPartitionedAccelerationStructureNV {
  accelerationStructures: readonly (number | bigint)[] | BigUint64Array;
}
/** [VkPartitionedAccelerationStructureInstancesInputNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureInstancesInputNV.html) */
export interface PartitionedAccelerationStructureInstancesInputNV {
  flags?: e.BuildAccelerationStructureFlagsKHR;
  instanceCount?: number;
  maxInstancePerPartitionCount?: number;
  partitionCount?: number;
  maxInstanceInGlobalPartitionCount?: number;
  next?: PartitionedAccelerationStructureInstancesInputNVNext;
}
/** The structs that you can give under `next` of {@link PartitionedAccelerationStructureInstancesInputNV}. */
export type PartitionedAccelerationStructureInstancesInputNVNext = {
  PartitionedAccelerationStructureFlagsNV?: PartitionedAccelerationStructureFlagsNV;
};
/** [VkBuildPartitionedAccelerationStructureInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildPartitionedAccelerationStructureInfoNV.html) */
export interface BuildPartitionedAccelerationStructureInfoNV {
  input?: PartitionedAccelerationStructureInstancesInputNV;
  srcAccelerationStructureData?: number | bigint;
  dstAccelerationStructureData?: number | bigint;
  scratchData?: number | bigint;
  srcInfos?: number | bigint;
  srcInfosCount?: number | bigint;
}
/** [VkPhysicalDeviceDiagnosticsConfigFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDiagnosticsConfigFeaturesNV.html) */
export interface PhysicalDeviceDiagnosticsConfigFeaturesNV {
  diagnosticsConfig?: boolean;
}
/** [VkDeviceDiagnosticsConfigCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceDiagnosticsConfigCreateInfoNV.html) */
export interface DeviceDiagnosticsConfigCreateInfoNV {
  flags?: e.DeviceDiagnosticsConfigFlagsNV;
}
/** [VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures.html) */
export interface PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {
  shaderZeroInitializeWorkgroupMemory?: boolean;
}
/** [VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR.html) */
export interface PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR {
  shaderSubgroupUniformControlFlow?: boolean;
}
/** [VkPhysicalDeviceRobustness2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRobustness2FeaturesKHR.html) */
export interface PhysicalDeviceRobustness2FeaturesKHR {
  robustBufferAccess2?: boolean;
  robustImageAccess2?: boolean;
  nullDescriptor?: boolean;
}
/** [VkPhysicalDeviceRobustness2PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRobustness2PropertiesKHR.html) */
export interface PhysicalDeviceRobustness2PropertiesKHR {
  robustStorageBufferAccessSizeAlignment: bigint;
  robustUniformBufferAccessSizeAlignment: bigint;
}
/** [VkPhysicalDeviceImageRobustnessFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageRobustnessFeatures.html) */
export interface PhysicalDeviceImageRobustnessFeatures {
  robustImageAccess?: boolean;
}
/** [VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR.html) */
export interface PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR {
  workgroupMemoryExplicitLayout?: boolean;
  workgroupMemoryExplicitLayoutScalarBlockLayout?: boolean;
  workgroupMemoryExplicitLayout8BitAccess?: boolean;
  workgroupMemoryExplicitLayout16BitAccess?: boolean;
}
/** [VkPhysicalDevicePortabilitySubsetFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePortabilitySubsetFeaturesKHR.html) */
export interface PhysicalDevicePortabilitySubsetFeaturesKHR {
  constantAlphaColorBlendFactors?: boolean;
  events?: boolean;
  imageViewFormatReinterpretation?: boolean;
  imageViewFormatSwizzle?: boolean;
  imageView2DOn3DImage?: boolean;
  multisampleArrayImage?: boolean;
  mutableComparisonSamplers?: boolean;
  pointPolygons?: boolean;
  samplerMipLodBias?: boolean;
  separateStencilMaskRef?: boolean;
  shaderSampleRateInterpolationFunctions?: boolean;
  tessellationIsolines?: boolean;
  tessellationPointMode?: boolean;
  triangleFans?: boolean;
  vertexAttributeAccessBeyondStride?: boolean;
}
/** [VkPhysicalDevicePortabilitySubsetPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePortabilitySubsetPropertiesKHR.html) */
export interface PhysicalDevicePortabilitySubsetPropertiesKHR {
  minVertexInputBindingStrideAlignment: number;
}
/** [VkPhysicalDevice4444FormatsFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice4444FormatsFeaturesEXT.html) */
export interface PhysicalDevice4444FormatsFeaturesEXT {
  formatA4R4G4B4?: boolean;
  formatA4B4G4R4?: boolean;
}
/** [VkPhysicalDeviceSubpassShadingFeaturesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubpassShadingFeaturesHUAWEI.html) */
export interface PhysicalDeviceSubpassShadingFeaturesHUAWEI {
  subpassShading?: boolean;
}
/** [VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI.html) */
export interface PhysicalDeviceClusterCullingShaderFeaturesHUAWEI {
  clustercullingShader?: boolean;
  multiviewClusterCullingShader?: boolean;
  next?: PhysicalDeviceClusterCullingShaderFeaturesHUAWEINext;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceClusterCullingShaderFeaturesHUAWEI}. */
export type PhysicalDeviceClusterCullingShaderFeaturesHUAWEINext = {
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI?: PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI;
};
/** [VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI.html) */
export interface PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI {
  clusterShadingRate?: boolean;
}
/** [VkBufferCopy2](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCopy2.html) */
export interface BufferCopy2 {
  srcOffset?: number | bigint;
  dstOffset?: number | bigint;
  size?: number | bigint;
}
/** [VkImageCopy2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCopy2.html) */
export interface ImageCopy2 {
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
}
/** [VkImageBlit2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageBlit2.html) */
export interface ImageBlit2 {
  srcSubresource?: ImageSubresourceLayers;
  srcOffsets?: readonly Offset3D[];
  dstSubresource?: ImageSubresourceLayers;
  dstOffsets?: readonly Offset3D[];
  next?: ImageBlit2Next;
}
/** The structs that you can give under `next` of {@link ImageBlit2}. */
export type ImageBlit2Next = {
  CopyCommandTransformInfoQCOM?: CopyCommandTransformInfoQCOM;
};
/** The structs that you can give under `next` of {@link ImageBlit2}. */
export type ImageBlit2KHRNext = ImageBlit2Next;
/** [VkBufferImageCopy2](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferImageCopy2.html) */
export interface BufferImageCopy2 {
  bufferOffset?: number | bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
  next?: BufferImageCopy2Next;
}
/** The structs that you can give under `next` of {@link BufferImageCopy2}. */
export type BufferImageCopy2Next = {
  CopyCommandTransformInfoQCOM?: CopyCommandTransformInfoQCOM;
};
/** The structs that you can give under `next` of {@link BufferImageCopy2}. */
export type BufferImageCopy2KHRNext = BufferImageCopy2Next;
/** [VkImageResolve2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageResolve2.html) */
export interface ImageResolve2 {
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
}
/** [VkCopyBufferInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyBufferInfo2.html) */
export interface CopyBufferInfo2 {
  srcBuffer: Buffer;
  dstBuffer: Buffer;
  regions: readonly BufferCopy2[];
}
/** [VkCopyImageInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageInfo2.html) */
export interface CopyImageInfo2 {
  srcImage: Image;
  srcImageLayout?: e.ImageLayout;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  regions: readonly ImageCopy2[];
}
/** [VkBlitImageInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkBlitImageInfo2.html) */
export interface BlitImageInfo2 {
  srcImage: Image;
  srcImageLayout?: e.ImageLayout;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  regions: readonly ImageBlit2[];
  filter?: e.Filter;
  next?: BlitImageInfo2Next;
}
/** The structs that you can give under `next` of {@link BlitImageInfo2}. */
export type BlitImageInfo2Next = {
  BlitImageCubicWeightsInfoQCOM?: BlitImageCubicWeightsInfoQCOM;
};
/** The structs that you can give under `next` of {@link BlitImageInfo2}. */
export type BlitImageInfo2KHRNext = BlitImageInfo2Next;
/** [VkCopyBufferToImageInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyBufferToImageInfo2.html) */
export interface CopyBufferToImageInfo2 {
  srcBuffer: Buffer;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  regions: readonly BufferImageCopy2[];
}
/** [VkCopyImageToBufferInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToBufferInfo2.html) */
export interface CopyImageToBufferInfo2 {
  srcImage: Image;
  srcImageLayout?: e.ImageLayout;
  dstBuffer: Buffer;
  regions: readonly BufferImageCopy2[];
}
/** [VkResolveImageInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveImageInfo2.html) */
export interface ResolveImageInfo2 {
  srcImage: Image;
  srcImageLayout?: e.ImageLayout;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  regions: readonly ImageResolve2[];
  next?: ResolveImageInfo2Next;
}
/** The structs that you can give under `next` of {@link ResolveImageInfo2}. */
export type ResolveImageInfo2Next = {
  ResolveImageModeInfoKHR?: ResolveImageModeInfoKHR;
};
/** The structs that you can give under `next` of {@link ResolveImageInfo2}. */
export type ResolveImageInfo2KHRNext = ResolveImageInfo2Next;
/** [VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT.html) */
export interface PhysicalDeviceShaderImageAtomicInt64FeaturesEXT {
  shaderImageInt64Atomics?: boolean;
  sparseImageInt64Atomics?: boolean;
}
/** [VkFragmentShadingRateAttachmentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFragmentShadingRateAttachmentInfoKHR.html) */
export interface FragmentShadingRateAttachmentInfoKHR {
  fragmentShadingRateAttachment?: AttachmentReference2 | null;
  shadingRateAttachmentTexelSize?: Extent2D;
}
/** [VkPipelineFragmentShadingRateStateCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineFragmentShadingRateStateCreateInfoKHR.html) */
export interface PipelineFragmentShadingRateStateCreateInfoKHR {
  fragmentSize?: Extent2D;
  combinerOps?: readonly e.FragmentShadingRateCombinerOpKHR[];
}
/** [VkPhysicalDeviceFragmentShadingRateFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateFeaturesKHR.html) */
export interface PhysicalDeviceFragmentShadingRateFeaturesKHR {
  pipelineFragmentShadingRate?: boolean;
  primitiveFragmentShadingRate?: boolean;
  attachmentFragmentShadingRate?: boolean;
}
/** [VkPhysicalDeviceFragmentShadingRatePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRatePropertiesKHR.html) */
export interface PhysicalDeviceFragmentShadingRatePropertiesKHR {
  minFragmentShadingRateAttachmentTexelSize: Out<Extent2D>;
  maxFragmentShadingRateAttachmentTexelSize: Out<Extent2D>;
  maxFragmentShadingRateAttachmentTexelSizeAspectRatio: number;
  primitiveFragmentShadingRateWithMultipleViewports: boolean;
  layeredShadingRateAttachments: boolean;
  fragmentShadingRateNonTrivialCombinerOps: boolean;
  maxFragmentSize: Out<Extent2D>;
  maxFragmentSizeAspectRatio: number;
  maxFragmentShadingRateCoverageSamples: number;
  maxFragmentShadingRateRasterizationSamples: e.SampleCountFlags;
  fragmentShadingRateWithShaderDepthStencilWrites: boolean;
  fragmentShadingRateWithSampleMask: boolean;
  fragmentShadingRateWithShaderSampleMask: boolean;
  fragmentShadingRateWithConservativeRasterization: boolean;
  fragmentShadingRateWithFragmentShaderInterlock: boolean;
  fragmentShadingRateWithCustomSampleLocations: boolean;
  fragmentShadingRateStrictMultiplyCombiner: boolean;
}
/** [VkPhysicalDeviceFragmentShadingRateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateKHR.html) */
export interface PhysicalDeviceFragmentShadingRateKHR {
  sampleCounts: e.SampleCountFlags;
  fragmentSize: Out<Extent2D>;
}
/** [VkPhysicalDeviceShaderTerminateInvocationFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTerminateInvocationFeatures.html) */
export interface PhysicalDeviceShaderTerminateInvocationFeatures {
  shaderTerminateInvocation?: boolean;
}
/** [VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV.html) */
export interface PhysicalDeviceFragmentShadingRateEnumsFeaturesNV {
  fragmentShadingRateEnums?: boolean;
  supersampleFragmentShadingRates?: boolean;
  noInvocationFragmentShadingRates?: boolean;
}
/** [VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV.html) */
export interface PhysicalDeviceFragmentShadingRateEnumsPropertiesNV {
  maxFragmentShadingRateInvocationCount: e.SampleCountFlags;
}
/** [VkPipelineFragmentShadingRateEnumStateCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineFragmentShadingRateEnumStateCreateInfoNV.html) */
export interface PipelineFragmentShadingRateEnumStateCreateInfoNV {
  shadingRateType?: e.FragmentShadingRateTypeNV;
  shadingRate?: e.FragmentShadingRateNV;
  combinerOps?: readonly e.FragmentShadingRateCombinerOpKHR[];
}
/** [VkAccelerationStructureBuildSizesInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildSizesInfoKHR.html) */
export interface AccelerationStructureBuildSizesInfoKHR {
  accelerationStructureSize: bigint;
  updateScratchSize: bigint;
  buildScratchSize: bigint;
}
/** [VkPhysicalDeviceImage2DViewOf3DFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImage2DViewOf3DFeaturesEXT.html) */
export interface PhysicalDeviceImage2DViewOf3DFeaturesEXT {
  image2DViewOf3D?: boolean;
  sampler2DViewOf3D?: boolean;
}
/** [VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT.html) */
export interface PhysicalDeviceImageSlicedViewOf3DFeaturesEXT {
  imageSlicedViewOf3D?: boolean;
}
/** [VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT.html) */
export interface PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT {
  attachmentFeedbackLoopDynamicState?: boolean;
}
/** [VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT.html) */
export interface PhysicalDeviceLegacyVertexAttributesFeaturesEXT {
  legacyVertexAttributes?: boolean;
}
/** [VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT.html) */
export interface PhysicalDeviceLegacyVertexAttributesPropertiesEXT {
  nativeUnalignedPerformance: boolean;
}
/** [VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT.html) */
export interface PhysicalDeviceMutableDescriptorTypeFeaturesEXT {
  mutableDescriptorType?: boolean;
}
/** [VkMutableDescriptorTypeListEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMutableDescriptorTypeListEXT.html) */
export interface MutableDescriptorTypeListEXT {
  descriptorTypes?: readonly e.DescriptorType[] | null;
}
/** [VkMutableDescriptorTypeCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMutableDescriptorTypeCreateInfoEXT.html) */
export interface MutableDescriptorTypeCreateInfoEXT {
  mutableDescriptorTypeLists?: readonly MutableDescriptorTypeListEXT[] | null;
}
/** [VkPhysicalDeviceDepthClipControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClipControlFeaturesEXT.html) */
export interface PhysicalDeviceDepthClipControlFeaturesEXT {
  depthClipControl?: boolean;
}
/** [VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT.html) */
export interface PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT {
  zeroInitializeDeviceMemory?: boolean;
}
/** [VkBeginCustomResolveInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBeginCustomResolveInfoEXT.html) */
export interface BeginCustomResolveInfoEXT {
}
/** [VkPhysicalDeviceCustomResolveFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCustomResolveFeaturesEXT.html) */
export interface PhysicalDeviceCustomResolveFeaturesEXT {
  customResolve?: boolean;
}
/** [VkCustomResolveCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCustomResolveCreateInfoEXT.html) */
export interface CustomResolveCreateInfoEXT {
  customResolve?: boolean;
  colorAttachmentCount?: number;
  colorAttachmentFormats?: readonly e.Format[] | null;
  depthAttachmentFormat?: e.Format;
  stencilAttachmentFormat?: e.Format;
}
/** [VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.html) */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT {
  deviceGeneratedCommands?: boolean;
  dynamicGeneratedPipelineLayout?: boolean;
}
/** [VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.html) */
export interface PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT {
  maxIndirectPipelineCount: number;
  maxIndirectShaderObjectCount: number;
  maxIndirectSequenceCount: number;
  maxIndirectCommandsTokenCount: number;
  maxIndirectCommandsTokenOffset: number;
  maxIndirectCommandsIndirectStride: number;
  supportedIndirectCommandsInputModes: e.IndirectCommandsInputModeFlagsEXT;
  supportedIndirectCommandsShaderStages: e.ShaderStageFlags;
  supportedIndirectCommandsShaderStagesPipelineBinding: e.ShaderStageFlags;
  supportedIndirectCommandsShaderStagesShaderBinding: e.ShaderStageFlags;
  deviceGeneratedCommandsTransformFeedback: boolean;
  deviceGeneratedCommandsMultiDrawIndirectCount: boolean;
}
/** [VkGeneratedCommandsPipelineInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsPipelineInfoEXT.html) */
export interface GeneratedCommandsPipelineInfoEXT {
  pipeline: Pipeline;
}
/** [VkGeneratedCommandsShaderInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsShaderInfoEXT.html) */
export interface GeneratedCommandsShaderInfoEXT {
  shaders: readonly ShaderEXT[];
}
/** [VkGeneratedCommandsMemoryRequirementsInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsMemoryRequirementsInfoEXT.html) */
export interface GeneratedCommandsMemoryRequirementsInfoEXT {
  indirectExecutionSet?: IndirectExecutionSetEXT | null;
  indirectCommandsLayout: IndirectCommandsLayoutEXT;
  maxSequenceCount?: number;
  maxDrawCount?: number;
  next?: GeneratedCommandsMemoryRequirementsInfoEXTNext;
}
/** The structs that you can give under `next` of {@link GeneratedCommandsMemoryRequirementsInfoEXT}. */
export type GeneratedCommandsMemoryRequirementsInfoEXTNext = {
  GeneratedCommandsPipelineInfoEXT?: GeneratedCommandsPipelineInfoEXT;
  GeneratedCommandsShaderInfoEXT?: GeneratedCommandsShaderInfoEXT;
};
/** [VkIndirectExecutionSetPipelineInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetPipelineInfoEXT.html) */
export interface IndirectExecutionSetPipelineInfoEXT {
  initialPipeline: Pipeline;
  maxPipelineCount?: number;
}
/** [VkIndirectExecutionSetShaderLayoutInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetShaderLayoutInfoEXT.html) */
export interface IndirectExecutionSetShaderLayoutInfoEXT {
  setLayouts?: readonly (DescriptorSetLayout | null)[] | null;
}
/** [VkIndirectExecutionSetShaderInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetShaderInfoEXT.html) */
export interface IndirectExecutionSetShaderInfoEXT {
  initialShaders: readonly ShaderEXT[];
  setLayoutInfos?: readonly IndirectExecutionSetShaderLayoutInfoEXT[] | null;
  maxShaderCount?: number;
  pushConstantRanges?: readonly PushConstantRange[] | null;
}
/** [VkIndirectExecutionSetInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetInfoEXT.html) */
export type IndirectExecutionSetInfoEXT = OneOf<{
  pipelineInfo: IndirectExecutionSetPipelineInfoEXT;
  shaderInfo: IndirectExecutionSetShaderInfoEXT;
}>;
/** [VkIndirectExecutionSetCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetCreateInfoEXT.html) */
export interface IndirectExecutionSetCreateInfoEXT {
  type?: e.IndirectExecutionSetInfoTypeEXT;
  info?: IndirectExecutionSetInfoEXT;
}
/** [VkGeneratedCommandsInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsInfoEXT.html) */
export interface GeneratedCommandsInfoEXT {
  shaderStages?: e.ShaderStageFlags;
  indirectExecutionSet?: IndirectExecutionSetEXT | null;
  indirectCommandsLayout: IndirectCommandsLayoutEXT;
  indirectAddress?: number | bigint;
  indirectAddressSize?: number | bigint;
  preprocessAddress?: number | bigint;
  preprocessSize?: number | bigint;
  maxSequenceCount?: number;
  sequenceCountAddress?: number | bigint;
  maxDrawCount?: number;
  next?: GeneratedCommandsInfoEXTNext;
}
/** The structs that you can give under `next` of {@link GeneratedCommandsInfoEXT}. */
export type GeneratedCommandsInfoEXTNext = {
  GeneratedCommandsPipelineInfoEXT?: GeneratedCommandsPipelineInfoEXT;
  GeneratedCommandsShaderInfoEXT?: GeneratedCommandsShaderInfoEXT;
};
/** [VkWriteIndirectExecutionSetPipelineEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteIndirectExecutionSetPipelineEXT.html) */
export interface WriteIndirectExecutionSetPipelineEXT {
  index?: number;
  pipeline: Pipeline;
}
/** [VkWriteIndirectExecutionSetShaderEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteIndirectExecutionSetShaderEXT.html) */
export interface WriteIndirectExecutionSetShaderEXT {
  index?: number;
  shader: ShaderEXT;
}
/** [VkIndirectCommandsLayoutCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutCreateInfoEXT.html) */
export interface IndirectCommandsLayoutCreateInfoEXT {
  flags?: e.IndirectCommandsLayoutUsageFlagsEXT;
  shaderStages?: e.ShaderStageFlags;
  indirectStride?: number;
  pipelineLayout?: PipelineLayout | null;
  tokens: readonly IndirectCommandsLayoutTokenEXT[];
  next?: IndirectCommandsLayoutCreateInfoEXTNext;
}
/** The structs that you can give under `next` of {@link IndirectCommandsLayoutCreateInfoEXT}. */
export type IndirectCommandsLayoutCreateInfoEXTNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
};
/** [VkIndirectCommandsLayoutTokenEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutTokenEXT.html) */
export interface IndirectCommandsLayoutTokenEXT {
  type?: e.IndirectCommandsTokenTypeEXT;
  data?: IndirectCommandsTokenDataEXT;
  offset?: number;
  next?: IndirectCommandsLayoutTokenEXTNext;
}
/** The structs that you can give under `next` of {@link IndirectCommandsLayoutTokenEXT}. */
export type IndirectCommandsLayoutTokenEXTNext = {
  PushConstantBankInfoNV?: PushConstantBankInfoNV;
};
/** [VkDrawIndirectCountIndirectCommandEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirectCountIndirectCommandEXT.html) */
export interface DrawIndirectCountIndirectCommandEXT {
  bufferAddress?: number | bigint;
  stride?: number;
  commandCount?: number;
}
/** [VkIndirectCommandsVertexBufferTokenEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsVertexBufferTokenEXT.html) */
export interface IndirectCommandsVertexBufferTokenEXT {
  vertexBindingUnit?: number;
}
/** [VkBindVertexBufferIndirectCommandEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVertexBufferIndirectCommandEXT.html) */
export interface BindVertexBufferIndirectCommandEXT {
  bufferAddress?: number | bigint;
  size?: number;
  stride?: number;
}
/** [VkIndirectCommandsIndexBufferTokenEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsIndexBufferTokenEXT.html) */
export interface IndirectCommandsIndexBufferTokenEXT {
  mode?: e.IndirectCommandsInputModeFlagsEXT;
}
/** [VkBindIndexBufferIndirectCommandEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindIndexBufferIndirectCommandEXT.html) */
export interface BindIndexBufferIndirectCommandEXT {
  bufferAddress?: number | bigint;
  size?: number;
  indexType?: e.IndexType;
}
/** [VkIndirectCommandsPushConstantTokenEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsPushConstantTokenEXT.html) */
export interface IndirectCommandsPushConstantTokenEXT {
  updateRange?: PushConstantRange;
}
/** [VkIndirectCommandsExecutionSetTokenEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsExecutionSetTokenEXT.html) */
export interface IndirectCommandsExecutionSetTokenEXT {
  type?: e.IndirectExecutionSetInfoTypeEXT;
  shaderStages?: e.ShaderStageFlags;
}
/** [VkIndirectCommandsTokenDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsTokenDataEXT.html) */
export type IndirectCommandsTokenDataEXT = OneOf<{
  pushConstant: IndirectCommandsPushConstantTokenEXT;
  vertexBuffer: IndirectCommandsVertexBufferTokenEXT;
  indexBuffer: IndirectCommandsIndexBufferTokenEXT;
  executionSet: IndirectCommandsExecutionSetTokenEXT;
}>;
/** [VkPipelineViewportDepthClipControlCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportDepthClipControlCreateInfoEXT.html) */
export interface PipelineViewportDepthClipControlCreateInfoEXT {
  negativeOneToOne?: boolean;
}
/** [VkPhysicalDeviceDepthClampControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClampControlFeaturesEXT.html) */
export interface PhysicalDeviceDepthClampControlFeaturesEXT {
  depthClampControl?: boolean;
}
/** [VkPipelineViewportDepthClampControlCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportDepthClampControlCreateInfoEXT.html) */
export interface PipelineViewportDepthClampControlCreateInfoEXT {
  depthClampMode?: e.DepthClampModeEXT;
  depthClampRange?: DepthClampRangeEXT | null;
}
/** [VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT.html) */
export interface PhysicalDeviceVertexInputDynamicStateFeaturesEXT {
  vertexInputDynamicState?: boolean;
}
/** [VkPhysicalDeviceExternalMemoryRDMAFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalMemoryRDMAFeaturesNV.html) */
export interface PhysicalDeviceExternalMemoryRDMAFeaturesNV {
  externalMemoryRDMA?: boolean;
}
/** [VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR.html) */
export interface PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR {
  shaderRelaxedExtendedInstruction?: boolean;
}
/** [VkVertexInputBindingDescription2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDescription2EXT.html) */
export interface VertexInputBindingDescription2EXT {
  binding?: number;
  stride?: number;
  inputRate?: e.VertexInputRate;
  divisor?: number;
}
/** [VkVertexInputAttributeDescription2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputAttributeDescription2EXT.html) */
export interface VertexInputAttributeDescription2EXT {
  location?: number;
  binding?: number;
  format?: e.Format;
  offset?: number;
}
/** [VkPhysicalDeviceColorWriteEnableFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceColorWriteEnableFeaturesEXT.html) */
export interface PhysicalDeviceColorWriteEnableFeaturesEXT {
  colorWriteEnable?: boolean;
}
/** [VkPipelineColorWriteCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorWriteCreateInfoEXT.html) */
export interface PipelineColorWriteCreateInfoEXT {
  colorWriteEnables?: readonly boolean[] | null;
}
/** [VkMemoryBarrier2](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrier2.html) */
export interface MemoryBarrier2 {
  srcStageMask?: e.PipelineStageFlags2 | number;
  srcAccessMask?: e.AccessFlags2 | number;
  dstStageMask?: e.PipelineStageFlags2 | number;
  dstAccessMask?: e.AccessFlags2 | number;
}
/** [VkImageMemoryBarrier2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryBarrier2.html) */
export interface ImageMemoryBarrier2 {
  srcStageMask?: e.PipelineStageFlags2 | number;
  srcAccessMask?: e.AccessFlags2 | number;
  dstStageMask?: e.PipelineStageFlags2 | number;
  dstAccessMask?: e.AccessFlags2 | number;
  oldLayout?: e.ImageLayout;
  newLayout?: e.ImageLayout;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  image: Image;
  subresourceRange?: ImageSubresourceRange;
  next?: ImageMemoryBarrier2Next;
}
/** The structs that you can give under `next` of {@link ImageMemoryBarrier2}. */
export type ImageMemoryBarrier2Next = {
  SampleLocationsInfoEXT?: SampleLocationsInfoEXT;
  MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR;
  ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT;
};
/** The structs that you can give under `next` of {@link ImageMemoryBarrier2}. */
export type ImageMemoryBarrier2KHRNext = ImageMemoryBarrier2Next;
/** [VkBufferMemoryBarrier2](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryBarrier2.html) */
export interface BufferMemoryBarrier2 {
  srcStageMask?: e.PipelineStageFlags2 | number;
  srcAccessMask?: e.AccessFlags2 | number;
  dstStageMask?: e.PipelineStageFlags2 | number;
  dstAccessMask?: e.AccessFlags2 | number;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  buffer: Buffer;
  offset?: number | bigint;
  size?: number | bigint;
  next?: BufferMemoryBarrier2Next;
}
/** The structs that you can give under `next` of {@link BufferMemoryBarrier2}. */
export type BufferMemoryBarrier2Next = {
  MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR;
  ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT;
};
/** The structs that you can give under `next` of {@link BufferMemoryBarrier2}. */
export type BufferMemoryBarrier2KHRNext = BufferMemoryBarrier2Next;
/** [VkMemoryBarrierAccessFlags3KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrierAccessFlags3KHR.html) */
export interface MemoryBarrierAccessFlags3KHR {
  srcAccessMask3?: e.AccessFlags3KHR | number;
  dstAccessMask3?: e.AccessFlags3KHR | number;
}
/** [VkDependencyInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDependencyInfo.html) */
export interface DependencyInfo {
  dependencyFlags?: e.DependencyFlags;
  memoryBarriers?: readonly MemoryBarrier2[] | null;
  bufferMemoryBarriers?: readonly BufferMemoryBarrier2[] | null;
  imageMemoryBarriers?: readonly ImageMemoryBarrier2[] | null;
  next?: DependencyInfoNext;
}
/** The structs that you can give under `next` of {@link DependencyInfo}. */
export type DependencyInfoNext = {
  TensorMemoryBarrierARM?: TensorMemoryBarrierARM;
  TensorDependencyInfoARM?: TensorDependencyInfoARM;
  MemoryRangeBarriersInfoKHR?: MemoryRangeBarriersInfoKHR;
};
/** The structs that you can give under `next` of {@link DependencyInfo}. */
export type DependencyInfoKHRNext = DependencyInfoNext;
/** [VkSemaphoreSubmitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreSubmitInfo.html) */
export interface SemaphoreSubmitInfo {
  semaphore: Semaphore;
  value?: number | bigint;
  stageMask?: e.PipelineStageFlags2 | number;
  deviceIndex?: number;
}
/** [VkCommandBufferSubmitInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferSubmitInfo.html) */
export interface CommandBufferSubmitInfo {
  commandBuffer: CommandBuffer;
  deviceMask?: number;
  next?: CommandBufferSubmitInfoNext;
}
/** The structs that you can give under `next` of {@link CommandBufferSubmitInfo}. */
export type CommandBufferSubmitInfoNext = {
  RenderPassStripeSubmitInfoARM?: RenderPassStripeSubmitInfoARM;
};
/** The structs that you can give under `next` of {@link CommandBufferSubmitInfo}. */
export type CommandBufferSubmitInfoKHRNext = CommandBufferSubmitInfoNext;
/** [VkSubmitInfo2](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubmitInfo2.html) */
export interface SubmitInfo2 {
  flags?: e.SubmitFlags;
  waitSemaphoreInfos?: readonly SemaphoreSubmitInfo[] | null;
  commandBufferInfos?: readonly CommandBufferSubmitInfo[] | null;
  signalSemaphoreInfos?: readonly SemaphoreSubmitInfo[] | null;
  next?: SubmitInfo2Next;
}
/** The structs that you can give under `next` of {@link SubmitInfo2}. */
export type SubmitInfo2Next = {
  Win32KeyedMutexAcquireReleaseInfoNV?: Win32KeyedMutexAcquireReleaseInfoNV;
  Win32KeyedMutexAcquireReleaseInfoKHR?: Win32KeyedMutexAcquireReleaseInfoKHR;
  PerformanceQuerySubmitInfoKHR?: PerformanceQuerySubmitInfoKHR;
  FrameBoundaryEXT?: FrameBoundaryEXT;
  LatencySubmissionPresentIdNV?: LatencySubmissionPresentIdNV;
  FrameBoundaryTensorsARM?: FrameBoundaryTensorsARM;
};
/** The structs that you can give under `next` of {@link SubmitInfo2}. */
export type SubmitInfo2KHRNext = SubmitInfo2Next;
/** [VkQueueFamilyCheckpointProperties2NV](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyCheckpointProperties2NV.html) */
export interface QueueFamilyCheckpointProperties2NV {
  checkpointExecutionStageMask: e.PipelineStageFlags2;
}
/** [VkCheckpointData2NV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCheckpointData2NV.html) */
export interface CheckpointData2NV {
  stage: e.PipelineStageFlags2;
  checkpointMarker: bigint | null;
}
/** [VkPhysicalDeviceSynchronization2Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSynchronization2Features.html) */
export interface PhysicalDeviceSynchronization2Features {
  synchronization2?: boolean;
}
/** [VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR.html) */
export interface PhysicalDeviceUnifiedImageLayoutsFeaturesKHR {
  unifiedImageLayouts?: boolean;
  unifiedImageLayoutsVideo?: boolean;
}
/** [VkPhysicalDeviceHostImageCopyFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostImageCopyFeatures.html) */
export interface PhysicalDeviceHostImageCopyFeatures {
  hostImageCopy?: boolean;
}
/** [VkPhysicalDeviceHostImageCopyProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostImageCopyProperties.html) */
export interface PhysicalDeviceHostImageCopyProperties {
  copySrcLayoutCount: number;
  copySrcLayouts: e.ImageLayout[];
  copyDstLayoutCount: number;
  copyDstLayouts: e.ImageLayout[];
  optimalTilingLayoutUUID: number[];
  identicalMemoryTypeRequirements: boolean;
}
/** [VkMemoryToImageCopy](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryToImageCopy.html) */
export interface MemoryToImageCopy {
  hostPointer: HostMemory | bigint;
  memoryRowLength?: number;
  memoryImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
}
/** [VkImageToMemoryCopy](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageToMemoryCopy.html) */
export interface ImageToMemoryCopy {
  hostPointer: HostMemory | bigint;
  memoryRowLength?: number;
  memoryImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
}
/** [VkCopyMemoryToImageInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageInfo.html) */
export interface CopyMemoryToImageInfo {
  flags?: e.HostImageCopyFlags;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  regions: readonly MemoryToImageCopy[];
}
/** [VkCopyImageToMemoryInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToMemoryInfo.html) */
export interface CopyImageToMemoryInfo {
  flags?: e.HostImageCopyFlags;
  srcImage: Image;
  srcImageLayout?: e.ImageLayout;
  regions: readonly ImageToMemoryCopy[];
}
/** [VkCopyImageToImageInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToImageInfo.html) */
export interface CopyImageToImageInfo {
  flags?: e.HostImageCopyFlags;
  srcImage: Image;
  srcImageLayout?: e.ImageLayout;
  dstImage: Image;
  dstImageLayout?: e.ImageLayout;
  regions: readonly ImageCopy2[];
}
/** [VkHostImageLayoutTransitionInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageLayoutTransitionInfo.html) */
export interface HostImageLayoutTransitionInfo {
  image: Image;
  oldLayout?: e.ImageLayout;
  newLayout?: e.ImageLayout;
  subresourceRange?: ImageSubresourceRange;
}
/** [VkSubresourceHostMemcpySize](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceHostMemcpySize.html) */
export interface SubresourceHostMemcpySize {
  size: bigint;
}
/** [VkHostImageCopyDevicePerformanceQuery](https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageCopyDevicePerformanceQuery.html) */
export interface HostImageCopyDevicePerformanceQuery {
  optimalDeviceAccess: boolean;
  identicalMemoryLayout: boolean;
}
/** [VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT.html) */
export interface PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT {
  primitivesGeneratedQuery?: boolean;
  primitivesGeneratedQueryWithRasterizerDiscard?: boolean;
  primitivesGeneratedQueryWithNonZeroStreams?: boolean;
}
/** [VkPhysicalDeviceLegacyDitheringFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLegacyDitheringFeaturesEXT.html) */
export interface PhysicalDeviceLegacyDitheringFeaturesEXT {
  legacyDithering?: boolean;
}
/** [VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT.html) */
export interface PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT {
  multisampledRenderToSingleSampled?: boolean;
}
/** [VkSurfaceCapabilitiesPresentId2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesPresentId2KHR.html) */
export interface SurfaceCapabilitiesPresentId2KHR {
  presentId2Supported: boolean;
}
/** [VkSurfaceCapabilitiesPresentWait2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesPresentWait2KHR.html) */
export interface SurfaceCapabilitiesPresentWait2KHR {
  presentWait2Supported: boolean;
}
/** [VkSubpassResolvePerformanceQueryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassResolvePerformanceQueryEXT.html) */
export interface SubpassResolvePerformanceQueryEXT {
  optimal: boolean;
}
/** [VkMultisampledRenderToSingleSampledInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMultisampledRenderToSingleSampledInfoEXT.html) */
export interface MultisampledRenderToSingleSampledInfoEXT {
  multisampledRenderToSingleSampledEnable?: boolean;
  rasterizationSamples?: e.SampleCountFlags;
}
/** [VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT.html) */
export interface PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT {
  multisampledRenderToSwapchain?: boolean;
}
/** [VkPhysicalDevicePipelineProtectedAccessFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineProtectedAccessFeatures.html) */
export interface PhysicalDevicePipelineProtectedAccessFeatures {
  pipelineProtectedAccess?: boolean;
}
/** [VkQueueFamilyVideoPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyVideoPropertiesKHR.html) */
export interface QueueFamilyVideoPropertiesKHR {
  videoCodecOperations: e.VideoCodecOperationFlagsKHR;
}
/** [VkQueueFamilyQueryResultStatusPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyQueryResultStatusPropertiesKHR.html) */
export interface QueueFamilyQueryResultStatusPropertiesKHR {
  queryResultStatusSupport: boolean;
}
/** [VkVideoProfileListInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoProfileListInfoKHR.html) */
export interface VideoProfileListInfoKHR {
  profiles?: readonly VideoProfileInfoKHR[] | null;
}
/** [VkPhysicalDeviceVideoFormatInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoFormatInfoKHR.html) */
export interface PhysicalDeviceVideoFormatInfoKHR {
  imageUsage?: e.ImageUsageFlags;
  next?: PhysicalDeviceVideoFormatInfoKHRNext;
}
/** The structs that you can give under `next` of {@link PhysicalDeviceVideoFormatInfoKHR}. */
export type PhysicalDeviceVideoFormatInfoKHRNext = {
  ImageUsageFlags2CreateInfoKHR?: ImageUsageFlags2CreateInfoKHR;
  VideoProfileListInfoKHR?: VideoProfileListInfoKHR;
};
/** [VkVideoFormatPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatPropertiesKHR.html) */
export interface VideoFormatPropertiesKHR {
  format: e.Format;
  componentMapping: Out<ComponentMapping>;
  imageCreateFlags: e.ImageCreateFlags;
  imageType: e.ImageType;
  imageTiling: e.ImageTiling;
  imageUsageFlags: e.ImageUsageFlags;
}
/** [VkVideoEncodeQuantizationMapCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQuantizationMapCapabilitiesKHR.html) */
export interface VideoEncodeQuantizationMapCapabilitiesKHR {
  maxQuantizationMapExtent: Out<Extent2D>;
}
/** [VkVideoEncodeH264QuantizationMapCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264QuantizationMapCapabilitiesKHR.html) */
export interface VideoEncodeH264QuantizationMapCapabilitiesKHR {
  minQpDelta: number;
  maxQpDelta: number;
}
/** [VkVideoEncodeH265QuantizationMapCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265QuantizationMapCapabilitiesKHR.html) */
export interface VideoEncodeH265QuantizationMapCapabilitiesKHR {
  minQpDelta: number;
  maxQpDelta: number;
}
/** [VkVideoEncodeAV1QuantizationMapCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1QuantizationMapCapabilitiesKHR.html) */
export interface VideoEncodeAV1QuantizationMapCapabilitiesKHR {
  minQIndexDelta: number;
  maxQIndexDelta: number;
}
/** [VkVideoFormatQuantizationMapPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatQuantizationMapPropertiesKHR.html) */
export interface VideoFormatQuantizationMapPropertiesKHR {
  quantizationMapTexelSize: Out<Extent2D>;
}
/** [VkVideoFormatH265QuantizationMapPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatH265QuantizationMapPropertiesKHR.html) */
export interface VideoFormatH265QuantizationMapPropertiesKHR {
  compatibleCtbSizes: e.VideoEncodeH265CtbSizeFlagsKHR;
}
/** [VkVideoFormatAV1QuantizationMapPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatAV1QuantizationMapPropertiesKHR.html) */
export interface VideoFormatAV1QuantizationMapPropertiesKHR {
  compatibleSuperblockSizes: e.VideoEncodeAV1SuperblockSizeFlagsKHR;
}
/** [VkVideoProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoProfileInfoKHR.html) */
export interface VideoProfileInfoKHR {
  videoCodecOperation?: e.VideoCodecOperationFlagsKHR;
  chromaSubsampling?: e.VideoChromaSubsamplingFlagsKHR;
  lumaBitDepth?: e.VideoComponentBitDepthFlagsKHR;
  chromaBitDepth?: e.VideoComponentBitDepthFlagsKHR;
  next?: VideoProfileInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoProfileInfoKHR}. */
export type VideoProfileInfoKHRNext = {
  VideoDecodeUsageInfoKHR?: VideoDecodeUsageInfoKHR;
  VideoDecodeH264ProfileInfoKHR?: VideoDecodeH264ProfileInfoKHR;
  VideoDecodeH265ProfileInfoKHR?: VideoDecodeH265ProfileInfoKHR;
  VideoDecodeVP9ProfileInfoKHR?: VideoDecodeVP9ProfileInfoKHR;
  VideoDecodeAV1ProfileInfoKHR?: VideoDecodeAV1ProfileInfoKHR;
  VideoEncodeUsageInfoKHR?: VideoEncodeUsageInfoKHR;
  VideoEncodeH264ProfileInfoKHR?: VideoEncodeH264ProfileInfoKHR;
  VideoEncodeH265ProfileInfoKHR?: VideoEncodeH265ProfileInfoKHR;
  VideoEncodeAV1ProfileInfoKHR?: VideoEncodeAV1ProfileInfoKHR;
  VideoEncodeProfileRgbConversionInfoVALVE?: VideoEncodeProfileRgbConversionInfoVALVE;
};
/** [VkVideoCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCapabilitiesKHR.html) */
export interface VideoCapabilitiesKHR {
  flags: e.VideoCapabilityFlagsKHR;
  minBitstreamBufferOffsetAlignment: bigint;
  minBitstreamBufferSizeAlignment: bigint;
  pictureAccessGranularity: Out<Extent2D>;
  minCodedExtent: Out<Extent2D>;
  maxCodedExtent: Out<Extent2D>;
  maxDpbSlots: number;
  maxActiveReferencePictures: number;
  stdHeaderVersion: Out<ExtensionProperties>;
}
/** [VkVideoSessionMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionMemoryRequirementsKHR.html) */
export interface VideoSessionMemoryRequirementsKHR {
  memoryBindIndex: number;
  memoryRequirements: MemoryRequirements;
}
/** [VkBindVideoSessionMemoryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVideoSessionMemoryInfoKHR.html) */
export interface BindVideoSessionMemoryInfoKHR {
  memoryBindIndex?: number;
  memory: DeviceMemory;
  memoryOffset?: number | bigint;
  memorySize?: number | bigint;
}
/** [VkVideoPictureResourceInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoPictureResourceInfoKHR.html) */
export interface VideoPictureResourceInfoKHR {
  codedOffset?: Offset2D;
  codedExtent?: Extent2D;
  baseArrayLayer?: number;
  imageViewBinding: ImageView;
}
/** [VkVideoReferenceSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoReferenceSlotInfoKHR.html) */
export interface VideoReferenceSlotInfoKHR {
  slotIndex?: number;
  pictureResource?: VideoPictureResourceInfoKHR | null;
  next?: VideoReferenceSlotInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoReferenceSlotInfoKHR}. */
export type VideoReferenceSlotInfoKHRNext = {
  VideoDecodeH264DpbSlotInfoKHR?: VideoDecodeH264DpbSlotInfoKHR;
  VideoDecodeH265DpbSlotInfoKHR?: VideoDecodeH265DpbSlotInfoKHR;
  VideoDecodeAV1DpbSlotInfoKHR?: VideoDecodeAV1DpbSlotInfoKHR;
  VideoEncodeH264DpbSlotInfoKHR?: VideoEncodeH264DpbSlotInfoKHR;
  VideoEncodeH265DpbSlotInfoKHR?: VideoEncodeH265DpbSlotInfoKHR;
  VideoEncodeAV1DpbSlotInfoKHR?: VideoEncodeAV1DpbSlotInfoKHR;
  VideoReferenceIntraRefreshInfoKHR?: VideoReferenceIntraRefreshInfoKHR;
};
/** [VkVideoDecodeCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeCapabilitiesKHR.html) */
export interface VideoDecodeCapabilitiesKHR {
  flags: e.VideoDecodeCapabilityFlagsKHR;
}
/** [VkVideoDecodeUsageInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeUsageInfoKHR.html) */
export interface VideoDecodeUsageInfoKHR {
  videoUsageHints?: e.VideoDecodeUsageFlagsKHR;
}
/** [VkVideoDecodeInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeInfoKHR.html) */
export interface VideoDecodeInfoKHR {
  flags?: e.VideoDecodeFlagsKHR;
  srcBuffer: Buffer;
  srcBufferOffset?: number | bigint;
  srcBufferRange?: number | bigint;
  dstPictureResource: VideoPictureResourceInfoKHR;
  setupReferenceSlot?: VideoReferenceSlotInfoKHR | null;
  referenceSlots?: readonly VideoReferenceSlotInfoKHR[] | null;
  next?: VideoDecodeInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoDecodeInfoKHR}. */
export type VideoDecodeInfoKHRNext = {
  VideoInlineQueryInfoKHR?: VideoInlineQueryInfoKHR;
  VideoDecodeH264InlineSessionParametersInfoKHR?: VideoDecodeH264InlineSessionParametersInfoKHR;
  VideoDecodeH264PictureInfoKHR?: VideoDecodeH264PictureInfoKHR;
  VideoDecodeH265InlineSessionParametersInfoKHR?: VideoDecodeH265InlineSessionParametersInfoKHR;
  VideoDecodeH265PictureInfoKHR?: VideoDecodeH265PictureInfoKHR;
  VideoDecodeVP9PictureInfoKHR?: VideoDecodeVP9PictureInfoKHR;
  VideoDecodeAV1InlineSessionParametersInfoKHR?: VideoDecodeAV1InlineSessionParametersInfoKHR;
  VideoDecodeAV1PictureInfoKHR?: VideoDecodeAV1PictureInfoKHR;
};
/** [VkPhysicalDeviceVideoMaintenance1FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoMaintenance1FeaturesKHR.html) */
export interface PhysicalDeviceVideoMaintenance1FeaturesKHR {
  videoMaintenance1?: boolean;
}
/** [VkPhysicalDeviceVideoMaintenance2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoMaintenance2FeaturesKHR.html) */
export interface PhysicalDeviceVideoMaintenance2FeaturesKHR {
  videoMaintenance2?: boolean;
}
/** [VkVideoInlineQueryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoInlineQueryInfoKHR.html) */
export interface VideoInlineQueryInfoKHR {
  queryPool?: QueryPool | null;
  firstQuery?: number;
  queryCount?: number;
}
/** [VkVideoDecodeH264ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264ProfileInfoKHR.html) */
export interface VideoDecodeH264ProfileInfoKHR {
  stdProfileIdc?: e.StdVideoH264ProfileIdc;
  pictureLayout?: e.VideoDecodeH264PictureLayoutFlagsKHR;
}
/** [VkVideoDecodeH264CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264CapabilitiesKHR.html) */
export interface VideoDecodeH264CapabilitiesKHR {
  maxLevelIdc: e.StdVideoH264LevelIdc;
  fieldOffsetGranularity: Out<Offset2D>;
}
/** [VkVideoDecodeH264SessionParametersAddInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264SessionParametersAddInfoKHR.html) */
export interface VideoDecodeH264SessionParametersAddInfoKHR {
  stdSPSs?: readonly StdVideoH264SequenceParameterSet[] | null;
  stdPPSs?: readonly StdVideoH264PictureParameterSet[] | null;
}
/** [VkVideoDecodeH264SessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264SessionParametersCreateInfoKHR.html) */
export interface VideoDecodeH264SessionParametersCreateInfoKHR {
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoDecodeH264SessionParametersAddInfoKHR | null;
}
/** [VkVideoDecodeH264InlineSessionParametersInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264InlineSessionParametersInfoKHR.html) */
export interface VideoDecodeH264InlineSessionParametersInfoKHR {
  stdSPS?: StdVideoH264SequenceParameterSet | null;
  stdPPS?: StdVideoH264PictureParameterSet | null;
}
/** [VkVideoDecodeH264PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264PictureInfoKHR.html) */
export interface VideoDecodeH264PictureInfoKHR {
  stdPictureInfo: StdVideoDecodeH264PictureInfo;
  sliceOffsets: readonly number[] | Uint32Array;
}
/** [VkVideoDecodeH264DpbSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264DpbSlotInfoKHR.html) */
export interface VideoDecodeH264DpbSlotInfoKHR {
  stdReferenceInfo: StdVideoDecodeH264ReferenceInfo;
}
/** [VkVideoDecodeH265ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265ProfileInfoKHR.html) */
export interface VideoDecodeH265ProfileInfoKHR {
  stdProfileIdc?: e.StdVideoH265ProfileIdc;
}
/** [VkVideoDecodeH265CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265CapabilitiesKHR.html) */
export interface VideoDecodeH265CapabilitiesKHR {
  maxLevelIdc: e.StdVideoH265LevelIdc;
}
/** [VkVideoDecodeH265SessionParametersAddInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265SessionParametersAddInfoKHR.html) */
export interface VideoDecodeH265SessionParametersAddInfoKHR {
  stdVPSs?: readonly StdVideoH265VideoParameterSet[] | null;
  stdSPSs?: readonly StdVideoH265SequenceParameterSet[] | null;
  stdPPSs?: readonly StdVideoH265PictureParameterSet[] | null;
}
/** [VkVideoDecodeH265SessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265SessionParametersCreateInfoKHR.html) */
export interface VideoDecodeH265SessionParametersCreateInfoKHR {
  maxStdVPSCount?: number;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoDecodeH265SessionParametersAddInfoKHR | null;
}
/** [VkVideoDecodeH265InlineSessionParametersInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265InlineSessionParametersInfoKHR.html) */
export interface VideoDecodeH265InlineSessionParametersInfoKHR {
  stdVPS?: StdVideoH265VideoParameterSet | null;
  stdSPS?: StdVideoH265SequenceParameterSet | null;
  stdPPS?: StdVideoH265PictureParameterSet | null;
}
/** [VkVideoDecodeH265PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265PictureInfoKHR.html) */
export interface VideoDecodeH265PictureInfoKHR {
  stdPictureInfo: StdVideoDecodeH265PictureInfo;
  sliceSegmentOffsets: readonly number[] | Uint32Array;
}
/** [VkVideoDecodeH265DpbSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265DpbSlotInfoKHR.html) */
export interface VideoDecodeH265DpbSlotInfoKHR {
  stdReferenceInfo: StdVideoDecodeH265ReferenceInfo;
}
/** [VkPhysicalDeviceVideoDecodeVP9FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoDecodeVP9FeaturesKHR.html) */
export interface PhysicalDeviceVideoDecodeVP9FeaturesKHR {
  videoDecodeVP9?: boolean;
}
/** [VkVideoDecodeVP9ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeVP9ProfileInfoKHR.html) */
export interface VideoDecodeVP9ProfileInfoKHR {
  stdProfile?: e.StdVideoVP9Profile;
}
/** [VkVideoDecodeVP9CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeVP9CapabilitiesKHR.html) */
export interface VideoDecodeVP9CapabilitiesKHR {
  maxLevel: e.StdVideoVP9Level;
}
/** [VkVideoDecodeVP9PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeVP9PictureInfoKHR.html) */
export interface VideoDecodeVP9PictureInfoKHR {
  stdPictureInfo: StdVideoDecodeVP9PictureInfo;
  referenceNameSlotIndices?: readonly number[] | Int32Array;
  uncompressedHeaderOffset?: number;
  compressedHeaderOffset?: number;
  tilesOffset?: number;
}
/** [VkVideoDecodeAV1ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1ProfileInfoKHR.html) */
export interface VideoDecodeAV1ProfileInfoKHR {
  stdProfile?: e.StdVideoAV1Profile;
  filmGrainSupport?: boolean;
}
/** [VkVideoDecodeAV1CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1CapabilitiesKHR.html) */
export interface VideoDecodeAV1CapabilitiesKHR {
  maxLevel: e.StdVideoAV1Level;
}
/** [VkVideoDecodeAV1SessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1SessionParametersCreateInfoKHR.html) */
export interface VideoDecodeAV1SessionParametersCreateInfoKHR {
  stdSequenceHeader: StdVideoAV1SequenceHeader;
}
/** [VkVideoDecodeAV1InlineSessionParametersInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1InlineSessionParametersInfoKHR.html) */
export interface VideoDecodeAV1InlineSessionParametersInfoKHR {
  stdSequenceHeader?: StdVideoAV1SequenceHeader | null;
}
/** [VkVideoDecodeAV1PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1PictureInfoKHR.html) */
export interface VideoDecodeAV1PictureInfoKHR {
  stdPictureInfo: StdVideoDecodeAV1PictureInfo;
  referenceNameSlotIndices?: readonly number[] | Int32Array;
  frameHeaderOffset?: number;
  tileOffsets: readonly number[] | Uint32Array;
  tileSizes: readonly number[] | Uint32Array;
}
/** [VkVideoDecodeAV1DpbSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1DpbSlotInfoKHR.html) */
export interface VideoDecodeAV1DpbSlotInfoKHR {
  stdReferenceInfo: StdVideoDecodeAV1ReferenceInfo;
}
/** [VkVideoSessionCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionCreateInfoKHR.html) */
export interface VideoSessionCreateInfoKHR {
  queueFamilyIndex?: number;
  flags?: e.VideoSessionCreateFlagsKHR;
  videoProfile: VideoProfileInfoKHR;
  pictureFormat?: e.Format;
  maxCodedExtent?: Extent2D;
  referencePictureFormat?: e.Format;
  maxDpbSlots?: number;
  maxActiveReferencePictures?: number;
  stdHeaderVersion: ExtensionProperties;
  next?: VideoSessionCreateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoSessionCreateInfoKHR}. */
export type VideoSessionCreateInfoKHRNext = {
  VideoEncodeH264SessionCreateInfoKHR?: VideoEncodeH264SessionCreateInfoKHR;
  VideoEncodeH265SessionCreateInfoKHR?: VideoEncodeH265SessionCreateInfoKHR;
  VideoEncodeAV1SessionCreateInfoKHR?: VideoEncodeAV1SessionCreateInfoKHR;
  VideoEncodeSessionIntraRefreshCreateInfoKHR?: VideoEncodeSessionIntraRefreshCreateInfoKHR;
  VideoEncodeSessionRgbConversionCreateInfoVALVE?: VideoEncodeSessionRgbConversionCreateInfoVALVE;
};
/** [VkVideoSessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersCreateInfoKHR.html) */
export interface VideoSessionParametersCreateInfoKHR {
  flags?: e.VideoSessionParametersCreateFlagsKHR;
  videoSessionParametersTemplate?: VideoSessionParametersKHR | null;
  videoSession: VideoSessionKHR;
  next?: VideoSessionParametersCreateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoSessionParametersCreateInfoKHR}. */
export type VideoSessionParametersCreateInfoKHRNext = {
  VideoDecodeH264SessionParametersCreateInfoKHR?: VideoDecodeH264SessionParametersCreateInfoKHR;
  VideoDecodeH265SessionParametersCreateInfoKHR?: VideoDecodeH265SessionParametersCreateInfoKHR;
  VideoDecodeAV1SessionParametersCreateInfoKHR?: VideoDecodeAV1SessionParametersCreateInfoKHR;
  VideoEncodeQuantizationMapSessionParametersCreateInfoKHR?: VideoEncodeQuantizationMapSessionParametersCreateInfoKHR;
  VideoEncodeQualityLevelInfoKHR?: VideoEncodeQualityLevelInfoKHR;
  VideoEncodeH264SessionParametersCreateInfoKHR?: VideoEncodeH264SessionParametersCreateInfoKHR;
  VideoEncodeH265SessionParametersCreateInfoKHR?: VideoEncodeH265SessionParametersCreateInfoKHR;
  VideoEncodeAV1SessionParametersCreateInfoKHR?: VideoEncodeAV1SessionParametersCreateInfoKHR;
};
/** [VkVideoSessionParametersUpdateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersUpdateInfoKHR.html) */
export interface VideoSessionParametersUpdateInfoKHR {
  updateSequenceCount?: number;
  next?: VideoSessionParametersUpdateInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoSessionParametersUpdateInfoKHR}. */
export type VideoSessionParametersUpdateInfoKHRNext = {
  VideoDecodeH264SessionParametersAddInfoKHR?: VideoDecodeH264SessionParametersAddInfoKHR;
  VideoDecodeH265SessionParametersAddInfoKHR?: VideoDecodeH265SessionParametersAddInfoKHR;
  VideoEncodeH264SessionParametersAddInfoKHR?: VideoEncodeH264SessionParametersAddInfoKHR;
  VideoEncodeH265SessionParametersAddInfoKHR?: VideoEncodeH265SessionParametersAddInfoKHR;
};
/** [VkVideoEncodeSessionParametersGetInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionParametersGetInfoKHR.html) */
export interface VideoEncodeSessionParametersGetInfoKHR {
  videoSessionParameters: VideoSessionParametersKHR;
  next?: VideoEncodeSessionParametersGetInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoEncodeSessionParametersGetInfoKHR}. */
export type VideoEncodeSessionParametersGetInfoKHRNext = {
  VideoEncodeH264SessionParametersGetInfoKHR?: VideoEncodeH264SessionParametersGetInfoKHR;
  VideoEncodeH265SessionParametersGetInfoKHR?: VideoEncodeH265SessionParametersGetInfoKHR;
};
/** [VkVideoEncodeSessionParametersFeedbackInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionParametersFeedbackInfoKHR.html) */
export interface VideoEncodeSessionParametersFeedbackInfoKHR {
  hasOverrides: boolean;
}
/** [VkVideoBeginCodingInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoBeginCodingInfoKHR.html) */
export interface VideoBeginCodingInfoKHR {
  flags?: e.VideoBeginCodingFlagsKHR;
  videoSession: VideoSessionKHR;
  videoSessionParameters?: VideoSessionParametersKHR | null;
  referenceSlots?: readonly VideoReferenceSlotInfoKHR[] | null;
  next?: VideoBeginCodingInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoBeginCodingInfoKHR}. */
export type VideoBeginCodingInfoKHRNext = {
  VideoEncodeRateControlInfoKHR?: VideoEncodeRateControlInfoKHR;
  VideoEncodeH264RateControlInfoKHR?: VideoEncodeH264RateControlInfoKHR;
  VideoEncodeH264GopRemainingFrameInfoKHR?: VideoEncodeH264GopRemainingFrameInfoKHR;
  VideoEncodeH265RateControlInfoKHR?: VideoEncodeH265RateControlInfoKHR;
  VideoEncodeH265GopRemainingFrameInfoKHR?: VideoEncodeH265GopRemainingFrameInfoKHR;
  VideoEncodeAV1RateControlInfoKHR?: VideoEncodeAV1RateControlInfoKHR;
  VideoEncodeAV1GopRemainingFrameInfoKHR?: VideoEncodeAV1GopRemainingFrameInfoKHR;
};
/** [VkVideoEndCodingInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEndCodingInfoKHR.html) */
export interface VideoEndCodingInfoKHR {
  flags?: e.VideoEndCodingFlagsKHR;
}
/** [VkVideoCodingControlInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCodingControlInfoKHR.html) */
export interface VideoCodingControlInfoKHR {
  flags?: e.VideoCodingControlFlagsKHR;
  next?: VideoCodingControlInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoCodingControlInfoKHR}. */
export type VideoCodingControlInfoKHRNext = {
  VideoEncodeQualityLevelInfoKHR?: VideoEncodeQualityLevelInfoKHR;
  VideoEncodeRateControlInfoKHR?: VideoEncodeRateControlInfoKHR;
  VideoEncodeH264RateControlInfoKHR?: VideoEncodeH264RateControlInfoKHR;
  VideoEncodeH265RateControlInfoKHR?: VideoEncodeH265RateControlInfoKHR;
  VideoEncodeAV1RateControlInfoKHR?: VideoEncodeAV1RateControlInfoKHR;
};
/** [VkVideoEncodeUsageInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeUsageInfoKHR.html) */
export interface VideoEncodeUsageInfoKHR {
  videoUsageHints?: e.VideoEncodeUsageFlagsKHR;
  videoContentHints?: e.VideoEncodeContentFlagsKHR;
  tuningMode?: e.VideoEncodeTuningModeKHR;
}
/** [VkVideoEncodeInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeInfoKHR.html) */
export interface VideoEncodeInfoKHR {
  flags?: e.VideoEncodeFlagsKHR;
  dstBuffer: Buffer;
  dstBufferOffset?: number | bigint;
  dstBufferRange?: number | bigint;
  srcPictureResource: VideoPictureResourceInfoKHR;
  setupReferenceSlot?: VideoReferenceSlotInfoKHR | null;
  referenceSlots?: readonly VideoReferenceSlotInfoKHR[] | null;
  precedingExternallyEncodedBytes?: number;
  next?: VideoEncodeInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoEncodeInfoKHR}. */
export type VideoEncodeInfoKHRNext = {
  VideoInlineQueryInfoKHR?: VideoInlineQueryInfoKHR;
  VideoEncodeQuantizationMapInfoKHR?: VideoEncodeQuantizationMapInfoKHR;
  VideoEncodeH264PictureInfoKHR?: VideoEncodeH264PictureInfoKHR;
  VideoEncodeH265PictureInfoKHR?: VideoEncodeH265PictureInfoKHR;
  VideoEncodeAV1PictureInfoKHR?: VideoEncodeAV1PictureInfoKHR;
  VideoEncodeIntraRefreshInfoKHR?: VideoEncodeIntraRefreshInfoKHR;
};
/** [VkVideoEncodeQuantizationMapInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQuantizationMapInfoKHR.html) */
export interface VideoEncodeQuantizationMapInfoKHR {
  quantizationMap?: ImageView | null;
  quantizationMapExtent?: Extent2D;
}
/** [VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR.html) */
export interface VideoEncodeQuantizationMapSessionParametersCreateInfoKHR {
  quantizationMapTexelSize?: Extent2D;
}
/** [VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR.html) */
export interface PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR {
  videoEncodeQuantizationMap?: boolean;
}
/** [VkQueryPoolVideoEncodeFeedbackCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolVideoEncodeFeedbackCreateInfoKHR.html) */
export interface QueryPoolVideoEncodeFeedbackCreateInfoKHR {
  encodeFeedbackFlags?: e.VideoEncodeFeedbackFlagsKHR;
}
/** [VkVideoEncodeQualityLevelInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQualityLevelInfoKHR.html) */
export interface VideoEncodeQualityLevelInfoKHR {
  qualityLevel?: number;
}
/** [VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR.html) */
export interface PhysicalDeviceVideoEncodeQualityLevelInfoKHR {
  videoProfile: VideoProfileInfoKHR;
  qualityLevel?: number;
}
/** [VkVideoEncodeQualityLevelPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQualityLevelPropertiesKHR.html) */
export interface VideoEncodeQualityLevelPropertiesKHR {
  preferredRateControlMode: e.VideoEncodeRateControlModeFlagsKHR;
  preferredRateControlLayerCount: number;
}
/** [VkVideoEncodeRateControlInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRateControlInfoKHR.html) */
export interface VideoEncodeRateControlInfoKHR {
  flags?: e.VideoEncodeRateControlFlagsKHR;
  rateControlMode?: e.VideoEncodeRateControlModeFlagsKHR;
  layers?: readonly VideoEncodeRateControlLayerInfoKHR[] | null;
  virtualBufferSizeInMs?: number;
  initialVirtualBufferSizeInMs?: number;
}
/** [VkVideoEncodeRateControlLayerInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRateControlLayerInfoKHR.html) */
export interface VideoEncodeRateControlLayerInfoKHR {
  averageBitrate?: number | bigint;
  maxBitrate?: number | bigint;
  frameRateNumerator?: number;
  frameRateDenominator?: number;
  next?: VideoEncodeRateControlLayerInfoKHRNext;
}
/** The structs that you can give under `next` of {@link VideoEncodeRateControlLayerInfoKHR}. */
export type VideoEncodeRateControlLayerInfoKHRNext = {
  VideoEncodeH264RateControlLayerInfoKHR?: VideoEncodeH264RateControlLayerInfoKHR;
  VideoEncodeH265RateControlLayerInfoKHR?: VideoEncodeH265RateControlLayerInfoKHR;
  VideoEncodeAV1RateControlLayerInfoKHR?: VideoEncodeAV1RateControlLayerInfoKHR;
};
/** [VkVideoEncodeCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeCapabilitiesKHR.html) */
export interface VideoEncodeCapabilitiesKHR {
  flags: e.VideoEncodeCapabilityFlagsKHR;
  rateControlModes: e.VideoEncodeRateControlModeFlagsKHR;
  maxRateControlLayers: number;
  maxBitrate: bigint;
  maxQualityLevels: number;
  encodeInputPictureGranularity: Out<Extent2D>;
  supportedEncodeFeedbackFlags: e.VideoEncodeFeedbackFlagsKHR;
}
/** [VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR.html) */
export interface PhysicalDeviceVideoEncodeFeedback2FeaturesKHR {
  videoEncodeFeedback2?: boolean;
}
/** [VkVideoEncodeFeedback2CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeFeedback2CapabilitiesKHR.html) */
export interface VideoEncodeFeedback2CapabilitiesKHR {
  maxPerPartitionFeedbackEntries: number;
  supportedPerPartitionEncodeFeedbackFlags: e.VideoEncodePerPartitionFeedbackFlagsKHR;
}
/** [VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR.html) */
export interface QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR {
  maxPerPartitionFeedbackEntries?: number;
  perPartitionEncodeFeedbackFlags?: e.VideoEncodePerPartitionFeedbackFlagsKHR;
}
/** [VkVideoEncodeH264CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264CapabilitiesKHR.html) */
export interface VideoEncodeH264CapabilitiesKHR {
  flags: e.VideoEncodeH264CapabilityFlagsKHR;
  maxLevelIdc: e.StdVideoH264LevelIdc;
  maxSliceCount: number;
  maxPPictureL0ReferenceCount: number;
  maxBPictureL0ReferenceCount: number;
  maxL1ReferenceCount: number;
  maxTemporalLayerCount: number;
  expectDyadicTemporalLayerPattern: boolean;
  minQp: number;
  maxQp: number;
  prefersGopRemainingFrames: boolean;
  requiresGopRemainingFrames: boolean;
  stdSyntaxFlags: e.VideoEncodeH264StdFlagsKHR;
}
/** [VkVideoEncodeH264QualityLevelPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264QualityLevelPropertiesKHR.html) */
export interface VideoEncodeH264QualityLevelPropertiesKHR {
  preferredRateControlFlags: e.VideoEncodeH264RateControlFlagsKHR;
  preferredGopFrameCount: number;
  preferredIdrPeriod: number;
  preferredConsecutiveBFrameCount: number;
  preferredTemporalLayerCount: number;
  preferredConstantQp: Out<VideoEncodeH264QpKHR>;
  preferredMaxL0ReferenceCount: number;
  preferredMaxL1ReferenceCount: number;
  preferredStdEntropyCodingModeFlag: boolean;
}
/** [VkVideoEncodeH264SessionCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionCreateInfoKHR.html) */
export interface VideoEncodeH264SessionCreateInfoKHR {
  useMaxLevelIdc?: boolean;
  maxLevelIdc?: e.StdVideoH264LevelIdc;
}
/** [VkVideoEncodeH264SessionParametersAddInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersAddInfoKHR.html) */
export interface VideoEncodeH264SessionParametersAddInfoKHR {
  stdSPSCount?: number;
  stdSPSs?: readonly StdVideoH264SequenceParameterSet[] | null;
  stdPPSCount?: number;
  stdPPSs?: readonly StdVideoH264PictureParameterSet[] | null;
}
/** [VkVideoEncodeH264SessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersCreateInfoKHR.html) */
export interface VideoEncodeH264SessionParametersCreateInfoKHR {
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoEncodeH264SessionParametersAddInfoKHR | null;
}
/** [VkVideoEncodeH264SessionParametersGetInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersGetInfoKHR.html) */
export interface VideoEncodeH264SessionParametersGetInfoKHR {
  writeStdSPS?: boolean;
  writeStdPPS?: boolean;
  stdSPSId?: number;
  stdPPSId?: number;
}
/** [VkVideoEncodeH264SessionParametersFeedbackInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersFeedbackInfoKHR.html) */
export interface VideoEncodeH264SessionParametersFeedbackInfoKHR {
  hasStdSPSOverrides: boolean;
  hasStdPPSOverrides: boolean;
}
/** [VkVideoEncodeH264DpbSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264DpbSlotInfoKHR.html) */
export interface VideoEncodeH264DpbSlotInfoKHR {
  stdReferenceInfo: StdVideoEncodeH264ReferenceInfo;
}
/** [VkVideoEncodeH264PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264PictureInfoKHR.html) */
export interface VideoEncodeH264PictureInfoKHR {
  naluSliceEntries: readonly VideoEncodeH264NaluSliceInfoKHR[];
  stdPictureInfo: StdVideoEncodeH264PictureInfo;
  generatePrefixNalu?: boolean;
}
/** [VkVideoEncodeH264ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264ProfileInfoKHR.html) */
export interface VideoEncodeH264ProfileInfoKHR {
  stdProfileIdc?: e.StdVideoH264ProfileIdc;
}
/** [VkVideoEncodeH264NaluSliceInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264NaluSliceInfoKHR.html) */
export interface VideoEncodeH264NaluSliceInfoKHR {
  constantQp?: number;
  stdSliceHeader: StdVideoEncodeH264SliceHeader;
}
/** [VkVideoEncodeH264RateControlInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264RateControlInfoKHR.html) */
export interface VideoEncodeH264RateControlInfoKHR {
  flags?: e.VideoEncodeH264RateControlFlagsKHR;
  gopFrameCount?: number;
  idrPeriod?: number;
  consecutiveBFrameCount?: number;
  temporalLayerCount?: number;
}
/** [VkVideoEncodeH264QpKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264QpKHR.html) */
export interface VideoEncodeH264QpKHR {
  qpI?: number;
  qpP?: number;
  qpB?: number;
}
/** [VkVideoEncodeH264FrameSizeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264FrameSizeKHR.html) */
export interface VideoEncodeH264FrameSizeKHR {
  frameISize?: number;
  framePSize?: number;
  frameBSize?: number;
}
/** [VkVideoEncodeH264GopRemainingFrameInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264GopRemainingFrameInfoKHR.html) */
export interface VideoEncodeH264GopRemainingFrameInfoKHR {
  useGopRemainingFrames?: boolean;
  gopRemainingI?: number;
  gopRemainingP?: number;
  gopRemainingB?: number;
}
/** [VkVideoEncodeH264RateControlLayerInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264RateControlLayerInfoKHR.html) */
export interface VideoEncodeH264RateControlLayerInfoKHR {
  useMinQp?: boolean;
  minQp?: VideoEncodeH264QpKHR;
  useMaxQp?: boolean;
  maxQp?: VideoEncodeH264QpKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: VideoEncodeH264FrameSizeKHR;
}
/** [VkVideoEncodeH265CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265CapabilitiesKHR.html) */
export interface VideoEncodeH265CapabilitiesKHR {
  flags: e.VideoEncodeH265CapabilityFlagsKHR;
  maxLevelIdc: e.StdVideoH265LevelIdc;
  maxSliceSegmentCount: number;
  maxTiles: Out<Extent2D>;
  ctbSizes: e.VideoEncodeH265CtbSizeFlagsKHR;
  transformBlockSizes: e.VideoEncodeH265TransformBlockSizeFlagsKHR;
  maxPPictureL0ReferenceCount: number;
  maxBPictureL0ReferenceCount: number;
  maxL1ReferenceCount: number;
  maxSubLayerCount: number;
  expectDyadicTemporalSubLayerPattern: boolean;
  minQp: number;
  maxQp: number;
  prefersGopRemainingFrames: boolean;
  requiresGopRemainingFrames: boolean;
  stdSyntaxFlags: e.VideoEncodeH265StdFlagsKHR;
}
/** [VkVideoEncodeH265QualityLevelPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265QualityLevelPropertiesKHR.html) */
export interface VideoEncodeH265QualityLevelPropertiesKHR {
  preferredRateControlFlags: e.VideoEncodeH265RateControlFlagsKHR;
  preferredGopFrameCount: number;
  preferredIdrPeriod: number;
  preferredConsecutiveBFrameCount: number;
  preferredSubLayerCount: number;
  preferredConstantQp: Out<VideoEncodeH265QpKHR>;
  preferredMaxL0ReferenceCount: number;
  preferredMaxL1ReferenceCount: number;
}
/** [VkVideoEncodeH265SessionCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionCreateInfoKHR.html) */
export interface VideoEncodeH265SessionCreateInfoKHR {
  useMaxLevelIdc?: boolean;
  maxLevelIdc?: e.StdVideoH265LevelIdc;
}
/** [VkVideoEncodeH265SessionParametersAddInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersAddInfoKHR.html) */
export interface VideoEncodeH265SessionParametersAddInfoKHR {
  stdVPSCount?: number;
  stdVPSs?: readonly StdVideoH265VideoParameterSet[] | null;
  stdSPSCount?: number;
  stdSPSs?: readonly StdVideoH265SequenceParameterSet[] | null;
  stdPPSCount?: number;
  stdPPSs?: readonly StdVideoH265PictureParameterSet[] | null;
}
/** [VkVideoEncodeH265SessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersCreateInfoKHR.html) */
export interface VideoEncodeH265SessionParametersCreateInfoKHR {
  maxStdVPSCount?: number;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoEncodeH265SessionParametersAddInfoKHR | null;
}
/** [VkVideoEncodeH265SessionParametersGetInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersGetInfoKHR.html) */
export interface VideoEncodeH265SessionParametersGetInfoKHR {
  writeStdVPS?: boolean;
  writeStdSPS?: boolean;
  writeStdPPS?: boolean;
  stdVPSId?: number;
  stdSPSId?: number;
  stdPPSId?: number;
}
/** [VkVideoEncodeH265SessionParametersFeedbackInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersFeedbackInfoKHR.html) */
export interface VideoEncodeH265SessionParametersFeedbackInfoKHR {
  hasStdVPSOverrides: boolean;
  hasStdSPSOverrides: boolean;
  hasStdPPSOverrides: boolean;
}
/** [VkVideoEncodeH265PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265PictureInfoKHR.html) */
export interface VideoEncodeH265PictureInfoKHR {
  naluSliceSegmentEntries: readonly VideoEncodeH265NaluSliceSegmentInfoKHR[];
  stdPictureInfo: StdVideoEncodeH265PictureInfo;
}
/** [VkVideoEncodeH265NaluSliceSegmentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265NaluSliceSegmentInfoKHR.html) */
export interface VideoEncodeH265NaluSliceSegmentInfoKHR {
  constantQp?: number;
  stdSliceSegmentHeader: StdVideoEncodeH265SliceSegmentHeader;
}
/** [VkVideoEncodeH265RateControlInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265RateControlInfoKHR.html) */
export interface VideoEncodeH265RateControlInfoKHR {
  flags?: e.VideoEncodeH265RateControlFlagsKHR;
  gopFrameCount?: number;
  idrPeriod?: number;
  consecutiveBFrameCount?: number;
  subLayerCount?: number;
}
/** [VkVideoEncodeH265QpKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265QpKHR.html) */
export interface VideoEncodeH265QpKHR {
  qpI?: number;
  qpP?: number;
  qpB?: number;
}
/** [VkVideoEncodeH265FrameSizeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265FrameSizeKHR.html) */
export interface VideoEncodeH265FrameSizeKHR {
  frameISize?: number;
  framePSize?: number;
  frameBSize?: number;
}
/** [VkVideoEncodeH265GopRemainingFrameInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265GopRemainingFrameInfoKHR.html) */
export interface VideoEncodeH265GopRemainingFrameInfoKHR {
  useGopRemainingFrames?: boolean;
  gopRemainingI?: number;
  gopRemainingP?: number;
  gopRemainingB?: number;
}
/** [VkVideoEncodeH265RateControlLayerInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265RateControlLayerInfoKHR.html) */
export interface VideoEncodeH265RateControlLayerInfoKHR {
  useMinQp?: boolean;
  minQp?: VideoEncodeH265QpKHR;
  useMaxQp?: boolean;
  maxQp?: VideoEncodeH265QpKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: VideoEncodeH265FrameSizeKHR;
}
/** [VkVideoEncodeH265ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265ProfileInfoKHR.html) */
export interface VideoEncodeH265ProfileInfoKHR {
  stdProfileIdc?: e.StdVideoH265ProfileIdc;
}
/** [VkVideoEncodeH265DpbSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265DpbSlotInfoKHR.html) */
export interface VideoEncodeH265DpbSlotInfoKHR {
  stdReferenceInfo: StdVideoEncodeH265ReferenceInfo;
}
/** [VkVideoEncodeAV1CapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1CapabilitiesKHR.html) */
export interface VideoEncodeAV1CapabilitiesKHR {
  flags: e.VideoEncodeAV1CapabilityFlagsKHR;
  maxLevel: e.StdVideoAV1Level;
  codedPictureAlignment: Out<Extent2D>;
  maxTiles: Out<Extent2D>;
  minTileSize: Out<Extent2D>;
  maxTileSize: Out<Extent2D>;
  superblockSizes: e.VideoEncodeAV1SuperblockSizeFlagsKHR;
  maxSingleReferenceCount: number;
  singleReferenceNameMask: number;
  maxUnidirectionalCompoundReferenceCount: number;
  maxUnidirectionalCompoundGroup1ReferenceCount: number;
  unidirectionalCompoundReferenceNameMask: number;
  maxBidirectionalCompoundReferenceCount: number;
  maxBidirectionalCompoundGroup1ReferenceCount: number;
  maxBidirectionalCompoundGroup2ReferenceCount: number;
  bidirectionalCompoundReferenceNameMask: number;
  maxTemporalLayerCount: number;
  maxSpatialLayerCount: number;
  maxOperatingPoints: number;
  minQIndex: number;
  maxQIndex: number;
  prefersGopRemainingFrames: boolean;
  requiresGopRemainingFrames: boolean;
  stdSyntaxFlags: e.VideoEncodeAV1StdFlagsKHR;
}
/** [VkVideoEncodeAV1QualityLevelPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1QualityLevelPropertiesKHR.html) */
export interface VideoEncodeAV1QualityLevelPropertiesKHR {
  preferredRateControlFlags: e.VideoEncodeAV1RateControlFlagsKHR;
  preferredGopFrameCount: number;
  preferredKeyFramePeriod: number;
  preferredConsecutiveBipredictiveFrameCount: number;
  preferredTemporalLayerCount: number;
  preferredConstantQIndex: Out<VideoEncodeAV1QIndexKHR>;
  preferredMaxSingleReferenceCount: number;
  preferredSingleReferenceNameMask: number;
  preferredMaxUnidirectionalCompoundReferenceCount: number;
  preferredMaxUnidirectionalCompoundGroup1ReferenceCount: number;
  preferredUnidirectionalCompoundReferenceNameMask: number;
  preferredMaxBidirectionalCompoundReferenceCount: number;
  preferredMaxBidirectionalCompoundGroup1ReferenceCount: number;
  preferredMaxBidirectionalCompoundGroup2ReferenceCount: number;
  preferredBidirectionalCompoundReferenceNameMask: number;
}
/** [VkPhysicalDeviceVideoEncodeAV1FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeAV1FeaturesKHR.html) */
export interface PhysicalDeviceVideoEncodeAV1FeaturesKHR {
  videoEncodeAV1?: boolean;
}
/** [VkVideoEncodeAV1SessionCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1SessionCreateInfoKHR.html) */
export interface VideoEncodeAV1SessionCreateInfoKHR {
  useMaxLevel?: boolean;
  maxLevel?: e.StdVideoAV1Level;
}
/** [VkVideoEncodeAV1SessionParametersCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1SessionParametersCreateInfoKHR.html) */
export interface VideoEncodeAV1SessionParametersCreateInfoKHR {
  stdSequenceHeader: StdVideoAV1SequenceHeader;
  stdDecoderModelInfo?: StdVideoEncodeAV1DecoderModelInfo | null;
  stdOperatingPointCount?: number;
  stdOperatingPoints?: readonly StdVideoEncodeAV1OperatingPointInfo[] | null;
}
/** [VkVideoEncodeAV1DpbSlotInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1DpbSlotInfoKHR.html) */
export interface VideoEncodeAV1DpbSlotInfoKHR {
  stdReferenceInfo: StdVideoEncodeAV1ReferenceInfo;
}
/** [VkVideoEncodeAV1PictureInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1PictureInfoKHR.html) */
export interface VideoEncodeAV1PictureInfoKHR {
  predictionMode?: e.VideoEncodeAV1PredictionModeKHR;
  rateControlGroup?: e.VideoEncodeAV1RateControlGroupKHR;
  constantQIndex?: number;
  stdPictureInfo: StdVideoEncodeAV1PictureInfo;
  referenceNameSlotIndices?: readonly number[] | Int32Array;
  primaryReferenceCdfOnly?: boolean;
  generateObuExtensionHeader?: boolean;
}
/** [VkVideoEncodeAV1ProfileInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1ProfileInfoKHR.html) */
export interface VideoEncodeAV1ProfileInfoKHR {
  stdProfile?: e.StdVideoAV1Profile;
}
/** [VkVideoEncodeAV1RateControlInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1RateControlInfoKHR.html) */
export interface VideoEncodeAV1RateControlInfoKHR {
  flags?: e.VideoEncodeAV1RateControlFlagsKHR;
  gopFrameCount?: number;
  keyFramePeriod?: number;
  consecutiveBipredictiveFrameCount?: number;
  temporalLayerCount?: number;
}
/** [VkVideoEncodeAV1QIndexKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1QIndexKHR.html) */
export interface VideoEncodeAV1QIndexKHR {
  intraQIndex?: number;
  predictiveQIndex?: number;
  bipredictiveQIndex?: number;
}
/** [VkVideoEncodeAV1FrameSizeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1FrameSizeKHR.html) */
export interface VideoEncodeAV1FrameSizeKHR {
  intraFrameSize?: number;
  predictiveFrameSize?: number;
  bipredictiveFrameSize?: number;
}
/** [VkVideoEncodeAV1GopRemainingFrameInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1GopRemainingFrameInfoKHR.html) */
export interface VideoEncodeAV1GopRemainingFrameInfoKHR {
  useGopRemainingFrames?: boolean;
  gopRemainingIntra?: number;
  gopRemainingPredictive?: number;
  gopRemainingBipredictive?: number;
}
/** [VkVideoEncodeAV1RateControlLayerInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1RateControlLayerInfoKHR.html) */
export interface VideoEncodeAV1RateControlLayerInfoKHR {
  useMinQIndex?: boolean;
  minQIndex?: VideoEncodeAV1QIndexKHR;
  useMaxQIndex?: boolean;
  maxQIndex?: VideoEncodeAV1QIndexKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: VideoEncodeAV1FrameSizeKHR;
}
/** [VkPhysicalDeviceInheritedViewportScissorFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInheritedViewportScissorFeaturesNV.html) */
export interface PhysicalDeviceInheritedViewportScissorFeaturesNV {
  inheritedViewportScissor2D?: boolean;
}
/** [VkCommandBufferInheritanceViewportScissorInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceViewportScissorInfoNV.html) */
export interface CommandBufferInheritanceViewportScissorInfoNV {
  viewportScissor2D?: boolean;
  viewportDepthCount?: number;
  viewportDepths?: Viewport | null;
}
/** [VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT.html) */
export interface PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT {
  ycbcr2plane444Formats?: boolean;
}
/** [VkPhysicalDeviceProvokingVertexFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProvokingVertexFeaturesEXT.html) */
export interface PhysicalDeviceProvokingVertexFeaturesEXT {
  provokingVertexLast?: boolean;
  transformFeedbackPreservesProvokingVertex?: boolean;
}
/** [VkPhysicalDeviceProvokingVertexPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProvokingVertexPropertiesEXT.html) */
export interface PhysicalDeviceProvokingVertexPropertiesEXT {
  provokingVertexModePerPipeline: boolean;
  transformFeedbackPreservesTriangleFanProvokingVertex: boolean;
}
/** [VkPipelineRasterizationProvokingVertexStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationProvokingVertexStateCreateInfoEXT.html) */
export interface PipelineRasterizationProvokingVertexStateCreateInfoEXT {
  provokingVertexMode?: e.ProvokingVertexModeEXT;
}
/** [VkVideoEncodeIntraRefreshCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeIntraRefreshCapabilitiesKHR.html) */
export interface VideoEncodeIntraRefreshCapabilitiesKHR {
  intraRefreshModes: e.VideoEncodeIntraRefreshModeFlagsKHR;
  maxIntraRefreshCycleDuration: number;
  maxIntraRefreshActiveReferencePictures: number;
  partitionIndependentIntraRefreshRegions: boolean;
  nonRectangularIntraRefreshRegions: boolean;
}
/** [VkVideoEncodeSessionIntraRefreshCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionIntraRefreshCreateInfoKHR.html) */
export interface VideoEncodeSessionIntraRefreshCreateInfoKHR {
  intraRefreshMode?: e.VideoEncodeIntraRefreshModeFlagsKHR;
}
/** [VkVideoEncodeIntraRefreshInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeIntraRefreshInfoKHR.html) */
export interface VideoEncodeIntraRefreshInfoKHR {
  intraRefreshCycleDuration?: number;
  intraRefreshIndex?: number;
}
/** [VkVideoReferenceIntraRefreshInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoReferenceIntraRefreshInfoKHR.html) */
export interface VideoReferenceIntraRefreshInfoKHR {
  dirtyIntraRefreshRegions?: number;
}
/** [VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR.html) */
export interface PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR {
  videoEncodeIntraRefresh?: boolean;
}
/** [VkCuModuleCreateInfoNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkCuModuleCreateInfoNVX.html) */
export interface CuModuleCreateInfoNVX {
  data?: HostMemory | null;
  next?: CuModuleCreateInfoNVXNext;
}
/** The structs that you can give under `next` of {@link CuModuleCreateInfoNVX}. */
export type CuModuleCreateInfoNVXNext = {
  CuModuleTexturingModeCreateInfoNVX?: CuModuleTexturingModeCreateInfoNVX;
};
/** [VkCuModuleTexturingModeCreateInfoNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkCuModuleTexturingModeCreateInfoNVX.html) */
export interface CuModuleTexturingModeCreateInfoNVX {
  use64bitTexturing?: boolean;
}
/** [VkCuFunctionCreateInfoNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkCuFunctionCreateInfoNVX.html) */
export interface CuFunctionCreateInfoNVX {
  module: CuModuleNVX;
  name: string;
}
/** [VkCuLaunchInfoNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkCuLaunchInfoNVX.html) */
export interface CuLaunchInfoNVX {
  function: CuFunctionNVX;
  gridDimX?: number;
  gridDimY?: number;
  gridDimZ?: number;
  blockDimX?: number;
  blockDimY?: number;
  blockDimZ?: number;
  sharedMemBytes?: number;
  params?: readonly (HostMemory | bigint)[] | null;
  extras?: readonly (HostMemory | bigint)[] | null;
}
/** [VkPhysicalDeviceDescriptorBufferFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferFeaturesEXT.html) */
export interface PhysicalDeviceDescriptorBufferFeaturesEXT {
  descriptorBuffer?: boolean;
  descriptorBufferCaptureReplay?: boolean;
  descriptorBufferImageLayoutIgnored?: boolean;
  descriptorBufferPushDescriptors?: boolean;
}
/** [VkPhysicalDeviceDescriptorBufferPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferPropertiesEXT.html) */
export interface PhysicalDeviceDescriptorBufferPropertiesEXT {
  combinedImageSamplerDescriptorSingleArray: boolean;
  bufferlessPushDescriptors: boolean;
  allowSamplerImageViewPostSubmitCreation: boolean;
  descriptorBufferOffsetAlignment: bigint;
  maxDescriptorBufferBindings: number;
  maxResourceDescriptorBufferBindings: number;
  maxSamplerDescriptorBufferBindings: number;
  maxEmbeddedImmutableSamplerBindings: number;
  maxEmbeddedImmutableSamplers: number;
  bufferCaptureReplayDescriptorDataSize: bigint;
  imageCaptureReplayDescriptorDataSize: bigint;
  imageViewCaptureReplayDescriptorDataSize: bigint;
  samplerCaptureReplayDescriptorDataSize: bigint;
  accelerationStructureCaptureReplayDescriptorDataSize: bigint;
  samplerDescriptorSize: bigint;
  combinedImageSamplerDescriptorSize: bigint;
  sampledImageDescriptorSize: bigint;
  storageImageDescriptorSize: bigint;
  uniformTexelBufferDescriptorSize: bigint;
  robustUniformTexelBufferDescriptorSize: bigint;
  storageTexelBufferDescriptorSize: bigint;
  robustStorageTexelBufferDescriptorSize: bigint;
  uniformBufferDescriptorSize: bigint;
  robustUniformBufferDescriptorSize: bigint;
  storageBufferDescriptorSize: bigint;
  robustStorageBufferDescriptorSize: bigint;
  inputAttachmentDescriptorSize: bigint;
  accelerationStructureDescriptorSize: bigint;
  maxSamplerDescriptorBufferRange: bigint;
  maxResourceDescriptorBufferRange: bigint;
  samplerDescriptorBufferAddressSpaceSize: bigint;
  resourceDescriptorBufferAddressSpaceSize: bigint;
  descriptorBufferAddressSpaceSize: bigint;
}
/** [VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT.html) */
export interface PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT {
  combinedImageSamplerDensityMapDescriptorSize: bigint;
}
/** [VkDescriptorAddressInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorAddressInfoEXT.html) */
export interface DescriptorAddressInfoEXT {
  address?: number | bigint;
  range?: number | bigint;
  format?: e.Format;
}
/** [VkDescriptorBufferBindingInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBufferBindingInfoEXT.html) */
export interface DescriptorBufferBindingInfoEXT {
  address?: number | bigint;
  usage?: e.BufferUsageFlags;
  next?: DescriptorBufferBindingInfoEXTNext;
}
/** The structs that you can give under `next` of {@link DescriptorBufferBindingInfoEXT}. */
export type DescriptorBufferBindingInfoEXTNext = {
  BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfo;
  DescriptorBufferBindingPushDescriptorBufferHandleEXT?: DescriptorBufferBindingPushDescriptorBufferHandleEXT;
};
/** [VkDescriptorBufferBindingPushDescriptorBufferHandleEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBufferBindingPushDescriptorBufferHandleEXT.html) */
export interface DescriptorBufferBindingPushDescriptorBufferHandleEXT {
  buffer: Buffer;
}
/** [VkDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorDataEXT.html) */
export type DescriptorDataEXT = OneOf<{
  sampler: Sampler;
  combinedImageSampler: DescriptorImageInfo;
  inputAttachmentImage: DescriptorImageInfo;
  sampledImage: DescriptorImageInfo | null;
  storageImage: DescriptorImageInfo | null;
  uniformTexelBuffer: DescriptorAddressInfoEXT | null;
  storageTexelBuffer: DescriptorAddressInfoEXT | null;
  uniformBuffer: DescriptorAddressInfoEXT | null;
  storageBuffer: DescriptorAddressInfoEXT | null;
  accelerationStructure: number | bigint;
}>;
/** [VkDescriptorGetInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorGetInfoEXT.html) */
export interface DescriptorGetInfoEXT {
  type?: e.DescriptorType;
  data?: DescriptorDataEXT;
  next?: DescriptorGetInfoEXTNext;
}
/** The structs that you can give under `next` of {@link DescriptorGetInfoEXT}. */
export type DescriptorGetInfoEXTNext = {
  DescriptorGetTensorInfoARM?: DescriptorGetTensorInfoARM;
};
/** [VkBufferCaptureDescriptorDataInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCaptureDescriptorDataInfoEXT.html) */
export interface BufferCaptureDescriptorDataInfoEXT {
  buffer: Buffer;
}
/** [VkImageCaptureDescriptorDataInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCaptureDescriptorDataInfoEXT.html) */
export interface ImageCaptureDescriptorDataInfoEXT {
  image: Image;
}
/** [VkImageViewCaptureDescriptorDataInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewCaptureDescriptorDataInfoEXT.html) */
export interface ImageViewCaptureDescriptorDataInfoEXT {
  imageView: ImageView;
}
/** [VkSamplerCaptureDescriptorDataInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCaptureDescriptorDataInfoEXT.html) */
export interface SamplerCaptureDescriptorDataInfoEXT {
  sampler: Sampler;
}
/** [VkAccelerationStructureCaptureDescriptorDataInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCaptureDescriptorDataInfoEXT.html) */
export interface AccelerationStructureCaptureDescriptorDataInfoEXT {
  accelerationStructure?: AccelerationStructureKHR | null;
  accelerationStructureNV?: AccelerationStructureNV | null;
}
/** [VkOpaqueCaptureDescriptorDataCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpaqueCaptureDescriptorDataCreateInfoEXT.html) */
export interface OpaqueCaptureDescriptorDataCreateInfoEXT {
  opaqueCaptureDescriptorData: HostMemory | bigint;
}
/** [VkPhysicalDeviceShaderIntegerDotProductFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerDotProductFeatures.html) */
export interface PhysicalDeviceShaderIntegerDotProductFeatures {
  shaderIntegerDotProduct?: boolean;
}
/** [VkPhysicalDeviceShaderIntegerDotProductProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerDotProductProperties.html) */
export interface PhysicalDeviceShaderIntegerDotProductProperties {
  integerDotProduct8BitUnsignedAccelerated: boolean;
  integerDotProduct8BitSignedAccelerated: boolean;
  integerDotProduct8BitMixedSignednessAccelerated: boolean;
  integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProduct16BitUnsignedAccelerated: boolean;
  integerDotProduct16BitSignedAccelerated: boolean;
  integerDotProduct16BitMixedSignednessAccelerated: boolean;
  integerDotProduct32BitUnsignedAccelerated: boolean;
  integerDotProduct32BitSignedAccelerated: boolean;
  integerDotProduct32BitMixedSignednessAccelerated: boolean;
  integerDotProduct64BitUnsignedAccelerated: boolean;
  integerDotProduct64BitSignedAccelerated: boolean;
  integerDotProduct64BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
}
/** [VkPhysicalDeviceDrmPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDrmPropertiesEXT.html) */
export interface PhysicalDeviceDrmPropertiesEXT {
  hasPrimary: boolean;
  hasRender: boolean;
  primaryMajor: bigint;
  primaryMinor: bigint;
  renderMajor: bigint;
  renderMinor: bigint;
}
/** [VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR.html) */
export interface PhysicalDeviceFragmentShaderBarycentricFeaturesKHR {
  fragmentShaderBarycentric?: boolean;
}
/** [VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR.html) */
export interface PhysicalDeviceFragmentShaderBarycentricPropertiesKHR {
  triStripVertexOrderIndependentOfProvokingVertex: boolean;
}
/** [VkPhysicalDeviceShaderFmaFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFmaFeaturesKHR.html) */
export interface PhysicalDeviceShaderFmaFeaturesKHR {
  shaderFmaFloat16?: boolean;
  shaderFmaFloat32?: boolean;
  shaderFmaFloat64?: boolean;
}
/** [VkPhysicalDeviceRayTracingMotionBlurFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingMotionBlurFeaturesNV.html) */
export interface PhysicalDeviceRayTracingMotionBlurFeaturesNV {
  rayTracingMotionBlur?: boolean;
  rayTracingMotionBlurPipelineTraceRaysIndirect?: boolean;
}
/** [VkPhysicalDeviceRayTracingValidationFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingValidationFeaturesNV.html) */
export interface PhysicalDeviceRayTracingValidationFeaturesNV {
  rayTracingValidation?: boolean;
}
/** [VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV.html) */
export interface PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV {
  spheres?: boolean;
  linearSweptSpheres?: boolean;
}
/** [VkAccelerationStructureGeometryMotionTrianglesDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryMotionTrianglesDataNV.html) */
export interface AccelerationStructureGeometryMotionTrianglesDataNV {
  vertexData?: DeviceOrHostAddressConstKHR;
}
/** [VkAccelerationStructureMotionInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInfoNV.html) */
export interface AccelerationStructureMotionInfoNV {
  maxInstances?: number;
  flags?: e.AccelerationStructureMotionInfoFlagsNV;
}
/** [VkSRTDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSRTDataNV.html) */
export interface SRTDataNV {
  sx?: number;
  a?: number;
  b?: number;
  pvx?: number;
  sy?: number;
  c?: number;
  pvy?: number;
  sz?: number;
  pvz?: number;
  qx?: number;
  qy?: number;
  qz?: number;
  qw?: number;
  tx?: number;
  ty?: number;
  tz?: number;
}
/** [VkAccelerationStructureSRTMotionInstanceNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureSRTMotionInstanceNV.html) */
export interface AccelerationStructureSRTMotionInstanceNV {
  transformT0?: SRTDataNV;
  transformT1?: SRTDataNV;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: e.GeometryInstanceFlagsKHR;
  accelerationStructureReference?: number | bigint;
}
/** [VkAccelerationStructureMatrixMotionInstanceNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMatrixMotionInstanceNV.html) */
export interface AccelerationStructureMatrixMotionInstanceNV {
  transformT0?: TransformMatrixKHR;
  transformT1?: TransformMatrixKHR;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: e.GeometryInstanceFlagsKHR;
  accelerationStructureReference?: number | bigint;
}
/** [VkAccelerationStructureMotionInstanceDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInstanceDataNV.html) */
export type AccelerationStructureMotionInstanceDataNV = OneOf<{
  staticInstance: AccelerationStructureInstanceKHR;
  matrixMotionInstance: AccelerationStructureMatrixMotionInstanceNV;
  srtMotionInstance: AccelerationStructureSRTMotionInstanceNV;
}>;
/** [VkAccelerationStructureMotionInstanceNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInstanceNV.html) */
export interface AccelerationStructureMotionInstanceNV {
  type?: e.AccelerationStructureMotionInstanceTypeNV;
  flags?: e.AccelerationStructureMotionInstanceFlagsNV;
  data?: AccelerationStructureMotionInstanceDataNV;
}
/** [VkMemoryGetRemoteAddressInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetRemoteAddressInfoNV.html) */
export interface MemoryGetRemoteAddressInfoNV {
  memory: DeviceMemory;
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkImportMemoryBufferCollectionFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryBufferCollectionFUCHSIA.html) */
export interface ImportMemoryBufferCollectionFUCHSIA {
  collection: BufferCollectionFUCHSIA;
  index?: number;
}
/** [VkBufferCollectionImageCreateInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionImageCreateInfoFUCHSIA.html) */
export interface BufferCollectionImageCreateInfoFUCHSIA {
  collection: BufferCollectionFUCHSIA;
  index?: number;
}
/** [VkBufferCollectionBufferCreateInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionBufferCreateInfoFUCHSIA.html) */
export interface BufferCollectionBufferCreateInfoFUCHSIA {
  collection: BufferCollectionFUCHSIA;
  index?: number;
}
/** [VkBufferCollectionCreateInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionCreateInfoFUCHSIA.html) */
export interface BufferCollectionCreateInfoFUCHSIA {
  collectionToken?: number;
}
/** [VkBufferCollectionPropertiesFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionPropertiesFUCHSIA.html) */
export interface BufferCollectionPropertiesFUCHSIA {
  memoryTypeBits: number;
  bufferCount: number;
  createInfoIndex: number;
  sysmemPixelFormat: bigint;
  formatFeatures: e.FormatFeatureFlags;
  sysmemColorSpaceIndex: Out<SysmemColorSpaceFUCHSIA>;
  samplerYcbcrConversionComponents: Out<ComponentMapping>;
  suggestedYcbcrModel: e.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: e.SamplerYcbcrRange;
  suggestedXChromaOffset: e.ChromaLocation;
  suggestedYChromaOffset: e.ChromaLocation;
}
/** [VkBufferConstraintsInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferConstraintsInfoFUCHSIA.html) */
export interface BufferConstraintsInfoFUCHSIA {
  createInfo?: BufferCreateInfo;
  requiredFormatFeatures?: e.FormatFeatureFlags;
  bufferCollectionConstraints?: BufferCollectionConstraintsInfoFUCHSIA;
}
/** [VkSysmemColorSpaceFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkSysmemColorSpaceFUCHSIA.html) */
export interface SysmemColorSpaceFUCHSIA {
  colorSpace?: number;
}
/** [VkImageFormatConstraintsInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatConstraintsInfoFUCHSIA.html) */
export interface ImageFormatConstraintsInfoFUCHSIA {
  imageCreateInfo?: ImageCreateInfo;
  requiredFormatFeatures?: e.FormatFeatureFlags;
  flags?: e.ImageFormatConstraintsFlagsFUCHSIA;
  sysmemPixelFormat?: number | bigint;
  colorSpaces: readonly SysmemColorSpaceFUCHSIA[];
}
/** [VkImageConstraintsInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageConstraintsInfoFUCHSIA.html) */
export interface ImageConstraintsInfoFUCHSIA {
  formatConstraints: readonly ImageFormatConstraintsInfoFUCHSIA[];
  bufferCollectionConstraints?: BufferCollectionConstraintsInfoFUCHSIA;
  flags?: e.ImageConstraintsInfoFlagsFUCHSIA;
}
/** [VkBufferCollectionConstraintsInfoFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionConstraintsInfoFUCHSIA.html) */
export interface BufferCollectionConstraintsInfoFUCHSIA {
  minBufferCount?: number;
  maxBufferCount?: number;
  minBufferCountForCamping?: number;
  minBufferCountForDedicatedSlack?: number;
  minBufferCountForSharedSlack?: number;
}
/** [VkCudaModuleCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaModuleCreateInfoNV.html) */
export interface CudaModuleCreateInfoNV {
  data: HostMemory;
}
/** [VkCudaFunctionCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaFunctionCreateInfoNV.html) */
export interface CudaFunctionCreateInfoNV {
  module: CudaModuleNV;
  name: string;
}
/** [VkCudaLaunchInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaLaunchInfoNV.html) */
export interface CudaLaunchInfoNV {
  function: CudaFunctionNV;
  gridDimX?: number;
  gridDimY?: number;
  gridDimZ?: number;
  blockDimX?: number;
  blockDimY?: number;
  blockDimZ?: number;
  sharedMemBytes?: number;
  paramCount?: number | bigint;
  params?: readonly (HostMemory | bigint)[] | null;
  extraCount?: number | bigint;
  extras?: readonly (HostMemory | bigint)[] | null;
}
/** [VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT.html) */
export interface PhysicalDeviceRGBA10X6FormatsFeaturesEXT {
  formatRgba10x6WithoutYCbCrSampler?: boolean;
}
/** [VkFormatProperties3](https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties3.html) */
export interface FormatProperties3 {
  linearTilingFeatures: e.FormatFeatureFlags2;
  optimalTilingFeatures: e.FormatFeatureFlags2;
  bufferFeatures: e.FormatFeatureFlags2;
}
/** [VkFormatProperties4KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties4KHR.html) */
export interface FormatProperties4KHR {
  linearTilingFeatures: e.FormatFeatureFlags4KHR;
  optimalTilingFeatures: e.FormatFeatureFlags4KHR;
  bufferFeatures: e.FormatFeatureFlags4KHR;
}
/** [VkDrmFormatModifierPropertiesList2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierPropertiesList2EXT.html) */
export interface DrmFormatModifierPropertiesList2EXT {
  drmFormatModifierCount: number;
  drmFormatModifierProperties: DrmFormatModifierProperties2EXT[];
}
/** [VkDrmFormatModifierProperties2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierProperties2EXT.html) */
export interface DrmFormatModifierProperties2EXT {
  drmFormatModifier: bigint;
  drmFormatModifierPlaneCount: number;
  drmFormatModifierTilingFeatures: e.FormatFeatureFlags2;
}
/** [VkAndroidHardwareBufferFormatProperties2ANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferFormatProperties2ANDROID.html) */
export interface AndroidHardwareBufferFormatProperties2ANDROID {
  format: e.Format;
  externalFormat: bigint;
  formatFeatures: e.FormatFeatureFlags2;
  samplerYcbcrConversionComponents: Out<ComponentMapping>;
  suggestedYcbcrModel: e.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: e.SamplerYcbcrRange;
  suggestedXChromaOffset: e.ChromaLocation;
  suggestedYChromaOffset: e.ChromaLocation;
}
/** [VkPipelineRenderingCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRenderingCreateInfo.html) */
export interface PipelineRenderingCreateInfo {
  viewMask?: number;
  colorAttachmentCount?: number;
  colorAttachmentFormats?: readonly e.Format[] | null;
  depthAttachmentFormat?: e.Format;
  stencilAttachmentFormat?: e.Format;
}
/** [VkRenderingInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingInfo.html) */
export interface RenderingInfo {
  flags?: e.RenderingFlags;
  renderArea?: Rect2D;
  layerCount?: number;
  viewMask?: number;
  colorAttachments?: readonly RenderingAttachmentInfo[] | null;
  depthAttachment?: RenderingAttachmentInfo | null;
  stencilAttachment?: RenderingAttachmentInfo | null;
  next?: RenderingInfoNext;
}
/** The structs that you can give under `next` of {@link RenderingInfo}. */
export type RenderingInfoNext = {
  DeviceGroupRenderPassBeginInfo?: DeviceGroupRenderPassBeginInfo;
  DeviceGroupRenderPassBeginInfoKHR?: DeviceGroupRenderPassBeginInfo;
  MultisampledRenderToSingleSampledInfoEXT?: MultisampledRenderToSingleSampledInfoEXT;
  RenderingFragmentShadingRateAttachmentInfoKHR?: RenderingFragmentShadingRateAttachmentInfoKHR;
  RenderingFragmentDensityMapAttachmentInfoEXT?: RenderingFragmentDensityMapAttachmentInfoEXT;
  MultiviewPerViewAttributesInfoNVX?: MultiviewPerViewAttributesInfoNVX;
  MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM;
  TileMemorySizeInfoQCOM?: TileMemorySizeInfoQCOM;
  RenderPassStripeBeginInfoARM?: RenderPassStripeBeginInfoARM;
  RenderPassTileShadingCreateInfoQCOM?: RenderPassTileShadingCreateInfoQCOM;
  RenderPassPerformanceCountersByRegionBeginInfoARM?: RenderPassPerformanceCountersByRegionBeginInfoARM;
};
/** The structs that you can give under `next` of {@link RenderingInfo}. */
export type RenderingInfoKHRNext = RenderingInfoNext;
/** [VkRenderingEndInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingEndInfoKHR.html) */
export interface RenderingEndInfoKHR {
  next?: RenderingEndInfoKHRNext;
}
/** The structs that you can give under `next` of {@link RenderingEndInfoKHR}. */
export type RenderingEndInfoKHRNext = {
  RenderPassFragmentDensityMapOffsetEndInfoEXT?: RenderPassFragmentDensityMapOffsetEndInfoEXT;
  SubpassFragmentDensityMapOffsetEndInfoQCOM?: RenderPassFragmentDensityMapOffsetEndInfoEXT;
};
/** The structs that you can give under `next` of {@link RenderingEndInfoKHR}. */
export type RenderingEndInfoEXTNext = RenderingEndInfoKHRNext;
/** [VkRenderingAttachmentInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentInfo.html) */
export interface RenderingAttachmentInfo {
  imageView?: ImageView | null;
  imageLayout?: e.ImageLayout;
  resolveMode?: e.ResolveModeFlags;
  resolveImageView?: ImageView | null;
  resolveImageLayout?: e.ImageLayout;
  loadOp?: e.AttachmentLoadOp;
  storeOp?: e.AttachmentStoreOp;
  clearValue?: ClearValue;
  next?: RenderingAttachmentInfoNext;
}
/** The structs that you can give under `next` of {@link RenderingAttachmentInfo}. */
export type RenderingAttachmentInfoNext = {
  AttachmentFeedbackLoopInfoEXT?: AttachmentFeedbackLoopInfoEXT;
  RenderingAttachmentFlagsInfoKHR?: RenderingAttachmentFlagsInfoKHR;
};
/** The structs that you can give under `next` of {@link RenderingAttachmentInfo}. */
export type RenderingAttachmentInfoKHRNext = RenderingAttachmentInfoNext;
/** [VkRenderingFragmentShadingRateAttachmentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingFragmentShadingRateAttachmentInfoKHR.html) */
export interface RenderingFragmentShadingRateAttachmentInfoKHR {
  imageView?: ImageView | null;
  imageLayout?: e.ImageLayout;
  shadingRateAttachmentTexelSize?: Extent2D;
}
/** [VkRenderingFragmentDensityMapAttachmentInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingFragmentDensityMapAttachmentInfoEXT.html) */
export interface RenderingFragmentDensityMapAttachmentInfoEXT {
  imageView: ImageView;
  imageLayout?: e.ImageLayout;
}
/** [VkPhysicalDeviceDynamicRenderingFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingFeatures.html) */
export interface PhysicalDeviceDynamicRenderingFeatures {
  dynamicRendering?: boolean;
}
/** [VkCommandBufferInheritanceRenderingInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceRenderingInfo.html) */
export interface CommandBufferInheritanceRenderingInfo {
  flags?: e.RenderingFlags;
  viewMask?: number;
  colorAttachmentFormats?: readonly e.Format[] | null;
  depthAttachmentFormat?: e.Format;
  stencilAttachmentFormat?: e.Format;
  rasterizationSamples?: e.SampleCountFlags;
}
/** [VkAttachmentSampleCountInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentSampleCountInfoAMD.html) */
export interface AttachmentSampleCountInfoAMD {
  colorAttachmentCount?: number;
  colorAttachmentSamples?: readonly e.SampleCountFlags[] | null;
  depthStencilAttachmentSamples?: e.SampleCountFlags;
}
/** [VkMultiviewPerViewAttributesInfoNVX](https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiviewPerViewAttributesInfoNVX.html) */
export interface MultiviewPerViewAttributesInfoNVX {
  perViewAttributes?: boolean;
  perViewAttributesPositionXOnly?: boolean;
}
/** [VkPhysicalDeviceImageViewMinLodFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageViewMinLodFeaturesEXT.html) */
export interface PhysicalDeviceImageViewMinLodFeaturesEXT {
  minLod?: boolean;
}
/** [VkImageViewMinLodCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewMinLodCreateInfoEXT.html) */
export interface ImageViewMinLodCreateInfoEXT {
  minLod?: number;
}
/** [VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT.html) */
export interface PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {
  rasterizationOrderColorAttachmentAccess?: boolean;
  rasterizationOrderDepthAttachmentAccess?: boolean;
  rasterizationOrderStencilAttachmentAccess?: boolean;
}
/** [VkPhysicalDeviceLinearColorAttachmentFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLinearColorAttachmentFeaturesNV.html) */
export interface PhysicalDeviceLinearColorAttachmentFeaturesNV {
  linearColorAttachment?: boolean;
}
/** [VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT.html) */
export interface PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT {
  graphicsPipelineLibrary?: boolean;
}
/** [VkPhysicalDevicePipelineBinaryFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineBinaryFeaturesKHR.html) */
export interface PhysicalDevicePipelineBinaryFeaturesKHR {
  pipelineBinaries?: boolean;
}
/** [VkDevicePipelineBinaryInternalCacheControlKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDevicePipelineBinaryInternalCacheControlKHR.html) */
export interface DevicePipelineBinaryInternalCacheControlKHR {
  disableInternalCache?: boolean;
}
/** [VkPhysicalDevicePipelineBinaryPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineBinaryPropertiesKHR.html) */
export interface PhysicalDevicePipelineBinaryPropertiesKHR {
  pipelineBinaryInternalCache: boolean;
  pipelineBinaryInternalCacheControl: boolean;
  pipelineBinaryPrefersInternalCache: boolean;
  pipelineBinaryPrecompiledInternalCache: boolean;
  pipelineBinaryCompressedData: boolean;
}
/** [VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT.html) */
export interface PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {
  graphicsPipelineLibraryFastLinking: boolean;
  graphicsPipelineLibraryIndependentInterpolationDecoration: boolean;
}
/** [VkGraphicsPipelineLibraryCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineLibraryCreateInfoEXT.html) */
export interface GraphicsPipelineLibraryCreateInfoEXT {
  flags?: e.GraphicsPipelineLibraryFlagsEXT;
}
/** [VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM.html) */
export interface PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM {
  dataGraphNeuralAcceleratorStatistics?: boolean;
}
/** [VkDataGraphPipelineNeuralStatisticsCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineNeuralStatisticsCreateInfoARM.html) */
export interface DataGraphPipelineNeuralStatisticsCreateInfoARM {
  allowNeuralStatistics?: boolean;
}
/** [VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM.html) */
export interface DataGraphPipelineSessionNeuralStatisticsCreateInfoARM {
  mode?: e.NeuralAcceleratorStatisticsModeARM;
}
/** [VkTensorExplicitTilingFormatPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorExplicitTilingFormatPropertiesARM.html) */
export interface TensorExplicitTilingFormatPropertiesARM {
  brick16TilingTensorFeatures: e.FormatFeatureFlags2;
  brick8TilingTensorFeatures: e.FormatFeatureFlags2;
  brick4TilingTensorFeatures: e.FormatFeatureFlags2;
  blockUTilingTensorFeatures: e.FormatFeatureFlags2;
  blockU64kTilingTensorFeatures: e.FormatFeatureFlags2;
}
/** [VkTensorRollingBackingCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorRollingBackingCreateInfoARM.html) */
export interface TensorRollingBackingCreateInfoARM {
  wraps?: readonly number[] | Uint32Array;
}
/** [VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE.html) */
export interface PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE {
  descriptorSetHostMapping?: boolean;
}
/** [VkDescriptorSetBindingReferenceVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetBindingReferenceVALVE.html) */
export interface DescriptorSetBindingReferenceVALVE {
  descriptorSetLayout: DescriptorSetLayout;
  binding?: number;
}
/** [VkDescriptorSetLayoutHostMappingInfoVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutHostMappingInfoVALVE.html) */
export interface DescriptorSetLayoutHostMappingInfoVALVE {
  descriptorOffset: bigint;
  descriptorSize: number;
}
/** [VkPhysicalDeviceNestedCommandBufferFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceNestedCommandBufferFeaturesEXT.html) */
export interface PhysicalDeviceNestedCommandBufferFeaturesEXT {
  nestedCommandBuffer?: boolean;
  nestedCommandBufferRendering?: boolean;
  nestedCommandBufferSimultaneousUse?: boolean;
}
/** [VkPhysicalDeviceNestedCommandBufferPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceNestedCommandBufferPropertiesEXT.html) */
export interface PhysicalDeviceNestedCommandBufferPropertiesEXT {
  maxCommandBufferNestingLevel: number;
}
/** [VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT.html) */
export interface PhysicalDeviceShaderModuleIdentifierFeaturesEXT {
  shaderModuleIdentifier?: boolean;
}
/** [VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT.html) */
export interface PhysicalDeviceShaderModuleIdentifierPropertiesEXT {
  shaderModuleIdentifierAlgorithmUUID: number[];
}
/** [VkPipelineShaderStageModuleIdentifierCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageModuleIdentifierCreateInfoEXT.html) */
export interface PipelineShaderStageModuleIdentifierCreateInfoEXT {
  identifier?: readonly number[] | Uint8Array | null;
}
/** [VkShaderModuleIdentifierEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModuleIdentifierEXT.html) */
export interface ShaderModuleIdentifierEXT {
  identifier: number[];
}
/** [VkImageCompressionControlEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCompressionControlEXT.html) */
export interface ImageCompressionControlEXT {
  flags?: e.ImageCompressionFlagsEXT;
  compressionControlPlaneCount?: number;
  fixedRateFlags?: readonly e.ImageCompressionFixedRateFlagsEXT[] | null;
}
/** [VkPhysicalDeviceImageCompressionControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageCompressionControlFeaturesEXT.html) */
export interface PhysicalDeviceImageCompressionControlFeaturesEXT {
  imageCompressionControl?: boolean;
}
/** [VkImageCompressionPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCompressionPropertiesEXT.html) */
export interface ImageCompressionPropertiesEXT {
  imageCompressionFlags: e.ImageCompressionFlagsEXT;
  imageCompressionFixedRateFlags: e.ImageCompressionFixedRateFlagsEXT;
}
/** [VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT.html) */
export interface PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT {
  imageCompressionControlSwapchain?: boolean;
}
/** [VkImageSubresource2](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresource2.html) */
export interface ImageSubresource2 {
  imageSubresource?: ImageSubresource;
}
/** [VkSubresourceLayout2](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceLayout2.html) */
export interface SubresourceLayout2 {
  subresourceLayout: Out<SubresourceLayout>;
}
/** [VkRenderPassCreationControlEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreationControlEXT.html) */
export interface RenderPassCreationControlEXT {
  disallowMerging?: boolean;
}
/** [VkRenderPassCreationFeedbackInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreationFeedbackInfoEXT.html) */
export interface RenderPassCreationFeedbackInfoEXT {
  postMergeSubpassCount?: number;
}
/** [VkRenderPassCreationFeedbackCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreationFeedbackCreateInfoEXT.html) */
export interface RenderPassCreationFeedbackCreateInfoEXT {
  /** Filled in by the call. */
  renderPassFeedback: RenderPassCreationFeedbackInfoEXT;
}
/** [VkRenderPassSubpassFeedbackInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassSubpassFeedbackInfoEXT.html) */
export interface RenderPassSubpassFeedbackInfoEXT {
  subpassMergeStatus?: e.SubpassMergeStatusEXT;
  description?: string;
  postMergeIndex?: number;
}
/** [VkRenderPassSubpassFeedbackCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassSubpassFeedbackCreateInfoEXT.html) */
export interface RenderPassSubpassFeedbackCreateInfoEXT {
  /** Filled in by the call. */
  subpassFeedback: RenderPassSubpassFeedbackInfoEXT;
}
/** [VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT.html) */
export interface PhysicalDeviceSubpassMergeFeedbackFeaturesEXT {
  subpassMergeFeedback?: boolean;
}
/** [VkMicromapBuildInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapBuildInfoEXT.html) */
export interface MicromapBuildInfoEXT {
  type?: e.MicromapTypeEXT;
  flags?: e.BuildMicromapFlagsEXT;
  mode?: e.BuildMicromapModeEXT;
  dstMicromap?: MicromapEXT | null;
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageEXT[] | null;
  ppUsageCounts?: readonly MicromapUsageEXT[] | null;
  data?: DeviceOrHostAddressConstKHR;
  scratchData?: DeviceOrHostAddressKHR;
  triangleArray?: DeviceOrHostAddressConstKHR;
  triangleArrayStride?: number | bigint;
}
/** [VkAccelerationStructureGeometryMicromapDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryMicromapDataKHR.html) */
export interface AccelerationStructureGeometryMicromapDataKHR {
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageKHR[] | null;
  ppUsageCounts?: readonly MicromapUsageKHR[] | null;
  data?: number | bigint;
  triangleArray?: number | bigint;
  triangleArrayStride?: number | bigint;
}
/** [VkMicromapCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapCreateInfoEXT.html) */
export interface MicromapCreateInfoEXT {
  createFlags?: e.MicromapCreateFlagsEXT;
  buffer: Buffer;
  offset?: number | bigint;
  size?: number | bigint;
  type?: e.MicromapTypeEXT;
  deviceAddress?: number | bigint;
}
/** [VkMicromapVersionInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapVersionInfoEXT.html) */
export interface MicromapVersionInfoEXT {
  versionData: HostMemory;
}
/** [VkCopyMicromapInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMicromapInfoEXT.html) */
export interface CopyMicromapInfoEXT {
  src: MicromapEXT;
  dst: MicromapEXT;
  mode?: e.CopyMicromapModeEXT;
}
/** [VkCopyMicromapToMemoryInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMicromapToMemoryInfoEXT.html) */
export interface CopyMicromapToMemoryInfoEXT {
  src: MicromapEXT;
  dst?: DeviceOrHostAddressKHR;
  mode?: e.CopyMicromapModeEXT;
}
/** [VkCopyMemoryToMicromapInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToMicromapInfoEXT.html) */
export interface CopyMemoryToMicromapInfoEXT {
  src?: DeviceOrHostAddressConstKHR;
  dst: MicromapEXT;
  mode?: e.CopyMicromapModeEXT;
}
/** [VkMicromapBuildSizesInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapBuildSizesInfoEXT.html) */
export interface MicromapBuildSizesInfoEXT {
  micromapSize: bigint;
  buildScratchSize: bigint;
  discardable: boolean;
}
/** [VkMicromapUsageKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapUsageKHR.html) */
export interface MicromapUsageKHR {
  count?: number;
  subdivisionLevel?: number;
  format?: e.OpacityMicromapFormatKHR;
}
/** [VkMicromapUsageEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapUsageEXT.html) */
export interface MicromapUsageEXT {
  count?: number;
  subdivisionLevel?: number;
  format?: number;
}
/** [VkMicromapTriangleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapTriangleKHR.html) */
export interface MicromapTriangleKHR {
  dataOffset?: number;
  subdivisionLevel?: number;
  format?: number;
}
/** [VkPhysicalDeviceOpacityMicromapFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapFeaturesKHR.html) */
export interface PhysicalDeviceOpacityMicromapFeaturesKHR {
  micromap?: boolean;
}
/** [VkPhysicalDeviceOpacityMicromapFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapFeaturesEXT.html) */
export interface PhysicalDeviceOpacityMicromapFeaturesEXT {
  micromap?: boolean;
  micromapCaptureReplay?: boolean;
  micromapHostCommands?: boolean;
}
/** [VkPhysicalDeviceOpacityMicromapPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapPropertiesKHR.html) */
export interface PhysicalDeviceOpacityMicromapPropertiesKHR {
  maxOpacity2StateSubdivisionLevel: number;
  maxOpacity4StateSubdivisionLevel: number;
  maxOpacityLossy4StateSubdivisionLevel: number;
  maxMicromapTriangles: bigint;
}
/** [VkPhysicalDeviceOpacityMicromapPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapPropertiesEXT.html) */
export interface PhysicalDeviceOpacityMicromapPropertiesEXT {
  maxOpacity2StateSubdivisionLevel: number;
  maxOpacity4StateSubdivisionLevel: number;
}
/** [VkAccelerationStructureTrianglesOpacityMicromapKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTrianglesOpacityMicromapKHR.html) */
export interface AccelerationStructureTrianglesOpacityMicromapKHR {
  indexType?: e.IndexType;
  indexBuffer?: number | bigint;
  indexStride?: number | bigint;
  baseTriangle?: number;
  micromap?: AccelerationStructureKHR | null;
}
/** [VkAccelerationStructureTrianglesOpacityMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTrianglesOpacityMicromapEXT.html) */
export interface AccelerationStructureTrianglesOpacityMicromapEXT {
  indexType?: e.IndexType;
  indexBuffer?: DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
  baseTriangle?: number;
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageEXT[] | null;
  ppUsageCounts?: readonly MicromapUsageEXT[] | null;
  micromap?: MicromapEXT | null;
}
/** [VkPhysicalDeviceDisplacementMicromapFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDisplacementMicromapFeaturesNV.html) */
export interface PhysicalDeviceDisplacementMicromapFeaturesNV {
  displacementMicromap?: boolean;
}
/** [VkPhysicalDeviceDisplacementMicromapPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDisplacementMicromapPropertiesNV.html) */
export interface PhysicalDeviceDisplacementMicromapPropertiesNV {
  maxDisplacementMicromapSubdivisionLevel: number;
}
/** [VkAccelerationStructureTrianglesDisplacementMicromapNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTrianglesDisplacementMicromapNV.html) */
export interface AccelerationStructureTrianglesDisplacementMicromapNV {
  displacementBiasAndScaleFormat?: e.Format;
  displacementVectorFormat?: e.Format;
  displacementBiasAndScaleBuffer?: DeviceOrHostAddressConstKHR;
  displacementBiasAndScaleStride?: number | bigint;
  displacementVectorBuffer?: DeviceOrHostAddressConstKHR;
  displacementVectorStride?: number | bigint;
  displacedMicromapPrimitiveFlags?: DeviceOrHostAddressConstKHR;
  displacedMicromapPrimitiveFlagsStride?: number | bigint;
  indexType?: e.IndexType;
  indexBuffer?: DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
  baseTriangle?: number;
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageEXT[] | null;
  ppUsageCounts?: readonly MicromapUsageEXT[] | null;
  micromap?: MicromapEXT | null;
}
/** [VkPipelinePropertiesIdentifierEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelinePropertiesIdentifierEXT.html) */
export interface PipelinePropertiesIdentifierEXT {
  pipelineIdentifier: number[];
}
/** [VkPhysicalDevicePipelinePropertiesFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelinePropertiesFeaturesEXT.html) */
export interface PhysicalDevicePipelinePropertiesFeaturesEXT {
  pipelinePropertiesIdentifier?: boolean;
}
/** [VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD.html) */
export interface PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD {
  shaderEarlyAndLateFragmentTests?: boolean;
}
/** [VkExternalMemoryAcquireUnmodifiedEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryAcquireUnmodifiedEXT.html) */
export interface ExternalMemoryAcquireUnmodifiedEXT {
  acquireUnmodifiedMemory?: boolean;
}
/** [VkExportMetalObjectCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalObjectCreateInfoEXT.html) */
export interface ExportMetalObjectCreateInfoEXT {
  exportObjectType?: e.ExportMetalObjectTypeFlagsEXT;
}
/** [VkExportMetalObjectsInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalObjectsInfoEXT.html) */
export interface ExportMetalObjectsInfoEXT {
  next?: ExportMetalObjectsInfoEXTNext;
}
/** The structs that you can give under `next` of {@link ExportMetalObjectsInfoEXT}. */
export type ExportMetalObjectsInfoEXTNext = {
  ExportMetalDeviceInfoEXT?: ExportMetalDeviceInfoEXT;
  ExportMetalCommandQueueInfoEXT?: ExportMetalCommandQueueInfoEXT | readonly ExportMetalCommandQueueInfoEXT[];
  ExportMetalBufferInfoEXT?: ExportMetalBufferInfoEXT | readonly ExportMetalBufferInfoEXT[];
  ExportMetalTextureInfoEXT?: ExportMetalTextureInfoEXT | readonly ExportMetalTextureInfoEXT[];
  ExportMetalIOSurfaceInfoEXT?: ExportMetalIOSurfaceInfoEXT | readonly ExportMetalIOSurfaceInfoEXT[];
  ExportMetalSharedEventInfoEXT?: ExportMetalSharedEventInfoEXT | readonly ExportMetalSharedEventInfoEXT[];
};
/** [VkExportMetalDeviceInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalDeviceInfoEXT.html) */
export interface ExportMetalDeviceInfoEXT {
  mtlDevice?: bigint | null;
}
/** [VkExportMetalCommandQueueInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalCommandQueueInfoEXT.html) */
export interface ExportMetalCommandQueueInfoEXT {
  queue: Queue;
  mtlCommandQueue?: bigint | null;
}
/** [VkExportMetalBufferInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalBufferInfoEXT.html) */
export interface ExportMetalBufferInfoEXT {
  memory: DeviceMemory;
  mtlBuffer?: bigint | null;
}
/** [VkImportMetalBufferInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalBufferInfoEXT.html) */
export interface ImportMetalBufferInfoEXT {
  mtlBuffer?: bigint | null;
}
/** [VkExportMetalTextureInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalTextureInfoEXT.html) */
export interface ExportMetalTextureInfoEXT {
  image?: Image | null;
  imageView?: ImageView | null;
  bufferView?: BufferView | null;
  plane?: e.ImageAspectFlags;
  mtlTexture?: bigint | null;
}
/** [VkImportMetalTextureInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalTextureInfoEXT.html) */
export interface ImportMetalTextureInfoEXT {
  plane?: e.ImageAspectFlags;
  mtlTexture?: bigint | null;
}
/** [VkExportMetalIOSurfaceInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalIOSurfaceInfoEXT.html) */
export interface ExportMetalIOSurfaceInfoEXT {
  image: Image;
  ioSurface?: bigint | null;
}
/** [VkImportMetalIOSurfaceInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalIOSurfaceInfoEXT.html) */
export interface ImportMetalIOSurfaceInfoEXT {
  ioSurface?: bigint | null;
}
/** [VkExportMetalSharedEventInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalSharedEventInfoEXT.html) */
export interface ExportMetalSharedEventInfoEXT {
  semaphore?: Semaphore | null;
  event?: Event | null;
  mtlSharedEvent?: bigint | null;
}
/** [VkImportMetalSharedEventInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalSharedEventInfoEXT.html) */
export interface ImportMetalSharedEventInfoEXT {
  mtlSharedEvent?: bigint | null;
}
/** [VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT.html) */
export interface PhysicalDeviceNonSeamlessCubeMapFeaturesEXT {
  nonSeamlessCubeMap?: boolean;
}
/** [VkPhysicalDevicePipelineRobustnessFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineRobustnessFeatures.html) */
export interface PhysicalDevicePipelineRobustnessFeatures {
  pipelineRobustness?: boolean;
}
/** [VkPipelineRobustnessCreateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRobustnessCreateInfo.html) */
export interface PipelineRobustnessCreateInfo {
  storageBuffers?: e.PipelineRobustnessBufferBehavior;
  uniformBuffers?: e.PipelineRobustnessBufferBehavior;
  vertexInputs?: e.PipelineRobustnessBufferBehavior;
  images?: e.PipelineRobustnessImageBehavior;
}
/** [VkPhysicalDevicePipelineRobustnessProperties](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineRobustnessProperties.html) */
export interface PhysicalDevicePipelineRobustnessProperties {
  defaultRobustnessStorageBuffers: e.PipelineRobustnessBufferBehavior;
  defaultRobustnessUniformBuffers: e.PipelineRobustnessBufferBehavior;
  defaultRobustnessVertexInputs: e.PipelineRobustnessBufferBehavior;
  defaultRobustnessImages: e.PipelineRobustnessImageBehavior;
}
/** [VkImageViewSampleWeightCreateInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewSampleWeightCreateInfoQCOM.html) */
export interface ImageViewSampleWeightCreateInfoQCOM {
  filterCenter?: Offset2D;
  filterSize?: Extent2D;
  numPhases?: number;
}
/** [VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM.html) */
export interface PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM {
  shaderMultipleWaitQueues?: boolean;
}
/** [VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM.html) */
export interface PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM {
  maxShaderWaitQueues: number;
}
/** [VkPhysicalDeviceImageProcessingFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessingFeaturesQCOM.html) */
export interface PhysicalDeviceImageProcessingFeaturesQCOM {
  textureSampleWeighted?: boolean;
  textureBoxFilter?: boolean;
  textureBlockMatch?: boolean;
}
/** [VkPhysicalDeviceImageProcessingPropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessingPropertiesQCOM.html) */
export interface PhysicalDeviceImageProcessingPropertiesQCOM {
  maxWeightFilterPhases: number;
  maxWeightFilterDimension: Out<Extent2D>;
  maxBlockMatchRegion: Out<Extent2D>;
  maxBoxFilterBlockSize: Out<Extent2D>;
}
/** [VkPhysicalDeviceTilePropertiesFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTilePropertiesFeaturesQCOM.html) */
export interface PhysicalDeviceTilePropertiesFeaturesQCOM {
  tileProperties?: boolean;
}
/** [VkTilePropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTilePropertiesQCOM.html) */
export interface TilePropertiesQCOM {
  tileSize: Out<Extent3D>;
  apronSize: Out<Extent2D>;
  origin: Out<Offset2D>;
}
/** [VkTileMemoryBindInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTileMemoryBindInfoQCOM.html) */
export interface TileMemoryBindInfoQCOM {
  memory: DeviceMemory;
}
/** [VkPhysicalDeviceAmigoProfilingFeaturesSEC](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAmigoProfilingFeaturesSEC.html) */
export interface PhysicalDeviceAmigoProfilingFeaturesSEC {
  amigoProfiling?: boolean;
}
/** [VkAmigoProfilingSubmitInfoSEC](https://docs.vulkan.org/refpages/latest/refpages/source/VkAmigoProfilingSubmitInfoSEC.html) */
export interface AmigoProfilingSubmitInfoSEC {
  firstDrawTimestamp?: number | bigint;
  swapBufferTimestamp?: number | bigint;
}
/** [VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT.html) */
export interface PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT {
  attachmentFeedbackLoopLayout?: boolean;
}
/** [VkAttachmentFeedbackLoopInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentFeedbackLoopInfoEXT.html) */
export interface AttachmentFeedbackLoopInfoEXT {
  feedbackLoopEnable?: boolean;
}
/** [VkPhysicalDeviceAddressBindingReportFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAddressBindingReportFeaturesEXT.html) */
export interface PhysicalDeviceAddressBindingReportFeaturesEXT {
  reportAddressBinding?: boolean;
}
/** [VkRenderingAttachmentFlagsInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentFlagsInfoKHR.html) */
export interface RenderingAttachmentFlagsInfoKHR {
  flags?: e.RenderingAttachmentFlagsKHR;
}
/** [VkResolveImageModeInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveImageModeInfoKHR.html) */
export interface ResolveImageModeInfoKHR {
  flags?: e.ResolveImageFlagsKHR;
  resolveMode?: e.ResolveModeFlags;
  stencilResolveMode?: e.ResolveModeFlags;
}
/** [VkDeviceAddressBindingCallbackDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressBindingCallbackDataEXT.html) */
export interface DeviceAddressBindingCallbackDataEXT {
  flags?: e.DeviceAddressBindingFlagsEXT;
  baseAddress?: number | bigint;
  size?: number | bigint;
  bindingType?: e.DeviceAddressBindingTypeEXT;
}
/** [VkPhysicalDeviceOpticalFlowFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpticalFlowFeaturesNV.html) */
export interface PhysicalDeviceOpticalFlowFeaturesNV {
  opticalFlow?: boolean;
}
/** [VkPhysicalDeviceOpticalFlowPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpticalFlowPropertiesNV.html) */
export interface PhysicalDeviceOpticalFlowPropertiesNV {
  supportedOutputGridSizes: e.OpticalFlowGridSizeFlagsNV;
  supportedHintGridSizes: e.OpticalFlowGridSizeFlagsNV;
  hintSupported: boolean;
  costSupported: boolean;
  bidirectionalFlowSupported: boolean;
  globalFlowSupported: boolean;
  minWidth: number;
  minHeight: number;
  maxWidth: number;
  maxHeight: number;
  maxNumRegionsOfInterest: number;
}
/** [VkOpticalFlowImageFormatInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowImageFormatInfoNV.html) */
export interface OpticalFlowImageFormatInfoNV {
  usage?: e.OpticalFlowUsageFlagsNV;
}
/** [VkOpticalFlowImageFormatPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowImageFormatPropertiesNV.html) */
export interface OpticalFlowImageFormatPropertiesNV {
  format: e.Format;
}
/** [VkOpticalFlowSessionCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionCreateInfoNV.html) */
export interface OpticalFlowSessionCreateInfoNV {
  width?: number;
  height?: number;
  imageFormat?: e.Format;
  flowVectorFormat?: e.Format;
  costFormat?: e.Format;
  outputGridSize?: e.OpticalFlowGridSizeFlagsNV;
  hintGridSize?: e.OpticalFlowGridSizeFlagsNV;
  performanceLevel?: e.OpticalFlowPerformanceLevelNV;
  flags?: e.OpticalFlowSessionCreateFlagsNV;
  next?: OpticalFlowSessionCreateInfoNVNext;
}
/** The structs that you can give under `next` of {@link OpticalFlowSessionCreateInfoNV}. */
export type OpticalFlowSessionCreateInfoNVNext = {
  OpticalFlowSessionCreatePrivateDataInfoNV?: OpticalFlowSessionCreatePrivateDataInfoNV;
};
/** [VkOpticalFlowSessionCreatePrivateDataInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionCreatePrivateDataInfoNV.html) */
export interface OpticalFlowSessionCreatePrivateDataInfoNV {
  id?: number;
  size?: number;
  privateData: HostMemory | bigint;
}
/** [VkOpticalFlowExecuteInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowExecuteInfoNV.html) */
export interface OpticalFlowExecuteInfoNV {
  flags?: e.OpticalFlowExecuteFlagsNV;
  regions?: readonly Rect2D[] | null;
}
/** [VkPhysicalDeviceFaultFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFaultFeaturesEXT.html) */
export interface PhysicalDeviceFaultFeaturesEXT {
  deviceFault?: boolean;
  deviceFaultVendorBinary?: boolean;
}
/** [VkDeviceFaultAddressInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultAddressInfoKHR.html) */
export interface DeviceFaultAddressInfoKHR {
  addressType: e.DeviceFaultAddressTypeKHR;
  reportedAddress: bigint;
  addressPrecision: bigint;
}
/** [VkDeviceFaultVendorInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorInfoKHR.html) */
export interface DeviceFaultVendorInfoKHR {
  description: string;
  vendorFaultCode: bigint;
  vendorFaultData: bigint;
}
/** [VkDeviceFaultInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultInfoKHR.html) */
export interface DeviceFaultInfoKHR {
  flags: e.DeviceFaultFlagsKHR;
  groupId: bigint;
  description: string;
  faultAddressInfo: DeviceFaultAddressInfoKHR;
  instructionAddressInfo: DeviceFaultAddressInfoKHR;
  vendorInfo: DeviceFaultVendorInfoKHR;
}
/** [VkDeviceFaultDebugInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultDebugInfoKHR.html) */
export interface DeviceFaultDebugInfoKHR {
  vendorBinarySize: number;
  vendorBinaryData: Uint8Array;
}
/** [VkDeviceFaultCountsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultCountsEXT.html) */
export interface DeviceFaultCountsEXT {
  addressInfoCount: number;
  vendorInfoCount: number;
  vendorBinarySize: bigint;
}
/** [VkDeviceFaultInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultInfoEXT.html) */
export interface DeviceFaultInfoEXT {
  description: string;
  addressInfos: DeviceFaultAddressInfoKHR[];
  vendorInfos: DeviceFaultVendorInfoKHR[];
  vendorBinaryData: Uint8Array;
}
/** [VkDeviceFaultVendorBinaryHeaderVersionOneKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorBinaryHeaderVersionOneKHR.html) */
export interface DeviceFaultVendorBinaryHeaderVersionOneKHR {
  headerSize?: number;
  headerVersion?: e.DeviceFaultVendorBinaryHeaderVersionKHR;
  vendorID?: number;
  deviceID?: number;
  driverVersion?: number;
  pipelineCacheUUID?: readonly number[] | Uint8Array;
  applicationNameOffset?: number;
  applicationVersion?: number;
  engineNameOffset?: number;
  engineVersion?: number;
  apiVersion?: number;
}
/** [VkPhysicalDeviceFaultFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFaultFeaturesKHR.html) */
export interface PhysicalDeviceFaultFeaturesKHR {
  deviceFault?: boolean;
  deviceFaultVendorBinary?: boolean;
  deviceFaultReportMasked?: boolean;
  deviceFaultDeviceLostOnMasked?: boolean;
}
/** [VkPhysicalDeviceFaultPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFaultPropertiesKHR.html) */
export interface PhysicalDeviceFaultPropertiesKHR {
  maxDeviceFaultCount: number;
}
/** [VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT.html) */
export interface PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT {
  pipelineLibraryGroupHandles?: boolean;
}
/** [VkDepthBiasInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthBiasInfoEXT.html) */
export interface DepthBiasInfoEXT {
  depthBiasConstantFactor?: number;
  depthBiasClamp?: number;
  depthBiasSlopeFactor?: number;
  next?: DepthBiasInfoEXTNext;
}
/** The structs that you can give under `next` of {@link DepthBiasInfoEXT}. */
export type DepthBiasInfoEXTNext = {
  DepthBiasRepresentationInfoEXT?: DepthBiasRepresentationInfoEXT;
};
/** [VkDepthBiasRepresentationInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthBiasRepresentationInfoEXT.html) */
export interface DepthBiasRepresentationInfoEXT {
  depthBiasRepresentation?: e.DepthBiasRepresentationEXT;
  depthBiasExact?: boolean;
}
/** [VkDecompressMemoryRegionNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkDecompressMemoryRegionNV.html) */
export interface DecompressMemoryRegionNV {
  srcAddress?: number | bigint;
  dstAddress?: number | bigint;
  compressedSize?: number | bigint;
  decompressedSize?: number | bigint;
  decompressionMethod?: e.MemoryDecompressionMethodFlagsEXT | number;
}
/** [VkDecompressMemoryRegionEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDecompressMemoryRegionEXT.html) */
export interface DecompressMemoryRegionEXT {
  srcAddress?: number | bigint;
  dstAddress?: number | bigint;
  compressedSize?: number | bigint;
  decompressedSize?: number | bigint;
}
/** [VkDecompressMemoryInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDecompressMemoryInfoEXT.html) */
export interface DecompressMemoryInfoEXT {
  decompressionMethod?: e.MemoryDecompressionMethodFlagsEXT | number;
  regions: readonly DecompressMemoryRegionEXT[];
}
/** [VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM.html) */
export interface PhysicalDeviceShaderCoreBuiltinsPropertiesARM {
  shaderCoreMask: bigint;
  shaderCoreCount: number;
  shaderWarpsPerCore: number;
}
/** [VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM.html) */
export interface PhysicalDeviceShaderCoreBuiltinsFeaturesARM {
  shaderCoreBuiltins?: boolean;
}
/** [VkFrameBoundaryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkFrameBoundaryEXT.html) */
export interface FrameBoundaryEXT {
  flags?: e.FrameBoundaryFlagsEXT;
  frameID?: number | bigint;
  imageCount?: number;
  images?: readonly Image[] | null;
  bufferCount?: number;
  buffers?: readonly Buffer[] | null;
  tagName?: number | bigint;
  tagSize?: number | bigint;
  tag?: HostMemory | null;
}
/** [VkPhysicalDeviceFrameBoundaryFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFrameBoundaryFeaturesEXT.html) */
export interface PhysicalDeviceFrameBoundaryFeaturesEXT {
  frameBoundary?: boolean;
}
/** [VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT.html) */
export interface PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT {
  dynamicRenderingUnusedAttachments?: boolean;
}
/** [VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR.html) */
export interface PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR {
  internallySynchronizedQueues?: boolean;
}
/** [VkSurfacePresentModeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentModeKHR.html) */
export interface SurfacePresentModeKHR {
  presentMode?: e.PresentModeKHR;
}
/** [VkSurfacePresentScalingCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentScalingCapabilitiesKHR.html) */
export interface SurfacePresentScalingCapabilitiesKHR {
  supportedPresentScaling: e.PresentScalingFlagsKHR;
  supportedPresentGravityX: e.PresentGravityFlagsKHR;
  supportedPresentGravityY: e.PresentGravityFlagsKHR;
  minScaledImageExtent: Out<Extent2D>;
  maxScaledImageExtent: Out<Extent2D>;
}
/** [VkSurfacePresentModeCompatibilityKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentModeCompatibilityKHR.html) */
export interface SurfacePresentModeCompatibilityKHR {
  presentModeCount: number;
  presentModes: e.PresentModeKHR[];
}
/** [VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR.html) */
export interface PhysicalDeviceSwapchainMaintenance1FeaturesKHR {
  swapchainMaintenance1?: boolean;
}
/** [VkSwapchainPresentFenceInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentFenceInfoKHR.html) */
export interface SwapchainPresentFenceInfoKHR {
  fences: readonly (Fence | null)[];
}
/** [VkSwapchainPresentModesCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentModesCreateInfoKHR.html) */
export interface SwapchainPresentModesCreateInfoKHR {
  presentModes: readonly e.PresentModeKHR[];
}
/** [VkSwapchainPresentModeInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentModeInfoKHR.html) */
export interface SwapchainPresentModeInfoKHR {
  presentModes: readonly e.PresentModeKHR[];
}
/** [VkSwapchainPresentScalingCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentScalingCreateInfoKHR.html) */
export interface SwapchainPresentScalingCreateInfoKHR {
  scalingBehavior?: e.PresentScalingFlagsKHR;
  presentGravityX?: e.PresentGravityFlagsKHR;
  presentGravityY?: e.PresentGravityFlagsKHR;
}
/** [VkReleaseSwapchainImagesInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkReleaseSwapchainImagesInfoKHR.html) */
export interface ReleaseSwapchainImagesInfoKHR {
  swapchain: SwapchainKHR;
  imageIndices: readonly number[] | Uint32Array;
}
/** [VkPhysicalDeviceDepthBiasControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthBiasControlFeaturesEXT.html) */
export interface PhysicalDeviceDepthBiasControlFeaturesEXT {
  depthBiasControl?: boolean;
  leastRepresentableValueForceUnormRepresentation?: boolean;
  floatRepresentation?: boolean;
  depthBiasExact?: boolean;
}
/** [VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT.html) */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesEXT {
  rayTracingInvocationReorder?: boolean;
}
/** [VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV.html) */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesNV {
  rayTracingInvocationReorder?: boolean;
}
/** [VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT.html) */
export interface PhysicalDeviceRayTracingInvocationReorderPropertiesEXT {
  rayTracingInvocationReorderReorderingHint: e.RayTracingInvocationReorderModeEXT;
  maxShaderBindingTableRecordIndex: number;
}
/** [VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV.html) */
export interface PhysicalDeviceRayTracingInvocationReorderPropertiesNV {
  rayTracingInvocationReorderReorderingHint: e.RayTracingInvocationReorderModeEXT;
}
/** [VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV.html) */
export interface PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV {
  extendedSparseAddressSpace?: boolean;
}
/** [VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV.html) */
export interface PhysicalDeviceExtendedSparseAddressSpacePropertiesNV {
  extendedSparseAddressSpaceSize: bigint;
  extendedSparseImageUsageFlags: e.ImageUsageFlags;
  extendedSparseBufferUsageFlags: e.BufferUsageFlags;
}
/** [VkDirectDriverLoadingInfoLUNARG](https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectDriverLoadingInfoLUNARG.html) */
export interface DirectDriverLoadingInfoLUNARG {
  flags?: e.DirectDriverLoadingFlagsLUNARG;
  pfnGetInstanceProcAddr?: bigint | null;
}
/** [VkDirectDriverLoadingListLUNARG](https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectDriverLoadingListLUNARG.html) */
export interface DirectDriverLoadingListLUNARG {
  mode?: e.DirectDriverLoadingModeLUNARG;
  drivers: readonly DirectDriverLoadingInfoLUNARG[];
}
/** [VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM.html) */
export interface PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM {
  multiviewPerViewViewports?: boolean;
}
/** [VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR.html) */
export interface PhysicalDeviceRayTracingPositionFetchFeaturesKHR {
  rayTracingPositionFetch?: boolean;
}
/** [VkDeviceImageSubresourceInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceImageSubresourceInfo.html) */
export interface DeviceImageSubresourceInfo {
  createInfo: ImageCreateInfo;
  subresource: ImageSubresource2;
}
/** [VkPhysicalDeviceShaderCorePropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCorePropertiesARM.html) */
export interface PhysicalDeviceShaderCorePropertiesARM {
  pixelRate: number;
  texelRate: number;
  fmaRate: number;
}
/** [VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM.html) */
export interface PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM {
  multiviewPerViewRenderAreas?: boolean;
}
/** [VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM.html) */
export interface MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {
  perViewRenderAreas?: readonly Rect2D[] | null;
}
/** [VkQueryLowLatencySupportNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryLowLatencySupportNV.html) */
export interface QueryLowLatencySupportNV {
  queriedLowLatencyData: HostMemory | bigint;
}
/** [VkMemoryMapInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMapInfo.html) */
export interface MemoryMapInfo {
  flags?: e.MemoryMapFlags;
  memory: DeviceMemory;
  offset?: number | bigint;
  size?: number | bigint;
  next?: MemoryMapInfoNext;
}
/** The structs that you can give under `next` of {@link MemoryMapInfo}. */
export type MemoryMapInfoNext = {
  MemoryMapPlacedInfoEXT?: MemoryMapPlacedInfoEXT;
};
/** The structs that you can give under `next` of {@link MemoryMapInfo}. */
export type MemoryMapInfoKHRNext = MemoryMapInfoNext;
/** [VkMemoryUnmapInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryUnmapInfo.html) */
export interface MemoryUnmapInfo {
  flags?: e.MemoryUnmapFlags;
  memory: DeviceMemory;
}
/** [VkPhysicalDeviceShaderObjectFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderObjectFeaturesEXT.html) */
export interface PhysicalDeviceShaderObjectFeaturesEXT {
  shaderObject?: boolean;
}
/** [VkPhysicalDeviceShaderObjectPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderObjectPropertiesEXT.html) */
export interface PhysicalDeviceShaderObjectPropertiesEXT {
  shaderBinaryUUID: number[];
  shaderBinaryVersion: number;
}
/** [VkShaderCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderCreateInfoEXT.html) */
export interface ShaderCreateInfoEXT {
  flags?: e.ShaderCreateFlagsEXT;
  stage?: e.ShaderStageFlags;
  nextStage?: e.ShaderStageFlags;
  codeType?: e.ShaderCodeTypeEXT;
  code: HostMemory;
  name?: string | null;
  setLayoutCount?: number;
  setLayouts?: readonly (DescriptorSetLayout | null)[] | null;
  pushConstantRangeCount?: number;
  pushConstantRanges?: readonly PushConstantRange[] | null;
  specializationInfo?: SpecializationInfo | null;
  next?: ShaderCreateInfoEXTNext;
}
/** The structs that you can give under `next` of {@link ShaderCreateInfoEXT}. */
export type ShaderCreateInfoEXTNext = {
  ValidationFeaturesEXT?: ValidationFeaturesEXT;
  PipelineShaderStageRequiredSubgroupSizeCreateInfo?: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT?: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  ShaderRequiredSubgroupSizeCreateInfoEXT?: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  CustomResolveCreateInfoEXT?: CustomResolveCreateInfoEXT;
  ShaderDescriptorSetAndBindingMappingInfoEXT?: ShaderDescriptorSetAndBindingMappingInfoEXT;
};
/** [VkPhysicalDeviceShaderTileImageFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTileImageFeaturesEXT.html) */
export interface PhysicalDeviceShaderTileImageFeaturesEXT {
  shaderTileImageColorReadAccess?: boolean;
  shaderTileImageDepthReadAccess?: boolean;
  shaderTileImageStencilReadAccess?: boolean;
}
/** [VkPhysicalDeviceShaderTileImagePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTileImagePropertiesEXT.html) */
export interface PhysicalDeviceShaderTileImagePropertiesEXT {
  shaderTileImageCoherentReadAccelerated: boolean;
  shaderTileImageReadSampleFromPixelRateInvocation: boolean;
  shaderTileImageReadFromHelperInvocation: boolean;
}
/** [VkImportScreenBufferInfoQNX](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportScreenBufferInfoQNX.html) */
export interface ImportScreenBufferInfoQNX {
  buffer?: bigint | null;
}
/** [VkScreenBufferPropertiesQNX](https://docs.vulkan.org/refpages/latest/refpages/source/VkScreenBufferPropertiesQNX.html) */
export interface ScreenBufferPropertiesQNX {
  allocationSize: bigint;
  memoryTypeBits: number;
}
/** [VkScreenBufferFormatPropertiesQNX](https://docs.vulkan.org/refpages/latest/refpages/source/VkScreenBufferFormatPropertiesQNX.html) */
export interface ScreenBufferFormatPropertiesQNX {
  format: e.Format;
  externalFormat: bigint;
  screenUsage: bigint;
  formatFeatures: e.FormatFeatureFlags;
  samplerYcbcrConversionComponents: Out<ComponentMapping>;
  suggestedYcbcrModel: e.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: e.SamplerYcbcrRange;
  suggestedXChromaOffset: e.ChromaLocation;
  suggestedYChromaOffset: e.ChromaLocation;
}
/** [VkExternalFormatQNX](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFormatQNX.html) */
export interface ExternalFormatQNX {
  externalFormat?: number | bigint;
}
/** [VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX.html) */
export interface PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX {
  screenBufferImport?: boolean;
}
/** [VkPhysicalDeviceCooperativeMatrixFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixFeaturesKHR.html) */
export interface PhysicalDeviceCooperativeMatrixFeaturesKHR {
  cooperativeMatrix?: boolean;
  cooperativeMatrixRobustBufferAccess?: boolean;
}
/** [VkCooperativeMatrixPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixPropertiesKHR.html) */
export interface CooperativeMatrixPropertiesKHR {
  MSize: number;
  NSize: number;
  KSize: number;
  AType: e.ComponentTypeKHR;
  BType: e.ComponentTypeKHR;
  CType: e.ComponentTypeKHR;
  ResultType: e.ComponentTypeKHR;
  saturatingAccumulation: boolean;
  scope: e.ScopeKHR;
}
/** [VkPhysicalDeviceCooperativeMatrixInfo2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixInfo2EXT.html) */
export interface PhysicalDeviceCooperativeMatrixInfo2EXT {
  scope?: e.ScopeKHR;
  invocations?: number;
  subgroupSize?: number;
  flags?: e.CooperativeMatrixFlagsEXT;
}
/** [VkCooperativeMatrixProperties2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixProperties2EXT.html) */
export interface CooperativeMatrixProperties2EXT {
  MGranularity: number;
  NGranularity: number;
  KGranularity: number;
  AType: e.ComponentTypeKHR;
  BType: e.ComponentTypeKHR;
  CType: e.ComponentTypeKHR;
  ResultType: e.ComponentTypeKHR;
}
/** [VkPhysicalDeviceCooperativeMatrixPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixPropertiesKHR.html) */
export interface PhysicalDeviceCooperativeMatrixPropertiesKHR {
  cooperativeMatrixSupportedStages: e.ShaderStageFlags;
}
/** [VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM.html) */
export interface PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM {
  cooperativeMatrixConversion?: boolean;
}
/** [VkPhysicalDeviceShaderEnqueuePropertiesAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderEnqueuePropertiesAMDX.html) */
export interface PhysicalDeviceShaderEnqueuePropertiesAMDX {
  maxExecutionGraphDepth: number;
  maxExecutionGraphShaderOutputNodes: number;
  maxExecutionGraphShaderPayloadSize: number;
  maxExecutionGraphShaderPayloadCount: number;
  executionGraphDispatchAddressAlignment: number;
  maxExecutionGraphWorkgroupCount: number[];
  maxExecutionGraphWorkgroups: number;
}
/** [VkPhysicalDeviceShaderEnqueueFeaturesAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderEnqueueFeaturesAMDX.html) */
export interface PhysicalDeviceShaderEnqueueFeaturesAMDX {
  shaderEnqueue?: boolean;
  shaderMeshEnqueue?: boolean;
}
/** [VkExecutionGraphPipelineCreateInfoAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkExecutionGraphPipelineCreateInfoAMDX.html) */
export interface ExecutionGraphPipelineCreateInfoAMDX {
  flags?: e.PipelineCreateFlags;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | null;
  libraryInfo?: PipelineLibraryCreateInfoKHR | null;
  layout?: PipelineLayout | null;
  basePipelineHandle?: Pipeline | null;
  basePipelineIndex?: number;
  next?: ExecutionGraphPipelineCreateInfoAMDXNext;
}
/** The structs that you can give under `next` of {@link ExecutionGraphPipelineCreateInfoAMDX}. */
export type ExecutionGraphPipelineCreateInfoAMDXNext = {
  PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfo;
  PipelineCompilerControlCreateInfoAMD?: PipelineCompilerControlCreateInfoAMD;
};
/** [VkPipelineShaderStageNodeCreateInfoAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageNodeCreateInfoAMDX.html) */
export interface PipelineShaderStageNodeCreateInfoAMDX {
  name?: string | null;
  index?: number;
}
/** [VkExecutionGraphPipelineScratchSizeAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkExecutionGraphPipelineScratchSizeAMDX.html) */
export interface ExecutionGraphPipelineScratchSizeAMDX {
  minSize: bigint;
  maxSize: bigint;
  sizeGranularity: bigint;
}
/** [VkDispatchGraphInfoAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchGraphInfoAMDX.html) */
export interface DispatchGraphInfoAMDX {
  nodeIndex?: number;
  payloadCount?: number;
  payloads?: DeviceOrHostAddressConstAMDX;
  payloadStride?: number | bigint;
}
/** [VkDispatchGraphCountInfoAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchGraphCountInfoAMDX.html) */
export interface DispatchGraphCountInfoAMDX {
  count?: number;
  infos?: DeviceOrHostAddressConstAMDX;
  stride?: number | bigint;
}
/** [VkPhysicalDeviceAntiLagFeaturesAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAntiLagFeaturesAMD.html) */
export interface PhysicalDeviceAntiLagFeaturesAMD {
  antiLag?: boolean;
}
/** [VkAntiLagDataAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkAntiLagDataAMD.html) */
export interface AntiLagDataAMD {
  mode?: e.AntiLagModeAMD;
  maxFPS?: number;
  presentationInfo?: AntiLagPresentationInfoAMD | null;
}
/** [VkAntiLagPresentationInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkAntiLagPresentationInfoAMD.html) */
export interface AntiLagPresentationInfoAMD {
  stage?: e.AntiLagStageAMD;
  frameIndex?: number | bigint;
}
/** [VkBindMemoryStatus](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindMemoryStatus.html) */
export interface BindMemoryStatus {
  /** Filled in by the call. */
  result: [e.Result];
}
/** [VkPhysicalDeviceTileMemoryHeapFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileMemoryHeapFeaturesQCOM.html) */
export interface PhysicalDeviceTileMemoryHeapFeaturesQCOM {
  tileMemoryHeap?: boolean;
}
/** [VkPhysicalDeviceTileMemoryHeapPropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileMemoryHeapPropertiesQCOM.html) */
export interface PhysicalDeviceTileMemoryHeapPropertiesQCOM {
  queueSubmitBoundary: boolean;
  tileBufferTransfers: boolean;
}
/** [VkTileMemorySizeInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTileMemorySizeInfoQCOM.html) */
export interface TileMemorySizeInfoQCOM {
  size?: number | bigint;
}
/** [VkTileMemoryRequirementsQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTileMemoryRequirementsQCOM.html) */
export interface TileMemoryRequirementsQCOM {
  size: bigint;
  alignment: bigint;
}
/** [VkBindDescriptorSetsInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDescriptorSetsInfo.html) */
export interface BindDescriptorSetsInfo {
  stageFlags?: e.ShaderStageFlags;
  layout?: PipelineLayout | null;
  firstSet?: number;
  descriptorSets: readonly DescriptorSet[];
  dynamicOffsetCount?: number;
  dynamicOffsets?: readonly number[] | Uint32Array | null;
  next?: BindDescriptorSetsInfoNext;
}
/** The structs that you can give under `next` of {@link BindDescriptorSetsInfo}. */
export type BindDescriptorSetsInfoNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
};
/** The structs that you can give under `next` of {@link BindDescriptorSetsInfo}. */
export type BindDescriptorSetsInfoKHRNext = BindDescriptorSetsInfoNext;
/** [VkPushConstantsInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantsInfo.html) */
export interface PushConstantsInfo {
  layout?: PipelineLayout | null;
  stageFlags?: e.ShaderStageFlags;
  offset?: number;
  values: HostMemory;
  next?: PushConstantsInfoNext;
}
/** The structs that you can give under `next` of {@link PushConstantsInfo}. */
export type PushConstantsInfoNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
  PushConstantBankInfoNV?: PushConstantBankInfoNV;
};
/** The structs that you can give under `next` of {@link PushConstantsInfo}. */
export type PushConstantsInfoKHRNext = PushConstantsInfoNext;
/** [VkPushDescriptorSetInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDescriptorSetInfo.html) */
export interface PushDescriptorSetInfo {
  stageFlags?: e.ShaderStageFlags;
  layout?: PipelineLayout | null;
  set?: number;
  descriptorWrites: readonly WriteDescriptorSet[];
  next?: PushDescriptorSetInfoNext;
}
/** The structs that you can give under `next` of {@link PushDescriptorSetInfo}. */
export type PushDescriptorSetInfoNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
};
/** The structs that you can give under `next` of {@link PushDescriptorSetInfo}. */
export type PushDescriptorSetInfoKHRNext = PushDescriptorSetInfoNext;
/** [VkPushDescriptorSetWithTemplateInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDescriptorSetWithTemplateInfo.html) */
export interface PushDescriptorSetWithTemplateInfo {
  descriptorUpdateTemplate: DescriptorUpdateTemplate;
  layout?: PipelineLayout | null;
  set?: number;
  data: HostMemory | bigint;
  next?: PushDescriptorSetWithTemplateInfoNext;
}
/** The structs that you can give under `next` of {@link PushDescriptorSetWithTemplateInfo}. */
export type PushDescriptorSetWithTemplateInfoNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
};
/** The structs that you can give under `next` of {@link PushDescriptorSetWithTemplateInfo}. */
export type PushDescriptorSetWithTemplateInfoKHRNext = PushDescriptorSetWithTemplateInfoNext;
/** [VkSetDescriptorBufferOffsetsInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSetDescriptorBufferOffsetsInfoEXT.html) */
export interface SetDescriptorBufferOffsetsInfoEXT {
  stageFlags?: e.ShaderStageFlags;
  layout?: PipelineLayout | null;
  firstSet?: number;
  bufferIndices: readonly number[] | Uint32Array;
  offsets: readonly (number | bigint)[] | BigUint64Array;
  next?: SetDescriptorBufferOffsetsInfoEXTNext;
}
/** The structs that you can give under `next` of {@link SetDescriptorBufferOffsetsInfoEXT}. */
export type SetDescriptorBufferOffsetsInfoEXTNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
};
/** [VkBindDescriptorBufferEmbeddedSamplersInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDescriptorBufferEmbeddedSamplersInfoEXT.html) */
export interface BindDescriptorBufferEmbeddedSamplersInfoEXT {
  stageFlags?: e.ShaderStageFlags;
  layout?: PipelineLayout | null;
  set?: number;
  next?: BindDescriptorBufferEmbeddedSamplersInfoEXTNext;
}
/** The structs that you can give under `next` of {@link BindDescriptorBufferEmbeddedSamplersInfoEXT}. */
export type BindDescriptorBufferEmbeddedSamplersInfoEXTNext = {
  PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo;
};
/** [VkPhysicalDeviceCubicClampFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCubicClampFeaturesQCOM.html) */
export interface PhysicalDeviceCubicClampFeaturesQCOM {
  cubicRangeClamp?: boolean;
}
/** [VkPhysicalDeviceYcbcrDegammaFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceYcbcrDegammaFeaturesQCOM.html) */
export interface PhysicalDeviceYcbcrDegammaFeaturesQCOM {
  ycbcrDegamma?: boolean;
}
/** [VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM.html) */
export interface SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM {
  enableYDegamma?: boolean;
  enableCbCrDegamma?: boolean;
}
/** [VkPhysicalDeviceCubicWeightsFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCubicWeightsFeaturesQCOM.html) */
export interface PhysicalDeviceCubicWeightsFeaturesQCOM {
  selectableCubicWeights?: boolean;
}
/** [VkSamplerCubicWeightsCreateInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCubicWeightsCreateInfoQCOM.html) */
export interface SamplerCubicWeightsCreateInfoQCOM {
  cubicWeights?: e.CubicFilterWeightsQCOM;
}
/** [VkBlitImageCubicWeightsInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkBlitImageCubicWeightsInfoQCOM.html) */
export interface BlitImageCubicWeightsInfoQCOM {
  cubicWeights?: e.CubicFilterWeightsQCOM;
}
/** [VkPhysicalDeviceImageProcessing2FeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessing2FeaturesQCOM.html) */
export interface PhysicalDeviceImageProcessing2FeaturesQCOM {
  textureBlockMatch2?: boolean;
}
/** [VkPhysicalDeviceImageProcessing2PropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessing2PropertiesQCOM.html) */
export interface PhysicalDeviceImageProcessing2PropertiesQCOM {
  maxBlockMatchWindow: Out<Extent2D>;
}
/** [VkSamplerBlockMatchWindowCreateInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerBlockMatchWindowCreateInfoQCOM.html) */
export interface SamplerBlockMatchWindowCreateInfoQCOM {
  windowExtent?: Extent2D;
  windowCompareMode?: e.BlockMatchWindowCompareModeQCOM;
}
/** [VkPhysicalDeviceImageProcessing3FeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessing3FeaturesQCOM.html) */
export interface PhysicalDeviceImageProcessing3FeaturesQCOM {
  imageGatherLinear?: boolean;
  imageGatherExtendedModes?: boolean;
  blockMatchExtendedClampToEdge?: boolean;
}
/** [VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV.html) */
export interface PhysicalDeviceDescriptorPoolOverallocationFeaturesNV {
  descriptorPoolOverallocation?: boolean;
}
/** [VkPhysicalDeviceLayeredDriverPropertiesMSFT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredDriverPropertiesMSFT.html) */
export interface PhysicalDeviceLayeredDriverPropertiesMSFT {
  underlyingAPI: e.LayeredDriverUnderlyingApiMSFT;
}
/** [VkPhysicalDevicePerStageDescriptorSetFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerStageDescriptorSetFeaturesNV.html) */
export interface PhysicalDevicePerStageDescriptorSetFeaturesNV {
  perStageDescriptorSet?: boolean;
  dynamicPipelineLayout?: boolean;
}
/** [VkPhysicalDeviceExternalFormatResolveFeaturesANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFormatResolveFeaturesANDROID.html) */
export interface PhysicalDeviceExternalFormatResolveFeaturesANDROID {
  externalFormatResolve?: boolean;
}
/** [VkPhysicalDeviceExternalFormatResolvePropertiesANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFormatResolvePropertiesANDROID.html) */
export interface PhysicalDeviceExternalFormatResolvePropertiesANDROID {
  nullColorAttachmentWithExternalFormatResolve: boolean;
  externalFormatResolveChromaOffsetX: e.ChromaLocation;
  externalFormatResolveChromaOffsetY: e.ChromaLocation;
}
/** [VkAndroidHardwareBufferFormatResolvePropertiesANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferFormatResolvePropertiesANDROID.html) */
export interface AndroidHardwareBufferFormatResolvePropertiesANDROID {
  colorAttachmentFormat: e.Format;
}
/** [VkLatencySleepModeInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySleepModeInfoNV.html) */
export interface LatencySleepModeInfoNV {
  lowLatencyMode?: boolean;
  lowLatencyBoost?: boolean;
  minimumIntervalUs?: number;
}
/** [VkLatencySleepInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySleepInfoNV.html) */
export interface LatencySleepInfoNV {
  signalSemaphore: Semaphore;
  value?: number | bigint;
}
/** [VkSetLatencyMarkerInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSetLatencyMarkerInfoNV.html) */
export interface SetLatencyMarkerInfoNV {
  presentID?: number | bigint;
  marker?: e.LatencyMarkerNV;
}
/** [VkGetLatencyMarkerInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkGetLatencyMarkerInfoNV.html) */
export interface GetLatencyMarkerInfoNV {
  timingCount: number;
  timings: LatencyTimingsFrameReportNV[];
}
/** [VkLatencyTimingsFrameReportNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencyTimingsFrameReportNV.html) */
export interface LatencyTimingsFrameReportNV {
  presentID: bigint;
  inputSampleTimeUs: bigint;
  simStartTimeUs: bigint;
  simEndTimeUs: bigint;
  renderSubmitStartTimeUs: bigint;
  renderSubmitEndTimeUs: bigint;
  presentStartTimeUs: bigint;
  presentEndTimeUs: bigint;
  driverStartTimeUs: bigint;
  driverEndTimeUs: bigint;
  osRenderQueueStartTimeUs: bigint;
  osRenderQueueEndTimeUs: bigint;
  gpuRenderStartTimeUs: bigint;
  gpuRenderEndTimeUs: bigint;
}
/** [VkOutOfBandQueueTypeInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkOutOfBandQueueTypeInfoNV.html) */
export interface OutOfBandQueueTypeInfoNV {
  queueType?: e.OutOfBandQueueTypeNV;
}
/** [VkLatencySubmissionPresentIdNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySubmissionPresentIdNV.html) */
export interface LatencySubmissionPresentIdNV {
  presentID?: number | bigint;
}
/** [VkSwapchainLatencyCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainLatencyCreateInfoNV.html) */
export interface SwapchainLatencyCreateInfoNV {
  latencyModeEnable?: boolean;
}
/** [VkLatencySurfaceCapabilitiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySurfaceCapabilitiesNV.html) */
export interface LatencySurfaceCapabilitiesNV {
  presentModeCount: number;
  presentModes: e.PresentModeKHR[];
}
/** [VkPhysicalDeviceCudaKernelLaunchFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCudaKernelLaunchFeaturesNV.html) */
export interface PhysicalDeviceCudaKernelLaunchFeaturesNV {
  cudaKernelLaunchFeatures?: boolean;
}
/** [VkPhysicalDeviceCudaKernelLaunchPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCudaKernelLaunchPropertiesNV.html) */
export interface PhysicalDeviceCudaKernelLaunchPropertiesNV {
  computeCapabilityMinor: number;
  computeCapabilityMajor: number;
}
/** [VkDeviceQueueShaderCoreControlCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueShaderCoreControlCreateInfoARM.html) */
export interface DeviceQueueShaderCoreControlCreateInfoARM {
  shaderCoreCount?: number;
}
/** [VkPhysicalDeviceSchedulingControlsFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsFeaturesARM.html) */
export interface PhysicalDeviceSchedulingControlsFeaturesARM {
  schedulingControls?: boolean;
}
/** [VkPhysicalDeviceSchedulingControlsPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsPropertiesARM.html) */
export interface PhysicalDeviceSchedulingControlsPropertiesARM {
  schedulingControlsFlags: e.PhysicalDeviceSchedulingControlsFlagsARM;
}
/** [VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM.html) */
export interface PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM {
  schedulingControlsMaxWarpsCount: number;
  schedulingControlsMaxQueuedBatchesCount: number;
  schedulingControlsMaxWorkGroupBatchSize: number;
}
/** [VkDispatchParametersARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchParametersARM.html) */
export interface DispatchParametersARM {
  workGroupBatchSize?: number;
  maxQueuedWorkGroupBatches?: number;
  maxWarpsPerShaderCore?: number;
}
/** [VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG.html) */
export interface PhysicalDeviceRelaxedLineRasterizationFeaturesIMG {
  relaxedLineRasterization?: boolean;
}
/** [VkPhysicalDeviceRenderPassStripedFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRenderPassStripedFeaturesARM.html) */
export interface PhysicalDeviceRenderPassStripedFeaturesARM {
  renderPassStriped?: boolean;
}
/** [VkPhysicalDeviceRenderPassStripedPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRenderPassStripedPropertiesARM.html) */
export interface PhysicalDeviceRenderPassStripedPropertiesARM {
  renderPassStripeGranularity: Out<Extent2D>;
  maxRenderPassStripes: number;
}
/** [VkRenderPassStripeInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassStripeInfoARM.html) */
export interface RenderPassStripeInfoARM {
  stripeArea?: Rect2D;
}
/** [VkRenderPassStripeBeginInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassStripeBeginInfoARM.html) */
export interface RenderPassStripeBeginInfoARM {
  stripeInfos: readonly RenderPassStripeInfoARM[];
}
/** [VkRenderPassStripeSubmitInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassStripeSubmitInfoARM.html) */
export interface RenderPassStripeSubmitInfoARM {
  stripeSemaphoreInfos: readonly SemaphoreSubmitInfo[];
}
/** [VkPhysicalDevicePipelineOpacityMicromapFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineOpacityMicromapFeaturesARM.html) */
export interface PhysicalDevicePipelineOpacityMicromapFeaturesARM {
  pipelineOpacityMicromap?: boolean;
}
/** [VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR.html) */
export interface PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR {
  shaderMaximalReconvergence?: boolean;
}
/** [VkPhysicalDeviceShaderSubgroupRotateFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupRotateFeatures.html) */
export interface PhysicalDeviceShaderSubgroupRotateFeatures {
  shaderSubgroupRotate?: boolean;
  shaderSubgroupRotateClustered?: boolean;
}
/** [VkPhysicalDeviceShaderExpectAssumeFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderExpectAssumeFeatures.html) */
export interface PhysicalDeviceShaderExpectAssumeFeatures {
  shaderExpectAssume?: boolean;
}
/** [VkPhysicalDeviceShaderFloatControls2Features](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloatControls2Features.html) */
export interface PhysicalDeviceShaderFloatControls2Features {
  shaderFloatControls2?: boolean;
}
/** [VkPhysicalDeviceDynamicRenderingLocalReadFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingLocalReadFeatures.html) */
export interface PhysicalDeviceDynamicRenderingLocalReadFeatures {
  dynamicRenderingLocalRead?: boolean;
}
/** [VkRenderingAttachmentLocationInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentLocationInfo.html) */
export interface RenderingAttachmentLocationInfo {
  colorAttachmentCount?: number;
  colorAttachmentLocations?: readonly number[] | Uint32Array | null;
}
/** [VkRenderingInputAttachmentIndexInfo](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingInputAttachmentIndexInfo.html) */
export interface RenderingInputAttachmentIndexInfo {
  colorAttachmentCount?: number;
  colorAttachmentInputIndices?: readonly number[] | Uint32Array | null;
  depthInputAttachmentIndex?: number | null;
  stencilInputAttachmentIndex?: number | null;
}
/** [VkPhysicalDeviceShaderQuadControlFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderQuadControlFeaturesKHR.html) */
export interface PhysicalDeviceShaderQuadControlFeaturesKHR {
  shaderQuadControl?: boolean;
}
/** [VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV.html) */
export interface PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV {
  shaderFloat16VectorAtomics?: boolean;
}
/** [VkPhysicalDeviceMapMemoryPlacedFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMapMemoryPlacedFeaturesEXT.html) */
export interface PhysicalDeviceMapMemoryPlacedFeaturesEXT {
  memoryMapPlaced?: boolean;
  memoryMapRangePlaced?: boolean;
  memoryUnmapReserve?: boolean;
}
/** [VkPhysicalDeviceMapMemoryPlacedPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMapMemoryPlacedPropertiesEXT.html) */
export interface PhysicalDeviceMapMemoryPlacedPropertiesEXT {
  minPlacedMemoryMapAlignment: bigint;
}
/** [VkMemoryMapPlacedInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMapPlacedInfoEXT.html) */
export interface MemoryMapPlacedInfoEXT {
  placedAddress?: HostMemory | bigint | null;
}
/** [VkPhysicalDeviceShaderBfloat16FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderBfloat16FeaturesKHR.html) */
export interface PhysicalDeviceShaderBfloat16FeaturesKHR {
  shaderBFloat16Type?: boolean;
  shaderBFloat16DotProduct?: boolean;
  shaderBFloat16CooperativeMatrix?: boolean;
}
/** [VkPhysicalDeviceRawAccessChainsFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRawAccessChainsFeaturesNV.html) */
export interface PhysicalDeviceRawAccessChainsFeaturesNV {
  shaderRawAccessChains?: boolean;
}
/** [VkPhysicalDeviceCommandBufferInheritanceFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCommandBufferInheritanceFeaturesNV.html) */
export interface PhysicalDeviceCommandBufferInheritanceFeaturesNV {
  commandBufferInheritance?: boolean;
}
/** [VkPhysicalDeviceImageAlignmentControlFeaturesMESA](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageAlignmentControlFeaturesMESA.html) */
export interface PhysicalDeviceImageAlignmentControlFeaturesMESA {
  imageAlignmentControl?: boolean;
}
/** [VkPhysicalDeviceImageAlignmentControlPropertiesMESA](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageAlignmentControlPropertiesMESA.html) */
export interface PhysicalDeviceImageAlignmentControlPropertiesMESA {
  supportedImageAlignmentMask: number;
}
/** [VkImageAlignmentControlCreateInfoMESA](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageAlignmentControlCreateInfoMESA.html) */
export interface ImageAlignmentControlCreateInfoMESA {
  maximumRequestedAlignment?: number;
}
/** [VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT.html) */
export interface PhysicalDeviceShaderReplicatedCompositesFeaturesEXT {
  shaderReplicatedComposites?: boolean;
}
/** [VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR.html) */
export interface PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR {
  presentModeFifoLatestReady?: boolean;
}
/** [VkDepthClampRangeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthClampRangeEXT.html) */
export interface DepthClampRangeEXT {
  minDepthClamp?: number;
  maxDepthClamp?: number;
}
/** [VkPhysicalDeviceCooperativeMatrix2FeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrix2FeaturesNV.html) */
export interface PhysicalDeviceCooperativeMatrix2FeaturesNV {
  cooperativeMatrixWorkgroupScope?: boolean;
  cooperativeMatrixFlexibleDimensions?: boolean;
  cooperativeMatrixReductions?: boolean;
  cooperativeMatrixConversions?: boolean;
  cooperativeMatrixPerElementOperations?: boolean;
  cooperativeMatrixTensorAddressing?: boolean;
  cooperativeMatrixBlockLoads?: boolean;
}
/** [VkPhysicalDeviceCooperativeMatrix2PropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrix2PropertiesNV.html) */
export interface PhysicalDeviceCooperativeMatrix2PropertiesNV {
  cooperativeMatrixWorkgroupScopeMaxWorkgroupSize: number;
  cooperativeMatrixFlexibleDimensionsMaxDimension: number;
  cooperativeMatrixWorkgroupScopeReservedSharedMemory: number;
}
/** [VkCooperativeMatrixFlexibleDimensionsPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixFlexibleDimensionsPropertiesNV.html) */
export interface CooperativeMatrixFlexibleDimensionsPropertiesNV {
  MGranularity: number;
  NGranularity: number;
  KGranularity: number;
  AType: e.ComponentTypeKHR;
  BType: e.ComponentTypeKHR;
  CType: e.ComponentTypeKHR;
  ResultType: e.ComponentTypeKHR;
  saturatingAccumulation: boolean;
  scope: e.ScopeKHR;
  workgroupInvocations: number;
}
/** [VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV.html) */
export interface PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV {
  cooperativeMatrixDecodeVector?: boolean;
}
/** [VkPhysicalDeviceHdrVividFeaturesHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHdrVividFeaturesHUAWEI.html) */
export interface PhysicalDeviceHdrVividFeaturesHUAWEI {
  hdrVivid?: boolean;
}
/** [VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT.html) */
export interface PhysicalDeviceVertexAttributeRobustnessFeaturesEXT {
  vertexAttributeRobustness?: boolean;
}
/** [VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX.html) */
export interface PhysicalDeviceDenseGeometryFormatFeaturesAMDX {
  denseGeometryFormat?: boolean;
}
/** [VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX.html) */
export interface AccelerationStructureDenseGeometryFormatTrianglesDataAMDX {
  compressedData?: DeviceOrHostAddressConstKHR;
  dataSize?: number | bigint;
  numTriangles?: number;
  numVertices?: number;
  maxPrimitiveIndex?: number;
  maxGeometryIndex?: number;
  format?: e.CompressedTriangleFormatAMDX;
  next?: AccelerationStructureDenseGeometryFormatTrianglesDataAMDXNext;
}
/** The structs that you can give under `next` of {@link AccelerationStructureDenseGeometryFormatTrianglesDataAMDX}. */
export type AccelerationStructureDenseGeometryFormatTrianglesDataAMDXNext = {
  AccelerationStructureTrianglesOpacityMicromapKHR?: AccelerationStructureTrianglesOpacityMicromapKHR;
  AccelerationStructureTrianglesOpacityMicromapEXT?: AccelerationStructureTrianglesOpacityMicromapEXT;
};
/** [VkPhysicalDeviceDepthClampZeroOneFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClampZeroOneFeaturesKHR.html) */
export interface PhysicalDeviceDepthClampZeroOneFeaturesKHR {
  depthClampZeroOne?: boolean;
}
/** [VkPhysicalDeviceCooperativeVectorFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeVectorFeaturesNV.html) */
export interface PhysicalDeviceCooperativeVectorFeaturesNV {
  cooperativeVector?: boolean;
  cooperativeVectorTraining?: boolean;
}
/** [VkCooperativeVectorPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeVectorPropertiesNV.html) */
export interface CooperativeVectorPropertiesNV {
  inputType: e.ComponentTypeKHR;
  inputInterpretation: e.ComponentTypeKHR;
  matrixInterpretation: e.ComponentTypeKHR;
  biasInterpretation: e.ComponentTypeKHR;
  resultType: e.ComponentTypeKHR;
  transpose: boolean;
}
/** [VkPhysicalDeviceCooperativeVectorPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeVectorPropertiesNV.html) */
export interface PhysicalDeviceCooperativeVectorPropertiesNV {
  cooperativeVectorSupportedStages: e.ShaderStageFlags;
  cooperativeVectorTrainingFloat16Accumulation: boolean;
  cooperativeVectorTrainingFloat32Accumulation: boolean;
  maxCooperativeVectorComponents: number;
}
/** [VkConvertCooperativeVectorMatrixInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkConvertCooperativeVectorMatrixInfoNV.html) */
export interface ConvertCooperativeVectorMatrixInfoNV {
  srcSize?: number | bigint;
  srcData?: DeviceOrHostAddressConstKHR;
  /** Filled in by the call. */
  dstSize: [number | bigint];
  dstData?: DeviceOrHostAddressKHR;
  srcComponentType?: e.ComponentTypeKHR;
  dstComponentType?: e.ComponentTypeKHR;
  numRows?: number;
  numColumns?: number;
  srcLayout?: e.CooperativeVectorMatrixLayoutNV;
  srcStride?: number | bigint;
  dstLayout?: e.CooperativeVectorMatrixLayoutNV;
  dstStride?: number | bigint;
}
/** [VkPhysicalDeviceTileShadingFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileShadingFeaturesQCOM.html) */
export interface PhysicalDeviceTileShadingFeaturesQCOM {
  tileShading?: boolean;
  tileShadingFragmentStage?: boolean;
  tileShadingColorAttachments?: boolean;
  tileShadingDepthAttachments?: boolean;
  tileShadingStencilAttachments?: boolean;
  tileShadingInputAttachments?: boolean;
  tileShadingSampledAttachments?: boolean;
  tileShadingPerTileDraw?: boolean;
  tileShadingPerTileDispatch?: boolean;
  tileShadingDispatchTile?: boolean;
  tileShadingApron?: boolean;
  tileShadingAnisotropicApron?: boolean;
  tileShadingAtomicOps?: boolean;
  tileShadingImageProcessing?: boolean;
}
/** [VkPhysicalDeviceTileShadingPropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileShadingPropertiesQCOM.html) */
export interface PhysicalDeviceTileShadingPropertiesQCOM {
  maxApronSize: number;
  preferNonCoherent: boolean;
  tileGranularity: Out<Extent2D>;
  maxTileShadingRate: Out<Extent2D>;
}
/** [VkRenderPassTileShadingCreateInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassTileShadingCreateInfoQCOM.html) */
export interface RenderPassTileShadingCreateInfoQCOM {
  flags?: e.TileShadingRenderPassFlagsQCOM;
  tileApronSize?: Extent2D;
}
/** [VkPerTileBeginInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerTileBeginInfoQCOM.html) */
export interface PerTileBeginInfoQCOM {
}
/** [VkPerTileEndInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerTileEndInfoQCOM.html) */
export interface PerTileEndInfoQCOM {
}
/** [VkDispatchTileInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchTileInfoQCOM.html) */
export interface DispatchTileInfoQCOM {
}
/** [VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE.html) */
export interface PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE {
  maxFragmentDensityMapLayers: number;
}
/** [VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE.html) */
export interface PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE {
  fragmentDensityMapLayered?: boolean;
}
/** [VkPipelineFragmentDensityMapLayeredCreateInfoVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineFragmentDensityMapLayeredCreateInfoVALVE.html) */
export interface PipelineFragmentDensityMapLayeredCreateInfoVALVE {
  maxFragmentDensityMapLayers?: number;
}
/** [VkSetPresentConfigNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkSetPresentConfigNV.html) */
export interface SetPresentConfigNV {
  numFramesPerBatch?: number;
  presentConfigFeedback?: number;
}
/** [VkPhysicalDevicePresentMeteringFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentMeteringFeaturesNV.html) */
export interface PhysicalDevicePresentMeteringFeaturesNV {
  presentMetering?: boolean;
}
/** [VkExternalComputeQueueDeviceCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueDeviceCreateInfoNV.html) */
export interface ExternalComputeQueueDeviceCreateInfoNV {
  reservedExternalQueues?: number;
}
/** [VkExternalComputeQueueCreateInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueCreateInfoNV.html) */
export interface ExternalComputeQueueCreateInfoNV {
  preferredQueue: Queue;
}
/** [VkExternalComputeQueueDataParamsNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueDataParamsNV.html) */
export interface ExternalComputeQueueDataParamsNV {
  deviceIndex?: number;
}
/** [VkPhysicalDeviceExternalComputeQueuePropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalComputeQueuePropertiesNV.html) */
export interface PhysicalDeviceExternalComputeQueuePropertiesNV {
  externalDataSize: number;
  maxExternalQueues: number;
}
/** [VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT.html) */
export interface PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT {
  shaderUniformBufferUnsizedArray?: boolean;
}
/** [VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE.html) */
export interface PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE {
  shaderMixedFloatDotProductFloat16AccFloat32?: boolean;
  shaderMixedFloatDotProductFloat16AccFloat16?: boolean;
  shaderMixedFloatDotProductBFloat16Acc?: boolean;
  shaderMixedFloatDotProductFloat8AccFloat32?: boolean;
}
/** [VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT.html) */
export interface PhysicalDevicePrimitiveRestartIndexFeaturesEXT {
  primitiveRestartIndex?: boolean;
}
/** [VkPhysicalDeviceFormatPackFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFormatPackFeaturesARM.html) */
export interface PhysicalDeviceFormatPackFeaturesARM {
  formatPack?: boolean;
}
/** [VkPhysicalDeviceThrottleHintFeaturesSEC](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceThrottleHintFeaturesSEC.html) */
export interface PhysicalDeviceThrottleHintFeaturesSEC {
  throttleHint?: boolean;
}
/** [VkThrottleHintSubmitInfoSEC](https://docs.vulkan.org/refpages/latest/refpages/source/VkThrottleHintSubmitInfoSEC.html) */
export interface ThrottleHintSubmitInfoSEC {
  throttleHint?: e.ThrottleHintTypeSEC;
}
/** [VkTensorDescriptionARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorDescriptionARM.html) */
export interface TensorDescriptionARM {
  tiling?: e.TensorTilingARM;
  format?: e.Format;
  dimensions: readonly (number | bigint)[] | BigInt64Array;
  strides?: readonly (number | bigint)[] | BigInt64Array | null;
  usage?: e.TensorUsageFlagsARM | number;
}
/** [VkTensorCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCreateInfoARM.html) */
export interface TensorCreateInfoARM {
  flags?: e.TensorCreateFlagsARM | number;
  description: TensorDescriptionARM;
  sharingMode?: e.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
  next?: TensorCreateInfoARMNext;
}
/** The structs that you can give under `next` of {@link TensorCreateInfoARM}. */
export type TensorCreateInfoARMNext = {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
  TensorRollingBackingCreateInfoARM?: TensorRollingBackingCreateInfoARM;
  ExternalMemoryTensorCreateInfoARM?: ExternalMemoryTensorCreateInfoARM;
  OpaqueCaptureDataCreateInfoEXT?: OpaqueCaptureDataCreateInfoEXT;
};
/** [VkTensorViewCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewCreateInfoARM.html) */
export interface TensorViewCreateInfoARM {
  flags?: e.TensorViewCreateFlagsARM | number;
  tensor: TensorARM;
  format?: e.Format;
  next?: TensorViewCreateInfoARMNext;
}
/** The structs that you can give under `next` of {@link TensorViewCreateInfoARM}. */
export type TensorViewCreateInfoARMNext = {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
};
/** [VkTensorMemoryRequirementsInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorMemoryRequirementsInfoARM.html) */
export interface TensorMemoryRequirementsInfoARM {
  tensor: TensorARM;
}
/** [VkBindTensorMemoryInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindTensorMemoryInfoARM.html) */
export interface BindTensorMemoryInfoARM {
  tensor: TensorARM;
  memory: DeviceMemory;
  memoryOffset?: number | bigint;
}
/** [VkWriteDescriptorSetTensorARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetTensorARM.html) */
export interface WriteDescriptorSetTensorARM {
  tensorViews: readonly (TensorViewARM | null)[];
}
/** [VkTensorFormatPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorFormatPropertiesARM.html) */
export interface TensorFormatPropertiesARM {
  optimalTilingTensorFeatures: e.FormatFeatureFlags2;
  linearTilingTensorFeatures: e.FormatFeatureFlags2;
}
/** [VkPhysicalDeviceTensorPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTensorPropertiesARM.html) */
export interface PhysicalDeviceTensorPropertiesARM {
  maxTensorDimensionCount: number;
  maxTensorElements: bigint;
  maxPerDimensionTensorElements: bigint;
  maxTensorStride: bigint;
  maxTensorSize: bigint;
  maxTensorShaderAccessArrayLength: number;
  maxTensorShaderAccessSize: number;
  maxDescriptorSetStorageTensors: number;
  maxPerStageDescriptorSetStorageTensors: number;
  maxDescriptorSetUpdateAfterBindStorageTensors: number;
  maxPerStageDescriptorUpdateAfterBindStorageTensors: number;
  shaderStorageTensorArrayNonUniformIndexingNative: boolean;
  shaderTensorSupportedStages: e.ShaderStageFlags;
}
/** [VkTensorMemoryBarrierARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorMemoryBarrierARM.html) */
export interface TensorMemoryBarrierARM {
  srcStageMask?: e.PipelineStageFlags2 | number;
  srcAccessMask?: e.AccessFlags2 | number;
  dstStageMask?: e.PipelineStageFlags2 | number;
  dstAccessMask?: e.AccessFlags2 | number;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  tensor: TensorARM;
}
/** [VkTensorDependencyInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorDependencyInfoARM.html) */
export interface TensorDependencyInfoARM {
  tensorMemoryBarriers: readonly TensorMemoryBarrierARM[];
}
/** [VkPhysicalDeviceTensorFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTensorFeaturesARM.html) */
export interface PhysicalDeviceTensorFeaturesARM {
  tensorNonPacked?: boolean;
  shaderTensorAccess?: boolean;
  shaderStorageTensorArrayDynamicIndexing?: boolean;
  shaderStorageTensorArrayNonUniformIndexing?: boolean;
  descriptorBindingStorageTensorUpdateAfterBind?: boolean;
  tensors?: boolean;
}
/** [VkDeviceTensorMemoryRequirementsARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceTensorMemoryRequirementsARM.html) */
export interface DeviceTensorMemoryRequirementsARM {
  createInfo: TensorCreateInfoARM;
}
/** [VkCopyTensorInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyTensorInfoARM.html) */
export interface CopyTensorInfoARM {
  srcTensor: TensorARM;
  dstTensor: TensorARM;
  regions: readonly TensorCopyARM[];
}
/** [VkTensorCopyARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCopyARM.html) */
export interface TensorCopyARM {
  dimensionCount?: number;
  srcOffset?: readonly (number | bigint)[] | BigUint64Array | null;
  dstOffset?: readonly (number | bigint)[] | BigUint64Array | null;
  extent?: readonly (number | bigint)[] | BigUint64Array | null;
}
/** [VkMemoryDedicatedAllocateInfoTensorARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedAllocateInfoTensorARM.html) */
export interface MemoryDedicatedAllocateInfoTensorARM {
  tensor: TensorARM;
}
/** [VkPhysicalDeviceDescriptorBufferTensorPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferTensorPropertiesARM.html) */
export interface PhysicalDeviceDescriptorBufferTensorPropertiesARM {
  tensorCaptureReplayDescriptorDataSize: bigint;
  tensorViewCaptureReplayDescriptorDataSize: bigint;
  tensorDescriptorSize: bigint;
}
/** [VkPhysicalDeviceDescriptorBufferTensorFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferTensorFeaturesARM.html) */
export interface PhysicalDeviceDescriptorBufferTensorFeaturesARM {
  descriptorBufferTensorDescriptors?: boolean;
}
/** [VkTensorCaptureDescriptorDataInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCaptureDescriptorDataInfoARM.html) */
export interface TensorCaptureDescriptorDataInfoARM {
  tensor: TensorARM;
}
/** [VkTensorViewCaptureDescriptorDataInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewCaptureDescriptorDataInfoARM.html) */
export interface TensorViewCaptureDescriptorDataInfoARM {
  tensorView: TensorViewARM;
}
/** [VkDescriptorGetTensorInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorGetTensorInfoARM.html) */
export interface DescriptorGetTensorInfoARM {
  tensorView?: TensorViewARM | null;
}
/** [VkFrameBoundaryTensorsARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkFrameBoundaryTensorsARM.html) */
export interface FrameBoundaryTensorsARM {
  tensors: readonly TensorARM[];
}
/** [VkPhysicalDeviceExternalTensorInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalTensorInfoARM.html) */
export interface PhysicalDeviceExternalTensorInfoARM {
  flags?: e.TensorCreateFlagsARM | number;
  description: TensorDescriptionARM;
  handleType?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkExternalTensorPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalTensorPropertiesARM.html) */
export interface ExternalTensorPropertiesARM {
  externalMemoryProperties: ExternalMemoryProperties;
}
/** [VkExternalMemoryTensorCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryTensorCreateInfoARM.html) */
export interface ExternalMemoryTensorCreateInfoARM {
  handleTypes?: e.ExternalMemoryHandleTypeFlags;
}
/** [VkPhysicalDeviceShaderFloat8FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloat8FeaturesEXT.html) */
export interface PhysicalDeviceShaderFloat8FeaturesEXT {
  shaderFloat8?: boolean;
  shaderFloat8CooperativeMatrix?: boolean;
}
/** [VkSurfaceCreateInfoOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCreateInfoOHOS.html) */
export interface SurfaceCreateInfoOHOS {
  flags?: e.SurfaceCreateFlagsOHOS;
  window?: bigint | null;
}
/** [VkPhysicalDeviceDataGraphFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphFeaturesARM.html) */
export interface PhysicalDeviceDataGraphFeaturesARM {
  dataGraph?: boolean;
  dataGraphUpdateAfterBind?: boolean;
  dataGraphSpecializationConstants?: boolean;
  dataGraphDescriptorBuffer?: boolean;
  dataGraphShaderModule?: boolean;
}
/** [VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM.html) */
export interface DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM {
  dimension?: number;
  zeroCount?: number;
  groupSize?: number;
}
/** [VkDataGraphPipelineConstantARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineConstantARM.html) */
export interface DataGraphPipelineConstantARM {
  id?: number;
  constantData: HostMemory | bigint;
  next?: DataGraphPipelineConstantARMNext;
}
/** The structs that you can give under `next` of {@link DataGraphPipelineConstantARM}. */
export type DataGraphPipelineConstantARMNext = {
  TensorDescriptionARM?: TensorDescriptionARM;
  DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM?: DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM | readonly DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM[];
};
/** [VkDataGraphPipelineResourceInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineResourceInfoARM.html) */
export interface DataGraphPipelineResourceInfoARM {
  descriptorSet?: number;
  binding?: number;
  arrayElement?: number;
  next?: DataGraphPipelineResourceInfoARMNext;
}
/** The structs that you can give under `next` of {@link DataGraphPipelineResourceInfoARM}. */
export type DataGraphPipelineResourceInfoARMNext = {
  TensorDescriptionARM?: TensorDescriptionARM;
  DataGraphPipelineResourceInfoImageLayoutARM?: DataGraphPipelineResourceInfoImageLayoutARM;
};
/** [VkDataGraphPipelineResourceInfoImageLayoutARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineResourceInfoImageLayoutARM.html) */
export interface DataGraphPipelineResourceInfoImageLayoutARM {
  layout?: e.ImageLayout;
}
/** [VkDataGraphPipelineCompilerControlCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineCompilerControlCreateInfoARM.html) */
export interface DataGraphPipelineCompilerControlCreateInfoARM {
  vendorOptions: string;
}
/** [VkDataGraphPipelineCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineCreateInfoARM.html) */
export interface DataGraphPipelineCreateInfoARM {
  flags?: e.PipelineCreateFlags2 | number;
  layout: PipelineLayout;
  resourceInfos?: readonly DataGraphPipelineResourceInfoARM[] | null;
  next?: DataGraphPipelineCreateInfoARMNext;
}
/** The structs that you can give under `next` of {@link DataGraphPipelineCreateInfoARM}. */
export type DataGraphPipelineCreateInfoARMNext = {
  ShaderModuleCreateInfo?: ShaderModuleCreateInfo;
  PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfo;
  DataGraphPipelineNeuralStatisticsCreateInfoARM?: DataGraphPipelineNeuralStatisticsCreateInfoARM;
  DataGraphPipelineCompilerControlCreateInfoARM?: DataGraphPipelineCompilerControlCreateInfoARM;
  DataGraphPipelineShaderModuleCreateInfoARM?: DataGraphPipelineShaderModuleCreateInfoARM;
  DataGraphPipelineIdentifierCreateInfoARM?: DataGraphPipelineIdentifierCreateInfoARM;
  DataGraphProcessingEngineCreateInfoARM?: DataGraphProcessingEngineCreateInfoARM;
  DataGraphPipelineBuiltinModelCreateInfoQCOM?: DataGraphPipelineBuiltinModelCreateInfoQCOM;
  DataGraphPipelineSingleNodeCreateInfoARM?: DataGraphPipelineSingleNodeCreateInfoARM;
  DataGraphPipelineOpticalFlowCreateInfoARM?: DataGraphPipelineOpticalFlowCreateInfoARM;
};
/** [VkDataGraphPipelineShaderModuleCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineShaderModuleCreateInfoARM.html) */
export interface DataGraphPipelineShaderModuleCreateInfoARM {
  module?: ShaderModule | null;
  name: string;
  specializationInfo?: SpecializationInfo | null;
  constantCount?: number;
  constants?: readonly DataGraphPipelineConstantARM[] | null;
}
/** [VkDataGraphPipelineSessionCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionCreateInfoARM.html) */
export interface DataGraphPipelineSessionCreateInfoARM {
  flags?: e.DataGraphPipelineSessionCreateFlagsARM | number;
  dataGraphPipeline: Pipeline;
  next?: DataGraphPipelineSessionCreateInfoARMNext;
}
/** The structs that you can give under `next` of {@link DataGraphPipelineSessionCreateInfoARM}. */
export type DataGraphPipelineSessionCreateInfoARMNext = {
  DataGraphPipelineSessionNeuralStatisticsCreateInfoARM?: DataGraphPipelineSessionNeuralStatisticsCreateInfoARM;
};
/** [VkDataGraphPipelineSessionBindPointRequirementsInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionBindPointRequirementsInfoARM.html) */
export interface DataGraphPipelineSessionBindPointRequirementsInfoARM {
  session: DataGraphPipelineSessionARM;
}
/** [VkDataGraphPipelineSessionBindPointRequirementARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionBindPointRequirementARM.html) */
export interface DataGraphPipelineSessionBindPointRequirementARM {
  bindPoint: e.DataGraphPipelineSessionBindPointARM;
  bindPointType: e.DataGraphPipelineSessionBindPointTypeARM;
  numObjects: number;
}
/** [VkDataGraphPipelineSessionMemoryRequirementsInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionMemoryRequirementsInfoARM.html) */
export interface DataGraphPipelineSessionMemoryRequirementsInfoARM {
  session: DataGraphPipelineSessionARM;
  bindPoint?: e.DataGraphPipelineSessionBindPointARM;
  objectIndex?: number;
}
/** [VkBindDataGraphPipelineSessionMemoryInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDataGraphPipelineSessionMemoryInfoARM.html) */
export interface BindDataGraphPipelineSessionMemoryInfoARM {
  session: DataGraphPipelineSessionARM;
  bindPoint?: e.DataGraphPipelineSessionBindPointARM;
  objectIndex?: number;
  memory: DeviceMemory;
  memoryOffset?: number | bigint;
}
/** [VkDataGraphPipelineInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineInfoARM.html) */
export interface DataGraphPipelineInfoARM {
  dataGraphPipeline: Pipeline;
}
/** [VkDataGraphPipelinePropertyQueryResultARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelinePropertyQueryResultARM.html) */
export interface DataGraphPipelinePropertyQueryResultARM {
  property?: e.DataGraphPipelinePropertyARM;
  isText?: boolean;
  dataSize?: number | bigint;
  /** Filled in by the call. */
  data?: HostMemory | null;
}
/** [VkDataGraphPipelineIdentifierCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineIdentifierCreateInfoARM.html) */
export interface DataGraphPipelineIdentifierCreateInfoARM {
  identifier: readonly number[] | Uint8Array;
}
/** [VkDataGraphPipelineDispatchInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineDispatchInfoARM.html) */
export interface DataGraphPipelineDispatchInfoARM {
  flags?: e.DataGraphPipelineDispatchFlagsARM | number;
  next?: DataGraphPipelineDispatchInfoARMNext;
}
/** The structs that you can give under `next` of {@link DataGraphPipelineDispatchInfoARM}. */
export type DataGraphPipelineDispatchInfoARMNext = {
  DataGraphPipelineOpticalFlowDispatchInfoARM?: DataGraphPipelineOpticalFlowDispatchInfoARM;
};
/** [VkPhysicalDeviceDataGraphProcessingEngineARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphProcessingEngineARM.html) */
export interface PhysicalDeviceDataGraphProcessingEngineARM {
  type?: e.PhysicalDeviceDataGraphProcessingEngineTypeARM;
  isForeign?: boolean;
}
/** [VkPhysicalDeviceDataGraphOperationSupportARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphOperationSupportARM.html) */
export interface PhysicalDeviceDataGraphOperationSupportARM {
  operationType?: e.PhysicalDeviceDataGraphOperationTypeARM;
  name?: string;
  version?: number;
}
/** [VkQueueFamilyDataGraphPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphPropertiesARM.html) */
export interface QueueFamilyDataGraphPropertiesARM {
  engine?: PhysicalDeviceDataGraphProcessingEngineARM;
  operation?: PhysicalDeviceDataGraphOperationSupportARM;
}
/** [VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM.html) */
export interface PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM {
  queueFamilyIndex?: number;
  engineType?: e.PhysicalDeviceDataGraphProcessingEngineTypeARM;
}
/** [VkQueueFamilyDataGraphProcessingEnginePropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphProcessingEnginePropertiesARM.html) */
export interface QueueFamilyDataGraphProcessingEnginePropertiesARM {
  foreignSemaphoreHandleTypes: e.ExternalSemaphoreHandleTypeFlags;
  foreignMemoryHandleTypes: e.ExternalMemoryHandleTypeFlags;
}
/** [VkDataGraphProcessingEngineCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphProcessingEngineCreateInfoARM.html) */
export interface DataGraphProcessingEngineCreateInfoARM {
  processingEngines: readonly PhysicalDeviceDataGraphProcessingEngineARM[];
}
/** [VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC.html) */
export interface PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC {
  pipelineCacheIncrementalMode?: boolean;
}
/** [VkDataGraphPipelineBuiltinModelCreateInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineBuiltinModelCreateInfoQCOM.html) */
export interface DataGraphPipelineBuiltinModelCreateInfoQCOM {
  operation: PhysicalDeviceDataGraphOperationSupportARM;
}
/** [VkPhysicalDeviceDataGraphModelFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphModelFeaturesQCOM.html) */
export interface PhysicalDeviceDataGraphModelFeaturesQCOM {
  dataGraphModel?: boolean;
}
/** [VkPhysicalDeviceShaderUntypedPointersFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderUntypedPointersFeaturesKHR.html) */
export interface PhysicalDeviceShaderUntypedPointersFeaturesKHR {
  shaderUntypedPointers?: boolean;
}
/** [VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE.html) */
export interface PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {
  videoEncodeRgbConversion?: boolean;
}
/** [VkVideoEncodeRgbConversionCapabilitiesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRgbConversionCapabilitiesVALVE.html) */
export interface VideoEncodeRgbConversionCapabilitiesVALVE {
  rgbModels: e.VideoEncodeRgbModelConversionFlagsVALVE;
  rgbRanges: e.VideoEncodeRgbRangeCompressionFlagsVALVE;
  xChromaOffsets: e.VideoEncodeRgbChromaOffsetFlagsVALVE;
  yChromaOffsets: e.VideoEncodeRgbChromaOffsetFlagsVALVE;
}
/** [VkVideoEncodeProfileRgbConversionInfoVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeProfileRgbConversionInfoVALVE.html) */
export interface VideoEncodeProfileRgbConversionInfoVALVE {
  performEncodeRgbConversion?: boolean;
}
/** [VkVideoEncodeSessionRgbConversionCreateInfoVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionRgbConversionCreateInfoVALVE.html) */
export interface VideoEncodeSessionRgbConversionCreateInfoVALVE {
  rgbModel?: e.VideoEncodeRgbModelConversionFlagsVALVE;
  rgbRange?: e.VideoEncodeRgbRangeCompressionFlagsVALVE;
  xChromaOffset?: e.VideoEncodeRgbChromaOffsetFlagsVALVE;
  yChromaOffset?: e.VideoEncodeRgbChromaOffsetFlagsVALVE;
}
/** [VkPhysicalDeviceShader64BitIndexingFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShader64BitIndexingFeaturesEXT.html) */
export interface PhysicalDeviceShader64BitIndexingFeaturesEXT {
  shader64BitIndexing?: boolean;
}
/** [VkNativeBufferUsageOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkNativeBufferUsageOHOS.html) */
export interface NativeBufferUsageOHOS {
  OHOSNativeBufferUsage: bigint;
}
/** [VkNativeBufferPropertiesOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkNativeBufferPropertiesOHOS.html) */
export interface NativeBufferPropertiesOHOS {
  allocationSize: bigint;
  memoryTypeBits: number;
}
/** [VkNativeBufferFormatPropertiesOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkNativeBufferFormatPropertiesOHOS.html) */
export interface NativeBufferFormatPropertiesOHOS {
  format: e.Format;
  externalFormat: bigint;
  formatFeatures: e.FormatFeatureFlags;
  samplerYcbcrConversionComponents: Out<ComponentMapping>;
  suggestedYcbcrModel: e.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: e.SamplerYcbcrRange;
  suggestedXChromaOffset: e.ChromaLocation;
  suggestedYChromaOffset: e.ChromaLocation;
}
/** [VkImportNativeBufferInfoOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkImportNativeBufferInfoOHOS.html) */
export interface ImportNativeBufferInfoOHOS {
  buffer: bigint;
}
/** [VkMemoryGetNativeBufferInfoOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetNativeBufferInfoOHOS.html) */
export interface MemoryGetNativeBufferInfoOHOS {
  memory: DeviceMemory;
}
/** [VkExternalFormatOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFormatOHOS.html) */
export interface ExternalFormatOHOS {
  externalFormat?: number | bigint;
}
/** [VkPerfHintInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerfHintInfoQCOM.html) */
export interface PerfHintInfoQCOM {
  type?: e.PerfHintTypeQCOM;
  scale?: number;
}
/** [VkPhysicalDeviceQueuePerfHintFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceQueuePerfHintFeaturesQCOM.html) */
export interface PhysicalDeviceQueuePerfHintFeaturesQCOM {
  queuePerfHint?: boolean;
}
/** [VkPhysicalDeviceQueuePerfHintPropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceQueuePerfHintPropertiesQCOM.html) */
export interface PhysicalDeviceQueuePerfHintPropertiesQCOM {
  supportedQueues: e.QueueFlags;
}
/** [VkPhysicalDevicePerformanceCountersByRegionFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceCountersByRegionFeaturesARM.html) */
export interface PhysicalDevicePerformanceCountersByRegionFeaturesARM {
  performanceCountersByRegion?: boolean;
}
/** [VkPhysicalDevicePerformanceCountersByRegionPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceCountersByRegionPropertiesARM.html) */
export interface PhysicalDevicePerformanceCountersByRegionPropertiesARM {
  maxPerRegionPerformanceCounters: number;
  performanceCounterRegionSize: Out<Extent2D>;
  rowStrideAlignment: number;
  regionAlignment: number;
  identityTransformOrder: boolean;
}
/** [VkPerformanceCounterARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterARM.html) */
export interface PerformanceCounterARM {
  counterID: number;
}
/** [VkPerformanceCounterDescriptionARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterDescriptionARM.html) */
export interface PerformanceCounterDescriptionARM {
  flags: e.PerformanceCounterDescriptionFlagsARM;
  name: string;
}
/** [VkRenderPassPerformanceCountersByRegionBeginInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassPerformanceCountersByRegionBeginInfoARM.html) */
export interface RenderPassPerformanceCountersByRegionBeginInfoARM {
  counterAddresses: readonly (number | bigint)[] | BigUint64Array;
  serializeRegions?: boolean;
  counterIndices: readonly number[] | Uint32Array;
}
/** [VkComputeOccupancyPriorityParametersNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkComputeOccupancyPriorityParametersNV.html) */
export interface ComputeOccupancyPriorityParametersNV {
  occupancyPriority?: number;
  occupancyThrottling?: number;
}
/** [VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV.html) */
export interface PhysicalDeviceComputeOccupancyPriorityFeaturesNV {
  computeOccupancyPriority?: boolean;
}
/** [VkPhysicalDeviceShaderLongVectorFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderLongVectorFeaturesEXT.html) */
export interface PhysicalDeviceShaderLongVectorFeaturesEXT {
  longVector?: boolean;
}
/** [VkPhysicalDeviceShaderLongVectorPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderLongVectorPropertiesEXT.html) */
export interface PhysicalDeviceShaderLongVectorPropertiesEXT {
  maxVectorComponents: number;
}
/** [VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT.html) */
export interface PhysicalDeviceTextureCompressionASTC3DFeaturesEXT {
  textureCompressionASTC_3D?: boolean;
}
/** [VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT.html) */
export interface PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT {
  shaderSubgroupPartitioned?: boolean;
}
/** [VkHostAddressRangeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkHostAddressRangeEXT.html) */
export interface HostAddressRangeEXT {
  /** Filled in by the call. */
  address: HostMemory;
}
/** [VkHostAddressRangeConstEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkHostAddressRangeConstEXT.html) */
export interface HostAddressRangeConstEXT {
  address: HostMemory;
}
/** [VkTexelBufferDescriptorInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkTexelBufferDescriptorInfoEXT.html) */
export interface TexelBufferDescriptorInfoEXT {
  format?: e.Format;
  addressRange?: DeviceAddressRangeKHR;
}
/** [VkImageDescriptorInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDescriptorInfoEXT.html) */
export interface ImageDescriptorInfoEXT {
  view: ImageViewCreateInfo;
  layout?: e.ImageLayout;
}
/** [VkResourceDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkResourceDescriptorDataEXT.html) */
export type ResourceDescriptorDataEXT = OneOf<{
  image: ImageDescriptorInfoEXT | null;
  texelBuffer: TexelBufferDescriptorInfoEXT | null;
  addressRange: DeviceAddressRangeKHR | null;
  tensorARM: TensorViewCreateInfoARM | null;
}>;
/** [VkResourceDescriptorInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkResourceDescriptorInfoEXT.html) */
export interface ResourceDescriptorInfoEXT {
  type?: e.DescriptorType;
  data?: ResourceDescriptorDataEXT;
  next?: ResourceDescriptorInfoEXTNext;
}
/** The structs that you can give under `next` of {@link ResourceDescriptorInfoEXT}. */
export type ResourceDescriptorInfoEXTNext = {
  DebugUtilsObjectNameInfoEXT?: DebugUtilsObjectNameInfoEXT;
};
/** [VkBindHeapInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindHeapInfoEXT.html) */
export interface BindHeapInfoEXT {
  heapRange?: DeviceAddressRangeKHR;
  reservedRangeOffset?: number | bigint;
  reservedRangeSize?: number | bigint;
}
/** [VkPushDataInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDataInfoEXT.html) */
export interface PushDataInfoEXT {
  offset?: number;
  data: HostAddressRangeConstEXT;
  next?: PushDataInfoEXTNext;
}
/** The structs that you can give under `next` of {@link PushDataInfoEXT}. */
export type PushDataInfoEXTNext = {
  PushConstantBankInfoNV?: PushConstantBankInfoNV;
};
/** [VkDescriptorMappingSourceConstantOffsetEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceConstantOffsetEXT.html) */
export interface DescriptorMappingSourceConstantOffsetEXT {
  heapOffset?: number;
  heapArrayStride?: number;
  embeddedSampler?: SamplerCreateInfo | null;
  samplerHeapOffset?: number;
  samplerHeapArrayStride?: number;
}
/** [VkDescriptorMappingSourcePushIndexEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourcePushIndexEXT.html) */
export interface DescriptorMappingSourcePushIndexEXT {
  heapOffset?: number;
  pushOffset?: number;
  heapIndexStride?: number;
  heapArrayStride?: number;
  embeddedSampler?: SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerPushOffset?: number;
  samplerHeapIndexStride?: number;
  samplerHeapArrayStride?: number;
}
/** [VkDescriptorMappingSourceIndirectIndexEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceIndirectIndexEXT.html) */
export interface DescriptorMappingSourceIndirectIndexEXT {
  heapOffset?: number;
  pushOffset?: number;
  addressOffset?: number;
  heapIndexStride?: number;
  heapArrayStride?: number;
  embeddedSampler?: SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerPushOffset?: number;
  samplerAddressOffset?: number;
  samplerHeapIndexStride?: number;
  samplerHeapArrayStride?: number;
}
/** [VkDescriptorMappingSourceIndirectIndexArrayEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceIndirectIndexArrayEXT.html) */
export interface DescriptorMappingSourceIndirectIndexArrayEXT {
  heapOffset?: number;
  pushOffset?: number;
  addressOffset?: number;
  heapIndexStride?: number;
  embeddedSampler?: SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerPushOffset?: number;
  samplerAddressOffset?: number;
  samplerHeapIndexStride?: number;
}
/** [VkDescriptorMappingSourceHeapDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceHeapDataEXT.html) */
export interface DescriptorMappingSourceHeapDataEXT {
  heapOffset?: number;
  pushOffset?: number;
}
/** [VkDescriptorMappingSourceShaderRecordIndexEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceShaderRecordIndexEXT.html) */
export interface DescriptorMappingSourceShaderRecordIndexEXT {
  heapOffset?: number;
  shaderRecordOffset?: number;
  heapIndexStride?: number;
  heapArrayStride?: number;
  embeddedSampler?: SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerShaderRecordOffset?: number;
  samplerHeapIndexStride?: number;
  samplerHeapArrayStride?: number;
}
/** [VkDescriptorMappingSourceIndirectAddressEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceIndirectAddressEXT.html) */
export interface DescriptorMappingSourceIndirectAddressEXT {
  pushOffset?: number;
  addressOffset?: number;
}
/** [VkDescriptorMappingSourceDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceDataEXT.html) */
export type DescriptorMappingSourceDataEXT = OneOf<{
  constantOffset: DescriptorMappingSourceConstantOffsetEXT;
  pushIndex: DescriptorMappingSourcePushIndexEXT;
  indirectIndex: DescriptorMappingSourceIndirectIndexEXT;
  indirectIndexArray: DescriptorMappingSourceIndirectIndexArrayEXT;
  heapData: DescriptorMappingSourceHeapDataEXT;
  pushDataOffset: number;
  pushAddressOffset: number;
  indirectAddress: DescriptorMappingSourceIndirectAddressEXT;
  shaderRecordIndex: DescriptorMappingSourceShaderRecordIndexEXT;
  shaderRecordDataOffset: number;
  shaderRecordAddressOffset: number;
}>;
/** [VkDescriptorSetAndBindingMappingEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetAndBindingMappingEXT.html) */
export interface DescriptorSetAndBindingMappingEXT {
  descriptorSet?: number;
  firstBinding?: number;
  bindingCount?: number;
  resourceMask?: e.SpirvResourceTypeFlagsEXT;
  source?: e.DescriptorMappingSourceEXT;
  sourceData?: DescriptorMappingSourceDataEXT;
  next?: DescriptorSetAndBindingMappingEXTNext;
}
/** The structs that you can give under `next` of {@link DescriptorSetAndBindingMappingEXT}. */
export type DescriptorSetAndBindingMappingEXTNext = {
  PushConstantBankInfoNV?: PushConstantBankInfoNV;
};
/** [VkShaderDescriptorSetAndBindingMappingInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderDescriptorSetAndBindingMappingInfoEXT.html) */
export interface ShaderDescriptorSetAndBindingMappingInfoEXT {
  mappings?: readonly DescriptorSetAndBindingMappingEXT[] | null;
}
/** [VkSamplerCustomBorderColorIndexCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCustomBorderColorIndexCreateInfoEXT.html) */
export interface SamplerCustomBorderColorIndexCreateInfoEXT {
  index?: number;
}
/** [VkOpaqueCaptureDataCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkOpaqueCaptureDataCreateInfoEXT.html) */
export interface OpaqueCaptureDataCreateInfoEXT {
  data?: HostAddressRangeConstEXT | null;
}
/** [VkIndirectCommandsLayoutPushDataTokenNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutPushDataTokenNV.html) */
export interface IndirectCommandsLayoutPushDataTokenNV {
  pushDataOffset?: number;
  pushDataSize?: number;
}
/** [VkSubsampledImageFormatPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubsampledImageFormatPropertiesEXT.html) */
export interface SubsampledImageFormatPropertiesEXT {
  subsampledImageDescriptorCount: number;
}
/** [VkPhysicalDeviceShaderSplitBarrierFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSplitBarrierFeaturesEXT.html) */
export interface PhysicalDeviceShaderSplitBarrierFeaturesEXT {
  shaderSplitBarrier?: boolean;
}
/** [VkPhysicalDeviceShaderSplitBarrierPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSplitBarrierPropertiesEXT.html) */
export interface PhysicalDeviceShaderSplitBarrierPropertiesEXT {
  splitBarrierReservedSharedMemory: number;
}
/** [VkPhysicalDeviceDescriptorHeapFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorHeapFeaturesEXT.html) */
export interface PhysicalDeviceDescriptorHeapFeaturesEXT {
  descriptorHeap?: boolean;
  descriptorHeapCaptureReplay?: boolean;
}
/** [VkPhysicalDeviceDescriptorHeapPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorHeapPropertiesEXT.html) */
export interface PhysicalDeviceDescriptorHeapPropertiesEXT {
  samplerHeapAlignment: bigint;
  resourceHeapAlignment: bigint;
  maxSamplerHeapSize: bigint;
  maxResourceHeapSize: bigint;
  minSamplerHeapReservedRange: bigint;
  minSamplerHeapReservedRangeWithEmbedded: bigint;
  minResourceHeapReservedRange: bigint;
  samplerDescriptorSize: bigint;
  imageDescriptorSize: bigint;
  bufferDescriptorSize: bigint;
  samplerDescriptorAlignment: bigint;
  imageDescriptorAlignment: bigint;
  bufferDescriptorAlignment: bigint;
  maxPushDataSize: bigint;
  imageCaptureReplayOpaqueDataSize: bigint;
  maxDescriptorHeapEmbeddedSamplers: number;
  samplerYcbcrConversionCount: number;
  sparseDescriptorHeaps: boolean;
  protectedDescriptorHeaps: boolean;
}
/** [VkCommandBufferInheritanceDescriptorHeapInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceDescriptorHeapInfoEXT.html) */
export interface CommandBufferInheritanceDescriptorHeapInfoEXT {
  samplerHeapBindInfo?: BindHeapInfoEXT | null;
  resourceHeapBindInfo?: BindHeapInfoEXT | null;
}
/** [VkPhysicalDeviceDescriptorHeapTensorPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorHeapTensorPropertiesARM.html) */
export interface PhysicalDeviceDescriptorHeapTensorPropertiesARM {
  tensorDescriptorSize: bigint;
  tensorDescriptorAlignment: bigint;
  tensorCaptureReplayOpaqueDataSize: bigint;
}
/** [VkPhysicalDeviceShaderInstrumentationFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderInstrumentationFeaturesARM.html) */
export interface PhysicalDeviceShaderInstrumentationFeaturesARM {
  shaderInstrumentation?: boolean;
}
/** [VkPhysicalDeviceShaderInstrumentationPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderInstrumentationPropertiesARM.html) */
export interface PhysicalDeviceShaderInstrumentationPropertiesARM {
  numMetrics: number;
  perBasicBlockGranularity: boolean;
}
/** [VkShaderInstrumentationCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationCreateInfoARM.html) */
export interface ShaderInstrumentationCreateInfoARM {
}
/** [VkShaderInstrumentationMetricDescriptionARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationMetricDescriptionARM.html) */
export interface ShaderInstrumentationMetricDescriptionARM {
  name: string;
  description: string;
}
/** [VkShaderInstrumentationMetricDataHeaderARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationMetricDataHeaderARM.html) */
export interface ShaderInstrumentationMetricDataHeaderARM {
  resultIndex?: number;
  resultSubIndex?: number;
  stages?: e.ShaderStageFlags;
  basicBlockIndex?: number;
}
/** [VkDeviceAddressRangeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressRangeKHR.html) */
export interface DeviceAddressRangeKHR {
  address?: number | bigint;
  size?: number | bigint;
}
/** [VkDeviceMemoryCopyKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryCopyKHR.html) */
export interface DeviceMemoryCopyKHR {
  srcRange?: DeviceAddressRangeKHR;
  srcFlags?: e.AddressCommandFlagsKHR;
  dstRange?: DeviceAddressRangeKHR;
  dstFlags?: e.AddressCommandFlagsKHR;
}
/** [VkCopyDeviceMemoryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyDeviceMemoryInfoKHR.html) */
export interface CopyDeviceMemoryInfoKHR {
  regions: readonly DeviceMemoryCopyKHR[];
}
/** [VkDeviceMemoryImageCopyKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryImageCopyKHR.html) */
export interface DeviceMemoryImageCopyKHR {
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
  addressRowLength?: number;
  addressImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageLayout?: e.ImageLayout;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
  next?: DeviceMemoryImageCopyKHRNext;
}
/** The structs that you can give under `next` of {@link DeviceMemoryImageCopyKHR}. */
export type DeviceMemoryImageCopyKHRNext = {
  CopyCommandTransformInfoQCOM?: CopyCommandTransformInfoQCOM;
};
/** [VkCopyDeviceMemoryImageInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyDeviceMemoryImageInfoKHR.html) */
export interface CopyDeviceMemoryImageInfoKHR {
  image: Image;
  regions: readonly DeviceMemoryImageCopyKHR[];
}
/** [VkMemoryRangeBarriersInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRangeBarriersInfoKHR.html) */
export interface MemoryRangeBarriersInfoKHR {
  memoryRangeBarriers?: readonly MemoryRangeBarrierKHR[] | null;
  next?: MemoryRangeBarriersInfoKHRNext;
}
/** The structs that you can give under `next` of {@link MemoryRangeBarriersInfoKHR}. */
export type MemoryRangeBarriersInfoKHRNext = {
  MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR;
};
/** [VkMemoryRangeBarrierKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRangeBarrierKHR.html) */
export interface MemoryRangeBarrierKHR {
  srcStageMask?: e.PipelineStageFlags2 | number;
  srcAccessMask?: e.AccessFlags2 | number;
  dstStageMask?: e.PipelineStageFlags2 | number;
  dstAccessMask?: e.AccessFlags2 | number;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
}
/** [VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR.html) */
export interface PhysicalDeviceDeviceAddressCommandsFeaturesKHR {
  deviceAddressCommands?: boolean;
}
/** [VkConditionalRenderingBeginInfo2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkConditionalRenderingBeginInfo2EXT.html) */
export interface ConditionalRenderingBeginInfo2EXT {
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
  flags?: e.ConditionalRenderingFlagsEXT;
}
/** [VkAccelerationStructureCreateInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateInfo2KHR.html) */
export interface AccelerationStructureCreateInfo2KHR {
  createFlags?: e.AccelerationStructureCreateFlagsKHR;
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
  type?: e.AccelerationStructureTypeKHR;
  next?: AccelerationStructureCreateInfo2KHRNext;
}
/** The structs that you can give under `next` of {@link AccelerationStructureCreateInfo2KHR}. */
export type AccelerationStructureCreateInfo2KHRNext = {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT;
};
/** [VkBindIndexBuffer3InfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindIndexBuffer3InfoKHR.html) */
export interface BindIndexBuffer3InfoKHR {
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
  indexType?: e.IndexType;
}
/** [VkBindVertexBuffer3InfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVertexBuffer3InfoKHR.html) */
export interface BindVertexBuffer3InfoKHR {
  setStride?: boolean;
  addressRange?: StridedDeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
}
/** [VkDrawIndirect2InfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirect2InfoKHR.html) */
export interface DrawIndirect2InfoKHR {
  addressRange?: StridedDeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
  drawCount?: number;
}
/** [VkDrawIndirectCount2InfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirectCount2InfoKHR.html) */
export interface DrawIndirectCount2InfoKHR {
  addressRange?: StridedDeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
  countAddressRange?: DeviceAddressRangeKHR;
  countAddressFlags?: e.AddressCommandFlagsKHR;
  maxDrawCount?: number;
}
/** [VkDispatchIndirect2InfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchIndirect2InfoKHR.html) */
export interface DispatchIndirect2InfoKHR {
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
}
/** [VkBindTransformFeedbackBuffer2InfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindTransformFeedbackBuffer2InfoEXT.html) */
export interface BindTransformFeedbackBuffer2InfoEXT {
  addressRange?: DeviceAddressRangeKHR;
  addressFlags?: e.AddressCommandFlagsKHR;
}
/** [VkMemoryMarkerInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMarkerInfoAMD.html) */
export interface MemoryMarkerInfoAMD {
  stage?: e.PipelineStageFlags2 | number;
  dstRange?: DeviceAddressRangeKHR;
  dstFlags?: e.AddressCommandFlagsKHR;
  marker?: number;
}
/** [VkPhysicalDeviceShaderConstantDataFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderConstantDataFeaturesKHR.html) */
export interface PhysicalDeviceShaderConstantDataFeaturesKHR {
  shaderConstantData?: boolean;
}
/** [VkPhysicalDeviceShaderAbortFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAbortFeaturesKHR.html) */
export interface PhysicalDeviceShaderAbortFeaturesKHR {
  shaderAbort?: boolean;
}
/** [VkPhysicalDeviceShaderAbortPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAbortPropertiesKHR.html) */
export interface PhysicalDeviceShaderAbortPropertiesKHR {
  maxShaderAbortMessageSize: bigint;
}
/** [VkDeviceFaultShaderAbortMessageInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultShaderAbortMessageInfoKHR.html) */
export interface DeviceFaultShaderAbortMessageInfoKHR {
  messageDataSize: bigint;
  messageData: Uint8Array;
}
/** [VkDataGraphTOSANameQualityARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphTOSANameQualityARM.html) */
export interface DataGraphTOSANameQualityARM {
  name: string;
  qualityFlags: e.DataGraphTOSAQualityFlagsARM;
}
/** [VkQueueFamilyDataGraphTOSAPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphTOSAPropertiesARM.html) */
export interface QueueFamilyDataGraphTOSAPropertiesARM {
  profiles: DataGraphTOSANameQualityARM[];
  extensions: DataGraphTOSANameQualityARM[];
  level: e.DataGraphTOSALevelARM;
}
/** [VkDataGraphPipelineSingleNodeConnectionARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSingleNodeConnectionARM.html) */
export interface DataGraphPipelineSingleNodeConnectionARM {
  set?: number;
  binding?: number;
  connection?: e.DataGraphPipelineNodeConnectionTypeARM;
}
/** [VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM.html) */
export interface PhysicalDeviceDataGraphOpticalFlowFeaturesARM {
  dataGraphOpticalFlow?: boolean;
}
/** [VkQueueFamilyDataGraphOpticalFlowPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphOpticalFlowPropertiesARM.html) */
export interface QueueFamilyDataGraphOpticalFlowPropertiesARM {
  supportedOutputGridSizes: e.DataGraphOpticalFlowGridSizeFlagsARM;
  supportedHintGridSizes: e.DataGraphOpticalFlowGridSizeFlagsARM;
  hintSupported: boolean;
  costSupported: boolean;
  minWidth: number;
  minHeight: number;
  maxWidth: number;
  maxHeight: number;
}
/** [VkDataGraphOpticalFlowImageFormatInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowImageFormatInfoARM.html) */
export interface DataGraphOpticalFlowImageFormatInfoARM {
  usage?: e.DataGraphOpticalFlowImageUsageFlagsARM;
}
/** [VkDataGraphOpticalFlowImageFormatPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowImageFormatPropertiesARM.html) */
export interface DataGraphOpticalFlowImageFormatPropertiesARM {
  format: e.Format;
}
/** [VkDataGraphPipelineSingleNodeCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSingleNodeCreateInfoARM.html) */
export interface DataGraphPipelineSingleNodeCreateInfoARM {
  nodeType?: e.DataGraphPipelineNodeTypeARM;
  connections: readonly DataGraphPipelineSingleNodeConnectionARM[];
}
/** [VkDataGraphPipelineOpticalFlowCreateInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineOpticalFlowCreateInfoARM.html) */
export interface DataGraphPipelineOpticalFlowCreateInfoARM {
  width?: number;
  height?: number;
  imageFormat?: e.Format;
  flowVectorFormat?: e.Format;
  costFormat?: e.Format;
  outputGridSize?: e.DataGraphOpticalFlowGridSizeFlagsARM;
  hintGridSize?: e.DataGraphOpticalFlowGridSizeFlagsARM;
  performanceLevel?: e.DataGraphOpticalFlowPerformanceLevelARM;
  flags?: e.DataGraphOpticalFlowCreateFlagsARM;
}
/** [VkDataGraphPipelineOpticalFlowDispatchInfoARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineOpticalFlowDispatchInfoARM.html) */
export interface DataGraphPipelineOpticalFlowDispatchInfoARM {
  flags?: e.DataGraphOpticalFlowExecuteFlagsARM;
  meanFlowL1NormHint?: number;
}
/** [VkPhysicalDeviceImageTilingControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageTilingControlFeaturesEXT.html) */
export interface PhysicalDeviceImageTilingControlFeaturesEXT {
  imageTilingControl?: boolean;
}
/** [VkImageTilingControlCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageTilingControlCreateInfoEXT.html) */
export interface ImageTilingControlCreateInfoEXT {
  tilingControl?: e.ImageTilingControlEXT;
}
/** [VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT.html) */
export interface PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT {
  shaderFloat4?: boolean;
  shaderFloat6?: boolean;
  shaderFloat8UnsignedE8M0?: boolean;
  shaderMXInt8?: boolean;
}
/** [VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT.html) */
export interface PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT {
  cooperativeMatrixProperties2?: boolean;
  cooperativeMatrixReductions?: boolean;
  cooperativeMatrixConversions?: boolean;
  cooperativeMatrixPerElementOperations?: boolean;
  cooperativeMatrixGetCoordinate?: boolean;
}
/** [StdVideoH264SpsVuiFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264SpsVuiFlags {
  aspect_ratio_info_present_flag?: number;
  overscan_info_present_flag?: number;
  overscan_appropriate_flag?: number;
  video_signal_type_present_flag?: number;
  video_full_range_flag?: number;
  color_description_present_flag?: number;
  chroma_loc_info_present_flag?: number;
  timing_info_present_flag?: number;
  fixed_frame_rate_flag?: number;
  bitstream_restriction_flag?: number;
  nal_hrd_parameters_present_flag?: number;
  vcl_hrd_parameters_present_flag?: number;
}
/** [StdVideoH264HrdParameters](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264HrdParameters {
  cpb_cnt_minus1?: number;
  bit_rate_scale?: number;
  cpb_size_scale?: number;
  reserved1?: number;
  bit_rate_value_minus1?: readonly number[] | Uint32Array;
  cpb_size_value_minus1?: readonly number[] | Uint32Array;
  cbr_flag?: readonly number[] | Uint8Array;
  initial_cpb_removal_delay_length_minus1?: number;
  cpb_removal_delay_length_minus1?: number;
  dpb_output_delay_length_minus1?: number;
  time_offset_length?: number;
}
/** [StdVideoH264SequenceParameterSetVui](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264SequenceParameterSetVui {
  flags?: StdVideoH264SpsVuiFlags;
  aspect_ratio_idc?: e.StdVideoH264AspectRatioIdc;
  sar_width?: number;
  sar_height?: number;
  video_format?: number;
  colour_primaries?: number;
  transfer_characteristics?: number;
  matrix_coefficients?: number;
  num_units_in_tick?: number;
  time_scale?: number;
  max_num_reorder_frames?: number;
  max_dec_frame_buffering?: number;
  chroma_sample_loc_type_top_field?: number;
  chroma_sample_loc_type_bottom_field?: number;
  reserved1?: number;
  hrdParameters?: StdVideoH264HrdParameters | null;
}
/** [StdVideoH264SpsFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264SpsFlags {
  constraint_set0_flag?: number;
  constraint_set1_flag?: number;
  constraint_set2_flag?: number;
  constraint_set3_flag?: number;
  constraint_set4_flag?: number;
  constraint_set5_flag?: number;
  direct_8x8_inference_flag?: number;
  mb_adaptive_frame_field_flag?: number;
  frame_mbs_only_flag?: number;
  delta_pic_order_always_zero_flag?: number;
  separate_colour_plane_flag?: number;
  gaps_in_frame_num_value_allowed_flag?: number;
  qpprime_y_zero_transform_bypass_flag?: number;
  frame_cropping_flag?: number;
  seq_scaling_matrix_present_flag?: number;
  vui_parameters_present_flag?: number;
}
/** [StdVideoH264ScalingLists](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264ScalingLists {
  scaling_list_present_mask?: number;
  use_default_scaling_matrix_mask?: number;
  ScalingList4x4?: readonly (readonly number[] | Uint8Array)[];
  ScalingList8x8?: readonly (readonly number[] | Uint8Array)[];
}
/** [StdVideoH264SequenceParameterSet](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264SequenceParameterSet {
  flags?: StdVideoH264SpsFlags;
  profile_idc?: e.StdVideoH264ProfileIdc;
  level_idc?: e.StdVideoH264LevelIdc;
  chroma_format_idc?: e.StdVideoH264ChromaFormatIdc;
  seq_parameter_set_id?: number;
  bit_depth_luma_minus8?: number;
  bit_depth_chroma_minus8?: number;
  log2_max_frame_num_minus4?: number;
  pic_order_cnt_type?: e.StdVideoH264PocType;
  offset_for_non_ref_pic?: number;
  offset_for_top_to_bottom_field?: number;
  log2_max_pic_order_cnt_lsb_minus4?: number;
  num_ref_frames_in_pic_order_cnt_cycle?: number;
  max_num_ref_frames?: number;
  reserved1?: number;
  pic_width_in_mbs_minus1?: number;
  pic_height_in_map_units_minus1?: number;
  frame_crop_left_offset?: number;
  frame_crop_right_offset?: number;
  frame_crop_top_offset?: number;
  frame_crop_bottom_offset?: number;
  reserved2?: number;
  offsetForRefFrame?: readonly number[] | Int32Array | null;
  scalingLists?: StdVideoH264ScalingLists | null;
  sequenceParameterSetVui?: StdVideoH264SequenceParameterSetVui | null;
}
/** [StdVideoH264PpsFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264PpsFlags {
  transform_8x8_mode_flag?: number;
  redundant_pic_cnt_present_flag?: number;
  constrained_intra_pred_flag?: number;
  deblocking_filter_control_present_flag?: number;
  weighted_pred_flag?: number;
  bottom_field_pic_order_in_frame_present_flag?: number;
  entropy_coding_mode_flag?: number;
  pic_scaling_matrix_present_flag?: number;
}
/** [StdVideoH264PictureParameterSet](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH264PictureParameterSet {
  flags?: StdVideoH264PpsFlags;
  seq_parameter_set_id?: number;
  pic_parameter_set_id?: number;
  num_ref_idx_l0_default_active_minus1?: number;
  num_ref_idx_l1_default_active_minus1?: number;
  weighted_bipred_idc?: e.StdVideoH264WeightedBipredIdc;
  pic_init_qp_minus26?: number;
  pic_init_qs_minus26?: number;
  chroma_qp_index_offset?: number;
  second_chroma_qp_index_offset?: number;
  scalingLists?: StdVideoH264ScalingLists | null;
}
/** [StdVideoDecodeH264PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH264PictureInfoFlags {
  field_pic_flag?: number;
  is_intra?: number;
  IdrPicFlag?: number;
  bottom_field_flag?: number;
  is_reference?: number;
  complementary_field_pair?: number;
}
/** [StdVideoDecodeH264PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH264PictureInfo {
  flags?: StdVideoDecodeH264PictureInfoFlags;
  seq_parameter_set_id?: number;
  pic_parameter_set_id?: number;
  reserved1?: number;
  reserved2?: number;
  frame_num?: number;
  idr_pic_id?: number;
  PicOrderCnt?: readonly number[] | Int32Array;
}
/** [StdVideoDecodeH264ReferenceInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH264ReferenceInfoFlags {
  top_field_flag?: number;
  bottom_field_flag?: number;
  used_for_long_term_reference?: number;
  is_non_existing?: number;
}
/** [StdVideoDecodeH264ReferenceInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH264ReferenceInfo {
  flags?: StdVideoDecodeH264ReferenceInfoFlags;
  FrameNum?: number;
  reserved?: number;
  PicOrderCnt?: readonly number[] | Int32Array;
}
/** [StdVideoEncodeH264WeightTableFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264WeightTableFlags {
  luma_weight_l0_flag?: number;
  chroma_weight_l0_flag?: number;
  luma_weight_l1_flag?: number;
  chroma_weight_l1_flag?: number;
}
/** [StdVideoEncodeH264WeightTable](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264WeightTable {
  flags?: StdVideoEncodeH264WeightTableFlags;
  luma_log2_weight_denom?: number;
  chroma_log2_weight_denom?: number;
  luma_weight_l0?: readonly number[] | Int8Array;
  luma_offset_l0?: readonly number[] | Int8Array;
  chroma_weight_l0?: readonly (readonly number[] | Int8Array)[];
  chroma_offset_l0?: readonly (readonly number[] | Int8Array)[];
  luma_weight_l1?: readonly number[] | Int8Array;
  luma_offset_l1?: readonly number[] | Int8Array;
  chroma_weight_l1?: readonly (readonly number[] | Int8Array)[];
  chroma_offset_l1?: readonly (readonly number[] | Int8Array)[];
}
/** [StdVideoEncodeH264SliceHeaderFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264SliceHeaderFlags {
  direct_spatial_mv_pred_flag?: number;
  num_ref_idx_active_override_flag?: number;
  reserved?: number;
}
/** [StdVideoEncodeH264PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264PictureInfoFlags {
  IdrPicFlag?: number;
  is_reference?: number;
  no_output_of_prior_pics_flag?: number;
  long_term_reference_flag?: number;
  adaptive_ref_pic_marking_mode_flag?: number;
  reserved?: number;
}
/** [StdVideoEncodeH264ReferenceInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264ReferenceInfoFlags {
  used_for_long_term_reference?: number;
  reserved?: number;
}
/** [StdVideoEncodeH264ReferenceListsInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264ReferenceListsInfoFlags {
  ref_pic_list_modification_flag_l0?: number;
  ref_pic_list_modification_flag_l1?: number;
  reserved?: number;
}
/** [StdVideoEncodeH264RefListModEntry](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264RefListModEntry {
  modification_of_pic_nums_idc?: e.StdVideoH264ModificationOfPicNumsIdc;
  abs_diff_pic_num_minus1?: number;
  long_term_pic_num?: number;
}
/** [StdVideoEncodeH264RefPicMarkingEntry](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264RefPicMarkingEntry {
  memory_management_control_operation?: e.StdVideoH264MemMgmtControlOp;
  difference_of_pic_nums_minus1?: number;
  long_term_pic_num?: number;
  long_term_frame_idx?: number;
  max_long_term_frame_idx_plus1?: number;
}
/** [StdVideoEncodeH264ReferenceListsInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264ReferenceListsInfo {
  flags?: StdVideoEncodeH264ReferenceListsInfoFlags;
  num_ref_idx_l0_active_minus1?: number;
  num_ref_idx_l1_active_minus1?: number;
  RefPicList0?: readonly number[] | Uint8Array;
  RefPicList1?: readonly number[] | Uint8Array;
  refList0ModOpCount?: number;
  refList1ModOpCount?: number;
  refPicMarkingOpCount?: number;
  reserved1?: readonly number[] | Uint8Array;
  refList0ModOperations?: readonly StdVideoEncodeH264RefListModEntry[] | null;
  refList1ModOperations?: readonly StdVideoEncodeH264RefListModEntry[] | null;
  refPicMarkingOperations?: readonly StdVideoEncodeH264RefPicMarkingEntry[] | null;
}
/** [StdVideoEncodeH264PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264PictureInfo {
  flags?: StdVideoEncodeH264PictureInfoFlags;
  seq_parameter_set_id?: number;
  pic_parameter_set_id?: number;
  idr_pic_id?: number;
  primary_pic_type?: e.StdVideoH264PictureType;
  frame_num?: number;
  PicOrderCnt?: number;
  temporal_id?: number;
  reserved1?: readonly number[] | Uint8Array;
  refLists?: StdVideoEncodeH264ReferenceListsInfo | null;
}
/** [StdVideoEncodeH264ReferenceInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264ReferenceInfo {
  flags?: StdVideoEncodeH264ReferenceInfoFlags;
  primary_pic_type?: e.StdVideoH264PictureType;
  FrameNum?: number;
  PicOrderCnt?: number;
  long_term_pic_num?: number;
  long_term_frame_idx?: number;
  temporal_id?: number;
}
/** [StdVideoEncodeH264SliceHeader](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH264SliceHeader {
  flags?: StdVideoEncodeH264SliceHeaderFlags;
  first_mb_in_slice?: number;
  slice_type?: e.StdVideoH264SliceType;
  slice_alpha_c0_offset_div2?: number;
  slice_beta_offset_div2?: number;
  slice_qp_delta?: number;
  reserved1?: number;
  cabac_init_idc?: e.StdVideoH264CabacInitIdc;
  disable_deblocking_filter_idc?: e.StdVideoH264DisableDeblockingFilterIdc;
  weightTable?: StdVideoEncodeH264WeightTable | null;
}
/** [StdVideoH265ProfileTierLevelFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265ProfileTierLevelFlags {
  general_tier_flag?: number;
  general_progressive_source_flag?: number;
  general_interlaced_source_flag?: number;
  general_non_packed_constraint_flag?: number;
  general_frame_only_constraint_flag?: number;
}
/** [StdVideoH265ProfileTierLevel](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265ProfileTierLevel {
  flags?: StdVideoH265ProfileTierLevelFlags;
  general_profile_idc?: e.StdVideoH265ProfileIdc;
  general_level_idc?: e.StdVideoH265LevelIdc;
}
/** [StdVideoH265DecPicBufMgr](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265DecPicBufMgr {
  max_latency_increase_plus1?: readonly number[] | Uint32Array;
  max_dec_pic_buffering_minus1?: readonly number[] | Uint8Array;
  max_num_reorder_pics?: readonly number[] | Uint8Array;
}
/** [StdVideoH265SubLayerHrdParameters](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265SubLayerHrdParameters {
  bit_rate_value_minus1?: readonly number[] | Uint32Array;
  cpb_size_value_minus1?: readonly number[] | Uint32Array;
  cpb_size_du_value_minus1?: readonly number[] | Uint32Array;
  bit_rate_du_value_minus1?: readonly number[] | Uint32Array;
  cbr_flag?: number;
}
/** [StdVideoH265HrdFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265HrdFlags {
  nal_hrd_parameters_present_flag?: number;
  vcl_hrd_parameters_present_flag?: number;
  sub_pic_hrd_params_present_flag?: number;
  sub_pic_cpb_params_in_pic_timing_sei_flag?: number;
  fixed_pic_rate_general_flag?: number;
  fixed_pic_rate_within_cvs_flag?: number;
  low_delay_hrd_flag?: number;
}
/** [StdVideoH265HrdParameters](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265HrdParameters {
  flags?: StdVideoH265HrdFlags;
  tick_divisor_minus2?: number;
  du_cpb_removal_delay_increment_length_minus1?: number;
  dpb_output_delay_du_length_minus1?: number;
  bit_rate_scale?: number;
  cpb_size_scale?: number;
  cpb_size_du_scale?: number;
  initial_cpb_removal_delay_length_minus1?: number;
  au_cpb_removal_delay_length_minus1?: number;
  dpb_output_delay_length_minus1?: number;
  cpb_cnt_minus1?: readonly number[] | Uint8Array;
  elemental_duration_in_tc_minus1?: readonly number[] | Uint16Array;
  reserved?: readonly number[] | Uint16Array;
  subLayerHrdParametersNal?: readonly StdVideoH265SubLayerHrdParameters[] | null;
  subLayerHrdParametersVcl?: readonly StdVideoH265SubLayerHrdParameters[] | null;
}
/** [StdVideoH265VpsFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265VpsFlags {
  vps_temporal_id_nesting_flag?: number;
  vps_sub_layer_ordering_info_present_flag?: number;
  vps_timing_info_present_flag?: number;
  vps_poc_proportional_to_timing_flag?: number;
}
/** [StdVideoH265VideoParameterSet](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265VideoParameterSet {
  flags?: StdVideoH265VpsFlags;
  vps_video_parameter_set_id?: number;
  vps_max_sub_layers_minus1?: number;
  reserved1?: number;
  reserved2?: number;
  vps_num_units_in_tick?: number;
  vps_time_scale?: number;
  vps_num_ticks_poc_diff_one_minus1?: number;
  reserved3?: number;
  decPicBufMgr?: StdVideoH265DecPicBufMgr | null;
  hrdParameters?: StdVideoH265HrdParameters | null;
  profileTierLevel?: StdVideoH265ProfileTierLevel | null;
}
/** [StdVideoH265ScalingLists](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265ScalingLists {
  ScalingList4x4?: readonly (readonly number[] | Uint8Array)[];
  ScalingList8x8?: readonly (readonly number[] | Uint8Array)[];
  ScalingList16x16?: readonly (readonly number[] | Uint8Array)[];
  ScalingList32x32?: readonly (readonly number[] | Uint8Array)[];
  ScalingListDCCoef16x16?: readonly number[] | Uint8Array;
  ScalingListDCCoef32x32?: readonly number[] | Uint8Array;
}
/** [StdVideoH265ShortTermRefPicSetFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265ShortTermRefPicSetFlags {
  inter_ref_pic_set_prediction_flag?: number;
  delta_rps_sign?: number;
}
/** [StdVideoH265ShortTermRefPicSet](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265ShortTermRefPicSet {
  flags?: StdVideoH265ShortTermRefPicSetFlags;
  delta_idx_minus1?: number;
  use_delta_flag?: number;
  abs_delta_rps_minus1?: number;
  used_by_curr_pic_flag?: number;
  used_by_curr_pic_s0_flag?: number;
  used_by_curr_pic_s1_flag?: number;
  reserved1?: number;
  reserved2?: number;
  reserved3?: number;
  num_negative_pics?: number;
  num_positive_pics?: number;
  delta_poc_s0_minus1?: readonly number[] | Uint16Array;
  delta_poc_s1_minus1?: readonly number[] | Uint16Array;
}
/** [StdVideoH265LongTermRefPicsSps](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265LongTermRefPicsSps {
  used_by_curr_pic_lt_sps_flag?: number;
  lt_ref_pic_poc_lsb_sps?: readonly number[] | Uint32Array;
}
/** [StdVideoH265SpsVuiFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265SpsVuiFlags {
  aspect_ratio_info_present_flag?: number;
  overscan_info_present_flag?: number;
  overscan_appropriate_flag?: number;
  video_signal_type_present_flag?: number;
  video_full_range_flag?: number;
  colour_description_present_flag?: number;
  chroma_loc_info_present_flag?: number;
  neutral_chroma_indication_flag?: number;
  field_seq_flag?: number;
  frame_field_info_present_flag?: number;
  default_display_window_flag?: number;
  vui_timing_info_present_flag?: number;
  vui_poc_proportional_to_timing_flag?: number;
  vui_hrd_parameters_present_flag?: number;
  bitstream_restriction_flag?: number;
  tiles_fixed_structure_flag?: number;
  motion_vectors_over_pic_boundaries_flag?: number;
  restricted_ref_pic_lists_flag?: number;
}
/** [StdVideoH265SequenceParameterSetVui](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265SequenceParameterSetVui {
  flags?: StdVideoH265SpsVuiFlags;
  aspect_ratio_idc?: e.StdVideoH265AspectRatioIdc;
  sar_width?: number;
  sar_height?: number;
  video_format?: number;
  colour_primaries?: number;
  transfer_characteristics?: number;
  matrix_coeffs?: number;
  chroma_sample_loc_type_top_field?: number;
  chroma_sample_loc_type_bottom_field?: number;
  reserved1?: number;
  reserved2?: number;
  def_disp_win_left_offset?: number;
  def_disp_win_right_offset?: number;
  def_disp_win_top_offset?: number;
  def_disp_win_bottom_offset?: number;
  vui_num_units_in_tick?: number;
  vui_time_scale?: number;
  vui_num_ticks_poc_diff_one_minus1?: number;
  min_spatial_segmentation_idc?: number;
  reserved3?: number;
  max_bytes_per_pic_denom?: number;
  max_bits_per_min_cu_denom?: number;
  log2_max_mv_length_horizontal?: number;
  log2_max_mv_length_vertical?: number;
  hrdParameters?: StdVideoH265HrdParameters | null;
}
/** [StdVideoH265PredictorPaletteEntries](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265PredictorPaletteEntries {
  PredictorPaletteEntries?: readonly (readonly number[] | Uint16Array)[];
}
/** [StdVideoH265SpsFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265SpsFlags {
  sps_temporal_id_nesting_flag?: number;
  separate_colour_plane_flag?: number;
  conformance_window_flag?: number;
  sps_sub_layer_ordering_info_present_flag?: number;
  scaling_list_enabled_flag?: number;
  sps_scaling_list_data_present_flag?: number;
  amp_enabled_flag?: number;
  sample_adaptive_offset_enabled_flag?: number;
  pcm_enabled_flag?: number;
  pcm_loop_filter_disabled_flag?: number;
  long_term_ref_pics_present_flag?: number;
  sps_temporal_mvp_enabled_flag?: number;
  strong_intra_smoothing_enabled_flag?: number;
  vui_parameters_present_flag?: number;
  sps_extension_present_flag?: number;
  sps_range_extension_flag?: number;
  transform_skip_rotation_enabled_flag?: number;
  transform_skip_context_enabled_flag?: number;
  implicit_rdpcm_enabled_flag?: number;
  explicit_rdpcm_enabled_flag?: number;
  extended_precision_processing_flag?: number;
  intra_smoothing_disabled_flag?: number;
  high_precision_offsets_enabled_flag?: number;
  persistent_rice_adaptation_enabled_flag?: number;
  cabac_bypass_alignment_enabled_flag?: number;
  sps_scc_extension_flag?: number;
  sps_curr_pic_ref_enabled_flag?: number;
  palette_mode_enabled_flag?: number;
  sps_palette_predictor_initializers_present_flag?: number;
  intra_boundary_filtering_disabled_flag?: number;
}
/** [StdVideoH265SequenceParameterSet](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265SequenceParameterSet {
  flags?: StdVideoH265SpsFlags;
  chroma_format_idc?: e.StdVideoH265ChromaFormatIdc;
  pic_width_in_luma_samples?: number;
  pic_height_in_luma_samples?: number;
  sps_video_parameter_set_id?: number;
  sps_max_sub_layers_minus1?: number;
  sps_seq_parameter_set_id?: number;
  bit_depth_luma_minus8?: number;
  bit_depth_chroma_minus8?: number;
  log2_max_pic_order_cnt_lsb_minus4?: number;
  log2_min_luma_coding_block_size_minus3?: number;
  log2_diff_max_min_luma_coding_block_size?: number;
  log2_min_luma_transform_block_size_minus2?: number;
  log2_diff_max_min_luma_transform_block_size?: number;
  max_transform_hierarchy_depth_inter?: number;
  max_transform_hierarchy_depth_intra?: number;
  num_short_term_ref_pic_sets?: number;
  num_long_term_ref_pics_sps?: number;
  pcm_sample_bit_depth_luma_minus1?: number;
  pcm_sample_bit_depth_chroma_minus1?: number;
  log2_min_pcm_luma_coding_block_size_minus3?: number;
  log2_diff_max_min_pcm_luma_coding_block_size?: number;
  reserved1?: number;
  reserved2?: number;
  palette_max_size?: number;
  delta_palette_max_predictor_size?: number;
  motion_vector_resolution_control_idc?: number;
  sps_num_palette_predictor_initializers_minus1?: number;
  conf_win_left_offset?: number;
  conf_win_right_offset?: number;
  conf_win_top_offset?: number;
  conf_win_bottom_offset?: number;
  profileTierLevel?: StdVideoH265ProfileTierLevel | null;
  decPicBufMgr?: StdVideoH265DecPicBufMgr | null;
  scalingLists?: StdVideoH265ScalingLists | null;
  shortTermRefPicSet?: readonly StdVideoH265ShortTermRefPicSet[] | null;
  longTermRefPicsSps?: StdVideoH265LongTermRefPicsSps | null;
  sequenceParameterSetVui?: StdVideoH265SequenceParameterSetVui | null;
  predictorPaletteEntries?: StdVideoH265PredictorPaletteEntries | null;
}
/** [StdVideoH265PpsFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265PpsFlags {
  dependent_slice_segments_enabled_flag?: number;
  output_flag_present_flag?: number;
  sign_data_hiding_enabled_flag?: number;
  cabac_init_present_flag?: number;
  constrained_intra_pred_flag?: number;
  transform_skip_enabled_flag?: number;
  cu_qp_delta_enabled_flag?: number;
  pps_slice_chroma_qp_offsets_present_flag?: number;
  weighted_pred_flag?: number;
  weighted_bipred_flag?: number;
  transquant_bypass_enabled_flag?: number;
  tiles_enabled_flag?: number;
  entropy_coding_sync_enabled_flag?: number;
  uniform_spacing_flag?: number;
  loop_filter_across_tiles_enabled_flag?: number;
  pps_loop_filter_across_slices_enabled_flag?: number;
  deblocking_filter_control_present_flag?: number;
  deblocking_filter_override_enabled_flag?: number;
  pps_deblocking_filter_disabled_flag?: number;
  pps_scaling_list_data_present_flag?: number;
  lists_modification_present_flag?: number;
  slice_segment_header_extension_present_flag?: number;
  pps_extension_present_flag?: number;
  cross_component_prediction_enabled_flag?: number;
  chroma_qp_offset_list_enabled_flag?: number;
  pps_curr_pic_ref_enabled_flag?: number;
  residual_adaptive_colour_transform_enabled_flag?: number;
  pps_slice_act_qp_offsets_present_flag?: number;
  pps_palette_predictor_initializers_present_flag?: number;
  monochrome_palette_flag?: number;
  pps_range_extension_flag?: number;
}
/** [StdVideoH265PictureParameterSet](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoH265PictureParameterSet {
  flags?: StdVideoH265PpsFlags;
  pps_pic_parameter_set_id?: number;
  pps_seq_parameter_set_id?: number;
  sps_video_parameter_set_id?: number;
  num_extra_slice_header_bits?: number;
  num_ref_idx_l0_default_active_minus1?: number;
  num_ref_idx_l1_default_active_minus1?: number;
  init_qp_minus26?: number;
  diff_cu_qp_delta_depth?: number;
  pps_cb_qp_offset?: number;
  pps_cr_qp_offset?: number;
  pps_beta_offset_div2?: number;
  pps_tc_offset_div2?: number;
  log2_parallel_merge_level_minus2?: number;
  log2_max_transform_skip_block_size_minus2?: number;
  diff_cu_chroma_qp_offset_depth?: number;
  chroma_qp_offset_list_len_minus1?: number;
  cb_qp_offset_list?: readonly number[] | Int8Array;
  cr_qp_offset_list?: readonly number[] | Int8Array;
  log2_sao_offset_scale_luma?: number;
  log2_sao_offset_scale_chroma?: number;
  pps_act_y_qp_offset_plus5?: number;
  pps_act_cb_qp_offset_plus5?: number;
  pps_act_cr_qp_offset_plus3?: number;
  pps_num_palette_predictor_initializers?: number;
  luma_bit_depth_entry_minus8?: number;
  chroma_bit_depth_entry_minus8?: number;
  num_tile_columns_minus1?: number;
  num_tile_rows_minus1?: number;
  reserved1?: number;
  reserved2?: number;
  column_width_minus1?: readonly number[] | Uint16Array;
  row_height_minus1?: readonly number[] | Uint16Array;
  reserved3?: number;
  scalingLists?: StdVideoH265ScalingLists | null;
  predictorPaletteEntries?: StdVideoH265PredictorPaletteEntries | null;
}
/** [StdVideoDecodeH265PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH265PictureInfoFlags {
  IrapPicFlag?: number;
  IdrPicFlag?: number;
  IsReference?: number;
  short_term_ref_pic_set_sps_flag?: number;
}
/** [StdVideoDecodeH265PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH265PictureInfo {
  flags?: StdVideoDecodeH265PictureInfoFlags;
  sps_video_parameter_set_id?: number;
  pps_seq_parameter_set_id?: number;
  pps_pic_parameter_set_id?: number;
  NumDeltaPocsOfRefRpsIdx?: number;
  PicOrderCntVal?: number;
  NumBitsForSTRefPicSetInSlice?: number;
  reserved?: number;
  RefPicSetStCurrBefore?: readonly number[] | Uint8Array;
  RefPicSetStCurrAfter?: readonly number[] | Uint8Array;
  RefPicSetLtCurr?: readonly number[] | Uint8Array;
}
/** [StdVideoDecodeH265ReferenceInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH265ReferenceInfoFlags {
  used_for_long_term_reference?: number;
  unused_for_reference?: number;
}
/** [StdVideoDecodeH265ReferenceInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeH265ReferenceInfo {
  flags?: StdVideoDecodeH265ReferenceInfoFlags;
  PicOrderCntVal?: number;
}
/** [StdVideoEncodeH265WeightTableFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265WeightTableFlags {
  luma_weight_l0_flag?: number;
  chroma_weight_l0_flag?: number;
  luma_weight_l1_flag?: number;
  chroma_weight_l1_flag?: number;
}
/** [StdVideoEncodeH265WeightTable](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265WeightTable {
  flags?: StdVideoEncodeH265WeightTableFlags;
  luma_log2_weight_denom?: number;
  delta_chroma_log2_weight_denom?: number;
  delta_luma_weight_l0?: readonly number[] | Int8Array;
  luma_offset_l0?: readonly number[] | Int8Array;
  delta_chroma_weight_l0?: readonly (readonly number[] | Int8Array)[];
  delta_chroma_offset_l0?: readonly (readonly number[] | Int8Array)[];
  delta_luma_weight_l1?: readonly number[] | Int8Array;
  luma_offset_l1?: readonly number[] | Int8Array;
  delta_chroma_weight_l1?: readonly (readonly number[] | Int8Array)[];
  delta_chroma_offset_l1?: readonly (readonly number[] | Int8Array)[];
}
/** [StdVideoEncodeH265LongTermRefPics](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265LongTermRefPics {
  num_long_term_sps?: number;
  num_long_term_pics?: number;
  lt_idx_sps?: readonly number[] | Uint8Array;
  poc_lsb_lt?: readonly number[] | Uint8Array;
  used_by_curr_pic_lt_flag?: number;
  delta_poc_msb_present_flag?: readonly number[] | Uint8Array;
  delta_poc_msb_cycle_lt?: readonly number[] | Uint8Array;
}
/** [StdVideoEncodeH265SliceSegmentHeaderFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265SliceSegmentHeaderFlags {
  first_slice_segment_in_pic_flag?: number;
  dependent_slice_segment_flag?: number;
  slice_sao_luma_flag?: number;
  slice_sao_chroma_flag?: number;
  num_ref_idx_active_override_flag?: number;
  mvd_l1_zero_flag?: number;
  cabac_init_flag?: number;
  cu_chroma_qp_offset_enabled_flag?: number;
  deblocking_filter_override_flag?: number;
  slice_deblocking_filter_disabled_flag?: number;
  collocated_from_l0_flag?: number;
  slice_loop_filter_across_slices_enabled_flag?: number;
  reserved?: number;
}
/** [StdVideoEncodeH265SliceSegmentHeader](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265SliceSegmentHeader {
  flags?: StdVideoEncodeH265SliceSegmentHeaderFlags;
  slice_type?: e.StdVideoH265SliceType;
  slice_segment_address?: number;
  collocated_ref_idx?: number;
  MaxNumMergeCand?: number;
  slice_cb_qp_offset?: number;
  slice_cr_qp_offset?: number;
  slice_beta_offset_div2?: number;
  slice_tc_offset_div2?: number;
  slice_act_y_qp_offset?: number;
  slice_act_cb_qp_offset?: number;
  slice_act_cr_qp_offset?: number;
  slice_qp_delta?: number;
  reserved1?: number;
  weightTable?: StdVideoEncodeH265WeightTable | null;
}
/** [StdVideoEncodeH265ReferenceListsInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265ReferenceListsInfoFlags {
  ref_pic_list_modification_flag_l0?: number;
  ref_pic_list_modification_flag_l1?: number;
  reserved?: number;
}
/** [StdVideoEncodeH265ReferenceListsInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265ReferenceListsInfo {
  flags?: StdVideoEncodeH265ReferenceListsInfoFlags;
  num_ref_idx_l0_active_minus1?: number;
  num_ref_idx_l1_active_minus1?: number;
  RefPicList0?: readonly number[] | Uint8Array;
  RefPicList1?: readonly number[] | Uint8Array;
  list_entry_l0?: readonly number[] | Uint8Array;
  list_entry_l1?: readonly number[] | Uint8Array;
}
/** [StdVideoEncodeH265PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265PictureInfoFlags {
  is_reference?: number;
  IrapPicFlag?: number;
  used_for_long_term_reference?: number;
  discardable_flag?: number;
  cross_layer_bla_flag?: number;
  pic_output_flag?: number;
  no_output_of_prior_pics_flag?: number;
  short_term_ref_pic_set_sps_flag?: number;
  slice_temporal_mvp_enabled_flag?: number;
  reserved?: number;
}
/** [StdVideoEncodeH265PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265PictureInfo {
  flags?: StdVideoEncodeH265PictureInfoFlags;
  pic_type?: e.StdVideoH265PictureType;
  sps_video_parameter_set_id?: number;
  pps_seq_parameter_set_id?: number;
  pps_pic_parameter_set_id?: number;
  short_term_ref_pic_set_idx?: number;
  PicOrderCntVal?: number;
  TemporalId?: number;
  reserved1?: readonly number[] | Uint8Array;
  refLists?: StdVideoEncodeH265ReferenceListsInfo | null;
  shortTermRefPicSet?: StdVideoH265ShortTermRefPicSet | null;
  longTermRefPics?: StdVideoEncodeH265LongTermRefPics | null;
}
/** [StdVideoEncodeH265ReferenceInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265ReferenceInfoFlags {
  used_for_long_term_reference?: number;
  unused_for_reference?: number;
  reserved?: number;
}
/** [StdVideoEncodeH265ReferenceInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeH265ReferenceInfo {
  flags?: StdVideoEncodeH265ReferenceInfoFlags;
  pic_type?: e.StdVideoH265PictureType;
  PicOrderCntVal?: number;
  TemporalId?: number;
}
/** [StdVideoVP9ColorConfigFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoVP9ColorConfigFlags {
  color_range?: number;
  reserved?: number;
}
/** [StdVideoVP9ColorConfig](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoVP9ColorConfig {
  flags?: StdVideoVP9ColorConfigFlags;
  BitDepth?: number;
  subsampling_x?: number;
  subsampling_y?: number;
  reserved1?: number;
  color_space?: e.StdVideoVP9ColorSpace;
}
/** [StdVideoVP9LoopFilterFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoVP9LoopFilterFlags {
  loop_filter_delta_enabled?: number;
  loop_filter_delta_update?: number;
  reserved?: number;
}
/** [StdVideoVP9LoopFilter](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoVP9LoopFilter {
  flags?: StdVideoVP9LoopFilterFlags;
  loop_filter_level?: number;
  loop_filter_sharpness?: number;
  update_ref_delta?: number;
  loop_filter_ref_deltas?: readonly number[] | Int8Array;
  update_mode_delta?: number;
  loop_filter_mode_deltas?: readonly number[] | Int8Array;
}
/** [StdVideoVP9SegmentationFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoVP9SegmentationFlags {
  segmentation_update_map?: number;
  segmentation_temporal_update?: number;
  segmentation_update_data?: number;
  segmentation_abs_or_delta_update?: number;
  reserved?: number;
}
/** [StdVideoVP9Segmentation](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoVP9Segmentation {
  flags?: StdVideoVP9SegmentationFlags;
  segmentation_tree_probs?: readonly number[] | Uint8Array;
  segmentation_pred_prob?: readonly number[] | Uint8Array;
  FeatureEnabled?: readonly number[] | Uint8Array;
  FeatureData?: readonly (readonly number[] | Int16Array)[];
}
/** [StdVideoDecodeVP9PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeVP9PictureInfoFlags {
  error_resilient_mode?: number;
  intra_only?: number;
  allow_high_precision_mv?: number;
  refresh_frame_context?: number;
  frame_parallel_decoding_mode?: number;
  segmentation_enabled?: number;
  show_frame?: number;
  UsePrevFrameMvs?: number;
  reserved?: number;
}
/** [StdVideoDecodeVP9PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeVP9PictureInfo {
  flags?: StdVideoDecodeVP9PictureInfoFlags;
  profile?: e.StdVideoVP9Profile;
  frame_type?: e.StdVideoVP9FrameType;
  frame_context_idx?: number;
  reset_frame_context?: number;
  refresh_frame_flags?: number;
  ref_frame_sign_bias_mask?: number;
  interpolation_filter?: e.StdVideoVP9InterpolationFilter;
  base_q_idx?: number;
  delta_q_y_dc?: number;
  delta_q_uv_dc?: number;
  delta_q_uv_ac?: number;
  tile_cols_log2?: number;
  tile_rows_log2?: number;
  reserved1?: readonly number[] | Uint16Array;
  colorConfig?: StdVideoVP9ColorConfig | null;
  loopFilter?: StdVideoVP9LoopFilter | null;
  segmentation?: StdVideoVP9Segmentation | null;
}
/** [StdVideoAV1ColorConfigFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1ColorConfigFlags {
  mono_chrome?: number;
  color_range?: number;
  separate_uv_delta_q?: number;
  color_description_present_flag?: number;
  reserved?: number;
}
/** [StdVideoAV1ColorConfig](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1ColorConfig {
  flags?: StdVideoAV1ColorConfigFlags;
  BitDepth?: number;
  subsampling_x?: number;
  subsampling_y?: number;
  reserved1?: number;
  color_primaries?: e.StdVideoAV1ColorPrimaries;
  transfer_characteristics?: e.StdVideoAV1TransferCharacteristics;
  matrix_coefficients?: e.StdVideoAV1MatrixCoefficients;
  chroma_sample_position?: e.StdVideoAV1ChromaSamplePosition;
}
/** [StdVideoAV1TimingInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1TimingInfoFlags {
  equal_picture_interval?: number;
  reserved?: number;
}
/** [StdVideoAV1TimingInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1TimingInfo {
  flags?: StdVideoAV1TimingInfoFlags;
  num_units_in_display_tick?: number;
  time_scale?: number;
  num_ticks_per_picture_minus_1?: number;
}
/** [StdVideoAV1SequenceHeaderFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1SequenceHeaderFlags {
  still_picture?: number;
  reduced_still_picture_header?: number;
  use_128x128_superblock?: number;
  enable_filter_intra?: number;
  enable_intra_edge_filter?: number;
  enable_interintra_compound?: number;
  enable_masked_compound?: number;
  enable_warped_motion?: number;
  enable_dual_filter?: number;
  enable_order_hint?: number;
  enable_jnt_comp?: number;
  enable_ref_frame_mvs?: number;
  frame_id_numbers_present_flag?: number;
  enable_superres?: number;
  enable_cdef?: number;
  enable_restoration?: number;
  film_grain_params_present?: number;
  timing_info_present_flag?: number;
  initial_display_delay_present_flag?: number;
  reserved?: number;
}
/** [StdVideoAV1SequenceHeader](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1SequenceHeader {
  flags?: StdVideoAV1SequenceHeaderFlags;
  seq_profile?: e.StdVideoAV1Profile;
  frame_width_bits_minus_1?: number;
  frame_height_bits_minus_1?: number;
  max_frame_width_minus_1?: number;
  max_frame_height_minus_1?: number;
  delta_frame_id_length_minus_2?: number;
  additional_frame_id_length_minus_1?: number;
  order_hint_bits_minus_1?: number;
  seq_force_integer_mv?: number;
  seq_force_screen_content_tools?: number;
  reserved1?: readonly number[] | Uint8Array;
  colorConfig?: StdVideoAV1ColorConfig | null;
  timingInfo?: StdVideoAV1TimingInfo | null;
}
/** [StdVideoAV1LoopFilterFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1LoopFilterFlags {
  loop_filter_delta_enabled?: number;
  loop_filter_delta_update?: number;
  reserved?: number;
}
/** [StdVideoAV1LoopFilter](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1LoopFilter {
  flags?: StdVideoAV1LoopFilterFlags;
  loop_filter_level?: readonly number[] | Uint8Array;
  loop_filter_sharpness?: number;
  update_ref_delta?: number;
  loop_filter_ref_deltas?: readonly number[] | Int8Array;
  update_mode_delta?: number;
  loop_filter_mode_deltas?: readonly number[] | Int8Array;
}
/** [StdVideoAV1QuantizationFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1QuantizationFlags {
  using_qmatrix?: number;
  diff_uv_delta?: number;
  reserved?: number;
}
/** [StdVideoAV1Quantization](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1Quantization {
  flags?: StdVideoAV1QuantizationFlags;
  base_q_idx?: number;
  DeltaQYDc?: number;
  DeltaQUDc?: number;
  DeltaQUAc?: number;
  DeltaQVDc?: number;
  DeltaQVAc?: number;
  qm_y?: number;
  qm_u?: number;
  qm_v?: number;
}
/** [StdVideoAV1Segmentation](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1Segmentation {
  FeatureEnabled?: readonly number[] | Uint8Array;
  FeatureData?: readonly (readonly number[] | Int16Array)[];
}
/** [StdVideoAV1TileInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1TileInfoFlags {
  uniform_tile_spacing_flag?: number;
  reserved?: number;
}
/** [StdVideoAV1TileInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1TileInfo {
  flags?: StdVideoAV1TileInfoFlags;
  TileCols?: number;
  TileRows?: number;
  context_update_tile_id?: number;
  tile_size_bytes_minus_1?: number;
  reserved1?: readonly number[] | Uint8Array;
  miColStarts?: readonly number[] | Uint16Array | null;
  miRowStarts?: readonly number[] | Uint16Array | null;
  widthInSbsMinus1?: readonly number[] | Uint16Array | null;
  heightInSbsMinus1?: readonly number[] | Uint16Array | null;
}
/** [StdVideoAV1CDEF](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1CDEF {
  cdef_damping_minus_3?: number;
  cdef_bits?: number;
  cdef_y_pri_strength?: readonly number[] | Uint8Array;
  cdef_y_sec_strength?: readonly number[] | Uint8Array;
  cdef_uv_pri_strength?: readonly number[] | Uint8Array;
  cdef_uv_sec_strength?: readonly number[] | Uint8Array;
}
/** [StdVideoAV1LoopRestoration](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1LoopRestoration {
  FrameRestorationType?: readonly e.StdVideoAV1FrameRestorationType[];
  LoopRestorationSize?: readonly number[] | Uint16Array;
}
/** [StdVideoAV1GlobalMotion](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1GlobalMotion {
  GmType?: readonly number[] | Uint8Array;
  gm_params?: readonly (readonly number[] | Int32Array)[];
}
/** [StdVideoAV1FilmGrainFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1FilmGrainFlags {
  chroma_scaling_from_luma?: number;
  overlap_flag?: number;
  clip_to_restricted_range?: number;
  update_grain?: number;
  reserved?: number;
}
/** [StdVideoAV1FilmGrain](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoAV1FilmGrain {
  flags?: StdVideoAV1FilmGrainFlags;
  grain_scaling_minus_8?: number;
  ar_coeff_lag?: number;
  ar_coeff_shift_minus_6?: number;
  grain_scale_shift?: number;
  grain_seed?: number;
  film_grain_params_ref_idx?: number;
  num_y_points?: number;
  point_y_value?: readonly number[] | Uint8Array;
  point_y_scaling?: readonly number[] | Uint8Array;
  num_cb_points?: number;
  point_cb_value?: readonly number[] | Uint8Array;
  point_cb_scaling?: readonly number[] | Uint8Array;
  num_cr_points?: number;
  point_cr_value?: readonly number[] | Uint8Array;
  point_cr_scaling?: readonly number[] | Uint8Array;
  ar_coeffs_y_plus_128?: readonly number[] | Int8Array;
  ar_coeffs_cb_plus_128?: readonly number[] | Int8Array;
  ar_coeffs_cr_plus_128?: readonly number[] | Int8Array;
  cb_mult?: number;
  cb_luma_mult?: number;
  cb_offset?: number;
  cr_mult?: number;
  cr_luma_mult?: number;
  cr_offset?: number;
}
/** [StdVideoDecodeAV1PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeAV1PictureInfoFlags {
  error_resilient_mode?: number;
  disable_cdf_update?: number;
  use_superres?: number;
  render_and_frame_size_different?: number;
  allow_screen_content_tools?: number;
  is_filter_switchable?: number;
  force_integer_mv?: number;
  frame_size_override_flag?: number;
  buffer_removal_time_present_flag?: number;
  allow_intrabc?: number;
  frame_refs_short_signaling?: number;
  allow_high_precision_mv?: number;
  is_motion_mode_switchable?: number;
  use_ref_frame_mvs?: number;
  disable_frame_end_update_cdf?: number;
  allow_warped_motion?: number;
  reduced_tx_set?: number;
  reference_select?: number;
  skip_mode_present?: number;
  delta_q_present?: number;
  delta_lf_present?: number;
  delta_lf_multi?: number;
  segmentation_enabled?: number;
  segmentation_update_map?: number;
  segmentation_temporal_update?: number;
  segmentation_update_data?: number;
  UsesLr?: number;
  usesChromaLr?: number;
  apply_grain?: number;
  reserved?: number;
}
/** [StdVideoDecodeAV1PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeAV1PictureInfo {
  flags?: StdVideoDecodeAV1PictureInfoFlags;
  frame_type?: e.StdVideoAV1FrameType;
  current_frame_id?: number;
  OrderHint?: number;
  primary_ref_frame?: number;
  refresh_frame_flags?: number;
  reserved1?: number;
  interpolation_filter?: e.StdVideoAV1InterpolationFilter;
  TxMode?: e.StdVideoAV1TxMode;
  delta_q_res?: number;
  delta_lf_res?: number;
  SkipModeFrame?: readonly number[] | Uint8Array;
  coded_denom?: number;
  reserved2?: readonly number[] | Uint8Array;
  OrderHints?: readonly number[] | Uint8Array;
  expectedFrameId?: readonly number[] | Uint32Array;
  tileInfo?: StdVideoAV1TileInfo | null;
  quantization?: StdVideoAV1Quantization | null;
  segmentation?: StdVideoAV1Segmentation | null;
  loopFilter?: StdVideoAV1LoopFilter | null;
  cdef?: StdVideoAV1CDEF | null;
  loopRestoration?: StdVideoAV1LoopRestoration | null;
  globalMotion?: StdVideoAV1GlobalMotion | null;
  filmGrain?: StdVideoAV1FilmGrain | null;
}
/** [StdVideoDecodeAV1ReferenceInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeAV1ReferenceInfoFlags {
  disable_frame_end_update_cdf?: number;
  segmentation_enabled?: number;
  reserved?: number;
}
/** [StdVideoDecodeAV1ReferenceInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoDecodeAV1ReferenceInfo {
  flags?: StdVideoDecodeAV1ReferenceInfoFlags;
  frame_type?: number;
  RefFrameSignBias?: number;
  OrderHint?: number;
  SavedOrderHints?: readonly number[] | Uint8Array;
}
/** [StdVideoEncodeAV1ExtensionHeader](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1ExtensionHeader {
  temporal_id?: number;
  spatial_id?: number;
}
/** [StdVideoEncodeAV1DecoderModelInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1DecoderModelInfo {
  buffer_delay_length_minus_1?: number;
  buffer_removal_time_length_minus_1?: number;
  frame_presentation_time_length_minus_1?: number;
  reserved1?: number;
  num_units_in_decoding_tick?: number;
}
/** [StdVideoEncodeAV1OperatingPointInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1OperatingPointInfoFlags {
  decoder_model_present_for_this_op?: number;
  low_delay_mode_flag?: number;
  initial_display_delay_present_for_this_op?: number;
  reserved?: number;
}
/** [StdVideoEncodeAV1OperatingPointInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1OperatingPointInfo {
  flags?: StdVideoEncodeAV1OperatingPointInfoFlags;
  operating_point_idc?: number;
  seq_level_idx?: number;
  seq_tier?: number;
  decoder_buffer_delay?: number;
  encoder_buffer_delay?: number;
  initial_display_delay_minus_1?: number;
}
/** [StdVideoEncodeAV1PictureInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1PictureInfoFlags {
  error_resilient_mode?: number;
  disable_cdf_update?: number;
  use_superres?: number;
  render_and_frame_size_different?: number;
  allow_screen_content_tools?: number;
  is_filter_switchable?: number;
  force_integer_mv?: number;
  frame_size_override_flag?: number;
  buffer_removal_time_present_flag?: number;
  allow_intrabc?: number;
  frame_refs_short_signaling?: number;
  allow_high_precision_mv?: number;
  is_motion_mode_switchable?: number;
  use_ref_frame_mvs?: number;
  disable_frame_end_update_cdf?: number;
  allow_warped_motion?: number;
  reduced_tx_set?: number;
  skip_mode_present?: number;
  delta_q_present?: number;
  delta_lf_present?: number;
  delta_lf_multi?: number;
  segmentation_enabled?: number;
  segmentation_update_map?: number;
  segmentation_temporal_update?: number;
  segmentation_update_data?: number;
  UsesLr?: number;
  usesChromaLr?: number;
  show_frame?: number;
  showable_frame?: number;
  reserved?: number;
}
/** [StdVideoEncodeAV1PictureInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1PictureInfo {
  flags?: StdVideoEncodeAV1PictureInfoFlags;
  frame_type?: e.StdVideoAV1FrameType;
  frame_presentation_time?: number;
  current_frame_id?: number;
  order_hint?: number;
  primary_ref_frame?: number;
  refresh_frame_flags?: number;
  coded_denom?: number;
  render_width_minus_1?: number;
  render_height_minus_1?: number;
  interpolation_filter?: e.StdVideoAV1InterpolationFilter;
  TxMode?: e.StdVideoAV1TxMode;
  delta_q_res?: number;
  delta_lf_res?: number;
  ref_order_hint?: readonly number[] | Uint8Array;
  ref_frame_idx?: readonly number[] | Int8Array;
  reserved1?: readonly number[] | Uint8Array;
  delta_frame_id_minus_1?: readonly number[] | Uint32Array;
  tileInfo?: StdVideoAV1TileInfo | null;
  quantization?: StdVideoAV1Quantization | null;
  segmentation?: StdVideoAV1Segmentation | null;
  loopFilter?: StdVideoAV1LoopFilter | null;
  cdef?: StdVideoAV1CDEF | null;
  loopRestoration?: StdVideoAV1LoopRestoration | null;
  globalMotion?: StdVideoAV1GlobalMotion | null;
  extensionHeader?: StdVideoEncodeAV1ExtensionHeader | null;
  bufferRemovalTimes?: readonly number[] | Uint32Array | null;
}
/** [StdVideoEncodeAV1ReferenceInfoFlags](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1ReferenceInfoFlags {
  disable_frame_end_update_cdf?: number;
  segmentation_enabled?: number;
  reserved?: number;
}
/** [StdVideoEncodeAV1ReferenceInfo](https://docs.vulkan.org/spec/latest/chapters/videocoding.html) */
export interface StdVideoEncodeAV1ReferenceInfo {
  flags?: StdVideoEncodeAV1ReferenceInfoFlags;
  RefFrameId?: number;
  frame_type?: e.StdVideoAV1FrameType;
  OrderHint?: number;
  reserved1?: readonly number[] | Uint8Array;
  extensionHeader?: StdVideoEncodeAV1ExtensionHeader | null;
}
/** The structs that a command can return under `next` of {@link MemoryRequirements2}. */
export type MemoryRequirements2OutNext = {
  MemoryDedicatedRequirements: MemoryDedicatedRequirements;
  MemoryDedicatedRequirementsKHR: MemoryDedicatedRequirements;
  TileMemoryRequirementsQCOM: TileMemoryRequirementsQCOM;
};
/** The structs that a command can return under `next` of {@link MemoryRequirements2}. */
export type MemoryRequirements2KHROutNext = MemoryRequirements2OutNext;
/** The structs that a command can return under `next` of {@link PhysicalDeviceFeatures2}. */
export type PhysicalDeviceFeatures2OutNext = {
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV: Out<PhysicalDeviceDeviceGeneratedCommandsFeaturesNV>;
  PhysicalDevicePushConstantBankFeaturesNV: Out<PhysicalDevicePushConstantBankFeaturesNV>;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV: Out<PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV>;
  PhysicalDevicePrivateDataFeatures: Out<PhysicalDevicePrivateDataFeatures>;
  PhysicalDevicePrivateDataFeaturesEXT: Out<PhysicalDevicePrivateDataFeatures>;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV: Out<PhysicalDeviceClusterAccelerationStructureFeaturesNV>;
  PhysicalDeviceVariablePointersFeatures: Out<PhysicalDeviceVariablePointersFeatures>;
  PhysicalDeviceVariablePointersFeaturesKHR: Out<PhysicalDeviceVariablePointersFeatures>;
  PhysicalDeviceVariablePointerFeaturesKHR: Out<PhysicalDeviceVariablePointersFeatures>;
  PhysicalDeviceVariablePointerFeatures: Out<PhysicalDeviceVariablePointersFeatures>;
  PhysicalDeviceMultiviewFeatures: Out<PhysicalDeviceMultiviewFeatures>;
  PhysicalDeviceMultiviewFeaturesKHR: Out<PhysicalDeviceMultiviewFeatures>;
  PhysicalDevicePresentIdFeaturesKHR: Out<PhysicalDevicePresentIdFeaturesKHR>;
  PhysicalDevicePresentId2FeaturesKHR: Out<PhysicalDevicePresentId2FeaturesKHR>;
  PhysicalDevicePresentWaitFeaturesKHR: Out<PhysicalDevicePresentWaitFeaturesKHR>;
  PhysicalDevicePresentWait2FeaturesKHR: Out<PhysicalDevicePresentWait2FeaturesKHR>;
  PhysicalDevicePresentTimingFeaturesEXT: Out<PhysicalDevicePresentTimingFeaturesEXT>;
  PhysicalDevice16BitStorageFeatures: Out<PhysicalDevice16BitStorageFeatures>;
  PhysicalDevice16BitStorageFeaturesKHR: Out<PhysicalDevice16BitStorageFeatures>;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures: Out<PhysicalDeviceShaderSubgroupExtendedTypesFeatures>;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR: Out<PhysicalDeviceShaderSubgroupExtendedTypesFeatures>;
  PhysicalDeviceSamplerYcbcrConversionFeatures: Out<PhysicalDeviceSamplerYcbcrConversionFeatures>;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR: Out<PhysicalDeviceSamplerYcbcrConversionFeatures>;
  PhysicalDeviceProtectedMemoryFeatures: Out<PhysicalDeviceProtectedMemoryFeatures>;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT: Out<PhysicalDeviceBlendOperationAdvancedFeaturesEXT>;
  PhysicalDeviceMultiDrawFeaturesEXT: Out<PhysicalDeviceMultiDrawFeaturesEXT>;
  PhysicalDeviceInlineUniformBlockFeatures: Out<PhysicalDeviceInlineUniformBlockFeatures>;
  PhysicalDeviceInlineUniformBlockFeaturesEXT: Out<PhysicalDeviceInlineUniformBlockFeatures>;
  PhysicalDeviceMaintenance4Features: Out<PhysicalDeviceMaintenance4Features>;
  PhysicalDeviceMaintenance4FeaturesKHR: Out<PhysicalDeviceMaintenance4Features>;
  PhysicalDeviceMaintenance5Features: Out<PhysicalDeviceMaintenance5Features>;
  PhysicalDeviceMaintenance5FeaturesKHR: Out<PhysicalDeviceMaintenance5Features>;
  PhysicalDeviceMaintenance6Features: Out<PhysicalDeviceMaintenance6Features>;
  PhysicalDeviceMaintenance6FeaturesKHR: Out<PhysicalDeviceMaintenance6Features>;
  PhysicalDeviceMaintenance7FeaturesKHR: Out<PhysicalDeviceMaintenance7FeaturesKHR>;
  PhysicalDeviceMaintenance8FeaturesKHR: Out<PhysicalDeviceMaintenance8FeaturesKHR>;
  PhysicalDeviceMaintenance9FeaturesKHR: Out<PhysicalDeviceMaintenance9FeaturesKHR>;
  PhysicalDeviceMaintenance11FeaturesKHR: Out<PhysicalDeviceMaintenance11FeaturesKHR>;
  PhysicalDeviceMaintenance10FeaturesKHR: Out<PhysicalDeviceMaintenance10FeaturesKHR>;
  PhysicalDeviceShaderDrawParametersFeatures: Out<PhysicalDeviceShaderDrawParametersFeatures>;
  PhysicalDeviceShaderDrawParameterFeatures: Out<PhysicalDeviceShaderDrawParametersFeatures>;
  PhysicalDeviceShaderFloat16Int8Features: Out<PhysicalDeviceShaderFloat16Int8Features>;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR: Out<PhysicalDeviceShaderFloat16Int8Features>;
  PhysicalDeviceFloat16Int8FeaturesKHR: Out<PhysicalDeviceShaderFloat16Int8Features>;
  PhysicalDeviceHostQueryResetFeatures: Out<PhysicalDeviceHostQueryResetFeatures>;
  PhysicalDeviceHostQueryResetFeaturesEXT: Out<PhysicalDeviceHostQueryResetFeatures>;
  PhysicalDeviceElapsedTimerQueryFeaturesQCOM: Out<PhysicalDeviceElapsedTimerQueryFeaturesQCOM>;
  PhysicalDeviceGlobalPriorityQueryFeatures: Out<PhysicalDeviceGlobalPriorityQueryFeatures>;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR: Out<PhysicalDeviceGlobalPriorityQueryFeatures>;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT: Out<PhysicalDeviceGlobalPriorityQueryFeatures>;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT: Out<PhysicalDeviceDeviceMemoryReportFeaturesEXT>;
  PhysicalDeviceDescriptorIndexingFeatures: Out<PhysicalDeviceDescriptorIndexingFeatures>;
  PhysicalDeviceDescriptorIndexingFeaturesEXT: Out<PhysicalDeviceDescriptorIndexingFeatures>;
  PhysicalDeviceTimelineSemaphoreFeatures: Out<PhysicalDeviceTimelineSemaphoreFeatures>;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR: Out<PhysicalDeviceTimelineSemaphoreFeatures>;
  PhysicalDevice8BitStorageFeatures: Out<PhysicalDevice8BitStorageFeatures>;
  PhysicalDevice8BitStorageFeaturesKHR: Out<PhysicalDevice8BitStorageFeatures>;
  PhysicalDeviceConditionalRenderingFeaturesEXT: Out<PhysicalDeviceConditionalRenderingFeaturesEXT>;
  PhysicalDeviceVulkanMemoryModelFeatures: Out<PhysicalDeviceVulkanMemoryModelFeatures>;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR: Out<PhysicalDeviceVulkanMemoryModelFeatures>;
  PhysicalDeviceShaderAtomicInt64Features: Out<PhysicalDeviceShaderAtomicInt64Features>;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR: Out<PhysicalDeviceShaderAtomicInt64Features>;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT: Out<PhysicalDeviceShaderAtomicFloatFeaturesEXT>;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT: Out<PhysicalDeviceShaderAtomicFloat2FeaturesEXT>;
  PhysicalDeviceVertexAttributeDivisorFeatures: Out<PhysicalDeviceVertexAttributeDivisorFeatures>;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR: Out<PhysicalDeviceVertexAttributeDivisorFeatures>;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT: Out<PhysicalDeviceVertexAttributeDivisorFeatures>;
  PhysicalDeviceASTCDecodeFeaturesEXT: Out<PhysicalDeviceASTCDecodeFeaturesEXT>;
  PhysicalDeviceTransformFeedbackFeaturesEXT: Out<PhysicalDeviceTransformFeedbackFeaturesEXT>;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV: Out<PhysicalDeviceRepresentativeFragmentTestFeaturesNV>;
  PhysicalDeviceExclusiveScissorFeaturesNV: Out<PhysicalDeviceExclusiveScissorFeaturesNV>;
  PhysicalDeviceCornerSampledImageFeaturesNV: Out<PhysicalDeviceCornerSampledImageFeaturesNV>;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR: Out<PhysicalDeviceComputeShaderDerivativesFeaturesKHR>;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV: Out<PhysicalDeviceComputeShaderDerivativesFeaturesKHR>;
  PhysicalDeviceShaderImageFootprintFeaturesNV: Out<PhysicalDeviceShaderImageFootprintFeaturesNV>;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV: Out<PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV>;
  PhysicalDeviceCopyMemoryIndirectFeaturesKHR: Out<PhysicalDeviceCopyMemoryIndirectFeaturesKHR>;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV: Out<PhysicalDeviceCopyMemoryIndirectFeaturesNV>;
  PhysicalDeviceMemoryDecompressionFeaturesEXT: Out<PhysicalDeviceMemoryDecompressionFeaturesEXT>;
  PhysicalDeviceMemoryDecompressionFeaturesNV: Out<PhysicalDeviceMemoryDecompressionFeaturesEXT>;
  PhysicalDeviceShadingRateImageFeaturesNV: Out<PhysicalDeviceShadingRateImageFeaturesNV>;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI: Out<PhysicalDeviceInvocationMaskFeaturesHUAWEI>;
  PhysicalDeviceMeshShaderFeaturesNV: Out<PhysicalDeviceMeshShaderFeaturesNV>;
  PhysicalDeviceMeshShaderFeaturesEXT: Out<PhysicalDeviceMeshShaderFeaturesEXT>;
  PhysicalDeviceAccelerationStructureFeaturesKHR: Out<PhysicalDeviceAccelerationStructureFeaturesKHR>;
  PhysicalDeviceRayTracingPipelineFeaturesKHR: Out<PhysicalDeviceRayTracingPipelineFeaturesKHR>;
  PhysicalDeviceRayQueryFeaturesKHR: Out<PhysicalDeviceRayQueryFeaturesKHR>;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR: Out<PhysicalDeviceRayTracingMaintenance1FeaturesKHR>;
  PhysicalDeviceFragmentDensityMapFeaturesEXT: Out<PhysicalDeviceFragmentDensityMapFeaturesEXT>;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT: Out<PhysicalDeviceFragmentDensityMap2FeaturesEXT>;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT: Out<PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT>;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM: Out<PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT>;
  PhysicalDeviceScalarBlockLayoutFeatures: Out<PhysicalDeviceScalarBlockLayoutFeatures>;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT: Out<PhysicalDeviceScalarBlockLayoutFeatures>;
  PhysicalDeviceUniformBufferStandardLayoutFeatures: Out<PhysicalDeviceUniformBufferStandardLayoutFeatures>;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR: Out<PhysicalDeviceUniformBufferStandardLayoutFeatures>;
  PhysicalDeviceDepthClipEnableFeaturesEXT: Out<PhysicalDeviceDepthClipEnableFeaturesEXT>;
  PhysicalDeviceMemoryPriorityFeaturesEXT: Out<PhysicalDeviceMemoryPriorityFeaturesEXT>;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT: Out<PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT>;
  PhysicalDeviceBufferDeviceAddressFeatures: Out<PhysicalDeviceBufferDeviceAddressFeatures>;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR: Out<PhysicalDeviceBufferDeviceAddressFeatures>;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT: Out<PhysicalDeviceBufferDeviceAddressFeaturesEXT>;
  PhysicalDeviceBufferAddressFeaturesEXT: Out<PhysicalDeviceBufferDeviceAddressFeaturesEXT>;
  PhysicalDeviceImagelessFramebufferFeatures: Out<PhysicalDeviceImagelessFramebufferFeatures>;
  PhysicalDeviceImagelessFramebufferFeaturesKHR: Out<PhysicalDeviceImagelessFramebufferFeatures>;
  PhysicalDeviceTextureCompressionASTCHDRFeatures: Out<PhysicalDeviceTextureCompressionASTCHDRFeatures>;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT: Out<PhysicalDeviceTextureCompressionASTCHDRFeatures>;
  PhysicalDeviceCooperativeMatrixFeaturesNV: Out<PhysicalDeviceCooperativeMatrixFeaturesNV>;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT: Out<PhysicalDeviceYcbcrImageArraysFeaturesEXT>;
  PhysicalDevicePresentBarrierFeaturesNV: Out<PhysicalDevicePresentBarrierFeaturesNV>;
  PhysicalDevicePerformanceQueryFeaturesKHR: Out<PhysicalDevicePerformanceQueryFeaturesKHR>;
  PhysicalDeviceCoverageReductionModeFeaturesNV: Out<PhysicalDeviceCoverageReductionModeFeaturesNV>;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL: Out<PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL>;
  PhysicalDeviceShaderClockFeaturesKHR: Out<PhysicalDeviceShaderClockFeaturesKHR>;
  PhysicalDeviceIndexTypeUint8Features: Out<PhysicalDeviceIndexTypeUint8Features>;
  PhysicalDeviceIndexTypeUint8FeaturesKHR: Out<PhysicalDeviceIndexTypeUint8Features>;
  PhysicalDeviceIndexTypeUint8FeaturesEXT: Out<PhysicalDeviceIndexTypeUint8Features>;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV: Out<PhysicalDeviceShaderSMBuiltinsFeaturesNV>;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT: Out<PhysicalDeviceFragmentShaderInterlockFeaturesEXT>;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures: Out<PhysicalDeviceSeparateDepthStencilLayoutsFeatures>;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR: Out<PhysicalDeviceSeparateDepthStencilLayoutsFeatures>;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT: Out<PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT>;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR: Out<PhysicalDevicePipelineExecutablePropertiesFeaturesKHR>;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures: Out<PhysicalDeviceShaderDemoteToHelperInvocationFeatures>;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT: Out<PhysicalDeviceShaderDemoteToHelperInvocationFeatures>;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT: Out<PhysicalDeviceTexelBufferAlignmentFeaturesEXT>;
  PhysicalDeviceSubgroupSizeControlFeatures: Out<PhysicalDeviceSubgroupSizeControlFeatures>;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT: Out<PhysicalDeviceSubgroupSizeControlFeatures>;
  PhysicalDeviceLineRasterizationFeatures: Out<PhysicalDeviceLineRasterizationFeatures>;
  PhysicalDeviceLineRasterizationFeaturesKHR: Out<PhysicalDeviceLineRasterizationFeatures>;
  PhysicalDeviceLineRasterizationFeaturesEXT: Out<PhysicalDeviceLineRasterizationFeatures>;
  PhysicalDevicePipelineCreationCacheControlFeatures: Out<PhysicalDevicePipelineCreationCacheControlFeatures>;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT: Out<PhysicalDevicePipelineCreationCacheControlFeatures>;
  PhysicalDeviceVulkan11Features: Out<PhysicalDeviceVulkan11Features>;
  PhysicalDeviceVulkan12Features: Out<PhysicalDeviceVulkan12Features>;
  PhysicalDeviceVulkan13Features: Out<PhysicalDeviceVulkan13Features>;
  PhysicalDeviceVulkan14Features: Out<PhysicalDeviceVulkan14Features>;
  PhysicalDeviceCoherentMemoryFeaturesAMD: Out<PhysicalDeviceCoherentMemoryFeaturesAMD>;
  PhysicalDeviceGpaFeaturesAMD: Out<PhysicalDeviceGpaFeaturesAMD>;
  PhysicalDeviceCustomBorderColorFeaturesEXT: Out<PhysicalDeviceCustomBorderColorFeaturesEXT>;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT: Out<PhysicalDeviceBorderColorSwizzleFeaturesEXT>;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT: Out<PhysicalDeviceExtendedDynamicStateFeaturesEXT>;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT: Out<PhysicalDeviceExtendedDynamicState2FeaturesEXT>;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT: Out<PhysicalDeviceExtendedDynamicState3FeaturesEXT>;
  PhysicalDeviceExtendedFlagsFeaturesKHR: Out<PhysicalDeviceExtendedFlagsFeaturesKHR>;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV: Out<PhysicalDevicePartitionedAccelerationStructureFeaturesNV>;
  PhysicalDeviceDiagnosticsConfigFeaturesNV: Out<PhysicalDeviceDiagnosticsConfigFeaturesNV>;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: Out<PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR: Out<PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR: Out<PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR>;
  PhysicalDeviceRobustness2FeaturesKHR: Out<PhysicalDeviceRobustness2FeaturesKHR>;
  PhysicalDeviceRobustness2FeaturesEXT: Out<PhysicalDeviceRobustness2FeaturesKHR>;
  PhysicalDeviceImageRobustnessFeatures: Out<PhysicalDeviceImageRobustnessFeatures>;
  PhysicalDeviceImageRobustnessFeaturesEXT: Out<PhysicalDeviceImageRobustnessFeatures>;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR: Out<PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR>;
  PhysicalDevicePortabilitySubsetFeaturesKHR: Out<PhysicalDevicePortabilitySubsetFeaturesKHR>;
  PhysicalDevice4444FormatsFeaturesEXT: Out<PhysicalDevice4444FormatsFeaturesEXT>;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI: Out<PhysicalDeviceSubpassShadingFeaturesHUAWEI>;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI: Out<PhysicalDeviceClusterCullingShaderFeaturesHUAWEI>;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT: Out<PhysicalDeviceShaderImageAtomicInt64FeaturesEXT>;
  PhysicalDeviceFragmentShadingRateFeaturesKHR: Out<PhysicalDeviceFragmentShadingRateFeaturesKHR>;
  PhysicalDeviceShaderTerminateInvocationFeatures: Out<PhysicalDeviceShaderTerminateInvocationFeatures>;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR: Out<PhysicalDeviceShaderTerminateInvocationFeatures>;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV: Out<PhysicalDeviceFragmentShadingRateEnumsFeaturesNV>;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT: Out<PhysicalDeviceImage2DViewOf3DFeaturesEXT>;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT: Out<PhysicalDeviceImageSlicedViewOf3DFeaturesEXT>;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT: Out<PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT>;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT: Out<PhysicalDeviceLegacyVertexAttributesFeaturesEXT>;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT: Out<PhysicalDeviceMutableDescriptorTypeFeaturesEXT>;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE: Out<PhysicalDeviceMutableDescriptorTypeFeaturesEXT>;
  PhysicalDeviceDepthClipControlFeaturesEXT: Out<PhysicalDeviceDepthClipControlFeaturesEXT>;
  PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT: Out<PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT>;
  PhysicalDeviceCustomResolveFeaturesEXT: Out<PhysicalDeviceCustomResolveFeaturesEXT>;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT: Out<PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT>;
  PhysicalDeviceDepthClampControlFeaturesEXT: Out<PhysicalDeviceDepthClampControlFeaturesEXT>;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT: Out<PhysicalDeviceVertexInputDynamicStateFeaturesEXT>;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV: Out<PhysicalDeviceExternalMemoryRDMAFeaturesNV>;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR: Out<PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR>;
  PhysicalDeviceColorWriteEnableFeaturesEXT: Out<PhysicalDeviceColorWriteEnableFeaturesEXT>;
  PhysicalDeviceSynchronization2Features: Out<PhysicalDeviceSynchronization2Features>;
  PhysicalDeviceSynchronization2FeaturesKHR: Out<PhysicalDeviceSynchronization2Features>;
  PhysicalDeviceUnifiedImageLayoutsFeaturesKHR: Out<PhysicalDeviceUnifiedImageLayoutsFeaturesKHR>;
  PhysicalDeviceHostImageCopyFeatures: Out<PhysicalDeviceHostImageCopyFeatures>;
  PhysicalDeviceHostImageCopyFeaturesEXT: Out<PhysicalDeviceHostImageCopyFeatures>;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT: Out<PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT>;
  PhysicalDeviceLegacyDitheringFeaturesEXT: Out<PhysicalDeviceLegacyDitheringFeaturesEXT>;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT: Out<PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT>;
  PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT: Out<PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT>;
  PhysicalDevicePipelineProtectedAccessFeatures: Out<PhysicalDevicePipelineProtectedAccessFeatures>;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT: Out<PhysicalDevicePipelineProtectedAccessFeatures>;
  PhysicalDeviceVideoMaintenance1FeaturesKHR: Out<PhysicalDeviceVideoMaintenance1FeaturesKHR>;
  PhysicalDeviceVideoMaintenance2FeaturesKHR: Out<PhysicalDeviceVideoMaintenance2FeaturesKHR>;
  PhysicalDeviceVideoDecodeVP9FeaturesKHR: Out<PhysicalDeviceVideoDecodeVP9FeaturesKHR>;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR: Out<PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR>;
  PhysicalDeviceVideoEncodeFeedback2FeaturesKHR: Out<PhysicalDeviceVideoEncodeFeedback2FeaturesKHR>;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR: Out<PhysicalDeviceVideoEncodeAV1FeaturesKHR>;
  PhysicalDeviceInheritedViewportScissorFeaturesNV: Out<PhysicalDeviceInheritedViewportScissorFeaturesNV>;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT: Out<PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT>;
  PhysicalDeviceProvokingVertexFeaturesEXT: Out<PhysicalDeviceProvokingVertexFeaturesEXT>;
  PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR: Out<PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR>;
  PhysicalDeviceDescriptorBufferFeaturesEXT: Out<PhysicalDeviceDescriptorBufferFeaturesEXT>;
  PhysicalDeviceShaderIntegerDotProductFeatures: Out<PhysicalDeviceShaderIntegerDotProductFeatures>;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR: Out<PhysicalDeviceShaderIntegerDotProductFeatures>;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR: Out<PhysicalDeviceFragmentShaderBarycentricFeaturesKHR>;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV: Out<PhysicalDeviceFragmentShaderBarycentricFeaturesKHR>;
  PhysicalDeviceShaderFmaFeaturesKHR: Out<PhysicalDeviceShaderFmaFeaturesKHR>;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV: Out<PhysicalDeviceRayTracingMotionBlurFeaturesNV>;
  PhysicalDeviceRayTracingValidationFeaturesNV: Out<PhysicalDeviceRayTracingValidationFeaturesNV>;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV: Out<PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV>;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT: Out<PhysicalDeviceRGBA10X6FormatsFeaturesEXT>;
  PhysicalDeviceDynamicRenderingFeatures: Out<PhysicalDeviceDynamicRenderingFeatures>;
  PhysicalDeviceDynamicRenderingFeaturesKHR: Out<PhysicalDeviceDynamicRenderingFeatures>;
  PhysicalDeviceImageViewMinLodFeaturesEXT: Out<PhysicalDeviceImageViewMinLodFeaturesEXT>;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT: Out<PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT>;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM: Out<PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT>;
  PhysicalDeviceLinearColorAttachmentFeaturesNV: Out<PhysicalDeviceLinearColorAttachmentFeaturesNV>;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT: Out<PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT>;
  PhysicalDevicePipelineBinaryFeaturesKHR: Out<PhysicalDevicePipelineBinaryFeaturesKHR>;
  PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM: Out<PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM>;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE: Out<PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE>;
  PhysicalDeviceNestedCommandBufferFeaturesEXT: Out<PhysicalDeviceNestedCommandBufferFeaturesEXT>;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT: Out<PhysicalDeviceShaderModuleIdentifierFeaturesEXT>;
  PhysicalDeviceImageCompressionControlFeaturesEXT: Out<PhysicalDeviceImageCompressionControlFeaturesEXT>;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT: Out<PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT>;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT: Out<PhysicalDeviceSubpassMergeFeedbackFeaturesEXT>;
  PhysicalDeviceOpacityMicromapFeaturesKHR: Out<PhysicalDeviceOpacityMicromapFeaturesKHR>;
  PhysicalDeviceOpacityMicromapFeaturesEXT: Out<PhysicalDeviceOpacityMicromapFeaturesEXT>;
  PhysicalDeviceDisplacementMicromapFeaturesNV: Out<PhysicalDeviceDisplacementMicromapFeaturesNV>;
  PhysicalDevicePipelinePropertiesFeaturesEXT: Out<PhysicalDevicePipelinePropertiesFeaturesEXT>;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD: Out<PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD>;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT: Out<PhysicalDeviceNonSeamlessCubeMapFeaturesEXT>;
  PhysicalDevicePipelineRobustnessFeatures: Out<PhysicalDevicePipelineRobustnessFeatures>;
  PhysicalDevicePipelineRobustnessFeaturesEXT: Out<PhysicalDevicePipelineRobustnessFeatures>;
  PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM: Out<PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM>;
  PhysicalDeviceImageProcessingFeaturesQCOM: Out<PhysicalDeviceImageProcessingFeaturesQCOM>;
  PhysicalDeviceTilePropertiesFeaturesQCOM: Out<PhysicalDeviceTilePropertiesFeaturesQCOM>;
  PhysicalDeviceAmigoProfilingFeaturesSEC: Out<PhysicalDeviceAmigoProfilingFeaturesSEC>;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT: Out<PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT>;
  PhysicalDeviceAddressBindingReportFeaturesEXT: Out<PhysicalDeviceAddressBindingReportFeaturesEXT>;
  PhysicalDeviceOpticalFlowFeaturesNV: Out<PhysicalDeviceOpticalFlowFeaturesNV>;
  PhysicalDeviceFaultFeaturesEXT: Out<PhysicalDeviceFaultFeaturesEXT>;
  PhysicalDeviceFaultFeaturesKHR: Out<PhysicalDeviceFaultFeaturesKHR>;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT: Out<PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT>;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM: Out<PhysicalDeviceShaderCoreBuiltinsFeaturesARM>;
  PhysicalDeviceFrameBoundaryFeaturesEXT: Out<PhysicalDeviceFrameBoundaryFeaturesEXT>;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT: Out<PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT>;
  PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR: Out<PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR>;
  PhysicalDeviceSwapchainMaintenance1FeaturesKHR: Out<PhysicalDeviceSwapchainMaintenance1FeaturesKHR>;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT: Out<PhysicalDeviceSwapchainMaintenance1FeaturesKHR>;
  PhysicalDeviceDepthBiasControlFeaturesEXT: Out<PhysicalDeviceDepthBiasControlFeaturesEXT>;
  PhysicalDeviceRayTracingInvocationReorderFeaturesEXT: Out<PhysicalDeviceRayTracingInvocationReorderFeaturesEXT>;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV: Out<PhysicalDeviceRayTracingInvocationReorderFeaturesNV>;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV: Out<PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV>;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM: Out<PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM>;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR: Out<PhysicalDeviceRayTracingPositionFetchFeaturesKHR>;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM: Out<PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM>;
  PhysicalDeviceShaderObjectFeaturesEXT: Out<PhysicalDeviceShaderObjectFeaturesEXT>;
  PhysicalDeviceShaderTileImageFeaturesEXT: Out<PhysicalDeviceShaderTileImageFeaturesEXT>;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX: Out<PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX>;
  PhysicalDeviceCooperativeMatrixFeaturesKHR: Out<PhysicalDeviceCooperativeMatrixFeaturesKHR>;
  PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM: Out<PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM>;
  PhysicalDeviceShaderEnqueueFeaturesAMDX: Out<PhysicalDeviceShaderEnqueueFeaturesAMDX>;
  PhysicalDeviceAntiLagFeaturesAMD: Out<PhysicalDeviceAntiLagFeaturesAMD>;
  PhysicalDeviceTileMemoryHeapFeaturesQCOM: Out<PhysicalDeviceTileMemoryHeapFeaturesQCOM>;
  PhysicalDeviceCubicClampFeaturesQCOM: Out<PhysicalDeviceCubicClampFeaturesQCOM>;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM: Out<PhysicalDeviceYcbcrDegammaFeaturesQCOM>;
  PhysicalDeviceCubicWeightsFeaturesQCOM: Out<PhysicalDeviceCubicWeightsFeaturesQCOM>;
  PhysicalDeviceImageProcessing2FeaturesQCOM: Out<PhysicalDeviceImageProcessing2FeaturesQCOM>;
  PhysicalDeviceImageProcessing3FeaturesQCOM: Out<PhysicalDeviceImageProcessing3FeaturesQCOM>;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV: Out<PhysicalDeviceDescriptorPoolOverallocationFeaturesNV>;
  PhysicalDevicePerStageDescriptorSetFeaturesNV: Out<PhysicalDevicePerStageDescriptorSetFeaturesNV>;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID: Out<PhysicalDeviceExternalFormatResolveFeaturesANDROID>;
  PhysicalDeviceCudaKernelLaunchFeaturesNV: Out<PhysicalDeviceCudaKernelLaunchFeaturesNV>;
  PhysicalDeviceSchedulingControlsFeaturesARM: Out<PhysicalDeviceSchedulingControlsFeaturesARM>;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG: Out<PhysicalDeviceRelaxedLineRasterizationFeaturesIMG>;
  PhysicalDeviceRenderPassStripedFeaturesARM: Out<PhysicalDeviceRenderPassStripedFeaturesARM>;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM: Out<PhysicalDevicePipelineOpacityMicromapFeaturesARM>;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR: Out<PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR>;
  PhysicalDeviceShaderSubgroupRotateFeatures: Out<PhysicalDeviceShaderSubgroupRotateFeatures>;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR: Out<PhysicalDeviceShaderSubgroupRotateFeatures>;
  PhysicalDeviceShaderExpectAssumeFeatures: Out<PhysicalDeviceShaderExpectAssumeFeatures>;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR: Out<PhysicalDeviceShaderExpectAssumeFeatures>;
  PhysicalDeviceShaderFloatControls2Features: Out<PhysicalDeviceShaderFloatControls2Features>;
  PhysicalDeviceShaderFloatControls2FeaturesKHR: Out<PhysicalDeviceShaderFloatControls2Features>;
  PhysicalDeviceDynamicRenderingLocalReadFeatures: Out<PhysicalDeviceDynamicRenderingLocalReadFeatures>;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR: Out<PhysicalDeviceDynamicRenderingLocalReadFeatures>;
  PhysicalDeviceShaderQuadControlFeaturesKHR: Out<PhysicalDeviceShaderQuadControlFeaturesKHR>;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV: Out<PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV>;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT: Out<PhysicalDeviceMapMemoryPlacedFeaturesEXT>;
  PhysicalDeviceShaderBfloat16FeaturesKHR: Out<PhysicalDeviceShaderBfloat16FeaturesKHR>;
  PhysicalDeviceRawAccessChainsFeaturesNV: Out<PhysicalDeviceRawAccessChainsFeaturesNV>;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV: Out<PhysicalDeviceCommandBufferInheritanceFeaturesNV>;
  PhysicalDeviceImageAlignmentControlFeaturesMESA: Out<PhysicalDeviceImageAlignmentControlFeaturesMESA>;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT: Out<PhysicalDeviceShaderReplicatedCompositesFeaturesEXT>;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR: Out<PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR>;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT: Out<PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR>;
  PhysicalDeviceCooperativeMatrix2FeaturesNV: Out<PhysicalDeviceCooperativeMatrix2FeaturesNV>;
  PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV: Out<PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV>;
  PhysicalDeviceHdrVividFeaturesHUAWEI: Out<PhysicalDeviceHdrVividFeaturesHUAWEI>;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT: Out<PhysicalDeviceVertexAttributeRobustnessFeaturesEXT>;
  PhysicalDeviceDenseGeometryFormatFeaturesAMDX: Out<PhysicalDeviceDenseGeometryFormatFeaturesAMDX>;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR: Out<PhysicalDeviceDepthClampZeroOneFeaturesKHR>;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT: Out<PhysicalDeviceDepthClampZeroOneFeaturesKHR>;
  PhysicalDeviceCooperativeVectorFeaturesNV: Out<PhysicalDeviceCooperativeVectorFeaturesNV>;
  PhysicalDeviceTileShadingFeaturesQCOM: Out<PhysicalDeviceTileShadingFeaturesQCOM>;
  PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE: Out<PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE>;
  PhysicalDevicePresentMeteringFeaturesNV: Out<PhysicalDevicePresentMeteringFeaturesNV>;
  PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT: Out<PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT>;
  PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE: Out<PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE>;
  PhysicalDevicePrimitiveRestartIndexFeaturesEXT: Out<PhysicalDevicePrimitiveRestartIndexFeaturesEXT>;
  PhysicalDeviceFormatPackFeaturesARM: Out<PhysicalDeviceFormatPackFeaturesARM>;
  PhysicalDeviceThrottleHintFeaturesSEC: Out<PhysicalDeviceThrottleHintFeaturesSEC>;
  PhysicalDeviceTensorFeaturesARM: Out<PhysicalDeviceTensorFeaturesARM>;
  PhysicalDeviceDescriptorBufferTensorFeaturesARM: Out<PhysicalDeviceDescriptorBufferTensorFeaturesARM>;
  PhysicalDeviceShaderFloat8FeaturesEXT: Out<PhysicalDeviceShaderFloat8FeaturesEXT>;
  PhysicalDeviceDataGraphFeaturesARM: Out<PhysicalDeviceDataGraphFeaturesARM>;
  PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC: Out<PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC>;
  PhysicalDeviceDataGraphModelFeaturesQCOM: Out<PhysicalDeviceDataGraphModelFeaturesQCOM>;
  PhysicalDeviceShaderUntypedPointersFeaturesKHR: Out<PhysicalDeviceShaderUntypedPointersFeaturesKHR>;
  PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE: Out<PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE>;
  PhysicalDeviceShader64BitIndexingFeaturesEXT: Out<PhysicalDeviceShader64BitIndexingFeaturesEXT>;
  PhysicalDeviceQueuePerfHintFeaturesQCOM: Out<PhysicalDeviceQueuePerfHintFeaturesQCOM>;
  PhysicalDevicePerformanceCountersByRegionFeaturesARM: Out<PhysicalDevicePerformanceCountersByRegionFeaturesARM>;
  PhysicalDeviceComputeOccupancyPriorityFeaturesNV: Out<PhysicalDeviceComputeOccupancyPriorityFeaturesNV>;
  PhysicalDeviceShaderLongVectorFeaturesEXT: Out<PhysicalDeviceShaderLongVectorFeaturesEXT>;
  PhysicalDeviceTextureCompressionASTC3DFeaturesEXT: Out<PhysicalDeviceTextureCompressionASTC3DFeaturesEXT>;
  PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT: Out<PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT>;
  PhysicalDeviceShaderSplitBarrierFeaturesEXT: Out<PhysicalDeviceShaderSplitBarrierFeaturesEXT>;
  PhysicalDeviceDescriptorHeapFeaturesEXT: Out<PhysicalDeviceDescriptorHeapFeaturesEXT>;
  PhysicalDeviceShaderInstrumentationFeaturesARM: Out<PhysicalDeviceShaderInstrumentationFeaturesARM>;
  PhysicalDeviceDeviceAddressCommandsFeaturesKHR: Out<PhysicalDeviceDeviceAddressCommandsFeaturesKHR>;
  PhysicalDeviceShaderConstantDataFeaturesKHR: Out<PhysicalDeviceShaderConstantDataFeaturesKHR>;
  PhysicalDeviceShaderAbortFeaturesKHR: Out<PhysicalDeviceShaderAbortFeaturesKHR>;
  PhysicalDeviceDataGraphOpticalFlowFeaturesARM: Out<PhysicalDeviceDataGraphOpticalFlowFeaturesARM>;
  PhysicalDeviceImageTilingControlFeaturesEXT: Out<PhysicalDeviceImageTilingControlFeaturesEXT>;
  PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT: Out<PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT>;
  PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT: Out<PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT>;
};
/** The structs that a command can return under `next` of {@link PhysicalDeviceFeatures2}. */
export type PhysicalDeviceFeatures2KHROutNext = PhysicalDeviceFeatures2OutNext;
/** The structs that a command can return under `next` of {@link PhysicalDeviceProperties2}. */
export type PhysicalDeviceProperties2OutNext = {
  PhysicalDevicePushConstantBankPropertiesNV: PhysicalDevicePushConstantBankPropertiesNV;
  PhysicalDeviceDeviceGeneratedCommandsPropertiesNV: PhysicalDeviceDeviceGeneratedCommandsPropertiesNV;
  PhysicalDeviceClusterAccelerationStructurePropertiesNV: PhysicalDeviceClusterAccelerationStructurePropertiesNV;
  PhysicalDeviceMultiDrawPropertiesEXT: PhysicalDeviceMultiDrawPropertiesEXT;
  PhysicalDevicePushDescriptorProperties: PhysicalDevicePushDescriptorProperties;
  PhysicalDevicePushDescriptorPropertiesKHR: PhysicalDevicePushDescriptorProperties;
  PhysicalDeviceDriverProperties: PhysicalDeviceDriverProperties;
  PhysicalDeviceDriverPropertiesKHR: PhysicalDeviceDriverProperties;
  PhysicalDeviceIDProperties: PhysicalDeviceIDProperties;
  PhysicalDeviceIDPropertiesKHR: PhysicalDeviceIDProperties;
  PhysicalDeviceMultiviewProperties: PhysicalDeviceMultiviewProperties;
  PhysicalDeviceMultiviewPropertiesKHR: PhysicalDeviceMultiviewProperties;
  PhysicalDeviceDiscardRectanglePropertiesEXT: PhysicalDeviceDiscardRectanglePropertiesEXT;
  PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX: PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX;
  PhysicalDeviceSubgroupProperties: PhysicalDeviceSubgroupProperties;
  PhysicalDevicePointClippingProperties: PhysicalDevicePointClippingProperties;
  PhysicalDevicePointClippingPropertiesKHR: PhysicalDevicePointClippingProperties;
  PhysicalDeviceProtectedMemoryProperties: PhysicalDeviceProtectedMemoryProperties;
  PhysicalDeviceSamplerFilterMinmaxProperties: PhysicalDeviceSamplerFilterMinmaxProperties;
  PhysicalDeviceSamplerFilterMinmaxPropertiesEXT: PhysicalDeviceSamplerFilterMinmaxProperties;
  PhysicalDeviceSampleLocationsPropertiesEXT: PhysicalDeviceSampleLocationsPropertiesEXT;
  PhysicalDeviceBlendOperationAdvancedPropertiesEXT: PhysicalDeviceBlendOperationAdvancedPropertiesEXT;
  PhysicalDeviceInlineUniformBlockProperties: PhysicalDeviceInlineUniformBlockProperties;
  PhysicalDeviceInlineUniformBlockPropertiesEXT: PhysicalDeviceInlineUniformBlockProperties;
  PhysicalDeviceMaintenance3Properties: PhysicalDeviceMaintenance3Properties;
  PhysicalDeviceMaintenance3PropertiesKHR: PhysicalDeviceMaintenance3Properties;
  PhysicalDeviceMaintenance4Properties: PhysicalDeviceMaintenance4Properties;
  PhysicalDeviceMaintenance4PropertiesKHR: PhysicalDeviceMaintenance4Properties;
  PhysicalDeviceMaintenance5Properties: PhysicalDeviceMaintenance5Properties;
  PhysicalDeviceMaintenance5PropertiesKHR: PhysicalDeviceMaintenance5Properties;
  PhysicalDeviceMaintenance6Properties: PhysicalDeviceMaintenance6Properties;
  PhysicalDeviceMaintenance6PropertiesKHR: PhysicalDeviceMaintenance6Properties;
  PhysicalDeviceMaintenance7PropertiesKHR: PhysicalDeviceMaintenance7PropertiesKHR;
  PhysicalDeviceLayeredApiPropertiesListKHR: PhysicalDeviceLayeredApiPropertiesListKHR;
  PhysicalDeviceMaintenance9PropertiesKHR: PhysicalDeviceMaintenance9PropertiesKHR;
  PhysicalDeviceMaintenance10PropertiesKHR: PhysicalDeviceMaintenance10PropertiesKHR;
  PhysicalDeviceFloatControlsProperties: PhysicalDeviceFloatControlsProperties;
  PhysicalDeviceFloatControlsPropertiesKHR: PhysicalDeviceFloatControlsProperties;
  PhysicalDeviceExternalMemoryHostPropertiesEXT: PhysicalDeviceExternalMemoryHostPropertiesEXT;
  PhysicalDeviceConservativeRasterizationPropertiesEXT: PhysicalDeviceConservativeRasterizationPropertiesEXT;
  PhysicalDeviceShaderCorePropertiesAMD: PhysicalDeviceShaderCorePropertiesAMD;
  PhysicalDeviceShaderCoreProperties2AMD: PhysicalDeviceShaderCoreProperties2AMD;
  PhysicalDeviceDescriptorIndexingProperties: PhysicalDeviceDescriptorIndexingProperties;
  PhysicalDeviceDescriptorIndexingPropertiesEXT: PhysicalDeviceDescriptorIndexingProperties;
  PhysicalDeviceTimelineSemaphoreProperties: PhysicalDeviceTimelineSemaphoreProperties;
  PhysicalDeviceTimelineSemaphorePropertiesKHR: PhysicalDeviceTimelineSemaphoreProperties;
  PhysicalDeviceVertexAttributeDivisorPropertiesEXT: PhysicalDeviceVertexAttributeDivisorPropertiesEXT;
  PhysicalDeviceVertexAttributeDivisorProperties: PhysicalDeviceVertexAttributeDivisorProperties;
  PhysicalDeviceVertexAttributeDivisorPropertiesKHR: PhysicalDeviceVertexAttributeDivisorProperties;
  PhysicalDevicePCIBusInfoPropertiesEXT: PhysicalDevicePCIBusInfoPropertiesEXT;
  PhysicalDeviceDepthStencilResolveProperties: PhysicalDeviceDepthStencilResolveProperties;
  PhysicalDeviceDepthStencilResolvePropertiesKHR: PhysicalDeviceDepthStencilResolveProperties;
  PhysicalDeviceTransformFeedbackPropertiesEXT: PhysicalDeviceTransformFeedbackPropertiesEXT;
  PhysicalDeviceComputeShaderDerivativesPropertiesKHR: PhysicalDeviceComputeShaderDerivativesPropertiesKHR;
  PhysicalDeviceCopyMemoryIndirectPropertiesKHR: PhysicalDeviceCopyMemoryIndirectPropertiesKHR;
  PhysicalDeviceCopyMemoryIndirectPropertiesNV: PhysicalDeviceCopyMemoryIndirectPropertiesKHR;
  PhysicalDeviceMemoryDecompressionPropertiesEXT: PhysicalDeviceMemoryDecompressionPropertiesEXT;
  PhysicalDeviceMemoryDecompressionPropertiesNV: PhysicalDeviceMemoryDecompressionPropertiesEXT;
  PhysicalDeviceShadingRateImagePropertiesNV: PhysicalDeviceShadingRateImagePropertiesNV;
  PhysicalDeviceMeshShaderPropertiesNV: PhysicalDeviceMeshShaderPropertiesNV;
  PhysicalDeviceMeshShaderPropertiesEXT: PhysicalDeviceMeshShaderPropertiesEXT;
  PhysicalDeviceAccelerationStructurePropertiesKHR: PhysicalDeviceAccelerationStructurePropertiesKHR;
  PhysicalDeviceRayTracingPipelinePropertiesKHR: PhysicalDeviceRayTracingPipelinePropertiesKHR;
  PhysicalDeviceRayTracingPropertiesNV: PhysicalDeviceRayTracingPropertiesNV;
  PhysicalDeviceFragmentDensityMapPropertiesEXT: PhysicalDeviceFragmentDensityMapPropertiesEXT;
  PhysicalDeviceFragmentDensityMap2PropertiesEXT: PhysicalDeviceFragmentDensityMap2PropertiesEXT;
  PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT: PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT;
  PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM: PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT;
  PhysicalDeviceCooperativeMatrixPropertiesNV: PhysicalDeviceCooperativeMatrixPropertiesNV;
  PhysicalDevicePerformanceQueryPropertiesKHR: PhysicalDevicePerformanceQueryPropertiesKHR;
  PhysicalDeviceShaderSMBuiltinsPropertiesNV: PhysicalDeviceShaderSMBuiltinsPropertiesNV;
  PhysicalDeviceTexelBufferAlignmentProperties: PhysicalDeviceTexelBufferAlignmentProperties;
  PhysicalDeviceTexelBufferAlignmentPropertiesEXT: PhysicalDeviceTexelBufferAlignmentProperties;
  PhysicalDeviceSubgroupSizeControlProperties: PhysicalDeviceSubgroupSizeControlProperties;
  PhysicalDeviceSubgroupSizeControlPropertiesEXT: PhysicalDeviceSubgroupSizeControlProperties;
  PhysicalDeviceSubpassShadingPropertiesHUAWEI: PhysicalDeviceSubpassShadingPropertiesHUAWEI;
  PhysicalDeviceClusterCullingShaderPropertiesHUAWEI: PhysicalDeviceClusterCullingShaderPropertiesHUAWEI;
  PhysicalDeviceLineRasterizationProperties: PhysicalDeviceLineRasterizationProperties;
  PhysicalDeviceLineRasterizationPropertiesKHR: PhysicalDeviceLineRasterizationProperties;
  PhysicalDeviceLineRasterizationPropertiesEXT: PhysicalDeviceLineRasterizationProperties;
  PhysicalDeviceVulkan11Properties: PhysicalDeviceVulkan11Properties;
  PhysicalDeviceVulkan12Properties: PhysicalDeviceVulkan12Properties;
  PhysicalDeviceVulkan13Properties: PhysicalDeviceVulkan13Properties;
  PhysicalDeviceVulkan14Properties: PhysicalDeviceVulkan14Properties;
  PhysicalDeviceGpaPropertiesAMD: PhysicalDeviceGpaPropertiesAMD;
  PhysicalDeviceGpaProperties2AMD: PhysicalDeviceGpaProperties2AMD;
  PhysicalDeviceCustomBorderColorPropertiesEXT: PhysicalDeviceCustomBorderColorPropertiesEXT;
  PhysicalDeviceExtendedDynamicState3PropertiesEXT: PhysicalDeviceExtendedDynamicState3PropertiesEXT;
  PhysicalDevicePartitionedAccelerationStructurePropertiesNV: PhysicalDevicePartitionedAccelerationStructurePropertiesNV;
  PhysicalDeviceRobustness2PropertiesKHR: PhysicalDeviceRobustness2PropertiesKHR;
  PhysicalDeviceRobustness2PropertiesEXT: PhysicalDeviceRobustness2PropertiesKHR;
  PhysicalDevicePortabilitySubsetPropertiesKHR: PhysicalDevicePortabilitySubsetPropertiesKHR;
  PhysicalDeviceFragmentShadingRatePropertiesKHR: PhysicalDeviceFragmentShadingRatePropertiesKHR;
  PhysicalDeviceFragmentShadingRateEnumsPropertiesNV: PhysicalDeviceFragmentShadingRateEnumsPropertiesNV;
  PhysicalDeviceLegacyVertexAttributesPropertiesEXT: PhysicalDeviceLegacyVertexAttributesPropertiesEXT;
  PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT: PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT;
  PhysicalDeviceHostImageCopyProperties: PhysicalDeviceHostImageCopyProperties;
  PhysicalDeviceHostImageCopyPropertiesEXT: PhysicalDeviceHostImageCopyProperties;
  PhysicalDeviceProvokingVertexPropertiesEXT: PhysicalDeviceProvokingVertexPropertiesEXT;
  PhysicalDeviceDescriptorBufferPropertiesEXT: PhysicalDeviceDescriptorBufferPropertiesEXT;
  PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT: PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT;
  PhysicalDeviceShaderIntegerDotProductProperties: PhysicalDeviceShaderIntegerDotProductProperties;
  PhysicalDeviceShaderIntegerDotProductPropertiesKHR: PhysicalDeviceShaderIntegerDotProductProperties;
  PhysicalDeviceDrmPropertiesEXT: PhysicalDeviceDrmPropertiesEXT;
  PhysicalDeviceFragmentShaderBarycentricPropertiesKHR: PhysicalDeviceFragmentShaderBarycentricPropertiesKHR;
  PhysicalDevicePipelineBinaryPropertiesKHR: PhysicalDevicePipelineBinaryPropertiesKHR;
  PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT: PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT;
  PhysicalDeviceNestedCommandBufferPropertiesEXT: PhysicalDeviceNestedCommandBufferPropertiesEXT;
  PhysicalDeviceShaderModuleIdentifierPropertiesEXT: PhysicalDeviceShaderModuleIdentifierPropertiesEXT;
  PhysicalDeviceOpacityMicromapPropertiesKHR: PhysicalDeviceOpacityMicromapPropertiesKHR;
  PhysicalDeviceOpacityMicromapPropertiesEXT: PhysicalDeviceOpacityMicromapPropertiesEXT;
  PhysicalDeviceDisplacementMicromapPropertiesNV: PhysicalDeviceDisplacementMicromapPropertiesNV;
  PhysicalDevicePipelineRobustnessProperties: PhysicalDevicePipelineRobustnessProperties;
  PhysicalDevicePipelineRobustnessPropertiesEXT: PhysicalDevicePipelineRobustnessProperties;
  PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM: PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM;
  PhysicalDeviceImageProcessingPropertiesQCOM: PhysicalDeviceImageProcessingPropertiesQCOM;
  PhysicalDeviceOpticalFlowPropertiesNV: PhysicalDeviceOpticalFlowPropertiesNV;
  PhysicalDeviceFaultPropertiesKHR: PhysicalDeviceFaultPropertiesKHR;
  PhysicalDeviceShaderCoreBuiltinsPropertiesARM: PhysicalDeviceShaderCoreBuiltinsPropertiesARM;
  PhysicalDeviceRayTracingInvocationReorderPropertiesEXT: PhysicalDeviceRayTracingInvocationReorderPropertiesEXT;
  PhysicalDeviceRayTracingInvocationReorderPropertiesNV: PhysicalDeviceRayTracingInvocationReorderPropertiesNV;
  PhysicalDeviceExtendedSparseAddressSpacePropertiesNV: PhysicalDeviceExtendedSparseAddressSpacePropertiesNV;
  PhysicalDeviceShaderCorePropertiesARM: PhysicalDeviceShaderCorePropertiesARM;
  PhysicalDeviceShaderObjectPropertiesEXT: PhysicalDeviceShaderObjectPropertiesEXT;
  PhysicalDeviceShaderTileImagePropertiesEXT: PhysicalDeviceShaderTileImagePropertiesEXT;
  PhysicalDeviceCooperativeMatrixPropertiesKHR: PhysicalDeviceCooperativeMatrixPropertiesKHR;
  PhysicalDeviceShaderEnqueuePropertiesAMDX: PhysicalDeviceShaderEnqueuePropertiesAMDX;
  PhysicalDeviceTileMemoryHeapPropertiesQCOM: PhysicalDeviceTileMemoryHeapPropertiesQCOM;
  PhysicalDeviceImageProcessing2PropertiesQCOM: PhysicalDeviceImageProcessing2PropertiesQCOM;
  PhysicalDeviceLayeredDriverPropertiesMSFT: PhysicalDeviceLayeredDriverPropertiesMSFT;
  PhysicalDeviceExternalFormatResolvePropertiesANDROID: PhysicalDeviceExternalFormatResolvePropertiesANDROID;
  PhysicalDeviceCudaKernelLaunchPropertiesNV: PhysicalDeviceCudaKernelLaunchPropertiesNV;
  PhysicalDeviceSchedulingControlsPropertiesARM: PhysicalDeviceSchedulingControlsPropertiesARM;
  PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM: PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM;
  PhysicalDeviceRenderPassStripedPropertiesARM: PhysicalDeviceRenderPassStripedPropertiesARM;
  PhysicalDeviceMapMemoryPlacedPropertiesEXT: PhysicalDeviceMapMemoryPlacedPropertiesEXT;
  PhysicalDeviceImageAlignmentControlPropertiesMESA: PhysicalDeviceImageAlignmentControlPropertiesMESA;
  PhysicalDeviceCooperativeMatrix2PropertiesNV: PhysicalDeviceCooperativeMatrix2PropertiesNV;
  PhysicalDeviceCooperativeVectorPropertiesNV: PhysicalDeviceCooperativeVectorPropertiesNV;
  PhysicalDeviceTileShadingPropertiesQCOM: PhysicalDeviceTileShadingPropertiesQCOM;
  PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE: PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE;
  PhysicalDeviceExternalComputeQueuePropertiesNV: PhysicalDeviceExternalComputeQueuePropertiesNV;
  PhysicalDeviceTensorPropertiesARM: PhysicalDeviceTensorPropertiesARM;
  PhysicalDeviceDescriptorBufferTensorPropertiesARM: PhysicalDeviceDescriptorBufferTensorPropertiesARM;
  PhysicalDeviceQueuePerfHintPropertiesQCOM: PhysicalDeviceQueuePerfHintPropertiesQCOM;
  PhysicalDevicePerformanceCountersByRegionPropertiesARM: PhysicalDevicePerformanceCountersByRegionPropertiesARM;
  PhysicalDeviceShaderLongVectorPropertiesEXT: PhysicalDeviceShaderLongVectorPropertiesEXT;
  PhysicalDeviceShaderSplitBarrierPropertiesEXT: PhysicalDeviceShaderSplitBarrierPropertiesEXT;
  PhysicalDeviceDescriptorHeapPropertiesEXT: PhysicalDeviceDescriptorHeapPropertiesEXT;
  PhysicalDeviceDescriptorHeapTensorPropertiesARM: PhysicalDeviceDescriptorHeapTensorPropertiesARM;
  PhysicalDeviceShaderInstrumentationPropertiesARM: PhysicalDeviceShaderInstrumentationPropertiesARM;
  PhysicalDeviceShaderAbortPropertiesKHR: PhysicalDeviceShaderAbortPropertiesKHR;
};
/** The structs that a command can return under `next` of {@link PhysicalDeviceProperties2}. */
export type PhysicalDeviceProperties2KHROutNext = PhysicalDeviceProperties2OutNext;
/** The structs that a command can return under `next` of {@link FormatProperties2}. */
export type FormatProperties2OutNext = {
  DrmFormatModifierPropertiesListEXT: DrmFormatModifierPropertiesListEXT;
  SubpassResolvePerformanceQueryEXT: SubpassResolvePerformanceQueryEXT;
  FormatProperties3: FormatProperties3;
  FormatProperties3KHR: FormatProperties3;
  FormatProperties4KHR: FormatProperties4KHR;
  DrmFormatModifierPropertiesList2EXT: DrmFormatModifierPropertiesList2EXT;
  TensorExplicitTilingFormatPropertiesARM: TensorExplicitTilingFormatPropertiesARM;
  TensorFormatPropertiesARM: TensorFormatPropertiesARM;
};
/** The structs that a command can return under `next` of {@link FormatProperties2}. */
export type FormatProperties2KHROutNext = FormatProperties2OutNext;
/** The structs that a command can return under `next` of {@link ImageFormatProperties2}. */
export type ImageFormatProperties2OutNext = {
  ExternalImageFormatProperties: ExternalImageFormatProperties;
  ExternalImageFormatPropertiesKHR: ExternalImageFormatProperties;
  SamplerYcbcrConversionImageFormatProperties: SamplerYcbcrConversionImageFormatProperties;
  SamplerYcbcrConversionImageFormatPropertiesKHR: SamplerYcbcrConversionImageFormatProperties;
  TextureLODGatherFormatPropertiesAMD: TextureLODGatherFormatPropertiesAMD;
  AndroidHardwareBufferUsageANDROID: AndroidHardwareBufferUsageANDROID;
  FilterCubicImageViewImageFormatPropertiesEXT: FilterCubicImageViewImageFormatPropertiesEXT;
  HostImageCopyDevicePerformanceQuery: HostImageCopyDevicePerformanceQuery;
  HostImageCopyDevicePerformanceQueryEXT: HostImageCopyDevicePerformanceQuery;
  ImageCompressionPropertiesEXT: ImageCompressionPropertiesEXT;
  NativeBufferUsageOHOS: NativeBufferUsageOHOS;
  SubsampledImageFormatPropertiesEXT: SubsampledImageFormatPropertiesEXT;
};
/** The structs that a command can return under `next` of {@link ImageFormatProperties2}. */
export type ImageFormatProperties2KHROutNext = ImageFormatProperties2OutNext;
/** The structs that a command can return under `next` of {@link QueueFamilyProperties2}. */
export type QueueFamilyProperties2OutNext = {
  QueueFamilyOwnershipTransferPropertiesKHR: QueueFamilyOwnershipTransferPropertiesKHR;
  QueueFamilyOptimalImageTransferGranularityPropertiesKHR: QueueFamilyOptimalImageTransferGranularityPropertiesKHR;
  QueueFamilyGlobalPriorityProperties: QueueFamilyGlobalPriorityProperties;
  QueueFamilyGlobalPriorityPropertiesKHR: QueueFamilyGlobalPriorityProperties;
  QueueFamilyGlobalPriorityPropertiesEXT: QueueFamilyGlobalPriorityProperties;
  QueueFamilyCheckpointPropertiesNV: QueueFamilyCheckpointPropertiesNV;
  QueueFamilyCheckpointProperties2NV: QueueFamilyCheckpointProperties2NV;
  QueueFamilyVideoPropertiesKHR: QueueFamilyVideoPropertiesKHR;
  QueueFamilyQueryResultStatusPropertiesKHR: QueueFamilyQueryResultStatusPropertiesKHR;
};
/** The structs that a command can return under `next` of {@link QueueFamilyProperties2}. */
export type QueueFamilyProperties2KHROutNext = QueueFamilyProperties2OutNext;
/** The structs that a command can return under `next` of {@link PhysicalDeviceMemoryProperties2}. */
export type PhysicalDeviceMemoryProperties2OutNext = {
  PhysicalDeviceMemoryBudgetPropertiesEXT: PhysicalDeviceMemoryBudgetPropertiesEXT;
};
/** The structs that a command can return under `next` of {@link PhysicalDeviceMemoryProperties2}. */
export type PhysicalDeviceMemoryProperties2KHROutNext = PhysicalDeviceMemoryProperties2OutNext;
/** The structs that a command can return under `next` of {@link SurfaceCapabilities2KHR}. */
export type SurfaceCapabilities2KHROutNext = {
  ImageUsageFlags2CreateInfoKHR: Out<ImageUsageFlags2CreateInfoKHR>;
  PresentTimingSurfaceCapabilitiesEXT: PresentTimingSurfaceCapabilitiesEXT;
  DisplayNativeHdrSurfaceCapabilitiesAMD: DisplayNativeHdrSurfaceCapabilitiesAMD;
  SharedPresentSurfaceCapabilitiesKHR: SharedPresentSurfaceCapabilitiesKHR;
  SwapchainFlagsSurfaceCapabilitiesEXT: SwapchainFlagsSurfaceCapabilitiesEXT;
  SharedPresentSurfaceCapabilities2KHR: SharedPresentSurfaceCapabilities2KHR;
  SurfaceProtectedCapabilitiesKHR: SurfaceProtectedCapabilitiesKHR;
  SurfaceCapabilitiesFullScreenExclusiveEXT: SurfaceCapabilitiesFullScreenExclusiveEXT;
  SurfaceCapabilitiesPresentBarrierNV: SurfaceCapabilitiesPresentBarrierNV;
  SurfaceCapabilitiesPresentId2KHR: SurfaceCapabilitiesPresentId2KHR;
  SurfaceCapabilitiesPresentWait2KHR: SurfaceCapabilitiesPresentWait2KHR;
  SurfacePresentScalingCapabilitiesKHR: SurfacePresentScalingCapabilitiesKHR;
  SurfacePresentScalingCapabilitiesEXT: SurfacePresentScalingCapabilitiesKHR;
  SurfacePresentModeCompatibilityKHR: SurfacePresentModeCompatibilityKHR;
  SurfacePresentModeCompatibilityEXT: SurfacePresentModeCompatibilityKHR;
  LatencySurfaceCapabilitiesNV: LatencySurfaceCapabilitiesNV;
};
/** The structs that a command can return under `next` of {@link SurfaceFormat2KHR}. */
export type SurfaceFormat2KHROutNext = {
  ImageCompressionPropertiesEXT: ImageCompressionPropertiesEXT;
};
/** The structs that a command can return under `next` of {@link DisplayModeProperties2KHR}. */
export type DisplayModeProperties2KHROutNext = {
  DisplayModeStereoPropertiesNV: DisplayModeStereoPropertiesNV;
};
/** The structs that a command can return under `next` of {@link DescriptorSetLayoutSupport}. */
export type DescriptorSetLayoutSupportOutNext = {
  DescriptorSetVariableDescriptorCountLayoutSupport: DescriptorSetVariableDescriptorCountLayoutSupport;
  DescriptorSetVariableDescriptorCountLayoutSupportEXT: DescriptorSetVariableDescriptorCountLayoutSupport;
};
/** The structs that a command can return under `next` of {@link DescriptorSetLayoutSupport}. */
export type DescriptorSetLayoutSupportKHROutNext = DescriptorSetLayoutSupportOutNext;
/** The structs that a command can return under `next` of {@link AndroidHardwareBufferPropertiesANDROID}. */
export type AndroidHardwareBufferPropertiesANDROIDOutNext = {
  AndroidHardwareBufferFormatPropertiesANDROID: AndroidHardwareBufferFormatPropertiesANDROID;
  AndroidHardwareBufferFormatProperties2ANDROID: AndroidHardwareBufferFormatProperties2ANDROID;
  AndroidHardwareBufferFormatResolvePropertiesANDROID: AndroidHardwareBufferFormatResolvePropertiesANDROID;
};
/** The structs that a command can return under `next` of {@link VideoCapabilitiesKHR}. */
export type VideoCapabilitiesKHROutNext = {
  VideoEncodeQuantizationMapCapabilitiesKHR: VideoEncodeQuantizationMapCapabilitiesKHR;
  VideoEncodeH264QuantizationMapCapabilitiesKHR: VideoEncodeH264QuantizationMapCapabilitiesKHR;
  VideoEncodeH265QuantizationMapCapabilitiesKHR: VideoEncodeH265QuantizationMapCapabilitiesKHR;
  VideoEncodeAV1QuantizationMapCapabilitiesKHR: VideoEncodeAV1QuantizationMapCapabilitiesKHR;
  VideoDecodeCapabilitiesKHR: VideoDecodeCapabilitiesKHR;
  VideoDecodeH264CapabilitiesKHR: VideoDecodeH264CapabilitiesKHR;
  VideoDecodeH265CapabilitiesKHR: VideoDecodeH265CapabilitiesKHR;
  VideoDecodeVP9CapabilitiesKHR: VideoDecodeVP9CapabilitiesKHR;
  VideoDecodeAV1CapabilitiesKHR: VideoDecodeAV1CapabilitiesKHR;
  VideoEncodeCapabilitiesKHR: VideoEncodeCapabilitiesKHR;
  VideoEncodeFeedback2CapabilitiesKHR: VideoEncodeFeedback2CapabilitiesKHR;
  VideoEncodeH264CapabilitiesKHR: VideoEncodeH264CapabilitiesKHR;
  VideoEncodeH265CapabilitiesKHR: VideoEncodeH265CapabilitiesKHR;
  VideoEncodeAV1CapabilitiesKHR: VideoEncodeAV1CapabilitiesKHR;
  VideoEncodeIntraRefreshCapabilitiesKHR: VideoEncodeIntraRefreshCapabilitiesKHR;
  VideoEncodeRgbConversionCapabilitiesVALVE: VideoEncodeRgbConversionCapabilitiesVALVE;
};
/** The structs that a command can return under `next` of {@link VideoFormatPropertiesKHR}. */
export type VideoFormatPropertiesKHROutNext = {
  ImageCreateFlags2CreateInfoKHR: Out<ImageCreateFlags2CreateInfoKHR>;
  ImageUsageFlags2CreateInfoKHR: Out<ImageUsageFlags2CreateInfoKHR>;
  VideoFormatQuantizationMapPropertiesKHR: VideoFormatQuantizationMapPropertiesKHR;
  VideoFormatH265QuantizationMapPropertiesKHR: VideoFormatH265QuantizationMapPropertiesKHR;
  VideoFormatAV1QuantizationMapPropertiesKHR: VideoFormatAV1QuantizationMapPropertiesKHR;
};
/** The structs that a command can return under `next` of {@link VideoEncodeQualityLevelPropertiesKHR}. */
export type VideoEncodeQualityLevelPropertiesKHROutNext = {
  VideoEncodeH264QualityLevelPropertiesKHR: VideoEncodeH264QualityLevelPropertiesKHR;
  VideoEncodeH265QualityLevelPropertiesKHR: VideoEncodeH265QualityLevelPropertiesKHR;
  VideoEncodeAV1QualityLevelPropertiesKHR: VideoEncodeAV1QualityLevelPropertiesKHR;
};
/** The structs that a command can return under `next` of {@link VideoEncodeSessionParametersFeedbackInfoKHR}. */
export type VideoEncodeSessionParametersFeedbackInfoKHROutNext = {
  VideoEncodeH264SessionParametersFeedbackInfoKHR: VideoEncodeH264SessionParametersFeedbackInfoKHR;
  VideoEncodeH265SessionParametersFeedbackInfoKHR: VideoEncodeH265SessionParametersFeedbackInfoKHR;
};
/** The structs that a command can return under `next` of {@link SubresourceLayout2}. */
export type SubresourceLayout2OutNext = {
  SubresourceHostMemcpySize: SubresourceHostMemcpySize;
  SubresourceHostMemcpySizeEXT: SubresourceHostMemcpySize;
  ImageCompressionPropertiesEXT: ImageCompressionPropertiesEXT;
};
/** The structs that a command can return under `next` of {@link SubresourceLayout2}. */
export type SubresourceLayout2KHROutNext = SubresourceLayout2OutNext;
/** The structs that a command can return under `next` of {@link SubresourceLayout2}. */
export type SubresourceLayout2EXTOutNext = SubresourceLayout2OutNext;
/** The structs that a command can return under `next` of {@link DeviceFaultDebugInfoKHR}. */
export type DeviceFaultDebugInfoKHROutNext = {
  DeviceFaultShaderAbortMessageInfoKHR: DeviceFaultShaderAbortMessageInfoKHR;
};
/** The structs that a command can return under `next` of {@link ScreenBufferPropertiesQNX}. */
export type ScreenBufferPropertiesQNXOutNext = {
  ScreenBufferFormatPropertiesQNX: ScreenBufferFormatPropertiesQNX;
};
/** The structs that a command can return under `next` of {@link NativeBufferPropertiesOHOS}. */
export type NativeBufferPropertiesOHOSOutNext = {
  NativeBufferFormatPropertiesOHOS: NativeBufferFormatPropertiesOHOS;
};
/** [VkDescriptorUpdateTemplateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateKHR.html) */
export type DescriptorUpdateTemplateKHR = DescriptorUpdateTemplate;
/** [VkSamplerYcbcrConversionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionKHR.html) */
export type SamplerYcbcrConversionKHR = SamplerYcbcrConversion;
/** [VkPrivateDataSlotEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlotEXT.html) */
export type PrivateDataSlotEXT = PrivateDataSlot;
/** [VkBufferUsageFlags2CreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferUsageFlags2CreateInfoKHR.html) */
export type BufferUsageFlags2CreateInfoKHR = BufferUsageFlags2CreateInfo;
/** [VkCopyMemoryIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryIndirectCommandNV.html) */
export type CopyMemoryIndirectCommandNV = CopyMemoryIndirectCommandKHR;
/** [VkCopyMemoryToImageIndirectCommandNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageIndirectCommandNV.html) */
export type CopyMemoryToImageIndirectCommandNV = CopyMemoryToImageIndirectCommandKHR;
/** [VkPipelineCreateFlags2CreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateFlags2CreateInfoKHR.html) */
export type PipelineCreateFlags2CreateInfoKHR = PipelineCreateFlags2CreateInfo;
/** [VkDevicePrivateDataCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDevicePrivateDataCreateInfoEXT.html) */
export type DevicePrivateDataCreateInfoEXT = DevicePrivateDataCreateInfo;
/** [VkPrivateDataSlotCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlotCreateInfoEXT.html) */
export type PrivateDataSlotCreateInfoEXT = PrivateDataSlotCreateInfo;
/** [VkPhysicalDevicePrivateDataFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrivateDataFeaturesEXT.html) */
export type PhysicalDevicePrivateDataFeaturesEXT = PhysicalDevicePrivateDataFeatures;
/** [VkPhysicalDeviceFeatures2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFeatures2KHR.html) */
export type PhysicalDeviceFeatures2KHR = PhysicalDeviceFeatures2;
/** [VkPhysicalDeviceProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProperties2KHR.html) */
export type PhysicalDeviceProperties2KHR = PhysicalDeviceProperties2;
/** [VkFormatProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties2KHR.html) */
export type FormatProperties2KHR = FormatProperties2;
/** [VkImageFormatProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatProperties2KHR.html) */
export type ImageFormatProperties2KHR = ImageFormatProperties2;
/** [VkPhysicalDeviceImageFormatInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageFormatInfo2KHR.html) */
export type PhysicalDeviceImageFormatInfo2KHR = PhysicalDeviceImageFormatInfo2;
/** [VkQueueFamilyProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyProperties2KHR.html) */
export type QueueFamilyProperties2KHR = QueueFamilyProperties2;
/** [VkPhysicalDeviceMemoryProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryProperties2KHR.html) */
export type PhysicalDeviceMemoryProperties2KHR = PhysicalDeviceMemoryProperties2;
/** [VkSparseImageFormatProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageFormatProperties2KHR.html) */
export type SparseImageFormatProperties2KHR = SparseImageFormatProperties2;
/** [VkPhysicalDeviceSparseImageFormatInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSparseImageFormatInfo2KHR.html) */
export type PhysicalDeviceSparseImageFormatInfo2KHR = PhysicalDeviceSparseImageFormatInfo2;
/** [VkPhysicalDevicePushDescriptorPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushDescriptorPropertiesKHR.html) */
export type PhysicalDevicePushDescriptorPropertiesKHR = PhysicalDevicePushDescriptorProperties;
/** [VkConformanceVersionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkConformanceVersionKHR.html) */
export type ConformanceVersionKHR = ConformanceVersion;
/** [VkPhysicalDeviceDriverPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDriverPropertiesKHR.html) */
export type PhysicalDeviceDriverPropertiesKHR = PhysicalDeviceDriverProperties;
/** [VkPhysicalDeviceVariablePointersFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVariablePointersFeaturesKHR.html) */
export type PhysicalDeviceVariablePointersFeaturesKHR = PhysicalDeviceVariablePointersFeatures;
/** [VkPhysicalDeviceVariablePointerFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVariablePointerFeaturesKHR.html) */
export type PhysicalDeviceVariablePointerFeaturesKHR = PhysicalDeviceVariablePointersFeatures;
/** [VkPhysicalDeviceVariablePointerFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVariablePointerFeatures.html) */
export type PhysicalDeviceVariablePointerFeatures = PhysicalDeviceVariablePointersFeatures;
/** [VkExternalMemoryPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryPropertiesKHR.html) */
export type ExternalMemoryPropertiesKHR = ExternalMemoryProperties;
/** [VkPhysicalDeviceExternalImageFormatInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalImageFormatInfoKHR.html) */
export type PhysicalDeviceExternalImageFormatInfoKHR = PhysicalDeviceExternalImageFormatInfo;
/** [VkExternalImageFormatPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalImageFormatPropertiesKHR.html) */
export type ExternalImageFormatPropertiesKHR = ExternalImageFormatProperties;
/** [VkPhysicalDeviceExternalBufferInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalBufferInfoKHR.html) */
export type PhysicalDeviceExternalBufferInfoKHR = PhysicalDeviceExternalBufferInfo;
/** [VkExternalBufferPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalBufferPropertiesKHR.html) */
export type ExternalBufferPropertiesKHR = ExternalBufferProperties;
/** [VkPhysicalDeviceIDPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIDPropertiesKHR.html) */
export type PhysicalDeviceIDPropertiesKHR = PhysicalDeviceIDProperties;
/** [VkExternalMemoryImageCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryImageCreateInfoKHR.html) */
export type ExternalMemoryImageCreateInfoKHR = ExternalMemoryImageCreateInfo;
/** [VkExternalMemoryBufferCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryBufferCreateInfoKHR.html) */
export type ExternalMemoryBufferCreateInfoKHR = ExternalMemoryBufferCreateInfo;
/** [VkExportMemoryAllocateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryAllocateInfoKHR.html) */
export type ExportMemoryAllocateInfoKHR = ExportMemoryAllocateInfo;
/** [VkPhysicalDeviceExternalSemaphoreInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalSemaphoreInfoKHR.html) */
export type PhysicalDeviceExternalSemaphoreInfoKHR = PhysicalDeviceExternalSemaphoreInfo;
/** [VkExternalSemaphorePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalSemaphorePropertiesKHR.html) */
export type ExternalSemaphorePropertiesKHR = ExternalSemaphoreProperties;
/** [VkExportSemaphoreCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportSemaphoreCreateInfoKHR.html) */
export type ExportSemaphoreCreateInfoKHR = ExportSemaphoreCreateInfo;
/** [VkPhysicalDeviceExternalFenceInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFenceInfoKHR.html) */
export type PhysicalDeviceExternalFenceInfoKHR = PhysicalDeviceExternalFenceInfo;
/** [VkExternalFencePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFencePropertiesKHR.html) */
export type ExternalFencePropertiesKHR = ExternalFenceProperties;
/** [VkExportFenceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkExportFenceCreateInfoKHR.html) */
export type ExportFenceCreateInfoKHR = ExportFenceCreateInfo;
/** [VkPhysicalDeviceMultiviewFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewFeaturesKHR.html) */
export type PhysicalDeviceMultiviewFeaturesKHR = PhysicalDeviceMultiviewFeatures;
/** [VkPhysicalDeviceMultiviewPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPropertiesKHR.html) */
export type PhysicalDeviceMultiviewPropertiesKHR = PhysicalDeviceMultiviewProperties;
/** [VkRenderPassMultiviewCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassMultiviewCreateInfoKHR.html) */
export type RenderPassMultiviewCreateInfoKHR = RenderPassMultiviewCreateInfo;
/** [VkPhysicalDeviceGroupPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGroupPropertiesKHR.html) */
export type PhysicalDeviceGroupPropertiesKHR = PhysicalDeviceGroupProperties;
/** [VkMemoryAllocateFlagsInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryAllocateFlagsInfoKHR.html) */
export type MemoryAllocateFlagsInfoKHR = MemoryAllocateFlagsInfo;
/** [VkBindBufferMemoryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindBufferMemoryInfoKHR.html) */
export type BindBufferMemoryInfoKHR = BindBufferMemoryInfo;
/** [VkBindBufferMemoryDeviceGroupInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindBufferMemoryDeviceGroupInfoKHR.html) */
export type BindBufferMemoryDeviceGroupInfoKHR = BindBufferMemoryDeviceGroupInfo;
/** [VkBindImageMemoryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemoryInfoKHR.html) */
export type BindImageMemoryInfoKHR = BindImageMemoryInfo;
/** [VkBindImageMemoryDeviceGroupInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemoryDeviceGroupInfoKHR.html) */
export type BindImageMemoryDeviceGroupInfoKHR = BindImageMemoryDeviceGroupInfo;
/** [VkDeviceGroupRenderPassBeginInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupRenderPassBeginInfoKHR.html) */
export type DeviceGroupRenderPassBeginInfoKHR = DeviceGroupRenderPassBeginInfo;
/** [VkDeviceGroupCommandBufferBeginInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupCommandBufferBeginInfoKHR.html) */
export type DeviceGroupCommandBufferBeginInfoKHR = DeviceGroupCommandBufferBeginInfo;
/** [VkDeviceGroupSubmitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupSubmitInfoKHR.html) */
export type DeviceGroupSubmitInfoKHR = DeviceGroupSubmitInfo;
/** [VkDeviceGroupBindSparseInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupBindSparseInfoKHR.html) */
export type DeviceGroupBindSparseInfoKHR = DeviceGroupBindSparseInfo;
/** [VkDeviceGroupDeviceCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupDeviceCreateInfoKHR.html) */
export type DeviceGroupDeviceCreateInfoKHR = DeviceGroupDeviceCreateInfo;
/** [VkDescriptorUpdateTemplateEntryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateEntryKHR.html) */
export type DescriptorUpdateTemplateEntryKHR = DescriptorUpdateTemplateEntry;
/** [VkDescriptorUpdateTemplateCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateCreateInfoKHR.html) */
export type DescriptorUpdateTemplateCreateInfoKHR = DescriptorUpdateTemplateCreateInfo;
/** [VkInputAttachmentAspectReferenceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkInputAttachmentAspectReferenceKHR.html) */
export type InputAttachmentAspectReferenceKHR = InputAttachmentAspectReference;
/** [VkRenderPassInputAttachmentAspectCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassInputAttachmentAspectCreateInfoKHR.html) */
export type RenderPassInputAttachmentAspectCreateInfoKHR = RenderPassInputAttachmentAspectCreateInfo;
/** [VkPhysicalDevice16BitStorageFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice16BitStorageFeaturesKHR.html) */
export type PhysicalDevice16BitStorageFeaturesKHR = PhysicalDevice16BitStorageFeatures;
/** [VkPhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR.html) */
export type PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR = PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
/** [VkBufferMemoryRequirementsInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryRequirementsInfo2KHR.html) */
export type BufferMemoryRequirementsInfo2KHR = BufferMemoryRequirementsInfo2;
/** [VkDeviceBufferMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceBufferMemoryRequirementsKHR.html) */
export type DeviceBufferMemoryRequirementsKHR = DeviceBufferMemoryRequirements;
/** [VkImageMemoryRequirementsInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryRequirementsInfo2KHR.html) */
export type ImageMemoryRequirementsInfo2KHR = ImageMemoryRequirementsInfo2;
/** [VkImageSparseMemoryRequirementsInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSparseMemoryRequirementsInfo2KHR.html) */
export type ImageSparseMemoryRequirementsInfo2KHR = ImageSparseMemoryRequirementsInfo2;
/** [VkDeviceImageMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceImageMemoryRequirementsKHR.html) */
export type DeviceImageMemoryRequirementsKHR = DeviceImageMemoryRequirements;
/** [VkMemoryRequirements2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRequirements2KHR.html) */
export type MemoryRequirements2KHR = MemoryRequirements2;
/** [VkSparseImageMemoryRequirements2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryRequirements2KHR.html) */
export type SparseImageMemoryRequirements2KHR = SparseImageMemoryRequirements2;
/** [VkPhysicalDevicePointClippingPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePointClippingPropertiesKHR.html) */
export type PhysicalDevicePointClippingPropertiesKHR = PhysicalDevicePointClippingProperties;
/** [VkMemoryDedicatedRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedRequirementsKHR.html) */
export type MemoryDedicatedRequirementsKHR = MemoryDedicatedRequirements;
/** [VkMemoryDedicatedAllocateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedAllocateInfoKHR.html) */
export type MemoryDedicatedAllocateInfoKHR = MemoryDedicatedAllocateInfo;
/** [VkImageViewUsageCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewUsageCreateInfoKHR.html) */
export type ImageViewUsageCreateInfoKHR = ImageViewUsageCreateInfo;
/** [VkPipelineTessellationDomainOriginStateCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineTessellationDomainOriginStateCreateInfoKHR.html) */
export type PipelineTessellationDomainOriginStateCreateInfoKHR = PipelineTessellationDomainOriginStateCreateInfo;
/** [VkSamplerYcbcrConversionInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionInfoKHR.html) */
export type SamplerYcbcrConversionInfoKHR = SamplerYcbcrConversionInfo;
/** [VkSamplerYcbcrConversionCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionCreateInfoKHR.html) */
export type SamplerYcbcrConversionCreateInfoKHR = SamplerYcbcrConversionCreateInfo;
/** [VkBindImagePlaneMemoryInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImagePlaneMemoryInfoKHR.html) */
export type BindImagePlaneMemoryInfoKHR = BindImagePlaneMemoryInfo;
/** [VkImagePlaneMemoryRequirementsInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImagePlaneMemoryRequirementsInfoKHR.html) */
export type ImagePlaneMemoryRequirementsInfoKHR = ImagePlaneMemoryRequirementsInfo;
/** [VkPhysicalDeviceSamplerYcbcrConversionFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSamplerYcbcrConversionFeaturesKHR.html) */
export type PhysicalDeviceSamplerYcbcrConversionFeaturesKHR = PhysicalDeviceSamplerYcbcrConversionFeatures;
/** [VkSamplerYcbcrConversionImageFormatPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionImageFormatPropertiesKHR.html) */
export type SamplerYcbcrConversionImageFormatPropertiesKHR = SamplerYcbcrConversionImageFormatProperties;
/** [VkPhysicalDeviceSamplerFilterMinmaxPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSamplerFilterMinmaxPropertiesEXT.html) */
export type PhysicalDeviceSamplerFilterMinmaxPropertiesEXT = PhysicalDeviceSamplerFilterMinmaxProperties;
/** [VkSamplerReductionModeCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerReductionModeCreateInfoEXT.html) */
export type SamplerReductionModeCreateInfoEXT = SamplerReductionModeCreateInfo;
/** [VkPhysicalDeviceInlineUniformBlockFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInlineUniformBlockFeaturesEXT.html) */
export type PhysicalDeviceInlineUniformBlockFeaturesEXT = PhysicalDeviceInlineUniformBlockFeatures;
/** [VkPhysicalDeviceInlineUniformBlockPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInlineUniformBlockPropertiesEXT.html) */
export type PhysicalDeviceInlineUniformBlockPropertiesEXT = PhysicalDeviceInlineUniformBlockProperties;
/** [VkWriteDescriptorSetInlineUniformBlockEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetInlineUniformBlockEXT.html) */
export type WriteDescriptorSetInlineUniformBlockEXT = WriteDescriptorSetInlineUniformBlock;
/** [VkDescriptorPoolInlineUniformBlockCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolInlineUniformBlockCreateInfoEXT.html) */
export type DescriptorPoolInlineUniformBlockCreateInfoEXT = DescriptorPoolInlineUniformBlockCreateInfo;
/** [VkImageFormatListCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatListCreateInfoKHR.html) */
export type ImageFormatListCreateInfoKHR = ImageFormatListCreateInfo;
/** [VkPhysicalDeviceMaintenance3PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance3PropertiesKHR.html) */
export type PhysicalDeviceMaintenance3PropertiesKHR = PhysicalDeviceMaintenance3Properties;
/** [VkPhysicalDeviceMaintenance4FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance4FeaturesKHR.html) */
export type PhysicalDeviceMaintenance4FeaturesKHR = PhysicalDeviceMaintenance4Features;
/** [VkPhysicalDeviceMaintenance4PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance4PropertiesKHR.html) */
export type PhysicalDeviceMaintenance4PropertiesKHR = PhysicalDeviceMaintenance4Properties;
/** [VkPhysicalDeviceMaintenance5FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance5FeaturesKHR.html) */
export type PhysicalDeviceMaintenance5FeaturesKHR = PhysicalDeviceMaintenance5Features;
/** [VkPhysicalDeviceMaintenance5PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance5PropertiesKHR.html) */
export type PhysicalDeviceMaintenance5PropertiesKHR = PhysicalDeviceMaintenance5Properties;
/** [VkPhysicalDeviceMaintenance6FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance6FeaturesKHR.html) */
export type PhysicalDeviceMaintenance6FeaturesKHR = PhysicalDeviceMaintenance6Features;
/** [VkPhysicalDeviceMaintenance6PropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance6PropertiesKHR.html) */
export type PhysicalDeviceMaintenance6PropertiesKHR = PhysicalDeviceMaintenance6Properties;
/** [VkRenderingAreaInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAreaInfoKHR.html) */
export type RenderingAreaInfoKHR = RenderingAreaInfo;
/** [VkDescriptorSetLayoutSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutSupportKHR.html) */
export type DescriptorSetLayoutSupportKHR = DescriptorSetLayoutSupport;
/** [VkPhysicalDeviceShaderDrawParameterFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderDrawParameterFeatures.html) */
export type PhysicalDeviceShaderDrawParameterFeatures = PhysicalDeviceShaderDrawParametersFeatures;
/** [VkPhysicalDeviceShaderFloat16Int8FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloat16Int8FeaturesKHR.html) */
export type PhysicalDeviceShaderFloat16Int8FeaturesKHR = PhysicalDeviceShaderFloat16Int8Features;
/** [VkPhysicalDeviceFloat16Int8FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFloat16Int8FeaturesKHR.html) */
export type PhysicalDeviceFloat16Int8FeaturesKHR = PhysicalDeviceShaderFloat16Int8Features;
/** [VkPhysicalDeviceFloatControlsPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFloatControlsPropertiesKHR.html) */
export type PhysicalDeviceFloatControlsPropertiesKHR = PhysicalDeviceFloatControlsProperties;
/** [VkPhysicalDeviceHostQueryResetFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostQueryResetFeaturesEXT.html) */
export type PhysicalDeviceHostQueryResetFeaturesEXT = PhysicalDeviceHostQueryResetFeatures;
/** [VkDeviceQueueGlobalPriorityCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueGlobalPriorityCreateInfoKHR.html) */
export type DeviceQueueGlobalPriorityCreateInfoKHR = DeviceQueueGlobalPriorityCreateInfo;
/** [VkDeviceQueueGlobalPriorityCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueGlobalPriorityCreateInfoEXT.html) */
export type DeviceQueueGlobalPriorityCreateInfoEXT = DeviceQueueGlobalPriorityCreateInfo;
/** [VkPhysicalDeviceGlobalPriorityQueryFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGlobalPriorityQueryFeaturesKHR.html) */
export type PhysicalDeviceGlobalPriorityQueryFeaturesKHR = PhysicalDeviceGlobalPriorityQueryFeatures;
/** [VkPhysicalDeviceGlobalPriorityQueryFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGlobalPriorityQueryFeaturesEXT.html) */
export type PhysicalDeviceGlobalPriorityQueryFeaturesEXT = PhysicalDeviceGlobalPriorityQueryFeatures;
/** [VkQueueFamilyGlobalPriorityPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyGlobalPriorityPropertiesKHR.html) */
export type QueueFamilyGlobalPriorityPropertiesKHR = QueueFamilyGlobalPriorityProperties;
/** [VkQueueFamilyGlobalPriorityPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyGlobalPriorityPropertiesEXT.html) */
export type QueueFamilyGlobalPriorityPropertiesEXT = QueueFamilyGlobalPriorityProperties;
/** [VkCalibratedTimestampInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCalibratedTimestampInfoEXT.html) */
export type CalibratedTimestampInfoEXT = CalibratedTimestampInfoKHR;
/** [VkPhysicalDeviceDescriptorIndexingFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorIndexingFeaturesEXT.html) */
export type PhysicalDeviceDescriptorIndexingFeaturesEXT = PhysicalDeviceDescriptorIndexingFeatures;
/** [VkPhysicalDeviceDescriptorIndexingPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorIndexingPropertiesEXT.html) */
export type PhysicalDeviceDescriptorIndexingPropertiesEXT = PhysicalDeviceDescriptorIndexingProperties;
/** [VkDescriptorSetLayoutBindingFlagsCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutBindingFlagsCreateInfoEXT.html) */
export type DescriptorSetLayoutBindingFlagsCreateInfoEXT = DescriptorSetLayoutBindingFlagsCreateInfo;
/** [VkDescriptorSetVariableDescriptorCountAllocateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetVariableDescriptorCountAllocateInfoEXT.html) */
export type DescriptorSetVariableDescriptorCountAllocateInfoEXT = DescriptorSetVariableDescriptorCountAllocateInfo;
/** [VkDescriptorSetVariableDescriptorCountLayoutSupportEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetVariableDescriptorCountLayoutSupportEXT.html) */
export type DescriptorSetVariableDescriptorCountLayoutSupportEXT = DescriptorSetVariableDescriptorCountLayoutSupport;
/** [VkAttachmentDescription2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescription2KHR.html) */
export type AttachmentDescription2KHR = AttachmentDescription2;
/** [VkAttachmentReference2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReference2KHR.html) */
export type AttachmentReference2KHR = AttachmentReference2;
/** [VkSubpassDescription2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescription2KHR.html) */
export type SubpassDescription2KHR = SubpassDescription2;
/** [VkSubpassDependency2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDependency2KHR.html) */
export type SubpassDependency2KHR = SubpassDependency2;
/** [VkRenderPassCreateInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreateInfo2KHR.html) */
export type RenderPassCreateInfo2KHR = RenderPassCreateInfo2;
/** [VkSubpassBeginInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassBeginInfoKHR.html) */
export type SubpassBeginInfoKHR = SubpassBeginInfo;
/** [VkSubpassEndInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassEndInfoKHR.html) */
export type SubpassEndInfoKHR = SubpassEndInfo;
/** [VkPhysicalDeviceTimelineSemaphoreFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTimelineSemaphoreFeaturesKHR.html) */
export type PhysicalDeviceTimelineSemaphoreFeaturesKHR = PhysicalDeviceTimelineSemaphoreFeatures;
/** [VkPhysicalDeviceTimelineSemaphorePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTimelineSemaphorePropertiesKHR.html) */
export type PhysicalDeviceTimelineSemaphorePropertiesKHR = PhysicalDeviceTimelineSemaphoreProperties;
/** [VkSemaphoreTypeCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreTypeCreateInfoKHR.html) */
export type SemaphoreTypeCreateInfoKHR = SemaphoreTypeCreateInfo;
/** [VkTimelineSemaphoreSubmitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkTimelineSemaphoreSubmitInfoKHR.html) */
export type TimelineSemaphoreSubmitInfoKHR = TimelineSemaphoreSubmitInfo;
/** [VkSemaphoreWaitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreWaitInfoKHR.html) */
export type SemaphoreWaitInfoKHR = SemaphoreWaitInfo;
/** [VkSemaphoreSignalInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreSignalInfoKHR.html) */
export type SemaphoreSignalInfoKHR = SemaphoreSignalInfo;
/** [VkVertexInputBindingDivisorDescriptionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDivisorDescriptionKHR.html) */
export type VertexInputBindingDivisorDescriptionKHR = VertexInputBindingDivisorDescription;
/** [VkVertexInputBindingDivisorDescriptionEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDivisorDescriptionEXT.html) */
export type VertexInputBindingDivisorDescriptionEXT = VertexInputBindingDivisorDescription;
/** [VkPipelineVertexInputDivisorStateCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineVertexInputDivisorStateCreateInfoKHR.html) */
export type PipelineVertexInputDivisorStateCreateInfoKHR = PipelineVertexInputDivisorStateCreateInfo;
/** [VkPipelineVertexInputDivisorStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineVertexInputDivisorStateCreateInfoEXT.html) */
export type PipelineVertexInputDivisorStateCreateInfoEXT = PipelineVertexInputDivisorStateCreateInfo;
/** [VkPhysicalDeviceVertexAttributeDivisorPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorPropertiesKHR.html) */
export type PhysicalDeviceVertexAttributeDivisorPropertiesKHR = PhysicalDeviceVertexAttributeDivisorProperties;
/** [VkPhysicalDevice8BitStorageFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice8BitStorageFeaturesKHR.html) */
export type PhysicalDevice8BitStorageFeaturesKHR = PhysicalDevice8BitStorageFeatures;
/** [VkPhysicalDeviceVulkanMemoryModelFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkanMemoryModelFeaturesKHR.html) */
export type PhysicalDeviceVulkanMemoryModelFeaturesKHR = PhysicalDeviceVulkanMemoryModelFeatures;
/** [VkPhysicalDeviceShaderAtomicInt64FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicInt64FeaturesKHR.html) */
export type PhysicalDeviceShaderAtomicInt64FeaturesKHR = PhysicalDeviceShaderAtomicInt64Features;
/** [VkPhysicalDeviceVertexAttributeDivisorFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorFeaturesKHR.html) */
export type PhysicalDeviceVertexAttributeDivisorFeaturesKHR = PhysicalDeviceVertexAttributeDivisorFeatures;
/** [VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT.html) */
export type PhysicalDeviceVertexAttributeDivisorFeaturesEXT = PhysicalDeviceVertexAttributeDivisorFeatures;
/** [VkPhysicalDeviceDepthStencilResolvePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthStencilResolvePropertiesKHR.html) */
export type PhysicalDeviceDepthStencilResolvePropertiesKHR = PhysicalDeviceDepthStencilResolveProperties;
/** [VkSubpassDescriptionDepthStencilResolveKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescriptionDepthStencilResolveKHR.html) */
export type SubpassDescriptionDepthStencilResolveKHR = SubpassDescriptionDepthStencilResolve;
/** [VkPhysicalDeviceComputeShaderDerivativesFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeShaderDerivativesFeaturesNV.html) */
export type PhysicalDeviceComputeShaderDerivativesFeaturesNV = PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
/** [VkPhysicalDeviceFragmentShaderBarycentricFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderBarycentricFeaturesNV.html) */
export type PhysicalDeviceFragmentShaderBarycentricFeaturesNV = PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
/** [VkPhysicalDeviceCopyMemoryIndirectPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectPropertiesNV.html) */
export type PhysicalDeviceCopyMemoryIndirectPropertiesNV = PhysicalDeviceCopyMemoryIndirectPropertiesKHR;
/** [VkPhysicalDeviceMemoryDecompressionFeaturesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryDecompressionFeaturesNV.html) */
export type PhysicalDeviceMemoryDecompressionFeaturesNV = PhysicalDeviceMemoryDecompressionFeaturesEXT;
/** [VkPhysicalDeviceMemoryDecompressionPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryDecompressionPropertiesNV.html) */
export type PhysicalDeviceMemoryDecompressionPropertiesNV = PhysicalDeviceMemoryDecompressionPropertiesEXT;
/** [VkImageStencilUsageCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageStencilUsageCreateInfoEXT.html) */
export type ImageStencilUsageCreateInfoEXT = ImageStencilUsageCreateInfo;
/** [VkPhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM.html) */
export type PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM = PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
/** [VkPhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM.html) */
export type PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM = PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT;
/** [VkSubpassFragmentDensityMapOffsetEndInfoQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassFragmentDensityMapOffsetEndInfoQCOM.html) */
export type SubpassFragmentDensityMapOffsetEndInfoQCOM = RenderPassFragmentDensityMapOffsetEndInfoEXT;
/** [VkPhysicalDeviceScalarBlockLayoutFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceScalarBlockLayoutFeaturesEXT.html) */
export type PhysicalDeviceScalarBlockLayoutFeaturesEXT = PhysicalDeviceScalarBlockLayoutFeatures;
/** [VkPhysicalDeviceUniformBufferStandardLayoutFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceUniformBufferStandardLayoutFeaturesKHR.html) */
export type PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR = PhysicalDeviceUniformBufferStandardLayoutFeatures;
/** [VkPhysicalDeviceBufferDeviceAddressFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressFeaturesKHR.html) */
export type PhysicalDeviceBufferDeviceAddressFeaturesKHR = PhysicalDeviceBufferDeviceAddressFeatures;
/** [VkPhysicalDeviceBufferAddressFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferAddressFeaturesEXT.html) */
export type PhysicalDeviceBufferAddressFeaturesEXT = PhysicalDeviceBufferDeviceAddressFeaturesEXT;
/** [VkBufferDeviceAddressInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressInfoKHR.html) */
export type BufferDeviceAddressInfoKHR = BufferDeviceAddressInfo;
/** [VkBufferDeviceAddressInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressInfoEXT.html) */
export type BufferDeviceAddressInfoEXT = BufferDeviceAddressInfo;
/** [VkBufferOpaqueCaptureAddressCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferOpaqueCaptureAddressCreateInfoKHR.html) */
export type BufferOpaqueCaptureAddressCreateInfoKHR = BufferOpaqueCaptureAddressCreateInfo;
/** [VkPhysicalDeviceImagelessFramebufferFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImagelessFramebufferFeaturesKHR.html) */
export type PhysicalDeviceImagelessFramebufferFeaturesKHR = PhysicalDeviceImagelessFramebufferFeatures;
/** [VkFramebufferAttachmentsCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferAttachmentsCreateInfoKHR.html) */
export type FramebufferAttachmentsCreateInfoKHR = FramebufferAttachmentsCreateInfo;
/** [VkFramebufferAttachmentImageInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferAttachmentImageInfoKHR.html) */
export type FramebufferAttachmentImageInfoKHR = FramebufferAttachmentImageInfo;
/** [VkRenderPassAttachmentBeginInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassAttachmentBeginInfoKHR.html) */
export type RenderPassAttachmentBeginInfoKHR = RenderPassAttachmentBeginInfo;
/** [VkPhysicalDeviceTextureCompressionASTCHDRFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTextureCompressionASTCHDRFeaturesEXT.html) */
export type PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT = PhysicalDeviceTextureCompressionASTCHDRFeatures;
/** [VkPipelineCreationFeedbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedbackEXT.html) */
export type PipelineCreationFeedbackEXT = PipelineCreationFeedback;
/** [VkPipelineCreationFeedbackCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedbackCreateInfoEXT.html) */
export type PipelineCreationFeedbackCreateInfoEXT = PipelineCreationFeedbackCreateInfo;
/** [VkQueryPoolCreateInfoINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolCreateInfoINTEL.html) */
export type QueryPoolCreateInfoINTEL = QueryPoolPerformanceQueryCreateInfoINTEL;
/** [VkPhysicalDeviceIndexTypeUint8FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIndexTypeUint8FeaturesKHR.html) */
export type PhysicalDeviceIndexTypeUint8FeaturesKHR = PhysicalDeviceIndexTypeUint8Features;
/** [VkPhysicalDeviceIndexTypeUint8FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIndexTypeUint8FeaturesEXT.html) */
export type PhysicalDeviceIndexTypeUint8FeaturesEXT = PhysicalDeviceIndexTypeUint8Features;
/** [VkPhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR.html) */
export type PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR = PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
/** [VkAttachmentReferenceStencilLayoutKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReferenceStencilLayoutKHR.html) */
export type AttachmentReferenceStencilLayoutKHR = AttachmentReferenceStencilLayout;
/** [VkAttachmentDescriptionStencilLayoutKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescriptionStencilLayoutKHR.html) */
export type AttachmentDescriptionStencilLayoutKHR = AttachmentDescriptionStencilLayout;
/** [VkPipelineInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineInfoEXT.html) */
export type PipelineInfoEXT = PipelineInfoKHR;
/** [VkPhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT.html) */
export type PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT = PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
/** [VkPhysicalDeviceTexelBufferAlignmentPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTexelBufferAlignmentPropertiesEXT.html) */
export type PhysicalDeviceTexelBufferAlignmentPropertiesEXT = PhysicalDeviceTexelBufferAlignmentProperties;
/** [VkPhysicalDeviceSubgroupSizeControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupSizeControlFeaturesEXT.html) */
export type PhysicalDeviceSubgroupSizeControlFeaturesEXT = PhysicalDeviceSubgroupSizeControlFeatures;
/** [VkPhysicalDeviceSubgroupSizeControlPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupSizeControlPropertiesEXT.html) */
export type PhysicalDeviceSubgroupSizeControlPropertiesEXT = PhysicalDeviceSubgroupSizeControlProperties;
/** [VkPipelineShaderStageRequiredSubgroupSizeCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageRequiredSubgroupSizeCreateInfoEXT.html) */
export type PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT = PipelineShaderStageRequiredSubgroupSizeCreateInfo;
/** [VkShaderRequiredSubgroupSizeCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderRequiredSubgroupSizeCreateInfoEXT.html) */
export type ShaderRequiredSubgroupSizeCreateInfoEXT = PipelineShaderStageRequiredSubgroupSizeCreateInfo;
/** [VkMemoryOpaqueCaptureAddressAllocateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryOpaqueCaptureAddressAllocateInfoKHR.html) */
export type MemoryOpaqueCaptureAddressAllocateInfoKHR = MemoryOpaqueCaptureAddressAllocateInfo;
/** [VkDeviceMemoryOpaqueCaptureAddressInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryOpaqueCaptureAddressInfoKHR.html) */
export type DeviceMemoryOpaqueCaptureAddressInfoKHR = DeviceMemoryOpaqueCaptureAddressInfo;
/** [VkPhysicalDeviceLineRasterizationFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationFeaturesKHR.html) */
export type PhysicalDeviceLineRasterizationFeaturesKHR = PhysicalDeviceLineRasterizationFeatures;
/** [VkPhysicalDeviceLineRasterizationFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationFeaturesEXT.html) */
export type PhysicalDeviceLineRasterizationFeaturesEXT = PhysicalDeviceLineRasterizationFeatures;
/** [VkPhysicalDeviceLineRasterizationPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationPropertiesKHR.html) */
export type PhysicalDeviceLineRasterizationPropertiesKHR = PhysicalDeviceLineRasterizationProperties;
/** [VkPhysicalDeviceLineRasterizationPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationPropertiesEXT.html) */
export type PhysicalDeviceLineRasterizationPropertiesEXT = PhysicalDeviceLineRasterizationProperties;
/** [VkPipelineRasterizationLineStateCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationLineStateCreateInfoKHR.html) */
export type PipelineRasterizationLineStateCreateInfoKHR = PipelineRasterizationLineStateCreateInfo;
/** [VkPipelineRasterizationLineStateCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationLineStateCreateInfoEXT.html) */
export type PipelineRasterizationLineStateCreateInfoEXT = PipelineRasterizationLineStateCreateInfo;
/** [VkPhysicalDevicePipelineCreationCacheControlFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineCreationCacheControlFeaturesEXT.html) */
export type PhysicalDevicePipelineCreationCacheControlFeaturesEXT = PhysicalDevicePipelineCreationCacheControlFeatures;
/** [VkPhysicalDeviceToolPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceToolPropertiesEXT.html) */
export type PhysicalDeviceToolPropertiesEXT = PhysicalDeviceToolProperties;
/** [VkAabbPositionsNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAabbPositionsNV.html) */
export type AabbPositionsNV = AabbPositionsKHR;
/** [VkTransformMatrixNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkTransformMatrixNV.html) */
export type TransformMatrixNV = TransformMatrixKHR;
/** [VkAccelerationStructureInstanceNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureInstanceNV.html) */
export type AccelerationStructureInstanceNV = AccelerationStructureInstanceKHR;
/** [VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR.html) */
export type PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR = PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
/** [VkPhysicalDeviceRobustness2FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRobustness2FeaturesEXT.html) */
export type PhysicalDeviceRobustness2FeaturesEXT = PhysicalDeviceRobustness2FeaturesKHR;
/** [VkPhysicalDeviceRobustness2PropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRobustness2PropertiesEXT.html) */
export type PhysicalDeviceRobustness2PropertiesEXT = PhysicalDeviceRobustness2PropertiesKHR;
/** [VkPhysicalDeviceImageRobustnessFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageRobustnessFeaturesEXT.html) */
export type PhysicalDeviceImageRobustnessFeaturesEXT = PhysicalDeviceImageRobustnessFeatures;
/** [VkBufferCopy2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCopy2KHR.html) */
export type BufferCopy2KHR = BufferCopy2;
/** [VkImageCopy2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCopy2KHR.html) */
export type ImageCopy2KHR = ImageCopy2;
/** [VkImageBlit2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageBlit2KHR.html) */
export type ImageBlit2KHR = ImageBlit2;
/** [VkBufferImageCopy2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferImageCopy2KHR.html) */
export type BufferImageCopy2KHR = BufferImageCopy2;
/** [VkImageResolve2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageResolve2KHR.html) */
export type ImageResolve2KHR = ImageResolve2;
/** [VkCopyBufferInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyBufferInfo2KHR.html) */
export type CopyBufferInfo2KHR = CopyBufferInfo2;
/** [VkCopyImageInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageInfo2KHR.html) */
export type CopyImageInfo2KHR = CopyImageInfo2;
/** [VkBlitImageInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBlitImageInfo2KHR.html) */
export type BlitImageInfo2KHR = BlitImageInfo2;
/** [VkCopyBufferToImageInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyBufferToImageInfo2KHR.html) */
export type CopyBufferToImageInfo2KHR = CopyBufferToImageInfo2;
/** [VkCopyImageToBufferInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToBufferInfo2KHR.html) */
export type CopyImageToBufferInfo2KHR = CopyImageToBufferInfo2;
/** [VkResolveImageInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveImageInfo2KHR.html) */
export type ResolveImageInfo2KHR = ResolveImageInfo2;
/** [VkPhysicalDeviceShaderTerminateInvocationFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTerminateInvocationFeaturesKHR.html) */
export type PhysicalDeviceShaderTerminateInvocationFeaturesKHR = PhysicalDeviceShaderTerminateInvocationFeatures;
/** [VkPhysicalDeviceMutableDescriptorTypeFeaturesVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMutableDescriptorTypeFeaturesVALVE.html) */
export type PhysicalDeviceMutableDescriptorTypeFeaturesVALVE = PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
/** [VkMutableDescriptorTypeListVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkMutableDescriptorTypeListVALVE.html) */
export type MutableDescriptorTypeListVALVE = MutableDescriptorTypeListEXT;
/** [VkMutableDescriptorTypeCreateInfoVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/VkMutableDescriptorTypeCreateInfoVALVE.html) */
export type MutableDescriptorTypeCreateInfoVALVE = MutableDescriptorTypeCreateInfoEXT;
/** [VkMemoryBarrier2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrier2KHR.html) */
export type MemoryBarrier2KHR = MemoryBarrier2;
/** [VkImageMemoryBarrier2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryBarrier2KHR.html) */
export type ImageMemoryBarrier2KHR = ImageMemoryBarrier2;
/** [VkBufferMemoryBarrier2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryBarrier2KHR.html) */
export type BufferMemoryBarrier2KHR = BufferMemoryBarrier2;
/** [VkDependencyInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDependencyInfoKHR.html) */
export type DependencyInfoKHR = DependencyInfo;
/** [VkSemaphoreSubmitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreSubmitInfoKHR.html) */
export type SemaphoreSubmitInfoKHR = SemaphoreSubmitInfo;
/** [VkCommandBufferSubmitInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferSubmitInfoKHR.html) */
export type CommandBufferSubmitInfoKHR = CommandBufferSubmitInfo;
/** [VkSubmitInfo2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubmitInfo2KHR.html) */
export type SubmitInfo2KHR = SubmitInfo2;
/** [VkPhysicalDeviceSynchronization2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSynchronization2FeaturesKHR.html) */
export type PhysicalDeviceSynchronization2FeaturesKHR = PhysicalDeviceSynchronization2Features;
/** [VkPhysicalDeviceHostImageCopyFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostImageCopyFeaturesEXT.html) */
export type PhysicalDeviceHostImageCopyFeaturesEXT = PhysicalDeviceHostImageCopyFeatures;
/** [VkPhysicalDeviceHostImageCopyPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostImageCopyPropertiesEXT.html) */
export type PhysicalDeviceHostImageCopyPropertiesEXT = PhysicalDeviceHostImageCopyProperties;
/** [VkMemoryToImageCopyEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryToImageCopyEXT.html) */
export type MemoryToImageCopyEXT = MemoryToImageCopy;
/** [VkImageToMemoryCopyEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageToMemoryCopyEXT.html) */
export type ImageToMemoryCopyEXT = ImageToMemoryCopy;
/** [VkCopyMemoryToImageInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageInfoEXT.html) */
export type CopyMemoryToImageInfoEXT = CopyMemoryToImageInfo;
/** [VkCopyImageToMemoryInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToMemoryInfoEXT.html) */
export type CopyImageToMemoryInfoEXT = CopyImageToMemoryInfo;
/** [VkCopyImageToImageInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToImageInfoEXT.html) */
export type CopyImageToImageInfoEXT = CopyImageToImageInfo;
/** [VkHostImageLayoutTransitionInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageLayoutTransitionInfoEXT.html) */
export type HostImageLayoutTransitionInfoEXT = HostImageLayoutTransitionInfo;
/** [VkSubresourceHostMemcpySizeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceHostMemcpySizeEXT.html) */
export type SubresourceHostMemcpySizeEXT = SubresourceHostMemcpySize;
/** [VkHostImageCopyDevicePerformanceQueryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageCopyDevicePerformanceQueryEXT.html) */
export type HostImageCopyDevicePerformanceQueryEXT = HostImageCopyDevicePerformanceQuery;
/** [VkPhysicalDevicePipelineProtectedAccessFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineProtectedAccessFeaturesEXT.html) */
export type PhysicalDevicePipelineProtectedAccessFeaturesEXT = PhysicalDevicePipelineProtectedAccessFeatures;
/** [VkPhysicalDeviceShaderIntegerDotProductFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerDotProductFeaturesKHR.html) */
export type PhysicalDeviceShaderIntegerDotProductFeaturesKHR = PhysicalDeviceShaderIntegerDotProductFeatures;
/** [VkPhysicalDeviceShaderIntegerDotProductPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerDotProductPropertiesKHR.html) */
export type PhysicalDeviceShaderIntegerDotProductPropertiesKHR = PhysicalDeviceShaderIntegerDotProductProperties;
/** [VkFormatProperties3KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties3KHR.html) */
export type FormatProperties3KHR = FormatProperties3;
/** [VkPipelineRenderingCreateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRenderingCreateInfoKHR.html) */
export type PipelineRenderingCreateInfoKHR = PipelineRenderingCreateInfo;
/** [VkRenderingInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingInfoKHR.html) */
export type RenderingInfoKHR = RenderingInfo;
/** [VkRenderingEndInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingEndInfoEXT.html) */
export type RenderingEndInfoEXT = RenderingEndInfoKHR;
/** [VkRenderingAttachmentInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentInfoKHR.html) */
export type RenderingAttachmentInfoKHR = RenderingAttachmentInfo;
/** [VkPhysicalDeviceDynamicRenderingFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingFeaturesKHR.html) */
export type PhysicalDeviceDynamicRenderingFeaturesKHR = PhysicalDeviceDynamicRenderingFeatures;
/** [VkCommandBufferInheritanceRenderingInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceRenderingInfoKHR.html) */
export type CommandBufferInheritanceRenderingInfoKHR = CommandBufferInheritanceRenderingInfo;
/** [VkAttachmentSampleCountInfoNV](https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentSampleCountInfoNV.html) */
export type AttachmentSampleCountInfoNV = AttachmentSampleCountInfoAMD;
/** [VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM.html) */
export type PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM = PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
/** [VkImageSubresource2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresource2KHR.html) */
export type ImageSubresource2KHR = ImageSubresource2;
/** [VkImageSubresource2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresource2EXT.html) */
export type ImageSubresource2EXT = ImageSubresource2;
/** [VkSubresourceLayout2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceLayout2KHR.html) */
export type SubresourceLayout2KHR = SubresourceLayout2;
/** [VkSubresourceLayout2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceLayout2EXT.html) */
export type SubresourceLayout2EXT = SubresourceLayout2;
/** [VkMicromapTriangleEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapTriangleEXT.html) */
export type MicromapTriangleEXT = MicromapTriangleKHR;
/** [VkPhysicalDevicePipelineRobustnessFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineRobustnessFeaturesEXT.html) */
export type PhysicalDevicePipelineRobustnessFeaturesEXT = PhysicalDevicePipelineRobustnessFeatures;
/** [VkPipelineRobustnessCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRobustnessCreateInfoEXT.html) */
export type PipelineRobustnessCreateInfoEXT = PipelineRobustnessCreateInfo;
/** [VkPhysicalDevicePipelineRobustnessPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineRobustnessPropertiesEXT.html) */
export type PhysicalDevicePipelineRobustnessPropertiesEXT = PhysicalDevicePipelineRobustnessProperties;
/** [VkPhysicalDeviceDepthClampZeroOneFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClampZeroOneFeaturesEXT.html) */
export type PhysicalDeviceDepthClampZeroOneFeaturesEXT = PhysicalDeviceDepthClampZeroOneFeaturesKHR;
/** [VkDeviceFaultAddressInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultAddressInfoEXT.html) */
export type DeviceFaultAddressInfoEXT = DeviceFaultAddressInfoKHR;
/** [VkDeviceFaultVendorInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorInfoEXT.html) */
export type DeviceFaultVendorInfoEXT = DeviceFaultVendorInfoKHR;
/** [VkDeviceFaultVendorBinaryHeaderVersionOneEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorBinaryHeaderVersionOneEXT.html) */
export type DeviceFaultVendorBinaryHeaderVersionOneEXT = DeviceFaultVendorBinaryHeaderVersionOneKHR;
/** [VkSurfacePresentModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentModeEXT.html) */
export type SurfacePresentModeEXT = SurfacePresentModeKHR;
/** [VkSurfacePresentScalingCapabilitiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentScalingCapabilitiesEXT.html) */
export type SurfacePresentScalingCapabilitiesEXT = SurfacePresentScalingCapabilitiesKHR;
/** [VkSurfacePresentModeCompatibilityEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentModeCompatibilityEXT.html) */
export type SurfacePresentModeCompatibilityEXT = SurfacePresentModeCompatibilityKHR;
/** [VkPhysicalDeviceSwapchainMaintenance1FeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSwapchainMaintenance1FeaturesEXT.html) */
export type PhysicalDeviceSwapchainMaintenance1FeaturesEXT = PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
/** [VkSwapchainPresentFenceInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentFenceInfoEXT.html) */
export type SwapchainPresentFenceInfoEXT = SwapchainPresentFenceInfoKHR;
/** [VkSwapchainPresentModesCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentModesCreateInfoEXT.html) */
export type SwapchainPresentModesCreateInfoEXT = SwapchainPresentModesCreateInfoKHR;
/** [VkSwapchainPresentModeInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentModeInfoEXT.html) */
export type SwapchainPresentModeInfoEXT = SwapchainPresentModeInfoKHR;
/** [VkSwapchainPresentScalingCreateInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentScalingCreateInfoEXT.html) */
export type SwapchainPresentScalingCreateInfoEXT = SwapchainPresentScalingCreateInfoKHR;
/** [VkReleaseSwapchainImagesInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkReleaseSwapchainImagesInfoEXT.html) */
export type ReleaseSwapchainImagesInfoEXT = ReleaseSwapchainImagesInfoKHR;
/** [VkDeviceImageSubresourceInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceImageSubresourceInfoKHR.html) */
export type DeviceImageSubresourceInfoKHR = DeviceImageSubresourceInfo;
/** [VkMemoryMapInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMapInfoKHR.html) */
export type MemoryMapInfoKHR = MemoryMapInfo;
/** [VkMemoryUnmapInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryUnmapInfoKHR.html) */
export type MemoryUnmapInfoKHR = MemoryUnmapInfo;
/** [VkBindMemoryStatusKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindMemoryStatusKHR.html) */
export type BindMemoryStatusKHR = BindMemoryStatus;
/** [VkBindDescriptorSetsInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDescriptorSetsInfoKHR.html) */
export type BindDescriptorSetsInfoKHR = BindDescriptorSetsInfo;
/** [VkPushConstantsInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantsInfoKHR.html) */
export type PushConstantsInfoKHR = PushConstantsInfo;
/** [VkPushDescriptorSetInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDescriptorSetInfoKHR.html) */
export type PushDescriptorSetInfoKHR = PushDescriptorSetInfo;
/** [VkPushDescriptorSetWithTemplateInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDescriptorSetWithTemplateInfoKHR.html) */
export type PushDescriptorSetWithTemplateInfoKHR = PushDescriptorSetWithTemplateInfo;
/** [VkPhysicalDeviceShaderSubgroupRotateFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupRotateFeaturesKHR.html) */
export type PhysicalDeviceShaderSubgroupRotateFeaturesKHR = PhysicalDeviceShaderSubgroupRotateFeatures;
/** [VkPhysicalDeviceShaderExpectAssumeFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderExpectAssumeFeaturesKHR.html) */
export type PhysicalDeviceShaderExpectAssumeFeaturesKHR = PhysicalDeviceShaderExpectAssumeFeatures;
/** [VkPhysicalDeviceShaderFloatControls2FeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloatControls2FeaturesKHR.html) */
export type PhysicalDeviceShaderFloatControls2FeaturesKHR = PhysicalDeviceShaderFloatControls2Features;
/** [VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR.html) */
export type PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR = PhysicalDeviceDynamicRenderingLocalReadFeatures;
/** [VkRenderingAttachmentLocationInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentLocationInfoKHR.html) */
export type RenderingAttachmentLocationInfoKHR = RenderingAttachmentLocationInfo;
/** [VkRenderingInputAttachmentIndexInfoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingInputAttachmentIndexInfoKHR.html) */
export type RenderingInputAttachmentIndexInfoKHR = RenderingInputAttachmentIndexInfo;
/** [VkPhysicalDevicePresentModeFifoLatestReadyFeaturesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentModeFifoLatestReadyFeaturesEXT.html) */
export type PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT = PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
/** [VkDeviceAddressRangeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressRangeEXT.html) */
export type DeviceAddressRangeEXT = DeviceAddressRangeKHR;
/** The name of any type of handle. */
export type HandleName = 'Instance' | 'PhysicalDevice' | 'Device' | 'Queue' | 'CommandBuffer' | 'DeviceMemory' | 'CommandPool' | 'Buffer' | 'BufferView' | 'Image' | 'ImageView' | 'ShaderModule' | 'Pipeline' | 'PipelineLayout' | 'Sampler' | 'DescriptorSet' | 'DescriptorSetLayout' | 'DescriptorPool' | 'Fence' | 'Semaphore' | 'Event' | 'QueryPool' | 'Framebuffer' | 'RenderPass' | 'PipelineCache' | 'PipelineBinaryKHR' | 'IndirectCommandsLayoutNV' | 'IndirectCommandsLayoutEXT' | 'IndirectExecutionSetEXT' | 'DescriptorUpdateTemplate' | 'SamplerYcbcrConversion' | 'ValidationCacheEXT' | 'AccelerationStructureKHR' | 'AccelerationStructureNV' | 'PerformanceConfigurationINTEL' | 'BufferCollectionFUCHSIA' | 'DeferredOperationKHR' | 'PrivateDataSlot' | 'CuModuleNVX' | 'CuFunctionNVX' | 'OpticalFlowSessionNV' | 'MicromapEXT' | 'ShaderEXT' | 'TensorARM' | 'TensorViewARM' | 'DataGraphPipelineSessionARM' | 'ShaderInstrumentationARM' | 'GpaSessionAMD' | 'DisplayKHR' | 'DisplayModeKHR' | 'SurfaceKHR' | 'SwapchainKHR' | 'DebugReportCallbackEXT' | 'DebugUtilsMessengerEXT' | 'VideoSessionKHR' | 'VideoSessionParametersKHR' | 'CudaModuleNV' | 'CudaFunctionNV' | 'ExternalComputeQueueNV';
