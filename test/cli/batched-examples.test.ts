import { describe, expect, test } from 'vitest';
import { examples, expectRightWhenBatched, portableExamples, sourceOf } from '../support/examples/index.js';

const recordNothing = ['custom-layer', 'debug-callback', 'system-info'];
const records = (name) => !recordNothing.includes(name);

test('every example that records commands turns batching on', () => {
  const names = Object.keys(examples);
  expect(names.filter((name) => sourceOf(name).includes('.batchCommands('))).toEqual(names.filter(records));
});

describe.each(['inline', 'thread'])('with VKSTRAP_BATCH=%s', (mode) => {
  test.each(portableExamples.filter(records))('%s is right, and nothing is reported', (name) =>
    expectRightWhenBatched(name, mode, 'lavapipe'),
  );
});
