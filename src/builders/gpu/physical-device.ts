import { expectFlags, expectNames } from '../../errors/arguments.js';
import { VulkanError, type Result } from '../../errors/index.js';
import * as vk from '../../vk/namespace.js';
import { canPresent, liveHandle, type PhysicalDeviceLike, type SurfaceLike } from '../../vk/roles.js';
import { findStruct } from '../../vk/schema.js';
import { chooseFamily, familiesOf, type Rule } from '../device/families.js';
import type { Instance } from '../instance/instance.js';
import { formatDriverVersion } from './driver-version.js';
import { Enablement, joinWants, type Wants } from './enablement.js';
import type { GpuFacts } from './facts.js';
import { featureNamed, requestsOfEitherForm, type Features, type FeatureStructs } from './features.js';
import { chooseMemoryType } from '../../vk/memory-types.js';

/** A GPU, and what a device made from it will have enabled. From {@link PhysicalDeviceSelector}. */
export class PhysicalDevice implements PhysicalDeviceLike {
  /** The raw handle. */
  readonly handle: vk.PhysicalDevice;
  /** Its instance. */
  readonly instance: Instance;
  /** The surface that it was selected for. */
  readonly surface: SurfaceLike | undefined;
  /** Its name. */
  readonly name: string;
  /** The version that counts: the lower of its own and the instance's, packed and without the patch. */
  readonly apiVersion: number;
  /** Its properties and limits. */
  readonly properties: vk.PhysicalDeviceProperties;
  /** Its memory types and heaps. */
  readonly memoryProperties: vk.PhysicalDeviceMemoryProperties;
  /** Its queue families, as the driver reports them. */
  readonly queueFamilies: readonly vk.QueueFamilyProperties[];
  /** @internal */
  readonly facts: GpuFacts;
  /** @internal */
  wants: Wants;

  /** @internal */
  constructor(facts: GpuFacts, wants: Wants, surface: SurfaceLike | undefined) {
    this.facts = facts;
    this.wants = wants;
    this.surface = surface;
    this.handle = facts.handle;
    this.instance = facts.instance;
    this.name = facts.properties.deviceName;
    this.apiVersion = facts.offer.apiVersion;
    this.properties = facts.properties;
    this.memoryProperties = facts.memory;
    this.queueFamilies = facts.queueFamilies;
  }

