/**
 * The pools of one set layout. All their sets are alike, so a pool cannot fragment, and counting tells when one is full.
 * That matters: before Vulkan 1.1 it is an error to ask a full pool, and some drivers never say no.
 */
import type { Device } from '../../builders/device/device.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import type { SetLayout } from '../layouts/description.js';

const FIRST_SETS = 8;
const MOST_SETS = 1024;
/** Fewer sets go into a pool if they are large, as bindless ones are. */
const MOST_DESCRIPTORS = 16_384;

interface Pool {
  readonly handle: vk.DescriptorPool;
  readonly capacity: number;
  used: number;
}

export interface PooledSet {
  readonly handle: vk.DescriptorSet;
  readonly pool: Pool;
}

function poolInfo({ flags, bindings }: SetLayout, sets: number): vk.DescriptorPoolCreateInfo {
  const counts = new Map<vk.DescriptorType, number>();
  for (const { type, count } of bindings) {
    if (count > 0) counts.set(type, (counts.get(type) ?? 0) + count * sets);
  }
  // Older versions of the specification want a size even for empty sets.
  if (counts.size === 0) counts.set(vk.DescriptorType.SAMPLER, 1);
  const { FREE_DESCRIPTOR_SET, UPDATE_AFTER_BIND } = vk.DescriptorPoolCreateFlags;
  const updatesAfterBind = flags & vk.DescriptorSetLayoutCreateFlags.UPDATE_AFTER_BIND_POOL;
  return {
    flags: FREE_DESCRIPTOR_SET | (updatesAfterBind ? UPDATE_AFTER_BIND : 0),
    maxSets: sets,
    poolSizes: [...counts].map(([type, descriptorCount]) => ({ type, descriptorCount })),
  };
}

export class SetPools {
  readonly lifetime: Lifetime;
  readonly #device: Device;
  readonly #layout: SetLayout;
  readonly #pools = new Set<Pool>();
  readonly #withRoom = new Set<Pool>();

  constructor(device: Device, layout: SetLayout) {
    this.#device = device;
    this.#layout = layout;
    this.lifetime = new Lifetime('descriptor set').within(device.lifetime);
    this.lifetime.defer(() => {
      for (const pool of this.#pools) this.#destroy(pool);
    });
  }

  allocate(): PooledSet {
    const [roomy] = this.#withRoom;
    const pool = roomy ?? this.#grow();
    const { handle: layout, bindings } = this.#layout;
    // Without this, a binding of variable size would have no descriptors at all.
    const variable = bindings.find(({ flags }) => flags & vk.DescriptorBindingFlags.VARIABLE_DESCRIPTOR_COUNT);
    const next = variable && {
      DescriptorSetVariableDescriptorCountAllocateInfo: { descriptorCounts: [variable.count] },
    };
    const [handle] = this.#device.vk.allocateDescriptorSets({
      descriptorPool: pool.handle,
      setLayouts: [layout],
      next,
    });
    pool.used++;
    if (pool.used === pool.capacity) this.#withRoom.delete(pool);
    return { handle, pool };
  }

  /** One empty pool is kept, so that making and destroying a set in each frame does not make a pool each time. */
  free({ handle, pool }: PooledSet): void {
    if (this.lifetime.ended) return;
    this.#device.vk.freeDescriptorSets(pool.handle, [handle]);
    pool.used--;
    this.#withRoom.add(pool);
    if (pool.used > 0) return;
    const spare = [...this.#withRoom].find((other) => other !== pool && other.used === 0);
    if (spare) this.#destroy(spare.capacity < pool.capacity ? spare : pool);
  }

  /** Doubles the room. */
  #grow(): Pool {
    const present = [...this.#pools].reduce((sum, pool) => sum + pool.capacity, 0);
    const descriptorsInSet = this.#layout.bindings.reduce((sum, { count }) => sum + count, 0);
    const most = Math.min(MOST_SETS, Math.ceil(MOST_DESCRIPTORS / descriptorsInSet));
    const capacity = Math.min(most, Math.max(FIRST_SETS, present));
    const pool = { handle: this.#device.vk.createDescriptorPool(poolInfo(this.#layout, capacity)), capacity, used: 0 };
    this.#pools.add(pool);
    this.#withRoom.add(pool);
    return pool;
  }

  #destroy(pool: Pool): void {
    this.#pools.delete(pool);
    this.#withRoom.delete(pool);
    this.#device.vk.destroyDescriptorPool(pool.handle);
  }
}

const byLayout = new WeakMap<SetLayout, SetPools>();

export function poolsOf(device: Device, layout: SetLayout): SetPools {
  if (!byLayout.has(layout)) byLayout.set(layout, new SetPools(device, layout));
  return byLayout.get(layout)!;
}
