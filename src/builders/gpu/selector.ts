import {
  expectFlags,
  expectFunction,
  expectInstance,
  expectInteger,
  expectNames,
  expectObject,
  expectOneOf,
  expectText,
} from '../../errors/arguments.js';
import {
  attempt,
  describeValue,
  err,
  invalidArgument,
  nearestNote,
  VulkanError,
  type Result,
} from '../../errors/index.js';
import { isHostLost } from '../../errors/vulkan-error.js';
import { strictChecker } from '../../vk/marshal/strict.js';
import { located } from '../../vk/marshal/check.js';
import * as vk from '../../vk/namespace.js';
import type { SurfaceLike } from '../../vk/roles.js';
import { findChainedStruct, findStruct, type Struct } from '../../vk/schema.js';
import { packApiVersion } from '../versions.js';
import type { QueueOptions } from '../device/families.js';
import { Instance } from '../instance/instance.js';
import type { Members } from './facts.js';
import { requestsByName, requestsByStruct, type Features, type FeatureStructs } from './features.js';
import { propertyShortfalls } from './limits.js';
import type { PhysicalDevice } from './physical-device.js';
import { ProfileLibrary } from './profile.js';
import { memorySizeTest, type Requirements } from './requirements.js';
import { judgeAll, rank, type Criteria, type GpuVerdict } from './verdicts.js';

/** Part of a struct that the driver reports, as a requirement. */
export type Wanted<T> = {
  [Member in keyof T]?: T[Member] extends bigint
    ? number | bigint
    : T[Member] extends (infer Element)[]
      ? readonly Element[]
      : T[Member] extends object
        ? Wanted<T[Member]>
        : T[Member];
};

/** Properties by the struct that they are in. */
export type PropertyStructs = {
  [Name in keyof vk.OutputChains['PhysicalDeviceProperties2']]?: Wanted<
    vk.OutputChains['PhysicalDeviceProperties2'][Name]
  >;
};

/** Options of {@link PhysicalDeviceSelector.requireQueue}. */
export interface QueueRequirement extends QueueOptions {
  /** `dedicated`: no GRAPHICS or COMPUTE beyond what was asked. `separate`: no GRAPHICS beyond it. */
  family?: 'dedicated' | 'separate';
}

/**
 * Gathers what a GPU must have, and picks the best one that has it. Setters return the selector.
 * @example
 * ```ts
 * const gpu = new PhysicalDeviceSelector(instance, surface)
 *   .requireFeatures({ dynamicRendering: true })
 *   .select()
 *   .unwrap();
 * ```
 */
export class PhysicalDeviceSelector {
  readonly #instance: Instance;
  readonly #criteria: Criteria;
  readonly #profiles = new ProfileLibrary();
  /** What was wrong with a profile, kept for `select` to return. */
  #problem: VulkanError | undefined;
  /** What `requirePresent` was told, which a later surface does not override. */
  #presentWanted: boolean | undefined;

