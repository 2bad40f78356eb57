import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildScriptedHost, tour, tourOutput } from '../stream/host/link/scripted-host.js';
import { scratch } from '../support/scratch.js';
import { project, startNode, startWineDesktop } from './support/wine.js';

let desktop;
let scripted;
beforeAll(async () => {
  desktop = await startWineDesktop();
  scripted = await buildScriptedHost(join(project, 'node_modules'));
});
afterAll(() => desktop?.stop());

const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`;
const runScripted = (source) => startNode([onWindows(scripted.save(source))], desktop.env);

test('a link works', async () => {
  expect(await runScripted(tour)).toEqual({ status: 0, output: tourOutput });
});

test('a stuck host does not outlive a program that is killed, and leaves no file', async () => {
  const folder = scratch();
  const killed = scripted.save(`
    process.env.TEMP = ${JSON.stringify(onWindows(folder))};
    const link = openLink(undefined, names);
    const { driver, supervisor } = ask(link, 'i');
    print([driver, supervisor]);
    ask(link, 's');
    process.kill(process.pid, 'SIGKILL');`);
  const result = await runScripted(`
    const { spawnSync } = await import('node:child_process');
    const pids = JSON.parse(spawnSync(process.execPath, [${JSON.stringify(onWindows(killed))}]).stdout);
    while (!pids.every((pid) => failure(() => process.kill(pid, 0)))) await new Promise((resolve) => setTimeout(resolve, 50));
    print(pids.length);`);
  expect(result).toEqual({ status: 0, output: '2\n' });
  expect(readdirSync(folder)).toEqual([]);
});
