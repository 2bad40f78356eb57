/** The program asked its own GPU about formats. This one is asked before each use, as a driver need not refuse. */
import { VulkanError } from '../../errors/index.js';
import type { DeviceLayerContext, Hooks } from '../../vk/dispatch/layer.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import { gpuLacks } from './gpu.js';

type Image = Partial<vk.ImageCreateInfo>;

function exceeded(image: Image, limits: vk.ImageFormatProperties): string | undefined {
  const { extent, samples = vk.SampleCountFlags.TYPE_1, mipLevels = 1, arrayLayers = 1 } = image;
  const { width = 1, height = 1, depth = 1 } = extent ?? {};
  const most = limits.maxExtent;
  if ((samples & limits.sampleCounts) === 0) return `with ${samples} samples`;
  if (width > most.width || height > most.height || depth > most.depth) return `at ${width}x${height}x${depth}`;
  if (mipLevels > limits.maxMipLevels) return `with ${mipLevels} mip levels`;
  if (arrayLayers > limits.maxArrayLayers) return `with ${arrayLayers} layers`;
  return undefined;
}

export function formatHooks({ instance, physicalDevice }: DeviceLayerContext): Hooks {
  const gpu = physicalDevice!;

  function lacking(format: vk.Format, how: string): VulkanError {
    const { deviceName } = instance.vk.getPhysicalDeviceProperties(gpu);
    const reason = `${deviceName} lacks the format ${enumName('Format', format)} ${how}`;
    return gpuLacks('this GPU does not have all that the trace needs', [reason]);
  }

  function expectImage(image: Image): void {
    const { format = 0, imageType = 0, tiling = 0, usage = 0, flags = 0 } = image;
    // These are either mistakes, which the checks word better, or have their answer in a chain.
    if (!format || !usage || tiling === vk.ImageTiling.DRM_FORMAT_MODIFIER_EXT) return;
    let limits;
    try {
      limits = instance.vk.getPhysicalDeviceImageFormatProperties(gpu, format, imageType, tiling, usage, flags);
    } catch (error) {
      if (!(error instanceof VulkanError) || error.vkResult !== vk.Result.ERROR_FORMAT_NOT_SUPPORTED) throw error;
      throw lacking(format, `for ${flagNames('ImageUsageFlags', usage)}`);
    }
    const how = exceeded(image, limits);
    if (how) throw lacking(format, how);
  }

  function expectInBuffers(format: vk.Format | undefined, features: number, use: string): void {
    if (!format) return;
    const { bufferFeatures } = instance.vk.getPhysicalDeviceFormatProperties(gpu, format);
    if ((bufferFeatures & features) === 0) throw lacking(format, `for ${use}`);
  }

  const { VERTEX_BUFFER, UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER } = vk.FormatFeatureFlags;
  return {
    createImage(next, info) {
      expectImage(info);
      return next(info);
    },
    createSwapchainKHR(next, info) {
      const extent = { ...info.imageExtent, depth: 1 };
      // With other formats for its views, the usage need not suit the swapchain's own.
      const isMutable = (info.flags ?? 0) & vk.SwapchainCreateFlagsKHR.MUTABLE_FORMAT;
      const usage = isMutable ? vk.ImageUsageFlags.TRANSFER_SRC : info.imageUsage;
      expectImage({ format: info.imageFormat, imageType: vk.ImageType.TYPE_2D, usage, extent });
      return next(info);
    },
    createBufferView(next, info) {
      expectInBuffers(info.format, UNIFORM_TEXEL_BUFFER | STORAGE_TEXEL_BUFFER, 'texel buffers');
      return next(info);
    },
    createGraphicsPipelines(next, cache, infos) {
      const attributes = infos.flatMap((info) => info.vertexInputState?.vertexAttributeDescriptions ?? []);
      for (const { format } of attributes) expectInBuffers(format, VERTEX_BUFFER, 'vertices');
      return next(cache, infos);
    },
  };
}
