import { expect } from 'vitest';
import { testBatchedCalls } from '../support/recording/suite.js';
import { ARM64_TIMEOUT, arm64Project, runOnArm64 } from './support/arm64.js';

testBatchedCalls({
  project: arm64Project,
  compiler: ['aarch64-linux-gnu-gcc', '-nostdlib'],
  run: async (file) => expect(await runOnArm64([file])).toMatchObject({ status: 0, stderr: '' }),
  timeout: ARM64_TIMEOUT,
});
