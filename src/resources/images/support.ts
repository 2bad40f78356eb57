/** Whether a GPU can make an image, and which transfers it allows on it. */
import type { Device } from '../../builders/device/device.js';
import { VulkanError } from '../../errors/index.js';
import { flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import { ATTACHMENT_USAGE, extentText, formatName, type ImageDescription } from './description.js';

const { ImageUsageFlags: Usage, FormatFeatureFlags: Feature } = vk;

/** An image that the GPU can make. `usage` now has the transfer usage that was added. */
export interface SupportedImage extends ImageDescription {
  readonly features: vk.FormatFeatureFlags;
}

/** Each usage needs one of these features of the format. */
const featuresOfUsage: readonly (readonly [number, number])[] = [
  [Usage.TRANSFER_SRC, Feature.TRANSFER_SRC],
  [Usage.TRANSFER_DST, Feature.TRANSFER_DST],
  [Usage.SAMPLED, Feature.SAMPLED_IMAGE],
  [Usage.STORAGE, Feature.STORAGE_IMAGE],
  [Usage.COLOR_ATTACHMENT, Feature.COLOR_ATTACHMENT],
  [Usage.DEPTH_STENCIL_ATTACHMENT, Feature.DEPTH_STENCIL_ATTACHMENT],
  [Usage.INPUT_ATTACHMENT, Feature.COLOR_ATTACHMENT | Feature.DEPTH_STENCIL_ATTACHMENT],
];

const additions = [Usage.TRANSFER_SRC | Usage.TRANSFER_DST, Usage.TRANSFER_DST, Usage.TRANSFER_SRC, 0];

export function imageNotSupported(summary: string, reasons: string[], hint: string): VulkanError {
  return new VulkanError('image_not_supported', summary, { reasons, hint });
}

export function createFlags({ cube }: ImageDescription): vk.ImageCreateFlags {
  return cube ? vk.ImageCreateFlags.CUBE_COMPATIBLE : 0;
}

function featuresOf(device: Device, format: vk.Format): vk.FormatFeatureFlags {
  const gpu = device.physicalDevice;
  const features = gpu.instance.vk.getPhysicalDeviceFormatProperties(gpu.handle, format).optimalTilingFeatures;
  // Before these two bits existed, every format that a GPU had could be copied.
  const reportsTransfers = gpu.apiVersion >= vk.API_VERSION_1_1 || device.isExtensionEnabled('VK_KHR_maintenance1');
  if (reportsTransfers || features === 0) return features;
  return features | Feature.TRANSFER_SRC | Feature.TRANSFER_DST;
}

function lackingUsage(usage: vk.ImageUsageFlags, features: vk.FormatFeatureFlags): vk.ImageUsageFlags {
  let lacking = 0;
  for (const [bit, needed] of featuresOfUsage) {
    if ((features & needed) === 0) lacking |= usage & bit;
  }
  return lacking;
}

function limitsOf(device: Device, image: ImageDescription): vk.ImageFormatProperties | undefined {
  const { instance, handle } = device.physicalDevice;
  const { format, type, usage } = image;
  const tiling = vk.ImageTiling.OPTIMAL;
  try {
    return instance.vk.getPhysicalDeviceImageFormatProperties(handle, format, type, tiling, usage, createFlags(image));
  } catch (error) {
    if (error instanceof VulkanError && error.vkResult === vk.Result.ERROR_FORMAT_NOT_SUPPORTED) return undefined;
    throw error;
  }
}

function kindOf({ cube, type }: ImageDescription): string {
  return cube ? 'cube' : `${type + 1}D`;
}

/** Why the GPU cannot make the image with exactly this usage. */
function obstacles(device: Device, image: SupportedImage): string[] {
  const { extent, usage, features, layers, mipLevels, samples } = image;
  if (features === 0) return ['it does not have this format for images'];
  const lacking = lackingUsage(usage, features);
  if (lacking) return [`the format does not allow the usage ${flagNames('ImageUsageFlags', lacking)}`];
  const limits = limitsOf(device, image);
  if (!limits) return [`it has no ${kindOf(image)} images of this format and usage`];

  const found: string[] = [];
  const largest = { ...limits.maxExtent } as { width: number; height: number; depth: number };
  if (usage & ATTACHMENT_USAGE) {
    const { maxFramebufferWidth, maxFramebufferHeight } = device.physicalDevice.properties.limits;
    largest.width = Math.min(largest.width, maxFramebufferWidth);
    largest.height = Math.min(largest.height, maxFramebufferHeight);
  }
  if (extent.width > largest.width || extent.height > largest.height || extent.depth > largest.depth) {
    found.push(`the largest size is ${extentText(largest)}`);
  }
  const { maxArrayLayers = 0, maxMipLevels = 0, sampleCounts = 0 } = limits;
  if (layers > maxArrayLayers) found.push(`${layers} layers were asked for, and the most is ${maxArrayLayers}`);
  if (mipLevels > maxMipLevels) found.push(`${mipLevels} mip levels were asked for, and the most is ${maxMipLevels}`);
  if ((sampleCounts & samples) === 0) {
    const counts = [1, 2, 4, 8, 16, 32, 64].filter((each) => sampleCounts & each);
    found.push(`${samples} samples were asked for, and it offers ${counts.join(', ')}`);
  }
  return found;
}

function neededFeatures({ cube, layers, samples, usage }: ImageDescription): vk.FeatureName[] {
  const needed: vk.FeatureName[] = [];
  if (cube && layers > 6) needed.push('imageCubeArray');
  if (samples > 1 && usage & Usage.STORAGE) needed.push('shaderStorageImageMultisample');
  return needed;
}

/** Two choices that suit a picture from a file fail on most GPUs, so the hint names a format that works. */
function adviceFor(image: ImageDescription, features: vk.FormatFeatureFlags): string {
  const name = formatName(image);
  const lacking = lackingUsage(image.usage, features);
  if (lacking & Usage.STORAGE && name.endsWith('_SRGB')) {
    return 'Few GPUs have sRGB storage images. Use R8G8B8A8_UNORM, and convert to and from sRGB in the shader.';
  }
  if (lacking && /^(R\d+G\d+B\d+|B8G8R8)_[A-Z]+$/.test(name)) {
    return 'Few GPUs have images with three channels. Use a format with alpha, and give each texel a fourth value.';
  }
  return 'GPUs differ in this. When the Result is not ok, try another format or ask for less.';
}

/** Throws `image_not_supported`, with the reasons, if the GPU cannot make the image even without added usage. */
export function findSupport(device: Device, image: ImageDescription): SupportedImage {
  function refusal(reasons: string[], hint: string): VulkanError {
    const what = `${extentText(image.extent)} ${kindOf(image)} image of ${formatName(image)}`;
    const usage = flagNames('ImageUsageFlags', image.usage);
    return imageNotSupported(`${device.physicalDevice.name} cannot make a ${what} for ${usage}`, reasons, hint);
  }

  const { planes, blockExtent, compression } = image.texels;
  const isSubsampled = blockExtent.width > 1 && !compression;
  if (planes > 1 || isSubsampled) {
    const hint = 'Make it with device.vk.createImage, and get its memory from allocator.allocate.';
    throw refusal(['createImage does not handle formats that need a YCbCr conversion'], hint);
  }
  const disabled = neededFeatures(image).filter((feature) => !device.isFeatureEnabled(feature));
  if (disabled.length > 0) {
    const reasons = disabled.map((feature) => `the feature ${feature} is not enabled`);
    throw refusal(reasons, 'Require the feature when you select the GPU.');
  }

  const features = featuresOf(device, image.format);
  // VUID-VkImageCreateInfo-usage-00963
  const isTransient = (image.usage & Usage.TRANSIENT_ATTACHMENT) !== 0;
  let reasons: string[] = [];
  for (const added of isTransient ? [0] : additions) {
    const candidate = { ...image, features, usage: (image.usage | added) >>> 0 };
    reasons = obstacles(device, candidate);
    if (reasons.length === 0) return candidate;
  }
  throw refusal(reasons, adviceFor(image, features));
}
