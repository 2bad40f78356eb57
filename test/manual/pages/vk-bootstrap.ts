import { expect } from 'vitest';

export const stdout = expect.stringMatching(/^Graphics is in family 0 of llvmpipe.*\n$/);
