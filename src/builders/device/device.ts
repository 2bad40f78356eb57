import { expectFlags, expectObject } from '../../errors/arguments.js';
import { attempt, err, ok, VulkanError, type Result } from '../../errors/index.js';
import { DebugLabels } from '../../validation/labels.js';
import type { BatchingMode } from '../../vk/batch/modes.js';
import { settle } from '../../vk/callbacks/pending.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import type { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import type { SurfaceLike } from '../../vk/roles.js';
import type { Enablement } from '../gpu/enablement.js';
import { featureNamed, type Features } from '../gpu/features.js';
import type { PhysicalDevice } from '../gpu/physical-device.js';
import type { Instance } from '../instance/instance.js';
import {
  describeNeed,
  familiesOf,
  queueUnavailable,
  rankFamilies,
  type Family,
  type QueueOptions,
  type Rule,
} from './families.js';
import { Owned, type OwnableName } from './owned.js';
import { isSameQueue } from './queue-plan.js';

/** One queue of a device. */
export interface Queue {
  /** The raw handle. */
  readonly handle: vk.Queue;
  /** Its family. */
  readonly familyIndex: number;
  /** Its place in the family. */
  readonly index: number;
  /** What the family can do, with TRANSFER wherever GRAPHICS or COMPUTE implies it. */
  readonly flags: vk.QueueFlags;
}

/** A queue that {@link DeviceBuilder.addQueue} asked for. */
export interface AddedQueue extends Queue {
  /** Whether the hardware ran out, so that another added or custom queue has the same handle. */
  readonly shared: boolean;
}

interface Parts {
  handle: vk.Device;
  vk: DeviceTable;
  physicalDevice: PhysicalDevice;
  queues: readonly Queue[];
  addedQueues: readonly AddedQueue[];
  lifetime: Lifetime;
}

/** The families of a GPU that have the flags and can present where that is asked, best first. Throws if there is none. */
export function ableFamilies(
  gpu: PhysicalDevice,
  flags: number,
  rule: Rule,
  { present }: QueueOptions,
  created?: readonly Queue[],
): Family[] {
  function obstacles({ index }: Family): string[] {
    const found: string[] = [];
    if (created && !created.some(({ familyIndex }) => familyIndex === index)) found.push('none of them created');
    if (present) {
      const surface = present === true ? gpu.surfaceHandle() : gpu.surfaceHandle(present);
      if (!gpu.facts.presents(index, surface)) found.push('cannot present');
    }
    return found;
  }

  const all = familiesOf(gpu.queueFamilies);
  const usable = all.filter((family) => obstacles(family).length === 0);
  const able = rankFamilies(usable, flags, rule);
  if (able.length === 0) throw queueUnavailable(describeNeed(flags, rule, Boolean(present)), all, obstacles);
  return able;
}

/**
 * A logical device, from {@link DeviceBuilder}.
 * @example
 * ```ts
 * const fence = device.vk.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
 * device.vk.destroyFence(fence);
 * ```
 */
export class Device {
  /** The raw handle. */
  declare readonly handle: vk.Device;
  /** The commands of the device, its queues and its command buffers. */
  declare readonly vk: DeviceTable;
  /** Its GPU, as it was at the build: what is enabled on that later is for later devices, and does not show here. */
  declare readonly physicalDevice: PhysicalDevice;
  /** Every queue that it was created with. */
  declare readonly queues: readonly Queue[];
  /** The queues of `addQueue`, in the order of the calls. */
  declare readonly addedQueues: readonly AddedQueue[];
  /** @internal */
  declare readonly lifetime: Lifetime;
  /** Names for objects and labels for regions. */
  readonly debug: DebugLabels;
  readonly #enabled: Enablement;
  readonly #gpu: () => PhysicalDevice;

