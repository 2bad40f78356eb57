// Times one case in one mode of batching, in turns with C, and prints JSON.
import type { BatchingMode } from 'vkstrap';
import { cContender } from './contenders/c.js';
import { nvkContender } from './contenders/nvk.js';
import { pipelineContender } from './contenders/pipeline.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { garbageOf } from './record.js';
import type { CaseName, Contender } from './scene.js';
import { COUNT, sceneIn, takeTurns, type BestMoments, type Turn } from './turns.js';

export interface BatchedOptions {
  mode: BatchingMode;
  name: CaseName;
  /** Records through `pipeline.bind` and `pipeline.push`, in place of the table. */
  byPipeline?: boolean;
  /** The paths of the other contenders. */
  cases: string;
  nvk?: string;
  /** Measures the garbage too, which needs the runtime `measuringGarbage`. */
  garbage?: boolean;
}

export interface BatchedFigures {
  best: BestMoments;
  /** Bytes for one repeat of the case. */
  garbage: number | undefined;
}

const { mode, name, byPipeline, cases, nvk, garbage } = JSON.parse(process.argv[2]!) as BatchedOptions;
const scene = sceneIn(mode);

function turnOf(contender: Contender): Turn {
  return () => scene.time(name, () => contender[name]!(COUNT));
}

const ours = byPipeline ? await pipelineContender(scene) : vkstrapContender(scene);
const turns: Record<string, Turn> = { C: turnOf(cContender(scene, cases)), vkstrap: turnOf(ours) };
if (nvk) turns.nvk = turnOf(nvkContender(scene, nvk));

// A round of nvk's is long, and garbage needs only enough of them for the optimiser.
const rounds = nvk || garbage ? 25 : 60;
const best = await takeTurns(scene, mode, rounds, turns);
const figures: BatchedFigures = { best, garbage: garbage ? garbageOf(scene, name) : undefined };
console.log(JSON.stringify(figures));
process.exit();
