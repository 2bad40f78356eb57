import { join } from 'node:path';
import { expect } from 'vitest';
import { pixel, readPng } from '../../support/pictures.js';

export function afterwards({ folder }) {
  const picture = readPng(join(folder, 'red.png'));
  expect([picture.width, picture.height]).toEqual([640, 480]);
  expect(pixel(picture, 0.5, 0.5)).toEqual([255, 0, 0]);
}
