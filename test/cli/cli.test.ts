import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startDesktop } from '../support/desktop.js';
import { driverEnv, realDrivers } from '../support/drivers.js';
import { describeTriangle, readPng, TRIANGLE } from '../support/pictures.js';
import { cli, noDisplay, run, runScript, scratch } from '../support/processes.js';

const vkstrap = (args, env = {}, cwd = scratch()) =>
  run(process.execPath, [cli, ...args], { cwd, env: { ...noDisplay, ...driverEnv('lavapipe'), ...env } });

test('--help and --version', async () => {
  expect(await vkstrap(['triangle', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage: vkstrap'),
  });
  expect((await vkstrap(['--version'])).stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

test.each([
  [[], 'no command'],
  [['square'], 'no command "square"'],
  [['triangle', '--frames', '0'], '--frames takes a whole number'],
  [['triangle', '--frames'], 'argument missing'],
  [['triangle', '--size', '800'], '--size takes WIDTHxHEIGHT'],
  [['triangle', '--backend', '\x1b[2J'], '--backend takes one of'],
  [['info', '--yaml'], "Unknown option '--yaml'"],
  [['doctor', 'who'], "Unexpected argument 'who'"],
])('%j is bad usage', async (args, text) => {
  const { status, stdout, stderr } = await vkstrap(args);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(stderr).not.toContain('\x1b');
});

describe('triangle', () => {
  test.each(realDrivers)('with no display says so and writes triangle.png on %s', async (driver) => {
    const cwd = scratch();
    expect(await vkstrap(['triangle', '--validate', '--size', '321x234'], driverEnv(driver), cwd)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('No display'),
    });
    const picture = readPng(join(cwd, 'triangle.png'));
    expect([picture.width, picture.height, describeTriangle(picture)]).toEqual([321, 234, TRIANGLE]);
  });

  test('draws as many frames as it is told', async () => {
    const cwd = scratch();
    const env = { VKSTRAP_LAYERS: 'dump', VKSTRAP_DUMP_FILTER: 'QueuePresent' };
    const { stderr } = await vkstrap(
      ['triangle', '--backend', 'headless', '--frames', '7', '--screenshot', 'last one.png'],
      env,
      cwd,
    );
    expect([
      stderr.match(/^vkQueuePresentKHR/gm).length,
      existsSync(join(cwd, 'last one.png')),
      existsSync(join(cwd, 'triangle.png')),
    ]).toEqual([7, true, false]);
  });

  test.each([
    [['--backend', 'sdl2'], {}, 'window_unavailable'],
    [['--validate'], { VK_LAYER_PATH: '/nowhere' }, 'vulkan-validationlayers'],
    [['--screenshot', '/nowhere/x.png'], {}, 'cannot write to /nowhere/x.png'],
    [[], { VKSTRAP_GPU: 'radeon' }, 'ruled out by VKSTRAP_GPU=radeon'],
  ])('%j with %j fails, without a stack trace', async (args, env, text) => {
    const { status, stderr } = await vkstrap(['triangle', ...args], env);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(text) });
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('exits with 1 on a validation error', async () => {
    const source = `import { InstanceBuilder } from 'vkstrap';
      const { build } = InstanceBuilder.prototype;
      InstanceBuilder.prototype.build = function () { return build.call(this.addLayer({ name: 'forgetful', hooks: { cmdSetScissor() {} } })); };
      process.argv.splice(1, Infinity, '', 'triangle', '--validate', '--backend', 'headless', '--frames', '2');
      await import(${JSON.stringify(cli)});`;
    expect(await runScript(source, { env: driverEnv('lavapipe') })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/VUID-vkCmdDraw[^]*Validation found/),
    });
  });
});

test('info has tables, or JSON', async () => {
  const { stdout } = await vkstrap(['info']);
  for (const text of [
    'VK_LAYER_KHRONOS_validation',
    'GPU 0: llvmpipe',
    'GRAPHICS | COMPUTE | TRANSFER',
    'Memory heaps',
    'VK_KHR_swapchain',
  ]) {
    expect(stdout).toContain(text);
  }
  expect(JSON.parse((await vkstrap(['info', '--json'], { VKSTRAP_GPU: 'other' })).stdout).gpus).toMatchObject([
    {
      index: 0,
      type: 'CPU',
      driverName: 'llvmpipe',
      queueFamilies: [{ flags: ['GRAPHICS', 'COMPUTE', 'TRANSFER'], count: 1 }],
    },
  ]);
});

describe('doctor', () => {
  let desktop;
  beforeAll(async () => {
    desktop = await startDesktop();
  });
  afterAll(() => desktop?.stop());

  test('finds nothing wrong with a whole machine', async () => {
    const { status, stdout } = await vkstrap(['doctor'], desktop.env);
    expect([status, stdout.match(/^\w+ +\w+/gm).map((line) => line.replace(/ +/, ' '))]).toEqual([
      0,
      ['loader', 'drivers', 'validation', 'sdl2', 'glfw', 'display', 'compiler'].map((part) => `ok ${part}`),
    ]);
  });

  test.each([
    [{ VKSTRAP_VULKAN_LIBRARY: '/nowhere.so' }, 1, /fail +loader[^]*To mend: .*apt install libvulkan1/],
    [
      { VK_DRIVER_FILES: '/nowhere', VK_ICD_FILENAMES: '/nowhere' },
      1,
      /fail +drivers[^]*To mend: VK_DRIVER_FILES is set/,
    ],
    [{ VK_LAYER_PATH: '/nowhere' }, 0, /warn +validation[^]*To mend: .*vulkan-validationlayers/],
    [{ VKSTRAP_SDL2_LIBRARY: '/nowhere.so' }, 0, /warn +sdl2[^]*To mend: [^]*ok +display .*glfw/],
    [{ DISPLAY: undefined }, 0, /xvfb-run[^]*warn +display/],
  ])('says how to mend %j', async (env, status, text) => {
    expect(await vkstrap(['doctor'], { ...desktop.env, ...env })).toMatchObject({
      status,
      stdout: expect.stringMatching(text),
    });
  });
});
