import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from './drivers.js';

export const cli = join(root, 'dist/cli.js');
export const noDisplay = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, XDG_RUNTIME_DIR: '/nonexistent' };

/** Starts a process. `done` gives `{ status, signal, stdout, stderr }`, and `output` what it has printed so far. */
export function start(command, args, { env = {}, cwd = root, timeout = 110_000, detached = false } = {}) {
  const child = spawn(command, args, {
    cwd,
    timeout,
    detached,
    killSignal: 'SIGKILL',
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }));
  });
  return { child, output, done };
}

export function run(command, args, options = undefined) {
  return start(command, args, options).done;
}

/** Runs a module in a Node of its own, where `vkstrap` is the build. */
export function runScript(source, { flags = [], ...options } = {}) {
  return run(process.execPath, [...flags, '--input-type=module', '--eval', source], options);
}

export { compileC, removeScratch, scratch } from './scratch.js';
