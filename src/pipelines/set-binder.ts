/** Binds descriptor sets for one layout. A set or an offset that does not fit would crash a driver, so each is checked. */
import type { Device } from '../builders/device/device.js';
import { describeValue, invalidArgument, type VulkanError } from '../errors/index.js';
import type * as vk from '../vk/namespace.js';
import type { LayoutDescription, SetLayout } from './layouts/description.js';
import { FOREIGN } from './layouts/layout.js';
import { DescriptorSet } from './sets/descriptor-set.js';

/** Descriptor sets by their numbers. Where one is left out, what is bound there stays. */
export type BoundSets = readonly (DescriptorSet<unknown> | vk.DescriptorSet | null | undefined)[];

/** Arrays by their length, kept so that binding makes no garbage. */
class Scratch<Item> {
  readonly #arrays: Item[][] = [];

  ofLength(length: number): Item[] {
    this.#arrays[length] ??= new Array<Item>(length);
    return this.#arrays[length];
  }
}

function misfit(set: DescriptorSet<unknown>, index: number): VulkanError {
  const hint =
    set.index === index
      ? 'Give both pipelines the same declarations and the same setBinding calls, or make the set with this one.'
      : `It was made as set ${set.index}, so give it that place in the list. Put null for a set that stays.`;
  return invalidArgument(`bind: sets[${index}] does not have the layout of the pipeline's set ${index}`, hint);
}

function checkOffset(offset: number, index: number, alignment: number): void {
  if (Number.isInteger(offset) && offset >= 0 && offset % alignment === 0) return;
  const got = describeValue(offset);
  throw invalidArgument(`bind: dynamicOffsets[${index}]: expected a multiple of ${alignment}, got ${got}`);
}

export class SetBinder {
  readonly #device: Device;
  readonly #bindPoint: vk.PipelineBindPoint;
  readonly #layout: vk.PipelineLayout;
  readonly #setLayouts: readonly SetLayout[];
  readonly #handles = new Scratch<vk.DescriptorSet>();
  readonly #offsets = new Scratch<number>();

  constructor(device: Device, bindPoint: vk.PipelineBindPoint, { handle, sets }: LayoutDescription) {
    this.#device = device;
    this.#bindPoint = bindPoint;
    this.#layout = handle;
    this.#setLayouts = sets.map(({ layout }) => layout);
  }

  /** Comes before anything is recorded. */
  check(sets: BoundSets, offsets: ArrayLike<number>): void {
    if (!Array.isArray(sets as unknown)) throw invalidArgument('bind: expected an array of sets, such as [set]');
    if (typeof offsets?.length !== 'number') {
      throw invalidArgument(`bind: expected an array of dynamic offsets, got ${describeValue(offsets)}`);
    }
    let needed = 0;
    for (let index = 0; index < sets.length; index++) {
      const set = sets[index];
      if (set === undefined || set === null) continue;
      const { offsetAlignments } = this.#checkSet(set, index);
      for (let own = 0; own < offsetAlignments.length; own++) {
        if (needed < offsets.length) checkOffset(offsets[needed]!, needed, offsetAlignments[own]!);
        needed++;
      }
    }
    if (needed === offsets.length) return;
    const hint = 'Give one for each dynamic buffer, in order of set and binding.';
    throw invalidArgument(`bind: the sets take ${needed} dynamic offsets, and ${offsets.length} were given`, hint);
  }

  /** Makes one call for each run of sets with no gap. */
  bind(commandBuffer: vk.CommandBuffer, sets: BoundSets, offsets: ArrayLike<number>): void {
    let firstOffset = 0;
    for (let first = 0; first < sets.length; first++) {
      let end = first;
      let offsetCount = 0;
      for (; end < sets.length && sets[end]; end++) offsetCount += this.#setLayouts[end]!.offsetAlignments.length;
      if (end === first) continue;

      const handles = this.#handles.ofLength(end - first);
      for (let index = first; index < end; index++) {
        const set = sets[index]!;
        handles[index - first] = typeof set === 'bigint' ? set : set.handle;
      }
      const own = this.#slice(offsets, firstOffset, offsetCount);
      this.#device.vk.cmdBindDescriptorSets(commandBuffer, this.#bindPoint, this.#layout, first, handles, own);
      firstOffset += offsetCount;
      first = end;
    }
  }

  #slice(offsets: ArrayLike<number>, first: number, count: number): readonly number[] {
    if (count === offsets.length && Array.isArray(offsets)) return offsets;
    const slice = this.#offsets.ofLength(count);
    for (let index = 0; index < count; index++) slice[index] = offsets[first + index]!;
    return slice;
  }

  #checkSet(set: DescriptorSet<unknown> | vk.DescriptorSet, index: number): SetLayout {
    const layout = this.#setLayouts[index];
    if (!layout) throw invalidArgument(`bind: the pipeline's shaders declare no set ${index}`);
    if (typeof set === 'bigint' && set !== 0n) return layout;
    if (!(set instanceof DescriptorSet)) {
      throw invalidArgument(`bind: sets[${index}]: expected a DescriptorSet, got ${describeValue(set)}`);
    }
    set.assertAlive();
    if (set.layout === layout) return layout;
    if (set.layout.device !== this.#device) throw invalidArgument(`bind: sets[${index}] belongs to another device`);
    if (set.layout.key !== layout.key && layout.key !== FOREIGN) throw misfit(set, index);
    return layout;
  }
}
