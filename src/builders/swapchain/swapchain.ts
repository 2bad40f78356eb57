import { attempt } from '../../errors/index.js';
import type { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import type { SwapchainPlan } from './plan.js';
import type { Target } from './support.js';

const Usage = vk.ImageUsageFlags;
const VIEW_USAGE = Usage.SAMPLED | Usage.STORAGE | Usage.COLOR_ATTACHMENT | Usage.INPUT_ATTACHMENT;

function createViews(
  target: Target,
  images: vk.Image[],
  plan: SwapchainPlan,
  next: vk.ImageViewCreateInfoNext,
  lifetime: Lifetime,
): vk.ImageView[] {
  const { device } = target;
  const { imageFormat: format, imageArrayLayers: layerCount, imageUsage } = plan;
  const usageAllowsViews = (imageUsage & VIEW_USAGE) !== 0;
  const hasMemory = (plan.flags & vk.SwapchainCreateFlagsKHR.DEFERRED_MEMORY_ALLOCATION) === 0;
  if (!usageAllowsViews || !hasMemory) return [];
  return images.map((image) => {
    const view = device.createImageView({
      image,
      viewType: layerCount > 1 ? vk.ImageViewType.TYPE_2D_ARRAY : vk.ImageViewType.TYPE_2D,
      format,
      subresourceRange: { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount },
      next,
    });
    lifetime.defer(() => device.destroyImageView(view));
    return view;
  });
}

/** A swapchain with its images and their views, from {@link SwapchainBuilder}. */
export class Swapchain {
  /** The raw handle. */
  readonly handle: vk.SwapchainKHR;
  /** Its images. */
  readonly images: readonly vk.Image[];
  /** A view of each image. Empty where Vulkan allows none: with transfer usage alone, or deferred memory allocation. */
  readonly imageViews: readonly vk.ImageView[];
  /** The format of the images. */
  readonly format: vk.Format;
  /** Their colour space. */
  readonly colorSpace: vk.ColorSpaceKHR;
  /** Their size in pixels. */
  readonly extent: { readonly width: number; readonly height: number };
  /** Their usage. */
  readonly imageUsage: vk.ImageUsageFlags;
  /** Their layers. */
  readonly imageArrayLayers: number;
  /** The present mode. */
  readonly presentMode: vk.PresentModeKHR;
  /** The modes that a present may switch to: more than one only with swapchain maintenance. */
  readonly presentModes: readonly vk.PresentModeKHR[];
  /** The transform that the app applies itself. See {@link preRotation}. */
  readonly preTransform: vk.SurfaceTransformFlagsKHR;
  /** How its alpha is composited. */
  readonly compositeAlpha: vk.CompositeAlphaFlagsKHR;
  /** @internal */
  readonly lifetime: Lifetime;
  /** @internal Whether it has been passed as an old swapchain, which can be done once. */
  retired = false;

  /** @internal */
  constructor(
    target: Target,
    handle: vk.SwapchainKHR,
    plan: SwapchainPlan,
    viewNext: vk.ImageViewCreateInfoNext,
    lifetime: Lifetime,
  ) {
    this.handle = handle;
    this.lifetime = lifetime;
    const images = attempt('failed_get_swapchain_images', () => target.device.getSwapchainImagesKHR(handle)).unwrap();
    this.images = images;
    this.imageViews = attempt('failed_create_swapchain_image_views', () =>
      createViews(target, images, plan, viewNext, lifetime),
    ).unwrap();
    this.format = plan.imageFormat;
    this.colorSpace = plan.imageColorSpace;
    this.extent = Object.freeze({ ...plan.imageExtent });
    this.imageUsage = plan.imageUsage;
    this.imageArrayLayers = plan.imageArrayLayers;
    this.presentMode = plan.presentMode;
    this.presentModes = plan.next.SwapchainPresentModesCreateInfoKHR?.presentModes ?? [plan.presentMode];
    this.preTransform = plan.preTransform;
    this.compositeAlpha = plan.compositeAlpha;
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /** Destroys the views and the swapchain, which the GPU must be done with. A second call does nothing. */
  destroy(): void {
    this.lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
