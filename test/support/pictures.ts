import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { until } from './desktop.js';

export function readPng(path) {
  return PNG.sync.read(readFileSync(path));
}

/** Red, green and blue at a place given as fractions of the picture. */
export function pixel({ width, height, data }, x, y) {
  const at = (Math.floor(y * height) * width + Math.floor(x * width)) * 4;
  return [...data.subarray(at, at + 3)];
}

function colorName([red, green, blue]) {
  const [most, second] = [red, green, blue].sort((a, b) => b - a);
  if (most < 60) return most > 0 ? 'dark' : 'black';
  if (most - second < 60) return 'mixed';
  if (most === red) return 'red';
  return most === green ? 'green' : 'blue';
}

/** What the triangle has near its three corners, in its middle, and beside it. */
export const TRIANGLE = 'red green blue mixed dark dark dark';

export function describeTriangle(picture) {
  const places = [
    [0.5, 0.22],
    [0.79, 0.81],
    [0.21, 0.81],
    [0.5, 0.62],
    [0.3, 0.3],
    [0.7, 0.3],
    [0.98, 0.98],
  ];
  return places.map(([x, y]) => colorName(pixel(picture, x, y))).join(' ');
}

/** Waits for the triangle in a window, makes the window smaller, waits for it again, and asks the window to close. */
export async function watchTriangleResize(desktop, title) {
  const id = await desktop.findWindow(title);
  await until('the triangle', () => describeTriangle(desktop.screenshot(id)) === TRIANGLE);
  desktop.run('xdotool', 'windowsize', id, 400, 300);
  await until('the smaller triangle', () => {
    const picture = desktop.screenshot(id);
    return picture.width === 400 && describeTriangle(picture) === TRIANGLE;
  });
  desktop.run('wmctrl', '-ic', id);
}
