// Times every case for every contender on one driver, in one process, and prints JSON. main.ts runs it.
import { cContender } from './contenders/c.js';
import { koffiContender } from './contenders/koffi.js';
import { nvkContender } from './contenders/nvk.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { caseNames, Scene, type CaseName, type Contender } from './scene.js';

export type Timings = Record<CaseName, Record<string, number>>;

const { cases, nvk, checks } = JSON.parse(process.argv[2]!) as { cases: string; nvk?: string; checks?: boolean };
const scene = new Scene((builder) => builder.enableChecks(checks === true));
const contenders: Record<string, Contender> = { vkstrap: vkstrapContender(scene), C: cContender(scene, cases) };
if (!checks) contenders.koffi = koffiContender(scene);
if (nvk) contenders.nvk = nvkContender(scene, nvk);

// The contenders take turns, so that a slow moment of the machine falls on all. The best round of each counts.
const ROUNDS = 100;
/** The calls in one timed batch. */
const USUAL_COUNT = 4000;
const counts: Partial<Record<CaseName, number>> = { frame: 10_000, submit: 500 };

const best = Object.fromEntries(caseNames.map((name) => [name, {}])) as Timings;
for (let round = 0; round < ROUNDS; round++) {
  for (const name of caseNames) {
    const count = counts[name] ?? USUAL_COUNT;
    for (const [who, contender] of Object.entries(contenders)) {
      const run = contender[name];
      if (!run) continue;
      const perCall = scene.time(name, () => run(count)).recorded / count;
      best[name][who] = Math.min(best[name][who] ?? Infinity, perCall);
    }
  }
}
console.log(JSON.stringify(best));
process.exit();