  constructor(instance: Instance, surface?: SurfaceLike | vk.SurfaceKHR) {
    this.#instance = expectInstance(instance, Instance, 'PhysicalDeviceSelector: expected an Instance');
    this.#criteria = {
      requirements: [],
      queues: [],
      surface: undefined,
      present: !instance.headless,
      deferSurface: false,
      minimumVersion: instance.requiredVersion,
      preferredType: vk.PhysicalDeviceType.DISCRETE_GPU,
      anyType: true,
      portability: true,
      first: false,
    };
    if (surface !== undefined) this.setSurface(surface);
  }

  #set(criteria: Partial<Criteria>): this {
    Object.assign(this.#criteria, criteria);
    return this;
  }

  #require(requirements: Requirements): this {
    this.#criteria.requirements.push(requirements);
    return this;
  }

  /** The surface that the GPU must be able to present to. */
  setSurface(surface: SurfaceLike | vk.SurfaceKHR): this {
    return this.#set({ surface: this.#instance.accept(surface), present: this.#presentWanted ?? true });
  }

  /** Requires VK_KHR_swapchain, for a surface that will be made later. */
  deferSurfaceInitialization(): this {
    return this.#set({ deferSurface: true, present: this.#presentWanted ?? true });
  }

  /** Whether the GPU must be able to present. The default is that it must, unless the instance is headless and there is no surface. */
  requirePresent(required = true): this {
    this.#presentWanted = required;
    return this.#set({ present: required });
  }

  /** Takes only a GPU with exactly this name. */
  setName(name: string): this {
    return this.#set({ name: expectText(name, 'setName') });
  }

  /** Takes only the GPU with this UUID: as `PhysicalDevice.uuid` has it, or as 16 bytes. */
  setUuid(uuid: string | Uint8Array | readonly number[]): this {
    const isBytes = Array.isArray(uuid) || uuid instanceof Uint8Array;
    const hex = isBytes ? Buffer.from(uuid).toString('hex') : String(uuid).replaceAll('-', '').toLowerCase();
    if (!/^[\da-f]{32}$/.test(hex)) {
      throw invalidArgument(`setUuid: expected 32 hexadecimal digits or 16 bytes, got ${describeValue(uuid)}`);
    }
    return this.#set({ uuid: hex });
  }

  /** The type that comes first. The rest follow as discrete, integrated, virtual, other, CPU. */
  preferGpuDeviceType(type: vk.PhysicalDeviceType = vk.PhysicalDeviceType.DISCRETE_GPU): this {
    return this.#set({ preferredType: expectInteger(type, 'preferGpuDeviceType') });
  }

  /** With `false`, takes only a GPU of the preferred type. */
  allowAnyGpuDeviceType(allow = true): this {
    return this.#set({ anyType: allow });
  }

  /** Orders the suitable GPUs by a score, highest first. Their types break a tie. */
  preferByScore(score: (gpu: PhysicalDevice) => number): this {
    expectFunction(score, 'preferByScore');
    const checked = (gpu: PhysicalDevice): number => {
      const value = score(gpu);
      if (typeof value === 'number' && !Number.isNaN(value)) return value;
      throw invalidArgument(`preferByScore: expected the score to be a number, got ${describeValue(value)}`);
    };
    return this.#set({ score: checked });
  }

  /** Takes the loader's first GPU whatever it lacks, and enables what it has of what was required. */
  selectFirstDeviceUnconditionally(unconditionally = true): this {
    return this.#set({ first: unconditionally });
  }

  /** The least version, as `(1, 3)` or packed. The default is the one that the instance required. */
  setMinimumVersion(major: number, minor?: number): this {
    return this.#set({ minimumVersion: packApiVersion('setMinimumVersion', major, minor) });
  }

  /** Requires a DEVICE_LOCAL heap of at least this many bytes. */
  requiredDeviceMemorySize(bytes: number | bigint): this {
    if (typeof bytes !== 'bigint') expectInteger(bytes, 'requiredDeviceMemorySize', 0, Number.MAX_SAFE_INTEGER);
    return this.#require({ tests: [memorySizeTest(bytes)] });
  }

  /** Requires a queue family with all these flags. */
  requireQueue(flags: vk.QueueFlags, options: QueueRequirement = {}): this {
    const { present = false, family } = expectObject(options, 'requireQueue', ['present', 'family']);
    this.#criteria.queues.push({
      flags: expectFlags(flags, 'requireQueue'),
      rule: family === undefined ? 'preferred' : expectOneOf(family, ['dedicated', 'separate'], 'requireQueue: family'),
      present: typeof present === 'boolean' ? present : this.#instance.accept(present),
    });
    return this;
  }

  /** Requires a family that computes and has no graphics. */
  requireDedicatedComputeQueue(): this {
    return this.requireQueue(vk.QueueFlags.COMPUTE, { family: 'dedicated' });
  }

  /** Requires a family that transfers and has neither graphics nor compute. */
  requireDedicatedTransferQueue(): this {
    return this.requireQueue(vk.QueueFlags.TRANSFER, { family: 'dedicated' });
  }

  /** Requires a family that computes and has no graphics. */
  requireSeparateComputeQueue(): this {
    return this.requireQueue(vk.QueueFlags.COMPUTE, { family: 'separate' });
  }

  /** Requires a family that transfers and has no graphics. */
  requireSeparateTransferQueue(): this {
    return this.requireQueue(vk.QueueFlags.TRANSFER, { family: 'separate' });
  }

  /** Requires an extension and its dependencies. A core version that includes it will do, if the GPU has its features. */
  addRequiredExtension(name: string): this {
    return this.addRequiredExtensions([name]);
  }

  /** Requires several extensions. */
  addRequiredExtensions(names: Iterable<string>): this {
    return this.#require({ extensions: expectNames(names, 'addRequiredExtensions') });
  }

  /**
   * Requires features by name. The struct, and the version or extensions behind it, are found for each GPU.
   * @throws `invalid_argument` if a name is not that of a feature.
   * @example
   * ```ts
   * new PhysicalDeviceSelector(instance).requireFeatures({ samplerAnisotropy: true, timelineSemaphore: true });
   * ```
   */
  requireFeatures(features: Features): this {
    return this.#require({ features: requestsByName(features, 'requireFeatures') });
  }

  /** Requires features by struct, with the version or extensions behind it. */
  addRequiredExtensionFeatures(structs: FeatureStructs): this {
    return this.#require({ features: requestsByStruct(structs, 'addRequiredExtensionFeatures') });
  }

  /** Requires features of Vulkan 1.0. */
  setRequiredFeatures(features: vk.PhysicalDeviceFeatures): this {
    return this.addRequiredExtensionFeatures({ PhysicalDeviceFeatures: features });
  }

  /** Requires features of Vulkan 1.1. */
  setRequiredFeatures11(features: vk.PhysicalDeviceVulkan11Features): this {
    return this.addRequiredExtensionFeatures({ PhysicalDeviceVulkan11Features: features });
  }

  /** Requires features of Vulkan 1.2. */
  setRequiredFeatures12(features: vk.PhysicalDeviceVulkan12Features): this {
    return this.addRequiredExtensionFeatures({ PhysicalDeviceVulkan12Features: features });
  }

  /** Requires features of Vulkan 1.3. */
  setRequiredFeatures13(features: vk.PhysicalDeviceVulkan13Features): this {
    return this.addRequiredExtensionFeatures({ PhysicalDeviceVulkan13Features: features });
  }

  /** Requires features of Vulkan 1.4. */
  setRequiredFeatures14(features: vk.PhysicalDeviceVulkan14Features): this {
    return this.addRequiredExtensionFeatures({ PhysicalDeviceVulkan14Features: features });
  }

  #requireProperties(what: string, struct: Struct, wanted: Members): this {
    try {
      strictChecker.struct(struct, wanted);
    } catch (fault) {
      throw located(fault, what);
    }
    const copy = structuredClone(wanted);
    return this.#require({ tests: [(gpu) => propertyShortfalls(gpu, struct, copy)] });
  }

  /**
   * Requires limits at least as good as these: a maximum at least as high, an alignment at most as large.
   * @throws `invalid_argument` if a name is not that of a limit.
   * @example
   * ```ts
   * new PhysicalDeviceSelector(instance).requireLimits({ maxImageDimension2D: 8192 });
   * ```
   */
  requireLimits(limits: Wanted<vk.PhysicalDeviceLimits>): this {
    return this.#requireProperties('requireLimits', findStruct('PhysicalDeviceProperties')!, {
      limits: expectObject(limits, 'requireLimits'),
    });
  }

  /** The same as {@link requireLimits}, for the structs of later versions and of extensions. */
  requireProperties(structs: PropertyStructs): this {
    const parent = findStruct('PhysicalDeviceProperties2')!;
    for (const [key, wanted] of Object.entries(expectObject(structs, 'requireProperties'))) {
      const struct = findChainedStruct(parent, key);
      if (!struct) {
        throw invalidArgument(
          `requireProperties: ${key} is not a struct of properties${nearestNote(key, parent.chain!)}`,
        );
      }
      this.#requireProperties('requireProperties', struct, wanted ?? {});
    }
    return this;
  }

  /**
   * Requires a profile of a Vulkan Profiles file, and enables those of its extensions and features that go together.
   * The file is text, bytes, a `file:` URL or parsed JSON; a list of files serves a profile that requires one from
   * another file. `name` may be left out if there is only one profile. A part that cannot be checked fails `select`.
   */
  requireProfile(file: string | Uint8Array | object, name?: string): this {
    const parsed = attempt('invalid_profile', () => this.#profiles.require(file, name));
    if (parsed.ok) return this.#require(parsed.value);
    this.#problem ??= parsed.error;
    return this;
  }

  /** Leaves VK_KHR_portability_subset off. By default it is enabled wherever it is offered, as the specification demands. */
  disablePortabilitySubset(): this {
    return this.#set({ portability: false });
  }

  /** What stands in the way of every GPU. */
  #obstacle(): VulkanError | undefined {
    const problem = this.#problem ?? this.#profiles.missing();
    if (problem) return problem;
    const { present, surface, deferSurface, first, queues } = this.#criteria;
    if (surface || deferSurface || first) return undefined;
    const needsSurface = present || queues.some((queue) => queue.present === true);
    if (!needsSurface) return undefined;
    const hint =
      'Call setSurface(surface), or deferSurfaceInitialization(), or InstanceBuilder.setHeadless() for no window.';
    return new VulkanError('no_surface_provided', 'the GPU must be able to present, and there is no surface', { hint });
  }

  /**
   * The best suitable GPU.
   * @returns The GPU, or one of these errors:
   * - `no_suitable_device`: no GPU meets the requirements. The error's `reasons` say what each one lacks.
   * - `no_physical_devices_found`: the drivers list no GPU.
   * - `no_surface_provided`: the GPU must be able to present, and you gave no surface.
   * - `invalid_profile`: a profile that you require cannot be evaluated.
   * - `failed_enumerate_physical_devices`: a Vulkan call failed.
   */
  select(): Result<PhysicalDevice> {
    return this.selectDevices().map(([best]) => best!);
  }

  /**
   * Every suitable GPU, best first.
   * @returns At least one GPU, or the same errors as {@link select}.
   */
  selectDevices(): Result<PhysicalDevice[]> {
    const obstacle = this.#obstacle();
    if (obstacle) return err(obstacle);
    return attempt('failed_enumerate_physical_devices', () => {
      const judged = judgeAll(this.#instance, this.#criteria);
      return rank(judged, this.#criteria);
    });
  }

  /**
   * The names of every suitable GPU, best first.
   * @returns At least one name, or the same errors as {@link select}.
   */
  selectDeviceNames(): Result<string[]> {
    return this.selectDevices().map((gpus) => gpus.map(({ name }) => name));
  }

  /**
   * Each GPU's verdict, in the loader's order. With no GPU to list, it is empty. It throws only `host_lost`.
   * @example
   * ```ts
   * const selector = new PhysicalDeviceSelector(instance).requireFeatures({ rayQuery: true });
   * for (const { name, reasons } of selector.explain()) console.log(name, reasons);
   * ```
   */
  explain(): GpuVerdict[] {
    const obstacle = this.#obstacle();
    const judged = attempt('call_failed', () => judgeAll(this.#instance, this.#criteria));
    if (!judged.ok && isHostLost(judged.error)) throw judged.error;
    const verdicts = judged.unwrapOr([]).map(({ gpu: _, ...verdict }) => verdict);
    if (!obstacle) return verdicts;
    return verdicts.map((verdict) => {
      const reasons = [obstacle.summary, ...obstacle.reasons, ...verdict.reasons];
      return { ...verdict, suitable: false, reasons };
    });
  }
}
