import { beforeAll, describe, expect, test } from 'vitest';
import { replace } from './support/edits.js';
import { nameOf, SAFE_END } from './support/outcome.js';
import { machines, programRunner, sourceOf } from './support/programs.js';
import { mistakes } from './table/index.js';

let run;
beforeAll(() => {
  run = programRunner();
});

function testEachMistake(machine, setUp = (source) => source) {
  for (const { title, program, edit, told } of mistakes) {
    test.concurrent(title, async () => {
      const outcome = await run(setUp(edit(sourceOf(program))), machine);
      expect(outcome.end, outcome.told).toMatch(SAFE_END);
      expect(outcome.told, outcome.told).toMatch(told);
    });
  }
}

for (const machine of machines) {
  describe(`on ${nameOf(machine)}`, () => testEachMistake(machine));
}

describe('with throwOnError', () => {
  const throwing = replace('useDefaultDebugMessenger()', 'useDefaultDebugMessenger({ throwOnError: true })');
  testEachMistake({ driver: 'lavapipe', khronos: true }, throwing);
});