  /** One getter for all. With one each, V8 would make a device a dictionary, and every `device.vk` a search. */
  static readonly #gpuProperty = {
    enumerable: true,
    get(this: Device): PhysicalDevice {
      return this.#gpu();
    },
  };

  /** @internal */
  constructor({ physicalDevice, ...parts }: Parts, enabled: Enablement) {
    Object.assign(this, parts);
    this.#gpu = physicalDevice.asItIsNow();
    Object.defineProperty(this, 'physicalDevice', Device.#gpuProperty);
    this.debug = new DebugLabels(parts.vk);
    this.#enabled = enabled;
  }

  /** Its instance. */
  get instance(): Instance {
    return this.physicalDevice.instance;
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /**
   * How its `cmd…` calls are made now. After {@link DeviceBuilder.batchCommands} it is still `'off'` while a debug
   * messenger listens, with allocation callbacks, and on a system where batching cannot run. So it is on Bun without a
   * thread, where direct calls are faster.
   */
  get batching(): BatchingMode {
    return dispatchOf(this.vk, 'device').batch?.mode ?? 'off';
  }

  /**
   * Returns when every batched `cmd…` call has reached the driver. Call it before you hand a command buffer that is
   * being recorded, or its pool, to other native code or to a worker. The device's own commands do not need it.
   */
  flushCommands(): void {
    this.lifetime.assertAlive();
    dispatchOf(this.vk, 'device').flush();
    settle(undefined);
  }

  /** The extensions that it was created with. */
  get enabledExtensions(): string[] {
    return [...this.#enabled.extensions];
  }

  /** The features that it was created with, by name. */
  get enabledFeatures(): Features {
    return this.#enabled.names();
  }

  /** Whether it has an extension, by name or because it was asked for and the core stands in. */
  isExtensionEnabled(name: string): boolean {
    return this.#enabled.hasExtension(name);
  }

  /** Whether it was created with a feature. */
  isFeatureEnabled(name: vk.FeatureName): boolean {
    return this.#enabled.has(featureNamed(name, 'isFeatureEnabled'));
  }

  #find(what: string, flags: number, rule: Rule, options: QueueOptions): Result<Queue> {
    this.lifetime.assertAlive();
    return attempt('failed_query_surface_support_details', () => {
      const wanted = expectFlags(flags, what);
      expectObject(options, what, ['present']);
      const [best] = ableFamilies(this.physicalDevice, wanted, rule, options, this.queues);
      return this.getQueue(best!.index).unwrap();
    });
  }

  /**
   * A queue with all the flags and the fewest others. On a tie, one without GRAPHICS, then the lowest family.
   * @returns The queue, or the error `queue_unavailable`. With `present`, it can also fail as {@link getPresentQueue}
   * does.
   * @example
   * ```ts
   * const queue = device.getPreferredQueue(vk.QueueFlags.GRAPHICS).unwrap();
   * ```
   */
  getPreferredQueue(flags: vk.QueueFlags, options: QueueOptions = {}): Result<Queue> {
    return this.#find('getPreferredQueue', flags, 'preferred', options);
  }

  /**
   * A queue of the lowest family that has all the flags.
   * @returns The queue, or the same errors as {@link getPreferredQueue}.
   */
  getFirstQueue(flags: vk.QueueFlags, options: QueueOptions = {}): Result<Queue> {
    return this.#find('getFirstQueue', flags, 'first', options);
  }

  /**
   * A queue with all the flags and no GRAPHICS or COMPUTE beyond them.
   * @returns The queue, or the same errors as {@link getPreferredQueue}.
   * @example
   * ```ts
   * const transferQueue = device.getDedicatedQueue(vk.QueueFlags.TRANSFER).unwrapOr(queue);
   * ```
   */
  getDedicatedQueue(flags: vk.QueueFlags, options: QueueOptions = {}): Result<Queue> {
    return this.#find('getDedicatedQueue', flags, 'dedicated', options);
  }

  /**
   * A queue with all the flags and no GRAPHICS beyond them.
   * @returns The queue, or the same errors as {@link getPreferredQueue}.
   */
  getSeparateQueue(flags: vk.QueueFlags, options: QueueOptions = {}): Result<Queue> {
    return this.#find('getSeparateQueue', flags, 'separate', options);
  }

  /**
   * A queue that can present to a surface, by default the GPU's. One that can also draw comes first.
   * @returns The queue, or the error `queue_unavailable`, `no_surface_provided` or
   * `failed_query_surface_support_details`.
   */
  getPresentQueue(surface?: SurfaceLike | vk.SurfaceKHR): Result<Queue> {
    const options = { present: surface ?? true };
    const drawing = this.#find('getPresentQueue', vk.QueueFlags.GRAPHICS, 'first', options);
    const noneDrawsAndPresents = !drawing.ok && drawing.error.code === 'queue_unavailable';
    if (noneDrawsAndPresents) return this.#find('getPresentQueue', 0, 'first', options);
    return drawing;
  }

  /**
   * A queue by its family and its place in it.
   * @returns The queue, or the error `queue_unavailable` if the device was not created with it.
   */
  getQueue(familyIndex: number, index = 0): Result<Queue> {
    this.lifetime.assertAlive();
    const queue = this.queues.find((each) => isSameQueue(each, { familyIndex, index }));
    if (queue) return ok(queue);
    const reasons = this.queues.map((each) => `it has queue ${each.index} of family ${each.familyIndex}`);
    const hint = 'Ask for more with DeviceBuilder.addQueue or customQueueSetup.';
    const summary = `the device has no queue ${index} of family ${familyIndex}`;
    return err(new VulkanError('queue_unavailable', summary, { reasons, hint }));
  }

  /** Whether a family can present to a surface, by default the GPU's. */
  queueFamilySupportsPresent(familyIndex: number, surface?: SurfaceLike | vk.SurfaceKHR): boolean {
    this.lifetime.assertAlive();
    return this.physicalDevice.queueFamilySupportsPresent(familyIndex, surface);
  }

  /**
   * Makes a raw handle disposable. It is destroyed by `destroy()` or `using`, or else with the device.
   *
   * @throws `invalid_argument` for a command buffer or a descriptor set, which belong to their pools.
   * @example
   * using sampler = device.own('Sampler', device.vk.createSampler({}));
   */
  own<Type extends OwnableName>(type: Type, handle: NoInfer<vk.Handle<Type>>): Owned<Type> {
    this.lifetime.assertAlive();
    return new Owned(this.vk, this.lifetime, type, handle);
  }

  /** Waits until the GPU is idle, destroys all that it owns, then itself. A second call does nothing. */
  destroy(): void {
    this.lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
