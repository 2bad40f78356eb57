import * as vk from '../../vk/namespace.js';

/** In the order of SPIR-V's ImageFormat, from 1. */
const names = `
  R32G32B32A32_SFLOAT R16G16B16A16_SFLOAT R32_SFLOAT R8G8B8A8_UNORM R8G8B8A8_SNORM
  R32G32_SFLOAT R16G16_SFLOAT B10G11R11_UFLOAT_PACK32 R16_SFLOAT
  R16G16B16A16_UNORM A2B10G10R10_UNORM_PACK32 R16G16_UNORM R8G8_UNORM R16_UNORM R8_UNORM
  R16G16B16A16_SNORM R16G16_SNORM R8G8_SNORM R16_SNORM R8_SNORM
  R32G32B32A32_SINT R16G16B16A16_SINT R8G8B8A8_SINT R32_SINT R32G32_SINT R16G16_SINT R8G8_SINT R16_SINT R8_SINT
  R32G32B32A32_UINT R16G16B16A16_UINT R8G8B8A8_UINT R32_UINT A2B10G10R10_UINT_PACK32
  R32G32_UINT R16G16_UINT R8G8_UINT R16_UINT R8_UINT R64_UINT R64_SINT`
  .trim()
  .split(/\s+/) as (keyof typeof vk.Format)[];

/** The format that a storage image is declared with, such as GLSL's `rgba8`. Undefined if it has none. */
export function declaredFormat(spirvFormat: number): vk.Format | undefined {
  const name = names[spirvFormat - 1];
  return name && vk.Format[name];
}

const qualifierEndings: Record<string, string> = { UNORM: '', SNORM: '_snorm', SFLOAT: 'f', SINT: 'i', UINT: 'ui' };

const packedQualifiers: Partial<Record<string, string>> = {
  B10G11R11_UFLOAT_PACK32: 'r11f_g11f_b10f',
  A2B10G10R10_UNORM_PACK32: 'rgb10_a2',
  A2B10G10R10_UINT_PACK32: 'rgb10_a2ui',
};

/** GLSL's layout qualifier for a format, such as `rgba8`. Undefined if it has none. */
export function qualifierOf(format: vk.Format): string | undefined {
  const name = names.find((each) => vk.Format[each] === format);
  if (!name) return undefined;
  if (name in packedQualifiers) return packedQualifiers[name];
  const [layout, kind] = name.split('_') as [string, string];
  const channels = layout.replace(/\d/g, '').toLowerCase();
  const bits = parseInt(layout.slice(1));
  return `${channels}${bits}${qualifierEndings[kind]}`;
}
