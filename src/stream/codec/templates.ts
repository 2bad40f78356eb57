/** The data of an update template is untyped memory with handles in it. Its entries say where they are. */
import { DescriptorType } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';
import type { ByteReader } from './byte-reader.js';

/** One descriptor in the data. What the driver ignores is left out, as it may hold anything. */
interface Layout {
  /** The type of the handle at each offset. */
  handles: Record<number, string>;
  /** The start and end of the plain numbers. */
  numbers?: [number, number];
  size: number;
}

const HANDLE_BYTES = 8;
const IMAGE_INFO_BYTES = 24;

function layoutOf(type: DescriptorType): Layout | undefined {
  switch (type) {
    case DescriptorType.SAMPLER:
      return { handles: { 0: 'Sampler' }, size: HANDLE_BYTES };
    case DescriptorType.COMBINED_IMAGE_SAMPLER:
      return { handles: { 0: 'Sampler', 8: 'ImageView' }, numbers: [16, 20], size: 20 };
    case DescriptorType.SAMPLED_IMAGE:
    case DescriptorType.STORAGE_IMAGE:
    case DescriptorType.INPUT_ATTACHMENT:
    case DescriptorType.SAMPLE_WEIGHT_IMAGE_QCOM:
    case DescriptorType.BLOCK_MATCH_IMAGE_QCOM:
      return { handles: { 8: 'ImageView' }, numbers: [16, 20], size: 20 };
    case DescriptorType.UNIFORM_TEXEL_BUFFER:
    case DescriptorType.STORAGE_TEXEL_BUFFER:
      return { handles: { 0: 'BufferView' }, size: HANDLE_BYTES };
    case DescriptorType.UNIFORM_BUFFER:
    case DescriptorType.STORAGE_BUFFER:
    case DescriptorType.UNIFORM_BUFFER_DYNAMIC:
    case DescriptorType.STORAGE_BUFFER_DYNAMIC:
      return { handles: { 0: 'Buffer' }, numbers: [8, 24], size: 24 };
    case DescriptorType.ACCELERATION_STRUCTURE_KHR:
      return { handles: { 0: 'AccelerationStructureKHR' }, size: HANDLE_BYTES };
    case DescriptorType.ACCELERATION_STRUCTURE_NV:
      return { handles: { 0: 'AccelerationStructureNV' }, size: HANDLE_BYTES };
    default:
      return undefined;
  }
}

export function isKnownDescriptorType(type: DescriptorType): boolean {
  return type === DescriptorType.INLINE_UNIFORM_BLOCK || layoutOf(type) !== undefined;
}

/** Descriptors of one layout, `stride` apart. */
export interface Run {
  layout: Layout;
  offset: number;
  stride: number;
  count: number;
}

export function runOf(entry: vk.DescriptorUpdateTemplateEntry): Run {
  const { descriptorType = DescriptorType.SAMPLER, descriptorCount = 0 } = entry;
  const offset = Number(entry.offset ?? 0);
  const stride = Number(entry.stride ?? 0);
  const layout = layoutOf(descriptorType);
  if (layout) return { layout, offset, stride, count: stride === 0 ? Math.min(descriptorCount, 1) : descriptorCount };
  // The count of an inline uniform block is in bytes.
  return { layout: { handles: {}, numbers: [0, descriptorCount], size: descriptorCount }, offset, stride, count: 1 };
}

/** Entries may share data, but the work for one update must stay in proportion to its size. */
const MOST_SHARED_BYTES = 2 ** 20;

function checkSize(reader: ByteReader, runs: readonly Run[], size: number): void {
  let covered = 0;
  for (const { layout, offset, stride, count } of runs) {
    if (count === 0) continue;
    const end = offset + (count - 1) * stride + layout.size;
    if (end > size) reader.fail(`an update template reads ${end} bytes, and its data has ${size}`);
    covered += count * layout.size;
  }
  if (covered > size + MOST_SHARED_BYTES) reader.fail('the entries of an update template overlap too much');
}

/** New data that holds real handles, the numbers that the entries name, and zeros. */
export function mapTemplateData(
  reader: ByteReader,
  runs: readonly Run[],
  data: Uint8Array,
  real: (type: string, sent: bigint) => bigint | null,
): Uint8Array {
  checkSize(reader, runs, data.length);
  // A driver may copy the last struct whole, with the parts that it ignores.
  const mapped = new Uint8Array(data.length + IMAGE_INFO_BYTES);
  const from = new DataView(data.buffer, data.byteOffset, data.length);
  const slots: { at: number; handle: bigint }[] = [];
  for (const { layout, offset, stride, count } of runs) {
    const handles = Object.entries(layout.handles);
    const [start, end] = layout.numbers ?? [0, 0];
    for (let index = 0; index < count; index++) {
      const base = offset + index * stride;
      mapped.set(data.subarray(base + start, base + end), base + start);
      for (const [inner, type] of handles) {
        const at = base + Number(inner);
        slots.push({ at, handle: real(type, from.getBigUint64(at, true)) ?? 0n });
      }
    }
  }
  const to = new DataView(mapped.buffer);
  for (const { at, handle } of slots) to.setBigUint64(at, handle, true);
  const isWhole = slots.every(({ at, handle }) => to.getBigUint64(at, true) === handle);
  return isWhole ? mapped : reader.fail('handles in the data of an update template overlap');
}
