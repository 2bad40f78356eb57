import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { submit, thrown } from '../support/vulkan.js';
import { swapchainOn } from './support.js';

test('a swapchain keeps private data until its slot is destroyed', () => {
  const { table, swapchain } = swapchainOn('lavapipe', { privateData: true });
  const object = [vk.ObjectType.SWAPCHAIN_KHR, swapchain.handle];
  const slot = table.createPrivateDataSlot({});
  table.setPrivateData(...object, slot, 7);
  expect(table.getPrivateData(...object, slot)).toBe(7n);
  expect(thrown(() => table.setPrivateData(...object, slot, 'seven')).code).toBe('invalid_argument');
  table.destroyPrivateDataSlot(slot);
  expect(table.getPrivateData(...object, slot)).toBe(0n);
});

test("an image can be bound to the memory of a swapchain's image", () => {
  const { table, device, swapchain } = swapchainOn('lavapipe');
  const image = table.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format: swapchain.format,
    extent: { ...swapchain.extent, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: vk.SampleCountFlags.TYPE_1,
    usage: swapchain.imageUsage,
    next: { ImageSwapchainCreateInfoKHR: { swapchain: swapchain.handle } },
  });
  const bind = (imageIndex) =>
    table.bindImageMemory2([
      { image, next: { BindImageMemorySwapchainInfoKHR: { swapchain: swapchain.handle, imageIndex } } },
    ]);
  expect(thrown(() => bind(2)).message).toContain('no image 2');
  bind(1);
  // The validation layer reports a barrier on an image with no memory.
  const subresourceRange = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
  const barrier = { image, newLayout: vk.ImageLayout.GENERAL, subresourceRange };
  const { ALL_COMMANDS } = vk.PipelineStageFlags;
  submit(device, (commands) => table.cmdPipelineBarrier(commands, ALL_COMMANDS, ALL_COMMANDS, 0, [], [], [barrier]));
  table.destroyImage(image);
});

test('the queries of device groups are answered', () => {
  const { instance, table, device, surface } = swapchainOn('lavapipe');
  const gpu = device.physicalDevice.handle;
  const { maxImageExtent } = instance.vk.getPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface.handle);
  expect(instance.vk.getPhysicalDevicePresentRectanglesKHR(gpu, surface.handle)).toEqual([
    { offset: { x: 0, y: 0 }, extent: maxImageExtent },
  ]);
  expect(table.getDeviceGroupSurfacePresentModesKHR(surface.handle)).toBe(vk.DeviceGroupPresentModeFlagsKHR.LOCAL);
});

test('a command with no answer is refused, and so is a handle that is destroyed', () => {
  const { table, swapchain } = swapchainOn('lavapipe');
  const { handle } = swapchain;
  const refusal = thrown(() => table.getRefreshCycleDurationGOOGLE(handle));
  expect([refusal.code, refusal.message]).toEqual(['command_unavailable', expect.stringContaining('headless window')]);
  swapchain.destroy();
  const stale = thrown(() => table.getSwapchainImagesKHR(handle));
  expect([stale.code, stale.message]).toEqual(['object_destroyed', expect.stringContaining('is destroyed')]);
});
