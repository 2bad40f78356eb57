import { expect } from 'vitest';
import { samplePattern } from '../../support/samples.js';

export const stdout = expect.stringMatching(samplePattern('docs/checks.md', 'Checks'));
