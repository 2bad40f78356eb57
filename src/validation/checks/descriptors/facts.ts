/** What each descriptor set refers to. */
import type * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';
import type { LayoutBinding, SetLayoutFacts } from '../pipelines/facts.js';

export interface Descriptor {
  /** A buffer, a buffer view or an image view. A null descriptor has none. */
  readonly resource?: Tracked | undefined;
  readonly sampler?: Tracked | undefined;
  readonly imageLayout?: vk.ImageLayout | undefined;
  readonly offset?: number | undefined;
  /** Undefined for WHOLE_SIZE. */
  readonly range?: number | undefined;
}

export interface SetFacts {
  readonly layout: SetLayoutFacts;
  /** By binding, then by element. What was never written is missing. */
  readonly written: Map<number, Map<number, Descriptor>>;
  /** The bindings that take dynamic offsets. */
  readonly dynamic: readonly LayoutBinding[];
  /** It was updated in a way that is not followed, such as with a template, so `written` proves nothing. */
  isOpaque: boolean;
}

export const descriptorSets = new WeakMap<Tracked, SetFacts>();

export function bindingOf(layout: SetLayoutFacts, number: number): LayoutBinding | undefined {
  return layout.bindings.find(({ binding }) => binding === number);
}
