import { expect, test } from 'vitest';
import { programsOf, runProgram, typeCheckPage } from '../../support/manual.js';

const page = 'docs/pipelines.md';
const outputs = { Pipelines: '0 7 14 21 28\n', Drawing: '51 0 204 255\n', 'Caching pipelines between runs': 'warm\n' };

test('the page compiles, and each of its programs is run here', () => {
  expect(programsOf(page)).toEqual(Object.keys(outputs));
  expect(typeCheckPage(page)).toBe('');
});

test.each(Object.entries(outputs))(
  '"%s" prints what it should, with no validation message',
  async (heading, stdout) => {
    expect(await runProgram(page, heading)).toMatchObject({ status: 0, stdout, stderr: '' });
  },
);
