import { expect } from 'vitest';
import { until } from '../../support/desktop.js';
import { pixel } from '../../support/pictures.js';

export const title = '^Blue$';
export const stdout = expect.stringMatching(/^(Drawing at 320 x 240\n)+Drew [1-9]\d* frames\n$/);

export async function whileOpen({ desktop, window }) {
  await until('a blue window', () => pixel(desktop.screenshot(window), 0.5, 0.5).join() === '0,0,255');
}
