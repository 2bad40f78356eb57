import { vk } from 'vkstrap';
import { describe, expect, test } from 'vitest';
import { bareDevice, thrown, validatedDevice } from '../support/vulkan.js';

const ABSURD = 100_000_000;
const binding = (descriptorCount) => ({ descriptorType: vk.DescriptorType.STORAGE_BUFFER, descriptorCount });

describe.each([false, true])('with checks: %s', (checks) => {
  const open = () => bareDevice('null', (builder) => builder.enableChecks(checks)).vk;

  test.each([
    ['allocateCommandBuffers', [{ commandPool: 1n, commandBufferCount: ABSURD }], 'allocateInfo.commandBufferCount'],
    ['allocateCommandBuffers', [{ commandPool: 1n, commandBufferCount: -1 }], 'allocateInfo.commandBufferCount'],
    ['createDescriptorPool', [{ maxSets: ABSURD }], 'createInfo.maxSets'],
    [
      'createDescriptorSetLayout',
      [{ bindings: [binding(ABSURD / 2), binding(ABSURD / 2)] }],
      'createInfo.bindings[].descriptorCount',
    ],
    ['createQueryPool', [{ queryCount: ABSURD }], 'createInfo.queryCount'],
    ['cmdResetQueryPool', [1n, 1n, 0, ABSURD], 'queryCount'],
    ['createImage', [{ arrayLayers: ABSURD }], 'createInfo.arrayLayers'],
    ['createSwapchainKHR', [{ minImageCount: ABSURD }], 'createInfo.minImageCount'],
  ])('%s refuses an absurd count', (command, args, path) => {
    const table = open();
    const error = thrown(() => table[command](...args));
    expect(error).toMatchObject({ code: 'invalid_argument', location: { path } });
    expect(error.message).toContain('the limit is');
  });

  test('an async twin rejects', async () => {
    await expect(open().getQueryPoolResultsAsync(1n, 0, ABSURD, new Uint32Array(1), 4)).rejects.toThrow('the limit is');
  });
});

test('a large count that has a use is honoured', () => {
  const device = validatedDevice();
  const commandPool = device.vk.createCommandPool({});
  expect(device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 2000 })).toHaveLength(2000);
  device.vk.destroyCommandPool(commandPool);
});
