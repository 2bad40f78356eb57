/** What the installed package costs before its first call. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pack, project, typeCheck } from '../test/support/packed.js';
import { inRounds } from './ratio.js';

function bestOf(rounds: number, steps: (() => unknown)[]): number[] {
  const times = inRounds(rounds, steps);
  return steps.map((_, at) => Math.min(...times.map((round) => round[at]!)));
}

/** Without koffi and its binaries. */
function installedMegabytes(app: string): number {
  const modules = join(app, 'node_modules');
  let bytes = 0;
  for (const path of readdirSync(modules, { recursive: true, encoding: 'utf8' })) {
    if (/^(koffi|@koromix|\.)/.test(path)) continue;
    const entry = statSync(join(modules, path));
    if (entry.isFile()) bytes += entry.size;
  }
  return bytes / 1e6;
}

/** The milliseconds that each import adds to the start of an empty program. */
function importTimes(app: string, nvk: string): { ours: number; theirs: number } {
  symlinkSync(nvk, join(app, 'node_modules/nvk'));
  const start = (name: string, source: string): (() => unknown) => {
    writeFileSync(join(app, name), `import { createRequire } from 'node:module';\n${source}`);
    return () => execFileSync(process.execPath, [name], { cwd: app });
  };
  // nvk is CommonJS, and `require` is its quickest way in.
  const starts = [
    start('empty.js', ''),
    start('ours.js', "import 'vkstrap';"),
    start('nvk.js', "createRequire(import.meta.url)('nvk');"),
  ];
  const [empty = 0, ours = 0, theirs = 0] = bestOf(100, starts);
  return { ours: ours - empty, theirs: theirs - empty };
}

/** How many times as long the raw triangle takes to type-check as an empty project. */
function typeCheckingRatio(app: string): number {
  const check = (source: string) => () => {
    const complaints = typeCheck(app, { 'main.ts': source }, { skipLibCheck: true });
    if (complaints) throw new Error(complaints);
  };
  const [bare = 0, triangle = 0] = bestOf(3, [
    check('console.log(process.argv);'),
    check(readFileSync('examples/raw-triangle.ts', 'utf8')),
  ]);
  return triangle / bare;
}

export function footprint(nvk: string): { ours: number; theirs: number; megabytes: number; typeChecking: number } {
  const app = project('--ignore-scripts', pack());
  // Measured first, before nvk is linked into the project.
  const megabytes = installedMegabytes(app);
  const { ours, theirs } = importTimes(app, nvk);
  return { ours, theirs, megabytes, typeChecking: typeCheckingRatio(app) };
}
