/** From what was asked of a SwapchainBuilder and what the surface supports, to a create-info or an error. */
import { VulkanError, type ErrorCode } from '../../errors/index.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import { mergeChains } from '../arguments.js';
import { preRotation } from './pre-rotation.js';

export type SwapchainChain = NonNullable<vk.SwapchainCreateInfoKHR['next']>;
export interface Size {
  width: number;
  height: number;
}

export interface SwapchainOptions {
  formats: vk.SurfaceFormatKHR[];
  presentModes: vk.PresentModeKHR[];
  switchableModes: vk.PresentModeKHR[];
  usage: number;
  /** Added where the surface and the chosen format allow it. */
  optionalUsage: number;
  extent?: Size;
  desiredImageCount?: number;
  requiredImageCount?: number;
  layers: number;
  clipped: boolean;
  flags: number;
  transform?: number | 'current';
  alpha?: number;
  viewFormats: vk.Format[];
  families: number[];
  next: SwapchainChain[];
}

export interface ModeSupport {
  capabilities: vk.SurfaceCapabilitiesKHR;
  /** With swapchain maintenance: the modes that one swapchain can switch to. */
  compatibleModes?: vk.PresentModeKHR[];
}

export interface SurfaceSupport {
  formats: readonly vk.SurfaceFormatKHR[];
  presentModes: readonly vk.PresentModeKHR[];
  forMode(mode: vk.PresentModeKHR): ModeSupport;
  /** The usage that images of a format can have. */
  formatUsage(format: vk.Format): number;
  hasExtension(name: string): boolean;
  windowSize: Size | undefined;
}

export type SwapchainPlan = Required<
  Omit<vk.SwapchainCreateInfoKHR, 'surface' | 'oldSwapchain' | 'queueFamilyIndexCount'>
> & { imageExtent: Size };

const { Format, PresentModeKHR: Mode, SwapchainCreateFlagsKHR: Create } = vk;
const UNDEFINED_EXTENT = 0xffffffff;
const defaultFormats = [
  Format.B8G8R8A8_SRGB,
  Format.R8G8B8A8_SRGB,
  Format.A8B8G8R8_SRGB_PACK32,
  Format.B8G8R8A8_UNORM,
  Format.R8G8B8A8_UNORM,
];

export function isShared(mode: vk.PresentModeKHR): boolean {
  return mode === Mode.SHARED_DEMAND_REFRESH || mode === Mode.SHARED_CONTINUOUS_REFRESH;
}

function refuse(code: ErrorCode, summary: string, hint: string, reasons?: string[]): never {
  throw new VulkanError(code, summary, { hint, reasons });
}

/** A surface lists every mode that it has, also those whose extension the device was made without. */
function usableModes({ presentModes, hasExtension }: SurfaceSupport): vk.PresentModeKHR[] {
  const latestReady = ['VK_KHR_present_mode_fifo_latest_ready', 'VK_EXT_present_mode_fifo_latest_ready'];
  return presentModes.filter((mode) =>
    isShared(mode)
      ? hasExtension('VK_KHR_shared_presentable_image')
      : mode !== Mode.FIFO_LATEST_READY || latestReady.some(hasExtension),
  );
}

function choosePresentMode(options: SwapchainOptions, support: SurfaceSupport): vk.PresentModeKHR {
  const usable = usableModes(support);
  const mode = [...options.presentModes, Mode.FIFO, ...usable].find((each) => usable.includes(each));
  return (
    mode ??
    refuse(
      'failed_query_surface_support_details',
      'the surface has no present mode',
      'Select the GPU with this surface.',
    )
  );
}

