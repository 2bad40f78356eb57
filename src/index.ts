/// <reference lib="esnext.disposable" preserve="true" />
export {
  Location,
  VulkanError,
  type ErrorCode,
  type Result,
  type ResultMethods,
  type VulkanErrorDetails,
} from './errors/index.js';
export * from './vk/index.js';
export * from './spirv/index.js';
export * from './validation/index.js';
export * from './stream/index.js';
export * from './window/index.js';
export * from './builders/index.js';
export * from './resources/index.js';
export * from './pipelines/index.js';
export * from './frame/index.js';
