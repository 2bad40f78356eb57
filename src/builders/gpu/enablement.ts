/** From the extensions and features that were asked for to what one GPU's create-info holds, or the reasons why not. */
import { nearestNote } from '../../errors/index.js';
import { API_VERSION_1_1 } from '../../vk/generated/constants.js';
import { extensionInfo, extensions as registry, findStruct, type Struct } from '../../vk/schema.js';
import { shortVersion } from '../../vk/version.js';
import { coreVersionOf, resolveExtension } from '../extensions.js';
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
  const reachable = [...lacks.matchAll(/Vulkan (\d+\.\d+)/g)].some(
    ([, version]) => Number(version) <= Number(shortVersion(properties.apiVersion)),
  );
  return reachable ? ` (the instance asked for only ${shortVersion(offer.apiVersion)}: see requireApiVersion)` : '';
}

export class Enablement {
  readonly extensions = new Set<string>();
  readonly features = new Map<Struct, Set<string>>();
  /** Empty if a device can be made. */
  readonly reasons: string[] = [];

  constructor(
    private readonly gpu: GpuFacts,
    private readonly wants: Wants,
  ) {
    for (const name of new Set(wants.extensions)) this.addExtension(name);
    for (const request of wants.features) this.addFeature(request);
    this.completePromoted(wants.extensions);
    const both = (pair: readonly string[]): boolean => pair.every((name) => this.holds(name));
    const indexing = findStruct('PhysicalDeviceDescriptorIndexingProperties')!;
    const unsafe = robustnessConflicts.filter(
      (pair) => both(pair) && !gpu.moreProperties(indexing).robustBufferAccessUpdateAfterBind,
    );
    for (const pair of [...conflicts.filter(both), ...unsafe]) {
      this.refuse(
        `${pair[0]} cannot be enabled together with ${pair[1].replace('VK_VERSION_1_1', 'Vulkan 1.1 or later')}`,
      );
    }
  }

  private refuse(reason: string): void {
    if (!this.reasons.includes(reason)) this.reasons.push(reason);
  }

  private addExtension(name: string): void {
    const { enable, lacks } = resolveExtension(name, this.gpu.offer);
    const known = extensionInfo(name);
    const core = coreVersionOf(name);
    if (known?.type === 'instance') {
      this.refuse(`${name} is an instance extension: ask InstanceBuilder.enableExtension for it`);
    } else if (enable) {
      for (const each of enable) this.extensions.add(each);
    } else if (lacks !== name) {
      this.refuse(`the extension ${name} needs ${lacks}${versionNote(this.gpu, lacks)}`);
    } else if (!known) {
      this.refuse(`lacks the extension ${name}${nearestNote(name, Object.keys(registry))}`);
    } else {
      this.refuse(`lacks the extension ${name}${core ? versionNote(this.gpu, `Vulkan ${shortVersion(core)}`) : ''}`);
    }
  }

  private homeOf({ homes }: FeatureRequest): Struct | undefined {
    return homes.find((struct) => this.gpu.reach(struct).enable);
  }

  private addFeature(request: FeatureRequest, note = ''): void {
    const { name, homes } = request;
    const home = this.homeOf(request);
    if (!home) {
      const lacks = [...new Set(homes.flatMap((struct) => this.gpu.reach(struct).lacks!.split(' or ')))].join(' or ');
      return this.refuse(`lacks the feature ${name}${note}, which needs ${lacks}${versionNote(this.gpu, lacks)}`);
    }
    if (this.gpu.features(home)[name] !== true) return this.refuse(`lacks the feature ${name}${note}`);
    for (const extension of this.gpu.reach(home).enable!) this.extensions.add(extension);
    this.features.set(home, (this.features.get(home) ?? new Set<string>()).add(name));
    const needed = featureNeeds[name];
    if (needed) this.addFeature(featureNamed(needed), ` (for ${name})`);
  }

  private completePromoted(asked: readonly string[]): void {
    for (const extension of new Set([...asked, ...this.extensions])) {
      if (
        (coreVersionOf(extension) ?? Infinity) > this.gpu.offer.apiVersion ||
        !Object.hasOwn(promotedAsFeatures, extension)
      ) {
        continue;
      }
      for (const request of promotedAsFeatures[extension]!.map((name) => featureNamed(name))) {
        const home = this.homeOf(request);
        // A driver may have the extension and deny the feature. The extension then works alone, outside the core's struct.
        const alone =
          this.extensions.has(extension) &&
          (!home || (!this.features.has(home) && this.gpu.features(home)[request.name] !== true));
        if (!alone) this.addFeature(request, ` (for ${extension})`);
      }
    }
  }

  private holds(name: string): boolean {
    if (name === 'VK_VERSION_1_1') return this.gpu.offer.apiVersion >= API_VERSION_1_1;
    const inStruct = ([struct, names]: [Struct, Set<string>]): boolean =>
      names.has(name.replace(`${struct.name}.`, ''));
    return this.extensions.has(name) || [...this.features].some(inStruct);
  }

  has({ name, homes }: FeatureRequest): boolean {
    return homes.some((struct) => this.features.get(struct)?.has(name));
  }

  hasExtension(name: string): boolean {
    const byCore =
      this.wants.extensions.includes(name) && (coreVersionOf(name) ?? Infinity) <= this.gpu.offer.apiVersion;
    return byCore || this.extensions.has(name);
  }

  names(): Features {
    return Object.assign({}, ...Object.values(this.structs())) as Features;
  }

  /** The features by struct, as a create-info takes them. */
  structs(): Record<string, Record<string, true>> {
    const members = (names: Set<string>): Record<string, true> =>
      Object.fromEntries([...names].map((name) => [name, true]));
    return Object.fromEntries([...this.features].map(([struct, names]) => [struct.name, members(names)]));
  }
}