export function chooseFormat(options: SwapchainOptions, support: SurfaceSupport): vk.SurfaceFormatKHR {
  const wanted = [
    ...options.formats,
    ...defaultFormats.map((format) => ({ format, colorSpace: vk.ColorSpaceKHR.SRGB_NONLINEAR })),
  ];
  // Early drivers say "any format" with a single UNDEFINED.
  const any = support.formats.length === 1 && support.formats[0]!.format === Format.UNDEFINED;
  const offered = any ? wanted.map(({ format }) => ({ ...support.formats[0]!, format })) : support.formats;
  const candidates = [
    ...wanted.filter(({ format, colorSpace }) =>
      offered.some((each) => each.format === format && each.colorSpace === colorSpace),
    ),
    ...offered.filter(({ colorSpace }) => colorSpace === vk.ColorSpaceKHR.SRGB_NONLINEAR),
    ...offered,
  ];
  if (candidates.length === 0) {
    refuse('failed_query_surface_support_details', 'the surface has no format', 'Select the GPU with this surface.');
  }
  const lacking = (format: vk.Format): number => (options.usage & ~support.formatUsage(format)) >>> 0;
  return (
    candidates.find(({ format }) => lacking(format) === 0) ??
    refuse(
      'required_usage_not_supported',
      `no format of the surface allows ${flagNames('ImageUsageFlags', options.usage)}`,
      'Render into an image of your own, and copy or blit it to the swapchain.',
      [
        ...new Set(
          offered.map(
            ({ format }) => `${enumName('Format', format)} lacks ${flagNames('ImageUsageFlags', lacking(format))}`,
          ),
        ),
      ],
    )
  );
}

function chooseImageCount(
  options: SwapchainOptions,
  { minImageCount, maxImageCount }: vk.SurfaceCapabilitiesKHR,
): number {
  const most = maxImageCount === 0 ? Infinity : maxImageCount;
  const { requiredImageCount: required, desiredImageCount } = options;
  // One above the minimum lets the app draw while the compositor holds an image.
  if (required === undefined) return Math.min(Math.max(desiredImageCount ?? minImageCount + 1, minImageCount), most);
  const hint = 'Use setDesiredMinImageCount, which takes the nearest count that works.';
  if (required < minImageCount) {
    refuse(
      'required_min_image_count_too_low',
      `${required} images are required, and the least is ${minImageCount}`,
      hint,
    );
  }
  if (required > most) {
    refuse('required_min_image_count_too_high', `${required} images are required, and the most is ${most}`, hint);
  }
  return required;
}

function chooseExtent(
  options: SwapchainOptions,
  support: SurfaceSupport,
  capabilities: vk.SurfaceCapabilitiesKHR,
  transform: number,
): Size {
  const { currentExtent, minImageExtent: least, maxImageExtent: most } = capabilities;
  const size =
    currentExtent.width === UNDEFINED_EXTENT
      ? (options.extent ?? support.windowSize ?? { width: 256, height: 256 })
      : currentExtent;
  if ([size, most].some(({ width, height }) => width === 0 || height === 0)) {
    refuse(
      'surface_zero_extent',
      'the surface has no area, as when its window is minimised',
      'Build again after the next resize. FrameLoop does.',
    );
  }
  const { width, height } = preRotation(transform, size).extent;
  return {
    width: Math.min(Math.max(width, least.width), most.width),
    height: Math.min(Math.max(height, least.height), most.height),
  };
}

function chooseBit(type: string, wanted: number | undefined, supported: number, defaults: number[]): number {
  if (wanted === undefined) return defaults.find((bit) => bit & supported) ?? supported & -supported;
  if (wanted & supported && (wanted & (wanted - 1)) === 0) return wanted;
  return refuse(
    'swapchain_option_not_supported',
    `the surface does not support ${flagNames(type, wanted)}`,
    `Use one of ${flagNames(type, supported)}.`,
  );
}

const flagExtensions: [number, string[]][] = [
  [Create.MUTABLE_FORMAT, ['VK_KHR_swapchain_mutable_format']],
  [Create.DEFERRED_MEMORY_ALLOCATION, ['VK_KHR_swapchain_maintenance1', 'VK_EXT_swapchain_maintenance1']],
];

