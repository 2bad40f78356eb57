/** What is known of buffers, images, their views and their memory. An object with no facts was made elsewhere. */
import type * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';

export interface MemoryFacts {
  /** 0 for imported memory that gave none. */
  readonly size: number;
  readonly typeIndex: number;
}

export interface ResourceFacts {
  /** Every bit is set where the usage cannot be known. */
  readonly usage: number;
  /** Sparse, disjoint, external or a swapchain's: `memory` does not tell whether it can be used. */
  hasOtherBacking: boolean;
  /** What it was bound to. That has an `end` once it is freed. */
  memory?: Tracked;
  /** Says how that memory is too small, if a use would run past its end. */
  shortage?: string | undefined;
}

export interface BufferFacts extends ResourceFacts {
  readonly flags: vk.BufferCreateFlags;
  readonly size: number;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export interface ImageFacts extends ResourceFacts {
  readonly flags: vk.ImageCreateFlags;
  readonly type: vk.ImageType;
  readonly format: vk.Format;
  readonly extent: Extent;
  readonly levels: number;
  readonly layers: number;
  readonly samples: number;
  readonly tiling: vk.ImageTiling;
}

export interface ViewFacts {
  readonly image: Tracked;
  readonly type: vk.ImageViewType;
  readonly format: vk.Format;
  readonly aspects: vk.ImageAspectFlags;
  readonly baseLevel: number;
  /** Infinity for the remaining ones, where those cannot be counted. */
  readonly layers: number;
}

export interface BufferViewFacts {
  readonly buffer: Tracked;
  readonly format: vk.Format;
}

/** The facts of one type of object. It takes what `find` returns. */
class FactsOf<Facts> {
  readonly #facts = new WeakMap<Tracked, Facts>();

  get(object: Tracked | undefined): Facts | undefined {
    return object && this.#facts.get(object);
  }

  set(object: Tracked | undefined, facts: Facts): void {
    if (object) this.#facts.set(object, facts);
  }

  forget(object: Tracked | undefined): void {
    if (object) this.#facts.delete(object);
  }
}

export const memoryFacts = new FactsOf<MemoryFacts>();
export const bufferFacts = new FactsOf<BufferFacts>();
export const imageFacts = new FactsOf<ImageFacts>();
export const viewFacts = new FactsOf<ViewFacts>();
export const bufferViewFacts = new FactsOf<BufferViewFacts>();

export function resourceFacts(object: Tracked | undefined): ResourceFacts | undefined {
  return bufferFacts.get(object) ?? imageFacts.get(object);
}

/** What an object cannot be used without: a view's image or buffer, and the memory of either. */
export function backingOf(object: Tracked): Tracked | undefined {
  return viewFacts.get(object)?.image ?? bufferViewFacts.get(object)?.buffer ?? resourceFacts(object)?.memory;
}

export function extentOfLevel({ extent }: ImageFacts, level: number): Extent {
  const halved = (size: number): number => Math.max(size >>> level, 1);
  return { width: halved(extent.width), height: halved(extent.height), depth: halved(extent.depth) };
}
