import { expectFlags, expectInstance, expectInteger, expectObject } from '../../errors/arguments.js';
import { attempt, describeValue, invalidArgument, VulkanError, type Result } from '../../errors/index.js';
import { createDeviceTable, dispatchOf } from '../../vk/dispatch/tables.js';
import { Lifetime } from '../../vk/lifetime.js';
import type * as vk from '../../vk/namespace.js';
import { checkChain, mergeChains } from '../arguments.js';
import { Enablement, joinWants } from '../gpu/enablement.js';
import { featureStruct, requestsByStruct, type FeatureRequest } from '../gpu/features.js';
import { PhysicalDevice } from '../gpu/physical-device.js';
import { ableFamilies, Device, type Queue } from './device.js';
import { familiesOf, queueUnavailable, type QueueOptions } from './families.js';
import { planQueues, type CustomQueueDescription } from './queue-plan.js';

type DeviceChain = NonNullable<vk.DeviceCreateInfo['next']>;

/** Options of {@link DeviceBuilder.addQueue}. */
export interface AddQueueOptions extends QueueOptions {
  /** From 0 to 1. The default is 1. */
  priority?: number;
}

function expectPriority(priority: number, what: string): number {
  if (typeof priority === 'number' && priority >= 0 && priority <= 1) return priority;
  throw invalidArgument(`${what}: expected a priority from 0 to 1, got ${describeValue(priority)}`);
}

/** Makes a device with what its GPU was selected for. Setters return the builder, and `build` may be called again. */
export class DeviceBuilder {
  readonly #gpu: PhysicalDevice;
  readonly #requests: (AddQueueOptions & { flags: number })[] = [];
  readonly #features: FeatureRequest[] = [];
  readonly #next: DeviceChain[] = [];
  #custom: CustomQueueDescription[] | undefined;
  #allocator: vk.AllocationCallbacks | undefined;

  constructor(physicalDevice: PhysicalDevice) {
    this.#gpu = expectInstance(physicalDevice, PhysicalDevice, 'DeviceBuilder: expected a PhysicalDevice');
  }

