import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { copiedBlockSize, formatInfo } from '../../src/vk/formats.js';

const { COLOR, DEPTH, STENCIL } = vk.ImageAspectFlags;

test.each([
  ['R8G8B8A8_SRGB', { blockSize: 4, aspects: COLOR, numericType: 'float', planes: 1, compression: undefined }],
  ['R32G32_SINT', { blockSize: 8, numericType: 'int' }],
  ['D24_UNORM_S8_UINT', { aspects: DEPTH | STENCIL }],
  ['BC7_UNORM_BLOCK', { blockSize: 16, blockExtent: { width: 4, height: 4, depth: 1 }, compression: 'BC' }],
  ['G8_B8R8_2PLANE_420_UNORM', { planes: 2 }],
])('describes %s', (name, expected) => {
  expect(formatInfo(vk.Format[name])).toMatchObject(expected);
});

test('describes every format but UNDEFINED', () => {
  const formats = Object.values(vk.Format).filter((value) => typeof value === 'number');
  expect(formats.filter((format) => !formatInfo(format))).toEqual([vk.Format.UNDEFINED]);
});

test('depth and stencil are copied apart', () => {
  const info = formatInfo(vk.Format.D24_UNORM_S8_UINT);
  expect([copiedBlockSize(info, DEPTH), copiedBlockSize(info, STENCIL)]).toEqual([4, 1]);
});
