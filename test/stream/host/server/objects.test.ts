import { expect, test } from 'vitest';
import { Inventor } from '../../../../src/stream/host/server/inventor.js';
import { Objects } from '../../../../src/stream/host/server/objects.js';
import { findCommand } from '../../../../src/vk/schema.js';

function newObjects() {
  const inventor = new Inventor(7);
  const objects = new Objects(() => inventor.next());
  return {
    objects,
    admit: (command, args, type, real) => objects.admit(findCommand(command), args, type, real),
    end: (command, ...args) => objects.ended(findCommand(command), args),
  };
}

test('a value that the driver uses again gets a new handle', () => {
  const { objects, admit, end } = newObjects();
  const first = admit('createBuffer', [], 'Buffer', 100n);
  end('destroyBuffer', first);
  const second = admit('createBuffer', [], 'Buffer', 100n);
  expect([objects.map.get('Buffer', first), objects.map.get('Buffer', second)]).toEqual([undefined, 100n]);
});

test('equal objects that share a value end one at a time', () => {
  const { objects, admit, end } = newObjects();
  const [first, second] = [0, 1].map(() => admit('createSampler', [], 'Sampler', 100n));
  end('destroySampler', second);
  expect([objects.map.get('Sampler', first), objects.map.get('Sampler', second)]).toEqual([100n, undefined]);
});

test('a query gives the same handle each time', () => {
  const { admit } = newObjects();
  expect(admit('getDeviceQueue', [], 'Queue', 100n)).toBe(admit('getDeviceQueue2', [], 'Queue', 100n));
});

test.each([
  ['CommandPool', 'allocateCommandBuffers', { commandPool: 1n }, 'CommandBuffer'],
  ['DescriptorPool', 'allocateDescriptorSets', { descriptorPool: 1n }, 'DescriptorSet'],
  ['SwapchainKHR', 'getSwapchainImagesKHR', 1n, 'Image'],
])('a %s takes its children with it', (type, command, argument, childType) => {
  const { objects, admit, end } = newObjects();
  const parent = admit(`create${type}`, [], type, 1n);
  for (const real of [2n, 3n]) admit(command, [argument], childType, real);
  expect(objects.size).toBe(3);
  end(`destroy${type}`, parent);
  expect(objects.size).toBe(0);
});

test('a pool outlives the sets that are freed or reset', () => {
  const { objects, admit, end } = newObjects();
  const pool = admit('createDescriptorPool', [], 'DescriptorPool', 1n);
  const sets = [2n, 3n].map((real) => admit('allocateDescriptorSets', [{ descriptorPool: 1n }], 'DescriptorSet', real));
  end('freeDescriptorSets', pool, [sets[0], null]);
  expect(objects.size).toBe(2);
  end('resetDescriptorPool', pool, 0);
  expect([objects.size, objects.map.get('DescriptorPool', pool)]).toEqual([1, 1n]);
});
