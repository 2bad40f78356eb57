import { expect, test } from 'vitest';
import { allocateImageMemory, vk } from 'vkstrap';
import { deviceOf, headlessOn } from '../support/scripted.js';

const { HOST_VISIBLE, HOST_CACHED } = vk.MemoryPropertyFlags;

test('allocateImageMemory binds memory of the size and kind needed, or says that there is none', () => {
  const { selector, driver } = headlessOn([{}]);
  const device = deviceOf(selector);
  const image = device.vk.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format: vk.Format.R8G8B8A8_UNORM,
    extent: { width: 4, height: 4, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 1,
    usage: vk.ImageUsageFlags.TRANSFER_DST,
  });
  expect(allocateImageMemory(device, image, HOST_CACHED).error.code).toBe('memory_type_unavailable');

  const memory = allocateImageMemory(device, image, HOST_VISIBLE).unwrap();
  expect(driver.last('allocateMemory').allocateInfo).toMatchObject({ allocationSize: 4096n, memoryTypeIndex: 1 });
  const bound = driver.last('bindImageMemory');
  expect(driver.live.get(bound.image)).toBe('Image');
  expect(driver.live.get(bound.memory)).toBe('DeviceMemory');
  device.vk.destroyImage(image);
  device.vk.freeMemory(memory);
});
