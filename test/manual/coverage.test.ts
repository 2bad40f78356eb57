import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { programsOf } from '../support/manual.js';

/** Pages that open with a command or a table, and have no program to run. */
const withoutProgram = ['architecture', 'command', 'contributing', 'performance', 'platforms', 'trace-format'];

/** Pages whose opening program another test runs. */
const runElsewhere = {
  pipelines: 'test/pipelines/building/manual.test.ts',
  rendering: 'test/pipelines/render-to.test.ts',
  resources: 'test/resources/manual.test.ts',
  sets: 'test/pipelines/sets/manual.test.ts',
  shaders: 'test/pipelines/compile/manual.test.ts',
  synchronisation: 'test/manual/synchronisation.test.ts',
};

// test/tutorial follows the tutorial from its first listing to its last.
const pages = readdirSync('docs')
  .filter((file) => file.endsWith('.md') && file !== 'tutorial.md')
  .map((file) => basename(file, '.md'));

test('every page opens with a program that a test runs', () => {
  const isRun = (name) => name in runElsewhere || existsSync(`test/manual/pages/${name}.ts`);
  expect(pages.filter((name) => !isRun(name)).sort()).toEqual(withoutProgram);
});

test.each(Object.entries(runElsewhere))('the opening program of %s is named in %s', (name, file) => {
  const page = `docs/${name}.md`;
  const source = readFileSync(file, 'utf8');
  expect(source).toContain(page);
  expect(source).toContain(programsOf(page)[0]);
});
