/** What the parts on batching share: running a frame in each mode, and the table of frames. */
import type { BatchingMode } from 'vkstrap';
import type { BatchedFigures, BatchedOptions } from './batched.js';
import { measuringGarbage } from './garbage.js';
import { table, type Target } from './report.js';
import type { Moments } from './scene.js';
import { runScript } from './scripts.js';

/** A contender's times for an object, and C's from the same process. */
export interface Frame {
  times: Moments;
  inC: Moments;
}

export function overC({ times, inC }: Frame): Moments {
  return { recorded: times.recorded / inC.recorded, ended: times.ended / inC.ended };
}

type FrameOptions = Pick<BatchedOptions, 'cases' | 'byPipeline'>;

export function frameIn(mode: BatchingMode, options: FrameOptions, runtime?: string[]): Frame {
  const { best } = runScript<BatchedFigures>('batched', 'lavapipe', { ...options, mode, name: 'frame' }, runtime);
  return { times: best.vkstrap!, inC: best.C! };
}

export function framesByMode(options: FrameOptions, runtime?: string[]): Record<string, Frame> {
  const modes = ['off', 'inline', 'thread'] as const;
  return Object.fromEntries(modes.map((mode) => [mode, frameIn(mode, options, runtime)]));
}

export function garbageTarget(mode: BatchingMode, cases: string): Target {
  const bytes = ['frame', 'image barrier'].map((name) => {
    const options = { mode, name, cases, garbage: true };
    return runScript<BatchedFigures>('batched', 'null', options, measuringGarbage).garbage!;
  });
  return [`${mode}, garbage: whole bytes a call, worst case`, Math.floor(Math.max(...bytes)), '<=', 0];
}

export function frameTable(title: string, frames: Record<string, Frame>): void {
  const rows = Object.entries(frames).map(([name, frame]) => {
    const { times, inC } = frame;
    const { recorded, ended } = overC(frame);
    return [name, inC.ended, times.recorded, recorded.toFixed(2), times.ended, ended.toFixed(2)];
  });
  table(title, ['', 'C, ns', 'caller, ns', 'times C', 'until the end, ns', 'times C'], rows);
}
