import { types } from 'node:util';
import { koffi } from '../koffi.js';
import type { HostMemory } from '../base-types.js';

/** koffi limits the size of one array, so larger copies go in parts. */
const PART_BYTES = 16 * 1024 * 1024;

export function isHostMemory(value: unknown): value is HostMemory {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value);
}

/** The same memory as bytes. */
export function bytesOf(memory: HostMemory): Uint8Array {
  if (memory instanceof Uint8Array) return memory;
  return ArrayBuffer.isView(memory)
    ? new Uint8Array(memory.buffer, memory.byteOffset, memory.byteLength)
    : new Uint8Array(memory);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A copy of native memory. Unlike a view, it is allowed in Electron and outlives its source. */
export function readNative(address: bigint, size: number): Uint8Array {
  if (size === 0) return new Uint8Array(0);
  if (size <= PART_BYTES) return koffi.decode(address, 'uint8_t', size) as Uint8Array;
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += PART_BYTES) {
    const part = readNative(address + BigInt(at), Math.min(PART_BYTES, size - at));
    bytes.set(part, at);
  }
  return bytes;
}

export function writeNative(address: bigint, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += PART_BYTES) {
    const part = bytes.subarray(at, at + PART_BYTES);
    koffi.encode(address + BigInt(at), 'uint8_t', part, part.length);
  }
}

/** Native memory itself. It throws in Electron, and must be detached before the memory goes. */
export function viewNative(address: bigint, size: number): ArrayBuffer {
  return koffi.view(address, size);
}

export function addressOf(bytes: Uint8Array): bigint {
  return koffi.address(bytes);
}

let viewsWork: boolean | undefined;

/** Whether {@link viewNative} works in this runtime. */
export function canViewNative(): boolean {
  if (viewsWork !== undefined) return viewsWork;
  try {
    viewNative(addressOf(new Uint8Array(new ArrayBuffer(1))), 1);
    viewsWork = true;
  } catch {
    viewsWork = false;
  }
  return viewsWork;
}
