/** From what was asked of a SwapchainBuilder and what the surface supports, to a create-info or an error. */
import { VulkanError, type ErrorCode } from '../../errors/index.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import { mergeChains } from '../chains.js';
import { flagNeeds, HOW_TO_ENABLE, needOfValue, unmet, usageNeeds, type BitNeeds, type Enabled } from './needs.js';
import { preRotation } from './pre-rotation.js';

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
  next: vk.SwapchainCreateInfoKHRNext[];
}

export interface ModeSupport {
  capabilities: vk.SurfaceCapabilitiesKHR;
  /** With swapchain maintenance: the modes that one swapchain can switch to. */
  compatibleModes?: vk.PresentModeKHR[];
}

export interface SurfaceSupport extends Enabled {
  /** Those whose extensions are on. */
  formats: readonly vk.SurfaceFormatKHR[];
  presentModes: readonly vk.PresentModeKHR[];
  forMode(mode: vk.PresentModeKHR): ModeSupport;
  /** The usage that images of a format can have. */
  formatUsage(format: vk.Format): number;
  windowSize: Size | undefined;
}

export type SwapchainPlan = Required<
  Omit<vk.SwapchainCreateInfoKHR, 'surface' | 'oldSwapchain' | 'queueFamilyIndexCount'>
> & { imageExtent: Size };

const { Format, PresentModeKHR: Mode, SwapchainCreateFlagsKHR: Create } = vk;
/** The width of a surface that takes its size from the swapchain. */
const UNDEFINED_EXTENT = 0xffffffff;
const FALLBACK_SIZE = { width: 256, height: 256 };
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

