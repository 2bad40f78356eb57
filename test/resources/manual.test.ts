import { describe, expect, test } from 'vitest';
import { awkwardFlags } from '../support/awkward/index.js';
import { programsOf, runProgram, typeCheckPage } from '../support/manual.js';

const page = 'docs/resources.md';

const outputs = {
  'Buffers and images': '4 vertices and 6 indices\n',
  'Making a texture': '9 levels, and the last is 200 100 0 255\n',
  'Writing and reading': '255 0 0 255\n',
  'Getting memory for your own resources': '1 allocation\n',
};

test('the page compiles, and each of its programs is run here', () => {
  expect(programsOf(page)).toEqual(Object.keys(outputs));
  expect(typeCheckPage(page)).toBe('');
});

describe.each([
  ['SwiftShader', () => ({ driver: 'swiftshader' })],
  ['the awkward GPU', () => ({ flags: awkwardFlags() })],
])('on %s', (_, options) => {
  test.each(Object.entries(outputs))(
    '"%s" prints what it says, with no validation message',
    async (heading, stdout) => {
      expect(await runProgram(page, heading, options())).toMatchObject({ status: 0, stdout, stderr: '' });
    },
  );
});
