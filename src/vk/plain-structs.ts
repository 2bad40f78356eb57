/** Structs that live in buffers: indirect commands, acceleration-structure instances and the like. */
import { describeValue, invalidArgument, nearestNote } from '../errors/index.js';
import type { HostMemory, Out } from './base-types.js';
import type { PlainStructs } from './generated/maps.js';
import { diagnose } from './marshal/check.js';
import { decodeMembers } from './marshal/decode.js';
import { encoderOf } from './marshal/encode.js';
import { bytesOf, isHostMemory } from './marshal/host-memory.js';
import { FULL, withArena } from './marshal/arena.js';
import { findStruct, structNames, structOf, type Struct } from './schema.js';
import { isIndirect } from './schema-types.js';

const plain = new Map<string, Struct>();

function holdsPointer({ fields }: Struct): boolean {
  return fields.some((field) => {
    if (isIndirect(field) || field.kind === 'callback') return true;
    return field.kind === 'struct' && holdsPointer(structOf(field));
  });
}

function plainStruct(name: string): Struct {
  if (plain.has(name)) return plain.get(name)!;
  const struct = findStruct(name);
  if (!struct) {
    throw invalidArgument(`there is no struct named ${describeValue(name)}${nearestNote(String(name), structNames())}`);
  }
  if (holdsPointer(struct)) throw invalidArgument(`${name} holds pointers, so it cannot live in a buffer`);
  plain.set(name, struct);
  return struct;
}

/** The bytes of `memory`, once the struct is known to fit in them at `offset`. */
function bytesWithRoom({ name, size }: Struct, memory: HostMemory, offset: number): Uint8Array {
  if (!isHostMemory(memory)) {
    throw invalidArgument(`expected a typed array or an ArrayBuffer, got ${describeValue(memory)}`);
  }
  const fits = Number.isInteger(offset) && offset >= 0 && offset + size <= memory.byteLength;
  if (fits) return bytesOf(memory);
  const problem = `the ${size} bytes of ${name} at offset ${describeValue(offset)} do not fit in ${memory.byteLength} bytes`;
  const hint = memory.byteLength === 0 ? 'A mapping is empty once its memory is unmapped.' : undefined;
  throw invalidArgument(problem, hint);
}

/**
 * The size in bytes of a struct, which is also its stride in an array.
 * @throws `invalid_argument` if there is no such struct, or it holds pointers.
 * @example
 * ```ts
 * const stride = sizeOfStruct('DrawIndirectCommand');
 * ```
 */
export function sizeOfStruct(name: keyof PlainStructs): number {
  return plainStruct(name).size;
}

/**
 * Writes a struct at a byte offset, and gives the offset after it.
 * @throws `invalid_argument` if a member has a wrong value, or the struct does not fit in `target`.
 * @example
 * ```ts
 * const bytes = new Uint8Array(sizeOfStruct('DrawIndirectCommand'));
 * writeStruct('DrawIndirectCommand', { vertexCount: 3, instanceCount: 1 }, bytes);
 * ```
 */
export function writeStruct<Name extends keyof PlainStructs>(
  name: Name,
  value: NoInfer<PlainStructs[Name]>,
  target: HostMemory,
  offset = 0,
): number {
  const struct = plainStruct(name);
  const bytes = bytesWithRoom(struct, target, offset);
  withArena((chunk) => {
    const start = chunk.allocZeroed(struct.size);
    try {
      encoderOf(struct)(chunk, start, value, 0);
    } catch (error) {
      if (error === FULL) throw error;
      throw diagnose(error, 'writeStruct', (checker) => checker.struct(struct, value));
    }
    chunk.bytes.copy(bytes, offset, start, start + struct.size);
  });
  return offset + struct.size;
}

/**
 * Reads a struct from a byte offset.
 * @throws `invalid_argument` if `source` ends before the struct does.
 * @example
 * ```ts
 * const { instanceCount } = readStruct('DrawIndirectCommand', copyFromMemory(device, memory));
 * ```
 */
export function readStruct<Name extends keyof PlainStructs>(
  name: Name,
  source: HostMemory,
  offset = 0,
): Out<PlainStructs[Name]> {
  const struct = plainStruct(name);
  const bytes = bytesWithRoom(struct, source, offset);
  return decodeMembers(struct, new DataView(bytes.buffer, bytes.byteOffset), offset) as Out<PlainStructs[Name]>;
}
