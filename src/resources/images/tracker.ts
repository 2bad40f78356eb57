import type * as vk from '../../vk/namespace.js';
import { expectOutsideRendering } from '../renderings.js';
import type { Barriers } from '../transfers/barriers.js';
import type { ImageState, ImageUse, Scopes } from './uses.js';

/** The barriers of one image. Between commands of ours, all of the image is in the one state that is kept here. */
export class UseTracker {
  state: ImageState = 'undefined';
  readonly #image: vk.Image;
  readonly #whole: vk.ImageSubresourceRange;
  readonly #barriers: Barriers;
  readonly #scopes: Scopes;

  constructor(image: vk.Image, whole: vk.ImageSubresourceRange, barriers: Barriers, scopes: Scopes) {
    this.#image = image;
    this.#whole = whole;
    this.#barriers = barriers;
    this.#scopes = scopes;
  }

  /** A barrier that is not tracked, for some levels and layers. Two reads of one kind need none. */
  barrier(commandBuffer: vk.CommandBuffer, part: vk.ImageSubresourceRange, before: ImageState, after: ImageUse): void {
    const from = this.#scopes[before];
    const to = this.#scopes[after];
    if (before === after && from.writes === 0) return;
    expectOutsideRendering(commandBuffer, 'image.transition');
    this.#barriers.image(
      commandBuffer,
      this.#image,
      { ...this.#whole, ...part },
      { layout: from.layout, stage: from.stages, access: from.writes },
      { layout: to.layout, stage: to.stages, access: to.reads | to.writes },
    );
  }

  transition(commandBuffer: vk.CommandBuffer, use: ImageUse): void {
    this.barrier(commandBuffer, this.#whole, this.state, use);
    this.state = use;
  }

  /** Records commands that need `part` in the use `during`, and leaves the image in the use `after`. */
  visit(
    commandBuffer: vk.CommandBuffer,
    part: vk.ImageSubresourceRange,
    { during, after }: { during: ImageUse; after: ImageUse },
    record: () => void,
  ): void {
    const range = this.state === after ? part : this.#whole;
    this.barrier(commandBuffer, range, this.state, during);
    record();
    this.barrier(commandBuffer, range, during, after);
    this.state = after;
  }
}
