import { expect, test } from 'vitest';
import { vk } from 'vkstrap';

test.each([
  [0x0040_4167, 1, 4, 359],
  [0x2040_0000, 1, 0, 0],
  [0xffff_ffff, 127, 1023, 4095],
])('version %i is %i.%i.%i, whatever its variant', (version, major, minor, patch) => {
  expect(vk.apiVersionMajor(version)).toBe(major);
  expect(vk.apiVersionMinor(version)).toBe(minor);
  expect(vk.apiVersionPatch(version)).toBe(patch);
});
