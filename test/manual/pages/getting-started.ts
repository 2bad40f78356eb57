import { expect } from 'vitest';

export const needsDisplay = true;
export const stdout = expect.stringMatching(/^llvmpipe.*: 800x600, B8G8R8A8_SRGB\n$/);
