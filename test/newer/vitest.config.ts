import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    // Not `.test.ts`, so that `npm test` unpacks nothing.
    include: ['test/newer/**/*.newer.ts'],
  },
});