function refuseUnusableSurface(lacks: string): never {
  refuse('failed_query_surface_support_details', `the surface has no ${lacks}`, 'Select the GPU with this surface.');
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function usageNames(usage: number): string {
  return flagNames('ImageUsageFlags', usage);
}

function missingUsage(wanted: number, supported: number): number {
  return (wanted & ~supported) >>> 0;
}

/** A surface lists every mode that it has, also those whose extension or feature the device was made without. */
function usableModes(support: SurfaceSupport): vk.PresentModeKHR[] {
  return support.presentModes.filter((mode) => !unmet(needOfValue(mode), support));
}

function choosePresentMode(options: SwapchainOptions, support: SurfaceSupport): vk.PresentModeKHR {
  const usable = usableModes(support);
  if (usable.length === 0) refuseUnusableSurface('present mode');
  const wanted = [...options.presentModes, Mode.FIFO];
  return wanted.find((mode) => usable.includes(mode)) ?? usable[0]!;
}

/** The first mode, and those of the wanted ones that the swapchain can switch to from it. */
function chooseSwitchableModes(
  options: SwapchainOptions,
  support: SurfaceSupport,
  first: vk.PresentModeKHR,
): vk.PresentModeKHR[] {
  const { compatibleModes = [] } = support.forMode(first);
  const usable = usableModes(support);
  const others = options.switchableModes.filter((mode) => compatibleModes.includes(mode) && usable.includes(mode));
  return [...new Set([first, ...others])];
}

/** Early drivers say "any format" with a single UNDEFINED. */
function offeredFormats({ formats }: SurfaceSupport, wanted: vk.SurfaceFormatKHR[]): readonly vk.SurfaceFormatKHR[] {
  const takesAnyFormat = formats.length === 1 && formats[0]!.format === Format.UNDEFINED;
  if (!takesAnyFormat) return formats;
  const { colorSpace } = formats[0]!;
  return wanted.map(({ format }) => ({ format, colorSpace }));
}

export function chooseFormat(options: SwapchainOptions, support: SurfaceSupport): vk.SurfaceFormatKHR {
  const { SRGB_NONLINEAR } = vk.ColorSpaceKHR;
  const defaults = defaultFormats.map((format) => ({ format, colorSpace: SRGB_NONLINEAR }));
  const wanted = [...options.formats, ...defaults];
  const offered = offeredFormats(support, wanted);
  if (offered.length === 0) refuseUnusableSurface('format');

  const wantedAndOffered = wanted.filter(({ format, colorSpace }) =>
    offered.some((each) => each.format === format && each.colorSpace === colorSpace),
  );
  const offeredInSrgb = offered.filter(({ colorSpace }) => colorSpace === SRGB_NONLINEAR);
  const bestFirst = [...wantedAndOffered, ...offeredInSrgb, ...offered];
  const lacking = (format: vk.Format): number => missingUsage(options.usage, support.formatUsage(format));
  const chosen = bestFirst.find(({ format }) => lacking(format) === 0);
  if (chosen) return chosen;

  const summary = `no format of the surface allows ${usageNames(options.usage)}`;
  const hint = 'Render into an image of your own, and copy or blit it to the swapchain.';
  const reasons = offered.map(({ format }) => `${enumName('Format', format)} lacks ${usageNames(lacking(format))}`);
  refuse('required_usage_not_supported', summary, hint, [...new Set(reasons)]);
}

interface CountRange {
  least: number;
  most: number;
}

/** The images must be enough for whichever mode the swapchain is switched to. A shared mode has just one. */
function imageCountRange(support: SurfaceSupport, presentModes: vk.PresentModeKHR[]): CountRange {
  if (isShared(presentModes[0]!)) return { least: 1, most: 1 };
  const byMode = presentModes.map((mode) => support.forMode(mode).capabilities);
  const least = Math.max(...byMode.map(({ minImageCount }) => minImageCount));
  const { maxImageCount } = byMode[0]!;
  const unbounded = maxImageCount === 0;
  return { least, most: unbounded ? Infinity : maxImageCount };
}

function chooseImageCount(options: SwapchainOptions, { least, most }: CountRange): number {
  const required = options.requiredImageCount;
  if (required === undefined) {
    // One above the minimum lets the app draw while the compositor holds an image.
    const desired = options.desiredImageCount ?? least + 1;
    return clamp(desired, least, most);
  }
  const hint = 'Use setDesiredMinImageCount, which takes the nearest count that works.';
  if (required < least) {
    refuse('required_min_image_count_too_low', `${required} images are required, and the least is ${least}`, hint);
  }
  if (required > most) {
    refuse('required_min_image_count_too_high', `${required} images are required, and the most is ${most}`, hint);
  }
  return required;
}

function hasNoArea({ width, height }: Size): boolean {
  return width === 0 || height === 0;
}

function chooseExtent(
  options: SwapchainOptions,
  support: SurfaceSupport,
  capabilities: vk.SurfaceCapabilitiesKHR,
  transform: number,
): Size {
  const { currentExtent, minImageExtent: least, maxImageExtent: most } = capabilities;
  const desired = options.extent ?? support.windowSize ?? FALLBACK_SIZE;
  const size = currentExtent.width === UNDEFINED_EXTENT ? desired : currentExtent;
  if (hasNoArea(size) || hasNoArea(most)) {
    const hint = 'Build again after the next resize. FrameLoop does.';
    refuse('surface_zero_extent', 'the surface has no area, as when its window is minimised', hint);
  }
  const { width, height } = preRotation(transform, size).extent;
  return {
    width: clamp(width, least.width, most.width),
    height: clamp(height, least.height, most.height),
  };
}

function lowestBit(flags: number): number {
  return flags & -flags;
}

/** One of the supported bits: the wanted one, or else the first of the defaults, or else any. */
function chooseBit(type: string, wanted: number | undefined, supported: number, defaults: number[]): number {
  const isSupported = (bit: number): boolean => (bit & supported) !== 0;
  if (wanted === undefined) return defaults.find(isSupported) ?? lowestBit(supported);
  const isSingleBit = (wanted & (wanted - 1)) === 0;
  if (isSingleBit && isSupported(wanted)) return wanted;
  const summary = `the surface does not support ${flagNames(type, wanted)}`;
  refuse('swapchain_option_not_supported', summary, `Use one of ${flagNames(type, supported)}.`);
}

function chooseTransform(options: SwapchainOptions, capabilities: vk.SurfaceCapabilitiesKHR): number {
  const { currentTransform, supportedTransforms } = capabilities;
  const wanted = options.transform === 'current' ? currentTransform : options.transform;
  // An app that knows nothing of pre-rotation is right with IDENTITY: the compositor turns the picture.
  const defaults = [vk.SurfaceTransformFlagsKHR.IDENTITY, currentTransform];
  return chooseBit('SurfaceTransformFlagsKHR', wanted, supportedTransforms, defaults);
}

function chooseAlpha(options: SwapchainOptions, capabilities: vk.SurfaceCapabilitiesKHR): number {
  const { OPAQUE, INHERIT } = vk.CompositeAlphaFlagsKHR;
  return chooseBit('CompositeAlphaFlagsKHR', options.alpha, capabilities.supportedCompositeAlpha, [OPAQUE, INHERIT]);
}

function checkBitsAreOn(code: ErrorCode, type: string, flags: number, needs: BitNeeds, enabled: Enabled): void {
  for (const [bits, need] of needs) {
    const used = flags & bits;
    const lacks = used !== 0 && unmet(need, enabled);
    if (lacks) refuse(code, `${flagNames(type, used)} needs ${lacks}`, HOW_TO_ENABLE);
  }
}

function chooseFlags(options: SwapchainOptions, support: SurfaceSupport): number {
  const implied = options.viewFormats.length > 0 ? Create.MUTABLE_FORMAT : 0;
  const flags = options.flags | implied;
  checkBitsAreOn('swapchain_option_not_supported', 'SwapchainCreateFlagsKHR', flags, flagNeeds, support);
  return flags;
}

function checkUsageAndLayers(options: SwapchainOptions, capabilities: vk.SurfaceCapabilitiesKHR): void {
  const { supportedUsageFlags, maxImageArrayLayers } = capabilities;
  const missing = missingUsage(options.usage, supportedUsageFlags);
  if (missing !== 0) {
    const hint = `It supports ${usageNames(supportedUsageFlags)}: render into an image of your own and copy it over.`;
    refuse('required_usage_not_supported', `the surface does not support ${usageNames(missing)}`, hint);
  }
  if (options.layers > maxImageArrayLayers) {
    const hint = `The most is ${maxImageArrayLayers}.`;
    refuse('swapchain_option_not_supported', `the surface does not support ${options.layers} layers`, hint);
  }
}

export function planSwapchain(options: SwapchainOptions, support: SurfaceSupport): SwapchainPlan {
  const presentMode = choosePresentMode(options, support);
  const { capabilities, compatibleModes } = support.forMode(presentMode);
  checkUsageAndLayers(options, capabilities);
  checkBitsAreOn('required_usage_not_supported', 'ImageUsageFlags', options.usage, usageNeeds, support);
  const { format, colorSpace } = chooseFormat(options, support);
  const flags = chooseFlags(options, support);
  const preTransform = chooseTransform(options, capabilities);
  const presentModes = chooseSwitchableModes(options, support, presentMode);
  const extraUsage = options.optionalUsage & capabilities.supportedUsageFlags & support.formatUsage(format);
  const families = [...new Set(options.families)];
  const isConcurrent = families.length > 1;

  const chain: vk.SwapchainCreateInfoKHRNext = {};
  if (flags & Create.MUTABLE_FORMAT) {
    const viewFormats = [...new Set([format, ...options.viewFormats])];
    chain.ImageFormatListCreateInfo = { viewFormats };
  }
  if (compatibleModes) chain.SwapchainPresentModesCreateInfoKHR = { presentModes };

  return {
    flags,
    minImageCount: chooseImageCount(options, imageCountRange(support, presentModes)),
    imageFormat: format,
    imageColorSpace: colorSpace,
    imageExtent: chooseExtent(options, support, capabilities, preTransform),
    imageArrayLayers: options.layers,
    imageUsage: (options.usage | extraUsage) >>> 0,
    imageSharingMode: isConcurrent ? vk.SharingMode.CONCURRENT : vk.SharingMode.EXCLUSIVE,
    queueFamilyIndices: isConcurrent ? families : [],
    preTransform,
    compositeAlpha: chooseAlpha(options, capabilities),
    presentMode,
    clipped: options.clipped,
    next: mergeChains(chain, ...options.next),
  };
}
