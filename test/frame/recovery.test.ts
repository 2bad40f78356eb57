import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FrameLoop, log, vk } from 'vkstrap';
import { outcomeOf, outcomes } from '../../src/frame/outcomes.js';
import { Drought, MOST_MISSES, MOST_SETBACKS, Setbacks } from '../../src/frame/patience.js';
import { callFailed } from '../../src/vk/dispatch/failures.js';
import { loopCommands } from '../support/loop-results.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';
import { deviceOf, presentingOn } from '../support/scripted.js';

const { Result } = vk;
const hooked = (hooks) => loopOn('lavapipe', { instance: (builder) => builder.addLayer({ name: 'driver', hooks }) });

test('every result of every command has a decided outcome, and any other rejects', () => {
  for (const { step, results } of Object.values(loopCommands)) {
    for (const name of results) expect(outcomeOf(step, Result[name]), `${step} ${name}`).toBe(outcomes[step][name]);
  }
  expect(outcomeOf('present', -12345)).toBe('reject');
});

describe('a rebuild', () => {
  /** A loop whose next `fault.times` calls of a command fail, once it has drawn and is due for a new swapchain. */
  async function failing(command, name, times) {
    const fault = { times: 0 };
    const alive = new Set();
    const hooks = {
      createSwapchainKHR(next, info) {
        // A retired swapchain still holds the window here.
        if (!info.oldSwapchain && alive.size > 0) throw callFailed(command, Result.ERROR_NATIVE_WINDOW_IN_USE_KHR);
        const handle = next(info);
        alive.add(handle);
        return handle;
      },
      destroySwapchainKHR(next, handle) {
        alive.delete(handle);
        next(handle);
      },
    };
    const usual = hooks[command] ?? ((next, ...args) => next(...args));
    hooks[command] = (...args) => {
      if (fault.times === 0) return usual(...args);
      fault.times--;
      throw callFailed(command, Result[name]);
    };
    const parts = hooked(hooks);
    await parts.loop.run(parts.draw, { frames: 2 });
    parts.window.setSize(80, 60);
    fault.times = times;
    return { ...parts, fault };
  }

  test.each([
    ['createSwapchainKHR', 'ERROR_INITIALIZATION_FAILED'],
    ['createSwapchainKHR', 'ERROR_NATIVE_WINDOW_IN_USE_KHR'],
    ['createSwapchainKHR', 'ERROR_COMPRESSION_EXHAUSTED_EXT'],
    ['createSwapchainKHR', 'ERROR_OUT_OF_DEVICE_MEMORY'],
    ['createSwapchainKHR', 'ERROR_OUT_OF_DATE_KHR'],
    ['getPhysicalDeviceSurfaceCapabilitiesKHR', 'ERROR_UNKNOWN'],
    ['getPhysicalDeviceSurfaceFormatsKHR', 'ERROR_UNKNOWN'],
    ['getSwapchainImagesKHR', 'ERROR_OUT_OF_HOST_MEMORY'],
  ])('gets past %s failing with %s', async (command, name) => {
    const { loop, draw, fault } = await failing(command, name, 4);
    const picture = await captureNext(loop, draw);
    expect([fault.times, picture.width, pixel(picture, 0, 0)]).toEqual([0, 80, MAGENTA]);
  });

  test.each([
    ['ERROR_SURFACE_LOST_KHR', 1],
    ['ERROR_INITIALIZATION_FAILED', MOST_SETBACKS],
  ])('gives up on %s at try %i, and run may be called again', async (name, times) => {
    const { loop, draw, fault } = await failing('createSwapchainKHR', name, times);
    await expect(loop.run(draw)).rejects.toMatchObject({ code: 'failed_create_swapchain', vkResult: Result[name] });
    expect([fault.times, (await captureNext(loop, draw)).width]).toEqual([0, 80]);
  });
});

test('failures are counted afresh whenever the surface changes', () => {
  const setbacks = new Setbacks();
  const error = callFailed('vkCreateSwapchainKHR', Result.ERROR_INITIALIZATION_FAILED);
  for (let width = 0; width < MOST_SETBACKS * 2; width++) setbacks.add(error, `${width}x1`);
  expect(setbacks.callForPause).toBe(false);
});

