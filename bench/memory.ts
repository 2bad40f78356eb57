// Garbage and growth, on the null driver. main.ts runs it with a young generation too large to fill.
import { setTimeout as sleep } from 'node:timers/promises';
import { vkstrapContender } from './contenders/vkstrap.js';
import { inRounds, median } from './ratio.js';
import { garbageOf } from './record.js';
import { caseNames, Scene } from './scene.js';

export interface MemoryFigures {
  /** Bytes for each call, of the case that makes the most. */
  garbage: number;
  arrayGrowth: number;
  objectGrowth: number;
  /** MiB that are still held a turn after a call with 64 MiB of arguments. */
  kept: number;
}

const MEBIBYTE = 2 ** 20;

const scene = new Scene();
const { device, commands, buffer } = scene;

/** How many times as long ten times the work takes, at worst. */
function growth(sizes: number[], prepare: (size: number) => () => void): number {
  const rounds = inRounds(60, sizes.map(prepare));
  const ratios = sizes.slice(1).map((_, at) => median(rounds.map((times) => times[at + 1]! / times[at]!)));
  return Math.max(...ratios);
}

function copying(length: number): () => void {
  const regions = Array.from({ length }, (_, index) => ({ srcOffset: index, dstOffset: index * 2, size: 1 }));
  return () => device.vk.cmdCopyBuffer(commands, buffer, buffer, regions);
}

async function kept(): Promise<number> {
  const held = async (): Promise<number> => {
    for (let round = 0; round < 3; round++) {
      gc!();
      await sleep(20);
    }
    return process.memoryUsage().arrayBuffers / MEBIBYTE;
  };
  const before = await held();
  device.vk.cmdUpdateBuffer(commands, buffer, 0, new Uint8Array(64 * MEBIBYTE));
  return Math.max(0, (await held()) - before);
}

const { frame } = vkstrapContender(scene);
const figures: MemoryFigures = {
  garbage: Math.max(...caseNames.map((name) => garbageOf(scene, name))),
  arrayGrowth: growth([500, 5000, 50_000], copying),
  objectGrowth: growth([1000, 10_000, 100_000], (count) => () => frame!(count)),
  kept: await kept(),
};
console.log(JSON.stringify(figures));
process.exit();
