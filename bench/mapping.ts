// Measures empty frames with and without a mapping of 256 MiB, traced or hosted, and prints JSON.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { TraceLayer, vk, type InstanceBuilder } from 'vkstrap';
import { plainDevice } from './device.js';
import { bestOf, millisecondsOf } from './ratio.js';

export interface MappingOptions {
  /** The trace's file, or the host's command. */
  route: { file: string } | { command: string[] };
  /** The files whose growth to count. With none, it goes on to write all of the mapping. */
  counted: string[];
}

/** What the mapping adds. Times are in milliseconds, and the last three are there if it was written. */
export interface MappingFigures {
  bytes: number;
  untouched: number;
  residentMebibytes: number;
  /** To the frame that sends all of it. */
  changed?: number;
  /** To a frame after that, with nothing changed. */
  written?: number;
  memcpy?: number;
}

const MEBIBYTE = 2 ** 20;
const SIZE = 256 * MEBIBYTE;
const FRAMES = 200;
/** After these, the numbers of calls keep the same length. */
const EARLY_FRAMES = 400;
const COUNTED_FRAMES = 30;
const WRITTEN_FRAMES = 20;
const SETTLING_MILLISECONDS = 50;

const { route, counted } = JSON.parse(process.argv[2]!) as MappingOptions;
const addRoute = (builder: InstanceBuilder): InstanceBuilder =>
  'file' in route ? builder.addLayer(new TraceLayer(route)) : builder.useHost(route);
const device = plainDevice({}, addRoute);
const queue = device.getFirstQueue(0).unwrap().handle;
const fence = device.vk.createFence({});

function frame(): void {
  device.vk.queueSubmit(queue, [{}], fence);
  device.vk.waitForFences([fence], true, 2n ** 64n - 1n);
  device.vk.resetFences([fence]);
}

function leastMilliseconds(rounds: number, step: () => void): number {
  return bestOf(rounds, 1, [step])[0]! / 1e6;
}

/** A trace that is still being written ends in zeros. */
function lengthOf(file: string): number {
  const bytes = readFileSync(file);
  return 'file' in route ? bytes.findLastIndex((byte) => byte !== 0) : bytes.length;
}

async function bytesSoFar(): Promise<number> {
  await sleep(SETTLING_MILLISECONDS);
  return counted.reduce((sum, file) => sum + lengthOf(file), 0);
}

async function measureFrames(): Promise<{ bytes: number; time: number }> {
  const time = leastMilliseconds(FRAMES, frame);
  // Now and then a link carries a sign of life, or splits a packet, so the smallest frame counts.
  const growths: number[] = [];
  let before = await bytesSoFar();
  while (growths.length < COUNTED_FRAMES) {
    frame();
    const after = await bytesSoFar();
    growths.push(after - before);
    before = after;
  }
  return { time, bytes: Math.min(...growths) };
}

leastMilliseconds(EARLY_FRAMES, frame);
const without = await measureFrames();

const residentBefore = process.memoryUsage.rss();
const buffer = device.vk.createBuffer({ size: SIZE, usage: vk.BufferUsageFlags.VERTEX_BUFFER });
const { size, memoryTypeBits } = device.vk.getBufferMemoryRequirements(buffer);
const { HOST_VISIBLE } = vk.MemoryPropertyFlags;
const memoryTypeIndex = device.physicalDevice.findMemoryType(memoryTypeBits, HOST_VISIBLE).unwrap();
const memory = device.vk.allocateMemory({ allocationSize: size, memoryTypeIndex });
device.vk.bindBufferMemory(buffer, memory, 0);
const mapped = new Uint8Array(device.vk.mapMemory(memory, 0, SIZE));
const untouched = await measureFrames();

if (counted.length > 0 && without.bytes === 0) throw new Error('A frame added nothing to the files.');

const figures: MappingFigures = {
  bytes: untouched.bytes - without.bytes,
  untouched: untouched.time - without.time,
  residentMebibytes: (process.memoryUsage.rss() - residentBefore) / MEBIBYTE,
};
if (counted.length === 0) {
  // The first time also pays for the system's supply of pages.
  mapped.fill(1);
  frame();
  const source = new Uint8Array(SIZE).fill(2);
  figures.memcpy = leastMilliseconds(3, () => mapped.set(source));
  figures.changed = millisecondsOf(frame) - without.time;
  figures.written = leastMilliseconds(WRITTEN_FRAMES, frame) - without.time;
}
console.log(JSON.stringify(figures));
process.exit();
