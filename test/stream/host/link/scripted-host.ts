import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { inlineWorkers } from '../../../../tools/build-workers.mjs';
import { root } from '../../../support/drivers.js';
import { scratch } from '../../../support/scratch.js';

/** What every program of these tests begins with. */
const prelude = `
  import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
  import { joinLink, openLink } from './dist/link.js';
  const names = (command) => 'command' + command;
  const say = (link, text) => link.send(Buffer.from(text));
  const hear = (link) => JSON.parse(Buffer.from(link.receive()).toString());
  const ask = (link, text) => (say(link, text), hear(link));
  const print = (value) => console.log(JSON.stringify(value));
  const failure = (action) => { try { action(); } catch (error) { return error.message; } };
`;

/** A package like the built one, with the link as its library and scripted-driver.ts as its driver process. */
export async function buildScriptedHost(modules = join(root, 'node_modules')) {
  const folder = scratch();
  mkdirSync(join(folder, 'dist'));
  cpSync(join(root, 'package.json'), join(folder, 'package.json'));
  cpSync(join(root, 'dist/supervisor.js'), join(folder, 'dist/supervisor.js'));
  symlinkSync(modules, join(folder, 'node_modules'));
  await build({
    absWorkingDir: root,
    entryPoints: { link: 'src/stream/host/link/program-end.ts', host: 'test/stream/host/link/scripted-driver.ts' },
    outdir: join(folder, 'dist'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [inlineWorkers],
  });
  let count = 0;
  function save(source: string) {
    count++;
    const file = join(folder, `program-${count}.js`);
    writeFileSync(file, prelude + source);
    return file;
  }
  return { folder, save };
}

/** A process that has ended and that nobody has waited for does not count. */
export function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Uses each part of a link once, and prints `tourOutput`. */
export const tour = `
  if (isMainThread) {
    const link = openLink(undefined, names);
    const large = Buffer.alloc(5_000_000, 'each byte in its place');
    link.send(large);
    print(large.equals(link.receive()));
    say(link, 'l50');
    await link.arrival();
    print(hear(link));
    const worker = new Worker(new URL(import.meta.url), { workerData: link.id });
    print(await new Promise((resolve, reject) => worker.on('message', resolve).on('error', reject)));
    say(link, 'b7');
    print(failure(() => ask(link, 'x3')).split('\\n')[0]);
    link.close();
    print(ask(openLink(undefined, names), 'i').thread);
  } else {
    parentPort.postMessage(ask(joinLink(workerData, names), 'i').thread);
  }`;
export const tourOutput = [
  true,
  'late',
  1,
  "the host's driver process exited with code 3; the last command that the host began was command7 [host_lost]",
  0,
]
  .map((value) => `${JSON.stringify(value)}\n`)
  .join('');
