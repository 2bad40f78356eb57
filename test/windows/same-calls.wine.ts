import { relative } from 'node:path';
import { afterAll, expect } from 'vitest';
import { noDisplay } from '../support/processes.js';
import { testBatchedCalls } from '../support/recording/suite.js';
import { compiler, project, startNode, stopWine, wineEnv } from './support/wine.js';

// The next file's desktop needs a Wine that has not yet run without one.
afterAll(stopWine);

testBatchedCalls({
  project,
  compiler: [compiler],
  run: async (file) => {
    const outcome = await startNode([relative(project, file)], { ...noDisplay, ...wineEnv });
    expect(outcome).toEqual({ status: 0, output: '' });
  },
});
