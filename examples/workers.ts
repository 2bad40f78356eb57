// Records command buffers on worker threads. Handles are bigints, so they travel in an ordinary message.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { allocateBufferMemory, copyFromMemory, submitAndWait } from 'vkstrap';

const WORKERS = 4;
const WORDS = 256; // For each worker.
const WORD_SIZE = 4;

using instance = new InstanceBuilder()
  .setHeadless()
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
const queue = device.getFirstQueue(vk.QueueFlags.COMPUTE).unwrap();
const size = WORKERS * WORDS * WORD_SIZE;
const buffer = device.vk.createBuffer({ size, usage: vk.BufferUsageFlags.TRANSFER_DST });
const { HOST_VISIBLE, HOST_COHERENT } = vk.MemoryPropertyFlags;
const memory = allocateBufferMemory(device, buffer, HOST_VISIBLE | HOST_COHERENT).unwrap();

// A pool may be used by one thread at a time, so each worker has its own.
const pools = Array.from({ length: WORKERS }, () =>
  device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex }),
);
const level = vk.CommandBufferLevel.SECONDARY;
const parts = pools.flatMap((commandPool) =>
  device.vk.allocateCommandBuffers({ commandPool, level, commandBufferCount: 1 }),
);
const jobs = parts.map((commands, index) => ({
  instance: instance.handle,
  device: device.handle,
  commands,
  buffer,
  first: index * WORDS,
  count: WORDS,
}));
const script = new URL('workers-record.js', import.meta.url);
const workers = jobs.map((job) => new Worker(script, { workerData: job }));
const reports = workers.map((worker) => once(worker, 'message'));
// If one worker fails, the others must still finish before the device is destroyed under them.
await Promise.allSettled(reports);
await Promise.all(reports);

await submitAndWait(device, queue, (commands) => {
  device.vk.cmdExecuteCommands(commands, parts);
  const toHost = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.HOST_READ };
  device.vk.cmdPipelineBarrier(commands, vk.PipelineStageFlags.TRANSFER, vk.PipelineStageFlags.HOST, 0, [toHost]);
});
const words = new Uint32Array(copyFromMemory(device, memory, 0, size));
const right = words.filter((word, index) => word === index).length;
console.log(`${right} of ${WORKERS * WORDS} words are right, recorded on ${WORKERS} threads.`);

for (const pool of pools) device.vk.destroyCommandPool(pool);
device.vk.destroyBuffer(buffer);
device.vk.freeMemory(memory);
