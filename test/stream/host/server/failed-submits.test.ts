import { expect, test } from 'vitest';
import { FailedSubmits } from '../../../../src/stream/host/server/failed-submits.js';

const FENCE = 7n;
const failure = new Error('out of memory');
const call = (name, mode, ...args) => ({ thread: 0, mode, args, step: { command: { name } } });
const wait = call('waitForFences', 'wait', [FENCE]);

test.each([
  ['resetFences', [[FENCE]]],
  ['destroyFence', [FENCE]],
  ['queueSubmit2', [1n, [], FENCE]],
])('each wait for the fence of a failed submit throws, until %s', (name, args) => {
  const submits = new FailedSubmits();
  submits.note(call('queueSubmit', 'post', 1n, [], FENCE), failure);
  expect(() => submits.before(wait)).toThrow(failure);
  expect(() => submits.before(wait)).toThrow(failure);
  submits.before(call(name, 'post', ...args));
  expect(() => submits.before(wait)).not.toThrow();
});

test.each(['queueSubmit', 'queuePresentKHR'])('%s is not made until the thread has heard of the failure', (name) => {
  const submits = new FailedSubmits();
  submits.note(call('queueSubmit', 'post', 1n, [], null), failure);
  expect(() => submits.before(call(name, 'post', 1n))).toThrow(failure);
  submits.note(call('getEventStatus', 'wait'), new Error('no such event'));
  expect(() => submits.before(call(name, 'post', 1n))).not.toThrow();
});

test('a submit whose thread waited for it leaves later waits alone', () => {
  const submits = new FailedSubmits();
  submits.note(call('queueSubmit', 'wait', 1n, [], FENCE), failure);
  expect(() => submits.before(wait)).not.toThrow();
});
