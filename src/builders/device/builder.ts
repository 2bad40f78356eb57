import {
  boolean,
  expectFlags,
  expectInstance,
  expectInteger,
  expectObject,
  expectShape,
  optional,
} from '../../errors/arguments.js';
import { attempt, describeValue, invalidArgument, VulkanError, type Result } from '../../errors/index.js';
import type { BatchingMode } from '../../vk/batch/modes.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { createDeviceTable, dispatchOf } from '../../vk/dispatch/tables.js';
import { Lifetime } from '../../vk/lifetime.js';
import type * as vk from '../../vk/namespace.js';
import { checkChain, mergeChains } from '../chains.js';
import { Enablement, joinWants, type Wants } from '../gpu/enablement.js';
import { featureNamed, featureStruct, requestsByStruct, type FeatureRequest } from '../gpu/features.js';
import { PhysicalDevice } from '../gpu/physical-device.js';
import { graphModelWants, isGraphModelFamily, needsGraphModel } from './data-graph.js';
import { ableFamilies, Device, type AddedQueue, type Queue } from './device.js';
import { describeQueueCount, familiesOf, queueUnavailable, type Family, type QueueOptions } from './families.js';
import {
  DEFAULT_PRIORITY,
  isSameQueue,
  planQueues,
  type CustomQueueDescription,
  type QueuePlan,
} from './queue-plan.js';

/** Options of {@link DeviceBuilder.addQueue}. */
export interface AddQueueOptions extends QueueOptions {
  /** From 0 to 1. The default is 1. */
  priority?: number;
}

/** Options of {@link DeviceBuilder.batchCommands}. */
export interface BatchOptions {
  /** Makes the calls on a worker thread, while yours goes on. The default is false. */
  thread?: boolean | undefined;
}

function expectPriority(priority: number, what: string): number {
  if (typeof priority === 'number' && priority >= 0 && priority <= 1) return priority;
  throw invalidArgument(`${what}: expected a priority from 0 to 1, got ${describeValue(priority)}`);
}

function getQueues(table: DeviceTable, families: Family[], plan: QueuePlan): Queue[] {
  const queues: Queue[] = [];
  for (const [familyIndex, priorities] of plan.priorities) {
    const { flags } = families.find((family) => family.index === familyIndex)!;
    for (const index of priorities.keys()) {
      const handle = table.getDeviceQueue(familyIndex, index);
      queues.push({ handle, familyIndex, index, flags });
    }
  }
  return queues;
}

function destroyAtEnd(lifetime: Lifetime, table: DeviceTable): void {
  const dispatch = dispatchOf(table, 'device');
  lifetime.veto = () => dispatch.assertIdle();
  lifetime.first = () => {
    // A failure is ignored: a lost device is idle, and must still be destroyed.
    if (!dispatch.destroyed) attempt('call_failed', () => table.deviceWaitIdle());
  };
  lifetime.defer(() => {
    if (!dispatch.destroyed) table.destroyDevice();
  });
}

/**
 * Makes a device with what its GPU was selected for. Setters return the builder, and `build` may be called again.
 * @example
 * ```ts
 * using device = new DeviceBuilder(gpu).build().unwrap();
 * ```
 */
export class DeviceBuilder {
  readonly #gpu: PhysicalDevice;
  readonly #requests: (QueueOptions & { flags: number; priority: number })[] = [];
  readonly #features: FeatureRequest[] = [];
  readonly #next: vk.DeviceCreateInfoNext[] = [];
  #custom: CustomQueueDescription[] | undefined;
  #allocator: vk.AllocationCallbacks | undefined;
  #batching: BatchingMode = 'off';

  constructor(physicalDevice: PhysicalDevice) {
    this.#gpu = expectInstance(physicalDevice, PhysicalDevice, 'DeviceBuilder: expected a PhysicalDevice');
  }

