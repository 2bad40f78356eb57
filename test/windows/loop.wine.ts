import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../support/drivers.js';
import { noDisplay } from '../support/processes.js';
import { bundleLoopProgram } from '../vk/batch/support/loop-programs.js';
import { LOOP_CALLS } from '../vk/batch/support/loop-shapes.js';
import { compiler, project, startNode, stopWine, wineEnv } from './support/wine.js';

// The next file's Wine must start on that file's desktop.
afterAll(stopWine);

function runProgram(name) {
  return startNode([basename(bundleLoopProgram(name, project))], { ...wineEnv, ...noDisplay });
}

test('the loop passes every shape of arguments', async () => {
  expect(await runProgram('loop-calls')).toEqual({ status: 0, output: LOOP_CALLS });
});

test('a stack walk gets through the loop', async () => {
  const source = join(root, 'test/windows/support/unwind.c');
  execFileSync(compiler, ['-O0', '-shared', '-o', join(project, 'unwind.dll'), source]);
  expect(await runProgram('loop-unwind')).toEqual({ status: 0, output: 'reached the caller\n' });
});
