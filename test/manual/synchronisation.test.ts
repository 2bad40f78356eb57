import { describe, expect, test } from 'vitest';
import { awkwardFlags } from '../support/awkward/index.js';
import { listingsOf, programsOf, runProgram } from '../support/manual.js';

const page = 'docs/synchronisation.md';
const outputs = {
  Synchronisation: '4 8 12 16\n',
  'Drawing what a compute shader wrote': '255 255 255 255\n',
  'Sampling what you rendered': '0 255 255 255\n',
  'Going back and forth between two storage images': '4 14 24 34\n',
  'Changing uniforms in each frame': '0 255 0 255\n',
  'Destroying what a frame uses': '0 0 255 255\n',
  'Reading results back': '0\n1\n4\n9\n',
  'Using a second queue': '255 255 0 255\n',
};

const withoutLine = (text) => (code) =>
  code
    .split('\n')
    .filter((line) => !line.includes(text))
    .join('\n');

/** Turns on synchronisation validation as the page says, with no help from the environment. */
function runValidated(heading, change = (code) => code) {
  const edit = (code) => change(code).replace('requestValidationLayers()', 'enableSyncValidation()');
  const env = {
    VK_KHRONOS_VALIDATION_VALIDATE_SYNC: undefined,
    VK_KHRONOS_VALIDATION_SYNCVAL_SHADER_ACCESSES_HEURISTIC: undefined,
  };
  return runProgram(page, heading, { edit, env, flags: awkwardFlags() });
}

test('each program of the page is run here', () => {
  expect(programsOf(page)).toEqual(Object.keys(outputs));
});

test.each(Object.entries(outputs))('"%s" gives its result, with no hazard', async (heading, stdout) => {
  expect(await runValidated(heading)).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('without its barrier, the first program gets the message that the page shows', async () => {
  const message = listingsOf(page).find(({ language }) => language === 'text');
  const { stderr } = await runValidated('Synchronisation', withoutLine('[betweenDispatches]'));
  expect(stderr).toContain(message.code);
  expect(stderr).toMatch(/vkCmdDispatch[^]*vkCmdDispatch[^]*VkBuffer[^]*\n {2}at .*synchronisation/);
});

// A headless present orders each frame after the last, which would hide a race between them.
describe('computing and drawing, with no present between two frames', () => {
  const heading = 'Drawing what a compute shader wrote';
  const inPairs = (code) =>
    code.replace('(draw, { frames: 4 })', '((frame) => { draw(frame); draw(frame); }, { frames: 2 })');

  test('has no hazard', async () => {
    expect(await runValidated(heading, inPairs)).toMatchObject({ status: 0, stdout: outputs[heading], stderr: '' });
  });

  test.each(['beforeDispatch', 'beforeDraw'])('is reported without the barrier %s', async (barrier) => {
    const { stderr } = await runValidated(heading, (code) => withoutLine(`[${barrier}]`)(inPairs(code)));
    expect(stderr).toContain('error: SYNC-HAZARD-');
  });
});