  /** Creates these queues, in place of one from each family. */
  customQueueSetup(descriptions: readonly CustomQueueDescription[]): this {
    const what = 'customQueueSetup';
    if (!Array.isArray(descriptions) || descriptions.length === 0) {
      throw invalidArgument(`${what}: expected a list of at least one family`);
    }
    const seen = new Set<number>();
    this.#custom = descriptions.map((description: CustomQueueDescription) => {
      const { familyIndex, priorities } = expectObject(description, what, ['familyIndex', 'priorities']);
      if (seen.has(familyIndex)) throw invalidArgument(`${what}: family ${familyIndex} is there twice`);
      seen.add(familyIndex);
      if (!priorities?.length) {
        throw invalidArgument(`${what}: family ${familyIndex} needs a priority for each of its queues`);
      }
      return {
        familyIndex: expectInteger(familyIndex, `${what}: familyIndex`),
        priorities: Array.from(priorities, (each) => expectPriority(each, what)),
      };
    });
    return this;
  }

  /**
   * Asks for one more queue with these flags, distinct from the others while the hardware allows. See
   * `Device.addedQueues`.
   * @throws `invalid_argument` if the priority is not from 0 to 1.
   * @example
   * ```ts
   * using device = new DeviceBuilder(gpu).addQueue(vk.QueueFlags.COMPUTE).build().unwrap();
   * const [computeQueue] = device.addedQueues;
   * ```
   */
  addQueue(flags: vk.QueueFlags, options: AddQueueOptions = {}): this {
    const { present, priority = DEFAULT_PRIORITY } = expectObject(options, 'addQueue', ['present', 'priority']);
    this.#requests.push({
      flags: expectFlags(flags, 'addQueue'),
      present,
      priority: expectPriority(priority, 'addQueue'),
    });
    return this;
  }

  /** Adds structs to the chain of the create-info. Features among them are merged with those that were required. */
  addNext(next: vk.DeviceCreateInfoNext): this {
    checkChain('addNext', 'DeviceCreateInfo', next);
    // Merging gives each struct its usual name, whichever alias the caller used.
    const { PhysicalDeviceFeatures2: wrapper, ...rest } = mergeChains(next);
    if (wrapper?.next) this.addNext(wrapper.next);
    const structs = Object.entries({ ...rest, PhysicalDeviceFeatures: wrapper?.features });
    const featureStructs = structs.filter(([key]) => featureStruct(key));
    const otherStructs = structs.filter(([key]) => !featureStruct(key));
    this.#features.push(...requestsByStruct(Object.fromEntries(featureStructs), 'addNext'));
    this.#next.push(Object.fromEntries(otherStructs));
    return this;
  }

  /** The allocator for the device and all that is made from it. The default is the instance's. */
  setAllocationCallbacks(allocator: vk.AllocationCallbacks): this {
    this.#allocator = expectObject(allocator, 'setAllocationCallbacks');
    return this;
  }

  /**
   * Makes recording faster: `cmd…` calls are written to memory, and reach the driver many at a time.
   * They take the same arguments and throw the same errors, and any other call of the device waits for them first.
   *
   * Calls stay direct while a debug messenger listens, for a command that a layer hooks, and on a device with
   * allocation callbacks. See {@link Device.batching} and {@link Device.flushCommands}. `VKSTRAP_BATCH` overrides this.
   *
   * @example
   * const device = new DeviceBuilder(gpu).batchCommands({ thread: true }).build().unwrap();
   */
  batchCommands(options: BatchOptions = {}): this {
    const { thread } = expectShape(options, { thread: optional(boolean) }, 'batchCommands');
    this.#batching = thread ? 'thread' : 'inline';
    return this;
  }

  #planQueues(families: Family[], enabled: Enablement): QueuePlan {
    for (const { familyIndex, priorities } of this.#custom ?? []) {
      const offered = this.#gpu.queueFamilies[familyIndex]?.queueCount ?? 0;
      if (priorities.length > offered) {
        const need = `family ${familyIndex} with ${describeQueueCount(priorities.length)}`;
        throw queueUnavailable(need, families, () => []);
      }
    }
    const requests = this.#requests.map(({ flags, present, priority }) => {
      const able = ableFamilies(this.#gpu, flags, 'preferred', { present });
      const ready = able.filter((family) => this.#isReady(family, enabled));
      return { families: ready.length > 0 ? ready : able, priority };
    });
    const byDefault = families.filter((family) => this.#isReady(family, enabled));
    return planQueues(byDefault, this.#custom, requests);
  }

  /** Whether a family can be given a queue that nobody asked of it in particular. */
  #isReady({ flags }: Family, enabled: Enablement): boolean {
    return !isGraphModelFamily(this.#gpu.facts, flags) || enabled.has(featureNamed('dataGraphModel'));
  }

  #wants(): Wants {
    return joinWants(this.#gpu.wants, { features: this.#features });
  }

  #planFeatures(): Enablement {
    const gpu = this.#gpu;
    const enabled = new Enablement(gpu.facts, this.#wants());
    if (enabled.reasons.length === 0) return enabled;
    throw new VulkanError('failed_create_device', `${gpu.name} cannot give what addNext asks for`, {
      reasons: enabled.reasons,
      hint: 'Require features through PhysicalDeviceSelector, so that it picks a GPU that has them.',
    });
  }

  /** Adds the feature that the planned queues need, if they need one. */
  #withQueueFeatures(enabled: Enablement, plan: QueuePlan): Enablement {
    const { facts, name, queueFamilies } = this.#gpu;
    const planned = [...plan.priorities.keys()].map((index) => queueFamilies[index]!.queueFlags);
    if (!planned.some((flags) => needsGraphModel(facts, flags))) return enabled;
    const extended = new Enablement(facts, joinWants(this.#wants(), graphModelWants()));
    if (extended.reasons.length === 0) return extended;
    if (!planned.some((flags) => isGraphModelFamily(facts, flags))) return enabled;
    throw new VulkanError('failed_create_device', `${name} cannot give a queue of its data-graph family`, {
      reasons: extended.reasons,
      hint: 'Leave that queue out, or require the feature dataGraphModel through PhysicalDeviceSelector.',
    });
  }

  #createInfo(enabled: Enablement, plan: QueuePlan): vk.DeviceCreateInfo {
    const { PhysicalDeviceFeatures: enabledFeatures, ...featureChain } = enabled.structs();
    return {
      queueCreateInfos: [...plan.priorities].map(([queueFamilyIndex, queuePriorities]) => ({
        queueFamilyIndex,
        queuePriorities,
      })),
      enabledExtensionNames: [...enabled.extensions],
      enabledFeatures,
      next: mergeChains<vk.DeviceCreateInfoNext>(featureChain, ...this.#next),
    };
  }

  /** A family's custom queues come before those that were added. */
  #isCustom({ familyIndex, index }: Queue): boolean {
    const description = this.#custom?.find((each) => each.familyIndex === familyIndex);
    return description !== undefined && index < description.priorities.length;
  }

  #addedQueues(queues: Queue[], { placements }: QueuePlan): AddedQueue[] {
    return placements.map((placement) => {
      const queue = queues.find((each) => isSameQueue(each, placement))!;
      const users = placements.filter((each) => isSameQueue(each, placement));
      return { ...queue, shared: users.length > 1 || this.#isCustom(queue) };
    });
  }

  #create(lifetime: Lifetime): Device {
    const gpu = this.#gpu;
    const families = familiesOf(gpu.queueFamilies);
    const asked = this.#planFeatures();
    const plan = this.#planQueues(families, asked);
    const enabled = this.#withQueueFeatures(asked, plan);
    const info = this.#createInfo(enabled, plan);

    const parent = dispatchOf(gpu.instance.vk, 'instance');
    const handle = parent.withAllocator(this.#allocator, () => gpu.instance.vk.createDevice(gpu.handle, info));
    const table = parent.orDiscard('Device', handle, () => {
      // The table takes this dispatch, which has an option that is not public.
      parent.child(handle, { allocator: this.#allocator, batching: this.#batching });
      return createDeviceTable(gpu.instance.vk, handle);
    });
    destroyAtEnd(lifetime, table);

    const queues = getQueues(table, families, plan);
    const addedQueues = this.#addedQueues(queues, plan);
    return new Device({ handle, vk: table, physicalDevice: gpu, queues, addedQueues, lifetime }, enabled);
  }

  /**
   * Creates the device.
   * @returns The device, or one of these errors:
   * - `queue_unavailable`: no family can give a queue that you asked for.
   * - `no_surface_provided`: you asked for a queue that presents, and there is no surface.
   * - `failed_create_device`: `vkCreateDevice` failed, or the GPU lacks a feature that you gave to {@link addNext}.
   * @throws `object_destroyed` if the instance has been destroyed.
   */
  build(): Result<Device> {
    const lifetime = new Lifetime('Device').within(this.#gpu.instance.lifetime);
    return attempt('failed_create_device', () => lifetime.build(() => this.#create(lifetime)));
  }
}
