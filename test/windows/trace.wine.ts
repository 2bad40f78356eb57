import { statSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FENCES, killed, tracingTo, twoWorkers } from '../stream/trace/support/programs.js';
import { readTrace, traceFile } from '../stream/trace/support/records.js';
import { driverEnv } from '../support/drivers.js';
import { startNode, startWineDesktop } from './support/wine.js';

let desktop;
beforeAll(async () => {
  desktop = await startWineDesktop();
});
afterAll(() => desktop?.stop());

async function trace(source) {
  const file = traceFile();
  const env = { ...desktop.env, ...driverEnv('lavapipe'), ...tracingTo(`Z:${file}`) };
  const ended = await startNode(['--input-type=module', '--eval', source], env);
  return { ended, size: statSync(file).size, ...readTrace(file) };
}

test('workers share a trace, which is trimmed at its end', async () => {
  const { ended, size, records, isComplete, info, callsOf } = await trace(twoWorkers);
  expect(ended).toEqual({ status: 0, output: '' });
  expect([isComplete, info.platform, callsOf('createFence').length]).toEqual([true, 'win32-x64', FENCES]);
  expect(size - records.at(-1).offset).toBeLessThan(64);
});

test('the file is mapped, and loses nothing when the process is ended', async () => {
  const { size, lines, isComplete } = await trace(killed);
  expect([isComplete, ...lines.slice(-2)]).toEqual([false, 'call createSemaphore', 'result']);
  expect(size % 65536).toBe(0);
});
