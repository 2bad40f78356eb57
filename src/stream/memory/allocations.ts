import { ImageCreateFlags, MemoryPropertyFlags } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';
import { Allocation, type Binding } from './allocation.js';
import { overlapOf, type Range } from './pages.js';
import type { RealDevice } from './real-device.js';
import { RealMemory } from './real-memory.js';
import { writingOfBuffer, writingOfImage, type Writing } from './usage.js';

export type ResourceKind = 'buffer' | 'image';

interface Resource {
  readonly writing: Writing;
  /** Undefined where the driver has to be asked. */
  readonly size: number | undefined;
  readonly bindings: Binding[];
}

function chainHas({ next }: vk.MemoryAllocateInfo, prefix: string): boolean {
  return Object.entries(next ?? {}).some(([name, struct]) => struct && name.startsWith(prefix));
}

/** The host-visible allocations of a device, and what is bound to them. */
export class Allocations {
  readonly #device: RealDevice;
  readonly #all = new Map<unknown, Allocation>();
  readonly #resources = { buffer: new Map<unknown, Resource>(), image: new Map<unknown, Resource>() };

  constructor(device: RealDevice) {
    this.#device = device;
  }

  get(memory: unknown): Allocation | undefined {
    return this.#all.get(memory);
  }

  /** New memory is set to zeros, which is what every base starts as. A write that equals the base is never sent. */
  allocate(memory: bigint, info: vk.MemoryAllocateInfo): void {
    this.#all.delete(memory);
    const flags = this.#device.flagsOf(info.memoryTypeIndex ?? 0);
    if ((flags & MemoryPropertyFlags.HOST_VISIBLE) === 0) return;
    const size = Number(info.allocationSize ?? 0) || Infinity;
    const allocation = this.#add(memory, size, flags);
    const isImported = chainHas(info, 'Import') || size === Infinity;
    allocation.isOpenToAll = isImported || chainHas(info, 'Export');
    if (isImported) allocation.stale.add({ start: 0, end: size });
    else this.#restore(allocation, { start: 0, end: size });
  }

  /** For memory that was allocated out of our sight. */
  adopt(memory: bigint): Allocation {
    const allocation = this.#add(memory, Infinity, MemoryPropertyFlags.HOST_VISIBLE);
    allocation.isOpenToAll = true;
    return allocation;
  }

  #add(memory: bigint, size: number, flags: number): Allocation {
    const allocation = new Allocation(new RealMemory(this.#device, memory, size, flags));
    this.#all.set(memory, allocation);
    return allocation;
  }

  free(memory: unknown): void {
    this.#all.delete(memory);
  }

  /** Makes a range as the base has it. What is out of reach is read at its next mapping instead. */
  #restore({ real, stale }: Allocation, range: Range): void {
    stale.add(range);
    const existing = this.#device.mappingOf(real.handle);
    let mapping = existing;
    try {
      mapping ??= { address: this.#device.map(real.handle, real.size), start: 0, end: real.size };
    } catch {
      // The program has not asked to map it, and must not fail because we could not.
      return;
    }
    try {
      const reachable = overlapOf(range, mapping);
      for (const part of reachable ? stale.take(reachable) : []) real.restore(part, mapping);
    } finally {
      if (!existing) this.#device.unmap(real.handle);
    }
  }

  createBuffer(buffer: bigint, info: vk.BufferCreateInfo): void {
    this.#resources.buffer.set(buffer, { writing: writingOfBuffer(info), size: Number(info.size), bindings: [] });
  }

  createImage(image: bigint, info: vk.ImageCreateInfo): void {
    // An image with planes apart has no size of its own, so each is taken to reach the end of its memory.
    const isDisjoint = ((info.flags ?? 0) & ImageCreateFlags.DISJOINT) !== 0;
    const writing = isDisjoint ? 'any-time' : writingOfImage(info);
    this.#resources.image.set(image, { writing, size: isDisjoint ? Infinity : undefined, bindings: [] });
  }

  bind(kind: ResourceKind, handle: unknown, memory: unknown, offset: unknown): void {
    const allocation = this.get(memory);
    const resource = this.#resources[kind].get(handle);
    if (!allocation) return;
    if (!resource) return this.openToAll(memory);
    const start = Number(offset ?? 0);
    const end = Math.min(start + (resource.size ?? this.#device.sizeOfImage(handle as bigint)), allocation.real.size);
    const binding = { allocation, start, end, writing: resource.writing, isBuffer: kind === 'buffer' };
    resource.bindings.push(binding);
    allocation.bindings.add(binding);
  }

  /** For a binding whose place we do not follow. */
  openToAll(memory: unknown): void {
    const allocation = this.get(memory);
    if (allocation) allocation.isOpenToAll = true;
  }

  bindingsOf(kind: ResourceKind, handle: unknown): readonly Binding[] {
    return this.#resources[kind].get(handle)?.bindings ?? [];
  }

  destroy(kind: ResourceKind, handle: unknown): void {
    for (const binding of this.bindingsOf(kind, handle)) {
      binding.allocation.bindings.delete(binding);
      if (binding.writing === 'opaque') this.#wipe(binding);
    }
    this.#resources[kind].delete(handle);
  }

  /** An opaque image was never read, so the base knows nothing of what it leaves behind for the next resource there. */
  #wipe(image: Binding): void {
    const { allocation } = image;
    if (this.get(allocation.real.handle) !== allocation) return;
    const isAliased = allocation.isOpenToAll || [...allocation.bindings].some((other) => overlapOf(other, image));
    if (isAliased) allocation.stale.add(image);
    else this.#restore(allocation, image);
  }
}
