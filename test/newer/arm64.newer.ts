import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeTriangle, readPng, TRIANGLE } from '../support/pictures.js';
import { scratch } from '../support/processes.js';
import { bundleLoopProgram } from '../vk/batch/support/loop-programs.js';
import { LOOP_CALLS } from '../vk/batch/support/loop-shapes.js';
import { ARM64_TIMEOUT, arm64Project, runOnArm64 } from './support/arm64.js';

describe('on arm64', { timeout: ARM64_TIMEOUT }, () => {
  test('the headless triangle is drawn', async () => {
    const file = join(scratch(), 'triangle.png');
    const args = ['triangle', '--validate', '--backend', 'headless', '--size', '64x48', '--frames', '3'];
    const result = await runOnArm64(['dist/cli.js', ...args, '--screenshot', file]);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(describeTriangle(readPng(file))).toBe(TRIANGLE);
  });

  test('the compute example is right', async () => {
    expect(await runOnArm64(['dist/examples/compute.js'])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^50000 of 50000 squares are right/),
    });
  });

  test('the batching loop passes every shape of arguments', async () => {
    const program = bundleLoopProgram('loop-calls', arm64Project);
    expect(await runOnArm64([program])).toMatchObject({ status: 0, stderr: '', stdout: LOOP_CALLS });
  });

  // The silence of the others means something only if the layer is heard.
  test("a callback hears the validation layer's message", async () => {
    expect(await runOnArm64(['dist/examples/debug-callback.js'])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('VUID-vkQueueSubmit-fence-00063'),
    });
  });
});
