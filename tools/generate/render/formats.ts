/** One line for each format, which src/vk/formats.ts reads at its first use. */
import type { CFormat } from '../formats.js';
import type { Model } from '../model.js';
import { file, literal } from './common.js';

function lineOf({ blockSize, blockExtent, planes, components, compression = '' }: CFormat): string {
  const parts = components.map(({ name, bits, numericFormat }) => `${name} ${bits} ${numericFormat}`);
  return [blockSize, blockExtent, planes, parts.join(), compression].join('|');
}

export function renderFormats(model: Model): string {
  const { enums, formats } = model.registry;
  const values = new Map(enums.get('VkFormat')!.map(({ name, value }) => [name, value]));
  // The formats of a disabled extension have no value.
  const inUse = formats.filter(({ name }) => values.has(name));
  return file(model, [
    '/** By value: block size | block extent | planes | components | compression. */',
    'export const formatLines: Partial<Record<number, string>> = {',
    ...inUse.map((format) => `  ${values.get(format.name)}: ${literal(lineOf(format))},`),
    '};',
  ]);
}