  /** A struct of properties, if the GPU can report it. */
  #more<T>(name: string): T | undefined {
    const struct = findStruct(name)!;
    if (!this.facts.reach(struct).enable) return undefined;
    return this.facts.moreProperties(struct) as T;
  }

  /** The driver's name, where the GPU has Vulkan 1.2 or VK_KHR_driver_properties. */
  get driverName(): string | undefined {
    return this.#more<vk.PhysicalDeviceDriverProperties>('PhysicalDeviceDriverProperties')?.driverName;
  }

  /** The driver's version: in its own words if it has any, otherwise decoded in its vendor's way. */
  get driverVersion(): string {
    const info = this.#more<vk.PhysicalDeviceDriverProperties>('PhysicalDeviceDriverProperties')?.driverInfo;
    if (info) return info;
    return formatDriverVersion(this.properties.driverVersion, this.properties.vendorID);
  }

  /** Its UUID in the usual text form, which stays the same across runs. It needs Vulkan 1.1. */
  get uuid(): string | undefined {
    const bytes = this.#more<vk.PhysicalDeviceIDProperties>('PhysicalDeviceIDProperties')?.deviceUUID;
    if (!bytes) return undefined;
    const hex = Buffer.from(bytes).toString('hex');
    return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  /** Every extension that it offers. */
  get availableExtensions(): string[] {
    return [...this.facts.extensions.keys()];
  }

  /** The extensions that a device will have, dependencies included. */
  get enabledExtensions(): string[] {
    return [...new Enablement(this.facts, this.wants).extensions];
  }

  /** The features that a device will have, by name. */
  get enabledFeatures(): Features {
    return new Enablement(this.facts, this.wants).names();
  }

  /** Whether it offers an extension. */
  isExtensionPresent(name: string): boolean {
    return this.facts.extensions.has(name);
  }

  /** Whether a device will have an extension, by name or because it was asked for and the core stands in. */
  isExtensionEnabled(name: string): boolean {
    return new Enablement(this.facts, this.wants).hasExtension(name);
  }

  /** Whether it has all of these features, given by name or by struct. */
  areFeaturesPresent(features: Features | FeatureStructs): boolean {
    const wants = joinWants({ features: requestsOfEitherForm(features, 'areFeaturesPresent') });
    return new Enablement(this.facts, wants).reasons.length === 0;
  }

  /** Whether a device will have a feature. */
  isFeatureEnabled(name: vk.FeatureName): boolean {
    return new Enablement(this.facts, this.wants).has(featureNamed(name, 'isFeatureEnabled'));
  }

  /** @internal */
  enableIfPossible(more: Partial<Wants>): boolean {
    this.instance.lifetime.assertAlive();
    const wants = joinWants(this.wants, more);
    if (new Enablement(this.facts, wants).reasons.length > 0) return false;
    this.wants = wants;
    return true;
  }

  /** @internal Gives this GPU until more is enabled on it, and from then on a copy that is without that. */
  asItIsNow(): () => PhysicalDevice {
    const { facts, wants, surface } = this;
    let copy: PhysicalDevice | undefined;
    return () => {
      if (this.wants === wants) return this;
      if (copy?.wants !== wants) copy = new PhysicalDevice(facts, wants, surface);
      return copy;
    };
  }

  /** Enables an extension and its dependencies, if they are there and go with what is enabled. */
  enableExtensionIfPresent(name: string): boolean {
    return this.enableExtensionsIfPresent([name]);
  }

  /** Enables all of these extensions, or none. */
  enableExtensionsIfPresent(names: Iterable<string>): boolean {
    return this.enableIfPossible({ extensions: expectNames(names, 'enableExtensionsIfPresent') });
  }

  /**
   * Enables all of these features, given by name or by struct, with their extensions; or none.
   * @throws `invalid_argument` if a name is not that of a feature.
   * @example
   * ```ts
   * const hasWireframe = gpu.enableFeaturesIfPresent({ fillModeNonSolid: true });
   * using device = new DeviceBuilder(gpu).build().unwrap();
   * ```
   */
  enableFeaturesIfPresent(features: Features | FeatureStructs): boolean {
    return this.enableIfPossible({ features: requestsOfEitherForm(features, 'enableFeaturesIfPresent') });
  }

  #hasFamily(flags: number, rule: Rule): boolean {
    return chooseFamily(familiesOf(this.queueFamilies), flags, rule) !== undefined;
  }

  /** Whether a family computes and has no graphics. */
  hasDedicatedComputeQueue(): boolean {
    return this.#hasFamily(vk.QueueFlags.COMPUTE, 'dedicated');
  }

  /** Whether a family transfers and has neither graphics nor compute. */
  hasDedicatedTransferQueue(): boolean {
    return this.#hasFamily(vk.QueueFlags.TRANSFER, 'dedicated');
  }

  /** Whether a family computes and has no graphics. */
  hasSeparateComputeQueue(): boolean {
    return this.#hasFamily(vk.QueueFlags.COMPUTE, 'separate');
  }

  /** Whether a family transfers and has no graphics. */
  hasSeparateTransferQueue(): boolean {
    return this.#hasFamily(vk.QueueFlags.TRANSFER, 'separate');
  }

  /** @internal The handle of a surface; by default of the one that the GPU was selected for. */
  surfaceHandle(surface: SurfaceLike | vk.SurfaceKHR | undefined = this.surface): vk.SurfaceKHR {
    if (surface !== undefined) return liveHandle(this.instance.accept(surface));
    const hint = 'Pass the surface, or give it to PhysicalDeviceSelector.setSurface.';
    throw new VulkanError('no_surface_provided', 'presenting depends on a surface, and there is none', { hint });
  }

  /**
   * Whether a family can present to a surface; by default the one that the GPU was selected for.
   * @throws `no_surface_provided` if you give no surface, and the GPU was selected without one.
   */
  queueFamilySupportsPresent(familyIndex: number, surface?: SurfaceLike | vk.SurfaceKHR): boolean {
    return canPresent(this, familyIndex, this.surfaceHandle(surface));
  }

  /**
   * The first of the types in `typeBits` that has all the flags. Drivers list the faster types first.
   * @returns The index of the type, or the error `memory_type_unavailable`.
   * @example
   * ```ts
   * const { memoryTypeBits } = device.vk.getBufferMemoryRequirements(buffer);
   * const typeIndex = gpu.findMemoryType(memoryTypeBits, vk.MemoryPropertyFlags.DEVICE_LOCAL).unwrap();
   * ```
   */
  findMemoryType(typeBits: number, flags: vk.MemoryPropertyFlags = 0): Result<number> {
    const allowed = expectFlags(typeBits, 'findMemoryType: typeBits');
    const wanted = expectFlags(flags, 'findMemoryType: flags');
    return chooseMemoryType(this.memoryProperties.memoryTypes, allowed, wanted);
  }
}
