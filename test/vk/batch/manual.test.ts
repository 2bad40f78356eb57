import { expect, onTestFinished, test, vi } from 'vitest';
import { programsOf, runProgram, typeCheckPage } from '../../support/manual.js';

const page = 'docs/batching.md';

test('the page compiles, and its one program is run here', () => {
  expect(programsOf(page)).toEqual(['Batching']);
  expect(typeCheckPage(page)).toBe('');
});

test('the program batches, and the validation layer prints nothing', async () => {
  // It has no messenger, so the layer comes from outside, and prints to standard output.
  vi.stubEnv('VK_INSTANCE_LAYERS', 'VK_LAYER_KHRONOS_validation');
  onTestFinished(vi.unstubAllEnvs);
  const stdout = 'Batching is inline, and the last word is 999.\n';
  expect(await runProgram(page, 'Batching')).toMatchObject({ status: 0, stdout, stderr: '' });
});
