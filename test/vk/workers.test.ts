import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { startWorker } from '../../src/vk/workers/start.js';

const file = '../test/vk/support/multiply.worker.ts';

test('a worker runs from TypeScript with its imports, gets its data and answers on its port', async () => {
  const { thread, port, waitUntilReady } = startWorker(file, 6);
  onTestFinished(() => thread.terminate());
  waitUntilReady();
  port.postMessage(7);
  expect(await once(port, 'message')).toEqual([42]);
});

test('a worker that cannot set itself up says why, and ends', async () => {
  const { thread, waitUntilReady } = startWorker(file, 0);
  const ended = once(thread, 'exit');
  expect(waitUntilReady).toThrow('multiply.worker.ts did not start: the factor is zero');
  await ended;
});
