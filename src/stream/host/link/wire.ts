/**
 * The bytes between a program and its host.
 *
 * The host begins with one line of text, its greeting. After that, each direction is a series of pieces: an address, a length
 * and that many bytes. The pieces of one address, put together, are a series of frames: a length and that many bytes.
 * So a large frame holds up no other thread's, and a host that dies in the middle of one can still be reported.
 * Numbers are 32 bits, little-endian.
 */
import { VERSION } from '../../version.js';

export const GREETING_START = 'vkstrap host ';
export const GREETING = `${GREETING_START}${VERSION}\n`;

export const LENGTH_BYTES = 4;
export const PIECE_HEADER_BYTES = 8;
export const MAX_FRAME_BYTES = 0xffff_ffff;

/** The addresses that are no thread's. Each of the driver's has one byte, which means nothing. */
export const Address = {
  /** Frames of JSON, each a {@link Report}. */
  supervisor: 0xffff_ffff,
  driverReady: 0xffff_fffe,
  /** The driver process has seen the end of its input. */
  driverFinished: 0xffff_fffd,
} as const;

/** How a process ended. */
export interface Ending {
  signal: string | null;
  code: number | null;
}

/** The supervisor sends one at each pulse, one ahead of the driver's output if the command has changed, and a last one with `ending`. */
export interface Report {
  /** The last command that the driver process began, or 0. */
  command: number;
  ending?: Ending;
}

/** How often each side shows that it is alive. */
export const PULSE_MS = 500;
/** How many pulses may be missed. They are counted, as a clock would also count the time that a laptop slept. */
export const MISSED_PULSES = 120;
/** How long a process that should end by itself is given before it is killed. */
export const GRACE_MS = 2000;

/** The driver process's descriptor for its output, as drivers and layers print to 1 and 2. */
export const DRIVER_OUTPUT = 3;

export function pieceHeader(address: number, length: number): Buffer {
  const header = Buffer.allocUnsafe(PIECE_HEADER_BYTES);
  header.writeUInt32LE(address, 0);
  header.writeUInt32LE(length, LENGTH_BYTES);
  return header;
}

export function frameHeader(length: number): Buffer {
  const header = Buffer.allocUnsafe(LENGTH_BYTES);
  header.writeUInt32LE(length);
  return header;
}

/** Gathers a header of a fixed size that may come in parts. */
class Header {
  readonly bytes: Buffer;
  #filled = 0;

  constructor(size: number) {
    this.bytes = Buffer.alloc(size);
  }

  /** Gives the place in `chunk` after the header, or -1 if the chunk ends first. */
  read(chunk: Uint8Array, start: number): number {
    const part = chunk.subarray(start, start + this.bytes.length - this.#filled);
    this.bytes.set(part, this.#filled);
    this.#filled = (this.#filled + part.length) % this.bytes.length;
    return this.#filled === 0 ? start + part.length : -1;
  }
}

/** Sorts a stream by address, without copying. A piece may come out in several parts. */
export class PieceReader {
  readonly #onPart: (address: number, part: Uint8Array) => void;
  readonly #header = new Header(PIECE_HEADER_BYTES);
  #address = 0;
  #left = 0;

  constructor(onPart: (address: number, part: Uint8Array) => void) {
    this.#onPart = onPart;
  }

  push(chunk: Uint8Array): void {
    let at = 0;
    while (at < chunk.length) {
      if (this.#left === 0) {
        at = this.#header.read(chunk, at);
        if (at < 0) return;
        this.#address = this.#header.bytes.readUInt32LE(0);
        this.#left = this.#header.bytes.readUInt32LE(LENGTH_BYTES);
      } else {
        const part = chunk.subarray(at, at + this.#left);
        at += part.length;
        this.#left -= part.length;
        this.#onPart(this.#address, part);
      }
    }
  }
}

/** Puts the frames of one address together, by default each in a buffer of its own. */
export class FrameReader {
  readonly #onFrame: (frame: Buffer) => void;
  readonly #allocate: (size: number) => Buffer;
  readonly #header = new Header(LENGTH_BYTES);
  #frame: Buffer | undefined;
  #filled = 0;

  constructor(onFrame: (frame: Buffer) => void, allocate: (size: number) => Buffer = Buffer.allocUnsafeSlow) {
    this.#onFrame = onFrame;
    this.#allocate = allocate;
  }

  push(chunk: Uint8Array): void {
    let at = 0;
    while (at < chunk.length) {
      if (!this.#frame) {
        at = this.#header.read(chunk, at);
        if (at < 0) return;
        this.#frame = this.#allocate(this.#header.bytes.readUInt32LE(0));
        this.#filled = 0;
      }
      const frame = this.#frame;
      const part = chunk.subarray(at, at + frame.length - this.#filled);
      frame.set(part, this.#filled);
      at += part.length;
      this.#filled += part.length;
      if (this.#filled < frame.length) return;
      this.#frame = undefined;
      this.#onFrame(frame);
    }
  }
}
