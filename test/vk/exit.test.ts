import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { driverEnv } from '../support/drivers.js';
import { commonEndings, endingProgram, endings, moments } from '../support/endings.js';
import { runScript, scratch } from '../support/processes.js';

const run = (source, flags = []) => runScript(source, { env: driverEnv('lavapipe'), timeout: 40_000, flags });
const waiting = moments['a wait for a queue'];
const startWorker = (source) => `const { Worker } = await import('node:worker_threads');
  const worker = new Worker(${JSON.stringify(`${source} (await import('node:worker_threads')).parentPort.postMessage(0);`)}, { eval: true });
  await new Promise((resolve) => worker.once('message', resolve));`;

describe('the process ends', { timeout: 60_000 }, () => {
  test.each([
    ...commonEndings,
    ['a wait for a semaphore', 'a signal handler'],
    ['a validated wait for the device', 'an unhandled rejection'],
    ['a validated queue that is blocked', 'process.exit'],
  ])('during %s, by %s', async (moment, ending) => {
    const { status, says = '' } = endings[ending];
    expect(await run(endingProgram(moment, ending))).toMatchObject({
      status,
      stdout: expect.stringContaining(`listener ${status}\n`),
      stderr: expect.stringContaining(says),
    });
  });

  test.each([
    ['sets the code', 'process.on("exit", () => { process.exitCode = 4; }); throw new Error("boom")', 4],
    ['exits again', 'process.on("exit", () => process.exit(4)); process.exit(3)', 4],
    ['of uncaught errors throws', 'process.on("uncaughtException", (error) => { throw error; }); throw 1', 7],
    ['handles the error', 'process.on("uncaughtException", () => setTimeout(process.exit, 1, 6)); throw 1', 6],
  ])('when a listener %s', async (_, source, status) => {
    expect((await run(`${waiting} ${source}`)).status).toBe(status);
  });

  test('with its profile written, if no call is under way', async () => {
    const folder = scratch();
    const { status } = await run(moments['shader printf'], ['--cpu-prof', `--cpu-prof-dir=${folder}`]);
    expect(status).toBe(0);
    expect(readdirSync(folder)).toContainEqual(expect.stringMatching(/\.0\.\d+\.cpuprofile$/));
  });

  test('while a worker waits for a queue', async () => {
    const source = `(await import('vkstrap')).loadVulkan(); ${startWorker(waiting)} worker.unref(); process.exitCode = 3;`;
    expect((await run(source)).status).toBe(3);
  });

  test('after terminating a worker that waits for a semaphore', async () => {
    const source = `${startWorker(moments['a wait for a semaphore'])} await worker.terminate(); console.log('stopped');`;
    expect(await run(source)).toMatchObject({ status: 0, stdout: 'stopped\n' });
  });
});
