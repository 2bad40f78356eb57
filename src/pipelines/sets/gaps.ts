/** Which bindings some set of a layout was made without. A reloaded shader must not begin to use those. */
import type * as vk from '../../vk/namespace.js';
import type { SetLayout } from '../layouts/description.js';

const ofLayouts = new WeakMap<SetLayout, Set<number>>();

/** `writes` are those of a new set, one for each element. */
export function noteGaps(layout: SetLayout, writes: readonly vk.WriteDescriptorSet[]): void {
  for (const { binding, count } of layout.bindings) {
    const written = writes.filter(({ dstBinding }) => dstBinding === binding);
    if (written.length >= count) continue;
    const gaps = ofLayouts.get(layout) ?? new Set();
    ofLayouts.set(layout, gaps.add(binding));
  }
}

export function hasGap(layout: SetLayout, binding: number): boolean {
  return ofLayouts.get(layout)?.has(binding) ?? false;
}
