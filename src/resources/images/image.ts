import type { Device } from '../../builders/device/device.js';
import { expectOneOf } from '../../errors/arguments.js';
import { describeValue, invalidArgument, objectDestroyed } from '../../errors/index.js';
import type { HostMemory } from '../../vk/base-types.js';
import { flagNames } from '../../vk/enum-names.js';
import { Lifetime } from '../../vk/lifetime.js';
import { bytesOf, isHostMemory } from '../../vk/marshal/host-memory.js';
import * as vk from '../../vk/namespace.js';
import type { ResourceContext } from '../context.js';
import { frameRecording } from '../loops.js';
import type { Allocation } from '../memory/allocation.js';
import { warnOfSamplingDiscarded } from './contents.js';
import { ImageCopies } from './copies.js';
import { formatName, wholeRange, type ImageExtent, type ImageOptions } from './description.js';
import { mipmapObstacles } from './mipmaps.js';
import { choosePart, clearPadding, expectCopyable, expectLength, type ImagePart } from './parts.js';
import { Packing } from './pieces.js';
import { createFlags, imageNotSupported, type SupportedImage } from './support.js';
import { UseTracker } from './tracker.js';
import { allows, imageUses, neededUsage, type ImageState, type ImageUse, type Scopes } from './uses.js';
import { canHaveViews, planView, type ImageViewRange } from './views.js';

const states: readonly ImageState[] = [...imageUses, 'undefined'];

function createInfoOf(image: SupportedImage, next: ImageOptions['next']): vk.ImageCreateInfo {
  const { type, format, extent, mipLevels, layers, samples, usage } = image;
  return {
    flags: createFlags(image),
    imageType: type,
    format,
    extent,
    mipLevels,
    arrayLayers: layers,
    samples,
    tiling: vk.ImageTiling.OPTIMAL,
    usage,
    next,
  };
}

/** An image with its memory and views, from {@link Allocator.createImage}. */
export class AllocatedImage {
  /** The raw handle. */
  readonly handle: vk.Image;
  /** Its memory. */
  readonly allocation: Allocation;
  /** The format of its texels. */
  readonly format: vk.Format;
  /** The size of level 0. */
  readonly extent: ImageExtent;
  /** How many mip levels it has. */
  readonly mipLevels: number;
  /** How many layers it has. Each face of a cube is one. */
  readonly layers: number;
  /** The samples in each texel. */
  readonly samples: vk.SampleCountFlags;
  /** The usage that was asked for, and the transfer usage that was added. */
  readonly usage: vk.ImageUsageFlags;
  /** COLOR, or else DEPTH, STENCIL or both. */
  readonly aspects: vk.ImageAspectFlags;
  /** The name that it was given. */
  readonly name: string | undefined;
  readonly #context: ResourceContext;
  readonly #image: SupportedImage;
  readonly #scopes: Scopes;
  readonly #tracker: UseTracker;
  readonly #copies: ImageCopies;
  /** The Vulkan objects, which outlive `destroy()` while a transfer needs them. */
  readonly #objects = new Lifetime('image');
  readonly #views = new Map<string, vk.ImageView>();
  #wholeView: vk.ImageView | undefined;
  /** Whether its last use was a rendering that stored none of it. */
  #isDiscarded = false;
  #destroyed = false;

  /** @internal */
  constructor(context: ResourceContext, image: SupportedImage, scopes: Scopes, { name, next }: ImageOptions) {
    const { vk: table, debug } = context.device;
    this.format = image.format;
    this.extent = image.extent;
    this.mipLevels = image.mipLevels;
    this.layers = image.layers;
    this.samples = image.samples;
    this.usage = image.usage;
    this.aspects = image.texels.aspects;
    this.name = name;
    this.#context = context;
    this.#image = image;
    this.#scopes = scopes;

    const objects = this.#objects;
    this.handle = table.createImage(createInfoOf(image, next));
    let allocation: Allocation | undefined;
    objects.defer(() => allocation && context.free(allocation));
    objects.defer(() => table.destroyImage(this.handle));
    this.allocation = objects.build(() => {
      if (name !== undefined) debug.setName('Image', this.handle, name);
      allocation = context.bindImage(this.handle, 'gpu', name);
      if (canHaveViews(image)) this.#wholeView = this.getView();
      return allocation;
    });
    this.allocation.owner = this;
    this.#tracker = new UseTracker(this.handle, wholeRange(image), context.transfers.barriers, scopes);
    this.#copies = new ImageCopies(context, this.handle, image, this.#tracker);
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#destroyed;
  }

  /**
   * A view of all its levels and layers, as {@link getView} gives with no range.
   * @throws `invalid_argument` if its usage is only for copies, as Vulkan then allows no view.
   */
  get view(): vk.ImageView {
    this.#assertAlive();
    return this.#wholeView ?? this.getView();
  }

