import { expect, test } from 'vitest';
import { compileGlsl, vk } from 'vkstrap';
import { declaredFormat, qualifierOf } from '../../../src/pipelines/sets/storage-formats.js';

test('the compiler gives each qualifier that a hint names the format that it was named for', async () => {
  // The two formats after these have 64 bits, and need an extension of GLSL.
  const formats = Array.from({ length: 39 }, (_, index) => declaredFormat(index + 1));
  const declarations = formats.map((format, index) => {
    const qualifier = qualifierOf(format);
    const prefix = { UINT: 'u', SINT: 'i' }[vk.Format[format].split('_')[1]] ?? '';
    return `layout(binding = ${index}, ${qualifier}) uniform ${prefix}image2D image${index};`;
  });
  const uses = formats.map((_, index) => `imageLoad(image${index}, ivec2(0));`);
  const source = `#version 450\n${declarations.join('\n')}\nvoid main() { ${uses.join('\n')} }`;
  const shader = (await compileGlsl({ source, stage: 'comp' })).unwrap();
  expect(shader.bindings.map(({ image }) => declaredFormat(image.spirvFormat))).toEqual(formats);
});

test('sRGB and BGRA formats have no qualifier', () => {
  expect(qualifierOf(vk.Format.R8G8B8A8_SRGB)).toBeUndefined();
  expect(qualifierOf(vk.Format.B8G8R8A8_UNORM)).toBeUndefined();
});
