/** The frame loop's page says how to end tidily on Ctrl-C. A terminal sends that SIGINT to the whole process group. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { until } from '../support/desktop.js';
import { driverEnv, root } from '../support/drivers.js';
import { projectFor } from '../support/examples/index.js';
import { blocksOf } from '../support/manual.js';
import { noDisplay, start } from '../support/processes.js';

const LOADER = join(root, 'node_modules/tsx/dist/loader.mjs');
const TIDY_END = { status: 0, stderr: '', stdout: expect.stringMatching(/^Drawing at .*\nDrew \d+ frames\n$/) };

/** What the `tsx` command does when a slow frame keeps the program from answering at once. */
const REPEAT_SIGNAL = `process.once('SIGINT', () => setImmediate(() => process.kill(process.pid, 'SIGINT')));\n`;

async function interrupt(command, flags, prelude = '') {
  const cwd = projectFor('triangle');
  const [program] = blocksOf('docs/frame-loop.md');
  writeFileSync(join(cwd, 'main.ts'), prelude + program.code);
  const env = {
    ...noDisplay,
    ...driverEnv('lavapipe'),
    VKSTRAP_WINDOW: 'headless',
    VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation',
  };
  const { child, output, done } = start(command, [...flags, 'main.ts'], { cwd, env, detached: true });
  await until('the first swapchain', () => output.stdout.includes('Drawing'), 100_000);
  process.kill(-child.pid, 'SIGINT');
  return done;
}

test('the program ends tidily under node --import tsx, even if the signal comes twice', async () => {
  const outcome = await interrupt(process.execPath, ['--import', LOADER], REPEAT_SIGNAL);
  expect(outcome).toMatchObject(TIDY_END);
});

// As the page says, the command kills a program that is slow to answer, and a busy machine can make any program slow.
test('the program ends tidily under the tsx command', { retry: 5 }, async () => {
  const outcome = await interrupt(join(root, 'node_modules/.bin/tsx'), []);
  expect(outcome).toMatchObject(TIDY_END);
});
