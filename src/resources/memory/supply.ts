/** Getting blocks from the driver, within the GPU's limits, the user's and the budgets. */
import type { Device } from '../../builders/device/device.js';
import type { PhysicalDevice } from '../../builders/gpu/physical-device.js';
import { VulkanError } from '../../errors/index.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import * as vk from '../../vk/namespace.js';
import { findStruct } from '../../vk/schema.js';
import { addressChain } from '../one-off-memory.js';
import { Block, type MemoryType } from './block.js';

const { ERROR_OUT_OF_DEVICE_MEMORY, ERROR_OUT_OF_HOST_MEMORY, ERROR_TOO_MANY_OBJECTS } = vk.Result;
const SHORTAGES: readonly unknown[] = [ERROR_OUT_OF_DEVICE_MEMORY, ERROR_OUT_OF_HOST_MEMORY, ERROR_TOO_MANY_OBJECTS];

/** One search for memory, and what has stood in its way. */
export interface Search {
  /** By heap. Undefined once budgets may be passed. */
  budgets: readonly number[] | undefined;
  /** Whether the driver has refused something. */
  vkResult?: number | undefined;
  readonly obstacles: Set<string>;
}

function largestAllocationOf({ facts }: PhysicalDevice): number {
  const struct = findStruct('PhysicalDeviceMaintenance3Properties')!;
  if (!facts.reach(struct).enable) return Infinity;
  const properties = facts.moreProperties(struct) as unknown as vk.PhysicalDeviceMaintenance3Properties;
  return Number(properties.maxMemoryAllocationSize) || Infinity;
}

export class Supply {
  readonly #device: Device;
  readonly #addressChain: vk.MemoryAllocateInfo['next'];
  readonly #mostBlocks: number;
  readonly #largest: number;

  constructor(device: Device) {
    this.#device = device;
    this.#addressChain = addressChain(device);
    this.#mostBlocks = device.physicalDevice.properties.limits.maxMemoryAllocationCount;
    this.#largest = largestAllocationOf(device.physicalDevice);
  }

  /** The limit is the device's, so raw allocations and other allocators count too. */
  get #blockCount(): number {
    return dispatchOf(this.#device.vk, 'device').mappings.typeIndices.size;
  }

  /** Whether the allocations that are left must be kept for what cannot do without. */
  get isScarce(): boolean {
    return this.#blockCount >= this.#mostBlocks / 2;
  }

  #obstacleTo({ heap }: MemoryType, size: number): string | undefined {
    if (size > this.#largest) return `maxMemoryAllocationSize is ${this.#largest}`;
    if (this.#blockCount >= this.#mostBlocks) return `maxMemoryAllocationCount (${this.#mostBlocks}) is reached`;
    if (heap.reservedBytes + size > heap.limit) return `heap ${heap.index} is limited to ${heap.limit} bytes`;
    return undefined;
  }

  /** Undefined if memory is short. Any other failure throws. */
  reserve(type: MemoryType, size: number, search: Search, next?: vk.MemoryAllocateInfo['next']): Block | undefined {
    const { heap } = type;
    const obstacle = this.#obstacleTo(type, size);
    if (obstacle) {
      search.obstacles.add(obstacle);
      return undefined;
    }
    if (search.budgets && heap.reservedBytes + size > search.budgets[heap.index]!) return undefined;
    try {
      return new Block(this.#device.vk, type, size, { ...this.#addressChain, ...next });
    } catch (error) {
      if (!(error instanceof VulkanError) || !SHORTAGES.includes(error.vkResult)) throw error;
      search.vkResult = error.vkResult;
      search.obstacles.add(`the driver has no more of memory type ${type.index}, in heap ${heap.index}`);
      return undefined;
    }
  }
}
