/** Notes the facts of new objects, and what is bound to what. */
import * as vk from '../../../vk/namespace.js';
import type { TopicContext, Watchers } from '../topic.js';
import { bufferFacts, bufferViewFacts, imageFacts, memoryFacts, resourceFacts, viewFacts } from './facts.js';
import type { ImageFacts } from './facts.js';

const ANY_USAGE = ~0;

/** Whether a struct whose name matches is chained. */
export function chains({ next }: { next?: object }, name: RegExp): boolean {
  return Object.entries(next ?? {}).some(([key, value]) => value && name.test(key));
}

function usageOf(info: { next?: object }, usage = 0): number {
  return chains(info, /UsageFlags2|StencilUsage/) ? ANY_USAGE : usage;
}

export function factsOfImage(info: vk.ImageCreateInfo): ImageFacts {
  const { flags = 0, format = 0, mipLevels = 0, arrayLayers = 0, samples = 0, tiling = 0 } = info;
  const { width = 0, height = 0, depth = 0 } = info.extent ?? {};
  const isBoundInParts = (flags & (vk.ImageCreateFlags.SPARSE_BINDING | vk.ImageCreateFlags.DISJOINT)) !== 0;
  return {
    usage: usageOf(info, info.usage),
    hasOtherBacking: isBoundInParts || chains(info, /External|Swapchain|Metal|Native|CreateFlags2/),
    flags,
    type: info.imageType ?? vk.ImageType.TYPE_1D,
    format,
    extent: { width, height, depth },
    levels: mipLevels,
    layers: arrayLayers,
    samples,
    tiling,
  };
}

function factsOfSwapchainImages(info: vk.SwapchainCreateInfoKHR): ImageFacts {
  const isMutable = (info.flags ?? 0) & vk.SwapchainCreateFlagsKHR.MUTABLE_FORMAT;
  const facts = factsOfImage({
    flags: isMutable ? vk.ImageCreateFlags.MUTABLE_FORMAT | vk.ImageCreateFlags.EXTENDED_USAGE : 0,
    imageType: vk.ImageType.TYPE_2D,
    format: info.imageFormat ?? 0,
    extent: { ...info.imageExtent, depth: 1 },
    mipLevels: 1,
    arrayLayers: info.imageArrayLayers ?? 0,
    samples: 1,
    usage: usageOf(info, info.imageUsage),
  });
  return { ...facts, hasOtherBacking: true };
}

export function recordingWatchers({ find }: TopicContext): Watchers {
  const swapchains = new WeakMap<object, ImageFacts>();

  function bind(type: string, handle: bigint, memory: bigint | null | undefined): void {
    const facts = resourceFacts(find(type, handle));
    const bound = find('DeviceMemory', memory);
    if (facts && bound) facts.memory = bound;
    else if (facts) facts.hasOtherBacking = true;
  }

  /** Some of several binds may have succeeded. */
  function loseTrack(type: string, handle: bigint): void {
    bind(type, handle, undefined);
  }

  return {
    allocateMemory: {
      after(memory, { allocationSize = 0, memoryTypeIndex = 0 }) {
        memoryFacts.set(find('DeviceMemory', memory), { size: Number(allocationSize), typeIndex: memoryTypeIndex });
      },
    },
    createBuffer: {
      after(buffer, info) {
        const isSparse = ((info.flags ?? 0) & vk.BufferCreateFlags.SPARSE_BINDING) !== 0;
        bufferFacts.set(find('Buffer', buffer), {
          flags: info.flags ?? 0,
          size: Number(info.size ?? 0),
          usage: usageOf(info, info.usage),
          hasOtherBacking: isSparse || chains(info, /External/),
        });
      },
    },
    createImage: { after: (image, info) => imageFacts.set(find('Image', image), factsOfImage(info)) },
    createImageView: {
      after(view, { image: handle, viewType = 0, format = 0, subresourceRange = {} }) {
        const { aspectMask = 0, baseMipLevel = 0, baseArrayLayer = 0, layerCount = 0 } = subresourceRange;
        const image = find('Image', handle)!;
        const facts = imageFacts.get(image);
        const all = facts && facts.type !== vk.ImageType.TYPE_3D ? facts.layers : Infinity;
        viewFacts.set(find('ImageView', view), {
          image,
          type: viewType,
          format,
          aspects: aspectMask,
          baseLevel: baseMipLevel,
          layers: layerCount === vk.REMAINING_ARRAY_LAYERS ? all - baseArrayLayer : layerCount,
        });
      },
    },
    createBufferView: {
      after(view, { buffer, format = 0 }) {
        bufferViewFacts.set(find('BufferView', view), { buffer: find('Buffer', buffer)!, format });
      },
    },
    createSwapchainKHR: {
      after(handle, info) {
        const swapchain = find('SwapchainKHR', handle);
        if (swapchain) swapchains.set(swapchain, factsOfSwapchainImages(info));
      },
    },
    getSwapchainImagesKHR: {
      after(_, handle) {
        const swapchain = find('SwapchainKHR', handle)!;
        const facts = swapchains.get(swapchain);
        if (!facts) return;
        for (const image of swapchain.children ?? []) {
          // Where swapchains share a handle, a call does not say whose image it means.
          const found = find('Image', image.handle);
          if (found === image) imageFacts.set(image, facts);
          else imageFacts.forget(found);
        }
      },
    },
    bindBufferMemory: { after: (_, buffer, memory) => bind('Buffer', buffer, memory) },
    bindImageMemory: { after: (_, image, memory) => bind('Image', image, memory) },
    bindBufferMemory2: {
      after: (_, infos) => infos.forEach(({ buffer, memory }) => bind('Buffer', buffer, memory)),
      failed: (_, infos) => infos.forEach(({ buffer }) => loseTrack('Buffer', buffer)),
    },
    bindImageMemory2: {
      after: (_, infos) => infos.forEach(({ image, memory }) => bind('Image', image, memory)),
      failed: (_, infos) => infos.forEach(({ image }) => loseTrack('Image', image)),
    },
  };
}