  /**
   * A view of a part of it. Equal ranges give the same view, and the image destroys it.
   * @example
   * ```ts
   * const face = image.getView({ level: 0, layer: 2 });
   * ```
   */
  getView(range: ImageViewRange = {}): vk.ImageView {
    this.#assertAlive();
    const { device } = this.#context;
    const plan = planView(this.#image, range, device.isFeatureEnabled('imageCubeArray'));
    const key = JSON.stringify(plan);
    const known = this.#views.get(key);
    if (known) return known;
    const view = device.vk.createImageView({ ...plan, image: this.handle, format: this.format });
    this.#objects.defer(() => device.vk.destroyImageView(view));
    this.#views.set(key, view);
    if (this.name !== undefined) device.debug.setName('ImageView', view, this.name);
    return view;
  }

  /**
   * Uploads tightly packed texels, which may be changed as soon as this returns. With no `level` it writes level 0 and
   * makes the others from it. An image with SAMPLED usage is left as `'sampled'`, and any other keeps its use.
   *
   * Before you submit commands that use the image, await this or call {@link transition}. Do not call it between a
   * `transition` and the submit of that command buffer. After a rejection, all of the image may be undefined.
   * @throws It rejects with `image_not_supported` if the GPU or the queue cannot copy it or make its levels.
   * @example
   * ```ts
   * await image.write(pixels);
   * ```
   */
  async write(pixels: HostMemory, part: ImagePart = {}): Promise<void> {
    this.#assertAlive();
    if (!isHostMemory(pixels)) {
      throw invalidArgument(`image.write: expected a typed array or an ArrayBuffer, got ${describeValue(pixels)}`);
    }
    const image = this.#image;
    const chosen = choosePart('write', image, part);
    expectCopyable('write', image, this.#context.queue);
    const packing = new Packing(image, chosen);
    expectLength(pixels.byteLength, image, chosen, packing);
    const makesLevels = part.level === undefined && image.mipLevels > 1;
    const obstacles = makesLevels ? mipmapObstacles(image, this.#context.queue) : [];
    if (obstacles.length > 0) {
      const hint = 'Write each level yourself, with write(pixels, { level }).';
      throw imageNotSupported(`cannot make the mip levels of an image of ${formatName(image)}`, obstacles, hint);
    }
    this.#isDiscarded = false;
    await this.#copies.write(bytesOf(pixels), chosen, packing, makesLevels);
  }

  /**
   * Its tightly packed texels, as the commands that have been submitted leave them. The image keeps its use. Do not call
   * it between a {@link transition} and the submit of that command buffer.
   * @throws It rejects with `image_not_supported` if the GPU or the queue cannot copy it.
   * @example
   * ```ts
   * const texels = await image.read({ level: 0 });
   * ```
   */
  async read(part: ImagePart = {}): Promise<Uint8Array> {
    this.#assertAlive();
    const chosen = choosePart('read', this.#image, part);
    expectCopyable('read', this.#image, this.#context.queue);
    const bytes = await this.#copies.read(new Packing(this.#image, chosen));
    clearPadding(bytes, this.#image, chosen);
    return bytes;
  }

  /**
   * Records the barrier from its last use to this one, for all levels and layers. Call it before each pass that uses the
   * image, even if the use is the same: a pass that writes must wait for the one before. The command buffer must be for
   * the family of the allocator's queue, and be submitted in the order of recording. If it is a frame's, and the loop
   * drops that frame, the image goes back to the use that it had.
   * @throws `invalid_argument` if the image's usage does not allow this use.
   * @example
   * ```ts
   * image.transition(commandBuffer, 'sampled');
   * ```
   */
  transition(commandBuffer: vk.CommandBuffer, use: ImageUse): void {
    this.#assertAlive();
    expectOneOf(use, imageUses, 'image.transition: use');
    this.#expectUsage('transition', use);
    this.#copies.handOver();
    const before = this.#tracker.state;
    const wasDiscarded = this.#isDiscarded;
    this.#tracker.transition(commandBuffer, use);
    if (wasDiscarded && use === 'sampled') warnOfSamplingDiscarded(this.device, this.name);
    this.#isDiscarded = false;
    frameRecording(this.device, commandBuffer)?.undo.push(() => {
      this.#tracker.state = before;
      this.#isDiscarded = wasDiscarded;
    });
  }

  /** Tells it the use that a barrier or render pass that you are recording leaves it in. `'undefined'` drops its contents. */
  assume(use: ImageUse | 'undefined'): void {
    this.#assertAlive();
    expectOneOf(use, states, 'image.assume: use');
    if (use !== 'undefined') this.#expectUsage('assume', use);
    this.#copies.handOver();
    this.#tracker.state = use;
    this.#isDiscarded = false;
  }

  /** @internal Whether it is known to hold nothing. */
  get isBlank(): boolean {
    return this.#isDiscarded || this.#tracker.state === 'undefined';
  }

  /** @internal Notes that the rendering that is being recorded stores none of it. */
  noteDiscarded(): void {
    this.#isDiscarded = true;
  }

  /** @internal */
  get device(): Device {
    return this.#context.device;
  }

  /** @internal */
  get type(): vk.ImageType {
    return this.#image.type;
  }

  /** @internal The layout that a descriptor or an attachment must name for a use. */
  layoutOf(use: ImageUse): vk.ImageLayout {
    return this.#scopes[use].layout;
  }

  /** Your own commands must be done with it. Its writes and reads still finish. A second call does nothing. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#context.transfers.afterwards(this.#copies, () => this.#objects.end());
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  #assertAlive(): void {
    if (this.#destroyed) throw objectDestroyed('image');
  }

  #expectUsage(method: string, use: ImageUse): void {
    if (allows(this.usage, use)) return;
    const needed = flagNames('ImageUsageFlags', neededUsage[use]);
    const present = flagNames('ImageUsageFlags', this.usage);
    const hint = `Add vk.ImageUsageFlags.${needed} to the usage in createImage.`;
    throw invalidArgument(`image.${method}: '${use}' needs the usage ${needed}, and the image has ${present}`, hint);
  }
}
