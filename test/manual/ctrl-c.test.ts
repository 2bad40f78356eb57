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

/**
 * The `tsx` command repeats a signal that the program is slow to answer, and the program here does that to itself.
 * The command itself would make the test depend on the machine's load, because it kills a program that is slower still.
 */
const REPEAT_SIGNAL = `process.once('SIGINT', () => setImmediate(() => process.kill(process.pid, 'SIGINT')));\n`;

test('the program ends tidily on Ctrl-C, even if the signal comes twice', async () => {
  const cwd = projectFor('triangle');
  const [program] = blocksOf('docs/frame-loop.md');
  writeFileSync(join(cwd, 'main.ts'), REPEAT_SIGNAL + program.code);
  const env = {
    ...noDisplay,
    ...driverEnv('lavapipe'),
    VKSTRAP_WINDOW: 'headless',
    VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation',
  };
  const { child, output, done } = start(process.execPath, ['--import', LOADER, 'main.ts'], {
    cwd,
    env,
    detached: true,
  });
  await until('the first swapchain', () => output.stdout.includes('Drawing'), 100_000);

  process.kill(-child.pid, 'SIGINT');

  const stdout = expect.stringMatching(/^Drawing at .*\nDrew \d+ frames\n$/);
  expect(await done).toMatchObject({ status: 0, stdout, stderr: '' });
});
