/** Commands that a device of Vulkan 1.3 always has, but that are valid only with a feature. */
import type * as vk from '../../vk/namespace.js';
import { gpuOf } from './pipelines/gpu.js';
import type { Topic } from './topic.js';

const neededFeatures: Partial<Record<string, vk.FeatureName>> = {
  cmdBeginRendering: 'dynamicRendering',
  cmdPipelineBarrier2: 'synchronization2',
  cmdResetEvent2: 'synchronization2',
  cmdSetEvent2: 'synchronization2',
  cmdWaitEvents2: 'synchronization2',
  cmdWriteTimestamp2: 'synchronization2',
  queueSubmit2: 'synchronization2',
};

export const commandFeatures: Topic = (context) => {
  const { lacks } = gpuOf(context);
  return {
    everyCommand({ name }) {
      const feature = neededFeatures[name];
      if (!feature || !lacks(feature)) return undefined;
      const text =
        `this needs the feature ${feature}, which the device was created without. ` +
        `Add requireFeatures({ ${feature}: true }) when you select the GPU.`;
      return { before: () => context.findings.error({ id: 'vkstrap-feature-not-enabled', text }) };
    },
  };
};
