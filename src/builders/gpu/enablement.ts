/** From the extensions and features that were asked for to what one GPU's create-info holds, or the reasons why not. */
import { nearestNote } from '../../errors/index.js';
import { API_VERSION_1_1 } from '../../vk/generated/constants.js';
import { featuresWithoutSwitch } from '../../vk/promotions.js';
import { extensionInfo, extensions as registry, findStruct, type Struct } from '../../vk/schema.js';
import { shortVersion } from '../../vk/version.js';
import { coreVersionOf, isInCore, resolveExtension } from '../extensions.js';
import type { GpuFacts } from './facts.js';
import { conflicts, featureNeeds, promotedAsFeatures, robustnessConflicts } from './feature-rules.js';
import { featureNamed, type FeatureRequest, type Features } from './features.js';

export interface Wants {
  extensions: readonly string[];
  features: readonly FeatureRequest[];
}

export function joinWants(...all: Partial<Wants>[]): Wants {
  return {
    extensions: all.flatMap(({ extensions = [] }) => extensions),
    features: all.flatMap(({ features = [] }) => features),
  };
}

/** Says so where the GPU is recent enough and only the instance holds it back. */
export function versionNote({ properties, offer }: GpuFacts, lacks: string): string {
  const ownVersion = Number(shortVersion(properties.apiVersion));
  const namedVersions = Array.from(lacks.matchAll(/Vulkan (\d+\.\d+)/g), (match) => Number(match[1]));
  if (!namedVersions.some((version) => version <= ownVersion)) return '';
  return ` (the instance asked for only ${shortVersion(offer.apiVersion)}: see requireApiVersion)`;
}

function whyExtensionIsMissing(gpu: GpuFacts, name: string, lacks: string): string {
  if (lacks !== name) return `the extension ${name} needs ${lacks}${versionNote(gpu, lacks)}`;
  const reason = `lacks the extension ${name}`;
  if (!extensionInfo(name)) return reason + nearestNote(name, Object.keys(registry));
  const coreVersion = coreVersionOf(name);
  if (coreVersion) return reason + versionNote(gpu, `Vulkan ${shortVersion(coreVersion)}`);
  return reason;
}

/** What would bring one of the structs within a GPU's reach. */
function waysToReach(gpu: GpuFacts, structs: Struct[]): string {
  const ways = structs.flatMap((struct) => gpu.reach(struct).lacks!.split(' or '));
  return [...new Set(ways)].join(' or ');
}

export class Enablement {
  readonly extensions = new Set<string>();
  readonly features = new Map<Struct, Set<string>>();
  /** Empty if a device can be made. */
  readonly reasons: string[] = [];
  /** Features that were asked for, and that the core has on without a struct. */
  readonly #alwaysOn = new Set<string>();
  readonly #gpu: GpuFacts;
  readonly #wants: Wants;

  constructor(gpu: GpuFacts, wants: Wants) {
    this.#gpu = gpu;
    this.#wants = wants;
    for (const name of new Set(wants.extensions)) this.#addExtension(name);
    for (const request of wants.features) this.#addFeature(request);
    this.#addFeaturesOfPromotedExtensions();
    this.#refuseConflicts();
  }

