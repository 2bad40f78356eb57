import { expect, test } from 'vitest';
import { AllocatorBuilder, vk } from 'vkstrap';
import { planQueues } from '../../../src/stream/replay/queue-plan.js';
import { replayOn } from '../../support/examples/replayed.js';
import { hostBuffer } from '../../support/vulkan.js';
import { trace } from './support.js';

const { GRAPHICS, COMPUTE, TRANSFER, VIDEO_DECODE_KHR } = vk.QueueFlags;

function family(queueFlags, queueCount = 1, side = 1) {
  const minImageTransferGranularity = { width: side, height: side, depth: side };
  return { queueFlags, queueCount, timestampValidBits: 64, minImageTransferGranularity };
}

const universal = family(GRAPHICS | COMPUTE | TRANSFER);
const discrete = [family(GRAPHICS | COMPUTE, 2), family(TRANSFER, 2), family(COMPUTE, 4)];

test.each([
  ['the same families stay', discrete, discrete, ['0.0 0.1', '1.0 1.1', '2.0 2.1']],
  ['their order may differ', discrete, discrete.toReversed(), ['2.0 2.1', '1.0 1.1', '0.0 0.1']],
  ['one queue stands for all', discrete, [universal], ['0.0 0.0', '0.0 0.0', '0.0 0.0']],
  [
    'families share one with queues to spare',
    discrete,
    [family(GRAPHICS | COMPUTE, 16)],
    ['0.0 0.1', '0.2 0.3', '0.4 0.5'],
  ],
  [
    'one that copies only whole images is passed over',
    [family(TRANSFER)],
    [family(TRANSFER, 2, 0), family(COMPUTE, 2)],
    ['1.0 1.1'],
  ],
])('%s', (_, traced, real, expected) => {
  const asked = traced.map((_, queueFamilyIndex) => ({ queueFamilyIndex, queuePriorities: [1, 1] }));
  const { places } = planQueues(asked, traced, real);
  const words = [...places.values()].map((group) => group.map(({ family, index }) => `${family}.${index}`).join(' '));
  expect(words).toEqual(expected);
});

test('a family that nothing can stand for is named', () => {
  const { lacks } = planQueues([{ queuePriorities: [1] }], [family(VIDEO_DECODE_KHR)], [universal]);
  expect(lacks).toEqual(['a queue family with VIDEO_DECODE_KHR']);
});

/** Hooks that give lavapipe these families. Its one queue does the work of all. `used` gets the family of each pool. */
function withFamilies(families, used = []) {
  return {
    getPhysicalDeviceQueueFamilyProperties: () => families,
    createDevice: (next, gpu, info) => next(gpu, { ...info, queueCreateInfos: [{ queuePriorities: [1] }] }),
    getDeviceQueue: (next) => next(0, 0),
    createCommandPool(next, info) {
      used.push(info.queueFamilyIndex);
      return next({ ...info, queueFamilyIndex: 0 });
    },
  };
}

