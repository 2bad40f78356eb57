import { expect } from 'vitest';
import { samplePattern } from '../../support/samples.js';

export const stderr = expect.stringMatching(samplePattern('docs/debugging.md', 'Turning validation on'));

/** The program asks for the layer itself, and its messenger would print the loader's warning about this variable. */
export const env = { VK_INSTANCE_LAYERS: undefined };