function chooseFlags(options: SwapchainOptions, support: SurfaceSupport): number {
  const flags = options.flags | (options.viewFormats.length > 0 ? Create.MUTABLE_FORMAT : 0);
  for (const [flag, names] of flagExtensions) {
    if (!(flags & flag) || names.some(support.hasExtension)) continue;
    const summary = `${flagNames('SwapchainCreateFlagsKHR', flag)} needs ${names.join(' or ')}`;
    refuse('swapchain_option_not_supported', summary, 'Ask for it with PhysicalDeviceSelector.addRequiredExtension.');
  }
  return flags;
}

export function planSwapchain(options: SwapchainOptions, support: SurfaceSupport): SwapchainPlan {
  const presentMode = choosePresentMode(options, support);
  const { capabilities, compatibleModes } = support.forMode(presentMode);
  const unsupported = (options.usage & ~capabilities.supportedUsageFlags) >>> 0;
  if (unsupported) {
    const hint = `It supports ${flagNames('ImageUsageFlags', capabilities.supportedUsageFlags)}: render into an image of your own and copy it over.`;
    refuse(
      'required_usage_not_supported',
      `the surface does not support ${flagNames('ImageUsageFlags', unsupported)}`,
      hint,
    );
  }
  if (options.layers > capabilities.maxImageArrayLayers) {
    refuse(
      'swapchain_option_not_supported',
      `the surface does not support ${options.layers} layers`,
      `The most is ${capabilities.maxImageArrayLayers}.`,
    );
  }
  const { format, colorSpace } = chooseFormat(options, support);
  const flags = chooseFlags(options, support);
  const { currentTransform, supportedTransforms, supportedCompositeAlpha } = capabilities;
  // An app that knows nothing of pre-rotation is right with IDENTITY: the compositor turns the picture.
  const transform = options.transform === 'current' ? currentTransform : options.transform;
  const preTransform = chooseBit('SurfaceTransformFlagsKHR', transform, supportedTransforms, [
    vk.SurfaceTransformFlagsKHR.IDENTITY,
    currentTransform,
  ]);
  const { OPAQUE, INHERIT } = vk.CompositeAlphaFlagsKHR;
  const switchable = options.switchableModes.filter(
    (mode) => compatibleModes?.includes(mode) && usableModes(support).includes(mode),
  );
  const presentModes = [...new Set([presentMode, ...switchable])];
  // The images must be enough for whichever mode the swapchain is switched to.
  const minImageCount = Math.max(...presentModes.map((mode) => support.forMode(mode).capabilities.minImageCount));
  const families = [...new Set(options.families)];
  return {
    flags,
    minImageCount: chooseImageCount(
      options,
      isShared(presentMode)
        ? { ...capabilities, minImageCount: 1, maxImageCount: 1 }
        : { ...capabilities, minImageCount },
    ),
    imageFormat: format,
    imageColorSpace: colorSpace,
    imageExtent: chooseExtent(options, support, capabilities, preTransform),
    imageArrayLayers: options.layers,
    imageUsage:
      (options.usage | (options.optionalUsage & capabilities.supportedUsageFlags & support.formatUsage(format))) >>> 0,
    imageSharingMode: families.length > 1 ? vk.SharingMode.CONCURRENT : vk.SharingMode.EXCLUSIVE,
    queueFamilyIndices: families.length > 1 ? families : [],
    preTransform,
    compositeAlpha: chooseBit('CompositeAlphaFlagsKHR', options.alpha, supportedCompositeAlpha, [OPAQUE, INHERIT]),
    presentMode,
    clipped: options.clipped,
    next: mergeChains<SwapchainChain>(
      flags & Create.MUTABLE_FORMAT
        ? { ImageFormatListCreateInfo: { viewFormats: [...new Set([format, ...options.viewFormats])] } }
        : {},
      compatibleModes ? { SwapchainPresentModesCreateInfoKHR: { presentModes } } : {},
      ...options.next,
    ),
  };
}
