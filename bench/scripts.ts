/** Each measurement runs in a process of its own, on the build. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { cache, driverEnv, type Driver } from '../test/support/drivers.js';
import { compileC } from '../test/support/scratch.js';

const outdir = join(cache, 'bench');
const entryPoints = [
  'batched',
  'calls',
  'churn',
  'dawn',
  'hosted',
  'round-trips',
  'slow-link',
  'mapping',
  'memory',
  'outputs',
  'push',
  'traced',
  'uploads',
  'validate',
].map((name) => `bench/${name}.ts`);
await build({
  entryPoints,
  outdir,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['vkstrap', 'koffi'],
  tsconfigRaw: '{}',
});

/** Gives the path of the library that `cContender` loads. */
export function compileCases(): string {
  return compileC(readFileSync('bench/contenders/cases.c', 'utf8'), join(outdir, 'cases.so'), '-shared', '-fPIC');
}

/** Runs a script, and gives the JSON of its last line. `runtime` is a program and its flags. */
export function runScript<T>(
  script: string,
  driver: Driver,
  options: object = {},
  runtime: string[] = [process.execPath],
): T {
  const [program, ...flags] = runtime;
  const args = [...flags, join(outdir, `${script}.js`), JSON.stringify(options)];
  const env = { ...process.env, ...driverEnv(driver) };
  const output = execFileSync(program!, args, { env, encoding: 'utf8' });
  const lastLine = output.trim().split('\n').at(-1)!;
  return JSON.parse(lastLine) as T;
}
