import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { validatedDevice } from '../support/vulkan.js';

test("the files that run again get version 25 when they ask for 'lavapipe'", () => {
  const { driverVersion, properties } = validatedDevice('lavapipe').physicalDevice;
  expect(driverVersion).toMatch(/^Mesa 25\./);
  expect(properties.apiVersion).toBeGreaterThanOrEqual(vk.API_VERSION_1_4);
});
