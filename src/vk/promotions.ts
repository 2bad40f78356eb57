/**
 * Features whose struct stayed behind in a promoted extension, because the core has what they do always on. The registry
 * does not tell them from those that the core left out. Each is listed with its extension.
 */
export const featuresWithoutSwitch: Partial<Record<string, string>> = {
  extendedDynamicState: 'VK_EXT_extended_dynamic_state',
  extendedDynamicState2: 'VK_EXT_extended_dynamic_state2',
  texelBufferAlignment: 'VK_EXT_texel_buffer_alignment',
};
