/** Reads what the registry says of each format. */
import { children, type Element } from './xml.js';

export interface CFormat {
  name: string;
  blockSize: number;
  /** Such as `4,4,1`. */
  blockExtent: string;
  planes: number;
  compression: string | undefined;
  /** A compressed component has 0 bits. */
  components: { name: string; bits: number; numericFormat: string }[];
}

function readFormat(format: Element): CFormat {
  const { name, blockSize, blockExtent = '1,1,1', compressed } = format.attributes;
  return {
    name: name!,
    blockSize: Number(blockSize),
    blockExtent,
    planes: Math.max(children(format, 'plane').length, 1),
    compression: compressed,
    components: children(format, 'component').map(({ attributes }) => ({
      name: attributes.name!,
      bits: attributes.bits === 'compressed' ? 0 : Number(attributes.bits),
      numericFormat: attributes.numericFormat!,
    })),
  };
}

export function readFormats(root: Element): CFormat[] {
  const elements = children(root, 'formats').flatMap((group) => children(group, 'format'));
  return elements.map(readFormat);
}
