/** What each descriptor set refers to. */
import type * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';

export interface Descriptor {
  /** A buffer, a buffer view or an image view. A null descriptor has none. */
  readonly resource?: Tracked | undefined;
  readonly sampler?: Tracked | undefined;
  readonly imageLayout?: vk.ImageLayout | undefined;
  /** The byte of a buffer at which the descriptor's range ends. */
  readonly end?: number | undefined;
}

export interface SetFacts {
  /** The VkDescriptorSetLayout, which may since have been destroyed. */
  readonly layout: Tracked;
  /** By binding, then by element. What was never written is missing. */
  readonly written: Map<number, Map<number, Descriptor>>;
  /** It was updated in a way that is not followed, such as with a template, so `written` proves nothing. */
  isOpaque: boolean;
}

export const descriptorSets = new WeakMap<Tracked, SetFacts>();

/** The buffers, views and samplers that a set holds. It is legal to destroy those that no shader uses. */
export function referredToBy(set: Tracked): Tracked[] {
  const facts = descriptorSets.get(set);
  if (!facts || facts.isOpaque) return [];
  const descriptors = [...facts.written.values()].flatMap((elements) => [...elements.values()]);
  return descriptors.flatMap(({ resource, sampler }) => [resource, sampler]).filter((object) => object !== undefined);
}
