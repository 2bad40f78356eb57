/** Vulkan calls and their results as bytes. docs/trace-format.md describes the encoding. */
export { ByteReader, type Malformed } from './byte-reader.js';
export { ByteWriter } from './byte-writer.js';
export { commandId, commandOfId, readCommand } from './command-ids.js';
export { Decoder } from './decoder.js';
export { ALLOCATOR_NOTE, isRefusal } from './exceptions.js';
export type { DecoderOptions } from './far-side.js';
export { HandleMap } from './handle-map.js';
export { hasResult, pairHandles, readResult, writeResult } from './results.js';
export { callWriterOf, type CallWriter } from './write-call.js';
