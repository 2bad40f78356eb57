import { expect } from 'vitest';

export const stdout = expect.stringMatching(/^[1-9]\d* calls, 0 frames, complete: true\n$/);
