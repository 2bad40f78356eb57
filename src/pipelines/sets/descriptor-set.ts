import type { Device } from '../../builders/device/device.js';
import { describeValue, invalidArgument, objectDestroyed } from '../../errors/index.js';
import * as vk from '../../vk/namespace.js';
import type { LayoutDescription, SetDescription, SetLayout } from '../layouts/description.js';
import { noteGaps } from './gaps.js';
import { poolsOf, type PooledSet, type SetPools } from './pools.js';
import type { SetResources } from './types.js';
import { planWrites, type WriteRequest } from './writes.js';

/**
 * A descriptor set, from {@link Pipeline.createSet}. Any pipeline whose set has the same layout can bind it, so it
 * belongs to the device and outlives the pipeline that made it.
 */
export class DescriptorSet<Resources = SetResources> {
  /** The raw handle. */
  readonly handle: vk.DescriptorSet;
  /** The number of the set that it was made for. */
  readonly index: number;
  /** @internal */
  readonly layout: SetLayout;
  readonly #device: Device;
  readonly #description: SetDescription;
  readonly #pools: SetPools;
  readonly #pooled: PooledSet;
  #destroyed = false;

  /** @internal */
  constructor(device: Device, index: number, description: SetDescription, resources: SetResources) {
    this.index = index;
    this.layout = description.layout;
    this.#device = device;
    this.#description = description;
    const writes = this.#plan('createSet', resources);
    noteGaps(description.layout, writes);
    this.#pools = poolsOf(device, description.layout);
    this.#pooled = this.#pools.allocate();
    this.handle = this.#pooled.handle;
    try {
      this.#write(writes);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  /** Whether it, or its device, has been destroyed. */
  get destroyed(): boolean {
    return this.#destroyed || this.#pools.lifetime.ended;
  }

  /**
   * Changes the bindings and elements that are given, and keeps the rest. Commands that use the set must be done.
   * @throws `invalid_argument`, having changed nothing, if a name is unknown or a resource does not suit its binding.
   * @example
   * ```ts
   * set.update({ textures: { 7: { image, sampler } } });
   * ```
   */
  update(resources: Partial<Resources>): void {
    this.assertAlive();
    this.#write(this.#plan('update', resources as SetResources));
  }

  /** Gives it back to its pool. Your commands must be done with it: see {@link FrameLoop.defer}. A second call does nothing. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#pools.free(this.#pooled);
    this.#destroyed = true;
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  /** @internal */
  assertAlive(): void {
    if (this.destroyed) throw objectDestroyed('descriptor set');
  }

  #plan(method: WriteRequest['method'], resources: SetResources): vk.WriteDescriptorSet[] {
    const { limits } = this.#device.physicalDevice.properties;
    return planWrites({ method, index: this.index, set: this.#description, limits }, resources);
  }

  #write(writes: vk.WriteDescriptorSet[]): void {
    if (writes.length === 0) return;
    for (const write of writes) write.dstSet = this.handle;
    this.#device.vk.updateDescriptorSets(writes, []);
  }
}

export function createSet(
  device: Device,
  { sets }: LayoutDescription,
  index: number,
  resources: SetResources,
): DescriptorSet {
  const description = Number.isInteger(index) ? sets[index] : undefined;
  if (!description) {
    const present = sets.length > 0 ? `a set from 0 to ${sets.length - 1}` : 'a set, but the shaders declare none';
    throw invalidArgument(`createSet: expected the number of ${present}, got ${describeValue(index)}`);
  }
  const { PUSH_DESCRIPTOR, DESCRIPTOR_BUFFER_EXT } = vk.DescriptorSetLayoutCreateFlags;
  if (description.layout.flags & (PUSH_DESCRIPTOR | DESCRIPTOR_BUFFER_EXT)) {
    throw invalidArgument(`createSet: set ${index} is for push descriptors or a descriptor buffer, which use no sets`);
  }
  return new DescriptorSet(device, index, description, resources);
}
