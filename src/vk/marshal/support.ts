/** What compiled encoders call for the cases that are too long, or too rare, to spell out in their source. */
import { koffi } from '../koffi.js';
import { findStruct, structOf, type Struct } from '../schema.js';
import { isIndirect, type Field } from '../schema-types.js';
import { registerCallback } from '../callbacks/registry.js';
import { readElements, type Plain } from './decode.js';
import { bytesOf, isHostMemory } from './host-memory.js';
import { BAD, type Chunk } from './arena.js';

export { leastLength } from './lengths.js';
export { BAD };

/** The length of an array or typed array. */
export function length(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (!ArrayBuffer.isView(value) || value instanceof DataView) throw BAD;
  return (value as Uint8Array).length;
}

export function byteLength(value: unknown): number {
  if (!isHostMemory(value)) throw BAD;
  return value.byteLength;
}

/** A number that is no small integer, as 64 bits. One that has lost precision is refused. */
export function wide(value: unknown): bigint {
  if (!Number.isSafeInteger(value)) throw BAD;
  return BigInt(value as number);
}

export function string(memory: Chunk, value: unknown): number {
  if (typeof value !== 'string' || value.includes('\0')) throw BAD;
  const start = memory.alloc(value.length * 3 + 1);
  memory.u8[start + memory.bytes.write(value, start)] = 0;
  return start;
}

export function chars(memory: Chunk, at: number, room: number, value: unknown): void {
  if (typeof value !== 'string' || value.includes('\0') || Buffer.byteLength(value) >= room) throw BAD;
  memory.u8.fill(0, at + memory.bytes.write(value, at), at + room);
}

/** Copies bytes into the arena, which also aligns them. The usual arrays are copied without making a view. */
export function copy(memory: Chunk, value: ArrayBufferView, size: number): number {
  const start = memory.allocAligned(size);
  if (value instanceof Float32Array) memory.f32.set(value, start >> 2);
  else if (value instanceof Uint32Array) memory.u32.set(value, start >> 2);
  else if (value instanceof Int32Array) memory.i32.set(value, start >> 2);
  else memory.u8.set(bytesOf(value), start);
  return start;
}

/** The address of the user's own memory, which is kept alive until the call has returned. */
export function pin(memory: Chunk, value: unknown): bigint {
  if (!isHostMemory(value)) throw BAD;
  const bytes = bytesOf(value);
  memory.after.push(() => bytes);
  return bytes.length === 0 ? 0n : koffi.address(bytes);
}

export function callback(memory: Chunk, type: string, value: unknown): bigint {
  if (typeof value !== 'function') throw BAD;
  const address = registerCallback(type, value as () => unknown);
  memory.callbacks.push(address);
  return address;
}

function fill(struct: Struct, target: Plain, written: Plain): void {
  for (const { name } of struct.visible.filter((member) => !isIndirect(member))) target[name] = written[name];
  for (const [key, given] of Object.entries(target.next ?? {})) {
    const link = findStruct(key)!;
    const decoded = [(written.next as Plain | undefined)?.[link.name]].flat();
    for (const [index, each] of [given ?? []].flat().entries()) fill(link, each as Plain, decoded[index] as Plain);
  }
}

/** Arranges for what the driver writes at `start` to reach the user's array or object. */
export function writeBack(memory: Chunk, field: Field, start: number, count: number, target: unknown): void {
  const list = (field.kind === 'struct' && field.shape === 'pointer' ? [target] : target) as unknown[];
  memory.after.push(() => {
    for (const [index, element] of readElements(field, memory.view, start, count).entries()) {
      if (ArrayBuffer.isView(list)) {
        (list as unknown[])[index] = (typeof list[index] === 'bigint' ? BigInt : Number)(element as number);
      } else if (field.kind !== 'struct') {
        list[index] = element;
      } else {
        fill(structOf(field), list[index] as Plain, element as Plain);
      }
    }
  });
}
