const always = [
  'SUCCESS',
  'ERROR_OUT_OF_HOST_MEMORY',
  'ERROR_OUT_OF_DEVICE_MEMORY',
  'ERROR_UNKNOWN',
  'ERROR_VALIDATION_FAILED',
];
const query = [...always, 'ERROR_SURFACE_LOST_KHR'];
const ofSwapchain = [
  ...query,
  'SUBOPTIMAL_KHR',
  'ERROR_DEVICE_LOST',
  'ERROR_OUT_OF_DATE_KHR',
  'ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT',
];
const refusals = ['ERROR_NATIVE_WINDOW_IN_USE_KHR', 'ERROR_INITIALIZATION_FAILED', 'ERROR_COMPRESSION_EXHAUSTED_EXT'];

/** The commands of a frame loop and their results. `npm run conformance` compares this with the registry. */
export const loopCommands = {
  vkGetPhysicalDeviceSurfaceCapabilitiesKHR: { step: 'create', results: query },
  vkGetPhysicalDeviceSurfaceCapabilities2KHR: { step: 'create', results: query },
  vkGetPhysicalDeviceSurfaceFormatsKHR: { step: 'create', results: [...query, 'INCOMPLETE'] },
  vkGetPhysicalDeviceSurfacePresentModesKHR: { step: 'create', results: [...query, 'INCOMPLETE'] },
  vkCreateSwapchainKHR: { step: 'create', results: [...query, 'ERROR_DEVICE_LOST', ...refusals] },
  vkGetSwapchainImagesKHR: { step: 'create', results: [...always, 'INCOMPLETE'] },
  vkAcquireNextImageKHR: { step: 'acquire', results: [...ofSwapchain, 'TIMEOUT', 'NOT_READY'] },
  vkQueuePresentKHR: { step: 'present', results: [...ofSwapchain, 'ERROR_PRESENT_TIMING_QUEUE_FULL_EXT'] },
  vkWaitForPresentKHR: { step: 'presentWait', results: [...ofSwapchain, 'TIMEOUT'] },
  vkWaitForFences: { step: 'fenceWait', results: [...always, 'TIMEOUT', 'ERROR_DEVICE_LOST'] },
};
