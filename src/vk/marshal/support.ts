/** What compiled encoders call for the cases that are too long, or too rare, to spell out in their source. */
import { koffi } from '../koffi.js';
import { findStruct, structOf, type Struct } from '../schema.js';
import { isIndirect, type Field } from '../schema-types.js';
import { registerCallback } from '../callbacks/registry.js';
import { readElements, type Plain } from './decode.js';
import { bytesOf, isHostMemory } from './host-memory.js';
import { BAD, type Chunk } from './arena.js';

export { leastLength } from './lengths.js';
export { numeric } from './numeric.js';
export { BAD };

const MAX_UTF8_BYTES_PER_UNIT = 3;
/** Of every typed array. V8 would look `.set` up anew for each copy. */
const { set } = Uint8Array.prototype;

/** The length of an array or typed array. */
export function length(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (!ArrayBuffer.isView(value) || value instanceof DataView) throw BAD;
  return (value as Uint8Array).length;
}

export function byteLength(value: unknown): number {
  // V8 inlines the length of a typed array, but makes a call for its byteLength.
  if (value instanceof Float32Array || value instanceof Uint32Array) return value.length * 4;
  if (value instanceof Uint8Array) return value.length;
  if (!isHostMemory(value)) throw BAD;
  return value.byteLength;
}

/** A number that is no small integer, as 64 bits. One that has lost precision is refused. */
export function wide(value: unknown): bigint {
  if (!Number.isSafeInteger(value)) throw BAD;
  return BigInt(value as number);
}

export function string(chunk: Chunk, value: unknown): number {
  if (typeof value !== 'string' || value.includes('\0')) throw BAD;
  const start = chunk.alloc(value.length * MAX_UTF8_BYTES_PER_UNIT + 1);
  const written = chunk.bytes.write(value, start);
  chunk.u8[start + written] = 0;
  return start;
}

export function chars(chunk: Chunk, at: number, room: number, value: unknown): void {
  if (typeof value !== 'string' || value.includes('\0') || Buffer.byteLength(value) >= room) throw BAD;
  const written = chunk.bytes.write(value, at);
  chunk.u8.fill(0, at + written, at + room);
}

/** Copies bytes into the arena, which also aligns them. The usual arrays are copied without making a view. */
export function copy(chunk: Chunk, value: ArrayBufferView, size: number): number {
  const start = chunk.allocAligned(size);
  if (value instanceof Float32Array) set.call(chunk.f32, value, start >> 2);
  else if (value instanceof Uint32Array) set.call(chunk.u32, value, start >> 2);
  else if (value instanceof Int32Array) set.call(chunk.i32, value, start >> 2);
  else set.call(chunk.u8, bytesOf(value), start);
  return start;
}

/** The address of the user's own memory, which is kept alive until the call has returned. */
export function pin(chunk: Chunk, value: unknown): bigint {
  if (!isHostMemory(value)) throw BAD;
  const bytes = bytesOf(value);
  chunk.after.push(() => bytes);
  return bytes.length === 0 ? 0n : koffi.address(bytes);
}

export function callback(chunk: Chunk, type: string, value: unknown): bigint {
  if (typeof value !== 'function') throw BAD;
  const address = registerCallback(type, value as () => unknown);
  chunk.callbacks.push(address);
  return address;
}

/** The structs under one key of a `next` object, which holds none, one or an array. */
function linksOf(value: unknown): Plain[] {
  if (value == null) return [];
  return (Array.isArray(value) ? value : [value]) as Plain[];
}

/** Copies what the driver wrote into the user's struct and its chain. Pointer members keep the user's own objects. */
function fill(struct: Struct, target: Plain, written: Plain): void {
  for (const member of struct.visible) {
    if (!isIndirect(member)) target[member.name] = written[member.name];
  }
  const writtenChain = written.next as Plain | undefined;
  for (const [key, given] of Object.entries(target.next ?? {})) {
    const link = findStruct(key)!;
    const writtenLinks = linksOf(writtenChain?.[link.name]);
    for (const [index, each] of linksOf(given).entries()) fill(link, each, writtenLinks[index]!);
  }
}

/** Arranges for what the driver writes at `start` to reach the user's array or object. */
export function writeBack(chunk: Chunk, field: Field, start: number, count: number, target: unknown): void {
  const isOneStruct = field.kind === 'struct' && field.shape === 'pointer';
  const list = (isOneStruct ? [target] : target) as unknown[];
  chunk.after.push(() => {
    const elements = readElements(field, chunk.view, start, count);
    for (const [index, element] of elements.entries()) {
      if (ArrayBuffer.isView(list)) {
        const holdsBigints = typeof list[index] === 'bigint';
        (list as unknown[])[index] = holdsBigints ? BigInt(element as number) : Number(element);
      } else if (field.kind !== 'struct') {
        list[index] = element;
      } else {
        fill(structOf(field), list[index] as Plain, element as Plain);
      }
    }
  });
}
