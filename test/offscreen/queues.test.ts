import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { FOR_EVER, queuePlaces, Queues } from '../../src/offscreen/queues.js';
import { commandNames, findCommand } from '../../src/vk/schema.js';
import { thrown } from '../support/vulkan.js';
import { swapchainOn } from './support.js';

const waits = {
  queueWaitIdleAsync: (table, queue) => table.queueWaitIdleAsync(queue),
  deviceWaitIdleAsync: (table) => table.deviceWaitIdleAsync(),
};

test.each(Object.keys(waits))('an acquire succeeds during %s, which still waits for the queue', async (name) => {
  const { table, queue, swapchain } = swapchainOn('lavapipe', { timelineSemaphore: true });
  const gate = table.createSemaphore({
    next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } },
  });
  const worked = table.createFence({});
  const acquired = table.createFence({});
  const gated = {
    waitSemaphores: [gate],
    waitDstStageMask: [vk.PipelineStageFlags.ALL_COMMANDS],
    next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1] } },
  };
  table.queueSubmit(queue, [gated], worked);
  const workWhenIdle = waits[name](table, queue).then(() => table.getFenceStatus(worked));
  const { result } = table.acquireNextImageKHR(swapchain.handle, 0, null, acquired);
  await new Promise(setImmediate);
  table.signalSemaphore({ semaphore: gate, value: 1 });
  expect([result, await workWhenIdle]).toEqual([vk.Result.SUCCESS, vk.Result.SUCCESS]);
  table.deviceWaitIdle();
  for (const fence of [worked, acquired]) table.destroyFence(fence);
  table.destroySemaphore(gate);
});

test.each(Object.keys(waits))('where %s has to hold the queue, an acquire keeps off it', async (name) => {
  const { table, queue, swapchain } = swapchainOn('lavapipe');
  // The hook notes the attempt; the call itself is refused before it reaches a driver with no sparse memory.
  thrown(() => table.queueBindSparse(null, []));
  const fence = table.createFence({});
  const acquire = (timeout) => table.acquireNextImageKHR(swapchain.handle, timeout, null, fence).result;
  const idle = waits[name](table, queue);
  expect([acquire(0), acquire(1)]).toEqual([vk.Result.NOT_READY, vk.Result.TIMEOUT]);
  expect(thrown(() => acquire(FOR_EVER)).message).toContain('async call');
  await idle;
  expect(acquire(0)).toBe(vk.Result.SUCCESS);
  table.deviceWaitIdle();
  table.destroyFence(fence);
});

test('no other async command takes a queue', () => {
  const takesQueue = (name) => findCommand(name).fields.some(({ ref }) => ref === 'Queue');
  expect(commandNames('device', true).filter(takesQueue)).toEqual(['queueWaitIdle', 'queuePresentKHR']);
});

test('a first acquire goes to a queue that can present, also one that was created with flags', () => {
  const families = [{ queueFlags: vk.QueueFlags.TRANSFER }, { queueFlags: vk.QueueFlags.GRAPHICS }];
  const flags = vk.DeviceQueueCreateFlags.PROTECTED;
  const queueCreateInfos = [{ queuePriorities: [1] }, { flags, queueFamilyIndex: 1, queuePriorities: [1, 1] }];
  const device = {
    vk: { getDeviceQueue2: (place) => place },
    instance: { vk: { getPhysicalDeviceQueueFamilyProperties: () => families } },
  };
  const queues = new Queues(device, queuePlaces({ queueCreateInfos }));
  expect(queues.usual()).toEqual({ flags, queueFamilyIndex: 1, queueIndex: 0 });
});
