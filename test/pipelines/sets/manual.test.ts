import { expect, test } from 'vitest';
import { programsOf, runProgram, typeCheckPage } from '../../support/manual.js';

const page = 'docs/sets.md';
const heading = 'Descriptor sets and blocks';

test('the page compiles, and its program prints what it says, with no validation message', async () => {
  expect(programsOf(page)).toEqual([heading]);
  expect(typeCheckPage(page)).toBe('');
  const stdout = '[{"place":[6,3,0],"speed":[0,1,0]}]\n';
  expect(await runProgram(page, heading, { driver: 'swiftshader' })).toMatchObject({ status: 0, stdout, stderr: '' });
});
