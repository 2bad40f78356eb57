/** Blocking writes. They hold the writer back while the reader is behind, and nothing waits in a process that may crash. */
import { writeSync } from 'node:fs';
import { frameHeader, LENGTH_BYTES, pieceHeader } from './wire.js';

/** Up to this size, a copy costs less than waking the reader twice. */
const JOINED_BYTES = 16 * 1024;
const LARGEST_PIECE = 2 ** 30;
const RETRY_MS = 0.2;

export function writeAll(fd: number, bytes: Uint8Array): void {
  let written = 0;
  while (written < bytes.length) {
    try {
      written += writeSync(fd, bytes, written, bytes.length - written);
    } catch (error) {
      // Whoever made the pipe decides whether it blocks.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

export function writePiece(fd: number, address: number, bytes: Uint8Array): void {
  const header = pieceHeader(address, bytes.length);
  if (bytes.length <= JOINED_BYTES + LENGTH_BYTES) {
    writeAll(fd, Buffer.concat([header, bytes]));
    return;
  }
  writeAll(fd, header);
  writeAll(fd, bytes);
}

export function writeFrame(fd: number, address: number, frame: Uint8Array): void {
  const header = frameHeader(frame.length);
  writePiece(fd, address, Buffer.concat([header, frame.subarray(0, JOINED_BYTES)]));
  for (let at = JOINED_BYTES; at < frame.length; at += LARGEST_PIECE) {
    writePiece(fd, address, frame.subarray(at, at + LARGEST_PIECE));
  }
}