  /** Creates these queues, in place of one from each family. */
  customQueueSetup(descriptions: readonly CustomQueueDescription[]): this {
    const what = 'customQueueSetup';
    if (!Array.isArray(descriptions) || descriptions.length === 0) {
      throw invalidArgument(`${what}: expected a list of at least one family`);
    }
    this.#custom = descriptions.map((description: CustomQueueDescription, at) => {
      const { familyIndex, priorities } = expectObject(description, what, ['familyIndex', 'priorities']);
      if (descriptions.findIndex((other) => other.familyIndex === familyIndex) !== at) {
        throw invalidArgument(`${what}: family ${familyIndex} is there twice`);
      }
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

  /** Asks for one more queue with these flags, distinct from the others while the hardware allows. See `Device.addedQueues`. */
  addQueue(flags: vk.QueueFlags, options: AddQueueOptions = {}): this {
    const { present, priority = 1 } = expectObject(options, 'addQueue', ['present', 'priority']);
    this.#requests.push({
      flags: expectFlags(flags, 'addQueue'),
      present,
      priority: expectPriority(priority, 'addQueue'),
    });
    return this;
  }

  /** Adds structs to the chain of the create-info. Features among them are merged with those that were required. */
  addNext(next: NonNullable<vk.DeviceCreateInfo['next']>): this {
    const { PhysicalDeviceFeatures2: wrapper, ...rest } = mergeChains(checkChain('addNext', 'DeviceCreateInfo', next));
    if (wrapper?.next) this.addNext(wrapper.next);
    const entries = Object.entries({ ...rest, PhysicalDeviceFeatures: wrapper?.features });
    this.#features.push(
      ...requestsByStruct(Object.fromEntries(entries.filter(([key]) => featureStruct(key))), 'addNext'),
    );
    this.#next.push(Object.fromEntries(entries.filter(([key]) => !featureStruct(key))));
    return this;
  }

  /** The allocator for the device and all that is made from it. The default is the instance's. */
  setAllocationCallbacks(allocator: vk.AllocationCallbacks): this {
    this.#allocator = expectObject(allocator, 'setAllocationCallbacks');
    return this;
  }

  #planQueues(): ReturnType<typeof planQueues> {
    const families = familiesOf(this.#gpu.queueFamilies);
    for (const { familyIndex, priorities } of this.#custom ?? []) {
      if (priorities.length <= (this.#gpu.queueFamilies[familyIndex]?.queueCount ?? 0)) continue;
      throw queueUnavailable(
        `family ${familyIndex} with ${priorities.length} ${priorities.length === 1 ? 'queue' : 'queues'}`,
        families,
        () => [],
      );
    }
    const requests = this.#requests.map(({ flags, present, priority }) => ({
      families: ableFamilies(this.#gpu, flags, 'preferred', { present }),
      priority: priority!,
    }));
    return planQueues(families, this.#custom, requests);
  }

  #create(lifetime: Lifetime): Device {
    const gpu = this.#gpu;
    const enabled = new Enablement(gpu.facts, joinWants(gpu.wants, { features: this.#features }));
    if (enabled.reasons.length > 0) {
      const hint = 'Require features through PhysicalDeviceSelector, so that it picks a GPU that has them.';
      throw new VulkanError('failed_create_device', `${gpu.name} cannot give what addNext asks for`, {
        reasons: enabled.reasons,
        hint,
      });
    }
    const { priorities, placements } = this.#planQueues();
    const { PhysicalDeviceFeatures: enabledFeatures, ...featureChain } = enabled.structs();
    const info: vk.DeviceCreateInfo = {
      queueCreateInfos: [...priorities].map(([queueFamilyIndex, queuePriorities]) => ({
        queueFamilyIndex,
        queuePriorities,
      })),
      enabledExtensionNames: [...enabled.extensions],
      enabledFeatures,
      next: mergeChains<DeviceChain>(featureChain, ...this.#next),
    };
    const parent = dispatchOf(gpu.instance.vk, 'instance');
    const handle = parent.withAllocator(this.#allocator, () => gpu.instance.vk.createDevice(gpu.handle, info));
    const table = parent.orDiscard('Device', handle, () =>
      createDeviceTable(gpu.instance.vk, handle, { allocator: this.#allocator }),
    );
    const dispatch = dispatchOf(table, 'device');
    lifetime.veto = () => dispatch.assertIdle();
    // A lost device is idle, and must still be destroyed.
    lifetime.first = () => void (dispatch.destroyed || attempt('call_failed', () => table.deviceWaitIdle()));
    lifetime.defer(() => dispatch.destroyed || table.destroyDevice());

    const families = familiesOf(gpu.queueFamilies);
    const queues = [...priorities].flatMap(([familyIndex, list]) => {
      const { flags } = families.find(({ index }) => index === familyIndex)!;
      return list.map((_, index): Queue => ({
        handle: table.getDeviceQueue(familyIndex, index),
        familyIndex,
        index,
        flags,
      }));
    });
    const placed = placements.map(({ familyIndex, index }) =>
      queues.find((queue) => queue.familyIndex === familyIndex && queue.index === index)!,
    );
    const isCustom = (queue: Queue): boolean =>
      this.#custom?.some((each) => each.familyIndex === queue.familyIndex && queue.index < each.priorities.length) ??
      false;
    const addedQueues = placed.map((queue) => ({
      ...queue,
      shared: isCustom(queue) || placed.indexOf(queue) !== placed.lastIndexOf(queue),
    }));
    return new Device({ handle, vk: table, physicalDevice: gpu, queues, addedQueues, lifetime }, enabled);
  }

  /** Creates the device. */
  build(): Result<Device> {
    const lifetime = new Lifetime('Device').within(this.#gpu.instance.lifetime);
    return attempt('failed_create_device', () => lifetime.build(() => this.#create(lifetime)));
  }
}
