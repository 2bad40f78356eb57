/** The few steps that nearly every program needs before its first frame. */
import { expectFunction, expectInstance } from '../errors/arguments.js';
import { attempt, describeValue, invalidArgument, type Result } from '../errors/index.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import { Device, type Queue } from '../builders/device/device.js';

function allocate(
  device: Device,
  needs: vk.MemoryRequirements,
  flags: number,
  bind: (memory: vk.DeviceMemory) => void,
): Result<vk.DeviceMemory> {
  return device.physicalDevice.findMemoryType(needs.memoryTypeBits, flags).andThen((memoryTypeIndex) =>
    attempt('call_failed', () => {
      // A buffer with an address must be in memory that has one, and the flag does no harm to the rest.
      const addressed =
        device.isFeatureEnabled('bufferDeviceAddress') && !device.isExtensionEnabled('VK_EXT_buffer_device_address');
      const next = addressed
        ? { MemoryAllocateFlagsInfo: { flags: vk.MemoryAllocateFlags.DEVICE_ADDRESS } }
        : undefined;
      const memory = device.vk.allocateMemory({ allocationSize: needs.size, memoryTypeIndex, next });
      const unbound = new Lifetime('memory');
      unbound.defer(() => device.vk.freeMemory(memory));
      unbound.build(() => bind(memory));
      return memory;
    }),
  );
}

/** Allocates memory for one buffer and binds it. GPUs allow as few as 4096 allocations, so put many small things in one. */
export function allocateBufferMemory(
  device: Device,
  buffer: vk.Buffer,
  flags: vk.MemoryPropertyFlags,
): Result<vk.DeviceMemory> {
  const { vk: table } = expectInstance(device, Device, 'allocateBufferMemory: expected a Device');
  return allocate(device, table.getBufferMemoryRequirements(buffer), flags, (memory) =>
    table.bindBufferMemory(buffer, memory, 0),
  );
}

/** Allocates memory for one image and binds it. */
export function allocateImageMemory(
  device: Device,
  image: vk.Image,
  flags: vk.MemoryPropertyFlags,
): Result<vk.DeviceMemory> {
  const { vk: table } = expectInstance(device, Device, 'allocateImageMemory: expected a Device');
  return allocate(device, table.getImageMemoryRequirements(image), flags, (memory) =>
    table.bindImageMemory(image, memory, 0),
  );
}

/** Records commands into a command buffer of their own, submits it, and resolves when the GPU is done with it. */
export async function submitAndWait(
  device: Device,
  queue: Queue,
  record: (commandBuffer: vk.CommandBuffer) => unknown,
): Promise<void> {
  const { vk: table } = expectInstance(device, Device, 'submitAndWait: expected a Device');
  if (!device.queues.some(({ handle }) => handle === queue?.handle)) {
    throw invalidArgument(`submitAndWait: expected a Queue of the device, got ${describeValue(queue)}`);
  }
  expectFunction(record, 'submitAndWait');
  const scratch = new Lifetime('submission').within(device.lifetime);
  try {
    const commandPool = table.createCommandPool({
      flags: vk.CommandPoolCreateFlags.TRANSIENT,
      queueFamilyIndex: queue.familyIndex,
    });
    scratch.defer(() => table.destroyCommandPool(commandPool));
    const fence = table.createFence({});
    scratch.defer(() => table.destroyFence(fence));
    const commandBuffer = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 })[0];
    table.beginCommandBuffer(commandBuffer, { flags: vk.CommandBufferUsageFlags.ONE_TIME_SUBMIT });
    // With no turn before the submit, a missing `await` is met by "async calls under way" when the device is destroyed.
    const recording = record(commandBuffer);
    if (recording instanceof Promise) await recording;
    table.endCommandBuffer(commandBuffer);
    table.queueSubmit(queue.handle, [{ commandBuffers: [commandBuffer] }], fence);
    await table.waitForFencesAsync([fence], true, vk.UINT64_MAX);
  } finally {
    scratch.end();
  }
}
