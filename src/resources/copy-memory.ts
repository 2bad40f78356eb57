/** Reading and writing device memory by copying, for one-off uploads and for runtimes that forbid mapped ArrayBuffers. */
import { describeValue, invalidArgument } from '../errors/index.js';
import type { HostMemory } from '../vk/base-types.js';
import type { Mapping } from '../vk/dispatch/mappings.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import { dispatchOf } from '../vk/dispatch/tables.js';
import { WHOLE_SIZE } from '../vk/generated/constants.js';
import type * as vk from '../vk/generated/types.js';
import { bytesOf, isHostMemory, readNative, writeNative } from '../vk/marshal/host-memory.js';
import { coherenceOf, wholeAtoms } from './coherence.js';

type Size = number | bigint;
type Target = DeviceTable | { readonly vk: DeviceTable };

interface Copy<T> {
  name: 'copyToMemory' | 'copyFromMemory';
  memory: vk.DeviceMemory;
  offset: Size;
  size: Size;
  use: (address: bigint, size: number) => T;
}

function covers(mapping: Mapping, offset: bigint, size: Size): boolean {
  const start = offset - mapping.offset;
  return start >= 0n && Number(start) + Number(size) <= mapping.size;
}

/** Calls `use` with the range's address: in the caller's mapping if there is one, and otherwise in a brief one. */
function throughMapping<T>(device: Target, { name, memory, use, ...range }: Copy<T>): T {
  const wrapper = device as { vk?: DeviceTable } | undefined;
  const table = wrapper?.vk ?? (device as DeviceTable);
  const dispatch = dispatchOf(table, 'device');
  const { mappings } = dispatch;
  for (const value of [range.offset, range.size]) {
    if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) {
      throw invalidArgument(`${name}: expected a whole offset and size, got ${describeValue(value)}`);
    }
  }
  const offset = BigInt(range.offset);
  const size = mappings.span(name, memory, offset, BigInt(range.size));
  const writes = name === 'copyToMemory';
  const { isCoherent, atomSize } = coherenceOf(device, dispatch, memory);
  const atoms = isCoherent ? undefined : { memory, ...wholeAtoms(offset, size, atomSize, mappings.sizes.get(memory)) };

  function copy(mapping: Mapping, cached: vk.MappedMemoryRange | undefined): T {
    if (cached && !writes) table.invalidateMappedMemoryRanges([cached]);
    const result = use(mapping.address + offset - mapping.offset, size);
    if (cached && writes) table.flushMappedMemoryRanges([cached]);
    return result;
  }

  const existing = mappings.mapped.get(memory);
  if (existing) {
    if (!covers(existing, offset, size)) {
      throw invalidArgument(`${name}: the memory is mapped already, and the range is outside that mapping`);
    }
    if (atoms && covers(existing, atoms.offset, atoms.size)) return copy(existing, atoms);
    if (isCoherent !== false) return copy(existing, undefined);
    const hint = `Unmap it first, or map it from and to multiples of nonCoherentAtomSize (${atomSize}).`;
    throw invalidArgument(`${name}: the memory is not HOST_COHERENT, and its mapping cuts through an atom`, hint);
  }

  const start = atoms?.offset ?? offset;
  mappings.forCopying(Number(offset - start) + size, () => table.mapMemory(memory, start, atoms?.size ?? size));
  try {
    // Atoms are flushed whole, so the bytes beside the written ones must not be stale.
    if (atoms && writes && atoms.size !== BigInt(size)) table.invalidateMappedMemoryRanges([atoms]);
    return copy(mappings.mapped.get(memory)!, atoms);
  } finally {
    table.unmapMemory(memory);
  }
}

/**
 * Copies `data` into host-visible memory, and flushes it if the memory is not HOST_COHERENT.
 * @throws `invalid_argument` if the data ends past the memory, or past your own mapping of it. `call_failed` if the
 * memory cannot be mapped.
 * @example
 * ```ts
 * copyToMemory(device, memory, new Float32Array([0, 0.5, 1]));
 * ```
 */
export function copyToMemory(
  device: DeviceTable | { readonly vk: DeviceTable },
  memory: vk.DeviceMemory,
  data: HostMemory,
  offset: number | bigint = 0,
): void {
  if (!isHostMemory(data)) throw invalidArgument(`copyToMemory: expected a typed array, got ${describeValue(data)}`);
  if (data.byteLength === 0) return;
  const use = (address: bigint): void => writeNative(address, bytesOf(data));
  throughMapping(device, { name: 'copyToMemory', memory, offset, size: data.byteLength, use });
}

/**
 * A copy of host-visible memory. If the memory is not HOST_COHERENT, the range is invalidated first.
 * @throws The same errors as {@link copyToMemory}.
 * @example
 * ```ts
 * const floats = new Float32Array(copyFromMemory(device, memory, 0, 12));
 * ```
 */
export function copyFromMemory(
  device: DeviceTable | { readonly vk: DeviceTable },
  memory: vk.DeviceMemory,
  offset: number | bigint = 0,
  size: number | bigint = WHOLE_SIZE,
): ArrayBuffer {
  const bytes = throughMapping(device, { name: 'copyFromMemory', memory, offset, size, use: readNative });
  return bytes.buffer as ArrayBuffer;
}
