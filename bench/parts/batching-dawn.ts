// The frame in Dawn, which needs a newer lavapipe than the system's.
import { fetchTool } from '../../tools/fetch-tool.js';
import { frameTable } from '../frames.js';
import { compileCases, runScript } from '../scripts.js';
import type { BestMoments } from '../turns.js';

const { C, ...others } = runScript<BestMoments>('dawn', 'lavapipe-25', {
  cases: compileCases(),
  dawn: fetchTool('dawn'),
});
const frames = Object.entries(others).map(([name, times]) => [name, { times, inC: C! }] as const);
frameTable('Dawn, on lavapipe 25', Object.fromEntries(frames));
