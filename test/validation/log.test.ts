import { afterEach, expect, test, vi } from 'vitest';
import { log } from 'vkstrap';

/** What one line of each kind leaves on standard error. */
function written() {
  vi.stubEnv('FORCE_COLOR', '0');
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  for (const kind of ['error', 'warn', 'info', 'debug']) log[kind]('x');
  const lines = write.mock.calls.map(([line]) => line);
  write.mockRestore();
  return lines;
}

afterEach(() => {
  vi.unstubAllEnvs();
  log.level = 'debug';
});

test('a level drops the lines that are less serious', () => {
  expect(written()).toHaveLength(4);
  log.level = 'warn';
  expect(written()).toEqual(['error: x\n', 'warning: x\n']);
  log.level = 'silent';
  expect(written()).toEqual([]);
});

test.each([
  [' Error ', 'error'],
  ['off', 'silent'],
  ['', 'info'],
])('VKSTRAP_LOG=%j with a program that asks for info gives %s', (value, level) => {
  log.level = 'info';
  vi.stubEnv('VKSTRAP_LOG', value);
  expect(log.level).toBe(level);
});

test('a bad level throws, and a bad variable is reported once without losing a line', () => {
  expect(() => Object.assign(log, { level: 'warning' })).toThrow('log.level: expected one of');
  log.level = 'error';
  vi.stubEnv('VKSTRAP_LOG', 'loud');
  expect(written()).toEqual([expect.stringContaining('VKSTRAP_LOG names "loud"'), 'error: x\n']);
});
