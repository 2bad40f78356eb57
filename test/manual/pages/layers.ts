import { expect } from 'vitest';

export const stdout = expect.stringMatching(/^buffer 1 has 256 bytes\n(waited [\d.]+ ms\n)+$/);
