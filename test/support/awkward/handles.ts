/**
 * Handles that are reused at once. Each type of each device counts from 1, so types and devices share values, and a
 * swapchain takes over the image handles of its `oldSwapchain`.
 */
import { whenDone } from 'vkstrap';
import { findCommand, findStruct, handles, structOf } from '../../../src/vk/schema.js';

/** Not DeviceMemory: a table keeps its mappings beneath every layer, by the driver's handle. */
const REUSED =
  `Buffer BufferView Image ImageView Sampler Fence Semaphore Event QueryPool CommandPool ShaderModule Pipeline
  PipelineLayout DescriptorSetLayout DescriptorPool RenderPass Framebuffer SwapchainKHR`.split(/\s+/);

/** The handles of one type. */
class Numbering {
  real = new Map();
  #freed = [];

  add(real) {
    const handle = this.#freed.pop() ?? BigInt(this.real.size + 1);
    this.real.set(handle, real);
    return handle;
  }

  remove(handle) {
    if (this.real.delete(handle)) this.#freed.push(handle);
  }
}

export function handleHooks({ demand }) {
  const numberings = new Map(REUSED.map((type) => [type, new Numbering()]));
  const images = numberings.get('Image');
  /** For each swapchain: its images' handles once it has listed them, and the record of the one that it replaced. */
  const swapchains = new Map();

  function realHandle(type, handle) {
    const numbering = numberings.get(type);
    if (!numbering) return handle;
    demand(numbering.real.has(handle), `${type} ${handle} does not exist`);
    return numbering.real.get(handle);
  }

  function realStruct(struct, value) {
    const copy = { ...value };
    for (const field of struct.visible) {
      if (field.name in value) copy[field.name] = realValue(field, value[field.name]);
    }
    if (struct.byName.has('objectHandle')) {
      const type = REUSED.find((name) => handles[name].objectType === value.objectType);
      copy.objectHandle = realHandle(type, value.objectHandle);
    }
    return copy;
  }

  function realValue(field, value) {
    if (!value) return value;
    if (field.shape === 'next') {
      const links = Object.entries(value).filter(([, link]) => link);
      return Object.fromEntries(links.map(([name, link]) => [name, realStruct(findStruct(name), link)]));
    }
    if (field.kind !== 'handle' && field.kind !== 'struct') return value;
    const isList = Array.isArray(value) || value instanceof BigUint64Array;
    if (isList) return [...value].map((element) => realValue(field, element));
    return field.kind === 'handle' ? realHandle(field.ref, value) : realStruct(structOf(field), value);
  }

  function numbered(numbering, value) {
    if (Array.isArray(value)) return value.map((element) => numbered(numbering, element));
    if (typeof value === 'bigint') return numbering.add(value);
    return value && { ...value, value: numbered(numbering, value.value) };
  }

  function translating(name) {
    const { fields, visible } = findCommand(name);
    const created = numberings.get(fields.find(({ role }) => role === 'out')?.ref);
    const destroyed = name.startsWith('destroy') ? numberings.get(visible[0]?.ref) : undefined;
    return (next, ...args) => {
      const result = next(...args.map((value, at) => (visible[at] ? realValue(visible[at], value) : value)));
      destroyed?.remove(args[0]);
      return created ? whenDone(result, (value) => numbered(created, value)) : result;
    };
  }

  function takeOver(old, realImages) {
    return realImages.map((real) => {
      const handle = old?.images?.shift();
      if (handle === undefined) return images.add(real);
      images.real.set(handle, real);
      return handle;
    });
  }

  return {
    otherCommands: translating,
    createSwapchainKHR(next, info) {
      const old = swapchains.get(info.oldSwapchain);
      const swapchain = translating('createSwapchainKHR')(next, info);
      swapchains.set(swapchain, { old });
      return swapchain;
    },
    getSwapchainImagesKHR(next, swapchain) {
      const realImages = next(realHandle('SwapchainKHR', swapchain));
      const record = swapchains.get(swapchain);
      record.images ??= takeOver(record.old, realImages);
      return [...record.images];
    },
    destroySwapchainKHR(next, swapchain) {
      translating('destroySwapchainKHR')(next, swapchain);
      const left = swapchains.get(swapchain)?.images?.splice(0) ?? [];
      for (const image of left) images.remove(image);
      swapchains.delete(swapchain);
    },
  };
}
