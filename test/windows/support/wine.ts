import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, copyFileSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchTool } from '../../../tools/fetch-tool.js';
import { startDesktop } from '../../support/desktop.js';
import { cache } from '../../support/drivers.js';
import { scratch } from '../../support/scratch.js';

export const compiler = 'x86_64-w64-mingw32-gcc';
/** The built package, with the dependencies that it has on Windows. */
export const project = join(cache, 'windows');
export const wineEnv = {
  WINEPREFIX: join(cache, 'wine'),
  WINEDEBUG: '-all',
  // No offer to download Mono or Gecko, no entries in the user's menus, and no dialog that waits after a crash.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=;xinput1_4=n,b',
  LC_ALL: 'C.UTF-8',
};

export const windowsNode = () => ['wine', join(fetchTool('windows-node'), 'bin/node.exe')];

function setRegistry(env, key, name, type, value) {
  const args = ['reg', 'add', key, '/v', name, '/t', type, '/d', String(value), '/f'];
  execFileSync('wine', args, { env: { ...process.env, ...env }, stdio: 'ignore' });
}

/** It holds from Wine's next start, and until it is set again. */
export function setWineScale(env, scale) {
  setRegistry(env, String.raw`HKCU\Control Panel\Desktop`, 'LogPixels', 'REG_DWORD', 96 * scale);
  stopWine();
}

/** A Node whose windows Wine keeps from the window manager, so that it draws and drags their frames as Windows does. */
export function unmanagedNode(env) {
  const [wine, node] = windowsNode();
  const copy = join(project, 'unmanaged.exe');
  copyFileSync(node, copy);
  const key = String.raw`HKCU\Software\Wine\AppDefaults\unmanaged.exe\X11 Driver`;
  setRegistry(env, key, 'Managed', 'REG_SZ', 'N');
  return [wine, copy];
}

/** Ends the processes of our prefix, and no other's. */
export function stopWine() {
  for (const flag of ['-k', '-w']) spawnSync('wineserver', [flag], { env: { ...process.env, ...wineEnv } });
}

/** An X desktop whose `env` is also Wine's. */
export async function startWineDesktop() {
  const desktop = await startDesktop();
  const stop = () => {
    stopWine();
    desktop.stop();
  };
  return { ...desktop, env: { ...desktop.env, ...wineEnv }, stop };
}

/** Starts Windows' Node. It cannot write to a Unix pipe, so its output goes through a file. */
export function startNode(args, env) {
  const log = join(scratch(), 'output');
  const file = openSync(log, 'a');
  const [wine, node] = windowsNode();
  const options = { cwd: project, env: { ...process.env, VKSTRAP_WINDOW: undefined, FORCE_COLOR: undefined, ...env } };
  const child = spawn(wine, [node, ...args], { ...options, stdio: ['ignore', file, file], timeout: 100_000 });
  closeSync(file);
  return once(child, 'exit').then(([status]) => ({ status, output: readFileSync(log, 'utf8') }));
}
