import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { callFailed } from '../../src/vk/dispatch/failures.js';
import { realDrivers } from '../support/drivers.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';

/**
 * Each does what a driver does when it gives that result: a failed acquire or submit does nothing,
 * while a present that is refused still waits on its semaphores.
 */
const injectors = {
  acquireNextImageKHR(result, next, ...args) {
    if (result === vk.Result.SUBOPTIMAL_KHR) return { ...next(...args), result };
    if (result > 0 || result === vk.Result.ERROR_OUT_OF_DATE_KHR) return { result, value: 0 };
    throw callFailed('vkAcquireNextImageKHR', result);
  },
  queueSubmit(result) {
    throw callFailed('vkQueueSubmit', result);
  },
  queuePresentKHR(result, next, ...args) {
    next(...args);
    if (result > 0 || result === vk.Result.ERROR_OUT_OF_DATE_KHR) return result;
    throw callFailed('vkQueuePresentKHR', result);
  },
  waitForFences(result) {
    if (result > 0) return result;
    throw callFailed('vkWaitForFences', result);
  },
};

function faulty(driver, command, name, times) {
  let calls = 0;
  const hook = (next, ...args) => {
    calls++;
    const fails = calls > 3 && calls <= 3 + times;
    return fails ? injectors[command](vk.Result[name], next, ...args) : next(...args);
  };
  return loopOn(driver, { instance: (builder) => builder.addLayer({ name: 'faults', hooks: { [command]: hook } }) });
}

describe.each(realDrivers)('on %s', (driver) => {
  test.each([
    ['acquireNextImageKHR', 'ERROR_OUT_OF_DATE_KHR', true],
    ['acquireNextImageKHR', 'SUBOPTIMAL_KHR', true],
    ['acquireNextImageKHR', 'TIMEOUT', false],
    ['acquireNextImageKHR', 'NOT_READY', false],
    ['queuePresentKHR', 'ERROR_OUT_OF_DATE_KHR', true],
    ['queuePresentKHR', 'SUBOPTIMAL_KHR', true],
    ['waitForFences', 'TIMEOUT', false],
  ])('%s giving %s is recovered from', async (command, name, rebuilds) => {
    const { loop, draw } = faulty(driver, command, name, 6);
    const first = loop.swapchain;
    await loop.run(draw, { frames: 15 });
    expect([loop.frameCount, loop.swapchain !== first, pixel(await captureNext(loop, draw), 0, 0)]).toEqual([
      15,
      rebuilds,
      MAGENTA,
    ]);
  });

  const fatal = ['ERROR_SURFACE_LOST_KHR', 'ERROR_DEVICE_LOST', 'ERROR_OUT_OF_DEVICE_MEMORY'];
  test.each(Object.keys(injectors).flatMap((command) => fatal.map((name) => [command, name])))(
    '%s failing with %s rejects run, and all can be destroyed',
    async (command, name) => {
      const { loop, draw, instance } = faulty(driver, command, name, name === 'ERROR_DEVICE_LOST' ? Infinity : 1);
      await expect(loop.run(draw)).rejects.toMatchObject({ code: 'call_failed', vkResult: vk.Result[name] });
      if (name === 'ERROR_OUT_OF_DEVICE_MEMORY') expect(pixel(await captureNext(loop, draw), 0, 0)).toEqual(MAGENTA);
      loop.destroy();
      expect(Object.keys(instance.checks.countObjects()).sort()).toEqual(
        ['Device', 'Instance', 'PhysicalDevice', 'Queue', 'SurfaceKHR', 'DebugUtilsMessengerEXT'].sort(),
      );
    },
  );
});
