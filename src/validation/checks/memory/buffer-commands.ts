/** Commands that read or write a range of a buffer. */
import * as vk from '../../../vk/namespace.js';
import type { TopicContext, Watchers } from '../topic.js';
import { bufferFacts } from './facts.js';
import { bytesWithin, refuse, type Handle, type Size, type Uses } from './uses.js';

const MOST_UPDATED_BYTES = 65536;
/** The sizes of VkDrawIndirectCommand, VkDrawIndexedIndirectCommand and VkDispatchIndirectCommand. */
const DRAW_BYTES = 16;
const INDEXED_DRAW_BYTES = 20;
const DISPATCH_BYTES = 12;

const indexBytes: Partial<Record<vk.IndexType, number>> = { [vk.IndexType.UINT16]: 2, [vk.IndexType.UINT32]: 4 };

export function bufferWatchers({ find }: TopicContext, uses: Uses): Watchers {
  function copy(srcBuffer: Handle, dstBuffer: Handle, regions: readonly vk.BufferCopy[], at = ''): void {
    const source = uses.buffer(srcBuffer, 'TRANSFER_SRC', `${at}srcBuffer`);
    const target = uses.buffer(dstBuffer, 'TRANSFER_DST', `${at}dstBuffer`);
    for (const [index, { srcOffset = 0, dstOffset = 0, size = 0 }] of regions.entries()) {
      const path = `${at}regions[${index}]`;
      if (size === vk.WHOLE_SIZE) refuse(`${path}.size`, 'a copy does not take WHOLE_SIZE', 'Give a number of bytes.');
      bytesWithin(source, srcOffset, size, `${path}.srcOffset`);
      bytesWithin(target, dstOffset, size, `${path}.dstOffset`);
      if (srcBuffer === dstBuffer && Math.abs(Number(srcOffset) - Number(dstOffset)) < size) {
        uses.report('copy-overlaps', path, 'it overlaps itself. Copy through another buffer.');
      }
    }
  }

  function write(buffer: Handle, offset: Size, size: Size, path: string): void {
    bytesWithin(uses.buffer(buffer, 'TRANSFER_DST', 'dstBuffer'), offset, size, path);
    uses.aligned(offset, 4, 'dstOffset');
    if (size !== vk.WHOLE_SIZE) uses.aligned(size, 4, path);
    if (Number(size) === 0) uses.report('zero', path, 'there are 0 bytes to write. Give some, or leave the call out.');
  }

  function bindIndices(buffer: Handle, offset: Size, size: Size, type: vk.IndexType): void {
    bytesWithin(uses.buffer(buffer, 'INDEX_BUFFER', 'buffer'), offset, size, 'offset');
    uses.aligned(offset, indexBytes[type], 'offset', 'the size of an index');
  }

  function bindVertices(buffers: readonly Handle[], offsets: ArrayLike<Size>, sizes?: ArrayLike<Size> | null): void {
    for (let index = 0; index < buffers.length; index++) {
      const buffer = uses.buffer(buffers[index], 'VERTEX_BUFFER', 'buffers');
      bytesWithin(buffer, offsets[index] ?? 0, sizes?.[index] ?? 0, 'offsets');
    }
  }

  function readIndirect(handle: Handle, offset: Size, bytes: number, path = 'buffer'): void {
    const buffer = uses.buffer(handle, 'INDIRECT_BUFFER', path);
    if (bytes > 0) bytesWithin(buffer, offset, bytes, path);
    uses.aligned(offset, 4, path === 'buffer' ? 'offset' : `${path}Offset`);
  }

  const drawIndirect = (bytes: number): NonNullable<Watchers['cmdDrawIndirect']> => ({
    before(_, buffer, offset, count, stride) {
      readIndirect(buffer, offset, count && (count - 1) * stride + bytes);
      if (count > 1 && (stride < bytes || stride % 4 !== 0)) {
        uses.report(
          'wrong-stride',
          'stride',
          `${stride} is not the size of a draw. Give ${bytes}, or a larger multiple of 4.`,
        );
      }
    },
  });

  /** How many draws there will be is in a buffer, so only the count is sure to be read. */
  const drawIndirectCount: Watchers['cmdDrawIndirectCount'] = {
    before(_, buffer, offset, countBuffer, countOffset) {
      readIndirect(buffer, offset, 0);
      readIndirect(countBuffer, countOffset, 4, 'countBuffer');
    },
  };

  return {
    cmdCopyBuffer: { before: (_, source, target, regions) => copy(source, target, regions) },
    cmdCopyBuffer2: { before: (_, info) => copy(info.srcBuffer, info.dstBuffer, info.regions, 'copyBufferInfo.') },
    cmdFillBuffer: { before: (_, buffer, offset, size) => write(buffer, offset, size, 'size') },
    cmdUpdateBuffer: {
      before(_, buffer, offset, { byteLength }) {
        write(buffer, offset, byteLength, 'data');
        if (byteLength <= MOST_UPDATED_BYTES) return;
        uses.report(
          'over-limit',
          'data',
          `${byteLength} bytes are more than ${MOST_UPDATED_BYTES}. Use cmdCopyBuffer.`,
        );
      },
    },
    cmdBindIndexBuffer: { before: (_, buffer, offset, type) => bindIndices(buffer, offset, 0, type) },
    cmdBindIndexBuffer2: { before: (_, buffer, offset, size, type) => bindIndices(buffer, offset, size, type) },
    cmdBindVertexBuffers: { before: (_, _first, buffers, offsets) => bindVertices(buffers, offsets) },
    cmdBindVertexBuffers2: { before: (_, _first, buffers, offsets, sizes) => bindVertices(buffers, offsets, sizes) },
    cmdDrawIndirect: drawIndirect(DRAW_BYTES),
    cmdDrawIndexedIndirect: drawIndirect(INDEXED_DRAW_BYTES),
    cmdDrawIndirectCount: drawIndirectCount,
    cmdDrawIndexedIndirectCount: drawIndirectCount,
    cmdDispatchIndirect: { before: (_, buffer, offset) => readIndirect(buffer, offset, DISPATCH_BYTES) },
    getBufferDeviceAddress: {
      before({ buffer }) {
        // Such a buffer has its address before it has memory.
        const flags = bufferFacts.get(find('Buffer', buffer))?.flags ?? 0;
        if (flags & vk.BufferCreateFlags.DEVICE_ADDRESS_CAPTURE_REPLAY) return;
        uses.buffer(buffer, 'SHADER_DEVICE_ADDRESS', 'info.buffer');
      },
    },
  };
}