/** The transfer family fills an image and hands it to the graphics family, which copies it out. */
function handOver(device) {
  const { vk: table } = device;
  const { ALL_COMMANDS } = vk.PipelineStageFlags;
  const { TRANSFER_DST_OPTIMAL, TRANSFER_SRC_OPTIMAL } = vk.ImageLayout;
  const { TRANSFER_WRITE, TRANSFER_READ } = vk.AccessFlags;
  function runOn(queueFamilyIndex, record) {
    const commandPool = table.createCommandPool({ queueFamilyIndex });
    const [commands] = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
    table.beginCommandBuffer(commands, {});
    record(commands, (barrier) => table.cmdPipelineBarrier(commands, ALL_COMMANDS, ALL_COMMANDS, 0, [], [], [barrier]));
    table.endCommandBuffer(commands);
    const queue = table.getDeviceQueue(queueFamilyIndex, 0);
    table.queueSubmit(queue, [{ commandBuffers: [commands] }]);
    table.queueWaitIdle(queue);
    table.destroyCommandPool(commandPool);
  }

  const shared = { sharingMode: vk.SharingMode.CONCURRENT, queueFamilyIndices: [0, 1] };
  table.destroyBuffer(table.createBuffer({ size: 4, usage: vk.BufferUsageFlags.TRANSFER_DST, ...shared }));
  using allocator = new AllocatorBuilder(device).build().unwrap();
  const usage = vk.ImageUsageFlags.TRANSFER_SRC | vk.ImageUsageFlags.TRANSFER_DST;
  using texture = allocator.createImage({ width: 1, height: 1, format: vk.Format.R32_UINT, usage }).unwrap();
  const source = hostBuffer(device, 4, vk.BufferUsageFlags.TRANSFER_SRC);
  const target = hostBuffer(device, 4, vk.BufferUsageFlags.TRANSFER_DST);
  new Uint32Array(table.mapMemory(source.memory, 0, 4)).fill(42);

  const image = texture.handle;
  const aspectMask = vk.ImageAspectFlags.COLOR;
  const whole = { image, subresourceRange: { aspectMask, levelCount: 1, layerCount: 1 } };
  const region = { imageSubresource: { aspectMask, layerCount: 1 }, imageExtent: { width: 1, height: 1, depth: 1 } };
  const transfer = {
    ...whole,
    srcQueueFamilyIndex: 1,
    dstQueueFamilyIndex: 0,
    srcAccessMask: TRANSFER_WRITE,
    dstAccessMask: TRANSFER_READ,
    oldLayout: TRANSFER_DST_OPTIMAL,
    newLayout: TRANSFER_SRC_OPTIMAL,
  };
  runOn(1, (commands, barrier) => {
    barrier({ ...whole, newLayout: TRANSFER_DST_OPTIMAL, dstAccessMask: TRANSFER_WRITE });
    table.cmdCopyBufferToImage(commands, source.buffer, image, TRANSFER_DST_OPTIMAL, [region]);
    barrier(transfer);
  });
  runOn(0, (commands, barrier) => {
    barrier(transfer);
    table.cmdCopyImageToBuffer(commands, image, TRANSFER_SRC_OPTIMAL, target.buffer, [region]);
  });
  expect(new Uint32Array(table.mapMemory(target.memory, 0, 4))[0]).toBe(42);
  source.free();
  target.free();
}

const traceHandOver = () => trace(handOver, { gpu: { hooks: withFamilies(discrete) } });

test('work that two families hand over replays on a GPU with one queue', async () => {
  const { report } = await replayOn('lavapipe', await traceHandOver());
  expect(report).toMatchObject({ errors: 0, warnings: 0, readBacks: { differing: 0 } });
  expect(report.readBacks.compared).toBeGreaterThan(0);
  expect(report.notes).toEqual([expect.stringMatching(/has fewer queues than the trace uses/)]);
});

test('on a GPU whose families have another order, pools, barriers and sharing name its own', async () => {
  const pools = [];
  const named = [];
  const hooks = {
    ...withFamilies([discrete[1], discrete[2], discrete[0]], pools),
    createBuffer(next, info) {
      if (info.sharingMode) named.push(`shared by ${info.queueFamilyIndices}`);
      return next(info);
    },
    cmdPipelineBarrier(next, ...args) {
      const [{ srcQueueFamilyIndex: from, dstQueueFamilyIndex: to }] = args[6];
      if (from !== to) named.push(`from ${from} to ${to}`);
      return next(...args);
    },
  };
  // The Khronos layer lies beneath, and knows only lavapipe's own family.
  const options = { validate: false, layers: [{ name: 'another order', hooks }] };
  const { report } = await replayOn('lavapipe', await traceHandOver(), options);
  expect(report).toMatchObject({ errors: 0, notes: [] });
  expect(pools).toEqual([0, 2]);
  expect(named).toEqual(['shared by 2,0', 'from 0 to 2', 'from 0 to 2']);
});
