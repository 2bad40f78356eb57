// Times commands with outputs next to a direct call, and prints JSON. It is for the null driver, whose objects need no destroying.
import { vk } from 'vkstrap';
import { plainDevice } from './device.js';
import { bestOf } from './ratio.js';

/** Nanoseconds for a call. */
export interface OutputTimings {
  direct: number;
  outputs: Record<string, number>;
}

const COUNT = 2000;
const ROUNDS = 300;

const table = plainDevice().vk;
const commandPool = table.createCommandPool({});
const [commands] = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
const buffer = table.createBuffer({ size: 256, usage: vk.BufferUsageFlags.STORAGE_BUFFER });
const semaphore = table.createSemaphore({});
const setLayout = table.createDescriptorSetLayout({});
const descriptorPool = table.createDescriptorPool({ maxSets: 1 });

/** Each result is stored, so that the compiler has to make it. */
const kept: { result?: unknown } = {};

function direct(): void {
  for (let i = 0; i < COUNT; i++) table.cmdDraw(commands, 3, 1, 0, i & 255);
}

const cases: Record<string, () => void> = {
  'a handle'() {
    for (let i = 0; i < COUNT; i++) kept.result = table.createFence({ flags: i & 1 });
  },
  'a scalar'() {
    for (let i = 0; i < COUNT; i++) kept.result = table.getSemaphoreCounterValue(semaphore);
  },
  'a flat struct'() {
    for (let i = 0; i < COUNT; i++) kept.result = table.getBufferMemoryRequirements(buffer);
  },
  'a struct with a chain'() {
    for (let i = 0; i < COUNT; i++) {
      kept.result = table.getBufferMemoryRequirements2({ buffer }, ['MemoryDedicatedRequirements']);
    }
  },
  'an array of handles'() {
    for (let i = 0; i < COUNT; i++) {
      kept.result = table.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
    }
  },
};

const [directTime, ...times] = bestOf(ROUNDS, COUNT, [direct, ...Object.values(cases)]);
const outputs = Object.fromEntries(Object.keys(cases).map((name, at) => [name, times[at]!]));
const timings: OutputTimings = { direct: directTime!, outputs };
console.log(JSON.stringify(timings));
process.exit();
