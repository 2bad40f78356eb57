import { expect } from 'vitest';

export const stdout = '1\n42\n';
export const stderr = expect.stringMatching(/^[^\n]*Reloaded [^\n]*answer\.comp\.\n$/);
