/** Whether an allocation has to be flushed and invalidated, and in what units. */
import { Device } from '../builders/device/device.js';
import type { Dispatch } from '../vk/dispatch/dispatch.js';
import { ownInstances } from '../vk/dispatch/tables.js';
import { LARGEST_ATOM } from '../vk/memory-types.js';
import * as vk from '../vk/namespace.js';

interface GpuMemory {
  types: readonly vk.MemoryType[];
  atomSize: number;
}

const ofTables = new WeakMap<Dispatch, GpuMemory>();

function queryGpu({ options: { parent, physicalDevice } }: Dispatch): GpuMemory {
  const instance = ownInstances.get(parent!.handle!);
  if (!instance || !physicalDevice) return { types: [], atomSize: LARGEST_ATOM };
  return {
    types: instance.getPhysicalDeviceMemoryProperties(physicalDevice).memoryTypes,
    atomSize: Number(instance.getPhysicalDeviceProperties(physicalDevice).limits.nonCoherentAtomSize),
  };
}

function gpuMemoryOf(device: object, dispatch: Dispatch): GpuMemory {
  if (device instanceof Device) {
    const { memoryProperties, properties } = device.physicalDevice;
    return { types: memoryProperties.memoryTypes, atomSize: Number(properties.limits.nonCoherentAtomSize) };
  }
  if (!ofTables.has(dispatch)) ofTables.set(dispatch, queryGpu(dispatch));
  return ofTables.get(dispatch)!;
}

/** `isCoherent` is undefined where that cannot be known, as for memory that was allocated elsewhere. A flush does no harm then. */
export function coherenceOf(
  device: object,
  dispatch: Dispatch,
  memory: vk.DeviceMemory,
): { isCoherent: boolean | undefined; atomSize: number } {
  const { HOST_VISIBLE, HOST_COHERENT } = vk.MemoryPropertyFlags;
  const { types, atomSize } = gpuMemoryOf(device, dispatch);
  const index = dispatch.mappings.typeIndices.get(memory);
  const flags = index === undefined ? 0 : (types[index]?.propertyFlags ?? 0);
  const isCoherent = flags & HOST_VISIBLE ? (flags & HOST_COHERENT) !== 0 : undefined;
  return { isCoherent, atomSize: atomSize || LARGEST_ATOM };
}

/** Widens a range to what a flush takes: whole atoms, or up to the end of an allocation of `total` bytes. */
export function wholeAtoms(
  offset: bigint,
  size: number,
  atomSize: number,
  total: bigint | undefined,
): { offset: bigint; size: bigint } {
  const atom = BigInt(atomSize);
  const start = offset - (offset % atom);
  const end = offset + BigInt(size);
  const atomEnd = ((end + atom - 1n) / atom) * atom;
  if (atomEnd === end) return { offset: start, size: end - start };
  // Without the total, rounding up could pass the end of the allocation.
  if (total === undefined) return { offset: start, size: vk.WHOLE_SIZE };
  return { offset: start, size: (atomEnd < total ? atomEnd : total) - start };
}
