import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { COUNT_OFFSET, FUNCTION_OFFSET, SIZE_OFFSET } from '../../../../src/vk/batch/layout.js';
import { nativeLoop } from '../../../../src/vk/batch/loop/index.js';
import { FIRST_SEGMENT } from '../../../../src/vk/batch/runner.js';
import { threadRunner } from '../../../../src/vk/batch/thread/index.js';
import { SEGMENTS } from '../../../../src/vk/batch/thread/ring.js';
import { reentry } from '../../../../src/vk/callbacks/registry.js';
import { koffi } from '../../../../src/vk/koffi.js';
import { until } from '../../../support/desktop.js';
import { compileC, scratch } from '../../../support/scratch.js';

const RECORD_BYTES = 32;
const ARGUMENT_OFFSET = 16;
/** More segments than the caller keeps to itself. */
const MANY = SEGMENTS / 4;

let library;
beforeAll(() => {
  const source = readFileSync(new URL('counting-calls.c', import.meta.url), 'utf8');
  library = koffi.load(compileC(source, join(scratch(), 'counting.so'), '-shared', '-fPIC'));
});

function report() {
  const figures = new Uint32Array(4);
  library.func('void report(void *)')(figures);
  const [calls, outOfTurn, elsewhere, thread] = figures;
  return { calls, outOfTurn, elsewhere, thread };
}

/** Hands a runner segments that hold one numbered call each. */
class Writer {
  runner = threadRunner(nativeLoop());
  written = 0;
  #segment = FIRST_SEGMENT;

  constructor() {
    library.func('void reset()')();
    onTestFinished(() => this.runner.close());
  }

  #write(name) {
    const { view } = this.runner.memory;
    view.setBigUint64(this.#segment + FUNCTION_OFFSET, koffi.address(library.symbol(name)), true);
    view.setUint32(this.#segment + SIZE_OFFSET, RECORD_BYTES, true);
    view.setUint32(this.#segment + COUNT_OFFSET, 1, true);
    view.setUint32(this.#segment + ARGUMENT_OFFSET, this.written, true);
    this.written++;
    return this.#segment + RECORD_BYTES;
  }

  submit(segments, name = 'count') {
    for (let segment = 0; segment < segments; segment++) {
      this.#segment = this.runner.submit(this.#segment, this.#write(name));
    }
  }

  /** Adds a last call, and expects all to have been made, once each and in order. */
  drain() {
    this.#segment = this.runner.drain(this.#segment, this.#write('count'));
    expect(report()).toMatchObject({ calls: this.written, outOfTurn: 0 });
  }
}

const workerHasRun = () => until('a call on the worker', () => report().elsewhere > 0);
const statusFile = (thread) => `/proc/self/task/${thread}/status`;
const switches = (thread) =>
  readFileSync(statusFile(thread), 'utf8')
    .match(/ctxt_switches:.*/g)
    .join();
const isAsleep = (thread) => /State:\s+S/.test(readFileSync(statusFile(thread), 'utf8'));

test('keeps the order while the turn passes to and fro', async () => {
  const writer = new Writer();
  writer.submit(MANY);
  await workerHasRun();
  for (let segments = 0; segments < 3 * SEGMENTS; segments++) {
    writer.submit(segments);
    writer.drain();
  }
});

test('makes the writer wait when the ring is full', async () => {
  const writer = new Writer();
  writer.submit(MANY, 'count_slowly');
  await workerHasRun();
  for (let segment = 0; segment < 3 * SEGMENTS; segment++) {
    writer.submit(1, 'count_slowly');
    expect(writer.written - report().calls).toBeLessThan(SEGMENTS);
  }
  writer.drain();
});

test('lets the worker sleep when idle and through small frames, and ends it at the close', async () => {
  const writer = new Writer();
  writer.submit(MANY);
  await workerHasRun();
  writer.drain();
  const { thread, elsewhere } = report();
  await until('the worker to sleep through small frames', async () => {
    const before = switches(thread);
    for (let frame = 0; frame < 100; frame++) {
      writer.submit(2);
      writer.drain();
    }
    await sleep(300);
    return isAsleep(thread) && switches(thread) === before;
  });
  expect(report().elsewhere).toBe(elsewhere);
  writer.runner.close();
  await until('the thread to end', () => !existsSync(statusFile(thread)));
});

test('gives the driver a deep stack', async () => {
  const writer = new Writer();
  writer.submit(MANY, 'count_deeply');
  await workerHasRun();
  writer.drain();
});

test('goes on inline, with nothing lost or repeated, when the worker is terminated at work', async () => {
  const started = once(process, 'worker');
  const writer = new Writer();
  const [worker] = await started;
  writer.submit(SEGMENTS - 1, 'count_slowly');
  await workerHasRun();
  writer.submit(MANY, 'count_slowly');
  expect(writer.runner.mode).toBe('thread');
  void worker.terminate();
  writer.submit(2 * SEGMENTS);
  writer.drain();
  expect(writer.runner.mode).toBe('inline');
});

test('keeps calls from the worker once a driver may call JavaScript', () => {
  const writer = new Writer();
  reentry.possible = true;
  onTestFinished(() => {
    reentry.possible = false;
  });
  writer.submit(1);
  expect(report()).toMatchObject({ calls: 1, elsewhere: 0 });
  expect(writer.runner.mode).toBe('inline');
});

test('gives no runner if the worker fails to start', () => {
  expect(threadRunner({ ...nativeLoop(), address: 'nowhere' })).toBeUndefined();
});
