/** Every value of `VulkanError.code`. docs/errors.md says what each means. */
export const errorCodes = [
  'vulkan_unavailable',
  'vulkan_version_unavailable',
  'requested_layers_not_present',
  'requested_extensions_not_present',
  'windowing_extensions_not_present',
  'failed_create_instance',
  'failed_create_debug_messenger',
  'no_surface_provided',
  'failed_enumerate_physical_devices',
  'no_physical_devices_found',
  'no_suitable_device',
  'invalid_profile',
  'memory_type_unavailable',
  'out_of_memory',
  'image_not_supported',
  'failed_create_device',
  'queue_unavailable',
  'surface_handle_not_provided',
  'failed_query_surface_support_details',
  'surface_zero_extent',
  'required_min_image_count_too_low',
  'required_min_image_count_too_high',
  'required_usage_not_supported',
  'swapchain_option_not_supported',
  'failed_create_swapchain',
  'failed_get_swapchain_images',
  'failed_create_swapchain_image_views',
  'capture_cancelled',
  'window_unavailable',
  'failed_create_surface',
  'file_unavailable',
  'invalid_spirv',
  'shader_compile_failed',
  'shader_compiler_unavailable',
  'command_unavailable',
  'call_failed',
  'invalid_argument',
  'object_destroyed',
  'validation_failed',
] as const;

/**
 * What went wrong, for programs to branch on. A later release may add codes and never renames one.
 * @useDeclaredType
 */
export type ErrorCode = (typeof errorCodes)[number];
