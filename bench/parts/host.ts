// The targets of a driver in another process.
import { frameTable, overC, type Frame } from '../frames.js';
import { figureTable, targetTable } from '../report.js';
import { compileCases, runScript } from '../scripts.js';
import type { BestMoments } from '../turns.js';

const cases = compileCases();

/** The middle one of three runs, as the time varies with the cores that the system gives out. */
function hostedFrame(command?: string[], runtime?: string[]): Frame {
  const frames = Array.from({ length: 3 }, () => {
    const best = runScript<BestMoments>('hosted', 'lavapipe', { cases, command }, runtime);
    return { times: best.vkstrap!, inC: best.C! };
  });
  return frames.sort((a, b) => overC(a).ended - overC(b).ended)[1]!;
}

function nodeOnCore(core: number): string[] {
  return ['taskset', '-c', String(core), process.execPath];
}

const usual = hostedFrame();
const pinned = hostedFrame([...nodeOnCore(1), 'dist/cli.js', 'host'], nodeOnCore(0));
frameTable('Hosts', { 'local host': usual, 'a core for each': pinned });

targetTable('Targets of hosts', [['local host, until the end: times C', overC(usual).ended, '<=', 4]]);
figureTable('Round trips', [
  ['round trips of a FrameLoop frame', runScript<number>('round-trips', 'lavapipe'), '<=', 3],
]);
