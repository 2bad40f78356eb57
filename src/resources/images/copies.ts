/** The uploads and readbacks of one image. */
import * as vk from '../../vk/namespace.js';
import type { ResourceContext } from '../context.js';
import type { Piece } from '../transfers/types.js';
import type { ImageExtent } from './description.js';
import { recordMipmaps } from './mipmaps.js';
import type { Packing, Part, Box } from './pieces.js';
import type { SupportedImage } from './support.js';
import type { UseTracker } from './tracker.js';
import { allows, mainUse, type ImageUse } from './uses.js';

const Layout = vk.ImageLayout;

function rangeOf({ imageSubresource }: Box): vk.ImageSubresourceRange {
  const { mipLevel, baseArrayLayer, layerCount } = imageSubresource;
  return { baseMipLevel: mipLevel, levelCount: 1, baseArrayLayer, layerCount };
}

/** Each piece has barriers on both sides, so that the image is in its tracked use wherever a batch ends or fails. */
export class ImageCopies {
  readonly #context: ResourceContext;
  readonly #handle: vk.Image;
  readonly #image: SupportedImage;
  readonly #tracker: UseTracker;
  #unsettled = 0;
  /** The reads whose last piece has no commands yet. */
  readonly #unrecorded = new Set<Packing>();
  /** Counts the calls of `handOver`. */
  #handOvers = 0;

  constructor(context: ResourceContext, handle: vk.Image, image: SupportedImage, tracker: UseTracker) {
    this.#context = context;
    this.#handle = handle;
    this.#image = image;
    this.#tracker = tracker;
  }

  async write(bytes: Uint8Array, part: Part, packing: Packing, makesLevels: boolean): Promise<void> {
    const table = this.#context.device.vk;
    const handle = this.#handle;
    const tracker = this.#tracker;
    const after = allows(this.#image.usage, 'sampled') ? 'sampled' : this.#lastUse();
    await this.#transfer('upload', bytes, packing, (commandBuffer, piece) => {
      const box = packing.box(piece.start, piece.size);
      const region = { ...box, bufferOffset: piece.bufferOffset };
      tracker.visit(commandBuffer, rangeOf(box), { during: 'copy-to', after }, () => {
        table.cmdCopyBufferToImage(commandBuffer, piece.buffer, handle, Layout.TRANSFER_DST_OPTIMAL, [region]);
      });
      const isLast = piece.start + piece.size === packing.size;
      if (isLast && makesLevels) {
        recordMipmaps(commandBuffer, { table, handle, image: this.#image, tracker }, part, after);
      }
    });
  }

  async read(packing: Packing): Promise<Uint8Array> {
    const table = this.#context.device.vk;
    const bytes = new Uint8Array(packing.size);
    this.#unrecorded.add(packing);
    try {
      await this.#transfer('readBack', bytes, packing, (commandBuffer, piece) => {
        const box = packing.box(piece.start, piece.size);
        const region = { ...box, bufferOffset: piece.bufferOffset };
        this.#tracker.visit(commandBuffer, rangeOf(box), { during: 'copy-from', after: this.#lastUse() }, () => {
          table.cmdCopyImageToBuffer(commandBuffer, this.#handle, Layout.TRANSFER_SRC_OPTIMAL, piece.buffer, [region]);
        });
        if (piece.start + piece.size === packing.size) this.#unrecorded.delete(packing);
      });
    } finally {
      this.#unrecorded.delete(packing);
    }
    return bytes;
  }

  /** Gives the queue all copies that have begun, so that they run before the commands that the app is recording. */
  handOver(): void {
    this.#handOvers++;
    if (this.#unsettled === 0) return;
    const { transfers } = this.#context;
    if (this.#unrecorded.size > 0) transfers.submitAll();
    else transfers.submit();
  }

  #lastUse(): ImageUse {
    const { state } = this.#tracker;
    return state === 'undefined' ? mainUse(this.#image.usage) : state;
  }

  async #transfer(
    method: 'upload' | 'readBack',
    bytes: Uint8Array,
    packing: Packing,
    record: (commandBuffer: vk.CommandBuffer, piece: Piece) => void,
  ): Promise<void> {
    const { device, queue, transfers } = this.#context;
    const family = device.physicalDevice.queueFamilies[queue.familyIndex]!;
    const tracker = this.#tracker;
    let changedUse = false;
    const handOvers = this.#handOvers;
    const stretches = packing.stretches(family.minImageTransferGranularity as ImageExtent);
    const jobs = stretches.map(({ start, size, unit }) =>
      transfers[method](bytes.subarray(start, start + size), {
        resource: this,
        unit,
        alignment: packing.alignment,
        record(commandBuffer, piece) {
          const before = tracker.state;
          record(commandBuffer, { ...piece, start: start + piece.start });
          if (tracker.state !== before) changedUse = true;
        },
      }),
    );
    this.#unsettled++;
    const outcomes = await Promise.allSettled(jobs);
    this.#unsettled--;
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (!failure) return;
    // The change of layout may or may not have run, and only UNDEFINED is right for both.
    if (changedUse && handOvers === this.#handOvers) tracker.state = 'undefined';
    throw failure.reason;
  }
}
