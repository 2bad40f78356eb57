import { describe, expect, test } from 'vitest';
import { SwapchainBuilder, vk } from 'vkstrap';
import { driverFile } from '../support/drivers.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';
import { playGpus } from '../support/scripted-gpus.js';
import { thrown } from '../support/vulkan.js';

test("the driver's own headless surface is used where it has one", () => {
  // The layer's own handles begin with HEAD in ASCII.
  const uses = (driver) => loopOn(driver).surface.handle >> 32n !== 0x48454144n;
  expect([uses('swiftshader'), uses('lavapipe')]).toEqual([true, false]);
});

test.each(['llvmpipe', 'SwiftShader'])('with both drivers installed, %s draws', async (name) => {
  const manifest = [driverFile('lavapipe'), driverFile('swiftshader')].join(':');
  const { loop, draw, device } = loopOn(
    { manifest },
    { select: (selector) => selector.preferByScore((gpu) => Number(gpu.name.startsWith(name))) },
  );
  expect([device.physicalDevice.name.startsWith(name), pixel(await captureNext(loop, draw), 0, 0)]).toEqual([
    true,
    MAGENTA,
  ]);
});

test('a driver with no window-system extensions at all never hears of them', async () => {
  const driver = playGpus([{ extensions: [] }], { extensions: [] });
  const { loop } = loopOn(driver, { loop: { layout: undefined } });
  await loop.run(() => {}, { frames: 4 });
  expect(driver.calls.filter(({ name }) => name.endsWith('KHR'))).toEqual([]);
  expect(driver.last('cmdPipelineBarrier').imageMemoryBarriers[0].newLayout).toBe(vk.ImageLayout.GENERAL);
});

describe('the swapchain of ordinary images', () => {
  function setUp() {
    const { loop, device } = loopOn('lavapipe');
    loop.destroy();
    const builder = new SwapchainBuilder(device).setRequiredMinImageCount(2);
    return { device, builder, swapchain: builder.build().unwrap(), table: device.vk, queue: device.queues[0].handle };
  }

  test('signals the fence of an acquire, and runs out of images until one is presented', async () => {
    const { table, swapchain, queue } = setUp();
    const fence = table.createFence({});
    const acquire = async (timeout) => {
      const { result, value } = await table.acquireNextImageKHRAsync(swapchain.handle, timeout, null, fence);
      if (result !== vk.Result.SUCCESS) return vk.Result[result];
      expect(table.waitForFences([fence], true, 60e9)).toBe(vk.Result.SUCCESS);
      table.resetFences([fence]);
      return value;
    };
    expect([await acquire(0), await acquire(0), await acquire(0), await acquire(1)]).toEqual([
      0,
      1,
      'NOT_READY',
      'TIMEOUT',
    ]);
    const info = { swapchains: [swapchain.handle], imageIndices: [1], results: [-1] };
    expect([table.queuePresentKHR(queue, info), info.results]).toEqual([0, [0]]);
    expect(thrown(() => table.queuePresentKHR(queue, info)).message).toContain('has not been acquired');
    expect(await acquire(0)).toBe(1);
    table.destroyFence(fence);
  });

  test('is one to a surface, is out of date once it is replaced, and keeps its handle from the driver', () => {
    const { table, swapchain, builder, device } = setUp();
    expect(builder.build().error.vkResult).toBe(vk.Result.ERROR_NATIVE_WINDOW_IN_USE_KHR);
    builder.setOldSwapchain(swapchain).build().unwrap();
    expect(table.acquireNextImageKHR(device.debug.setName('SwapchainKHR', swapchain.handle, 'old'), 0).result).toBe(
      vk.Result.ERROR_OUT_OF_DATE_KHR,
    );
    expect(thrown(() => table.getDeviceGroupSurfacePresentModesKHR(device.physicalDevice.surface.handle)).code).toBe(
      'command_unavailable',
    );
  });
});
