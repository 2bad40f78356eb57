/** The command buffers that are inside `renderTo`, where Vulkan allows no change of layout and no other rendering. */
import { invalidArgument } from '../errors/index.js';
import type * as vk from '../vk/namespace.js';

const rendering = new Set<vk.CommandBuffer>();

export function whileRendering<T>(commandBuffer: vk.CommandBuffer, record: () => T): T {
  rendering.add(commandBuffer);
  try {
    return record();
  } finally {
    rendering.delete(commandBuffer);
  }
}

export function expectOutsideRendering(commandBuffer: vk.CommandBuffer, what: string): void {
  if (!rendering.has(commandBuffer)) return;
  throw invalidArgument(`${what}: the command buffer is inside renderTo`, 'Call it before that renderTo, or after it.');
}
