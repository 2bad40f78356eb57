import { expect } from 'vitest';
import { cache } from '../../support/drivers.js';
import { run } from '../../support/processes.js';
import { testBatchedCalls } from '../../support/recording/suite.js';

testBatchedCalls({
  project: cache,
  compiler: ['gcc'],
  run: async (file) => expect(await run(process.execPath, [file])).toMatchObject({ status: 0, stderr: '' }),
});
