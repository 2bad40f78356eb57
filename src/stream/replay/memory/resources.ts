/** The buffers and images of a device, and what they need of their memory here. */
import type { DeviceTable } from '../../../vk/dispatch/table-types.js';
import * as vk from '../../../vk/namespace.js';
import type { Range } from '../../memory/pages.js';
import type { AddressRange } from './addresses.js';
import type { Needs } from './pool.js';

/** A buffer, or an image by its tiling and whether another may share its texels. */
export type Kind = 'buffer' | 'linear' | 'optimal' | 'optimal-alias';

export interface Resource {
  /** The bytes that it took in the traced run, where they are known. */
  tracedSize?: number;
  address?: AddressRange;
  /** What to do when it is destroyed. */
  leavers: (() => void)[];
}

export interface BufferResource extends Resource {
  tracedSize: number;
  /** Where the program bound it. */
  bound?: { memory: unknown; range: Range };
}

export interface ImageResource extends Resource {
  info: vk.ImageCreateInfo;
}

const DEDICATED = ['MemoryDedicatedRequirements'] as const;

function needsOf({ size, alignment, memoryTypeBits }: vk.MemoryRequirements): Needs {
  return { size: Number(size), alignment: Number(alignment), typeBits: memoryTypeBits };
}

function withDedication(
  answer: {
    memoryRequirements: vk.MemoryRequirements;
    next: { MemoryDedicatedRequirements: vk.MemoryDedicatedRequirements };
  },
  resource: vk.MemoryDedicatedAllocateInfo,
): Needs {
  const isRequired = answer.next.MemoryDedicatedRequirements.requiresDedicatedAllocation;
  return { ...needsOf(answer.memoryRequirements), dedicatedTo: isRequired ? resource : undefined };
}

export function bufferNeeds(table: DeviceTable, buffer: vk.Buffer): Needs {
  if (!table.has('getBufferMemoryRequirements2')) return needsOf(table.getBufferMemoryRequirements(buffer));
  return withDedication(table.getBufferMemoryRequirements2({ buffer }, DEDICATED), { buffer });
}

export function imageNeeds(table: DeviceTable, { image, next }: vk.BindImageMemoryInfo): Needs {
  if (!table.has('getImageMemoryRequirements2')) return needsOf(table.getImageMemoryRequirements(image));
  const plane = next?.BindImagePlaneMemoryInfo;
  const info = plane ? { image, next: { ImagePlaneMemoryRequirementsInfo: plane } } : { image };
  return withDedication(table.getImageMemoryRequirements2(info, DEDICATED), { image });
}

export function kindOf({ tiling, flags = 0 }: vk.ImageCreateInfo): Kind {
  if (tiling === vk.ImageTiling.LINEAR) return 'linear';
  return flags & vk.ImageCreateFlags.ALIAS ? 'optimal-alias' : 'optimal';
}
