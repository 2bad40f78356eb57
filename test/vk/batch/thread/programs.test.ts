import { describe, expect, test } from 'vitest';
import { driverEnv } from '../../../support/drivers.js';
import { endings } from '../../../support/endings.js';
import { runScript } from '../../../support/processes.js';
import { copyingProgram, inWorker, mistake, MISTAKE, queueMistakes } from '../../../support/queued-work.js';

const run = (source, flags = []) =>
  runScript(source, { env: { ...driverEnv('lavapipe'), VKSTRAP_BATCH: 'thread' }, timeout: 60_000, flags });
const quiet = (stdout) => ({ status: 0, stdout, stderr: '' });
const printResult = 'console.log(device.batching, finish()); destroy();';

test('a validated recording that the thread makes comes out whole', async () => {
  const source = `${copyingProgram({ validated: true })} record(4000); ${printResult}`;
  expect(await run(source)).toMatchObject(quiet('thread true\n'));
});

test('where no worker can start, the calls are made inline', async () => {
  const forbid = `(await import('node:worker_threads')).default.Worker = class { constructor() { throw new Error('EAGAIN'); } };`;
  expect(await run(`${forbid} ${copyingProgram()} record(4000); ${printResult}`)).toMatchObject(quiet('inline true\n'));
});

test("the thread's mistakes reach the messenger, and are thrown by the next call that waits", async () => {
  const builder = `.enableValidationLayers().enableChecks(false)
    .useDefaultDebugMessenger({ print: false, throwOnError: true, callback: ({ id }) => heard.add(id) })`;
  const source = `const heard = new Set(); ${copyingProgram({ builder })}
    try {
      record(3000);
      ${mistake}
      record(3000);
      while (heard.size === 0) await new Promise((resolve) => setTimeout(resolve, 10));
      finish();
    } catch (error) { console.log(device.batching, error.code, ...heard); }`;
  expect(await run(source)).toMatchObject(quiet(`thread validation_failed ${MISTAKE}\n`));
});

test('many devices leave no thread, descriptor or ring behind', async () => {
  const source = `${copyingProgram()}
    const { readdirSync } = await import('node:fs');
    const held = () => readdirSync('/proc/self/task').length + readdirSync('/proc/self/fd').length;
    const cycle = () => new DeviceBuilder(gpu).batchCommands({ thread: true }).build().unwrap().destroy();
    const before = { held: held(), bytes: process.memoryUsage().arrayBuffers };
    for (let round = 0; round < 6; round++) cycle();
    while (held() > before.held || process.memoryUsage().arrayBuffers > before.bytes + 2 ** 21) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      gc();
    }`;
  expect(await run(source, ['--expose-gc'])).toMatchObject(quiet(''));
});

describe.each(['process.exit', 'an uncaught exception', 'a natural end'])('with calls queued, %s', (ending) => {
  const { source, status } = endings[ending];

  test('ends the process', async () => {
    expect((await run(`${copyingProgram()} record(20_000); ${source}`)).status).toBe(status);
  });

  test('ends a validated process, which prints their messages', async () => {
    const result = await run(`${copyingProgram({ validated: true })} ${queueMistakes} ${source}`);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(MISTAKE) });
  });
});

describe("a device in the app's worker", () => {
  const recordForEver = `for (;;) { record(20_000); device.vk.resetCommandPool(commandPool, 0); device.vk.beginCommandBuffer(commands, {}); steps = 0; }`;

  test('has its thread, and can be terminated while that works', async () => {
    const source = `${inWorker(`${copyingProgram()} record(4000); tell([device.batching, finish()]); ${recordForEver}`)}
      console.log(...told); await worker.terminate(); console.log('stopped');`;
    expect(await run(source)).toMatchObject(quiet('thread true\nstopped\n'));
  });

  test('does not keep the process from exiting', async () => {
    const source = `${inWorker(`${copyingProgram()} record(20_000); tell(); ${recordForEver}`)} process.exit(3);`;
    expect((await run(source)).status).toBe(3);
  });

  test('is inline while a messenger listens, whose relay would be terminated with it', async () => {
    const source = `${inWorker(`${copyingProgram({ validated: true })} tell(device.batching); setInterval(() => {}, 1000);`)}
      console.log(told); await worker.terminate();`;
    expect(await run(source)).toMatchObject({ status: 0, stdout: 'inline\n' });
  });
});
