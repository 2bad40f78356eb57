/** From the options of `Allocator.createBuffer` to a buffer with memory. */
import type { Device } from '../../builders/device/device.js';
import { expectFlags, expectObject, expectText, expectValue } from '../../errors/arguments.js';
import { invalidArgument, VulkanError } from '../../errors/index.js';
import * as vk from '../../vk/namespace.js';
import type { ResourceContext } from '../context.js';
import { expectBytes } from '../memory/allocate.js';
import { requiredFlags, type MemoryPurpose } from '../memory/ranking.js';
import { memoryRule } from '../memory/request.js';
import { AllocatedBuffer } from './buffer.js';

/** The options of {@link Allocator.createBuffer}. */
export interface BufferOptions {
  /** In bytes. */
  size: number | bigint;
  /** What it is for. TRANSFER_SRC and TRANSFER_DST are added. */
  usage: vk.BufferUsageFlags;
  /** A purpose, by default `'gpu'`, or the flags that the memory must have. */
  memory?: MemoryPurpose | vk.MemoryPropertyFlags | undefined;
  /** For errors, validation messages, debuggers and the report of leaks. */
  name?: string | undefined;
  /** More structs for `vkCreateBuffer`. */
  next?: vk.BufferCreateInfoNext | undefined;
}

const MEMBERS = ['size', 'usage', 'memory', 'name', 'next'];
const TRANSFERS = vk.BufferUsageFlags.TRANSFER_SRC | vk.BufferUsageFlags.TRANSFER_DST;
/** No GPU's maxBufferSize is less. */
const ALWAYS_ALLOWED_SIZE = 2 ** 30;

/** A driver need not fail a buffer that is too large: it may do anything (VUID-VkBufferCreateInfo-size-06409). */
function checkSize(device: Device, size: number): void {
  const gpu = device.physicalDevice;
  if (gpu.apiVersion < vk.API_VERSION_1_3 && !device.isExtensionEnabled('VK_KHR_maintenance4')) return;
  const { next } = device.instance.vk.getPhysicalDeviceProperties2(gpu.handle, [
    'PhysicalDeviceMaintenance4Properties',
  ]);
  const { maxBufferSize } = next.PhysicalDeviceMaintenance4Properties;
  if (size <= maxBufferSize) return;
  const summary = `createBuffer: ${size} bytes are more than this GPU's maxBufferSize of ${maxBufferSize}`;
  throw new VulkanError('out_of_memory', summary, { hint: 'Split the data over several buffers.' });
}

function expectAddresses(device: Device): void {
  if (device.isFeatureEnabled('bufferDeviceAddress')) return;
  throw invalidArgument(
    'createBuffer: SHADER_DEVICE_ADDRESS needs the feature bufferDeviceAddress',
    'Select the GPU with requireFeatures({ bufferDeviceAddress: true }).',
  );
}

/** Vulkan ignores `usage` when the chain has the 64-bit flags, so those get it too. */
function chainWith(usage: number, next: BufferOptions['next']): BufferOptions['next'] {
  const wide = next?.BufferUsageFlags2CreateInfo;
  if (!wide) return next;
  return { ...next, BufferUsageFlags2CreateInfo: { usage: BigInt(wide.usage ?? 0) | BigInt(usage) } };
}

/** Throws what the machine causes too, and leaves nothing behind. */
export function createBuffer(context: ResourceContext, options: BufferOptions): AllocatedBuffer {
  const { memory = 'gpu', name } = expectObject(options, 'createBuffer: options', MEMBERS);
  const size = expectBytes(options.size, 'createBuffer: size');
  const usage = (expectFlags(options.usage, 'createBuffer: usage') | TRANSFERS) >>> 0;
  if (memory !== 'gpu') expectValue(memory, memoryRule, 'createBuffer: memory');
  if (name !== undefined) expectText(name, 'createBuffer: name');
  const { device } = context;
  if (usage & vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS) expectAddresses(device);
  if (size > ALWAYS_ALLOWED_SIZE) checkSize(device, size);

  const handle = device.vk.createBuffer({ size, usage, next: chainWith(usage, options.next) });
  try {
    if (name !== undefined) device.debug.setName('Buffer', handle, name);
    const allocation = context.bindBuffer(handle, memory, name);
    // 'gpu' memory that happens to be host-visible is not mapped, or a program would work only on such GPUs.
    const isMapped = (requiredFlags(memory) & vk.MemoryPropertyFlags.HOST_VISIBLE) !== 0;
    return new AllocatedBuffer(context, handle, size, usage, allocation, isMapped);
  } catch (error) {
    device.vk.destroyBuffer(handle);
    throw error;
  }
}
