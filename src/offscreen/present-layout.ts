/** Hides PRESENT_SRC_KHR from a driver with no VK_KHR_swapchain, which does not know that layout. */
import type { UntypedHook } from '../vk/dispatch/layer.js';
import * as vk from '../vk/namespace.js';

/** A copy of arguments in which PRESENT_SRC_KHR is GENERAL. */
function withoutPresentLayout(value: unknown, key = ''): unknown {
  if (Array.isArray(value)) return value.map((each) => withoutPresentLayout(each));
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) {
    const isPresentLayout = key.endsWith('Layout') && value === vk.ImageLayout.PRESENT_SRC_KHR;
    return isPresentLayout ? vk.ImageLayout.GENERAL : value;
  }
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withoutPresentLayout(member, name)]));
}

/** Nothing for a command that cannot name the layout. */
export function layoutHook(name: string): UntypedHook | undefined {
  if (!/^(cmdPipelineBarrier|cmdWaitEvents|cmdSetEvent2|createRenderPass)/.test(name)) return undefined;
  return (next, ...args) => next(...(withoutPresentLayout(args) as unknown[]));
}
