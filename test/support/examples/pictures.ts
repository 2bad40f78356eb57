/** What the examples' pictures must show. */
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../drivers.js';
import { describeTriangle, pixel, readPng, TRIANGLE } from '../pictures.js';

export function expectTriangle(picture) {
  expect(describeTriangle(picture)).toBe(TRIANGLE);
}

export function expectCube(picture) {
  expect(picture.width).toBe(800);
  // Both colours of the texture on the lit face, which the faces behind it would cover without the depth test.
  const face = Array.from({ length: 30 }, (_, step) => pixel(picture, 0.5 + step / 200, 0.55));
  expect(face.some(([red, , blue]) => red > 180 && blue < 60)).toBe(true);
  expect(face.some(([red, , blue]) => blue > 180 && red < 80)).toBe(true);
  expect(face.every((color) => Math.max(...color) > 180)).toBe(true);
  expect(Math.max(...pixel(picture, 0.05, 0.05))).toBeLessThan(60);
}

/** The mean brightness of a short arc round the middle. A radius of 1 reaches the top of the picture. */
function brightnessOfArc(picture, radius, middleAngle) {
  const aspect = picture.width / picture.height;
  const samples = Array.from({ length: 21 }, (_, step) => {
    const angle = middleAngle + (step - 10) * 0.03;
    const x = 0.5 + (radius * Math.cos(angle)) / aspect / 2;
    const y = 0.5 + (radius * Math.sin(angle)) / 2;
    return Math.max(...pixel(picture, x, y));
  });
  return samples.reduce((sum, sample) => sum + sample) / samples.length;
}

/** Every star has gone a length of 1 along its circle, so the arms are at an angle of 1 / radius, and opposite. */
export function expectSpiral(picture) {
  for (const radius of [0.4, 0.6, 0.8]) {
    const quarters = [0, 1, 2, 3].map((turns) => brightnessOfArc(picture, radius, 1 / radius + (turns * Math.PI) / 2));
    expect(
      quarters.map((brightness) => brightness > 50),
      `radius ${radius}: ${quarters}`,
    ).toEqual([true, false, true, false]);
  }
}

/** The pixel that shows a place of the ray query's scene. Its camera is at (0, 5, 7), and looks at the origin. */
function seenAt(picture, [x, y, z]) {
  const eyeDistance = Math.hypot(5, 7);
  const depth = eyeDistance - (5 * y + 7 * z) / eyeDistance;
  const below = (5 * z - 7 * y) / eyeDistance;
  const aspect = picture.width / picture.height;
  return pixel(picture, 0.5 + x / depth / aspect, 0.5 + below / depth);
}

export function expectTilesAndShadows(picture) {
  const near = (...color) => color.map((value) => expect.closeTo(value, -1));
  expect(seenAt(picture, [-2, 1, 0])).toEqual(near(255, 71, 50));
  expect(seenAt(picture, [0, 2, 0])).toEqual(near(71, 231, 99));
  expect(seenAt(picture, [2, 1.5, 0])).toEqual(near(50, 120, 255));
  for (const x of [-2, 0, 2]) {
    expect(seenAt(picture, [x, 0, 0.5]), 'a shadow').toEqual(near(85, 85, 85));
    expect(seenAt(picture, [x, 0, 2]), 'the floor').toEqual(near(203, 203, 203));
  }
  expect(Math.max(...pixel(picture, 0.05, 0.05))).toBeLessThan(60);
}

/** It is the picture of the manual, but for the few pixels in which drivers differ. */
export function expectStillLife({ data }) {
  const expected = readPng(join(root, 'docs/images/viewer.png')).data;
  expect(data.length).toBe(expected.length);
  const different = data.filter((value, index) => Math.abs(value - expected[index]) > 24);
  expect(different.length / data.length).toBeLessThan(0.003);
}