test('a swapchain that gives no image is replaced', async () => {
  const { loop, draw } = hooked({
    acquireNextImageKHR: (next, handle, ...rest) =>
      handle === stuck ? { result: Result.NOT_READY, value: 0 } : next(handle, ...rest),
  });
  const stuck = loop.swapchain.handle;
  await loop.run(draw, { frames: 1 });
  expect(loop.swapchain.handle).not.toBe(stuck);
});

test('when no swapchain gives an image, three are tried and there is one warning', () => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const drought = new Drought();
  const rescues = Array.from({ length: MOST_MISSES * 10 }, () => drought.addMiss()).filter(Boolean);
  expect([rescues.length, warn.mock.calls.length, drought.isLasting]).toEqual([3, 1, true]);
});

describe('on a scripted surface with no window', () => {
  function setUp(answer, features = {}) {
    const extensions = ['VK_KHR_swapchain', 'VK_KHR_present_id', 'VK_KHR_present_wait'];
    const { selector, driver } = presentingOn([{ features, extensions }]);
    const device = deviceOf(selector.requireFeatures(features));
    driver.before = answer;
    const loop = FrameLoop.create({ device }).unwrap();
    const made = () => driver.calls.filter(({ name }) => name === 'createSwapchainKHR').length;
    return { loop, driver, made, run: (frames) => loop.run(() => {}, { frames }) };
  }
  const always = (command, result) => (name) => (name === command ? result : undefined);
  function once(command, result) {
    const results = [result];
    return (name) => (name === command ? results.pop() : undefined);
  }

  test('the first creation is tried again', () => {
    const { loop, made } = setUp(once('createSwapchainKHR', Result.ERROR_INITIALIZATION_FAILED));
    expect([made(), loop.swapchain.destroyed]).toEqual([2, false]);
  });

  test.each([
    ['acquireNextImageKHR', 'ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT'],
    ['acquireNextImageKHR', 'ERROR_UNKNOWN'],
    ['queuePresentKHR', 'ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT'],
    ['queuePresentKHR', 'ERROR_PRESENT_TIMING_QUEUE_FULL_EXT'],
    ['waitForPresentKHR', 'ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT'],
    ['waitForPresentKHR', 'SUBOPTIMAL_KHR'],
  ])('%s giving %s leads to one new swapchain', async (command, name) => {
    const { run, made } = setUp(once(command, Result[name]), { presentId: true, presentWait: true });
    await run(6);
    expect(made()).toBe(2);
  });

  test('swapchains that are all out of date end in an error', async () => {
    const { run, made } = setUp(always('acquireNextImageKHR', Result.ERROR_OUT_OF_DATE_KHR));
    await expect(run(1)).rejects.toMatchObject({ vkResult: Result.ERROR_OUT_OF_DATE_KHR });
    expect(made()).toBe(MOST_SETBACKS);
  });

  test.each(['SUCCESS', 'SUBOPTIMAL_KHR'])('each resize is followed at once where presents give %s', async (name) => {
    const { loop, driver, run, made } = setUp(always('queuePresentKHR', Result[name]));
    await run(130);
    for (const width of [100, 200, 300]) {
      driver.gpus[0].capabilities = { currentExtent: { width, height: 50 } };
      await run(1);
      expect(loop.swapchain.extent.width).toBe(width);
    }
    await run(5);
    expect(made()).toBe(name === 'SUCCESS' ? 4 : 5);
  });

  test('one that is suboptimal every tenth frame is soon left alone', async () => {
    let presents = 0;
    const { run, made } = setUp((name) => {
      if (name !== 'queuePresentKHR') return undefined;
      presents++;
      return presents % 10 === 0 ? Result.SUBOPTIMAL_KHR : undefined;
    });
    await run(100);
    expect(made()).toBe(3);
  });
});

test('a capture that is pending when run ends is rejected', async () => {
  const { loop, draw, window } = loopOn('lavapipe');
  const picture = loop.capture();
  window.close();
  await loop.run(draw);
  await expect(picture).rejects.toMatchObject({ code: 'capture_cancelled' });
});
