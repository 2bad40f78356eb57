import { expect, test } from 'vitest';
import { outcomeOf } from '../mistakes/support/outcome.js';
import { expectRight, expectSameThroughHost, headlessArguments, runWithTsx } from '../support/examples/index.js';
import { expectSamePixels, replayOn, traceExample } from '../support/examples/replayed.js';
import { scratch } from '../support/scratch.js';

test('the ray query example draws its tiles and their shadows, and validation is silent', async () => {
  const { outcome, cwd } = await runWithTsx('ray-query', 'lavapipe-25');
  expectRight('ray-query', outcome, cwd);
});

test('with checks and no Khronos layer, the ray query example is silent and leaks nothing', async () => {
  const machine = { driver: 'lavapipe-25', khronos: false };
  const outcome = await outcomeOf(headlessArguments('ray-query'), scratch(), machine, { VKSTRAP_LAYERS: 'checks' });
  expect(outcome).toMatchObject({ status: 0, told: '' });
  expect(outcome.stderr).not.toContain('vkstrap-leak');
});

test('the ray query example replays to the same pixels', async () => {
  const traced = await traceExample('ray-query', 'lavapipe-25');
  const { report, picture } = await replayOn('lavapipe-25', traced.file, { pictured: true });
  expect(report).toMatchObject({ complete: true, errors: 0, warnings: 0, readBacks: { differing: 0 } });
  expectSamePixels(picture, traced.picture);
});

test('the ray query example gives the same through a local host', () =>
  expectSameThroughHost('ray-query', 'lavapipe-25'));
