/** The body of a `readBack` record. That of a `memoryWrite` is a piece, which `forEachSpan` reads. */
import { ByteReader } from '../codec/byte-reader.js';
import type { ByteWriter } from '../codec/byte-writer.js';
import type { ReadBack } from '../memory/index.js';

export function writeReadBack(out: ByteWriter, { memory, offset, size, checksum }: ReadBack): void {
  out.u64(memory);
  out.u64(BigInt(offset));
  out.u64(BigInt(size));
  out.u32(checksum);
}

/** Throws `invalid_trace`. Whether the range is inside its memory is for the caller to check. */
export function readReadBack(body: Uint8Array): ReadBack {
  const input = new ByteReader(body);
  const memory = input.u64();
  const offset = Number(input.u64());
  const size = Number(input.u64());
  if (!Number.isSafeInteger(offset + size)) input.fail('a read-back lies beyond any memory');
  return { memory, offset, size, checksum: input.u32() };
}
