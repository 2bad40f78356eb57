/** What the device's GPU allows. Each answer is `undefined` where the GPU is not known. */
import { VulkanError } from '../../../errors/index.js';
import type { DeviceLayerContext } from '../../../vk/dispatch/layer.js';
import * as vk from '../../../vk/namespace.js';
import type { ImageFacts } from './facts.js';

export class Gpu {
  readonly #layer: DeviceLayerContext;
  readonly #formats = new Map<vk.Format, vk.Out<vk.FormatProperties>>();
  readonly limits: vk.Out<vk.PhysicalDeviceLimits> | undefined;
  readonly memoryTypes: readonly vk.Out<vk.MemoryType>[] | undefined;

  constructor(layer: DeviceLayerContext) {
    this.#layer = layer;
    const { physicalDevice, instance } = layer;
    if (!physicalDevice) return;
    this.limits = instance.vk.getPhysicalDeviceProperties(physicalDevice).limits;
    this.memoryTypes = instance.vk.getPhysicalDeviceMemoryProperties(physicalDevice).memoryTypes;
  }

  format(format: vk.Format): vk.Out<vk.FormatProperties> | undefined {
    const { physicalDevice, instance } = this.#layer;
    if (physicalDevice && !this.#formats.has(format)) {
      this.#formats.set(format, instance.vk.getPhysicalDeviceFormatProperties(physicalDevice, format));
    }
    return this.#formats.get(format);
  }

  lacksFeature({ format, tiling }: ImageFacts, feature: vk.FormatFeatureFlags): boolean {
    if (tiling > vk.ImageTiling.LINEAR) return false;
    const properties = this.format(format);
    const features = tiling ? properties?.linearTilingFeatures : properties?.optimalTilingFeatures;
    // An image whose format has no features at all has an external one.
    return Boolean(features) && !(features! & feature);
  }

  imageLimits(image: ImageFacts): vk.Out<vk.ImageFormatProperties> | 'unsupported' | undefined {
    const { physicalDevice, instance } = this.#layer;
    if (!physicalDevice) return undefined;
    const { format, type, tiling, usage, flags } = image;
    try {
      return instance.vk.getPhysicalDeviceImageFormatProperties(physicalDevice, format, type, tiling, usage, flags);
    } catch (error) {
      if (!(error instanceof VulkanError)) throw error;
      return error.vkResult === vk.Result.ERROR_FORMAT_NOT_SUPPORTED ? 'unsupported' : undefined;
    }
  }
}
