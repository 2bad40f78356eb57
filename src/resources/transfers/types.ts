import type * as vk from '../../vk/namespace.js';
import type { Ring } from './ring.js';

export type Direction = 'upload' | 'readback';

/** The part of a transfer's bytes that one copy command moves. */
export interface Piece {
  /** The staging buffer, and the piece's place in it. */
  readonly buffer: vk.Buffer;
  readonly bufferOffset: number;
  /** The piece's place in the transfer's bytes. */
  readonly start: number;
  readonly size: number;
}

/** What to do with the pieces of an upload or a readback. */
export interface Transfer {
  /** The buffer or image, as `Transfers.afterwards` will be given it. */
  readonly resource: object;
  /** Where the bytes are in a buffer, so that copies that overlap get a barrier. An image records its own barriers. */
  readonly offset?: number;
  /** A piece is a whole number of these bytes, such as a row. The default is 1. */
  readonly unit?: number;
  /** A piece's `bufferOffset` is a multiple of this. The default is 4. */
  readonly alignment?: number;
  /** Called for each piece in order. The command buffer may differ from one piece to the next. */
  record(commandBuffer: vk.CommandBuffer, piece: Piece): void;
}

/** A host-visible buffer that data passes through. */
export interface Staging {
  readonly buffer: vk.Buffer;
  readonly ring: Ring;
  write(bytes: Uint8Array, offset: number): void;
  /** Fills `target`. */
  read(target: Uint8Array, offset: number): void;
  destroy(): void;
}

/** Makes a staging buffer of at least `leastSize` bytes, or throws. */
export type StagingMaker = (direction: Direction, leastSize: number) => Staging;
