import type { Review } from './api-lines.js';

/**
 * The released lines of api/ that have changed, and the required members that released interfaces have gained.
 * Copy each line from the failure of api.test.ts, without its sign, and say why no released program can break.
 */
export const compatible: Review[] = [];
