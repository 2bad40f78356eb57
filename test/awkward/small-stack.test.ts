import { expect, test, vi } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector } from 'vkstrap';
import { callOnThread } from '../../src/vk/dispatch/on-thread.js';
import { asyncStackIsAmple } from '../../src/vk/koffi.js';
import { bareDevice } from '../support/vulkan.js';

vi.mock('../../src/vk/dispatch/on-thread.js', { spy: true });
vi.mock('../../src/vk/koffi.js', async (original) => ({ ...(await original<object>()), asyncStackIsAmple: vi.fn() }));

test.each([true, false])('twins that compile or build take a thread only if its stack is ample: %s', async (ample) => {
  vi.mocked(asyncStackIsAmple).mockReturnValue(ample);
  const gpu = new PhysicalDeviceSelector(bareDevice().instance)
    .addRequiredExtensions(['VK_KHR_deferred_host_operations', 'VK_KHR_acceleration_structure'])
    .select()
    .unwrap();
  const table = new DeviceBuilder(gpu).build().unwrap().vk;
  async function takesThread(call) {
    vi.mocked(callOnThread).mockClear();
    await call();
    return vi.mocked(callOnThread).mock.calls.length > 0;
  }
  const operation = table.createDeferredOperationKHR();
  expect(await takesThread(() => table.deferredOperationJoinKHRAsync(operation))).toBe(ample);
  expect(await takesThread(() => table.buildAccelerationStructuresKHRAsync(null, [{}], [[]]))).toBe(ample);
  expect(await takesThread(() => table.deviceWaitIdleAsync())).toBe(true);
});
