/** Binding, mapping and flushing memory. */
import { roundUp } from '../../../vk/bits.js';
import * as vk from '../../../vk/namespace.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { TopicContext, Watchers } from '../topic.js';
import { bufferFacts, memoryFacts, resourceFacts, type MemoryFacts } from './facts.js';
import type { Gpu } from './gpu.js';
import { refuse, type Handle, type Size, type Uses } from './uses.js';

function shortageOf(object: Tracked, needed: Size, memory: MemoryFacts, offset: Size): string | undefined {
  const room = memory.size - Number(offset);
  if (!memory.size || room >= needed) return undefined;
  return `${describeTracked(object)} needs ${needed} bytes, and its memory has ${room} from offset ${offset}`;
}

export function allocationWatchers({ layer, find, get }: TopicContext, uses: Uses, gpu: Gpu): Watchers {
  const unmapped = new WeakSet<Tracked>();

  function requirementsOf({ type, handle }: Tracked): vk.Out<vk.MemoryRequirements> {
    if (type === 'Buffer') return layer.vk.getBufferMemoryRequirements(handle as vk.Buffer);
    return layer.vk.getImageMemoryRequirements(handle as vk.Image);
  }

  function bind(object: Tracked, handle: Handle, offset: Size = 0, at = ''): void {
    const facts = resourceFacts(object);
    const memory = memoryFacts.get(find('DeviceMemory', handle));
    if (memory?.size && offset >= memory.size) {
      const problem = `${offset} is out of range: the size of the memory is ${memory.size}`;
      refuse(`${at}memoryOffset`, problem, 'Bind at 0, or allocate more.');
    }
    if (!facts || facts.hasOtherBacking) return;
    if (facts.memory) {
      const text = `${describeTracked(object)} has been bound before, and that is for life. Create a new one.`;
      uses.report('bound-twice', `${at}memory`, text);
    }
    if (!memory) return;
    const needs = requirementsOf(object);
    const query = `get${object.type}MemoryRequirements`;
    const shortage = shortageOf(object, needs.size, memory, offset);
    if (shortage) uses.report('memory-too-small', `${at}memory`, `${shortage}. Allocate the size that ${query} gives.`);
    const isMisaligned = needs.alignment > 0 && Number(offset) % Number(needs.alignment) !== 0;
    // Drivers read and write with instructions that trap on an address that is not aligned to 16.
    if (isMisaligned && Number(offset) % 16 !== 0 && object.type === 'Image') {
      refuse(
        `${at}memoryOffset`,
        `${offset} is not a multiple of ${needs.alignment}`,
        `Use the alignment from ${query}.`,
      );
    }
    uses.aligned(offset, needs.alignment, `${at}memoryOffset`, `the alignment from ${query}`);
    if (needs.memoryTypeBits & (1 << memory.typeIndex)) return;
    const text = `${describeTracked(object)} cannot live in memory type ${memory.typeIndex}. Give findMemoryType the memoryTypeBits from ${query}.`;
    uses.report('wrong-memory-type', `${at}memory`, text);
  }

  /** No driver touches the memory at a bind, so it is the first use that is refused. A buffer may lack its padding. */
  function noteShortage(object: Tracked, offset: Size = 0): void {
    const facts = resourceFacts(object);
    const memory = memoryFacts.get(facts?.memory);
    if (!facts || !memory || facts.hasOtherBacking) return;
    facts.shortage = shortageOf(object, bufferFacts.get(object)?.size ?? requirementsOf(object).size, memory, offset);
  }

  function map(handle: bigint, path: string): void {
    const memory = memoryFacts.get(get('DeviceMemory', handle));
    const type = memory && gpu.memoryTypes?.[memory.typeIndex];
    if (!type || type.propertyFlags & vk.MemoryPropertyFlags.HOST_VISIBLE) return;
    const hint = 'Ask findMemoryType for HOST_VISIBLE, or copy through a buffer that is.';
    refuse(path, `memory type ${memory.typeIndex} is not HOST_VISIBLE`, hint);
  }

  function stillMapped(handle: bigint, path: string): void {
    if (!unmapped.has(get('DeviceMemory', handle))) return;
    uses.report('not-mapped', path, 'it has been unmapped already. Unmap it once, after the last flush.');
  }

  function flush({ memory: handle, offset = 0, size = 0 }: vk.MappedMemoryRange, index: number): void {
    const path = `memoryRanges[${index}]`;
    stillMapped(handle, `${path}.memory`);
    const total = memoryFacts.get(get('DeviceMemory', handle))?.size;
    if (!total) return;
    const end = size === vk.WHOLE_SIZE ? total : Number(offset) + Number(size);
    const atom = Number(gpu.limits?.nonCoherentAtomSize || 1);
    if (offset >= total || end > total) {
      const problem = `it ends past the allocation of ${total} bytes`;
      const hint = 'Give offset 0 and vk.WHOLE_SIZE for all of it.';
      // A driver works on whole atoms, so a size that was only rounded up reaches no further than a correct one.
      if (offset >= total || end > roundUp(total, atom)) refuse(path, problem, hint);
      uses.report('out-of-range', path, `${problem}. ${hint}`);
    }
    uses.aligned(offset, atom, `${path}.offset`, "the GPU's nonCoherentAtomSize");
    if (end !== total) uses.aligned(size, atom, `${path}.size`, "the GPU's nonCoherentAtomSize");
  }

  return {
    bindBufferMemory: {
      before: (buffer, memory, offset) => bind(get('Buffer', buffer), memory, offset),
      after: (_, buffer, _memory, offset) => noteShortage(get('Buffer', buffer), offset),
    },
    bindImageMemory: {
      before: (image, memory, offset) => bind(get('Image', image), memory, offset),
      after: (_, image, _memory, offset) => noteShortage(get('Image', image), offset),
    },
    bindBufferMemory2: {
      before(infos) {
        for (const [index, { buffer, memory, memoryOffset }] of infos.entries()) {
          bind(get('Buffer', buffer), memory, memoryOffset, `bindInfos[${index}].`);
        }
      },
      after: (_, infos) =>
        infos.forEach(({ buffer, memoryOffset }) => noteShortage(get('Buffer', buffer), memoryOffset)),
    },
    bindImageMemory2: {
      before(infos) {
        for (const [index, { image, memory, memoryOffset, next }] of infos.entries()) {
          if (!memory && !next) refuse(`bindInfos[${index}].memory`, 'it is missing', 'Give the memory to bind.');
          bind(get('Image', image), memory, memoryOffset, `bindInfos[${index}].`);
        }
      },
      after: (_, infos) => infos.forEach(({ image, memoryOffset }) => noteShortage(get('Image', image), memoryOffset)),
    },
    mapMemory: {
      before: (memory) => map(memory, 'memory'),
      after: (_, memory) => unmapped.delete(get('DeviceMemory', memory)),
    },
    mapMemory2: {
      before: ({ memory }) => map(memory, 'memoryMapInfo.memory'),
      after: (_, { memory }) => unmapped.delete(get('DeviceMemory', memory)),
    },
    unmapMemory: {
      before: (memory) => stillMapped(memory, 'memory'),
      after: (_, memory) => unmapped.add(get('DeviceMemory', memory)),
    },
    unmapMemory2: {
      before: ({ memory }) => stillMapped(memory, 'memoryUnmapInfo.memory'),
      after: (_, { memory }) => unmapped.add(get('DeviceMemory', memory)),
    },
    flushMappedMemoryRanges: { before: (ranges) => ranges.forEach(flush) },
    invalidateMappedMemoryRanges: { before: (ranges) => ranges.forEach(flush) },
  };
}
