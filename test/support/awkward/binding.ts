/** What buffers and images need of their memory: types, alignment, granularity and dedicated allocations. */
import { vk } from 'vkstrap';
import { GRANULARITY, OFFSET_ALIGNMENT, TYPE } from './gpu.js';

export const ALIGNMENT = { linear: 1024, optimal: 64 * 1024 };

const { COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT, TRANSIENT_ATTACHMENT } = vk.ImageUsageFlags;

/** The specification lets a driver require a dedicated allocation only for these. */
export function isExternal({ next }) {
  return Object.keys(next ?? {}).some((name) => name.startsWith('ExternalMemory'));
}

function pageOf(offset) {
  return Math.floor(offset / GRANULARITY);
}

function sharePage(a, b) {
  return pageOf(a.start) <= pageOf(b.end - 1) && pageOf(b.start) <= pageOf(a.end - 1);
}

export function bindingHooks(table, allocations, { requiresDedicated, demand }) {
  const resources = { buffer: new Map(), image: new Map() };

  function describe(kind, info) {
    const isOptimal = kind === 'image' && info.tiling !== vk.ImageTiling.LINEAR;
    const types = [TYPE.device, TYPE.amd];
    if (!isOptimal) types.push(TYPE.stale, TYPE.host, TYPE.cached, TYPE.bar);
    if (isOptimal && info.usage & TRANSIENT_ATTACHMENT) types.push(TYPE.lazy);
    const required = requiresDedicated(info);
    const isAttachment = isOptimal && (info.usage & (COLOR_ATTACHMENT | DEPTH_STENCIL_ATTACHMENT)) !== 0;
    return { tiling: isOptimal ? 'optimal' : 'linear', types, required, preferred: required || isAttachment };
  }

  function create(kind, next, info) {
    const handle = next(info);
    resources[kind].set(handle, describe(kind, info));
    return handle;
  }

  function destroy(kind, next, handle) {
    next(handle);
    resources[kind].get(handle)?.unbind?.();
    resources[kind].delete(handle);
  }

  function stricter({ tiling, types }, { size }) {
    const memoryTypeBits = types.reduce((bits, type) => bits | (1 << type), 0);
    return { size, alignment: BigInt(ALIGNMENT[tiling]), memoryTypeBits };
  }

  function stricter2(resource, real) {
    for (const [name, link] of Object.entries<object>(real.next ?? {})) {
      if (!name.startsWith('MemoryDedicatedRequirements')) continue;
      const { required, preferred } = resource;
      Object.assign(link, { requiresDedicatedAllocation: required, prefersDedicatedAllocation: preferred });
    }
    return { ...real, memoryRequirements: stricter(resource, real.memoryRequirements) };
  }

  /** Checks a binding, and gives the memory that really backs it. */
  function bind(kind, handle, memory, offset) {
    const resource = resources[kind].get(handle);
    const allocation = allocations.get(memory);
    const needs =
      kind === 'image' ? table.getImageMemoryRequirements(handle) : table.getBufferMemoryRequirements(handle);
    const start = Number(offset ?? 0);
    const range = { start, end: start + Number(needs.size) };
    demand(resource.types.includes(allocation.type), `the ${kind} cannot be in memory type ${allocation.type}`);
    demand(start % ALIGNMENT[resource.tiling] === 0, `the ${kind} is misaligned at ${start}`);
    demand(range.end <= allocation.size, `the ${kind} ends past its memory`);
    if (resource.required || allocation.dedicatedTo) {
      demand(allocation.dedicatedTo === handle, `the memory is not dedicated to this ${kind}`);
    }
    const others = resource.tiling === 'linear' ? allocation.optimal : allocation.linear;
    const isApart = [...others].every((other) => !sharePage(range, other));
    demand(isApart, 'a linear and an optimal resource are within bufferImageGranularity');
    allocation[resource.tiling].add(range);
    resource.unbind = () => allocation[resource.tiling].delete(range);
    return allocation.backing;
  }

  function bindAll(kind, infos) {
    return infos.map((info) => ({ ...info, memory: bind(kind, info[kind], info.memory, info.memoryOffset) }));
  }

  function demandAligned(offset = 0) {
    demand(Number(offset) % OFFSET_ALIGNMENT === 0, `a descriptor's offset of ${offset} is misaligned`);
  }

  return {
    createBuffer: (next, info) => create('buffer', next, info),
    createImage: (next, info) => create('image', next, info),
    destroyBuffer: (next, buffer) => destroy('buffer', next, buffer),
    destroyImage: (next, image) => destroy('image', next, image),
    getBufferMemoryRequirements: (next, buffer) => stricter(resources.buffer.get(buffer), next(buffer)),
    getImageMemoryRequirements: (next, image) => stricter(resources.image.get(image), next(image)),
    getBufferMemoryRequirements2: (next, info, chain) =>
      stricter2(resources.buffer.get(info.buffer), next(info, chain)),
    getImageMemoryRequirements2: (next, info, chain) => stricter2(resources.image.get(info.image), next(info, chain)),
    getDeviceBufferMemoryRequirements: (next, info, chain) =>
      stricter2(describe('buffer', info.createInfo), next(info, chain)),
    getDeviceImageMemoryRequirements: (next, info, chain) =>
      stricter2(describe('image', info.createInfo), next(info, chain)),
    bindBufferMemory: (next, buffer, memory, offset) => next(buffer, bind('buffer', buffer, memory, offset), offset),
    bindImageMemory: (next, image, memory, offset) => next(image, bind('image', image, memory, offset), offset),
    bindBufferMemory2: (next, infos) => next(bindAll('buffer', infos)),
    bindImageMemory2: (next, infos) => next(bindAll('image', infos)),
    updateDescriptorSets(next, writes, copies) {
      const buffers = (writes ?? []).flatMap(({ bufferInfo }) => bufferInfo ?? []);
      for (const { offset } of buffers) demandAligned(offset);
      next(writes, copies);
    },
    cmdBindDescriptorSets(next, commands, bindPoint, layout, first, sets, dynamicOffsets) {
      for (const offset of dynamicOffsets ?? []) demandAligned(offset);
      next(commands, bindPoint, layout, first, sets, dynamicOffsets);
    },
  };
}
