export type { ErrorCode } from './codes.js';
export { Location } from './location.js';
export { attempt, err, ok, type Result, type ResultMethods } from './result.js';
export { Setting, variable } from './settings.js';
export { describeValue, messageOf, nearest, nearestNote, printable } from './text.js';
export {
  fileUnwritable,
  invalidArgument,
  objectDestroyed,
  VulkanError,
  type VulkanErrorDetails,
} from './vulkan-error.js';
