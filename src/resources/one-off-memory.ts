/** Giving one buffer or image an allocation of its own. */
import { Device } from '../builders/device/device.js';
import { expectInstance } from '../errors/arguments.js';
import { attempt, type Result } from '../errors/index.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';

/** A buffer with an address must be in memory that has one, and the flag does no harm to the rest. */
export function addressChain(device: Device): vk.MemoryAllocateInfo['next'] {
  if (!device.isFeatureEnabled('bufferDeviceAddress')) return undefined;
  // The older extension has a feature of the same name, but not the flag.
  if (device.isExtensionEnabled('VK_EXT_buffer_device_address')) return undefined;
  return { MemoryAllocateFlagsInfo: { flags: vk.MemoryAllocateFlags.DEVICE_ADDRESS } };
}

export type Resource = { buffer: vk.Buffer } | { image: vk.Image };

/** Whether the device can be asked about dedicated allocations, and told of them. */
export function knowsDedication(device: Device): boolean {
  const isCore = device.physicalDevice.apiVersion >= vk.API_VERSION_1_1;
  return isCore || device.isExtensionEnabled('VK_KHR_dedicated_allocation');
}

/** Only where it is required: memory that is dedicated could not be shared with a second resource. */
function dedicatedChain(device: Device, resource: Resource): vk.MemoryAllocateInfo['next'] {
  if (!knowsDedication(device)) return undefined;
  const asked = ['MemoryDedicatedRequirements'] as const;
  const { next } =
    'image' in resource
      ? device.vk.getImageMemoryRequirements2(resource, asked)
      : device.vk.getBufferMemoryRequirements2(resource, asked);
  if (!next.MemoryDedicatedRequirements.requiresDedicatedAllocation) return undefined;
  return { MemoryDedicatedAllocateInfo: resource };
}

function allocateAndBind(
  device: Device,
  resource: Resource,
  needs: vk.MemoryRequirements,
  flags: number,
  bind: (memory: vk.DeviceMemory) => void,
): Result<vk.DeviceMemory> {
  const memoryType = device.physicalDevice.findMemoryType(needs.memoryTypeBits, flags);
  return memoryType.andThen((memoryTypeIndex) =>
    attempt('call_failed', () => {
      const next = { ...addressChain(device), ...dedicatedChain(device, resource) };
      const memory = device.vk.allocateMemory({ allocationSize: needs.size, memoryTypeIndex, next });
      // The memory is freed only if binding fails. After that it is the caller's.
      const unbound = new Lifetime('memory');
      unbound.defer(() => device.vk.freeMemory(memory));
      unbound.build(() => bind(memory));
      return memory;
    }),
  );
}

/**
 * Allocates memory for one buffer and binds it. GPUs allow as few as 4096 allocations, so put many small things in one.
 * @returns The memory, which you must free, or the error `memory_type_unavailable` or `call_failed`.
 * @example
 * ```ts
 * const memory = allocateBufferMemory(device, buffer, vk.MemoryPropertyFlags.HOST_VISIBLE).unwrap();
 * ```
 */
export function allocateBufferMemory(
  device: Device,
  buffer: vk.Buffer,
  flags: vk.MemoryPropertyFlags,
): Result<vk.DeviceMemory> {
  const { vk: table } = expectInstance(device, Device, 'allocateBufferMemory: expected a Device');
  const bind = (memory: vk.DeviceMemory): void => table.bindBufferMemory(buffer, memory, 0);
  const asked = attempt('call_failed', () => table.getBufferMemoryRequirements(buffer));
  return asked.andThen((needs) => allocateAndBind(device, { buffer }, needs, flags, bind));
}

/**
 * Allocates memory for one image and binds it.
 * @returns The memory, which you must free, or the error `memory_type_unavailable` or `call_failed`.
 * @example
 * ```ts
 * const handle = device.vk.createImage(imageInfo);
 * const memory = allocateImageMemory(device, handle, vk.MemoryPropertyFlags.DEVICE_LOCAL).unwrap();
 * ```
 */
export function allocateImageMemory(
  device: Device,
  image: vk.Image,
  flags: vk.MemoryPropertyFlags,
): Result<vk.DeviceMemory> {
  const { vk: table } = expectInstance(device, Device, 'allocateImageMemory: expected a Device');
  const bind = (memory: vk.DeviceMemory): void => table.bindImageMemory(image, memory, 0);
  const asked = attempt('call_failed', () => table.getImageMemoryRequirements(image));
  return asked.andThen((needs) => allocateAndBind(device, { image }, needs, flags, bind));
}
