import { expect, onTestFinished, test } from 'vitest';
import {
  DeviceBuilder,
  FrameLoop,
  InstanceBuilder,
  PhysicalDeviceSelector,
  SwapchainBuilder,
  vk,
  WSIWindow,
} from 'vkstrap';
import { useDriver } from '../../support/drivers.js';
import { thrown } from '../../support/vulkan.js';

/** With `checks` and no Khronos layer. */
function windowed() {
  useDriver('lavapipe');
  const ids = [];
  const window = WSIWindow.create({ backend: 'headless', width: 64, height: 48 }).unwrap();
  onTestFinished(() => window.destroy());
  const builder = new InstanceBuilder().forWindow(window).enableChecks();
  const instance = builder
    .setDebugCallback(({ id }) => ids.push(id))
    .build()
    .unwrap();
  onTestFinished(() => instance.destroy());
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  return { window, device, table: device.vk, queue: device.queues[0].handle, ids };
}

test('a present needs a signal for each wait, and an acquire a semaphore that has none', () => {
  const { device, table, queue, ids } = windowed();
  const swapchain = new SwapchainBuilder(device).build().unwrap().handle;
  const acquired = table.createSemaphore({});
  const never = table.createSemaphore({});
  const { value } = table.acquireNextImageKHR(swapchain, vk.UINT64_MAX, acquired);
  const info = { waitSemaphores: [never], swapchains: [swapchain], imageIndices: [value] };
  expect(thrown(() => table.queuePresentKHR(queue, info)).message).toMatch(/nothing has been submitted to signal/);
  table.acquireNextImageKHR(swapchain, vk.UINT64_MAX, acquired);
  expect(ids).toEqual(['vkstrap-semaphore-signalled-twice']);
});

test('polling for an image while holding them all is reported', () => {
  const { device, table, ids } = windowed();
  const { handle, images } = new SwapchainBuilder(device).build().unwrap();
  for (const semaphore of images.map(() => table.createSemaphore({}))) table.acquireNextImageKHR(handle, 0, semaphore);
  const semaphore = table.createSemaphore({});
  while (ids.length === 0) table.acquireNextImageKHR(handle, 1e6, semaphore);
  expect(ids).toEqual(['vkstrap-endless-wait']);
});

test.each([
  ['ends', 'vkstrap-not-recording', ({ table }, buffer) => table.endCommandBuffer(buffer)],
  [
    'submits',
    'vkstrap-not-executable',
    ({ table, queue }, buffer) => table.queueSubmit(queue, [{ commandBuffers: [buffer] }]),
  ],
])("an app that %s a frame's buffer itself is told", async (_, id, mistake) => {
  const made = windowed();
  const loop = FrameLoop.create({ window: made.window, device: made.device }).unwrap();
  await loop.run(({ commandBuffer }) => mistake(made, commandBuffer), { frames: 3 });
  expect(made.ids[0]).toBe(id);
});
