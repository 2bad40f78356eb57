import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { InstanceBuilder, TraceLayer, vk } from 'vkstrap';
import { driverEnv } from '../../support/drivers.js';
import { pixel, readPng } from '../../support/pictures.js';
import { cli, noDisplay, run, scratch } from '../../support/processes.js';
import { BLUE, frames, GREEN, RED, trace } from './support.js';

let file;
beforeAll(async () => {
  file = await trace(frames(RED, GREEN, BLUE));
});

function replay(args, env = {}) {
  return run(process.execPath, [cli, 'replay', ...args], { env: { ...noDisplay, ...driverEnv('lavapipe'), ...env } });
}

function fileWith(content) {
  const path = join(scratch(), 'given.vktrace');
  writeFileSync(path, content);
  return path;
}

test('it replays, validates, dumps and takes a screenshot, and a variable does not make it trace itself', async () => {
  const png = join(scratch(), 'frame.png');
  const args = [file, '--frames', '2', '--screenshot', png, '--validate', '--dump'];
  const { status, stdout, stderr } = await replay(args, { VKSTRAP_LAYERS: 'trace', VKSTRAP_TRACE_FILE: file });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.match(/vkQueuePresentKHR\(/g)).toHaveLength(2);
  expect(stdout).toMatch(
    /^Replayed \d+ calls and 2 frames on llvmpipe.*\nWrote .*\nValidation found 0 errors and 0 w/m,
  );
  expect(pixel(readPng(png), 0.5, 0.5)).toEqual(GREEN);
});

test('it replays through a host', async () => {
  const png = join(scratch(), 'frame.png');
  expect(await replay([file, '--screenshot', png], { VKSTRAP_HOST: 'local' })).toMatchObject({ status: 0, stderr: '' });
  expect(pixel(readPng(png), 0.5, 0.5)).toEqual(BLUE);
});

test('a trace that is cut short is no failure', async () => {
  const outcome = await replay([fileWith(readFileSync(file).subarray(0, -100))]);
  expect(outcome).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: The trace is cut short/) });
});

test('an error that validation finds is a failure', async () => {
  const mistaken = await trace((device) => {
    const fence = device.vk.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
    device.vk.queueSubmit(device.getFirstQueue(0).unwrap().handle, [], fence);
    device.vk.deviceWaitIdle();
    device.vk.destroyFence(fence);
  });
  const { status, stderr } = await replay([mistaken, '--validate']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Call \d+ \(vkQueueSubmit\): error VUID[^]*Validation found 1 error /);

  const png = join(scratch(), 'none.png');
  const unpictured = await replay([mistaken, '--screenshot', png]);
  expect(unpictured).toMatchObject({ status: 1, stderr: expect.stringContaining('presents no frame') });
  expect(existsSync(png)).toBe(false);
});

test('text from the file is printed as text', async () => {
  const createInstance = (next, info) => next({ ...info, enabledExtensionNames: [] });
  const traced = join(scratch(), 'text.vktrace');
  const naming = (next, info) => next({ ...info, enabledExtensionNames: ['\x1b[31m%s'] });
  new InstanceBuilder()
    .setHeadless()
    .addLayer({ name: 'naming', hooks: { createInstance: naming } })
    .addLayer(new TraceLayer({ file: traced }))
    .addLayer({ name: 'forgiving', hooks: { createInstance } })
    .build()
    .unwrap()
    .destroy();
  expect(await replay([traced])).toMatchObject({ status: 1, stderr: expect.stringContaining('- \\x1b[31m%s\n') });
});

test.each([
  ['no file', () => [[]], 2, /replay takes one trace file/],
  ['no frames', () => [[file, '--frames', '0']], 2, /--frames takes a whole number/],
  ['a missing file', () => [['missing.vktrace']], 1, /cannot read missing.vktrace \[file_unavailable]/],
  ['a foreign file', () => [[fileWith('not a trace at all')]], 1, /is not a vkstrap trace \[invalid_trace]/],
  ['a GPU that is not there', () => [[file], { VKSTRAP_GPU: 'radeon' }], 1, /ruled out by VKSTRAP_GPU=radeon/],
  ['nowhere to write', () => [[file, '--screenshot', join(scratch(), 'no/a.png')]], 1, /cannot write to/],
])('%s is refused with no stack', async (_, given, status, message) => {
  const outcome = await replay(...given());
  expect(outcome).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/^ +at /m);
});

test('progress shows on a terminal only', async () => {
  // Each look at this clock finds it later, so that any replay is a long one.
  const clock = 'data:text/javascript,let now = 0; performance.now = () => (now += 200);';
  const command = `'${process.execPath}' --import '${clock}' '${cli}' replay '${file}' --timeout 99999`;
  const env = { ...driverEnv('lavapipe'), TERM: 'xterm' };
  const onTerminal = await run('script', ['--quiet', '--return', '--command', command, '/dev/null'], { env });
  expect(onTerminal).toMatchObject({ status: 0, stdout: expect.stringMatching(/Replaying: \d+%, call \d+ of \d+/) });
  expect(onTerminal.stdout).toContain('\r\x1b[KReplayed');
  expect(await run('sh', ['-c', command], { env })).toMatchObject({ status: 0, stderr: '' });
});
