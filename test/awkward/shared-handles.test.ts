import { expect, test } from 'vitest';
import { DeviceBuilder, DumpLayer, PhysicalDeviceSelector, vk } from 'vkstrap';
import { awkward } from '../support/awkward/index.js';
import { bareDevice, thrown } from '../support/vulkan.js';

function twoDevices(configure) {
  const { addTo } = awkward();
  const first = bareDevice('lavapipe', (builder) => addTo(configure(builder)));
  const gpu = new PhysicalDeviceSelector(first.instance).select().unwrap();
  return [first.vk, new DeviceBuilder(gpu).build().unwrap().vk];
}

test('checks calls a handle destroyed although another device has one of the same value', () => {
  const [first, second] = twoDevices((builder) => builder.enableChecks());
  const fence = first.createFence({});
  expect(second.createFence({})).toBe(fence);
  first.destroyFence(fence);
  expect(thrown(() => first.getFenceStatus(fence)).code).toBe('object_destroyed');
  second.destroyFence(fence);
});

test('the dump tells apart the objects of two devices that share a handle', () => {
  const lines = [];
  const dump = new DumpLayer({
    output: { write: (line) => lines.push(line) },
    addresses: false,
    filter: /DestroyFence/,
  });
  const tables = twoDevices((builder) => builder.addLayer(dump));
  const fences = tables.map((table) => table.createFence({}));
  for (const [at, table] of tables.entries()) table.destroyFence(fences[at]);
  expect(lines).toEqual(['vkDestroyFence(fence: Fence#1)\n', 'vkDestroyFence(fence: Fence#2)\n']);
});

test('checks counts descriptor sets that share a handle, within a pool and across pools', () => {
  const sameSet = {
    name: 'one handle for every set',
    hooks: { allocateDescriptorSets: (_, { setLayouts }) => setLayouts.map(() => 5n), freeDescriptorSets() {} },
  };
  const { vk: table, instance } = bareDevice('lavapipe', (builder) => builder.enableChecks().addLayer(sameSet));
  const layout = table.createDescriptorSetLayout({});
  const poolInfo = { flags: vk.DescriptorPoolCreateFlags.FREE_DESCRIPTOR_SET, maxSets: 2 };
  const pools = [table.createDescriptorPool(poolInfo), table.createDescriptorPool(poolInfo)];
  const pair = table.allocateDescriptorSets({ descriptorPool: pools[0], setLayouts: [layout, layout] });
  const [single] = table.allocateDescriptorSets({ descriptorPool: pools[1], setLayouts: [layout] });
  expect(thrown(() => table.freeDescriptorSets(pools[1], pair)).message).toContain('twice');
  table.freeDescriptorSets(pools[0], pair);
  expect(instance.checks.countObjects().DescriptorSet).toBe(1);
  expect(thrown(() => table.freeDescriptorSets(pools[0], [single])).message).toContain('another pool');
  for (const pool of pools) table.destroyDescriptorPool(pool);
  table.destroyDescriptorSetLayout(layout);
});
