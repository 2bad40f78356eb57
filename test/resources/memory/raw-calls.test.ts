import { expect, test } from 'vitest';
import { AllocatorBuilder, vk } from 'vkstrap';
import { thrown, validatedDevice } from '../../support/vulkan.js';

test.each(['unmapMemory', 'freeMemory'])('a raw %s cannot take the memory from under a mapped buffer', async (name) => {
  const device = validatedDevice();
  using allocator = new AllocatorBuilder(device).build().unwrap();
  using buffer = allocator
    .createBuffer({ size: 4, usage: vk.BufferUsageFlags.UNIFORM_BUFFER, memory: 'upload' })
    .unwrap();
  const { mapped } = buffer;
  expect(thrown(() => device.vk[name](buffer.allocation.memory)).message).toContain("it is an allocator's");
  mapped.set([1, 2, 3, 4]);
  expect([...(await buffer.read())]).toEqual([1, 2, 3, 4]);
});
