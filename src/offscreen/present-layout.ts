/** Hides PRESENT_SRC_KHR from a driver with no VK_KHR_swapchain, which does not know that layout. */
import type { Hooks } from '../vk/dispatch/layer.js';
import * as vk from '../vk/namespace.js';
import { FieldSearch } from './field-search.js';
import { wrapHooks } from './wrap-hooks.js';

const layoutFields = new FieldSearch(({ ref }) => ref === 'ImageLayout');

function knownLayout(layout: unknown): unknown {
  return layout === vk.ImageLayout.PRESENT_SRC_KHR ? vk.ImageLayout.GENERAL : layout;
}

export function withoutPresentLayout(hooks: Hooks): Hooks {
  return wrapHooks(hooks, layoutFields, (command, hook) => (next, ...args) => {
    return hook(next, ...layoutFields.rewrite(command, args, knownLayout));
  });
}
