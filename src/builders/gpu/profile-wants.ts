/**
 * A profile lists what a GPU supports, which may be more than one device can enable. So each extension and feature is
 * checked alone, and as many are enabled as go together.
 */
import { resolveExtension } from '../extensions.js';
import { Enablement, joinWants, type Wants } from './enablement.js';
import type { GpuFacts } from './facts.js';
import { givesWay } from './feature-rules.js';
import type { FeatureRequest } from './features.js';

/** The name of an extension, or a feature. */
export type Want = string | FeatureRequest;

function wantsOf(list: readonly Want[]): Wants {
  return {
    extensions: list.filter((want) => typeof want === 'string'),
    features: list.filter((want) => typeof want !== 'string'),
  };
}

function keyOf(want: Want): string {
  return typeof want === 'string' ? want : `${want.homes[0]!.name}.${want.name}`;
}

function isGivingWay(want: Want): boolean {
  if (typeof want === 'string') return givesWay.includes(want);
  // A feature brings in the extension that its struct comes from.
  return givesWay.includes(want.name) || givesWay.includes(want.homes[0]!.from ?? '');
}

/** Why a GPU does not support an extension or a feature, whatever else is enabled. */
export function whyUnsupported(gpu: GpuFacts, want: Want): string[] {
  const isOffered = typeof want === 'string' && gpu.extensions.has(want) && resolveExtension(want, gpu.offer).enable;
  return isOffered ? [] : new Enablement(gpu, wantsOf([want])).reasons;
}

/** What a device will have: all that the app required by name, and what fits of the profiles'. */
export class FittedWants {
  #wants: Wants;
  readonly #gpu: GpuFacts;
  /** The reasons against what the app required, for which no profile is to blame. */
  readonly #ownReasons: Set<string>;
  /** Each want is added once, so that the work does not grow with the length of a profile. */
  readonly #added = new Set<string>();
  readonly #givingWay: Want[] = [];

  constructor(gpu: GpuFacts, required: Wants) {
    this.#gpu = gpu;
    this.#wants = required;
    this.#ownReasons = new Set(new Enablement(gpu, required).reasons);
  }

  #fresh(list: readonly Want[]): Want[] {
    const byKey = new Map(list.map((want) => [keyOf(want), want]));
    return [...byKey.values()].filter((want) => !this.#added.has(keyOf(want)));
  }

  /** Whether all of these can be enabled beside what is. */
  fits(list: readonly Want[]): boolean {
    const fresh = this.#fresh(list);
    if (fresh.length === 0) return true;
    const { reasons } = new Enablement(this.#gpu, joinWants(this.#wants, wantsOf(fresh)));
    return reasons.every((reason) => this.#ownReasons.has(reason));
  }

  /** Halving finds the few that do not fit without a trial for each. */
  #addInOrder(list: readonly Want[]): void {
    if (this.fits(list)) {
      this.#wants = joinWants(this.#wants, wantsOf(list));
      for (const want of list) this.#added.add(keyOf(want));
    } else if (list.length > 1) {
      const middle = Math.floor(list.length / 2);
      this.#addInOrder(list.slice(0, middle));
      this.#addInOrder(list.slice(middle));
    }
  }

  /** Adds those that fit. The ones that give way wait for {@link finish}. */
  add(list: readonly Want[]): void {
    const fresh = this.#fresh(list);
    this.#addInOrder(fresh.filter((want) => !isGivingWay(want)));
    this.#givingWay.push(...fresh.filter(isGivingWay));
  }

  finish(): Wants {
    this.#addInOrder(this.#fresh(this.#givingWay));
    return this.#wants;
  }
}