  #refuse(reason: string): void {
    if (!this.reasons.includes(reason)) this.reasons.push(reason);
  }

  #addExtension(name: string): void {
    if (extensionInfo(name)?.type === 'instance') {
      this.#refuse(`${name} is an instance extension: ask InstanceBuilder.enableExtension for it`);
      return;
    }
    const { enable, lacks } = resolveExtension(name, this.#gpu.offer);
    if (enable) {
      for (const extension of enable) this.extensions.add(extension);
      if (!enable.includes(name)) this.#checkStandIn(name);
    } else {
      this.#refuse(whyExtensionIsMissing(this.#gpu, name, lacks));
    }
  }

  /** The core stands in for an extension only on a GPU that has the features which the extension guarantees. */
  #checkStandIn(extension: string): void {
    // These have a feature of the core that speaks for the whole extension.
    if (Object.hasOwn(promotedAsFeatures, extension)) return;
    for (const entry of extensionInfo(extension)?.optionalInCore ?? []) {
      const names = entry.split(',');
      if (names.some((name) => this.#coreHas(name))) continue;
      this.#refuse(`lacks the extension ${extension}, and the feature ${names.join(' or ')} that would stand in`);
    }
  }

  #coreHas(feature: string): boolean {
    const home = featureNamed(feature).homes.find((struct) => this.#gpu.reach(struct).enable?.length === 0);
    return home !== undefined && this.#gpuHas(home, feature);
  }

  #isAlwaysOn(feature: string): boolean {
    const extension = featuresWithoutSwitch[feature];
    return extension !== undefined && isInCore(extension, this.#gpu.offer.apiVersion);
  }

  #homeOf({ homes }: FeatureRequest): Struct | undefined {
    return homes.find((struct) => this.#gpu.reach(struct).enable);
  }

  #gpuHas(home: Struct, feature: string): boolean {
    return this.#gpu.features(home)[feature] === true;
  }

  /** `neededBy` is the feature or extension that brings this one in. */
  #addFeature(request: FeatureRequest, neededBy?: string): void {
    const { name, homes } = request;
    const label = neededBy ? `${name} (for ${neededBy})` : name;
    const home = this.#homeOf(request);
    if (!home && this.#isAlwaysOn(name)) {
      this.#alwaysOn.add(name);
      return;
    }
    if (!home) {
      const lacks = waysToReach(this.#gpu, homes);
      this.#refuse(`lacks the feature ${label}, which needs ${lacks}${versionNote(this.#gpu, lacks)}`);
      return;
    }
    if (!this.#gpuHas(home, name)) {
      this.#refuse(`lacks the feature ${label}`);
      return;
    }
    for (const extension of this.#gpu.reach(home).enable!) this.extensions.add(extension);
    const enabled = this.features.get(home) ?? new Set<string>();
    enabled.add(name);
    this.features.set(home, enabled);
    const prerequisite = featureNeeds[name];
    if (prerequisite) this.#addFeature(featureNamed(prerequisite), name);
  }

  /** A driver may have the extension and deny the feature. The extension then works alone, outside the core's struct. */
  #worksWithout(extension: string, request: FeatureRequest): boolean {
    if (!this.extensions.has(extension)) return false;
    const home = this.#homeOf(request);
    if (!home) return true;
    const coreStructIsUsed = this.features.has(home);
    return !coreStructIsUsed && !this.#gpuHas(home, request.name);
  }

  #addFeaturesOfPromotedExtensions(): void {
    const extensions = new Set([...this.#wants.extensions, ...this.extensions]);
    for (const extension of extensions) {
      if (!Object.hasOwn(promotedAsFeatures, extension)) continue;
      if (!isInCore(extension, this.#gpu.offer.apiVersion)) continue;
      for (const name of promotedAsFeatures[extension]!) {
        const request = featureNamed(name);
        if (!this.#worksWithout(extension, request)) this.#addFeature(request, extension);
      }
    }
  }

  /** Whether one side of a pair of {@link conflicts} is enabled. */
  #holds(side: string): boolean {
    if (side === 'VK_VERSION_1_1') return this.#gpu.offer.apiVersion >= API_VERSION_1_1;
    if (this.extensions.has(side)) return true;
    for (const [struct, names] of this.features) {
      const feature = side.replace(`${struct.name}.`, '');
      if (names.has(feature)) return true;
    }
    return false;
  }

  #isRobustAfterBind(): boolean {
    const indexing = findStruct('PhysicalDeviceDescriptorIndexingProperties')!;
    return Boolean(this.#gpu.moreProperties(indexing).robustBufferAccessUpdateAfterBind);
  }

  #refuseConflicts(): void {
    const bothHold = (pair: readonly string[]): boolean => pair.every((side) => this.#holds(side));
    const found = conflicts.filter(bothHold);
    const needRobustness = robustnessConflicts.filter(bothHold);
    if (needRobustness.length > 0 && !this.#isRobustAfterBind()) found.push(...needRobustness);
    for (const [first, second] of found) {
      const other = second === 'VK_VERSION_1_1' ? 'Vulkan 1.1 or later' : second;
      this.#refuse(`${first} cannot be enabled together with ${other}`);
    }
  }

  has({ name, homes }: FeatureRequest): boolean {
    return this.#alwaysOn.has(name) || homes.some((struct) => this.features.get(struct)?.has(name));
  }

  hasExtension(name: string): boolean {
    if (this.extensions.has(name)) return true;
    return this.#wants.extensions.includes(name) && isInCore(name, this.#gpu.offer.apiVersion);
  }

  names(): Features {
    const features: Features = {};
    for (const members of Object.values(this.structs())) Object.assign(features, members);
    for (const name of this.#alwaysOn) features[name as keyof Features] = true;
    return features;
  }

  /** The features by struct, as a create-info takes them. */
  structs(): Record<string, Record<string, true>> {
    const structs: Record<string, Record<string, true>> = {};
    for (const [struct, names] of this.features) {
      const members: Record<string, true> = {};
      for (const name of names) members[name] = true;
      structs[struct.name] = members;
    }
    return structs;
  }
}
