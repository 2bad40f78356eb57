import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { driverFile } from '../support/drivers.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';
import { clearTo } from '../support/scenes.js';
import { playGpus } from '../support/scripted-gpus.js';
import { thrown } from '../support/vulkan.js';
import { swapchainOn } from './support.js';

test('every driver gives the same picture, even one whose own headless surface has no sRGB format', async () => {
  const greyOn = async (driver) => {
    const { loop, device } = loopOn(driver);
    return pixel(await captureNext(loop, clearTo(device, [0.2, 0.2, 0.2, 1])), 0, 0);
  };
  for (const driver of ['lavapipe', 'swiftshader']) expect(await greyOn(driver)).toEqual([124, 124, 124]);

  const driver = playGpus([{ surfaceFormats: [vk.Format.B8G8R8A8_UNORM] }]);
  expect(loopOn(driver).loop.format).toBe(vk.Format.B8G8R8A8_SRGB);
  expect(driver.calls.filter(({ name }) => name.includes('Surface'))).toEqual([]);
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

test.each([
  ['VK_KHR_swapchain', [], undefined],
  ['VK_KHR_surface', ['VK_KHR_swapchain'], []],
])('what depends on %s is not offered where the driver lacks that', (_, has, instanceExtensions) => {
  const dependants = ['VK_KHR_incremental_present', 'VK_KHR_present_id', 'VK_KHR_present_wait'];
  const extensions = [...has, ...dependants, 'VK_EXT_memory_budget'];
  const driver = playGpus([{ extensions }], { extensions: instanceExtensions });
  const { instance, device } = loopOn(driver);
  const gpu = device.physicalDevice.handle;
  const listed = instance.vk.enumerateDeviceExtensionProperties(gpu).map(({ extensionName }) => extensionName);
  expect(listed.sort()).toEqual(['VK_EXT_memory_budget', 'VK_KHR_swapchain']);
  const info = {
    queueCreateInfos: [{ queuePriorities: [1] }],
    enabledExtensionNames: ['VK_KHR_swapchain', 'VK_KHR_incremental_present'],
  };
  expect(thrown(() => instance.vk.createDevice(gpu, info)).vkResult).toBe(vk.Result.ERROR_EXTENSION_NOT_PRESENT);
});

describe('the swapchain of ordinary images', () => {
  test('signals the fence of an acquire, and runs out of images until one is presented', async () => {
    const { table, swapchain, queue } = swapchainOn('lavapipe');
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

  test('is one to a surface, and is out of date once it is replaced', () => {
    const { table, swapchain, builder, device } = swapchainOn('lavapipe');
    expect(builder.build().error.vkResult).toBe(vk.Result.ERROR_NATIVE_WINDOW_IN_USE_KHR);
    builder.setOldSwapchain(swapchain).build().unwrap();
    expect(table.acquireNextImageKHR(device.debug.setName('SwapchainKHR', swapchain.handle, 'old'), 0).result).toBe(
      vk.Result.ERROR_OUT_OF_DATE_KHR,
    );
  });
});
