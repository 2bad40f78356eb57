import { expect, test } from 'vitest';
import { SwapchainBuilder, vk } from 'vkstrap';
import { deviceOf, presentingOn } from '../support/scripted.js';

const { B8G8R8A8_SRGB, B8G8R8A8_UNORM, R8G8B8A8_UNORM, R5G6B5_UNORM_PACK16 } = vk.Format;
const { FIFO, IMMEDIATE } = vk.PresentModeKHR;
const { COLOR_ATTACHMENT, TRANSFER_DST } = vk.ImageUsageFlags;
const { CONCURRENT, EXCLUSIVE } = vk.SharingMode;
const bgra = { format: B8G8R8A8_UNORM };
const rgba = { format: R8G8B8A8_UNORM };
const absent = { format: R5G6B5_UNORM_PACK16 };

const family = { flags: vk.QueueFlags.GRAPHICS, count: 1 };
const gpu = { surfaceFormats: [B8G8R8A8_UNORM, R8G8B8A8_UNORM, B8G8R8A8_SRGB], families: [family, family] };

test.each([
  [(b) => b.setDesiredFormat(rgba), { imageFormat: R8G8B8A8_UNORM }],
  [(b) => b.setDesiredFormat(absent), { imageFormat: B8G8R8A8_SRGB }],
  [(b) => b.addFallbackFormat(bgra).setDesiredFormat(rgba), { imageFormat: R8G8B8A8_UNORM }],
  [(b) => b.setDesiredFormat(absent).addFallbackFormat(rgba).addFallbackFormat(bgra), { imageFormat: R8G8B8A8_UNORM }],
  [(b) => b.setDesiredFormat(rgba).useDefaultFormatSelection(), { imageFormat: B8G8R8A8_SRGB }],
  [(b) => b.setDesiredPresentMode(IMMEDIATE).useDefaultPresentModeSelection(), { presentMode: FIFO }],
  [(b) => b.setImageUsageFlags(TRANSFER_DST).useDefaultImageUsageFlags(), { imageUsage: COLOR_ATTACHMENT }],
  [(b) => b.setDesiredMinImageCount(5), { minImageCount: 5 }],
  [(b) => b.setDesiredMinImageCount(1), { minImageCount: 2 }],
  [(b) => b.setDesiredMinImageCount(99), { minImageCount: 8 }],
  [(b) => b.setDesiredMinImageCount(5).setDesiredMinImageCount(0), { minImageCount: 3 }],
  [(b) => b.setQueueFamilies([0, 1]), { imageSharingMode: CONCURRENT, queueFamilyIndices: [0, 1] }],
  [(b) => b.setQueueFamilies([1, 1]), { imageSharingMode: EXCLUSIVE }],
])('after %s the driver is asked for %j', (configure, expected) => {
  const { selector, driver } = presentingOn([gpu]);
  const builder = new SwapchainBuilder(deviceOf(selector));
  configure(builder).build().unwrap();
  expect(driver.last('createSwapchainKHR').createInfo).toMatchObject(expected);
});

test('the flags of setCreateFlags reach the driver', () => {
  const features = { swapchainMaintenance1: true };
  const { selector, driver } = presentingOn(
    [{ extensions: ['VK_KHR_swapchain', 'VK_EXT_swapchain_maintenance1'], features }],
    (builder) => builder.enableExtension('VK_EXT_surface_maintenance1'),
  );
  const flags = vk.SwapchainCreateFlagsKHR.DEFERRED_MEMORY_ALLOCATION;
  const builder = new SwapchainBuilder(deviceOf(selector.requireFeatures(features)));
  builder.setCreateFlags(flags).setImageUsageFlags(TRANSFER_DST).build().unwrap();
  expect(driver.last('createSwapchainKHR').createInfo.flags).toBe(flags);
});

test('from raw handles, images are shared when the family that draws cannot present', () => {
  const families = [
    { ...family, present: false },
    { flags: vk.QueueFlags.TRANSFER, count: 1 },
  ];
  const { selector, driver, instance, surface } = presentingOn([{ families }]);
  const device = deviceOf(selector);
  const raw = { instance: instance.vk, physicalDevice: device.physicalDevice.handle, device: device.vk };
  new SwapchainBuilder(raw, surface.handle).build().unwrap().destroy();
  expect(driver.last('createSwapchainKHR').createInfo).toMatchObject({
    imageSharingMode: CONCURRENT,
    queueFamilyIndices: [0, 1],
  });
});

test('the chain of addImageViewNext reaches the views, and a wrong one is refused at once', () => {
  const { selector, driver } = presentingOn([gpu]);
  const builder = new SwapchainBuilder(deviceOf(selector));
  const next = { ImageViewUsageCreateInfo: { usage: COLOR_ATTACHMENT } };
  builder.addImageUsageFlags(TRANSFER_DST).addImageViewNext(next).build().unwrap();
  expect(driver.last('createImageView').createInfo.next).toMatchObject(next);
  expect(() => builder.addImageViewNext({ ImageFormatListCreateInfo: {} })).toThrow('addImageViewNext');
});
