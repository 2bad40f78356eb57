// The topics of the reference, in its order. Each lists the files and folders of src/ whose exports it holds.
export const topics = {
  'Instance, GPU and device': ['builders/instance/', 'builders/gpu/', 'builders/device/', 'vk/batch/'],
  Windows: ['window/window.ts', 'window/types.ts'],
  'Input and events': ['window/events.ts', 'window/keys.ts', 'window/gamepads.ts'],
  'Surfaces and swapchains': [
    'window/surface.ts',
    'window/adapters.ts',
    'window/native-handles.ts',
    'vk/roles.ts',
    'builders/swapchain/',
  ],
  'Frames and rendering': ['frame/', 'offscreen/', 'pipelines/rendering/'],
  'Buffers, images and memory': ['resources/'],
  Shaders: ['spirv/', 'pipelines/compile/', 'pipelines/shader'],
  Pipelines: ['pipelines/building/', 'pipelines/layouts/', 'pipelines/pipeline.ts', 'pipelines/cache.ts'],
  'Descriptor sets and blocks': ['pipelines/sets/', 'pipelines/set-binder.ts', 'pipelines/blocks/'],
  Errors: ['errors/'],
  'Validation and debugging': ['validation/'],
  'Traces and hosts': ['stream/trace/', 'stream/replay/', 'stream/host/'],
  Layers: ['vk/dispatch/layer.ts'],
  'Raw Vulkan: commands': [
    'stream/load.ts',
    'vk/library.ts',
    'vk/dispatch/table',
    'vk/generated/commands.ts',
    'vk/plain-structs.ts',
  ],
  'Raw Vulkan: types and constants': ['vk/namespace.ts'],
};

/** The topic of what a file declares, if it has one. */
export function topicOf(fileName) {
  const holdsFile = (topic) => topics[topic].some((start) => fileName.includes(`/src/${start}`));
  return Object.keys(topics).find(holdsFile);
}
