/** The extensions and features behind the values of a swapchain. A surface may list a value whether or not they are on. */
import * as vk from '../../vk/namespace.js';

export interface Need {
  /** Any one of them will do. */
  extensions: string[];
  feature?: vk.FeatureName;
}

/** What is on, in the instance and the device. */
export interface Enabled {
  hasExtension(name: string): boolean;
  hasFeature(name: vk.FeatureName): boolean;
}

const { ImageUsageFlags: Usage, PresentModeKHR: Mode, SwapchainCreateFlagsKHR: Create } = vk;

function need(extensions: string | string[], feature?: vk.FeatureName): Need {
  return { extensions: [extensions].flat(), feature };
}

/** The values that an extension adds to an enum lie in a block of a thousand, which has the extension's number. */
function extensionNumberOf(value: number): number {
  const FIRST_BLOCK = 1_000_000_000;
  return value < FIRST_BLOCK ? 0 : Math.floor((value - FIRST_BLOCK) / 1000) + 1;
}

/** Colour spaces, present modes and formats, by the number of their extension. */
const blockNeeds: Partial<Record<number, Need>> = {
  55: need('VK_IMG_format_pvrtc'),
  67: need('VK_EXT_texture_compression_astc_hdr'),
  105: need('VK_EXT_swapchain_colorspace'),
  112: need('VK_KHR_shared_presentable_image'),
  157: need('VK_KHR_sampler_ycbcr_conversion'),
  214: need('VK_AMD_display_native_hdr'),
  289: need('VK_EXT_texture_compression_astc_3d'),
  331: need('VK_EXT_ycbcr_2plane_444_formats'),
  341: need('VK_EXT_4444_formats'),
  [extensionNumberOf(Mode.FIFO_LATEST_READY)]: need(
    ['VK_KHR_present_mode_fifo_latest_ready', 'VK_EXT_present_mode_fifo_latest_ready'],
    'presentModeFifoLatestReady',
  ),
  461: need('VK_ARM_tensors'),
  465: need('VK_NV_optical_flow'),
  471: need('VK_KHR_maintenance5'),
  610: need('VK_ARM_format_pack'),
};

/** What a colour space, a present mode or a format needs. */
export function needOfValue(value: number): Need | undefined {
  // Android lists this format. Without the feature, a view of it needs a Y'CbCr conversion.
  if (value === vk.Format.R10X6G10X6B10X6A10X6_UNORM_4PACK16) {
    return need('VK_EXT_rgba10x6_formats', 'formatRgba10x6WithoutYCbCrSampler');
  }
  return blockNeeds[extensionNumberOf(value)];
}

/** Bits, and what each of them needs. */
export type BitNeeds = readonly (readonly [number, Need])[];

export const flagNeeds: BitNeeds = [
  [Create.SPLIT_INSTANCE_BIND_REGIONS, need('VK_KHR_device_group')],
  [Create.PROTECTED, need('VK_KHR_swapchain', 'protectedMemory')],
  [Create.MUTABLE_FORMAT, need('VK_KHR_swapchain_mutable_format')],
  [
    Create.DEFERRED_MEMORY_ALLOCATION,
    need(['VK_KHR_swapchain_maintenance1', 'VK_EXT_swapchain_maintenance1'], 'swapchainMaintenance1'),
  ],
  [Create.PRESENT_ID_2, need('VK_KHR_present_id2', 'presentId2')],
  [Create.PRESENT_WAIT_2, need('VK_KHR_present_wait2', 'presentWait2')],
  [Create.PRESENT_TIMING_EXT, need('VK_EXT_present_timing')],
  [Create.MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT, need('VK_EXT_multisampled_render_to_swapchain')],
];

export const usageNeeds: BitNeeds = [
  [Usage.HOST_TRANSFER, need('VK_EXT_host_image_copy', 'hostImageCopy')],
  [
    Usage.VIDEO_DECODE_DST_KHR | Usage.VIDEO_DECODE_SRC_KHR | Usage.VIDEO_DECODE_DPB_KHR,
    need('VK_KHR_video_decode_queue'),
  ],
  [
    Usage.VIDEO_ENCODE_DST_KHR | Usage.VIDEO_ENCODE_SRC_KHR | Usage.VIDEO_ENCODE_DPB_KHR,
    need('VK_KHR_video_encode_queue'),
  ],
  [
    Usage.VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_KHR | Usage.VIDEO_ENCODE_EMPHASIS_MAP_KHR,
    need('VK_KHR_video_encode_quantization_map'),
  ],
  [Usage.FRAGMENT_DENSITY_MAP_EXT, need('VK_EXT_fragment_density_map')],
  [Usage.FRAGMENT_SHADING_RATE_ATTACHMENT_KHR, need(['VK_KHR_fragment_shading_rate', 'VK_NV_shading_rate_image'])],
  [Usage.ATTACHMENT_FEEDBACK_LOOP_EXT, need('VK_EXT_attachment_feedback_loop_layout')],
  [Usage.INVOCATION_MASK_HUAWEI, need('VK_HUAWEI_invocation_mask')],
  [Usage.SAMPLE_WEIGHT_QCOM | Usage.SAMPLE_BLOCK_MATCH_QCOM, need('VK_QCOM_image_processing')],
  [Usage.TENSOR_ALIASING_ARM, need('VK_ARM_tensors')],
  [Usage.TILE_MEMORY_QCOM, need('VK_QCOM_tile_memory_heap')],
];

/** The words for the part of a need that is off, if any is. */
export function unmet(wanted: Need | undefined, enabled: Enabled): string | undefined {
  if (!wanted) return undefined;
  const { extensions, feature } = wanted;
  const names = extensions.join(' or ');
  if (!extensions.some((name) => enabled.hasExtension(name))) {
    return feature ? `${names}, and the feature ${feature}` : names;
  }
  return feature && !enabled.hasFeature(feature) ? `the feature ${feature}` : undefined;
}

export function unmetByFormat({ format, colorSpace }: vk.SurfaceFormatKHR, enabled: Enabled): string | undefined {
  return unmet(needOfValue(colorSpace), enabled) ?? unmet(needOfValue(format), enabled);
}

export const HOW_TO_ENABLE =
  'Ask for it with InstanceBuilder.enableExtension, or with addRequiredExtension or requireFeatures of PhysicalDeviceSelector.';
