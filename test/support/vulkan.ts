import { expect, onTestFinished } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk, VulkanError } from 'vkstrap';
import { useDriver } from './drivers.js';

/**
 * Builds an instance under the Khronos layer, with synchronisation validation. When the test ends it is destroyed,
 * and any warning or error fails the test.
 */
export function validated(
  driver,
  configure = (builder) => builder.setHeadless().requireApiVersion(1, 3),
  library = undefined,
) {
  useDriver(driver);
  const messages = [];
  const builder = new InstanceBuilder(library)
    .enableValidationLayers()
    .setDebugCallback(({ id, text }) => messages.push(`${id}: ${text}`));
  const instance = configure(builder).build().unwrap();
  if (instance.checks) instance.checks.repeatsKhronos = true;
  onTestFinished(() => {
    instance.destroy();
    expect(messages).toEqual([]);
  });
  return instance;
}

export function validatedDevice(driver = 'lavapipe', select = (selector) => selector, configure = undefined) {
  const instance = validated(driver, configure);
  return new DeviceBuilder(select(new PhysicalDeviceSelector(instance)).select().unwrap()).build().unwrap();
}

/** A device with nothing between the table and the driver, for calls that are wrong on purpose. */
export function bareDevice(driver = 'null', configure = (builder) => builder, select = (selector) => selector) {
  useDriver(driver);
  const instance = configure(new InstanceBuilder().setHeadless().desireApiVersion(1, 3)).build().unwrap();
  onTestFinished(() => instance.destroy());
  return new DeviceBuilder(select(new PhysicalDeviceSelector(instance)).select().unwrap()).build().unwrap();
}

/** A buffer in host-visible memory, and the function that frees both. */
export function hostBuffer(device, size, usage) {
  const buffer = device.vk.createBuffer({ size, usage });
  const needs = device.vk.getBufferMemoryRequirements(buffer);
  const flags = vk.MemoryPropertyFlags.HOST_VISIBLE | vk.MemoryPropertyFlags.HOST_COHERENT;
  const memoryTypeIndex = device.physicalDevice.findMemoryType(needs.memoryTypeBits, flags).unwrap();
  const memory = device.vk.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  device.vk.bindBufferMemory(buffer, memory, 0);
  const free = () => [device.vk.destroyBuffer(buffer), device.vk.freeMemory(memory)];
  return { buffer, memory, free };
}

/** Records, submits and waits. */
export function submit(device, record) {
  const queue = device.getFirstQueue(0).unwrap();
  const commandPool = device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex });
  const [commandBuffer] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.vk.beginCommandBuffer(commandBuffer, {});
  record(commandBuffer);
  device.vk.endCommandBuffer(commandBuffer);
  device.vk.queueSubmit(queue.handle, [{ commandBuffers: [commandBuffer] }]);
  device.vk.queueWaitIdle(queue.handle);
  device.vk.destroyCommandPool(commandPool);
}

/** The VulkanError that a function throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof VulkanError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}
