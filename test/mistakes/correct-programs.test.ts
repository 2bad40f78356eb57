import { beforeAll, describe, expect, test } from 'vitest';
import { realDrivers } from '../support/drivers.js';
import { scratch } from '../support/scratch.js';
import { correctExamples } from './support/examples.js';
import { nameOf, outcomeOf } from './support/outcome.js';
import { machines, programRunner, sourceOf } from './support/programs.js';
import { mistakes } from './table/index.js';

test('the table has at least 100 mistakes, and each makes a program of its own', () => {
  const edited = new Set(mistakes.map(({ program, edit }) => edit(sourceOf(program))));
  expect(edited.size).toBe(mistakes.length);
  expect(edited.size).toBeGreaterThanOrEqual(100);
});

describe('the programs that the table edits', () => {
  let run;
  beforeAll(() => {
    run = programRunner();
  });

  for (const machine of machines) {
    test.each(['draw', 'compute'])(`%s is right and silent on ${nameOf(machine)}`, async (program) => {
      const outcome = await run(sourceOf(program), machine);
      expect(outcome).toMatchObject({ status: 0, stdout: 'right\n', told: '' });
      expect(outcome.stderr).not.toContain('vkstrap-leak');
      expect(outcome.stderr.includes('Validation was requested')).toBe(!machine.khronos);
    });
  }
});

describe.each(realDrivers)('with checks and no Khronos layer on %s', (driver) => {
  test.each(correctExamples)('the example $name is silent', async ({ args }) => {
    const outcome = await outcomeOf(args, scratch(), { driver, khronos: false }, { VKSTRAP_LAYERS: 'checks' });
    expect(outcome).toMatchObject({ status: 0, told: '' });
    expect(outcome.stderr).not.toContain('vkstrap-leak');
  });
});
