// The targets of a driver in another process.
import { frameTable, overC } from '../frames.js';
import { targetTable } from '../report.js';
import { compileCases, runScript } from '../scripts.js';
import type { BestMoments } from '../turns.js';

const best = runScript<BestMoments>('hosted', 'lavapipe', { cases: compileCases() });
const frame = { times: best.vkstrap!, inC: best.C! };
frameTable('Hosts', { 'local host': frame });

targetTable('Targets of hosts', [
  ['until the host has made it: times C', overC(frame).ended, '<=', 4],
  ['round trips of a FrameLoop frame', runScript<number>('round-trips', 'lavapipe'), '<=', 3],
]);
