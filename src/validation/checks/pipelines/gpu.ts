/** What the rules need to know of a device. Where something is not known, nothing is lacking. */
import { dispatchOf } from '../../../vk/dispatch/tables.js';
import type * as vk from '../../../vk/namespace.js';
import type { TopicContext } from '../topic.js';
import { problemsAbout, type Problems } from './problem.js';

export interface Gpu {
  readonly limits: vk.Out<vk.PhysicalDeviceLimits> | undefined;
  readonly apiVersion: number;
  /** Whether the device is known to be without a feature or an extension. */
  lacks(name: string): boolean;
  /** Whether the GPU is known not to have a feature of Vulkan 1.0 at all. */
  cannotEnable(feature: string): boolean;
  formatLacks(format: vk.Format, feature: vk.FormatFeatureFlags): boolean;
}

type DeviceParts = Pick<TopicContext['layer'], 'vk' | 'physicalDevice' | 'extensions'> & {
  readonly instance: Pick<TopicContext['layer']['instance'], 'vk'>;
};

const described = new WeakMap<TopicContext['layer'], Gpu>();

/** The GPU is queried once for all the topics of a device. */
export function gpuOf({ layer, device }: TopicContext): Gpu {
  const gpu = described.get(layer) ?? describeGpu(layer, device.facts?.features as ReadonlySet<string> | undefined);
  described.set(layer, gpu);
  return gpu;
}

/** `enabled` is the names of the device's features, if they are known. */
export function describeGpu(device: DeviceParts, enabled: ReadonlySet<string> | undefined): Gpu {
  const { physicalDevice, extensions, instance } = device;
  const offered = physicalDevice && instance.vk.getPhysicalDeviceFeatures(physicalDevice);
  const lacks = (name: string): boolean => enabled !== undefined && !enabled.has(name) && !extensions.includes(name);
  // These give formats features that the plain query does not list.
  const knowsFormats = lacks('VK_EXT_image_drm_format_modifier') && lacks('linearColorAttachment');
  return {
    limits: physicalDevice && instance.vk.getPhysicalDeviceProperties(physicalDevice).limits,
    apiVersion: dispatchOf(device.vk, 'device').options.apiVersion ?? Infinity,
    lacks,
    cannotEnable: (feature) => Boolean(offered) && offered![feature as keyof typeof offered] === false,
    formatLacks(format, feature) {
      if (!physicalDevice || !knowsFormats) return false;
      const found = instance.vk.getPhysicalDeviceFormatProperties(physicalDevice, format);
      return ((found.linearTilingFeatures | found.optimalTilingFeatures | found.bufferFeatures) & feature) === 0;
    },
  };
}

const features = problemsAbout('feature-not-enabled');
const limits = problemsAbout('over-limit');

export function* needsFeature(gpu: Gpu, feature: string, path: string, what = 'this'): Problems {
  if (!gpu.lacks(feature)) return;
  const text = `${what} needs the feature ${feature}, which the device was created without`;
  yield features.invalid(path, text, `Require ${feature} when you select the GPU.`);
}

type NumericLimit = {
  [Name in keyof vk.PhysicalDeviceLimits]-?: NonNullable<vk.PhysicalDeviceLimits[Name]> extends number ? Name : never;
}[keyof vk.PhysicalDeviceLimits];

/** Drivers size their arrays by most limits. Going past the others does no harm. */
export function* withinLimit(gpu: Gpu, limit: NumericLimit, needed: number, path: string): Problems {
  const most = gpu.limits?.[limit] ?? Infinity;
  if (needed <= most) return;
  const text = `this needs a ${limit} of ${needed}, and the GPU's is ${most}`;
  const problem = limit === 'maxVertexInputAttributeOffset' ? limits.invalid : limits.fatal;
  yield problem(path, text, 'Use less, or require the limit when you select the GPU.');
}
