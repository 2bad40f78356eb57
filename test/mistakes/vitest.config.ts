import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    // Not `.test.ts`, so that `npm test` does not start a thousand processes.
    include: ['test/mistakes/*.mistakes.ts'],
    fileParallelism: false,
    maxConcurrency: base.test.maxWorkers,
  },
});
