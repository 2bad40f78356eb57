import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameHeader, FrameReader, pieceHeader, PieceReader } from '../../../../src/stream/host/link/wire.js';

function cut(bytes: Uint8Array, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}

test('frames come out whole wherever pieces and reads cut them', () => {
  const size = fc.integer({ min: 1, max: 30 });
  const property = fc.property(fc.array(fc.uint8Array()), size, size, (frames, pieceSize, readSize) => {
    const stream = Buffer.concat(frames.flatMap((frame) => [frameHeader(frame.length), frame]));
    const wire = Buffer.concat(cut(stream, pieceSize).flatMap((piece) => [pieceHeader(7, piece.length), piece]));
    const received: Uint8Array[] = [];
    const reader = new FrameReader((frame) => received.push(new Uint8Array(frame)));
    const pieces = new PieceReader((address, part) => address === 7 && reader.push(part));
    for (const chunk of cut(wire, readSize)) pieces.push(chunk);
    expect(received).toEqual(frames);
  });
  fc.assert(property, { seed: 1 });
});
