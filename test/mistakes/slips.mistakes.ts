import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { realDrivers } from '../support/drivers.js';
import { scratch } from '../support/scratch.js';
import { correctExamples } from './support/examples.js';
import { outcomeOf, SAFE_END } from './support/outcome.js';

const seed = Number(process.env.VKSTRAP_TEST_SEED ?? 1);
const slipsPerExample = Number(process.env.VKSTRAP_TEST_SLIPS ?? 12);
const preload = new URL('support/slip.mjs', import.meta.url).href;

/** A swap holds a call back until after the next, which is possible only if the program takes nothing from it. */
function possibleSlips(calls) {
  return calls.flatMap(({ name, hasResult }, index) => {
    const canSwap = !hasResult && index + 1 < calls.length;
    const kinds = canSwap ? ['drop', 'repeat', 'swap'] : ['drop', 'repeat'];
    return kinds.map((kind) => ({ kind, index, name }));
  });
}

function choose(slips, seed) {
  const count = Math.min(slipsPerExample, slips.length);
  const choice = fc.shuffledSubarray(slips, { minLength: count, maxLength: count });
  return fc.sample(choice, { seed, numRuns: 1, unbiased: true })[0];
}

const examplesWithDevice = correctExamples.filter(({ source }) => source.includes('new DeviceBuilder'));

describe.each(realDrivers)('one call dropped, repeated or swapped, on %s', (driver) => {
  test.concurrent.each(examplesWithDevice)(
    'ends $name in no signal and no silent hang',
    async ({ args }) => {
      const folder = scratch();
      const run = (env) => outcomeOf(['--import', preload, ...args], folder, { driver, khronos: false }, env);
      const callsFile = join(folder, 'calls.json');
      expect(await run({ CALLS_FILE: callsFile })).toMatchObject({ status: 0, told: '' });
      const slips = possibleSlips(JSON.parse(readFileSync(callsFile, 'utf8')));

      const failures = [];
      for (const slip of choose(slips, seed + realDrivers.indexOf(driver))) {
        const { end, stdout, told } = await run({ SLIP: JSON.stringify(slip) });
        expect(stdout).toContain(`slip: ${slip.kind} ${slip.name}`);
        if (!SAFE_END.test(end)) failures.push({ ...slip, end, told });
      }
      expect(failures, JSON.stringify(failures)).toEqual([]);
    },
    0,
  );
});
