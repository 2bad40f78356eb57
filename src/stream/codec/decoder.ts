import type { Command } from '../../vk/schema.js';
import type { ByteReader } from './byte-reader.js';
import { FarSide, type DecoderOptions } from './far-side.js';
import { callReaderOf, type Target } from './read-call.js';

const asList = (...args: unknown[]): unknown[] => args;

/** Reads calls on the side that makes them. */
export class Decoder {
  readonly #far: FarSide;

  constructor(options: DecoderOptions) {
    this.#far = new FarSide(options);
  }

  /** Reads what follows the id. The arguments are copies. 64-bit integers are bigints, null handles null, absent pointers undefined. */
  readArguments(reader: ByteReader, command: Command): unknown[] {
    return callReaderOf(command)(reader, this.#far, asList, false) as unknown[];
  }

  /** The quick way, for `cmd…`: the function reads the arguments and calls `call` with them. Small byte arrays are only lent. */
  callerOf(command: Command): (reader: ByteReader, call: Target) => unknown {
    const read = callReaderOf(command);
    const far = this.#far;
    return (reader, call) => read(reader, far, call, true);
  }

  /** Must be told of each call that is no `cmd…` once it has succeeded, with real handles: it learns templates and images. */
  made(command: Command, args: unknown[], result: unknown): void {
    this.#far.made(command, args, result);
  }
}
