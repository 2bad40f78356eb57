/** Vulkan calls and their results as bytes. docs/trace-format.md describes the encoding. */
import type { Command } from '../../vk/schema.js';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import type { HandleMap } from './handle-map.js';

export { ByteReader, type Malformed } from './byte-reader.js';
export { ByteWriter } from './byte-writer.js';
export { commandId, commandOfId, readCommand } from './command-ids.js';
export { HandleMap } from './handle-map.js';

/**
 * Writes the command's id and then its arguments, as a table takes them. It keeps no state. If it throws, `out` is as it
 * was, and the error is the table's own for a bad argument, or one for which `isRefusal` holds.
 */
export type CallWriter = (out: ByteWriter, ...args: unknown[]) => void;
export declare function callWriterOf(command: Command): CallWriter;
/** Whether an error says that something cannot travel: `command_unavailable`, with the place and a hint. */
export declare function isRefusal(error: unknown): boolean;
/** What to say, once, to a program whose tables have allocation callbacks. */
export declare const ALLOCATOR_NOTE: string;

export interface DecoderOptions {
  handles: HandleMap;
  /** For a handle that is not in `handles`: gives a real one or null, or throws. By default the reader fails. */
  unknownHandle?(type: string, sent: bigint): bigint | null;
  /** Maps each VkDeviceAddress that is not 0. `place` is `Owner.member`. */
  deviceAddress?(address: bigint, place: string): bigint;
  /** Gives this side's debug callback. `place` is `Owner.member`. By default it does nothing. */
  callback?(place: string): (...args: never[]) => unknown;
  /** Gives this side's display connection or window. `id` is a Win32 HWND, or else 0. By default the reader fails. */
  nativeWindow?(place: string, id: bigint): bigint;
}

/** Reads calls on the side that makes them. */
export declare class Decoder {
  constructor(options: DecoderOptions);
  /** Reads what follows the id. The arguments are copies. 64-bit integers are bigints, null handles null, absent pointers undefined. */
  readArguments(reader: ByteReader, command: Command): unknown[];
  /** The quick way, for `cmd…`: the function reads the arguments and calls `call` with them. Small byte arrays are only lent. */
  callerOf(command: Command): (reader: ByteReader, call: (...args: never[]) => unknown) => unknown;
  /** Must be told of each call that is no `cmd…` once it has succeeded, with real handles: it learns templates and images. */
  made(command: Command, args: unknown[], result: unknown): void;
}

/** Writes what a call returned, and what the driver wrote into `args`. Nothing of a mapping travels. */
export declare function writeResult(
  out: ByteWriter,
  command: Command,
  args: unknown[],
  result: unknown,
  mapHandle?: (type: string, handle: bigint) => bigint,
): void;
/** Gives the result as a table would, with handles as they were written. With `args`, what the driver wrote is put into them. */
export declare function readResult(reader: ByteReader, command: Command, args?: unknown[]): unknown;
/** Calls `pair` for each handle that is at the same place in both results, and null in neither. */
export declare function pairHandles(
  command: Command,
  sent: unknown,
  real: unknown,
  pair: (type: string, sent: bigint, real: bigint) => void,
): void;
/** Whether a call that succeeds has anything for `writeResult` to write: a value, or inputs that the driver writes. */
export declare function hasResult(command: Command, args: unknown[]): boolean;
