/** Contenders that take turns on a device in one mode of batching. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { BatchingMode } from 'vkstrap';
import { Scene, type Moments } from './scene.js';

/** How often a turn repeats its case: the objects of a frame. */
export const COUNT = 10_000;
const THREAD_START_MILLISECONDS = 300;

/** For each contender, the best times for one repeat of the case. */
export type BestMoments = Record<string, Moments>;
export type Turn = () => Moments | Promise<Moments>;

/** A process has one mode, as a program has: a call site that has met two kinds of table is slower for both. */
export function sceneIn(mode: BatchingMode): Scene {
  // The variable holds on every runtime, whatever `batchCommands` would choose there.
  process.env.VKSTRAP_BATCH = mode;
  return new Scene();
}

/** It throws if the scene's device is ever in another mode. */
export async function takeTurns(
  scene: Scene,
  mode: BatchingMode,
  rounds: number,
  turns: Record<string, Turn>,
): Promise<BestMoments> {
  const best: BestMoments = {};
  for (let round = 0; round < rounds; round++) {
    for (const [who, turn] of Object.entries(turns)) {
      const { recorded, ended } = await turn();
      best[who] = {
        recorded: Math.min(best[who]?.recorded ?? Infinity, recorded / COUNT),
        ended: Math.min(best[who]?.ended ?? Infinity, ended / COUNT),
      };
      const { batching } = scene.device;
      if (batching !== mode) throw new Error(`device.batching is '${batching}', and '${mode}' was to be measured.`);
    }
    if (round === 0 && mode === 'thread') await sleep(THREAD_START_MILLISECONDS);
  }
  return best;
}
