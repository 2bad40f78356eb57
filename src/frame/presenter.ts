import type { Device, Swapchain } from '../builders/index.js';
import { objectDestroyed } from '../errors/index.js';
import { registerLoop, type Loop } from '../resources/loops.js';
import { submitTransfers } from '../resources/transfers/registry.js';
import { advising } from '../validation/advice.js';
import { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';
import { CaptureRequests } from './capture-requests.js';
import type { Capture } from '../offscreen/capture.js';
import { OpenFrame } from './frame.js';
import type { FrameWindow } from './options.js';
import { hasHeldFrames, presentMayBlock, whileHeld } from './present-order.js';
import { captureObstacle, recordReadback } from './readback.js';
import type { Slot } from './slot.js';
import type { Slots } from './slots.js';
import type { Swapchains } from './swapchains.js';
import { anyUse, copying, firstUse, justAcquired, lastBarrierAdvice, presenting, transition } from './transitions.js';

/** What the pieces of one loop share. */
export interface LoopParts {
  readonly device: Device;
  readonly lifetime: Lifetime;
  readonly slots: Slots;
  readonly swapchains: Swapchains;
}

/** Takes a frame from its acquired image to its present. */
export class Presenter implements Loop {
  /** The frame being recorded. */
  open: OpenFrame | undefined;
  /** Those who wait for its picture, or else for the next one's. */
  captures = new CaptureRequests();
  /** How many frames have been presented, or held back from a hidden window. */
  frames = 0;
  readonly #parts: LoopParts;
  readonly #layout: vk.ImageLayout;
  readonly #window: FrameWindow | undefined;
  #clock: { start: number; last: number } | undefined;

  constructor(parts: LoopParts, layout: vk.ImageLayout, window: FrameWindow | undefined) {
    this.#parts = parts;
    this.#layout = layout;
    this.#window = window;
    registerLoop(parts.device, this, parts.lifetime);
  }

  defer(step: () => void): void {
    this.#parts.slots.defer(step);
  }

  get #slotIndex(): number {
    return this.frames % this.#parts.slots.all.length;
  }

  /** The slot of the open frame, or else of the next. */
  get slot(): Slot {
    return this.#parts.slots.all[this.#slotIndex]!;
  }

  openFrame({ images, imageViews, extent, format, imageUsage }: Swapchain, imageIndex: number): void {
    const { device, slots } = this.#parts;
    const now = performance.now() / 1000;
    const { start, last } = this.#clock ?? { start: now, last: now };
    this.#clock = { start, last: now };
    const { commandBuffer, stopwatch } = this.slot;
    const image = images[imageIndex]!;
    const facts = {
      commandBuffer,
      image,
      view: imageViews[imageIndex]!,
      extent,
      format,
      imageIndex,
      slot: this.#slotIndex,
      number: this.frames,
      time: now - start,
      deltaTime: now - last,
    };
    this.open = new OpenFrame(facts, imageUsage, this.#layout, stopwatch);
    slots.open(this.slot);
    const first = firstUse(this.#layout);
    transition(device.vk, commandBuffer, image, justAcquired(first.stage), first);
  }

  /** Drops the open frame. */
  abandon(error: unknown): void {
    if (this.#parts.lifetime.ended) return;
    this.captures.reject(error);
    if (!this.open) return;
    if (!this.slot.isPending) this.open.rollBack();
    this.open.ended = true;
    this.open = undefined;
    this.giveUpImage();
  }

  /** An acquired image that is never presented comes back only when the swapchain is replaced. */
  giveUpImage(): void {
    this.#parts.swapchains.current!.stale = true;
    this.slot.abandon();
  }

  /** Submits and presents a frame, and gives its picture to those who asked. */
  async end(open: OpenFrame): Promise<void> {
    const scratch = new Lifetime('capture').within(this.#parts.lifetime);
    const requests = this.captures;
    this.captures = new CaptureRequests();
    try {
      await this.#submitAndPresent(open, requests, scratch);
    } catch (error) {
      requests.reject(error);
      // The GPU may still be copying, so the scratch memory stays until the loop goes.
      throw error;
    }
    scratch.end();
  }

  /** Like `end`, for when the event loop cannot turn. False, with the frame still open, if it would have to. */
  endAtOnce(open: OpenFrame): boolean {
    const { device, lifetime } = this.#parts;
    if (open.hasWaits || !this.captures.isEmpty || hasHeldFrames(device)) return false;
    this.#finishRecording(open, false, lifetime);
    this.#submit(open);
    this.#present(open);
    return true;
  }

  /** Records the end of a frame. If it is to be captured, gives the function that reads it once the GPU is done. */
  #finishRecording(open: OpenFrame, capture: boolean, scratch: Lifetime): (() => Capture) | undefined {
    const { device, swapchains } = this.#parts;
    const { commandBuffer, image } = open.frame;
    const nextUse = capture ? copying : presenting;
    advising(lastBarrierAdvice, () => transition(device.vk, commandBuffer, image, anyUse(open.layout), nextUse));
    let readCapture: (() => Capture) | undefined;
    if (capture) {
      readCapture = recordReadback(device, swapchains.current!.swapchain, open.frame, scratch);
      transition(device.vk, commandBuffer, image, copying, presenting);
    }
    device.vk.endCommandBuffer(commandBuffer);
    return readCapture;
  }

  #submit(open: OpenFrame): void {
    const { swapchains } = this.#parts;
    const { imageIndex } = open.frame;
    const { slot } = this;
    const acquired = { semaphore: slot.acquired, stage: firstUse(this.#layout).stage };
    submitTransfers(this.#parts.device);
    slot.submitFrame(open.semaphores(acquired, swapchains.current!.rendered[imageIndex]!));
    slot.onDone = swapchains.proofFrom(imageIndex);
    open.ended = true;
    this.open = undefined;
  }

  #present(open: OpenFrame): void {
    const { swapchains } = this.#parts;
    // An image that is not presented never comes back, so the next frame needs a new swapchain.
    if (this.#window?.wouldReappear) swapchains.markStale();
    else swapchains.present(open.frame.imageIndex);
    this.frames++;
  }

  async #submitAndPresent(open: OpenFrame, requests: CaptureRequests, scratch: Lifetime): Promise<void> {
    const { device, lifetime, slots, swapchains } = this.#parts;
    const { slot } = this;
    const current = swapchains.current!;
    const obstacle = requests.isEmpty ? undefined : captureObstacle(current.swapchain);
    if (obstacle) requests.reject(obstacle);

    const readCapture = this.#finishRecording(open, !requests.isEmpty, scratch);
    this.#submit(open);
    try {
      if (open.hasWaits) {
        await whileHeld(device, slot, () => slots.waitFor([slot]));
      } else if (readCapture || presentMayBlock(device)) {
        await slots.waitFor([slot]);
      }
      if (lifetime.ended) {
        requests.reject(objectDestroyed('FrameLoop'));
        return;
      }
      if (readCapture) requests.resolve(readCapture());
      this.#present(open);
    } catch (error) {
      current.stale = true;
      throw error;
    }
  }
}
