import { expect, test } from 'vitest';
import { FrameLoop, SwapchainBuilder, vk, WSIWindow } from 'vkstrap';
import { waitStages } from '../../src/frame/wait-stages.js';
import { loopOn, timeline, withTimeline } from '../support/loops.js';
import { clearLayout } from '../support/scenes.js';
import { thrown } from '../support/vulkan.js';

const { PipelineStageFlags: Stage, PipelineStageFlags2: Stage2 } = vk;

/** A loop on what calls itself a discrete GPU. `onPresent` may throw, which spares the test a present that blocks. */
function onDiscreteGpu(onPresent) {
  const hooks = {
    getPhysicalDeviceProperties: (next, gpu) => ({ ...next(gpu), deviceType: vk.PhysicalDeviceType.DISCRETE_GPU }),
    queuePresentKHR(next, ...args) {
      onPresent();
      return next(...args);
    },
  };
  return loopOn('lavapipe', { instance: (b) => b.addLayer({ name: 'discrete', hooks }), select: withTimeline });
}

test('no loop of a device presents before a timer has signalled what a frame waits for', async () => {
  let signalled = false;
  const { loop, draw, device, instance } = onDiscreteGpu(() => expect(signalled).toBe(true));
  using window = WSIWindow.create({ backend: 'headless', width: 10, height: 10 }).unwrap();
  const swapchain = new SwapchainBuilder(device, window.getSurface(instance).unwrap());
  const other = FrameLoop.create({ window, device, swapchain, layout: clearLayout }).unwrap();
  const semaphore = timeline(device);
  const first = await loop.begin();
  const second = await other.begin();
  first.addWait(semaphore, Stage2.CLEAR, 1);
  draw(first);
  draw(second);
  const ended = Promise.allSettled([loop.end(first), other.end(second)]);
  await new Promise((resolve) => setTimeout(resolve, 20));
  signalled = true;
  device.vk.signalSemaphore({ semaphore, value: 1 });
  expect((await ended).map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled']);
  device.vk.destroySemaphore(semaphore);
});

test.each([
  [Stage.TRANSFER, Stage.TRANSFER],
  [Stage2.COMPUTE_SHADER, Stage.COMPUTE_SHADER],
  [Stage2.BLIT | Stage2.INDEX_INPUT, Stage.TRANSFER | Stage.VERTEX_INPUT],
  [Stage2.PRE_RASTERIZATION_SHADERS, Stage.ALL_COMMANDS],
  [Stage2.VIDEO_DECODE_KHR, Stage.ALL_COMMANDS],
  [Stage2.NONE, Stage.BOTTOM_OF_PIPE],
])('a wait in stages %s is submitted as %s', (given, submitted) => {
  expect(waitStages(given)).toBe(submitted);
});

test('a wrong semaphore, stage or value is refused at the call', async () => {
  const { loop } = loopOn('lavapipe');
  const frame = await loop.begin();
  for (const args of [[null], [1n, 'all'], [1n, -1n], [1n, Stage2.HOST], [1n, undefined, 0.5]]) {
    expect(thrown(() => frame.addWait(...args)).message).toMatch(/^addWait.*invalid_argument/);
  }
  expect(thrown(() => frame.addSignal(1n, -1)).code).toBe('invalid_argument');
  await loop.end(frame);
});
