/** What the buffers, images and transfers of one allocator share. */
import type { Device, Queue } from '../builders/device/device.js';
import { attempt } from '../errors/index.js';
import { log } from '../validation/log.js';
import { dispatchOf } from '../vk/dispatch/tables.js';
import { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';
import type { Allocation } from './memory/allocation.js';
import { MemoryPools, type PoolSettings } from './memory/pools.js';
import type { Purpose } from './memory/ranking.js';
import { describeLeaks } from './memory/reports.js';
import type { Request } from './memory/request.js';
import { knowsDedication, type Resource } from './one-off-memory.js';
import type { Tiling } from './placement/placement.js';
import { registerTransfers } from './transfers/registry.js';
import { makeStaging } from './transfers/staging.js';
import { Transfers } from './transfers/transfers.js';

const DEDICATION = ['MemoryDedicatedRequirements'] as const;

/** A raw `destroyDevice` takes the memory from under the views. The table keeps only the list, which ends up empty. */
function detachWithTable(device: Device, live: readonly Allocation[]): void {
  dispatchOf(device.vk, 'device').life.onEnd(() => {
    for (const allocation of live) allocation.detachView();
  });
}

export class ResourceContext {
  readonly device: Device;
  /** The queue that uses the resources. */
  readonly queue: Queue;
  readonly pools: MemoryPools;
  readonly transfers: Transfers;
  /**
   * It ends in this order: the GPU goes idle, the children end, later steps run, and the owner of each allocation that
   * is left is destroyed. So a buffer or image needs no Lifetime, which would cost more than its Vulkan calls.
   */
  readonly lifetime: Lifetime;
  readonly #knowsDedication: boolean;
  #reportsLeaks = false;

  constructor(device: Device, queue: Queue, settings: PoolSettings) {
    this.device = device;
    this.queue = queue;
    this.pools = new MemoryPools(device, settings);
    this.#knowsDedication = knowsDedication(device);
    this.lifetime = new Lifetime('allocator').within(device.lifetime);
    // A lost device fails the wait, and must be cleaned up all the same.
    this.lifetime.first = () => attempt('call_failed', () => device.vk.deviceWaitIdle());
    this.lifetime.defer(() => this.#freeAll());
    this.transfers = new Transfers(device, queue, (direction, leastSize) => makeStaging(this, direction, leastSize));
    this.lifetime.defer(() => this.transfers.destroy());
    registerTransfers(device, this.transfers, this.lifetime);
    detachWithTable(device, this.pools.live);
  }

  /** Allocates for a buffer and binds it. It throws any failure and leaves no memory behind. Set the result's `owner`. */
  bindBuffer(buffer: vk.Buffer, purpose: Purpose = 'gpu', name?: string): Allocation {
    return this.#bind({ buffer }, 'linear', purpose, name);
  }

  /** The same for an image. */
  bindImage(image: vk.Image, purpose: Purpose = 'gpu', name?: string, tiling: Tiling = 'optimal'): Allocation {
    return this.#bind({ image }, tiling, purpose, name);
  }

  #bind(resource: Resource, tiling: Tiling, purpose: Purpose, name: string | undefined): Allocation {
    const allocation = this.pools.allocate(this.requestFor(resource, tiling, purpose, name));
    const { memory, offset } = allocation;
    try {
      if ('image' in resource) this.device.vk.bindImageMemory(resource.image, memory, offset);
      else this.device.vk.bindBufferMemory(resource.buffer, memory, offset);
    } catch (error) {
      this.free(allocation);
      throw error;
    }
    return allocation;
  }

  /** Also empties its view. A second call does nothing. */
  free(allocation: Allocation): void {
    this.pools.free(allocation);
  }

  /** Asks the driver what a resource needs. */
  requestFor(resource: Resource, tiling: Tiling, purpose: Purpose, name: string | undefined): Request {
    const table = this.device.vk;
    let needs: vk.MemoryRequirements;
    let dedicated: Request['dedicated'] = 'no';
    if (this.#knowsDedication) {
      const { memoryRequirements, next } =
        'image' in resource
          ? table.getImageMemoryRequirements2(resource, DEDICATION)
          : table.getBufferMemoryRequirements2(resource, DEDICATION);
      needs = memoryRequirements;
      if (next.MemoryDedicatedRequirements.prefersDedicatedAllocation) dedicated = 'preferred';
      if (next.MemoryDedicatedRequirements.requiresDedicatedAllocation) dedicated = 'required';
    } else if ('image' in resource) {
      needs = table.getImageMemoryRequirements(resource.image);
    } else {
      needs = table.getBufferMemoryRequirements(resource.buffer);
    }
    return {
      size: Number(needs.size),
      alignment: Number(needs.alignment),
      tiling,
      typeBits: needs.memoryTypeBits,
      purpose,
      name,
      dedicated,
      resource: this.#knowsDedication ? resource : undefined,
    };
  }

  /** Ends it and lists what was left. When the device ends it, everything is meant to go, and nothing is listed. */
  destroy(): void {
    this.#reportsLeaks = true;
    this.lifetime.end();
  }

  #freeAll(): void {
    const left = [...this.pools.live];
    const leaked = left.filter(({ isStaging }) => !isStaging);
    if (this.#reportsLeaks && leaked.length > 0) log.warn(describeLeaks(leaked));
    // As steps of a Lifetime, all of them run even if one throws.
    const rest = new Lifetime('allocations');
    rest.defer(() => this.pools.trim());
    for (const allocation of left) {
      rest.defer(() => this.free(allocation));
      rest.defer(() => allocation.owner?.destroy());
    }
    rest.end();
  }
}
