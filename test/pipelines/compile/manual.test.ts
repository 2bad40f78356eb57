import { expect, test } from 'vitest';
import { programsOf, runProgram, typeCheckPage } from '../../support/manual.js';

const page = 'docs/shaders.md';

const printed = {
  Shaders: 'numbers [ 64, 1, 1 ]\n',
  'Reading errors':
    "<inline vert shader>:2: 'corner' : undeclared identifier\n        void main() { gl_Position = corner; }\n",
  'Using other languages': 'main true\n',
};

test('the page has these programs, and they have no type errors', () => {
  expect(programsOf(page)).toEqual(Object.keys(printed));
  expect(typeCheckPage(page)).toBe('');
});

test.each(Object.entries(printed))('"%s" prints what the page says', async (heading, stdout) => {
  expect(await runProgram(page, heading)).toMatchObject({ status: 0, stdout, stderr: '' });
});
