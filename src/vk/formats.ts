/** What the registry says of each format. */
import { ImageAspectFlags, type Format } from './generated/enums.js';
import { formatLines } from './generated/formats.js';

export interface FormatComponent {
  /** R, G, B, A, D or S. */
  readonly name: string;
  /** 0 in a compressed format. */
  readonly bits: number;
  /** Such as UNORM, SRGB, UINT or SFLOAT. */
  readonly numericFormat: string;
}

export interface FormatInfo {
  /** The bytes of a texel, or of a block of them. Depth and stencil are copied apart: see {@link copiedBlockSize}. */
  readonly blockSize: number;
  readonly blockExtent: { readonly width: number; readonly height: number; readonly depth: number };
  /** COLOR, or else DEPTH, STENCIL or both. */
  readonly aspects: ImageAspectFlags;
  /** 1, unless the format is multi-planar. */
  readonly planes: number;
  readonly components: readonly FormatComponent[];
  /** What a shader reads from the first component. */
  readonly numericType: 'float' | 'int' | 'uint';
  /** Such as BC or ETC2. */
  readonly compression: string | undefined;
}

const parsed = new Map<Format, FormatInfo>();

function parseComponent(text: string): FormatComponent {
  const [name, bits, numericFormat] = text.split(' ');
  return { name: name!, bits: Number(bits), numericFormat: numericFormat! };
}

function aspectOf({ name }: FormatComponent): ImageAspectFlags {
  if (name === 'D') return ImageAspectFlags.DEPTH;
  return name === 'S' ? ImageAspectFlags.STENCIL : ImageAspectFlags.COLOR;
}

function numericTypeOf({ numericFormat }: FormatComponent): FormatInfo['numericType'] {
  if (numericFormat === 'SINT') return 'int';
  return numericFormat === 'UINT' ? 'uint' : 'float';
}

function parseFormat(line: string): FormatInfo {
  const [blockSize, extent, planes, componentList, compression] = line.split('|');
  const [width, height, depth] = extent!.split(',').map(Number);
  const components = componentList!.split(',').map(parseComponent);
  return {
    blockSize: Number(blockSize),
    blockExtent: { width: width!, height: height!, depth: depth! },
    aspects: components.reduce((aspects, component) => aspects | aspectOf(component), 0),
    planes: Number(planes),
    components,
    numericType: numericTypeOf(components[0]!),
    compression: compression || undefined,
  };
}

/** Nothing for UNDEFINED, and for a format that the registry does not describe. */
export function formatInfo(format: Format): FormatInfo | undefined {
  const line = formatLines[format];
  if (line === undefined) return undefined;
  if (!parsed.has(format)) parsed.set(format, parseFormat(line));
  return parsed.get(format);
}

/** The bytes that a block of one aspect takes in a buffer, for a format with one plane. */
export function copiedBlockSize(info: FormatInfo, aspect: ImageAspectFlags): number {
  if (aspect === ImageAspectFlags.STENCIL) return 1;
  if (aspect !== ImageAspectFlags.DEPTH) return info.blockSize;
  // 24 bits of depth are padded to 32.
  return info.components[0]!.bits === 16 ? 2 : 4;
}
