/** The one list of the examples, for every suite that goes through them. */
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { driverEnv, root } from '../drivers.js';
import { readPng } from '../pictures.js';
import { noDisplay, run, scratch } from '../processes.js';
import { expectCube, expectSpiral, expectStillLife, expectTilesAndShadows, expectTriangle } from './pictures.js';

/** What each prints with no display, the picture that it leaves, and the packages that it imports besides ours. */
export const examples = {
  compute: { prints: /^50000 of 50000 squares are right/ },
  cube: { prints: /writing cube.png/, file: 'cube.png', expectPicture: expectCube },
  'custom-layer': { prints: /^3 blocks of 3 MiB/ },
  'debug-callback': {
    prints: /^error from vkQueueSubmit about "frame fence" on line \d+: VUID-vkQueueSubmit-fence-00063\n$/,
  },
  input: { prints: /"text":"hello"/ },
  particles: { prints: /writing particles.png/, file: 'particles.png', expectPicture: expectSpiral },
  'raw-triangle': { prints: /writing triangle.png/, file: 'triangle.png', expectPicture: expectTriangle },
  'ray-query': { prints: /writing ray-query.png/, file: 'ray-query.png', expectPicture: expectTilesAndShadows },
  'system-info': { prints: /✓ VK_EXT_debug_utils[^]*would not do:[^]*transfer/i },
  triangle: { prints: /^$/, file: 'window.png', expectPicture: expectTriangle, needsWindow: true },
  viewer: {
    prints: /writing viewer.png/,
    file: 'viewer.png',
    expectPicture: expectStillLife,
    packages: ['@gltf-transform/core', 'jpeg-js', 'pngjs', 'wgpu-matrix'],
  },
  workers: { prints: /^1024 of 1024 words are right/ },
};

/** Those that run on every driver. test/newer runs the ray query. */
export const portableExamples = Object.keys(examples).filter((name) => name !== 'ray-query');

export function sourceOf(name) {
  return readFileSync(join(root, `examples/${name}.ts`), 'utf8');
}

export function builtFile(name) {
  return join(root, `dist/examples/${name}.js`);
}

function headlessFlags(name) {
  return examples[name].needsWindow ? ['--import', new URL('one-frame.mjs', import.meta.url).href] : [];
}

/** Node's arguments for a run of the built example that needs no display, and ends by itself. */
export function headlessArguments(name) {
  return [...headlessFlags(name), builtFile(name)];
}

function install(project, name, folder) {
  const link = join(project, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(folder, link);
}

/** A copy of the source, in a project of its own that has the build as its `vkstrap`. */
export function projectFor(name) {
  const cwd = scratch();
  cpSync(join(root, 'examples'), cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  install(cwd, 'vkstrap', root);
  for (const other of examples[name].packages ?? []) install(cwd, other, join(root, 'node_modules', other));
  return cwd;
}

export async function runWithTsx(name, driver) {
  const cwd = projectFor(name);
  const env = { ...noDisplay, ...driverEnv(driver) };
  const outcome = await run(join(root, 'node_modules/.bin/tsx'), [...headlessFlags(name), `${name}.ts`], { cwd, env });
  return { outcome, cwd };
}

/** The example has printed and drawn what it should, in `cwd`, and nothing was reported. */
export function expectRight(name, outcome, cwd) {
  const { prints, file, expectPicture } = examples[name];
  expect(outcome).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(prints) });
  if (file) expectPicture(readPng(join(cwd, file)));
}

/** Runs a built example under `VKSTRAP_BATCH`, with checks and validation. It must be right, and its device must batch. */
export async function expectRightWhenBatched(name, mode, driver) {
  const cwd = scratch();
  const env = { ...noDisplay, ...driverEnv(driver), VKSTRAP_LAYERS: 'checks', VKSTRAP_BATCH: mode };
  const noteBatching = ['--import', new URL('note-batching.mjs', import.meta.url).href];
  expectRight(name, await run(process.execPath, [...noteBatching, ...headlessArguments(name)], { cwd, env }), cwd);
  expect(readFileSync(join(cwd, 'batching.txt'), 'utf8')).toBe(mode);
}

/** Measured times, and the extension that a host's offscreen layer adds to the list. */
const differsWithHost = /[\d.]+ ms|^ *VK_EXT_headless_surface\n/gm;

/** Runs a built example with its own driver and then through a local host. It must print and draw the same. */
export async function expectSameThroughHost(name, driver) {
  const { file } = examples[name];
  const noteHost = ['--import', new URL('note-host.mjs', import.meta.url).href];
  async function resultsWith(host) {
    const cwd = scratch();
    const env = { ...noDisplay, ...driverEnv(driver), VKSTRAP_HOST: host };
    const outcome = await run(process.execPath, [...noteHost, ...headlessArguments(name)], { cwd, env });
    expectRight(name, outcome, cwd);
    expect(readFileSync(join(cwd, 'host.txt'), 'utf8')).toBe(host ? 'hosted' : 'native');
    return {
      printed: outcome.stdout.replace(differsWithHost, ''),
      drawn: file && readFileSync(join(cwd, file), 'base64'),
    };
  }
  const native = await resultsWith(undefined);
  expect(await resultsWith('local')).toEqual(native);
}
