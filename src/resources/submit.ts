import { Device, type Queue } from '../builders/device/device.js';
import { expectFunction, expectInstance } from '../errors/arguments.js';
import { describeValue, invalidArgument } from '../errors/index.js';
import { captureStack } from '../errors/stack.js';
import { tracedTo } from '../errors/vulkan-error.js';
import { tookEffect } from '../vk/callbacks/pending.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';

export function expectQueue(device: Device, queue: Queue, what: string): Queue {
  const known = device.queues.find(({ handle }) => handle === queue?.handle);
  if (!known) throw invalidArgument(`${what}: expected a Queue of the device, got ${describeValue(queue)}`);
  return known;
}

/**
 * Records commands into a command buffer of their own, submits it, and resolves when the GPU is done with it.
 * @throws It rejects with what `record` throws, with `invalid_argument` if the queue is not one of the device's, and
 * with `call_failed` if a Vulkan call fails.
 * @example
 * ```ts
 * await submitAndWait(device, queue, (commandBuffer) => {
 *   device.vk.cmdFillBuffer(commandBuffer, buffer, 0, vk.WHOLE_SIZE, 0);
 * });
 * ```
 */
export async function submitAndWait(
  device: Device,
  queue: Queue,
  record: (commandBuffer: vk.CommandBuffer) => unknown,
): Promise<void> {
  const { vk: table } = expectInstance(device, Device, 'submitAndWait: expected a Device');
  expectQueue(device, queue, 'submitAndWait');
  expectFunction(record, 'submitAndWait');
  const origin = captureStack();
  const scratch = new Lifetime('submission').within(device.lifetime);
  try {
    const commandPool = table.createCommandPool({
      flags: vk.CommandPoolCreateFlags.TRANSIENT,
      queueFamilyIndex: queue.familyIndex,
    });
    scratch.defer(() => table.destroyCommandPool(commandPool));
    const fence = table.createFence({});
    scratch.defer(() => table.destroyFence(fence));
    const commandBuffer = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 })[0];
    table.beginCommandBuffer(commandBuffer, { flags: vk.CommandBufferUsageFlags.ONE_TIME_SUBMIT });
    // A plain `record` is not awaited, so the wait for the fence has begun when this call returns. A caller who
    // forgets `await` and destroys the device is then told that async calls are under way.
    const recording = record(commandBuffer);
    if (recording instanceof Promise) await recording;
    table.endCommandBuffer(commandBuffer);
    const finished = (): Promise<unknown> => table.waitForFencesAsync([fence], true, vk.UINT64_MAX);
    try {
      table.queueSubmit(queue.handle, [{ commandBuffers: [commandBuffer] }], fence);
    } catch (error) {
      // The commands may be running all the same. The submit's error is the one to report.
      if (tookEffect(error)) await finished().catch(() => undefined);
      throw error;
    }
    await finished();
  } catch (error) {
    throw tracedTo(origin, error);
  } finally {
    scratch.end();
  }
}
