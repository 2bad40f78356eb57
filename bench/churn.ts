// Replaces random buffers out of many, through the allocator and by the raw calls that it makes, and prints JSON.
import { AllocatorBuilder, vk, type Hooks } from 'vkstrap';
import { plainDevice } from './device.js';
import { bestOf } from './ratio.js';

export interface ChurnFigures {
  /** Nanoseconds to replace one buffer. */
  allocator: number;
  raw: number;
  reservedPerUsed: number;
  blocks: number;
}

const SMALLEST = 256;
const LARGEST = 2 ** 20;
const COUNT = 2000;
const ROUNDS = 150;
const usage = vk.BufferUsageFlags.STORAGE_BUFFER;

/** The null driver's memory is imaginary, so it may as well have enough for any number of buffers. */
const withVastHeaps: Hooks = {
  getPhysicalDeviceMemoryProperties(next, gpu) {
    const properties = next(gpu);
    for (const heap of properties.memoryHeaps) heap.size = 2n ** 36n;
    return properties;
  },
};

const { populations, vastHeaps } = JSON.parse(process.argv[2]!) as { populations: number[]; vastHeaps?: boolean };
const device = plainDevice(vastHeaps ? withVastHeaps : {});
const table = device.vk;

/** Gives the same numbers between 0 and 1 in every run, by xorshift. */
function randomNumbers(): () => number {
  let state = 1234567;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Makes the buffers, and gives the step that replaces `COUNT` of them. The dice are thrown beforehand. */
function churn<T>(population: number, create: (size: number) => T, destroy: (buffer: T) => void): () => void {
  const random = randomNumbers();
  const randomSize = (): number => Math.round(SMALLEST * (LARGEST / SMALLEST) ** random());
  const buffers = Array.from({ length: population }, () => create(randomSize()));
  const sizes = Int32Array.from({ length: COUNT * ROUNDS }, randomSize);
  const victims = Int32Array.from(sizes, () => random() * population);
  let turn = 0;
  return () => {
    for (const end = turn + COUNT; turn < end; turn++) {
      const victim = victims[turn]!;
      destroy(buffers[victim]!);
      buffers[victim] = create(sizes[turn]!);
    }
  };
}

/** The raw buffers all share these bytes, so no placement is timed. */
const memory = table.allocateMemory({ allocationSize: 2 * LARGEST, memoryTypeIndex: 0 });

function createRaw(size: number): vk.Buffer {
  const buffer = table.createBuffer({ size, usage });
  table.getBufferMemoryRequirements2({ buffer }, ['MemoryDedicatedRequirements']);
  table.bindBufferMemory(buffer, memory, 0);
  return buffer;
}

const runs = populations.map((population) => {
  const allocator = new AllocatorBuilder(device).build().unwrap();
  const allocated = churn(
    population,
    (size) => allocator.createBuffer({ size, usage }).unwrap(),
    (buffer) => buffer.destroy(),
  );
  const raw = churn(population, createRaw, (buffer) => table.destroyBuffer(buffer));
  return { allocator, steps: [allocated, raw] };
});

const allSteps = runs.flatMap(({ steps }) => steps);
const times = bestOf(ROUNDS, COUNT, allSteps);
const figures = runs.map(({ allocator }, at): ChurnFigures => {
  const { reservedBytes, usedBytes, blocks } = allocator.statistics();
  return { allocator: times[2 * at]!, raw: times[2 * at + 1]!, reservedPerUsed: reservedBytes / usedBytes, blocks };
});
console.log(JSON.stringify(figures));
process.exit();
