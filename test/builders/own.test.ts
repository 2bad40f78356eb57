import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { thrown, validatedDevice } from '../support/vulkan.js';

const count = (device, type) => device.instance.checks.countObjects()[type] ?? 0;

test.each([
  ['Sampler', (table) => table.createSampler({})],
  ['DeviceMemory', (table) => table.allocateMemory({ allocationSize: 256, memoryTypeIndex: 0 })],
  ['Buffer', (table) => table.createBuffer({ size: 4, usage: vk.BufferUsageFlags.VERTEX_BUFFER })],
])('an owned %s is destroyed once, at the end of its scope', (type, create) => {
  const device = validatedDevice();
  const handle = create(device.vk);
  const owned = device.own(type, handle);
  {
    using scoped = owned;
    expect([scoped.handle, scoped.destroyed, count(device, type)]).toEqual([handle, false, 1]);
  }
  expect([owned.destroyed, count(device, type)]).toEqual([true, 0]);
  owned.destroy();
});

test('what is owned dies with the device', () => {
  const device = validatedDevice();
  const fence = device.own('Fence', device.vk.createFence({}));
  device.destroy();
  expect(fence.destroyed).toBe(true);
  fence.destroy();
  expect(thrown(() => device.own('Fence', fence.handle)).code).toBe('object_destroyed');
});

test('own refuses at the call what it could not destroy', () => {
  const device = validatedDevice();
  const refusals = [
    ['Samplr', 1n, /Sampler/],
    ['Device', 1n, /own: type/],
    ['SurfaceKHR', 1n, /own: type/],
    [undefined, 1n, /own: type/],
    ['CommandBuffer', 1n, /belongs to its pool/],
    ['AccelerationStructureKHR', 1n, /has no destroyAccelerationStructureKHR/],
    ['Fence', null, /expected a VkFence/],
    ['Fence', 0n, /expected a VkFence/],
  ];
  for (const [type, handle, message] of refusals) {
    const error = thrown(() => device.own(type, handle));
    expect(error).toMatchObject({ code: 'invalid_argument', message: expect.stringMatching(message) });
  }
});
