/** Reading and writing device memory by copying, for one-off uploads and for runtimes that forbid mapped ArrayBuffers. */
import { describeValue, invalidArgument } from '../errors/index.js';
import type { HostMemory } from '../vk/base-types.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import { dispatchOf } from '../vk/dispatch/tables.js';
import { WHOLE_SIZE } from '../vk/generated/constants.js';
import type * as vk from '../vk/generated/types.js';
import { bytesOf, isHostMemory, readNative, writeNative } from '../vk/marshal/host-memory.js';

type Size = number | bigint;

/** Calls `use` with the range's address: in the caller's mapping if there is one, and otherwise in a brief one. */
function throughMapping<T>(
  name: string,
  device: DeviceTable | { readonly vk: DeviceTable },
  memory: vk.DeviceMemory,
  range: { offset: Size; size: Size },
  use: (address: bigint, size: number) => T,
): T {
  const wrapper = device as { vk?: DeviceTable } | undefined;
  const table = wrapper?.vk ?? (device as DeviceTable);
  const { mappings } = dispatchOf(table, 'device');
  for (const value of [range.offset, range.size]) {
    if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) {
      throw invalidArgument(`${name}: expected a whole offset and size, got ${describeValue(value)}`);
    }
  }
  const offset = BigInt(range.offset);
  const size = mappings.span(name, memory, offset, BigInt(range.size));

  const existing = mappings.mapped.get(memory);
  if (existing) {
    const start = offset - existing.offset;
    const fits = start >= 0n && Number(start) + size <= existing.size;
    if (!fits) throw invalidArgument(`${name}: the memory is mapped already, and the range is outside that mapping`);
    return use(existing.address + start, size);
  }

  mappings.copying = true;
  try {
    table.mapMemory(memory, offset, size);
  } finally {
    mappings.copying = false;
  }
  try {
    return use(mappings.mapped.get(memory)!.address, size);
  } finally {
    table.unmapMemory(memory);
  }
}

/** Copies `data` into host-visible memory. Memory that is not HOST_COHERENT must be mapped before, and flushed after. */
export function copyToMemory(
  device: DeviceTable | { readonly vk: DeviceTable },
  memory: vk.DeviceMemory,
  data: HostMemory,
  offset: number | bigint = 0,
): void {
  if (!isHostMemory(data)) throw invalidArgument(`copyToMemory: expected a typed array, got ${describeValue(data)}`);
  if (data.byteLength === 0) return;
  const range = { offset, size: data.byteLength };
  throughMapping('copyToMemory', device, memory, range, (address) => writeNative(address, bytesOf(data)));
}

/** A copy of host-visible memory. Memory that is not HOST_COHERENT must be mapped and invalidated before. */
export function copyFromMemory(
  device: DeviceTable | { readonly vk: DeviceTable },
  memory: vk.DeviceMemory,
  offset: number | bigint = 0,
  size: number | bigint = WHOLE_SIZE,
): ArrayBuffer {
  const bytes = throughMapping('copyFromMemory', device, memory, { offset, size }, readNative);
  return bytes.buffer as ArrayBuffer;
}
