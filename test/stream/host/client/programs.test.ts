import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InstanceBuilder, loadVulkan, SystemInfo } from 'vkstrap';
import { until } from '../../../support/desktop.js';
import { driverEnv, useDriver } from '../../../support/drivers.js';
import { expectTriangle } from '../../../support/examples/pictures.js';
import { readPng } from '../../../support/pictures.js';
import { cli, noDisplay, run, runScript, scratch } from '../../../support/processes.js';
import { thrown } from '../../../support/vulkan.js';
import { driverProcesses } from './support.js';

/** The program has no loader, and only its host finds one. */
const command = ['env', '-u', 'VKSTRAP_VULKAN_LIBRARY', process.execPath, cli, 'host'];
const withNoLoader = () => ({ ...noDisplay, ...driverEnv('lavapipe'), VKSTRAP_VULKAN_LIBRARY: '/nonexistent.so' });

function setHost(value) {
  vi.stubEnv('VKSTRAP_HOST', value);
  onTestFinished(() => vi.unstubAllEnvs());
}

test.each(['remote', 'ssh box', '[]', '["ssh", 1]', '{"command":["ssh"]}'])('VKSTRAP_HOST=%s is refused', (value) => {
  setHost(value);
  const error = thrown(() => new InstanceBuilder().build());
  expect(error).toMatchObject({ code: 'invalid_argument', summary: expect.stringContaining('VKSTRAP_HOST') });
});

test('a host that cannot start is the error of a Result', () => {
  setHost('["/nonexistent/vkstrap"]');
  const results = [new InstanceBuilder().build(), loadVulkan(), SystemInfo.getSystemInfo()];
  expect(results.map(({ error }) => error.code)).toEqual(['host_lost', 'host_lost', 'host_lost']);
});

test('a host with no instance ends by itself', async () => {
  useDriver('lavapipe');
  setHost(' Local ');
  expect(SystemInfo.getSystemInfo().unwrap().validationLayersAvailable).toBe(true);
  expect(driverProcesses()).toHaveLength(1);
  await until('the host to end', () => driverProcesses().length === 0);
});

test('vkstrap info needs no loader on its own machine', async () => {
  const env = { ...withNoLoader(), VKSTRAP_HOST: JSON.stringify(command) };
  const outcome = await run(process.execPath, [cli, 'info'], { env });
  expect(outcome).toMatchObject({ status: 0, stdout: expect.stringContaining('llvmpipe'), stderr: '' });
});

test('vkstrap doctor examines the host', async () => {
  const env = { ...withNoLoader(), VKSTRAP_HOST: JSON.stringify(command) };
  const outcome = await run(process.execPath, [cli, 'doctor'], { env });
  expect(outcome).toMatchObject({ status: 0, stdout: expect.stringMatching(/ok +loader +in the host[^]*llvmpipe/) });
});

test('a trace that is made through a host replays through one', async () => {
  const cwd = scratch();
  const env = { ...noDisplay, ...driverEnv('lavapipe'), VKSTRAP_HOST: 'local' };
  const tracing = { ...env, VKSTRAP_WINDOW: 'headless', VKSTRAP_LAYERS: 'trace', VKSTRAP_TRACE_FILE: 'a.vktrace' };
  const traced = await run(process.execPath, [cli, 'triangle', '--frames', '2'], { cwd, env: tracing });
  expect(traced).toMatchObject({ status: 0, stderr: '' });
  const args = [cli, 'replay', 'a.vktrace', '--validate', '--screenshot', 'a.png'];
  const replaying = { ...withNoLoader(), VKSTRAP_HOST: JSON.stringify(command) };
  expect(await run(process.execPath, args, { cwd, env: replaying })).toMatchObject({ status: 0, stderr: '' });
  expectTriangle(readPng(join(cwd, 'a.png')));
});

test("a worker joins by the instance's handle, with no variable and no loader", async () => {
  const worker = `import('vkstrap').then(({ createInstanceTable, loadVulkan }) => {
    const table = createInstanceTable(loadVulkan().unwrap(), require('node:worker_threads').workerData);
    console.log(table.enumeratePhysicalDevices().length);
  });`;
  const source = `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    import { InstanceBuilder } from 'vkstrap';
    const instance = new InstanceBuilder().setHeadless().useHost(${JSON.stringify({ command })}).build().unwrap();
    await once(new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [], workerData: instance.handle }), 'exit');
    console.log(instance.vk.enumeratePhysicalDevices().length);
    instance.destroy();`;
  expect(await runScript(source, { env: withNoLoader() })).toMatchObject({ status: 0, stdout: '1\n1\n', stderr: '' });
});
